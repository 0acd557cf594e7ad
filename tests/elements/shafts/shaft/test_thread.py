"""A screw's thread is cut into its shaft."""

from math import pi

import pytest

from support import near, result_of, status, warnings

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
