"""What the values say about the input: what is impossible, what is unlikely, and what was assumed."""

from collections.abc import Iterator, Mapping
from math import inf
from typing import Any, NamedTuple

import numpy as np

from pipeline.core.declarations import ITSELF, Bounds, Effect
from pipeline.core.display import Message, Style
from pipeline.core.element import PLACEHOLDER
from pipeline.core.kinds import FLAG, TEXT, Amount, Count, Kind, Value, kind
from pipeline.core.missing import Missing
from pipeline.design.problems import Place, Problem
from pipeline.engine.graph import CHECK_PREFIX, Graph, Node, Origin
from pipeline.engine.query import holds
from pipeline.engine.scope import Scope
from pipeline.engine.search import reachable
from pipeline.mechanics.piecewise import any_nonzero

UNLIKELY = "{value} is unusual here, where {low} to {high} is expected; is the unit right?"
NO_EFFECT = "is stated, but nothing in this design uses it"
_COUNT, _DEFAULT = kind(Count), Origin.DEFAULT


class Notice(NamedTuple):
    """A warning about the input."""

    subject: str
    message: Message
    place: Place
    incomplete: bool = False  # a verdict rests on what the file leaves out


class Assumption(NamedTuple):
    name: str
    amount: Amount
    source: str


def filled(template: str, scope: Scope, graph: Graph, values: Mapping[str, Any]) -> Message | None:
    """A declared message with its values; None if one of them is not known."""
    amounts = {}
    for name in PLACEHOLDER.findall(template):
        if name in scope.omitted:
            return None
        value, its_kind = values[scope.full(name)], graph.nodes[scope.full(name)].kind
        if isinstance(value, Missing) or its_kind is None or (its_kind != TEXT and not np.isfinite(value)):
            return None
        amounts[name] = Amount(value, its_kind)
    return Message(template, amounts)


def impossible(node: Node, value: Value) -> Value:
    """Whether this node's value makes the design bad input: True, False, or in a sweep an array of them."""
    if isinstance(value, Missing):
        return False
    if node.rule:
        return node.rule.effect is Effect.REFUSE and value
    if not (_stated_number(node) and node.quantity and node.quantity.field):
        return False
    outside = np.logical_not(node.quantity.field.bounds.hold(value))
    if node.kind != _COUNT:
        return outside
    with np.errstate(invalid="ignore"):
        return outside | (abs(value - np.rint(value)) > 1e-9)


def refusals(graph: Graph, values: Mapping[str, Any]) -> Iterator[Problem]:
    """The impossible values, but for those that only follow from an earlier one."""
    tainted: set[str] = set()
    for node in graph.order:
        if not ((node.rule or node.stated) and impossible(node, values[node.name])) or node.name in tainted:
            continue
        target = node.rule.target if node.rule else node.quantity.name if node.quantity else ""
        name, reason = node.scope.full(target), _reason(node, graph, values)
        yield Problem(f"{name}: {reason}", node.scope.place_of(target))
        blamed = [name] if name in graph.nodes else node.arguments
        tainted.update(blamed, reachable(blamed, lambda each: set(graph.edges.successors(each)) - tainted))


def earns_warning(node: Node, graph: Graph, values: Mapping[str, Any]) -> Value:
    """Whether this node's value earns a warning: True, False, or in a sweep an array of them."""
    value = values[node.name]
    if isinstance(value, Missing):
        return False
    if not node.rule:
        return (_stated_number(node) and _unlikely(node, value)) | _unused(node, graph, values)
    if node.rule.effect not in (Effect.WARN, Effect.INCOMPLETE) or not any_nonzero(value):
        return False
    if node.rule.unless_checked and _is_checked(node, node.rule.target, graph):
        return False
    for name in map(node.scope.full, PLACEHOLDER.findall(node.rule.message)):
        named = values[name]
        value = value & (not isinstance(named, Missing) and (isinstance(named, str) or np.isfinite(named)))
    return value


def input_warnings(graph: Graph, values: Mapping[str, Any]) -> Iterator[Notice]:
    for node in graph.nodes.values():
        if not ((node.rule or node.stated) and earns_warning(node, graph, values)):
            continue
        scope, value = node.scope, values[node.name]
        if node.rule:
            if message := filled(node.rule.message, scope, graph, values):
                incomplete = node.rule.effect is Effect.INCOMPLETE
                yield Notice(subject_of(node), message, scope.place_of(node.rule.target), incomplete)
        elif node.quantity and node.quantity.field and node.kind:
            likely, place = node.quantity.field.likely, scope.place_of(node.quantity.name)
            if likely and _unlikely(node, value):
                numbers = zip(("value", "low", "high"), (value, *likely), strict=True)
                amounts = {name: Amount(number, node.kind) for name, number in numbers}
                yield Notice(node.name, Message(UNLIKELY, amounts), place)
            else:
                yield Notice(node.name, Message(NO_EFFECT), place)


def subject_of(node: Node) -> str:
    """The name that a user knows: a check's id, the input that a rule is about, or the quantity's own."""
    return node.scope.full(node.rule.target) if node.rule else node.name.removeprefix(CHECK_PREFIX)


def assumptions(graph: Graph, values: Mapping[str, Any]) -> Iterator[Assumption]:
    """The defaults that some result or check rests on, and what a loose name was taken for."""
    for node in graph.nodes.values():
        if node.kind and (node.origin is _DEFAULT or node.formula) and is_assumed(node):
            value = values[node.name]
            if not isinstance(value, Missing) and _reaches_a_result(node.name, graph, values):
                yield Assumption(node.name, Amount(value, node.kind), node.citation)
        elif node.stated and node.quantity and (why := node.scope.item.entries[node.quantity.name].assumed):
            yield Assumption(node.name, Amount(values[node.name], TEXT), why)


def _reaches_a_result(start: str, graph: Graph, values: Mapping[str, Any]) -> bool:
    for node in graph.after(start):
        shown = node.check or (node.formula and node.quantity and not (node.formula.assumed or node.quantity.hidden))
        if shown and not isinstance(values[node.name], Missing):
            return True
    return False


def is_assumed(node: Node) -> bool:
    if node.origin is Origin.DEFAULT and node.quantity and node.quantity.field:
        return holds(node.quantity.field.assume, node.scope)
    return bool(node.formula and node.formula.assumed)


def _stated_number(node: Node) -> bool:
    return node.stated and node.kind not in (None, TEXT, FLAG)


def _unlikely(node: Node, value: Value) -> Value:
    likely = node.quantity and node.quantity.field and node.quantity.field.likely
    size = abs(value)
    return (size != 0) & np.logical_not((likely[0] <= size) & (size <= likely[1])) if likely else False


def _unused(node: Node, graph: Graph, values: Mapping[str, Any]) -> bool:
    """Whether a stated number, choice or flag leads to no check, no rule and no result that is shown."""
    field = node.quantity.field if node.stated and node.quantity else None
    if field and node.quantity and node.quantity.name == ITSELF:
        return _unused_parameter(node, graph)
    if field is None or (node.kind == TEXT and not field.options) or not _in_element(node.scope):
        return False
    # A bolt's length is part of its name, whether or not a check needs it.
    if node.quantity and node.scope.item.entries[node.quantity.name].from_marking:
        return False
    if node.constant is False or any(_is_a_use(each, values) for each in graph.after(node.name)):
        return False
    return not (node.kind in (TEXT, FLAG) and _decides_a_check(node))


def _unused_parameter(node: Node, graph: Graph) -> bool:
    """An expression is a result of the user's own, and a design with no checks only works figures out."""
    unread = node.origin is Origin.STATED and not graph.edges.out_degree(node.name)
    return unread and any(each.check for each in graph.order)


def _is_checked(rule: Node, target: str, graph: Graph) -> bool:
    """Whether what a rule takes reaches a check. A design with no checks only works figures out."""
    after = [each for name in rule.arguments for each in graph.after(name)]
    field = rule.scope.type.fields()[target]
    if any(scope.type.roles.intersection(field.roles) for scope in rule.scope.machine.scopes.values()):
        # An expression may pass it on, to an element that does have that link.
        return any(each.scope.given(target) for each in after)
    return any(each.check for each in after) or not any(each.check for each in graph.order)


def _decides_a_check(node: Node) -> bool:
    """A choice that takes a check away, or brings in a warning, has no edge to show for it."""
    conditions = [check.when for check in node.scope.type.checks]
    conditions += [rule.when for rule in node.scope.type.rules if holds(rule.when, node.scope)]
    mentions = (mention for condition in conditions for mention in condition.mentions)
    return any(not each.steps and node.scope.full(each.name) == node.name and each.values for each in mentions)


def _is_a_use(node: Node, values: Mapping[str, Any]) -> bool:
    if node.check or node.origin is Origin.EXPRESSION:
        return True
    if isinstance(values[node.name], Missing):
        return False
    if node.quantity and node.quantity.name in node.scope.type.headlines:
        return True
    if node.quantity and any(
        test.stated is not False and test.values == node.quantity.name for test in node.scope.type.default_tests
    ):
        return True
    # Another input that is worked out from it is only a step on the way.
    return bool(node.rule or (node.quantity and not (node.quantity.hidden or node.quantity.field)))


def _in_element(scope: Scope) -> bool:
    """Settings and materials may well go unused."""
    root = scope.machine.scopes[""]
    return scope is not root and (
        scope.owner is not root or bool(scope.type.roles or scope.type.checks or scope.type.frame_loads)
    )


def _reason(node: Node, graph: Graph, values: Mapping[str, Any]) -> str:
    if node.rule:
        message = filled(node.rule.message, node.scope, graph, values)
        return Style().message(message) if message else PLACEHOLDER.sub(r"its \1", node.rule.message)
    assert node.quantity and node.quantity.field and node.kind
    value, bounds = values[node.name], node.quantity.field.bounds
    if not np.isfinite(value):
        return "has no value: a division by zero, the root of a negative number, or a number too large"
    wanted = _in_words(bounds, node.kind) if not bounds.hold(value) else "a whole number"
    return f"must be {wanted}, not {Style().amount(Amount(value, node.kind), 6)}"


def _in_words(bounds: Bounds, its_kind: Kind) -> str:
    low = ("at least " if bounds.low_allowed else "more than ", bounds.low)
    high = ("at most " if bounds.high_allowed else "less than ", bounds.high)
    return " and ".join(
        words + Style().amount(Amount(limit, its_kind)) for words, limit in (low, high) if abs(limit) < inf
    )
