"""Every load lands: what turns with a shaft is placed on one, and thrust ends in a part that can take it."""

from functools import reduce

import numpy as np

from pipeline.core.conditions import Condition, Facts, both, either, given, negated, offers, some
from pipeline.core.kinds import Force, Fraction, Length, Text, Torque, Value
from pipeline.core.missing import Missing
from pipeline.core.mounts import UNPLACED, SideForces
from pipeline.elements.citations import STATICS
from pipeline.elements.roles import FLYWHEEL
from pipeline.elements.seats import CAN_TAKE_THRUST, TAKES_NO_THRUST, THRUSTING
from pipeline.elements.shafts.shaft.inputs import shaft
from pipeline.elements.shafts.shaft.load import ENTERS, shaft_load
from pipeline.elements.shafts.shaft.share import TORQUE_STATED, WHOLE_WITHIN
from pipeline.elements.shafts.shaft.support import TAKES_THRUST
from pipeline.mechanics.torsion import TorqueTransfer

ALL_PLACED = Missing()
LINKED = some("loads", either(given("element"), THRUSTING))
UNHELD = both(
    some("supports", both(TAKES_THRUST, some("<seat", TAKES_NO_THRUST))),
    negated(some("supports", both(TAKES_THRUST, some("<seat", CAN_TAKE_THRUST)))),
)

shaft_load.gather("all_shares", "==element.share", when=given("share"))
shaft_load.gather_forces("element_forces", "element", when=given("share"))


@shaft_load.result(method="what no seat has a share of", name="remainder", when=both(given("share"), TORQUE_STATED))
def of_forces(element_forces: list[SideForces], all_shares: list[Fraction]) -> SideForces:
    # Without an element the file is refused, but it is still worked out to find its other errors.
    (name, forces), left = next(iter(element_forces), SideForces("", {})), 1 - sum(all_shares)
    return SideForces(name, {part: np.where(left > WHOLE_WITHIN, left, 0) * force for part, force in forces.items()})


# A torque counts as the force that it gives at the shaft's surface.
@shaft_load.result(method="what no seat has a share of", when=given("share"))
def remainder(
    element_forces: list[SideForces],
    all_shares: list[Fraction],
    element_torque_in: Torque,
    element_torque_out: Torque,
    diameter: Length,
) -> SideForces:
    turning = {"torque": 2 * np.maximum(element_torque_in, element_torque_out) / diameter}
    return of_forces([SideForces(name, forces | turning) for name, forces in element_forces], all_shares)


def _train_before(element: Facts) -> list[Facts]:
    """The elements that drive it, the nearest first."""
    train: dict[str, Facts] = {}
    while (ahead := element.reached("from")) and ahead[0].name not in train:
        element = train[ahead[0].name] = ahead[0]
    return list(train.values())


_TAKES_TORQUE, _IS_FLYWHEEL = offers("element", "torque_out"), offers("", FLYWHEEL)


def _bypasses_the_drive(seat: Facts) -> bool:
    """Other elements drive its shaft, and the torque of its own element passes through none of them."""
    seats = seat.reached("owner.loads")
    leaving = {element.name for each in seats if _TAKES_TORQUE.holds(each) for element in each.reached("element")}
    drives = set()
    for entry in (element for each in seats if ENTERS.holds(each) for element in each.reached("element")):
        # A flywheel, or a clutch with both sides on this shaft, turns with what drives it.
        for element in (entry, *_train_before(entry)):
            drives.add(element.name)
            if element.name not in leaving and not _IS_FLYWHEEL.holds(element):
                break
    own = {each.name for element in seat.reached("element") for each in _train_before(element)}
    return bool(drives and own) and drives.isdisjoint(own)


BYPASSES = both(_TAKES_TORQUE, Condition(_bypasses_the_drive, parts=(ENTERS, some("element", _IS_FLYWHEEL))))


@shaft_load.result(method="its torque, as a force at the shaft's surface", when=BYPASSES)
def bypass(element: Text, transfer: TorqueTransfer, diameter: Length) -> SideForces:
    return SideForces(element, {"torque": 2 * transfer.leaves / diameter})


shaft.gather("bypasses", "loads.bypass", when=LINKED)
shaft.gather("remainders", "loads.remainder", when=LINKED)
shaft.gather_forces("unplaced_sides", UNPLACED, when=LINKED)


@shaft.result(method="the elements that turn with it and sit on no shaft", when=LINKED, hidden=True)
def unplaced(unplaced_sides: list[SideForces]) -> Text:
    """Elements that are on no shaft"""
    return _names(unplaced_sides)


@shaft.result(method="the elements whose shares add up to less than the whole", when=LINKED, hidden=True)
def partly_placed(remainders: list[SideForces]) -> Text:
    """Elements that are only partly placed on shafts"""
    return _names(remainders)


@shaft.result(method="the elements whose `from` leaves out what drives this shaft", when=LINKED, hidden=True)
def misplaced(bypasses: list[SideForces]) -> Text:
    """Elements whose torque does not reach the drive of this shaft"""
    return _names(bypasses)


@shaft.result("F_a", method="the thrust, where only a plain bush is there to take it", when=UNHELD, hidden=True)
def unheld_thrust(thrust: Force) -> Force:
    """Thrust that no part carries"""
    return thrust if np.any(thrust) else ALL_PLACED


@shaft.result("F_u", STATICS, method="the greatest force that reaches no shaft", when=LINKED, hidden=True)
def unplaced_force(unplaced_sides: list[SideForces], remainders: list[SideForces], bypasses: list[SideForces]) -> Force:
    """Force that is not placed"""
    return reduce(np.maximum, map(_size, [*unplaced_sides, *remainders, *bypasses]), 0.0)


@shaft.result("F_u", STATICS, when=both(LINKED, UNHELD), hidden=True)
def lost_force(unplaced_force: Force, thrust: Force) -> Force:
    """Force that reaches no part"""
    return unplaced_force + thrust


shaft.take("lost_force", Force, "unplaced_force", when=LINKED)


@shaft.result("F_0", STATICS, when=LINKED, hidden=True)
def allowable_lost_force() -> Force:
    """Force that may be left over"""
    return 0


shaft.check(
    "load_path",
    "Every force reaches a part that carries it",
    demand="lost_force",
    capacity="allowable_lost_force",
    advice=[
        "add {unplaced} to its `loads`, with `element` and `at`; if another part carries that force, waive this check",
        "the shares of {partly_placed} add up to less than the whole; place the rest of it on a shaft too",
        "the `from` of {misplaced} leaves out what drives this shaft; name that drive there, or use the right shaft",
        "a bush or a cylindrical bearing cannot take its thrust of {unheld_thrust}; put a ball bearing there",
    ],
    change="loads",
    when=LINKED,
)


def _size(side: SideForces) -> Value:
    return reduce(np.maximum, map(np.abs, side.forces.values()), 0.0)


def _names(sides: list[SideForces]) -> Text:
    names = ", ".join(dict.fromkeys(side.name for side in sides if np.any(_size(side))))
    return names or ALL_PLACED  # type: ignore[return-value]
