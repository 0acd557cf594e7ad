from math import hypot, pi

import pytest

from elements.loads.rotor_designs import driven
from support import near, refusal, result_of, status, warnings

G = 9.80665
KART = {"type": "vehicle", "mass": "200 kg", "wheel_diameter": "400 mm", "rolling_resistance": "concrete"}


def test_every_resistance():
    harder = {"grade": "75 %", "drag_area": "0.5 m2", "acceleration": "1 m/s2", "drawbar_pull": "100 N"}
    force = 200 * G * (0.015 * 0.8 + 0.6) + 0.3 * (2 * pi) ** 2 + 220 + 100
    result = driven(KART | harder, "300 rpm")
    near(result, "motor.required_power", force * 2 * pi)
    assert status(result, "part.holding") == "warn"


def test_its_axle_takes_weight_and_traction():
    result = driven(KART | {"axle_share": "50 %", "drawbar_pull": "500 N"}, "60 rpm", mounted=True)
    near(result, "shaft.a.reaction", hypot(100 * G, 500 + 3 * G) / 2)


def test_its_mass_counts_as_inertia():
    values = driven(KART, "300 rpm").values
    assert round(values["motor.total_inertia"].value - values["motor.inertia"].value, 6) == 8


@pytest.mark.parametrize(("grade", "verdict"), [("40 %", "skipped"), ("60 %", "fail")])
def test_without_friction_grip_fails_only_where_no_tyre_would_do(grade, verdict):
    # With half of the weight on the driven wheels, it needs a friction of twice the grade.
    cart = {"type": "vehicle", "from": "motor", "mass": "500 kg", "wheel_diameter": "300 mm", "rolling_resistance": 0}
    motor = {"type": "motor", "power": "3 kW", "speed": "40 rpm"}
    result = result_of({"motor": motor, "cart": cart | {"axle_share": "50 %", "grade": grade}})
    assert status(result, "cart.grip") == verdict
    assert verdict == "fail" or not result.complete


@pytest.mark.parametrize(("ground", "share"), [("earth", 0.08), ("sand", 0.3)])
def test_soft_ground_resists_with_a_share_of_the_weight(ground, share):
    near(driven(KART | {"rolling_resistance": ground}, "300 rpm"), "motor.required_power", share * 200 * G * 2 * pi)


@pytest.mark.parametrize(("pull", "verdict"), [("1900 N", "pass"), ("2000 N", "fail")])
def test_no_tyre_grips_with_more_than_the_weight_on_it(pull, verdict):
    result = driven(KART | {"drawbar_pull": pull, "friction": 1.4}, "30 rpm")
    near(result, "part.grip_force", 200 * G)
    assert status(result, "part.grip") == verdict


def test_a_grade_in_degrees_is_told_how_to_write_it():
    motor = {"type": "motor", "power": "1 kW", "speed": "60 rpm"}
    assert "=tan(10 deg)" in refusal({"motor": motor, "part": KART | {"from": "motor", "grade": "10 deg"}})[0]
    near(driven(KART | {"grade": "=tan(30 deg)"}, "60 rpm"), "part.grade_force", 100 * G)


def cart(diameter, power="1.5 kW", direction="up", weight="0 N"):
    """At 100 rpm, 1.5 kW pushes with 1146 N. Each wheel hangs 200 mm beyond its bearing and carries 736 N."""
    wheel = {"element": "cart", "direction": direction}
    loads = {"left": wheel | {"at": "30 mm"}, "right": wheel | {"at": "870 mm"}}
    loads["hub"] = {"element": "motor", "at": "450 mm", "weight": weight}
    axle = {"type": "shaft", "material": "S45C", "diameter": f"{diameter} mm", "length": "900 mm", "loads": loads}
    rolling = {"mass": "300 kg", "wheel_diameter": "250 mm", "axle_share": "50 %", "friction": 0.8, "from": "motor"}
    motor = {"type": "motor", "power": power, "speed": "100 rpm"}
    return result_of(
        {"motor": motor, "cart": KART | rolling, "axle": axle | {"supports": {"a": "230 mm", "b": "670 mm"}}}
    )


@pytest.mark.parametrize(("diameter", "asked"), [(31, True), (33, False)])
def test_the_axle_is_tried_at_full_throttle(diameter, asked):
    # Against 47.4 MPa, the moment of 147 N·m at a cruise needs 30.5 mm, and 186 N·m at full throttle needs 32.3 mm.
    result = cart(diameter)
    assert status(result, "axle.strength") == "pass"
    assert any("full throttle" in each and "axle.strength" in each for each in warnings(result)) == asked


@pytest.mark.parametrize(("weight", "asked"), [("1000 N", True), ("0 N", False)])
def test_wheels_that_are_said_to_push_down_are_tried_pushing_up(weight, asked):
    # The weight adds 110 N·m to the moment of wheels that push up, and takes it from that of wheels that push down.
    result = cart(31, "0.2 kW", "down", weight)
    assert status(result, "axle.strength") == "pass"
    assert any("must be `up`" in each for each in warnings(result)) == asked
