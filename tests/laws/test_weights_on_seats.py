"""Law 4 for the `weight` on a seat: it bounds the inertia and the mass that the file states elsewhere."""

from math import pi

import pytest

from support import hidden, result_of, status, warnings

MOTOR = {"type": "motor", "torque": "10 N*m", "speed": "1200 rpm", "inertia": "0.004 kg*m2"}
STARTED = MOTOR | {"start_time": "0.4 s", "starting_ratio": 2}
WORK = {"type": "load", "from": "motor", "torque": "5 N*m", "inertia": "0.01 kg*m2"}


def run(seat, motor=MOTOR, fields=None, **parts):
    """`seat` is a load of its own if it has a place, and otherwise belongs to the last of the `parts`."""
    loads = {name: {"element": name, "at": f"{100 * index} mm"} for index, name in enumerate(["motor", *parts])}
    last = "disc" if "at" in seat else [*parts][-1]
    loads[last] = loads.get(last, {}) | seat
    shaft = {"type": "shaft", "material": "S45C", "diameter": "40 mm", "length": "400 mm", "loads": loads}
    shaft |= {"supports": {"a": "40 mm", "b": "390 mm"}} | (fields or {})
    return result_of({"motor": motor, **parts, "s": shaft}, load_basis="process")


def says(result, words):
    return words in str(warnings(result))


@pytest.mark.parametrize(("place", "length"), [({}, 0.4), ({"to": "300 mm"}, 0.1)])
@pytest.mark.parametrize("mass", [3, 60])
def test_a_shaft_has_at_least_the_inertia_of_its_weights_as_sleeves(place, length, mass):
    # The spare 15 N·m starts 0.048 kg·m² in 0.4 s. A sleeve of 60 kg has at least 0.2 kg·m².
    result = run({"at": "200 mm", "weight": f"{mass} kgf"} | place, STARTED, {"inertia": "0.001 kg*m2"}, work=WORK)
    outside_squared = 0.04**2 + 4 * mass / (pi * 7850 * length)
    assert hidden(result, "s.least_inertia_of_weights") == pytest.approx(mass * (outside_squared + 0.04**2) / 8)
    assert status(result, "motor.start") == "pass"
    assert says(result, "too small for the weights on it") == (mass == 60)


@pytest.mark.parametrize("mass", [1, 30])
def test_a_flywheel_has_at_least_the_inertia_of_a_disc_of_its_weight(mass):
    wheel = {"type": "flywheel", "from": "motor", "outer_diameter": "300 mm", "inertia": "0.012 kg*m2"}
    result = run({"weight": f"{mass} kgf"}, STARTED, work=WORK | {"from": "wheel"}, wheel=wheel)
    assert hidden(result, "wheel.least_inertia") == pytest.approx(mass * 0.3**2 / 8)
    assert says(result, "too small for its size and mass") == (mass == 30)


@pytest.mark.parametrize(("mass", "asked"), [(7.1, True), (7.3, False)])
def test_a_mill_weighs_at_least_as_much_as_its_24_hammers_of_300_g(mass, asked):
    mill = {"type": "mill", "from": "motor", "stock": "maize stover", "mass_rate": "20 kg/h", "diameter": "400 mm"}
    result = run({"weight": f"{mass} kgf"}, mill=mill | {"hammers": 24, "hammer_mass": "0.3 kg"})
    assert says(result, "hammers alone heavier") == asked


@pytest.mark.parametrize("margin", [0.99, 1.01])
def test_a_cutter_is_carried_through_a_cut_by_no_more_than_a_disc_of_twice_its_radius(margin):
    knife = {"type": "rotary_cutter", "from": "motor", "radius": "100 mm", "knives": 3, "cut_length": "200 mm"}
    knife |= {"thickness": "2 mm", "shear_strength": "30 MPa", "penetration": 0.5, "inertia": "0.36 kg*m2"}
    needed = hidden(run({}, knife=knife), "knife.required_inertia")
    result = run({"weight": f"{margin * needed / (0.2**2 / 2)} kgf"}, knife=knife)
    assert says(result, "too large for the `weight` on its shaft") == (margin < 1)
