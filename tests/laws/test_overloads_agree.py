"""What a file states about a start, a stop or a jam cannot hide a failure by contradicting the rest of it."""

from math import pi

import pytest

from support import near, refusal, result_of, status, warnings

G = 9.80665
MOTOR = {"type": "motor", "torque": "10 N*m", "speed": "600 rpm", "inertia": "0 kg*m2"}
OMEGA = 20 * pi
COUPLING = {"type": "flexible_coupling", "from": "motor", "rated_torque": "20 N*m", "max_speed": "3000 rpm"}
LOAD = {"type": "load", "from": "motor", "torque": "1 N*m"}
JAM = {"can_jam": True, "jam_stiffness": "100 N*m/rad"}
CLUTCH = {"type": "clutch", "from": "motor", "outer_diameter": "150 mm", "inner_diameter": "100 mm", "surfaces": 2}
CLUTCH |= {"axial_force": "2000 N", "lining": "woven"}  # It slips at 2 · 0.3 · 2000 N · 62.5 mm = 75 N·m.
KART = {"type": "vehicle", "from": "motor", "mass": "100 kg", "wheel_diameter": "200 mm", "rolling_resistance": 0.02}
KART |= {"axle_share": "50 %", "inertia": "0 kg*m2", "drag_area": "0 m2"}
ROAD_SPEED = 2 * pi


def machine(motor=None, **elements):
    return result_of({"motor": MOTOR | (motor or {})} | elements, load_basis="process")


def doubts(result, words):
    found = any(words in each for each in warnings(result))
    assert not (found and result.complete)
    return found


def shaft(diameter, *seated):
    loads = {f"seat{index}": {"element": each, "at": f"{200 - 150 * index} mm"} for index, each in enumerate(seated)}
    sizes = {"diameter": f"{diameter} mm", "length": "400 mm", "supports": {"a": "100 mm", "b": "300 mm"}}
    return {"type": "shaft", "material": "S45C", "loads": loads} | sizes


@pytest.mark.parametrize(
    ("kind", "lift", "expected"), [("backstop", -3, "fail"), ("backstop", 3, "pass"), ("bought", -3, "pass")]
)
def test_a_backstop_holds_only_uphill(kind, lift, expected):
    belt = {"type": "belt_conveyor", "from": "motor", "drum_diameter": "200 mm", "length": "10 m", "lift": f"{lift} m"}
    belt |= {"load_mass": "150 kg", "belt_mass": "3 kg/m", "idler_mass": "5 kg/m"}
    brake = {"type": "brake", "from": "motor", "kind": kind, "rated_torque": "150 N*m"}
    result = machine(belt=belt, brake=brake)
    assert status(result, "belt.holding") == expected
    near(result, "belt.holding_torque", 150 / 1.5 if expected == "pass" else 0)


def test_a_brake_on_another_branch_is_told_what_it_holds():
    brake = {"type": "brake", "from": "motor", "kind": "bought", "rated_torque": "150 N*m"}
    assert "its `from` drives" in refusal({"motor": MOTOR, "brake": brake})[0]


@pytest.mark.parametrize(("peak", "doubted"), [(700, True), (800, False)])
def test_a_start_is_tried_with_a_gear_reducer(peak, doubted):
    # With little else to speed up, it passes on 2 · 10 N·m · 40 · 0.97 = 776 N·m.
    reducer = {"type": "reducer", "from": "motor", "ratio": 40, "rated_torque": "300 N*m", "peak_torque": f"{peak} N*m"}
    load = LOAD | {"from": "reducer", "inertia": "50 kg*m2"}
    result = machine({"start_time": "2 s", "starting_ratio": 2}, reducer=reducer, load=load)
    assert status(result, "reducer.start") == "pass"
    assert doubts(result, "reducer.start would fail") == doubted


@pytest.mark.parametrize(("efficiency", "doubted"), [("30 %", True), ("95 %", False)])
def test_a_loss_that_a_chain_does_not_have_does_not_ease_a_jam(efficiency, doubted):
    chain = {"type": "roller_chain", "from": "motor", "chain": "40", "driver_teeth": 17, "driven_teeth": 34}
    chain |= {"center_distance": "400 mm", "efficiency": efficiency}
    assert doubts(machine(chain=chain, load=LOAD | JAM | {"from": "chain"}), "loses far less") == doubted


@pytest.mark.parametrize(("time", "expected"), [(2, "fail"), (4, "pass")])
def test_the_tyres_start_and_stop_a_vehicle(time, expected):
    kart = KART | {"friction": 0.5}
    started = machine({"start_time": f"{time} s"}, kart=kart)
    near(started, "kart.tyre_force", 100 * (ROAD_SPEED / time + 0.02 * G))
    assert status(started, "kart.grip") == expected
    brake = {"type": "brake", "from": "motor", "kind": "bought", "rated_torque": "50 N*m", "stop_time": f"{time} s"}
    stopped = machine(kart=kart, brake=brake)
    near(stopped, "brake.tyre_force", 100 * (ROAD_SPEED / time - 0.02 * G))
    near(stopped, "brake.tyre_grip", 0.5 * 50 * G)
    assert status(stopped, "brake.grip") == expected


@pytest.mark.parametrize(
    ("time", "expected", "asked"), [(1, "fail", True), (3, "skipped", True), (9, "skipped", False)]
)
def test_unknown_tyres_are_asked_for_only_where_they_matter(time, expected, asked):
    brake = {"type": "brake", "from": "motor", "kind": "bought", "rated_torque": "90 N*m", "stop_time": f"{time} s"}
    for result, check in (
        (machine({"start_time": f"{time} s"}, kart=KART), "kart.grip"),
        (machine(kart=KART, brake=brake), "brake.grip"),
    ):
        assert status(result, check) == expected
        assert doubts(result, "poor road") == asked


@pytest.mark.parametrize(("share", "doubted"), [(0.95, True), (1.05, False)])
def test_an_inertia_is_tried_as_the_least_that_its_mass_can_have(share, doubted):
    least = 60**2 / (2 * pi * 7850 * 0.4)
    rotor = LOAD | {"inertia": "0 kg*m2", "rotor_mass": "60 kg"}
    result = machine({"start_time": f"{share * least * OMEGA / 9} s"}, rotor=rotor, shaft=shaft(40, "rotor"))
    assert doubts(result, "too small for its `rotor_mass`") == doubted


@pytest.mark.parametrize(("share", "doubted"), [(0.95, True), (1.05, False)])
def test_a_drum_is_tried_as_a_disc(share, doubted):
    drum = {"type": "drum", "from": "motor", "diameter": "1 m", "charge": "0.1 kg", "rotor_mass": "200 kg"}
    time = share * (200 / 8) * pi / (10 - 0.1 * G / 2)
    result = machine({"speed": "30 rpm", "start_time": f"{time} s"}, drum=drum | {"inertia": "0 kg*m2"})
    assert doubts(result, "too small for its `rotor_mass`") == doubted


@pytest.mark.parametrize(("mass", "doubted"), [(1, True), (3, False)])
def test_a_cutter_has_no_more_inertia_than_its_mass_can_give(mass, doubted):
    # A cut of 20 J needs 20 / (0.1 · ω²) = 0.051 kg·m², and the mass can give 0.02 kg·m² a kilogram.
    cutter = {"type": "rotary_cutter", "from": "motor", "radius": "100 mm", "knives": 1, "cut_length": "100 mm"}
    cutter |= {"thickness": "10 mm", "shear_strength": "2 MPa", "inertia": "1 kg*m2", "rotor_mass": f"{mass} kg"}
    assert doubts(machine(cutter=cutter), "too large for its `rotor_mass`") == doubted


@pytest.mark.parametrize("stated", [{"torque_limit": "15 N*m"}, {"friction": 0.07}])
@pytest.mark.parametrize(("peak", "doubted"), [(73, True), (77, False)])
def test_a_clutch_is_tried_with_all_that_its_faces_carry(stated, peak, doubted):
    coupling = COUPLING | {"from": "clutch", "peak_torque": f"{peak} N*m", "inertia": "0 kg*m2"}
    motor, clutch = {"breakdown_ratio": 2, "inertia": "1 kg*m2"}, CLUTCH | stated | {"inertia": "0 kg*m2"}
    result = machine(motor, clutch=clutch, coupling=coupling, load=LOAD | JAM | {"from": "coupling"})
    assert doubts(result, "coupling.jam would fail") == doubted


@pytest.mark.parametrize(("peak", "doubted"), [(28, True), (32, False)])
def test_a_brake_is_tried_with_the_friction_of_its_lining(peak, doubted):
    # It gives 0.3 · 1000 N · 100 mm = 30 N·m, nearly all of which stops the load.
    brake = {"type": "brake", "from": "motor", "kind": "shoe", "torque": "5 N*m", "diameter": "200 mm"}
    brake |= {"lining": "woven", "friction": 0.1, "lever_force": "200 N", "lever_length": "500 mm"}
    brake |= {"normal_arm": "100 mm", "friction_arm": "0 mm"}
    load = LOAD | {"from": "coupling", "inertia": "10 kg*m2"}
    result = machine(brake=brake, coupling=COUPLING | {"peak_torque": f"{peak} N*m"}, load=load)
    assert doubts(result, "coupling.stop would fail") == doubted


@pytest.mark.parametrize(("diameter", "doubted"), [(20, True), (30, False)])
def test_a_jam_is_tried_at_the_rotor_itself(diameter, doubted):
    # 100 N·m at 10 mm bends it with 500 N·m, which is 640 MPa in 20 mm and 190 MPa in 30 mm.
    load = LOAD | JAM | {"radius": "10 mm", "jam_radius": "500 mm"}
    result = machine({"breakdown_ratio": 10}, load=load, shaft=shaft(diameter, "load"))
    assert status(result, "shaft.jam") == "pass"
    assert doubts(result, "more than its own radius") == doubted


@pytest.mark.parametrize(("peak", "expected"), [(29, "fail"), (31, "pass")])
def test_a_stalled_motor_gives_its_starting_torque(peak, expected):
    coupling = COUPLING | {"peak_torque": f"{peak} N*m"}
    motor = {"starting_ratio": 3, "breakdown_ratio": 1.2}
    result = machine(motor, coupling=coupling, load=LOAD | JAM | {"from": "coupling"})
    near(result, "motor.breakdown_torque", 30)
    assert status(result, "coupling.jam") == expected


@pytest.mark.parametrize(("peak", "doubted"), [(73, True), (77, False)])
def test_a_shear_pin_is_tried_at_the_surface_of_its_shaft(peak, doubted):
    # At 20 mm it breaks at 2 · 20 mm · 600 MPa · π · (1 mm)² = 75.4 N·m.
    pin = {"diameter": "2 mm", "radius": "8 mm", "planes": 2, "tensile_strength": "600 MPa"}
    load = LOAD | JAM | {"from": "coupling", "torque_limit": pin, "jam_radius": "100 mm"}
    coupling = COUPLING | {"peak_torque": f"{peak} N*m"}
    result = machine({"breakdown_ratio": 15}, coupling=coupling, load=load, shaft=shaft(40, "load", "coupling.driven"))
    assert doubts(result, "inside its shaft") == doubted


@pytest.mark.parametrize(("needed", "doubted"), [(5, True), (4, False)])
def test_a_starting_current_is_not_a_starting_torque(needed, doubted):
    motor = {"type": "motor", "power": f"{10 * OMEGA} W", "speed": "600 rpm", "inertia": "0 kg*m2"}
    motor |= {"starting_ratio": 6, "start_time": "1 s"}
    result = result_of({"motor": motor, "load": LOAD | {"inertia": f"{(10 * needed - 1) / OMEGA} kg*m2"}})
    assert doubts(result, "too high for an induction motor") == doubted


@pytest.mark.parametrize(("peak", "doubted"), [(52, True), (56, False)])
def test_a_motor_has_a_rotor_in_a_jam(peak, doubted):
    # 2 · 6.82 N·m + 146.6 rad/s · √(100 · 0.003 / 4) = 53.8 N·m
    motor = {"type": "motor", "power": "1 kW", "speed": "1400 rpm", "inertia": "0 kg*m2", "breakdown_ratio": 2}
    coupling = COUPLING | {"peak_torque": f"{peak} N*m"}
    result = result_of({"motor": motor, "coupling": coupling, "load": LOAD | JAM | {"from": "coupling"}})
    assert doubts(result, "too small for an induction motor") == doubted


@pytest.mark.parametrize(("share", "doubted"), [(0.95, True), (1.05, False)])
def test_a_figure_is_tried_at_half_of_its_named_row(share, doubted):
    mixer = {"type": "agitator", "from": "motor", "impeller": "pitched_blade", "power_number": 0.3}
    mixer |= {"diameter": "200 mm", "density": "1000 kg/m3", "viscosity": "1 cP"}
    mill = {"type": "mill", "from": "motor", "stock": "maize stover", "specific_energy": "1 kWh/t"}
    for load, power in ((mixer, 0.85 * 1000 * 10**3 * 0.2**5), (mill | {"mass_rate": "100 kg/h"}, 550)):
        result = machine({"torque": f"{share * power / OMEGA} N*m"}, load=load)
        assert doubts(result, "less than half") == doubted
        assert len(warnings(result)) == doubted


@pytest.mark.parametrize(("far", "doubted"), [(60, True), (1090, False)])
def test_a_screw_that_overhangs_has_a_free_end(far, doubted):
    # A root of 15.5 mm that is 1 m long whirls at about 670 rpm with a free end, and at 2900 rpm with a pinned one.
    screw = {"type": "power_screw", "from": "motor", "thread": "Tr20x4", "material": "S45C", "length": "1 m"}
    screw |= {"ends": "fixed_pinned", "loading": "tension", "friction": 0.15}
    carrier = shaft(20) | {"length": "1100 mm", "supports": {"a": "10 mm", "b": f"{far} mm"}}
    carrier["loads"] = {"thread": {"element": "screw", "at": "70 mm", "to": "1070 mm"}}
    load = {"type": "load", "from": "screw", "force": "100 N"}
    assert doubts(machine({"speed": "900 rpm"}, screw=screw, load=load, shaft=carrier), "free end") == doubted


def test_a_choice_that_brings_a_warning_is_used():
    ram = {"type": "cylinder", "bore": "80 mm", "pressure": "120 bar", "fluid": "air"}
    found = warnings(result_of({"ram": ram, "die": {"type": "load", "from": "ram", "force": "40 kN"}}))
    assert any("air supply" in each for each in found)
    assert not any("nothing in this design uses it" in each for each in found)


@pytest.mark.parametrize(
    ("places", "ends", "factor"),
    [
        ((10, 60), "fixed_pinned", 2),
        ((10, 100), "pinned", 2),
        ((10, 1090), "fixed", 1),
        ((10, 60, 1090), "fixed", 0.8),
    ],
)
@pytest.mark.parametrize("share", [0.98, 1.02])
def test_a_screw_buckles_as_its_supports_hold_it(places, ends, factor, share):
    euler = pi**3 * 206000 * 16**4 / 64 / (factor * 1000) ** 2
    screw = {"type": "power_screw", "from": "motor", "thread": "Tr20x4", "material": "S45C", "length": "1 m"}
    carrier = shaft(20) | {"length": "1100 mm", "supports": {f"at{x}": f"{x} mm" for x in places}}
    carrier["loads"] = {"thread": {"element": "screw", "at": "70 mm", "to": "1070 mm"}}
    load = {"type": "load", "from": "screw", "force": f"{share * euler / 2} N"}
    result = machine({"speed": "60 rpm"}, screw=screw | {"ends": ends}, load=load, shaft=carrier)
    assert doubts(result, "with them screw.buckling would fail") == (share > 1)


@pytest.mark.parametrize(("radius", "peak", "doubted"), [(20, 73, True), (20, 77, False), (30, 73, False)])
def test_a_cross_pin_is_tried_with_both_planes(radius, peak, doubted):
    # Each plane breaks at 600 MPa · π · (1 mm)² · r, which is 37.7 N·m at the surface. At 30 mm it is in a flange.
    pin = {"diameter": "2 mm", "radius": f"{radius} mm", "planes": 1, "tensile_strength": "600 MPa"}
    load = LOAD | JAM | {"from": "coupling", "torque_limit": pin, "jam_radius": "100 mm"}
    coupling = COUPLING | {"peak_torque": f"{peak} N*m"}
    result = machine({"breakdown_ratio": 15}, coupling=coupling, load=load, shaft=shaft(40, "load", "coupling.driven"))
    assert doubts(result, "cross pin") == doubted


@pytest.mark.parametrize(("radius", "doubted"), [(8, True), (20, False)])
def test_a_stages_shear_pin_is_tried_on_its_shaft(radius, doubted):
    # It breaks at 30.2 N·m or at 75.4 N·m, so the coupling before it holds the first and fails with the second.
    pin = {"diameter": "2 mm", "radius": f"{radius} mm", "planes": 2, "tensile_strength": "600 MPa"}
    first = COUPLING | {"peak_torque": "73 N*m"}
    second = COUPLING | {"from": "first", "torque_limit": pin, "peak_torque": "5000 N*m"}
    load = LOAD | JAM | {"from": "second", "jam_radius": "100 mm"}
    carrier = shaft(40, "second.driver", "first.driven")
    result = machine({"breakdown_ratio": 15}, first=first, second=second, load=load, shaft=carrier)
    assert doubts(result, "second.torque_limit: has a `radius` inside its shaft") == doubted
    assert status(result, "first.jam") == ("pass" if doubted else "fail")


@pytest.mark.parametrize(("watts", "doubted"), [(690, True), (710, False)])
def test_a_work_index_is_tried_at_half_the_tables(watts, doubted):
    # Half of limestone's 14 kWh/t, from 10 mm to 2.5 mm, is 7 · (0.2 − 0.1) kWh/t.
    mill = {"type": "mill", "from": "motor", "stock": "limestone", "work_index": "2 kWh/t", "mass_rate": "1 t/h"}
    mill |= {"feed_size": "10 mm", "product_size": "2.5 mm", "idle_power": "0 W"}
    result = machine({"torque": f"{watts / OMEGA} N*m"}, mill=mill)
    assert doubts(result, "mill.work_index: is less than half") == doubted


@pytest.mark.parametrize(("watts", "doubted"), [(360, True), (366, False)])
def test_a_laminar_constant_is_tried_at_half_the_tables(watts, doubted):
    # Half of 72.6, times 100 Pa·s · (10/s)² · (0.1 m)³, is 363 W.
    stirrer = {"type": "agitator", "from": "motor", "impeller": "disc_turbine", "laminar_constant": 20}
    stirrer |= {"diameter": "100 mm", "density": "1000 kg/m3", "viscosity": "100 Pa*s"}
    result = machine({"torque": f"{watts / OMEGA} N*m"}, stirrer=stirrer)
    assert doubts(result, "stirrer.laminar_constant: is less than half") == doubted
