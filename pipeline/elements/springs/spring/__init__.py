"""A helical spring of round wire, in compression or extension."""

from numpy import exp, maximum, minimum, nan, pi, where

from pipeline.core.conditions import absent, both, given
from pipeline.core.declarations import NOT_NEGATIVE, Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Force, Length, Number, Stiffness, Stress, Torque, Value
from pipeline.core.si import MM, MPA
from pipeline.core.tables import table
from pipeline.core.terms import exceeds
from pipeline.elements.citations import DEFINITION, GEOMETRY, SADHU_SINGH, STATICS, TEXTBOOK
from pipeline.elements.springs.spring.hooks import add_hooks
from pipeline.elements.springs.spring.lengths import COMPRESSION, EXTENSION, add_lengths
from pipeline.elements.springs.spring.wire import KNOWN_STRENGTH, add_wire

DIAMETERS = table("spring_wire_diameters")
LIKELY_COIL = (MM, 1000 * MM)

spring = ElementType("spring", "Helical spring of round wire")
spring.choice(
    "kind",
    ("compression", "extension"),
    "Kind",
    default="compression",
    source="the usual kind",
    aliases={"tension": "extension", "tekan": "compression", "tarik": "extension"},
)
spring.input("wire_diameter", Length, "d", "Diameter of the wire", likely=(0.1 * MM, 80 * MM))
spring.sized("wire_diameter", DIAMETERS, "diameter")
spring.input("mean_diameter", Length, "D", "Mean diameter of the coils", optional=True, likely=LIKELY_COIL)
spring.input("outer_diameter", Length, "D_o", "Outer diameter of the coils", optional=True, likely=LIKELY_COIL)
spring.input("active_coils", Number, "n", "Active coils", optional=True, likely=(2, 300))
spring.input("force", Force, "F", "Greatest force", optional=True, bounds=NOT_NEGATIVE)
spring.input("deflection", Length, "f", "Deflection at the greatest force", optional=True, bounds=NOT_NEGATIVE)
doc = "Least force, for a spring that is loaded over and over"
spring.input("min_force", Force, "F_min", doc, optional=True, bounds=NOT_NEGATIVE)
doc = "Force at which the coils of an extension spring part"
spring.input("initial_tension", Force, "F_i", doc, default=0, source="none", assume=EXTENSION, bounds=NOT_NEGATIVE)
spring.one_of("mean_diameter", "outer_diameter")
spring.excludes("force", "deflection")
for _kind, _others in ((COMPRESSION, ("initial_tension", "hook_radius")), (EXTENSION, ("ends", "seating", "guided"))):
    for _name in _others:
        spring.ban(both(_kind, given(_name)), f"has `{_name}`, which is for the other `kind` of spring", at=_name)
add_wire(spring)
spring.margin()


@spring.result(source=GEOMETRY, when=given("outer_diameter"))
def mean_diameter(outer_diameter: Length, wire_diameter: Length) -> Length:
    return outer_diameter - wire_diameter


@spring.result(source=GEOMETRY, when=given("mean_diameter"))
def outer_diameter(mean_diameter: Length, wire_diameter: Length) -> Length:
    return mean_diameter + wire_diameter


@spring.result("C", DEFINITION)
def index(mean_diameter: Length, wire_diameter: Length) -> Number:
    """Spring index"""
    return mean_diameter / wire_diameter


@spring.rule(Effect.REFUSE, "wire_diameter", "a wire of {wire_diameter} is too thick for coils of {mean_diameter}")
def no_hole(index: Number) -> Flag:
    return index <= 1


# A rule of thumb, unconfirmed.
@spring.rule(Effect.WARN, "wire_diameter", "the spring index is {index}; under 4 it is hard to wind")
def tightly_wound(index: Number) -> Flag:
    return index < 4 - 1e-9


# A rule of thumb, unconfirmed.
@spring.rule(
    Effect.WARN, "wire_diameter", "the spring index is {index}; over 16 the spring is too flexible and tangles easily"
)
def loosely_wound(index: Number) -> Flag:
    return index > 16 + 1e-9


@spring.result("k", TEXTBOOK)
def rate(shear_modulus: Stress, wire_diameter: Length, mean_diameter: Length, active_coils: Number) -> Stiffness:
    """Rate"""
    return shear_modulus * wire_diameter**4 / (8 * mean_diameter**3 * active_coils)


@spring.result(source=DEFINITION, when=given("deflection"))
def force(initial_tension: Force, rate: Stiffness, deflection: Length) -> Force:
    return initial_tension + rate * deflection


@spring.result(source=TEXTBOOK, when=COMPRESSION)
def deflection(force: Force, rate: Stiffness) -> Length:
    return force / rate


@spring.result(source=DEFINITION, name="deflection")
def beyond_initial_tension(force: Force, initial_tension: Force, rate: Stiffness) -> Length:
    return maximum(force - initial_tension, 0) / rate


@spring.rule(Effect.WARN, "initial_tension", "{initial_tension} is more than the force, so the spring does not open")
def never_opens(initial_tension: Force, force: Force) -> Flag:
    return initial_tension > force


CLOSE_WOUND = both(EXTENSION, given("deflection"), absent("initial_tension", "coil_gap"))


# The usual stress of close winding is recalled from Shigley's chapter 10, unconfirmed.
@spring.result(method="that of a spring that is wound with its coils touching", when=CLOSE_WOUND)
def usual_tension(index: Number, wire_diameter: Length) -> list[Value]:
    return [231 * MPA * exp(-0.105 * index) * pi * wire_diameter**2 / (8 * index)]


spring.test_default("initial_tension", "usual_tension", when=CLOSE_WOUND)


@spring.result("T", STATICS, name="wire_torque", when=given("initial_tension"))
def wound_tight(force: Force, initial_tension: Force, mean_diameter: Length) -> Torque:
    """Torque on the wire"""
    return maximum(force, initial_tension) * mean_diameter / 2


@spring.result(source=TEXTBOOK)
def wire_torque(force: Force, mean_diameter: Length) -> Torque:
    return force * mean_diameter / 2


@spring.result("τ_0", TEXTBOOK)
def nominal_stress(wire_torque: Torque, wire_diameter: Length) -> Stress:
    """Shear stress from torsion alone"""
    return 16 * wire_torque / (pi * wire_diameter**3)


def wahl(index: Value) -> Value:
    return (4 * index - 1) / (4 * index - 4) + 0.615 / index


@spring.result("K", SADHU_SINGH)
def wahl_factor(index: Number) -> Number:
    """Wahl's factor, for curvature and direct shear"""
    return wahl(index)


@spring.result("τ", SADHU_SINGH)
def shear_stress(wahl_factor: Number, nominal_stress: Stress) -> Stress:
    """Shear stress"""
    return wahl_factor * nominal_stress


@spring.result(
    "d_req", STATICS, method="the wire that reaches the allowable stress at this mean diameter, by iteration"
)
def required_wire_diameter(
    min_safety_factor: Number,
    nominal_stress: Stress,
    allowable_shear: Stress,
    strength_exponent: Number,
    wire_diameter: Length,
    index: Number,
) -> Length:
    """Wire diameter required"""
    growth = 1.0
    for _ in range(12):
        overload = min_safety_factor * wahl(maximum(index / growth, 2)) * nominal_stress / allowable_shear
        growth = overload ** (1 / (3 - strength_exponent))
    # No wire is thick enough for coils this narrow.
    return where(index / growth < 2, nan, wire_diameter * growth)


@spring.result("d_std", method="the first size in table spring_wire_diameters that is enough", hidden=True)
def standard_wire_diameter(required_wire_diameter: Length) -> Length:
    """Next usual wire"""
    return DIAMETERS.first_from("diameter", "diameter", required_wire_diameter)


spring.check(
    "strength",
    "Does not deform permanently",
    demand="shear_stress",
    capacity="allowable_shear",
    advice=[
        "the stress in its wire reaches {shear_stress}",
        "it needs a wire of {required_wire_diameter}, or narrower coils",
        "the next usual size is {standard_wire_diameter}",
    ],
    change="wire_diameter",
    strength=True,
)
add_lengths(spring)
add_hooks(spring)


@spring.rule(Effect.REFUSE, "min_force", "{min_force} is more than the greatest force, {force}")
def least_above_greatest(min_force: Force, force: Force) -> Flag:
    return exceeds(min_force, force)


@spring.result("τ_f", f"Soderberg's line from an endurance of 0.22 σ_B and a yield of 0.45 σ_B; {SADHU_SINGH}")
def fatigue_stress(force: Force, min_force: Force, index: Number, wahl_factor: Number, wire_diameter: Length) -> Stress:
    """Steady stress that is as harmful as the cycle"""
    mean = (1 + 0.5 / index) * (force + min_force) / 2
    swing = wahl_factor * (force - min_force) / 2
    return (mean + (2 * 0.45 / 0.22 - 1) * swing) * 8 * index / (pi * wire_diameter**2)


@spring.result("τ_fa", SADHU_SINGH, when=both(given("min_force"), KNOWN_STRENGTH), hidden=True)
def fatigue_limit(allowable_shear: Stress, wire_strength: Stress) -> Stress:
    """Allowable stress, but no more than the yield of Soderberg's line"""
    return minimum(allowable_shear, 0.45 * wire_strength)


spring.take("fatigue_limit", Stress, "allowable_shear")
spring.check(
    "fatigue",
    "Does not crack under its repeated load",
    demand="fatigue_stress",
    capacity="fatigue_limit",
    advice=[
        "its cycle is as harmful as a steady {fatigue_stress}; use a thicker wire, and more coils for the same rate"
    ],
    change="wire_diameter",
    strength=True,
    when=given("min_force"),
)

spring.specified_by(
    "wire_diameter",
    "mean_diameter",
    "outer_diameter",
    "deflection",
    "material",
    "free_length",
    "coil_gap",
    "hook_radius",
)
