"""Laws 3 to 5 on a shaft and its drives: stated facts agree, and none is dropped where it would fail a check."""

from math import acos, cos, pi, radians, tan

import pytest

from support import near, outcome_of, result_of, status, warnings

STEEL = {"steel": {"tensile_strength": "600 MPa"}}
Z = pi * 30**3 / 32
MOTOR = {"type": "motor", "power": "0.75 kW", "speed": "1400 rpm"}
PULLEYS = {"driver_diameter": "100 mm", "driven_diameter": "200 mm", "center_distance": "1500 mm"}
FLAT = {"type": "flat_belt", "width": "50 mm", "thickness": "4 mm", "allowable_stress": "2.5 MPa"} | PULLEYS
SPROCKETS = {"driver_teeth": 20, "driven_teeth": 40, "center_distance": "450 mm"}
CHAIN = {"type": "roller_chain", "chain": 40} | SPROCKETS
SPUR = {"type": "spur_gears", "module": "3 mm", "driver_teeth": 20, "driven_teeth": 60, "face_width": "40 mm"}
SPUR |= {"material": "S45C-QT"}
WORM = {"type": "worm_gears", "module": "4 mm", "starts": 1, "driven_teeth": 40, "driver_diameter": "44 mm"}
WORM |= {"face_width": "30 mm", "driver_material": "S45C", "driven_material": "phosphor bronze", "hardened": True}


def asks(result, name):
    return any(each.subject == name and each.incomplete for each in outcome_of(result).warnings)


def seat(element, at, **fields):
    return {"element": element, "at": f"{at} mm"} | fields


def shaft(loads, **fields):
    shape = {} if "segments" in fields else {"diameter": "30 mm", "length": "400 mm"}
    return (
        {"type": "shaft", "material": "S45C", "supports": {"a": "0 mm", "b": "400 mm"}, "loads": loads} | shape | fields
    )


def steps(*sizes):
    return [{"length": f"{length} mm", "diameter": f"{diameter} mm"} | more for length, diameter, more in sizes]


def bent(load=(), key=None, **fields):
    """2 kN midway between supports 400 mm apart."""
    body = shaft({"p": {"force": "2 kN", "at": "200 mm"} | dict(load)}, material="steel", **fields)
    keys = {"k": {"type": "key", "seat": "s.p", "material": "S45C"} | key} if key else {}
    return result_of({"s": body} | keys, materials=STEEL)


def driven(stage, **others):
    work = {"type": "load", "from": "stage", "torque": "5 N*m"}
    return result_of({"motor": MOTOR, "stage": stage | {"from": "motor"}, "work": work} | others)


def two_shafts(stage, first, second):
    one = shaft({"m": seat("motor", 40), "w": seat("stage.driver", 200)}, rotation=first)
    return driven(stage, s1=one, s2=shaft({"l": seat("work", 40), "w": seat("stage.driven", 200)}, rotation=second))


@pytest.mark.parametrize(("stage", "reverses"), [(CHAIN, False), (FLAT, False), (FLAT | {"crossed": True}, True)])
def test_a_belt_or_a_chain_keeps_the_rotation_unless_it_is_crossed(stage, reverses):
    assert asks(two_shafts(stage, "cw", "cw"), "s2.w.element") == reverses
    assert asks(two_shafts(stage, "cw", "ccw"), "s2.w.element") != reverses


@pytest.mark.parametrize(("last", "asked"), [("cw", False), ("ccw", True)])
def test_two_meshes_keep_the_rotation_through_a_shaft_that_states_none(last, asked):
    elements = {"motor": MOTOR, "one": SPUR | {"from": "motor"}, "two": SPUR | {"from": "one"}}
    elements["work"] = {"type": "load", "from": "two", "torque": "5 N*m"}
    elements["s1"] = shaft({"m": seat("motor", 40), "w": seat("one.driver", 150)}, rotation="cw")
    elements["s2"] = shaft({"v": seat("one.driven", 150), "w": seat("two.driver", 250)})
    elements["s3"] = shaft({"l": seat("work", 40), "w": seat("two.driven", 250)}, rotation=last)
    assert asks(result_of(elements), "s3.w.element") == asked


@pytest.mark.parametrize(("first", "asked"), [("cw", False), ("either", True)])
def test_a_shaft_turns_both_ways_if_its_mate_does(first, asked):
    """The teeth push with 170 N, up or down, beside a stated 170 N. A bearing gets at most 85 N, or else 173 N."""
    one = shaft({"m": seat("motor", 40), "w": seat("stage.driver", 200, direction="right")}, rotation=first)
    loads = {"l": seat("work", 40), "w": seat("stage.driven", 200, direction="left")}
    two = shaft(loads | {"f": {"force": "170 N", "at": "200 mm", "direction": "up"}}, rotation="ccw")
    bearing = {"type": "rolling_bearing", "seat": "s2.a", "dynamic_rating": "9 kN", "static_rating": "130 N"}
    result = driven(SPUR, s1=one, s2=two, a=bearing)
    assert status(result, "a.static") == "pass"
    assert asks(result, "s2.rotation") == asked


@pytest.mark.parametrize(("length", "reach"), [(30, 22.5), (80, 40)])
def test_a_keyway_is_as_long_as_its_key(length, reach):
    load = {"at": "350 mm", "notch_factor": 2}
    result = bent(load, {"length": f"{length} mm"}, supports={"a": "0 mm", "b": "200 mm"}, endurance_limit="100 MPa")
    near(result, "s.p.fatigue_safety", 100 / (2 * 2000 * reach / Z))


def test_a_stated_keyway_holds_its_key():
    found = [bent({"keyway_length": each}, {"length": "40 mm"}) for each in ("10 mm", "40 mm")]
    assert [asks(each, "s.p.keyway_length") for each in found] == [True, False]


def test_a_keyways_length_declares_it():
    assert bent({"keyway_length": "40 mm"}).values["s.fatigue_section"].value == "keyway"
    assert bent().values["s.fatigue_section"].value == "plain shaft"
    assert asks(bent({"keyway_length": "40 mm", "keyway": False}), "s.p.keyway_length")
    assert [asks(bent({"keyway": True, "notch_factor": each}), "s.p.notch_factor") for each in (1, 2)] == [True, False]


def stepped(thin=(), thick=(), limit=200):
    """Each shoulder has 100 N·m, which is 37.7 MPa."""
    segments = steps((100, 30, dict(thin)), (200, 36, dict(thick)), (100, 30, dict(thin)))
    return bent(segments=segments, endurance_limit=f"{limit} MPa")


def test_what_the_thicker_segment_states_can_only_make_a_step_worse():
    def safety(**stated):
        return stepped(**stated).values["s.segment_1.fatigue_safety"].value

    assert safety(thick={"notch_factor": 3.5}) == pytest.approx(200 / (3.5 * 100e3 / Z))
    assert safety(thick={"fillet_radius": "0.1 mm"}) == safety(thin={"fillet_radius": "0.1 mm"}) < safety()
    assert safety(thick={"fillet_radius": "3 mm", "notch_factor": 1.1}) == safety()


def test_a_notch_on_a_segment_with_no_step_is_asked_for():
    result = bent(segments=steps((100, 30, {}), (200, 30, {"notch_factor": 3}), (100, 30, {})))
    assert asks(result, "s.segment_2.notch_factor")


@pytest.mark.parametrize(("radius", "limit", "asked"), [(0.3, 60, True), (0.3, 200, False), (3, 60, False)])
def test_a_shoulders_factor_suits_its_fillet(radius, limit, asked):
    """The charts give about 2.2 and 1.5, where 60 MPa allows 1.59."""
    result = stepped({"notch_factor": 1.2, "fillet_radius": f"{radius} mm"}, limit=limit)
    assert status(result, "s.fatigue") == "pass"
    assert asks(result, "s.segment_1.notch_factor") == asked


def test_an_endurance_ratio_is_no_more_than_a_polished_bars():
    assert [asks(bent(endurance_ratio=each), "s.endurance_ratio") for each in (0.9, 0.55)] == [True, False]


@pytest.mark.parametrize(("step", "expected"), [(205, "fail"), (220, "pass")])
def test_a_hub_is_checked_over_its_face(step, expected):
    """The face reaches 220 mm, and the root circle is 52.5 mm."""
    body = shaft(
        {"m": seat("motor", 40), "w": seat("stage.driver", 200)}, segments=steps((step, 25, {}), (200, 65, {}))
    )
    assert status(driven(SPUR, s=body), "s.w.hub") == expected


@pytest.mark.parametrize(
    ("rotation", "rating", "asked"), [("either", 2000, True), ("cw", 2000, False), ("either", 2300, False)]
)
def test_a_thrust_that_reverses_reaches_the_other_tapered_bearing(rotation, rating, asked):
    """The thrust is 1960 N and each reaction 481 N. At rest that is 0.5·481 + 0.88·(1960 + 150) = 2100 N."""
    supports = {"a": {"at": "0 mm", "locating": True}, "b": "400 mm"}
    body = shaft({"m": seat("motor", 40), "w": seat("stage.driver", 200)}, supports=supports, rotation=rotation)
    tapered = {"type": "rolling_bearing", "kind": "tapered", "thrust_factor": 1.6, "dynamic_rating": "30 kN"}
    pair = {each: tapered | {"seat": f"s.{each}", "static_rating": f"{rating} N"} for each in "ab"}
    assert asks(driven(WORM, s=body, **pair), "b.seat") == asked


def ball(**fields):
    stated = {"type": "rolling_bearing", "designation": 6206, "radial_load": "300 N", "required_life": "20000 h"}
    return result_of({"a": stated | fields})


@pytest.mark.parametrize(("speed", "asked"), [(20000, True), (15000, False)])
def test_a_limiting_speed_is_near_the_catalogues(speed, asked):
    """The table has 11 000 rpm."""
    assert asks(ball(speed=f"{speed} rpm", limiting_speed="30000 rpm"), "a.limiting_speed") == asked


@pytest.mark.parametrize(("factor", "asked"), [(2.3, True), (1.7, False)])
def test_a_thrust_factor_without_its_e_is_tried(factor, asked):
    """With 19.5 kN, this life allows 2.1 kN."""
    result = ball(speed="660 rpm", axial_load="1 kN", thrust_factor=factor)
    assert asks(result, "a.thrust_factor") == asked
    assert any("together with `e`" in each for each in warnings(result))


def test_an_unlisted_bearing_is_asked_for_its_factors():
    bearing = {"type": "rolling_bearing", "kind": "spherical", "dynamic_rating": "60 kN", "static_rating": "60 kN"}
    result = result_of({"a": bearing | {"radial_load": "5 kN", "axial_load": "5 kN"}})
    said = str([each for each in result.to_dict()["checks"] if each["id"] == "a.static"])
    assert "a.thrust_factor" in said
    assert "a.designation" not in said


@pytest.mark.parametrize(("least", "expected"), [(2.2, "fail"), (2, "pass")])
def test_a_thinnest_tip_is_checked_without_a_shift(least, expected):
    result = driven(SPUR | {"min_tip_thickness": f"{least} mm"})
    angle = radians(20)
    at_tip = acos(60 * cos(angle) / 66)
    near(result, "stage.driver_tip_thickness", 66 * (pi / 40 + tan(angle) - angle - tan(at_tip) + at_tip))
    assert status(result, "stage.tip") == expected


@pytest.mark.parametrize(("hardness", "factor", "asked"), [(200, 1.5, True), (550, 1.5, False), (200, 1, False)])
def test_a_hardened_worm_is_hard(hardness, factor, asked):
    """A hardened worm carries 2.5 times the motor's load, and a soft one half of that."""
    assert (
        asks(driven(WORM | {"driver_hardness": hardness, "service_factor": factor}), "stage.driver_hardness") == asked
    )


@pytest.mark.parametrize(("load", "asked"), [("50 N", True), ("2 kN", False)])
def test_a_toothed_belt_does_not_break_at_work(load, asked):
    """The motor's 5.1 N·m on a pulley of 32 mm is a pull of 320 N."""
    belt = {"type": "timing_belt", "profile": "5M", "width": "15 mm", "breaking_load": load} | SPROCKETS
    assert asks(driven(belt), "stage.breaking_load") == asked
