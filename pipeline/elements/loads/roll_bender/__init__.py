"""Three equal rolls that bend a bar, a pipe or a plate. In a pyramid, the top one is midway between the others."""

from functools import reduce

from numpy import arcsin, float64, maximum, pi, sin, tan

from pipeline.core.conditions import absent, both, chosen, given, offers
from pipeline.core.declarations import AT_LEAST_ONE, NOT_NEGATIVE, Effect
from pipeline.core.kinds import (
    Angle,
    Count,
    Flag,
    Force,
    Length,
    LinearSpeed,
    Number,
    RotationalSpeed,
    SecondMoment,
    SectionModulus,
    Stress,
    Text,
    Torque,
)
from pipeline.core.mounts import FrameLoad, Mount, Pull
from pipeline.core.si import MM
from pipeline.core.sketches import Rolls
from pipeline.elements.citations import DEFINITION, GEOMETRY, STATICS, UNCONFIRMED
from pipeline.elements.hubs import add_outline
from pipeline.elements.loads.roll_bender.grip import LOWER_DRIVEN, TOP_DRIVEN, add_grip
from pipeline.elements.loads.roll_bender.pinch import UNPROVEN, add_pinch
from pipeline.elements.materials import add_material, add_property
from pipeline.elements.seats import MOUNTED
from pipeline.elements.section_input import OUTLINE, add_section_name, standing
from pipeline.elements.understated import understates
from pipeline.elements.working_load import add_demand, add_design_force, working_load
from pipeline.mechanics import plastic
from pipeline.mechanics.section import Section

PYRAMID = chosen("layout", "pyramid")

rolls = roll_bender = working_load("roll_bender", "Three rolls that bend a bar, a pipe or a plate")
roll_bender.instead["benddiameter"] = "state half of it as `bend_radius`"
rolls.choice(
    "layout",
    ("pyramid", "pinch"),
    "Where the top roll stands: midway between the lower rolls, or above one of them",
    default="pyramid",
    source="the usual one for pipes and bars",
    aliases={"initial pinch": "pinch", "slip roll": "pinch", "jepit": "pinch", "piramida": "pyramid"},
)
add_section_name(rolls, sized=False)
rolls.flag(
    "turned",
    "Its width stands upright, as a flat bar that is bent on edge",
    source="a flat bar lies flat, and any other section has its first size upright",
)
add_material(rolls, doc="Material of the workpiece")
add_property(rolls, "yield_strength", stated=True)
add_property(rolls, "tensile_strength")
add_property(rolls, "elastic_modulus")
rolls.needs("material", absent("yield_strength"), "or a `yield_strength`")
rolls.input("roll_diameter", Length, "D", "Diameter of the rolls, where they touch the work", likely=(15 * MM, 1.0))
rolls.input("roll_spacing", Length, "s", "Level distance between the centres of the lower rolls", likely=(30 * MM, 3.0))
rolls.input(
    "bend_radius", Length, "R", "Smallest radius in the rolls, to the middle of the work", likely=(20 * MM, 100.0)
)
rolls.input(
    "passes",
    Count,
    "z",
    "Number of equal passes that reach that radius",
    default=1,
    source="the worst case",
    likely=(1, 50),
)
rolls.choice(
    "driven_roll",
    ("top", "lower", "both"),
    "Which is driven: the top roll, the lower rolls of a pyramid or the lower pinch roll, or both pinch rolls",
    default="top",
    source="the one with the greater force",
)
rolls.input(
    "strength_factor",
    Number,
    "k",
    "Real stress in the bend, divided by the yield strength",
    default=1,
    source="the workpiece is no stronger than the minimum for its grade",
    bounds=AT_LEAST_ONE,
    likely=(1, 3),
)
rolls.input(
    "resistance",
    Number,
    "f",
    "Drag of a roll and its bearings, as a share of the force on it",
    default=0.1,
    source=f"a high figure, for plain bushes; {UNCONFIRMED}",
    bounds=NOT_NEGATIVE,
    likely=(0.002, 0.3),
)
rolls.input(
    "friction",
    Number,
    "μ",
    "Friction of the driven roll on the work",
    default=0.15,
    source="dry steel in table clutch_linings",
    likely=(0.03, 1),
)


with rolls.only_when(both(given("yield_strength"), offers("material", "yield_strength"))):
    _doc = "Yield strength of its grade"
    rolls.take("grade_strength", Stress, "material.yield_strength", "σ_y0", _doc, hidden=True)

    @rolls.rule(
        Effect.INCOMPLETE,
        "yield_strength",
        "{yield_strength} is less than the {grade_strength} of its `material`, so every force is too low; "
        "leave one of them out",
    )
    def softer_than_its_grade(yield_strength: Stress, grade_strength: Stress) -> Flag:
        return understates(yield_strength, grade_strength)


@rolls.result(method="the section that the name gives, the way that it stands")
def profile(section: Text, fillets: Flag, turned: Flag) -> Section:
    return standing(section, fillets, turned)


@rolls.result("h", GEOMETRY, method="the size that stands upright")
def height(profile: Section) -> Length:
    """Height of the section"""
    return profile.height


@rolls.result("I_x", GEOMETRY, method=OUTLINE, hidden=True)
def second_moment(profile: Section) -> SecondMoment:
    """Second moment about the level axis"""
    return profile.upright


@rolls.result("Z_p", GEOMETRY, method="the first moment of the area about the line that halves it")
def plastic_modulus(profile: Section) -> SectionModulus:
    """Plastic section modulus"""
    return plastic.plastic_modulus(profile)


@rolls.result("M_p", "derived from statics, with the whole section at its yield strength")
def plastic_moment(yield_strength: Stress, plastic_modulus: SectionModulus) -> Torque:
    """Plastic moment"""
    return yield_strength * plastic_modulus


@rolls.result(method="the tensile strength over the yield strength", when=offers("material", "tensile_strength"))
def hardened(tensile_strength: Stress, yield_strength: Stress) -> list[Number]:
    return [maximum(tensile_strength / yield_strength, 1)]


@rolls.result(source=UNCONFIRMED, method="as for mild steel", name="hardened")
def hardened_steel() -> list[Number]:
    return [float64(1.7)]


rolls.test_default("strength_factor", "hardened")


@rolls.result("M", DEFINITION)
def bending_moment(strength_factor: Number, plastic_moment: Torque) -> Torque:
    """Moment that bends the work"""
    return strength_factor * plastic_moment


@rolls.rule(Effect.REFUSE, "roll_spacing", "rolls of {roll_diameter} do not fit at {roll_spacing}", when=PYRAMID)
def rolls_overlap(roll_spacing: Length, roll_diameter: Length) -> Flag:
    return roll_spacing < roll_diameter


@rolls.rule(
    Effect.REFUSE,
    "bend_radius",
    "a bend of {bend_radius} is tighter than the top roll, or drops between the lower ones",
)
def too_tight(bend_radius: Length, height: Length, roll_diameter: Length, roll_spacing: Length) -> Flag:
    return (2 * bend_radius < roll_diameter + height) | (2 * bend_radius + height + roll_diameter <= roll_spacing)


@rolls.result("α", GEOMETRY)
def contact_angle(roll_spacing: Length, bend_radius: Length, height: Length, roll_diameter: Length) -> Angle:
    """Angle at which an outer roll presses"""
    return arcsin(roll_spacing / (2 * bend_radius + height + roll_diameter))


def _top_force(name: str, symbol: str, doc: str, radius: str, angle: str) -> None:
    def top_force(bending_moment: Torque, radius: Length, angle: Angle) -> Force:
        return 2 * bending_moment / (radius * tan(angle))

    top_force.__doc__ = doc
    rolls.result(symbol, UNPROVEN, name=name, arguments={"radius": radius, "angle": angle})(top_force)


with rolls.only_when(PYRAMID):
    _top_force("final_force", "F_e", "Force on the top roll at the end of the bend", "bend_radius", "contact_angle")

    @rolls.result("R_h", "derived as the radius at which the force on the top roll is greatest")
    def heaviest_radius(bend_radius: Length, roll_spacing: Length, height: Length, roll_diameter: Length) -> Length:
        """Radius at which the top roll presses hardest"""
        return maximum(bend_radius, (roll_spacing**2 - (height + roll_diameter) ** 2) / (2 * (height + roll_diameter)))

    rolls.result("α_h", GEOMETRY, name="heaviest_angle", arguments={"bend_radius": "heaviest_radius"})(contact_angle)


_top_force("roll_force", "F", "Force on the top roll", "heaviest_radius", "heaviest_angle")


@rolls.result("F_l", UNPROVEN)
def lower_force(bending_moment: Torque, bend_radius: Length, contact_angle: Angle) -> Force:
    """Force on each lower roll, or on the lower pinch roll"""
    return bending_moment / (bend_radius * sin(contact_angle))


@rolls.result("F_t", "derived from the work of bending")
def feed_force(bending_moment: Torque, passes: Count, bend_radius: Length) -> Force:
    """Force that draws the work through"""
    return bending_moment / (passes * bend_radius)


@rolls.result("T", UNPROVEN)
def torque(
    feed_force: Force, resistance: Number, roll_force: Force, lower_force: Force, roll_diameter: Length
) -> Torque:
    """Torque"""
    return (feed_force + resistance * (roll_force + 2 * lower_force)) * roll_diameter / 2


@rolls.result("v", GEOMETRY)
def feed_speed(roll_diameter: Length, input_speed: RotationalSpeed) -> LinearSpeed:
    """Feed speed"""
    return pi * roll_diameter * input_speed


@rolls.result("R_f", "derived from the elastic unbending")
def final_radius(
    bend_radius: Length, bending_moment: Torque, elastic_modulus: Stress, second_moment: SecondMoment
) -> Length:
    """Radius after it springs back"""
    return bend_radius / maximum(1 - bend_radius * bending_moment / (elastic_modulus * second_moment), 0)


# The limit is our own judgement, unconfirmed.
@rolls.rule(Effect.WARN, "bend_radius", "{bend_radius} is so gentle that the work springs back nearly straight")
def springs_back(final_radius: Length, bend_radius: Length) -> Flag:
    return final_radius > 4 * bend_radius


add_pinch(rolls)
add_grip(rolls)

add_design_force(rolls, "roll_force", "F_d", "Design force on the top roll", hidden=True)
add_design_force(rolls, "lower_force", "F_ld", "Design force on a lower roll", hidden=True)
rolls.take("driven_force", Force, "design_lower_force", when=LOWER_DRIVEN, hidden=True)
rolls.take("driven_force", Force, "design_roll_force")
# Where both pinch rolls are driven, nothing tells which shaft is the top one, so each takes the greater force.
rolls.take("idler_force", Force, "design_lower_force", when=TOP_DRIVEN, hidden=True)
rolls.take("idler_force", Force, "design_roll_force")
add_demand(rolls, "torque", [Pull("driven_force", intermittent=True)])
rolls.mount("idler", Mount(speed="input_speed", forces=[Pull("idler_force", intermittent=True)]))


with rolls.only_when(MOUNTED):

    @rolls.result("T_f", STATICS, hidden=True)
    def counted_friction(
        resistance: Number, driven_force: Force, service_factor: Number, roll_diameter: Length
    ) -> Torque:
        """Friction of the driven roll, which its torque includes"""
        return resistance * driven_force / service_factor * roll_diameter / 2

    rolls.gather("idle_torques", "<element.owner.idle_torque")

    @rolls.result(method="no less than the plain bearings of an idle roll need")
    def bush_resistances(
        resistance: Number, idle_torques: list[Torque], idler_force: Force, roll_diameter: Length
    ) -> list[Number]:
        needed = [2 * torque / (idler_force * roll_diameter) for torque in idle_torques]
        return [reduce(maximum, needed, resistance)] if needed else []

    rolls.test_default(
        "resistance",
        "bush_resistances",
        message="is less than the plain bearings of an idle roll need, and at {value} {checks} would fail; "
        "raise it, or state their own `friction`",
        stated=None,
    )


@rolls.result("b", GEOMETRY, method="the size that lies along the rolls", hidden=True)
def width(profile: Section) -> Length:
    """Width of the section"""
    return profile.width


add_outline(rolls, "roll_diameter", "width", sides=("", "idler"))
rolls.frame_load("", FrameLoad("driven_force"))
rolls.frame_load("idler", FrameLoad("idler_force"))

rolls.headline("roll_force", "power")
rolls.specified_by("roll_diameter", "roll_spacing")
rolls.report.sketch = Rolls("roll_diameter", "roll_spacing", "bend_radius", "roll_force", "bending_roll_force")
