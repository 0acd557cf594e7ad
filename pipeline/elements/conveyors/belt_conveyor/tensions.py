"""The belt's tensions, its checks, and running back on a slope."""

from numpy import exp, maximum, minimum, pi, where

from pipeline.core.conditions import absent, both, either, given, negated, some
from pipeline.core.declarations import Effect
from pipeline.core.kinds import (
    Angle,
    Flag,
    Force,
    Fraction,
    Length,
    LinearSpeed,
    Mass,
    MassPerLength,
    Number,
    Power,
    RotationalSpeed,
    Torque,
)
from pipeline.core.si import G
from pipeline.core.terms import exceeds
from pipeline.elements.citations import CAPSTAN, DEFINITION, GEOMETRY, STATICS, UNCONFIRMED
from pipeline.elements.conveyors.belt_conveyor.inputs import ISO, ROLLERS, SPACED, STEEPEST_SMOOTH, TENSIONED, belt
from pipeline.elements.holding import AFTER_A_BRAKE, add_holding_check
from pipeline.elements.working_load import add_design_force
from pipeline.mechanics.belt_path import drum_pull


@belt.result("T_g", CAPSTAN)
def grip_tension(effective_pull: Force, friction: Number, wrap_angle: Angle) -> Force:
    """Least slack tension at which the drum grips"""
    return effective_pull / (exp(friction * wrap_angle) - 1)


@belt.result("T_h", ISO, when=either(SPACED, both(ROLLERS, TENSIONED)))
def sag_tension(
    idler_spacing: Length,
    belt_mass: MassPerLength,
    load_mass: Mass,
    length: Length,
    allowable_sag: Fraction,
    lift: Length,
) -> Force:
    """Least slack tension against sag"""
    return idler_spacing * (belt_mass + load_mass / length) * G / (8 * allowable_sag) + belt_mass * G * abs(lift)


@belt.result(source="the weight of the belt on the slope", name="sag_tension")
def hanging_tension(belt_mass: MassPerLength, lift: Length) -> Force:
    return belt_mass * G * abs(lift)


@belt.bound("idler_spacing")
def closest_rollers() -> Length:
    return 0


with belt.only_when(both(ROLLERS, negated(SPACED), negated(TENSIONED))):

    @belt.result(method="with rollers a metre apart, or at half its length; our own judgement, unconfirmed")
    def spaced_tensions(
        belt_mass: MassPerLength, load_mass: Mass, length: Length, allowable_sag: Fraction, lift: Length
    ) -> list[Force]:
        return [sag_tension(minimum(1.0, length / 2), belt_mass, load_mass, length, allowable_sag, lift)]

    belt.test_default("idler_spacing", "spaced_tensions", replaces="sag_tension")


@belt.result(source="the least that grips and keeps the belt from sagging", assumed=True)
def slack_tension(grip_tension: Force, sag_tension: Force) -> Force:
    return maximum(grip_tension, sag_tension)


@belt.result(
    source=UNCONFIRMED, method="twice the least, as when a screw is tightened by feel", when=negated(TENSIONED)
)
def overtightened(slack_tension: Force) -> list[Force]:
    return [2 * slack_tension]


belt.test_default("slack_tension", "overtightened")


@belt.result("T_1", STATICS)
def tight_tension(slack_tension: Force, effective_pull: Force) -> Force:
    """Tension of the tight run"""
    return slack_tension + effective_pull


@belt.result("F_s", STATICS)
def shaft_load(tight_tension: Force, slack_tension: Force, wrap_angle: Angle) -> Force:
    """Pull on the driving drum"""
    return drum_pull(tight_tension, slack_tension, wrap_angle)


with belt.only_when(given("lift")):

    @belt.result("T_w", STATICS, hidden=True)
    def hanging_belt(belt_mass: MassPerLength, lift: Length) -> Force:
        """Weight of one run that hangs from a tail drum above the drive"""
        return belt_mass * G * maximum(-lift, 0)


@belt.result("T_max", STATICS, when=given("lift"), hidden=True)
def greatest_tension(tight_tension: Force, hanging_belt: Force) -> Force:
    """Greatest tension"""
    return tight_tension + hanging_belt


belt.take("greatest_tension", Force, "tight_tension")


# Downhill, the drive holds the load back through the return run, so both runs are tight at the tail.
@belt.result("F_t", "both tensions, and downhill also what hangs from the tail drum", when=given("lift"))
def tail_load(tight_tension: Force, slack_tension: Force, hanging_belt: Force, lift_resistance: Force) -> Force:
    """Pull on the tail drum"""
    return tight_tension + slack_tension + 2 * hanging_belt + maximum(-lift_resistance, 0)


@belt.result(source="both tensions, which a fixed take-up keeps while the belt stands", name="tail_load")
def level_tail_load(tight_tension: Force, slack_tension: Force) -> Force:
    return tight_tension + slack_tension


add_design_force(belt, "greatest_tension", "T_1d", "Design tension", hidden=True)


@belt.result(source="as the driving drum", assumed=True)
def tail_diameter(drum_diameter: Length) -> Length:
    return drum_diameter


@belt.result("n_t", GEOMETRY, when=either(given("tail_diameter"), some("<element")))
def tail_speed(belt_speed: LinearSpeed, tail_diameter: Length) -> RotationalSpeed:
    """Speed of the tail drum"""
    return belt_speed / (pi * tail_diameter)


belt.check(
    "grip",
    "The drum does not slip",
    demand="grip_tension",
    capacity="slack_tension",
    advice=["tighten the slack run to {grip_tension}, cover the drum with rubber, or wrap the belt further round it"],
    change="slack_tension",
    when=TENSIONED,
)
belt.check(
    "sag",
    "The belt does not sag too far",
    demand="sag_tension",
    capacity="slack_tension",
    advice=["tighten the slack run to {sag_tension}, or set the rollers closer"],
    change="slack_tension",
    when=both(TENSIONED, either(ROLLERS, given("lift"))),
)
belt.check(
    "strength",
    "The belt carries its tension",
    demand="design_greatest_tension",
    capacity="allowable_tension",
    advice=["needs a belt that is rated for {design_greatest_tension}"],
    change="allowable_tension",
    when=given("allowable_tension"),
)


@belt.result("T_b", f"the pull of the load less half the main resistance; {UNCONFIRMED}", when=given("lift"))
def back_torque(lift_resistance: Force, main_resistance: Force, drum_diameter: Length) -> Torque:
    """Torque with which it would run back"""
    return maximum(abs(lift_resistance) - main_resistance / 2, 0) * drum_diameter / 2


@belt.result(source=STATICS, name="back_torque")
def level() -> Torque:
    return 0


@belt.result("m_t", DEFINITION, when=ROLLERS, hidden=True)
def moving_mass(load_mass: Mass, belt_mass: MassPerLength, idler_mass: MassPerLength, length: Length) -> Mass:
    """Mass that moves"""
    return load_mass + (2 * belt_mass + idler_mass) * length


@belt.result(source=DEFINITION, name="moving_mass")
def sliding_mass(load_mass: Mass, belt_mass: MassPerLength, length: Length) -> Mass:
    return load_mass + 2 * belt_mass * length


@belt.rule(
    Effect.INCOMPLETE,
    "lift",
    "at {slope} most loads slide back on a smooth belt; it needs cleats, so state the `max_slope` that they allow",
    when=absent("max_slope"),
)
def too_steep(slope: Angle) -> Flag:
    return exceeds(slope, STEEPEST_SMOOTH)


belt.check(
    "slope",
    "The load does not slide on the belt",
    demand="slope",
    capacity="max_slope",
    advice=["make the conveyor longer, or use a belt with higher cleats"],
    change="lift",
    when=given("max_slope"),
)
add_holding_check(
    belt,
    "lift",
    when=given("lift"),
    advice=["a backstop cannot hold a belt that runs downhill, as it is free that way"],
)

with belt.only_when(both(given("lift"), AFTER_A_BRAKE)):

    @belt.result("P_f", STATICS, hidden=True)
    def forward_power(lift: Length, back_power: Power) -> Power:
        """Power with which it would run on downhill"""
        return where(lift < 0, back_power, 0)
