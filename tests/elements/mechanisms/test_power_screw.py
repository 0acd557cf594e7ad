"""Expected values are worked by hand, with torques as F·r·tan(φ ± γ)."""

from math import atan, cos, degrees, hypot, pi, radians, sqrt, tan

import pytest

from pipeline.core.tables import table
from support import mentions, near, refusal, result_of, status, warnings

SCREW = {
    "type": "power_screw",
    "from": "motor",
    "thread": "square",
    "major_diameter": "32 mm",
    "pitch": "4 mm",
    "friction": 0.12,
    "engaged_threads": 8,
    "length": "200 mm",
    "material": "S45C",
}


def jack(force="6400 N", speed="20 rpm", **fields):
    screw = {name: value for name, value in (SCREW | fields).items() if value is not None}
    motor = {"type": "motor", "power": "1 kW", "speed": speed}
    return {"motor": motor, "screw": screw, "load": {"type": "load", "from": "screw", "force": force}}


@pytest.mark.parametrize("basis", ["motor", "process"])
@pytest.mark.parametrize(("thread", "flank"), [("square", 0), ("Acme", 14.5), ("Tr", 15)])
def test_torques_come_from_the_load_on_either_basis(basis, thread, flank):
    result = result_of(jack(thread=thread, starts=2, collar_diameter="40 mm", collar_friction=0.08), load_basis=basis)
    lead, friction = atan(8 / (30 * pi)), atan(0.12 / cos(radians(flank)))
    raising = 96 * tan(friction + lead) + 10.24
    near(result, "screw.raising_torque", raising, 1e-9)
    near(result, "screw.lowering_torque", 96 * tan(friction - lead) + 10.24, 1e-9)
    near(result, "screw.lead_angle", degrees(lead))
    near(result, "screw.efficiency", 51.2 / (2 * pi * raising))
    near(result, "screw.linear_speed", 0.008 / 3)
    near(result, "screw.sliding_speed", hypot(0.03 * pi, 0.008) / 3)
    near(result, "motor.required_power", raising * 2 * pi / 3)


def test_stresses_take_the_service_factor_once():
    result = result_of(jack(), service_factor=1.5)
    torque = 1.5 * 96000 * tan(atan(0.12) + atan(4 / (30 * pi)))
    axial, torsion = 9600 / (pi * 14**2), torque / (pi * 14**3 / 2)
    near(result, "screw.body_stress", sqrt(axial**2 + 3 * torsion**2))
    near(result, "screw.thread_bending_stress", 0.38 * 9600 * 1 / (pi * 28 * 2**2 / 6))
    bending = 0.38 * 9600 / (pi * 28 * 2**2 / 6)
    differences = (bending + axial) ** 2 + axial**2 + bending**2
    near(result, "screw.root_stress", sqrt((differences + 6 * torsion**2) / 2))
    near(result, "screw.thread_shear_stress", 1.5 * 0.38 * 9600 / (pi * 28 * 2))
    near(result, "screw.bearing_pressure", 9600 / (8 * pi * (16**2 - 14**2)))
    near(result, "screw.allowable_stress", 172.5)


def test_a_short_nut_loads_each_thread_more():
    near(result_of(jack(engaged_threads=None, nut_length="8 mm")), "screw.thread_share", 0.5)


def test_a_material_without_a_yield_strength_is_taken_at_half_its_tensile_strength():
    near(result_of(jack(material="S45C-D")), "screw.yield_strength", 294.2)


@pytest.mark.parametrize(("ends", "factor"), [("fixed_free", 2), ("pinned", 1), ("fixed_pinned", 0.8), ("fixed", 0.65)])
def test_a_long_screw_buckles_by_euler(ends, factor):
    result = result_of(jack(length="1.5 m", ends=ends))
    near(result, "screw.critical_load", pi**2 * 206e3 * (pi * 28**4 / 64) / (factor * 1500) ** 2)


def test_the_formula_changes_at_half_the_yield_strength():
    johnson = 345 * (1 - 345 * (740 / 7) ** 2 / (4 * pi**2 * 206e3))
    near(result_of(jack(length="370 mm")), "screw.critical_load", pi * 14**2 * johnson, 1e-9)
    near(result_of(jack(length="390 mm")), "screw.critical_load", pi**3 * 14**2 * 206e3 / (780 / 7) ** 2, 1e-9)


@pytest.mark.parametrize(("force", "length"), [("6400 N", "2 m"), ("70 kN", "200 mm")])
def test_the_advised_root_just_does_not_buckle(force, length):
    design = jack(force, length=length, min_safety_factor=1.5)
    root = float(result_of(design).checks["screw.buckling"].advice.split()[5])
    design["screw"] |= {"major_diameter": f"{root + 4:.2f} mm"}
    assert result_of(design).checks["screw.buckling"].safety_factor == pytest.approx(1.5, rel=0.01)


@pytest.mark.parametrize(
    ("check", "fields", "verdict"),
    [
        ("strength", {"force": "90 kN"}, "pass"),
        ("strength", {"force": "91 kN"}, "fail"),
        ("strength", {"force": "90 kN", "min_safety_factor": 1.1}, "fail"),
        ("thread", {"force": "22.9 kN"}, "pass"),
        ("thread", {"force": "23.1 kN"}, "fail"),
        ("thread", {"engaged_threads": None}, "skipped"),
        ("pressure", {"force": "21 kN"}, "pass"),
        ("pressure", {"force": "22 kN"}, "warn"),
        ("pressure", {"force": "23 kN"}, "fail"),
        ("pressure", {"force": "27 kN", "allowable_pressure": "20 MPa"}, "pass"),
        ("pressure", {"speed": "200 rpm"}, "fail"),
        ("pressure", {"force": "1 kN", "speed": "200 rpm"}, "pass"),
        ("pressure", {"force": "1 kN", "speed": "200 rpm", "nut_material": "cast iron"}, "fail"),
        ("buckling", {"length": "1050 mm"}, "pass"),
        ("buckling", {"length": "1150 mm"}, "fail"),
        ("buckling", {"length": None}, "skipped"),
        ("self_locking", {"starts": 2}, "pass"),
        ("self_locking", {"starts": 3}, "warn"),
        ("self_locking", {"starts": 3, "holds_load": True}, "fail"),
    ],
)
def test_checks(check, fields, verdict):
    assert status(result_of(jack(**fields)), f"screw.{check}") == verdict


def test_advice_gives_sizes():
    checks = result_of(jack("80 kN"), min_safety_factor=1.2).checks
    assert checks["screw.thread"].advice == "a thicker screw lowers the stress"
    coarser = result_of(jack("16 kN"), min_safety_factor=2).checks["screw.thread"]
    assert coarser.advice.startswith("needs a pitch of about 6.03")
    assert checks["screw.pressure"].advice.startswith("needs 34 threads")
    assert "about 28.78" in checks["screw.strength"].advice


def test_checks_that_do_not_apply_are_left_out():
    checks = result_of(jack(loading="tension", holds_load=False)).checks
    assert not {"screw.buckling", "screw.self_locking"} & set(checks)


def test_an_efficiency_that_the_thread_cannot_have_is_doubted():
    assert [
        "more than this thread" in "".join(warnings(result_of(jack(efficiency=each)))) for each in (0.25, 0.27)
    ] == [0, 1]


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"pitch": "32 mm"}, "too coarse"),
        ({"root_diameter": "30 mm"}, "not below the mean"),
        ({"starts": 8, "pitch": "20 mm", "friction": 0.45}, "jams"),
        ({"collar_friction": 0.1}, "needs `collar_diameter`"),
    ],
)
def test_a_screw_without_meaning_is_refused(fields, words):
    assert words in refusal(jack(**fields))[0]


def test_on_a_shaft_it_brings_its_torque_and_thrust():
    loads = {"nut": {"element": "screw", "at": "50 mm"}}
    shaft = {"type": "shaft", "diameter": "30 mm", "length": "100 mm", "supports": {"a": "0 mm", "b": "90 mm"}}
    result = result_of(jack() | {"shaft": shaft | {"loads": loads}}, service_factor=2)
    near(result, "shaft.thrust", 12800)
    near(result, "shaft.max_torque", 2 * result.values["screw.raising_torque"].value)


def test_a_cast_iron_nut_that_is_too_fast_is_told_so():
    designs = [jack(nut_material="cast_iron", speed=speed) for speed in ("20 rpm", "600 rpm")]
    assert mentions("no cast-iron nut", *designs) == [False, True]


def test_the_output_torque_is_the_strokes_work_for_each_radian():
    near(result_of(jack(), load_basis="process"), "screw.output_torque", 6400 * 0.004 / (2 * pi))


@pytest.mark.parametrize(
    ("ends", "factor"), [("fixed_free", 3.4), ("pinned", 9.7), ("fixed_pinned", 15.1), ("fixed", 21.9)]
)
def test_the_allowable_speed_is_the_makers(ends, factor):
    near(result_of(jack(ends=ends, length="1000 mm")), "screw.allowable_speed", factor * 1e7 * 28 / 1000**2, 0.012)


@pytest.mark.parametrize(
    ("fields", "verdict"),
    [
        ({"speed": "230 rpm"}, "pass"),
        ({"speed": "260 rpm"}, "warn"),
        ({"speed": "280 rpm"}, "fail"),  # it whirls at 301 rpm
        ({"speed": "260 rpm", "critical_speed_share": 0.8}, "fail"),
        ({"speed": "280 rpm", "critical_speed_share": 1}, "fail"),
        ({"length": None, "speed": "230 rpm"}, "skipped"),
    ],
)
def test_a_long_screw_whirls_in_tension_too(fields, verdict):
    result = result_of(jack(**{"force": "100 N", "length": "2000 mm", "loading": "tension"} | fields))
    assert [status(result, "screw.critical_speed"), result.complete] == [verdict, verdict != "skipped"]


@pytest.mark.parametrize(("friction", "verdict"), [(None, "fail"), (0.15, "pass")])
def test_an_unstated_friction_is_low_where_it_must_hold(friction, verdict):
    assert status(result_of(jack(starts=3, holds_load=True, friction=friction)), "screw.self_locking") == verdict


@pytest.mark.parametrize(("collar", "complete"), [(None, False), ("0 mm", True)])
def test_a_motor_that_a_plain_collar_would_stall_is_incomplete(collar, complete):
    design = jack(collar_diameter=collar)
    design["motor"]["power"] = "40 W"  # the thread alone takes 33 W
    result = result_of(design)
    assert [result.status, result.complete] == ["pass", complete]


@pytest.mark.parametrize(
    ("check", "fields"),
    [
        ("thread", {"force": "24 kN", "engaged_threads": None}),
        ("strength", {"force": "900 kN", "material": None}),
        ("allowable_stress", {"allowable_stress": "400 MPa"}),
    ],
)
def test_what_cannot_hold_fails_whatever_is_left_out(check, fields):
    assert status(result_of(jack(**fields)), f"screw.{check}") == "fail"


def test_the_table_of_pressures_follows_its_notes():
    pressures, pv = table("screw_pressures"), table("bearing_materials").cell("bronze", "allowable_pv")
    for speed, allowed in zip(pressures.column("speed"), pressures.column("bronze_allowable"), strict=True):
        assert 0.95 < allowed / min(15e6, pv / speed) <= 1


@pytest.mark.parametrize(("force", "asked"), [("17 kN", True), ("12 kN", False)])
def test_a_root_that_is_thicker_than_the_thread_leaves_is_tried_at_the_basic_profile(force, asked):
    # With a free end, half of Euler's load is 19.6 kN at a root of 26.5 mm, and 13.2 kN at 24 mm.
    sizes = {"major_diameter": "30 mm", "pitch": "6 mm", "root_diameter": "26.5 mm", "length": "560 mm"}
    result = result_of(jack(force, ends="fixed_free", **sizes))
    assert status(result, "screw.buckling") == "pass"
    assert any("this pitch leaves" in each for each in warnings(result)) == asked
