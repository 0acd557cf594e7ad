"""Expected values are worked by hand, from Shigley's tables 10-1 to 10-6 where they need a table."""

from math import isnan, pi, sqrt

import pytest

from support import hidden, mentions, near, refusal, result_of, status, warnings

# An index of 8: Wahl's factor is 1.18402, and at 80 GPa ten coils have a rate of 7.8125 N/mm.
COIL = {"wire_diameter": "4 mm", "mean_diameter": "32 mm", "active_coils": 10}
STEEL = {"shear_modulus": "80 GPa", "allowable_shear": "500 MPa"}
STRESS_PER_NEWTON = 1.18402 * 4 / pi


def coil(**fields):
    return {"s": {"type": "spring", **COIL, **fields}}


def spring(**fields):
    return result_of(coil(**fields))


@pytest.mark.parametrize(("force", "verdict"), [(331, "pass"), (333, "fail")])
def test_strength_is_judged_with_wahls_factor(force, verdict):
    result = spring(force=f"{force} N", **STEEL)
    near(result, "s.shear_stress", force * STRESS_PER_NEWTON, 1e-4)
    near(result, "s.deflection", force / 7.8125)
    assert [status(result, f"s.{name}") for name in ("strength", "solid", "buckling")] == [
        verdict,
        "skipped",
        "skipped",
    ]
    assert verdict == "pass" or "4.5 mm" in result.checks["s.strength"].advice


@pytest.mark.parametrize(
    ("material", "wire", "tensile", "share", "modulus"),
    [
        ("music wire", 4, 2211 / 4**0.145, 0.45, 81000),
        ("A229", 4, 1855 / 4**0.187, 0.5, 77200),
        ("302", 2.5, 1867 / 2.5**0.146, 0.35, 69000),
        ("302", 4, 2065 / 4**0.263, 0.35, 69000),
        ("302", 6, 2911 / 6**0.478, 0.35, 69000),
        ("phosphor bronze", 4, 932 / 4**0.064, 0.35, 41400),
    ],
)
def test_wire_is_weaker_as_it_gets_thicker(material, wire, tensile, share, modulus):
    result = spring(material=material, wire_diameter=f"{wire} mm")
    near(result, "s.allowable_shear", share * tensile)
    near(result, "s.shear_modulus", modulus)


def test_a_wire_outside_its_table_does_not_pass():
    thick = {"material": "music wire", "wire_diameter": "7 mm", "force": "10 N"}
    assert status(spring(**thick), "s.strength") == "skipped"
    assert status(spring(**thick, tensile_strength="1500 MPa"), "s.strength") == "pass"


def test_the_textbooks_materials_and_the_files_own():
    near(spring(material="bronze"), "s.allowable_shear", 250)
    own = {"mine": {"tensile_strength": "1000 MPa", "shear_modulus": "40 GPa"}}
    result = result_of(coil(material="mine"), materials=own)
    near(result, "s.allowable_shear", 350)
    near(result, "s.rate", 7.8125 / 2)


@pytest.mark.parametrize("material", ["spring steel", "oil tempered"])
def test_the_wire_required_just_passes(material):
    fields = {"material": material, "force": "900 N", "min_safety_factor": 1.3}
    required = spring(**fields).values["s.required_wire_diameter"].value
    factor = spring(**fields, wire_diameter=f"{required:.6f} mm").checks["s.strength"].safety_factor
    assert factor == pytest.approx(1.3, rel=1e-4)


@pytest.mark.parametrize(
    ("ends", "solid"), [("squared_ground", 48), ("closed", 52), ("plain_ground", 44), ("plain", 44)]
)
def test_solid_length(ends, solid):
    near(spring(ends=ends), "s.solid_length", solid)


@pytest.mark.parametrize(("free", "verdict"), [(71.1, "pass"), (70.9, "warn"), (67.9, "fail"), (40, "fail")])
def test_it_must_not_close(free, verdict):
    result = spring(deflection="20 mm", free_length=f"{free} mm", **STEEL)
    near(result, "s.force", 156.25)
    near(result, "s.loaded_length", free - 20)
    near(result, "s.solid_stress", (free - 48) * 7.8125 * STRESS_PER_NEWTON)
    assert status(result, "s.solid") == verdict


@pytest.mark.parametrize(
    ("fields", "verdict"),
    [
        ({"free_length": "160 mm", "seating": "fixed"}, "pass"),
        ({"free_length": "160 mm"}, "warn"),
        ({"free_length": "160 mm", "seating": "pivoted"}, "fail"),
        ({"free_length": "500 mm"}, "fail"),
    ],
)
def test_buckling(fields, verdict):
    assert status(spring(deflection="40 mm", **STEEL, **fields), "s.buckling") == verdict


@pytest.mark.parametrize(
    ("seating", "factor"), [("fixed", 0.5), ("fixed_pivoted", 0.707), ("hinged", 1), ("fixed_free", 2)]
)
def test_the_critical_deflection(seating, factor):
    result = spring(free_length="200 mm", seating=seating, **STEEL)
    # With E = 2.6 G, Haringx's two constants are 0.8125 and 6.866.
    near(result, "s.stable_length", 2.6203 * 32 / factor)
    near(result, "s.critical_deflection", 200 * 0.8125 * (1 - sqrt(1 - 6.866 / (factor * 200 / 32) ** 2)))


def test_a_slender_spring_warns_until_it_is_guided():
    slender = {"active_coils": 30, "force": "100 N", **STEEL}
    assert "may buckle" in " ".join(warnings(spring(**slender)))
    guided = spring(**slender, guided="yes")
    assert not warnings(guided) and "s.buckling" not in guided.checks


def test_an_extension_spring():
    result = spring(kind="extension", force="200 N", initial_tension="43.75 N", coil_gap="0.5 mm", **STEEL)
    near(result, "s.deflection", 20)
    near(result, "s.free_length", 45 + 4 + 2 * 28)
    near(result, "s.loaded_length", 125)
    assert "s.solid" not in result.checks
    near(spring(kind="extension", deflection="20 mm", initial_tension="43.75 N", **STEEL), "s.force", 200)


@pytest.mark.parametrize(
    ("force", "radius", "verdict"), [(259, {}, "pass"), (261, {}, "warn"), (261, {"hook_radius": "16 mm"}, "fail")]
)
def test_a_hook_gives_way_before_the_coils(force, radius, verdict):
    result = spring(kind="extension", force=f"{force} N", **STEEL, **radius)
    near(result, "s.hook_stress", force * (247 / 224 * 16 * 32 / (pi * 64) + 4 / (pi * 16)))
    assert [status(result, "s.strength"), status(result, "s.hook")] == ["pass", verdict]


@pytest.mark.parametrize(("least", "verdict"), [(280, "pass"), (0, "fail")])
def test_fatigue(least, verdict):
    result = spring(force="300 N", min_force=f"{least} N", **STEEL)
    mean, swing = 1.0625 * (300 + least) * 2 / pi, STRESS_PER_NEWTON * (300 - least) / 2
    near(result, "s.fatigue_stress", mean - swing + 2 * swing * 0.45 / 0.22)
    assert [status(result, "s.strength"), status(result, "s.fatigue")] == ["pass", verdict]


@pytest.mark.parametrize(("mean", "words"), [(15.9, "hard to wind"), (16, ""), (64, ""), (65, "too flexible")])
def test_an_unusual_index_warns(mean, words):
    found = " ".join(warnings(spring(mean_diameter=f"{mean} mm", force="1 N", **STEEL)))
    assert words in found if words else not found


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"mean_diameter": "4 mm"}, "too thick for coils"),
        ({"force": "1 N", "deflection": "1 mm"}, "keep one"),
        ({"force": "1 N", "min_force": "2 N"}, "more than the greatest"),
        ({"initial_tension": "1 N"}, "other `kind`"),
        ({"kind": "extension", "hook_radius": "2 mm"}, "so tightly"),
        ({"kind": "extension", "free_length": "39 mm"}, "shorter than"),
        ({"shear_modulus": "80 GPa", "elastic_modulus": "80 GPa"}, "well above"),
    ],
)
def test_refused(fields, words):
    assert words in " ".join(refusal(coil(**fields)))


def test_a_wire_must_leave_a_hole_and_be_stiffer_in_tension_than_in_shear():
    assert mentions("too thick for coils", coil(mean_diameter="4.1 mm"), coil(mean_diameter="4 mm")) == [False, True]
    moduli = [coil(**STEEL, elastic_modulus=f"{each} GPa") for each in (121, 119)]
    assert mentions("well above", *moduli) == [False, True]


def test_an_extension_spring_is_no_shorter_than_its_coils_and_opens_only_past_its_initial_tension():
    designs = [coil(kind="extension", free_length=f"{each} mm") for each in (40, 39.9)]
    assert mentions("shorter than", *designs) == [False, True]
    pulled = [coil(kind="extension", initial_tension="20 N", force=f"{each} N", **STEEL) for each in (21, 19)]
    assert mentions("does not open", *pulled) == [False, True]
    near(result_of(pulled[1]), "s.deflection", 0)


def test_a_spring_that_would_set_when_solid_is_remarked_on():
    travel = 500 / STRESS_PER_NEWTON / 7.8125
    designs = [coil(**STEEL, force="100 N", free_length=f"{48 + share * travel:.2f} mm") for share in (0.99, 1.01)]
    assert mentions("pressed fully closed", *designs) == [False, True]


@pytest.mark.parametrize(("wire", "outside"), [(0.1, False), (0.09, True), (6.5, False), (6.6, True)])
def test_the_ends_of_the_table_of_music_wire(wire, outside):
    sizes = {"wire_diameter": f"{wire} mm", "mean_diameter": f"{8 * wire:.2f} mm"}
    assert mentions("table has no", coil(**sizes, material="music wire", force="1 N")) == [outside]


@pytest.mark.parametrize(("index", "advised"), [(2.5, True), (1.9, False)])
def test_a_wire_is_advised_down_to_an_index_of_two(index, advised):
    wire = 32 / index
    force = 500 * pi * wire**3 / (8 * 32) / ((4 * index - 1) / (4 * index - 4) + 0.615 / index)
    found = hidden(spring(**STEEL, force=f"{force:.2f} N"), "s.required_wire_diameter")
    assert (found == pytest.approx(wire / 1e3, rel=1e-4)) if advised else isnan(found)


def test_the_outer_diameter_is_a_wire_more_than_the_mean():
    near(spring(), "s.outer_diameter", 36)


WIRE = {
    "type": "spring",
    "wire_diameter": "2 mm",
    "mean_diameter": "20 mm",
    "active_coils": 8,
    "material": "music wire",
}


@pytest.mark.parametrize(("load", "verdict"), [({"deflection": "20 mm"}, "fail"), ({"force": "50 N"}, "pass")])
def test_only_a_force_can_size_the_wire(load, verdict):
    assert (
        result_of({"s": WIRE | {"wire_diameter": "auto", "free_length": "80 mm", "guided": True} | load}).status
        == verdict
    )


@pytest.mark.parametrize(("allowed", "verdict"), [("1400 MPa", "pass"), ("1550 MPa", "fail")])
def test_an_allowable_lies_below_the_wires_strength(allowed, verdict):
    result = result_of({"s": WIRE | {"force": "50 N", "allowable_shear": allowed}})  # it breaks at 2000 MPa
    assert status(result, "s.allowable_shear") == verdict


@pytest.mark.parametrize(("force", "verdict"), [("110 N", "warn"), ("135 N", "fail")])
def test_a_hook_that_yields_fails_though_its_limit_is_a_rule_of_thumb(force, verdict):
    assert status(result_of({"s": WIRE | {"kind": "extension", "force": force}}), "s.hook") == verdict


@pytest.mark.parametrize(
    ("fields", "stated"),
    [
        ({"free_length": "41 mm", "deflection": "20 mm"}, {"ends": "squared_ground"}),
        ({"free_length": "100 mm", "deflection": "30 mm"}, {"seating": "fixed"}),
    ],
)
def test_a_default_that_decides_a_check_must_be_stated(fields, stated):
    results = [result_of({"s": WIRE | fields | more}) for more in ({}, stated)]
    assert [(each.status, each.complete) for each in results] == [("pass", False), ("pass", True)]


@pytest.mark.parametrize(("allowable", "limit"), [(400, 400), (700, 450)])
def test_a_high_allowable_stress_does_not_raise_the_endurance(allowable, limit):
    result = spring(force="300 N", min_force="0 N", tensile_strength="1000 MPa", allowable_shear=f"{allowable} MPa")
    assert result.checks["s.fatigue"].capacity.value == pytest.approx(limit)


@pytest.mark.parametrize(
    ("material", "name", "sound", "doubtful"),
    [
        ("music wire", "shear_modulus", "78 GPa", "30 GPa"),
        ("bronze", "shear_modulus", "45 GPa", "80 GPa"),
        ("music wire", "tensile_strength", "2000 MPa", "2500 MPa"),
        ("bronze", "allowable_shear", "500 MPa", "510 MPa"),
    ],
)
def test_a_stated_figure_agrees_with_the_material(material, name, sound, doubtful):
    """Music wire of 4 mm has 2211 / 4^0.145 = 1808 MPa."""
    fields = {"kind": "extension", "force": "50 N", "material": material}
    assert [spring(**fields, **{name: each}).complete for each in (sound, doubtful)] == [True, False]


def test_a_stretched_spring_is_tried_with_the_tension_of_close_winding():
    """It may carry 332 N, and close winding adds about 78 N to 7.8 N for each millimetre."""
    fields = {"kind": "extension", "allowable_bending": "1200 MPa", **STEEL}
    assert [spring(**fields, deflection=f"{each} mm").complete for each in (32, 34)] == [True, False]
    assert spring(**fields, deflection="34 mm", initial_tension="0 N").complete


def test_a_hook_wider_than_the_coils_has_a_longer_lever():
    result = spring(kind="extension", force="100 N", hook_radius="32 mm", **STEEL)
    near(result, "s.hook_stress", 1007 / 960 * 100 * 32 / (2 * pi) + 100 / (4 * pi))


@pytest.mark.parametrize(("wound", "verdict"), [(331, "pass"), (333, "fail")])
def test_an_initial_tension_above_the_force_still_stresses_the_wire(wound, verdict):
    result = spring(kind="extension", force="100 N", initial_tension=f"{wound} N", **STEEL)
    near(result, "s.shear_stress", wound * STRESS_PER_NEWTON)
    assert status(result, "s.strength") == verdict
