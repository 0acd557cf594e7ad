"""What a flywheel brings to its shaft: its weight, and the torque through its hub."""

from functools import reduce

from numpy import maximum, minimum, pi

from pipeline.core.conditions import both, either, given, negated, some
from pipeline.core.declarations import Effect
from pipeline.core.kinds import (
    Count,
    Flag,
    Force,
    Inertia,
    Mass,
    Number,
    Power,
    RotationalSpeed,
    Text,
    Time,
    Torque,
)
from pipeline.core.mounts import SUPPLIED, Mount
from pipeline.core.si import GRAVITY
from pipeline.elements.couplings.flywheel.inputs import WEIGHED, flywheel
from pipeline.elements.hubs import add_hub_material
from pipeline.elements.jam import IN_A_JAMMED_TRAIN
from pipeline.elements.start import NEWTON, NO_INERTIA
from pipeline.elements.stop import BRAKED
from pipeline.elements.surge import BEFORE_A_CUT, SURGING, WHEEL_SURGES, passed_in_surge

flywheel.gather("seated_sides", "<element.element")


@flywheel.result("W", method="its weight, shared between the sides that are mounted", when=WEIGHED, hidden=True)
def seat_weight(mass: Mass, seated_sides: list[Text]) -> Force:
    """Weight on each side"""
    return mass * GRAVITY / max(len(set(seated_sides)), 1)


@flywheel.result(source="its mass is not known", name="seat_weight")
def unknown_weight() -> Force:
    return 0


@flywheel.rule(
    Effect.INCOMPLETE,
    "mass",
    "is not stated, so its shaft is checked without the flywheel's weight",
    when=both(
        negated(WEIGHED), either(some("<element"), some(f"from.{SUPPLIED}")), negated(some("<element", given("weight")))
    ),
)
def weight_left_out() -> Flag:
    return True


@flywheel.result("T_h", NEWTON, when=both(SURGING, BEFORE_A_CUT), hidden=True)
def hub_torque(
    design_output_torque: Torque, surge_service_factor: Number, output_surge_power: Power, input_speed: RotationalSpeed
) -> Torque:
    """Torque through the hub"""
    # A rotor that could carry its cut alone still takes the wheel's share.
    return maximum(design_output_torque, surge_service_factor * output_surge_power / (2 * pi * input_speed))


flywheel.take("hub_torque", Torque, "design_output_torque")

with flywheel.only_when(both(SURGING, some("<element"))):

    @flywheel.result(method="the torque during a cut or a stroke, if that is more")
    def input_surge_torques(
        design_torque: Torque,
        surge_service_factor: Number,
        input_mean_demand: Power,
        input_surge: Power,
        train_surge: Power,
        input_inertia: Inertia,
        slowing_inertia: Inertia,
        input_speed: RotationalSpeed,
    ) -> list[Torque]:
        ahead = input_inertia / maximum(slowing_inertia, NO_INERTIA)
        passed = passed_in_surge(input_mean_demand, input_surge, train_surge - input_surge, ahead)
        return [maximum(design_torque, surge_service_factor * passed / (2 * pi * input_speed))]

    flywheel.test_default("from", "input_surge_torques", replaces="design_torque", message=WHEEL_SURGES, stated=True)


@flywheel.result(method="the peak torque, if only the driver side is on a shaft", hidden=True)
def lone_torque(hub_torque: Torque, seated_sides: list[Text]) -> Torque:
    return hub_torque * (len(set(seated_sides)) == 1)


@flywheel.result(method="its branches, if only the driver side is on a shaft", hidden=True)
def lone_branches(branches: Count, seated_sides: list[Text]) -> Count:
    return branches * (len(set(seated_sides)) == 1)


with flywheel.only_when(BRAKED):

    @flywheel.result("T_w", NEWTON, hidden=True)
    def own_stop_torque(
        inertia: Inertia, whole_sure_inertia: Inertia, whole_drag: Power, input_speed: RotationalSpeed
    ) -> Torque:
        """Torque that stops the wheel itself"""
        return inertia / maximum(whole_sure_inertia, inertia) * whole_drag / (2 * pi * input_speed)


with flywheel.only_when(IN_A_JAMMED_TRAIN):

    @flywheel.result(
        "T_w", NEWTON, method="its momentum, divided by the shortest time in which it is stopped", hidden=True
    )
    def own_jam_torque(inertia: Inertia, input_speed: RotationalSpeed, output_jam_times: list[Time]) -> Torque:
        """Torque that stops the wheel itself"""
        return inertia * 2 * pi * input_speed / reduce(minimum, output_jam_times)


_WHEEL = Mount(speed="input_speed", weight="seat_weight", forces=[])
_DRIVEN = _WHEEL._replace(torque_in="hub_torque", branches="branches")
flywheel.mount("", _DRIVEN._replace(torque_out="design_torque"))
flywheel.mount("driver", _WHEEL._replace(torque_out="design_torque", torque_in="lone_torque", branches="lone_branches"))
flywheel.mount("driven", _DRIVEN)
add_hub_material(flywheel, ["", "driver", "driven"])
