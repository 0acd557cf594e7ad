"""The judge of a candidate is a single run with the same values set."""

from functools import partial
from itertools import product
from math import isnan

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import pipeline
from pipeline.core.kinds import FLAG, TEXT
from pipeline.design.document import open_document, parse_document
from pipeline.studies.sweep import grid as grids
from pipeline.studies.sweep.grid import Grid
from support import MACHINES, ROOT, design_files, outcome_of, text_of

STATED = MACHINES / "ball_cutter.yaml"
AUTO = ROOT / "tests" / "data" / "auto_cutter.yaml"


def numbers(low, high, unit=""):
    return st.integers(low, high).map(lambda number: f"{number} {unit}".strip())


# They reach past what can be built.
VALUES = {
    "span": numbers(0, 400, "mm"),
    "service_factor": st.sampled_from(["0.5", "1", "1.4", "2.5", "9"]),
    "load_basis": st.sampled_from(["motor", "process"]),
    "motor.speed": numbers(200, 4000, "rpm"),
    "belt.section": st.sampled_from(["A", "B", "E", "Z", "auto"]),
    "belt.belts": st.sampled_from(["0", "1", "3", "auto"]),
    "belt.driver_diameter": numbers(50, 200, "mm"),
    "belt.driven_diameter": numbers(50, 900, "mm"),
    "crank.radius": numbers(0, 300, "mm"),
    "cutter.pressure": numbers(1, 300, "kgf/cm2"),
    "crank_shaft.diameter": numbers(1, 140, "mm"),
    "crank_shaft.material": st.sampled_from(["S45C", "St37"]),
    "crank_shaft.self_weight": st.sampled_from(["yes", "no"]),
    "crank_shaft.hub.at": numbers(0, 300, "mm"),
    "inner_bearing.designation": st.sampled_from(["6208", "6004", "UCP207"]),
}


@st.composite
def axes(draw):
    names = draw(st.lists(st.sampled_from(sorted(VALUES)), min_size=1, max_size=3, unique=True))
    return {name: draw(st.lists(VALUES[name], min_size=2, max_size=2, unique=True)) for name in names}


def assert_as_single_runs(text, varied, *, strict=False, complete=False):
    design, document = pipeline.loads(text), parse_document(text, "a.yaml")
    listed = [(name, ";".join(texts)) for name, texts in varied.items()]
    outcomes = {}
    for place in product(*(range(len(texts)) for texts in varied.values())):
        overrides = {name: texts[at] for (name, texts), at in zip(varied.items(), place, strict=True)}
        try:
            outcomes[place] = outcome_of(design.evaluate(overrides, strict=strict, complete=complete))
        except pipeline.DesignError:
            outcomes[place] = None
    built = [outcome for outcome in outcomes.values() if outcome]
    names = [name for name in built[0].amounts if all(name in each.graph.nodes for each in built)] if built else []
    try:
        grid = Grid(document, listed, shown=names, strict=strict, complete=complete)
    except pipeline.DesignError:
        assert not built
        return
    for block in grid.blocks():
        for inside in np.ndindex(block.shape):

            def cell(array, block=block, inside=inside):
                return np.broadcast_to(array, block.shape)[inside]

            outcome = outcomes.pop(tuple(each[at] for each, at in zip(block.ranges, inside, strict=True)))
            assert cell(block.impossible) == (outcome is None)
            passes = bool(outcome and outcome.passes(strict=strict))
            assert cell(block.passing) == (passes and (outcome.complete or not complete))
            if passes:
                gaps = {getattr(gap, "id", None) or gap.subject for gap in outcome.gaps}
                assert {name for name, mask in block.judged.gaps.items() if cell(mask)} == gaps
                assert {name for name, mask in block.waived.items() if cell(mask)} == {
                    each.id for each in outcome.waived
                }
            if outcome:
                assert_same(outcome, block.judged, cell, names, strict or complete)
    assert not outcomes


def assert_same(outcome, judged, cell, names, strict):
    if not strict:
        failed = {check.id for check in outcome.checks.values() if check.status == "fail"}
        assert {name for name, mask in judged.stops.items() if cell(mask)} == failed
    if outcome.weakest:
        assert cell(judged.margin) == pytest.approx(outcome.weakest.margin)
    for name in names:
        swept, single = cell(judged.columns[name]), outcome.amount(name)
        if single is None:
            assert swept is None or isnan(swept), name
        elif single.kind in (TEXT, FLAG):
            assert swept == single.value, name
        else:
            assert swept == pytest.approx(single.value, rel=1e-9, abs=1e-12, nan_ok=True), name


@settings(max_examples=8)
@given(axes(), st.booleans(), st.sampled_from(["", "waive: {belt.capacity: tested, crank_shaft.twist: known}\n"]))
def test_any_candidate_equals_a_single_run(varied, strict, waivers):
    assert_as_single_runs(STATED.read_text("utf-8") + waivers, varied, strict=strict)


@settings(max_examples=3)
@given(axes(), st.booleans())
@pytest.mark.slow
def test_each_candidate_gets_its_own_sizes(varied, strict):
    assert_as_single_runs(AUTO.read_text("utf-8"), varied, strict=strict)


@pytest.mark.slow
@settings(max_examples=80)
@given(axes(), st.booleans(), st.sampled_from([STATED, AUTO]))
def test_many_more_candidates_equal_single_runs(varied, strict, file):
    assert_as_single_runs(file.read_text("utf-8"), varied, strict=strict)


@pytest.mark.slow
def test_also_where_no_size_passes_for_some():
    varied = {"cutter.pressure": ["7 kgf/cm2", "900 kgf/cm2"], "belt.driver_diameter": ["70 mm", "100 mm"]}
    assert_as_single_runs(AUTO.read_text("utf-8"), varied)


@pytest.mark.parametrize("complete", [False, True])
def test_a_check_that_lacks_a_load_stops_the_candidates_that_fail_it_at_best(complete):
    belt = {"section": "A", "driver_diameter": "100 mm", "driven_diameter": "200 mm", "center_distance": "400 mm"}
    loads = {"pulley": {"element": "belt.driven", "at": "50 mm"}, "p": {"force": "1 N", "at": "200 mm"}}
    shaft = {"material": "S45C", "diameter": "20 mm", "length": "400 mm", "supports": {"a": "0 mm", "b": "400 mm"}}
    elements = {
        "motor": {"type": "motor", "power": "1 kW", "speed": "1400 rpm"},
        "belt": {"type": "v_belt", "from": "motor", **belt},
        "s": {"type": "shaft", **shaft, "loads": loads},
    }
    assert_as_single_runs(text_of(elements, load_basis="process"), {"s.p.force": ["100 N", "5 kN"]}, complete=complete)


def test_a_size_that_no_check_decides_stops_only_its_own_candidates():
    shaft = {"type": "shaft", "material": "S45C", "diameter": "auto", "length": "300 mm", "torque": "1 N*m"}
    assert_as_single_runs(text_of({"s": shaft}), {"s.torque": ["0 N*m", "0.001 N*m", "100 N*m"]})


@pytest.mark.parametrize("block", [1, 5])
def test_the_size_of_a_block_changes_nothing(monkeypatch, block):
    monkeypatch.setattr(grids, "BLOCK", block)
    varied = {"span": ["0 mm", "140 mm"], "crank.radius": ["1 mm", "80 mm", "300 mm"], "belt.belts": ["1", "2"]}
    assert_as_single_runs(STATED.read_text("utf-8"), varied)


def test_a_mass_stands_for_its_weight_as_in_a_single_run():
    text = "parameters: {push: 100 N}\nrequirements:\n  light: {value: =push, max: 5 kg}\n"
    assert_as_single_runs(text, {"requirements.light.max": ["5 kg", "11 kg"]})


@pytest.mark.parametrize(
    "varied",
    [
        {"s.segment_1.diameter": ["32 mm", "64 mm"]},
        {"s.f.force": ["1 kN", "9 kN"], "materials.own.elastic_modulus": ["70 GPa", "206 GPa", "100 GPa"]},
    ],
)
def test_a_shoulder_or_a_skipped_check_in_one_candidate_does_not_spread_to_another(varied):
    shaft = {
        "type": "shaft",
        "material": "own",
        "segments": [{"length": "100 mm", "diameter": "32 mm"}, {"length": "100 mm", "diameter": "38 mm"}],
        "supports": {"a": "0 mm", "b": "200 mm"},
        "loads": {"f": {"force": "1 kN", "at": "110 mm"}},
    }
    assert_as_single_runs(text_of({"s": shaft}, materials={"own": {"tensile_strength": "690 MPa"}}), varied)


def test_only_what_descends_from_a_changed_axis_is_worked_out_again(monkeypatch):
    monkeypatch.setattr(grids, "BLOCK", 4)
    monkeypatch.setattr(grids, "_USUAL_NODES", 10**6)
    grid = Grid(open_document(STATED), [("hub_key.length", "20..50 mm:3"), ("crank.radius", "60..90 mm:4")])
    calls = []

    def counted(name, compute, *values):
        calls.append(name)
        return compute(*values)

    for name in ("belt.wrap_angle", "crank.peak_torque", "hub_key.pressure"):
        node = grid._first[1].graph.nodes[name]
        monkeypatch.setattr(node, "compute", partial(counted, name, node.compute))
    assert len(list(grid.blocks())) == 3
    assert sorted(calls) == ["crank.peak_torque", *["hub_key.pressure"] * 3]


@pytest.mark.slow
def test_every_input_that_an_example_states_can_be_swept():
    seen = set()
    for file in sorted(design_files(), key=lambda file: file.stat().st_size):
        result = pipeline.load(file).evaluate()
        for name, (value, unit) in result.values.items():
            node = outcome_of(result).graph.nodes[name]
            is_number = node.stated and node.kind not in (TEXT, FLAG) and not node.kind.dimension.money
            if is_number and value is not None and (node.scope.type, node.quantity.name) not in seen:
                seen.add((node.scope.type, node.quantity.name))
                texts = [f"{value * times:.9e} {unit}" for times in (1, 0.9 if node.kind.name == "fraction" else 2)]
                assert_as_single_runs(file.read_text("utf-8"), {name: texts})
