from math import exp, hypot, pi

import pytest

from support import near, refusal, result_of, status, warnings

LEVER = {"type": "brake", "diameter": "200 mm", "width": "40 mm", "lever_length": "400 mm", "lever_force": "100 N"}
BAND = LEVER | {"kind": "band", "friction": 0.3, "wrap_angle": "180 deg", "slack_arm": "100 mm"}
SHOE = LEVER | {
    "kind": "shoe",
    "friction": 0.3,
    "wrap_angle": "60 deg",
    "normal_arm": "100 mm",
    "friction_arm": "100 mm",
}
MOTOR = {"type": "motor", "power": "1 kW", "speed": "600 rpm", "inertia": "0.5 kg*m2"}
RATIO = exp(0.3 * pi)


def alone(brake, **changes):
    return result_of({"part": brake | {"torque": "10 N*m"} | changes})


def test_a_simple_band():
    result = alone(BAND)
    near(result, "part.torque_capacity", 400 * (RATIO - 1) * 0.1)
    near(result, "part.pressure", 400 * RATIO / (40 * 100))
    assert status(result, "part.pressure") == "skipped"


@pytest.mark.parametrize(("energizing", "arm"), [(True, 70), (False, 130)])
def test_a_shoe_in_each_direction(energizing, arm):
    result = alone(SHOE, self_energizing=energizing)
    near(result, "part.torque_capacity", 0.3 * 40000 / arm * 0.1)
    near(result, "part.shaft_load", hypot(1, 0.3) * 40000 / arm)


def test_a_shoe_that_would_grab_the_other_way_is_incomplete():
    result = alone(SHOE, friction_arm="400 mm", torque="1 N*m", allowable_pressure="1 MPa")
    assert any(each.startswith("part.self_energizing") for each in warnings(result))


def test_a_long_shoe_does_not_pass():
    assert status(alone(SHOE, wrap_angle="120 deg", lining="woven"), "part.pressure") == "skipped"


@pytest.mark.parametrize(("thickness", "verdict"), [("1 mm", "pass"), ("0.4 mm", "fail")])
def test_the_band(thickness, verdict):
    assert status(alone(BAND, band_thickness=thickness, allowable_stress="50 MPa"), "part.band") == verdict


@pytest.mark.parametrize(("width", "verdict"), [("40 mm", "pass"), ("20 mm", "warn")])
def test_a_stop(width, verdict):
    result = result_of({"motor": MOTOR, "part": BAND | {"from": "motor", "stop_time": "2 s", "width": width}})
    near(result, "part.torque", 0.5 * 20 * pi / 2)
    assert status(result, "part.heat") == verdict


def test_it_needs_something_to_do():
    assert "needs a `torque`" in refusal({"motor": MOTOR, "part": BAND | {"from": "motor"}})[0]


def test_its_pull_and_torque_must_reach_a_shaft():
    loads = {"hub": {"element": "motor", "at": "0 mm"}}
    shaft = {"type": "shaft", "material": "S45C", "diameter": "30 mm", "length": "400 mm"}
    shaft |= {"supports": {"a": "0 mm", "b": "400 mm"}}
    elements = {"motor": MOTOR, "part": BAND | {"from": "motor", "torque": "10 N*m"}}
    assert status(result_of(elements | {"shaft": shaft | {"loads": loads}}), "shaft.load_path") == "fail"
    result = result_of(elements | {"shaft": shaft | {"loads": loads | {"drum": {"element": "part", "at": "200 mm"}}}})
    near(result, "shaft.a.reaction", 200 * (RATIO + 1))
    near(result, "shaft.drum.torque", 400 * (RATIO - 1) * 0.1)


@pytest.mark.parametrize(("torque", "asked"), [("310 N*m", False), ("330 N*m", True)])
def test_a_friction_that_no_lining_has_is_tried_lower(torque, asked):
    # 400 N on the slack end gives 40·(e^(0.7π) − 1) = 321 N·m.
    result = alone(BAND, friction=1.2, torque=torque)
    assert status(result, "part.torque") == "pass"
    assert any("at 0.7 part.torque would fail" in each for each in warnings(result)) == asked
