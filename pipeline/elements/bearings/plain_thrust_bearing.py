"""A flat pivot, a ring, or collars, that carry a shaft's thrust by sliding."""

from functools import reduce

from numpy import maximum, minimum, pi, sqrt, where

from pipeline.core.conditions import both, chosen, given, never, offers, some
from pipeline.core.declarations import NOT_NEGATIVE, Effect, Stricter
from pipeline.core.element import ElementType
from pipeline.core.kinds import (
    Area,
    Count,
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
from pipeline.core.terms import exceeds, round_up
from pipeline.elements.allowables import in_shear, in_tension, limit_allowable
from pipeline.elements.bearings._sliding import add_limits, add_rubbing
from pipeline.elements.citations import DEFINITION, DISTORTION, GEOMETRY, STATICS, TEXTBOOK
from pipeline.elements.free_seats import FREE_THRUSTS, try_at_free_seats
from pipeline.elements.part_loads import add_speed, add_support_seat, add_thrust
from pipeline.elements.seats import THRUST_BEARING
from pipeline.mechanics.piecewise import SAME_PLACE

WORN = chosen("theory", "uniform_wear")
SEATED = given("seat")
RING = given("inner_diameter", "seat")
COLLARED = given("inner_diameter", "collar_height")
LIKELY = (MM, 2000 * MM)
LIKELY_STRESS = (5 * MPA, 1000 * MPA)

bearing = plain_thrust_bearing = ElementType("plain_thrust_bearing", "Plain thrust bearing: pivot, ring or collars")
bearing.roles |= {THRUST_BEARING}
add_support_seat(bearing)
add_thrust(bearing)
add_speed(bearing)
bearing.input("outer_diameter", Length, "D", "Outer diameter of the face", likely=LIKELY)
doc = "Inner diameter of the face; for a collar, this is the shaft's diameter"
bearing.input("inner_diameter", Length, "d", doc, default=0, source="a flat pivot", bounds=NOT_NEGATIVE, likely=LIKELY)
bearing.input("collars", Count, "z", "Collars that share the load", default=1, source="one face", likely=(1, 12))
bearing.choice(
    "theory",
    ("uniform_pressure", "uniform_wear"),
    "How the load is spread: uniform_pressure when new, uniform_wear when worn",
    default="uniform_pressure",
    source="the greater friction",
    aliases={"new": "uniform_pressure", "worn": "uniform_wear"},
)
add_limits(bearing)
bearing.input("collar_height", Length, "h", "Thickness of a collar along the shaft", optional=True, likely=LIKELY)
doc = "Allowable bending stress of a collar"
bearing.input("allowable_bending", Stress, "σ_a", doc, optional=True, likely=LIKELY_STRESS, stricter=Stricter.LOWER)
doc = "Allowable shear stress of a collar"
bearing.input("allowable_shear", Stress, "τ_a", doc, optional=True, likely=LIKELY_STRESS, stricter=Stricter.LOWER)
limit_allowable(bearing, "allowable_bending", in_tension, "seat.owner.material")
limit_allowable(bearing, "allowable_shear", in_shear, "seat.owner.material")
bearing.take("seat_diameter", Length, "seat.diameter", "d_s", "Diameter of the seat", hidden=True)
bearing.take("seat_at", Length, "seat.at", "x", "Distance from the shaft's start", hidden=True)
bearing.take("shaft_length", Length, "seat.shaft_length", "L", "Length of the shaft", hidden=True)


@bearing.result("d_min", method="the shaft's diameter, or nothing at an end of the shaft", when=SEATED, hidden=True)
def least_opening(seat_diameter: Length, seat_at: Length, shaft_length: Length) -> Length:
    """Opening that the shaft needs"""
    return where((seat_at < SAME_PLACE) | (seat_at > shaft_length - SAME_PLACE), 0.0, seat_diameter)[()]


@bearing.result(
    source="a collar on its shaft",
    method="the shaft's diameter, unless the face is the shaft's own end",
    when=SEATED,
    assumed=True,
)
def inner_diameter(least_opening: Length, seat_diameter: Length, outer_diameter: Length) -> Length:
    return where(exceeds(outer_diameter, seat_diameter), seat_diameter, minimum(least_opening, outer_diameter))


@bearing.rule(
    Effect.REFUSE,
    "inner_diameter",
    "{inner_diameter} must be less than the outer, {outer_diameter}",
    when=given("inner_diameter"),
)
def no_face(inner_diameter: Length, outer_diameter: Length) -> Flag:
    return inner_diameter >= outer_diameter


@bearing.rule(Effect.REFUSE, "collars", "a pivot has only one face; collars need an `inner_diameter`")
def pivots_stacked(inner_diameter: Length, collars: Count) -> Flag:
    return (inner_diameter == 0) & (collars > 1)


@bearing.rule(Effect.REFUSE, "collar_height", "a pivot has no collar; state the `inner_diameter`")
def collar_on_nothing(inner_diameter: Length, collar_height: Length) -> Flag:
    return (inner_diameter == 0) & (collar_height > 0)


@bearing.result("A", TEXTBOOK)
def area(collars: Count, outer_diameter: Length, inner_diameter: Length) -> Area:
    """Area that bears"""
    return collars * pi / 4 * (outer_diameter**2 - inner_diameter**2)


@bearing.result("p", TEXTBOOK)
def pressure(thrust: Force, area: Area) -> Stress:
    """Mean pressure"""
    return thrust / area


@bearing.result("p_max", STATICS, when=both(WORN, given("inner_diameter")))
def max_pressure(pressure: Stress, outer_diameter: Length, inner_diameter: Length) -> Stress:
    """Pressure at the inner edge, when worn"""
    return pressure * (outer_diameter + inner_diameter) / (2 * inner_diameter)


@bearing.result("D_f", TEXTBOOK, name="friction_diameter", when=WORN)
def when_worn(outer_diameter: Length, inner_diameter: Length) -> Length:
    """Diameter at which the friction acts"""
    return (outer_diameter + inner_diameter) / 2


@bearing.result(source=TEXTBOOK)
def friction_diameter(outer_diameter: Length, inner_diameter: Length) -> Length:
    return 2 * (outer_diameter**3 - inner_diameter**3) / (3 * (outer_diameter**2 - inner_diameter**2))


@bearing.result("v", DEFINITION)
def sliding_speed(friction_diameter: Length, speed: RotationalSpeed) -> LinearSpeed:
    """Sliding speed at that diameter"""
    return pi * friction_diameter * speed


@bearing.result("F_μ", TEXTBOOK)
def friction_force(friction: Number, thrust: Force) -> Force:
    """Friction force"""
    return friction * thrust


@bearing.result("T", TEXTBOOK)
def friction_torque(friction_force: Force, friction_diameter: Length) -> Torque:
    """Friction torque"""
    return friction_force * friction_diameter / 2


@bearing.result("F_max", TEXTBOOK)
def allowable_load(allowable_pressure: Stress, area: Area) -> Force:
    """Load that brings it to the allowable pressure"""
    return allowable_pressure * area


@bearing.result("z_req", TEXTBOOK)
def collars_required(min_safety_factor: Number, collars: Count, thrust: Force, allowable_load: Force) -> Count:
    """Collars required"""
    return maximum(1, round_up(min_safety_factor * collars * thrust / allowable_load))


bearing.take("collars_advised", Count, "collars_required", "z_req", "Collars required", when=RING, hidden=True)


@bearing.result("D_req", GEOMETRY)
def required_outer_diameter(
    min_safety_factor: Number, thrust: Force, collars: Count, allowable_pressure: Stress, inner_diameter: Length
) -> Length:
    """Outer diameter required"""
    return sqrt(inner_diameter**2 + 4 * min_safety_factor * thrust / (pi * collars * allowable_pressure))


@bearing.result("n_max", DEFINITION, hidden=True)
def speed_for_pv(speed: RotationalSpeed, allowable_pv: PressureSpeed, pv: PressureSpeed) -> RotationalSpeed:
    """Highest speed for its pv"""
    return speed * allowable_pv / pv


add_rubbing(
    bearing,
    change="outer_diameter",
    pressure=[
        "needs an outer diameter of {required_outer_diameter}",
        "at this size it needs {collars_advised} collars",
    ],
    pv=["it may turn no faster than {speed_for_pv}; give it more area, a better material, or use a rolling bearing"],
)


@bearing.result("M", TEXTBOOK, when=RING)
def collar_moment(thrust: Force, outer_diameter: Length, inner_diameter: Length, collars: Count) -> Torque:
    """Bending moment at the root of one collar"""
    return thrust * (outer_diameter - inner_diameter) / (4 * collars)


@bearing.result("σ", TEXTBOOK)
def bending_stress(collar_moment: Torque, inner_diameter: Length, collar_height: Length) -> Stress:
    """Bending stress in a collar"""
    return 6 * collar_moment / (pi * inner_diameter * collar_height**2)


@bearing.result("τ", TEXTBOOK)
def shear_stress(thrust: Force, inner_diameter: Length, collar_height: Length, collars: Count) -> Stress:
    """Shear stress in a collar"""
    return thrust / (pi * inner_diameter * collar_height * collars)


@bearing.result(source=DISTORTION)
def allowable_shear(allowable_bending: Stress) -> Stress:
    return allowable_bending / sqrt(3)


@bearing.result("h_σ", TEXTBOOK)
def required_height_for_bending(
    min_safety_factor: Number, collar_moment: Torque, inner_diameter: Length, allowable_bending: Stress
) -> Length:
    """Collar thickness required against bending"""
    return sqrt(6 * min_safety_factor * collar_moment / (pi * inner_diameter * allowable_bending))


@bearing.result("h_τ", TEXTBOOK)
def required_height_for_shear(
    min_safety_factor: Number, thrust: Force, inner_diameter: Length, collars: Count, allowable_shear: Stress
) -> Length:
    """Collar thickness required against shear"""
    return min_safety_factor * thrust / (pi * inner_diameter * collars * allowable_shear)


for _mode, _doc in (("bending", "Its collars do not bend"), ("shear", "Its collars do not shear off")):
    bearing.check(
        f"collar_{_mode}",
        _doc,
        demand=f"{_mode}_stress",
        capacity=f"allowable_{_mode}",
        advice=[f"needs collars {{required_height_for_{_mode}}} thick"],
        change="collar_height",
        strength=True,
        when=COLLARED,
    )

bearing.check(
    "bore",
    "The shaft passes through it",
    demand="least_opening",
    capacity="inner_diameter",
    advice=["the shaft is {seat_diameter} here, so the face can only lie outside that"],
    change="inner_diameter",
    when=SEATED,
    essential=never,
)

with bearing.only_when(some("seat.owner.supports.<seat", both(offers("", "groove_depth"), given("axial_load")))):
    bearing.gather("retained_forces", "seat.owner.supports.<seat.retained_force")

    @bearing.result(method="the shaft's thrust and the load on a retaining ring, if that is more")
    def retained_thrusts(thrust: Force, shaft_thrust: Force, retained_forces: list[Force]) -> list[Force]:
        return [maximum(thrust, shaft_thrust + reduce(maximum, retained_forces))]

    _message = (
        "a retaining ring on its shaft has an `axial_load`, and with it {checks} would fail; "
        "state it as an `axial_force` on the shaft"
    )
    bearing.test_default("seat", "retained_thrusts", replaces="thrust", message=_message, stated=True)

bearing.specified_by("outer_diameter", "inner_diameter", "collars", "material", "collar_height")

_SPEED = "speed", given("speed")
try_at_free_seats(bearing, FREE_THRUSTS, "thrust", given("axial_load"), speed=_SPEED)
