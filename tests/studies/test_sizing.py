"""The judge of a size is a run that states it."""

import json
from dataclasses import replace
from itertools import product

import pytest

import pipeline
from pipeline.core.tables import table
from pipeline.studies.sizing import search
from support import ROOT, refusal, result_of, text_of

CUTTER = ROOT / "tests" / "data" / "auto_cutter.yaml"
DIAMETERS = [f"{name} mm" for name in table("shaft_diameters").names]
MOTOR = {"type": "motor", "power": "3 kW", "speed": "1450 rpm"}
BELT = {
    "type": "v_belt",
    "from": "motor",
    "section": "A",
    "driver_diameter": "125 mm",
    "driven_diameter": "250 mm",
    "center_distance": "600 mm",
    "belts": "auto",
}
TWISTED = {"type": "shaft", "material": "S45C", "diameter": "auto", "length": "300 mm", "torque": "100 N*m"}


def cutter(strict=False, **overrides):
    return pipeline.load(CUTTER).evaluate({k.replace("__", "."): v for k, v in overrides.items()}, strict=strict)


def sizes(result):
    return {size["name"]: size["value"] for size in result.to_dict()["sizes"]}


def size(result, name):
    return next(size for size in result.to_dict()["sizes"] if size["name"] == name)


def failed(result):
    return {name for name, check in result.checks.items() if check.status == "fail"}


def test_the_ball_cutter_comes_to_550_w_one_belt_and_35_mm():
    result = cutter()
    assert result.status == "pass"
    assert sizes(result) == {
        "motor.power": 550,
        "belt.belts": 1,
        "crank_shaft.diameter": 35,
        "hub_key.length": 32,
        "inner_bearing.designation": "6007",
    }
    assert result.values["hub_key.width"].value == 10
    assert size(result, "crank_shaft.diameter")["decided_by"] == "crank_shaft.strength"
    assert size(result, "hub_key.length")["decided_by"] == "hub_key.pressure"


def test_a_sized_design_is_judged_as_one_that_states_its_sizes():
    sized = cutter()
    stated = pipeline.load(CUTTER).evaluate({s["name"]: f"{s['value']} {s['unit']}" for s in sized.to_dict()["sizes"]})
    assert stated.values == sized.values
    assert [replace(check, line=None) for check in stated.checks.values()] == [
        replace(check, line=None) for check in sized.checks.values()
    ]


def test_a_shaft_under_torque_alone_takes_the_next_size_above_the_closed_form():
    # d = (16 · 2 · 100 000 / (π · 47.4))^(1/3) = 27.8 mm
    assert sizes(result_of({"s": TWISTED})) == {"s.diameter": 28}


def test_the_shaft_takes_a_diameter_that_a_bearing_exists_for():
    # By strength alone 38 mm would do.
    result = cutter(crank_shaft__km=2.6)
    assert 35.5 < result.values["crank_shaft.required_diameter"].value < 38
    assert sizes(result)["crank_shaft.diameter"] == 40
    assert size(result, "crank_shaft.diameter")["decided_by"] == "inner_bearing.bore"


@pytest.mark.parametrize(
    ("overrides", "diameter"),
    [({"inner_bearing__designation": "6209"}, 45), ({"hub_key__length": "25 mm"}, 45)],
)
def test_a_stated_neighbour_moves_the_shaft(overrides, diameter):
    result = cutter(**overrides)
    assert (result.status, sizes(result)["crank_shaft.diameter"]) == ("pass", diameter)


def test_under_strict_a_warning_moves_the_shaft():
    shaft = {"type": "shaft", "material": "S45C", "diameter": "auto", "length": "2 m"}
    shaft |= {"supports": {"a": "0 m", "b": "2 m"}, "loads": {"head": {"weight": "100 N", "at": "1 m"}}}
    design = pipeline.loads(text_of({"shaft": shaft}))
    # Strength needs 20.0 mm, and W·L³/(48·E·I) reaches 0.003·L at 22.9 mm.
    loose, strict = (sizes(design.evaluate(strict=each))["shaft.diameter"] for each in (False, True))
    assert loose < 22.9 < strict


def test_a_longer_life_takes_a_heavier_series_before_a_thicker_shaft():
    # C = 2405 N · (500 000 h · 26.52 rpm · 60 / 10⁶)^(1/3) = 22.3 kN: more than the 6007's 15.9, less than 25.7.
    result = cutter(inner_bearing__required_life="500000 h")
    assert (sizes(result)["crank_shaft.diameter"], sizes(result)["inner_bearing.designation"]) == (35, "6207")
    assert size(result, "inner_bearing.designation")["decided_by"] == "inner_bearing.life"


@pytest.mark.parametrize(("power", "pulley"), [("3 kW", 125), ("30 kW", 125), ("30 kW", 200), ("55 kW", 200)])
def test_section_and_belts_are_the_first_pair_that_passes_when_stated(power, pulley):
    belt = BELT | {"section": "auto", "driver_diameter": f"{pulley} mm"}
    design = pipeline.loads(text_of({"motor": MOTOR | {"power": power}, "belt": belt}))

    def passes(section, belts):
        result = design.evaluate({"belt.section": section, "belt.belts": belts})
        return result.status == "pass" == result.checks["belt.capacity"].status

    first = next(pair for pair in product("ABC", range(1, 17)) if passes(*pair))
    assert tuple(sizes(design.evaluate()).values()) == first


def test_bigger_does_not_always_pass():
    window = {"thin": {"value": "=abs(s.diameter - 45 mm)", "max": "1 mm"}}
    result = result_of({"s": TWISTED}, requirements=window)
    assert (result.status, sizes(result)) == ("pass", {"s.diameter": 45})
    assert size(result, "s.diameter")["decided_by"] == "requirements.thin"


def test_a_failure_that_no_size_can_affect_does_not_stop_the_sizing():
    result = cutter(reducer__rated_torque="10 N*m", belt__max_belt_speed="5 m/s")
    assert failed(result) == {"reducer.torque", "belt.speed"}
    assert sizes(result) == sizes(cutter())
    assert {each["status"] for each in result.to_dict()["sizes"]} == {"pass"}


def test_nor_does_one_that_only_seems_to_depend_on_a_size():
    result = result_of({"s": TWISTED}, requirements={"never": {"value": "=s.length + 0 * s.diameter", "max": "1 mm"}})
    assert (size(result, "s.diameter")["status"], sizes(result)) == ("pass", {"s.diameter": 28})


def test_when_no_size_passes_the_check_fails_with_the_nearest():
    result = cutter(inner_bearing__required_life="1e12 h")
    assert failed(result) == {"inner_bearing.life"}
    assert size(result, "inner_bearing.designation")["stopped_by"] == ["inner_bearing.life"]
    assert "the nearest is 6307" in result.checks["inner_bearing.life"].advice
    assert sizes(result)["crank_shaft.diameter"] == 35


def test_the_nearest_shaft_is_the_largest():
    result = result_of({"s": TWISTED | {"torque": "1e8 N*m"}})
    assert (failed(result), sizes(result)) == ({"s.strength"}, {"s.diameter": 630})


def test_strength_is_not_given_up_to_fit_a_stated_bearing():
    result = cutter(inner_bearing__designation="6304")
    assert (failed(result), sizes(result)["crank_shaft.diameter"]) == ({"inner_bearing.bore"}, 35)
    assert size(result, "crank_shaft.diameter")["stopped_by"] == ["inner_bearing.bore"]


def test_the_motor_is_not_made_too_small_to_spare_what_it_drives():
    result = cutter(load_basis="motor", crank_shaft__diameter="20 mm", hub_key__length="10 mm")
    assert sizes(result)["motor.power"] == 550
    assert "crank_shaft.strength" in failed(result)


def test_a_skipped_deciding_check_is_no_pass():
    elements = {"motor": MOTOR, "belt": BELT | {"driver_diameter": "70 mm"}}
    assert result_of(elements | {"belt": elements["belt"] | {"belts": 16}}).checks["belt.capacity"].status == "skipped"
    result = result_of(elements)
    assert (result.status, failed(result)) == ("fail", {"belt.capacity"})
    assert "rating_per_belt" in result.to_dict()["checks"][1]["notes"][0]


def test_a_size_that_nothing_can_decide_is_an_error():
    assert "cannot be sized: motor.power needs a load" in refusal({"motor": MOTOR | {"power": "auto"}})[0]
    assert "needs belt.rating_per_belt" in refusal({"motor": MOTOR, "belt": BELT | {"section": "E"}})[0]


def test_a_waived_check_rejects_no_size():
    stiff = {"s": TWISTED | {"allowable_twist": "0.02 deg"}}
    assert sizes(result_of(stiff))["s.diameter"] > 50
    assert sizes(result_of(stiff, waive={"s.twist": "it only turns a fan"})) == {"s.diameter": 28}


@pytest.mark.slow
def test_each_step_of_a_shaft_is_the_smallest_that_passes_beside_the_others():
    shaft = {
        "type": "shaft",
        "material": "S45C",
        "speed": "300 rpm",
        "segments": [{"length": "100 mm", "diameter": "auto"} for _ in range(4)],
        "supports": {"a": "10 mm", "b": "390 mm"},
        "loads": {"f": {"at": "180 mm", "force": "4 kN"}},
        "allowable_deflection": "0.1 mm",
    }
    bearing = {"type": "rolling_bearing", "seat": "s.b", "designation": "6206"}
    design = pipeline.loads(text_of({"s": shaft, "bearing": bearing}))
    result = design.evaluate()
    stated = {name: f"{value:g} mm" for name, value in sizes(result).items()}
    assert (result.status, stated["s.segment_4.diameter"]) == ("pass", "30 mm")
    assert max(sizes(result).values()) < 60
    for name, text in stated.items():
        assert design.evaluate(stated | {name: DIAMETERS[DIAMETERS.index(text) - 1]}).status == "fail"


def test_a_search_that_runs_out_of_tries_fails_and_ends(monkeypatch):
    monkeypatch.setattr(search, "MOST_TRIES", 10)
    monkeypatch.setattr(search, "TRIES_FOR_EACH", 0)
    result = result_of({"s": TWISTED})
    assert (result.status, size(result, "s.diameter")["status"]) == ("fail", "fail")


def test_auto_where_nothing_can_be_sized_is_a_located_error(designrun, tmp_path):
    file = tmp_path / "a.yaml"
    file.write_text("elements:\n  motor:\n    type: motor\n    power: 1 hp\n    speed: auto\n")
    ran = designrun(file)
    assert ran.status == 2
    assert "a.yaml:5:12: error: `motor.speed` cannot be `auto`; state its value, because only `power`" in ran.err


def test_the_schema_offers_auto_only_where_it_works(designrun):
    motor = json.loads(designrun("schema").out)["definitions"]["motor"]["properties"]
    assert [name for name, field in motor.items() if "auto" in field.get("examples", ())] == ["power"]


def test_the_table_and_explain_say_what_decided(designrun):
    for words in (["check"], ["size"], ["explain", "crank_shaft.diameter"]):
        ran = designrun(words[0], CUTTER, *words[1:])
        assert "crank_shaft.strength rules out 32 mm" in " ".join(ran.out.split())


SPRING = {"type": "spring", "wire_diameter": "auto", "mean_diameter": "24 mm", "active_coils": 8}
SPRING |= {"free_length": "60 mm", "material": "music wire"}


@pytest.mark.parametrize("strict", [False, True])
@pytest.mark.parametrize("element", [SPRING | {"deflection": "20 mm"}, TWISTED | {"torque": "0 N*m"}])
def test_a_size_that_no_check_asks_to_be_larger_is_no_answer(element, strict):
    # At a stated deflection a thinner wire has less stress, and a shaft with no load has none.
    result = pipeline.loads(text_of({"s": element})).evaluate(strict=strict)
    assert (result.checks["s.strength"].status, result.to_dict()["sizes"][0]["status"]) == ("fail", "fail")
    assert "no check decides s." in result.checks["s.strength"].advice


def test_a_load_or_a_requirement_decides_it_even_at_the_smallest_size():
    assert result_of({"s": TWISTED | {"torque": "0.001 N*m"}}).status == "pass"
    stout = {"stout": {"value": "=s.diameter", "min": "19.5 mm"}}
    result = result_of({"s": TWISTED | {"torque": "0 N*m"}}, requirements=stout)
    assert (result.status, sizes(result)) == ("pass", {"s.diameter": 20})


def test_a_size_keeps_the_check_of_another_element_within_its_method():
    # A plate's formulas hold up to a quarter of its span, so this one needs a span of 40 mm.
    plate = {"type": "plate", "material": "St37", "thickness": "10 mm", "diameter": "=s.diameter", "force": "100 N"}
    result = result_of({"s": TWISTED, "cover": plate})
    assert (sizes(result), result.checks["cover.strength"].status) == ({"s.diameter": 40}, "pass")
    out_of_reach = result_of({"s": TWISTED, "cover": plate | {"thickness": "200 mm"}})
    assert (sizes(out_of_reach), out_of_reach.status, out_of_reach.complete) == ({"s.diameter": 28}, "pass", False)
