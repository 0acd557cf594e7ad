"""A water wheel or small turbine."""

from pipeline.core.conditions import both, given
from pipeline.core.declarations import Priority
from pipeline.core.kinds import Constant, Density, Flow, Fraction, Length, Power
from pipeline.core.si import G
from pipeline.elements.citations import DEFINITION
from pipeline.elements.own_weight import mount_own_weight
from pipeline.elements.sources._power_source import power_source
from pipeline.elements.sources._starting import warn_of_unknown_rotor
from pipeline.elements.train import MOTOR, add_efficiency

WATER = Constant(1000, Density, "ρ", "Density of water")
# The best of wheels. Our own judgement, unconfirmed.
OVERSHOT_EFFICIENCY = 0.85

water_wheel = power_source("water_wheel", "Water wheel, by its power or by its flow and head")
water_wheel.input("flow", Flow, "Q", "Flow of water", optional=True, likely=(1e-4, 20))
water_wheel.input("head", Length, "H", "Head of water", optional=True, likely=(0.1, 300))
add_efficiency(water_wheel, 0.2, "a plain undershot wheel, which seldom passes 25 %; Tower and others, Physics")
# The low default is safe for the wheel, but not for what carries its power onward.
water_wheel.test_default("efficiency", [OVERSHOT_EFFICIENCY], when=both(MOTOR, given("flow")))
water_wheel.one_of("power", "torque", "flow")
water_wheel.excludes("torque", "head")
water_wheel.excludes("power", "head")
water_wheel.needs("head", given("flow"), "to turn its `flow` into power")


@water_wheel.result(source=DEFINITION, priority=Priority.LAST)
def power(efficiency: Fraction, flow: Flow, head: Length) -> Power:
    return efficiency * WATER * G * flow * head


warn_of_unknown_rotor(water_wheel)

water_wheel.specified_by("power", "speed", "head")

mount_own_weight(water_wheel)
