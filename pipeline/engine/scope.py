"""The items of a design, each with its owner and with the items that link to it."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from pipeline.core.mounts import FRAME_LOAD, MOUNT
from pipeline.core.tables import Table
from pipeline.core.terms import Apply, Name, names_in
from pipeline.design.model import Design, Item, Mark
from pipeline.design.problems import Place

if TYPE_CHECKING:
    from pipeline.engine.bodies import Bodies


class Side(NamedTuple):
    """One side of an element, as a shaft or a frame sees it."""

    scope: "Scope"
    parts: Mapping[str, str]  # the element's own name for each part of its record
    name: str  # as a link writes it

    def has(self, part: str) -> bool:
        return part in self.parts and self.parts[part] not in self.scope.omitted


class TableRow(NamedTuple):
    table: Table
    key: str

    def has(self, column: str) -> bool:
        return column in self.table.rows[self.key]


End: TypeAlias = "Scope | Side | TableRow"


class Scope:
    """One item among the others."""

    def __init__(self, item: Item, owner: "Scope | None", machine: "Machine") -> None:
        self.item, self.owner, self.machine = item, owner, machine
        self.name, self.type = item.name, item.type
        self.omitted: frozenset[str] = frozenset()  # the quantities of the sections that do not apply
        # `Query` keeps its answers to tests and to single steps here, with their causes.
        self.answers: dict[object, tuple[bool, list[str]]] = {}
        self.steps: dict[str, tuple[Sequence[End], list[str]]] = {}
        self._prefix = f"{item.name}." if item.name else ""

    def restate(self, item: Item) -> None:
        """With another value of a choice, so that a step may lead to another row of its table."""
        self.item, self.steps = item, {}

    def full(self, name: str) -> str:
        return self._prefix + name if name else self.name

    def full_names(self, names: Sequence[str]) -> tuple[str, ...]:
        return tuple([self._prefix + name if name else self.name for name in names])

    def place_of(self, name: str) -> Place:
        """Where an input or the last of a group is stated, or else where the item is."""
        entry, group = self.item.entries.get(name), self.item.groups.get(name)
        return entry.place if entry and entry.place.line else group[-1].place if group else self.item.place

    def has(self, name: str) -> bool:
        quantity = self.type.quantities.get(name)
        if quantity is None or name in self.omitted:
            return False
        defaulted = quantity.field is not None and quantity.field.default is not None
        return name in self.item.entries or bool(quantity.alternatives) or defaulted

    def given(self, name: str) -> bool:
        return name in self.item.entries or bool(self.item.groups.get(name))

    def automatic(self, name: str) -> bool:
        return name in self.item.entries and self.item.entries[name].text.strip().casefold() == "auto"

    def members(self, group: str) -> list["Scope"]:
        return [self.machine.scopes[item.name] for item in self.item.groups.get(group, ())]


class Machine:
    """Every item of a design by its full name."""

    def __init__(self, design: Design) -> None:
        self.scopes: dict[str, Scope] = {}
        self.followers: dict[tuple[str, str], list[Scope]] = defaultdict(list)
        self.bodies: Bodies | None = None  # kept here by `bodies.bodies_of`
        self.naming: dict[str, dict[Scope, list[Scope]]] = {}  # kept here by `query`
        self._linked: dict[tuple[str, ...], Scope | Side | None] = {}
        self._add(design.root, None)
        for scope in self.scopes.values():
            for name, entry in scope.item.entries.items():
                field = scope.type.quantities[name].field if name in scope.type.quantities else None
                is_link = field and field.roles and isinstance(entry.value, str)
                if field and is_link and (end := self.linked(str(entry.value), field.roles)):
                    self.followers[(end.scope if isinstance(end, Side) else end).name, name].append(scope)

    def outline(self) -> tuple[object, ...]:
        """All that a condition or a path can ask about: everything but the numbers and the arithmetic."""
        parts: list[object] = []
        for name, scope in self.scopes.items():
            item = scope.item
            parts += name, item.type, item.doubtful, *((group, len(items)) for group, items in item.groups.items())
            for field, entry in item.entries.items():
                worded = isinstance(entry.value, (str, bool, Mark))
                parts.append((field, (entry.value, entry.text) if worded else scope.automatic(field)))
                if isinstance(entry.value, (Name, Apply)):
                    parts += names_in(entry.value)
        return tuple(parts)

    def linked(self, target: str, roles: Collection[str]) -> Scope | Side | None:
        """What a link that asks for these roles sees of its target."""
        if (key := (target, *roles)) not in self._linked:
            self._linked[key] = self._end(target, roles)
        return self._linked[key]

    def _end(self, target: str, roles: Collection[str]) -> Scope | Side | None:
        element, _, side = (target, "", "") if target in self.scopes else target.rpartition(".")
        scope = self.scopes.get(element)
        if scope is None or (MOUNT not in roles and FRAME_LOAD not in roles):
            return self.scopes.get(target)
        record = scope.type.frame_loads.get(side) if FRAME_LOAD in roles else scope.type.mounts.get(side)
        return Side(scope, record.parts() if record else {}, target)

    def _add(self, item: Item, owner: Scope | None) -> None:
        scope = self.scopes[item.name] = Scope(item, owner, self)
        for inner in item.inner():
            self._add(inner, scope)
