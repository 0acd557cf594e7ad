"""The shape of a weld, and its loads."""

from numpy import minimum, pi

from pipeline.core.conditions import absent, both, chosen, either, given, negated, never
from pipeline.core.declarations import NOT_NEGATIVE, Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Force, Length, Text, Torque, Value
from pipeline.core.si import MM
from pipeline.elements.citations import GEOMETRY, SHIGLEY, STATICS
from pipeline.elements.named_force import add_named_force, rotates
from pipeline.elements.part_loads import (
    SHEAR_ROTATES,
    add_couple,
    add_eccentric_shear,
    add_force,
    add_hub_thrust,
    tooth_thrust,
    try_joint_at_other_supports,
)
from pipeline.elements.seats import HUB
from pipeline.mechanics.joint_group import Pattern, of_lines
from pipeline.mechanics.mounted import Action

CODE = f"the AISC allowable stresses, as quoted in {SHIGLEY}, chapter 9, and in notes on it"
BUTT = chosen("kind", "butt")
ROUND = either(chosen("kind", "ring"), given("diameter", "seat"))
STRAIGHT_FILLET = both(negated(BUTT), negated(ROUND))
TURNED = given("torque", "moment", "eccentricity", "seat")
LOADED = given("force", "tension", "shear", "torque", "moment", "seat")
LIKELY = (3 * MM, 20000 * MM)
# The ends of each line, with x in widths and y in depths.
LEFT, RIGHT, BOTTOM, TOP = (0, 1j), (1, 1 + 1j), (0, 1), (1j, 1 + 1j)
SHAPES: dict[str, list[tuple[complex, complex]]] = {
    "line": [LEFT],
    "two_upright": [LEFT, RIGHT],
    "two_level": [BOTTOM, TOP],
    "angle": [LEFT, BOTTOM],
    "channel": [LEFT, BOTTOM, TOP],
    "box": [LEFT, RIGHT, BOTTOM, TOP],
}
SPREAD = chosen("shape", *list(SHAPES)[1:])


def add_shape(weld: ElementType) -> None:
    weld.input("length", Length, "L", "Length of all its runs together", optional=True, likely=LIKELY)
    doc = "Diameter of a ring weld; for a butt-welded tube, give the mean diameter"
    weld.input("diameter", Length, "d", doc, optional=True, likely=(3 * MM, 5000 * MM))
    doc = "How the runs of a fillet weld lie on the sides of a rectangle; a single line is upright"
    weld.choice("shape", tuple(SHAPES), doc, optional=True, aliases={"L": "angle", "C": "channel", "rectangle": "box"})
    weld.input("width", Length, "b", "Width of the shape", optional=True, likely=LIKELY)
    weld.input("depth", Length, "h", "Depth of the shape", optional=True, likely=LIKELY)
    weld.ban(both(given("shape"), negated(STRAIGHT_FILLET)), "has a `shape`, which is for straight fillets", at="shape")
    weld.ban(both(given("width", "depth"), negated(SPREAD)), "needs a `shape` of several runs for `width` and `depth`")
    for name in ("width", "depth"):
        weld.needs(name, SPREAD, "for its `shape`")

    @weld.result(method="the runs on the sides of the rectangle", when=SPREAD)
    def layout(shape: Text, width: Length, depth: Length) -> Pattern:
        def placed(end: complex) -> Value:
            return end.real * width + 1j * end.imag * depth

        return of_lines([(placed(start), placed(end)) for start, end in SHAPES[shape]])

    @weld.result(method="one upright run", name="layout")
    def one_run(length: Length) -> Pattern:
        return of_lines([(0j, 1j * length)])

    @weld.result("L", GEOMETRY, method="the sum of its runs", when=SPREAD, hidden=True)
    def length_of_runs(layout: Pattern) -> Length:
        """Length of its runs"""
        return layout.amount

    weld.take("length", Length, "length_of_runs", when=SPREAD)

    @weld.result(source=GEOMETRY, when=ROUND)
    def length(diameter: Length) -> Length:
        return pi * diameter

    @weld.result("x_G", GEOMETRY, method="the mean place of its runs", when=SPREAD)
    def centroid_x(layout: Pattern) -> Length:
        """Centroid, from the left side"""
        return layout.centroid.real

    @weld.rule(Effect.REFUSE, "length", "{length} is not the length of its shape, {length_of_runs}")
    def lengths_disagree(length: Length, length_of_runs: Length) -> Flag:
        return abs(length - length_of_runs) > 0.01 * length_of_runs

    _add_ring_length(weld)


def _add_ring_length(weld: ElementType) -> None:
    """More passes over the same place add no section."""
    measured = both(given("diameter"), given("length"))

    @weld.result("L_c", GEOMETRY, when=both(measured, BUTT), hidden=True)
    def counted_length(length: Length, diameter: Length) -> Length:
        """Length that carries the load"""
        return minimum(length, pi * diameter)

    @weld.result(source=GEOMETRY, name="counted_length", when=measured)
    def of_two_rings(length: Length, diameter: Length) -> Length:
        return minimum(length, 2 * pi * diameter)

    weld.take("counted_length", Length, "length", when=ROUND)
    message = "{length} is more than twice the circumference at a diameter of {diameter}"

    @weld.rule(Effect.WARN, "length", message, when=both(absent("seat"), negated(BUTT)))
    def more_than_two_rings(length: Length, diameter: Length) -> Flag:
        return length > 2.02 * pi * diameter

    message = "a butt weld goes round its tube only once, so only {counted_length} of {length} counts"

    @weld.rule(Effect.WARN, "length", message, when=both(measured, BUTT))
    def more_than_one_seam(length: Length, counted_length: Length) -> Flag:
        return length > 1.01 * counted_length


def add_loads(weld: ElementType) -> None:
    weld.link("seat", [HUB], "The shaft's load whose hub it holds, such as shaft.pulley", optional=True)
    weld.excludes("seat", "diameter", "force", "tension", "shear", "torque", "moment", "eccentricity")
    doc = "Force: the `tension` of a butt weld, or the `shear` of a fillet or ring"
    weld.input("force", Force, "F", doc, optional=True, bounds=NOT_NEGATIVE)
    add_named_force(weld, "force")
    try_joint_at_other_supports(weld, "force")
    for name, symbol, doc, its_force in (
        ("tension", "F_t", "Force that pulls the parts apart, across the weld's plane", BUTT),
        ("shear", "F_s", "Force in the weld's plane", negated(BUTT)),
    ):
        add_force(
            weld, name, symbol, doc, zero_when=both(LOADED, absent("seat"), negated(both(its_force, given("force"))))
        )
        weld.take(name, Force, "force", when=its_force)
        weld.ban(both(its_force, given("force"), given(name)), f"has both `force` and `{name}`; keep one", at=name)
    add_eccentric_shear(
        weld,
        directed=both(STRAIGHT_FILLET, given("torque", "eccentricity")),
        turns=either(SHEAR_ROTATES, rotates("force")),
    )
    unsheared = both(given("eccentricity"), absent("shear"), either(BUTT, absent("force")))
    weld.ban(unsheared, "has an `eccentricity` but no shear; for a pull off centre, state `moment`", at="eccentricity")
    add_couple(weld, "moment", "M", "Bending moment; on straight fillets, about the level axis")
    weld.choice(
        "bending",
        ("flatwise", "edgewise"),
        "How a moment bends a butt-welded plate",
        default="flatwise",
        source="the weaker way",
        assume=given("moment"),
    )
    _add_seat_loads(weld)


def _add_seat_loads(weld: ElementType) -> None:
    weld.take("diameter", Length, "seat.diameter")
    weld.take("torque", Torque, "seat.torque")
    add_hub_thrust(weld, "tension")
    seated = given("seat")
    measured = both(seated, given("length"))

    @weld.result("L_max", "a ring on each side of the hub, and 1 % for rounding", when=measured)
    def max_length(diameter: Length) -> Length:
        """Longest weld that its seat has room for"""
        return 2.02 * pi * diameter

    weld.check(
        "rings",
        "No longer than twice the circumference of its seat",
        demand="length",
        capacity="max_length",
        advice=["{length} is more than twice the circumference at a diameter of {diameter}"],
        change="length",
        when=measured,
        essential=never,
    )

    @weld.result(source=STATICS, method="the radial forces on the hub, added as if in line", when=seated)
    def shear(action: Action) -> Force:
        return action.greatest_force

    @weld.result(source=STATICS, method="the moment on the hub, with that of its teeth's thrust", when=seated)
    def moment(action: Action) -> Torque:
        return hub_moment(action)


def hub_moment(action: Action) -> Value:
    teeth = tooth_thrust(action) * (action.mesh.radius if action.mesh else 0)
    return abs(action.load.couple) + teeth + (action.travel.greatest_couple if action.travel else 0)
