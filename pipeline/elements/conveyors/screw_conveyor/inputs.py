"""What a file says about a screw conveyor."""

from functools import reduce

from numpy import maximum, minimum, sin

from pipeline.core.conditions import absent, both, given, negated, never, some
from pipeline.core.declarations import AT_LEAST_ONE, NOT_NEGATIVE, UP_TO_ONE, Bounds, Effect, Stricter
from pipeline.core.kinds import Angle, Constant, Density, Flag, Force, Fraction, Length, Number, Power, RotationalSpeed
from pipeline.core.si import DEG, MM
from pipeline.core.tables import table
from pipeline.elements.citations import UNCONFIRMED
from pipeline.elements.conveyors._incline import add_incline
from pipeline.elements.seats import INCLINED, MOUNTED, UPRIGHT
from pipeline.elements.understated import try_half_the_listed, understates
from pipeline.elements.working_load import add_mass_rate, working_load

CEMA = "CEMA's method in SI, as quoted in conveyor-cema-calc and in the KWS guide"
STOCKS = table("conveyed_stocks")
SIZES = table("screw_conveyor_sizes")
LOW_FILL, MIDDLE_FILL, HIGH_FILL = 0.15, 0.30, 0.45
STEEPEST = Constant(20 * DEG, Angle)
HORSEPOWER = Constant(745.7, Power)
# A horsepower for a million feet times rpm.
EMPTY_DRAG = Constant(0.02336, Force)
# The gap in a tube that fits closely. Our own judgement, unconfirmed.
CLOSE_TUBE = 3 * MM
ON_A_VERTICAL_SHAFT = some("<element", UPRIGHT)
ON_AN_INCLINE = some("<element", INCLINED)
SPREAD = some("<element", given("to"))
BY_THE_CHART = absent("overload_factor")
UNWEIGHED = both(MOUNTED, absent("rotor_mass", "inertia"), negated(some("<element", given("weight"))))
THIN_FLIGHT = Constant(2 * MM, Length)

screw = screw_conveyor = working_load(
    "screw_conveyor",
    "Screw conveyor or auger, with a metered feed",
    stocks=STOCKS,
    unlisted="leave `stock` out, and state its `bulk_density` and `material_factor`",
)
screw.instead |= dict.fromkeys(
    ("pressure", "tekanan"),
    "a screw that presses is beyond this method; write it as a `load` with a measured `power`, "
    "and give its seat an `axial_force` of the pressure times the barrel's area",
)
screw.input("diameter", Length, "D", "Outside diameter of the flight", likely=(25 * MM, 1.0))
screw.input("pipe_diameter", Length, "d", "Diameter of the pipe or shaft inside it", optional=True, bounds=NOT_NEGATIVE)
screw.input("pitch", Length, "p", "Pitch", optional=True, likely=(10 * MM, 1.5))
add_incline(screw, NOT_NEGATIVE)
screw.input("fill", Fraction, "φ", "Share of the flight's area that is filled", optional=True, bounds=UP_TO_ONE)
add_mass_rate(screw)
screw.excludes("fill", "mass_rate")
screw.input(
    "max_fill",
    Fraction,
    "φ_max",
    "Fill that suits the material",
    default=MIDDLE_FILL,
    source="an average material",
    bounds=UP_TO_ONE,
    stricter=Stricter.LOWER,
)
screw.take("max_fill", Fraction, "stock.fill")
screw.take("max_fill", Fraction, "fill", when=given("fill"))
screw.test_default("max_fill", [LOW_FILL, HIGH_FILL], when=absent("stock", "fill"))
screw.flag("abrasive", "The material is abrasive, as salt or cement is", source="it is mild", assume=absent("stock"))
screw.input("bulk_density", Density, "ρ", "Bulk density", optional=True, likely=(20, 5000))
screw.take("bulk_density", Density, "stock.bulk_density")
try_half_the_listed(screw, "bulk_density", Density, "stock")
screw.needs("bulk_density", absent("stock"), "or a `stock`; weigh a known volume of the material")
screw.input("material_factor", Number, "F_m", "Material factor", optional=True, likely=(0.2, 5))
screw.take("material_factor", Number, "stock.material_factor")
screw.input(
    "bearing_factor",
    Number,
    "F_b",
    "Factor for the hanger bearings",
    default=1.7,
    source="bronze or wood",
    bounds=AT_LEAST_ONE,
    words={"ball": 1.0, "bronze": 1.7, "wood": 1.7, "plastic": 2.0, "hard_iron": 4.4},
)
screw.test_default("bearing_factor", [4.4])
doc = "Factor on the power, for a cut, folded or ribbon flight"
screw.input("flight_factor", Number, "F_f", doc, default=1, source="a plain flight", bounds=AT_LEAST_ONE)
screw.input("paddles", Number, "z", "Mixing paddles in each pitch", default=0, assume=never, bounds=Bounds(0, 4))
screw.input("overload_factor", Number, "F_o", "Overload factor", optional=True, bounds=AT_LEAST_ONE, likely=(1, 10))
doc = "Friction of the material on the flight"
screw.input("friction", Number, "μ", doc, default=0, source="none, which gives the most thrust", bounds=Bounds(0, 1))
screw.input("max_speed", RotationalSpeed, "n_max", "Highest speed", optional=True, stricter=Stricter.LOWER)
screw.input(
    "trough_clearance",
    Length,
    "c",
    "Gap between the flight and its trough or tube",
    default=12.7 * MM,
    source=f"an open trough; {UNCONFIRMED}",
    likely=(0.3 * MM, 50 * MM),
    stricter=Stricter.LOWER,
)


@screw.result(source="its shaft is vertical", when=ON_A_VERTICAL_SHAFT, assumed=True)
def lift(length: Length) -> Length:
    return length


with screw.only_when(ON_AN_INCLINE):
    screw.gather("inclines", "<element.incline")

    @screw.result("H_s", method="its length, times the sine of its shaft's incline", hidden=True)
    def rise(length: Length, inclines: list[Angle]) -> Length:
        """Height that its shaft rises"""
        return length * sin(reduce(maximum, inclines))

    @screw.result(
        source="its shaft slopes, and it is taken to carry uphill", name="lift", when=ON_AN_INCLINE, assumed=True
    )
    def lift_of_shaft(rise: Length) -> Length:
        return rise

    @screw.rule(Effect.INCOMPLETE, "lift", "is {lift}, but its shaft rises by {rise}", when=given("lift"))
    def below_its_shaft(lift: Length, rise: Length) -> Flag:
        return understates(lift, rise)


screw.check(
    "lift",
    "Lifts by its whole length, as its shaft is vertical",
    demand="length",
    capacity="lift",
    advice=["its shaft is vertical, so it lifts by {length}; leave `lift` out, or correct the shaft's `axis`"],
    change="lift",
    when=both(ON_A_VERTICAL_SHAFT, given("lift")),
    essential=never,
)


@screw.bound("material_factor")
def lightest_material() -> Number:
    return STOCKS.column("material_factor").min()


@screw.result(source="the standard pitch, which equals the diameter", assumed=True)
def pitch(diameter: Length) -> Length:
    return diameter


with screw.only_when(MOUNTED):
    screw.gather("enclosed_diameters", "<element.enclosed_diameter")

    @screw.result("d_s", method="the shaft's greatest diameter from the element's first seat to its last", hidden=True)
    def shaft_diameter(enclosed_diameters: list[Length], diameter: Length) -> Length:
        """Diameter of the shaft inside it"""
        # A shaft that is thicker than the flight fails its seat's check `hub`.
        return minimum(reduce(maximum, enclosed_diameters), 0.99 * diameter)

    @screw.rule(
        Effect.INCOMPLETE,
        "pipe_diameter",
        "is {pipe_diameter}, but the shaft inside the flight is {shaft_diameter}; correct one of them",
        when=given("pipe_diameter"),
    )
    def thinner_than_its_shaft(pipe_diameter: Length, shaft_diameter: Length) -> Flag:
        return understates(pipe_diameter, shaft_diameter)


@screw.result(source="the shaft under its flight", name="pipe_diameter", when=SPREAD, assumed=True)
def pipe_of_shaft(shaft_diameter: Length) -> Length:
    return shaft_diameter


# A seat at one place may be a stub in the end of the pipe.
@screw.result(
    source=f"a third of the diameter, or its shaft if that is thicker; {UNCONFIRMED}",
    name="pipe_diameter",
    when=MOUNTED,
    assumed=True,
)
def pipe_round_shaft(diameter: Length, shaft_diameter: Length) -> Length:
    return maximum(diameter / 3, shaft_diameter)


@screw.result(
    method="its shaft alone, and a pipe of half the diameter",
    name="other_pipes",
    when=both(MOUNTED, absent("pipe_diameter")),
)
def pipes_round_shaft(diameter: Length, shaft_diameter: Length) -> list[Length]:
    return [shaft_diameter, maximum(diameter / 2, shaft_diameter)]


@screw.result(source=f"a third of the diameter; {UNCONFIRMED}", assumed=True)
def pipe_diameter(diameter: Length) -> Length:
    return diameter / 3


@screw.result(method="no pipe, and one of half the diameter", when=absent("pipe_diameter"))
def other_pipes(diameter: Length) -> list[Length]:
    return [0 * diameter, diameter / 2]


@screw.result(method="half the diameter, and one and a half times it", when=absent("pitch"))
def other_pitches(diameter: Length) -> list[Length]:
    return [diameter / 2, 1.5 * diameter]


screw.test_default("pipe_diameter", "other_pipes", when=negated(SPREAD))
screw.test_default("pitch", "other_pitches")


@screw.rule(Effect.REFUSE, "pipe_diameter", "{pipe_diameter} leaves no flight inside a diameter of {diameter}")
def no_flight(pipe_diameter: Length, diameter: Length) -> Flag:
    return pipe_diameter >= diameter
