"""The part that a joint holds may be weaker than the joint. Expected values are worked by hand."""

from math import pi

import pytest

from support import mentions, near, refusal, result_of, status, warnings

BOLTS = {"type": "bolted_joint", "thread": "M12", "grade": 8.8, "plate_thickness": "5 mm"}
BOLTS |= {"allowable_plate_tension": "70 MPa"}
IN_LINE = {"rows": 4, "row_spacing": "40 mm"}
WELD = {"type": "weld", "kind": "fillet", "size": "6 mm", "electrode": "E6013", "material": "SS400"}
LAP = WELD | {"shape": "two_level", "width": "100 mm", "depth": "30 mm"}
TENSION = 0.6 * 215
EITHER_SIDE = pytest.mark.parametrize("share", [0.99, 1.01])


def asks(joint, name):
    result = result_of({"j": joint})
    found = any(each.startswith(f"j.{name}: is not stated") for each in warnings(result))
    assert not (found and result.complete)
    return found


@EITHER_SIDE
@pytest.mark.parametrize(
    ("layout", "width", "net"),
    [
        (IN_LINE, 40, 40 - 13.2),
        (IN_LINE | {"columns": 2, "column_spacing": "35 mm"}, 70, 70 - 2 * 13.2),
        ({"bolts": 4, "bolts_across": 1, "hole_diameter": "14 mm"}, 60, 60 - 14),
    ],
)
def test_a_bolted_strap_tears_through_a_row(layout, width, net, share):
    result = result_of({"j": BOLTS | layout | {"plate_width": f"{width} mm", "shear": f"{share * 70 * 5 * net:.1f} N"}})
    near(result, "j.tearing_stress", 70 * share)
    assert status(result, "j.tearing") == ("pass" if share < 1 else "fail")


@pytest.mark.parametrize(("width", "across", "verdict"), [(70, 2, "pass"), (45, 1, "fail")])
def test_bolts_agree_with_their_strap(width, across, verdict):
    grid = IN_LINE | {"columns": 2, "column_spacing": "35 mm", "shear": "1 kN"}
    result = result_of({"j": BOLTS | grid | {"plate_width": f"{width} mm", "bolts_across": across}})
    assert [status(result, "j.width"), status(result, "j.row")] == [verdict, verdict]


def test_a_row_has_no_more_bolts_than_the_joint():
    joint = BOLTS | {"bolts": 2, "bolts_across": 3, "plate_width": "90 mm", "shear": "1 kN"}
    assert "more than all the bolts" in refusal({"j": joint})[0]


@EITHER_SIDE
@pytest.mark.parametrize(
    ("layout", "net"),
    [(IN_LINE, 36 - 13.2), ({"bolts": 4}, 36 - 13.2), ({"bolts": 6, "circle_diameter": "80 mm"}, 78.88)],
)
def test_bolts_are_tried_in_the_narrowest_strap(layout, net, share):
    assert asks(BOLTS | layout | {"shear": f"{share * 70 * 5 * net:.1f} N"}, "plate_width") == (share > 1)


def test_a_flange_is_no_strap():
    assert not asks(BOLTS | {"bolts": 6, "circle_diameter": "80 mm", "torque": "1000 N*m"}, "plate_width")


@EITHER_SIDE
@pytest.mark.parametrize(("load", "unit", "section"), [("force", "N", 30 * 6), ("torque", "N*mm", 6 * 30**2 / 6)])
def test_a_welded_strap_yields_across_its_width(load, unit, section, share):
    lap = LAP | {load: f"{share * TENSION * section:.1f} {unit}"}
    result = result_of({"j": lap | {"plate_thickness": "6 mm", "plate_width": "30 mm"}})
    near(result, "j.tearing_stress", share * TENSION)
    assert [status(result, "j.plate"), status(result, "j.tearing")] == ["pass", "pass" if share < 1 else "fail"]
    assert asks(lap | {"plate_thickness": "6 mm"}, "plate_width") == (share > 1)
    assert asks(lap, "plate_width") == (share > 1)


@EITHER_SIDE
def test_fillets_with_no_shape_are_tried_along_a_strap(share):
    lap = WELD | {"length": "200 mm", "plate_thickness": "6 mm", "force": f"{share * TENSION * 50 * 6:.1f} N"}
    assert asks(lap, "plate_width") == (share > 1)


def test_a_plate_on_its_edge_is_no_strap():
    assert not asks(LAP | {"depth": "10 mm", "plate_thickness": "10 mm", "force": "50 kN"}, "plate_width")


@EITHER_SIDE
@pytest.mark.parametrize(
    ("part", "modulus"),
    [
        ({"kind": "ring", "diameter": "48 mm"}, pi * (48**4 - 42**4) / (32 * 48)),
        ({"shape": "box", "width": "48 mm", "depth": "48 mm"}, (48**4 - 42**4) / (6 * 48)),
    ],
)
def test_a_bar_is_tried_as_a_tube(part, modulus, share):
    joint = WELD | part | {"moment": f"{share * TENSION * modulus:.1f} N*mm"}
    assert asks(joint, "plate_thickness") == (share > 1)
    assert mentions("thin tube", {"j": joint | {"plate_thickness": "24 mm"}}) == [False]


@EITHER_SIDE
def test_a_strap_is_no_wider_than_its_runs_are_apart(share):
    lap = LAP | {"plate_thickness": "6 mm", "plate_width": "100 mm", "force": f"{share * TENSION * 30 * 6:.1f} N"}
    on_edge = lap | {"depth": "10 mm", "plate_thickness": "10 mm"}
    assert mentions("between the runs", {"j": lap}, {"j": on_edge}) == [share > 1, False]
