"""A shaft with no `element`, or a part with no `seat`, does not escape a load that its file works out."""

import pytest

from support import result_of, warnings

# The reactions are 3000 N and 1000 N, and each hub passes 100 N·m.
SHAFT = {
    "type": "shaft",
    "material": "S45C",
    "diameter": "35 mm",
    "length": "300 mm",
    "speed": "600 rpm",
    "supports": {"a": "50 mm", "b": "250 mm"},
    "loads": {
        "drive": {"at": "15 mm", "torque_in": "100 N*m"},
        "wheel": {"at": "100 mm", "force": "4 kN", "direction": "down", "torque_out": "100 N*m"},
    },
}
KEY = {"type": "key", "material": "S45C", "shaft_diameter": "35 mm", "torque": "5 N*m", "length": "10 mm"}
BEARING = {
    "type": "rolling_bearing",
    "dynamic_rating": "10 kN",
    "static_rating": "10 kN",
    "bore": "35 mm",
    "speed": "600 rpm",
    "radial_load": "500 N",
    "required_life": "5000 h",
}


def asked(elements, field):
    """The elements that get a warning at this field."""
    subjects = (message.partition(":")[0] for message in warnings(result_of(elements)))
    return {name.removesuffix(field) for name in subjects if name.endswith(field)}


def unseated(shaft=SHAFT, **parts):
    return asked({"shaft": shaft, **parts}, ".seat")


# p = 2·100/(0.035·0.0033·l) reaches 78.5 MPa at 22.1 mm.
@pytest.mark.parametrize(("length", "expected"), [("22 mm", {"key"}), ("25 mm", set())])
def test_a_key_is_tried_with_the_torque_of_a_hub_of_its_diameter(length, expected):
    assert unseated(key=KEY | {"length": length}) == expected


def test_a_key_is_tried_with_the_typed_torque_of_a_shaft():
    shaft = {"type": "shaft", "material": "S45C", "diameter": "35 mm", "torque": "100 N*m"}
    assert unseated(shaft, key=KEY) == {"key"}


def test_a_key_of_another_diameter_or_beside_taken_seats_is_left_alone():
    seated = {
        name: {"type": "key", "material": "S45C", "length": "28 mm", "seat": f"shaft.{name}"} for name in SHAFT["loads"]
    }
    assert not unseated(key=KEY | {"shaft_diameter": "19 mm"})
    assert not unseated(key=KEY, **seated)


def test_auto_sizes_a_key_for_its_typed_torque():
    key = KEY | {"length": "auto"}
    beside, alone = result_of({"shaft": SHAFT, "key": key}), result_of({"key": key})
    assert beside.values["key.length"].value == alone.values["key.length"].value
    assert not beside.complete


# 5000 h are 180 million turns, so 3000 N need a rating of 3000·∛180 = 16.9 kN.
@pytest.mark.parametrize(("rating", "expected"), [("16.5 kN", {"bearing"}), ("17.5 kN", set())])
def test_a_bearing_is_tried_with_the_greatest_free_reaction(rating, expected):
    assert unseated(bearing=BEARING | {"dynamic_rating": rating}) == expected


@pytest.mark.parametrize(
    "fields", [{"speed": "1400 rpm"}, {"shaft_diameter": "20 mm", "bore": "20 mm"}, {"radial_load": "1 kN"}]
)
def test_a_bearing_of_another_shaft_or_with_a_load_that_agrees_is_left_alone(fields):
    assert not unseated(bearing=BEARING | fields)


def test_the_heavier_bearing_takes_the_heavier_seat():
    heavy = BEARING | {"radial_load": "3300 N", "dynamic_rating": "20 kN"}
    assert not unseated(heavy=heavy, light=BEARING | {"radial_load": "1200 N"})
    assert unseated(one=BEARING, other=BEARING) == {"one", "other"}


@pytest.mark.parametrize(("bore", "expected"), [("17 mm", {"bearing"}), ("35 mm", set())])
def test_a_bearing_fits_the_support_whose_reaction_it_names(bore, expected):
    assert unseated(bearing=BEARING | {"radial_load": "=shaft.b.reaction", "bore": bore}) == expected


# 3000 N on 35 mm by 30 mm are 2.86 MPa.
@pytest.mark.parametrize(("allowable", "expected"), [("2.8 MPa", {"bush"}), ("2.9 MPa", set())])
def test_a_bush_is_tried_too(allowable, expected):
    bush = {"type": "plain_bearing", "diameter": "35 mm", "length": "30 mm", "radial_load": "500 N"}
    assert unseated(bush=bush | {"allowable_pressure": allowable}) == expected


# The face has 2160 mm², so 2 kN give 0.93 MPa.
@pytest.mark.parametrize(("allowable", "expected"), [("0.9 MPa", {"collar"}), ("1 MPa", set())])
def test_a_thrust_bearing_is_tried_with_the_thrust_of_a_shaft_at_its_speed(allowable, expected):
    shaft = SHAFT | {"loads": {"screw": {"at": "100 mm", "axial_force": "2 kN"}}}
    collar = {"type": "plain_thrust_bearing", "axial_load": "100 N", "speed": "600 rpm"}
    collar |= {"outer_diameter": "63.05 mm", "inner_diameter": "35 mm", "allowable_pressure": allowable}
    assert unseated(shaft, collar=collar) == expected


MOTOR = {"type": "motor", "power": "1 kW", "speed": "60 rpm"}
CONVEYOR = {
    "type": "belt_conveyor",
    "drum_diameter": "114 mm",
    "length": "4 m",
    "load_mass": "60 kg",
    "belt_mass": "1.2 kg/m",
    "bed_friction": 0.35,
    "friction": 0.3,
    "slack_tension": "500 N",
}
HOIST = {
    "type": "hoist",
    "load": "1 kN",
    "falls": 2,
    "drum_diameter": "120 mm",
    "rope_diameter": "5 mm",
    "rope": "6x19 FC",
}
CART = {"type": "vehicle", "mass": "200 kg", "wheel_diameter": "300 mm", "axle_share": 0.5, "rolling_resistance": 0.02}


def axle(diameter, load=None, **fields):
    loads = {"hub": {"at": "100 mm"} | (load or {"weight": "20 N"})}
    shaft = {"type": "shaft", "material": "S45C", "length": "200 mm", "supports": {"a": "0 mm", "b": "200 mm"}}
    return shaft | {"diameter": diameter, "loads": loads} | fields


def idling(work, **shafts):
    return asked({"motor": MOTOR, "work": work | {"from": "motor"}, **shafts}, ".loads")


# Each brings about 1 kN, so M is 50 N·m, and τ = 16·1.5·M/(π·d³) reaches 47.4 MPa at 20 mm.
@pytest.mark.parametrize("work", [CONVEYOR, HOIST, CART], ids=lambda work: work["type"])
@pytest.mark.parametrize(("diameter", "expected"), [("17 mm", {"axle"}), ("25 mm", set())])
def test_a_shaft_with_no_torque_is_tried_with_the_force_of_an_idler(work, diameter, expected):
    driven = axle("50 mm", {"element": "work", "direction": "up"})
    assert idling(work, driven=driven, axle=axle(diameter)) == expected


def test_a_shaft_at_another_speed_or_beside_the_idler_s_own_is_left_alone():
    driven, thin = axle("50 mm", {"element": "work"}), axle("17 mm")
    assert idling(CONVEYOR, driven=driven, axle=thin | {"speed": "60 rpm"}) == {"axle"}
    assert not idling(CONVEYOR, driven=driven, axle=thin | {"speed": "140 rpm"})
    for load in ({"element": "work.tail"}, {"force": "1.2 kN"}):
        assert not idling(CONVEYOR, driven=driven, tail=axle("30 mm", load), axle=thin)
