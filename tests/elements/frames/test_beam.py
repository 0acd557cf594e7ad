from math import degrees, hypot, pi, sqrt

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import pipeline
from mechanics.test_sections import of_rectangles
from pipeline.core.tables import table
from pipeline.elements.section_names import read_section
from support import MACHINES, hidden, mentions, near, outcome_of, refusal, result_of, status, text_of

E, F, L = 200e3, 1000, 800
I_BAR, Z_BAR = 20 * 40**3 / 12, 20 * 40**2 / 6


def member(loads=None, **fields):
    loads = loads or {"p": {"force": f"{F} N", "at": f"{L / 2} mm"}}
    stated = {"section": "flat 40x20", "turned": "yes", "material": "St37", "elastic_modulus": "200 GPa"}
    return {"b": {"type": "beam", "length": f"{L} mm", "loads": loads, **stated, **fields}}


def at(place, **fields):
    return {"p": {"at": f"{place} mm", **fields}}


SPREAD = at(0, to=f"{L} mm", force=f"{F} N")


@pytest.mark.parametrize(
    ("ends", "loads", "moment", "deflection", "reaction"),
    [
        ("simple", None, F * L / 4, 1 / 48, F / 2),
        ("simple", SPREAD, F * L / 8, 5 / 384, F / 2),
        ("fixed", None, F * L / 8, 1 / 192, F / 2),
        ("fixed", SPREAD, F * L / 12, 1 / 384, F / 2),
        # a = L/4 and b = 3L/4: M = F·a·b²/L², y = 2F·b³·a²/(3EI·(3b + a)²), R = F·b²·(3a + b)/L³.
        ("fixed", at(L / 4, force=f"{F} N"), F * L * 9 / 64, 2 * 0.75**3 / 16 / 3 / 2.5**2, F * 27 / 32),
        ("cantilever", at(L, force=f"{F} N"), F * L, 1 / 3, F),
        ("cantilever", SPREAD, F * L / 2, 1 / 8, F),
        ("cantilever", at(L, moment=f"{F * L} N*mm"), F * L, 1 / 2, 0),
        ("fixed", at(L / 2, moment=f"{F * L} N*mm"), F * L / 2, 1 / 216, 1.5 * F),
    ],
)
def test_closed_forms(ends, loads, moment, deflection, reaction):
    result = result_of(member(loads, ends=ends))
    near(result, "b.max_moment", moment / 1e3, 1e-6)
    near(result, "b.bending_stress", moment / Z_BAR, 1e-6)
    near(result, "b.max_deflection", deflection * F * L**3 / (E * I_BAR), 1e-6)
    near(result, "b.start_reaction", reaction, 1e-6)


def test_the_other_results_of_a_bar():
    result = result_of(member(at(200, force="1 kN")), min_safety_factor=1.5)
    near(result, "b.end_reaction", 250)
    near(result, "b.shear_stress", 1.5 * 750 / 800)
    near(result, "b.allowable_stress", 215 / 2)
    near(result, "b.allowable_shear", 215 / 2 / sqrt(3))
    near(result, "b.allowable_deflection", 2.4)
    near(result, "b.required_section_modulus", 1.5 * 150e3 / 107.5)
    near(result, "b.max_slope", degrees(F * 200 * 600 * (L + 600) / (6 * L * E * I_BAR)))
    near(result, "b.mass", 800e-6 * 0.8 * 7850)


def test_a_free_angle_bends_about_its_principal_axes():
    # From the JIS table: I_u = 14.4 cm⁴, I_v = 3.76 cm⁴, Z = 2.49 cm³. Each axis takes 1/√2 of the load.
    free, held = (result_of(member(section="L50x50x4", turned="no", restrained=word)) for word in ("no", "yes"))
    near(free, "b.max_deflection", F * L**3 / (48 * E) * hypot(1 / 14.4e4, 1 / 3.76e4) / sqrt(2), 3e-3)
    near(held, "b.section_modulus", 2490, 3e-3)
    assert free.values["b.bending_stress"].value > 1.2 * held.values["b.bending_stress"].value
    assert "b.buckling" not in held.checks
    assert result_of(member(section="L50x50x4", turned="no")).values == {
        **free.values,
        "b.restrained": free.values["b.restrained"],
    }


def test_an_angle_under_a_slanting_load_takes_the_worse_position_unless_told():
    def deflection(**fields):
        loads = at(400, force="1 kN", direction="45 deg")
        return result_of(member(loads, section="L50x50x4", **fields)).values["b.max_deflection"].value

    scale = F * L**3 / (48 * E)
    assert deflection(heel="bottom_left") == pytest.approx(scale / 3.76e4, rel=3e-3)
    assert deflection(heel="top_left") == pytest.approx(scale / 14.4e4, rel=3e-3)
    assert deflection() == deflection(heel="bottom_left")


def test_loads_in_two_planes_add_at_a_corner_but_not_round_a_bar():
    loads = at(400, force="1 kN", direction="right", weight="1 kN")
    near(result_of(member(loads)), "b.bending_stress", F * L / 4 * (1 / Z_BAR + 6 / (40 * 20**2)))
    result = result_of(member(loads, section="round 30"))
    near(result, "b.bending_stress", sqrt(2) * F * L / 4 / (pi * 30**3 / 32), 1e-6)
    near(result, "b.shear_stress", 4 / 3 * sqrt(2) * F / 2 / (pi * 15**2), 1e-6)


def test_a_flat_bar_lies_flat_unless_turned_and_says_so():
    elements = member(section="plat 20x40")
    del elements["b"]["turned"]
    result = result_of(elements)
    near(result, "b.height", 20)
    assert "b.turned" in [each.name for each in outcome_of(result).assumptions]


def test_its_own_weight():
    elements = member(self_weight="yes")
    del elements["b"]["loads"]
    near(result_of(elements), "b.max_moment", 800e-6 * 7850 * 9.80665 * 0.8**2 / 8)


@pytest.mark.parametrize(("ends", "torque", "arm"), [("simple", 75, 200), ("fixed", 75, 200), ("cantilever", 100, 200)])
def test_twisting(ends, torque, arm):
    result = result_of(member(at(200, torque="100 N*m", force="1 kN"), section="round 30", ends=ends))
    shear, twist = 16e3 * torque / (pi * 30**3), torque * 1e3 * arm / (E / 2.6 * pi * 30**4 / 32)
    near(result, "b.torsional_stress", shear)
    near(result, "b.equivalent_stress", hypot(result.values["b.bending_stress"].value, sqrt(3) * shear))
    near(result, "b.twist", degrees(twist))
    near(result, "b.movement", result.values["b.max_deflection"].value + 30 * twist)


@pytest.mark.parametrize(("torque", "verdict"), [(150, "pass"), (200, "fail")])
def test_the_shear_of_a_force_and_of_a_torque_add(torque, verdict):
    loads = at(5, torque=f"{torque} N*m", force="16 kN")
    result = result_of(member(loads, section="round 30", ends="cantilever", allowable_stress="110 MPa"))
    near(result, "b.total_shear_stress", 4 / 3 * 16e3 / (pi * 15**2) + 16e3 * torque / (pi * 30**3))
    assert (status(result, "b.shear"), status(result, "b.strength")) == (verdict, "pass")


def test_a_torque_fails_an_open_section_that_a_closed_one_of_less_steel_carries():
    loads = at(400, torque="150 N*m")
    assert status(result_of(member(loads, section="L50x50x4")), "b.strength") == "fail"
    assert status(result_of(member(loads, section="hollow 40x40x2")), "b.strength") == "pass"


@pytest.mark.parametrize(("ends", "length"), [("simple", L), ("cantilever", 2 * L)])
def test_a_thin_bar_on_edge_tips_at_prandtls_moment(ends, length):
    critical = pi / length * sqrt(E * 100 * 3**3 / 12 * E / 2.6 * 100 * 3**3 / 3 * (1 - 0.63 * 0.03))
    result = result_of(member(section="flat 100x3", ends=ends))
    near(result, "b.buckling_moment", critical / 1e3)
    near(result, "b.allowable_moment", critical / 2e3)


@pytest.mark.parametrize(
    ("check", "changes", "verdict"),
    [
        ("strength", {"section": "flat 20x20"}, "fail"),
        ("strength", {"section": "hollow 100x100x0.4"}, "skipped"),
        ("shear", {"length": "20 mm", "loads": at(10, force="80 kN")}, "fail"),
        ("buckling", {"section": "flat 100x3"}, "fail"),
        ("deflection", {"allowable_deflection": "0.4 mm"}, "fail"),
        ("deflection", {"section": "flat 20x20"}, "warn"),
    ],
)
def test_each_check_passes_and_does_not(check, changes, verdict):
    assert status(result_of(member()), f"b.{check}") == "pass"
    assert status(result_of(member(**changes)), f"b.{check}") == verdict


def test_no_moment_passes_and_a_brittle_metal_goes_by_its_tensile_strength():
    result = result_of(member(at(0, force="1 kN"), material="own"), materials={"own": {"tensile_strength": "200 MPa"}})
    assert status(result, "b.strength") == "pass"
    near(result, "b.section_modulus", Z_BAR)
    near(result, "b.allowable_stress", 50)


def test_loads_come_from_the_machine():
    result = pipeline.load(MACHINES / "ball_cutter.yaml").evaluate()
    near(result, "rail.max_moment", (2405.2 - 41 * 9.80665) * 0.592 / 4)
    near(result, "anvil.total_force", 1.4 * 3436.1)


def test_a_share_of_an_elements_force_and_an_element_without_one():
    train = {
        "motor": {"type": "motor", "power": "1 kW", "speed": "100 rpm"},
        "box": {"type": "reducer", "from": "motor", "ratio": "10"},
        "crank": {"type": "crank", "from": "box", "radius": "50 mm"},
        "press": {"type": "load", "from": "crank", "force": "2 kN"},
    }
    result = result_of(train | member(at(400, element="crank", share="25 %")), service_factor=1.5)
    near(result, "b.start_reaction", 375)
    assert "no single force" in refusal(train | member(at(400, element="box.driven")))[0]


def test_auto_takes_the_lightest_stock_section_that_passes():
    chosen = result_of(member(section="auto", turned="no")).values["b.section"].value
    names = table("sections").names
    assert status(result_of(member(section=chosen, turned="no")), "b.strength") == "pass"
    for lighter in names[: names.index(chosen)]:
        result = result_of(member(section=lighter, turned="no"))
        assert {check.status for check in result.checks.values()} != {"pass"}


@pytest.mark.parametrize(
    "names",
    [
        ("L50x50x4", "siku 50x50x4", "Besi Siku 50 x 50 x 4 mm", "L 50×50×4", "angle 5x5x0,4 cm", "siku L50*4"),
        ("UNP 50", "UPN50", "UNP 50x38x5", "kanal U 50x38x5x7", "unp-50"),
        ("UNP 100", "C100x50x5x7.5", "UNP 100x50x5"),
        ("hollow 40x40x2", "SHS 40x2", "pipa kotak 40x40x2", "tube 40x40x2", "holo 40X40X2,0"),
        ("pipe 42.7x2.3", "pipa Ø42,7x2,3", "tube 42.7 x 2.3"),
        ("flat 50.8x6.35", "plat strip 6.35x50.8", 'flat 2x1/4"'),
        ("round 31.75", "Ø31.75", "as 1 1/4 in", "round 1¼″", "round 1-1/4", "round 31.75 mm dia", "as dia 1.250 in"),
        ("L50.8x50.8x6.35", "L2x2x1/4", 'L2"x2"x¼', "angle 2 x 2 x .25 inches", "ISA 50.8x50.8x6.35"),
        ("hollow 40x40x2", "hollow 4x4 cm x 2 mm", "hollow 4x4x0,2 cm"),
        ("flat 50x6.35", 'flat 50x1/4"', "flat 50mm x 1/4in", "flat 50 mm x 1/4", "flat 50 mm x 250 mils"),
        ("flat 685.8x222.25", "flat 27x8.75 in"),
        ("hollow 12x12x1.5", "hollow 12x12x1 1/2"),
    ],
)
def test_names_that_are_one_section(names):
    sections = [read_section(name).section for name in names]
    assert [each[:6] for each in sections] == [pytest.approx(sections[0][:6], abs=1e-15)] * len(names)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("steel", "write one such as"),
        ("50x50x4", "write one such as"),
        *((name, "wall thickness is missing") for name in ("siku 50x50", "hollow 40x40", "hollow 80x20", "pipe 42")),
        ("hollow 4x4", "hollow 4x4x0.2 cm"),
        ("hollow 4x4x2", "hollow 4x4x0.2 cm"),
        ('round 11/4"', "may be 1 1/4 or 2.75"),
        ("flat 50x1/4", "give each size its unit"),
        ("flat 1.200x5", "may be 1.2 or 1200"),
        ("pipa 1 inch", "nominal pipe size"),
        ("pipe 1 in x 2 mm", "nominal pipe size"),
        ("pipe 40x30", "too thick"),
        ("UNP 55", "stock size"),
        ("C100", "stock size"),
        ("L50x50x0", "from 0.1 mm"),
        ("flat 50x5 kg", "width and thickness"),
        ("square 20x30", "its side"),
    ],
)
def test_an_unreadable_section_is_one_located_error(name, words):
    text = text_of(member(section=name))
    with pytest.raises(pipeline.DesignError) as caught:
        pipeline.loads(text).evaluate()
    (problem,) = caught.value.problems
    assert words in problem.message
    assert "section:" in text.splitlines()[problem.place.line - 1]


@pytest.mark.parametrize(
    ("changes", "words"),
    [({"section": ""}, "no value"), ({"loads": at(900, force="1 N")}, "beyond"), ({"loads": at(1)}, "needs a `force`")],
)
def test_other_bad_input(changes, words):
    assert words in refusal(member(**changes))[0]


@pytest.mark.parametrize(
    ("name", "words"), [("hollow 4x4x0.4", "cm or inches"), ('flat 50x1/4"', "read in mm"), ("U100x50x5", "folded")]
)
def test_a_name_that_may_mean_another_section_is_read_as_the_weaker_with_a_warning(name, words):
    assert mentions(words, member(section=name), member(section="L2x2x1/4")) == [True, False]


def test_three_sizes_after_a_plain_u_are_a_folded_channel():
    assert read_section("U100x50x5", False).section.area == pytest.approx((100 + 2 * 45) * 5e-6)


@given(
    st.sampled_from(["L", "U", "C", "WF", "hollow", "pipe", "flat", "round"]),
    st.lists(st.sampled_from([0, 0.5, 2, 3, 5, 8, 20, 40, 50, 100, 300]), min_size=1, max_size=4),
)
def test_any_name_is_refused_or_is_a_real_section(word, sizes):
    section, fault, *_ = read_section(word + "x".join(map(str, sizes)))
    assert fault or (0 < section.area <= 1.0001 * section.width * section.height and section.weakest > 0)


@pytest.mark.parametrize(
    ("name", "area", "upright", "sideways"),
    [
        # The JIS tables, in cm² and cm⁴.
        ("L25x25x3", 1.427, 0.797, 0.797),
        ("L40x40x3", 2.336, 3.53, 3.53),
        ("L50x50x6", 5.644, 12.6, 12.6),
        ("L65x65x6", 7.527, 29.4, 29.4),
        ("U75x40x5x7", 8.818, 75.3, 12.2),
        ("UNP 100", 11.92, 188, 26.0),
        ("UNP 125", 17.11, 424, 61.8),
        ("UNP 150", 23.71, 861, 117),
        ("U200x80x7.5x11", 31.33, 1950, 168),
    ],
)
def test_rolled_sections_have_their_tabulated_properties(name, area, upright, sideways):
    section = read_section(name).section
    found = section.area * 1e4, section.upright * 1e8, section.sideways * 1e8
    assert found == pytest.approx((area, upright, sideways), rel=5e-3)


def test_each_stock_section_reads_as_its_own_row():
    stock = table("sections")
    masses = np.array([read_section(name).section.area * 7850 for name in stock.names])
    assert masses == pytest.approx(stock.column("mass"), rel=1e-3)
    tabulated = {"UPN 50": 5.59, "UPN 65": 7.09, "UPN 80": 8.64, "UPN 100": 10.6, "UPN 160": 18.8, "L80x80x8": 9.63}
    assert [stock.cell(name, "mass") for name in tabulated] == pytest.approx(list(tabulated.values()), rel=5e-3)


@pytest.mark.parametrize(
    ("name", "buckling", "level", "upright"),
    [
        ("hollow 62x42x2", 4 * (2 / 60) ** 2, 160, 240),
        ("L50x40x4", 0.43 * (4 / 50) ** 2, 152, 192),
        ("U100x50x5x7.5", 0.43 * (7.5 / 50) ** 2, 750, 500),
        ("WF150x75x5x7", 4 * (5 / 150) ** 2, 1050, 750),
        ("C100x50x20x2", 4 * (2 / 100) ** 2, 200, 200),
    ],
)
def test_walls_buckle_as_plates_and_carry_the_shear_along_them(name, buckling, level, upright):
    section = read_section(name).section
    assert section.wall_buckling == pytest.approx(buckling * pi**2 / (12 * 0.91))
    assert section.shear_areas * 1.5e6 == pytest.approx(level + 1j * upright)
    assert section.turned().shear_areas * 1.5e6 == pytest.approx(upright + 1j * level)


@pytest.mark.parametrize(
    ("name", "modulus"),
    [
        ("hollow 62x42x2", 2 * 60 * 40 * 2),
        ("square 20", 0.208 * 20**3),
        ("flat 100x2", 100 * 2**2 / 3 * (1 - 0.63 * 0.02)),
        ("WF150x75x5x7", (150 * 7**3 + 136 * 5**3) / 3 / 7),
    ],
)
def test_the_modulus_in_torsion(name, modulus):
    near(result_of(member(at(400, torque="1 N*m"), section=name)), "b.torsion_modulus", modulus, 2e-3)


@pytest.mark.parametrize("section", ["L75x50x6", "UNP 50"])
def test_a_sideways_spread_load_is_an_upright_one_on_the_turned_section(section):
    loads = at(100, to="700 mm", force="1 kN")
    upright = result_of(member(loads, section=section))
    sideways = result_of(member({"p": loads["p"] | {"direction": "left"}}, section=section, turned="no"))
    for name in ("b.bending_stress", "b.max_deflection", "b.shear_stress"):
        near(sideways, name, upright.values[name].value, 1e-9)


def test_a_folded_channel_and_a_section_that_no_table_lists():
    near(result_of(member(section="U60x30x3", fillets="no")), "b.area", 60 * 30 - 54 * 27)
    near(result_of(member(section="U60x30x3")), "b.area", 342 - 2 * (1 - pi / 4) * (36 - 9))
    assert "is not in the tables" in str(result_of(member(section="L55x55x5")).to_dict()["checks"])
    assert "is not in the tables" not in str(result_of(member(section="L50x50x5")).to_dict()["checks"])


def test_its_own_weight_acts_down_against_a_lifting_force():
    weight = 800e-6 * 7850 * 9.80665 * 0.8
    result = result_of(member(at(400, force="1 kN", direction="up"), self_weight="yes"))
    near(result, "b.start_reaction", (F - weight) / 2, 1e-9)
    near(result, "b.max_moment", F * 0.8 / 4 - weight * 0.8 / 8, 1e-9)


def test_a_sideways_spread_load_peaks_between_stations():
    result = result_of(member(at(0, to="400 mm", force="1 kN", direction="right")))
    near(result, "b.bending_stress", 750**2 / (2 * 2.5) / (40 * 20**2 / 6), 1e-9)


def test_the_longer_side_swings_with_the_twist_and_sets_the_advice():
    result = result_of(member(at(400, torque="100 N*m"), allowable_deflection="0.1 mm"))
    movement = 40 * 50e3 * 400 / (E / 2.6 * 0.229 * 40 * 20**3)
    near(result, "b.movement", movement)
    assert hidden(result, "b.stiffer_by") == pytest.approx(movement / 0.1, rel=1e-3)


def test_a_wall_must_not_buckle_below_twice_the_stress():
    critical = 4 * pi**2 * E / (12 * 0.91) / 101**2
    force = critical / 2 * (102**4 - 100**4) / (6 * 102) * 4 / L
    tube = {"section": "hollow 102x102x1", "fillets": "no"}
    designs = [member(at(400, force=f"{share * force:.1f} N"), **tube) for share in (0.99, 1.01)]
    assert mentions("may buckle first", *designs) == [False, True]


@pytest.mark.parametrize(
    ("section", "assumed"),
    [("L75x50x6", {"heel", "turned", "restrained"}), ("hollow 40x40x2", set()), ("hollow 60x40x2", {"turned"})],
)
def test_a_posture_is_an_assumption_only_where_it_matters(section, assumed):
    elements = member(at(400, force="1 kN", direction="45 deg"), section=section)
    del elements["b"]["turned"]
    names = {each.name.removeprefix("b.") for each in outcome_of(result_of(elements)).assumptions}
    assert names & {"heel", "turned", "restrained"} == assumed


def test_an_angles_stress_and_slope_in_each_position():
    def worst(heel):
        loads = at(400, force="1 kN", direction="30 deg")
        return result_of(member(loads, section="L75x50x6", turned="no", fillets="no", heel=heel))

    stresses, slopes = [], []
    for heel, side in (("bottom_left", 1), ("bottom_right", -1)):
        _, second, corners = of_rectangles([(0, 0, 6 * side, 75), (6 * side, 0, 50 * side, 6)])
        gradient = np.linalg.solve(second, [sqrt(3) / 2, 1 / 2])
        stresses.append(F * L / 4 * abs(corners @ gradient).max())
        slopes.append(degrees(F * L**2 / (16 * E) * hypot(*gradient)))
        near(worst(heel), "b.bending_stress", stresses[-1], 1e-9)
    near(worst("either"), "b.bending_stress", max(stresses), 1e-9)
    near(worst("either"), "b.max_slope", max(slopes), 1e-9)


def test_a_load_that_states_no_torque_brings_none():
    loads = at(200, torque="100 N*m") | {"q": {"at": "600 mm", "force": "1 kN"}}
    near(result_of(member(loads)), "b.max_torque", 75, 1e-9)


def test_a_cantilever_that_is_bare_beyond_a_sideways_spread_load():
    result = result_of(member(at(0, to="400 mm", force="1 kN", direction="right"), ends="cantilever"))
    near(result, "b.bending_stress", F * 200 / (40 * 20**2 / 6), 1e-9)
