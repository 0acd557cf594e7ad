from math import exp, pi

import pytest

from elements.loads.rotor_designs import driven
from support import near, outcome_of, result_of, status, warnings

G = 9.80665
BELT = {
    "type": "belt_conveyor",
    "drum_diameter": "200 mm",
    "length": "5 m",
    "belt_mass": "2 kg/m",
    "load_mass": "100 kg",
}
SLIDER = BELT | {"bed_friction": 0.4}
ROLLERS = BELT | {"idler_mass": "6 kg/m"}
SPEED = pi * 0.2
FEED = 20 * SPEED**2
PULL = 1.1 * 0.4 * G * 110 + FEED


def test_a_slider_bed():
    result = driven(SLIDER, "60 rpm")
    near(result, "part.mass_rate", 20 * SPEED * 3600)
    near(result, "motor.required_power", PULL * SPEED)
    ratio = exp(0.3 * pi)
    near(result, "part.shaft_load", PULL * (ratio + 1) / (ratio - 1))


def test_rollers_on_a_slope():
    result = driven(ROLLERS | {"lift": "3 m"}, "60 rpm")
    near(result, "part.effective_pull", 0.04 * G * (30 + 120 * 0.8) + 100 * G * 0.6 + FEED)


def test_downhill_the_drive_holds_the_load_back():
    near(driven(ROLLERS | {"lift": "-1 m"}, "60 rpm"), "part.effective_pull", 100 * G / 5)


def test_both_tensions_reach_both_shafts():
    tight = SLIDER | {"slack_tension": "1000 N", "tail_diameter": "100 mm"}
    loads = {"drum": {"element": "part.tail", "at": "200 mm", "direction": "right"}}
    tail = {"type": "shaft", "material": "S45C", "diameter": "30 mm", "length": "400 mm", "loads": loads}
    result = driven(tight, "60 rpm", mounted=True, tail=tail | {"supports": {"a": "0 mm", "b": "400 mm"}})
    near(result, "shaft.a.reaction", (2000 + PULL) / 2)
    near(result, "tail.a.reaction", (2000 + PULL) / 2)
    near(result, "tail.speed", 120)


@pytest.mark.parametrize(("tension", "verdict"), [("1400 N", "pass"), ("1300 N", "fail")])
def test_sag(tension, verdict):
    # A parabola: 22 kg/m over 1 m sags by 2 % at 1348 N.
    assert status(driven(ROLLERS | {"idler_spacing": "1 m", "slack_tension": tension}, "60 rpm"), "part.sag") == verdict


def test_a_gentle_slope_holds_itself_and_a_steep_one_needs_a_backstop():
    backstop = {"type": "brake", "from": "motor", "kind": "backstop", "rated_torque": "100 N*m"}
    assert status(driven(SLIDER | {"lift": "1 m"}, "60 rpm"), "part.holding") == "pass"
    assert status(driven(SLIDER | {"lift": "2 m"}, "60 rpm"), "part.holding") == "fail"
    assert status(driven(SLIDER | {"lift": "2 m"}, "60 rpm", stop=backstop), "part.holding") == "pass"


def test_the_drag_of_its_ends_cannot_be_forgotten():
    motor = {"type": "motor", "power": "90 W", "speed": "60 rpm"}
    result = result_of({"motor": motor, "part": ROLLERS | {"from": "motor"}})
    assert status(result, "motor.power") == "pass"
    assert any(each.startswith("part.extra_resistance") for each in warnings(result))


@pytest.mark.parametrize(("share", "asked"), [(1.05, False), (0.95, True)])
def test_a_friction_that_no_drum_has_is_tried_lower(share, asked):
    slack = share * PULL / (exp(0.5 * pi) - 1)
    result = driven(SLIDER | {"friction": 0.8, "slack_tension": f"{slack} N"}, "60 rpm")
    assert status(result, "part.grip") == "pass"
    assert any("at 0.5 part.grip would fail" in each for each in warnings(result)) == asked


@pytest.mark.parametrize(("lift", "hanging"), [(-1, 100 * G / 5 + 2 * G), (1, 0)])
def test_downhill_both_runs_are_tight_at_the_tail(lift, hanging):
    # With no drag to speak of, the tension grows from the drive up the loaded run by the weight that it holds.
    smooth = ROLLERS | {"lift": f"{lift} m", "slack_tension": "1000 N", "resistance": 0.001}
    result = driven(smooth | {"allowable_tension": "5 kN"}, "1 rpm")
    near(result, "part.tail_load", 2 * (1000 + hanging) if hanging else 2000 + 100 * G / 5)
    assert outcome_of(result).checks["part.strength"].demand.value == pytest.approx(1000 + (hanging or 20 * G), 2e-3)


@pytest.mark.parametrize(
    ("belt", "tension", "verdict"),
    [(SLIDER, 55, "fail"), (SLIDER, 60, "pass"), (ROLLERS, 55, "fail"), (ROLLERS, 60, "skipped")],
)
def test_the_slack_run_must_carry_its_own_weight_on_a_slope(belt, tension, verdict):
    # 2 kg/m over a lift of 3 m hangs with 58.8 N.
    assert status(driven(belt | {"lift": "3 m", "slack_tension": f"{tension} N"}, "60 rpm"), "part.sag") == verdict


@pytest.mark.parametrize(("rating", "asked"), [("1400 N", True), ("1500 N", False)])
def test_rollers_with_no_spacing_are_tried_a_metre_apart(rating, asked):
    # 22 kg/m sags by 2 % of a metre at 1348 N, and the drum adds 67 N.
    result = driven(ROLLERS | {"allowable_tension": rating}, "60 rpm")
    assert any("idler_spacing" in each for each in warnings(result)) == asked
