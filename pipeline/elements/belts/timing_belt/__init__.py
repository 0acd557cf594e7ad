"""A toothed belt between two pulleys."""

from numpy import minimum, pi, rint

from pipeline.core.conditions import absent, given
from pipeline.core.declarations import AT_LEAST_ONE, Bounds, Caution, Drawing, Effect, SizesByChoice, Stricter
from pipeline.core.kinds import Angle, Count, Flag, Force, Length, Number, Ratio
from pipeline.core.si import MM
from pipeline.elements.belts._overload import add_overload_checks
from pipeline.elements.belts._pulleys import (
    add_belt_speed,
    add_clearance_check,
    add_effective_pull,
    add_open_length,
    add_open_wrap,
    add_root_diameters,
    add_speed_check,
    add_standard_centers,
)
from pipeline.elements.belts.timing_belt.marking import PROFILES, read_belt
from pipeline.elements.belts.timing_belt.rating import OPTIBELT, add_rating
from pipeline.elements.belts.timing_belt.tables import stock_pulleys, stock_widths
from pipeline.elements.citations import GEOMETRY, STATICS, UNCONFIRMED
from pipeline.elements.holding import BELT
from pipeline.elements.inertia import add_wheel_inertias
from pipeline.elements.marked_inputs import add_marked_input, tie_to_size
from pipeline.elements.train import add_design_power, add_efficiency, add_flow, add_pulling_mounts, stage
from pipeline.elements.wanted_speed import add_wanted_speed

# Our own judgement, unconfirmed.
WIDEST = 200 * MM

timing_belt = belt = stage("timing_belt", "Timing belt drive", BELT)
belt.choice(
    "profile",
    PROFILES,
    "Tooth profile, or the belt's marking, such as 5M, 450-5M-15 or 150XL037",
    optional=True,
    marking=read_belt,
    unlisted="for another profile state its `pitch`, `min_teeth` and `rating_per_belt`",
)
belt.input("pitch", Length, "p", "Pitch; for a profile not in the table", optional=True, likely=(1 * MM, 35 * MM))
belt.one_of("profile", "pitch")
belt.take("pitch", Length, "profile.pitch")
belt.input("driver_teeth", Count, "z_1", "Teeth of the driving pulley", bounds=Bounds(3), likely=(8, 300))
belt.input("driven_teeth", Count, "z_2", "Teeth of the driven pulley", bounds=Bounds(3), likely=(8, 300))
belt.input("center_distance", Length, "C_0", "Distance between the shafts", optional=True, likely=(15 * MM, 6.0))
belt.input("length", Length, "L", "Pitch length of the chosen belt", optional=True, likely=(60 * MM, 15.0))
belt.needs("center_distance", absent("length"), "or a `length`")
belt.input("width", Length, "b", "Width of the belt", optional=True, likely=(3 * MM, WIDEST))
belt.sized("width", SizesByChoice("profile", stock_widths))
add_marked_input(belt, "length", by="profile", within=1.3 * MM)
add_marked_input(belt, "width", by="profile", within=0.2 * MM)
belt.input(
    "tension_factor",
    Number,
    "k_t",
    "Both tensions together, divided by the effective pull",
    default=1.1,
    source=f"the least that keeps the teeth in mesh; {OPTIBELT}",
    bounds=AT_LEAST_ONE,
    likely=(1, 4),
)
belt.input("min_teeth", Count, "z_min", "Fewest teeth", optional=True, stricter=Stricter.HIGHER)
belt.take("min_teeth", Count, "profile.min_teeth")
belt.input("breaking_load", Force, "F_B", "Pull at which it breaks or jumps its teeth, for a jam", optional=True)
add_efficiency(belt, 0.97)


@belt.bound("width")
def widest_belt() -> Length:
    return WIDEST


@belt.result("i", GEOMETRY)
def ratio(driven_teeth: Count, driver_teeth: Count) -> Ratio:
    """Speed ratio"""
    return driven_teeth / driver_teeth


add_flow(belt, wheels=True)
add_design_power(belt)

# Geometry


@belt.result("d_1", GEOMETRY)
def driver_diameter(pitch: Length, driver_teeth: Count) -> Length:
    """Pitch diameter of the driving pulley"""
    return pitch * driver_teeth / pi


@belt.result("d_2", GEOMETRY)
def driven_diameter(pitch: Length, driven_teeth: Count) -> Length:
    """Pitch diameter of the driven pulley"""
    return pitch * driven_teeth / pi


@belt.result("z_s", GEOMETRY)
def small_teeth(driver_teeth: Count, driven_teeth: Count) -> Count:
    """Teeth of the smaller pulley"""
    return minimum(driver_teeth, driven_teeth)


add_belt_speed(belt)
add_open_length(belt)
belt.take("standard_length", Length, "length", "L", "Length of the belt", when=given("length"))


@belt.result(source="the nearest whole number of teeth")
def standard_length(pitch_length: Length, pitch: Length) -> Length:
    return rint(pitch_length / pitch) * pitch


@belt.result("z_b", GEOMETRY)
def belt_teeth(standard_length: Length, pitch: Length) -> Count:
    """Teeth of the belt"""
    return rint(standard_length / pitch)


# The limit is our own judgement, unconfirmed.
@belt.rule(Effect.WARN, "length", "{length} is not a whole number of teeth of {pitch}", when=given("length"))
def part_of_a_tooth(length: Length, pitch: Length, belt_teeth: Count) -> Flag:
    return abs(length / pitch - belt_teeth) > 0.15


add_standard_centers(belt)
add_open_wrap(belt)


@belt.result("z_e", GEOMETRY)
def teeth_in_mesh(small_teeth: Count, wrap_angle: Angle) -> Number:
    """Teeth in mesh on the smaller pulley"""
    return small_teeth * wrap_angle / (2 * pi)


@belt.result("C_min", f"a flange stands about half a pitch above the pitch circle; {UNCONFIRMED}")
def touching_distance(driver_diameter: Length, driven_diameter: Length, pitch: Length) -> Length:
    """Centre distance at which the rims touch"""
    return (driver_diameter + driven_diameter) / 2 + pitch


# Forces and rating

add_effective_pull(belt)


@belt.result("F_s", OPTIBELT)
def shaft_load(tension_factor: Number, effective_pull: Force) -> Force:
    """Load on each shaft"""
    return tension_factor * effective_pull


@belt.result("F_1", STATICS)
def tight_tension(shaft_load: Force, effective_pull: Force) -> Force:
    """Tension on the tight side"""
    return (shaft_load + effective_pull) / 2


@belt.result("F_2", STATICS)
def slack_tension(shaft_load: Force, effective_pull: Force) -> Force:
    """Tension on the slack side"""
    return (shaft_load - effective_pull) / 2


add_pulling_mounts(belt, "shaft_load")


def groove_bottom(diameter: Length, pitch: Length) -> Length:
    """Diameter at the bottom of the grooves"""
    return diameter - 1.1 * pitch


add_root_diameters(belt, f"a groove ends up to 0.55 pitch below the pitch circle; {UNCONFIRMED}", groove_bottom)
add_rating(belt)


@belt.result("z_e,min", OPTIBELT, hidden=True)
def full_mesh() -> Number:
    """Teeth in mesh that carry the whole rating"""
    return 6


belt.check(
    "teeth",
    "The smaller pulley has enough teeth",
    demand="min_teeth",
    capacity="small_teeth",
    advice=["on fewer than {min_teeth} teeth the belt bends too sharply; use larger pulleys or a finer profile"],
    caution=Caution("full_mesh", "teeth_in_mesh", "with only {teeth_in_mesh} teeth in mesh it may jump"),
    change="driver_teeth",
)
add_speed_check(belt, f"the limit of cast-iron pulleys; {OPTIBELT}", change="driver_teeth")
add_clearance_check(belt)
add_wanted_speed(belt, "teeth", SizesByChoice("profile", stock_pulleys), smallest=("teeth_in_mesh", "full_mesh"))

add_overload_checks(belt, "a toothed belt cannot slip; use a wider one or larger pulleys", "width")


@belt.rule(
    Effect.INCOMPLETE,
    "breaking_load",
    "is less than the {tight_tension} that the belt carries at work; check it, or use a wider belt",
    when=given("breaking_load"),
)
def breaks_at_work(breaking_load: Force, tight_tension: Force) -> Flag:
    return breaking_load < tight_tension


@belt.bound("breaking_load")
def strongest_belt(highest_pull: Force) -> Force:
    # No belt is rated at less than a tenth of what breaks it.
    return 10 * highest_pull


add_wheel_inertias(belt, "width")
belt.specified_by(
    "profile", "pitch", "width", "driver_teeth", "driven_teeth", "standard_length", "actual_center_distance"
)
belt.drawing = Drawing.BELT
belt.report.opening = "This section finds the length of the belt, and whether it carries the design power."
belt.report.labels["rating_per_belt"] = "Rating of one belt"
tie_to_size(belt, ["width", "driver_teeth"], "rating_per_belt")
tie_to_size(belt, ["width"], "breaking_load")
