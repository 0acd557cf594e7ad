"""A part counts only the shaft that is under it. Expected values are worked by hand."""

import pytest

from support import hidden, near, result_of, status, warnings


def shaft(**fields):
    plain = {} if "segments" in fields else {"diameter": "30 mm", "length": "200 mm"}
    return {"type": "shaft", "material": "S45C", "speed": "30 rpm"} | plain | fields


def stepped(*segments):
    return [{"length": f"{length} mm", "diameter": f"{diameter} mm"} for length, diameter in segments]


def says(result, words):
    return any(words in each for each in warnings(result))


def on_supports(at, bearing, **fields):
    supports, loads = {"a": f"{at} mm", "b": f"{200 - at} mm"}, {"p": {"force": "3000 N", "at": "100 mm"}}
    return result_of({"s": shaft(supports=supports, loads=loads, **fields), "b": bearing})


# 1500 N on 30 mm needs 41.7 mm at 1.2 MPa.
@pytest.mark.parametrize(("at", "seated", "asked"), [(0, 50, False), (5, 30, True), (16, 41, True), (17, 42, False)])
def test_a_bush_past_the_end(at, seated, asked):
    bush = {"type": "plain_bearing", "seat": "s.a", "length": "50 mm", "allowable_pressure": "1.2 MPa"}
    result = on_supports(at, bush | {"material": "bronze"})
    assert hidden(result, "b.seated_length") == pytest.approx(seated / 1000)
    assert status(result, "b.pressure") == "pass" and says(result, "runs past") == asked


# A 6206 is 16 mm wide, so two thirds of it need 2.7 mm beyond its middle.
@pytest.mark.parametrize(("at", "asked"), [(0, False), (2, True), (3, False), (37, False), (38, True), (40, False)])
def test_a_rolling_bearing_past_an_end_or_a_step(at, asked):
    bearing = {"type": "rolling_bearing", "seat": "s.a", "designation": "6206"}
    result = on_supports(at, bearing, segments=stepped((40, 30), (120, 36), (40, 30)))
    assert says(result, "lies before a step") == asked


def keyed(at, hub, segments=((200, 30),)):
    gears = {"module": "3 mm", "driver_teeth": 24, "driven_teeth": 48, "face_width": "40 mm", "material": "SCM440"}
    loads = {"w": {"element": "g.driven", "at": f"{at} mm", "direction": "up"}, "o": {"element": "load", "at": "60 mm"}}
    supports = {"a": "20 mm", "b": "120 mm"}
    elements = {
        "motor": {"type": "motor", "power": "1 kW", "speed": "200 rpm"},
        "g": {"type": "spur_gears", "from": "motor"} | gears,
        "load": {"type": "load", "from": "g", "power": "0.5 kW"},
        "s": shaft(segments=stepped(*segments), speed="100 rpm", supports=supports, loads=loads),
        "k": {"type": "key", "seat": "s.w", "material": "S45C", "length": "36 mm", "allowable_pressure": "70 MPa"},
    }
    elements["k"] |= {"hub_length": f"{hub} mm"} if hub else {}
    return result_of(elements, service_factor=1)


# About 93 N·m on a keyway 3.3 mm deep needs 27 mm at 70 MPa.
@pytest.mark.parametrize(
    ("at", "hub", "seated", "asked"),
    [(198, 40, 22, True), (190, 40, 30, False), (198, 50, 32, False), (200, 40, 40, False)],
)
def test_a_key_under_a_gear_past_the_end(at, hub, seated, asked):
    result = keyed(at, hub)
    assert hidden(result, "k.seated_lengths") == pytest.approx([seated / 1000])
    assert status(result, "k.pressure") == "pass" and says(result, "runs past") == asked


@pytest.mark.parametrize(("hub", "words"), [(40, "runs past"), (None, "no longer than the gear's face")])
@pytest.mark.parametrize(("at", "asked"), [(152, True), (170, False)])
def test_a_key_under_a_gear_across_a_step(hub, words, at, asked):
    assert says(keyed(at, hub, ((150, 36), (50, 30))), words) == asked


@pytest.mark.parametrize(("bore", "verdict"), [(21, "pass"), (23, "fail")])
def test_a_keyway_4_mm_deep_without_a_key_needs_a_wall(bore, verdict):
    loads = {"p": {"force": "100 N", "at": "100 mm", "keyway": True}}
    result = result_of({"s": shaft(bore=f"{bore} mm", supports={"a": "0 mm", "b": "200 mm"}, loads=loads)})
    assert status(result, "s.p.wall") == verdict


# The opposite 30208 pushes with 0.5 · 8000 / 1.6 N, and the shaft with 500 N.
@pytest.mark.parametrize(("own", "thrust", "verdict"), [({}, 3000, "pass"), ({"axial_load": "200 N"}, 3200, "fail")])
def test_a_ring_holds_the_induced_thrust(own, thrust, verdict):
    loads = {"p": {"force": "16 kN", "at": "60 mm", "axial_force": "500 N"}}
    elements = {
        "s": shaft(diameter="40 mm", supports={"a": "20 mm", "b": "100 mm"}, loads=loads),
        "r": {"type": "retaining_ring", "seat": "s.b", "ring_capacity": "3.1 kN"} | own,
    }
    elements |= {f"b{at}": {"type": "rolling_bearing", "seat": f"s.{at}", "designation": "30208"} for at in "ab"}
    result = result_of(elements)
    near(result, "r.thrust", thrust)
    assert status(result, "r.ring") == verdict


@pytest.mark.parametrize("own", [{}, {"axial_load": "900 N"}])
def test_a_ring_holds_the_stated_load_of_its_bearing_once(own):
    elements = {
        "s": shaft(supports={"a": "20 mm", "b": "180 mm"}, loads={"p": {"force": "1 kN", "at": "60 mm"}}),
        "r": {"type": "retaining_ring", "seat": "s.b"} | own,
        "b": {"type": "rolling_bearing", "seat": "s.b", "designation": "6206", "axial_load": "900 N"},
    }
    near(result_of(elements), "r.thrust", 900)


# A fillet of 10 mm on a step of 4 mm runs √(2 · 10 · 4 − 4²) = 8 mm, and the bearing's face is at 108 mm.
@pytest.mark.parametrize("on_segment", [False, True])
@pytest.mark.parametrize(("shoulder", "asked"), [(108, True), (116, False)])
def test_a_fillet_under_a_bearing(on_segment, shoulder, asked):
    segments, loads = stepped((shoulder, 30), (210, 38)), {"p": {"force": "2800 N", "at": "10 mm"}}
    held = shaft(speed="300 rpm", sf2=1.3, segments=segments, supports={"a": "100 mm", "b": "300 mm"}, loads=loads)
    (segments[0] if on_segment else held)["fillet_radius"] = "10 mm"
    result = result_of({"s": held, "b": {"type": "rolling_bearing", "seat": "s.a", "designation": "6206"}})
    assert status(result, "s.fatigue") == "pass" and says(result, "a fillet runs under") == asked


@pytest.mark.parametrize(
    ("bore", "seat", "asked"), [(21, {}, False), (23, {}, True), (23, {"keyway": False, "torque_share": 1}, False)]
)
def test_a_keyway_4_mm_deep_that_is_only_assumed_needs_a_wall(bore, seat, asked):
    motor = {"type": "motor", "power": "20 W", "speed": "30 rpm"}
    loads = {"hub": {"element": "motor", "at": "30 mm"} | seat, "drum": {"element": "drum", "at": "100 mm"}}
    tube = shaft(bore=f"{bore} mm", supports={"a": "0 mm", "b": "200 mm"}, loads=loads)
    result = result_of({"motor": motor, "drum": {"type": "load", "from": "motor", "power": "10 W"}, "s": tube})
    assert [each.partition(":")[0] for each in warnings(result) if "cut through" in each] == ["s.hub.keyway"] * asked
    assert (result.status, result.complete) == ("pass", not asked)
