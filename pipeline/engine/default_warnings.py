"""Says which inputs one design must state, because a check would fail with other values of them."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from pipeline.core.display import Message
from pipeline.core.kinds import TEXT, Amount
from pipeline.engine.defaults import JointFailure, Trials, UnstatedInputs, joint_failures, try_inputs, unstated_inputs
from pipeline.engine.findings import Notice
from pipeline.engine.graph import CHECK_PREFIX, Graph

FAILS_AT = "is not stated, and at {value} {checks} would fail; state it"
FAILS_OTHERWISE = "is not stated, and another value would make {checks} fail; state it"
FAILS_TOGETHER = (
    "is uncertain, and {checks} would fail if it were at its worst together with {others}; "
    "state the real values, or use a stronger part"
)


class DefaultFailures:
    """The checks that pass only with their defaults. Those that are `left_out` are not tried."""

    def __init__(self, graph: Graph, values: Mapping[str, Any], left_out: Collection[str]) -> None:
        self._graph = graph
        self._tried = [try_inputs(inputs, values) for inputs in unstated_inputs(graph, left_out)]
        self._joint = list(joint_failures(self._tried, values))

    def inputs_of(self, check: str) -> list[str]:
        """The inputs whose other values would make this check fail."""
        name = CHECK_PREFIX + check
        alone = [trials.inputs for trials in self._tried if any(trials.failures.get(name, ()))]
        together = [inputs for failure in self._joint if failure.check == name for inputs in failure.inputs]
        return sorted({each for inputs in (*alone, *together) for each in inputs.names})

    def warnings(self, waived: Collection[str]) -> list[Notice]:
        accepted = {CHECK_PREFIX + name for name in waived}
        alone = [notice for trials in self._tried for notice in self._alone(trials, accepted)]
        asked = {notice.subject for notice in alone}
        together = _together([failure for failure in self._joint if failure.check not in accepted])
        return alone + [notice for notice in together if notice.subject not in asked]

    def _alone(self, trials: Trials, accepted: Collection[str]) -> Iterator[Notice]:
        inputs = trials.inputs
        failures = {name: masks for name, masks in trials.failures.items() if name not in accepted and any(masks)}
        if not failures:
            return
        amounts = {"checks": _listed(failures)}
        kind = self._graph.nodes[inputs.scopes[0].full(inputs.test.replaces)].kind
        named = kind and len(inputs.scopes) == 1 and inputs.test.replaces == inputs.test.name
        if kind and named:
            worst = np.sum([*failures.values()], axis=0).argmax()
            amounts["value"] = Amount(trials.pins[worst][inputs.names[0]], kind)
        usual = Message(FAILS_AT, amounts) if named else Message(FAILS_OTHERWISE, amounts)
        yield from _notices(inputs, usual._replace(template=inputs.test.message or usual.template))


def _together(failures: list[JointFailure]) -> Iterable[Notice]:
    """One for each input, however many checks it takes part in."""
    notices: dict[str, Notice] = {}
    for inputs in (inputs for failure in failures for inputs in failure.inputs):
        own = [failure for failure in failures if any(each.names == inputs.names for each in failure.inputs)]
        others = {name for failure in own for each in failure.inputs for name in each.names}
        amounts = {"checks": _listed(each.check for each in own), "others": _listed(others - {*inputs.names} or others)}
        notices |= {notice.subject: notice for notice in _notices(inputs, Message(FAILS_TOGETHER, amounts))}
    return notices.values()


def _notices(inputs: UnstatedInputs, message: Message) -> Iterator[Notice]:
    for scope, name in zip(inputs.scopes, inputs.names, strict=True):
        yield Notice(name, message, scope.place_of(inputs.test.name), incomplete=True)


def _listed(names: Iterable[str]) -> Amount:
    return Amount(", ".join(sorted({name.removeprefix(CHECK_PREFIX) for name in names})), TEXT)
