"""A butt, fillet or ring weld under a steady load."""

from numpy import minimum, searchsorted, sqrt

from pipeline.core.conditions import both, given, negated, never
from pipeline.core.declarations import AT_LEAST_ONE, Effect, Priority, Stricter
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Force, Length, Number, Stress, Torque
from pipeline.core.si import MM, MPA
from pipeline.core.tables import table
from pipeline.core.terms import exceeds, falls_short
from pipeline.elements.citations import STATICS, TEXTBOOK
from pipeline.elements.joints.weld.electrode import read_electrode
from pipeline.elements.joints.weld.limits import ELECTRODES, add_limits
from pipeline.elements.joints.weld.loads import BUTT, CODE, TURNED, add_loads, add_shape
from pipeline.elements.joints.weld.metals import BASE_CHECKED, add_metals
from pipeline.elements.joints.weld.open_section import add_open_section
from pipeline.elements.joints.weld.overload import add_overload_checks
from pipeline.elements.joints.weld.plate import add_plate
from pipeline.elements.joints.weld.strap import add_strap
from pipeline.elements.joints.weld.stress import add_stress
from pipeline.elements.named_force import rotates
from pipeline.elements.part_loads import ALSO_SHEARS, SHEAR_ROTATES
from pipeline.elements.seats import IN_A_TUBE

SIZES = table("weld_sizes")
FILLET = negated(BUTT)
TUBE_SEAM = both(BUTT, IN_A_TUBE)

weld = ElementType("weld", "Butt, fillet or ring weld")
weld.choice(
    "kind",
    ("butt", "fillet", "ring"),
    "Form of the joint; a ring is a fillet round a shaft or a tube",
    aliases={"lap": "fillet", "tumpul": "butt", "sudut": "fillet", "tumpang": "fillet", "circular": "ring"},
)
weld.input("size", Length, "s", "Leg of a fillet, or plate thickness of a butt weld", likely=(0.5 * MM, 60 * MM))
weld.sized("size", SIZES)
add_shape(weld)
add_loads(weld)
weld.choice("electrode", ELECTRODES, "Electrode, as E6013", optional=True, marking=read_electrode)
weld.take("tensile_strength", Stress, "electrode.tensile_strength", "σ_B", "Tensile strength of the weld metal")
doc = "Tensile strength of the weld metal divided by the allowable stress"
weld.input(
    "design_factor",
    Number,
    "V",
    doc,
    default=1 / 0.3,
    source=CODE,
    bounds=AT_LEAST_ONE,
    likely=(1.5, 15),
    stricter=Stricter.HIGHER,
)
doc = "Allowable stress on the throat"
weld.input("allowable_stress", Stress, "σ_a", doc, optional=True, likely=(5 * MPA, 400 * MPA), stricter=Stricter.LOWER)
add_metals(weld)
weld.input("plate_thickness", Length, "t", "Thickness of the thinner part", optional=True, likely=(MM / 2, 200 * MM))
weld.margin()
weld.take("shaft_bore", Length, "seat.bore", "d_i", "Bore of the shaft", when=TUBE_SEAM, hidden=True)


@weld.result("a", "no thicker than the wall of its shaft", name="throat", when=TUBE_SEAM)
def through_a_wall(size: Length, diameter: Length, shaft_bore: Length) -> Length:
    """Throat"""
    return minimum(size, (diameter - shaft_bore) / 2)


@weld.rule(Effect.WARN, "size", "the wall of its shaft is thinner, so only {throat} of {size} counts", when=TUBE_SEAM)
def thicker_than_wall(size: Length, throat: Length) -> Flag:
    return exceeds(size, throat)


weld.take("throat", Length, "size", when=BUTT)


@weld.result(source=TEXTBOOK)
def throat(size: Length) -> Length:
    return size / sqrt(2)


@weld.result(source=TEXTBOOK)
def allowable_stress(tensile_strength: Stress, design_factor: Number) -> Stress:
    return tensile_strength / design_factor


add_stress(weld)


@weld.result("s_req", STATICS)
def required_size(min_safety_factor: Number, size: Length, stress: Stress, allowable_stress: Stress) -> Length:
    """Size required"""
    return min_safety_factor * size * stress / allowable_stress


@weld.result("s_std", method="the first size in table weld_sizes that is enough", hidden=True, when=FILLET)
def standard_size(required_size: Length) -> Length:
    """Next usual size"""
    return SIZES.first_from("size", "size", required_size)


@weld.result("L_req", STATICS, when=both(negated(TURNED), negated(given("diameter"))))
def required_length(min_safety_factor: Number, length: Length, stress: Stress, allowable_stress: Stress) -> Length:
    """Length required"""
    return min_safety_factor * length * stress / allowable_stress


@weld.result("F_a", STATICS, when=both(given("force"), negated(given("torque", "moment", "tension", "shear"))))
def allowable_force(force: Force, stress: Stress, allowable_stress: Stress) -> Force:
    """Force that brings it to the allowable stress"""
    return force * allowable_stress / stress


weld.check(
    "strength",
    "Its throat holds",
    demand="stress",
    capacity="allowable_stress",
    advice=[
        "needs a size of {required_size}",
        "the next usual leg is {standard_size}",
        "at this size it needs a length of {required_length}",
    ],
    change="size",
    strength=True,
)


@weld.result("σ_ba", CODE, name="allowable_base_stress", when=BUTT)
def across_a_seam(yield_strength: Stress) -> Stress:
    """Stress on the throat that the base metal allows"""
    return 0.6 * yield_strength


@weld.result(source=f"shear of 0.4 σ_y on the leg; {CODE}")
def allowable_base_stress(yield_strength: Stress) -> Stress:
    return 0.4 * sqrt(2) * yield_strength


@weld.result("s_b", STATICS, hidden=True)
def size_for_base(min_safety_factor: Number, size: Length, stress: Stress, allowable_base_stress: Stress) -> Length:
    """Size required for the base metal"""
    return min_safety_factor * size * stress / allowable_base_stress


for _needed in (required_size, size_for_base):
    weld.result(source=STATICS, when=TUBE_SEAM, priority=Priority.FIRST, arguments={"size": "throat"})(_needed)

weld.check(
    "base_metal",
    "The metal beside the weld is strong enough",
    demand="stress",
    capacity="allowable_base_stress",
    advice=["needs a size of {size_for_base}; a stronger electrode does not help"],
    change="size",
    strength=True,
    when=BASE_CHECKED,
)
add_plate(weld)
add_strap(weld)
add_open_section(weld)
add_limits(weld)
add_overload_checks(weld)


@weld.rule(
    Effect.NOTE, "strength", "a turning shaft reverses this stress, and fatigue is not checked", when=given("seat")
)
def reversed_by_turning(shear: Force, moment: Torque) -> Flag:
    return (shear > 0) | (moment > 0)


# A fillet is as strong in shear as in tension, but a seam is not.
for _name in ("force", "tension"):
    with weld.only_when(both(BUTT, rotates(_name), negated(SHEAR_ROTATES))):

        @weld.rule(Effect.INCOMPLETE, _name, ALSO_SHEARS, arguments={"rotating": f"{_name}_rotating"})
        def shears_its_seam(
            rotating: Force,
            shear: Force,
            throat: Length,
            length: Length,
            allowable_stress: Stress,
            min_safety_factor: Number,
        ) -> Flag:
            return min_safety_factor * sqrt(3) * (shear + rotating) / (throat * length) > allowable_stress


@weld.rule(Effect.REFUSE, "size", "a butt weld cannot be thicker than its plate, {plate_thickness}", when=BUTT)
def thicker_than_plate(size: Length, plate_thickness: Length) -> Flag:
    return exceeds(size, plate_thickness)


@weld.rule(
    Effect.WARN,
    "size",
    "{size} is more than the thickness of the plate, {plate_thickness}, so the plate fails first",
    when=FILLET,
)
def larger_than_plate(size: Length, plate_thickness: Length) -> Flag:
    return exceeds(size, plate_thickness)


# A rule of thumb, unconfirmed.
@weld.rule(Effect.WARN, "size", "{size} is too large a leg for a weld only {length} long", when=FILLET)
def too_short(size: Length, length: Length) -> Flag:
    return falls_short(length, 4 * size)


@weld.result("s_min", method="table weld_sizes, and no more than the plate", hidden=True, when=given("plate_thickness"))
def least_size(plate_thickness: Length) -> Length:
    """Least usual leg"""
    thickest = SIZES.column("least_up_to")
    sizes, thickest = SIZES.column("size")[thickest > 0], thickest[thickest > 0]
    return minimum(sizes[searchsorted(thickest[:-1], plate_thickness * (1 - 1e-9))], plate_thickness)


@weld.result(method="the first size in table weld_sizes", name="least_size")
def least_of_all() -> Length:
    return SIZES.column("size")[0]


weld.check(
    "size",
    "Large enough to fuse without cracking",
    demand="least_size",
    capacity="size",
    advice=["the smallest usual leg is {least_size}, unless the `plate_thickness` is less"],
    change="size",
    firm=never,
    when=FILLET,
)

weld.specified_by(
    "kind",
    "size",
    "length",
    "diameter",
    "width",
    "depth",
    "eccentricity",
    "electrode",
    "material",
    "plate_width",
    "plate_thickness",
)
