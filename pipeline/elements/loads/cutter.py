"""A punch or a blade, and the force that it needs."""

from numpy import pi, sqrt, tan

from pipeline.core.conditions import Condition, both, chosen, given, negated
from pipeline.core.declarations import Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Angle, Area, Constant, Flag, Force, Length, Stress
from pipeline.core.mounts import FrameLoad
from pipeline.core.si import DEG, MM, MPA
from pipeline.core.terms import exceeds, falls_short
from pipeline.elements.citations import BALL_CUTTER, GEOMETRY, STATICS
from pipeline.elements.loads._pressing import add_pressing_force, ask_for_driver
from pipeline.elements.roles import STROKE
from pipeline.elements.service_factor import add_service_factor

SIZES = {
    "pentagon": ("side",),
    "hexagon": ("side",),
    "circle": ("diameter",),
    "rectangle": ("length", "width"),
    "line": ("length",),
}
LIKELY_SIZE = (0.5 * MM, 3000 * MM)
PENTAGON_HALF_ANGLE = Constant(36 * DEG, Angle)


def shaped(*shapes: str) -> Condition:
    return chosen("shape", *shapes)


cutter = ElementType("cutter", "Punch, die or blade")
cutter.link("from", [STROKE], "The crank or screw that drives it", optional=True)
cutter.choice("shape", tuple(SIZES), "Outline of the cut")
cutter.input("side", Length, "a", "Side of a pentagon or hexagon", optional=True, likely=LIKELY_SIZE)
cutter.input("diameter", Length, "d", "Diameter of a circle", optional=True, likely=LIKELY_SIZE)
cutter.input("length", Length, "l", "Length of a rectangle or a line", optional=True, likely=LIKELY_SIZE)
cutter.input("width", Length, "b", "Width of a rectangle", optional=True, likely=LIKELY_SIZE)
cutter.input("thickness", Length, "t", "Thickness of the sheet", optional=True, likely=(0.02 * MM, 200 * MM))
cutter.input("shear_strength", Stress, "τ_B", "Shear strength of the sheet", optional=True, likely=(1e4, 2000 * MPA))
cutter.input("pressure", Stress, "p", "Pressure on the whole area", optional=True, likely=(1e3, 2000 * MPA))
for _size in ("side", "diameter", "length", "width"):
    _shapes = shaped(*(shape for shape, sizes in SIZES.items() if _size in sizes))
    cutter.needs(_size, _shapes, "for this shape")
    cutter.ban(both(given(_size), negated(_shapes)), f"has a `{_size}`, which this shape does not use", at=_size)
cutter.one_of("shear_strength", "pressure")
cutter.needs("thickness", given("shear_strength"), "to go with its `shear_strength`")
cutter.ban(both(shaped("line"), given("pressure")), "is a line, which has no area for a `pressure`", at="pressure")
cutter.take("working_stroke", Length, "from.working_stroke", "s_w", "Working stroke of its crank", hidden=True)


@cutter.rule(
    Effect.INCOMPLETE,
    "thickness",
    "{thickness} is more than the working stroke, {working_stroke}, so the cut starts earlier and takes more work",
    when=given("thickness"),
)
def meets_the_sheet_early(thickness: Length, working_stroke: Length) -> Flag:
    return exceeds(thickness, working_stroke)


@cutter.rule(
    Effect.WARN,
    "thickness",
    "is stated, but a force from `pressure` does not use it; state `shear_strength` in place of `pressure`",
    when=both(given("thickness"), given("pressure")),
)
def thickness_unused() -> Flag:
    return True


@cutter.rule(Effect.WARN, "diameter", "a punch thinner than its sheet, {thickness}, breaks unless it is guided")
def thinner_than_its_sheet(diameter: Length, thickness: Length) -> Flag:
    return falls_short(diameter, thickness)


@cutter.result("U", GEOMETRY, when=shaped("pentagon"))
def perimeter(side: Length) -> Length:
    """Length of the cutting edge"""
    return 5 * side


@cutter.result(source=GEOMETRY, name="perimeter", when=shaped("hexagon"))
def hexagon_perimeter(side: Length) -> Length:
    return 6 * side


@cutter.result(source=GEOMETRY, name="perimeter", when=shaped("circle"))
def circle_perimeter(diameter: Length) -> Length:
    return pi * diameter


@cutter.result(source=GEOMETRY, name="perimeter", when=shaped("rectangle"))
def rectangle_perimeter(length: Length, width: Length) -> Length:
    return 2 * (length + width)


cutter.take("perimeter", Length, "length", when=shaped("line"))


@cutter.result("A", GEOMETRY, when=shaped("pentagon"))
def area(side: Length) -> Area:
    """Area inside the edge"""
    return 5 * side**2 / (4 * tan(PENTAGON_HALF_ANGLE))


@cutter.result(source=GEOMETRY, name="area", when=shaped("hexagon"))
def hexagon_area(side: Length) -> Area:
    return 3 * sqrt(3) * side**2 / 2


@cutter.result(source=GEOMETRY, name="area", when=shaped("circle"))
def circle_area(diameter: Length) -> Area:
    return pi * diameter**2 / 4


@cutter.result(source=GEOMETRY, name="area", when=shaped("rectangle"))
def rectangle_area(length: Length, width: Length) -> Area:
    return length * width


@cutter.result("F", STATICS, when=given("shear_strength"))
def force(perimeter: Length, thickness: Length, shear_strength: Stress) -> Force:
    """Cutting force"""
    return perimeter * thickness * shear_strength


@cutter.result(source=f"{BALL_CUTTER}; a cutter loads its edge, so prefer `shear_strength`", name="force")
def force_on_area(pressure: Stress, area: Area) -> Force:
    return pressure * area


cutter.specified_by("shape", "side", "diameter", "length", "width", "thickness")

add_service_factor(cutter)
add_pressing_force(cutter)
ask_for_driver(cutter)
cutter.frame_load("", FrameLoad("frame_force", reach="length"))
