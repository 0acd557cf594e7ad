"""Solid rivets in shear, and the plate that they hold."""

from numpy import cos, minimum, pi, sqrt

from pipeline.core.conditions import absent, always, both, given, negated
from pipeline.core.declarations import AT_LEAST_ONE, Effect, Stricter
from pipeline.core.element import ElementType
from pipeline.core.kinds import Count, Flag, Force, Fraction, Length, Number, Stress, Torque
from pipeline.core.si import MM
from pipeline.core.tables import table
from pipeline.elements.allowables import in_shear, limit_allowable
from pipeline.elements.citations import DISTORTION, JINDAL, SADHU_SINGH, TEXTBOOK
from pipeline.elements.joints._pattern import CIRCLE, LIKELY_LENGTH, LIKELY_STRESS, TWISTED, add_pattern
from pipeline.elements.joints._plate import add_plate
from pipeline.elements.joints._rows import add_lines, add_rows
from pipeline.elements.joints._tearing import add_tearing
from pipeline.elements.materials import add_material, add_property
from pipeline.elements.strengths import bound_by_best_material

DIAMETERS = table("rivet_diameters")
MAY_BE_A_DISC = both(CIRCLE, given("torque"), given("edge_distance"), absent("shear", "plate_width"))

rivet = riveted_joint = ElementType("riveted_joint", "Solid rivets in shear")
rivet.input("diameter", Length, "d", "Diameter of a rivet", likely=(MM, 50 * MM))
add_pattern(rivet, "rivets", loaded=given("torque"))
add_material(rivet, doc="Material of the rivets")
add_property(rivet, "tensile_strength")
doc = "Tensile strength of the rivets divided by their allowable tensile stress"
rivet.input(
    "design_factor",
    Number,
    "V",
    doc,
    default=5,
    source=JINDAL,
    bounds=AT_LEAST_ONE,
    likely=(1.2, 15),
    stricter=Stricter.HIGHER,
)
rivet.input(
    "allowable_shear",
    Stress,
    "τ_a",
    "Allowable shear stress",
    optional=True,
    likely=LIKELY_STRESS,
    stricter=Stricter.LOWER,
)
doc = "Width of the plate; for a long seam, give the width that these rivets hold"
rivet.input("plate_width", Length, "b", doc, optional=True, likely=LIKELY_LENGTH)
rivet.input("rivets_across", Count, "n_a", "Most holes in one row across the plate", optional=True)
rivet.input("hole_diameter", Length, "d_h", "Diameter of the holes", optional=True)
rivet.take("hole_diameter", Length, "diameter")
rivet.margin()
bound_by_best_material(rivet, "tensile_strength")
limit_allowable(rivet, "allowable_shear", in_shear, when=given("allowable_shear", "design_factor"))


@rivet.result("σ_w", DISTORTION, name="fastener_tension", when=given("allowable_shear"), hidden=True)
def from_allowable_shear(allowable_shear: Stress) -> Stress:
    """Allowable tensile stress of the rivets"""
    return sqrt(3) * allowable_shear


@rivet.result(source=JINDAL)
def fastener_tension(tensile_strength: Stress, design_factor: Number) -> Stress:
    return tensile_strength / design_factor


@rivet.result(source=DISTORTION)
def allowable_shear(tensile_strength: Stress, design_factor: Number) -> Stress:
    return tensile_strength / (sqrt(3) * design_factor)


@rivet.result("τ", TEXTBOOK)
def shear_stress(shear_each: Force, shear_planes: Count, diameter: Length) -> Stress:
    """Shear stress"""
    return 4 * shear_each / (shear_planes * pi * diameter**2)


@rivet.result("d_req", TEXTBOOK)
def required_diameter(
    min_safety_factor: Number, shear_each: Force, shear_planes: Count, allowable_shear: Stress
) -> Length:
    """Diameter required"""
    return sqrt(4 * min_safety_factor * shear_each / (shear_planes * pi * allowable_shear))


@rivet.result("d_std", method="the first size in table rivet_diameters that is enough", hidden=True)
def standard_diameter(required_diameter: Length) -> Length:
    """Next standard diameter"""
    return DIAMETERS.first_from("diameter", "diameter", required_diameter)


rivet.check(
    "shear",
    "Does not shear",
    demand="shear_stress",
    capacity="allowable_shear",
    advice=["needs a diameter of {required_diameter}, or more rivets", "the next standard size is {standard_diameter}"],
    change="diameter",
    strength=True,
)
add_plate(rivet, checked=always)
add_lines(rivet, "hole_diameter")
add_rows(rivet, "rivets")
add_tearing(rivet, "rivets", essential=negated(MAY_BE_A_DISC))


@rivet.rule(
    Effect.INCOMPLETE,
    "plate_width",
    "is not stated, and the narrowest arm that holds these rivets would tear; state it, or the diameter of a disc",
    when=MAY_BE_A_DISC,
)
def narrow_arm_tears(
    rivets: Count,
    circle_diameter: Length,
    edge_distance: Length,
    hole_diameter: Length,
    total_torque: Torque,
    plate_thickness: Length,
    allowable_plate_tension: Stress,
    min_safety_factor: Number,
) -> Flag:
    width = circle_diameter * cos(pi / rivets) + 2 * edge_distance
    net = width - minimum(rivets - 1, 2) * hole_diameter
    return min_safety_factor * 6 * total_torque > allowable_plate_tension * width * net * plate_thickness


@rivet.result("F_τ", SADHU_SINGH, when=negated(TWISTED))
def shear_capacity(rivets: Count, shear_planes: Count, diameter: Length, allowable_shear: Stress) -> Force:
    """Load that the rivets may carry in shear"""
    return rivets * shear_planes * pi / 4 * diameter**2 * allowable_shear


@rivet.result("F_c", SADHU_SINGH, when=negated(TWISTED))
def crushing_capacity(rivets: Count, diameter: Length, plate_thickness: Length, allowable_crushing: Stress) -> Force:
    """Load that the holes may carry"""
    return rivets * diameter * plate_thickness * allowable_crushing


@rivet.result("F_t", SADHU_SINGH, when=negated(TWISTED))
def tearing_capacity(net_width: Length, plate_thickness: Length, allowable_plate_tension: Stress) -> Force:
    """Load that the plate may carry between the holes"""
    return net_width * plate_thickness * allowable_plate_tension


@rivet.result("η", SADHU_SINGH)
def efficiency(
    shear_capacity: Force,
    crushing_capacity: Force,
    tearing_capacity: Force,
    plate_width: Length,
    plate_thickness: Length,
    allowable_plate_tension: Stress,
) -> Fraction:
    """Joint efficiency: its strength divided by that of the whole plate"""
    weakest = minimum(minimum(shear_capacity, crushing_capacity), tearing_capacity)
    return weakest / (plate_width * plate_thickness * allowable_plate_tension)


rivet.specified_by(
    "diameter",
    "rivets",
    "shear_planes",
    "eccentricity",
    "rows",
    "row_spacing",
    "columns",
    "column_spacing",
    "circle_diameter",
    "material",
    "plate_width",
    "rivets_across",
    "hole_diameter",
    "plate_thickness",
    "edge_distance",
    "plate_material",
)
