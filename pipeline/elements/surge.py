"""The torque in a train during a cut or a stroke.

The surge is the power by which a cut or a stroke exceeds its mean. All the inertias of the train slow together and
each gives its share of it, so a stage carries the share of those behind it.
"""

from numpy import float64, maximum, minimum, pi, where

from pipeline.core.conditions import (
    Condition,
    absent,
    either,
    given,
    never,
    offers,
    some,
    upstream,
)
from pipeline.core.element import ElementType
from pipeline.core.kinds import Fraction, Inertia, Number, Power, Ratio, RotationalSpeed, Torque
from pipeline.elements.citations import DEFINITION
from pipeline.elements.inertia import (
    SAME_ENERGY,
)
from pipeline.elements.roles import FLYWHEEL
from pipeline.elements.start import NEWTON, NO_INERTIA

BEFORE_A_CUT = some("<<from", offers("", "cuts_at_once"))
BEFORE_A_SURGE = either(BEFORE_A_CUT, some("<<from", offers("", FLYWHEEL)))
SURGING = upstream("from", BEFORE_A_SURGE)  # of any element but the source
WHEEL_SURGES = (
    "in each cut or stroke, the inertia of the train adds to the torque in its hub, and {checks} would fail; "
    "make those parts stronger, or state each `inertia` of the train"
)


def add_stage_surge(stage: ElementType, *, tried: bool, wheels: bool) -> None:
    """One with `wheels` also declares `driven_inertia`."""
    with stage.only_when(SURGING):
        _add_surge(stage)
        if wheels:
            _try_surge_at_output(stage)
        if tried:
            _try_surge_in_stage(stage, absent("inertia") if wheels else never)


def _add_output_surge(element: ElementType) -> None:
    element.gather("surges", "<from.input_surge")

    @element.result("ΔP_2", DEFINITION, hidden=True)
    def output_surge(surges: list[Power]) -> Power:
        """Power by which the cuts and strokes exceed their mean"""
        return sum(surges)


def add_source_surge(source: ElementType) -> None:
    with source.only_when(BEFORE_A_SURGE):
        _add_output_surge(source)
        source.take("train_surge", Power, "output_surge", "ΔP", hidden=True)
        source.take("output_slowing_inertia", Inertia, "total_inertia", "I_t2", hidden=True)


def _add_surge(stage: ElementType) -> None:
    _add_output_surge(stage)
    stage.take("train_surge", Power, "from.train_surge", "ΔP", hidden=True)
    stage.take("slowing_inertia", Inertia, "from.output_slowing_inertia", "I_t", hidden=True)

    stage.take("usual_factor", Number, "file.service_factor", hidden=True)

    # A greater factor that the stage states may already stand for the surge, so that one is not multiplied by it.
    @stage.result("f_c", method="at most the file's", when=given("service_factor"), hidden=True)
    def surge_service_factor(service_factor: Number, usual_factor: Number) -> Number:
        """Service factor"""
        return minimum(service_factor, usual_factor)

    stage.take("surge_service_factor", Number, "service_factor")

    @stage.result("ΔP_1", DEFINITION, hidden=True)
    def input_surge(output_surge: Power, efficiency: Fraction) -> Power:
        """Power by which the cuts and strokes exceed their mean"""
        return output_surge / efficiency

    @stage.result("I_t2", SAME_ENERGY, hidden=True)
    def output_slowing_inertia(slowing_inertia: Inertia, ratio: Ratio) -> Inertia:
        """Inertia of the train, at its output"""
        return slowing_inertia * ratio**2

    @stage.result("P_c2", NEWTON, hidden=True)
    def output_surge_power(
        output_mean_demand: Power,
        output_surge: Power,
        train_surge: Power,
        input_surge: Power,
        inertias: list[Inertia],
        output_slowing_inertia: Inertia,
    ) -> Power:
        """Power that it passes during a cut or a stroke"""
        ahead = sum(inertias) / maximum(output_slowing_inertia, NO_INERTIA)
        return passed_in_surge(output_mean_demand, output_surge, train_surge - input_surge, ahead)


def passed_in_surge(mean: Power, surge: Power, other_surge: Power, ahead: Fraction) -> Power:
    """`ahead` is the share of the train's inertia after this place. It also feeds the surge of another branch."""
    return maximum(mean + (1 - ahead) * surge, ahead * other_surge - mean)


def _try_surge_in_stage(stage: ElementType, own_wheel: Condition) -> None:

    @stage.result("I_2", "its driven wheel, and all that it drives", when=own_wheel, hidden=True)
    def inertia_ahead(driven_part: Inertia, inertias: list[Inertia]) -> Inertia:
        """Inertia of all that it drives"""
        return driven_part + sum(inertias)

    @stage.result(source=DEFINITION, name="inertia_ahead")
    def driven_inertias(inertias: list[Inertia]) -> Inertia:
        return sum(inertias)

    @stage.result(method="the power that it passes during a cut or a stroke, over the power that is shown")
    def surge_factors(
        service_factor: Number,
        surge_service_factor: Number,
        input_power: Power,
        input_mean_demand: Power,
        input_surge: Power,
        train_surge: Power,
        inertia_ahead: Inertia,
        output_slowing_inertia: Inertia,
    ) -> list[Number]:
        ahead = inertia_ahead / maximum(output_slowing_inertia, NO_INERTIA)
        passed = passed_in_surge(input_mean_demand, input_surge, train_surge - input_surge, ahead)
        return [
            maximum(service_factor, surge_service_factor * passed / where(input_power > 0, input_power, float64("inf")))
        ]

    message = (
        "must be {value} here, because the train's inertia adds torque in each cut or stroke, and then {checks} would "
        "fail; state it here and size the parts for it, or state each `inertia` of the train"
    )
    stage.test_default("service_factor", "surge_factors", message=message, stated=None)


def _try_surge_at_output(stage: ElementType) -> None:
    """The hub of a driven wheel also passes the wheel's own share."""

    @stage.result(method="the torque during a cut or a stroke, if that is more")
    def output_surge_torques(
        design_output_torque: Torque,
        surge_service_factor: Number,
        output_surge_power: Power,
        output_speed: RotationalSpeed,
    ) -> list[Torque]:
        return [maximum(design_output_torque, surge_service_factor * output_surge_power / (2 * pi * output_speed))]

    stage.test_default(
        "from",
        "output_surge_torques",
        replaces="design_output_torque",
        message=WHEEL_SURGES,
        stated=True,
    )
