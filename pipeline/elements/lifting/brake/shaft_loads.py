"""What a brake brings to its shaft and its frame."""

from numpy import maximum, pi, sqrt

from pipeline.core.conditions import absent, always, both, either, given
from pipeline.core.kinds import Angle, Force, Number, Power, RotationalSpeed, Torque
from pipeline.core.mounts import FrameLoad, Mount, Pull
from pipeline.elements.citations import DEFINITION, STATICS
from pipeline.elements.hubs import add_outline
from pipeline.elements.inertia import START_IS_CHECKED
from pipeline.elements.jam import BESIDE_A_JAM, add_side_jam
from pipeline.elements.lifting.brake.inputs import BACKSTOP, BAND, SHOE, TURNED, brake
from pipeline.elements.own_weight import add_likely_disc, mount_own_weight, try_sized_inertia
from pipeline.elements.seats import MOUNTED
from pipeline.elements.stop import BRAKED, add_input_stop
from pipeline.mechanics.belt_path import drum_pull


@brake.result("F_s", STATICS, when=BAND)
def shaft_load(tight_tension: Force, slack_tension: Force, wrap_angle: Angle) -> Force:
    """Force across its shaft"""
    return drum_pull(tight_tension, slack_tension, wrap_angle)


@brake.result(source=STATICS, name="shaft_load", when=SHOE)
def shoe_load(normal_force: Force, friction: Number) -> Force:
    return normal_force * sqrt(1 + friction**2)


@brake.result(source="its forces balance inside it", name="shaft_load")
def balanced() -> Force:
    return 0


@brake.result("T_d", "it gives all of its torque in a stop", hidden=True)
def design_torque(torque: Torque, torque_capacity: Torque) -> Torque:
    """Design torque"""
    return maximum(torque, torque_capacity)


with brake.only_when(both(TURNED, BRAKED)):

    @brake.result("P_r", "it stops nothing", when=BACKSTOP, hidden=True)
    def braking_power() -> Power:
        """Power that it takes at full speed"""
        return 0

    def at_full_speed(torque: Torque, input_speed: RotationalSpeed) -> Power:
        return 2 * pi * input_speed * torque

    # Where the force on its lever is not stated, it gives at least the torque that it must.
    for _torque, _when in (("design_torque", given("lever_force", "rated_torque")), ("torque", always)):
        brake.result(source=DEFINITION, name="braking_power", when=_when, arguments={"torque": _torque})(at_full_speed)

add_input_stop(brake, TURNED, "braking_power")
add_side_jam(brake, TURNED)

_PULL = Pull("shaft_load", intermittent=True)
brake.mount("", Mount(speed="input_speed", torque_out="design_torque", forces=[_PULL], service_factor=None))
add_outline(brake, "diameter", "width")
brake.frame_load("", FrameLoad("shaft_load"))


_OVERLOADED = either(START_IS_CHECKED, BESIDE_A_JAM, BRAKED)
_HAS_A_DRUM = both(TURNED, given("diameter"))
with brake.only_when(both(absent("inertia"), _HAS_A_DRUM, either(MOUNTED, _OVERLOADED))):
    add_likely_disc(brake, "diameter")

mount_own_weight(brake, sized=_HAS_A_DRUM)
try_sized_inertia(brake, both(_HAS_A_DRUM, _OVERLOADED))
