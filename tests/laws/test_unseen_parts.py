"""Laws 1, 2 and 7: a part that the file does not describe, such as a second rail or a trough, must not make a pass."""

import pytest
import yaml

import pipeline
from support import MACHINES, near, refusal, result_of, status, warnings

JACK = {
    "jack": {"type": "cylinder", "rated_force": "100 kN"},
    "work": {"type": "load", "from": "jack", "force": "80 kN"},
}
REST = "add up to less than the whole"


def asks(result, words):
    return not result.complete and any(words in each for each in warnings(result))


def quiet(result):
    return result.complete and result.status == "pass" and not warnings(result)


def example(name):
    design = yaml.safe_load((MACHINES / f"{name}.yaml").read_text("utf-8"))
    del design["name"]
    design.pop("requirements", None)
    return design.pop("elements"), design


def rail(*shares, side=80, direction="down", **fields):
    """With 100 kN at its middle the moment is 15 kN·m. At 100 MPa, a side of 80 mm takes 57 % of it."""
    load = {"element": "jack", "at": "300 mm", "direction": direction} | fields
    loads = {f"load{index}": load | ({"share": share} if share else {}) for index, share in enumerate(shares)}
    sizes = {"section": f"square {side}", "length": "600 mm", "ends": "simple", "allowable_stress": "100 MPa"}
    return {"type": "beam", "material": "St37", "loads": loads} | sizes


@pytest.mark.parametrize("share", ["55 %", "50 %", "33 %", "33.3 %", "25 %"])
def test_one_of_a_few_like_rails_is_quiet(share):
    assert quiet(result_of(JACK | {"bed": rail(share)}))


@pytest.mark.parametrize("share", ["10 %", "20 %", "40 %"])
def test_a_short_share_is_tried_with_the_rest(share):
    assert asks(result_of(JACK | {"bed": rail(share)}), REST)
    assert quiet(result_of(JACK | {"bed": rail(share, side=100)}))
    assert quiet(result_of(JACK | {"bed": rail(share, rest_carried_by="more slats")}))


def test_the_shares_of_one_beam_and_of_other_parts_count():
    assert quiet(result_of(JACK | {"bed": rail("10 %", "40 %")}))
    assert quiet(result_of(JACK | {"bed": rail("10 %"), "main": rail("90 %", side=100)}))


@pytest.mark.parametrize(
    "head",
    [
        rail(None, side=100),
        rail("100 %", side=100),
        rail("50 %", "50 %", side=100),
        rail("90 %", side=100, direction="up"),
    ],
)
def test_a_part_that_takes_the_whole_force_or_its_reaction_is_no_help(head):
    assert asks(result_of(JACK | {"bed": rail("10 %"), "head": head}), REST)


@pytest.mark.parametrize(
    "part",
    [
        {"type": "plate", "diameter": "200 mm", "thickness": "28 mm", "load_diameter": "60 mm"},
        {"type": "column", "section": "round 25", "length": "300 mm", "ends": "pinned"},
        {"type": "pin", "diameter": "32 mm", "eye_width": "30 mm", "cheek_width": "15 mm"},
    ],
)
def test_every_part_with_a_share_is_tried(part):
    part = part | {"element": "jack", "material": "St37"}
    assert asks(result_of(JACK | {"part": part | {"share": "10 %"}}), REST)
    assert not asks(result_of(JACK | {"part": part | {"share": "25 %"}}), REST)


MOTOR = {"motor": {"type": "motor", "power": "0.37 kW", "speed": "1400 rpm"}}
BELT = {"type": "v_belt", "from": "motor", "section": "A", "driver_diameter": "100 mm", "driven_diameter": "100 mm"}
CHAIN = {"type": "roller_chain", "from": "motor", "chain": 40, "driver_teeth": 20, "driven_teeth": 20}


@pytest.mark.parametrize(
    ("drive", "fits", "too_long"),
    [(BELT, {"length": "1330 mm"}, {"length": "1600 mm"}), (CHAIN, {"links": 100}, {"links": 120})],
)
def test_a_length_must_fit_its_centre_distance(drive, fits, too_long):
    drive = drive | {"center_distance": "508 mm"}
    assert not asks(result_of(MOTOR | {"drive": drive | fits}), "apart, not")
    assert asks(result_of(MOTOR | {"drive": drive | too_long}), "apart, not")


def auger(length, **fields):
    elements, settings = example("screw_conveyor")
    screw, shaft = elements["screw"], elements["shaft"]
    screw |= {"length": f"{length} mm"} | fields
    shaft["segments"][1]["length"] = f"{length} mm"
    shaft["supports"]["tail"] = f"{length + 190} mm"
    shaft["loads"]["flight"]["to"] = f"{length + 140} mm"
    return result_of(elements, **settings)


def test_a_screw_must_not_sag_onto_its_trough():
    # 5·W·L³/(384·E·I) for the pipe and the flight is 0.6 mm at 2 m, 7 mm at 4 m, and 17 mm at 5 m.
    assert quiet(auger(2000))
    assert asks(auger(4000), "trough_clearance")
    assert status(auger(4000, trough_clearance="10 mm"), "screw.clearance") == "pass"
    assert status(auger(4000, trough_clearance="5 mm"), "screw.clearance") == "fail"
    assert status(auger(5000), "screw.clearance") == "fail"


def test_a_steep_belt_needs_its_makers_slope():
    def belt(lift, **fields):
        conveyor = {"type": "belt_conveyor", "from": "motor", "drum_diameter": "50 mm", "length": "4 m", "lift": lift}
        conveyor |= {"load_mass": "1 kg", "belt_mass": "1 kg/m", "bed_friction": 0.3}
        return result_of(MOTOR | {"belt": conveyor | fields})

    assert not asks(belt("2 m"), "cleats")
    assert asks(belt("2.1 m"), "cleats")
    assert not asks(belt("2.8 m", max_slope="45 deg"), "cleats")
    assert [status(belt(lift, max_slope="45 deg"), "belt.slope") for lift in ("2.8 m", "2.9 m")] == ["pass", "fail"]


@pytest.mark.parametrize("on_an_axle", [True, False])
@pytest.mark.parametrize(("teeth", "verdict"), [(60, "pass"), (66, "warn"), (70, "fail")])
def test_a_sprocket_must_clear_the_ground(teeth, verdict, on_an_axle):
    # The pitch circles are 243, 267 and 283 mm.
    elements, settings = example("go_kart")
    elements["chain"]["driven_teeth"], elements["kart"]["wheel_diameter"] = teeth, "280 mm"
    elements = elements if on_an_axle else {name: elements[name] for name in ("engine", "chain", "kart")}
    assert status(result_of(elements, **settings), "kart.clearance") == verdict


def test_a_heavy_pull_on_an_unrated_input_shaft_is_asked_about():
    def reducer(power, **fields):
        unit = {"type": "reducer", "from": "belt", "ratio": 5, "efficiency": "90 %", "rated_torque": "100 N*m"}
        belt = BELT | {"center_distance": "400 mm"}
        return result_of({"motor": MOTOR["motor"] | {"power": power}, "belt": belt, "unit": unit | fields})

    # At 7.33 m/s and tensions of 5 to 1, each kilowatt pulls with 205 N. The limit is 500 N.
    assert not asks(reducer("2.4 kW"), "input shaft")
    assert asks(reducer("2.5 kW"), "input shaft")
    rated = [reducer("2.5 kW", allowable_input_load=load) for load in ("600 N", "400 N")]
    assert not asks(rated[0], "input shaft")
    assert [status(each, "unit.input_overhung") for each in rated] == ["pass", "fail"]


RING = {"type": "retaining_ring", "diameter": "12 mm", "yield_strength": "310 MPa", "edge_distance": "5 mm"}
E_RING = RING | {"thickness": "1.09 mm", "groove_depth": "1.5 mm"}


def test_an_e_ring_bears_on_a_part_of_its_groove():
    # American Ring gives 2913 N for the groove of DIN6799-009, with a factor of a third where ours is a quarter.
    results = [result_of({"r": E_RING | {"kind": "E-ring", "axial_load": load}}) for load in ("2 kN", "3 kN")]
    near(results[0], "r.groove_capacity", 2913 * 3 / 4, rel=0.005)
    assert [status(each, "r.groove") for each in results] == ["pass", "fail"]
    assert [status(each, "r.ring") for each in results] == ["pass", "fail"]
    assert "for an E-ring" in refusal({"r": RING | {"kind": "e_ring", "axial_load": "1 kN"}})[0]


def test_a_deep_groove_is_tried_with_an_e_ring():
    assert asks(result_of({"r": E_RING | {"axial_load": "3 kN"}}), "E-ring")
    assert not asks(result_of({"r": E_RING | {"axial_load": "2 kN"}}), "E-ring")
    assert not asks(result_of({"r": E_RING | {"axial_load": "3 kN", "kind": "external"}}), "E-ring")
    assert quiet(result_of({"r": RING | {"axial_load": "1 kN", "groove_depth": "0.25 mm"}}))


def test_a_chopper_needs_no_requirement_to_use_its_feed():
    text = (MACHINES / "grass_chopper.yaml").read_text("utf-8").partition("requirements:")[0]
    assert quiet(pipeline.loads(text).evaluate())


@pytest.mark.parametrize(("side", "sound"), [(85, False), (100, True)])
def test_a_force_spread_along_a_beam_is_tried_at_one_place(side, sound):
    # Spread evenly, the moment is half of 15 kN·m.
    result = result_of(JACK | {"bed": rail(None, side=side, at="0 mm", to="600 mm")})
    near(result, "bed.max_moment", 7500)
    assert (quiet(result), asks(result, "further than its element reaches")) == (sound, not sound)


@pytest.mark.parametrize(("width", "sound"), [(600, True), (60, False)])
def test_a_die_spreads_its_force_over_its_own_width(width, sound):
    die = {
        "type": "bending_die",
        "from": "jack",
        "die": "v",
        "strength": "370 MPa",
        "width": f"{width} mm",
        "opening": "20 mm",
    }
    die |= {"thickness": "1 mm"}
    bed = rail(None, side=85, at="0 mm", to="600 mm", element="die")
    assert quiet(result_of({"jack": JACK["jack"], "die": die, "bed": bed})) == sound


@pytest.mark.parametrize(("section", "sound"), [("IPE 80", False), ("IPE 120", True)])
def test_a_trolleys_travel_does_not_spread_its_hook(section, sound):
    elements, settings = example("winch")
    hook = {"element": "drum", "at": "0 mm", "to": "2 m", "direction": "down"}
    track = {"type": "beam", "section": section, "material": "SS400", "length": "2 m", "ends": "simple"}
    result = result_of(elements | {"track": track | {"loads": {"hook": hook}}}, **settings)
    assert (quiet(result), asks(result, "further than its element reaches")) == (sound, not sound)


@pytest.mark.parametrize(("gap", "asked"), [("6.2 mm", True), ("7 mm", False)])
def test_a_flight_weighs_at_least_as_much_as_thin_sheet(gap, asked):
    elements, settings = example("screw_conveyor")
    elements["screw"] |= {"length": "4 m", "rotor_mass": "0.1 kg", "trough_clearance": gap}
    elements["shaft"]["segments"][1]["length"] = "4000 mm"
    elements["shaft"]["supports"]["tail"] = "4190 mm"
    elements["shaft"]["loads"]["flight"]["to"] = "4140 mm"
    result = result_of(elements, **settings)
    assert (result.status, asks(result, "1 mm thick")) == ("pass", asked)


@pytest.mark.parametrize(("length", "asked"), [("100 mm", True), ("50 mm", False)])
def test_a_butt_weld_is_no_longer_than_its_plate_is_wide(length, asked):
    seam = {"type": "weld", "kind": "butt", "size": "6 mm", "length": length, "plate_width": "50 mm"}
    result = result_of({"seam": seam | {"tension": "20 kN", "electrode": "E6013", "material": "St37"}})
    assert (quiet(result), asks(result, "counts only once")) == (not asked, asked)


@pytest.mark.parametrize(
    ("side", "carried", "asked"), [(20, {}, True), (25, {}, False), (20, {"rest_carried_by": "a post"}, False)]
)
def test_a_thrust_on_the_legs_also_passes_through_the_rail(side, carried, asked):
    # 1200 N in the middle of 600 mm needs a side of 22.1 mm at 100 MPa.
    loads = {"table": {"at": "480 mm", "weight": "1100 N"}, "belt": {"at": "400 mm", "force": "50 N"}}
    shaft = {"type": "shaft", "axis": "vertical", "material": "S45C", "diameter": "40 mm", "length": "500 mm"}
    shaft |= {"supports": {"lower": {"at": "30 mm", "locating": "yes"}, "upper": "400 mm"}, "loads": loads}
    legs = {"type": "column", "element": "shaft.lower.thrust", "section": "square 30", "length": "600 mm"}
    parts = {"rail": rail(None, side=side, element="shaft.lower", **carried), "legs": legs | {"material": "St37"}}
    assert asks(result_of({"shaft": shaft} | parts), "takes the bearing's thrust too") == asked


CRANKED = {
    "motor": {"type": "motor", "power": "0.75 kW", "speed": "45 rpm"},
    "crank": {"type": "crank", "from": "motor", "radius": "50 mm", "rod_length": "200 mm"},
    "can": {"type": "load", "from": "crank", "force": "2100 N"},
}


@pytest.mark.parametrize(("section", "asked"), [("round 6", True), ("round 7", False), ("flat 12x4", False)])
def test_a_connecting_rod_is_pinned_in_the_plane_that_it_swings_in(section, asked):
    # It carries 2169 N. Pinned, half of Euler's load is 1617 N at 6 mm. The flat bar swings about its stiff axis.
    rod = {"type": "column", "element": "crank", "section": section, "ends": "fixed", "material": "St37"}
    result = result_of(CRANKED | {"rod": rod}, load_basis="process")
    assert (status(result, "rod.buckling"), asks(result, "swings on its pins")) == ("pass", asked)


@pytest.mark.parametrize(("width", "cheeks", "asked"), [(5, 1, True), (8, 1, False), (5, 2, False)])
def test_an_eye_turns_on_a_crank_pin_with_one_cheek(width, cheeks, asked):
    # 2169 N on a pin of 12 mm needs an eye 7.5 mm wide at 24 MPa.
    pin = {"type": "pin", "element": "crank", "diameter": "12 mm", "cheek_width": "16 mm", "material": "S45C"}
    pin |= {"eye_width": f"{width} mm", "cheeks": cheeks, "turning": "no"}
    result = result_of(CRANKED | {"pin": pin}, load_basis="process")
    assert (status(result, "pin.pressure"), asks(result, "turns on its crank pin")) == ("pass", asked)
