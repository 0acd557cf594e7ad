"""The plates that bolts hold: how thick their stack is, and heads that pull through together. Worked by hand."""

from math import pi, sqrt

import pytest

from support import near, result_of, status, warnings


def bolt(**fields):
    return result_of({"b": {"type": "bolted_joint", "thread": "M12", "grade": "8.8", **fields}})


def grid(rows, row_spacing, columns, column_spacing):
    spacings = {"row_spacing": f"{row_spacing} mm", "column_spacing": f"{column_spacing} mm"}
    return {"rows": rows, "columns": columns, **spacings}


def points(*places):
    return {"pattern": [{"x": f"{x} mm", "y": f"{y} mm"} for x, y in places]}


HEAD = 24 * pi


@pytest.mark.parametrize(
    ("layout", "cut"),
    [
        (grid(2, 30, 2, 30), 120 + HEAD),
        (grid(2, 100, 2, 100), 4 * HEAD),
        (grid(2, 300, 4, 30), 2 * (180 + HEAD)),
        (grid(4, 30, 2, 300), 2 * (180 + HEAD)),
        ({"bolts": 6, "circle_diameter": "60 mm"}, 180 + HEAD),
        (points((0, 0), (40, 0), (0, 30)), 120 + HEAD),
        (points((0, 0), (30, 0), (0, 300), (30, 300)), 2 * (60 + HEAD)),
    ],
)
@pytest.mark.parametrize(("share", "verdict"), [(0.99, "pass"), (1.01, "fail")])
def test_heads_pull_through_along_the_shortest_cut(layout, cut, share, verdict):
    plate = {"plate_thickness": "2 mm", "allowable_plate_tension": "100 MPa", "face_diameter": "24 mm"}
    result = bolt(**layout, **plate, tension=f"{share * cut * 2 * 100 / sqrt(3):.1f} N")
    near(result, "b.punching_stress", share * 100 / sqrt(3))
    assert status(result, "b.pull_through") == verdict


@pytest.mark.parametrize(("washer", "verdict"), [(30, "pass"), (31, "fail")])
def test_washers_do_not_overlap(washer, verdict):
    assert status(bolt(**grid(2, 30, 2, 50), tension="1 kN", face_diameter=f"{washer} mm"), "b.washers") == verdict


@pytest.mark.parametrize(
    ("fields", "stack"),
    [({"shear_planes": 1}, 18), ({"shear_planes": 2}, 36), ({"shear_planes": 2, "nut_material": "St37"}, 27)],
)
@pytest.mark.parametrize(("beyond", "verdict"), [(6, "pass"), (1, "fail")])
def test_a_bolt_in_double_shear_passes_through_the_covers_too(fields, stack, beyond, verdict):
    result = bolt(**fields, shear="1 kN", plate_thickness="18 mm", length=f"{stack + beyond} mm")
    assert status(result, "b.reach") == verdict


# 6 kN on a bolt of 12 mm needs a plate of 5 mm.
SHEARED = {"shear": "6 kN", "plate_thickness": "8 mm", "allowable_crushing": "100 MPa"}


@pytest.mark.parametrize(
    ("fields", "complete"),
    [
        ({"grip": "13.1 mm"}, True),
        ({"grip": "12.9 mm"}, False),
        ({"grip": "8 mm"}, True),
        ({"grip": "10 mm", "nut_material": "St37"}, True),
        ({"grip": "8 mm", "shear_planes": 2}, False),
        ({"grip": "10.6 mm", "shear_planes": 2, "nut_material": "St37"}, True),
        ({"grip": "10.4 mm", "shear_planes": 2, "nut_material": "St37"}, False),
        ({"length": "13.1 mm"}, True),
        ({"length": "12.9 mm"}, False),
    ],
)
def test_the_grip_and_the_length_leave_room_for_the_other_plate(fields, complete):
    result = bolt(**SHEARED, **fields)
    assert (result.status, result.complete) == ("pass", complete)


@pytest.mark.parametrize(("share", "complete"), [(0.99, True), (1.01, False)])
def test_a_thread_may_be_tapped_in_the_thinnest_plate(share, complete):
    most = 0.75 * pi * 12 * 360 / 800 * 3 * 100 / sqrt(3)
    fields = {"nut_material": "St37", "plate_thickness": "3 mm", "plate_material": "St37"}
    fields |= {"allowable_tension": "100 MPa", "tension": f"{share * most:.1f} N"}
    result = bolt(**fields)
    assert (result.status, result.complete) == ("pass", complete)
    assert complete or "tapped" in " ".join(warnings(result))
    assert bolt(**fields, nut_height="10 mm").complete
