"""The expected values come from the centroid of a circle's segment, as a closed form and as a sum of strips."""

from math import pi

import numpy as np
import pytest

from elements.loads.rotor_designs import driven
from support import near, refusal, result_of, status, warnings

DRUM = {"type": "drum", "diameter": "1 m", "charge": "100 kg", "repose_angle": "30 deg"}
MOTOR = {"type": "motor", "power": "1.5 kW", "speed": "20 rpm"}
WEIGHT = 980.665


def test_a_half_full_drum():
    near(driven(DRUM | {"fill": "50 %"}, "20 rpm"), "part.torque", WEIGHT * 4 * 0.5 / (3 * pi) / 2)


@pytest.mark.parametrize("surface", [-0.49, -0.3, 0.1, 0.45])
def test_any_fill(surface):
    heights = np.linspace(-0.5, surface, 20001)
    widths = 2 * np.sqrt(0.25 - heights**2)
    fill = widths.mean() * (surface + 0.5) / (pi / 4)
    centre = -(heights * widths).sum() / widths.sum()
    near(driven(DRUM | {"fill": float(fill)}, "20 rpm"), "part.charge_radius", 1000 * centre, rel=5e-3)


def test_what_is_not_stated_takes_the_worst_case():
    near(driven({"type": "drum", "diameter": "1 m", "charge": "100 kg"}, "20 rpm"), "part.torque", WEIGHT / 2)


def test_the_fill_from_the_length_and_the_output_from_the_time():
    result = driven(DRUM | {"length": "2 m", "bulk_density": "500 kg/m3", "batch_time": "15 min"}, "20 rpm")
    near(result, "part.fill", 0.2 / (pi / 2))
    near(result, "part.mass_rate", 400)


def test_a_full_drum_needs_only_the_drag_of_its_rollers():
    result = driven(DRUM | {"fill": "100 %", "resistance": 0.02, "rotor_mass": "50 kg"}, "20 rpm")
    near(result, "part.torque", 0.02 * 1.5 * WEIGHT / 2)


@pytest.mark.parametrize(("speed", "verdict"), [("42 rpm", "pass"), ("43 rpm", "fail")])
def test_the_critical_speed_of_a_metre_is_42_3_rpm(speed, verdict):
    assert status(driven(DRUM, speed), "part.speed") == verdict


def test_its_shaft_carries_the_drum_and_the_charge():
    near(driven(DRUM | {"rotor_mass": "50 kg"}, "20 rpm", mounted=True), "shaft.a.reaction", 1.5 * WEIGHT / 2)
    assert "empty drum is left out" in " ".join(warnings(driven(DRUM, "20 rpm", mounted=True)))


def test_a_fill_with_a_length_gets_one_error():
    drum = DRUM | {"from": "motor", "fill": "30 %", "length": "2 m"}
    (error,) = refusal({"motor": MOTOR, "part": drum})
    assert "keep one" in error


@pytest.mark.parametrize(
    ("seat", "warned"),
    [({"direction": "up"}, True), ({"direction": "down"}, False), ({"direction": "up", "force": "10 N"}, False)],
)
def test_a_direction_that_directs_nothing(seat, warned):
    shaft = {"type": "shaft", "material": "S45C", "diameter": "50 mm", "length": "400 mm"}
    shaft |= {"supports": {"a": "0 mm", "b": "400 mm"}, "loads": {"hub": {"element": "part", "at": "200 mm"} | seat}}
    result = result_of({"motor": MOTOR, "part": DRUM | {"from": "motor", "rotor_mass": "50 kg"}, "shaft": shaft})
    assert any(each.startswith("shaft.hub.direction: is not used") for each in warnings(result)) == warned
