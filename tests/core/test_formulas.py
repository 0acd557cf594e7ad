"""What must hold for every formula of every element."""

import numpy as np
import pytest

import pipeline
from pipeline.core.kinds import FLAG, TEXT, Count, kind
from pipeline.core.missing import Missing, at_best
from pipeline.core.terms import value_of
from pipeline.engine.graph import Origin
from pipeline.engine.verdicts import Verdict
from pipeline.studies.steps import step_of
from support import design_files, outcome_of, sampled


@pytest.fixture(scope="module", params=sampled(design_files(), 6), ids=lambda path: f"{path.parent.name}/{path.stem}")
def outcome(request):
    return outcome_of(pipeline.load(request.param).evaluate())


def test_each_printed_equation_gives_the_value(outcome):
    for node in outcome.graph.order:
        if node.origin is Origin.FORMULA and node.kind and (step := step_of(outcome, node.name)).term:
            with np.errstate(all="ignore"):
                printed = value_of(step.term, {name: each.amount.value for name, each in step.operands.items()})
            assert printed == pytest.approx(step.amount.value, rel=1e-9, nan_ok=True), node.name


def test_arrays_give_what_single_values_give(outcome):
    """Each stated number gets its own three values, all in one pass."""
    graph, random = outcome.graph, np.random.default_rng(7)
    stated = [node for node in graph.order if node.origin is Origin.STATED and node.kind not in (TEXT, FLAG, None)]
    pins = {}
    for node in (node for node in stated if not isinstance(outcome.values[node.name], Missing)):
        value, whole = outcome.values[node.name], node.kind == kind(Count)
        pins[node.name] = value + np.array([0.0, 1, 0]) if whole else value * np.array([1, *random.uniform(0.9, 1, 2)])
    together = graph.evaluate(pins)
    # A rotating force is turned to give the greatest resultant, so a reaction's part in one plane is not exact.
    rotates = any(name.endswith(".rotating_force") and at_best(value) for name, value in outcome.values.items())
    inexact = (".vertical_reaction", ".horizontal_reaction") if rotates else ()
    for index in range(3):
        alone = graph.evaluate({name: values[index] for name, values in pins.items()})
        for name, value in alone.items():
            if isinstance(value, Verdict):
                assert np.broadcast_to(together[name].grade, 3)[index] == value.grade, name
            elif isinstance(value, float) and not name.endswith(inexact):
                found = np.broadcast_to(together[name], 3)[index]
                assert found == pytest.approx(value, rel=1e-6, abs=1e-12, nan_ok=True), name
