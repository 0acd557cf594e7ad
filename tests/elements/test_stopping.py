"""The torque that starts or stops an inertia passes through every part on the way, by Newton's second law."""

from math import hypot, pi, radians, sqrt, tan

import pytest

from support import hidden, near, outcome_of, refusal, result_of, status, warnings

STEEL = {"tensile_strength": "600 MPa", "yield_strength": "350 MPa", "shear_modulus": "80 GPa"}
STEEL |= {"elastic_modulus": "206 GPa"}
MOTOR = {"type": "motor", "torque": "10 N*m", "speed": "600 rpm", "inertia": "0.1 kg*m2"}
DISC = {"type": "load", "from": "motor", "torque": "0.001 N*m", "inertia": "0.3 kg*m2", "rotor_mass": "5 kg"}
UNKNOWN = {key: value for key, value in DISC.items() if key != "inertia"}
BRAKE = {"type": "brake", "from": "motor", "kind": "bought", "torque": "10 N*m", "rated_torque": "100 N*m"}
KNIFE = {"type": "load", "from": "motor", "torque": "5 N*m", "can_jam": True, "jam_radius": "1 m"}
GEARS = {"type": "spur_gears", "from": "motor", "module": "2 mm", "face_width": "20 mm", "material": "steel"}
GEARS |= {"driver_teeth": 20, "driven_teeth": 40, "efficiency": 1, "driver_form_factor": 0.32, "inertia": "0 kg*m2"}
CLUTCH = {"type": "clutch", "from": "motor", "outer_diameter": "120 mm", "inner_diameter": "80 mm", "friction": 0.3}
OMEGA = 20 * pi


def machine(**elements):
    return result_of({"motor": MOTOR} | elements, load_basis="process", materials={"steel": STEEL})


def shaft(*seated, stub=40):
    """The last of the parts sits on a stub."""
    loads = {name.split(".")[0]: {"element": name, "at": f"{100 * index} mm"} for index, name in enumerate(seated)}
    length = 100 * len(seated) - 130
    segments = [{"diameter": "40 mm", "length": f"{length} mm"}, {"diameter": f"{stub} mm", "length": "60 mm"}]
    supports = {"a": "30 mm", "b": f"{length - 10} mm"}
    return {"type": "shaft", "material": "steel", "segments": segments, "supports": supports, "loads": loads}


def key(seat, length):
    return {
        "type": "key",
        "seat": f"shaft.{seat}",
        "material": "steel",
        "length": f"{length} mm",
        "keyway_depth": "2 mm",
    }


def asked(result):
    return [each.split(":")[0] for each in warnings(result) if "a heavy rotor" in each]


@pytest.mark.parametrize(("stub", "verdict"), [(35, "pass"), (15, "fail")])
def test_a_brake_twists_the_stub_and_the_key_of_the_rotor_that_it_stops(stub, verdict):
    result = machine(brake=BRAKE, disc=DISC, shaft=shaft("motor", "brake", "disc", stub=stub), key=key("disc", 30))
    near(result, "shaft.disc.torque", 100 * 0.3 / 0.4)
    near(result, "key.pressure", 75000 / (stub / 2) / (2 * min(30, 1.5 * stub)))
    assert status(result, "shaft.strength") == status(result, "key.pressure") == verdict


def test_a_brake_that_is_on_no_shaft_reaches_the_rotor_too():
    near(machine(brake=BRAKE, disc=DISC, shaft=shaft("motor", "disc")), "shaft.max_torque", 100)


def test_the_wheels_of_a_vehicle_share_the_brake():
    cart = {"type": "vehicle", "from": "motor", "mass": "90 kg", "wheel_diameter": "200 mm", "rolling_resistance": 0.01}
    axle = shaft("cart", "motor", "brake", "cart")
    axle["loads"]["left"] = {"element": "cart", "at": "0 mm"}
    near(machine(brake=BRAKE, cart=cart, shaft=axle), "shaft.left.torque", 100 * 0.9 / 2)


@pytest.mark.parametrize(("torque", "verdict"), [(100, "pass"), (150, "fail")])
def test_teeth_between_a_brake_and_a_rotor(torque, verdict):
    disc = DISC | {"from": "gears", "inertia": "1.2 kg*m2"}
    result = machine(brake=BRAKE | {"rated_torque": f"{torque} N*m"}, gears=GEARS, disc=disc)
    near(result, "gears.stop_stress", 0.75 * torque / 0.02 / (20 * 2 * 0.32))
    assert status(result, "gears.stop") == verdict


@pytest.mark.parametrize(("peak", "verdict"), [(90, "pass"), (70, "fail")])
def test_a_brake_after_a_reducer_stops_the_motor_through_it(peak, verdict):
    box = {"type": "reducer", "from": "motor", "ratio": 4, "efficiency": 1, "rated_torque": "50 N*m"}
    disc = DISC | {"from": "box", "inertia": "0.4 kg*m2"}
    result = machine(box=box | {"peak_torque": f"{peak} N*m"}, brake=BRAKE | {"from": "box"}, disc=disc)
    near(result, "box.output_stop_torque", 100 * 1.6 / 2)
    assert status(result, "box.stop") == verdict


@pytest.mark.parametrize(("torque", "verdict"), [(100, "pass"), (2000, "fail")])
def test_a_rope_stops_a_load_that_is_going_down(torque, verdict):
    hoist = {"type": "hoist", "from": "motor", "load": "981 N", "drum_diameter": "100 mm", "rope": "6x19 FC"}
    result = machine(brake=BRAKE | {"rated_torque": f"{torque} N*m"}, hoist=hoist | {"rope_diameter": "5 mm"})
    deceleration = (torque - 981 * 0.05) / (0.1 + 100 * 0.05**2) * 0.05
    near(result, "hoist.stop_pull", 981 + 100 * deceleration)
    assert status(result, "hoist.stop") == verdict


def test_an_open_clutch_leaves_the_whole_brake_to_the_rotor():
    after = {"from": "clutch"}
    near(
        machine(clutch=CLUTCH | {"axial_force": "800 N"}, brake=BRAKE | after, disc=DISC | after),
        "disc.stop_torque",
        100,
    )


def test_a_limit_caps_a_stop():
    near(machine(brake=BRAKE, disc=DISC | {"torque_limit": "20 N*m"}), "disc.stop_torque", 20)


def test_a_flywheel_is_stopped_through_its_own_stub():
    wheel = {"type": "flywheel", "from": "motor", "inertia": "0.6 kg*m2", "mass": "1 kg"}
    parts = {"wheel": wheel, "brake": BRAKE | {"from": "wheel"}, "disc": DISC | {"from": "wheel"}}
    result = machine(**parts, shaft=shaft("motor", "brake", "disc", "wheel", stub=15))
    assert abs(outcome_of(result).values["shaft.span_torques"][-2]) == pytest.approx(60, rel=1e-3)
    assert status(result, "shaft.strength") == "fail"


def test_a_backstop_stops_nothing():
    backstop = BRAKE | {"kind": "ratchet"}
    near(
        machine(brake=backstop, disc=DISC | {"torque": "2 N*m"}, shaft=shaft("motor", "brake", "disc")),
        "shaft.disc.torque",
        2,
    )
    timed = {name: value for name, value in backstop.items() if name != "torque"} | {"stop_time": "1 s"}
    assert "cannot stop" in refusal({"motor": MOTOR, "brake": timed})[0]


@pytest.mark.parametrize(("size", "missed"), [({}, True), ({"radius": "300 mm"}, True), ({"radius": "30 mm"}, False)])
def test_an_unstated_inertia_is_asked_for_only_where_a_stop_could_break_a_part(size, missed):
    result = machine(brake=BRAKE, disc=UNKNOWN | size, shaft=shaft("motor", "brake", "disc", stub=15))
    assert asked(result) == ["disc.inertia"] * missed


def jammed(stiffness=1000, **elements):
    knife = KNIFE | {"jam_stiffness": f"{stiffness} N*m/rad", "torque_limit": "200 N*m"} | elements.pop("knife", {})
    return machine(motor=MOTOR | {"breakdown_ratio": 2}, knife=knife, **elements)


@pytest.mark.parametrize(("stub", "verdict"), [(25, "pass"), (14, "fail")])
def test_a_jam_twists_the_stub_and_the_key_of_a_second_rotor(stub, verdict):
    result = jammed(disc=DISC, shaft=shaft("motor", "knife", "disc", stub=stub), key=key("disc", 20))
    near(result, "key.jam_stress", 0.75 * 200000 / (stub / 2) / (2 * 20))
    assert status(result, "shaft.jam") == status(result, "key.jam") == verdict


@pytest.mark.parametrize(("stiffness", "verdict"), [(5, "pass"), (20, "fail")])
def test_teeth_on_another_branch_carry_its_share_of_the_shock(stiffness, verdict):
    result = jammed(stiffness, gears=GEARS, disc=DISC | {"from": "gears", "inertia": "1.2 kg*m2"})
    near(result, "gears.jam_stress", 0.75 * OMEGA * sqrt(stiffness * 0.4) / 0.02 / (20 * 2 * 0.32))
    assert status(result, "gears.jam") == verdict


def test_a_limit_protects_its_branch_from_a_jam_in_another():
    clutch = CLUTCH | {"axial_force": "800 N"}
    near(jammed(clutch=clutch, disc=DISC | {"from": "clutch"}), "disc.jam_torque", 12)


def test_each_of_two_loads_is_stopped_by_the_jam_of_the_other():
    soft = DISC | {"can_jam": True, "jam_stiffness": "10 N*m/rad"}
    knife = {"inertia": "0.1 kg*m2"}
    result = jammed(disc=soft, knife=knife)
    near(result, "disc.jam_torque", 0.75 * 200)
    assert outcome_of(result).values["knife.side_jam_torque"] == pytest.approx(OMEGA * sqrt(10 * 0.2) / 2)


@pytest.mark.parametrize(("radius", "missed"), [("300 mm", True), ("30 mm", False)])
def test_an_unstated_inertia_is_asked_for_only_where_a_jam_could_break_a_part(radius, missed):
    result = jammed(disc=UNKNOWN | {"radius": radius}, shaft=shaft("motor", "knife", "disc", stub=14))
    assert asked(result) == ["disc.inertia"] * missed


@pytest.mark.parametrize(("ratio", "verdict"), [(5, "pass"), (15, "fail")])
def test_teeth_start_their_own_driven_wheel(ratio, verdict):
    gears = {name: value for name, value in GEARS.items() if name != "inertia"}
    gears |= {"driver_inertia": "0 kg*m2", "driven_inertia": "1.2 kg*m2"}
    disc = DISC | {"from": "gears", "torque": "0.01 N*m", "inertia": "0 kg*m2"}
    result = machine(motor=MOTOR | {"start_time": "9 s", "starting_ratio": ratio}, gears=gears, disc=disc)
    near(result, "gears.start_stress", 0.75 * 10 * ratio / 0.02 / (20 * 2 * 0.32))
    assert status(result, "gears.start") == verdict


@pytest.mark.parametrize(("force", "verdict"), [(8000, "pass"), (16000, "fail")])
def test_a_clutch_that_is_engaged_at_speed_passes_all_that_it_can(force, verdict):
    clutch, disc = CLUTCH | {"from": "gears", "axial_force": f"{force} N"}, DISC | {"from": "clutch", "torque": "1 N*m"}
    result = machine(motor=MOTOR | {"start_time": "9 s"}, gears=GEARS, clutch=clutch, disc=disc)
    for name in ("disc.start_torque", "gears.output_start_torque"):
        near(result, name, 0.3 * force * 0.05)
    assert status(result, "gears.start") == verdict


def test_a_flywheel_beside_its_load_says_where_it_belongs():
    wheel = {"type": "flywheel", "from": "motor", "inertia": "0.6 kg*m2", "mass": "1 kg"}
    result = machine(wheel=wheel, disc=DISC | {"radius": "100 mm"}, shaft=shaft("motor", "wheel", "disc"))
    said = " ".join(warnings(result))
    assert ("name the flywheel there" in said, "drives nothing" in said, result.complete) == (True, False, False)


def test_teeth_that_carry_no_torque_at_work_ask_for_some():
    result = machine(brake=BRAKE, gears=GEARS, disc=DISC | {"from": "gears", "torque": "0 N*m"})
    assert (status(result, "gears.stop"), result.complete) == ("skipped", False)


@pytest.mark.parametrize(("rated", "missed"), [(100, False), (3000, True)])
def test_an_engines_rotor_is_tried_in_a_stop(rated, missed):
    engine = {"type": "engine", "power": "1 kW", "speed": "600 rpm"}
    after = {"from": "gears"}
    result = machine(
        motor=engine, gears=GEARS, brake=BRAKE | after | {"rated_torque": f"{rated} N*m"}, disc=DISC | after
    )
    assert asked(result) == ["motor.inertia"] * missed


def test_a_size_that_cannot_help_is_not_blamed_for_a_strong_brake():
    chain = {"type": "roller_chain", "from": "motor", "chain": 40, "driver_teeth": 17, "center_distance": "500 mm"}
    chain |= {"driven_teeth": "auto", "output_speed": "300 rpm"}
    brake, disc = BRAKE | {"from": "chain", "rated_torque": "900 N*m"}, DISC | {"from": "chain", "torque": "9 N*m"}
    result = machine(chain=chain, brake=brake, disc=disc, shaft=shaft("chain.driven", "brake", "disc"))
    assert status(result, "shaft.strength") == "fail"
    assert outcome_of(result).sizings["chain.driven_teeth"].stopped_by == ()


@pytest.mark.parametrize(("diameter", "missed"), [("400 mm", True), ("60 mm", False)])
def test_a_rotor_of_unknown_mass_is_tried_as_solid_steel(diameter, missed):
    disc = {"type": "load", "from": "motor", "torque": "1 N*m", "diameter": diameter}
    result = machine(brake=BRAKE, disc=disc, shaft=shaft("motor", "brake", "disc", stub=15))
    assert asked(result) == ["disc.inertia"] * missed


def geared(diameter, rotation, *, brake_on="motor", gears=GEARS, inertia=1.2):
    """A gear of 40 mm radius and a weight of 2 kN sit in the middle of 400 mm. Its mate is on the left."""
    loads = {"gear": {"element": "gears.driven", "direction": "left"}, "disc": {"element": "disc", "weight": "2 kN"}}
    output = {"type": "shaft", "material": "steel", "diameter": f"{diameter} mm", "length": "400 mm"}
    output |= {"rotation": rotation, "supports": {"a": "0 mm", "b": "400 mm"}}
    output |= {"loads": {name: load | {"at": "200 mm"} for name, load in loads.items()}}
    disc = DISC | {"from": "gears", "torque": "0.01 N*m", "inertia": f"{inertia} kg*m2"}
    return machine(brake=BRAKE | {"from": brake_on}, gears=gears, disc=disc, shaft=output)


def moment(torque, sense):
    """With the tangential force down, or for a negative sense up."""
    force = torque / 0.04
    return hypot(2000 + sense * force, force * tan(radians(20))) * 0.4 / 4


@pytest.mark.parametrize(("diameter", "verdict"), [(28, "pass"), (24, "fail")])
def test_a_stop_turns_round_a_tooth_force_that_lifts_its_shaft_at_work(diameter, verdict):
    result = geared(diameter, "clockwise")
    assert hidden(result, "shaft.stop_moment") == pytest.approx(moment(150, 1), rel=1e-3)
    assert status(result, "shaft.stop") == verdict


def test_teeth_that_go_on_driving_a_brake_keep_their_direction():
    # The teeth lift the shaft with 625 N, so the weight at rest is the worst. Reversed, they would add to it.
    result = geared(28, "clockwise", brake_on="gears")
    assert hidden(result, "shaft.stop_moment") == pytest.approx(moment(0, 1))


def test_the_force_that_stops_a_heavy_gear_bends_its_shaft():
    heavy = {name: value for name, value in GEARS.items() if name != "inertia"}
    heavy |= {"driver_inertia": "0 kg*m2", "driven_inertia": "1.2 kg*m2"}
    result = geared(28, "clockwise", gears=heavy, inertia=0)
    assert hidden(result, "shaft.stop_moment") == pytest.approx(moment(150, 1), rel=1e-3)
