import re
from functools import partial
from random import Random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import pipeline
from pipeline.cli.designs import Checker
from pipeline.design.document import parse_document
from pipeline.design.edits import with_input
from pipeline.engine.verdicts import Grade
from pipeline.views.check.json_view import design_data
from support import MACHINES, outcome_of


@pytest.fixture
def cutter():
    return outcome_of(pipeline.load(MACHINES / "ball_cutter.yaml").evaluate())


def count_calls(graph):
    calls = []
    for node in graph.order:
        if node.compute:
            node.compute = lambda *values, node=node, compute=node.compute: calls.append(node.name) or compute(*values)
    return calls


def test_each_quantity_is_evaluated_once(cutter):
    calls = count_calls(cutter.graph)
    cutter.graph.evaluate()
    assert len(calls) == len(set(calls)) > 100


def test_a_pin_recomputes_only_its_descendants(cutter):
    calls = count_calls(cutter.graph)
    values = cutter.graph.evaluate({"crank_shaft.diameter": np.array([0.03, 0.04])}, cutter.values)
    assert list(values["check:crank_shaft.strength"].grade) == [Grade.FAIL, Grade.PASS]
    assert not {"belt.belt_speed", "crank_shaft.inner.reaction"} & set(calls)


def test_nan_never_passes(cutter):
    values = cutter.graph.evaluate({"cutter.force": np.float64("nan")}, cutter.values)
    for check in ("motor.power", "belt.capacity", "crank_shaft.strength", "hub_key.pressure", "inner_bearing.life"):
        assert values[f"check:{check}"].grade == Grade.FAIL, check


def test_a_choice_that_picks_a_formula_is_among_its_ancestors(cutter):
    assert {"load_basis", "cutter.shape", "crank.from"} <= cutter.graph.ancestors(["check:belt.capacity"])
    assert "belt.center_distance" not in cutter.graph.ancestors(["check:crank_shaft.strength"])


CHANGES = {
    "span": ["150 mm", "=2 * overhang", "=span", "3 kg"],
    "overhang": ["90 mm", "=span / 2"],
    "service_factor": ["1.2", "1.4"],
    "motor.speed": ["1420 rpm", "=1400 rpm"],
    "crank.radius": ["70 mm", "-1 mm"],
    "belt.section": ["A", "B"],
    "belt.length": ["1100 mm"],
}


@settings(max_examples=6)
@given(st.lists(st.sampled_from([(name, text) for name in CHANGES for text in CHANGES[name]]), min_size=2, max_size=5))
@pytest.mark.slow
def test_a_design_is_worked_out_alike_whatever_came_before_it(changes):
    text, checker = (MACHINES / "ball_cutter.yaml").read_text("utf-8"), Checker()
    for name, value in changes:
        load = partial(pipeline.loads, with_input(parse_document(text, "a.yaml"), name, value).text)
        assert design_data(checker.check(load)) == design_data(Checker().check(load)), (name, value)


@pytest.mark.slow
@pytest.mark.parametrize("path", sorted(MACHINES.glob("*.yaml")), ids=lambda path: path.stem)
def test_so_is_each_example_with_one_number_changed(path):
    text, checker = path.read_text("utf-8"), Checker()
    numbers = list(re.finditer(r"(?<=: )[0-9]+(?= [a-zA-Z])", text))
    for found in Random(1).sample(numbers, min(8, len(numbers))):
        load = partial(pipeline.loads, f"{text[: found.start()]}{2 * int(found[0])}{text[found.end() :]}")
        assert design_data(checker.check(load)) == design_data(Checker().check(load)), found
