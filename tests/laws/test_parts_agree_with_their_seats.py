"""What a coupling, a hub, a ring, a weld or a bolt states must agree with its shaft and with its material."""

from math import pi

import pytest

from support import hidden, mentions, near, result_of, status

MOTOR = {"type": "motor", "power": "1.5 kW", "speed": "1400 rpm"}
FLANGE = {"type": "flange_coupling", "bolts": 4, "bolt_diameter": "10 mm", "bolt_circle": "100 mm"}
RING = {"type": "retaining_ring", "seat": "s.b"}
BEARING = {"type": "rolling_bearing", "seat": "s.b", "designation": "6006", "required_life": "10000 h"}
PRESSED = {"type": "press_fit", "seat": "s.out", "material": "S45C", "length": "40 mm", "friction": 0.12}
KEY = {"type": "key", "seat": "s.out", "material": "S45C", "length": "10 mm"}


def shaft(b=350, **fields):
    loads = {"in": {"at": "100 mm", "torque_in": "25 N*m"}, "out": {"at": "200 mm", "torque_out": "25 N*m"}}
    sizes = {"diameter": "30 mm", "length": "400 mm", "supports": {"a": "50 mm", "b": f"{b} mm"}}
    return {"type": "shaft", "material": "S45C", "speed": "500 rpm", "loads": loads} | sizes | fields


def on_a_reducer(coupling, size):
    return {
        "motor": MOTOR,
        "r": {"type": "reducer", "from": "motor", "size": size, "ratio": 10},
        "c": coupling | {"from": "r", "material": "S45C"},
        "work": {"type": "load", "from": "c", "torque": "50 N*m"},
    }


@pytest.mark.parametrize("seated", [True, False])
@pytest.mark.parametrize(("hub", "verdict"), [(36, "fail"), (60, "pass")])
def test_a_flange_is_checked_on_its_reducers_shaft(hub, verdict, seated):
    design = on_a_reducer(FLANGE | {"hub_diameter": f"{hub} mm"}, "NMRV090")
    if seated:
        loads = {"c": {"element": "c.driven", "at": "20 mm"}, "w": {"element": "work", "at": "200 mm"}}
        design["s"] = shaft(loads=loads, speed="140 rpm")
    result = result_of(design)
    near(result, "c.hub_stress", 16e3 * hidden(result, "c.design_torque") * hub / (pi * (hub**4 - 35**4)))
    assert (status(result, "c.hub"), status(result, "c.rim")) == (verdict, verdict)


def test_a_sleeve_is_no_wider_than_its_reducers_shaft():
    designs = (on_a_reducer({"type": "sleeve_coupling", "shaft_diameter": f"{d} mm"}, "NMRV075") for d in (28, 40))
    assert mentions("more than the reducer's shaft", *designs) == [False, True]


@pytest.mark.parametrize(("hub", "verdict"), [(39, "fail"), (40, "pass")])
def test_a_pressed_hub_has_metal_over_its_keyway(hub, verdict):
    result = result_of({"s": shaft(), "k": KEY, "p": PRESSED | {"hub_diameter": f"{hub} mm", "fit": "H7/s6"}})
    assert hidden(result, "p.min_hub_diameter") == pytest.approx((30 + 3 * 3.3) / 1000)
    assert status(result, "p.rim") == verdict


def test_a_press_fit_is_tried_with_its_keys_hub():
    # 7.7 MPa grips 1.3 N·m for each millimetre.
    pressed = PRESSED | {"hub_diameter": "60 mm", "interference": "0.003 mm", "smoothing": "0 mm"}
    designs = ({"s": shaft(), "p": pressed, "k": KEY | {"hub_length": f"{each} mm"}} for each in (30, 10))
    assert mentions("`hub_length` of its key", *designs) == [False, True]


@pytest.mark.parametrize(("wall", "verdict", "doubted"), [(1.3, "fail", False), (2, "pass", True), (4, "pass", False)])
def test_a_groove_leaves_some_of_a_tube(wall, verdict, doubted):
    design = {"s": shaft(diameter="60 mm", bore=f"{60 - 2 * wall} mm"), "r": RING}
    assert status(result_of(design), "r.wall") == verdict
    assert mentions("leaves too little of a wall", design) == [doubted]


@pytest.mark.parametrize(("b", "edge", "doubted"), [(392, 10, True), (389, 10, False), (392, 384, False)])
def test_a_ring_needs_shaft_beyond_its_bearing(b, edge, doubted):
    # Half the bearing is 6.5 mm, the ring 1.5 mm, and the edge must be 2.1 mm.
    design = {"s": shaft(b), "b": BEARING, "r": RING | {"edge_distance": f"{edge} mm"}}
    assert mentions("the shaft ends only", design) == [doubted]


def test_a_bearing_is_tried_with_its_rings_load():
    designs = ({"s": shaft(), "b": BEARING, "r": RING | {"axial_load": each}} for each in ("200 N", "3 kN", "10 kN"))
    assert mentions("the retaining ring here", *designs) == [False, True, True]


@pytest.mark.parametrize(("wall", "throat", "verdict"), [(2, 2, "fail"), (12, 10, "pass")])
def test_a_butt_weld_is_no_thicker_than_its_tube(wall, throat, verdict):
    weld = {"type": "weld", "kind": "butt", "seat": "s.out", "size": "10 mm", "allowable_stress": "3 MPa"}
    result = result_of({"s": shaft(diameter="60 mm", bore=f"{60 - 2 * wall} mm"), "w": weld})
    near(result, "w.stress", 3**0.5 * 2 * 25e3 * (60 + throat) / (pi * 60**3 * throat))
    assert status(result, "w.strength") == verdict


def test_a_bare_head_crushes_only_a_soft_plate():
    # 22.5 kN on a face of 15 mm round a hole of 11 mm is 275 MPa.
    joint = {"type": "bolted_joint", "thread": "M10", "grade": "8.8", "preload": "22.5 kN", "tension": "1 kN"}
    designs = ({"j": joint | {"plate_material": each}} for each in ("nylon", "St37", "FC20"))
    assert mentions("sinks into the plate", *designs) == [True, False, False]


def test_a_density_is_near_that_of_its_material():
    wheel = {"type": "flywheel", "from": "motor", "outer_diameter": "300 mm", "width": "40 mm", "material": "6061"}
    designs = ({"motor": MOTOR, "x": wheel | {"density": f"{each} kg/m3"}} for each in (2800, 7850))
    assert mentions("is far from that of", *designs) == [False, True]


@pytest.mark.parametrize(("material", "usual", "wrong"), [("6061", 70, 100), ("S45C", 200, 300), ("FC25", 130, 200)])
def test_a_modulus_is_near_that_of_its_material(material, usual, wrong):
    designs = ({"s": shaft(material=material, elastic_modulus=f"{each} GPa")} for each in (usual, wrong))
    assert mentions("is far from that of", *designs) == [False, True]


@pytest.mark.parametrize("place", [{"seat": "s.b"}, {"diameter": "30 mm", "material": "S45C"}])
def test_a_high_yield_strength_does_not_decide_a_check(place):
    # The groove holds 11.4 kN at S45C's 345 MPa, and 16.5 kN at 500 MPa.
    ring = {"type": "retaining_ring", "yield_strength": "500 MPa"} | place
    designs = ({"s": shaft(), "r": ring | {"axial_load": each}} for each in ("11 kN", "15 kN"))
    assert mentions("far above that of its material", *designs) == [False, True]


@pytest.mark.parametrize(("torque", "complete"), [(800, True), (900, False)])
def test_a_circle_of_rivets_needs_a_width_only_if_an_arm_would_tear(torque, complete):
    # The narrowest arm is 126.6 mm wide, and carries 65 MPa × 126.6 × 106.6 × 6 ÷ 6 = 877 N·m.
    joint = {"type": "riveted_joint", "diameter": "10 mm", "rivets": 6, "circle_diameter": "100 mm", "material": "S45C"}
    plate = {"plate_thickness": "6 mm", "allowable_plate_tension": "65 MPa", "edge_distance": "20 mm"}
    assert result_of({"j": joint | plate | {"torque": f"{torque} N*m"}}).complete == complete


@pytest.mark.parametrize("seat", ["s.a", "s.b"])
def test_a_plain_thrust_bearing_is_tried_with_a_rings_load(seat):
    # It may carry 2 MPa · π · (36² − 30²) mm² / 4 = 622 N.
    collar = {"type": "plain_thrust_bearing", "seat": seat, "outer_diameter": "36 mm", "allowable_pressure": "2 MPa"}
    collar |= {"allowable_pv": "5 MPa*m/s"}
    designs = ({"s": shaft(), "t": collar, "r": RING | {"axial_load": each}} for each in ("615 N", "630 N"))
    assert mentions("a retaining ring on its shaft", *designs) == [False, True]
