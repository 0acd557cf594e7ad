"""Speed, power and torque through a train.

Speed flows away from the source and the loads' demand flows back. The file's load basis says which of the
source's rated power and that demand the elements carry. Beside the peak demand flow its mean and its swing,
the energy by which a cycle runs ahead of that mean and falls behind it. Only a flywheel reads those two.
"""

from collections.abc import Sequence

from numpy import float64, pi, where

from pipeline.core.conditions import (
    Condition,
    always,
    both,
    chosen,
    either,
    given,
    more_than,
    negated,
    offers,
    some,
    upstream,
)
from pipeline.core.declarations import UP_TO_ONE, Effect, Priority
from pipeline.core.element import ElementType
from pipeline.core.kinds import Count, Energy, Flag, Fraction, Number, Power, Ratio, RotationalSpeed, Torque
from pipeline.core.missing import Missing
from pipeline.core.mounts import SUPPLIED, FrameLoad, Mount, Pull, ShaftForce
from pipeline.elements.citations import DEFINITION, SULARSO, UNCONFIRMED
from pipeline.elements.holding import add_hold_flow
from pipeline.elements.inertia import (
    DRIVEN,
    START_IS_CHECKED,
    add_driven_inertias,
    add_driven_part,
    add_inertia,
    add_referred_inertia,
    mount_wheel_weights,
)
from pipeline.elements.jam import BEFORE_A_JAM, BESIDE_A_JAM, add_side_jam, add_stage_jam
from pipeline.elements.roles import FLYWHEEL, PARALLEL_SHAFTS, ROTATION
from pipeline.elements.service_factor import add_service_factor
from pipeline.elements.start import add_input_start, add_stage_start
from pipeline.elements.stop import add_input_stop, add_stage_stop
from pipeline.elements.surge import SURGING, add_stage_surge

PROCESS = chosen("file.load_basis", "process")
MOTOR = negated(PROCESS)
NO_LOAD = Missing("a load at the end of the train", idle=True, bound=[float64(0)])
STEADY = Missing("a crank", idle=True)
AFTER_FLYWHEEL = upstream("from", offers("", FLYWHEEL))
STATES_TORQUE = either(given("torque", "power"), some("loads", given("torque_out")))
# A flywheel that drives nothing, while something else turns with it.
IDLE_FLYWHEEL = both(negated(some("<from")), negated(some(SUPPLIED, STATES_TORQUE)), more_than(1, "from.<from"))
LIKELY_EFFICIENCY = (0.1, 1.0)


def add_efficiency(element: ElementType, default: float | None = None, source: str = UNCONFIRMED) -> None:
    """Without a default, the element has a formula for it."""
    element.input(
        "efficiency",
        Fraction,
        "η",
        "Efficiency",
        optional=True,
        default=default,
        source=source,
        bounds=UP_TO_ONE,
        likely=LIKELY_EFFICIENCY,
    )
    if default and default >= 0.95:
        doubt_low_efficiency(element)


def doubt_low_efficiency(element: ElementType) -> None:
    """For a stage that loses little. Where the source sets the torque, a false loss spares what follows."""
    lossy = "such a stage loses far less, so what follows may carry much more than is shown; state its own efficiency"
    driven_hard = both(given("efficiency"), either(MOTOR, START_IS_CHECKED, BEFORE_A_JAM))
    element.rule(Effect.INCOMPLETE, "efficiency", lossy, when=driven_hard)(_loses_too_much)


# The limit is our own judgement, unconfirmed.
def _loses_too_much(efficiency: Fraction) -> Flag:
    return efficiency < 0.75


def add_input_side(element: ElementType, when: Condition = always, *, steady: bool = True) -> None:
    """For an element that is turned by `from`. It declares `input_demand`, the peak power that it asks for.

    Unless it is `steady`, it also declares `input_mean_demand`.
    """
    if steady:
        element.take("input_mean_demand", Power, "input_demand", "P_m1", "Mean power asked", when=when, hidden=True)
    element.take("input_speed", RotationalSpeed, "from.output_speed", "n_1", "Input speed", when=when)
    element.take("input_power", Power, "from.output_power", "P_1", "Input power", when=both(when, MOTOR))
    element.take("input_power", Power, "input_demand", when=when)
    add_inertia(element, when)
    add_input_start(element, when)
    add_input_stop(element, when)
    add_side_jam(element, when)

    @element.result("T_1", DEFINITION, when=when)
    def input_torque(input_power: Power, input_speed: RotationalSpeed) -> Torque:
        """Input torque"""
        return input_power / (2 * pi * input_speed)


def add_output_side(element: ElementType) -> None:
    """For an element that turns others. It declares `output_speed`, and `output_power` on the motor basis."""
    element.gather("demands", f"{DRIVEN}.input_demand", empty=NO_LOAD)
    element.gather("followers", "<from.from")
    add_driven_inertias(element)
    add_hold_flow(element)

    @element.result("P_L", DEFINITION, hidden=True)
    def output_demand(demands: list[Power]) -> Power:
        """Power that the loads need at its output"""
        return sum(demands)

    @element.result(method="the elements that it drives", hidden=True)
    def branches(followers: list[str]) -> Count:
        return len(followers)

    element.take("output_power", Power, "output_demand", "P_2", "Output power", priority=Priority.LAST)
    add_output_torque(element)


def add_input_demand(element: ElementType) -> None:
    @element.result("P_L1", DEFINITION, hidden=True)
    def input_demand(output_demand: Power, efficiency: Fraction) -> Power:
        """Power that the loads need at its input"""
        return output_demand / efficiency


def needed_share(demand: Power, power: Power) -> Fraction:
    """How much of the power on the file's basis the loads need."""
    return where(demand < power, demand / power, 1.0)[()]


def add_output_power(element: ElementType) -> None:
    """On the motor basis."""

    @element.result("P_2", DEFINITION, when=MOTOR)
    def output_power(input_power: Power, efficiency: Fraction) -> Power:
        """Output power"""
        return efficiency * input_power


def add_output_torque(element: ElementType) -> None:
    @element.result("T_2", DEFINITION)
    def output_torque(output_power: Power, output_speed: RotationalSpeed) -> Torque:
        """Output torque"""
        return output_power / (2 * pi * output_speed)


def add_unit_ratio(element: ElementType) -> None:
    @element.result("i", DEFINITION)
    def ratio() -> Ratio:
        """Speed ratio"""
        return 1


def stage(name: str, doc: str, *roles: str) -> ElementType:
    """An element between two shafts. It goes on to declare `ratio` and `efficiency`, then calls `add_flow`."""
    element = ElementType(name, doc, roles=[ROTATION, *roles])
    element.link("from", [ROTATION], "The element that drives it")
    add_service_factor(element)
    return element


def add_flow(element: ElementType, *, smooths: bool = False, slips: bool = False, wheels: bool = False) -> None:
    """Gives a stage its speeds, powers and torques, and both torques with the service factor.

    A stage that `smooths` passes no swing back. One that `slips` is not harmed by a surge.
    One with `wheels` also declares `driven_inertia`.
    """
    add_input_side(element, steady=False)

    @element.result("n_2", DEFINITION)
    def output_speed(input_speed: RotationalSpeed, ratio: Ratio) -> RotationalSpeed:
        """Output speed"""
        return input_speed / ratio

    add_output_power(element)
    add_output_side(element)
    add_referred_inertia(element)
    add_input_demand(element)
    _add_mean_demand(element)
    if not smooths:
        _add_swing(element)

    @element.result("T_d1", DEFINITION)
    def design_torque(service_factor: Number, input_torque: Torque) -> Torque:
        """Design torque at the input"""
        return service_factor * input_torque

    @element.result("T_d2", DEFINITION)
    def design_output_torque(service_factor: Number, output_torque: Torque) -> Torque:
        """Design torque at the output"""
        return service_factor * output_torque

    add_driven_part(element, either(START_IS_CHECKED, BESIDE_A_JAM, SURGING))
    add_stage_surge(element, tried=not (smooths or slips), wheels=wheels)
    add_stage_jam(element)
    add_stage_start(element)
    add_stage_stop(element)
    warn_if_unloaded(element, both(PROCESS, negated(IDLE_FLYWHEEL)) if smooths else PROCESS)


def warn_if_unloaded(element: ElementType, when: Condition = always) -> None:
    idle = "drives nothing, so its branch counts as unloaded; add a `load` after it"

    asked = either(some("<from"), some(SUPPLIED, STATES_TORQUE))

    @element.rule(Effect.WARN, "from", idle, when=both(when, negated(asked)))
    def drives_nothing() -> Flag:
        return True


def _add_mean_demand(element: ElementType) -> None:
    element.gather("mean_demands", f"{DRIVEN}.input_mean_demand", empty=NO_LOAD)

    @element.result("P_m", DEFINITION, hidden=True)
    def output_mean_demand(mean_demands: list[Power]) -> Power:
        """Mean power that the loads need at its output"""
        return sum(mean_demands)

    @element.result("P_m1", DEFINITION, hidden=True)
    def input_mean_demand(output_mean_demand: Power, efficiency: Fraction) -> Power:
        """Mean power that the loads need at its input"""
        return output_mean_demand / efficiency


def _add_swing(element: ElementType) -> None:
    element.gather("swings", "<from.input_swing", empty=STEADY)

    @element.result("ΔE_1", DEFINITION, hidden=True)
    def input_swing(swings: list[Energy], efficiency: Fraction) -> Energy:
        """Fluctuation of energy at its input"""
        return sum(swings) / efficiency


def add_design_power(element: ElementType) -> None:
    @element.result("P_d", SULARSO)
    def design_power(service_factor: Number, input_power: Power) -> Power:
        """Design power"""
        return service_factor * input_power


def add_mounts(element: ElementType, *, driver: Sequence[ShaftForce], driven: Sequence[ShaftForce]) -> None:
    """Lets a stage's two sides sit on shafts, each with its speed, its torque and these forces."""
    element.mount("driver", Mount(speed="input_speed", torque_out="design_torque", forces=driver))
    driven_side = Mount(speed="output_speed", torque_in="design_output_torque", branches="branches", forces=driven)
    element.mount("driven", driven_side)
    mount_wheel_weights(element)


def add_pulling_mounts(element: ElementType, force: str, *, slack_at_rest: bool = False) -> None:
    """For a belt or a chain, which pulls both shafts, and the frame under either, with one force."""
    element.roles |= {PARALLEL_SHAFTS}
    pull = Pull(force, slack_at_rest)
    add_mounts(element, driver=[pull], driven=[pull])
    for side in element.mounts:
        element.frame_load(side, FrameLoad(force, stays=not slack_at_rest))
