"""A knife of 1200 N·m at the peak and 18/π N·m in the mean, at 1200 rpm. Each inertia gives its share."""

from math import pi

import pytest

import pipeline
from support import hidden, near, result_of, status, text_of, warnings

PEAK, MEAN = 1200, 18 / pi
KNIFE = {"type": "rotary_cutter", "radius": "100 mm", "knives": 3, "cut_length": "200 mm", "thickness": "2 mm"}
KNIFE |= {"shear_strength": "30 MPa", "penetration": 0.5, "inertia": "0.36 kg*m2"}
MOTOR = {"type": "motor", "power": "3 kW", "speed": "2400 rpm", "inertia": "0.01 kg*m2"}
REDUCER = {"type": "reducer", "from": "motor", "ratio": 2, "efficiency": 1}
# The motor is 0.04 of 0.4 kg·m² at the knife.
SHARED = MEAN + (PEAK - MEAN) / 10


def chopper(rating, source=MOTOR, basis="process", **fields):
    drive = REDUCER | {"rated_torque": f"{rating} N*m"} | fields
    elements = {"motor": source, "drive": drive, "knife": KNIFE | {"from": "drive"}}
    return result_of(elements, load_basis=basis, service_factor=1.5)


def doubted(result, check):
    return any("each cut or stroke" in each and check in each for each in warnings(result))


@pytest.mark.parametrize("basis", ["process", "motor"])
@pytest.mark.parametrize("margin", [0.99, 1.01])
def test_a_stage_carries_the_share_of_the_inertia_behind_it(basis, margin):
    result = chopper(margin * 1.5 * SHARED, basis=basis)
    assert doubted(result, "drive.torque") is (margin < 1)
    near(result, "motor.required_power", 720)


@pytest.mark.parametrize(("margin", "expected"), [(0.99, "fail"), (1.02, "pass")])
def test_the_factor_that_is_asked_for_settles_it(margin, expected):
    result = chopper(margin * 1.5 * SHARED, service_factor=1.01 * 1.5 * SHARED / MEAN)
    assert status(result, "drive.torque") == expected
    assert not doubted(result, "drive.torque")


@pytest.mark.parametrize("margin", [0.99, 1.01])
def test_an_engine_of_unknown_inertia_may_give_the_whole_peak(margin):
    engine = {"type": "engine", "power": "3 kW", "speed": "2400 rpm"}
    assert doubted(chopper(margin * 1.5 * PEAK, engine), "drive.torque") is (margin < 1)


@pytest.mark.parametrize("margin", [0.99, 1.01])
def test_a_heavy_branch_gives_its_share_back(margin):
    elements = {
        "motor": MOTOR | {"speed": "1200 rpm", "inertia": "0.04 kg*m2"},
        "knife": KNIFE | {"from": "motor"},
        "drive": REDUCER | {"rated_torque": f"{margin * (PEAK - MEAN - 2)} N*m"},
        "drum": {"type": "load", "from": "drive", "torque": "2 N*m", "inertia": "1.6 kg*m2"},
    }
    assert doubted(result_of(elements, load_basis="process", service_factor=1), "drive.torque") is (margin < 1)


def on_a_shaft(elements, loads, seat, length):
    shaft = {"type": "shaft", "material": "S45C", "diameter": "60 mm", "length": "400 mm"}
    shaft |= {"supports": {"a": "100 mm", "b": "300 mm"}}
    shaft["loads"] = loads | {"knife": {"element": "knife", "at": "200 mm", "direction": "up"}}
    key = {"type": "key", "seat": f"shaft.{seat}", "material": "S45C", "length": f"{length} mm"}
    return result_of(elements | {"shaft": shaft, "key": key}, load_basis="process", service_factor=1)


@pytest.mark.parametrize(("length", "expected"), [(20, "fail"), (90, "pass")])
def test_a_flywheels_hub_gives_its_share_to_a_rotor_that_could_carry_its_cut(length, expected):
    wheel = {"type": "flywheel", "from": "drive", "inertia": "0.32 kg*m2", "mass": "20 kg"}
    elements = {"motor": MOTOR, "drive": REDUCER, "wheel": wheel, "knife": KNIFE | {"from": "wheel"}}
    loads = {"hub": {"element": "drive.driven", "at": "50 mm"}, "wheel": {"element": "wheel", "at": "350 mm"}}
    result = on_a_shaft(elements, loads, "wheel", length)
    near(result, "key.torque", (PEAK + MEAN) / 2)
    assert status(result, "key.pressure") == expected


@pytest.mark.parametrize("length", [20, 90])
def test_a_pulleys_hub_carries_its_own_share_and_the_belt_does_not(length):
    belt = {"type": "v_belt", "from": "motor", "section": "A", "belts": 1, "center_distance": "500 mm"}
    belt |= {"driver_diameter": "100 mm", "driven_diameter": "200 mm"}
    belt |= {"driver_inertia": "0 kg*m2", "driven_inertia": "0.32 kg*m2"}
    wheel = {"type": "flywheel", "from": "belt", "inertia": "0.36 kg*m2", "mass": "20 kg"}
    elements = {"motor": MOTOR, "belt": belt, "wheel": wheel, "knife": KNIFE | {"from": "wheel"}}
    loads = {"pulley": {"element": "belt.driven", "at": "50 mm", "direction": "down", "weight": "20 kgf"}}
    loads["wheel"] = {"element": "wheel", "at": "350 mm"}
    result = on_a_shaft(elements, loads, "pulley", length)
    assert hidden(result, "belt.output_surge_torques")[0] == pytest.approx(MEAN + (PEAK - MEAN) / 3)
    assert doubted(result, "key.pressure") is (length == 20)
    assert not doubted(result, "belt.capacity")


@pytest.mark.parametrize("complete", [False, True])
def test_auto_allows_for_the_surge_where_the_design_must_be_complete(complete):
    gears = {"type": "spur_gears", "from": "motor", "module": "3 mm", "driver_teeth": 30, "driven_teeth": 30}
    gears |= {"material": "S45C", "inertia": "0 kg*m2", "efficiency": 1, "face_width": "auto"}
    drive = REDUCER | {"from": "gears", "rated_torque": "500 N*m", "max_input_speed": "3000 rpm"}
    elements = {"motor": MOTOR, "gears": gears, "drive": drive, "knife": KNIFE | {"from": "drive"}}
    sized = pipeline.loads(text_of(elements, load_basis="process", service_factor=1.5)).evaluate(complete=complete)
    assert (sized.status, sized.complete, doubted(sized, "gears.")) == ("pass", complete, not complete)
