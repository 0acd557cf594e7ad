"""Expected values are closed forms from the strength of materials."""

from math import pi, sqrt

import pytest

from elements.shafts.shaft.designs import DENSITY, INERTIA, E, bar, stepped
from support import near, result_of, status, warnings


def test_critical_speed_of_a_bare_shaft_and_of_a_heavy_disc():
    rigidity, per_metre = E * INERTIA * 1e-6, DENSITY * pi * 0.015**2
    near(result_of(bar()), "s.critical_speed", 30 * pi / 0.6**2 * sqrt(rigidity / per_metre))
    disc = result_of(bar(loads={"disc": {"weight": "100 kgf", "at": "300 mm"}}))
    near(disc, "s.critical_speed", 30 / pi * sqrt(48 * rigidity / 0.6**3 / (100 + 17 / 35 * per_metre * 0.6)))


def test_critical_speed_of_a_disc_on_an_overhang_and_on_a_stepped_shaft():
    def rpm(millimetres_per_newton):
        return 30 / pi * sqrt(1e3 / (100 * millimetres_per_newton))

    light = {"density": "0.001 kg/m3"}
    disc = {"disc": {"weight": "100 kgf", "at": "600 mm"}}
    overhung = result_of(bar(**light, loads=disc, supports={"a": "100 mm", "b": "400 mm"}))
    near(overhung, "s.critical_speed", rpm(200**2 * 500 / (3 * E * INERTIA)), rel=1e-6)
    disc["disc"]["at"] = "300 mm"
    # Each half stores the energy of half a plain shaft of its diameter.
    halves = 600**3 / (96 * E * INERTIA) * (1 + 1 / 16)
    near(result_of(stepped(30, 60, **light, loads=disc)), "s.critical_speed", rpm(halves), rel=1e-6)


def test_a_shaft_cut_into_like_segments_whirls_as_one_piece():
    exact = 30 * pi / 0.6**2 * sqrt(E * INERTIA * 1e-6 / (DENSITY * pi * 0.015**2))
    near(result_of(bar()), "s.critical_speed", exact, rel=1e-4)
    near(result_of(stepped(30, 30)), "s.critical_speed", exact, rel=1e-4)


@pytest.mark.parametrize(
    ("known", "rpm", "found", "doubted"),
    [
        ({}, 600, "skipped", False),
        ({}, 800, "skipped", True),
        ({}, 1250, "fail", True),
        ({"elastic_modulus": "206 GPa"}, 1000, "skipped", False),
        ({"elastic_modulus": "206 GPa"}, 1100, "skipped", True),
        ({"elastic_modulus": "206 GPa"}, 1200, "fail", True),
    ],
)
def test_a_material_with_no_modulus_or_density_does_not_hide_whirling(known, rpm, found, doubted):
    """√(48·E·I / (m·L³)) is 1267 rpm for steel with no mass of its own, 1196 rpm with it, and 697 rpm at 70 GPa."""
    shaft = {"type": "shaft", "material": "scrap", "diameter": "20 mm", "length": "820 mm", "speed": f"{rpm} rpm"}
    shaft |= {"supports": {"a": "0 mm", "b": "820 mm"}, "loads": {"fan": {"at": "410 mm", "weight": "8 kgf"}}}
    result = result_of({"s": shaft}, materials={"scrap": {"tensile_strength": "570 MPa", **known}})
    assert status(result, "s.critical_speed") == found
    assert any("may whirl" in each for each in warnings(result)) is doubted
