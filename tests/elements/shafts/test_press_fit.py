"""Expected values are worked by hand: of one metal on a solid shaft, p = E·δ/d · (1 − d²/D²)/2."""

from math import hypot, pi, sqrt

import pytest

from support import near, refusal, result_of, status, warnings

HUB = {"type": "press_fit", "hub_diameter": "80 mm", "length": "50 mm", "fit": "H7/s6", "material": "S45C"}
PRESSURE = 206000 / 40 * 0.375  # for each mm of interference
GRIP = 0.12 * 0.018 * PRESSURE * pi * 40 * 50 * 0.02


def alone(**fields):
    stated = HUB | {"diameter": "40 mm", "torque": "100 N*m"} | fields
    return {"h": {name: value for name, value in stated.items() if value is not None}}


def seated(**fields):
    shaft = {"type": "shaft", "material": "S45C", "diameter": "40 mm", "length": "200 mm"}
    loads = {"wheel": {"element": "load", "at": "100 mm"}}
    return {
        "motor": {"type": "motor", "power": "1 kW", "speed": "60 rpm"},
        "load": {"type": "load", "from": "motor", "torque": "100 N*m"},
        "s": shaft | {"supports": {"a": "10 mm", "b": "190 mm"}, "loads": loads} | fields,
        "h": HUB | {"seat": "s.wheel"},
    }


def test_it_grips_at_the_least_interference_and_is_stressed_at_the_greatest():
    result = result_of(alone())  # at 40 mm, H7 is 0 to 25 µm and s6 is 43 to 59
    near(result, "h.pressure", 0.018 * PRESSURE)
    near(result, "h.torque_capacity", GRIP)
    near(result, "h.hub_stress", 0.059 * PRESSURE * sqrt(3 + 0.5**4) / 0.75)
    near(result, "h.pressing_force", 0.12 * 0.059 * PRESSURE * pi * 2000)


@pytest.mark.parametrize(("share", "verdict"), [(0.99, "pass"), (1.01, "fail")])
def test_torque_and_thrust_share_the_grip(share, verdict):
    fields = {"torque": f"{0.3 * share * GRIP:.1f} N*m", "axial_force": f"{0.8 * share * GRIP / 0.02:.1f} N"}
    result = result_of(alone(**fields), service_factor=2)
    near(result, "h.required_interference", 0.018 * share * hypot(0.6, 0.8))
    assert status(result, "h.grip") == verdict


@pytest.mark.parametrize(
    ("check", "fields", "verdict"),
    [
        ("hub", {"interference": "0.075 mm"}, "pass"),
        ("hub", {"interference": "0.078 mm"}, "fail"),
        ("hub", {"interference": "0.02 mm", "max_interference": "0.078 mm"}, "fail"),
        ("hub", {"interference": "0.06 mm", "hub_material": "FC20"}, "fail"),
        ("shaft", {"interference": "0.07 mm", "shaft_bore": "36 mm"}, "pass"),
        ("shaft", {"interference": "0.08 mm", "shaft_bore": "36 mm"}, "fail"),
        ("grip", {"interference": "-0.01 mm"}, "fail"),
    ],
)
def test_checks(check, fields, verdict):
    assert status(result_of(alone(fit=None, **fields)), f"h.{check}") == verdict


def test_on_a_seat_it_takes_the_torque_with_its_service_factor_once():
    result = result_of(seated(), load_basis="process", service_factor=1.5)
    near(result, "h.equivalent_torque", 150)
    near(result, "h.torque_capacity", GRIP)


def test_on_a_seat_it_takes_the_thrust_and_the_shafts_own_metal():
    design = seated(material="FC20", loads={"wheel": {"at": "100 mm", "axial_force": "2 kN"}})
    result = result_of(design)
    near(result, "h.equivalent_torque", 40)
    assert result.values["h.shaft_elastic_modulus"].value < 150000


@pytest.mark.parametrize(("fields", "complete"), [({}, False), ({"friction": 0.12}, True)])
def test_a_hub_that_would_slip_if_oiled_is_incomplete(fields, complete):
    result = result_of(alone(torque="300 N*m", **fields))
    assert [result.status, result.complete] == ["pass", complete]


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"hub_diameter": "40 mm"}, "no metal"),
        ({"shaft_bore": "40 mm"}, "no wall"),
        ({"fit": "H7/w6"}, "not a fit"),
        ({"diameter": "600 mm", "hub_diameter": "900 mm"}, "ISO 286"),
        ({"torque": None}, "needs a `torque`"),
        ({"fit": None, "interference": "0.03 mm", "max_interference": "0.02 mm"}, "less than the least"),
    ],
)
def test_refused(fields, words):
    assert words in " ".join(refusal(alone(**fields)))


@pytest.mark.parametrize(("limit", "verdict"), [("500 N*m", "pass"), ("550 N*m", "fail")])
def test_it_must_hold_in_a_jam(limit, verdict):
    design = seated()
    design["motor"] |= {"power": "5 kW", "inertia": "1 kg*m2"}
    design["load"] |= {"can_jam": True, "torque_limit": limit, "jam_stiffness": "1000 N*m/rad"}
    assert status(result_of(design, load_basis="process"), "h.jam") == verdict  # it slips at 524 N·m


def test_a_hexagonal_bar_is_outside_the_method():
    warned = [str(result_of(seated(section=each)).to_dict()["warnings"]) for each in ("round", "hexagonal")]
    assert ["round seat" in each for each in warned] == [False, True]


@pytest.mark.parametrize(("keys", "lost"), [(0, 12), (1, 12), (2, 24)])
@pytest.mark.parametrize(("share", "verdict"), [(0.99, "pass"), (1.01, "fail")])
def test_a_keyway_does_not_grip(keys, lost, share, verdict):
    grip = GRIP * (1 - lost / (pi * 40))
    design = seated(loads={"wheel": {"element": "load", "at": "100 mm", "keyway": True}})
    design["load"]["torque"] = f"{share * grip} N*m"
    if keys:
        design["k"] = {"type": "key", "seat": "s.wheel", "material": "S45C", "length": "40 mm", "keys": keys}
    result = result_of(design, load_basis="process")
    near(result, "h.torque_capacity", grip)
    near(result, "h.required_interference", 0.018 * share)
    assert status(result, "h.grip") == verdict


@pytest.mark.parametrize(("share", "asked"), [(0.99, False), (1.01, True)])
def test_with_no_seat_it_is_tried_with_the_torque_of_a_shaft_of_its_diameter(share, asked):
    shaft = {"type": "shaft", "material": "S45C", "diameter": "40 mm", "torque": f"{share * GRIP:.1f} N*m"}
    result = result_of(alone(torque="10 N*m", friction=0.12, smoothing="0 mm") | {"s": shaft})
    assert status(result, "h.grip") == "pass"
    assert any(each.startswith("h.seat:") for each in warnings(result)) is asked
