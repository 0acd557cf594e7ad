"""A pin through an eye, held in the cheeks of a fork or standing out of one cheek, as a crank's pin does."""

from numpy import cbrt, inf, maximum, minimum, pi, sqrt, where

from pipeline.core.conditions import absent, both, chosen, either, given, negated, offers, some
from pipeline.core.declarations import AT_LEAST_ONE, Bounds, Priority, Stricter
from pipeline.core.element import ElementType
from pipeline.core.kinds import Constant, Count, Force, Length, Number, Stress, Torque
from pipeline.core.si import MM, MPA
from pipeline.core.tables import table
from pipeline.elements.allowables import in_bearing, in_shear, in_tension, limit_allowable
from pipeline.elements.citations import DEFINITION, DISTORTION, STATICS, UNCONFIRMED, VIDOSIC
from pipeline.elements.machine_force import ON_A_CRANK, add_rod_force
from pipeline.elements.materials import add_material
from pipeline.elements.strengths import add_yield_strength

DIAMETERS = table("shaft_diameters")
BHANDARI = "Bhandari, Design of Machine Elements, example 4.5, as worked in the FOSSEE Textbook Companion"
HANDBOOK = "St37 parts under a repeated load; Autodesk Inventor's engineering handbook, clevis pins"
TURNING_PRESSURE, RESTING_PRESSURE = Constant(24 * MPA, Stress), Constant(65 * MPA, Stress)
ON_A_CRANKS_LOAD = offers("element.from", "rod_force")
CRANKED = either(ON_A_CRANK, ON_A_CRANKS_LOAD)
TURNS = either(chosen("turning", True), both(absent("turning"), CRANKED))
LIKELY_WIDTH = (0.5 * MM, 500 * MM)

pin = ElementType("pin", "Pin through an eye, in a fork or on a crank")
pin.input("diameter", Length, "d", "Diameter of the pin", likely=(MM, 300 * MM))
pin.sized("diameter", DIAMETERS)
add_rod_force(pin)
pin.input("eye_width", Length, "b", "Width of the eye along the pin", optional=True, likely=LIKELY_WIDTH)
pin.input("cheek_width", Length, "a", "Width of each cheek that holds it", optional=True, likely=LIKELY_WIDTH)
doc = "Number of side plates (cheeks) that hold it: 2 in a fork, 1 where it stands out of a crank"
pin.input("cheeks", Count, "m", doc, default=2, source="a fork", bounds=Bounds(1, 2))
pin.test_default("cheeks", [1.0], when=CRANKED)
pin.flag(
    "turning",
    "The eye turns on it under load, as it does on a crank",
    source="it stands still",
    assume=negated(CRANKED),
    looser=False,
)
add_material(pin, doc="Material of the pin")
add_yield_strength(pin)
pin.input(
    "design_factor",
    Number,
    "S_f",
    "Safety factor on the yield strength",
    default=2,
    source=VIDOSIC,
    bounds=AT_LEAST_ONE,
    likely=(1, 12),
    stricter=Stricter.HIGHER,
)
for _name, _symbol, _doc, _limit in (
    ("allowable_bending", "σ_a", "Allowable bending stress", in_tension),
    ("allowable_shear", "τ_a", "Allowable shear stress", in_shear),
    ("allowable_pressure", "p_a", "Allowable pressure in the eye", in_bearing),
    ("allowable_cheek_pressure", "p_ca", "Allowable pressure in a cheek", in_bearing),
):
    pin.input(_name, Stress, _symbol, _doc, optional=True, likely=(MPA, 1200 * MPA), stricter=Stricter.LOWER)
    limit_allowable(pin, _name, _limit)
pin.margin()

# A pin that turns under a crank's load is at the end of the rod, which leans.
with pin.only_when(both(ON_A_CRANKS_LOAD, TURNS)):
    pin.take("load_force", Force, "element.force", "F_L", "Design force", hidden=True)
    pin.take("stroke_force", Force, "element.from.design_force", "F_d", "Design force", hidden=True)
    _doc = "Design force along the rod, where it leans most"
    pin.take("rod_force", Force, "element.from.rod_force", "F_r", _doc, hidden=True)
    _NO_ROD = some("element.from", absent("rod_length"))
    pin.gather("short_rods", "element.from.short_rod_force", when=_NO_ROD)
    _message = "{checks} would fail with a short rod; state the crank's `rod_length`"
    pin.test_default("rod_force", "short_rods", when=_NO_ROD, message=_message)


@pin.result(
    source=STATICS,
    method="the load's part of the force along the rod",
    when=both(ON_A_CRANKS_LOAD, TURNS),
    priority=Priority.FIRST,
)
def element_force(load_force: Force, rod_force: Force, stroke_force: Force) -> Force:
    return load_force * rod_force / where(stroke_force > 0, stroke_force, 1)


@pin.result(source=f"for a load that comes and goes at every turn; {UNCONFIRMED}", assumed=True, when=CRANKED)
def design_factor() -> Number:
    return 3


@pin.result(source=DEFINITION)
def allowable_bending(yield_strength: Stress, design_factor: Number) -> Stress:
    return yield_strength / design_factor


@pin.result(source=DISTORTION)
def allowable_shear(allowable_bending: Stress) -> Stress:
    return allowable_bending / sqrt(3)


@pin.result("p_0", HANDBOOK, hidden=True, when=given("material", "yield_strength"))
def resting_pressure(yield_strength: Stress) -> Stress:
    """Allowable pressure where nothing slides"""
    return minimum(RESTING_PRESSURE, yield_strength / 2)


@pin.result(source=HANDBOOK, name="resting_pressure")
def of_steel() -> Stress:
    return RESTING_PRESSURE


@pin.result(source=HANDBOOK, assumed=True, when=TURNS)
def allowable_pressure(resting_pressure: Stress) -> Stress:
    return minimum(TURNING_PRESSURE, resting_pressure)


@pin.result(source=HANDBOOK, assumed=True, name="allowable_pressure")
def at_rest(resting_pressure: Stress) -> Stress:
    return resting_pressure


pin.take("allowable_cheek_pressure", Stress, "allowable_pressure", when=given("allowable_pressure"))
pin.result(source=HANDBOOK, assumed=True, name="allowable_cheek_pressure")(at_rest)
pin.test_default(
    "turning",
    [TURNING_PRESSURE],
    replaces="allowable_pressure",
    when=both(negated(CRANKED), absent("allowable_pressure")),
    message="is not stated, and {checks} would fail if the eye turns on the pin; state it",
)

with pin.only_when(both(ON_A_CRANK, given("turning"), negated(TURNS), absent("allowable_pressure"))):

    @pin.result(method="that of a turning eye, unless the pin can turn in a fork")
    def turning_pressures(allowable_pressure: Stress, cheeks: Count) -> list[Stress]:
        return [where(cheeks > 1, allowable_pressure, TURNING_PRESSURE)]

    _message = "the eye of a rod turns on its crank pin, and then {checks} would fail; leave this out"
    pin.test_default("turning", "turning_pressures", replaces="allowable_pressure", message=_message, stated=True)


def _unbounded() -> Length:
    return inf


def _no_arm(width: Length) -> Length:
    """Width that gives the force its arm"""
    return 0 * minimum(width, 1)


# A width that is not stated is at best endless for the pressure, and nothing for the bending.
for _name in ("eye_width", "cheek_width"):
    pin.bound(_name)(_unbounded)
    pin.result("l", name=f"{_name}_arm", method="none", when=absent(_name), hidden=True, arguments={"width": _name})(
        _no_arm
    )
    pin.take(f"{_name}_arm", Length, _name)


@pin.result("τ", STATICS)
def shear_stress(total_force: Force, cheeks: Count, diameter: Length) -> Stress:
    """Shear stress"""
    return 4 * total_force / (cheeks * pi * diameter**2)


@pin.result("M", f"in a fork, {BHANDARI}")
def moment(total_force: Force, cheeks: Count, eye_width_arm: Length, cheek_width_arm: Length) -> Torque:
    """Greatest bending moment"""
    return total_force / 2 * where(cheeks > 1, eye_width_arm / 4 + cheek_width_arm / 3, eye_width_arm)


@pin.result("σ_b", STATICS)
def bending_stress(moment: Torque, diameter: Length) -> Stress:
    """Bending stress"""
    return 32 * moment / (pi * diameter**3)


@pin.result("p_e", STATICS)
def eye_pressure(total_force: Force, diameter: Length, eye_width: Length) -> Stress:
    """Pressure in the eye"""
    return total_force / (diameter * eye_width)


@pin.result("p_c", f"{STATICS}; a single cheek also holds the moment, by a pressure that varies evenly along it")
def cheek_pressure(
    total_force: Force, cheeks: Count, diameter: Length, eye_width_arm: Length, cheek_width: Length
) -> Stress:
    """Pressure in a cheek"""
    return total_force / (diameter * cheek_width) * where(cheeks > 1, 0.5, 4 + 3 * eye_width_arm / cheek_width)


@pin.result("p", DEFINITION)
def pressure(
    eye_pressure: Stress, cheek_pressure: Stress, allowable_pressure: Stress, allowable_cheek_pressure: Stress
) -> Stress:
    """Pressure in the eye, or its equivalent for a cheek if that is worse"""
    return maximum(eye_pressure, cheek_pressure * allowable_pressure / allowable_cheek_pressure)


@pin.result("d_τ", STATICS, hidden=True)
def diameter_for_shear(
    min_safety_factor: Number, diameter: Length, shear_stress: Stress, allowable_shear: Stress
) -> Length:
    """Diameter required against shear"""
    return diameter * sqrt(min_safety_factor * shear_stress / allowable_shear)


@pin.result("d_req", STATICS)
def required_diameter(min_safety_factor: Number, moment: Torque, allowable_bending: Stress) -> Length:
    """Diameter required against bending"""
    return cbrt(32 * min_safety_factor * moment / (pi * allowable_bending))


@pin.result("d_p", STATICS, hidden=True)
def diameter_for_pressure(
    min_safety_factor: Number, diameter: Length, pressure: Stress, allowable_pressure: Stress
) -> Length:
    """Diameter required against the pressure"""
    return min_safety_factor * diameter * pressure / allowable_pressure


pin.check(
    "shear",
    "Does not shear",
    demand="shear_stress",
    capacity="allowable_shear",
    advice=["needs a diameter of {diameter_for_shear}"],
    change="diameter",
    strength=True,
)
pin.check(
    "bending",
    "Does not bend",
    demand="bending_stress",
    capacity="allowable_bending",
    advice=["needs a diameter of {required_diameter}, or a narrower eye"],
    change="diameter",
    strength=True,
)
pin.check(
    "pressure",
    "Does not crush or wear its holes",
    demand="pressure",
    capacity="allowable_pressure",
    advice=[
        "it presses on the eye with {eye_pressure} and on a cheek with {cheek_pressure}",
        "needs a diameter of {diameter_for_pressure}, or wider holes",
    ],
    change="diameter",
    strength=True,
)

pin.specified_by("diameter", "eye_width", "cheek_width", "material")
