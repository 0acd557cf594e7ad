"""What leaves the candidates of a sweep incomplete: `Outcome.gaps`, on arrays."""

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from pipeline.core.declarations import Effect
from pipeline.core.element import PLACEHOLDER
from pipeline.core.kinds import Value
from pipeline.engine.defaults import checks_that_would_fail, unstated_inputs, would_fail
from pipeline.engine.findings import earns_warning, subject_of
from pipeline.engine.graph import Graph
from pipeline.engine.verdicts import is_essential
from pipeline.mechanics.piecewise import any_nonzero


class Gaps:
    """Each answer holds masks by name, within the mask of the candidates that are `going`, which nothing stops."""

    def __init__(self, graph: Graph, waived: Collection[str]) -> None:
        self.graph = graph
        self.judging = [
            (node, subject_of(node)) for node in graph.nodes.values() if node.check or node.rule or node.stated
        ]
        self._essential = {subject_of(node) for node in graph.order if is_essential(node)}.difference(waived)
        self._rules = [node for node in graph.order if node.rule and node.rule.effect is Effect.INCOMPLETE]
        self._inputs = unstated_inputs(graph, waived)
        others = {subject for node, subject in self.judging if node.check}.difference(waived)
        self._inputs_of_waived = unstated_inputs(graph, others) if waived else []

    @property
    def needs(self) -> list[str]:
        """The nodes whose values it reads, besides the checks and what they depend on."""
        rules = [(node.scope, node.rule.message) for node in self._rules if node.rule]
        named = [scope.full(name) for scope, message in rules for name in PLACEHOLDER.findall(message)]
        return [*(node.name for node in self._rules), *named, *(name for each in self._inputs for name in each.lists)]

    def essential(self, skipped: Mapping[str, Value], going: Value) -> dict[str, Value]:
        found: dict[str, Value] = {}
        for name in filter(self._essential.__contains__, skipped):
            add_mask(found, name, skipped[name] & going)
        return found

    def unstated(self, values: Mapping[str, Any], going: Value) -> dict[str, Value]:
        found: dict[str, Value] = {}
        for node in self._rules:
            add_mask(found, subject_of(node), earns_warning(node, self.graph, values) & going)
        for inputs, where in would_fail(self._inputs, values) if np.any(going) else ():
            for name in inputs.names:
                add_mask(found, name, where & going)
        return found

    def passing_by_default(self, values: Mapping[str, Any]) -> dict[str, Value]:
        """By waived check, among all candidates: where it would fail with other values of what is not stated."""
        found: dict[str, Value] = {}
        for name, where in checks_that_would_fail(self._inputs_of_waived, values):
            add_mask(found, subject_of(self.graph.nodes[name]), where)
        return found


def add_mask(masks: dict[str, Value], name: str, mask: Value) -> None:
    """A mask that is nowhere true is left out."""
    if any_nonzero(mask):
        masks[name] = np.logical_or(masks.get(name, False), mask)
