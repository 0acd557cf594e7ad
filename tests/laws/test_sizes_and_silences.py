"""A stated size must agree with its place, and what is left out must be asked for where it decides the verdict."""

from math import pi

import pytest

from support import near, result_of, status, warnings

MOTOR = {"type": "motor", "power": "1.5 kW", "speed": "1400 rpm"}
REDUCER = {"type": "reducer", "from": "motor", "ratio": 50, "size": "NMRV075"}
BRAKE = {"type": "brake", "from": "motor", "kind": "bought", "rated_torque": "8 N*m", "torque": "5 N*m"}
DRUM = {"type": "drum", "diameter": "500 mm", "charge": "100 kg", "rotor_mass": "50 kg"}
LONG_DRUM = DRUM | {"length": "800 mm", "bulk_density": "1600 kg/m3"}
HOIST = {"type": "hoist", "load": "330 kg", "drum_diameter": "120 mm", "rope": "6x19 FC", "rope_diameter": "6 mm"}
HOIST |= {"lift": "2 m"}
ROLLS = {"type": "roll_bender", "section": "flat 800x3", "material": "St37", "roll_diameter": "120 mm"}
ROLLS |= {"roll_spacing": "200 mm", "bend_radius": "300 mm"}
AUGER = {"type": "screw_conveyor", "stock": "paddy", "diameter": "120 mm", "length": "800 mm"}
KNIVES = {"type": "rotary_cutter", "stock": "PET", "radius": "60 mm", "knives": 2, "cut_length": "9 mm"}
KART = {"type": "vehicle", "mass": "200 kg", "wheel_diameter": "120 mm", "rolling_resistance": 0.02}
IMPELLER = {"type": "agitator", "impeller": "pitched_blade", "diameter": "120 mm"}
IMPELLER |= {"density": "1000 kg/m3", "viscosity": "1 cP"}


def driven(work, reducer=(), **others):
    elements = {"motor": MOTOR, "reducer": REDUCER | dict(reducer), "work": work | {"from": "reducer"}}
    return result_of(elements | others, load_basis="process")


def shaft(*seats, far="1100 mm", **fields):
    loads = {f"seat{index or ''}": {"element": "work"} | seat for index, seat in enumerate(seats)}
    loads["drive"] = {"element": "reducer.driven", "at": "20 mm"}
    made = {"type": "shaft", "material": "S45C", "supports": {"a": "100 mm", "b": far}, "loads": loads}
    return made | (fields if "segments" in fields else {"diameter": "50 mm", "length": "1200 mm"} | fields)


def asks(result, name, words=""):
    found = any(each.startswith(f"{name}:") and words in each for each in warnings(result))
    assert not (found and result.complete)
    return found


@pytest.mark.parametrize(
    "work",
    [
        DRUM | {"diameter": "120 mm"},
        HOIST,
        ROLLS,
        AUGER,
        KART,
        IMPELLER,
        KNIVES | {"thickness": "1 mm"},
        {"type": "load", "force": "1 kN", "radius": "60 mm"},
        {"type": "load", "force": "1 kN", "diameter": "120 mm"},
    ],
    ids=lambda work: work["type"],
)
def test_a_shaft_must_fit_inside_what_it_carries(work):
    for diameter, expected in (("115 mm", "pass"), ("125 mm", "fail")):
        assert status(driven(work, s=shaft({"at": "600 mm"}, diameter=diameter)), "s.seat.hub") == expected


def test_a_spread_seat_is_as_thick_as_its_thickest_step():
    steps = [{"diameter": f"{size} mm", "length": "400 mm"} for size in (50, 130, 50)]
    result = driven(ROLLS, s=shaft({"at": "200 mm", "to": "1000 mm"}, segments=steps))
    assert status(result, "s.seat.hub") == "fail"


@pytest.mark.parametrize(
    "work", [LONG_DRUM, AUGER, ROLLS, HOIST | {"drum_length": "800 mm"}], ids=lambda work: work["type"]
)
def test_a_long_rotor_must_fit_between_its_bearings(work):
    for seats, far, cramped in (
        ([{"at": "600 mm"}], "1100 mm", False),
        ([{"at": "200 mm"}, {"at": "1000 mm"}], "1100 mm", False),
        ([{"at": "200 mm", "to": "1000 mm"}], "600 mm", False),  # a hanger bearing
        ([{"at": "750 mm"}], "300 mm", False),
        ([{"at": "200 mm", "share": "50 %"}], "1100 mm", False),  # one of two stubs
        ([{"at": "340 mm"}], "300 mm", True),
        ([{"at": "200 mm"}], "1100 mm", True),
        ([{"at": "120 mm", "to": "580 mm"}], "600 mm", True),
    ):
        assert asks(driven(work, s=shaft(*seats, far=far)), "s.seat.at", "fits here") == cramped, seats


@pytest.mark.parametrize(("section", "asked"), [("flat 50x3", True), ("flat 780x3", False)])
def test_a_narrow_load_is_not_spread_over_a_long_roll(section, asked):
    result = driven(ROLLS | {"section": section}, s=shaft({"at": "200 mm", "to": "1000 mm"}))
    assert asks(result, "s.seat.to", "spreads") == asked


def test_a_drum_on_a_reducer_acts_as_far_out_as_it_is_long():
    near(driven(LONG_DRUM), "reducer.output_overhang", 400)
    long, short = (driven(HOIST | {"drum_length": length}) for length in ("400 mm", "60 mm"))
    near(long, "reducer.output_overhang", 400)
    assert (status(long, "reducer.overhung"), status(short, "reducer.overhung")) == ("fail", "pass")


@pytest.mark.parametrize(
    ("work", "doubtful", "name"),
    [
        (LONG_DRUM, {"output_overhang": "50 mm"}, "output_overhang"),
        (LONG_DRUM, {"allowable_output_load": "5 kN"}, "allowable_output_load"),
        (DRUM, {}, "output_overhang"),
        (HOIST, {}, "output_overhang"),
        (IMPELLER, {}, "output_overhang"),
    ],
)
def test_the_overhang_of_a_drum_is_asked_for(work, doubtful, name):
    assert asks(driven(work, doubtful), f"reducer.{name}")
    assert not asks(driven(work, doubtful | {"output_overhang": "400 mm"}), f"reducer.{name}")


BALL_SCREW = {"type": "ball_screw", "lead": "10 mm", "root_diameter": "21 mm"}
STEEP_SCREW = {"type": "power_screw", "thread": "square", "major_diameter": "24 mm", "pitch": "5 mm", "starts": 2}
RACK = {"type": "rack", "module": "3 mm", "driver_teeth": 20, "face_width": "30 mm", "material": "S45C"}
TABLE = {"type": "load", "from": "work", "force": "300 kg"}


@pytest.mark.parametrize("work", [BALL_SCREW, STEEP_SCREW | {"friction": 0.2}])
def test_an_upright_screw_is_asked_whether_it_lifts(work):
    upright = shaft({"at": "1200 mm"}, axis="vertical")
    assert asks(driven(work, table=TABLE, s=upright), "work.holds_load")
    assert not asks(driven(work | {"holds_load": False}, table=TABLE, s=upright), "work.holds_load")
    assert not asks(driven(work, table=TABLE, s=shaft({"at": "1200 mm"})), "work.holds_load")


@pytest.mark.parametrize(
    ("work", "asked"), [(BALL_SCREW, True), (RACK, True), (STEEP_SCREW, True), (STEEP_SCREW | {"starts": 1}, False)]
)
def test_a_stroke_after_a_brake_is_asked_whether_it_lifts(work, asked):
    assert asks(driven(work, table=TABLE, brake=BRAKE), "work.holds_load") == asked


@pytest.mark.parametrize(("starts", "asked"), [(2, True), (1, False)])
def test_a_screw_that_holds_only_when_dry_is_incomplete(starts, asked):
    screw = STEEP_SCREW | {"starts": starts, "friction": 0.2, "holds_load": True}  # slopes of 0.148 and 0.074
    assert asks(driven(screw, table=TABLE), "work.friction") == asked


BOLTS = {"type": "bolted_joint", "thread": "M12", "grade": "8.8", "bolts": 4}


def test_bolts_in_shear_need_their_plate():
    bare = result_of({"j": BOLTS | {"shear": "16 kN"}})
    assert status(bare, "j.crushing") == "skipped"
    assert not bare.complete
    plate = {"plate_thickness": "6 mm", "plate_width": "100 mm", "plate_material": "St37"}
    assert result_of({"j": BOLTS | {"shear": "16 kN"} | plate}).complete


@pytest.mark.parametrize(("thickness", "expected"), [(1.2, "fail"), (10, "pass")])
def test_a_head_pulls_through_a_thin_plate(thickness, expected):
    plate = {"plate_thickness": f"{thickness} mm", "plate_material": "St37"}
    for face, diameter in (({}, 18), ({"face_diameter": "24 mm"}, 24)):
        result = result_of({"j": BOLTS | {"tension": "80 kN"} | plate | face})
        near(result, "j.punching_stress", 20000 / (pi * diameter * thickness))
        assert status(result, "j.pull_through") == expected
    assert status(result_of({"j": BOLTS | {"tension": "80 kN"}}), "j.pull_through") == "skipped"


@pytest.mark.parametrize(
    ("stroke", "stated", "asked"),
    [("1 mm", {}, True), ("1 mm", {"die": "u"}, True), ("10 mm", {}, False), ("1 mm", {"travel": "1 mm"}, False)],
)
def test_a_die_must_finish_its_bend_within_the_working_stroke(stroke, stated, asked):
    die = {"type": "bending_die", "from": "work", "die": "v", "width": "200 mm", "thickness": "1 mm"}
    die |= {"opening": "24 mm", "strength": "400 MPa"}
    crank = {"type": "crank", "radius": "40 mm", "working_stroke": stroke}
    assert asks(driven(crank, die=die | stated), "die.travel") == asked


def test_a_vehicle_is_not_sized_for_cruising_alone():
    assert asks(driven(KART), "work.acceleration")
    assert not asks(driven(KART | {"acceleration": "1 m/s2"}), "work.acceleration")


@pytest.mark.parametrize(
    ("at", "force", "ends", "asked"),
    [(800, 600, {}, True), (800, 100, {}, False), (500, 600, {}, False), (800, 600, {"ends": "simple"}, False)],
)
def test_a_lopsided_beam_is_tried_as_a_cantilever(at, force, ends, asked):
    # Z is 2250 mm3, so 600 N at 800 mm gives 43 MPa on two supports, and 213 MPa from a wall.
    beam = {"type": "beam", "section": "flat 15x30", "material": "St37", "length": "1 m"} | ends
    beam["loads"] = {"w": {"weight": f"{force} N", "at": f"{at} mm"}}
    assert asks(result_of({"b": beam}), "b.ends") == asked


@pytest.mark.parametrize(
    ("stated", "asked"),
    [
        ({}, True),
        ({"force": "300 kg"}, False),
        ({"eccentricity": "0 mm"}, False),
        ({"section": "hollow 40x40x2"}, False),
    ],
)
def test_an_angle_is_tried_with_its_force_on_one_leg(stated, asked):
    leg = {"type": "column", "section": "L40x40x4", "length": "500 mm", "material": "St37", "force": "2400 kg"}
    assert asks(result_of({"c": leg | {"ends": "pinned"} | stated}), "c.eccentricity") == asked


@pytest.mark.parametrize(("inertia", "asked"), [("8 kg*m2", True), ("1 kg*m2", False)])
def test_a_heavy_rotor_is_asked_for_its_start(inertia, asked):
    # The rated 10.2 N*m takes 14 s for each kg*m2.
    rotor = {"type": "load", "from": "motor", "power": "100 W", "inertia": inertia}
    assert asks(result_of({"motor": MOTOR, "rotor": rotor}), "motor.start_time") == asked
