"""A rating from a catalogue belongs to one size, so it cannot stand beside `auto`."""

import pytest

from support import result_of, warnings

MOTOR = {"type": "motor", "power": "0.75 kW", "speed": "1400 rpm"}
HOIST = {"type": "hoist", "from": "motor", "load": "250 kgf", "falls": 2, "lift": "6 m", "drum_diameter": "120 mm"}
HOIST |= {"rope": "6x19 FC", "duty": "M4"}


def doubted(design, name):
    result = result_of(design)
    found = any(each.startswith(f"{name}: holds for one size") for each in warnings(result))
    assert not (found and result.complete)
    return found


@pytest.mark.parametrize("size", ["auto", "5 mm"])
@pytest.mark.parametrize("rating", [{"breaking_load": "13 kN"}, {}])
def test_a_ropes_breaking_load(size, rating):
    design = {"motor": MOTOR | {"speed": "28 rpm"}, "hoist": HOIST | rating | {"rope_diameter": size}}
    assert doubted(design, "hoist.breaking_load") == (size == "auto" and bool(rating))


@pytest.mark.parametrize("size", ["auto", "0.75 kW"])
@pytest.mark.parametrize("rating", [{"allowable_output_load": "600 N"}, {}])
def test_a_motors_side_load(size, rating):
    design = {"motor": MOTOR | rating | {"power": size}, "load": {"type": "load", "from": "motor", "torque": "2 N*m"}}
    assert doubted(design, "motor.allowable_output_load") == (size == "auto" and bool(rating))
