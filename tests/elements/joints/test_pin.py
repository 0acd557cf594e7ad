"""Expected values are worked by hand."""

from math import asin, cos, pi

import pytest

from elements.frames.test_column import press
from support import near, refusal, result_of, status

PIN = {"type": "pin", "diameter": "20 mm", "eye_width": "24 mm", "cheek_width": "12 mm", "material": "S45C"}


def pin(**fields):
    return result_of({"p": {name: value for name, value in (PIN | fields).items() if value is not None}})


def on_a_crank(**fields):
    return result_of(press() | {"c": PIN | {"element": "crank", "diameter": "25 mm"} | fields})


def test_in_a_fork():
    result = pin(force="12 kN")
    near(result, "p.shear_stress", 6000 / (100 * pi))
    near(result, "p.bending_stress", 6000 * (6 + 4) / (250 * pi))
    near(result, "p.eye_pressure", 25)
    near(result, "p.cheek_pressure", 25)


def test_standing_out_of_one_cheek():
    result = pin(force="12 kN", cheeks=1, cheek_width="30 mm")
    near(result, "p.shear_stress", 12000 / (100 * pi))
    near(result, "p.bending_stress", 12000 * 12 / (250 * pi))
    near(result, "p.cheek_pressure", 12000 / 600 + 12000 * (12 + 15) / (20 * 30**2 / 6))


@pytest.mark.parametrize(
    ("check", "most", "fields"),
    [
        ("shear", 172.5 / 3**0.5 * 200 * pi, {}),
        ("bending", 172.5 * 250 * pi / 5, {}),
        ("pressure", 65 * 480, {}),
        ("pressure", 24 * 480, {"turning": True}),
        ("pressure", 65 * 160, {"turning": True, "cheek_width": "4 mm"}),
        ("pressure", 10 * 160, {"allowable_pressure": "10 MPa", "cheek_width": "4 mm"}),
    ],
)
def test_checks(check, most, fields):
    verdicts = [status(pin(force=f"{most * share:.1f} N", **fields), f"p.{check}") for share in (0.99, 1.01)]
    assert verdicts == ["pass", "fail"]


def test_on_a_crank_it_takes_the_rods_force_and_turns():
    result = on_a_crank(cheeks=2)
    near(result, "c.total_force", 1e4 / cos(asin(0.4)))
    near(result, "c.allowable_pressure", 24)
    near(result, "c.allowable_bending", 115)
    assert result.complete


def test_a_default_that_decides_a_check_must_be_stated():
    results = [on_a_crank(), pin(force="20 kN"), pin(force="20 kN", turning=False)]
    assert [(each.status, each.complete) for each in results] == [("pass", False), ("pass", False), ("pass", True)]


@pytest.mark.parametrize("check", ["bending", "pressure"])
@pytest.mark.parametrize(("force", "verdict"), [("20 kN", "skipped"), ("60 kN", "fail")])
def test_an_unstated_cheek_hides_no_failure(check, force, verdict):
    assert status(pin(force=force, cheek_width=None), f"p.{check}") == verdict


def test_auto_takes_the_first_diameter_that_passes():
    near(pin(force="20 kN", diameter="auto", turning=True), "p.diameter", 35)  # 20 kN on 24 mm at 24 MPa needs 34.7


@pytest.mark.parametrize(("diameter", "verdict"), [("25 mm", "pass"), ("16 mm", "fail")])
def test_naming_a_cranks_load_is_naming_the_crank(diameter, verdict):
    result = on_a_crank(element="ram", diameter=diameter)
    near(result, "c.total_force", 10_000 / cos(asin(80 / 200)))
    near(result, "c.design_factor", 3)
    near(result, "c.allowable_pressure", 24)
    assert status(result, "c.pressure") == verdict


def test_a_pin_that_only_holds_a_cranks_tool_takes_the_tools_force():
    near(on_a_crank(element="ram", turning="no"), "c.total_force", 10_000)


@pytest.mark.parametrize(("diameter", "complete"), [("18 mm", False), ("22 mm", True)])
def test_a_pin_on_a_cranks_load_is_tried_with_a_short_rod(diameter, complete):
    # 10 kN on 18 × 24 mm is 23.1 MPa, and a rod at 30° makes it 26.7 MPa.
    result = result_of(press(rod_length=None) | {"c": PIN | {"element": "ram", "diameter": diameter, "cheeks": 2}})
    assert status(result, "c.pressure") == "pass"
    assert result.complete == complete


def test_a_pin_under_a_beam_is_told_to_state_its_reaction():
    beam = {"type": "beam", "section": "square 40", "length": "1 m", "loads": {"p": {"force": "1 kN", "at": "0.2 m"}}}
    part = {"type": "pin", "diameter": "10 mm"}
    assert "`force: =rail.start_reaction`" in refusal({"rail": beam, "p": part | {"element": "rail"}})[0]
    near(result_of({"rail": beam, "p": part | {"force": "=rail.start_reaction"}}), "p.total_force", 800)
