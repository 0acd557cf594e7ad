"""A force, a moment or a weight at a place along a shaft or a beam."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from pipeline.core.conditions import Condition, more_than, never
from pipeline.core.declarations import ANY_SIGN, NOT_NEGATIVE, Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Angle, Flag, Force, Fraction, Length, Torque, Value
from pipeline.core.si import DEG
from pipeline.elements.named_force import comes_from_work
from pipeline.mechanics.beam import Load
from pipeline.mechanics.mounted import MOST_INTERMITTENT
from pipeline.mechanics.piecewise import SAME_PLACE

DIRECTIONS = {"right": 0.0, "up": 90 * DEG, "left": 180 * DEG, "down": 270 * DEG}
ALL_AT_ONE_PLACE = "is not stated, and {checks} would fail if one place took the whole load; state it"

DRIVE_RELIEVES = (
    "the force of a drive relieves the other loads here, but it may be smaller than is shown, and then {checks} "
    "would fail; use stronger parts, or move the loads nearer to the supports"
)


def add_placed_load(item: ElementType, directed: Condition, tried_at_rest: Sequence[str] = ("force", "moment")) -> None:
    """`directed` says when the direction matters. The inputs in `tried_at_rest` are in no load case at rest."""
    item.input("at", Length, "x", "Distance from the start", bounds=NOT_NEGATIVE)
    item.input("to", Length, "x_2", "Where a spread load ends", optional=True, bounds=NOT_NEGATIVE)
    item.input(
        "force", Force, "F", "Force; for a spread load, give the total", default=0, assume=never, bounds=ANY_SIGN
    )
    doc = "Bending moment, which turns the same way as a force in `direction` applied further along the shaft"
    item.input("moment", Torque, "M", doc, default=0, assume=never, bounds=ANY_SIGN)
    item.input("weight", Force, "W", "Weight, which always acts down", default=0, assume=never, bounds=NOT_NEGATIVE)
    item.input(
        "direction",
        Angle,
        "φ",
        "Direction, 0° to the right and 90° up; for a drive, toward the mating shaft",
        default=DIRECTIONS["down"],
        source="down",
        assume=directed,
        bounds=ANY_SIGN,
        words=DIRECTIONS,
    )
    item.take("end", Length, "to", hidden=True)
    item.take("end", Length, "at")
    item.take("whole_length", Length, "owner.length", hidden=True)

    @item.rule(Effect.REFUSE, "to", "{to} is before the load's start, {at}")
    def ends_before_it_starts(at: Length, to: Length) -> Flag:
        return to < at

    @item.rule(Effect.REFUSE, "to", "{to} is beyond the end, as the length is {whole_length}")
    def ends_beyond(at: Length, to: Length, whole_length: Length) -> Flag:
        return (to > whole_length + SAME_PLACE) & (at <= whole_length + SAME_PLACE)

    # A place in metres that is written as millimetres lies within the first thousandth.
    @item.rule(Effect.INCOMPLETE, "at", "{at} is almost at the start of a length of {whole_length}; is the unit right?")
    def in_the_wrong_unit(at: Length, end: Length, whole_length: Length) -> Flag:
        return (end > 0) & (end <= whole_length / 1000)

    @item.result(method="the stated force and moment, in their direction")
    def load(at: Length, end: Length, direction: Angle, force: Force, moment: Torque) -> Load:
        toward = unit_vector(direction)
        return Load(at, end, force * toward, moment * toward)

    message = "comes and goes with the work, and without it {checks} would fail; leave it out"
    for name in tried_at_rest:
        with item.only_when(comes_from_work(name)):
            item.take_at_rest(f"{name}_at_rest", Force if name == "force" else Torque, name)
            item.result(name=f"{name}_idle", method="with the machine at rest", arguments={"value": f"{name}_at_rest"})(
                _idle_force if name == "force" else _idle_moment
            )
            item.test_default(name, f"{name}_idle", message=message, stated=True)


def _idle_force(value: Force) -> list[Force]:
    return [np.nan_to_num(value)]


def _idle_moment(value: Torque) -> list[Torque]:
    return [np.nan_to_num(value)]


def doubt_equal_shares(item: ElementType, when: Condition) -> None:
    """For an element on several seats that may act at only one of them at a time."""
    with item.only_when(when):
        item.gather("load_places", "owner.loads.at")
        item.gather("own_places", "=element.at")
        item.gather("own_directions", "=element.direction")

        @item.result(method="all of it at the seat nearest to each load in turn")
        def lone_shares(
            at: Length,
            direction: Angle,
            load_places: list[Length],
            own_places: list[Length],
            own_directions: list[Angle],
        ) -> list[Fraction]:
            alike = [unit_vector(each) == unit_vector(direction) for each in own_directions]
            shares = []
            for place in load_places:
                gaps = [np.where(same, abs(own - place), np.inf) for own, same in zip(own_places, alike, strict=True)]
                shares.append(share_of_nearest(abs(at - place), gaps))
            return shares

        item.test_default("share", "lone_shares", message=ALL_AT_ONE_PLACE)


def share_of_nearest(own_gap: Length, gaps: list[Length]) -> Fraction:
    """The whole for the seat with the least gap, or an equal part where several are as near."""
    least = reduce(np.minimum, gaps)
    return 1.0 * (own_gap == least) / sum(1.0 * (gap == least) for gap in gaps)


def limit_intermittent(bar: ElementType, comes_and_goes: Condition) -> None:
    """For a shaft or a beam, whose `loads` may come and go."""
    message = (
        f"more than {MOST_INTERMITTENT} of these loads come and go, "
        "so they are checked only with all of them acting and with none acting"
    )

    @bar.rule(Effect.INCOMPLETE, "loads", message, when=more_than(MOST_INTERMITTENT, "loads", comes_and_goes))
    def too_many_strokes() -> Flag:
        return True


def unit_vector(direction: Value) -> Value:
    """Rounded, so that opposite forces cancel exactly."""
    return np.round(np.exp(1j * direction), 15)
