"""Forces that rotate, or that come and go, on every part that takes a force from the machine."""

from math import cos, pi, sqrt

import pytest

import pipeline
from support import near, result_of, status, text_of, warnings

# An unbalance of 0.01 kg·m at 1400 rpm, midway between the supports.
SPIN = 0.01 * (1400 * pi / 30) ** 2 / 2
STEEL = {"material": "St37"}
RAIL = {"type": "beam", "ends": "simple", "section": "square 20", "length": "400 mm", **STEEL}
SQUARE = 20**3 / 6
PUNCH = {
    "motor": {"type": "motor", "power": "2.2 kW", "speed": "60 rpm"},
    "crank": {"type": "crank", "from": "motor", "radius": "30 mm", "rod_length": "150 mm"},
    "punch": {"type": "load", "from": "crank", "force": "1000 N"},
}
UP = {"at": "200 mm", "direction": "up"}
DOWN = {"at": "200 mm", "direction": "down"}


def shaft(loads, **others):
    supports = {"a": "100 mm", "b": "300 mm"}
    stated = {"type": "shaft", "material": "S45C", "diameter": "50 mm", "length": "400 mm", "supports": supports}
    return others | {"sh": stated | {"loads": loads}}


def rotor(times=1, weight="0 N", **load):
    return shaft(
        {"in": {"element": "motor", "at": "20 mm"}, "c": {"element": "rot", "at": "200 mm", "weight": weight}},
        motor={"type": "motor", "power": "1.5 kW", "speed": "1400 rpm"},
        rot={"type": "load", "from": "motor", "power": "1 kW", "unbalance": f"{10000 * times} g*mm", **load},
    )


def checked(machine, part, **settings):
    return result_of(machine | {"x": part}, load_basis="process", **settings)


def says(result, words):
    found = words in " ".join(warnings(result))
    assert not (found and result.complete)
    return found


@pytest.mark.parametrize(
    ("load", "force"),
    [
        ({"element": "sh.a"}, SPIN),
        ({"element": "sh.a", "share": "50 %"}, SPIN / 2),
        ({"force": "=sh.a.reaction"}, SPIN),
        ({"force": "=-0.5 * sh.a.reaction"}, SPIN / 2),
        ({"force": "=rot.unbalance_force"}, 2 * SPIN),
        ({"element": "rot"}, 2 * SPIN),
    ],
)
@pytest.mark.parametrize(("times", "verdict"), [(0.5, "pass"), (8, "fail")])
def test_an_unbalance_bends_a_flat_bar_the_weak_way(load, force, times, verdict):
    result = checked(rotor(times), RAIL | {"section": "flat 60x6", "turned": True, "loads": {"p": load | DOWN}})
    # Its corner is worst a little off the weak axis, which steps of 15° miss by half a per cent.
    near(result, "x.bending_stress", times * force * 100 * sqrt(1 / 360**2 + 1 / 3600**2), rel=0.006)
    assert status(result, "x.strength") == verdict


@pytest.mark.parametrize(("stay", "verdict"), [(400, "pass"), (850, "fail")])
def test_it_turns_to_join_a_force_that_it_seemed_to_relieve(stay, verdict):
    loads = {"p": {"element": "sh.a"} | DOWN, "q": {"force": f"{stay} N"} | UP}
    result = checked(rotor(), RAIL | {"section": "round 20", "loads": loads})
    near(result, "x.max_moment", (stay + SPIN) * 0.1)
    assert status(result, "x.strength") == verdict


def test_the_weight_of_the_rotor_does_not_rotate():
    result = checked(rotor(weight="600 N"), RAIL | {"loads": {"p": {"element": "sh.a"} | DOWN}})
    near(result, "x.bending_stress", (300 + sqrt(2) * SPIN) * 100 / SQUARE)
    assert not says(result, "pushes this beam")


def test_a_hand_crank_pushes_its_bearing_every_way():
    machine = shaft(
        {"h": {"element": "hand", "at": "0 mm"}, "c": {"element": "work", "at": "200 mm"}},
        hand={"type": "hand_crank", "force": "200 N", "radius": "250 mm", "speed": "20 rpm"},
        work={"type": "load", "from": "hand", "torque": "30 N*m"},
    )
    result = result_of(machine | {"x": RAIL | {"loads": {"p": {"element": "sh.a"} | DOWN}}})
    near(result, "x.bending_stress", sqrt(2) * 300 * 100 / SQUARE)


def test_a_rotor_that_is_named_without_its_shaft():
    assert says(checked(rotor(), RAIL | {"loads": {"p": {"element": "rot"} | DOWN}}), "only its unbalance")


@pytest.mark.parametrize(
    ("part", "total"),
    [
        ({"type": "pin", "diameter": "20 mm"}, "total_force"),
        ({"type": "plate", "diameter": "200 mm", "thickness": "10 mm"}, "total_force"),
        ({"type": "column", "section": "square 20", "length": "300 mm"}, "axial_force"),
    ],
)
def test_a_load_brings_its_unbalance_beside_its_pull(part, total):
    near(checked(rotor(shaft_load="500 N"), part | STEEL | {"element": "rot"}), f"x.{total}", 500 + 2 * SPIN)


@pytest.mark.parametrize(("length", "verdict"), [(500, "pass"), (1000, "fail")])
@pytest.mark.parametrize(
    "load", [{"element": "sh.a"}, {"force": "=sh.a.reaction"}, {"force": "=2 * rail.end_reaction"}]
)
def test_it_sways_a_column(load, length, verdict):
    machine = rotor() | {"rail": RAIL | {"loads": {"p": {"element": "sh.a"} | DOWN}}}
    leg = {"type": "column", "section": "square 20", "length": f"{length} mm", "elastic_modulus": "200 GPa", **STEEL}
    result = checked(machine, leg | load)
    angle = length * sqrt(2 * SPIN / (200e3 * 20**4 / 12))
    near(result, "x.sway_stress", 2 * SPIN * (1 / 400 + length / (SQUARE / sqrt(2)) / cos(angle)))
    assert status(result, "x.sway") == verdict
    assert "x.sway" not in checked(machine, leg | load | {"ends": "pinned"}).checks


@pytest.mark.parametrize("share", [0.95, 1.05])
@pytest.mark.parametrize(
    ("joint", "area"),
    [
        ({"type": "bolted_joint", "thread": "M6", "allowable_tension": "50 MPa"}, pi / 4 * (6 - 1.0825) ** 2),
        ({"type": "weld", "kind": "butt", "size": "2 mm", "length": "20 mm", "allowable_stress": "50 MPa"}, 40),
    ],
)
def test_a_tension_that_rotates_is_a_shear_too(joint, area, share):
    result = checked(rotor(share * 50 / sqrt(3) * area / SPIN), joint | {"tension": "=sh.a.reaction"})
    assert says(result, "as a shear") == (share > 1)


@pytest.mark.parametrize("share", [0.95, 1.05])
def test_an_eccentric_shear_that_rotates(share):
    """Across two rivets the shares add to 1/2 + e/s, and along them to 0.71 of that."""
    rivets = {"type": "riveted_joint", "diameter": "6 mm", "allowable_shear": "50 MPa", "rows": 2}
    rivets |= {"row_spacing": "40 mm", "eccentricity": "20 mm", "direction": "down", "shear": "=sh.a.reaction"}
    result = checked(rotor(share * 50 * pi * 9 / SPIN), rivets)
    assert status(result, "x.shear") == "pass"
    assert says(result, "a force that rotates") == (share > 1)


@pytest.mark.parametrize(
    "loads",
    [
        {"p": {"force": "=punch.force"} | UP},
        {"p": {"force": "=Punch.Force"} | UP},
        {"p": {"force": "=doubled / 2"} | UP},
        {"p": {"force": "=crank.design_force"} | UP},
        {"p": {"force": "=-punch.force"} | DOWN},
        {"p": {"force": "=punch.force - 300 N"} | UP, "q": {"force": "300 N"} | UP},
    ],
)
@pytest.mark.parametrize(("weight", "verdict"), [(1400, "pass"), (1500, "fail")])
def test_a_stroke_from_an_expression_relieves_no_weight(loads, weight, verdict):
    rail = RAIL | {"loads": loads | {"w": {"weight": f"{weight} N", "at": "200 mm"}}}
    result = checked(PUNCH, rail, parameters={"doubled": "=2 * punch.force"})
    near(result, "x.bending_stress", weight * 100 / SQUARE)
    assert status(result, "x.strength") == verdict


@pytest.mark.parametrize(
    ("held", "moment"), [({"weight": "2000 N"}, 50), ({"element": "punch", "share": 1, "weight": "1000 N"}, 150)]
)
def test_a_reaction_stays_if_only_weights_give_it(held, moment):
    loads = {"p": {"force": "=top.start_reaction"} | UP, "w": {"weight": "1500 N", "at": "200 mm"}}
    result = checked(PUNCH | {"top": RAIL | {"loads": {"p": held | DOWN}}}, RAIL | {"loads": loads})
    near(result, "x.max_moment", moment)


@pytest.mark.parametrize(("moment", "doubted"), [(140, False), (150, True)])
def test_a_moment_from_an_expression_relieves_none(moment, doubted):
    loads = {"p": {"moment": "=punch.force * 100 mm"} | UP, "q": {"moment": f"{moment} N*m"} | DOWN}
    assert says(checked(PUNCH, RAIL | {"ends": "cantilever", "loads": loads}), "comes and goes") == doubted


def test_an_expression_that_reverses_at_rest():
    loads = {"p": {"force": "=lift - 1500 N"} | UP}
    text = text_of(PUNCH | {"x": RAIL | {"loads": loads}}, parameters={"lift": "=punch.force"})
    for stroke, moment in (("1000 N", 150), ("4000 N", 250)):
        near(pipeline.loads(text.replace("1000 N", stroke)).evaluate(), "x.max_moment", moment)


PARTS = [
    ({"type": "column", "section": "round 10", "length": "300 mm", **STEEL}, "force"),
    ({"type": "plate", "diameter": "200 mm", "thickness": "8 mm", **STEEL}, "force"),
    ({"type": "pin", "diameter": "10 mm", "eye_width": "10 mm", "cheek_width": "6 mm", **STEEL}, "force"),
    ({"type": "bolted_joint", "thread": "M8", **STEEL}, "tension"),
    ({"type": "riveted_joint", "diameter": "8 mm", **STEEL}, "shear"),
    ({"type": "weld", "kind": "fillet", "size": "3 mm", "length": "20 mm", "electrode": "E6013"}, "force"),
]


@pytest.mark.parametrize(("part", "field"), PARTS)
@pytest.mark.parametrize(("times", "doubted"), [(0.1, False), (20, True)])
def test_a_stroke_eases_no_part_inside_an_expression(part, field, times, doubted):
    result = checked(PUNCH, part | {field: f"={times} * (1010 N - punch.force)"})
    assert says(result, "comes and goes") == doubted


@pytest.mark.parametrize(("part", "field"), [*PARTS, (RAIL, "")])
@pytest.mark.parametrize(("pressure", "doubted"), [("1 bar", False), ("100 bar", True)])
def test_a_cylinder_pushes_harder_than_the_work(part, field, pressure, doubted):
    ram = {"type": "cylinder", "bore": "80 mm", "rod_diameter": "45 mm", "pressure": pressure}
    machine = {"ram": ram, "work": {"type": "load", "from": "ram", "force": "300 N"}}
    load = {field: "=work.force"} if field else {"loads": {"p": {"force": "=work.force"} | DOWN}}
    assert says(checked(machine, part | load), "can push harder") == doubted


@pytest.mark.parametrize(
    ("weight", "fields", "others", "doubted"),
    [
        (1550, {}, {}, False),
        (1650, {}, {}, True),
        (1650, {"element": "sh.a", "share": "50 %"}, {}, False),
        (1650, {"rest_carried_by": "a wall"}, {}, False),
        (1650, {}, {"y": RAIL | {"section": "square 30", "loads": {"p": {"element": "sh.a"} | DOWN}}}, False),
    ],
)
def test_a_rail_under_the_lighter_support(weight, fields, others, doubted):
    """The other support takes 90 %, and the rail bears 1433 N."""
    machine = shaft({"w": {"weight": f"{weight} N", "at": "120 mm"}}, **others)
    result = checked(machine, RAIL | {"loads": {"p": {"element": "sh.b"} | DOWN | fields}})
    assert status(result, "x.strength") == "pass"
    assert says(result, "another support") == doubted


@pytest.mark.parametrize(("weight", "doubted"), [(1400, False), (1650, True)])
def test_a_load_with_nothing_to_try_does_not_stop_the_trial_of_another(weight, doubted):
    """The rail also holds the heavier support of a second, light shaft."""
    machine = shaft({"w": {"weight": f"{weight} N", "at": "120 mm"}})
    machine["other"] = shaft({"w": {"weight": "10 N", "at": "120 mm"}})["sh"]
    loads = {"p": {"element": "sh.b"} | DOWN, "q": {"element": "other.a"} | DOWN}
    result = checked(machine, RAIL | {"loads": loads})
    assert [each.split(":")[0] for each in warnings(result) if "another support" in each] == [
        "x.p.rest_carried_by"
    ] * doubted


@pytest.mark.parametrize("part", [part for part, _ in PARTS[:3]])
@pytest.mark.parametrize(("weight", "doubted"), [("500 N", False), ("20 kN", True)])
def test_any_part_under_the_lighter_support(part, weight, doubted):
    machine = shaft({"w": {"weight": weight, "at": "105 mm"}})
    assert says(checked(machine, part | {"element": "sh.b"}), "another support") == doubted


@pytest.mark.parametrize(("load", "warned"), [({"force": "500 N"}, True), ({"element": "punch"}, False)])
def test_a_service_factor_that_multiplies_nothing(load, warned):
    result = checked({} if warned else PUNCH, RAIL | {"loads": {"p": load | DOWN}}, service_factor=1.2)
    assert ("reaches no check" in " ".join(warnings(result))) == warned


@pytest.mark.parametrize(("weight", "doubted"), [(1000, False), (60000, True)])
def test_a_stroke_from_an_expression_relieves_no_shaft(weight, doubted):
    loads = {"w": {"weight": f"{weight} N", "at": "200 mm"}, "p": {"force": f"=punch.force * {weight / 1010}"} | UP}
    assert says(result_of(shaft(loads, **PUNCH), load_basis="process"), "comes and goes") == doubted


NAMED_A, NAMED_B = ({"force": f"=sh.{each}.reaction"} | DOWN for each in "ab")
STOUT = RAIL | {"section": "square 30"}


@pytest.mark.parametrize(
    ("weight", "load", "other", "doubted"),
    [
        (1550, NAMED_B, None, False),
        (1650, NAMED_B, None, True),
        (3100, NAMED_B | {"force": "=sh.b.reaction / 2"}, None, False),
        (3300, NAMED_B | {"force": "=sh.b.reaction / 2"}, None, True),
        (1650, NAMED_B | {"rest_carried_by": "a wall"}, None, False),
        (1650, NAMED_B | {"force": "=sh.b.thrust + 10 N"}, None, False),
        (1650, NAMED_B, NAMED_A, False),
        (1650, NAMED_B, {"element": "sh.a"} | DOWN, False),
        (1650, {"element": "sh.b"} | DOWN, NAMED_A, False),
        (1650, {"element": "sh.b"} | DOWN, {"force": "=sh.a.thrust + 10 N"} | DOWN, True),
    ],
)
def test_an_expression_that_names_the_lighter_support(weight, load, other, doubted):
    """The other support takes 90 %, and the rail bears 1433 N."""
    others = {"y": STOUT | {"loads": {"p": other}}} if other else {}
    result = checked(shaft({"w": {"weight": f"{weight} N", "at": "120 mm"}}, **others), RAIL | {"loads": {"p": load}})
    assert (status(result, "x.strength"), says(result, "another support")) == ("pass", doubted)


@pytest.mark.parametrize("part", [part for part, _ in PARTS[:3]])
@pytest.mark.parametrize(("weight", "doubted"), [("500 N", False), ("20 kN", True)])
def test_any_part_whose_force_names_the_lighter_support(part, weight, doubted):
    machine = shaft({"w": {"weight": weight, "at": "105 mm"}})
    assert says(checked(machine, part | {"force": "=sh.b.reaction"}), "another support") == doubted


@pytest.mark.parametrize(
    ("reaction", "start", "fields", "doubted"),
    [(2800, 50, {}, False), (2950, 50, {}, True), (2950, 50, {"share": "50 %"}, False), (2500, 100, {}, False)],
)
def test_one_support_at_places_too_far_apart_for_its_feet(reaction, start, fields, doubted):
    """The rail bears 143.3 N·m, and the feet of a 50 mm bearing are within 250 mm."""
    machine = shaft({"w": {"weight": f"{2 * reaction} N", "at": "200 mm"}})
    loads = {f"p{at}": {"element": "sh.a"} | DOWN | {"at": f"{at} mm"} | fields for at in (start, 400 - start)}
    result = checked(machine, RAIL | {"loads": loads})
    assert (status(result, "x.strength"), says(result, "too far apart")) == ("pass", doubted)


@pytest.mark.parametrize(("force", "verdict"), [(150, "pass"), (200, "fail")])
def test_a_hand_cranks_force_rotates_in_an_expression(force, verdict):
    """About its weak axis, the flat bears 107.5 MPa · 40 · 5² / 6 = 17.9 N·m, which is 179 N."""
    hand = {"hand": {"type": "hand_crank", "force": f"{force} N", "radius": "200 mm", "speed": "30 rpm"}}
    flat = RAIL | {"section": "flat 40x5"}
    for way in ("down", "left"):
        loads = {"p": {"force": "=hand.force", "at": "200 mm", "direction": way}}
        assert status(result_of(hand | {"x": flat | {"loads": loads}}), "x.strength") == verdict
