"""What a file says about a belt conveyor, and what it carries."""

from numpy import pi

from pipeline.core.conditions import both, chosen, either, given, negated
from pipeline.core.declarations import ANY_SIGN, NOT_NEGATIVE, Bounds, Stricter
from pipeline.core.kinds import (
    Angle,
    Constant,
    Density,
    Force,
    Fraction,
    Length,
    LinearSpeed,
    Mass,
    MassFlow,
    MassPerLength,
    Number,
    RotationalSpeed,
)
from pipeline.core.si import DEG, MM
from pipeline.elements.citations import DEFINITION, GEOMETRY, UNCONFIRMED
from pipeline.elements.conveyors._incline import add_incline
from pipeline.elements.understated import try_usual_friction
from pipeline.elements.working_load import add_mass_rate, working_load

ISO = "ISO 5048, as quoted in the conveyance library"
MAKER = "Van der Graaf, Belt Pull Calculation"
SLIDER = either(chosen("bed", "slider"), given("bed_friction"))
ROLLERS = negated(SLIDER)
SAYS_ROLLERS = both(given("bed"), chosen("bed", "rollers"))
SKIRTED = given("skirt_length")
TENSIONED = given("slack_tension")
SPACED = given("idler_spacing")
ADDED_LENGTH = Constant(40, Length)
# No load stays on a smooth belt that is steeper. Our own judgement, unconfirmed.
STEEPEST_SMOOTH = 30 * DEG

belt = belt_conveyor = working_load("belt_conveyor", "Belt conveyor, on rollers or on a slider bed")
belt.instead |= dict.fromkeys(
    ("force", "pull", "beltpull", "effectivepull"),
    "if you know the pull, write a `load` with that `force` and the drum's `diameter`",
)
belt.input("drum_diameter", Length, "D", "Diameter of the driving drum", likely=(20 * MM, 2.0))
belt.input("tail_diameter", Length, "D_t", "Diameter of the tail drum", optional=True, likely=(15 * MM, 2.0))
add_incline(belt, ANY_SIGN)
add_mass_rate(belt)
belt.input("load_mass", Mass, "m", "Mass on the belt at once", optional=True, bounds=NOT_NEGATIVE, likely=(0.05, 2e5))
belt.one_of("mass_rate", "load_mass")
belt.input("belt_mass", MassPerLength, "q_B", "Mass of a metre of belt", likely=(0.03, 150))
belt.choice(
    "bed",
    ("rollers", "slider"),
    "What carries the belt",
    default="rollers",
    source="as no `bed_friction` is stated",
    assume=ROLLERS,
    aliases={"idlers": "rollers", "slider_bed": "slider", "plate": "slider"},
)
belt.input(
    "idler_mass",
    MassPerLength,
    "q_R",
    "Turning mass of the rollers in a metre, both runs together",
    optional=True,
    bounds=NOT_NEGATIVE,
    likely=(0.05, 200),
)
belt.input(
    "resistance",
    Number,
    "f",
    "Drag of the rollers, as a share of the weight on them",
    default=0.04,
    source=MAKER,
    likely=(0.01, 0.2),
)
belt.input(
    "bed_friction",
    Number,
    "μ_b",
    "Friction of the belt on a slider bed",
    default=0.3,
    source=f"a fabric back on steel or wood; {UNCONFIRMED}",
    likely=(0.05, 1.2),
)
# The value that is tried is our own judgement, unconfirmed.
belt.test_default("bed_friction", [0.6], when=SLIDER)
belt.ban(
    both(SAYS_ROLLERS, given("bed_friction")),
    "runs on rollers, so it has no `bed_friction`",
    at="bed_friction",
)
belt.ban(
    both(SLIDER, negated(SAYS_ROLLERS), given("resistance", "idler_mass", "idler_spacing")),
    "runs on a slider bed, so it has no `resistance`, `idler_mass` or `idler_spacing`",
    at="bed",
)
belt.input("idler_spacing", Length, "a", "Distance between the carrying rollers", optional=True, likely=(0.03, 4.0))
belt.input(
    "allowable_sag",
    Fraction,
    "h_a",
    "Sag between the rollers, as a share of the distance between them",
    default=0.02,
    source=ISO,
    likely=(0.003, 0.05),
    stricter=Stricter.LOWER,
)
belt.input("skirt_length", Length, "l_s", "Length of the skirt boards", optional=True, likely=(0.05, 200.0))
belt.input("skirt_gap", Length, "b_s", "Distance between the skirt boards", optional=True, likely=(0.03, 3.0))
belt.input(
    "skirt_friction", Number, "μ_s", "Friction of the material on them", default=0.7, source=ISO, likely=(0.1, 1.2)
)
belt.input("bulk_density", Density, "ρ", "Bulk density", optional=True, likely=(20, 5000))
for _name in ("skirt_gap", "bulk_density"):
    belt.needs(_name, SKIRTED, "to go with its `skirt_length`")
belt.input(
    "extra_resistance",
    Force,
    "F_x",
    "Drag of scrapers, of a hopper, and of bending the belt round the drums",
    default=0,
    source="none",
    bounds=NOT_NEGATIVE,
)
belt.input(
    "wrap_angle",
    Angle,
    "θ",
    "Wrap on the driving drum",
    default=180 * DEG,
    source="no snub roller",
    bounds=Bounds(0, 360 * DEG, low_allowed=False),
    likely=(90 * DEG, 270 * DEG),
)
belt.input(
    "friction",
    Number,
    "μ",
    "Friction of the belt on the driving drum",
    default=0.3,
    source="a bare, dry drum",
    likely=(0.05, 0.8),
)
# The value that is tried is our own judgement, unconfirmed.
belt.test_default("friction", [0.15])
try_usual_friction(belt, 0.5)
belt.input("slack_tension", Force, "T_2", "Tension of the slack run, as the take-up sets it", optional=True)
belt.input(
    "allowable_tension",
    Force,
    "T_a",
    "Tension that the belt's maker allows, over its whole width",
    optional=True,
    stricter=Stricter.LOWER,
)
belt.input(
    "max_slope",
    Angle,
    "δ_max",
    "Steepest slope at which the load stays on this belt",
    optional=True,
    bounds=Bounds(0, 90 * DEG, low_allowed=False),
    stricter=Stricter.LOWER,
)


@belt.bound("idler_mass")
def weightless_rollers() -> MassPerLength:
    return 0


@belt.result("v", GEOMETRY)
def belt_speed(drum_diameter: Length, input_speed: RotationalSpeed) -> LinearSpeed:
    """Belt speed"""
    return pi * drum_diameter * input_speed


@belt.result(source=DEFINITION, when=given("mass_rate"))
def load_mass(mass_rate: MassFlow, length: Length, belt_speed: LinearSpeed) -> Mass:
    return mass_rate * length / belt_speed


@belt.result(source=DEFINITION, when=given("load_mass"))
def mass_rate(load_mass: Mass, belt_speed: LinearSpeed, length: Length) -> MassFlow:
    return load_mass * belt_speed / length
