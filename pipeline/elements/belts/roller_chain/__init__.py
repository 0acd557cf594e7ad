"""A roller chain between two sprockets."""

from numpy import arcsin, maximum, minimum, pi, sin, sqrt, where

from pipeline.core.conditions import absent, both, given, never
from pipeline.core.declarations import Bounds, Drawing, Effect, Stricter
from pipeline.core.kinds import (
    Angle,
    Constant,
    Count,
    Flag,
    Force,
    Length,
    LinearSpeed,
    Number,
    Power,
    Ratio,
    RotationalSpeed,
    Text,
)
from pipeline.core.si import DEG, MM, RPM
from pipeline.core.terms import round_up
from pipeline.elements.belts._overload import add_overload_checks
from pipeline.elements.belts._pulleys import TAKE_UP, add_clearance_check, add_root_diameters, centers_disagree
from pipeline.elements.belts._series import add_series
from pipeline.elements.belts.roller_chain.designation import CHAINS, NAMES_STRANDS, read_chain, strands_in
from pipeline.elements.belts.roller_chain.rating import add_rating
from pipeline.elements.belts.roller_chain.strength import add_strength
from pipeline.elements.citations import DEFINITION, GEOMETRY, STATICS, TEXTBOOK, UNCONFIRMED
from pipeline.elements.inertia import add_wheel_inertias
from pipeline.elements.marked_inputs import tie_to_size
from pipeline.elements.train import add_design_power, add_efficiency, add_flow, add_pulling_mounts, stage
from pipeline.elements.wanted_speed import add_wanted_speed

MOTT = "Mott, chapter 7, as quoted in course notes (MECH 325)"
SLOW = Constant(100 * RPM, RotationalSpeed)
MOST_TEETH = 120
SPARE_LINKS = 4  # our own judgement, unconfirmed
LONGEST_SPAN = 80
# The plate wheels in SATI's catalogue, from the fewest teeth that are rated.
SPROCKETS = (*range(9, 61), 62, 64, 65, 66, 68, 70, 72, 75, 76, 78, 80, 85, 90, 95, 100, 110, 114, 120)

roller_chain = chain = stage("roller_chain", "Roller chain drive")
chain.choice("chain", CHAINS, "Chain number, such as 40, RS40, 40-2, 08B or 428", optional=True, marking=read_chain)
chain.input("pitch", Length, "p", "Pitch; for a chain not in the table", optional=True, likely=(4 * MM, 100 * MM))
chain.one_of("chain", "pitch")
chain.take("pitch", Length, "chain.pitch")
chain.input("driver_teeth", Count, "z_1", "Teeth of the driving sprocket", bounds=Bounds(3), likely=(6, 250))
chain.input("driven_teeth", Count, "z_2", "Teeth of the driven sprocket", bounds=Bounds(3), likely=(6, 250))
chain.input("center_distance", Length, "C_0", "Distance between the shafts", optional=True, likely=(30 * MM, 10.0))
chain.input("links", Count, "L", "Number of links", optional=True)
chain.needs("center_distance", absent("links"), "or its `links`")
chain.input("strands", Count, "N", "Number of strands", default=1, source="a single chain", likely=(1, 6))
chain.sized("strands", range(1, 5))
add_series(
    chain,
    "chain",
    {
        "ANSI": ("25", "35", "41", "40", "50", "60", "80", "100", "120"),
        "B": ("06B", "08B", "10B", "12B", "16B", "20B", "24B"),
        "motorcycle": ("415", "420", "428", "520", "525", "530", "630"),
    },
    aliases={"A": "ANSI", "RS": "ANSI", "BS": "B", "motor": "motorcycle", "sepeda motor": "motorcycle"},
)
add_efficiency(chain, 0.97)


@chain.result(method="the number after the hyphen in the chain's name", when=NAMES_STRANDS, hidden=True)
def named_strands(chain: Text) -> Count:
    return strands_in(chain)


chain.take("strands", Count, "named_strands", when=NAMES_STRANDS)


@chain.rule(
    Effect.REFUSE, "strands", "is {strands}, but the chain is {chain}", when=both(NAMES_STRANDS, given("strands"))
)
def strands_disagree(strands: Count, named_strands: Count) -> Flag:
    return strands != named_strands


@chain.result("i", GEOMETRY)
def ratio(driven_teeth: Count, driver_teeth: Count) -> Ratio:
    """Speed ratio"""
    return driven_teeth / driver_teeth


add_flow(chain, wheels=True)
add_design_power(chain)

# Geometry


@chain.result("d_1", TEXTBOOK)
def driver_diameter(pitch: Length, driver_teeth: Count) -> Length:
    """Pitch diameter of the driving sprocket"""
    return pitch / sin(pi / driver_teeth)


@chain.result("d_2", TEXTBOOK)
def driven_diameter(pitch: Length, driven_teeth: Count) -> Length:
    """Pitch diameter of the driven sprocket"""
    return pitch / sin(pi / driven_teeth)


@chain.result("z_s", GEOMETRY)
def small_teeth(driver_teeth: Count, driven_teeth: Count) -> Count:
    """Teeth of the smaller sprocket"""
    return minimum(driver_teeth, driven_teeth)


@chain.result("n_s", GEOMETRY)
def small_speed(input_speed: RotationalSpeed, output_speed: RotationalSpeed) -> RotationalSpeed:
    """Speed of the smaller sprocket"""
    return maximum(input_speed, output_speed)


@chain.rule(Effect.REFUSE, "center_distance", "at {center_distance} the sprockets overlap, so no chain can fit them")
def sprocket_inside_sprocket(center_distance: Length, driver_diameter: Length, driven_diameter: Length) -> Flag:
    return center_distance <= abs(driven_diameter - driver_diameter) / 2


@chain.result("L_p", TEXTBOOK)
def exact_links(center_distance: Length, pitch: Length, driver_teeth: Count, driven_teeth: Count) -> Number:
    """Length in pitches at the stated centres"""
    span = center_distance / pitch
    return 2 * span + (driver_teeth + driven_teeth) / 2 + ((driven_teeth - driver_teeth) / (2 * pi)) ** 2 / span


@chain.result(source="the next even number, which needs no offset link")
def links(exact_links: Number) -> Count:
    return 2 * round_up(exact_links / 2)


@chain.rule(Effect.REFUSE, "links", "{links} links are too few to go round the larger sprocket", when=given("links"))
def chain_too_short(links: Count, driver_teeth: Count, driven_teeth: Count) -> Flag:
    return links <= maximum(driver_teeth, driven_teeth)


@chain.rule(
    Effect.WARN, "links", "an odd number of links needs an offset link, which weakens the chain", when=given("links")
)
def odd_links(links: Count) -> Flag:
    return links % 2 == 1


@chain.result("C", MOTT)
def actual_center_distance(pitch: Length, links: Count, driver_teeth: Count, driven_teeth: Count) -> Length:
    """Centre distance with that many links"""
    free = links - (driver_teeth + driven_teeth) / 2
    return pitch / 4 * (free + sqrt(free**2 - 8 * ((driven_teeth - driver_teeth) / (2 * pi)) ** 2))


@chain.rule(
    Effect.WARN,
    "links",
    "this chain puts the shafts {actual_center_distance} apart, not {center_distance}",
    when=given("links"),
)
def links_disagree(links: Count, exact_links: Number, actual_center_distance: Length, center_distance: Length) -> Flag:
    return (abs(links - exact_links) > SPARE_LINKS) & (abs(actual_center_distance / center_distance - 1) <= TAKE_UP)


chain.rule(
    Effect.INCOMPLETE,
    "links",
    "this chain puts the shafts {actual_center_distance} apart, not {center_distance}; "
    "correct one of the two, or leave one out",
    when=given("links"),
)(centers_disagree)


@chain.rule(Effect.WARN, "center_distance", "a span of over 80 pitches sags and whips; guide it, or shorten it")
def long_span(actual_center_distance: Length, pitch: Length) -> Flag:
    return actual_center_distance > LONGEST_SPAN * pitch


@chain.rule(Effect.WARN, "driven_teeth", "on a sprocket of over 120 teeth a slightly worn chain climbs off the teeth")
def many_teeth(driver_teeth: Count, driven_teeth: Count) -> Flag:
    return maximum(driver_teeth, driven_teeth) > MOST_TEETH


@chain.result("θ", GEOMETRY)
def wrap_angle(driver_diameter: Length, driven_diameter: Length, actual_center_distance: Length) -> Angle:
    """Wrap on the smaller sprocket"""
    return pi - 2 * arcsin(minimum(abs(driven_diameter - driver_diameter) / (2 * actual_center_distance), 1))


@chain.result("C_min", "each sprocket's tips stand up to 0.3 pitch above its pitch circle")
def touching_distance(driver_diameter: Length, driven_diameter: Length, pitch: Length) -> Length:
    """Centre distance at which the teeth touch"""
    return (driver_diameter + driven_diameter) / 2 + 0.6 * pitch


# Forces and rating


@chain.result("v", DEFINITION)
def chain_speed(driver_teeth: Count, pitch: Length, input_speed: RotationalSpeed) -> LinearSpeed:
    """Mean chain speed"""
    return driver_teeth * pitch * input_speed


@chain.result("F", STATICS)
def pull(design_power: Power, chain_speed: LinearSpeed) -> Force:
    """Pull of the chain"""
    return design_power / chain_speed


chain.take("shaft_load", Force, "pull", "F_s", "Load on each shaft")
add_pulling_mounts(chain, "shaft_load", slack_at_rest=True)


def root_diameter(diameter: Length, pitch: Length) -> Length:
    """Diameter at the bottom of the teeth"""
    return diameter - 0.67 * pitch


add_root_diameters(chain, f"a roller is up to 0.67 pitch thick; {UNCONFIRMED}", root_diameter)
add_rating(chain)
add_strength(chain)
chain.input("min_teeth", Count, "z_min", "Fewest teeth", optional=True, stricter=Stricter.HIGHER)
chain.input(
    "min_wrap_angle",
    Angle,
    "θ_min",
    "Least wrap",
    default=120 * DEG,
    source=MOTT,
    assume=never,
    stricter=Stricter.HIGHER,
)


@chain.result(source=f"17, or below 100 rpm the fewest that are rated; {MOTT}")
def min_teeth(small_speed: RotationalSpeed) -> Count:
    return where(small_speed < SLOW, 11.0, 17.0)


chain.check(
    "teeth",
    "The smaller sprocket has enough teeth to run smoothly",
    demand="min_teeth",
    capacity="small_teeth",
    advice=["with fewer than {min_teeth} teeth the chain jerks and wears early"],
    change="driver_teeth",
    firm=given("min_teeth"),
)
chain.check(
    "wrap",
    "The chain wraps enough of the smaller sprocket",
    demand="min_wrap_angle",
    capacity="wrap_angle",
    advice=["under {min_wrap_angle} of wrap it may jump; move the shafts apart, or lower the ratio"],
    change="center_distance",
    firm=given("min_wrap_angle"),
)
add_clearance_check(chain, "The sprockets clear each other")
add_wanted_speed(chain, "teeth", SPROCKETS, smallest=("small_teeth", "min_teeth"))


@chain.result("b_s", "0.6 of the pitch for each strand, unconfirmed", hidden=True)
def sprocket_width(pitch: Length, strands: Count) -> Length:
    """Width of the sprockets"""
    return 0.6 * pitch * strands


add_wheel_inertias(chain, "sprocket_width", solid=True)
chain.specified_by("chain", "pitch", "driver_teeth", "driven_teeth", "links", "strands", "actual_center_distance")
roller_chain.drawing = Drawing.CHAIN
roller_chain.report.opening = "This section finds the length of the chain, and whether it carries the design power."
add_overload_checks(chain, "use a stronger chain or larger sprockets", "chain")
tie_to_size(chain, ["chain", "driver_teeth"], "rating_per_strand")
tie_to_size(chain, ["chain", "driver_teeth", "strands"], "rating")
tie_to_size(chain, ["chain", "strands"], "breaking_load")
