"""Law 1 for what turns: a stated size, mass or body weighs on its shaft, and has inertia in its train."""

from math import pi, sqrt

import pytest

from elements.samples import samples
from pipeline.elements import element_type
from support import hidden, near, outcome_of, result_of, status, warnings

MOTOR = {"type": "motor", "power": "1.5 kW", "speed": "1200 rpm"}
OMEGA, G = 40 * pi, 9.80665
STEEL = {"tensile_strength": "600 MPa", "yield_strength": "350 MPa", "shear_modulus": "80 GPa"}
STEEL |= {"elastic_modulus": "200 GPa"}
OWN_BEARINGS = {"motor", "engine", "reducer"}
TURNING = [name for name in samples() if element_type(name).mounts and name not in {*OWN_BEARINGS, "flywheel"}]


def disc(mass, diameter=200):
    return {"shape": "disc", "mass": f"{mass} kg", "diameter": f"{diameter} mm"}


def shaft(diameter=40, **places):
    loads = {name.replace(".", "_"): {"element": name, "at": f"{at} mm"} for name, at in places.items()}
    sizes = {"diameter": f"{diameter} mm", "length": "300 mm", "supports": {"a": "100 mm", "b": "300 mm"}}
    return {"type": "shaft", "material": "steel", "loads": loads} | sizes


def run(**elements):
    return result_of(elements, load_basis="process", materials={"steel": STEEL})


def asks(result, name):
    return not result.complete and any(each.startswith(f"{name}:") for each in warnings(result))


def changed(name, **fields):
    sound = samples()[name]["sound"]
    if name == "brake":
        sound = {"motor": MOTOR, "part": sound["part"] | {"from": "motor"}}
    return sound | {"part": {key: value for key, value in sound["part"].items() if key != "rotor_mass"} | fields}


@pytest.mark.parametrize("name", TURNING)
def test_a_body_weighs_on_its_shaft(name):
    kind = element_type(name)
    side = next(iter(kind.mounts))
    wheel = "driver_inertia" in kind.fields()
    seat = f"part.{side}" if side else "part"
    elements = changed(name, **{"driver_inertia" if wheel else "inertia": disc(400)})
    if name == "flexible_coupling":
        elements["part"].pop("mass", None)
    result = run(**elements, s=shaft(**{seat: 200}))
    share = 0.5 if side and not wheel else 1
    assert hidden(result, f"s.{seat.replace('.', '_')}.weight") >= 0.999 * share * 400 * G
    if wheel:
        assert asks(run(**changed(name, inertia=disc(400)), s=shaft(**{seat: 200})), "part.inertia")


@pytest.mark.parametrize("name", [each for each in [*TURNING, "reducer"] if "motor" in changed(each)])
def test_a_body_has_inertia_in_its_train(name):
    light, heavy = (hidden(run(**changed(name, inertia=disc(mass))), "motor.total_inertia") for mass in (100, 300))
    assert heavy - light == pytest.approx(200 * 0.2**2 / 8)


@pytest.mark.parametrize("name", ["clutch", "flange_coupling", "sleeve_coupling", "flexible_coupling"])
def test_a_coupling_after_a_limit_is_tried_with_its_size(name):
    def jammed(**fields):
        part = samples()[name]["sound"]["part"] | {"torque_limit": "5 N*m"} | fields
        box = {"type": "reducer", "from": "part", "ratio": 40, "efficiency": "70 %", "rated_torque": "200 N*m"}
        work = {"type": "load", "from": "box", "torque": "50 N*m", "can_jam": True, "jam_stiffness": "1e6 N*m/rad"}
        return run(motor=MOTOR, part=part, box=box | {"peak_torque": "250 N*m"}, work=work)

    assert status(jammed(), "box.jam") == "pass"
    assert any(each.startswith("part.inertia:") and "box.jam" in each for each in warnings(jammed()))
    assert not asks(jammed(inertia="1e-7 kg*m2"), "part.inertia")


def jammed_rotor(diameter=40, **fields):
    rotor = {"type": "load", "from": "motor", "torque": "5 N*m", "can_jam": True, "jam_radius": "100 mm"}
    return run(motor=MOTOR, rotor=rotor | {"torque_limit": "20 N*m"} | fields, s=shaft(diameter, motor=0, rotor=200))


@pytest.mark.parametrize(("mass", "verdict"), [(1, "pass"), (20, "fail")])
def test_a_jam_stops_the_rotor_itself(mass, verdict):
    result = jammed_rotor(inertia=disc(mass), jam_stiffness="50000 N*m/rad")
    bending = 0.2**3 / (48 * 200e9 * pi * 0.04**4 / 64)
    energy = mass * 0.2**2 / 8 * OMEGA**2 / 2
    near(result, "rotor.rotor_shock", sqrt(2 * energy / (bending + 1e-9 + 0.1**2 / 50000)))
    assert status(result, "s.jam") == verdict


def test_what_the_rotors_own_shock_lacks_is_tried():
    assert asks(jammed_rotor(inertia=disc(20)), "rotor.jam_stiffness")
    assert not asks(jammed_rotor(inertia=disc(0.05)), "rotor.jam_stiffness")
    assert asks(jammed_rotor(rotor_mass="20 kg", jam_stiffness="50000 N*m/rad"), "rotor.inertia")
    assert not asks(jammed_rotor(rotor_mass="1 kg", jam_stiffness="50000 N*m/rad"), "rotor.inertia")


def test_a_jam_at_no_known_radius_has_no_shock_of_the_rotor():
    rotor = {"type": "load", "from": "motor", "torque": "5 N*m", "can_jam": True, "torque_limit": "20 N*m"}
    rotor |= {"inertia": disc(20), "jam_stiffness": "50000 N*m/rad"}
    assert asks(run(motor=MOTOR, rotor=rotor, s=shaft(motor=0, rotor=200)), "rotor.jam_radius")


def test_a_mill_weighs_with_its_hammers():
    mill = {"type": "mill", "from": "motor", "stock": "maize stover", "mass_rate": "20 kg/h", "diameter": "400 mm"}
    mill |= {"hammers": 24, "hammer_mass": "0.3 kg", "inertia": disc(5)}
    near(run(motor=MOTOR, mill=mill), "mill.rotor_mass", 12.2)
    assert asks(run(motor=MOTOR, mill=mill | {"rotor_mass": "8 kg"}), "mill.rotor_mass")
    assert not asks(run(motor=MOTOR, mill=mill | {"rotor_mass": "13 kg"}), "mill.rotor_mass")


@pytest.mark.parametrize(("count", "asked"), [(1, True), (2, False)])
def test_one_body_away_from_the_axis_is_tried_as_an_unbalance(count, asked):
    # 3 kg at 140 mm pulls with 6.6 kN, which bends a 25 mm shaft with 216 MPa.
    body = {"shape": "point", "mass": "3 kg", "radius": "140 mm", "count": count}
    rotor = {"type": "load", "from": "motor", "torque": "5 N*m", "inertia": body}
    assert asks(run(motor=MOTOR, rotor=rotor, s=shaft(25, motor=0, rotor=200)), "rotor.unbalance") == asked


@pytest.mark.parametrize(("weight", "asked"), [(1, True), (50, False)])
def test_a_body_in_a_shafts_inertia_needs_a_place(weight, asked):
    turning = shaft(motor=0, rotor=200) | {"inertia": disc(50)}
    turning["loads"]["disc"] = {"at": "150 mm", "weight": f"{weight} kgf"}
    rotor = {"type": "load", "from": "motor", "torque": "5 N*m"}
    assert asks(run(motor=MOTOR, rotor=rotor, s=turning), "s.inertia") == asked


@pytest.mark.parametrize("order", [1, -1])
def test_a_coupling_of_no_known_weight_hangs_on_no_reducer_in_either_order(order):
    elements = {
        "motor": {"type": "motor", "power": "0.55 kW", "speed": "1400 rpm"},
        "reducer": {"type": "reducer", "from": "motor", "ratio": 10, "efficiency": 0.8, "rated_torque": "40 N*m"},
        "joint": {"type": "sleeve_coupling", "from": "reducer", "shaft_diameter": "25 mm", "pin_diameter": "8 mm"},
    }
    elements["joint"]["material"] = "S45C"
    assert "reducer.overhung" not in outcome_of(result_of(dict([*elements.items()][::order]))).checks


def tried(result, name):
    return next((each for each in warnings(result) if each.startswith(f"{name}:")), "")


@pytest.mark.parametrize("size", [{"size": "NMRV050"}, {"rated_torque": "80 N*m"}])
def test_a_reducer_after_a_limit_is_tried_with_its_own_inertia(size):
    def jammed(peak, **fields):
        box = {"type": "reducer", "from": "motor", "ratio": 30, "torque_limit": "3 N*m", "peak_torque": f"{peak} N*m"}
        work = {"type": "load", "from": "box", "torque": "40 N*m", "can_jam": True, "jam_stiffness": "1e4 N*m/rad"}
        return run(motor=MOTOR, box=box | size | fields, work=work)

    # A worm of 30 by 125 mm and a wheel of 80 by 25 mm add a shock of 112 N·m to the limit's 90 N·m.
    inertia = 7850 * pi / 32 * (0.03**4 * 0.125 + 0.08**4 * 0.025 / 30**2)
    assert 90 + OMEGA * sqrt(1e4 * inertia) == pytest.approx(202, abs=1)
    assert "box.jam" in tried(jammed(195), "box.inertia")
    assert not asks(jammed(210), "box.inertia")
    assert not asks(jammed(195, inertia="2e-5 kg*m2"), "box.inertia")


def steel(diameter, length):
    return 7850 * pi * diameter**2 * length / 4


@pytest.mark.parametrize(
    ("name", "fields", "mass"),
    [
        ("flange_coupling", {}, steel(0.085 + 3 * 0.01, 2 * 0.012)),
        ("sleeve_coupling", {"outer_diameter": "60 mm"}, steel(0.06, 3 * 0.025)),
        ("clutch", {}, steel(0.15, 0.015)),
        ("flange_coupling", {"inertia": "0.01 kg*m2"}, steel(0.19172, 0.19172 / 20)),
    ],
)
def test_half_of_a_couplings_likely_weight_is_tried_on_its_shaft(name, fields, mass):
    def overhung(allowed, **seat):
        """The half hangs 100 mm beyond a span of 200 mm."""
        held = shaft(25, **{"part.driven": 0}) | {"self_weight": False, "allowable_deflection": f"{allowed} m"}
        held["loads"]["part_driven"] |= seat
        held["loads"]["out"] = {"at": "200 mm", "torque_out": "5 N*m"}
        return run(**changed(name, **fields), s=held)

    sag = mass * G / 2 * 0.1**2 * 0.3 / (3 * 200e9 * pi * 0.025**4 / 64)
    assert "s.deflection" in tried(overhung(0.95 * sag), "s.part_driven.weight")
    assert not tried(overhung(1.05 * sag), "s.part_driven.weight")
    assert not tried(overhung(0.95 * sag, weight="1 N"), "s.part_driven.weight")


def test_a_brakes_drum_is_tried_in_a_start():
    def started(time, **fields):
        motor = {"type": "motor", "torque": "10 N*m", "speed": "1200 rpm", "inertia": "0 kg*m2", "starting_ratio": 1}
        work = {"type": "load", "from": "motor", "torque": "5 N*m", "inertia": "0 kg*m2"}
        brake = changed("brake", **fields)["part"]
        return run(motor=motor | {"start_time": f"{time} s"}, part=brake, work=work)

    # A disc of 200 by 20 mm, and 5 N·m to spare.
    needed = steel(0.2, 0.02) * 0.2**2 / 8 * OMEGA / 5
    assert "motor.start" in tried(started(0.95 * needed), "part.inertia")
    assert not asks(started(1.05 * needed), "part.inertia")
    assert not asks(started(0.95 * needed, inertia="0.01 kg*m2"), "part.inertia")


@pytest.mark.parametrize("name", ["crank", "flange_coupling", "sleeve_coupling", "clutch", "brake"])
def test_a_part_of_no_known_weight_does_not_stop_the_trial_of_a_wheel(name):
    part = changed(name)["part"] | {"from": "chain"}
    part = {key: value for key, value in part.items() if key != "flange_thickness"}
    chain = {"type": "roller_chain", "from": "motor", "chain": 40, "driver_teeth": 20, "driven_teeth": 60}
    held = shaft(**{"chain.driven": 0, "part.driver" if name not in ("crank", "brake") else "part": 200})
    result = run(motor=MOTOR, chain=chain | {"center_distance": "500 mm"}, part=part, s=held)
    (weight,) = hidden(result, "s.chain_driven.possible_weights")
    assert weight == hidden(result, "chain.driven_disc_weight") > 0
