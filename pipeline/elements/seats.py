"""What other elements may ask of the places on a shaft, without loading the shaft's own declaration."""

from numpy import inf, minimum, where

from pipeline.core.conditions import (
    Condition,
    both,
    chosen,
    either,
    given,
    more_than,
    negated,
    offers,
    some,
)
from pipeline.core.kinds import Flag, Length, RotationalSpeed, Value
from pipeline.elements.roles import FLYWHEEL, PARALLEL_SHAFTS, STROKE
from pipeline.mechanics.piecewise import SAME_PLACE

# The roles of a shaft's loads and of its supports.
HUB = "hub"
SUPPORT = "support"
# The roles of what sits at a support: it can take thrust, or it cannot.
THRUST_BEARING = "thrust_bearing"
RADIAL_BEARING = "radial_bearing"
# The roles of a shaft, and of a key or a press fit.
SHAFT = "shaft"
HUB_JOINT = "hub_joint"
# On any element: the file has a shaft that names no element.
BESIDE_A_TYPED_SHAFT = some(f"*{SHAFT}", negated(some("loads", given("element"))))

# A condition on an element: it sits on a shaft.
MOUNTED = some("<element", offers("", HUB))
# One of its seats states a `weight`.
SEAT_WEIGHED = some("<element", both(offers("", HUB), given("weight")))
# On a key or a press fit: the wheel at its seat gives the size of its hub.
IN_A_HUB = offers("seat.element", "hub_diameter")

# A condition on a load or a support, and the same on what has its `seat` there.
HOLLOW = either(some("owner", given("bore")), some("owner.segments", given("bore")))
IN_A_TUBE = some("seat", HOLLOW)

# Conditions on one of a shaft's loads.
UPRIGHT = chosen("owner.axis", "vertical")
INCLINED = some("owner", given("incline"))
# It is a screw that turns, whose thread is cut into the shaft.
A_THREAD = some("element", both(offers("", STROKE), offers("", "root_diameter"), negated(chosen("nut_turns", True))))
# It is a wheel of a belt or a chain, and says which way its other wheel lies.
DIRECTED_PULL = both(
    offers("", HUB),
    given("direction"),
    some("element", offers("", PARALLEL_SHAFTS)),
    negated(either(UPRIGHT, offers("element", "tangential_in"), offers("element", "tangential_out"))),
)
# The file says how wide its wheel is. A bevel gear's face lies along its cone.
SQUARE_FACE = both(offers("element", "face"), negated(offers("element", "cone_thrust")))
BELT_WIDTH = some("element", both(offers("", "driver_diameter"), given("width")))
# A flywheel on two seats has its middle on neither.
FLYWHEEL_WIDTH = some("element", both(offers("", FLYWHEEL), given("width"), negated(more_than(1, "<element"))))
RIM_WIDTH = either(SQUARE_FACE, BELT_WIDTH, FLYWHEEL_WIDTH)
THRUSTING = either(
    UPRIGHT,
    INCLINED,
    given("axial_force"),
    *(offers("element", part) for part in ("helix_thrust", "cone_thrust", "thrust")),
)


def of_kind(*kinds: str) -> Condition:
    """A condition on a rolling bearing."""
    return either(
        chosen("designation.kind", *kinds), both(negated(offers("designation", "kind")), chosen("kind", *kinds))
    )


# Conditions on what sits at a support.
TAKES_NO_THRUST = either(offers("", RADIAL_BEARING), of_kind("cylindrical"))
CAN_TAKE_THRUST = both(offers("", THRUST_BEARING), negated(of_kind("cylindrical")))
TAKES_RADIAL_LOAD = either(
    offers("", RADIAL_BEARING), both(offers("", THRUST_BEARING), offers("", "radial_load"), negated(of_kind("thrust")))
)
# On a support: the file gives it no bearing, or none that holds it sideways.
BARE = negated(some("<seat", either(offers("", THRUST_BEARING), offers("", RADIAL_BEARING))))
NO_RADIAL_BEARING = negated(some("<seat", TAKES_RADIAL_LOAD))

# Our own judgement, unconfirmed.
SPEED_TOLERANCE = 0.01
# A speed that is copied by hand is rounded, or allows for a belt's slip.
SAME_SPEED_WITHIN = 0.05


def speeds_disagree(speed: RotationalSpeed, shaft_speed: RotationalSpeed) -> Flag:
    return abs(speed - shaft_speed) > SPEED_TOLERANCE * shaft_speed


def length_between(length: Length, middle: Length, start: Length, end: Length) -> Length:
    """How much of a part lies between two places, one on each side of its middle."""
    return minimum(length / 2, middle - start) + minimum(length / 2, end - middle)


def length_on_seat(length: Length, middle: Length, start: Length, end: Length, shaft_length: Length) -> Length:
    """A shaft that ends just at the middle of a part is drawn between centres, and is taken to go on through it."""
    start, end = where(middle < SAME_PLACE, -inf, start), where(middle > shaft_length - SAME_PLACE, inf, end)
    return length_between(length, middle, start, end)


def same_speed(speed: Value, shaft_speed: Value) -> Flag:
    return abs(speed - shaft_speed) < SAME_SPEED_WITHIN * shaft_speed
