"""The pull in the rope, and the torque and the speed that it gives on the drum."""

from functools import reduce

from numpy import maximum, minimum, pi, where

from pipeline.core.conditions import absent, both, given
from pipeline.core.kinds import (
    Acceleration,
    Count,
    Density,
    Force,
    Fraction,
    Length,
    LinearSpeed,
    Mass,
    Number,
    RotationalSpeed,
    Torque,
)
from pipeline.core.si import G
from pipeline.core.terms import round_up
from pipeline.elements.citations import DEFINITION, GEOMETRY, STATICS, WITHOUT_FRICTION
from pipeline.elements.lifting.hoist.inputs import REEVING, hoist
from pipeline.elements.roles import FREE_WHEELS
from pipeline.elements.seats import BESIDE_A_TYPED_SHAFT, MOUNTED

with hoist.only_when(given("drum_length")):
    hoist.take("rope_travel", Length, "drum_length", "L_t", "Length along which the pull travels", hidden=True)


@hoist.result("m", DEFINITION, when=given("lift"), hidden=True)
def hanging_mass(load: Force, falls: Count, lift: Length, rope_density: Density, rope_diameter: Length) -> Mass:
    """Mass that hangs, with the rope"""
    return load / G + falls * lift * rope_density * rope_diameter**2


@hoist.result(source=DEFINITION, name="hanging_mass")
def mass_of_load(load: Force) -> Mass:
    return load / G


@hoist.result("η", REEVING)
def reeving_efficiency(sheave_efficiency: Fraction, lead_sheaves: Count, falls: Count) -> Fraction:
    """Efficiency of all the sheaves"""
    block = (1 - sheave_efficiency**falls) / (falls * (1 - sheave_efficiency))
    return where(sheave_efficiency < 1, sheave_efficiency**lead_sheaves * block, 1)


@hoist.result("S", STATICS)
def line_pull(hanging_mass: Mass, acceleration: Acceleration, falls: Count, reeving_efficiency: Fraction) -> Force:
    """Pull of the rope at the drum"""
    return hanging_mass * (G + acceleration) / (falls * reeving_efficiency)


hoist.roles |= {FREE_WHEELS}

with hoist.only_when(both(given("falls", "lead_sheaves", "sheave_diameter"), BESIDE_A_TYPED_SHAFT)):

    @hoist.result("F_p", STATICS, method="two pulls of the rope, if there is a sheave", hidden=True)
    def free_load(line_pull: Force, falls: Count, lead_sheaves: Count) -> Force:
        """Force on the axle of a sheave"""
        return 2 * line_pull * (falls + lead_sheaves > 1)


@hoist.result("z", "the rope that is wound in, and two turns that stay on the drum", when=given("lift"))
def turns(lift: Length, falls: Count, drum_diameter: Length) -> Number:
    """Turns of rope on the drum"""
    return lift * falls / (pi * drum_diameter) + 2


@hoist.result("k", GEOMETRY, when=given("drum_length"))
def layers(turns: Number, rope_diameter: Length, drum_length: Length) -> Count:
    """Layers of rope on the drum"""
    return round_up(turns * rope_diameter / drum_length)


@hoist.result("D_w", GEOMETRY, when=given("drum_length"))
def working_diameter(drum_diameter: Length, layers: Count, rope_diameter: Length) -> Length:
    """Diameter to the centre of the top layer"""
    return drum_diameter + 2 * (layers - 1) * rope_diameter


@hoist.result(source="one layer of rope", name="working_diameter", assumed=True)
def one_layer(drum_diameter: Length) -> Length:
    return drum_diameter


LONG_ROPE = both(given("lift"), absent("drum_length"))

with hoist.only_when(LONG_ROPE):
    hoist.gather("shaft_lengths", "<element.owner.length", when=MOUNTED)

    # Our own judgement, unconfirmed.
    @hoist.result("L", method="as long as its diameter, but no longer than its shaft", when=MOUNTED, hidden=True)
    def short_drum(drum_diameter: Length, shaft_lengths: list[Length]) -> Length:
        """Length of a short drum"""
        return minimum(drum_diameter, reduce(maximum, shaft_lengths))

    hoist.take("short_drum", Length, "drum_diameter")

    @hoist.result(method="the layers on a short drum, and at least three")
    def piled_diameters(
        drum_diameter: Length, rope_diameter: Length, turns: Number, short_drum: Length
    ) -> list[Length]:
        piled = maximum(layers(turns, rope_diameter, short_drum), 3)
        return [working_diameter(drum_diameter, piled, rope_diameter)]

    hoist.test_default(
        "drum_length",
        "piled_diameters",
        replaces="working_diameter",
        message="is not stated, and {checks} would fail where the rope piles up on a short drum; state it",
    )


@hoist.result(method="three layers of rope", when=absent("lift"))
def wound_diameters(drum_diameter: Length, rope_diameter: Length) -> list[Length]:
    return [drum_diameter + 4 * rope_diameter]


hoist.test_default(
    "drum_length",
    "wound_diameters",
    replaces="working_diameter",
    when=absent("lift"),
    message="is not stated, and {checks} would fail with three layers of rope; state it, with the `lift`",
)


@hoist.result("T", STATICS)
def torque(line_pull: Force, working_diameter: Length) -> Torque:
    """Torque"""
    return line_pull * working_diameter / 2


@hoist.result("v", GEOMETRY)
def lift_speed(working_diameter: Length, input_speed: RotationalSpeed, falls: Count) -> LinearSpeed:
    """Lifting speed"""
    return pi * working_diameter * input_speed / falls


@hoist.result("T_b", WITHOUT_FRICTION)
def back_torque(hanging_mass: Mass, working_diameter: Length, falls: Count) -> Torque:
    """Torque with which it would run back"""
    return hanging_mass * G * working_diameter / (2 * falls)


@hoist.result("F_f", "the load, and the lead line beside it where that passes a sheave", hidden=True)
def hung_force(hanging_mass: Mass, acceleration: Acceleration, lead_sheaves: Count, line_pull: Force) -> Force:
    """Force on what it hangs from"""
    return hanging_mass * (G + acceleration) + where(lead_sheaves > 0, line_pull, 0)
