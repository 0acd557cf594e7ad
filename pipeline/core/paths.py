"""Where a declared path may lead, among all the types. `engine/query.py` follows the same steps in one design."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple, TypeAlias

from pipeline.core.declarations import DeclarationError
from pipeline.core.element import ElementType
from pipeline.core.mounts import (
    ALL_SEATS,
    EVERY,
    FRAME_LOAD,
    IDLERS,
    MOUNT,
    NAMED_BY,
    ON_INPUT,
    ON_OUTPUT,
    SHAFTLESS,
    SHAFTLESS_DRIVES,
    SUPPLIED,
    SUPPLIER,
    UNPLACED,
    UNPLACED_EXITS,
)
from pipeline.core.tables import Table, table, table_names


class SideOf(NamedTuple):
    """A type, reached as a mount or as a frame's load."""

    type: ElementType
    role: str


End: TypeAlias = ElementType | SideOf | Table


class Paths:
    def __init__(self, types: Sequence[ElementType]) -> None:
        """The first type is that of the file."""
        self.types, self._file = types, types[0]
        # Many conditions take the same steps, and a step back searches every type.
        self._step = cache(self._follow)

    def ends(self, start: ElementType, steps: str) -> list[End]:
        """Raises DeclarationError for a step that leads nowhere in any design."""
        ends: list[End] = [start]
        for step in filter(None, steps.split(".")):
            ends = list(dict.fromkeys(end for each in types_of(ends) for end in self._step(each, step)))
            if not ends:
                raise DeclarationError(f"the step {step!r} of {steps!r} leads nowhere")
        return ends

    def linked(self, roles: Sequence[str]) -> list[End]:
        if FRAME_LOAD in roles:
            return [SideOf(each, FRAME_LOAD) for each in self.types if each.frame_loads or each.mounts]
        if MOUNT in roles:
            return [SideOf(each, MOUNT) for each in self.types if each.mounts]
        return [each for each in self.types if each.roles.intersection(roles)]

    def _follow(self, start: ElementType, step: str) -> Sequence[End]:
        if step == "file":
            return [self._file]
        if step == "whole":
            return [start]
        if step == "owner":
            return [each for each in self.types if start in each.inner_types()] or [self._file]
        if step in (UNPLACED, ON_INPUT, ON_OUTPUT, SHAFTLESS, SHAFTLESS_DRIVES, IDLERS):
            return self.linked([MOUNT])
        if step == UNPLACED_EXITS:
            return types_of(self.linked([MOUNT]))
        if step == SUPPLIER:
            return [each for each in self.types if any(mount.torque_in for mount in each.mounts.values())]
        if step == ALL_SEATS:
            return [inner for each in self.types for inner in each.inner_types() if _is_seat(inner)]
        if step == SUPPLIED:
            return [each for each in self.types if any(map(_is_seat, each.inner_types()))]
        if "|" in step:
            return [end for each in step.split("|") for end in self.ends(start, each)]
        if step.startswith(EVERY):
            return self.linked([step[1:]])
        if step.startswith(NAMED_BY):
            passing = (each for each in self.types if each.passed_force)
            return [*self.linked([FRAME_LOAD]), *passing] if step[1:] in start.fields() else []
        if step.startswith(f"<{NAMED_BY}"):
            return [each for each in self.types if start in types_of(self._step(each, step[1:]))]
        if step.startswith("="):
            return [start] if self._step(start, step.lstrip("=")) else []
        if step.startswith("<<"):
            nearest = self._step(start, step[1:])
            further = (end for each in types_of(nearest) for end in self._step(each, step[1:]))
            return list(dict.fromkeys([*nearest, *further]))
        if step.startswith("<"):
            links = ((each, each.fields().get(step[1:])) for each in self.types)
            return [each for each, link in links if link and start in types_of(self.linked(link.roles))]
        if step in start.groups:
            return [start.groups[step].type]
        if step in start.lookups:
            return [start.lookups[step]]
        name, _, other_table = step.partition("@")
        field = start.fields().get(name)
        if field is None or field.options is None:
            return self.linked(field.roles) if field else []
        if other_table:
            return [table(other_table)] if other_table in table_names() else []
        own_rows = [self._file.groups[field.options.own_rows].type] if field.options.own_rows else []
        return [field.options.table, *own_rows] if field.options.table else []


def _is_seat(item: ElementType) -> bool:
    return any(field.roles == (MOUNT,) for field in item.fields().values())


def types_of(ends: Sequence[End]) -> list[ElementType]:
    return [end.type if isinstance(end, SideOf) else end for end in ends if not isinstance(end, Table)]
