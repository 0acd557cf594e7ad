"""A drum that tumbles a charge: a sieve, a roaster, a dryer, a mixer or a ball mill."""

from numpy import cbrt, cos, maximum, minimum, pi, sin, sqrt, where

from pipeline.core.conditions import absent, both, either, given, negated, never, some
from pipeline.core.declarations import NOT_NEGATIVE, UP_TO_ONE, Bounds, Effect, Priority
from pipeline.core.kinds import (
    Angle,
    Density,
    Flag,
    Force,
    Fraction,
    Inertia,
    Length,
    LinearSpeed,
    Mass,
    MassFlow,
    Number,
    RotationalSpeed,
    Time,
    Torque,
)
from pipeline.core.si import DEG, MM, G
from pipeline.core.sketches import Drum
from pipeline.core.terms import exceeds
from pipeline.elements.citations import DEFINITION, GEOMETRY, OWN_JUDGEMENT, STATICS
from pipeline.elements.hubs import add_outline
from pipeline.elements.inertia import SeatMass, add_moving_mass
from pipeline.elements.rotor_inertia import WEIGHED
from pipeline.elements.seats import MOUNTED
from pipeline.elements.working_load import add_demand, working_load

FILLED = given("fill", "length")
WEIGHED_AT_SEAT = some("<element", given("weight"))

drum = working_load("drum", "Drum that tumbles a charge: a sieve, a roaster, a mixer or a ball mill")
drum.input("diameter", Length, "D", "Inside diameter", likely=(50 * MM, 6.0))
drum.input("charge", Mass, "m", "Mass inside it, with any balls", likely=(0.05, 2e5))
drum.input("fill", Fraction, "φ", "Share of its volume that the charge fills", optional=True, bounds=UP_TO_ONE)
drum.input("length", Length, "L", "Inside length, in place of the fill", optional=True, likely=(50 * MM, 30.0))
drum.input("bulk_density", Density, "ρ", "Bulk density of the charge", optional=True, likely=(20, 8000))
drum.input(
    "repose_angle",
    Angle,
    "θ",
    "Slope of the charge while it turns",
    default=90 * DEG,
    source="the worst case, as with lifters or a sticky charge",
    bounds=Bounds(0, 90 * DEG * (1 + 1e-12), low_allowed=False),
    likely=(15 * DEG, 91 * DEG),
)
drum.input("ball_diameter", Length, "d", "Diameter of the balls", default=0, assume=never, bounds=NOT_NEGATIVE)
drum.input(
    "resistance",
    Number,
    "f",
    "Drag of the rollers that carry it, as a share of the weight on them",
    default=0,
    source="it turns on a shaft in rolling bearings",
    bounds=NOT_NEGATIVE,
    likely=(0.001, 0.5),
)
drum.input("batch_time", Time, "t", "Time that a charge stays in it", optional=True, likely=(2, 3e5))
drum.excludes("fill", "length")
drum.needs("bulk_density", both(given("length"), absent("fill")), "to go with its `length`")


@drum.result(source=GEOMETRY, when=given("length"))
def fill(charge: Mass, bulk_density: Density, diameter: Length, length: Length) -> Fraction:
    return 4 * charge / (bulk_density * pi * diameter**2 * length)


@drum.rule(Effect.REFUSE, "charge", "{charge} does not fit: it is {fill} of the drum", when=given("length"))
def overfull(fill: Fraction) -> Flag:
    return exceeds(fill, 1)


@drum.rule(Effect.REFUSE, "ball_diameter", "a ball of {ball_diameter} does not fit in a drum of {diameter}")
def ball_too_large(ball_diameter: Length, diameter: Length) -> Flag:
    return ball_diameter >= diameter


@drum.result("β", GEOMETRY, method="the root of β − sin β = 2π·fill", when=FILLED)
def bed_angle(fill: Fraction) -> Angle:
    """Angle of the wall that the charge covers"""
    # Newton's method, on whichever of the charge and the space above it is smaller.
    area = 2 * pi * minimum(fill, 1 - fill).clip(1e-12)
    angle = cbrt(6 * area)
    for _ in range(5):
        angle = angle - (angle - sin(angle) - area) / (1 - cos(angle))
    return where(fill <= 0.5, angle, 2 * pi - angle)


@drum.result("c", GEOMETRY, when=FILLED)
def charge_radius(diameter: Length, bed_angle: Angle, fill: Fraction) -> Length:
    """Distance from the axis to the centre of the charge"""
    return diameter * sin(bed_angle / 2) ** 3 / (3 * pi * fill)


@drum.result(source="a thin layer on the wall, the worst case", name="charge_radius", assumed=True)
def thin_layer(diameter: Length) -> Length:
    return diameter / 2


@drum.result("W", STATICS)
def weight(charge: Mass, rotor_weight: Force) -> Force:
    """Weight of the drum and its charge"""
    return charge * G + rotor_weight


@drum.result("T", "derived from the statics of the sloping charge; no published drum confirms it")
def torque(
    charge: Mass, charge_radius: Length, repose_angle: Angle, resistance: Number, weight: Force, diameter: Length
) -> Torque:
    """Torque"""
    return charge * G * charge_radius * sin(repose_angle) + resistance * weight * diameter / 2


@drum.result("n_c", "derived from the centrifugal force, which equals the weight at the top")
def critical_speed(diameter: Length, ball_diameter: Length) -> RotationalSpeed:
    """Speed at which the charge clings to the wall"""
    return sqrt(2 * G / (diameter - ball_diameter)) / (2 * pi)


@drum.result("v", GEOMETRY, hidden=True)
def wall_speed(diameter: Length, input_speed: RotationalSpeed) -> LinearSpeed:
    """Speed of the wall"""
    return pi * diameter * input_speed


@drum.result("Q_m", DEFINITION)
def mass_rate(charge: Mass, batch_time: Time) -> MassFlow:
    """Mass an hour"""
    return charge / batch_time


drum.check(
    "speed",
    "The charge tumbles",
    demand="input_speed",
    capacity="critical_speed",
    advice=["above {critical_speed} the charge clings to the wall; about 0.6 of that is usual"],
    change="diameter",
)


@drum.rule(
    Effect.INCOMPLETE,
    "rotor_mass",
    "is not stated, so the weight of the empty drum is left out",
    when=both(
        negated(WEIGHED), either(given("resistance"), both(MOUNTED, absent("inertia"), negated(WEIGHED_AT_SEAT)))
    ),
)
def shell_left_out() -> Flag:
    return True


@drum.rule(
    Effect.WARN,
    "charge",
    "must be part of the `weight` that its shaft states; state the drum's `rotor_mass` instead",
    when=WEIGHED_AT_SEAT,
)
def charge_replaced() -> Flag:
    return True


add_moving_mass(drum, "charge", "wall_speed")
add_demand(drum, "torque", weight="weight")
add_outline(drum, "diameter", "length")


# Most of a drum's mass is in its wall, so it has at least the inertia of a disc.
@drum.result(source=OWN_JUDGEMENT, priority=Priority.FIRST)
def least_inertia(turning_mass: Mass, diameter: Length) -> Inertia:
    return turning_mass * diameter**2 / 8


@drum.result(method="the weight on its seats, without the charge", priority=Priority.FIRST)
def seated_mass(seat_masses: list[SeatMass], charge: Mass) -> Mass:
    return maximum(sum(each.mass for each in seat_masses) - charge, 0)


drum.headline("power", "mass_rate")
drum.specified_by("diameter", "length")
drum.report.sketch = Drum("diameter", "charge", "bed_angle", "repose_angle", "input_speed")
