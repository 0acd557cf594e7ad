"""Knives on a rotor: a chopper, a slicer or a shredder.

Each cut is a short peak. The shaft always feels it; the source gives only the mean if the rotor's inertia carries it.
"""

from numpy import gcd, maximum, minimum, nan_to_num, pi, tan, where

from pipeline.core.conditions import absent, both, either, given, negated, never, offers
from pipeline.core.declarations import UP_TO_ONE, Bounds, Effect, Stricter
from pipeline.core.kinds import (
    Angle,
    Area,
    Constant,
    Count,
    Density,
    Energy,
    EnergyPerArea,
    Flag,
    Force,
    Fraction,
    Inertia,
    Length,
    LinearSpeed,
    Mass,
    MassFlow,
    Number,
    Power,
    RotationalSpeed,
    Stress,
    Torque,
)
from pipeline.core.mounts import FrameLoad, Pull, Rotating
from pipeline.core.si import DEG, MM, MPA, RPM, G
from pipeline.core.sketches import Rotor
from pipeline.core.tables import table
from pipeline.core.terms import round_up
from pipeline.elements.citations import DEFINITION, GEOMETRY, STATICS, UNCONFIRMED
from pipeline.elements.hubs import add_outline
from pipeline.elements.inertia import STEEL
from pipeline.elements.loads._idling import add_idle_power, try_idle_power
from pipeline.elements.loads._unbalance import add_unbalance
from pipeline.elements.rotor_inertia import ALL_SEATS_WEIGHED, MASS_KNOWN, WEIGHED
from pipeline.elements.seats import MOUNTED
from pipeline.elements.train import AFTER_FLYWHEEL
from pipeline.elements.working_load import add_design_force, add_load_mount, add_mass_rate, working_load

PUNCHING = "as for a punch; no published rotor confirms it"
BY_AREA = either(given("specific_energy"), both(absent("penetration"), offers("stock", "specific_energy")))
FED = given("feed_speed", "piece_length")
# Above it, a rotor is usually meant to cut by its inertia. Our own judgement, unconfirmed.
FAST = 300 * RPM
DISC_THICKNESS = Constant(10 * MM, Length)

rotary_cutter = cutter = working_load(
    "rotary_cutter",
    "Rotor with knives: a chopper, a slicer or a shredder",
    stocks=table("cut_stocks"),
    unlisted="a general name such as wood, grass or plastic is not enough, because their strengths differ widely; "
    "for another stock leave `stock` out, and state its `shear_strength`",
    steady=False,
)
cutter.instead |= dict.fromkeys(("diameter", "diameterpisau"), "state half of it as `radius`")
cutter.instead["bladeangle"] = "`knife_angle` is the angle between the two edges; the bevel of a knife is not used"
cutter.instead["cutenergy"] = "divide it by the section that is cut, and state that as `specific_energy`"
# Either may mean the length of the pieces.
cutter.instead |= dict.fromkeys(
    ("panjangpotong", "lebarpotong"), "write `cut_length` along the edge, or `piece_length`"
)
cutter.input("radius", Length, "r", "Radius at which a knife cuts", likely=(10 * MM, 1.5))
cutter.input("knives", Count, "z", "Knives on the rotor", likely=(1, 200))
cutter.input("knives_in_cut", Count, "k", "Knives that cut at the same instant", default=1, source="they are staggered")
cutter.input("fixed_knives", Count, "z_f", "Fixed knives that each one cuts against", default=1, assume=never)
cutter.input("cut_length", Length, "l", "Length of one knife's cut, along its edge", likely=(MM, 2.0))
cutter.input(
    "thickness", Length, "t", "Thickness of the material that is cut, or of its layer", likely=(0.02 * MM, 400 * MM)
)
doc = "Share of that section that is solid"
cutter.input("fill", Fraction, "φ", doc, default=1, source="solid stock", bounds=UP_TO_ONE, likely=(0.01, 1))
doc = "Peak force of a cut, over its solid section"
cutter.input("shear_strength", Stress, "τ", doc, optional=True, likely=(0.3 * MPA, 1500 * MPA))
cutter.take("shear_strength", Stress, "stock.shear_strength")
cutter.input(
    "penetration",
    Fraction,
    "c",
    "Share of the thickness over which the peak force acts",
    default=1,
    source="all of it, the worst case",
    bounds=UP_TO_ONE,
    likely=(0.1, 1),
)
doc = "Energy of a cut, over its solid section"
cutter.input("specific_energy", EnergyPerArea, "e", doc, optional=True, likely=(500, 2e7))
cutter.take("specific_energy", EnergyPerArea, "stock.specific_energy", when=BY_AREA)
doc = "Angle between the edges of the moving and the fixed knife"
cutter.input("knife_angle", Angle, "λ", doc, optional=True, bounds=Bounds(0, 60 * DEG))
cutter.input(
    "speed_fluctuation",
    Fraction,
    "C_s",
    "Share of its speed that it may lose in a cut",
    default=0.1,
    source="as for a flywheel",
    assume=given("inertia"),
    bounds=UP_TO_ONE,
    likely=(0.002, 0.25),
    stricter=Stricter.LOWER,
)
add_idle_power(cutter)
try_idle_power(cutter, "radius")
add_unbalance(cutter, assume_grade=MASS_KNOWN)
cutter.excludes("penetration", "specific_energy")
measure = (
    "or a `stock`; to measure it, press a knife through a sample on a scale, "
    "and divide the force by the area that is cut"
)
cutter.needs("shear_strength", absent("stock"), measure)
cutter.take("stock_strength", Stress, "stock.shear_strength", hidden=True)
cutter.take("least_strength", Stress, "stock.least_strength", hidden=True)


@cutter.rule(
    Effect.REFUSE,
    "knives_in_cut",
    "{knives_in_cut} knives cannot cut at the same time, because the rotor has only {knives}",
)
def more_than_it_has(knives_in_cut: Count, knives: Count) -> Flag:
    return knives_in_cut > knives


# The limit is our own judgement, unconfirmed.
@cutter.rule(
    Effect.WARN,
    "shear_strength",
    "{shear_strength} is far from the usual value for this material, {stock_strength}; is the unit right?",
    when=both(given("shear_strength"), given("stock")),
)
def unlike_its_stock(shear_strength: Stress, least_strength: Stress, stock_strength: Stress) -> Flag:
    return (shear_strength < least_strength / 2) | (shear_strength > 3 * stock_strength)


with cutter.only_when(both(given("specific_energy"), offers("stock", "specific_energy"))):
    _doc = "Energy of a cut, in the table"
    cutter.take("stock_energy", EnergyPerArea, "stock.specific_energy", "e_0", _doc, hidden=True)

    # Twice the spread of the published tests. Our own judgement, unconfirmed.
    @cutter.rule(
        Effect.WARN,
        "specific_energy",
        "{specific_energy} is far from the usual value for this material, {stock_energy}; is the unit right?",
    )
    def easier_than_its_stock(specific_energy: EnergyPerArea, stock_energy: EnergyPerArea) -> Flag:
        return specific_energy < stock_energy / 10


# One cut


@cutter.result("A", GEOMETRY)
def cut_area(fill: Fraction, cut_length: Length, thickness: Length) -> Area:
    """Solid section of one cut"""
    return fill * cut_length * thickness


@cutter.result("E", DEFINITION, when=BY_AREA)
def cut_energy(specific_energy: EnergyPerArea, cut_area: Area) -> Energy:
    """Energy of one cut"""
    return specific_energy * cut_area


@cutter.result(source=PUNCHING, name="cut_energy")
def punching_energy(penetration: Fraction, shear_strength: Stress, cut_area: Area, thickness: Length) -> Energy:
    return penetration * shear_strength * cut_area * thickness


@cutter.result("F", "a slanted knife spreads the same work over a longer way", when=given("knife_angle"))
def force(shear_strength: Stress, cut_area: Area, cut_energy: Energy, cut_length: Length, knife_angle: Angle) -> Force:
    """Peak force on one knife"""
    return minimum(shear_strength * cut_area, cut_energy / (cut_length * tan(knife_angle)))


@cutter.result(source=PUNCHING, name="force")
def square_force(shear_strength: Stress, cut_area: Area) -> Force:
    return shear_strength * cut_area


@cutter.result("k_c", "cuts overlap where one lasts longer than the way to the next")
def cuts_at_once(knives_in_cut: Count, mean_torque: Torque, force: Force, radius: Length) -> Count:
    """Cuts that are under way at once"""
    return maximum(knives_in_cut, round_up(mean_torque / (force * radius)))


with cutter.only_when(given("fixed_knives")):

    @cutter.result(method="as many as meet a fixed knife together, if both kinds are evenly spaced")
    def meeting_knives(knives: Count, fixed_knives: Count) -> list[Count]:
        return [1.0 * gcd(nan_to_num(knives).astype(int), nan_to_num(fixed_knives).astype(int))]

    cutter.test_default("knives_in_cut", "meeting_knives")


@cutter.result("F_c", STATICS, hidden=True)
def cutting_force(cuts_at_once: Count, force: Force) -> Force:
    """Force of the knives that cut together"""
    return cuts_at_once * force


# The drive


@cutter.result("T_p", STATICS)
def peak_torque(cuts_at_once: Count, force: Force, radius: Length) -> Torque:
    """Peak torque"""
    return cuts_at_once * force * radius


@cutter.result("T_m", DEFINITION)
def mean_torque(knives: Count, fixed_knives: Count, cut_energy: Energy) -> Torque:
    """Mean torque over a turn"""
    return knives * fixed_knives * cut_energy / (2 * pi)


@cutter.result("I_req", "derived from the energy that the rotor gives up as it slows")
def required_inertia(
    knives_in_cut: Count, cut_energy: Energy, speed_fluctuation: Fraction, input_speed: RotationalSpeed
) -> Inertia:
    """Inertia needed to carry the rotor through a cut"""
    return knives_in_cut * cut_energy / (speed_fluctuation * (2 * pi * input_speed) ** 2)


@cutter.result("T_c", "the mean torque if its inertia carries it through a cut, and otherwise the peak", hidden=True)
def cutting_torque(inertia: Inertia, required_inertia: Inertia, mean_torque: Torque, peak_torque: Torque) -> Torque:
    """Torque that the cuts need from the drive"""
    return where(inertia >= required_inertia, mean_torque, peak_torque)


@cutter.result("P", DEFINITION)
def power(cutting_torque: Torque, input_speed: RotationalSpeed, idle_power: Power) -> Power:
    """Power that it needs"""
    return 2 * pi * input_speed * cutting_torque + idle_power


@cutter.result("T", DEFINITION)
def torque(power: Power, input_speed: RotationalSpeed) -> Torque:
    """Torque that it needs"""
    return power / (2 * pi * input_speed)


cutter.take("input_demand", Power, "power", "P_L1", "Power that it needs", hidden=True)


@cutter.result("P_m1", DEFINITION, hidden=True)
def input_mean_demand(mean_torque: Torque, input_speed: RotationalSpeed, idle_power: Power) -> Power:
    """Mean power that it needs"""
    return 2 * pi * input_speed * mean_torque + idle_power


@cutter.result("ΔP_1", DEFINITION, hidden=True)
def input_surge(peak_torque: Torque, mean_torque: Torque, input_speed: RotationalSpeed) -> Power:
    """Power by which the cuts and strokes exceed their mean"""
    return 2 * pi * input_speed * (peak_torque - mean_torque)


@cutter.result("ΔE_1", "the whole of a cut, unless its own inertia carries it", when=AFTER_FLYWHEEL, hidden=True)
def input_swing(inertia: Inertia, required_inertia: Inertia, knives_in_cut: Count, cut_energy: Energy) -> Energy:
    """Fluctuation of energy at its input"""
    return where(inertia >= required_inertia, 0, knives_in_cut * cut_energy)


@cutter.rule(
    Effect.WARN,
    "inertia",
    "is less than the {required_inertia} that would carry the rotor through a cut, "
    "so the drive must give the peak torque of {peak_torque}",
    when=negated(AFTER_FLYWHEEL),
)
def fast_but_light(inertia: Inertia, required_inertia: Inertia, input_speed: RotationalSpeed) -> Flag:
    return (inertia < required_inertia) & (input_speed > FAST)


# The limit is a disc of twice the cutting radius. Our own judgement, unconfirmed.
@cutter.rule(
    Effect.INCOMPLETE,
    "inertia",
    "is too large for its `rotor_mass`, which could not carry it through a cut; correct one of them",
    when=both(given("inertia"), given("rotor_mass"), negated(offers("inertia", "total_mass"))),
)
def more_than_its_mass(inertia: Inertia, required_inertia: Inertia, rotor_mass: Mass, radius: Length) -> Flag:
    return (inertia >= required_inertia) & (2 * rotor_mass * radius**2 < required_inertia)


@cutter.rule(
    Effect.INCOMPLETE,
    "inertia",
    "is too large for the `weight` on its shaft, which could not carry it through a cut; correct one of them",
    when=both(given("inertia"), ALL_SEATS_WEIGHED, negated(WEIGHED)),
)
def more_than_its_weight(inertia: Inertia, required_inertia: Inertia, seated_mass: Mass, radius: Length) -> Flag:
    return more_than_its_mass(inertia, required_inertia, seated_mass, radius)


@cutter.result("T_d", "its shaft and hub take the peak, whatever the drive sees")
def design_torque(service_factor: Number, input_torque: Torque, peak_torque: Torque) -> Torque:
    """Design torque"""
    return service_factor * maximum(input_torque, peak_torque)


_knives = add_design_force(cutter, "cutting_force", "F_d", "Design force of the knives")
_spin = add_design_force(cutter, "spinning_force", "F_ud", "Design force of the unbalance", hidden=True)
add_load_mount(cutter, [Pull(_knives, intermittent=True), Rotating(_spin)])


@cutter.result("D", GEOMETRY, hidden=True)
def cutting_circle(radius: Length) -> Length:
    """Diameter at that radius"""
    return 2 * radius


add_outline(cutter, "cutting_circle")

with cutter.only_when(both(MOUNTED, negated(WEIGHED))):

    @cutter.result("W", f"a steel disc that is 10 mm thick; {UNCONFIRMED}", hidden=True)
    def disc_weight(radius: Length) -> Force:
        """Weight that the rotor may have"""
        return STEEL * G * pi * radius**2 * DISC_THICKNESS


cutter.mount("", cutter.mounts[""]._replace(disc_weight="disc_weight"))
cutter.frame_load("", FrameLoad(_knives, reach="cut_length", rotating=_spin))

# The output

cutter.input("feed_speed", LinearSpeed, "v_f", "Speed at which the material is fed", optional=True, likely=(1e-4, 10))
cutter.input("piece_length", Length, "l_p", "Length of a cut piece", optional=True, likely=(0.1 * MM, 1.0))
cutter.input("density", Density, "ρ", "Density of the solid material", optional=True, likely=(30, 12000))
add_mass_rate(cutter)
cutter.excludes("feed_speed", "piece_length")
cutter.ban(
    both(given("mass_rate"), given("density"), FED),
    "has a `mass_rate`, and a feed that gives one; keep one",
    at="mass_rate",
)


@cutter.result(source=GEOMETRY, when=absent("piece_length"))
def piece_length(feed_speed: LinearSpeed, knives: Count, input_speed: RotationalSpeed) -> Length:
    return feed_speed / (knives * input_speed)


@cutter.result(source=GEOMETRY, when=given("piece_length"))
def feed_speed(piece_length: Length, knives: Count, input_speed: RotationalSpeed) -> LinearSpeed:
    return piece_length * knives * input_speed


@cutter.result(source="every knife takes a full cut", name="feed_speed", when=given("mass_rate"))
def feed_for_output(mass_rate: MassFlow, density: Density, cut_area: Area) -> LinearSpeed:
    return mass_rate / (density * cut_area)


@cutter.result(source="every knife takes a full cut")
def mass_rate(density: Density, cut_area: Area, feed_speed: LinearSpeed) -> MassFlow:
    return density * cut_area * feed_speed


cutter.headline("force", "peak_torque", "power", "mass_rate")
cutter.specified_by("radius", "knives", "cut_length")
cutter.report.sketch = Rotor("radius", "knives", "input_speed", "force")
