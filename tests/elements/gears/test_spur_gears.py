"""Spur, helical and bevel gears. Expected values are worked by hand or come from the book named."""

from math import pi, sqrt

import pytest

from elements.gears.designs import KGF, SPUR, STEEL, exact, run
from support import near, status, warnings


def test_spur_by_hand():
    result = run(SPUR | STEEL, service_factor=1.25)
    force, speed = 1.25 * 2000 / (pi * 0.08 * 10), pi * 0.08 * 10
    factor = 3 / (3 + speed)
    # The form of ISO 6336, with its tabulated 189.8 for steel and 2.4946 for 20°.
    contact = 189.812 * 2.49457 * sqrt(force / factor / (40 * 80) * 4 / 3)
    exact(result, tangential_force=force, radial_force=force * 0.36397, normal_force=force / 0.939693, axial_force=0)
    exact(result, lewis_stress=force / (40 * 4 * 0.320), bending_stress=force / (40 * 4 * 0.320 * factor))
    exact(result, contact_stress=contact, allowable_bending=30 * KGF, allowable_contact=2.22 * 169 + 200)
    exact(result, driver_tip_diameter=88, driven_tip_diameter=248, driver_root_diameter=70, driven_root_diameter=230)
    exact(result, center_distance=160, tooth_depth=9, circular_pitch=4 * pi, output_speed=200, output_power=1960)


def test_contact_ratio_is_khurmis():
    # Theory of Machines, example 12.4: the pinion of 20 teeth turns 29.43° while a pair is in mesh.
    near(run(SPUR, driven_teeth=40), "g.contact_ratio", 29.43 / 18, rel=2e-4)


FLATTERED = {"`finish` gives": {"velocity_factor": 1, "finish": "ordinary"}, "any tooth": {"driver_form_factor": 0.9}}


@pytest.mark.parametrize(
    ("words", "allowable", "asked"),
    [("`finish` gives", 16, True), ("`finish` gives", 29, False), ("any tooth", 14, True), ("any tooth", 16, False)],
)
def test_a_flattering_factor_is_tried_at_a_real_one(words, allowable, asked):
    # The stress is 28.6 MPa. It is 15.5 with no allowance for speed, and 15.2 with a form factor of 0.6.
    limits = {"driver_allowable_bending": f"{allowable} MPa", "driven_allowable_bending": "100 MPa"}
    result = run(SPUR | STEEL | limits | FLATTERED[words])
    assert (status(result, "g.bending"), any(words in each for each in warnings(result))) == ("pass", asked)
