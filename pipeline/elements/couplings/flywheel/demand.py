"""The power that passes through a flywheel, and the inertia that its loads need."""

from numpy import float64, maximum, pi

from pipeline.core.conditions import absent, both, either, given, negated, offers, some
from pipeline.core.declarations import Effect, Priority
from pipeline.core.kinds import (
    Energy,
    Flag,
    Fraction,
    Inertia,
    Power,
    RotationalSpeed,
)
from pipeline.core.missing import Missing
from pipeline.elements.citations import DEFINITION
from pipeline.elements.couplings.flywheel.inputs import KHURMI, flywheel
from pipeline.elements.roles import LOAD, ROTATION
from pipeline.elements.train import IDLE_FLYWHEEL, MOTOR, NO_LOAD, add_flow
from pipeline.elements.understated import understates

# A crank or a rotary cutter, whose drive relies on the flywheel.
_SWINGS = both(offers("", "input_swing"), negated(offers("", ROTATION)))
_KNIFE = both(offers("", LOAD), given("radius"), absent("shaft_load"))
_WORKS = offers("", "rotor_weight")
BEFORE_STEADY_LOADS = both(some("<<from", _WORKS), negated(some("<<from", _SWINGS)))
BESIDE_STEADY_LOADS = both(
    IDLE_FLYWHEEL,
    absent("energy_fluctuation"),
    some("from.<<from", _WORKS),
    negated(some("from.<<from", either(_SWINGS, _KNIFE))),
)


flywheel.gather("peaks", "<from.input_demand")


@flywheel.result(
    "P_2", method="the source's power, or the loads' peak where that is more", when=MOTOR, priority=Priority.FIRST
)
def output_power(input_power: Power, efficiency: Fraction, peaks: list[Power]) -> Power:
    """Output power"""
    return maximum(efficiency * input_power, sum(peaks))


flywheel.take(
    "input_demand", Power, "input_mean_demand", "P_L1", "Mean power that it needs", hidden=True, priority=Priority.FIRST
)
add_flow(flywheel, smooths=True)
_OUT_OF_LINE = Missing("the flywheel's name in the `from` of the loads beside it", idle=True, bound=NO_LOAD.bound)
flywheel.gather("followers_demands", "<from.input_demand", when=BESIDE_STEADY_LOADS, empty=[float64(0)])
flywheel.gather("followers_demands", "<from.input_demand", when=IDLE_FLYWHEEL, empty=_OUT_OF_LINE)
for _name in ("output_demand", "output_mean_demand"):

    @flywheel.result(source=DEFINITION, name=_name, when=IDLE_FLYWHEEL, priority=Priority.FIRST)
    def out_of_line(followers_demands: list[Power]) -> Power:
        return sum(followers_demands)


@flywheel.rule(
    Effect.WARN,
    "from",
    "is also the `from` of a load, so the flywheel does not even out that load; name the flywheel there instead",
    when=both(negated(MOTOR), IDLE_FLYWHEEL, negated(BESIDE_STEADY_LOADS)),
)
def beside_its_load() -> Flag:
    return True


flywheel.take("mean_power", Power, "output_mean_demand", "P_m", "Mean power of the loads")
flywheel.take("peak_power", Power, "output_demand", "P_p", "Peak power of the loads")
flywheel.gather("swings", "<from.input_swing", empty=Missing("a crank after it, or its energy_fluctuation"))


@flywheel.result(source="the cranks' working strokes, taken to coincide")
def energy_fluctuation(swings: list[Energy]) -> Energy:
    return sum(swings)


with flywheel.only_when(given("energy_fluctuation")):

    @flywheel.result("ΔE_L", "the cranks' working strokes, taken to coincide", hidden=True)
    def load_swing(swings: list[Energy]) -> Energy:
        """Fluctuation of energy of the loads"""
        return sum(swings)

    @flywheel.rule(
        Effect.INCOMPLETE,
        "energy_fluctuation",
        "is less than the {load_swing} that its loads need; leave it out, and it is worked out for you",
    )
    def below_its_loads(energy_fluctuation: Energy, load_swing: Energy) -> Flag:
        return understates(energy_fluctuation, load_swing)


@flywheel.result("I_req", KHURMI)
def required_inertia(energy_fluctuation: Energy, speed_fluctuation: Fraction, input_speed: RotationalSpeed) -> Inertia:
    """Inertia required"""
    return energy_fluctuation / (speed_fluctuation * (2 * pi * input_speed) ** 2)
