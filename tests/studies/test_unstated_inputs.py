"""A default that is not the worst case, inside sweeps and sizing. Here a belt's efficiency may really be 70 %."""

import pytest

import pipeline
from pipeline.core.conditions import always
from pipeline.core.declarations import DefaultTest
from pipeline.design.document import parse_document
from pipeline.elements import element_type
from pipeline.studies.sweep.grid import Grid
from support import text_of

BELT = {"section": "A", "belts": 4, "driver_diameter": "125 mm", "driven_diameter": "250 mm"}
TRAIN = text_of(
    {
        "motor": {"type": "motor", "power": "750 W", "speed": "1400 rpm"},
        "belt": {"type": "v_belt", "from": "motor", "center_distance": "600 mm", **BELT},
        "work": {"type": "load", "from": "belt", "power": "600 W"},
    }
)


@pytest.fixture(autouse=True)
def uncertain_efficiency(monkeypatch):
    tests = [DefaultTest("efficiency", [0.7], "efficiency", always, "")]
    monkeypatch.setattr(element_type("v_belt"), "default_tests", tests)


def swept(overrides=(), **flags):
    # 750 W gives 712 W at the assumed 95 %, and 525 W at 70 %.
    grid = Grid(parse_document(TRAIN, "a.yaml"), [("work.power", "500 W;600 W;800 W")], dict(overrides), **flags)
    (block,) = grid.blocks()
    return block


def test_a_candidate_that_passes_only_by_the_default_is_incomplete():
    block = swept()
    assert (block.passing.tolist(), block.incomplete.tolist()) == ([True, True, False], [False, True, False])
    assert list(block.judged.gaps) == ["belt.efficiency"]
    assert swept(complete=True).passing.tolist() == swept(strict=True).passing.tolist() == [True, False, False]


@pytest.mark.parametrize(("flags", "power"), [({}, 750), ({"complete": True}, 1100), ({"strict": True}, 1100)])
def test_a_size_allows_for_the_other_value_where_an_incomplete_design_fails(flags, power):
    result = pipeline.loads(TRAIN).evaluate({"motor.power": "auto"}, **flags)
    assert (result.status, result.values["motor.power"].value, result.complete) == ("pass", power, bool(flags))


def test_so_does_each_size_of_a_sweep():
    block = swept({"motor.power": "auto"}, complete=True)
    assert block.judged.columns["motor.power"].tolist() == [750, 1100, 1500]
    assert block.passing.all()


# A second belt, and a load that each belt alone can afford to lose: 750 W gives 750 × 0.95 × 0.95 = 677 W as assumed,
# 750 × 0.7 × 0.95 = 499 W with one poor belt, and 750 × 0.7 × 0.7 = 367.5 W with two.
TWO_BELTS = text_of(
    {
        "motor": {"type": "motor", "power": "750 W", "speed": "1400 rpm"},
        "first": {"type": "v_belt", "from": "motor", "center_distance": "600 mm", **BELT},
        "second": {"type": "v_belt", "from": "first", "center_distance": "600 mm", **BELT},
        "work": {"type": "load", "from": "second", "power": "400 W"},
    }
)


def warnings_of(result):
    return dict(each["message"].split(": ", 1) for each in result.to_dict()["warnings"])


def test_two_defaults_that_fail_a_check_only_together_make_the_design_incomplete():
    result = pipeline.loads(TWO_BELTS).evaluate()
    asked = warnings_of(result)
    assert (result.status, result.complete, list(asked)) == ("pass", False, ["first.efficiency", "second.efficiency"])
    assert "motor.power would fail if it were at its worst together with second.efficiency" in asked["first.efficiency"]


@pytest.mark.parametrize("change", [{"work.power": "365 W"}, {"first.efficiency": "95 %"}])
def test_a_design_that_holds_with_all_its_defaults_at_their_worst_is_complete(change):
    assert pipeline.loads(TWO_BELTS).evaluate(change).complete


def test_a_waiver_is_needed_for_a_check_that_fails_only_with_two_other_values():
    design = pipeline.loads(TWO_BELTS + "waive: {motor.power: measured on the bench}\n")
    assert design.evaluate().complete
    assert warnings_of(design.evaluate()) == {}
    assert list(warnings_of(design.evaluate({"work.power": "365 W"}))) == ["motor.power"]


def test_a_sweep_tries_defaults_together():
    grid = Grid(parse_document(TWO_BELTS, "a.yaml"), [("work.power", "365 W;370 W;495 W;505 W;700 W")], {})
    (block,) = grid.blocks()
    assert block.incomplete.tolist() == [False, True, True, True, False]


def test_a_size_allows_for_defaults_together():
    result = pipeline.loads(TWO_BELTS).evaluate({"motor.power": "auto"}, complete=True)
    assert (result.values["motor.power"].value, result.complete) == (1100, True)
