"""The loads of the working machine that an input's expression names, and what the expression gives without them."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from pipeline.core.kinds import Force, Power, Torque, kind
from pipeline.core.names import folded
from pipeline.core.terms import Apply, Name, names_in
from pipeline.design.field_aliases import fields_named
from pipeline.engine.graph import Node, Origin
from pipeline.engine.scope import Machine, Scope, Side
from pipeline.engine.search import reachable

_LOADS = (kind(Force), kind(Torque), kind(Power))
# An item and one of its quantities.
_Named = tuple[Scope, str]


def named_loads(scope: Scope, name: str) -> list[Side]:
    """Also those that it names through a parameter or another expression."""
    named = reachable([(scope, name)], lambda each: () if each != (scope, name) and _works(*each) else _names(*each))
    return [
        Side(item, _parts(item, quantity), item.full(quantity)) for item, quantity in named if _works(item, quantity)
    ]


def work_out_at_rest(resting: Node, stated: Node, nodes: Mapping[str, Node]) -> None:
    """`resting` becomes the expression of `stated`, with each of those loads at zero."""
    assert stated.quantity
    idle = {side.name for side in named_loads(stated.scope, stated.quantity.name)}

    def inside(name: str) -> tuple[str, ...]:
        return nodes[name].arguments if nodes[name].origin is Origin.EXPRESSION and name not in idle else ()

    names = tuple(dict.fromkeys([stated.name, *reachable([stated.name], inside)]))
    redone = {name: nodes[name] for name in names if not idle.isdisjoint(reachable([name], inside))}
    resting.arguments, resting.compute = names, partial(_at_rest, names, idle, redone)


def _at_rest(names: tuple[str, ...], idle: set[str], redone: Mapping[str, Node], *values: Any) -> Any:
    known = {name: 0 * value if name in idle else value for name, value in zip(names, values, strict=True)}
    waiting = dict(redone)
    while ready := [node for node in waiting.values() if waiting.keys().isdisjoint(node.arguments)]:
        for node in ready:
            assert node.compute
            known[node.name] = node.compute(*map(known.__getitem__, node.arguments))
            del waiting[node.name]
    return known[names[0]]


def _parts(scope: Scope, name: str) -> dict[str, str]:
    parts = {"force": name} if scope.type.quantities[name].kind == kind(Force) else {}
    rotating = scope.type.rotating_parts.get(name)
    return parts | ({"rotating_force": rotating} if rotating else {})


def _works(scope: Scope, name: str) -> bool:
    """Whether it is a load that is gone when the machine stops. A weight and a belt's pull stay."""
    if scope.type.quantities[name].kind not in _LOADS or name.endswith("weight") or _stays(scope):
        return False
    return any(map(_is_driven, [scope, *reachable([scope], _loaded_by)]))


def _stays(scope: Scope) -> bool:
    loads = scope.type.frame_loads.values()
    return bool(loads) and all(load.stays for load in loads)


def _is_driven(scope: Scope) -> bool:
    return bool(scope.type.frame_loads or scope.type.mounts) and not _stays(scope)


def _loaded_by(scope: Scope) -> Iterator[Scope]:
    """Its own items, and those that its links and the expressions of its loads name."""
    if _stays(scope):
        return
    for group in scope.item.groups:
        yield from scope.members(group)
    for name, entry in scope.item.entries.items():
        quantity = scope.type.quantities.get(name)
        if quantity and quantity.field and quantity.field.roles:
            if end := scope.machine.linked(str(entry.value), quantity.field.roles):
                yield end.scope if isinstance(end, Side) else end
        else:
            yield from (
                item for item, each in _names(scope, name) if not each or item.type.quantities[each].kind in _LOADS
            )


def _names(scope: Scope, name: str) -> list[_Named]:
    entry = scope.item.entries.get(name)
    written = names_in(entry.value) if entry and isinstance(entry.value, (Name, Apply)) else ()
    return [found for each in written if (found := _find(scope.machine, each))]


def _find(machine: Machine, written: str) -> _Named | None:
    """As `Names.find` does, but before there are any nodes."""
    written = written.removeprefix("parameters.")
    owner, _, field = written.rpartition(".")
    for item, name in ((written, ""), (owner, field)):
        alike = (each for each in machine.scopes.values() if folded(each.name) == folded(item))
        if scope := machine.scopes.get(item) or next(alike, None):
            known = scope.type.quantities
            spelt = [name] if name in known else [each for each in known if folded(each) == folded(name)]
            if found := spelt or (name and fields_named(name, scope.type.name, scope.type.fields())):
                return scope, found[0]
    return None
