"""Which parts of a machine turn together, and where each of them sits."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from pipeline.core.mounts import FORCE_PARTS, FRAME_LOAD, MOUNT
from pipeline.design.model import joined
from pipeline.engine.scope import Machine, Scope, Side

_TORQUES = {"torque_in", "torque_out"}


class Body(NamedTuple):
    """The sides of elements that turn as one. Past a coupling or a clutch, another body begins."""

    supplier: Scope  # the element that its torque comes from
    sides: list[Side]


class Bodies:
    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        # A seat is an item that puts a side on a shaft. Its owner is that shaft.
        self.seats: dict[str, list[Scope]] = defaultdict(list)
        self._seated: dict[str, list[Side]] = defaultdict(list)
        for scope in machine.scopes.values():
            if scope.owner and (side := self._side_on(scope)):
                self.seats[side.name].append(scope)
                self._seated[scope.owner.name].append(side)
        self.of_side: dict[str, Body] = {}
        self.all: list[Body] = []
        for scope in machine.scopes.values():
            if (outputs := _sides(scope, "torque_in")) and not any(side.has("torque_out") for side in outputs):
                self.all.append(body := Body(scope, [*outputs, *self._turned_by(scope, {scope.name})]))
                self.of_side |= {side.name: body for side in body.sides}
        self.supplied: dict[str, list[Scope]] = defaultdict(list)
        for shaft in map(machine.scopes.__getitem__, self._seated):
            if supplier := self.supplier(shaft):
                self.supplied[supplier.name].append(shaft)

    def supplier(self, shaft: Scope) -> Scope | None:
        """The element that drives a shaft. Where several do, it is the first that brings its torque there."""
        sides = sorted(self._seated.get(shaft.name, ()), key=lambda side: not side.has("torque_in"))
        return next((self.of_side[side.name].supplier for side in sides if side.name in self.of_side), None)

    def unplaced(self, body: Body) -> list[Side]:
        """One side of each of its elements that sits on no shaft."""
        placed = {side.scope for side in body.sides if side.name in self.seats}
        return list({side.scope: side for side in reversed(body.sides) if side.scope not in placed}.values())[::-1]

    def missing_from(self, shaft: Scope) -> list[Side]:
        """What turns with this shaft and sits on none."""
        bodies = (self.of_side.get(side.name) for side in self._seated.get(shaft.name, ()))
        return list({side.name: side for body in bodies if body for side in self.unplaced(body)}.values())

    def overhung(self, element: Scope, part: str) -> list[Side]:
        """What brings a force to the element's own shaft, on the side that has this part."""
        return self.shaftless(self.of_side.get(side.name) for side in _sides(element, part))

    def shaftless(self, bodies: Iterable[Body | None]) -> list[Side]:
        """What brings a force to those of the bodies that have no shaft."""
        free = (body for body in bodies if body and not self.is_seated(body))
        return [side for body in free for side in self.unplaced(body) if any(map(side.has, FORCE_PARTS))]

    def idlers(self) -> list[Side]:
        """What takes no torque and sits on no shaft. It belongs to no body."""
        sides = (side for scope in self._machine.scopes.values() for side in _sides(scope, "speed"))
        return [side for side in sides if side.name not in self.seats and not side.parts.keys() & _TORQUES]

    def is_seated(self, body: Body) -> bool:
        return any(side.name in self.seats for side in body.sides)

    def _side_on(self, item: Scope) -> Side | None:
        for name, entry in item.item.entries.items():
            field = item.type.quantities[name].field if name in item.type.quantities else None
            if field and MOUNT in field.roles and FRAME_LOAD not in field.roles and isinstance(entry.value, str):
                side = self._machine.linked(entry.value, field.roles)
                return side if isinstance(side, Side) else None
        return None

    def _turned_by(self, element: Scope, seen: set[str]) -> Iterator[Side]:
        for follower in self._machine.followers.get((element.name, "from"), ()):
            inputs = _sides(follower, "torque_out")
            yield from inputs
            # Torque passes through a side that also gives it on, as a flywheel's does.
            if any(side.has("torque_in") for side in inputs) and follower.name not in seen:
                yield from (side for side in _sides(follower, "torque_in") if not side.has("torque_out"))
                yield from self._turned_by(follower, seen | {follower.name})


def bodies_of(machine: Machine) -> Bodies:
    if machine.bodies is None:
        machine.bodies = Bodies(machine)
    return machine.bodies


def _sides(element: Scope, part: str) -> list[Side]:
    sides = (Side(element, mount.parts(), joined(element.name, side)) for side, mount in element.type.mounts.items())
    return [side for side in sides if side.has(part)]
