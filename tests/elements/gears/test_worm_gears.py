from math import atan, cos, exp, log10, pi, radians, sin, sqrt

import pytest

from elements.gears.designs import design, exact, run, said, value
from support import mentions, near, refusal, result_of, status, warnings

LBF = 4.4482216
WORM = {
    "type": "worm_gears",
    "module": "4 mm",
    "starts": 2,
    "driven_teeth": 40,
    "driver_diameter": "40 mm",
    "face_width": "25 mm",
    "friction": 0.04,
    "driver_material": "S45C",
    "driven_material": "phosphor bronze",
}
LEAD = atan(0.2)


def sliding_at(feet_a_minute, **fields):
    return run(WORM, speed=f"{feet_a_minute * 0.00508 * cos(LEAD) / (pi * 0.04)} rev/s", **fields)


def test_by_hand():
    """The forces come from the normal force and its friction here, and from the two torques in the element."""
    result, normal = run(WORM, service_factor=1.5), radians(20)
    on_worm = 1.5 * 2000 / (pi * 0.4)
    whole = on_worm / (cos(normal) * sin(LEAD) + 0.04 * cos(LEAD))
    on_wheel = whole * (cos(normal) * cos(LEAD) - 0.04 * sin(LEAD))
    exact(result, tangential_force=on_worm, driven_axial_force=on_worm, radial_force=whole * sin(normal))
    exact(result, axial_force=on_wheel, driven_tangential_force=on_wheel, efficiency=on_wheel * 0.2 / on_worm)
    exact(result, power_loss=0.04 * whole / 1.5 * pi * 0.4 / cos(LEAD), output_speed=30, lead=8 * pi)
    exact(result, driver_tip_diameter=48, driver_root_diameter=30, driven_tip_diameter=168, center_distance=100)
    exact(result, bending_stress=on_wheel / (25 * 4 * cos(LEAD) * 0.389) * (6 + pi * 0.08) / 6)
    exact(result, allowable_bending=5 * 9.80665)
    factors = (1189.636 - 476.545 * log10(160 / 25.4)) * 0.82 * 0.659 * exp(-0.0011 * pi * 0.4 / cos(LEAD) / 0.00508)
    exact(result, wear_load=0.5 * factors * (160 / 25.4) ** 0.8 * 25 / 25.4 * LBF)


def test_its_efficiency_flows_both_ways_through_the_train():
    elements = design(WORM) | {"load": {"type": "load", "from": "g", "power": "500 W"}}
    near(result_of(elements), "g.output_power", 2000 * 0.81749, rel=1e-5)
    near(result_of(elements), "motor.required_power", 500 / 0.81749, rel=1e-5)
    near(result_of(elements, load_basis="process"), "g.input_power", 500 / 0.81749, rel=1e-5)


def test_a_low_stated_efficiency_does_not_spare_the_wheel_in_silence():
    teeth = (cos(radians(20)) - 0.04 * 0.2) / (cos(radians(20)) + 0.04 / 0.2)
    stated = [design(WORM, efficiency=share * teeth) for share in (0.81, 0.79)]
    assert mentions("may be much more", *stated) == [False, True]


def test_a_stated_efficiency_is_used_and_questioned_when_too_good():
    lower = run(WORM, efficiency="70 %")
    exact(lower, output_power=1400, driven_tangential_force=1400 / (pi * 0.08))
    assert not warnings(lower) and not warnings(run(WORM, efficiency="82 %"))
    assert "teeth alone" in warnings(run(WORM, efficiency="83 %"))[0]


@pytest.mark.parametrize(
    ("speed", "friction", "factor"),
    [(5, 0.10062, 0.65539), (100, 0.054987, 0.59035), (944, 0.021348, 0.26635), (4000, 0.013041, 0.10675)],
)
def test_friction_and_wear_follow_the_sliding_speed(speed, friction, factor):
    result = sliding_at(speed, friction=None)
    near(result, "g.friction", friction, rel=3e-4)
    near(result, "g.sliding_factor", factor, rel=3e-4)


@pytest.mark.parametrize(
    ("starts", "teeth", "factor"),
    [
        (4, 40, 0.02 * sqrt(224) + 0.46),
        (1, 30, 0.0107 * sqrt(5925)),
        (1, 70, 0.69054),
        (1, 100, 0.4903),
        (1, 21, 0.0107 * sqrt(5880)),
        (1, 77, 0.64164),
    ],
)
def test_ratio_factor(starts, teeth, factor):
    exact(run(WORM, starts=starts, driven_teeth=teeth), ratio_factor=factor)


@pytest.mark.parametrize(("speed", "factor"), [(699, 0.30546), (701, 0.31569), (2999, 0.13767), (3001, 0.13334)])
def test_the_sliding_factor_changes_curve_where_the_chart_does(speed, factor):
    near(sliding_at(speed), "g.sliding_factor", factor, rel=3e-4)


@pytest.mark.parametrize("check", ["bending", "wear"])
def test_the_advice_changes_just_where_a_module_gives_out(check):
    larger = {"module": "6 mm", "driver_diameter": "60 mm", "face_width": "37.5 mm"}
    limit = 2 * run(WORM | larger, friction=None).checks[f"g.{check}"].safety_factor
    for share, module in ((0.995, 6), (1.005, 8)):
        assert f"a module of {module} mm" in said(run(WORM, friction=None, power=f"{share * limit} kW"), check)


def test_a_small_drive_is_rated_by_its_centres():
    exact(run(WORM, module="2 mm", driver_diameter="21.6 mm"), size_factor=720 + 10.37 * 8)
    exact(run(WORM, module="1.5 mm", driver_diameter="100 mm"), size_factor=1000)


def test_self_locking_begins_where_the_wheel_does_no_work():
    limit = cos(radians(20)) * 0.2
    exact(run(WORM), locking_friction=limit)
    assert [value(run(WORM, friction=limit * share), "self_locking") for share in (0.99, 1.01)] == [False, True]


def test_materials_and_face_in_the_wear_rating():
    soft = value(run(WORM), "wear_load")
    exact(run(WORM, hardened=True), wear_load=2 * soft)
    exact(run(WORM, driven_material="FC25"), wear_load=soft / 2)
    exact(run(WORM, face_width="60 mm"), effective_face=26.8, wear_load=soft * 26.8 / 25)
    exact(run(WORM, wear_factor="0.415 MPa"), wear_load=0.415 * 160 * 25)


@pytest.mark.parametrize("check", ["bending", "wear"])
def test_strength_passes_and_fails(check):
    assert status(run(WORM, power="0.3 kW"), f"g.{check}") == "pass"
    assert status(run(WORM, power="3 kW"), f"g.{check}") == "fail"
    assert status(run(WORM, power="0.3 kW", min_safety_factor=5), f"g.{check}") == "fail"


@pytest.mark.parametrize(("check", "more"), [("bending", {}), ("wear", {}), ("wear", {"wear_factor": "0.4 MPa"})])
@pytest.mark.parametrize("power", [1, 2.2, 4, 7.5])
def test_the_advised_module_passes_and_the_one_before_does_not(check, more, power):
    def at(module):
        sizes = {"module": f"{module} mm", "driver_diameter": f"{10 * module} mm", "face_width": f"{6 * module} mm"}
        return run(WORM | more | sizes, power=f"{power} kW", friction=None, min_safety_factor=1.5)

    series = [4, 5, 6, 8, 10, 12, 16, 20]
    index = series.index(float(said(at(4), check).split("a module of ")[1].split()[0]))
    assert [status(at(series[each]), f"g.{check}") for each in (index - 1, index)] == ["fail", "pass"]


def test_what_the_rating_does_not_cover_is_skipped():
    for fields in ({"driven_material": "S45C"}, {"driver_material": "FC20"}, {"driven_teeth": 202}, {"starts": 14}):
        assert status(run(WORM, power="10 W", **fields), "g.wear") == "skipped"
    assert status(run(WORM, power="10 W", driven_teeth=200), "g.wear") == "pass"
    for fields in ({"driven_material": "brass"}, {"driver_material": "brass"}, {"driven_teeth": 9}):
        assert status(run(WORM, power="10 W", **fields), "g.bending") == "skipped"
    assert status(run(WORM, driver_material=None), "g.bending") == "fail"


def test_a_worm_weaker_than_its_wheel_sets_the_allowable():
    exact(run(WORM, driver_material="bronze", driven_material="S45C"), allowable_bending=5 * 9.80665)


def test_speed_and_undercut():
    assert [status(sliding_at(each, driven_material="FC20"), "g.speed") for each in (390, 400)] == ["pass", "fail"]
    # In the wheel's plane the pressure angle is 20.36°, for which a rack needs 16.5 teeth.
    assert [status(run(WORM, driven_teeth=each), "g.undercut") for each in (17, 16)] == ["pass", "warn"]


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"driver_diameter": "10 mm"}, "g.driver_diameter: threads of module 4 mm are too deep"),
        ({"starts": 0}, "more than 0"),
        ({"driven_teeth": 2}, "so few teeth"),
        ({"friction": 5}, "cannot turn"),
    ],
)
def test_a_geometry_with_no_meaning_is_refused(fields, words):
    (message,) = refusal(design(WORM, **fields))
    assert words in message


def test_a_steep_lead_lets_the_wheel_have_fewer_teeth():
    # At a lead of 45° the wheel's pressure angle is 27.24°, for which a rack needs 9.55 teeth.
    exact(run(WORM, starts=10), recommended_teeth=10)


def test_where_the_rules_of_thumb_begin():
    assert mentions("slender", *(design(WORM, driver_diameter=f"{d} mm") for d in (20, 19.9))) == [False, True]
    teeth = (cos(radians(20)) - 0.04 * 0.2) / (cos(radians(20)) + 0.04 / 0.2)
    stated = [design(WORM, efficiency=teeth + more) for more in (0.0095, 0.0105)]
    assert mentions("teeth alone", *stated) == [False, True]


def test_the_wear_chart_begins_at_three_to_one():
    assert mentions("charted", design(WORM, starts=10, driven_teeth=30), design(WORM, starts=10, driven_teeth=29)) == [
        False,
        True,
    ]


def test_friction_changes_curve_at_ten_feet_a_minute():
    near(sliding_at(10.5, friction=None), "g.friction", 0.103 * exp(-0.11 * 10.5**0.45) + 0.012, rel=1e-6)


def test_the_advice_for_a_small_drive_follows_its_centres():
    def at(module, **fields):
        sizes = {"module": f"{module} mm", "driver_diameter": f"{10 * module} mm", "face_width": f"{6 * module} mm"}
        return run(WORM | sizes, friction=None, **fields)

    limit = 2000 * at(2).checks["g.wear"].safety_factor
    for share, module in ((0.995, 2), (1.005, 2.5)):
        assert f"a module of {module} mm" in said(at(1, power=f"{share * limit} W"), "wear")


@pytest.mark.parametrize(("load", "asked"), [("950 W", True), ("850 W", False)])
def test_a_friction_far_below_a_well_oiled_worms_is_tried_at_half_of_that(load, asked):
    # At 1.28 m/s AGMA's friction is 0.0406. The efficiency is 97 % at 0.005, and 90 % at half of AGMA's.
    motor = {"type": "motor", "power": "1 kW", "speed": "600 rpm"}
    work = {"type": "load", "from": "g", "power": load}
    result = result_of({"motor": motor, "g": WORM | {"from": "motor", "friction": 0.005}, "work": work})
    assert status(result, "motor.power") == "pass"
    assert any("well-oiled worm" in each for each in warnings(result)) == asked
