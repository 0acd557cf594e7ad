"""What belts share: pulleys, path, speed, pull and tensions."""

from collections.abc import Callable

from numpy import arcsin, exp, maximum, minimum, pi

from pipeline.core.conditions import Condition, absent, always, given
from pipeline.core.declarations import Bounds, Effect, Priority, Stricter
from pipeline.core.element import ElementType
from pipeline.core.kinds import (
    Angle,
    Flag,
    Force,
    Fraction,
    Length,
    LinearSpeed,
    Number,
    Ratio,
    RotationalSpeed,
    Torque,
)
from pipeline.core.si import MM
from pipeline.core.tables import table
from pipeline.core.terms import exceeds
from pipeline.elements.citations import GEOMETRY, RICE_MILL, STATICS, SULARSO, UNCONFIRMED
from pipeline.elements.hubs import add_hub
from pipeline.elements.train import add_design_power, add_efficiency, add_flow, add_pulling_mounts
from pipeline.mechanics.belt_path import drum_pull, open_centers, open_length

PULLEYS = table("pulley_diameters")
LIKELY_PULLEY = (15 * MM, 3000 * MM)
LIKELY_CENTERS = (40 * MM, 15.0)
# Rules of thumb: our own judgement, unconfirmed.
CRAWLING = 1.0
STEEPEST = 10
TAKE_UP = 0.1  # of the centre distance


def add_pulleys(belt: ElementType, efficiency: float, source: str = UNCONFIRMED) -> None:
    belt.input("driver_diameter", Length, "d_1", "Pitch diameter of the driving pulley", likely=LIKELY_PULLEY)
    belt.input("driven_diameter", Length, "d_2", "Pitch diameter of the driven pulley", likely=LIKELY_PULLEY)
    slip_bounds = Bounds(0, 1, high_allowed=False)
    belt.input("slip", Fraction, "s", "Slip", default=0, source="none", bounds=slip_bounds, likely=(0, 0.1))
    add_efficiency(belt, efficiency, source)

    @belt.result("i", GEOMETRY)
    def ratio(driven_diameter: Length, driver_diameter: Length, slip: Fraction) -> Ratio:
        """Speed ratio"""
        return driven_diameter / (driver_diameter * (1 - slip))

    add_flow(belt, slips=True, wheels=True)
    add_design_power(belt)

    too_efficient = (
        "a slip of {slip} loses more power than an efficiency of {efficiency} allows; "
        "the efficiency must include the loss from slip"
    )

    @belt.rule(Effect.WARN, "efficiency", too_efficient, when=given("slip"))
    def gains_torque(efficiency: Fraction, slip: Fraction) -> Flag:
        return efficiency + slip > 1 + 1e-9

    add_belt_speed(belt)
    _add_rules(belt)


def add_belt_speed(belt: ElementType) -> None:
    """With the smaller and the larger pulley."""

    @belt.result("d_p", GEOMETRY)
    def small_diameter(driver_diameter: Length, driven_diameter: Length) -> Length:
        """Smaller pulley"""
        return minimum(driver_diameter, driven_diameter)

    @belt.result("D_p", GEOMETRY)
    def large_diameter(driver_diameter: Length, driven_diameter: Length) -> Length:
        """Larger pulley"""
        return maximum(driver_diameter, driven_diameter)

    @belt.result("v", SULARSO)
    def belt_speed(driver_diameter: Length, input_speed: RotationalSpeed) -> LinearSpeed:
        """Belt speed"""
        return pi * driver_diameter * input_speed


def add_small_speed(belt: ElementType) -> None:
    @belt.result("n_p", GEOMETRY)
    def small_speed(input_speed: RotationalSpeed, output_speed: RotationalSpeed) -> RotationalSpeed:
        """Speed of the smaller pulley"""
        return maximum(input_speed, output_speed)


def _add_rules(belt: ElementType) -> None:
    crawl = (
        "at only {belt_speed} a belt needs a very large pull, and slips; put the belt before the reduction, "
        "or use a chain"
    )

    @belt.rule(Effect.WARN, "driver_diameter", crawl)
    def crawls(belt_speed: LinearSpeed) -> Flag:
        return belt_speed < CRAWLING

    steep = "pulleys of {small_diameter} and {large_diameter} differ too much in size for one belt; use two stages"

    @belt.rule(Effect.WARN, "driven_diameter", steep)
    def too_unequal(small_diameter: Length, large_diameter: Length) -> Flag:
        return exceeds(large_diameter, STEEPEST * small_diameter)


def add_open_length(belt: ElementType, when: Condition = always) -> None:
    @belt.rule(
        Effect.REFUSE,
        "center_distance",
        "at {center_distance} the pulleys of {small_diameter} and {large_diameter} overlap, so no belt can fit them",
        when=when,
    )
    def pulley_inside_pulley(center_distance: Length, large_diameter: Length, small_diameter: Length) -> Flag:
        return center_distance <= (large_diameter - small_diameter) / 2

    @belt.result("L_p", GEOMETRY, when=when, priority=Priority.FIRST)
    def pitch_length(large_diameter: Length, small_diameter: Length, center_distance: Length) -> Length:
        """Belt length at the stated centres"""
        return open_length(large_diameter, small_diameter, center_distance)


def add_standard_centers(belt: ElementType) -> None:
    """For an endless belt, which declares `length` and `standard_length`."""
    too_short = "a belt of {standard_length} does not go round a pulley of {large_diameter}: the pulleys overlap"

    @belt.rule(Effect.REFUSE, "length", too_short, when=given("length"))
    @belt.rule(Effect.REFUSE, "center_distance", too_short, when=absent("length"))
    def belt_too_short(standard_length: Length, large_diameter: Length) -> Flag:
        return standard_length <= pi * large_diameter

    @belt.result("C", GEOMETRY, method="the centres at which the exact length is the belt's, by Newton's method")
    def actual_center_distance(large_diameter: Length, small_diameter: Length, standard_length: Length) -> Length:
        """Centre distance with that belt"""
        return open_centers(large_diameter, small_diameter, standard_length)

    elsewhere = (
        "this belt puts the shafts {actual_center_distance} apart, not {center_distance}; "
        "correct one of the two, or leave one out"
    )

    belt.rule(Effect.INCOMPLETE, "length", elsewhere, when=given("length"))(centers_disagree)


def centers_disagree(actual_center_distance: Length, center_distance: Length) -> Flag:
    return abs(actual_center_distance / center_distance - 1) > TAKE_UP


def add_open_wrap(belt: ElementType, when: Condition = always) -> None:
    @belt.result("θ", GEOMETRY, when=when, priority=Priority.FIRST)
    def wrap_angle(large_diameter: Length, small_diameter: Length, actual_center_distance: Length) -> Angle:
        """Wrap on the smaller pulley"""
        return pi - 2 * arcsin((large_diameter - small_diameter) / (2 * actual_center_distance))


def add_effective_pull(belt: ElementType) -> None:
    @belt.result("F_e", STATICS)
    def effective_pull(design_torque: Torque, driver_diameter: Length) -> Force:
        """Effective pull"""
        return 2 * design_torque / driver_diameter


def add_tensions(belt: ElementType) -> None:
    """For a belt that declares `friction` and `wrap_angle`."""
    add_effective_pull(belt)

    @belt.result("F_2", f"Euler's belt equation at the limit of slip, as quoted in {RICE_MILL}")
    def slack_tension(effective_pull: Force, friction: Number, wrap_angle: Angle) -> Force:
        """Tension on the slack side"""
        return effective_pull / (exp(friction * wrap_angle) - 1)

    @belt.result("F_1", STATICS)
    def tight_tension(effective_pull: Force, slack_tension: Force) -> Force:
        """Tension on the tight side"""
        return effective_pull + slack_tension

    @belt.result("F_s", STATICS)
    def shaft_load(tight_tension: Force, slack_tension: Force, wrap_angle: Angle) -> Force:
        """Load on each shaft"""
        return drum_pull(tight_tension, slack_tension, wrap_angle)

    add_pulling_mounts(belt, "shaft_load")


def add_root_diameters(belt: ElementType, source: str, formula: Callable[..., Length]) -> None:
    """Gives each wheel its hub. `formula` finds the circle of solid metal from the wheel's `diameter`."""
    for side in ("driver", "driven"):
        name = f"{side}_root_diameter"
        belt.result("d_f", source, name=name, hidden=True, arguments={"diameter": f"{side}_diameter"})(formula)
        add_hub(belt, side, name)


def add_speed_check(belt: ElementType, source: str, change: str = "driver_diameter") -> None:
    belt.input(
        "max_belt_speed", LinearSpeed, "v_max", "Highest belt speed", default=30, source=source, stricter=Stricter.LOWER
    )
    belt.check(
        "speed",
        "The belt is not too fast",
        demand="belt_speed",
        capacity="max_belt_speed",
        advice=["use smaller pulleys, so that the belt runs at {max_belt_speed} or less"],
        change=change,
    )


def add_clearance_check(belt: ElementType, doc: str = "The pulleys clear each other") -> None:
    """For a belt or a chain that declares `touching_distance` and `actual_center_distance`."""
    belt.check(
        "clearance",
        doc,
        demand="touching_distance",
        capacity="actual_center_distance",
        advice=["the shafts must be more than {touching_distance} apart"],
        change="center_distance",
    )
