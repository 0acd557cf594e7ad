"""Tests the defaults that are not the worst case: would a check fail if the unstated inputs had other values?"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from pipeline.core.declarations import DefaultTest
from pipeline.core.kinds import Value
from pipeline.core.missing import Missing, MixedCandidatesError
from pipeline.engine.findings import subject_of
from pipeline.engine.graph import Graph, Node, value_of
from pipeline.engine.query import holds
from pipeline.engine.scope import Scope
from pipeline.engine.verdicts import Grade, Verdict, can_fail, verdict_of
from pipeline.mechanics.piecewise import any_nonzero

# Inputs are tried together only where it can matter: each takes at least 1 % off a check's safety factor, and the
# product of their effects comes within 10 % of a failure. Both figures are our own judgement.
_LOWERED, _NEAR = 0.99, 1.1

Pins = Mapping[str, Any]


class UnstatedInputs(NamedTuple):
    """Inputs that take their other values together, with the nodes between them and the checks."""

    scopes: list[Scope]
    test: DefaultTest
    affected: list[Node]
    order: Mapping[str, int]  # each node's place in the whole graph

    @property
    def names(self) -> list[str]:
        return [scope.full(self.test.name) for scope in self.scopes]

    @property
    def lists(self) -> list[str]:
        """The quantities that list the other values, where those are worked out."""
        return [scope.full(self.test.values) for scope in self.scopes] if isinstance(self.test.values, str) else []


class Trials(NamedTuple):
    """The other values of some inputs, and what the checks come to with them. Checks go by their nodes' names."""

    inputs: UnstatedInputs
    pins: Sequence[Pins]
    failures: Mapping[str, Sequence[Value]]  # for each trial, whether the check newly fails
    safety_factors: Mapping[str, Sequence[Value]]


class JointFailure(NamedTuple):
    """A check that holds in every single trial, but not with the worst trials of these inputs together."""

    check: str
    inputs: list[UnstatedInputs]
    where: Value


def unstated_inputs(graph: Graph, waived: Collection[str]) -> list[UnstatedInputs]:
    """They depend on the graph alone, so a sweep finds them once."""
    found: dict[tuple[str, int], tuple[list[Scope], DefaultTest]] = {}
    for scope in graph.order[0].scope.machine.scopes.values():
        for test in scope.type.default_tests:
            if test.stated in (None, scope.given(test.name)) and holds(test.when, scope):
                in_group = isinstance(test.values, str) and scope.owner and scope.owner.owner
                owner = scope.owner.name if scope.owner and in_group else scope.name
                found.setdefault((owner, id(test)), ([], test))[0].append(scope)
    order = {node.name: index for index, node in enumerate(graph.order)} if found else {}
    groups = []
    for scopes, test in found.values():
        pinned = {scope.full(test.replaces) for scope in scopes}
        after = graph.descendants(pinned) - pinned
        checks = [name for name in after if can_fail(graph.nodes[name]) and subject_of(graph.nodes[name]) not in waived]
        needed = sorted(graph.ancestors(checks, within=after), key=order.__getitem__)
        groups.append(UnstatedInputs(scopes, test, [graph.nodes[name] for name in needed], order))
    return groups


def would_fail(groups: Sequence[UnstatedInputs], values: Pins) -> Iterator[tuple[UnstatedInputs, Value]]:
    """For the candidates of a sweep or a search: where the other values of some inputs would make a check fail."""
    tried = [_one_by_one(*_other_values(inputs, values), values) for inputs in groups]
    for trials in tried:
        yield trials.inputs, _any([mask for masks in trials.failures.values() for mask in masks])
    for failure in joint_failures(tried, values):
        yield from ((inputs, failure.where) for inputs in failure.inputs)


def checks_that_would_fail(groups: Sequence[UnstatedInputs], values: Pins) -> Iterator[tuple[str, Value]]:
    """As `would_fail`, but by the name of the check's node. A check may come more than once."""
    tried = [_one_by_one(*_other_values(inputs, values), values) for inputs in groups]
    yield from ((check, _any(masks)) for trials in tried for check, masks in trials.failures.items())
    yield from ((failure.check, failure.where) for failure in joint_failures(tried, values))


def try_inputs(inputs: UnstatedInputs, values: Pins) -> Trials:
    """For one design, whose trials can run side by side as an array."""
    inputs, pins = _other_values(inputs, values)
    if len(pins) > 1 and all(isinstance(value, float) for trial in pins for value in trial.values()):
        with suppress(MixedCandidatesError):
            arrays = {name: np.array([trial[name] for trial in pins]) for name in pins[0]}
            found, spread = _judged(inputs.affected, arrays, values), np.zeros(len(pins), bool)
            failures = {name: failing | spread for name, (failing, _) in found.items()}
            return Trials(inputs, pins, failures, {name: factor + spread for name, (_, factor) in found.items()})
    return _one_by_one(inputs, pins, values)


def joint_failures(tried: Sequence[Trials], values: Pins) -> Iterator[JointFailure]:
    by_check: dict[str, list[Trials]] = {}
    for trials in tried:
        for check in trials.failures:
            by_check.setdefault(check, []).append(trials)
    for check, reaching in by_check.items():
        if len(reaching) > 1 and (verdict := verdict_of(values[check])):
            with np.errstate(all="ignore"):
                combinations = list(_worst_combinations(check, verdict, reaching))
            for chosen, where in combinations:
                inputs = [trials.inputs for trials, _ in chosen]
                pins = {name: value for trials, index in chosen for name, value in trials.pins[index].items()}
                found = _judged(_leading_to(check, inputs, pins), pins, values)
                if check in found and any_nonzero(failing := found[check][0] & where):
                    yield JointFailure(check, inputs, failing)


def _worst_combinations(
    check: str, verdict: Verdict, reaching: Sequence[Trials]
) -> Iterator[tuple[list[tuple[Trials, int]], Value]]:
    """The worst trial of each input that lowers the check, with the candidates for which these are the worst."""
    lowest = [reduce(np.fmin, trials.safety_factors[check]) for trials in reaching]
    # With no demand there is no safety factor, and any demand lowers it.
    shares = [np.fmin(each / np.fmin(verdict.safety_factor, np.inf), 1) for each in lowest]
    near = np.logical_not(verdict.safety_factor * reduce(np.multiply, shares) >= _NEAR * verdict.required)
    if not any_nonzero(near := near & (verdict.grade != Grade.FAIL)):
        return
    lowering = [share < _LOWERED for share in shares]
    near = near & (sum(lowering) > 1) & ~_any([mask for trials in reaching for mask in trials.failures[check]])
    if not any_nonzero(near):
        return
    worst = [
        np.where(lowers, _first_at(least, trials.safety_factors[check]), -1)
        for trials, least, lowers in zip(reaching, lowest, lowering, strict=True)
    ]
    left, *worst = np.broadcast_arrays(near, *worst)
    while left.any():
        indices = [int(each.flat[left.argmax()]) for each in worst]
        alike = reduce(np.logical_and, map(np.equal, worst, indices), left)
        yield [(trials, index) for trials, index in zip(reaching, indices, strict=True) if index >= 0], alike
        left = left & ~alike


def _first_at(least: Value, factors: Sequence[Value]) -> Value:
    """Trials that differ only by rounding count as equal, so that a sweep chooses as a plain check does."""
    return np.argmax(np.broadcast_arrays(*(each <= least * (1 + 1e-6) for each in factors)), axis=0)


def _leading_to(check: str, groups: Sequence[UnstatedInputs], pins: Pins) -> list[Node]:
    nodes = {node.name: node for inputs in groups for node in inputs.affected if node.name not in pins}
    wanted, needed = {check}, []
    for name in sorted(nodes, key=groups[0].order.__getitem__, reverse=True):
        if name in wanted:
            needed.append(nodes[name])
            wanted.update(nodes[name].arguments)
    return needed[::-1]


def _any(masks: Sequence[Value]) -> Value:
    return reduce(np.logical_or, masks, np.False_)


def _other_values(inputs: UnstatedInputs, values: Pins) -> tuple[UnstatedInputs, list[Pins]]:
    """The inputs that have other values, and each trial's. One that has none must not stop the trial of the rest."""
    listed = inputs.test.values
    every = (
        (each, values[each.full(listed)] if isinstance(listed, str) else np.array(listed)) for each in inputs.scopes
    )
    lists = {
        scope: found for scope, found in every if inputs.affected and not isinstance(found, Missing) and len(found)
    }
    names = [scope.full(inputs.test.replaces) for scope in lists]
    pins: list[Pins] = [dict(zip(names, trial, strict=True)) for trial in zip(*lists.values(), strict=True)]
    return inputs._replace(scopes=[*lists]), pins


def _one_by_one(inputs: UnstatedInputs, pins: Sequence[Pins], values: Pins) -> Trials:
    each = [_judged(inputs.affected, trial, values) for trial in pins]
    found = {name: [trial.get(name, (np.False_, np.nan)) for trial in each] for judged in each for name in judged}
    failures = {name: [failing for failing, _ in pairs] for name, pairs in found.items()}
    return Trials(inputs, pins, failures, {name: [factor for _, factor in pairs] for name, pairs in found.items()})


class _Overlay(dict[str, Any]):
    """New values over the old. A copy of them all for each trial would take a large design quadratic time."""

    def __init__(self, new: Pins, old: Pins) -> None:
        super().__init__(new)
        self._old = old

    def __missing__(self, name: str) -> Any:
        return self._old[name]


def _judged(nodes: Sequence[Node], pins: Pins, values: Pins) -> dict[str, tuple[Value, Value]]:
    """For each check among the nodes: whether it newly fails with these pins, and its safety factor."""
    tried, found = _Overlay(pins, values), {}
    with np.errstate(all="ignore"):
        for node in nodes:
            tried[node.name] = value_of(node, tried)
            if node.check and (now := verdict_of(tried[node.name])) and (before := verdict_of(values[node.name])):
                found[node.name] = (now.grade == Grade.FAIL) & (before.grade != Grade.FAIL), now.safety_factor
    return found
