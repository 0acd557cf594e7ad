"""A shaft's shape, its supports and its loads."""

from functools import reduce
from itertools import accumulate, chain, combinations
from operator import or_

from pipeline.core.conditions import absent, both, chosen, either, exactly, given, more_than, negated, never, some
from pipeline.core.declarations import NOT_NEGATIVE, Drawing, Effect, Shape
from pipeline.core.element import ElementType
from pipeline.core.kinds import Angle, Flag, Length, Text, Value
from pipeline.core.missing import Missing
from pipeline.core.si import DEG, MM
from pipeline.core.tables import table
from pipeline.elements.citations import GEOMETRY
from pipeline.elements.materials import add_material
from pipeline.elements.seats import A_THREAD, SHAFT
from pipeline.elements.shafts.shaft.load import MESHED, shaft_load
from pipeline.elements.shafts.shaft.support import support
from pipeline.mechanics import bar
from pipeline.mechanics.beam import cut_at
from pipeline.mechanics.piecewise import SAME_PLACE, Spans

TWO_SUPPORTS = exactly(2, "supports")
SUPPORTED = more_than(1, "supports")
HEXAGONAL = either(chosen("section", "hexagonal"), some("segments", chosen("section", "hexagonal")))
STEPPED = given("segments")
THREADED = some("loads", A_THREAD)
UNIFORM = both(absent("segments"), negated(THREADED))
SELF_WEIGHT = chosen("self_weight", True)
BENT = either(given("loads"), SELF_WEIGHT)
# Sularso sizes a shaft from its torque before anything is known of its length.
UNMEASURED = both(absent("length", "segments", "supports"), given("torque", "power"), negated(BENT))
LIKELY_DIAMETER = (2 * MM, 500 * MM)
LIKELY_LENGTH = (5 * MM, 12.0)
LOADED = given("loads")
# Each gear whose hand or apex is not stated doubles the cases to solve.
MOST_GEARS = 8
MOST_SUPPORTS = 12


def _add_section(item: ElementType, *, optional: bool) -> None:
    item.input("diameter", Length, "d", "Diameter", optional=optional, likely=LIKELY_DIAMETER)
    item.sized("diameter", table("shaft_diameters"))
    item.input("bore", Length, "d_i", "Diameter of the bore", default=0, assume=never, bounds=NOT_NEGATIVE)
    item.choice(
        "section",
        tuple(bar.SHAPES),
        "Shape of the bar; the `diameter` of a hexagon is its width across the flats",
        default="round",
        assume=never,
        aliases={"hex": "hexagonal", "hexagon": "hexagonal", "segi_enam": "hexagonal", "bulat": "round"},
    )

    @item.rule(Effect.REFUSE, "bore", "a bore of {bore} is too large for a diameter of {diameter}")
    def bore_too_wide(bore: Length, diameter: Length) -> Flag:
        return (bore >= diameter) & (bore > 0)


segment = ElementType("segment", "A length of the shaft with one diameter")
segment.input("length", Length, "l", "Length", likely=(MM / 2, 12.0))
_add_section(segment, optional=False)
segment.specified_by("length", "diameter", "section", "bore", "fillet_radius")


shaft = ElementType("shaft", "Shaft on its supports, or under torque alone", roles=[SHAFT])
shaft.instead["from"] = (
    "place the element that drives it on this shaft, as in `loads: {pulley: {element: belt.driven, at: 20 mm}}`"
)
add_material(shaft)
shaft.specified_by("material", "diameter", "section", "bore", "length", "surface", "fillet_radius")
shaft.drawing = Drawing.SHAFT
_add_section(shaft, optional=True)
shaft.input("length", Length, "L", "Length", optional=True, likely=LIKELY_LENGTH)
shaft.group("segments", segment, "Steps, from the shaft's start", shape=Shape.LISTED, prefix="segment_")
shaft.one_of("diameter", "segments")
shaft.excludes("segments", "length", "bore", "section")
shaft.needs("length", both(given("diameter"), negated(UNMEASURED)), "to go with its `diameter`")


@shaft.result(method="any length, as every section is alike", name="lengths", when=UNMEASURED)
def any_length() -> list[Length]:
    return [1.0]


for name in ("length", "diameter", "bore"):
    shaft.gather(f"{name}s", f"segments.{name}", when=STEPPED)
    shaft.gather(f"{name}s", name, when=absent("segments"), empty=Missing(name))


@shaft.result(source=GEOMETRY, when=STEPPED)
def length(lengths: list[Length]) -> Length:
    return sum(lengths)


shaft.gather("shapes", "segments.section", when=STEPPED)
shaft.gather("shapes", "section")
doc = "Whether it is horizontal or vertical. The weights on a vertical shaft act as thrust"
shaft.choice("axis", ("horizontal", "vertical"), doc, default="horizontal", assume=never, aliases={"tegak": "vertical"})
doc = "Angle of a sloping shaft from the level; part of each weight is then thrust"
shaft.input("incline", Angle, "δ", doc, optional=True, bounds=NOT_NEGATIVE)
shaft.excludes("axis", "incline")
shaft.group("supports", support, "Two or more supports, each a name and its place", shorthand="at")
shaft.group("loads", shaft_load, "Loads and mounted elements, by name")
shaft.ban(exactly(1, "supports"), "has one support, and needs two", at="supports")
shaft.ban(more_than(MOST_SUPPORTS, "supports"), f"has more than {MOST_SUPPORTS} supports", at="supports")
shaft.needs("supports", BENT, "to carry its loads: two, each a name and its place")
shaft.ban(more_than(MOST_GEARS, "loads", MESHED), f"has more than {MOST_GEARS} gears")
shaft.gather("support_places", "supports.at")
shaft.gather("load_starts", "loads.at")
shaft.gather("load_ends", "loads.end")
shaft.gather("load_midspans", "loads.midspans")


@shaft.rule(
    Effect.REFUSE,
    "incline",
    "must be less than 90°; for an upright shaft write `axis: vertical`",
    when=given("incline"),
)
def past_upright(incline: Angle) -> Flag:
    return incline >= 90 * DEG


@shaft.rule(Effect.REFUSE, "supports", "two supports are in one place", when=SUPPORTED)
def supports_coincide(support_places: list[Length]) -> Flag:
    return reduce(or_, (abs(one - other) <= SAME_PLACE for one, other in combinations(support_places, 2)))


@shaft.result(method="the shaft cut at every step, support and load")
def spans(
    lengths: list[Length],
    support_places: list[Length],
    load_starts: list[Length],
    load_ends: list[Length],
    load_midspans: list[list[Length]],
) -> Spans:
    return cut_at([0.0, *accumulate(lengths), *support_places, *chain(*load_midspans)], load_starts, load_ends)


@shaft.result(method="the diameter of each span")
def span_diameters(spans: Spans, lengths: list[Length], diameters: list[Length]) -> Value:
    return spans.stepped(lengths, diameters)


@shaft.result(method="the bore of each span")
def span_bores(spans: Spans, lengths: list[Length], bores: list[Length]) -> Value:
    return spans.stepped(lengths, bores)


@shaft.result(method="the second moment of each span")
def span_second_moments(
    spans: Spans, lengths: list[Length], shapes: list[Text], diameters: list[Length], bores: list[Length]
) -> Value:
    return spans.stepped(lengths, [*map(bar.second_moment, shapes, diameters, bores)])


@shaft.result(method="the torsion constant of each span")
def span_torsion_constants(
    spans: Spans, lengths: list[Length], shapes: list[Text], diameters: list[Length], bores: list[Length]
) -> Value:
    return spans.stepped(lengths, [*map(bar.torsion_constant, shapes, diameters, bores)])


@shaft.result(method="the stress in each span over that of a round bar", when=HEXAGONAL)
def span_stress_factors(spans: Spans, lengths: list[Length], shapes: list[Text]) -> Value:
    return spans.stepped(lengths, [bar.SHAPES[shape].stress_factor for shape in shapes])


@shaft.result(method="1, as it is round", name="span_stress_factors")
def all_round() -> Value:
    return 1.0
