"""An element that brings a force cannot stand inside a bearing."""

from math import pi

import pytest

from support import result_of, status, warnings

PUNCH = {
    "motor": {"type": "motor", "power": "2.2 kW", "speed": "30 rpm"},
    "crank": {"type": "crank", "from": "motor", "radius": "1 mm", "rod_length": "150 mm"},
}
SHAFT = {"type": "shaft", "material": "S45C", "diameter": "20 mm", "length": "400 mm", "km": 1.5}
SHAFT |= {"allowable_shear": "40 MPa", "supports": {"a": "100 mm", "b": "300 mm"}}
# Beside a bearing the crank is 5 + 10 mm from the support, and overhung it bends the shaft by all of that.
LIMIT = 40 * pi * 20**3 / 16 / (1.5 * 15)


def punch(force, stroke, **fields):
    loads = {"hub": {"element": "motor", "at": "20 mm"}, "stroke": {"element": "crank", "direction": "up"} | stroke}
    work = {"type": "load", "from": "crank", "force": f"{force} N"}
    return result_of(PUNCH | {"work": work, "sh": SHAFT | {"loads": loads} | fields}, load_basis="process")


def doubted(result, check="sh.strength"):
    found = any("inside a bearing" in each and check in each for each in warnings(result))
    assert not (found and result.complete)
    return found


@pytest.mark.parametrize("at", ["100 mm", "300 mm", "302 mm"])
@pytest.mark.parametrize(("times", "expected"), [(0.97, False), (1.03, True)])
def test_a_crank_inside_a_bearing_is_tried_beside_it(at, times, expected):
    result = punch(times * LIMIT, {"at": at})
    assert (status(result, "sh.strength"), doubted(result)) == ("pass", expected)


def test_a_crank_beside_a_bearing_is_left_there():
    assert not doubted(punch(1.5 * LIMIT, {"at": "306 mm"}))


def test_it_is_not_tried_beyond_the_end_of_the_shaft():
    """Between the supports, the moment is 185/200 of the overhung one."""
    found = [doubted(punch(times * LIMIT, {"at": "300 mm"}, length="305 mm")) for times in (1.05, 1.11)]
    assert found == [False, True]


def test_a_typed_load_over_a_support_is_trusted():
    loads = {"p": {"force": f"{3 * LIMIT} N", "at": "300 mm"}, "q": {"force": "10 N", "at": "200 mm"}}
    assert not doubted(result_of({"sh": SHAFT | {"loads": loads}}))


@pytest.mark.parametrize(("at", "to", "expected"), [("300 mm", "300 mm", True), ("310 mm", "320 mm", False)])
def test_a_stretch_that_lies_inside_a_bearing(at, to, expected):
    assert ("same place as a bearing" in " ".join(warnings(punch(100, {"at": at, "to": to})))) == expected


def test_auto_takes_no_thicker_shaft_for_a_misplaced_crank():
    result = punch(2 * LIMIT, {"at": "300 mm"}, diameter="auto")
    assert result.values["sh.diameter"].value < 20
    assert doubted(result)
