from math import cos, radians

import numpy as np
import pytest

from elements.loads.rotor_designs import driven
from support import near, refusal, result_of, status, warnings

ROLLS = {"type": "roll_bender", "section": "flat 50x6", "yield_strength": "250 MPa", "material": "SS400"}
ROLLS |= {"roll_diameter": "80 mm", "roll_spacing": "250 mm", "bend_radius": "500 mm"}


@pytest.mark.parametrize(
    ("section", "turned", "modulus"),
    [
        ("flat 50x6", False, 50 * 6**2 / 4),
        ("flat 50x6", True, 6 * 50**2 / 4),
        ("round 20", False, 20**3 / 6),
        ("hollow 60x40x2", False, (40 * 60**2 - 36 * 56**2) / 4),
        ("hollow 60x40x2", True, (60 * 40**2 - 56 * 36**2) / 4),
        # Half its area, 237.5 mm², lies in the lowest 4.75 mm.
        ("L50x50x5", False, 237.5 * 2.375 + 12.5 * 0.125 + 225 * 22.75),
    ],
)
def test_the_plastic_modulus(section, turned, modulus):
    result = driven(ROLLS | {"section": section, "turned": turned, "fillets": False}, "12 rpm")
    near(result, "part.plastic_modulus", modulus)


def test_a_gentle_bend_is_a_beam_with_a_load_in_the_middle():
    near(driven(ROLLS | {"bend_radius": "20 m"}, "12 rpm"), "part.roll_force", 4 * 112.5 / 0.25, rel=3e-3)


def test_a_tight_bend_has_passed_through_the_heaviest_radius():
    radii = np.linspace(0.1, 2, 20001)
    forces = 2 * 112.5 / (radii * np.tan(np.arcsin(0.25 / (2 * radii + 0.086))))
    result = driven(ROLLS | {"bend_radius": "100 mm"}, "12 rpm")
    near(result, "part.roll_force", forces.max())
    near(result, "part.grip_force", 0.15 * forces[0])


def test_the_forces_balance():
    values = driven(ROLLS, "12 rpm").values
    upward = 2 * values["part.lower_force"].value * cos(radians(values["part.contact_angle"].value))
    assert upward == pytest.approx(values["part.roll_force"].value)


def test_with_no_drag_the_power_is_the_work_of_bending():
    result = driven(ROLLS | {"resistance": 0}, "12 rpm")
    near(result, "part.power", 112.5 * result.values["part.feed_speed"].value / 0.5)


def test_springback():
    # For a flat bar the curvature falls by 3·σ/(E·t).
    near(driven(ROLLS, "12 rpm"), "part.final_radius", 1 / (1 / 500 - 3 * 250 / (206000 * 6)))


@pytest.mark.parametrize(("roll", "force"), [("top", "roll_force"), ("lower", "lower_force")])
def test_the_driven_rolls_force_reaches_its_shaft(roll, force):
    result = driven(ROLLS | {"driven_roll": roll}, "12 rpm", mounted=True)
    near(result, "shaft.a.reaction", result.values[f"part.{force}"].value / 2)


def test_stock_that_is_stronger_than_its_grade_is_tested():
    result = result_of(
        {"motor": {"type": "motor", "power": "40 W", "speed": "12 rpm"}, "part": ROLLS | {"from": "motor"}}
    )
    assert any(each.startswith("part.strength_factor") for each in warnings(result))


@pytest.mark.parametrize("roll", ["top", "lower"])
def test_the_work_must_also_turn_the_idle_rolls(roll):
    # In a gentle bend the top roll carries 4·M/s, and so do the lower rolls together.
    result = driven(ROLLS | {"bend_radius": "20 m", "driven_roll": roll, "resistance": 0.05}, "12 rpm")
    near(result, "part.required_grip", 112.5 / 20 + 0.05 * 1800, rel=3e-3)
    near(result, "part.grip_force", 0.15 * 1800, rel=3e-3)


@pytest.mark.parametrize(
    ("stated", "verdict", "complete"),
    [
        ({"passes": 5}, "pass", True),
        ({}, "warn", False),
        ({"friction": 0.15}, "fail", None),
        ({"friction": 0.4}, "pass", True),
    ],
)
def test_rolls_that_slip_are_no_pass(stated, verdict, complete):
    result = driven(ROLLS | stated, "12 rpm")
    assert status(result, "part.grip") == verdict
    assert complete is None or result.complete == complete


PINCH = ROLLS | {"layout": "pinch", "roll_spacing": "120 mm", "strength_factor": 1}


def test_gentle_pinch_rolls_are_a_beam_with_a_load_near_one_support():
    result = driven(PINCH | {"bend_radius": "20 m", "flat_end": "30 mm"}, "12 rpm")
    load = 112.5 * 0.15 / (0.03 * 0.12)  # M = F·a·b / l
    near(result, "part.roll_force", load, rel=3e-3)
    near(result, "part.lower_force", load * 0.12 / 0.15, rel=3e-3)
    near(result, "part.bending_roll_force", load * 0.03 / 0.15, rel=3e-3)


def test_the_forces_of_pinch_rolls_balance_in_a_tight_bend():
    result = driven(PINCH | {"bend_radius": "157 mm", "flat_end": "30 mm"}, "12 rpm")
    # The bend's centre is 200 mm from the bending roll's, which is 120 mm along and so 160 mm down.
    toward_centre, on_the_work = np.array([-0.6, 0.8]), np.array([0.6, 0.2]) * 0.157
    force = 112.5 / (on_the_work[0] * toward_centre[1] - on_the_work[1] * toward_centre[0])
    near(result, "part.roll_rise", 40)
    near(result, "part.bending_roll_force", force)
    near(result, "part.roll_force", np.linalg.norm(force * toward_centre + [0, 112.5 / 0.03]))
    near(result, "part.feed_force", force * 0.6)


@pytest.mark.parametrize(("radius", "thickness", "rise"), [(189, 0.8, 19.3), (278, 1.2, 13.4), (411, 1.2, 9.3)])
def test_the_height_of_the_bending_roll(radius, thickness, rise):
    # DrumPanel's sizing calculations (DMP-CAL-001), table 6.
    rolls = {"section": f"flat 700x{thickness}", "roll_diameter": "60 mm", "roll_spacing": "90 mm"}
    result = driven(PINCH | rolls | {"bend_radius": f"{radius} mm", "pinch_force": "2 kN"}, "10 rpm")
    near(result, "part.roll_rise", rise, rel=6e-3)


@pytest.mark.parametrize(
    ("stated", "force"),
    [
        ({"pinch_force": "5 kN"}, 5000),
        ({"pinch_force": "5 kN", "flat_end": "50 mm"}, 5000),
        ({"pinch_force": "5 kN", "flat_end": "10 mm"}, 11250),
        ({"pinch_force": "100 N", "bend_radius": "20 m"}, 112.5 / 0.12),
    ],
)
def test_the_lower_pinch_roll_takes_what_it_is_set_to_or_what_holds_the_work(stated, force):
    near(driven(PINCH | stated, "12 rpm"), "part.lower_force", force, rel=3e-3)


@pytest.mark.parametrize(
    ("roll", "driving", "idle", "own", "other"),
    [
        ("top", 4687.5, 4687.5, 4687.5, 3750),
        ("lower", 3750, 5625, 3750, 4687.5),
        ("both", 8437.5, 937.5, 4687.5, 4687.5),
    ],
)
def test_which_pinch_roll_is_driven(roll, driving, idle, own, other):
    # The top, lower and bending rolls carry 4687.5, 3750 and 937.5 N.
    rolls = PINCH | {"bend_radius": "20 m", "flat_end": "30 mm", "driven_roll": roll}
    second = {"type": "shaft", "material": "S45C", "diameter": "40 mm", "length": "400 mm"}
    second |= {"supports": {"a": "0 mm", "b": "400 mm"}, "loads": {"roll": {"element": "part.idler", "at": "200 mm"}}}
    result = driven(rolls, "12 rpm", mounted=True, second=second)
    near(result, "part.grip_force", 0.15 * driving, rel=3e-3)
    near(result, "part.required_grip", 112.5 / 20 + 0.1 * idle, rel=3e-3)
    near(result, "part.torque", (112.5 / 20 + 0.1 * 9375) * 0.04, rel=3e-3)
    near(result, "shaft.a.reaction", own / 2, rel=3e-3)
    near(result, "second.a.reaction", other / 2, rel=3e-3)


def test_a_pinch_force_alone_cannot_pass_a_shaft_that_a_short_flat_end_would_break():
    rolls = PINCH | {"pinch_force": "2 kN", "driven_roll": "both"}
    seat = {"direction": "up"}
    unknown = driven(rolls, "12 rpm", mounted=True, seat=seat)
    assert status(unknown, "shaft.strength") == "pass"
    assert not unknown.complete
    assert any(each.startswith("part.flat_end") for each in warnings(unknown))
    assert driven(rolls | {"flat_end": "60 mm"}, "12 rpm", mounted=True, seat=seat).complete
    assert status(driven(rolls | {"flat_end": "5 mm"}, "12 rpm", mounted=True, seat=seat), "shaft.strength") == "fail"


def test_a_pyramid_has_no_pinch_rolls_to_drive():
    motor = {"type": "motor", "power": "1 kW", "speed": "12 rpm"}
    assert "write `lower`" in refusal({"motor": motor, "part": ROLLS | {"from": "motor", "driven_roll": "both"}})[0]


@pytest.mark.parametrize(("friction", "asked"), [(0.1, False), (0.3, True)])
def test_the_bushes_of_an_idle_roll_are_compared_with_the_resistance(friction, asked):
    # They drag with μ·d/D, which is 0.05 or 0.15. The rolls slip above 0.15·cos α − sin α/10, or 0.12.
    rolls = ROLLS | {"resistance": 0.01, "friction": 0.15, "passes": 5}
    lower = {"type": "shaft", "material": "S45C", "diameter": "40 mm", "length": "400 mm"}
    lower |= {"supports": {"a": "20 mm", "b": "380 mm"}, "loads": {"roll": {"element": "part.idler", "at": "200 mm"}}}
    bushes = {
        f"bush_{end}": {"type": "plain_bearing", "seat": f"lower.{end}", "length": "40 mm", "friction": friction}
        for end in "ab"
    }
    result = driven(rolls, "12 rpm", mounted=True, lower=lower, **bushes)
    assert status(result, "part.grip") == "pass"
    assert any("at 0.15 part.grip would fail" in each for each in warnings(result)) == asked
