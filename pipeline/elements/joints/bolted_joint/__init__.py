"""Bolts in tension and shear, tightened or not, alone or in a pattern."""

from numpy import hypot, pi, sqrt

from pipeline.core.conditions import absent, always, both, either, given, negated
from pipeline.core.declarations import AT_LEAST_ONE, NOT_NEGATIVE, Effect, Stricter
from pipeline.core.element import ElementType
from pipeline.core.kinds import Area, Count, Flag, Force, Length, Number, Stress, Torque
from pipeline.core.terms import exceeds
from pipeline.elements.citations import DISTORTION, STATICS, TEXTBOOK, UNCONFIRMED
from pipeline.elements.joints._pattern import CIRCLE, LIKELY_STRESS, add_pattern
from pipeline.elements.joints._plate import add_plate
from pipeline.elements.joints.bolted_joint.ends import add_ends
from pipeline.elements.joints.bolted_joint.limits import GRADED_FACTOR, GRADES, add_limits
from pipeline.elements.joints.bolted_joint.marking import add_marked_inputs, read_grade
from pipeline.elements.joints.bolted_joint.preload import PRELOADED, add_preload
from pipeline.elements.joints.bolted_joint.pull_through import add_pull_through
from pipeline.elements.joints.bolted_joint.stack import add_stack
from pipeline.elements.joints.bolted_joint.strap import SHEARED, add_strap
from pipeline.elements.joints.bolted_joint.thread import add_thread
from pipeline.elements.materials import add_material, doubt_stated_property
from pipeline.elements.named_force import rotates
from pipeline.elements.part_loads import ALSO_SHEARS, SHEAR_ROTATES, add_couple, add_force
from pipeline.mechanics.joint_group import Pattern, tipping_share

PULLED = either(given("tension", "moment"), PRELOADED)
LOADED = either(PULLED, SHEARED)


bolt = bolted_joint = ElementType("bolted_joint", "Bolts in tension and shear")
add_thread(bolt)
add_force(bolt, "tension", "F_t", "Tension on the whole joint", zero_when=LOADED)
add_pattern(bolt, "bolts", loaded=LOADED)
add_couple(bolt, "moment", "M", "Moment that tips the joint about its top or bottom edge")
bolt.input(
    "heel_distance",
    Length,
    "l_0",
    "Distance from the edge that it tips about to the nearest bolts, or to their circle",
    default=0,
    source="the worst case",
    bounds=NOT_NEGATIVE,
)
bolt.choice("grade", GRADES, "Property class, such as 8.8", optional=True, marking=read_grade)
add_marked_inputs(bolt)
add_material(bolt, doc="Material, of a bolt with no grade")
bolt.excludes("grade", "material")
bolt.take("tensile_strength", Stress, "grade.tensile_strength", "σ_B", "Tensile strength")
bolt.take("tensile_strength", Stress, "material.tensile_strength")
bolt.take("yield_strength", Stress, "material.yield_strength", "σ_y", "Yield strength", hidden=True)
bolt.take("proof_strength", Stress, "grade.proof_strength", "σ_p", "Proof strength")
bolt.take("largest_diameter", Length, "grade.largest_diameter", hidden=True)
bolt.input(
    "design_factor",
    Number,
    "V",
    "Tensile strength divided by the allowable stress",
    default=6,
    source=TEXTBOOK,
    bounds=AT_LEAST_ONE,
    likely=(1.2, 15),
    stricter=Stricter.HIGHER,
)
bolt.input(
    "allowable_tension",
    Stress,
    "σ_a",
    "Allowable tensile stress",
    optional=True,
    likely=LIKELY_STRESS,
    stricter=Stricter.LOWER,
)
bolt.input(
    "allowable_shear",
    Stress,
    "τ_a",
    "Allowable shear stress",
    optional=True,
    likely=LIKELY_STRESS,
    stricter=Stricter.LOWER,
)
bolt.input("hole_diameter", Length, "d_h", "Diameter of the holes", optional=True)
bolt.margin()


@bolt.result(source=f"for a bolt of a known grade; {UNCONFIRMED}", assumed=True, when=given("grade"))
def design_factor() -> Number:
    return GRADED_FACTOR


@bolt.result(
    source=f"a clearance hole; {UNCONFIRMED}", assumed=True, when=given("face_diameter", "edge_distance", "plate_width")
)
def hole_diameter(diameter: Length) -> Length:
    return 1.1 * diameter


@bolt.result(source=UNCONFIRMED, assumed=True, when=given("material"))
def proof_strength(yield_strength: Stress) -> Stress:
    return 0.85 * yield_strength


doc = "Allowable tensile stress with no preload"
bolt.take("fastener_tension", Stress, "allowable_tension", "σ_w", doc, when=given("allowable_tension"), hidden=True)


@bolt.result(source=TEXTBOOK)
def fastener_tension(tensile_strength: Stress, design_factor: Number) -> Stress:
    return tensile_strength / design_factor


# A known preload is meant to use most of the bolt's strength.
bolt.take("allowable_tension", Stress, "proof_strength", when=PRELOADED)


@bolt.result(source=TEXTBOOK)
def allowable_tension(tensile_strength: Stress, design_factor: Number) -> Stress:
    return tensile_strength / design_factor


@bolt.result(source=DISTORTION)
def allowable_shear(fastener_tension: Stress) -> Stress:
    return fastener_tension / sqrt(3)


@bolt.rule(
    Effect.WARN,
    "design_factor",
    "does not apply to the tension of a preloaded bolt; state `allowable_tension` or `min_safety_factor` for that",
    when=both(PRELOADED, given("design_factor"), absent("allowable_tension", "min_safety_factor")),
)
def factor_left_out() -> Flag:
    return True


@bolt.result("F_e", STATICS, when=absent("moment"))
def tension_each(tension: Force, bolts: Count) -> Force:
    """Tension on the most loaded bolt"""
    return tension / bolts


@bolt.result(source=STATICS, name="tension_each", when=CIRCLE)
def tipped_circle(
    tension: Force, bolts: Count, moment: Torque, circle_diameter: Length, heel_distance: Length
) -> Force:
    centre = circle_diameter / 2 + heel_distance
    return (tension + moment * (circle_diameter + heel_distance) / (centre**2 + circle_diameter**2 / 8)) / bolts


@bolt.result(
    source=STATICS,
    name="tension_each",
    method="an equal share of the tension, plus a share of the moment in proportion to the distance from the edge",
)
def tipped_pattern(layout: Pattern, tension: Force, moment: Torque, heel_distance: Length) -> Force:
    return tension / layout.amount + tipping_share(layout, moment, heel_distance)


@bolt.rule(Effect.REFUSE, "moment", "bolts in one row need a `heel_distance` to hold a moment")
def tips_freely(layout: Pattern, moment: Torque, heel_distance: Length) -> Flag:
    return (layout.y_squares < 1e-18) & (heel_distance == 0) & (moment > 0)


@bolt.rule(
    Effect.WARN,
    "torque",
    "{torque} twists the whole joint, which needs a `pattern`; the spanner's torque is `tightening_torque`",
    when=absent("pattern", "rows", "columns", "circle_diameter"),
)
def meant_for_the_spanner(torque: Torque) -> Flag:
    return torque > 0


add_preload(bolt)


@bolt.result("σ", STATICS, name="tensile_stress", when=PRELOADED)
def preloaded_stress(bolt_force: Force, stress_area: Area) -> Stress:
    """Tensile stress"""
    return bolt_force / stress_area


@bolt.result(source=TEXTBOOK)
def tensile_stress(bolt_force: Force, minor_area: Area) -> Stress:
    return bolt_force / minor_area


@bolt.result("τ", STATICS)
def shear_stress(shear_each: Force, shear_planes: Count, minor_area: Area) -> Stress:
    """Shear stress, with the thread in the shear plane"""
    return shear_each / (shear_planes * minor_area)


@bolt.result("σ_e", DISTORTION, when=both(PULLED, SHEARED))
def equivalent_stress(
    tensile_stress: Stress, shear_stress: Stress, allowable_tension: Stress, allowable_shear: Stress
) -> Stress:
    """Tension and shear together, as a tensile stress"""
    return hypot(tensile_stress, shear_stress * allowable_tension / allowable_shear)


@bolt.result("d_1req", TEXTBOOK, when=both(negated(SHEARED), negated(PRELOADED)))
def required_minor_diameter(min_safety_factor: Number, bolt_force: Force, allowable_tension: Stress) -> Length:
    """Minor diameter required"""
    return sqrt(4 * min_safety_factor * bolt_force / (pi * allowable_tension))


@bolt.result(source=STATICS, name="required_minor_diameter", when=negated(PULLED))
def for_shear(min_safety_factor: Number, shear_each: Force, shear_planes: Count, allowable_shear: Stress) -> Length:
    return sqrt(4 * min_safety_factor * shear_each / (pi * shear_planes * allowable_shear))


@bolt.result(source=STATICS, name="required_minor_diameter", when=SHEARED)
def for_both(
    min_safety_factor: Number, minor_diameter: Length, equivalent_stress: Stress, allowable_tension: Stress
) -> Length:
    return minor_diameter * sqrt(min_safety_factor * equivalent_stress / allowable_tension)


@bolt.result(source=STATICS, name="required_minor_diameter")
def for_preload(
    min_safety_factor: Number, minor_diameter: Length, tensile_stress: Stress, allowable_tension: Stress
) -> Length:
    return minor_diameter * sqrt(min_safety_factor * tensile_stress / allowable_tension)


@bolt.rule(Effect.NOTE, "tension", "the preload alone, {preload}, leaves too little of the bolt's strength")
def overtightened(preload: Force, min_safety_factor: Number, allowable_tension: Stress, stress_area: Area) -> Flag:
    return min_safety_factor * preload > allowable_tension * stress_area


LARGER = ("needs a minor diameter of {required_minor_diameter}, or more bolts", "{required_thread} is enough")
for _name, _doc, _demand, _capacity, _when in (
    ("tension", "Does not break in tension", "tensile_stress", "allowable_tension", always),
    ("shear", "Does not shear", "shear_stress", "allowable_shear", always),
    ("combined", "Holds tension and shear together", "equivalent_stress", "allowable_tension", both(PULLED, SHEARED)),
):
    _advice = [f"its stress is {{{_demand}}}", *LARGER]
    bolt.check(
        _name, _doc, demand=_demand, capacity=_capacity, advice=_advice, change="thread", strength=True, when=_when
    )

    @bolt.rule(Effect.BLOCK, _name, "the grade's strength is known only up to a diameter of {largest_diameter}")
    def beyond_its_grade(diameter: Length, largest_diameter: Length) -> Flag:
        return exceeds(diameter, largest_diameter)


with bolt.only_when(both(rotates("tension"), negated(SHEAR_ROTATES))):

    @bolt.result(method="a quarter of a turn later")
    def sideways_shears(shear: Force, tension_rotating: Force) -> list[Force]:
        return [shear + tension_rotating]

    bolt.test_default("tension", "sideways_shears", replaces="shear", message=ALSO_SHEARS, stated=True)

add_ends(bolt, pulled=PULLED)
add_plate(bolt, checked=either(given("plate_thickness"), SHEARED))
add_strap(bolt)
add_pull_through(bolt)
add_stack(bolt)
add_limits(bolt)
for _part, _material in (("bolt", "material"), ("plate", "plate_material")):
    doubt_stated_property(bolt, f"{_part}_elastic_modulus", "elastic_modulus", _material)

bolt.specified_by(
    "thread",
    "bolts",
    "shear_planes",
    "eccentricity",
    "rows",
    "row_spacing",
    "columns",
    "column_spacing",
    "circle_diameter",
    "heel_distance",
    "grade",
    "material",
    "hole_diameter",
    "length",
    "grip",
    "nut_height",
    "nut_material",
    "head_height",
    "face_diameter",
    "plate_width",
    "plate_thickness",
    "edge_distance",
    "plate_material",
)
