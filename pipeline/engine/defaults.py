"""Tests the defaults that are not the worst case: would a check fail if the unstated input had another value?"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from pipeline.core.declarations import DefaultTest
from pipeline.core.display import Message
from pipeline.core.kinds import TEXT, Amount, Value
from pipeline.core.missing import Missing, MixedCandidatesError
from pipeline.engine.findings import Notice, subject_of
from pipeline.engine.graph import Graph, Node, value_of
from pipeline.engine.query import holds
from pipeline.engine.scope import Scope
from pipeline.engine.verdicts import Grade, can_fail, verdict_of

FAILS_AT = "is not stated, and at {value} {checks} would fail; state it"
FAILS_OTHERWISE = "is not stated, and another value would make {checks} fail; state it"


class UnstatedInputs(NamedTuple):
    """Inputs that take their other values together, with the nodes between them and the checks."""

    scopes: list[Scope]
    test: DefaultTest
    affected: list[Node]

    @property
    def names(self) -> list[str]:
        return [scope.full(self.test.name) for scope in self.scopes]

    @property
    def lists(self) -> list[str]:
        """The quantities that list the other values, where those are worked out."""
        return [scope.full(self.test.values) for scope in self.scopes] if isinstance(self.test.values, str) else []


def unstated_inputs(graph: Graph, waived: Collection[str]) -> list[UnstatedInputs]:
    """They depend on the graph alone, so a sweep finds them once."""
    found: dict[tuple[str, int], tuple[list[Scope], DefaultTest]] = {}
    for scope in graph.order[0].scope.machine.scopes.values():
        for test in scope.type.default_tests:
            if scope.given(test.name) == test.stated and holds(test.when, scope):
                in_group = isinstance(test.values, str) and scope.owner and scope.owner.owner
                owner = scope.owner.name if scope.owner and in_group else scope.name
                found.setdefault((owner, id(test)), ([], test))[0].append(scope)
    place = {node.name: index for index, node in enumerate(graph.order)} if found else {}
    groups = []
    for scopes, test in found.values():
        pinned = {scope.full(test.replaces) for scope in scopes}
        after = graph.descendants(pinned) - pinned
        checks = [name for name in after if can_fail(graph.nodes[name]) and subject_of(graph.nodes[name]) not in waived]
        needed = sorted(graph.ancestors(checks, within=after), key=place.__getitem__)
        groups.append(UnstatedInputs(scopes, test, [graph.nodes[name] for name in needed]))
    return groups


def would_fail(inputs: UnstatedInputs, values: Mapping[str, Any]) -> Value:
    """Whether a check that does not fail would, with other values. In a sweep it is an array."""
    failing: Value = np.False_
    for pins in _trials(inputs, values):
        for mask in _new_failures(inputs, pins, values).values():
            failing = failing | mask
    return failing


def default_warnings(graph: Graph, values: Mapping[str, Any], waived: Collection[str]) -> Iterator[Notice]:
    """For one design."""
    for inputs in unstated_inputs(graph, waived):
        trials = _trials(inputs, values)
        failures = {name: mask for name, mask in _by_trial(inputs, trials, values).items() if mask.any()}
        if not failures:
            continue
        amounts = {"checks": Amount(", ".join(sorted(failures)), TEXT)}
        kind = graph.nodes[inputs.names[0]].kind
        named = kind and len(inputs.scopes) == 1 and inputs.test.replaces == inputs.test.name
        if kind and named:
            worst = np.sum([*failures.values()], axis=0).argmax()
            amounts["value"] = Amount(trials[worst][inputs.names[0]], kind)
        for scope, name in zip(inputs.scopes, inputs.names, strict=True):
            usual = Message(FAILS_AT, amounts) if named else Message(FAILS_OTHERWISE, amounts)
            message = usual._replace(template=inputs.test.message or usual.template)
            yield Notice(name, message, scope.place_of(inputs.test.name), incomplete=True)


def fail_with_other_values(graph: Graph, values: Mapping[str, Any]) -> set[str]:
    """The checks that pass only with their defaults, waived or not."""
    tried = (_by_trial(inputs, _trials(inputs, values), values) for inputs in unstated_inputs(graph, ()))
    return {name for failures in tried for name, mask in failures.items() if mask.any()}


def _trials(inputs: UnstatedInputs, values: Mapping[str, Any]) -> list[dict[str, Any]]:
    listed = inputs.test.values
    lists = [values[scope.full(listed)] if isinstance(listed, str) else np.array(listed) for scope in inputs.scopes]
    if not inputs.affected or any(isinstance(each, Missing) for each in lists):
        return []
    names = [scope.full(inputs.test.replaces) for scope in inputs.scopes]
    return [dict(zip(names, trial, strict=True)) for trial in zip(*lists, strict=True)]


def _by_trial(
    inputs: UnstatedInputs, trials: Sequence[Mapping[str, Any]], values: Mapping[str, Any]
) -> dict[str, Value]:
    """For each check, an array that says in which trials it newly fails."""
    if len(trials) > 1 and all(isinstance(value, float) for trial in trials for value in trial.values()):
        with suppress(MixedCandidatesError):
            found = _new_failures(
                inputs, {name: np.array([trial[name] for trial in trials]) for name in trials[0]}, values
            )
            return {name: np.broadcast_to(mask, len(trials)) for name, mask in found.items()}
    each = [_new_failures(inputs, trial, values) for trial in trials]
    return {name: np.array([trial.get(name, False) for trial in each]) for found in each for name in found}


class _Overlay(dict[str, Any]):
    """New values over the old. A copy of them all for each trial would take a large design quadratic time."""

    def __init__(self, new: Mapping[str, Any], old: Mapping[str, Any]) -> None:
        super().__init__(new)
        self._old = old

    def __missing__(self, name: str) -> Any:
        return self._old[name]


def _new_failures(inputs: UnstatedInputs, pins: Mapping[str, Any], values: Mapping[str, Any]) -> dict[str, Value]:
    tried, failures = _Overlay(pins, values), {}
    with np.errstate(all="ignore"):
        for node in inputs.affected:
            tried[node.name] = value_of(node, tried)
            if node.check and (now := verdict_of(tried[node.name])) and (before := verdict_of(values[node.name])):
                failures[subject_of(node)] = (now.grade == Grade.FAIL) & (before.grade != Grade.FAIL)
    return failures
