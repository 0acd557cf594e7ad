"""The parts that a weld joins: the shaft under a hub, and an open section. Worked by hand."""

from math import pi

import pytest

from support import result_of, status, warnings

# The torque in N·m that puts 1 MPa on a leg of 4 mm round a shaft of 40 mm.
PER_MPA = 4 * pi * 40**2 / 2000


def hub(shaft_metal, torque, **fields):
    shaft = {"type": "shaft", "diameter": "40 mm", "length": "200 mm", "supports": {"a": "0 mm", "c": "200 mm"}}
    shaft |= {"torque": f"{torque:.1f} N*m", "loads": {"hub": {"at": "50 mm", "force": "1 N"}}, **shaft_metal}
    return result_of({"s": shaft, "w": {"type": "weld", "kind": "ring", "size": "4 mm", "seat": "s.hub", **fields}})


@pytest.mark.parametrize(
    ("shaft", "fields", "weaker", "within"),
    [
        ({"material": "St37"}, {"electrode": "E7018", "material": "S45C"}, 215, "pass"),
        ({"material": "S45C"}, {"electrode": "E7018", "material": "St37"}, 215, "pass"),
        ({"material": "S45C-D"}, {"electrode": "E7018", "material": "S45C"}, 294.2, "pass"),
        ({"material": "St37"}, {"allowable_stress": "150 MPa"}, 215, "pass"),
        ({"material": "St37"}, {"electrode": "E7018"}, 215, "skipped"),
        ({}, {"electrode": "E7018", "material": "S45C"}, 345, "pass"),
    ],
)
@pytest.mark.parametrize("share", [0.99, 1.01])
def test_a_hubs_weld_takes_the_weaker_of_hub_and_shaft(shaft, fields, weaker, within, share):
    result = hub(shaft, share * 0.4 * weaker * PER_MPA, **fields)
    assert status(result, "w.base_metal") == (within if share < 1 else "fail")


@pytest.mark.parametrize(("metal", "warned"), [("S45C", False), ("SCM440", True)])
def test_a_shaft_that_is_hard_to_weld(metal, warned):
    result = hub({"material": metal}, 10, electrode="E7018", material="St37")
    assert ("welding procedure" in " ".join(warnings(result))) == warned


@pytest.mark.parametrize(
    ("sizes", "length"),
    [
        ({"shape": "channel", "width": "50 mm", "depth": "100 mm"}, 200),
        ({"shape": "angle", "width": "50 mm", "depth": "50 mm"}, 100),
        ({"shape": "line", "length": "80 mm"}, 80),
    ],
)
@pytest.mark.parametrize("wall", [{"plate_thickness": "5 mm"}, {}])
@pytest.mark.parametrize(("share", "complete"), [(0.99, True), (1.01, False)])
def test_an_open_section_is_weak_in_torsion(sizes, length, wall, share, complete):
    most = 0.4 * 215 * length * 5**2 / 3000
    weld = {"type": "weld", "kind": "fillet", "size": "5 mm", "electrode": "E6013", "material": "St37", **sizes}
    weld |= {"torque": f"{share * most:.2f} N*m"}
    result = result_of({"w": weld | wall})
    assert (result.status, result.complete) == ("pass", complete)
    assert result_of({"w": weld | {"plate_thickness": "5 mm", "plate_width": "50 mm"}}).complete
