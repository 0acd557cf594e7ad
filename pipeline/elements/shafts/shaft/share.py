"""One element on several seats, such as a drum with a hub at each end, is shared among them."""

import numpy as np

from pipeline.core.conditions import absent, both, chosen, either, given, more_than, negated, never, offers, some
from pipeline.core.declarations import UP_TO_ONE, Bounds, Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Fraction, Length
from pipeline.elements.placed_load import doubt_equal_shares, share_of_nearest
from pipeline.elements.roles import LOAD, ROTATION

SEVERAL_SEATS = more_than(1, "=element")
SHARED = either(given("share"), SEVERAL_SEATS)
# One knife cuts at one place at a time, and one belt or one mesh runs on one wheel.
KNIFE = either(
    both(offers("", LOAD), given("radius"), absent("shaft_load")),
    both(offers("", "knives_in_cut"), absent("knives_in_cut")),
)
_AT_ONE_PLACE = some("element", either(KNIFE, offers("", ROTATION)))
_SHARES_STATED = some("=element", given("share"))
TAKES_TORQUE = either(offers("element", "torque_in"), offers("element", "torque_out"))
TORQUE_STATED = some("==element", given("torque_share"))
TORQUE_SHARED = either(TORQUE_STATED, both(more_than(1, "==element"), TAKES_TORQUE))
_KEYLESS = both(
    given("keyway"),
    chosen("keyway", False),
    negated(some("<seat", either(offers("", "interference"), offers("", "keyway_depth")))),
)
# The stub shaft at the far end of a drum is turned by the drum, and brings it no torque.
_UNDRIVEN = negated(some("owner.loads", either(offers("element", "torque_in"), given("torque_in"))))
_LOOSE = either(_KEYLESS, _UNDRIVEN)
# Three shares of 33.3 % are the whole.
WHOLE_WITHIN = 0.005


def add_share(seat: ElementType) -> None:
    doc = "Share of the element's forces and torque that comes here"
    seat.input("share", Fraction, "k", doc, default=1, assume=never, bounds=UP_TO_ONE)
    seat.ban(both(given("share"), absent("element")), "has a `share`, but no `element` to share", at="share")
    seat.take("stated_share", Fraction, "share", when=given("share"), hidden=True)
    seat.gather("stated_shares", "=element.stated_share", when=SEVERAL_SEATS)
    seat.gather("seats", "=element.at", when=SEVERAL_SEATS)

    @seat.result(
        method="an equal part of the share that the other seats do not state", when=SEVERAL_SEATS, assumed=True
    )
    def share(stated_shares: list[Fraction], seats: list[Length]) -> Fraction:
        return np.maximum(1 - sum(stated_shares), 0) / (len(seats) - len(stated_shares))

    @seat.rule(Effect.WARN, "share", "the shares on this shaft add up to more than the whole", when=SEVERAL_SEATS)
    def more_than_whole(stated_shares: list[Fraction], share: Fraction) -> Flag:
        return (sum(stated_shares) > 1 + WHOLE_WITHIN) | (share == 0)

    doubt_equal_shares(seat, both(SEVERAL_SEATS, _AT_ONE_PLACE, negated(_SHARES_STATED)))
    seat.ban(
        both(given("torque_share"), absent("element")),
        "has a `torque_share`, but no `element` to share",
        at="torque_share",
    )
    with seat.only_when(either(given("torque_share"), TORQUE_SHARED)):
        _add_torque_share(seat)
    with seat.only_when(both(TORQUE_SHARED, negated(TORQUE_STATED))):
        _doubt_torque_shares(seat)


def _add_torque_share(seat: ElementType) -> None:
    doc = "Share of the element's torque that passes here, if that is not its `share`"
    seat.input("torque_share", Fraction, "k_T", doc, optional=True, bounds=Bounds(0, 1))
    seat.take("stated_torque_share", Fraction, "torque_share", when=given("torque_share"), hidden=True)
    seat.take("open_share", Fraction, "share", when=both(TORQUE_STATED, absent("torque_share")), hidden=True)
    for name in ("stated_torque_share", "open_share", "torque_share"):
        seat.gather(f"{name}s", f"==element.{name}", when=TORQUE_STATED)

    @seat.result(
        method="an equal part of the torque that the other seats do not state", when=TORQUE_STATED, assumed=True
    )
    def torque_share(stated_torque_shares: list[Fraction], open_shares: list[Fraction]) -> Fraction:
        return np.maximum(1 - sum(stated_torque_shares), 0) / len(open_shares)

    seat.take("torque_share", Fraction, "share")

    @seat.rule(
        Effect.INCOMPLETE,
        "torque_share",
        "the shares of this element's torque add up to less than the whole",
        when=given("torque_share"),
    )
    def less_than_whole(torque_shares: list[Fraction]) -> Flag:
        return sum(torque_shares) < 1 - WHOLE_WITHIN


def _doubt_torque_shares(seat: ElementType) -> None:
    """One paddle may meet all the resistance, and a stiff drum takes nearly all its torque at the nearest hub."""
    equal = both(more_than(1, "=element", negated(_KEYLESS)), negated(_AT_ONE_PLACE), negated(_SHARES_STATED))
    seat.take("keyed_place", Length, "at", when=negated(_KEYLESS), hidden=True)
    seat.gather("keyed_places", "=element.keyed_place", when=equal)
    seat.gather("trial_places", "owner.loads.at", when=equal)

    @seat.result(method="all of it at the seat nearest to each load in turn", when=equal)
    def lone_torques(at: Length, keyed_places: list[Length], trial_places: list[Length]) -> list[Fraction]:
        return [
            share_of_nearest(abs(at - place), [abs(each - place) for each in keyed_places]) for place in trial_places
        ]

    message = "is not stated, and {checks} would fail if one seat took the whole torque; state it"
    seat.test_default("share", "lone_torques", replaces="torque_share", when=equal, message=message)

    mixed = both(some("==element", _LOOSE), some("==element", negated(_LOOSE)))
    seat.take("gripping_share", Fraction, "share", when=both(mixed, negated(_LOOSE)), hidden=True)
    seat.gather("gripping_shares", "==element.gripping_share", when=mixed)

    @seat.result(method="none", when=both(mixed, _LOOSE))
    def gripped_torques() -> list[Fraction]:
        return [0.0]

    @seat.result(method="its share among the seats that drive the element", name="gripped_torques", when=mixed)
    def among_the_keyed(share: Fraction, gripping_shares: list[Fraction]) -> list[Fraction]:
        return [share / sum(gripping_shares)]

    message = (
        "is not stated, and {checks} would fail if a hub with no keyway, or on a shaft that is not driven, "
        "passes no torque; state it"
    )
    seat.test_default("torque_share", "gripped_torques", when=mixed, message=message)
