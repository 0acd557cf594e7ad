"""A handle or a handwheel that a person turns."""

from numpy import pi

from pipeline.core.element import ElementType
from pipeline.core.kinds import Force, Length, Power, RotationalSpeed, Torque
from pipeline.core.mounts import Rotating
from pipeline.core.si import MM, RPM
from pipeline.elements.citations import DEFINITION, STATICS
from pipeline.elements.own_weight import mount_own_weight
from pipeline.elements.roles import ROTATION
from pipeline.elements.sources._power_source import add_supply, power_of_torque

hand_crank = ElementType("hand_crank", "Handle or handwheel that a person turns", roles=[ROTATION])
hand_crank.input("force", Force, "F", "Force that the person keeps up on the handle", likely=(2, 500))
hand_crank.input("radius", Length, "r", "Radius of the handle", likely=(15 * MM, 2.0))
hand_crank.input("speed", RotationalSpeed, "n", "Speed at which it is turned", likely=(0.5 * RPM, 150 * RPM))


@hand_crank.result("T", STATICS)
def torque(force: Force, radius: Length) -> Torque:
    """Torque"""
    return force * radius


hand_crank.result("P", DEFINITION, name="power")(power_of_torque)
add_supply(
    hand_crank,
    ["that needs a force of {required_force} on the handle; use a longer handle or more reduction"],
    change="force",
    forces=[Rotating("force")],
)


@hand_crank.result("F_req", STATICS)
def required_force(required_power: Power, speed: RotationalSpeed, radius: Length) -> Force:
    """Force that the loads need on the handle"""
    return required_power / (2 * pi * speed * radius)


hand_crank.rotating_parts = {name: name for name in ("force", "required_force")}
hand_crank.specified_by("radius")

mount_own_weight(hand_crank)
