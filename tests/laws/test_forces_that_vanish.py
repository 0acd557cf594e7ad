"""Laws 1 and 4: a coupling, a typed shaft or a second hub must not make a force or a size vanish."""

import pytest

from support import result_of, status, warnings

MOTOR = {"type": "motor", "power": "1.5 kW", "speed": "1400 rpm"}
UNRATED = {"type": "reducer", "from": "motor", "ratio": 30, "efficiency": "75 %", "rated_torque": "300 N*m"}
NMRV = {"type": "reducer", "from": "motor", "ratio": 30, "size": "NMRV130"}  # its output shaft is 45 mm
FLEXIBLE = {"type": "flexible_coupling", "rated_torque": "300 N*m", "max_speed": "5000 rpm"}
SLEEVE = {"type": "sleeve_coupling", "material": "S45C", "shaft_diameter": "40 mm", "outer_diameter": "70 mm"}
SLEEVE |= {"pin_diameter": "12 mm"}
CHAIN = {"type": "roller_chain", "chain": 80, "driver_teeth": 13, "driven_teeth": 26, "center_distance": "600 mm"}
WORK = {"type": "load", "torque": "150 N*m"}


def shaft(*loads, **fields):
    fields |= {"type": "shaft", "material": "S45C", "diameter": "40 mm", "length": "500 mm"}
    placed = {f"seat{index}": {"at": f"{40 + 150 * index} mm"} | load for index, load in enumerate(loads)}
    return fields | {"supports": {"a": "90 mm", "b": "480 mm"}, "loads": placed}


def says(result, words):
    return not result.complete and any(words in each for each in warnings(result))


@pytest.mark.parametrize("coupling", [FLEXIBLE, SLEEVE])
def test_a_sprocket_behind_a_coupling_needs_a_shaft(coupling):
    train = {"motor": MOTOR, "reducer": UNRATED, "joint": coupling | {"from": "reducer"}}
    train |= {"chain": CHAIN | {"from": "joint"}, "work": WORK | {"from": "chain"}}
    last = {"last": shaft({"element": "chain.driven"}, {"element": "work"})}
    first = {"first": shaft({"element": "joint.driven"}, {"element": "chain.driver"})}
    assert says(result_of(train | last), "nothing carries")
    assert not says(result_of(train | last | first), "nothing carries")
    assert not says(result_of(train), "nothing carries")


@pytest.mark.parametrize(
    ("load", "speed", "doubted"),
    [
        ({"weight": "11 kgf"}, "=chain.output_speed", True),
        ({"force": "50 N"}, "=chain.output_speed", True),
        ({"force": "4400 N"}, "=chain.output_speed", False),  # the motor gives 230 N*m at a radius of 53 mm
        ({"weight": "11 kgf"}, "300 rpm", False),
    ],
)
def test_a_typed_shaft_gets_the_force_of_what_turns_at_its_speed(load, speed, doubted):
    train = {"motor": MOTOR, "reducer": NMRV, "chain": CHAIN | {"from": "reducer"}, "work": WORK | {"from": "chain"}}
    result = result_of(train | {"shaft": shaft(load, torque="150 N*m", speed=speed)})
    assert says(result, "turns at this shaft's speed") is doubted


def typed(work, loads, **fields):
    """The reducer turns at 1400 / 30 = 46.67 rpm."""
    train = {"motor": MOTOR, "reducer": NMRV, "work": work | {"from": "reducer"}}
    return result_of(train | {"shaft": shaft(*loads) | fields}, load_basis="process")


LIGHT = [{"weight": "2 kgf"}]


# S45C allows 58 / (6 × 2) = 4.83 kgf/mm² = 47.4 MPa, and 150 N*m gives 49 MPa at 25 mm and 12 MPa at 40 mm.
@pytest.mark.parametrize(
    ("fields", "doubted"),
    [
        ({"speed": "=reducer.output_speed"}, True),
        ({"speed": "45 rpm", "torque": "20 N*m"}, True),
        ({"torque": "60 N*m"}, True),
        ({"speed": "45 rpm", "diameter": "40 mm"}, False),
        ({"speed": "45 rpm", "torque": "0 N*m"}, False),
        ({"speed": "300 rpm", "torque": "20 N*m"}, False),
        ({}, True),
        ({"torque": "0 N*m"}, False),
    ],
)
def test_a_typed_shaft_is_tried_with_the_torque_of_its_train(fields, doubted):
    result = typed(WORK, LIGHT, **{"diameter": "25 mm"} | fields)
    assert status(result, "shaft.strength") == "pass"
    assert says(result, "is less than the train may give") is doubted


@pytest.mark.parametrize(("torque", "doubted"), [("100 N*m", False), ("90 N*m", True)])
def test_a_typed_torque_that_is_enough_for_the_load_stands_on_the_motor_basis(torque, doubted):
    work = {"type": "load", "from": "reducer", "torque": "100 N*m"}
    thin = shaft(*LIGHT) | {"diameter": "25 mm", "speed": "46.7 rpm", "torque": torque}
    result = result_of({"motor": MOTOR, "reducer": UNRATED, "work": work, "shaft": thin})
    assert says(result, "is less than the train may give") is doubted


@pytest.mark.parametrize("speed", [{}, {"speed": "45 rpm"}])
@pytest.mark.parametrize(
    ("work", "load", "doubted"),
    [
        ({"rotor_mass": "150 kg"}, {"weight": "20 kgf"}, True),
        ({"rotor_mass": "150 kg"}, {"weight": "150 kgf"}, False),
        ({"rotor_mass": "150 kg"}, {"force": "1470 N"}, False),
        ({"shaft_load": "3 kN"}, {"force": "900 N"}, True),
        ({"shaft_load": "3 kN"}, {"force": "3 kN"}, False),
    ],
)
def test_a_typed_shaft_gets_the_weight_and_force_of_its_load_with_no_exact_speed(work, load, doubted, speed):
    result = typed(WORK | work, [load], torque="150 N*m", **speed)
    assert says(result, "turns at this shaft's speed") is doubted


@pytest.mark.parametrize(("thrust", "doubted"), [("0 N", True), ("1 kN", False)])
def test_a_typed_shaft_gets_the_thrust_of_its_load(thrust, doubted):
    screw = {"type": "power_screw", "from": "motor", "thread": "Tr30x6"}
    train = {"motor": MOTOR, "screw": screw, "work": {"type": "load", "from": "screw", "force": "1 kN"}}
    result = result_of(train | {"shaft": shaft({"weight": "2 kgf", "axial_force": thrust}, speed="1400 rpm")})
    assert says(result, "turns at this shaft's speed") is doubted


def coupled(**fields):
    joint = FLEXIBLE | {"from": "reducer", "driven_bore": "30 mm"} | fields
    return result_of({"motor": MOTOR, "reducer": NMRV, "joint": joint, "work": WORK | {"from": "joint"}})


def test_a_flexible_coupling_fits_its_reducer():
    assert status(coupled(max_bore="40 mm"), "joint.max_bore") == "fail"
    assert status(coupled(max_bore="45 mm"), "joint.max_bore") == "pass"
    assert says(coupled(driver_bore="19 mm"), "output shaft")
    assert not says(coupled(driver_bore="45 mm"), "output shaft")


HOIST = {"type": "hoist", "from": "reducer", "load": "250 kgf", "lift": "6 m", "drum_diameter": "120 mm"}
HOIST |= {"drum_length": "200 mm", "rope": "6x19 FC", "rope_diameter": "5 mm", "duty": "M4"}


@pytest.mark.parametrize(("second", "doubted"), [("right", True), ("left", False)])
def test_the_hubs_of_one_drum_are_pulled_one_way(second, doubted):
    hubs = [{"element": "drum", "direction": way} for way in ("left", second)]
    drum = {"drum": HOIST, "shaft": shaft({"element": "reducer.driven"}, *hubs)}
    assert says(result_of({"motor": MOTOR, "reducer": UNRATED} | drum), "every seat") is doubted


@pytest.mark.parametrize(("limit", "expected"), [(None, "skipped"), ("1 kN", "fail"), ("9 kN", "pass")])
def test_a_rope_drum_on_a_reducer_needs_its_overhung_limit(limit, expected):
    reducer = UNRATED | ({"allowable_output_load": limit} if limit else {})
    assert status(result_of({"motor": MOTOR, "reducer": reducer, "drum": HOIST}), "reducer.overhung") == expected


def test_a_rope_without_a_direction_is_an_assumption():
    drum = {"drum": HOIST, "shaft": shaft({"element": "reducer.driven"}, {"element": "drum"})}
    assumed = result_of({"motor": MOTOR, "reducer": UNRATED} | drum).to_dict()["assumptions"]
    assert "shaft.seat1.direction" in str(assumed)


@pytest.mark.parametrize(
    ("fields", "doubted"), [({"legs": 4, "share": "25 %"}, True), ({"legs": 4}, False), ({"share": "25 %"}, False)]
)
def test_a_load_is_not_divided_twice_among_legs(fields, doubted):
    post = {"type": "column", "section": "round 40", "length": "650 mm", "element": "jack", "material": "St37"}
    press = {"jack": {"type": "cylinder", "rated_force": "10 tf"}, "post": post | fields}
    press["work"] = {"type": "load", "from": "jack", "force": "8 tf"}
    assert says(result_of(press), "divided again") is doubted
