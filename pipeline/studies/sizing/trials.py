"""Tries sizes against one check at a time, working out only what that check needs and the sizes change."""

from collections.abc import Mapping
from functools import reduce
from typing import Any

import numpy as np

from pipeline.core.kinds import Value
from pipeline.core.missing import Missing
from pipeline.engine.defaults import would_fail
from pipeline.engine.findings import earns_warning, impossible
from pipeline.engine.graph import Node, value_of
from pipeline.engine.verdicts import Grade, verdict_of
from pipeline.studies.interruption import stop_if_unwanted
from pipeline.studies.sizing.constraints import Constraint, Wish
from pipeline.studies.sizing.layout import Layout

# A score is PASSES, or else the share of its safety factor that a size reaches, which is at most NEARLY.
PASSES, NEARLY = 1.0, 0.999
_MOST_REMEMBERED = 4_000_000


class Trials:
    """Scores the sizes in `tried`, which holds an index for each `auto`. In a sweep a score is an array."""

    def __init__(self, layout: Layout, values: Mapping[str, Any], *, strict: bool) -> None:
        self.layout, self.strict = layout, strict
        self.tried = [0] * len(layout.autos)
        self._values = dict(values)
        self._numbers = {auto.name: number for number, auto in enumerate(layout.autos) if not auto.is_choice}
        self._keys: dict[str, object] = {}  # the sizes that each value was last worked out for
        self._scores: dict[tuple[str, object], Value] = {}
        self._remembered = 0
        self._spread: Mapping[int, Value] = {}
        # By a constraint's key, its scores for all sizes, where those were worked out at once.
        self.tables: dict[str, Value] = {}
        self.ran_out: Value = np.False_  # where a search has used all its tries

    def spread_over(self, sizes: Mapping[int, Value]) -> "Trials":
        """Other trials, in which these `autos` are arrays of all their sizes."""
        spread = Trials(self.layout, self._values, strict=self.strict)
        spread._spread = sizes
        return spread

    def set_sizes(self, picks: Mapping[int, int]) -> None:
        for auto, index in picks.items():
            self.tried[auto] = index

    def score(self, constraint: Constraint) -> Value:
        sizes = tuple(map(self.tried.__getitem__, constraint.autos))
        if constraint.key in self.tables:
            return self.tables[constraint.key][sizes]
        if (score := self._scores.get((constraint.key, sizes))) is None:
            score = self.fresh_score(constraint)
            self._remembered += np.size(score) + 20
            if self._remembered > _MOST_REMEMBERED:
                self._scores, self._remembered = {}, 0
            self._scores[constraint.key, sizes] = score
        return score

    def fresh_score(self, constraint: Constraint) -> Value:
        stop_if_unwanted()
        return self._score(constraint, self.value(constraint.node.name))

    def margin(self, constraint: Constraint) -> Value:
        """A check's safety factor over the one required; NaN where it has none."""
        value = self.value(constraint.node.name)
        verdict = None if value is None else verdict_of(value)
        return verdict.safety_factor / verdict.required if verdict else np.float64(np.nan)

    def value(self, name: str) -> Any:
        """None for a check or a rule that the tried choice does not have."""
        waiting = [name]
        while waiting:
            if self._is_current(each := waiting[-1]):
                waiting.pop()
                continue
            node = self._node(each)
            if stale := [argument for argument in (node.arguments if node else ()) if not self._is_current(argument)]:
                waiting += stale
                continue
            if (number := self._numbers.get(each)) is not None:
                size = np.float64(self.layout.autos[number].sizes[self.tried[number]])
                self._values[each] = self._spread.get(number, size)
            else:
                self._values[each] = node and value_of(node, self._values)
            self._keys[each] = self.layout.keys[each](self.tried)
        return self._values[name]

    def _is_current(self, name: str) -> bool:
        key = self.layout.keys.get(name)
        return key is None or self._keys.get(name) == key(self.tried)

    def _node(self, name: str) -> Node | None:
        if name not in self.layout.variants:
            return self.layout.graph.nodes[name]
        number, nodes = self.layout.variants[name]
        return nodes.get(self.tried[number])

    def _score(self, constraint: Constraint, value: Any) -> Value:
        node = self._node(constraint.node.name)
        if constraint.wish is Wish.STOCKED:
            return np.where(not isinstance(value, Missing) and value, 0.0, PASSES)[()]
        if node and not node.check:
            warned = (self.strict or bool(constraint.wish)) and earns_warning(node, self.layout.graph, self._values)
            return np.where(impossible(node, value) | warned, 0.0, PASSES)[()]
        must_be_judged = constraint.own or constraint.wish is Wish.NOT_SKIPPED
        if node and must_be_judged and isinstance(value, Missing):
            return np.float64(0)
        if node is None or (verdict := verdict_of(value)) is None:
            return np.float64(PASSES)
        if constraint.wish is Wish.NOT_SKIPPED:
            return np.where(verdict.grade == Grade.SKIPPED, 0.0, PASSES)[()]
        if constraint.wish is Wish.ANY_DEFAULT:
            return np.where(self._fails_with_other_values(constraint), 0.0, PASSES)[()]
        rejected = verdict.grade == Grade.FAIL
        if self.strict or constraint.wish:
            rejected = rejected | (verdict.grade == Grade.WARN)
        if must_be_judged:
            rejected = rejected | (verdict.grade == Grade.SKIPPED)
        return np.where(rejected, np.minimum(np.fmax(verdict.safety_factor / verdict.required, 0), NEARLY), PASSES)[()]

    def _fails_with_other_values(self, constraint: Constraint) -> Value:
        groups = []
        for inputs in constraint.unstated:
            nodes = [node for each in inputs.affected if (node := self._node(each.name))]
            for name in (*inputs.lists, *(node.name for node in nodes)):
                self.value(name)
            groups.append(inputs._replace(affected=nodes))
        return reduce(np.logical_or, (where for _, where in would_fail(groups, self._values)), np.False_)
