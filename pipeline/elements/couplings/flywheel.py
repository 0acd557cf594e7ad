"""A flywheel in the train. What drives it sees the mean power, and what follows it the peak."""

from functools import reduce

from numpy import float64, maximum, minimum, pi, sqrt

from pipeline.core.conditions import absent, both, either, given, negated, never, offers, some
from pipeline.core.declarations import NOT_NEGATIVE, UP_TO_ONE, Effect, Priority, Stricter
from pipeline.core.kinds import (
    Count,
    Density,
    Energy,
    Flag,
    Force,
    Fraction,
    Inertia,
    Length,
    LinearSpeed,
    Mass,
    Number,
    Power,
    RotationalSpeed,
    Stress,
    Text,
    Time,
    Torque,
)
from pipeline.core.missing import Missing
from pipeline.core.mounts import SUPPLIED, Mount
from pipeline.core.si import GRAVITY, MM
from pipeline.elements.citations import DEFINITION, GEOMETRY
from pipeline.elements.couplings._in_line import in_line
from pipeline.elements.hubs import add_hub_material
from pipeline.elements.inertia import SeatMass
from pipeline.elements.jam import IN_A_JAMMED_TRAIN
from pipeline.elements.materials import add_material, add_property
from pipeline.elements.roles import FLYWHEEL, LOAD, ROTATION
from pipeline.elements.seats import SEAT_WEIGHED
from pipeline.elements.start import NEWTON, NO_INERTIA
from pipeline.elements.stop import BRAKED
from pipeline.elements.surge import BEFORE_A_CUT, SURGING, WHEEL_SURGES, passed_in_surge
from pipeline.elements.train import IDLE_FLYWHEEL, MOTOR, NO_LOAD, add_flow
from pipeline.elements.understated import try_at_least, understates

KHURMI = "Khurmi and Gupta, Theory of Machines, chapter 16"
LIKELY_SIZE = (30 * MM, 4.0)
RIM = given("width")
WEIGHED = given("width", "mass")
# Gives FC20 the hoop stress of 6 MPa that Khurmi and Gupta allow in a cast-iron rim.
BURST_FACTOR = 25
# No stated speed may bring the rim nearer to bursting than this. Our own judgement, unconfirmed.
LEAST_BURST_FACTOR = 4
STEEL_DENSITY = 7850
# A crank or a rotary cutter, whose drive relies on the flywheel.
_SWINGS = both(offers("", "input_swing"), negated(offers("", ROTATION)))
_KNIFE = both(offers("", LOAD), given("radius"), absent("shaft_load"))
_WORKS = offers("", "rotor_weight")
_BEFORE_STEADY_LOADS = both(some("<<from", _WORKS), negated(some("<<from", _SWINGS)))
_BESIDE_STEADY_LOADS = both(
    IDLE_FLYWHEEL,
    absent("energy_fluctuation"),
    some("from.<<from", _WORKS),
    negated(some("from.<<from", either(_SWINGS, _KNIFE))),
)

flywheel = in_line("flywheel", "Flywheel, which evens out the demand of a crank that follows it", one_piece=True)
flywheel.roles |= {FLYWHEEL}
flywheel.input("inertia", Inertia, "I", "Moment of inertia", optional=True, likely=(1e-4, 1e4))
flywheel.input("outer_diameter", Length, "D", "Outside diameter of the rim", optional=True, likely=LIKELY_SIZE)
flywheel.input(
    "inner_diameter", Length, "d", "Inside diameter of the rim", default=0, source="a solid disc", bounds=NOT_NEGATIVE
)
flywheel.input("width", Length, "b", "Width of the rim", optional=True, likely=(3 * MM, 600 * MM))
flywheel.input("mass", Mass, "m", "Mass of the whole wheel, for its shaft", optional=True, likely=(0.1, 1e4))
add_material(flywheel)
add_property(flywheel, "density", stated=True)
add_property(flywheel, "tensile_strength")
flywheel.input(
    "speed_fluctuation",
    Fraction,
    "C_s",
    "Difference between the highest and lowest speeds, divided by the mean speed",
    default=0.1,
    source=f"for a punch press; {KHURMI}",
    bounds=UP_TO_ONE,
    likely=(0.002, 0.25),
    stricter=Stricter.LOWER,
)
flywheel.input("energy_fluctuation", Energy, "ΔE", "Energy that it gives up and takes back in a cycle", optional=True)
flywheel.input(
    "max_rim_speed",
    LinearSpeed,
    "v_max",
    "Highest rim speed",
    default=25,
    source=f"for cast iron; {KHURMI}",
    likely=(5, 200),
    stricter=Stricter.LOWER,
)
flywheel.ban(
    absent("inertia", "width"), "needs its `inertia`, or a rim's `outer_diameter`, `inner_diameter` and `width`"
)
flywheel.needs("outer_diameter", RIM, "to go with its `width`")
flywheel.needs("material", both(RIM, absent("inertia", "density")), "or a `density`, to go with its rim")


@flywheel.rule(Effect.REFUSE, "inner_diameter", "{inner_diameter} leaves no rim inside a diameter of {outer_diameter}")
def no_rim(inner_diameter: Length, outer_diameter: Length) -> Flag:
    return inner_diameter >= outer_diameter


# The flow

flywheel.gather("peaks", "<from.input_demand")


@flywheel.result(
    "P_2", method="the source's power, or the loads' peak where that is more", when=MOTOR, priority=Priority.FIRST
)
def output_power(input_power: Power, efficiency: Fraction, peaks: list[Power]) -> Power:
    """Output power"""
    return maximum(efficiency * input_power, sum(peaks))


flywheel.take(
    "input_demand", Power, "input_mean_demand", "P_L1", "Mean power that it needs", hidden=True, priority=Priority.FIRST
)
add_flow(flywheel, smooths=True)
_OUT_OF_LINE = Missing("the flywheel's name in the `from` of the loads beside it", idle=True, bound=NO_LOAD.bound)
flywheel.gather("followers_demands", "<from.input_demand", when=_BESIDE_STEADY_LOADS, empty=[float64(0)])
flywheel.gather("followers_demands", "<from.input_demand", when=IDLE_FLYWHEEL, empty=_OUT_OF_LINE)
for _name in ("output_demand", "output_mean_demand"):

    @flywheel.result(source=DEFINITION, name=_name, when=IDLE_FLYWHEEL, priority=Priority.FIRST)
    def out_of_line(followers_demands: list[Power]) -> Power:
        return sum(followers_demands)


@flywheel.rule(
    Effect.WARN,
    "from",
    "is also the `from` of a load, so the flywheel does not even out that load; name the flywheel there instead",
    when=both(negated(MOTOR), IDLE_FLYWHEEL, negated(_BESIDE_STEADY_LOADS)),
)
def beside_its_load() -> Flag:
    return True


flywheel.take("mean_power", Power, "output_mean_demand", "P_m", "Mean power of the loads")
flywheel.take("peak_power", Power, "output_demand", "P_p", "Peak power of the loads")
flywheel.gather("swings", "<from.input_swing", empty=Missing("a crank after it, or its energy_fluctuation"))


@flywheel.result(source="the cranks' working strokes, taken to coincide")
def energy_fluctuation(swings: list[Energy]) -> Energy:
    return sum(swings)


with flywheel.only_when(given("energy_fluctuation")):

    @flywheel.result("ΔE_L", "the cranks' working strokes, taken to coincide", hidden=True)
    def load_swing(swings: list[Energy]) -> Energy:
        """Fluctuation of energy of the loads"""
        return sum(swings)

    @flywheel.rule(
        Effect.INCOMPLETE,
        "energy_fluctuation",
        "is less than the {load_swing} that its loads need; leave it out, and it is worked out for you",
    )
    def below_its_loads(energy_fluctuation: Energy, load_swing: Energy) -> Flag:
        return understates(energy_fluctuation, load_swing)


@flywheel.result("I_req", KHURMI)
def required_inertia(energy_fluctuation: Energy, speed_fluctuation: Fraction, input_speed: RotationalSpeed) -> Inertia:
    """Inertia required"""
    return energy_fluctuation / (speed_fluctuation * (2 * pi * input_speed) ** 2)


# The rim


@flywheel.result("m_r", GEOMETRY, when=RIM)
def rim_mass(density: Density, outer_diameter: Length, inner_diameter: Length, width: Length) -> Mass:
    """Mass of the rim"""
    return density * pi * (outer_diameter**2 - inner_diameter**2) * width / 4


flywheel.take("mass", Mass, "rim_mass", when=RIM)


@flywheel.rule(
    Effect.INCOMPLETE, "mass", "{mass} is less than its rim alone, {rim_mass}", when=both(RIM, given("mass"))
)
def lighter_than_rim(mass: Mass, rim_mass: Mass) -> Flag:
    return understates(mass, rim_mass)


@flywheel.result(source="the rim alone, without its hub and arms", when=RIM)
def inertia(rim_mass: Mass, outer_diameter: Length, inner_diameter: Length) -> Inertia:
    return rim_mass * (outer_diameter**2 + inner_diameter**2) / 8


with flywheel.only_when(both(given("inertia"), given("outer_diameter"))):
    _FILLED = both(RIM, given("material", "density"))
    _WEIGHT_STATED = both(negated(WEIGHED), SEAT_WEIGHED)
    flywheel.gather("stated_weights", "<element.weight", when=_WEIGHT_STATED)

    @flywheel.result(
        "I_max", method="the rim, and a web of the rest of its mass or of half the rim's", when=_FILLED, hidden=True
    )
    def highest_inertia(mass: Mass, rim_mass: Mass, outer_diameter: Length, inner_diameter: Length) -> Inertia:
        """Most inertia that such a wheel has"""
        web = maximum(mass - rim_mass, rim_mass / 2) * inner_diameter**2 / 8
        return inertia(rim_mass, outer_diameter, inner_diameter) + web

    @flywheel.result(method="all its mass at the outside", name="highest_inertia", when=given("mass"))
    def thin_ring(mass: Mass, outer_diameter: Length) -> Inertia:
        return mass * outer_diameter**2 / 4

    @flywheel.result(method="a solid disc of steel", name="highest_inertia", when=RIM)
    def solid_disc(width: Length, outer_diameter: Length) -> Inertia:
        return STEEL_DENSITY * pi * outer_diameter**4 * width / 32

    @flywheel.result(method="all the weight on its seats at the outside", name="highest_inertia", when=_WEIGHT_STATED)
    def ring_of_its_weight(stated_weights: list[Force], outer_diameter: Length) -> Inertia:
        return thin_ring(sum(stated_weights) / GRAVITY, outer_diameter)

    @flywheel.rule(
        Effect.INCOMPLETE,
        "inertia",
        "a wheel of this size and mass has at most {highest_inertia}; if you have GD², divide it by 4",
        when=either(WEIGHED, _WEIGHT_STATED),
    )
    def more_than_it_can_have(inertia: Inertia, highest_inertia: Inertia) -> Flag:
        return understates(highest_inertia, inertia)


with flywheel.only_when(both(given("inertia"), given("outer_diameter"), either(WEIGHED, SEAT_WEIGHED))):
    flywheel.gather("seat_masses", "<element.seat_mass")

    @flywheel.result("I_min", "the rim alone, without its hub and arms", when=_FILLED, hidden=True)
    def least_inertia(rim_mass: Mass, outer_diameter: Length, inner_diameter: Length) -> Inertia:
        """Least inertia that its mass can have"""
        return inertia(rim_mass, outer_diameter, inner_diameter)

    @flywheel.result(method="a disc of its mass", name="least_inertia", when=given("mass"))
    def disc_of_its_mass(mass: Mass, outer_diameter: Length) -> Inertia:
        return mass * outer_diameter**2 / 8

    @flywheel.result(method="a disc of the weight on its seats", name="least_inertia")
    def disc_of_its_weight(seat_masses: list[SeatMass], outer_diameter: Length) -> Inertia:
        return disc_of_its_mass(sum(each.mass for each in seat_masses), outer_diameter)

    _message = "is too small for its size and mass, and at {value} {checks} would fail; count all the parts that turn"
    try_at_least(flywheel, "inertia", Inertia, "least_inertia", _message)


@flywheel.result("b_req", GEOMETRY, when=both(RIM, absent("inertia")))
def required_width(width: Length, required_inertia: Inertia, inertia: Inertia) -> Length:
    """Width of rim required"""
    return width * required_inertia / inertia


@flywheel.result("v", GEOMETRY)
def rim_speed(outer_diameter: Length, input_speed: RotationalSpeed) -> LinearSpeed:
    """Speed of the rim's outside"""
    return pi * outer_diameter * input_speed


@flywheel.result("σ_t", KHURMI)
def hoop_stress(density: Density, rim_speed: LinearSpeed) -> Stress:
    """Hoop stress in a thin rim at that speed"""
    return density * rim_speed**2


@flywheel.result(
    source=f"a hoop stress of 1/25 of the strength, as for cast iron in {KHURMI}", when=given("material"), assumed=True
)
def max_rim_speed(tensile_strength: Stress, density: Density) -> LinearSpeed:
    return sqrt(tensile_strength / (BURST_FACTOR * density))


@flywheel.rule(
    Effect.INCOMPLETE,
    "max_rim_speed",
    "lets the hoop stress reach {hoop_stress}, which is too near the strength of {tensile_strength}; leave it out",
    when=both(given("max_rim_speed"), given("material")),
)
def near_bursting(hoop_stress: Stress, tensile_strength: Stress) -> Flag:
    return LEAST_BURST_FACTOR * hoop_stress > tensile_strength


@flywheel.result("D_max", GEOMETRY, hidden=True)
def largest_diameter(max_rim_speed: LinearSpeed, input_speed: RotationalSpeed) -> Length:
    """Largest rim at this speed"""
    return max_rim_speed / (pi * input_speed)


flywheel.check(
    "inertia",
    "Keeps the speed within its fluctuation",
    demand="required_inertia",
    capacity="inertia",
    advice=[
        "needs a moment of inertia of {required_inertia}",
        "that needs a rim that is {required_width} wide",
        "on a shaft twice as fast, a quarter of that inertia is enough",
    ],
    change="inertia",
    essential=either(given("energy_fluctuation"), negated(either(_BEFORE_STEADY_LOADS, _BESIDE_STEADY_LOADS))),
)
flywheel.check(
    "rim_speed",
    "The rim does not burst",
    demand="rim_speed",
    capacity="max_rim_speed",
    advice=["keep the rim within {largest_diameter} across, or use a slower shaft or a stronger material"],
    change="outer_diameter",
)

with flywheel.only_when(both(given("max_rim_speed"), offers("material", "tensile_strength"))):

    @flywheel.result("v_B", "derived from the hoop stress in a thin rim", hidden=True)
    def bursting_speed(tensile_strength: Stress, density: Density) -> LinearSpeed:
        """Speed at which the rim bursts"""
        return sqrt(tensile_strength / density)

    flywheel.check(
        "max_rim_speed",
        "The stated highest speed is below that at which the rim bursts",
        demand="max_rim_speed",
        capacity="bursting_speed",
        advice=["a rim of this material bursts at {bursting_speed}; leave `max_rim_speed` out"],
        change="max_rim_speed",
        essential=never,
    )

# On a shaft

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

flywheel.specified_by("outer_diameter", "inner_diameter", "width", "material")
