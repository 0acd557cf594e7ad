"""A flat plate held all round its edge, under a pressure or a force at its middle."""

from numpy import any as any_of
from numpy import cbrt, log, maximum, minimum, pi, sqrt, where

from pipeline.core.conditions import Condition, absent, both, chosen, either, given, negated, never
from pipeline.core.declarations import NOT_NEGATIVE, Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Density, Flag, Force, Length, Number, Stress, Text, Torque, Value
from pipeline.core.si import GRAVITY, MM, POISSON
from pipeline.core.tables import table
from pipeline.core.terms import exceeds
from pipeline.elements.citations import DEFINITION, GEOMETRY
from pipeline.elements.frames._flexure import add_limits
from pipeline.elements.machine_force import add_machine_force, doubt_short_shares
from pipeline.elements.materials import add_property
from pipeline.elements.named_force import add_named_force

FACTORS = table("plate_factors")
ROARK = "Roark's Formulas for Stress and Strain, table 11.4 (table plate_factors)"
THIN_PLATE = "derived from Kirchhoff's theory of thin plates"
LIKELY_SIDE = (10 * MM, 3.0)
ROUND, PRESSED, FIXED = given("diameter"), given("pressure"), chosen("edges", "fixed")
OBLONG, PUNCHED = negated(ROUND), negated(PRESSED)
SELF_WEIGHT = chosen("self_weight", True)
# An unstated weight that adds less than this share is within the doubt of the plate's factors. Our own judgement,
# unconfirmed.
SLIGHT = 0.01

plate = ElementType("plate", "Flat plate held all round its edge, such as an anvil or a table top")
plate.input("length", Length, "a", "Length between its supports", optional=True, likely=LIKELY_SIDE)
plate.input("width", Length, "b", "Width between its supports", optional=True, likely=LIKELY_SIDE)
plate.input("diameter", Length, "D", "Diameter of a round plate's support", optional=True, likely=LIKELY_SIDE)
plate.input("thickness", Length, "t", "Thickness", likely=(0.3 * MM, 100 * MM))
plate.sized("thickness", [size * MM for size in (1, 1.2, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 40, 50)])
plate.choice(
    "edges",
    ("simple", "fixed"),
    "Resting on a support all round (simple), or clamped all round (fixed)",
    default="simple",
    source="it rests on a frame all round",
    aliases={"simply_supported": "simple", "clamped": "fixed"},
)
plate.input("pressure", Stress, "q", "Pressure on the whole plate", optional=True, bounds=NOT_NEGATIVE)
plate.input("force", Force, "F_0", "Force at the middle", default=0, assume=never, bounds=NOT_NEGATIVE)
add_named_force(plate, "force")
add_machine_force(plate)
doubt_short_shares(plate)
doc = "Diameter of the circle that the force is spread over"
plate.input("load_diameter", Length, "d_0", doc, default=0, source="a point, the worst case", bounds=NOT_NEGATIVE)
plate.flag("self_weight", "Counts the own weight of a level plate as a load", source="left out", looser=False)
plate.one_of("length", "diameter")
plate.excludes("diameter", "width")
plate.needs("width", given("length"), "to go with its `length`")
plate.ban(absent("pressure", "force", "element"), "needs a `pressure`, a `force` or an `element`")
plate.excludes("pressure", "force", "element", "load_diameter")
plate.take("span", Length, "diameter", "s", "Shortest span", when=ROUND)
add_limits(plate)
add_property(plate, "density", stated=True)


@plate.result(source=GEOMETRY)
def span(length: Length, width: Length) -> Length:
    return minimum(length, width)


@plate.result("λ", GEOMETRY, when=OBLONG)
def aspect(length: Length, width: Length) -> Number:
    """Ratio of the long side to the short side"""
    return maximum(length, width) / minimum(length, width)


@plate.rule(Effect.REFUSE, "load_diameter", "a load {load_diameter} across is wider than the plate, {span}")
def load_too_wide(load_diameter: Length, span: Length) -> Flag:
    return exceeds(load_diameter, span)


@plate.result("F", DEFINITION, when=PUNCHED)
def total_force(force: Force, pull: Force) -> Force:
    """Whole force"""
    return force + pull


@plate.result(source=DEFINITION, name="total_force", when=ROUND)
def force_on_disc(pressure: Stress, diameter: Length) -> Force:
    return pressure * pi * diameter**2 / 4


@plate.result(source=DEFINITION, name="total_force")
def force_on_rectangle(pressure: Stress, length: Length, width: Length) -> Force:
    return pressure * length * width


@plate.result(
    "r_0", f"Westergaard's radius, by which a small load spreads through the thickness; {ROARK}", when=PUNCHED
)
def load_radius(load_diameter: Length, thickness: Length) -> Length:
    """Equivalent radius of the load"""
    radius = load_diameter / 2
    return where(radius < thickness / 2, sqrt(1.6 * radius**2 + thickness**2) - 0.675 * thickness, radius)


@plate.result(source=GEOMETRY, name="load_radius", when=ROUND)
def whole_radius(diameter: Length) -> Length:
    return diameter / 2


@plate.result("ρ", GEOMETRY)
def load_ratio(load_radius: Length, span: Length) -> Number:
    """Size of the load divided by that of the plate"""
    return minimum(2 * load_radius / span, 1)


@plate.result("D_p", THIN_PLATE, when=ROUND)
def rigidity(elastic_modulus: Stress, thickness: Length) -> Torque:
    """Flexural rigidity"""
    return elastic_modulus * thickness**3 / (12 * (1 - POISSON**2))


def _read(name: str, symbol: str, doc: str, column: str, when: Condition) -> None:
    def factor(aspect: Number) -> Number:
        return FACTORS.interpolate(column, "aspect", aspect)

    factor.__doc__ = doc
    method = "interpolated in table plate_factors, whose last row is an endless plate"
    plate.result(symbol, ROARK, name=name, method=method, when=both(OBLONG, when))(factor)


for _edges in ("simple", "fixed"):
    for _load, _loaded in (("pressure", PRESSED), ("force", PUNCHED)):
        _when = both(chosen("edges", _edges), _loaded)
        _read("stress_factor", "β", "Factor for the stress", f"{_edges}_{_load}_stress", _when)
        _read("deflection_factor", "α", "Factor for the deflection", f"{_edges}_{_load}_deflection", _when)
_read("edge_factor", "β_2", "Factor for the stress at the edge", "fixed_force_edge_stress", both(FIXED, PUNCHED))


@plate.result("σ_b", ROARK, when=both(OBLONG, PRESSED))
def bending_stress(stress_factor: Number, pressure: Stress, span: Length, thickness: Length) -> Stress:
    """Greatest bending stress"""
    return stress_factor * pressure * span**2 / thickness**2


@plate.result(source=ROARK, name="bending_stress", when=both(OBLONG, negated(FIXED)))
def punched_stress(total_force: Force, thickness: Length, load_ratio: Number, stress_factor: Number) -> Stress:
    return 3 * total_force / (2 * pi * thickness**2) * ((1 + POISSON) * log(4 / (pi * load_ratio)) + stress_factor)


@plate.result(source=ROARK, name="bending_stress", when=OBLONG)
def clamped_punched_stress(
    total_force: Force, thickness: Length, load_ratio: Number, stress_factor: Number, edge_factor: Number
) -> Stress:
    at_edge = edge_factor * total_force / thickness**2
    return maximum(punched_stress(total_force, thickness, load_ratio, stress_factor), at_edge)


@plate.result(source=THIN_PLATE, name="bending_stress", when=FIXED)
def clamped_disc_stress(total_force: Force, thickness: Length, load_ratio: Number) -> Stress:
    at_centre = (1 + POISSON) * (load_ratio**2 / 4 - log(load_ratio))
    return 3 * total_force / (2 * pi * thickness**2) * maximum(at_centre, 1 - load_ratio**2 / 2)


@plate.result(source=THIN_PLATE, name="bending_stress")
def disc_stress(total_force: Force, thickness: Length, load_ratio: Number) -> Stress:
    at_centre = 1 - (1 + POISSON) * log(load_ratio) - (1 - POISSON) * load_ratio**2 / 4
    return 3 * total_force / (2 * pi * thickness**2) * at_centre


@plate.result("y_max", ROARK, when=both(OBLONG, PRESSED))
def max_deflection(
    deflection_factor: Number, pressure: Stress, span: Length, elastic_modulus: Stress, thickness: Length
) -> Length:
    """Deflection at the middle"""
    return deflection_factor * pressure * span**4 / (elastic_modulus * thickness**3)


@plate.result(source=ROARK, name="max_deflection", when=OBLONG)
def punched_deflection(
    deflection_factor: Number, total_force: Force, span: Length, elastic_modulus: Stress, thickness: Length
) -> Length:
    return deflection_factor * total_force * span**2 / (elastic_modulus * thickness**3)


@plate.result(source=THIN_PLATE, name="max_deflection", when=FIXED)
def clamped_disc_deflection(total_force: Force, diameter: Length, rigidity: Torque, load_ratio: Number) -> Length:
    return total_force * diameter**2 / (64 * pi * rigidity) * (1 + load_ratio**2 * (log(load_ratio) - 3 / 4))


@plate.result(source=THIN_PLATE, name="max_deflection")
def disc_deflection(total_force: Force, diameter: Length, rigidity: Torque, load_ratio: Number) -> Length:
    spread = load_ratio**2 * (log(load_ratio) - (7 + 3 * POISSON) / (4 * (1 + POISSON)))
    return total_force * diameter**2 / (64 * pi * rigidity) * ((3 + POISSON) / (1 + POISSON) + spread)


with plate.only_when(either(SELF_WEIGHT, absent("self_weight"))):
    _AS_A_PRESSURE = "as under a pressure of ρ·g·t"

    @plate.result("σ_w", THIN_PLATE, method=_AS_A_PRESSURE, when=ROUND, hidden=True)
    def weight_stress(density: Density, thickness: Length, diameter: Length, edges: Text) -> Stress:
        """Stress from its own weight"""
        weight = force_on_disc(density * GRAVITY * thickness, diameter)
        return (clamped_disc_stress if edges == "fixed" else disc_stress)(weight, thickness, 1.0)

    @plate.result(source=ROARK, method=_AS_A_PRESSURE, name="weight_stress")
    def oblong_weight_stress(density: Density, thickness: Length, span: Length, aspect: Number, edges: Text) -> Stress:
        factor = FACTORS.interpolate(f"{edges}_pressure_stress", "aspect", aspect)
        return bending_stress(factor, density * GRAVITY * thickness, span, thickness)

    @plate.result("y_w", THIN_PLATE, method=_AS_A_PRESSURE, when=ROUND, hidden=True)
    def weight_deflection(
        density: Density, thickness: Length, diameter: Length, rigidity: Torque, edges: Text
    ) -> Length:
        """Deflection from its own weight"""
        weight = force_on_disc(density * GRAVITY * thickness, diameter)
        return (clamped_disc_deflection if edges == "fixed" else disc_deflection)(weight, diameter, rigidity, 1.0)

    @plate.result(source=ROARK, method=_AS_A_PRESSURE, name="weight_deflection")
    def oblong_weight_deflection(
        density: Density, thickness: Length, span: Length, aspect: Number, elastic_modulus: Stress, edges: Text
    ) -> Length:
        factor = FACTORS.interpolate(f"{edges}_pressure_deflection", "aspect", aspect)
        return max_deflection(factor, density * GRAVITY * thickness, span, elastic_modulus, thickness)


@plate.result("σ", "an upper bound, as if both stresses peaked in one place", when=SELF_WEIGHT)
def total_stress(bending_stress: Stress, weight_stress: Stress) -> Stress:
    """Greatest stress, with its own weight"""
    return bending_stress + weight_stress


@plate.result("y", DEFINITION, when=SELF_WEIGHT)
def total_deflection(max_deflection: Length, weight_deflection: Length) -> Length:
    """Deflection at the middle, with its own weight"""
    return max_deflection + weight_deflection


def _with_weight(loaded: Value, weight: Value) -> list[Value]:
    matters = weight > SLIGHT * loaded
    return [loaded + weight * matters] if any_of(matters) else []


# The default limit on deflection only warns, so no weight can fail it.
UNWEIGHED, UNWEIGHED_SAG = absent("self_weight"), both(absent("self_weight"), given("allowable_deflection"))


@plate.result(method="with its own weight", when=UNWEIGHED)
def possible_stress(bending_stress: Stress, weight_stress: Stress) -> list[Stress]:
    return _with_weight(bending_stress, weight_stress)


@plate.result(method="with its own weight", when=UNWEIGHED_SAG)
def possible_deflection(max_deflection: Length, weight_deflection: Length) -> list[Length]:
    return _with_weight(max_deflection, weight_deflection)


_message = "is not stated, and {checks} would fail under the plate's own weight; state it"
plate.test_default("self_weight", "possible_stress", replaces="bending_stress", message=_message)
plate.test_default(
    "self_weight", "possible_deflection", replaces="max_deflection", when=UNWEIGHED_SAG, message=_message
)


def required_thickness(
    thickness: Length, min_safety_factor: Number, bending_stress: Stress, allowable_stress: Stress
) -> Length:
    """Thickness required for strength"""
    return thickness * sqrt(min_safety_factor * bending_stress / allowable_stress)


def stiff_thickness(thickness: Length, max_deflection: Length, allowable_deflection: Length) -> Length:
    """Thickness required for stiffness"""
    return thickness * cbrt(max_deflection / allowable_deflection)


for _check in ("strength", "deflection"):

    @plate.rule(
        Effect.BLOCK, _check, "it is thicker than a quarter of its span, where a plate's formulas are not valid"
    )
    def is_a_block(thickness: Length, span: Length) -> Flag:
        return thickness > span / 4


@plate.rule(Effect.NOTE, "deflection", "it sags more than half its thickness, so it is stiffer than these figures say")
def stretches(max_deflection: Length, thickness: Length) -> Flag:
    return max_deflection > thickness / 2


for _stress, _deflection, _when in (
    ("bending_stress", "max_deflection", negated(SELF_WEIGHT)),
    ("total_stress", "total_deflection", SELF_WEIGHT),
):
    plate.result("t_req", DEFINITION, when=_when, arguments={"bending_stress": _stress})(required_thickness)
    plate.result("t_y", DEFINITION, when=_when, hidden=True, arguments={"max_deflection": _deflection})(stiff_thickness)
    plate.check(
        "strength",
        "Strong enough in bending",
        demand=_stress,
        capacity="allowable_stress",
        advice=["needs a thickness of about {required_thickness}, or a shorter span"],
        change="thickness",
        strength=True,
        when=_when,
    )
    plate.check(
        "deflection",
        "Stiff enough in bending",
        demand=_deflection,
        capacity="allowable_deflection",
        advice=["needs a thickness of about {stiff_thickness}, or a shorter span"],
        change="thickness",
        firm=given("allowable_deflection"),
        when=_when,
    )

plate.specified_by("length", "width", "diameter", "thickness", "load_diameter", "material")
plate.report.choice = "a plate of {material}, {length} × {width} and {thickness} thick"
plate.report.labels["edges"] = "Edges"
