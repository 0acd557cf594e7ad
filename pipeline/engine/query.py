"""Answers the conditions and paths of one declaration, and keeps the choices and links that decided the answers."""

from collections.abc import Callable, Sequence

from pipeline.core.conditions import Condition, Facts
from pipeline.core.mounts import (
    ALL_SEATS,
    BODY_STEPS,
    EVERY,
    IDLERS,
    NAMED_BY,
    ON_INPUT,
    ON_OUTPUT,
    SHAFTLESS,
    SHAFTLESS_DRIVES,
    SUPPLIER,
    UNPLACED,
    UNPLACED_EXITS,
)
from pipeline.core.tables import table
from pipeline.core.terms import Apply, Name
from pipeline.design.model import Mark, joined
from pipeline.engine.bodies import bodies_of
from pipeline.engine.scope import End, Machine, Scope, Side, TableRow
from pipeline.engine.search import reachable


class Query:
    """The `Facts` of one item. A node is made with a query of its own, and its `causes` become the node's."""

    __slots__ = ("causes", "scope")

    def __init__(self, scope: Scope, causes: list[str] | None = None) -> None:
        self.scope, self.causes = scope, [] if causes is None else causes

    @property
    def name(self) -> str:
        return self.scope.name

    def given(self, name: str) -> bool:
        return self.scope.given(name)

    def automatic(self, name: str) -> bool:
        return self.scope.automatic(name)

    def choice(self, path: str) -> object:
        steps, _, name = path.rpartition(".")
        for end in self.ends(steps):
            if isinstance(end, TableRow):
                return end.table.cell(end.key, name)
            if isinstance(end, Scope) and name in end.type.quantities:
                return self._setting(end, name)
        return None

    def offers(self, link: str, name: str) -> bool:
        ends = self.ends(link)
        return bool(ends) and any(end.has(name) or (isinstance(end, Scope) and name in end.type.roles) for end in ends)

    def reached(self, path: str) -> list["Query"]:
        return [Query(scope, self.causes) for scope in _scopes(self.ends(path))]

    def cached(self, test: Callable[[Facts], bool]) -> bool:
        if test not in self.scope.answers:
            query = Query(self.scope)
            self.scope.answers[test] = test(query), query.causes
        answer, causes = self.scope.answers[test]
        self.causes += causes
        return answer

    def ends(self, steps: str) -> Sequence[End]:
        known = self.scope.steps.get(steps)
        if known is None:
            first, _, rest = steps.partition(".")
            if rest:
                return [end for scope in _scopes(self.ends(first)) for end in Query(scope, self.causes).ends(rest)]
            query = Query(self.scope)
            known = self.scope.steps[steps] = query._step(self.scope, steps) if steps else [self.scope], query.causes
        self.causes += known[1]
        return known[0]

    def _setting(self, scope: Scope, name: str) -> object:
        """A choice, flag or link as stated or by default."""
        entry, field = scope.item.entries.get(name), scope.type.quantities[name].field
        value = entry.value if entry else field.default if field else None
        if value is not None:
            self.causes.append(scope.full(name))
        return None if isinstance(value, Mark) else value

    def _sharing(self, scope: Scope, link: str) -> list[Scope]:
        """The items whose link names what this one's does, itself among them."""
        target = self._setting(scope, link)
        others = (each for end in _scopes(self._step(scope, link)) for each in scope.machine.followers[end.name, link])
        return [each for each in others if each.type is scope.type and each.item.entries[link].value == target]

    def _step(self, scope: Scope, step: str) -> list[End]:
        machine = scope.machine
        if step == "file":
            return [machine.scopes[""]]
        if step == "whole":
            return [scope]
        if step == "owner":
            return [scope.owner] if scope.owner else []
        if step in BODY_STEPS:
            return _body_step(scope, step)
        if "|" in step:
            return [end for each in step.split("|") for end in self._step(scope, each)]
        if step.startswith(EVERY):
            return [each for each in machine.scopes.values() if step[1:] in each.type.roles]
        if step.startswith(NAMED_BY):
            return _named_step(scope, step[1:])
        if step.startswith(f"<{NAMED_BY}"):
            return [*_naming(machine, step[2:]).get(scope, ())]
        if step.startswith("<<"):
            return [*reachable([scope], lambda each: machine.followers.get((each.name, step[2:]), ()))]
        if step.startswith("="):
            anywhere = self._sharing(scope, step.lstrip("="))
            return [each for each in anywhere if step.startswith("==") or each.owner is scope.owner]
        if step.startswith("<"):
            followers = machine.followers[scope.name, step[1:]]
            self.causes += [follower.full(step[1:]) for follower in followers]
            return [*followers]
        if step in scope.type.groups or step in scope.item.groups:
            return [*scope.members(step)]
        if step in scope.type.lookups:
            return [found] if (found := machine.scopes.get(scope.full(step))) else []
        step, _, other_table = step.partition("@")
        field = scope.type.quantities[step].field if step in scope.type.quantities else None
        target = self._setting(scope, step) if field else None
        if field is None or not isinstance(target, str):
            return []
        if not field.options:
            return [end] if (end := machine.linked(target, field.roles)) else []
        own_row = joined(field.options.own_rows, target)
        if field.options.own_rows and own_row in machine.scopes and not other_table:
            return [machine.scopes[own_row]]
        rows = table(other_table) if other_table else field.options.table
        return [TableRow(rows, target)] if rows and target in rows.rows else []


def _body_step(scope: Scope, step: str) -> list[End]:
    bodies = bodies_of(scope.machine)
    if step == UNPLACED:
        return [*bodies.missing_from(scope)]
    if step == UNPLACED_EXITS:
        return [side.scope for side in bodies.missing_from(scope) if side.has("torque_out")]
    if step in (ON_INPUT, ON_OUTPUT):
        return [*bodies.overhung(scope, "torque_out" if step == ON_INPUT else "torque_in")]
    if step == ALL_SEATS:
        return [seat for seats in bodies.seats.values() for seat in seats]
    if step == SHAFTLESS:
        return [*bodies.shaftless(bodies.all)]
    if step == SHAFTLESS_DRIVES:
        return [body.sides[0] for body in bodies.all if not bodies.is_seated(body)]
    if step == IDLERS:
        return [*bodies.idlers()]
    if step == SUPPLIER:
        return [supplier] if (supplier := bodies.supplier(scope)) else []
    return [*bodies.supplied.get(scope.name, ())]


def _named_step(scope: Scope, name: str) -> list[End]:
    entry = scope.item.entries.get(name)
    if not (entry and isinstance(entry.value, (Name, Apply))):
        return []
    from pipeline.engine.named_loads import named_loads

    return [*named_loads(scope, name)]


def _naming(machine: Machine, name: str) -> dict[Scope, list[Scope]]:
    """For each item, those whose input `name` names a load of it. One search serves them all."""
    if name not in machine.naming:
        found = machine.naming[name] = {}
        for scope in machine.scopes.values():
            for named in dict.fromkeys(_scopes(_named_step(scope, name))):
                found.setdefault(named, []).append(scope)
    return machine.naming[name]


def has_stale_steps(scope: Scope) -> bool:
    """Which sides bring a force depends on the sections of other items, which may have been omitted since."""
    asked = scope.steps.keys() & {ON_INPUT, ON_OUTPUT, SHAFTLESS}
    return any(scope.steps[step][0] != _body_step(scope, step) for step in asked)


def holds(condition: Condition, scope: Scope) -> bool:
    return condition.holds(Query(scope))


def surely_holds(condition: Condition, scope: Scope) -> bool:
    """It holds, and does not rest on anything that could not be read."""
    query = Query(scope)
    if not condition.holds(query):
        return False
    asked = {each.steps.partition(".")[0] or each.name for each in condition.mentions}
    unreadable = {scope.full(name) for name, entry in scope.item.entries.items() if entry.value is Mark.UNREADABLE}
    return scope.item.doubtful.isdisjoint(asked) and unreadable.isdisjoint(query.causes)


def reached(scope: Scope, path: str) -> list[Scope]:
    return _scopes(Query(scope).ends(path))


def _scopes(ends: Sequence[End]) -> list[Scope]:
    return [end.scope if isinstance(end, Side) else end for end in ends if not isinstance(end, TableRow)]
