"""What a shaft's seats state agrees with the train: who drives them, their shares, and the weight that turns."""

from math import pi

import pytest

from support import hidden, near, result_of, status, warnings

MOTOR = {"type": "motor", "torque": "10 N*m", "speed": "1200 rpm", "inertia": "0.004 kg*m2"}
BOX = {"type": "reducer", "from": "motor", "ratio": 20, "efficiency": "80 %", "rated_torque": "200 N*m"}
WORK = {"type": "load", "from": "box", "torque": "100 N*m"}
BELT = {"type": "v_belt", "from": "motor", "section": "A", "belts": 2, "center_distance": "500 mm"}
BELT |= {"driver_diameter": "100 mm", "driven_diameter": "300 mm"}
JAMMED = {"type": "load", "from": "belt", "torque": "10 N*m", "can_jam": True, "jam_radius": "150 mm"}
JAMMED |= {"jam_stiffness": "500 N*m/rad"}
RIM = {"type": "flywheel", "outer_diameter": "300 mm", "width": "20 mm", "material": "S45C"}


def shaft(**loads):
    placed = {name: {"at": f"{40 + 80 * index} mm"} | load for index, (name, load) in enumerate(loads.items())}
    sizes = {"diameter": "40 mm", "length": "400 mm", "supports": {"a": "80 mm", "b": "390 mm"}}
    return {"type": "shaft", "material": "S45C", "loads": placed} | sizes


def on(element, **fields):
    return {"element": element} | fields


def run(**elements):
    return result_of({"motor": MOTOR} | elements, load_basis="process")


def says(result, words):
    return words in str(warnings(result))


STAGES = {
    "flexible_coupling": {"rated_torque": "30 N*m"},
    "spur_gears": {"module": "2 mm", "driver_teeth": 60, "driven_teeth": 60, "face_width": "12 mm", "material": "S45C"},
}


@pytest.mark.parametrize("kind", STAGES)
@pytest.mark.parametrize(("source", "verdict"), [("box", "fail"), ("stage", "pass")])
def test_a_load_names_the_stage_that_drives_its_shaft(kind, source, verdict):
    result = run(
        box=BOX,
        stage={"type": kind, "from": "box"} | STAGES[kind],
        work=WORK | {"from": source},
        feed=WORK | {"from": "stage", "torque": "5 N*m"},
        near=shaft(hub=on("box.driven"), out=on("stage.driver")),
        far=shaft(hub=on("stage.driven"), work=on("work"), feed=on("feed")),
    )
    assert status(result, "far.load_path") == verdict
    assert hidden(result, "far.lost_force") == pytest.approx(100 / 0.02 * (verdict == "fail"))


def test_a_coupling_that_is_not_placed_or_has_both_halves_on_the_shaft_is_not_bypassed():
    flange = {"type": "flange_coupling", "from": "box", "bolts": 4, "bolt_diameter": "10 mm", "bolt_circle": "120 mm"}
    parts = {"box": BOX, "c": flange, "work": WORK | {"from": "c"}}
    assert status(run(**parts, s=shaft(hub=on("box.driven"), work=on("work"))), "s.load_path") == "pass"
    halves = shaft(first=on("c.driver"), second=on("c.driven"), work=on("work"), fan=on("fan"))
    assert status(run(**parts, fan=WORK, s=halves), "s.load_path") == "pass"


@pytest.mark.parametrize(
    ("first", "second", "lost"),
    [
        ({"share": "25 %"}, {"share": "25 %"}, 50),
        ({"share": "25 %"}, {}, 0),
        ({"share": "25 %", "torque_share": "100 %"}, {"share": "25 %"}, 0),
    ],
)
def test_the_shares_of_a_torque_add_up(first, second, lost):
    result = run(box=BOX, work=WORK, s=shaft(hub=on("box.driven"), one=on("work", **first), two=on("work", **second)))
    assert hidden(result, "s.lost_force") == pytest.approx(lost / 0.02)
    assert status(result, "s.load_path") == ("fail" if lost else "pass")


def belted(pulley=None, belt=None, work=None, **loads):
    seats = shaft(pulley=on("belt.driven", direction="down", **pulley or {}), work=on("work"), **loads)
    key = {"type": "key", "seat": "s.work", "material": "S45C", "length": "25 mm"}
    motor, belt = MOTOR | {"breakdown_ratio": 3}, BELT | {"torque_limit": "8 N*m"} | (belt or {})
    return run(motor=motor, belt=belt, work=JAMMED | (work or {}), s=seats, key=key)


@pytest.mark.parametrize("belt", [{}, {"driven_inertia": "0.01 kg*m2"}, {"inertia": "0.002 kg*m2"}])
@pytest.mark.parametrize("mass", [3, 80])
def test_a_wheel_is_tried_as_a_disc_of_its_weight(belt, mass):
    result = belted({"weight": f"{mass} kgf"}, belt)
    assert hidden(result, "belt.weighed_driven_inertia") == pytest.approx(mass * 0.3**2 / 8)
    assert hidden(result, "belt.weighed_driver_inertia") == 0
    assert status(result, "key.jam") == "pass"
    assert says(result, "`weight` on its shaft") == (mass == 80)


@pytest.mark.parametrize("mass", [1, 60])
def test_a_bare_weight_is_tried_as_a_flat_disc(mass):
    result = belted(disc={"weight": f"{mass} kgf"})
    diameter = (8 * hidden(result, "s.disc.possible_inertia") / mass) ** 0.5
    assert 7850 * pi * diameter**2 / 4 * diameter / 20 == pytest.approx(mass)
    assert says(result, "a `weight` on it may have") == (mass == 60)


def started(work, weight, **others):
    motor = MOTOR | {"start_time": "0.4 s", "starting_ratio": 2}
    seats = shaft(pulley=on("belt.driven", direction="down"), work=on("work", weight=f"{weight} kgf"))
    work = {"type": "load", "from": "belt", "torque": "10 N*m", "inertia": "0.01 kg*m2"} | work
    return run(motor=motor, belt=BELT, work=work, s=seats, **others)


@pytest.mark.parametrize("work", [{}, {"rotor_mass": "2 kg"}])
@pytest.mark.parametrize("mass", [3, 120])
def test_a_rotor_has_at_least_the_inertia_of_the_weight_on_its_seat(work, mass):
    result = started(work, mass)
    assert hidden(result, "work.least_inertia") == pytest.approx(mass**2 / (2 * pi * 7850 * 0.4))
    assert says(result, "too small for its `rotor_mass` or `weight`") == (mass == 120)


@pytest.mark.parametrize(("work", "mass"), [({"rotor_mass": "4 kg"}, 60), ({"rotor_mass": "61 kg"}, 61), ({}, 60)])
def test_the_unbalance_follows_the_greater_mass(work, mass):
    result = started(work | {"balance_grade": "100 mm/s"}, 60)
    near(result, "work.unbalance_force", mass * 0.1 * 2 * pi * hidden(result, "work.input_speed"))


@pytest.mark.parametrize(("width", "doubted"), [(2, False), (80, True)])
def test_a_flywheel_has_at_least_the_inertia_of_its_rim(width, doubted):
    wheel = RIM | {"from": "belt", "width": f"{width} mm", "inertia": "0.005 kg*m2", "density": "7850 kg/m3"}
    result = started({"from": "wheel"}, 3, wheel=wheel)
    assert hidden(result, "wheel.least_inertia") == pytest.approx(7850 * pi * 0.3**4 * width / 1000 / 32)
    assert says(result, "too small for its size and mass") == doubted


DISCS = {"shape": "disc", "diameter": "400 mm", "mass": "30 kg"}


@pytest.mark.parametrize(
    ("work", "others"),
    [
        ({"inertia": DISCS | {"count": 2}}, 0.6),
        ({"inertia": "1.2 kg*m2", "rotor_mass": "60 kg"}, 0.6),
        ({"rotor_mass": "120 kg"}, 60 * 0.15**2 / 2),
        ({"inertia": "0.002 kg*m2", "rotor_mass": "1 kg"}, 0.001),
        ({"inertia": DISCS | {"mass": "60 kg"}}, 0),
    ],
)
def test_the_other_discs_of_a_rotor_drive_the_one_that_jams(work, others):
    result = belted(work=work, second=on("work"))
    assert hidden(result, "work.inertias_before")[0] - hidden(result, "work.inertia_before") == pytest.approx(others)
    assert says(result, "one jams while the others drive it") == (others > 0.1)


@pytest.mark.parametrize("source", ["box", "wheel"])
def test_a_flywheel_with_a_steady_load_is_complete(source):
    seats = shaft(hub=on("box.driven"), work=on("work"), wheel=on("wheel")) | {"diameter": "50 mm"}
    box = BOX | {"max_input_speed": "1500 rpm"}
    result = run(box=box, wheel=RIM | {"from": "box"}, work=WORK | {"from": source}, s=seats)
    near(result, "s.max_torque", 100)
    assert result.complete
    assert not warnings(result)


def test_a_flywheel_beside_a_knife_is_not():
    seats = shaft(hub=on("box.driven"), work=on("work"), wheel=on("wheel"))
    result = run(box=BOX, wheel=RIM | {"from": "box"}, work=WORK | {"radius": "100 mm"}, s=seats)
    assert not result.complete
    assert says(result, "does not even out")
