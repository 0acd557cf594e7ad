"""The two sides of one drive or coupling must be placed in ways that agree."""

from functools import reduce
from typing import NamedTuple

import numpy as np

from pipeline.core.conditions import both, chosen, either, given, more_than, negated, offers, some, upstream
from pipeline.core.declarations import Effect
from pipeline.core.kinds import Angle, Flag, Force, Length, Text, Torque, Value
from pipeline.core.mounts import ALL_SEATS
from pipeline.core.si import DEG
from pipeline.elements.roles import COUPLING, FLYWHEEL, PARALLEL_SHAFTS, RIGID_JOINT, STROKE
from pipeline.elements.seats import DIRECTED_PULL, HUB
from pipeline.elements.shafts.shaft.bending import TURNING
from pipeline.elements.shafts.shaft.inputs import shaft
from pipeline.elements.shafts.shaft.load import MESHED, PULLED, shaft_load
from pipeline.elements.shafts.shaft.share import KNIFE, SEVERAL_SEATS
from pipeline.mechanics.beam import Bending

SIDE_BY_SIDE, JOINED = (some("element", offers("", role)) for role in (PARALLEL_SHAFTS, RIGID_JOINT))
COUPLED = some("element", both(offers("", COUPLING), negated(offers("", FLYWHEEL))))
BOTH_SEATED = both(either(SIDE_BY_SIDE, COUPLED), more_than(1, "element.<element", offers("", HUB)))
DRIVEN = offers("element", "torque_in")
# A direction that is read from a sketch may be this far out. Our own judgement, unconfirmed.
ROUGHLY = 30 * DEG
# Beside the torque, a smaller moment adds about 3 % to the stress. Our own judgement, unconfirmed.
SLIGHT = 0.25
# The share of a centre distance that backlash takes up, and that a belt's or a chain's slack does. Our own judgement,
# unconfirmed.
MESH_PLAY, BELT_PLAY = 0.0025, 0.02

with shaft_load.only_when(BOTH_SEATED):
    shaft_load.gather("neighbours", "owner.loads.element")
    shaft_load.take("bending", list[Bending], "owner.bending", when=JOINED, hidden=True)
    shaft_load.gather("placings", "element.<element.placing")

    @shaft_load.result(method="its side and its stated direction", when=given("direction"))
    def placing(element: Text, direction: Angle) -> tuple[Text, Angle]:
        return element, direction

    @shaft_load.result(method="its side", name="placing")
    def undirected(element: Text) -> tuple[Text, Angle]:
        return element, np.nan

    @shaft_load.rule(
        Effect.INCOMPLETE,
        "direction",
        "must be opposite to that of its other side, as each points at the other; see both shafts from the same end",
        when=both(SIDE_BY_SIDE, DRIVEN, given("direction")),
    )
    def points_away(element: Text, direction: Angle, placings: list[tuple[Text, Angle]]) -> Flag:
        astray = (np.cos(direction - other) > -np.cos(ROUGHLY) for side, other in placings if side != element)
        return reduce(np.logical_or, astray, np.False_)

    @shaft_load.rule(
        Effect.INCOMPLETE,
        "element",
        "its other side sits on this shaft too; put each on a shaft of its own",
        when=both(SIDE_BY_SIDE, DRIVEN),
    )
    def beside_its_mate(element: Text, neighbours: list[Text]) -> Flag:
        return f"{element.rpartition('.')[0]}.driver" in neighbours

    @shaft_load.rule(
        Effect.INCOMPLETE,
        "element",
        "the shaft bends this coupling, which is checked for torque alone; write two shafts, each on its own supports",
        when=both(JOINED, DRIVEN),
    )
    def is_bent(element: Text, neighbours: list[Text], at: Length, bending: list[Bending], torque: Torque) -> Flag:
        moment = reduce(np.maximum, [np.abs(case.moment.at(at)) for case in bending])
        return beside_its_mate(element, neighbours) & (moment > SLIGHT * torque)


class Wheel(NamedTuple):
    """One side of a coupling, or of a drive between parallel shafts."""

    drive: Text
    side: Text
    shaft: frozenset[Text]  # known by all that sits on it
    turning: int  # of that shaft, or 0 where it is left open
    passes: int  # −1 where the drive reverses the rotation


_REVERSES = either(MESHED, some("element", both(offers("", "crossed"), chosen("crossed", True))))
_DIRECTED_SHAFT = some("owner", given("rotation"))

with shaft_load.only_when(both(BOTH_SEATED, more_than(1, ALL_SEATS, _DIRECTED_SHAFT))):
    shaft_load.take("rotation", Text, "owner.rotation", hidden=True)

    @shaft_load.result(method="its shaft's rotation, which this drive reverses", name="wheel", when=_REVERSES)
    def reversing_wheel(element: Text, neighbours: list[Text], rotation: Text) -> Wheel:
        return wheel(element, neighbours, rotation)._replace(passes=-1)

    @shaft_load.result(method="its shaft's rotation, which this drive keeps")
    def wheel(element: Text, neighbours: list[Text], rotation: Text) -> Wheel:
        drive, _, side = element.rpartition(".")
        return Wheel(drive, side, frozenset(neighbours), TURNING[rotation], 1)

    shaft_load.gather("wheels", f"{ALL_SEATS}.wheel")

    @shaft_load.rule(
        Effect.INCOMPLETE,
        "element",
        "its shaft's `rotation` disagrees with another shaft's: gears and a crossed belt reverse it, "
        "and other belts, chains and couplings keep it; see all shafts from the same end",
        when=both(DRIVEN, _DIRECTED_SHAFT),
    )
    def turns_against_its_drive(wheel: Wheel, wheels: list[Wheel]) -> Flag:
        """Follows the drives through every shaft whose rotation is left open."""
        ahead, seen = [(wheel, wheel.turning)], {wheel.drive}
        for near, turning in ahead:
            for far in (each for each in wheels if each.drive == near.drive and each.side != near.side):
                if far.turning * near.passes * turning < 0:
                    return True
                if not far.turning:
                    further = [each for each in wheels if each.shaft == far.shaft and each.drive not in seen]
                    ahead += [(each, near.passes * turning) for each in further]
                    seen.update(each.drive for each in further)
        return False


_BOTH_WAYS = both(given("rotation"), chosen("rotation", "either"))
_SEATED_BOTH_WAYS = some("<element", both(offers("", HUB), some("owner", _BOTH_WAYS)))
_TURNS_BOTH_WAYS = either(_SEATED_BOTH_WAYS, some("<<from", _SEATED_BOTH_WAYS))
# If one shaft of a train reverses, they all do.
_MATE_RUNS_BOTH_WAYS = some("loads.element", either(_TURNS_BOTH_WAYS, upstream("from", _TURNS_BOTH_WAYS)))

with shaft.only_when(both(negated(chosen("rotation", "either")), some("loads", MESHED), _MATE_RUNS_BOTH_WAYS)):

    @shaft.result(method="both ways, as the shaft that it is joined to")
    def joined_rotations() -> list[Text]:
        return ["either"]

    _message = "a shaft that it is joined to turns either way, and then {checks} would fail; leave this out"
    shaft.test_default("rotation", "joined_rotations", message=_message, stated=True)


with shaft_load.only_when(both(DIRECTED_PULL, some("element.<element", negated(offers("", HUB))))):

    @shaft_load.result(method="its side and its stated direction, for a frame that takes this drive's pull")
    def directed_pull(element: Text, direction: Angle) -> tuple[Text, Angle]:
        return element, direction


# Knives may be staggered round a shaft, and cranks opposed. One belt or one rope pulls one way.
_STAGGERED = some("element", either(KNIFE, offers("", "knives_in_cut"), offers("", STROKE)))
ONE_WAY = both(SEVERAL_SEATS, given("direction"), either(PULLED, MESHED), negated(_STAGGERED))
shaft_load.take("shared_direction", Angle, "direction", when=ONE_WAY, hidden=True)
shaft_load.gather("shared_directions", "=element.shared_direction", when=ONE_WAY)


@shaft_load.rule(
    Effect.INCOMPLETE,
    "direction",
    "must be the same at every seat of this element, because they share one force",
    when=ONE_WAY,
)
def seats_disagree(direction: Angle, shared_directions: list[Angle]) -> Flag:
    return np.cos(direction - shared_directions[0]) < np.cos(ROUGHLY)


class Spacing(NamedTuple):
    """Where one side of a drive puts the other side's shaft."""

    mate: Text
    distance: Length
    direction: Angle
    tolerance: Value


with shaft_load.only_when(both(BOTH_SEATED, SIDE_BY_SIDE, more_than(1, "owner.loads", SIDE_BY_SIDE))):
    for _name in ("actual_center_distance", "center_distance"):
        shaft_load.take("distance", Length, f"element.whole.{_name}", "C", "Distance between the shafts", hidden=True)
    shaft_load.gather("spacings", "owner.loads.spacing")
    shaft_load.gather("mates_neighbours", "element.<element.neighbours")

    @shaft_load.result(method="its other side, and how far away that is")
    def spacing(element: Text, distance: Length, placing: tuple[Text, Angle], push: Force) -> Spacing:
        name, _, side = element.rpartition(".")
        mate = f"{name}.{'driven' if side == 'driver' else 'driver'}"
        return Spacing(mate, distance, placing[1], np.where(push > 0, MESH_PLAY, BELT_PLAY))

    def _parallel(spacing: Spacing, spacings: list[Spacing], shafts: list[list[Text]]) -> list[Spacing]:
        """The drives between the same two shafts."""
        return [each for each in spacings if any(spacing.mate in one and each.mate in one for one in shafts)]

    @shaft_load.rule(
        Effect.INCOMPLETE,
        "element",
        "needs its shafts {distance} apart, but another drive between the same shafts needs a different distance",
        when=DRIVEN,
    )
    def two_distances(spacing: Spacing, spacings: list[Spacing], mates_neighbours: list[list[Text]]) -> Flag:
        apart = (
            abs(each.distance / spacing.distance - 1) > np.maximum(each.tolerance, spacing.tolerance)
            for each in _parallel(spacing, spacings, mates_neighbours)
        )
        return reduce(np.logical_or, apart, np.False_)

    @shaft_load.rule(
        Effect.INCOMPLETE,
        "direction",
        "must be the same as that of the other drive between these two shafts",
        when=both(DRIVEN, given("direction")),
    )
    def two_directions(spacing: Spacing, spacings: list[Spacing], mates_neighbours: list[list[Text]]) -> Flag:
        others = _parallel(spacing, spacings, mates_neighbours)
        astray = (np.cos(each.direction - spacing.direction) < np.cos(ROUGHLY) for each in others)
        return reduce(np.logical_or, astray, np.False_)
