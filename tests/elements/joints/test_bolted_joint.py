"""Expected values are worked by hand, or are cells of Shigley's tables 8-1 and 8-2."""

from math import hypot, pi, sqrt

import pytest

from support import hidden, mentions, near, refusal, result_of, status, warnings

# M12: d1 = 10.1056 mm, its area 80.207 mm², and the stress area 84.267 mm².
CORE, STRESS_AREA = 80.207, 84.267


def joint(**fields):
    return {"b": {"type": "bolted_joint", "thread": "M12", **fields}}


def bolt(**fields):
    return result_of(joint(**fields))


@pytest.mark.parametrize(
    ("typed", "name", "pitch", "minor", "area"),
    [
        ("m12", "M12", 1.75, 10.106, 84.3),
        ("M12 x 1,75", "M12", 1.75, 10.106, 84.3),
        ("M12x1.5", "M12x1.5", 1.5, 10.376, 88.1),
        ("M 16 × 1.50", "M16x1.5", 1.5, 14.376, 167.2),
        ("M48", "M48", 5, 42.587, 1473),
        ("W 1/2", "W 1/2", 25.4 / 12, 9.989, 89.36),
        ('1/2" BSW', "W 1/2", 25.4 / 12, 9.989, 89.36),
        ("W1-1/4 x 7", "W 1 1/4", 25.4 / 7, 27.103, 627.5),
        ("1/2-13 UNC", "UNC 1/2", 25.4 / 13, 10.585, 0.1419 * 25.4**2),
        ("1-12 UNF", "UNF 1", 25.4 / 12, 23.109, 0.663 * 25.4**2),
    ],
)
def test_threads_as_people_write_them(typed, name, pitch, minor, area):
    result = bolt(thread=typed)
    assert result.values["b.thread"].value == name
    near(result, "b.pitch", pitch, 1e-5)
    near(result, "b.minor_diameter", minor, 1e-4)
    near(result, "b.stress_area", area, 5e-4)


def test_the_root_is_below_the_minor_diameter():
    near(bolt(), "b.root_diameter", 9.853, 1e-4)


def test_with_no_load_nothing_passes():
    assert {check.status for check in bolt(grade=8.8).checks.values()} == {"skipped"}


@pytest.mark.parametrize(("load", "verdict"), [("32 kN", "pass"), ("32.2 kN", "fail")])
def test_bolts_share_a_tension_on_their_minor_diameters(load, verdict):
    assert status(bolt(bolts=4, tension=load, allowable_tension="100 MPa"), "b.tension") == verdict


def test_the_margin_raises_the_size_but_the_service_factor_does_not():
    fields = joint(tension="8 kN", allowable_tension="100 MPa")
    result = result_of(fields, min_safety_factor=2, service_factor=3)
    near(result, "b.tensile_stress", 8000 / CORE)
    near(result, "b.required_minor_diameter", 14.273)
    assert status(result, "b.tension") == "fail"


@pytest.mark.parametrize(("thread", "advised"), [("M12", "M20 "), ("M12x1.5", "M16x1.5 "), ("W 1/2", "W 3/4 ")])
def test_advice_names_the_next_size_of_the_same_series(thread, advised):
    assert advised in bolt(thread=thread, tension="16 kN", allowable_tension="100 MPa").checks["b.tension"].advice


@pytest.mark.parametrize(
    ("fields", "allowable"),
    [
        ({"grade": 8.8}, 800 / 3),
        ({"grade": "class 4,6"}, 400 / 3),
        ({"material": "SS400"}, 400 / 6),
        ({"grade": 10.9, "design_factor": 8}, 130),
        ({"grade": 8.8, "preload": "1 kN"}, 580),
        ({"material": "SS400", "preload": "1 kN"}, 0.85 * 215),
        ({"grade": 8.8, "preload": "1 kN", "allowable_tension": "90 MPa"}, 90),
    ],
)
def test_allowable_tension(fields, allowable):
    near(bolt(tension="1 kN", **fields), "b.allowable_tension", allowable)


def test_a_grade_does_not_pass_beyond_its_sizes():
    assert status(bolt(thread="UNC 3/4", grade="SAE 2", tension="1 kN"), "b.tension") == "pass"
    assert status(bolt(thread="UNC 1", grade="SAE 2", tension="1 kN"), "b.tension") == "skipped"


@pytest.mark.parametrize(("load", "verdict"), [(49, "pass"), (50, "fail")])
def test_shear_keeps_its_margin_when_preloaded(load, verdict):
    result = bolt(bolts=2, shear_planes=2, shear=f"{load} kN", grade=8.8, preload="1 kN")
    near(result, "b.shear_stress", load * 1000 / 4 / CORE)
    near(result, "b.allowable_shear", 153.96)
    assert status(result, "b.shear") == verdict


def test_size_for_shear_alone():
    result = bolt(shear="10 kN", shear_planes=2, allowable_shear="50 MPa", min_safety_factor=1.5)
    near(result, "b.required_minor_diameter", sqrt(4 * 150 / pi))


@pytest.mark.parametrize(("shear", "verdict"), [(2400, "pass"), (2420, "fail")])
def test_tension_and_shear_that_pass_alone_may_fail_together(shear, verdict):
    result = bolt(tension=f"{80 * CORE} N", shear=f"{shear} N", allowable_tension="100 MPa", allowable_shear="50 MPa")
    together = hypot(80, 2 * shear / CORE)
    near(result, "b.equivalent_stress", together)
    near(result, "b.required_minor_diameter", 10.1056 * sqrt(together / 100))
    assert [status(result, f"b.{name}") for name in ("tension", "shear", "combined")] == ["pass", "pass", verdict]


def test_preload_and_torque_give_each_other():
    near(bolt(tightening_torque="72 N*m"), "b.preload", 30000)
    result = bolt(preload="30 kN", grade=8.8)
    near(result, "b.tightening_torque", 72)
    near(result, "b.recommended_torque", 0.2 * 0.012 * 0.75 * 580 * STRESS_AREA)


@pytest.mark.parametrize(("load", "force", "verdict"), [(30, 37.5, "pass"), (30.4, 37.6, "warn"), (44, 44, "fail")])
def test_an_open_joint_leaves_the_bolt_the_whole_load(load, force, verdict):
    result = bolt(preload="30 kN", tension=f"{load} kN", grade=8.8)
    near(result, "b.separating_tension", 40000)
    near(result, "b.tensile_stress", force * 1000 / STRESS_AREA)
    near(result, "b.required_minor_diameter", 10.1056 * sqrt(force * 1000 / STRESS_AREA / 580))
    assert status(result, "b.separation") == verdict
    assert verdict != "fail" or "33000 N" in result.checks["b.separation"].advice


def test_separation_needs_a_preload_and_overtightening_fails():
    assert status(bolt(tension="1 kN", grade=8.8), "b.separation") == "skipped"
    assert status(bolt(tightening_torque="100 N*m", grade=4.6), "b.tension") == "fail"


def test_stiffness_from_the_grip_agrees_with_wileman():
    # Wileman's fit for steel: k = E d 0.78715 exp(0.62873 d / l). A full shank has π d² E / (4 l).
    members, shank = 0.78715 * 2.71828 ** (0.62873 / 3), pi / 12
    steel = bolt(preload="1 kN", grip="36 mm")
    near(steel, "b.stiffness_ratio", shank / (shank + members), 0.03)
    near(steel, "b.stiffness_ratio", 0.21869)
    near(bolt(preload="1 kN", grip="36 mm", plate_material="6061-T6"), "b.stiffness_ratio", 0.45560)


def test_a_design_factor_that_a_preload_sets_aside_warns():
    loose = {"grade": 8.8, "tension": "30 kN", "design_factor": 6}
    tight = loose | {"preload": "30 kN"}
    designs = joint(**loose), joint(**tight), joint(**tight, allowable_tension="500 MPa")
    assert mentions("does not apply", *designs) == [False, True, False]


@pytest.mark.parametrize(("shear", "verdict"), [("21 kN", "pass"), ("22 kN", "fail")])
def test_tension_loosens_a_friction_grip(shear, verdict):
    result = bolt(bolts=2, preload="30 kN", tension="8 kN", shear=shear, shear_planes=2, friction=0.2, grade=8.8)
    near(result, "b.slip_load", 0.2 * 2 * 27000)
    assert status(result, "b.slip") == verdict
    assert verdict == "pass" or "30500 N" in result.checks["b.slip"].advice


@pytest.mark.parametrize(
    ("fields", "diameter", "verdict"),
    [
        ({}, 10.1056, "pass"),
        ({"nut_height": "5.3 mm"}, 10.1056, "fail"),
        ({"nut_material": "FC20"}, 12 * 155 / 800, "fail"),
        ({"nut_material": "SCM440"}, 10.1056, "pass"),
    ],
)
def test_a_thin_or_soft_nut_strips(fields, diameter, verdict):
    result = bolt(tension="20 kN", grade=8.8, **fields)
    near(result, "b.required_nut_height", 20000 / (0.75 * pi * diameter * 153.96))
    near(result, "b.nut_height", 5.3 if "nut_height" in fields else 9.6)
    assert [status(result, "b.tension"), status(result, "b.stripping")] == ["pass", verdict]


@pytest.mark.parametrize(("height", "verdict"), [("3.5 mm", "pass"), ("3.4 mm", "fail")])
def test_head(height, verdict):
    check = bolt(tension="20 kN", grade=8.8, head_height=height).checks["b.head"]
    assert check.status == verdict
    assert verdict == "pass" or "3.446 mm" in check.advice


@pytest.mark.parametrize(("face", "verdict"), [(19, "pass"), (18, "fail")])
def test_a_nut_sinks_into_a_soft_plate(face, verdict):
    result = bolt(preload="30 kN", grade=8.8, face_diameter=f"{face} mm", plate_material="SS400")
    near(result, "b.face_pressure", 30000 / (pi / 4 * (face**2 - 13.2**2)))
    assert status(result, "b.face") == verdict
    assert verdict == "pass" or "18.76 mm" in result.checks["b.face"].advice


@pytest.mark.parametrize(("thickness", "verdict"), [("7 mm", "pass"), ("6.9 mm", "fail")])
def test_a_bolt_crushes_a_thin_plate(thickness, verdict):
    result = bolt(shear="10 kN", grade=8.8, plate_thickness=thickness, plate_material="SS400")
    assert status(result, "b.crushing") == verdict


GRID = {"rows": 2, "columns": 2, "row_spacing": "100 mm", "column_spacing": "80 mm"}


def test_a_bracket_tips_about_its_heel():
    result = bolt(**GRID, moment="1000 N*m", heel_distance="20 mm", tension="4 kN")
    near(result, "b.tension_each", 1000 + 1e6 * 120 / (2 * 20**2 + 2 * 120**2))


def test_an_uneven_pattern_tips_the_worse_way():
    pattern = [{"x": "0 mm"}, {"x": "50 mm"}, {"y": "100 mm"}]
    near(bolt(pattern=pattern, moment="100 N*m", heel_distance="10 mm"), "b.tension_each", 1e5 * 110 / (110**2 + 200))


def test_a_circle_is_its_four_places():
    loads = {"moment": "500 N*m", "heel_distance": "15 mm", "tension": "2 kN", "shear": "3 kN", "torque": "200 N*m"}
    places = [{"x": "50 mm"}, {"x": "-50 mm"}, {"y": "50 mm"}, {"y": "-50 mm"}]
    for result in (bolt(bolts=4, circle_diameter="100 mm", **loads), bolt(pattern=places, **loads)):
        near(result, "b.tension_each", 500 + 5e5 * 115 / (15**2 + 2 * 65**2 + 115**2))
        near(result, "b.shear_each", 750 + 1000)
        near(result, "b.spacing", 70.711)


def test_a_bolt_takes_its_load_from_the_machine():
    shaft = {"type": "shaft", "diameter": "30 mm", "length": "200 mm", "supports": {"a": "0 mm", "c": "200 mm"}}
    shaft["loads"] = {"f": {"at": "50 mm", "force": "4 kN"}}
    near(result_of({"s": shaft} | joint(bolts=2, tension="=s.a.reaction")), "b.tension_each", 1500)


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"thread": "M13"}, "not known"),
        ({"thread": "W 1/2 x 13"}, "not known"),
        ({"grade": 8.8, "material": "S45C"}, "keep one"),
        ({"preload": "1 kN", "tightening_torque": "1 N*m"}, "keep one"),
        ({"tension": "1 kN", "eccentricity": "50 mm"}, "needs `shear`"),
        ({"columns": 2, "column_spacing": "50 mm", "moment": "1 N*m"}, "heel_distance"),
        ({"face_diameter": "13 mm"}, "does not cover"),
        ({"bolts": 1, "circle_diameter": "50 mm"}, "at least two"),
    ],
)
def test_refused(fields, words):
    assert words in " ".join(refusal(joint(**fields)))


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"torque": "50 N*m"}, "tightening_torque"),
        ({"nut_height": "5 mm"}, "three threads"),
    ],
)
def test_doubted(fields, words):
    assert not warnings(bolt(tension="1 kN", grade=8.8, nut_height="5.25 mm"))
    assert words in " ".join(warnings(bolt(tension="1 kN", grade=8.8, **fields)))


def test_a_preload_that_uses_up_the_margin_is_remarked_on():
    most = 400 * STRESS_AREA / 2
    designs = [joint(allowable_tension="400 MPa", preload=f"{share * most:.0f} N") for share in (0.99, 1.01)]
    assert mentions("preload alone", *designs, min_safety_factor=2) == [False, True]


def test_any_torque_without_a_pattern_is_questioned():
    assert mentions("spanner", joint(torque="0 N*m"), joint(torque="0.5 N*m")) == [False, True]


def test_a_washer_is_sized_with_the_margin():
    fields = {"tension": "10 kN", "face_diameter": "20 mm", "hole_diameter": "13 mm"}
    result = bolt(**fields, allowable_face_pressure="100 MPa", min_safety_factor=2)
    assert hidden(result, "b.required_face_diameter") == pytest.approx(sqrt(13**2 + 200 * 4 / pi) / 1e3)


def test_a_load_that_is_not_stated_is_nothing_and_an_open_joint_has_no_grip():
    near(bolt(shear="1 kN"), "b.tension", 0)
    near(bolt(preload="1 kN", tension="5 kN", friction=0.2), "b.slip_load", 0)


FLANGE = {"grade": 8.8, "bolts": 8, "circle_diameter": "200 mm", "heel_distance": "20 mm", "preload": "30 kN"}


@pytest.mark.parametrize(("moment", "verdict"), [(11900, "pass"), (16100, "fail")])
def test_a_closed_flange_bends_about_its_centre(moment, verdict):
    result = bolt(moment=f"{moment} N*m", **FLANGE)
    near(result, "b.opening_tension", moment * 0.1 / (8 * 0.1**2 / 2))
    near(result, "b.bolt_force", 30000 + 0.25 * 2.5 * moment)
    assert status(result, "b.separation") == verdict


@pytest.mark.parametrize(
    ("layout", "pull"),
    [
        ({"rows": 2, "columns": 2, "row_spacing": "100 mm", "column_spacing": "60 mm"}, 1000 * 0.05 / (4 * 0.05**2)),
        # One row cannot hold a moment, so the faces do: their edge lifts when the clamp force leaves the middle third.
        ({"columns": 2, "column_spacing": "60 mm"}, 1000 / (0.02 / 3) / 2),
    ],
)
def test_a_closed_bracket_bends_about_its_centre(layout, pull):
    result = bolt(grade=8.8, preload="30 kN", moment="1 kN*m", heel_distance="20 mm", **layout)
    near(result, "b.opening_tension", pull)


@pytest.mark.parametrize(
    ("check", "load", "added"),
    [("tension", "tension", {"moment": "10 N*m"}), ("shear", "shear", {"eccentricity": "5 mm"})],
)
@pytest.mark.parametrize(("force", "verdict"), [("200 kN", "fail"), ("2 kN", "skipped")])
def test_a_couple_on_unplaced_bolts_hides_no_failure(check, load, added, force, verdict):
    assert status(bolt(bolts=4, grade=4.6, **{load: force}, **added), f"b.{check}") == verdict


@pytest.mark.parametrize(("force", "verdict"), [("32 kN", "skipped"), ("33 kN", "fail")])
def test_a_bolt_of_no_grade_fails_where_the_best_would(force, verdict):
    assert status(bolt(tension=force), "b.tension") == verdict  # 80.2 mm² at a third of 1220 MPa


@pytest.mark.parametrize(
    ("fields", "check", "verdict"),
    [
        ({"grade": 8.8, "allowable_tension": "570 MPa"}, "allowable_tension", "pass"),
        ({"grade": 8.8, "allowable_tension": "600 MPa"}, "allowable_tension", "fail"),
        ({"material": "St37", "allowable_tension": "37 kg/mm2"}, "allowable_tension", "fail"),
        ({"material": "St37", "design_factor": 1.5}, "allowable_tension", "fail"),
        ({"grade": 4.6, "allowable_shear": "125 MPa"}, "allowable_shear", "pass"),
        ({"grade": 4.6, "allowable_shear": "135 MPa"}, "allowable_shear", "fail"),
        ({"plate_material": "St37", "allowable_crushing": "400 MPa"}, "allowable_crushing", "fail"),
    ],
)
def test_an_allowable_lies_below_the_strength(fields, check, verdict):
    assert status(bolt(tension="1 kN", **fields), f"b.{check}") == verdict


def test_a_joint_that_is_not_preloaded_is_complete():
    assert bolt(tension="1 kN", grade=8.8).complete


@pytest.mark.parametrize(
    ("fields", "name", "value"),
    [
        ({"tension": "29 kN", "preload": "24 kN"}, "stiffness_ratio", 0.25),
        ({"tension": "21 kN", "tightening_torque": "58 N*m", "stiffness_ratio": 0.1}, "torque_factor", 0.2),
    ],
)
def test_a_default_that_decides_separation_must_be_stated(fields, name, value):
    unstated, stated = (bolt(grade=8.8, **fields, **more) for more in ({}, {name: value}))
    assert [unstated.status, unstated.complete, stated.complete] == ["pass", False, True]
    assert f"b.{name}" in str(unstated.to_dict()["warnings"])


def test_an_eccentric_shear_that_fails_in_another_direction_is_incomplete():
    # Two bolts 100 mm apart, one above the other: √2 of half the shear when it acts down, and all of it sideways.
    fields = {
        "rows": 2,
        "row_spacing": "100 mm",
        "eccentricity": "50 mm",
        "shear": "10 kN",
        "allowable_shear": "100 MPa",
        "plate_thickness": "20 mm",
        "plate_width": "150 mm",
        "plate_material": "St37",
    }
    unstated, stated = (bolt(grade=8.8, **fields, **more) for more in ({}, {"direction": "down"}))
    assert [unstated.status, unstated.complete, stated.complete] == ["pass", False, True]


@pytest.mark.parametrize(
    ("through", "engaged"),
    [({"plate_thickness": "14 mm"}, 6), ({"grip": "12 mm", "plate_thickness": "6 mm"}, 8), ({}, 20)],
)
@pytest.mark.parametrize(("share", "verdict"), [(0.99, "pass"), (1.01, "fail")])
def test_only_the_length_beyond_the_plates_engages(through, engaged, share, verdict):
    most = 0.75 * pi * 10.1056 * engaged * 100 / sqrt(3)
    fields = {"length": "20 mm", "nut_height": "25 mm", "allowable_tension": "100 MPa"}
    result = bolt(**fields, **through, tension=f"{most * share:.1f} N")
    assert status(result, "b.stripping") == verdict
    near(result, "b.required_nut_height", engaged * share)


@pytest.mark.parametrize(("length", "verdict"), [(16, "pass"), (15, "warn"), (11, "fail"), (8, "fail")])
def test_a_bolt_in_shear_must_reach_its_nut(length, verdict):
    assert status(bolt(shear="1 kN", length=f"{length} mm", plate_thickness="10 mm"), "b.reach") == verdict


def test_a_plate_is_no_thicker_than_the_grip():
    fields = {"grade": "8.8", "tension": "1 kN", "preload": "20 kN", "grip": "10 mm", "plate_material": "St37"}
    assert [bolt(**fields, plate_thickness=f"{each} mm").complete for each in (10, 11)] == [True, False]


@pytest.mark.parametrize(
    ("hole", "load", "verdict", "complete"),
    [(14.5, 20, "pass", True), (16.5, 10, "pass", True), (16.5, 20, "pass", False), (18, 1, "fail", True)],
)
def test_a_bare_head_must_cover_its_hole(hole, load, verdict, complete):
    """Round a hole of 16.5 mm, a head of 18 mm has 40.6 mm², which bear 14.7 kN at 363 MPa."""
    fields = {"grade": "8.8", "tension": f"{load} kN", "plate_thickness": "12 mm", "plate_material": "St37"}
    result = bolt(**fields, hole_diameter=f"{hole} mm")
    assert (status(result, "b.hole"), result.complete) == (verdict, complete)
    assert bolt(**fields, hole_diameter=f"{hole} mm", face_diameter="30 mm").status == "pass"


@pytest.mark.parametrize(("share", "verdict"), [(0.99, "pass"), (1.01, "fail")])
def test_close_holes_shear_the_plate_between_them(share, verdict):
    most = 2 * 2 * (16 - 13) * 5 * 100 / sqrt(3)
    plate = {"plate_thickness": "5 mm", "allowable_plate_tension": "100 MPa", "hole_diameter": "13 mm"}
    result = bolt(**plate, rows=2, row_spacing="16 mm", shear=f"{most * share:.1f} N")
    assert status(result, "b.between_holes") == verdict
