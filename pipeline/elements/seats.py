"""What other elements may ask of the places on a shaft, without loading the shaft's own declaration."""

from functools import reduce
from typing import NamedTuple

from numpy import inf, isnan, logical_or, maximum, minimum, nan, where

from pipeline.core.conditions import (
    Condition,
    absent,
    always,
    both,
    chosen,
    either,
    given,
    more_than,
    negated,
    offers,
    some,
)
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Length, RotationalSpeed, Value
from pipeline.core.si import MM
from pipeline.elements.roles import FLYWHEEL, PARALLEL_SHAFTS, STROKE
from pipeline.elements.understated import understates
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
ALL_BEARINGS = f"*{THRUST_BEARING}|*{RADIAL_BEARING}"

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
SAME_DIAMETER_WITHIN = 0.1 * MM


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


class Duty(NamedTuple):
    """The load of a seat that has no part, or of a part that has no seat. What is not known is NaN."""

    load: Value
    diameter: Value = nan
    speed: Value = nan
    bore: Value = nan  # may point to a seat, but rules none out

    def may_sit_on(self, seat: "Duty") -> Flag:
        size, bore = (abs(each - seat.diameter) < SAME_DIAMETER_WITHIN for each in (self.diameter, self.bore))
        speed = same_speed(self.speed, seat.speed)
        possible = (size | isnan(self.diameter + seat.diameter)) & (speed | isnan(self.speed + seat.speed))
        return possible & (size | bore | speed)


class FreeSeats(NamedTuple):
    """One kind of load: the items that may offer it, and the parts that may take it."""

    name: str
    seats: str
    parts: str

    @property
    def wanted(self) -> Condition:
        return some("file", some(self.parts, absent("seat")))

    @property
    def offered(self) -> Condition:
        return both(absent("seat"), some("file", some(f"*{SHAFT}")))


FREE_HUBS = FreeSeats("hub", f"*{HUB}|*{SHAFT}", f"*{HUB_JOINT}")
FREE_SUPPORTS = FreeSeats("support", f"*{SUPPORT}", ALL_BEARINGS)
FREE_THRUSTS = FreeSeats("thrust", f"*{SHAFT}", f"*{THRUST_BEARING}")


def add_duty(item: ElementType, name: str, load: str, **facts: tuple[str, Condition]) -> None:
    """Each fact is a field of `Duty`, with its quantity and the condition on which that is known."""
    for fact in Duty._fields[1:]:
        if fact in facts:
            item.gather(f"{name}_{fact}", facts[fact][0], when=facts[fact][1])
        item.result(method="it is not known", name=f"{name}_{fact}")(_unknown)
    item.gather(f"{name}_load", load)
    arguments = {fact: f"{name}_{fact}" for fact in Duty._fields}
    item.result(method="its load, its diameter and its speed", name=name, arguments=arguments)(_duty)


def _unknown() -> list[Value]:
    return []


def _duty(load: list[Value], diameter: list[Value], speed: list[Value], bore: list[Value]) -> Duty:
    return Duty(*(next(iter(each), nan) for each in (load, diameter, speed, bore)))


def load_of_free_seat(own: Duty, seats: list[Duty], parts: list[Duty]) -> Value:
    """The parts with the greatest loads take the heaviest seats. A load that agrees with a seat's stands."""
    fitting = [(seat, own.may_sit_on(seat)) for seat in seats]
    found, agrees = own.load, []
    for seat, fits in fitting:
        heavier_seats = sum(also & (other.load > seat.load) for other, also in fitting)
        equal_seats = sum(also & (other.load == seat.load) for other, also in fitting)
        heavier_parts = sum(part.may_sit_on(seat) & (part.load > own.load) for part in parts)
        found = where(fits & (heavier_parts < heavier_seats + equal_seats), maximum(found, seat.load), found)
        agrees.append(fits & ~understates(own.load, seat.load) & ~understates(seat.load, own.load))
    stands: Value = reduce(logical_or, agrees, False)
    tried: Value = where(stands, own.load, found)
    return tried[()]


def try_at_free_seats(
    part: ElementType, free: FreeSeats, load: str, when: Condition = always, **facts: tuple[str, Condition]
) -> None:
    """A part with no `seat` is tried with the load of a seat that it may sit on."""
    own, seats, parts, tried = (f"{each}_{free.name}" for each in ("unseated", "free", "rival", "tried"))
    arguments = {"own": own, "seats": seats, "parts": parts}
    with part.only_when(both(free.offered, when)):
        add_duty(part, own, load, **facts)
        part.gather(seats, f"file.{free.seats}.{seats}")
        part.gather(parts, f"file.{free.parts}.{own}")
        part.result(method="that of a seat that it may sit on", name=tried, arguments=arguments)(_tried_loads)
        message = "is not stated, and {checks} would fail with the load of a shaft that this part may sit on; state it"
        part.test_default("seat", tried, replaces=load, message=message, guessed=True)


def _tried_loads(own: Duty, seats: list[Duty], parts: list[Duty]) -> list[Value]:
    return [load_of_free_seat(own, seats, parts)] if seats else []
