"""Bringing the train up to speed, against the whole load and with a steady torque."""

from numpy import maximum, minimum, pi, where

from pipeline.core.conditions import Condition, absent, always, both, either, given, negated
from pipeline.core.declarations import Effect, Priority
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Inertia, Number, Power, RotationalSpeed, Time, Torque
from pipeline.elements.citations import DEFINITION
from pipeline.elements.holding import BEFORE_A_STOP
from pipeline.elements.inertia import ANY_INERTIA, MAY_BE_HEAVY, SAME_ENERGY, add_inertia_input
from pipeline.elements.jam import BEFORE_A_JAM
from pipeline.elements.start import NEWTON, add_output_start
from pipeline.elements.stop import BEFORE_A_BRAKE, add_source_stop

TIMED = given("start_time")
# Our own judgement, unconfirmed.
LONG_START = 60.0


def add_starting(source: ElementType) -> None:
    add_inertia_input(source, doc="Moment of inertia of its own rotor, at its output", assume=always)
    source.input("start_time", Time, "t_s", "Time in which it must reach its speed", optional=True, likely=(0.02, 120))
    source.input(
        "starting_ratio",
        Number,
        "k_s",
        "Starting torque divided by the rated torque",
        default=1,
        source="no more than the rated torque",
        likely=(0.2, 10),
    )

    @source.result("I_t", SAME_ENERGY)
    def total_inertia(inertia: Inertia, inertias: list[Inertia]) -> Inertia:
        """Inertia of all that it moves, referred to its shaft"""
        return inertia + sum(inertias)

    @source.result("T_L", DEFINITION, hidden=True)
    def load_torque(required_power: Power, speed: RotationalSpeed) -> Torque:
        """Torque that the loads need"""
        return required_power / (2 * pi * speed)

    @source.result("T_a", DEFINITION, hidden=True)
    def available_torque(starting_ratio: Number, torque: Torque) -> Torque:
        """Torque that it gives while it starts"""
        return starting_ratio * torque

    @source.result("t_r", NEWTON)
    def run_up_time(
        total_inertia: Inertia, speed: RotationalSpeed, available_torque: Torque, load_torque: Torque
    ) -> Time:
        """Time to reach its speed, against the loads"""
        return total_inertia * 2 * pi * speed / maximum(available_torque - load_torque, 0)

    @source.rule(
        Effect.INCOMPLETE,
        "start_time",
        "is not stated, but {total_inertia} takes over a minute to start at the rated torque; state it",
        when=absent("start_time"),
    )
    def starts_slowly(total_inertia: Inertia, speed: RotationalSpeed, torque: Torque) -> Flag:
        return total_inertia * 2 * pi * speed > LONG_START * torque

    with source.only_when(TIMED):
        _add_check(source)
        _add_passing_on(source)
    add_source_stop(source)


def warn_of_unknown_rotor(source: ElementType, when: Condition = always) -> None:
    message = "is not stated, so a start or a jam is checked without it; state that of its rotor or its flywheel"
    matters = both(when, absent("inertia"), either(TIMED, BEFORE_A_JAM))

    @source.rule(Effect.INCOMPLETE, "inertia", message, when=matters)
    def rotor_left_out() -> Flag:
        return True

    unasked = both(when, BEFORE_A_BRAKE, negated(either(TIMED, BEFORE_A_JAM, BEFORE_A_STOP)))
    source.test_default("inertia", [ANY_INERTIA], when=unasked, message=MAY_BE_HEAVY)

    @source.result(source="any, as it is not stated", when=both(when, absent("inertia")), priority=Priority.FIRST)
    def output_slowing_inertia() -> Inertia:
        return ANY_INERTIA


def _add_check(source: ElementType) -> None:
    @source.result("T_s", NEWTON)
    def start_torque(load_torque: Torque, total_inertia: Inertia, speed: RotationalSpeed, start_time: Time) -> Torque:
        """Torque that starts it in time"""
        return load_torque + total_inertia * 2 * pi * speed / start_time

    @source.result("T_sl", NEWTON)
    def required_start_torque(
        load_torque: Torque, inertia: Inertia, felt_inertias: list[Inertia], speed: RotationalSpeed, start_time: Time
    ) -> Torque:
        """Torque that starts it in time, through the losses"""
        return load_torque + (inertia + sum(felt_inertias)) * 2 * pi * speed / start_time

    source.check(
        "start",
        "Reaches its speed in time",
        demand="required_start_torque",
        capacity="available_torque",
        advice=[
            "it takes at least {run_up_time} to reach its speed",
            "use a stronger source, a lighter rotor or more reduction, or use a clutch so that it starts without load",
        ],
        change="start_time",
    )


def _add_passing_on(source: ElementType) -> None:
    source.take("allowed_time", Time, "start_time", "t_s", "Time in which it must start", hidden=True)

    @source.result("t_2", NEWTON, hidden=True)
    def output_run_up(
        start_time: Time, required_start_torque: Torque, available_torque: Torque, load_torque: Torque
    ) -> Time:
        """Time in which its output starts"""
        sooner = start_time * (required_start_torque - load_torque) / (available_torque - load_torque)
        return where(
            minimum(available_torque, required_start_torque) > load_torque, minimum(sooner, start_time), start_time
        )

    add_output_start(source)
