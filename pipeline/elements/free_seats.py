"""A key or a bearing with no `seat` is tried with the load of a seat that no other part takes."""

from functools import reduce
from typing import NamedTuple

from numpy import isnan, logical_or, maximum, nan, where

from pipeline.core.conditions import (
    Condition,
    absent,
    always,
    both,
    some,
)
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Value
from pipeline.core.si import MM
from pipeline.elements.seats import HUB, HUB_JOINT, RADIAL_BEARING, SHAFT, SUPPORT, THRUST_BEARING, same_speed
from pipeline.elements.understated import understates

ALL_BEARINGS = f"*{THRUST_BEARING}|*{RADIAL_BEARING}"
SAME_DIAMETER_WITHIN = 0.1 * MM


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
