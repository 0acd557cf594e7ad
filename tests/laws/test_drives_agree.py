"""Law 4 in drives: what is stated of a part agrees with its material, its place and the tables."""

from math import pi

import pytest

from support import hidden, near, result_of, status, warnings


def train(stage, power="3 kW", speed="1430 rpm", **others):
    elements = {"motor": {"type": "motor", "power": power, "speed": speed}, "stage": stage | {"from": "motor"}}
    return result_of(elements | {"work": {"type": "load", "from": "stage", "power": "100 W"}} | others)


def doubts(result, name):
    return not result.complete and any(each.startswith(f"{name}:") for each in warnings(result))


def shaft(loads, supports=(60, 400), diameter=35, **fields):
    fields |= {"type": "shaft", "material": "S45C", "diameter": f"{diameter} mm", "length": "520 mm"}
    return fields | {"supports": {"a": f"{supports[0]} mm", "b": f"{supports[1]} mm"}, "loads": loads}


def seat(element, at, **fields):
    return {"element": element, "at": f"{at} mm"} | fields


TEETH = {"type": "spur_gears", "module": "2.5 mm", "driver_teeth": 20, "driven_teeth": 60, "face_width": "45 mm"}
SPUR = TEETH | {"material": "S45C"}
ISO = TEETH | {"method": "iso6336", "finish": "precision", "required_life": "20000 h"}
CASED = ISO | {"treatment": "case hardened"}
WORM = {"type": "worm_gears", "module": "5 mm", "starts": 1, "driven_teeth": 40, "driver_diameter": "50 mm"}
WORM |= {"face_width": "35 mm", "driver_material": "S45C", "driven_material": "phosphor bronze"}
PULLEYS = {"driver_diameter": "100 mm", "driven_diameter": "200 mm", "center_distance": "450 mm"}
V_BELT = {"type": "v_belt", "section": "A", "belts": 3} | PULLEYS
SPROCKETS = {"driver_teeth": 20, "driven_teeth": 40, "center_distance": "450 mm"}
CHAIN = {"type": "roller_chain", "chain": 40} | SPROCKETS
TIMING = {"type": "timing_belt", "width": "15 mm"} | SPROCKETS
CLUTCH = {"type": "clutch", "outer_diameter": "160 mm", "inner_diameter": "100 mm", "axial_force": "2 kN"}
WHEEL = {"type": "flywheel", "outer_diameter": "600 mm", "energy_fluctuation": "100 J"}
RIM = WHEEL | {"material": "FC20", "inner_diameter": "500 mm", "width": "70 mm"}
FLANGES = {"type": "flange_coupling", "bolts": 4, "bolt_diameter": "8 mm", "bolt_circle": "100 mm", "material": "FC20"}
FLANGES |= {"hub_diameter": "85 mm", "flange_thickness": "10 mm", "bolt_material": "SS400"}


@pytest.mark.parametrize(
    ("stage", "name", "wrong", "right"),
    [
        (ISO | {"material": "St37"}, "driven_treatment", "induction hardened", "none"),
        (ISO | {"material": "St37"}, "driver_treatment", "through hardened", "none"),
        (ISO | {"material": "SCM22"}, "driver_treatment", "induction hardened", "case hardened"),
        (ISO | {"material": "S45C"}, "driver_treatment", "nitrided", "induction hardened"),
        (ISO | {"material": "S15C"}, "driver_treatment", "case hardened", "none"),
        (ISO | {"material": "FC20"}, "driven_bending_limit", "120 MPa", "60 MPa"),
        (ISO | {"material": "S45C"}, "driven_contact_limit", "1200 MPa", "600 MPa"),
        (TEETH | {"material": "St37"}, "driver_hardness", 400, 130),
        (SPUR, "efficiency", "50 %", "95 %"),
        (FLANGES, "efficiency", "50 %", "99 %"),
        (WORM, "efficiency", "40 %", "75 %"),
        (WORM, "efficiency", "95 %", "75 %"),
        (V_BELT, "rating_per_belt", "6 kW", "1.6 kW"),
        (TIMING | {"profile": "5M"}, "rating_per_belt", "3 kW", "0.6 kW"),
        (TIMING | {"profile": "T5"}, "rating_per_belt", "3 kW", "0.6 kW"),
        (TIMING | {"profile": "XL"}, "rating_per_belt", "3 kW", "0.3 kW"),
        (CHAIN, "rating", "30 kW", "8 kW"),
        (CHAIN, "rating_per_strand", "30 kW", "8 kW"),
        (CLUTCH | {"lining": "woven", "wet": True}, "friction", 0.3, 0.12),
        (CLUTCH | {"lining": "cast iron"}, "friction", 0.4, 0.2),
        (CLUTCH | {"wet": True}, "friction", 0.3, 0.1),
        # The rim alone has 3.37 kg·m², and 17 kg at 300 mm has 1.53.
        (RIM, "inertia", "13.3 kg*m2", "3.7 kg*m2"),
        (WHEEL | {"mass": "17 kg"}, "inertia", "8 kg*m2", "1.2 kg*m2"),
        (WHEEL | {"width": "20 mm"}, "inertia", "8 kg*m2", "1.9 kg*m2"),
    ],
)
def test_a_value_that_the_part_cannot_have(stage, name, wrong, right):
    assert doubts(train(stage | {name: wrong}), f"stage.{name}")
    assert not doubts(train(stage | {name: right}), f"stage.{name}")


def test_a_rim_speed_near_bursting():
    fast = RIM | {"max_rim_speed": "150 m/s"}
    assert doubts(train(fast, speed="2900 rpm"), "stage.max_rim_speed")
    assert not doubts(train(fast, speed="1000 rpm"), "stage.max_rim_speed")


def test_a_brake_agrees_with_its_lining():
    band = {"type": "brake", "kind": "band", "torque": "50 N*m", "diameter": "200 mm", "lever_length": "500 mm"}
    band |= {"wrap_angle": "270 deg", "slack_arm": "50 mm", "lining": "wood"}
    wrong = result_of({"brake": band | {"friction": 0.5, "allowable_pressure": "2 MPa"}})
    right = result_of({"brake": band | {"friction": 0.25, "allowable_pressure": "0.4 MPa"}})
    assert [doubts(each, "brake.friction") for each in (wrong, right)] == [True, False]
    assert [status(each, "brake.allowable_pressure") for each in (wrong, right)] == ["fail", "pass"]


@pytest.mark.parametrize("wheel", ["nylon", "FC20", "bronze"])
@pytest.mark.parametrize(
    ("gears", "bending", "contact"),
    [
        (CASED, "bending_limit", "contact_limit"),
        (TEETH | {"driver_hardness": 600}, "allowable_bending", "allowable_contact"),
    ],
)
def test_the_limits_of_a_hard_pinion_are_not_those_of_its_wheel(wheel, gears, bending, contact):
    gears = gears | {"driver_material": "SCM22", "driven_material": wheel}
    shared = train(gears | {bending: "430 MPa", contact: "1500 MPa"})
    own = train(gears | {f"driven_{bending}": "20 MPa", f"driven_{contact}": "50 MPa"})
    for name in (bending, contact):
        assert [status(each, f"stage.driven_{name}") for each in (shared, own)] == ["fail", "pass"]


def test_a_steel_that_cannot_harden_is_rated_as_untreated():
    result = train(ISO | {"material": "St37", "treatment": "induction hardened"})
    near(result, "stage.driver_contact_limit", 107 + 190)


def test_a_pinion_that_its_shaft_tilts():
    def at(place, **fields):
        loads = {"motor": seat("motor", 10), "pinion": seat("stage.driver", place, direction="left")}
        return train(CASED | {"material": "SCM22"} | fields, "11 kW", shaft=shaft(loads))

    overhung = at(470)
    force = (2 * 11e3 / (1430 * pi / 30) / 0.05) / 0.93969
    slope = force * 0.07 * (2 * 0.34 + 3 * 0.07) / (6 * 206e9 * pi * 0.035**4 / 64)
    assert hidden(overhung, "shaft.pinion.seat_slope") == pytest.approx(slope, rel=1e-3)
    assert doubts(overhung, "stage.face_load_factor")
    assert not doubts(at(230), "stage.face_load_factor")
    assert not doubts(at(470, face_load_factor=2), "stage.face_load_factor")


def two_shafts(stage, direction, rotation="counterclockwise"):
    first = {"motor": seat("motor", 10), "wheel": seat("stage.driver", 200, direction="right")}
    second = {"work": seat("work", 10), "wheel": seat("stage.driven", 200, direction=direction)}
    return train(stage, first=shaft(first, rotation="clockwise"), second=shaft(second, rotation=rotation))


@pytest.mark.parametrize("stage", [SPUR, V_BELT, CHAIN])
def test_two_wheels_point_at_each_other(stage):
    found = [doubts(two_shafts(stage, each), "second.wheel.direction") for each in ("right", "down", "left", "170 deg")]
    assert found == [True, True, False, False]


def test_gears_reverse_the_rotation():
    assert doubts(two_shafts(SPUR, "left", "clockwise"), "second.wheel.element")
    assert not doubts(two_shafts(SPUR, "left"), "second.wheel.element")


def test_both_gears_on_one_shaft():
    loads = {"driver": seat("stage.driver", 100), "driven": seat("stage.driven", 200)}
    assert doubts(train(SPUR | {"driven_teeth": 20}, shaft=shaft(loads)), "shaft.driven.element")


def test_a_coupling_in_bending():
    def under(weight):
        loads = {"motor": seat("motor", 0), "one": seat("stage.driver", 200), "other": seat("stage.driven", 240)}
        return train(FLANGES, shaft=shaft(loads | {"work": seat("work", 300, weight=weight)}))

    assert doubts(under("200 kgf"), "shaft.other.element")
    assert not doubts(under("1 kgf"), "shaft.other.element")


def test_a_clutch_face_clears_its_shaft():
    loads = {"motor": seat("motor", 0), "clutch": seat("stage.driver", 200)}
    found = [train(CLUTCH | {"inner_diameter": each}, shaft=shaft(loads)) for each in ("30 mm", "100 mm")]
    assert [doubts(each, "stage.inner_diameter") for each in found] == [True, False]


BALLS = {"type": "rolling_bearing", "designation": 6208}
BUSH = {"type": "plain_bearing", "length": "10 mm"}


@pytest.mark.parametrize(
    ("supports", "at", "bearing", "room"),
    [
        ((60, 100), 80, BALLS, 40 - 18),
        ((60, 120), 90, BALLS | {"designation": "auto", "required_life": "100 h"}, 60 - 27),  # a 6408
        ((60, 100), 80, BUSH, 40 - 10),
        ((60, 100), 80, None, 40),
        ((30, 300), 10, None, 30),
        ((60, 300), 150, BALLS, 56),
    ],
)
def test_a_key_bears_only_where_it_has_room(supports, at, bearing, room):
    loads = {"wheel": seat("stage.driven", at), "work": seat("work", 500)}
    parts = {name: bearing | {"seat": f"shaft.{name}"} for name in "ab" if bearing}
    parts["key"] = {"type": "key", "seat": "shaft.wheel", "material": "S45C", "length": "56 mm"}
    near(train(SPUR, shaft=shaft(loads, supports, 40), **parts), "key.effective_length", room)


def test_a_key_at_a_bare_seat_feels_a_start():
    def keyed(length):
        loads = {"motor": seat("motor", 10), "hub": {"at": "200 mm", "weight": "1 kgf"}, "work": seat("work", 300)}
        motor = {"type": "motor", "power": "3 kW", "speed": "1430 rpm", "start_time": "0.1 s"}
        work = {"type": "load", "from": "motor", "power": "100 W", "inertia": "0.2 kg*m2"}
        key = {"type": "key", "seat": "shaft.hub", "material": "S45C", "length": length}
        return result_of({"motor": motor, "work": work, "shaft": shaft(loads), "key": key})

    assert [status(keyed(each), "key.start") for each in ("5 mm", "40 mm")] == ["fail", "pass"]


def test_a_wheel_on_a_reducer_needs_its_rating():
    motor = {"type": "motor", "power": "0.37 kW", "speed": "1400 rpm"}
    reducer = {"type": "reducer", "from": "motor", "ratio": 10, "efficiency": "80 %", "rated_torque": "40 N*m"}
    reducer |= {"max_input_speed": "1500 rpm"}
    rest = {"chain": CHAIN | {"from": "reducer"}, "work": {"type": "load", "from": "chain", "power": "100 W"}}
    assert not result_of({"motor": motor, "reducer": reducer} | rest).complete
    assert result_of({"motor": motor, "reducer": reducer | {"allowable_output_load": "2 kN"}} | rest).complete


JAWS = {"type": "flexible_coupling", "rated_torque": "100 N*m"}


@pytest.mark.parametrize("coupling", [FLANGES, CLUTCH, JAWS])
def test_a_coupling_keeps_the_rotation(coupling):
    def joined(rotation):
        first = shaft({"motor": seat("motor", 10), "half": seat("stage.driver", 500)}, rotation="clockwise")
        second = shaft({"half": seat("stage.driven", 10), "work": seat("work", 200)}, rotation=rotation)
        return train(coupling, first=first, second=second)

    assert doubts(joined("counterclockwise"), "second.half.element")
    assert not doubts(joined("clockwise"), "second.half.element")


def coupled_gears(first, last, diameter=35):
    """Only the first and the last of three shafts state their rotation. Clockwise, the teeth lift the last."""
    gear = seat("gears.driven", 230, direction="left", weight="1 kN")
    shafts = {
        "first": shaft({"motor": seat("motor", 10), "half": seat("stage.driver", 500)}, rotation=first),
        "second": shaft({"half": seat("stage.driven", 10), "gear": seat("gears.driver", 230, direction="right")}),
        "last": shaft({"gear": gear, "work": seat("work", 500)}, diameter=diameter, rotation=last),
    }
    work = {"type": "load", "from": "gears", "power": "100 W"}
    return train(JAWS, gears=SPUR | {"from": "stage"}, work=work, **shafts)


def test_the_rotation_is_followed_through_a_coupling_and_a_pair_of_gears():
    assert doubts(coupled_gears("clockwise", "clockwise"), "last.gear.element")
    assert not doubts(coupled_gears("counterclockwise", "clockwise"), "last.gear.element")


def test_a_whole_train_reverses_with_one_of_its_shafts():
    assert status(coupled_gears("either", "either", 28), "last.strength") == "fail"
    assert status(coupled_gears("either", "clockwise", 28), "last.strength") == "pass"
    assert doubts(coupled_gears("either", "clockwise", 28), "last.rotation")
    assert not doubts(coupled_gears("either", "clockwise", 45), "last.rotation")
