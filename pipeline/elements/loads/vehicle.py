"""A cart, a kart or a trolley, as the load on its driven axle."""

from functools import reduce

from numpy import arctan, cos, hypot, maximum, minimum, pi, sin, where

from pipeline.core.conditions import absent, both, chosen, either, given, negated, never, offers, some
from pipeline.core.declarations import AT_LEAST_ONE, NOT_NEGATIVE, UP_TO_ONE, Caution, Effect
from pipeline.core.kinds import (
    Acceleration,
    Angle,
    Area,
    Density,
    Energy,
    Flag,
    Force,
    Fraction,
    Length,
    LinearSpeed,
    Mass,
    Number,
    RotationalSpeed,
    Time,
    Torque,
)
from pipeline.core.mounts import Pull
from pipeline.core.si import MM, G
from pipeline.elements.citations import DEFINITION, GEOMETRY, OWN_JUDGEMENT, STATICS, WITHOUT_FRICTION
from pipeline.elements.holding import AFTER_A_BRAKE, add_holding_check
from pipeline.elements.hubs import add_outline
from pipeline.elements.inertia import START_IS_CHECKED, add_moving_mass
from pipeline.elements.roles import FREE_WHEELS
from pipeline.elements.seats import BESIDE_A_TYPED_SHAFT, MOUNTED
from pipeline.elements.train import MOTOR
from pipeline.elements.working_load import add_demand, add_design_force, working_load

# A road tyre on dry concrete has no more. Our own judgement, unconfirmed.
BEST_GRIP = 1.0
# A wet or loose road may give no more. Our own judgement, unconfirmed.
POOR_GRIP = 0.3
# Of the wheel's diameter: room for the teeth, the chain and a soft tyre. Our own judgement, unconfirmed.
LARGEST_SHARE = 0.9
BESIDE_A_WHEEL = either(
    offers("from", "driven_diameter"),
    some(
        "<element.owner.loads", both(offers("element", "hub_diameter"), negated(offers("element.whole", "road_speed")))
    ),
)

vehicle = working_load("vehicle", "Cart, kart or trolley, as the load on its driven axle")
vehicle.input("mass", Mass, "m", "Mass, with the driver and the load", likely=(0.5, 1e6))
vehicle.input("wheel_diameter", Length, "D", "Rolling diameter of the driven wheels", likely=(25 * MM, 2.5))
doc = "Rolling resistance as a share of the weight; the named surfaces are for a car's tyres"
vehicle.input(
    "rolling_resistance",
    Number,
    "f",
    doc,
    bounds=NOT_NEGATIVE,
    likely=(0.001, 0.5),
    words={"concrete": 0.015, "earth": 0.08, "sand": 0.3},
)
vehicle.input(
    "grade",
    Fraction,
    "i",
    "Steepest climb, as the rise divided by the level distance",
    default=0,
    source="level",
    bounds=NOT_NEGATIVE,
    likely=(0.001, 1),
)
vehicle.input(
    "drag_area",
    Area,
    "C_dA",
    "Frontal area times the drag coefficient",
    default=0,
    source="no air drag",
    bounds=NOT_NEGATIVE,
    likely=(0.005, 15),
)
# The value that is tried is our own judgement, unconfirmed.
vehicle.test_default("drag_area", [1.0])
vehicle.input(
    "air_density",
    Density,
    "ρ",
    "Density of the air",
    default=1.2,
    source="at sea level",
    assume=given("drag_area"),
    likely=(0.6, 1.5),
)
vehicle.input(
    "acceleration",
    Acceleration,
    "a",
    "Acceleration that it still has at this speed",
    default=0,
    source="a steady speed",
    bounds=NOT_NEGATIVE,
    likely=(0.01, 10),
)
vehicle.input(
    "rotating_factor",
    Number,
    "k",
    "Factor on the mass, for the parts that turn",
    default=1.1,
    source="Gupta, Utilization of Electrical Energy and Traction",
    assume=given("acceleration"),
    bounds=AT_LEAST_ONE,
    likely=(1, 3),
)
vehicle.input("drawbar_pull", Force, "F_z", "Pull of a trailer or a tool", default=0, assume=never, bounds=NOT_NEGATIVE)
vehicle.input(
    "axle_share",
    Fraction,
    "k_w",
    "Share of the weight on the driven axle",
    default=1,
    source="all of it",
    bounds=UP_TO_ONE,
)
vehicle.input("friction", Number, "μ", "Friction of the tyres on the ground", optional=True, likely=(0.05, 1.5))
# The value that is tried is our own judgement, unconfirmed.
vehicle.test_default("axle_share", [0.3], when=given("friction"))


@vehicle.rule(
    Effect.INCOMPLETE,
    "acceleration",
    "is not stated, so the drive is checked for a steady speed alone; state it, or write `load_basis: motor`",
    when=both(chosen("file.load_basis", "process"), absent("acceleration"), negated(START_IS_CHECKED)),
)
def never_speeds_up() -> Flag:
    return True


@vehicle.bound("friction")
def best_tyre() -> Number:
    return BEST_GRIP


@vehicle.result("v", GEOMETRY)
def road_speed(wheel_diameter: Length, input_speed: RotationalSpeed) -> LinearSpeed:
    """Road speed"""
    return pi * wheel_diameter * input_speed


@vehicle.result("δ", GEOMETRY)
def slope(grade: Fraction) -> Angle:
    """Slope"""
    return arctan(grade)


@vehicle.result("F_r", STATICS)
def rolling_force(rolling_resistance: Number, mass: Mass, slope: Angle) -> Force:
    """Rolling resistance"""
    return rolling_resistance * mass * G * cos(slope)


@vehicle.result("F_g", STATICS)
def grade_force(mass: Mass, slope: Angle) -> Force:
    """Resistance of the slope"""
    return mass * G * sin(slope)


@vehicle.result("F_w", DEFINITION)
def drag_force(air_density: Density, drag_area: Area, road_speed: LinearSpeed) -> Force:
    """Air drag"""
    return air_density * drag_area * road_speed**2 / 2


@vehicle.result("F", "derived from Newton's second law")
def tractive_force(
    rolling_force: Force,
    grade_force: Force,
    drag_force: Force,
    rotating_factor: Number,
    mass: Mass,
    acceleration: Acceleration,
    drawbar_pull: Force,
) -> Force:
    """Tractive force"""
    return rolling_force + grade_force + drag_force + rotating_factor * mass * acceleration + drawbar_pull


@vehicle.result("T", STATICS)
def torque(tractive_force: Force, wheel_diameter: Length) -> Torque:
    """Torque"""
    return tractive_force * wheel_diameter / 2


@vehicle.result("F_N", STATICS)
def axle_load(axle_share: Fraction, mass: Mass, slope: Angle) -> Force:
    """Weight on the driven wheels"""
    return axle_share * mass * G * cos(slope)


vehicle.roles |= {FREE_WHEELS}

with vehicle.only_when(BESIDE_A_TYPED_SHAFT):

    @vehicle.result("F_f", STATICS, when=given("axle_share"), hidden=True)
    def free_load(axle_share: Fraction, mass: Mass) -> Force:
        """Weight on the free wheels"""
        return (1 - axle_share) * mass * G

    @vehicle.result(source=OWN_JUDGEMENT, name="free_load")
    def half_the_weight(mass: Mass) -> Force:
        return mass * G / 2


@vehicle.result("F_s", "the weight and the tractive force, at a right angle")
def shaft_load(axle_share: Fraction, mass: Mass, tractive_force: Force) -> Force:
    """Force across its shaft"""
    return hypot(axle_share * mass * G, tractive_force)


with vehicle.only_when(both(MOTOR, MOUNTED)):
    vehicle.take("tyre_friction", Number, "friction", "μ", "Friction of the tyres", when=given("friction"), hidden=True)
    vehicle.result(source=OWN_JUDGEMENT, name="tyre_friction")(best_tyre)

    @vehicle.result(method="at full throttle, as far as the tyres grip")
    def throttle_loads(
        axle_share: Fraction,
        mass: Mass,
        tractive_force: Force,
        input_torque: Torque,
        wheel_diameter: Length,
        tyre_friction: Number,
        axle_load: Force,
    ) -> list[Force]:
        push = minimum(2 * input_torque / wheel_diameter, grip_force(tyre_friction, axle_load))
        return [shaft_load(axle_share, mass, maximum(tractive_force, push))]

    vehicle.test_default(
        "acceleration",
        "throttle_loads",
        replaces="shaft_load",
        message="is greater at full throttle, and with that push of the tyres {checks} would fail; use stronger parts",
        stated=None,
    )


@vehicle.result("F_μ", STATICS)
def grip_force(friction: Number, axle_load: Force) -> Force:
    """Force that the tyres can pass on"""
    return minimum(friction, BEST_GRIP) * axle_load


@vehicle.rule(
    Effect.WARN, "friction", "{friction} counts as only 1, because no road tyre has more", when=given("friction")
)
def beyond_any_tyre(friction: Number) -> Flag:
    return friction > BEST_GRIP


@vehicle.result("T_b", WITHOUT_FRICTION)
def back_torque(grade_force: Force, wheel_diameter: Length) -> Torque:
    """Torque with which it would run back"""
    return grade_force * wheel_diameter / 2


@vehicle.result("E", DEFINITION, when=AFTER_A_BRAKE, hidden=True)
def road_energy(mass: Mass, road_speed: LinearSpeed) -> Energy:
    """Energy of all that moves"""
    return mass * road_speed**2 / 2


@vehicle.result("F_t", "derived from Newton's second law", when=START_IS_CHECKED)
def tyre_force(
    tractive_force: Force,
    mass: Mass,
    road_speed: LinearSpeed,
    allowed_time: Time,
    rotating_factor: Number,
    acceleration: Acceleration,
) -> Force:
    """Force that the tyres must pass on"""
    return tractive_force + mass * maximum(road_speed / allowed_time - rotating_factor * acceleration, 0)


vehicle.take("tyre_force", Force, "tractive_force")


@vehicle.result("F_μ0", OWN_JUDGEMENT, when=absent("friction"), hidden=True)
def poor_grip_force(axle_load: Force) -> Force:
    """Force that the tyres can pass on, on a poor road"""
    return POOR_GRIP * axle_load


@vehicle.rule(
    Effect.INCOMPLETE,
    "friction",
    "is not stated, and on a poor road the wheels would spin in the start; state it",
    when=both(START_IS_CHECKED, absent("friction", "grade", "acceleration", "drawbar_pull")),
)
def may_spin(tyre_force: Force, poor_grip_force: Force) -> Flag:
    return tyre_force > poor_grip_force


vehicle.check(
    "grip",
    "The wheels do not spin",
    demand="tyre_force",
    capacity="grip_force",
    advice=["the tyres can grip with only {grip_force}; put more weight on the driven wheels"],
    change="axle_share",
    essential=given("grade", "acceleration", "drawbar_pull"),
)

with vehicle.only_when(BESIDE_A_WHEEL):
    for _size in ("driven_outer_diameter", "driven_tip_diameter", "driven_diameter"):
        vehicle.gather("drive_diameters", f"from.{_size}", when=offers("from", _size))
    vehicle.gather("drive_diameters", "from.driven_diameter")
    vehicle.gather("axle_diameters", "<element.owner.loads.hub_diameter")

    @vehicle.result("D_p", GEOMETRY, method="the largest of the other parts that turn with the wheels", hidden=True)
    def largest_part(drive_diameters: list[Length], axle_diameters: list[Length], wheel_diameter: Length) -> Length:
        """Largest part on its axle"""
        others = [where(each == wheel_diameter, 0, each)[()] for each in axle_diameters]
        return reduce(maximum, [*drive_diameters, *others])

    @vehicle.result("D_rec", OWN_JUDGEMENT, hidden=True)
    def recommended_part(wheel_diameter: Length) -> Length:
        """Largest part recommended"""
        return LARGEST_SHARE * wheel_diameter

    vehicle.check(
        "clearance",
        "What turns with the wheels clears the ground",
        demand="largest_part",
        capacity="wheel_diameter",
        advice=["a part on its axle is {largest_part} across; use larger wheels, or reduce the speed in two stages"],
        caution=Caution("largest_part", "recommended_part", "above {recommended_part} it may strike the ground"),
        change="wheel_diameter",
        essential=never,
    )

add_holding_check(vehicle, "grade", when=given("grade"), firm=never)
add_moving_mass(vehicle, "mass", "road_speed")
add_demand(vehicle, "torque", [Pull(add_design_force(vehicle, "shaft_load", "F_d", "Design force across its shaft"))])
add_outline(vehicle, "wheel_diameter")

vehicle.headline("road_speed", "tractive_force", "power")
vehicle.specified_by("wheel_diameter")
