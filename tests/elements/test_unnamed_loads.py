"""Loads that a part of the frame may carry too, although it does not name them."""

import pytest

from support import result_of, warnings

# It bears 107.5 MPa · 20³ / 6 = 143.3 N·m, which is 1433 N at its middle.
RAIL = {"type": "beam", "ends": "simple", "section": "square 20", "length": "400 mm", "material": "St37"}
# Each bears π² · 200 GPa · 10⁴ / 12 / 1400² / 2 = 419.6 N, and four bear 1678 N.
LEGS = {"type": "column", "section": "square 10", "length": "700 mm", "material": "St37", "legs": 4}
LEGS |= {"elastic_modulus": "200 GPa"}
DOWN = {"at": "200 mm", "direction": "down"}


def shaft(**loads):
    supports = {"a": "100 mm", "b": "300 mm"}
    stated = {"type": "shaft", "material": "S45C", "diameter": "50 mm", "length": "400 mm", "supports": supports}
    return {"sh": stated | {"loads": loads}}


def weighted(weight, at=200):
    return shaft(w={"weight": f"{weight} N", "at": f"{at} mm"})


def doubts(elements, words):
    result = result_of(elements, load_basis="process")
    assert result.status != "fail"
    found = words in " ".join(warnings(result))
    assert not (found and result.complete)
    return found


def rotor(load, seat):
    return shaft(hub={"element": "motor", "at": "20 mm"}, rot={"element": "work"} | DOWN | seat) | {
        "motor": {"type": "motor", "power": "0.75 kW", "speed": "60 rpm"},
        "work": {"type": "load", "from": "motor", "force": "200 N", "radius": "200 mm"} | load,
    }


@pytest.mark.parametrize("at_seat", [False, True])
@pytest.mark.parametrize(
    ("weight", "fields", "doubted"),
    [
        (1200, {}, False),
        (1270, {}, True),
        (1200, {"weight": "1200 N"}, False),
        (2400, {"share": "50 %"}, False),
        (1270, {"rest_carried_by": "the stand"}, False),
    ],
)
def test_a_rail_that_names_a_heavy_load(weight, fields, doubted, at_seat):
    machine = rotor({}, {"weight": f"{weight} N"}) if at_seat else rotor({"rotor_mass": f"{weight / 9.81} kg"}, {})
    rail = RAIL | {"self_weight": False, "loads": {"p": {"element": "work"} | DOWN | fields}}
    assert doubts(machine | {"x": rail}, "not its weight") == doubted


@pytest.mark.parametrize(("mass", "doubted"), [("145 kg", False), ("155 kg", True)])
def test_legs_that_name_a_heavy_load(mass, doubted):
    assert doubts(rotor({"rotor_mass": mass}, {}) | {"x": LEGS | {"element": "work"}}, "not its weight") == doubted


@pytest.mark.parametrize(("reaction", "doubted"), [(2050, False), (2120, True)])
def test_a_bearing_spreads_its_force_only_over_its_feet(reaction, doubted):
    """Over 250 mm, the moment is F · (400 / 4 - 250 / 8) mm, so the rail bears 2085 N."""
    load = {"element": "sh.a", "at": "0 mm", "to": "400 mm", "direction": "down"}
    rail = RAIL | {"self_weight": False, "loads": {"p": load}}
    assert doubts(weighted(2 * reaction) | {"x": rail}, "spreads the force further") == doubted


@pytest.mark.parametrize("load", [{"element": "sh.a"}, {"force": "=sh.a.reaction"}])
@pytest.mark.parametrize(
    ("weight", "fields", "others", "doubted"),
    [
        (1650, {}, {}, False),
        (1700, {}, {}, True),
        (1650, {"legs": 2}, {}, False),
        (1700, {"rest_carried_by": "a wall"}, {}, False),
        (1700, {}, {"y": LEGS | {"element": "sh.b"}}, False),
        (1700, {}, {"y": LEGS | {"force": "=sh.b.reaction"}}, False),
    ],
)
def test_a_stand_under_one_support(load, weight, fields, others, doubted):
    assert doubts(weighted(weight) | others | {"x": LEGS | load | fields}, "these legs carry") == doubted


@pytest.mark.parametrize("force", ["=2 * sh.a.reaction", "=sh.a.reaction + sh.b.reaction"])
def test_a_stand_that_counts_both_supports(force):
    assert not doubts(weighted(1650) | {"x": LEGS | {"force": force}}, "these legs carry")


@pytest.mark.parametrize(
    ("joint", "field", "bears"),
    [
        ({"type": "bolted_joint", "thread": "M6", "allowable_tension": "50 MPa"}, "tension", 50 * 18.99),
        ({"type": "bolted_joint", "thread": "M6", "allowable_shear": "50 MPa"}, "shear", 50 * 18.99),
        (
            {"type": "weld", "kind": "butt", "size": "2 mm", "length": "20 mm", "allowable_stress": "50 MPa"},
            "force",
            2e3,
        ),
    ],
)
@pytest.mark.parametrize(("share", "both", "doubted"), [(0.95, False, False), (1.05, False, True), (1.05, True, False)])
def test_a_joint_at_the_lighter_support(joint, field, bears, share, both, doubted):
    """The other support takes 90 %."""
    stout = {"type": "bolted_joint", "thread": "M20", "grade": "8.8", "tension": "=sh.a.reaction"}
    elements = weighted(share * bears / 0.9, at=120) | {"x": joint | {field: "=sh.b.reaction"}}
    assert doubts(elements | ({"y": stout} if both else {}), "another support") == doubted


@pytest.mark.parametrize(
    ("reaction", "legs", "others", "doubted"),
    [
        (550, 1, {}, False),
        (570, 1, {}, True),
        (570, 1, {"y": LEGS | {"force": "=rail.start_reaction"}}, False),
        (1650, 4, {}, False),
        (1700, 4, {}, True),
    ],
)
def test_legs_under_the_lighter_end_of_a_beam(reaction, legs, others, doubted):
    """The other end takes 75 %."""
    rail = RAIL | {"loads": {"p": {"element": "sh.a"} | DOWN | {"at": "100 mm"}}}
    leg = LEGS | {"legs": legs, "force": "=rail.end_reaction"}
    assert doubts(weighted(2 * reaction) | others | {"rail": rail, "x": leg}, "the other end") == doubted
