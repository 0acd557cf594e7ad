"""A rotor's `idle_power` is zero unless it is stated, so it is tried at 0.05·ρ·ω³·r⁵."""

from math import pi

import pytest

from support import result_of, status, warnings

MILL = {"type": "mill", "specific_energy": "10 kWh/t", "mass_rate": "100 kg/h"}
CUTTER = {"type": "rotary_cutter", "radius": "200 mm", "knives": 2, "cut_length": "100 mm", "thickness": "10 mm"}
CUTTER |= {"shear_strength": "1 MPa", "inertia": "1 kg*m2"}
WINDAGE = 0.05 * 1.2 * (100 * pi) ** 3 * 0.2**5


def asked(rotor, power, speed=3000):
    motor = {"type": "motor", "power": f"{power} W", "speed": f"{speed} rpm"}
    result = result_of({"motor": motor, "rotor": rotor | {"from": "motor"}}, load_basis="process")
    assert status(result, "motor.power") == "pass"
    return not result.complete and any(each.startswith("rotor.idle_power:") for each in warnings(result))


# Each of them takes 1 kW for its work.
@pytest.mark.parametrize(("rotor", "idle"), [(MILL | {"diameter": "400 mm"}, WINDAGE), (CUTTER, WINDAGE), (MILL, 100)])
def test_a_motor_with_too_little_to_spare(rotor, idle):
    assert asked(rotor, 1000 + 0.95 * idle)
    assert not asked(rotor, 1000 + 1.05 * idle)
    assert not asked(rotor | {"idle_power": "50 W"}, 1000 + 0.95 * idle)


@pytest.mark.parametrize("rotor", [MILL, MILL | {"diameter": "400 mm"}])
def test_a_slow_rotor_is_not_asked(rotor):
    assert not asked(rotor, 1010, speed=300)
