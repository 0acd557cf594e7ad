"""Expected values are worked by hand, with the line properties of Shigley's tables 9-1 and 9-2."""

from math import cos, hypot, pi, radians, sin, sqrt, tan

import pytest

from support import mentions, near, refusal, result_of, status, warnings

THROAT = 6 / sqrt(2)
KSI = 6.894757


def seam(**fields):
    return {"w": {"type": "weld", "kind": "fillet", "size": "6 mm", **fields}}


def weld(**fields):
    return result_of(seam(**fields))


@pytest.mark.parametrize(("load", "verdict"), [(26000, "pass"), (26500, "fail")])
def test_a_fillet_against_its_electrode(load, verdict):
    result = weld(length="100 mm", force=f"{load} N", electrode="e 6013", min_safety_factor=2)
    used = 2 * load / (100 * THROAT) / (18 * KSI)
    near(result, "w.required_size", 6 * used)
    near(result, "w.required_length", 100 * used)
    assert [status(result, "w.strength"), status(result, "w.base_metal")] == [verdict, "skipped"]
    assert verdict == "pass" or "leg is 8 mm" in result.checks["w.strength"].advice


@pytest.mark.parametrize(("kind", "most"), [("fillet", 0.4 * 215 * 600), ("butt", 0.6 * 215 * 600)])
@pytest.mark.parametrize(("share", "verdict"), [(0.999, "pass"), (1.001, "fail")])
def test_a_strong_electrode_does_not_help_the_base_metal(kind, most, share, verdict):
    result = weld(kind=kind, length="100 mm", force=f"{most * share:.1f} N", electrode="E11018", material="SS400")
    assert [status(result, "w.strength"), status(result, "w.base_metal")] == ["pass", verdict]
    assert verdict == "pass" or "6.006 mm" in result.checks["w.base_metal"].advice


def test_shear_and_tension_add_as_vectors():
    near(weld(length="100 mm", force="3 kN", tension="4 kN"), "w.stress", 50 / THROAT)


def test_a_ring_is_a_line_at_its_diameter():
    loads = {"force": "2 kN", "tension": "1 kN", "torque": "300 N*m", "moment": "200 N*m"}
    along = 2000 / (50 * pi) + 3e5 * 25 / (2 * pi * 25**3)
    across = 1000 / (50 * pi) + 2e5 * 25 / (pi * 25**3)
    near(weld(kind="ring", diameter="50 mm", **loads), "w.stress", hypot(along, across) / THROAT)
    near(weld(kind="ring", diameter="50 mm", length=f"{100 * pi} mm", **loads), "w.line_load", hypot(along, across) / 2)


B, D = 60, 100


@pytest.mark.parametrize(
    ("shape", "length", "polar", "x", "y", "second"),
    [
        ("two_upright", 2 * D, D * (3 * B**2 + D**2) / 6, B / 2, D / 2, D**3 / 6),
        ("two_level", 2 * B, B * (3 * D**2 + B**2) / 6, B / 2, D / 2, B * D**2 / 2),
        ("box", 2 * (B + D), (B + D) ** 3 / 6, B / 2, D / 2, D**2 * (3 * B + D) / 6),
        (
            "channel",
            2 * B + D,
            (8 * B**3 + 6 * B * D**2 + D**3) / 12 - B**4 / (2 * B + D),
            B - B**2 / (2 * B + D),
            D / 2,
            D**2 * (6 * B + D) / 12,
        ),
    ],
)
def test_shapes(shape, length, polar, x, y, second):
    loads = {"force": "5 kN", "eccentricity": "120 mm", "moment": "400 N*m", "tension": "2 kN"}
    result = weld(shape=shape, width=f"{B} mm", depth=f"{D} mm", **loads)
    turn = 6e5 / polar
    near(result, "w.length", length)
    near(result, "w.line_load", hypot(5000 / length + turn * x, turn * y, 2000 / length + 4e5 * y / second))


def test_an_angle_twists_about_its_centroid_and_bends_askew():
    angle = {"shape": "angle", "width": "100 mm", "depth": "100 mm"}
    twisted = weld(**angle, torque="100 N*m")
    near(twisted, "w.centroid_x", 25)
    near(twisted, "w.line_load", 1e5 * hypot(25, 75) / ((200**4 - 6e8) / 2400))
    # Its principal moments are l³/3 and l³/12, at 45°.
    near(weld(**angle, moment="100 N*m"), "w.line_load", 1e5 * (50 * 3 + 25 * 12) / 100**3)


@pytest.mark.parametrize(
    ("fields", "verdict"), [({}, "skipped"), ({"shape": "line"}, "pass"), ({"allowable_stress": "10 MPa"}, "fail")]
)
def test_a_bent_fillet_passes_only_with_its_shape(fields, verdict):
    result = weld(**{"length": "100 mm", "moment": "100 N*m", "allowable_stress": "100 MPa", **fields})
    near(result, "w.line_load", 60)
    assert status(result, "w.strength") == verdict


@pytest.mark.parametrize(
    ("fields", "stress"),
    [
        ({"force": "6 kN", "moment": "30 N*m"}, 10 + 30000 / (100 * 36 / 6)),
        ({"force": "6 kN", "moment": "30 N*m", "bending": "edgewise"}, 10 + 30000 / (6 * 1e4 / 6)),
        ({"force": "6 kN", "shear": "12 kN"}, sqrt(100 + 3 * 400)),
        ({"torque": "36 N*m"}, sqrt(3) * 10 * (3 + 1.8 * 0.06)),
    ],
)
def test_a_butt_weld(fields, stress):
    near(weld(kind="butt", length="100 mm", **fields), "w.stress", stress)


def test_a_butt_welded_tube_is_close_to_the_exact_section():
    result = weld(kind="butt", size="2 mm", diameter="100 mm", moment="1000 N*m", torque="600 N*m", force="3 kN")
    modulus = pi * (102**4 - 98**4) / (32 * 102)
    near(result, "w.normal_stress", 1e6 / modulus + 3000 / (200 * pi))
    near(result, "w.shear_stress", 6e5 / (2 * modulus))


def test_a_hub_takes_its_loads_from_the_shaft_with_one_service_factor():
    shaft = {"type": "shaft", "diameter": "40 mm", "length": "200 mm", "supports": {"a": "0 mm", "c": "200 mm"}}
    hub = {"at": "50 mm", "force": "4 kN", "axial_force": "-1 kN", "moment": "20 N*m"}
    shaft |= {"torque": "100 N*m", "loads": {"hub": hub}}
    result = result_of({"s": shaft} | seam(kind="ring", seat="s.hub"), service_factor=2)
    near(result, "w.line_load", hypot(4000 + 10000, 1000 + 2000) / (40 * pi))


@pytest.mark.parametrize(
    ("size", "plate", "verdict"),
    [
        (3, None, "pass"),
        (2, None, "warn"),
        (2, 2, "pass"),
        (3, 6, "pass"),
        (4, 7, "warn"),
        (5, 13, "pass"),
        (7, 20, "warn"),
    ],
)
def test_least_leg(size, plate, verdict):
    thickness = {"plate_thickness": f"{plate} mm"} if plate else {}
    assert status(weld(size=f"{size} mm", length="100 mm", **thickness), "w.size") == verdict


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"length": "23 mm"}, "too large a leg"),
        ({"plate_thickness": "5 mm"}, "more than the thickness of the plate"),
        ({"material": "FC25"}, "procedure"),
        ({"diameter": "3 mm"}, "twice the circumference"),
    ],
)
def test_doubted(fields, words):
    sound = {"length": "24 mm", "force": "1 kN", "electrode": "E70", "plate_thickness": "6 mm", "material": "St37"}
    assert not warnings(weld(**sound))
    assert words in " ".join(warnings(weld(**sound | fields)))


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"force": "1 kN", "shear": "1 kN"}, "keep one"),
        ({"length": "0 mm", "moment": "1 N*m"}, "more than 0"),
        ({"kind": "butt", "force": "1 kN", "eccentricity": "5 mm"}, "no shear"),
        ({"kind": "butt", "plate_thickness": "5 mm"}, "cannot be thicker"),
        ({"kind": "ring", "shape": "line"}, "straight fillets"),
        ({"shape": "box", "width": "50 mm"}, "needs `depth`"),
        ({"shape": "box", "width": "50 mm", "depth": "50 mm", "length": "100 mm"}, "not the length"),
    ],
)
def test_refused(fields, words):
    assert words in " ".join(refusal(seam(**fields)))


@pytest.mark.parametrize(
    ("words", "plain", "remarked"),
    [
        (
            "not the length",
            *({"shape": "box", "width": "50 mm", "depth": "50 mm", "length": f"{each} mm"} for each in (201.9, 202.1)),
        ),
        (
            "twice the circumference",
            *({"kind": "ring", "diameter": "50 mm", "length": f"{each} mm"} for each in (317, 318)),
        ),
        ("state `shape`", *({"length": "100 mm", "torque": f"{each} N*m", "electrode": "E6013"} for each in (0, 0.5))),
    ],
)
def test_where_a_remark_begins(words, plain, remarked):
    assert mentions(words, seam(**plain), seam(**remarked)) == [False, True]


def hub(**load):
    shaft = {"type": "shaft", "diameter": "40 mm", "length": "200 mm", "supports": {"a": "0 mm", "c": "200 mm"}}
    return {"s": shaft | {"loads": {"hub": {"at": "50 mm", **load}}}} | seam(
        kind="ring", seat="s.hub", electrode="E6013"
    )


def test_a_hubs_weld_is_reversed_by_any_force_or_moment_but_not_by_torque():
    designs = hub(torque_in="9 N*m"), hub(force="0.5 N"), hub(moment="0.5 N*m")
    assert mentions("reverses", *designs) == [False, True, True]
    for name in ("shear", "tension", "moment"):
        near(result_of(designs[0]), f"w.{name}", 0)


@pytest.mark.parametrize(
    ("gears", "radius", "thrust", "push"),
    [
        ({"type": "helical_gears", "helix_angle": "30 deg"}, 40 / cos(pi / 6), tan(pi / 6), tan(pi / 9) / cos(pi / 6)),
        ({"type": "bevel_gears"}, 40 - 10 / sqrt(2), tan(pi / 9) / sqrt(2), tan(pi / 9) / sqrt(2)),
    ],
)
def test_a_gears_hub_adds_its_tooth_forces(gears, radius, thrust, push):
    teeth = {"from": "motor", "module": "4 mm", "driver_teeth": 20, "driven_teeth": 20, "face_width": "20 mm"}
    train = {"motor": {"type": "motor", "power": "1 kW", "speed": "100 rad/s"}, "g": gears | teeth}
    result, force = result_of(train | hub(element="g.driver", axial_force="50 N", moment="3 N*m")), 1e4 / radius
    near(result, "w.shear", force * (1 + push))
    near(result, "w.tension", 50 + force * thrust)
    near(result, "w.moment", 3 + 10 * thrust)


def test_a_clutchs_hub_adds_its_thrust():
    clutch = {"type": "clutch", "from": "motor", "outer_diameter": "200 mm", "inner_diameter": "120 mm"}
    train = {"motor": {"type": "motor", "power": "1 kW", "speed": "100 rad/s"}, "c": clutch | {"axial_force": "2 kN"}}
    near(result_of(train | hub(element="c.driver", axial_force="50 N")), "w.tension", 2050)


def test_a_butt_welds_shear_and_twist_add():
    result = weld(kind="butt", length="60 mm", shear="1 kN", torque="10 N*m")
    near(result, "w.shear_stress", 1000 / 360 + 1e4 / (0.312 * 60 * 6**2), rel=0.01)


@pytest.mark.parametrize("direction", [30, 150])
def test_a_slanting_shear_and_a_torque_on_an_angle(direction):
    """The runs go 80 mm up and 60 mm to the right from their corner."""
    shape = {"shape": "angle", "width": "60 mm", "depth": "80 mm"}
    result = weld(**shape, shear="7 kN", direction=f"{direction} deg", torque="200 N*m")
    centroid, polar = complex(60**2, 80**2) / 280, (140**4 - 6 * 60**2 * 80**2) / (12 * 140)
    direct = 50 * complex(cos(radians(direction)), sin(radians(direction)))
    ends = [abs(direct + turn * 2e5 / polar * (end - centroid)) for end in (0, 60, 80j) for turn in (1j, -1j)]
    near(result, "w.line_load", max(ends))


STEEL = {"electrode": "E6013", "material": "SS400"}
TEE = {"shape": "two_upright", "width": "5 mm", "depth": "100 mm"}


@pytest.mark.parametrize("plate", [{}, {"plate_thickness": "5 mm"}])
@pytest.mark.parametrize(("load", "most"), [("shear", 0.4 * 215 * 500), ("tension", 0.6 * 215 * 500)])
@pytest.mark.parametrize(("share", "verdict"), [(0.99, "pass"), (1.01, "fail")])
def test_two_fillets_share_the_plate_between_them(plate, load, most, share, verdict):
    result = weld(**{load: f"{most * share:.1f} N"}, **TEE, **STEEL, **plate)
    assert [status(result, "w.base_metal"), status(result, "w.plate")] == ["pass", verdict]


def test_a_plate_that_may_be_welded_on_both_faces_is_incomplete():
    fields = {"length": "200 mm", "force": "80 kN", "plate_thickness": "6 mm", "plate_width": "200 mm", **STEEL}
    unstated, one, two = (weld(**fields, **more) for more in ({}, {"sides": 1}, {"sides": 2}))
    assert [unstated.status, unstated.complete, one.complete, status(two, "w.plate")] == ["pass", False, True, "fail"]
    near(two, "w.plate_stress", 80000 / (100 * 6))


@pytest.mark.parametrize(("torque", "verdict"), [(130, "pass"), (140, "fail")])
def test_a_thin_bar_twists_off_beside_a_heavy_ring(torque, verdict):
    result = weld(kind="ring", diameter="20 mm", torque=f"{torque} N*m", **STEEL)
    near(result, "w.plate_stress", 16000 * torque / (pi * 20**3))
    assert status(result, "w.plate") == verdict


@pytest.mark.parametrize(
    ("kind", "allowed", "verdict"), [("fillet", 210, "pass"), ("fillet", 220, "fail"), ("butt", 220, "pass")]
)
def test_an_allowable_lies_below_the_weld_metals_strength(kind, allowed, verdict):
    fields = {"kind": kind, "length": "100 mm", "force": "1 kN", "allowable_stress": f"{allowed} MPa"}
    assert status(weld(electrode="E6013", **fields), "w.allowable_stress") == verdict
    assert weld(**fields).complete == (verdict == "pass")


@pytest.mark.parametrize(
    ("length", "load", "verdict"),
    [(157, "moment", "pass"), (80, "moment", "skipped"), (80, "torque", "pass")],
)
def test_part_of_a_ring_is_not_bent_as_a_whole_one(length, load, verdict):
    result = weld(kind="ring", diameter="50 mm", length=f"{length} mm", **{load: "50 N*m"}, **STEEL)
    assert status(result, "w.strength") == verdict


def rectangle(shape, width, depth, wall=None):
    sizes = {"shape": shape, "width": f"{width} mm", "depth": f"{depth} mm"}
    return sizes | ({"plate_thickness": f"{wall} mm"} if wall else {})


def ring(diameter, wall):
    return {"kind": "ring", "diameter": f"{diameter} mm", "plate_thickness": f"{wall} mm"}


PIPE = pi * (26.7**4 - 18.7**4) / (32 * 26.7)


@pytest.mark.parametrize(
    ("part", "load", "modulus"),
    [
        (rectangle("two_level", 60, 6), "moment", 360),
        (rectangle("two_level", 60, 6, 6), "moment", 360),
        (rectangle("box", 60, 6, 6), "moment", 360),
        (rectangle("box", 20, 20, 10), "moment", 20**3 / 6),
        (rectangle("box", 40, 40, 4), "moment", (40**4 - 32**4) / 240),
        (rectangle("channel", 25, 50, 5), "moment", (25 * 50**3 - 20 * 40**3) / 300),
        (ring(20, 10), "moment", pi * 20**3 / 32),
        (ring(20, 16), "moment", pi * 20**3 / 32),
        (ring(26.7, 4), "moment", PIPE),
        (ring(26.7, 4), "torque", 2 * PIPE),
        (ring(20, 10) | {"length": "125 mm"}, "torque", pi * 20**3 / 16),
        (rectangle("two_upright", 6, 60, 6), "torque", 0.312 * 60 * 6**2),
        (rectangle("box", 60, 20, 2), "torque", 2 * 58 * 18 * 2),
    ],
)
@pytest.mark.parametrize(("share", "verdict"), [(0.98, "pass"), (1.02, "fail")])
def test_the_welded_part_has_its_real_section(part, load, modulus, share, verdict):
    most = modulus * 0.215 * (0.6 if load == "moment" else 0.4)
    assert status(weld(**part, **STEEL, **{load: f"{share * most:.2f} N*m"}), "w.plate") == verdict


@pytest.mark.parametrize(("kind", "section"), [("butt", 6 * 30 * pi), ("ring", THROAT * 60 * pi)])
@pytest.mark.parametrize(("share", "verdict"), [(0.99, "pass"), (1.01, "fail")])
def test_going_round_again_adds_no_section(kind, section, share, verdict):
    load = f"{100 * section * share:.1f} N"
    result = weld(kind=kind, diameter="30 mm", length="300 mm", force=load, allowable_stress="100 MPa")
    assert status(result, "w.strength") == verdict
    assert "300 mm" in " ".join(warnings(result))


@pytest.mark.parametrize("size", [10, 20])
def test_a_butt_weld_that_reaches_the_middle_is_a_solid_bar(size):
    result = weld(kind="butt", size=f"{size} mm", diameter="20 mm", force="10 kN", moment="50 N*m", torque="40 N*m")
    near(result, "w.normal_stress", 1e4 / (100 * pi) + 5e4 / (250 * pi))
    near(result, "w.shear_stress", 4e4 / (500 * pi))
