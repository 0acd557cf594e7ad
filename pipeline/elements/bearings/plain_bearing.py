"""A bush round a turning journal, with no full oil film."""

from functools import reduce

from numpy import cbrt, minimum, pi, sqrt

from pipeline.core.conditions import absent, both, given, offers, some
from pipeline.core.declarations import NOT_NEGATIVE, Effect, Stricter
from pipeline.core.element import ElementType
from pipeline.core.kinds import (
    Area,
    Flag,
    Force,
    Length,
    LinearSpeed,
    Number,
    PressureSpeed,
    RotationalSpeed,
    Stress,
    Torque,
)
from pipeline.core.si import MM, MPA
from pipeline.core.terms import exceeds, falls_short
from pipeline.elements.allowables import in_tension, limit_allowable
from pipeline.elements.bearings._sliding import add_limits, add_rubbing
from pipeline.elements.citations import DEFINITION, TEXTBOOK
from pipeline.elements.free_seats import FREE_SUPPORTS, try_at_free_seats
from pipeline.elements.part_loads import add_seated_length, add_speed, add_support_seat, try_at_bare_supports
from pipeline.elements.seats import RADIAL_BEARING

LIKELY = (MM, 1000 * MM)
END_JOURNAL = given("allowable_bending")

bearing = plain_bearing = ElementType("plain_bearing", "Plain radial bearing, or bush")
bearing.roles |= {RADIAL_BEARING}
add_support_seat(bearing)
bearing.input("radial_load", Force, "F_r", "Radial load", optional=True, bounds=NOT_NEGATIVE)
add_speed(bearing)
bearing.input("diameter", Length, "d", "Diameter of the journal", optional=True, likely=LIKELY)
bearing.input("length", Length, "l", "Length that bears", optional=True, likely=LIKELY)
add_limits(bearing)
doc = "Allowable bending stress of a journal at the end of an axle"
bearing.input(
    "allowable_bending", Stress, "σ_a", doc, optional=True, likely=(5 * MPA, 1000 * MPA), stricter=Stricter.LOWER
)
limit_allowable(bearing, "allowable_bending", in_tension, "seat.owner.material")
bearing.excludes("seat", "radial_load", "diameter")
bearing.needs("radial_load", absent("seat"), "or a `seat`")
bearing.take("radial_load", Force, "seat.reaction")
try_at_bare_supports(bearing)
bearing.take("diameter", Length, "seat.diameter")
_DIAMETER, _SPEED = ((name, given(name)) for name in ("diameter", "speed"))
try_at_free_seats(bearing, FREE_SUPPORTS, "radial_load", diameter=_DIAMETER, speed=_SPEED)
bearing.take("shaft_thrust", Force, "seat.thrust", hidden=True)


with bearing.only_when(some("seat.owner", given("segments"))):
    bearing.take("journal_length", Length, "seat.journal_length", "l_j", "Length of the journal", hidden=True)

    @bearing.rule(Effect.NOTE, "pressure", "only {journal_length} of its length lies on its journal")
    def overhangs(length: Length, journal_length: Length) -> Flag:
        return exceeds(length, journal_length)


@bearing.result("A", TEXTBOOK, name="area", when=offers("", "journal_length"))
def area_on_journal(length: Length, journal_length: Length, diameter: Length) -> Area:
    """Projected area"""
    return minimum(length, journal_length) * diameter


@bearing.result(source=TEXTBOOK)
def area(length: Length, diameter: Length) -> Area:
    return length * diameter


with bearing.only_when(both(given("seat"), given("length"))):
    add_seated_length(bearing, "length")

    @bearing.result(method="of the length that lies on its seat")
    def seated_areas(area: Area, seated_length: Length, diameter: Length) -> list[Area]:
        return [minimum(area, seated_length * diameter)]

    _message = (
        "this bush runs past a step or an end of its shaft, and without that part {checks} would fail; "
        "put its support where its middle is, or lengthen its journal"
    )
    bearing.test_default("length", "seated_areas", replaces="area", message=_message, stated=True)


@bearing.result("p", TEXTBOOK)
def pressure(radial_load: Force, area: Area) -> Stress:
    """Mean pressure"""
    return radial_load / area


@bearing.result("v", DEFINITION)
def sliding_speed(diameter: Length, speed: RotationalSpeed) -> LinearSpeed:
    """Sliding speed"""
    return pi * diameter * speed


@bearing.result("T", TEXTBOOK)
def friction_torque(friction: Number, radial_load: Force, diameter: Length) -> Torque:
    """Friction torque"""
    return friction * radial_load * diameter / 2


@bearing.result("l_req", TEXTBOOK)
def required_length(
    min_safety_factor: Number, radial_load: Force, diameter: Length, allowable_pressure: Stress
) -> Length:
    """Length required for its pressure"""
    return min_safety_factor * radial_load / (diameter * allowable_pressure)


@bearing.result("l_pv", DEFINITION)
def required_length_for_pv(radial_load: Force, speed: RotationalSpeed, allowable_pv: PressureSpeed) -> Length:
    """Length required for its pv"""
    return pi * radial_load * speed / allowable_pv


add_rubbing(
    bearing,
    change="length",
    pressure=["needs a length of {required_length}, or a thicker journal"],
    pv=["needs a length of {required_length_for_pv}, or a better material; a thicker journal does not help"],
)


# A rule of thumb, unconfirmed.
@bearing.rule(
    Effect.WARN,
    "length",
    "{length} is more than two diameters, so a shaft that bends presses only on the ends of the bush",
)
def too_long(length: Length, diameter: Length) -> Flag:
    return exceeds(length, 2 * diameter)


@bearing.rule(
    Effect.BLOCK,
    "pressure",
    "it passes only if its whole length carries load, which is unlikely; use a thicker journal",
)
def needs_its_whole_length(length: Length, required_length: Length, diameter: Length) -> Flag:
    return exceeds(required_length, 2 * diameter) & (length >= required_length)


# A rule of thumb, unconfirmed.
@bearing.rule(Effect.WARN, "length", "{length} is under a quarter of the diameter, so it will not hold its grease")
def too_short(length: Length, diameter: Length) -> Flag:
    return falls_short(length, diameter / 4)


@bearing.rule(Effect.NOTE, "pressure", "the shaft also pushes {shaft_thrust} along its axis, which a bush cannot carry")
def thrust_not_taken(shaft_thrust: Force) -> Flag:
    return shaft_thrust > 0


with bearing.only_when(some("seat.<seat", offers("", "min_clearance"))):
    bearing.gather("clearances", "seat.<seat.min_clearance")

    @bearing.rule(Effect.INCOMPLETE, "seat", "the `fit` at this seat may grip the journal; use a clearance fit")
    def grips_its_journal(clearances: list[Length]) -> Flag:
        return reduce(minimum, clearances) < 0


@bearing.result("σ", TEXTBOOK, when=END_JOURNAL)
def bending_stress(radial_load: Force, length: Length, diameter: Length) -> Stress:
    """Bending stress at the journal's shoulder"""
    return 16 * radial_load * length / (pi * diameter**3)


@bearing.result("λ", TEXTBOOK)
def best_length_ratio(allowable_bending: Stress, allowable_pressure: Stress) -> Number:
    """Ratio of length to diameter at which pressure and bending reach their limits together"""
    return sqrt(pi * allowable_bending / (16 * allowable_pressure))


@bearing.result("d_req", TEXTBOOK)
def required_diameter(
    min_safety_factor: Number, radial_load: Force, length: Length, allowable_bending: Stress
) -> Length:
    """Diameter required against bending"""
    return cbrt(16 * min_safety_factor * radial_load * length / (pi * allowable_bending))


bearing.check(
    "journal",
    "Its journal does not bend",
    demand="bending_stress",
    capacity="allowable_bending",
    advice=["needs a diameter of {required_diameter}, or a shorter journal"],
    change="diameter",
    strength=True,
    when=END_JOURNAL,
)

bearing.specified_by("diameter", "length", "material")
