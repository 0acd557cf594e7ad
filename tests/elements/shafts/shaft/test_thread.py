"""A screw's thread is cut into its shaft."""

from math import pi

import pytest

from support import hidden, near, result_of, status, warnings

MOTOR = {"type": "motor", "power": "0.75 kW", "speed": "150 rpm"}
POWER = {"type": "power_screw", "thread": "Tr16x4", "friction": 0.15, "nut_length": "40 mm"}
BALL = {"type": "ball_screw", "lead": "5 mm"}
THREAD = {"at": "120 mm", "to": "480 mm"}


def threaded(force, screw=POWER, seat=THREAD, shape=None):
    screw = {"from": "motor", "root_diameter": "12 mm", "length": "400 mm", "material": "S45C"} | screw
    shaft = {"type": "shaft", "material": "S45C", "supports": {"a": "100 mm", "b": "500 mm"}}
    shaft |= shape or {"diameter": "30 mm", "length": "520 mm"}
    shaft["loads"] = {
        "hub": {"element": "motor", "at": "0 mm"},
        "thread": {"element": "screw"} | seat,
        "side": {"force": f"{force} N", "at": "300 mm", "direction": "up"},
    }
    push = {"type": "load", "from": "screw", "force": "100 N"}
    return result_of({"motor": MOTOR, "screw": screw, "push": push, "shaft": shaft}, load_basis="process")


@pytest.mark.parametrize("screw", [POWER, BALL])
@pytest.mark.parametrize(("force", "verdict"), [(50, "pass"), (600, "fail")])
def test_the_root_carries_the_moment(screw, force, verdict):
    result = threaded(force, screw)
    near(result, "shaft.bending_stress", 32 * force * 100 / (pi * 12**3))
    near(result, "shaft.a.diameter", 30)
    assert status(result, "shaft.strength") == verdict


def test_it_is_as_if_the_root_were_a_segment():
    steps = [{"diameter": f"{size} mm", "length": f"{length} mm"} for size, length in ((30, 120), (12, 360), (30, 40))]
    plain, stepped = threaded(50), threaded(50, shape={"segments": steps})
    for name in ("shear_stress", "max_deflection", "twist", "critical_speed"):
        near(plain, f"shaft.{name}", stepped.values[f"shaft.{name}"].value)


def test_a_thread_from_bearing_to_bearing_whirls_as_its_root_does():
    shape = {"diameter": "16 mm", "length": "500 mm", "supports": {"a": "0 mm", "b": "500 mm"}}
    result = threaded(
        50, seat={"at": "0 mm", "to": "500 mm"}, shape=shape | {"elastic_modulus": "200 GPa", "density": "8000 kg/m3"}
    )
    near(result, "shaft.critical_speed", 60 * pi * 0.012 * 5000 / (8 * 0.5**2), rel=5e-3)
    near(result, "shaft.b.diameter", 16)


def test_a_nut_that_turns_cuts_no_thread_into_its_shaft():
    near(threaded(600, POWER | {"nut_turns": True}), "shaft.bending_stress", 32 * 600 * 100 / (pi * 30**3))


def test_a_root_inside_the_bore_fails():
    tube = {"diameter": "30 mm", "bore": "20 mm", "length": "520 mm"}
    assert status(threaded(50, shape=tube), "shaft.strength") == "fail"


@pytest.mark.parametrize(("force", "asked"), [(50, False), (600, True)])
def test_a_thread_at_one_place_is_tried_on_each_side(force, asked):
    result = threaded(force, seat={"at": "250 mm"})
    assert status(result, "shaft.strength") == "pass"
    assert any(each.startswith("shaft.thread.to") for each in warnings(result)) == asked


@pytest.mark.parametrize(("force", "asked"), [(50, False), (90, True)])
def test_the_shaft_is_tried_with_the_material_of_its_screw(force, asked):
    # 90 N gives a shear stress of 40 MPa. S45C may have 47 MPa, and St37 only 30.
    result = threaded(force, POWER | {"material": "St37"})
    assert status(result, "shaft.strength") == "pass"
    assert any(each.startswith("shaft.material") and "shaft.strength" in each for each in warnings(result)) == asked


@pytest.mark.parametrize("screw", [POWER, BALL | {"major_diameter": "16 mm"}])
@pytest.mark.parametrize(("seat", "can_be_cut"), [(THREAD, True), ({"at": "250 mm"}, True), ({"at": "520 mm"}, False)])
def test_auto_takes_a_shaft_that_the_thread_can_be_cut_on(screw, seat, can_be_cut):
    # 120 mm of shaft is plain, and 10 mm is strong enough for it. At its end the shaft is only the screw's journal.
    result = threaded(1, screw, seat, {"diameter": "auto", "length": "520 mm"})
    diameter = result.values["shaft.diameter"].value
    assert diameter == 16 if can_be_cut else diameter < 12


@pytest.mark.parametrize(("diameter", "asked"), [(12, False), (10, False), (5, True)])
def test_a_screw_is_tried_with_a_shaft_that_is_thinner_than_its_root(diameter, asked):
    # Euler's load of a 5 mm root is 0.4 kN when pinned, and of a 10 mm root sixteen times that.
    screw = POWER | {"ends": "pinned", "design_factor": 5}
    result = threaded(1, screw, shape={"diameter": f"{diameter} mm", "length": "520 mm"})
    assert hidden(result, "screw.roots_on_shaft") == pytest.approx([diameter / 1000])
    assert status(result, "screw.buckling") == "pass"
    assert any("more than its shaft has" in each and "screw.buckling" in each for each in warnings(result)) == asked


@pytest.mark.parametrize(("seat", "word"), [({}, "thread"), ({"keyway": True}, "keyway")])
def test_fatigue_calls_a_thread_a_thread(seat, word):
    result = threaded(600, seat=THREAD | seat)
    assert (status(result, "shaft.fatigue"), result.values["shaft.fatigue_section"].value) == ("fail", word)
    near(result, "shaft.fatigue_moment", 60)
    near(result, "shaft.fatigue_diameter", 12)
