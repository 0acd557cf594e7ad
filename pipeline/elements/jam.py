"""The torque in a train when a load is stopped dead.

The source's breakdown torque and the inertia of the whole train flow forward. The stiffness of what jams flows back.
At each element the torque is the first, plus the shock ω·√(k·I) of stopping all that turns before it. A shear pin or a
clutch caps the torque before it, and cuts the inertia before it off from what follows.

The shock also stops every other branch. The `jam_time`, in which its peak would stop the train, flows back from the jam
and forward into those branches. Each carries its momentum divided by that time.
"""

from functools import reduce

from numpy import broadcast_arrays, inf, maximum, minimum, pi, sort, sqrt, where

from pipeline.core.conditions import (
    Condition,
    Facts,
    both,
    chosen,
    either,
    given,
    more_than,
    some,
    upstream,
)
from pipeline.core.declarations import Priority
from pipeline.core.element import ElementType
from pipeline.core.kinds import (
    Force,
    Fraction,
    Inertia,
    Length,
    Power,
    Ratio,
    RotationalSpeed,
    Time,
    Torque,
    TorsionalStiffness,
)
from pipeline.core.missing import Missing
from pipeline.core.si import MM
from pipeline.elements.citations import DEFINITION, STATICS
from pipeline.elements.inertia import SAME_ENERGY
from pipeline.elements.start import NEWTON
from pipeline.elements.torque_limit import LIMITED, add_torque_limit

JAMS = chosen("can_jam", True)
BEFORE_A_JAM = some("<<from", JAMS)
# Of an element that a link leads to, which may be the load itself.
IN_A_JAM = either(JAMS, BEFORE_A_JAM)
SHOCK = "derived from the energy of the turning parts, which goes into twisting the jammed parts"
GREATER = "the greater of its own jam and that of another branch"
LIMIT_IT = "or limit the torque with a shear pin or a slip clutch, and state it as `torque_limit`"


def _on_another_branch(facts: Facts) -> bool:
    seen = set()
    while facts.name not in seen and (ahead := facts.reached("from")):
        seen.add(facts.name)
        if any(IN_A_JAM.holds(each) for each in ahead[0].reached("<from") if each.name != facts.name):
            return True
        facts = ahead[0]
    return False


_JAM_IN_TRAIN = upstream("from", BEFORE_A_JAM)
# A load that it does not drive can jam, and so stop it.
BESIDE_A_JAM = both(_JAM_IN_TRAIN, Condition(lambda facts: facts.cached(_on_another_branch)))
IN_A_JAMMED_TRAIN = either(BEFORE_A_JAM, _JAM_IN_TRAIN)


def add_side_jam(element: ElementType, when: Condition) -> None:
    """Gives `jam_torque` at the input of whatever is turned by `from`: that of its own jam, or of one beside it."""
    with element.only_when(both(when, BESIDE_A_JAM)):
        element.take("jam_times", list[Time], "from.output_jam_times", hidden=True)

        @element.result("t_j", method="the shortest among the jams of the other branches", hidden=True)
        def side_jam_time(jam_times: list[Time]) -> Time:
            """Time in which the peak of a jam would stop it"""
            return reduce(minimum, jam_times)

        @element.result("T_js", NEWTON, hidden=True)
        def side_jam_torque(input_inertia: Inertia, input_speed: RotationalSpeed, side_jam_time: Time) -> Torque:
            """Torque that stops it when another branch jams"""
            return input_inertia * 2 * pi * input_speed / side_jam_time

    with element.only_when(both(when, _JAM_IN_TRAIN)):
        element.take("jam_torque", Torque, "side_jam_torque", "T_j", "Torque at its input in a jam", when=BESIDE_A_JAM)


def _add_own_jam(element: ElementType, own: Condition) -> None:
    """For an element with a `torque_limit`, and with `driving_jam_torque` and `jam_time` for its `own` jam."""
    method = "the shortest among the jams of the other branches"

    @element.result(method=method, when=own, priority=Priority.FIRST)
    def side_jam_time(jam_times: list[Time], jam_time: Time) -> Time:
        first, second, *_ = sort(broadcast_arrays(*jam_times, inf), axis=0)
        return where(jam_time == first, second, first)

    @element.result(source="the torque that its limit lets through", when=LIMITED, priority=Priority.FIRST)
    def side_jam_torque(
        input_inertia: Inertia, input_speed: RotationalSpeed, side_jam_time: Time, torque_limit: Torque
    ) -> Torque:
        return minimum(input_inertia * 2 * pi * input_speed / side_jam_time, torque_limit)

    @element.result(source=GREATER, when=both(own, BESIDE_A_JAM), priority=Priority.FIRST)
    def jam_torque(driving_jam_torque: Torque, side_jam_torque: Torque) -> Torque:
        return maximum(driving_jam_torque, side_jam_torque)

    element.take("jam_torque", Torque, "driving_jam_torque", when=own)


def add_stage_jam(stage: ElementType) -> None:
    """Gives `jam_torque` at its input, `output_jam_torque` and `carried_jam_torque`, where its train can jam."""
    add_torque_limit(stage, IN_A_JAMMED_TRAIN)
    _add_own_jam(stage, BEFORE_A_JAM)
    _add_side_output(stage)
    with stage.only_when(BEFORE_A_JAM):
        stage.gather("stiffnesses", "<from.input_stiffness", empty=Missing("can_jam"))

        @stage.result(
            "k_1", method="the stiffest of the parts that can jam, divided by the square of the ratio", hidden=True
        )
        def input_stiffness(stiffnesses: list[TorsionalStiffness], ratio: Ratio) -> TorsionalStiffness:
            """Stiffness of the jam, at its input"""
            return reduce(maximum, stiffnesses) / ratio**2

        _add_arriving_torque(stage)
        _add_passing_on(stage)
        _add_driving_output(stage)

        @stage.result("t_j", NEWTON, when=LIMITED, hidden=True)
        def jam_time(
            output_jam_time: Time, inertia_before: Inertia, input_speed: RotationalSpeed, torque_limit: Torque
        ) -> Time:
            """Time in which the peak of a jam would stop it"""
            return maximum(output_jam_time, inertia_before * 2 * pi * input_speed / torque_limit)

        stage.take("jam_time", Time, "output_jam_time")

        @stage.result("T_j2", STATICS, when=more_than(1, "<from"), hidden=True)
        def resisting_torque(driven_jam_torque: Torque, output_demand: Power, output_speed: RotationalSpeed) -> Torque:
            """Torque of the jam and of the other branches"""
            return driven_jam_torque + output_demand / (2 * pi * output_speed)

        stage.take("resisting_torque", Torque, "driven_jam_torque")

        @stage.result(
            "T_j", "no more than the torque that reaches it, and no more than the driven parts can resist", hidden=True
        )
        def driving_jam_torque(
            capped_torque: Torque, resisting_torque: Torque, ratio: Ratio, efficiency: Fraction
        ) -> Torque:
            """Torque at its input in a jam"""
            return minimum(capped_torque, resisting_torque / (ratio * efficiency))


def _add_side_output(stage: ElementType) -> None:
    with stage.only_when(BESIDE_A_JAM):

        @stage.result("t_j2", NEWTON, when=LIMITED, hidden=True)
        def passed_jam_time(
            side_jam_time: Time, input_inertia: Inertia, input_speed: RotationalSpeed, torque_limit: Torque
        ) -> Time:
            """Time in which the peak of a jam would stop it"""
            return maximum(side_jam_time, input_inertia * 2 * pi * input_speed / torque_limit)

        stage.take("passed_jam_time", Time, "side_jam_time")

        @stage.result("T_js2", NEWTON, hidden=True)
        def output_side_torque(inertias: list[Inertia], output_speed: RotationalSpeed, passed_jam_time: Time) -> Torque:
            """Torque that stops what it drives when another branch jams"""
            return sum(inertias) * 2 * pi * output_speed / passed_jam_time

    with stage.only_when(IN_A_JAMMED_TRAIN):

        @stage.result("T_j2", GREATER, when=both(BEFORE_A_JAM, BESIDE_A_JAM))
        def output_jam_torque(driven_jam_torque: Torque, output_side_torque: Torque) -> Torque:
            """Torque at its output in a jam"""
            return maximum(driven_jam_torque, output_side_torque)

        stage.take("output_jam_torque", Torque, "output_side_torque", when=BESIDE_A_JAM)
        _add_branches(stage)

        @stage.result("T_j", NEWTON, when=BESIDE_A_JAM, hidden=True)
        def carried_jam_torque(
            output_jam_torque: Torque,
            output_side_torque: Torque,
            driven_part: Inertia,
            output_speed: RotationalSpeed,
            passed_jam_time: Time,
        ) -> Torque:
            """Torque that it carries in a jam, at its output"""
            return maximum(
                output_jam_torque, output_side_torque + driven_part * 2 * pi * output_speed / passed_jam_time
            )

        stage.take("carried_jam_torque", Torque, "output_jam_torque")


def add_output_jam(source: ElementType) -> None:
    _add_driving_output(source)
    _add_branches(source)


def _add_driving_output(element: ElementType) -> None:
    element.gather("jam_torques", "<from.driving_jam_torque", empty=Missing("can_jam"))
    element.gather("driven_jam_times", "<from.jam_time", empty=Missing("can_jam"))

    @element.result("T_j2", method="the greatest among the elements that it drives", hidden=True)
    def driven_jam_torque(jam_torques: list[Torque]) -> Torque:
        """Torque at its output in a jam"""
        return reduce(maximum, jam_torques)

    @element.result("t_j2", method="the shortest among the elements that it drives", hidden=True)
    def output_jam_time(driven_jam_times: list[Time]) -> Time:
        """Time in which the peak of a jam would stop it"""
        return reduce(minimum, driven_jam_times)


def _add_branches(element: ElementType) -> None:
    element.take("output_jam_torque", Torque, "driven_jam_torque", "T_j2", "Torque at its output in a jam")
    element.gather("side_jam_torques", "<from.side_jam_torque")
    element.gather("own_jam_times", "<from.jam_time")
    if "from" in element.quantities:
        element.gather("passed_jam_times", "whole.passed_jam_time")

        @element.result(method="those of the jams after it and beside it", hidden=True)
        def output_jam_times(own_jam_times: list[Time], passed_jam_times: list[Time]) -> list[Time]:
            return [*own_jam_times, *passed_jam_times]

    else:
        element.take("output_jam_times", list[Time], "own_jam_times", hidden=True)

    @element.result("T_x", DEFINITION, hidden=True)
    def branch_jam_torque(side_jam_torques: list[Torque]) -> Torque:
        """Greatest torque between the elements that it drives"""
        return sum(side_jam_torques)


def add_load_jam(load: ElementType, *, on_a_shaft: Condition) -> None:
    """Gives `jam_torque` and `jam_force`. `on_a_shaft` says that a shaft gives the stiffness up to its seat."""
    add_torque_limit(load, JAMS)
    _add_own_jam(load, JAMS)
    with load.only_when(JAMS):
        doc = "Torsional stiffness of its rotor and of the object that jams it; if left out, that of its shaft is used"
        load.input("jam_stiffness", TorsionalStiffness, "k_j", doc, optional=True, likely=(10, 1e9))
        load.input("jam_radius", Length, "r_j", "Radius at which it jams", optional=True, likely=(2 * MM, 3.0))
        load.gather("seat_stiffnesses", "<element.drive_stiffness", when=on_a_shaft, empty=Missing("from"))

        @load.result("k_s", method="from where the torque enters its shaft to its nearest seat", when=on_a_shaft)
        def shaft_stiffness(seat_stiffnesses: list[TorsionalStiffness]) -> TorsionalStiffness:
            """Stiffness of its shaft in torsion"""
            return reduce(maximum, seat_stiffnesses)

        @load.result("k_1", "two springs in series", when=both(on_a_shaft, given("jam_stiffness")), hidden=True)
        def input_stiffness(
            shaft_stiffness: TorsionalStiffness, jam_stiffness: TorsionalStiffness
        ) -> TorsionalStiffness:
            """Stiffness of the jam, at its input"""
            return 1 / (1 / shaft_stiffness + 1 / jam_stiffness)

        load.take("input_stiffness", TorsionalStiffness, "shaft_stiffness", when=on_a_shaft)

        @load.result(source=DEFINITION, name="input_stiffness")
        def stated_stiffness(jam_stiffness: TorsionalStiffness) -> TorsionalStiffness:
            return jam_stiffness

        @load.bound("jam_stiffness")
        def without_shock() -> TorsionalStiffness:
            return 0

        _add_arriving_torque(load)
        load.take("driving_jam_torque", Torque, "capped_torque", "T_j", "Torque at its input in a jam", hidden=True)

        @load.result("t_j", NEWTON, method="the momentum of the train, divided by the shock", hidden=True)
        def jam_time(
            inertia_before: Inertia,
            input_speed: RotationalSpeed,
            uncapped_torque: Torque,
            stall_torque: Torque,
            capped_torque: Torque,
        ) -> Time:
            """Time in which the peak of a jam would stop it"""
            shock = minimum(uncapped_torque - stall_torque, capped_torque)
            return where(shock == 0, inf, inertia_before * 2 * pi * input_speed / shock)

        @load.result("F_j", STATICS, when=given("jam_radius"), priority=Priority.FIRST)
        def jam_force(capped_torque: Torque, jam_radius: Length) -> Force:
            """Force of the jam across its shaft"""
            return capped_torque / jam_radius


def _add_arriving_torque(element: ElementType) -> None:
    doc = "Steady torque that reaches it in a jam"
    element.take("stall_torque", Torque, "from.output_stall_torque", "T_b", doc, hidden=True)
    doc = "Inertia of the train, at its input"
    element.take("train_inertia", Inertia, "from.output_train_inertia", "I_t", doc, hidden=True)

    @element.result("I_b", DEFINITION)
    def inertia_before(train_inertia: Inertia, input_inertia: Inertia) -> Inertia:
        """Inertia of the parts that drive it, referred to its input"""
        return maximum(train_inertia - input_inertia, 0)

    @element.result("T_u", SHOCK)
    def uncapped_torque(
        stall_torque: Torque, input_speed: RotationalSpeed, input_stiffness: TorsionalStiffness, inertia_before: Inertia
    ) -> Torque:
        """Steady torque and shock together"""
        return stall_torque + 2 * pi * input_speed * sqrt(input_stiffness * inertia_before)

    @element.result("T_j", DEFINITION, when=LIMITED, hidden=True)
    def capped_torque(uncapped_torque: Torque, torque_limit: Torque) -> Torque:
        """Torque that its limit lets through"""
        return minimum(uncapped_torque, torque_limit)

    element.take("capped_torque", Torque, "uncapped_torque")


def _add_passing_on(stage: ElementType) -> None:
    stage.take("kept_share", Fraction, "efficiency", "η", "Efficiency", when=given("efficiency"), hidden=True)

    @stage.result(source="no loss, the worse case in a jam", name="kept_share")
    def lossless() -> Fraction:
        return 1

    @stage.result("T_b2", STATICS, when=LIMITED, hidden=True)
    def output_stall_torque(
        torque_limit: Torque, uncapped_torque: Torque, stall_torque: Torque, ratio: Ratio, kept_share: Fraction
    ) -> Torque:
        """Steady torque that it passes on in a jam"""
        return where(torque_limit < uncapped_torque, torque_limit, stall_torque) * ratio * kept_share

    @stage.result(source=STATICS, name="output_stall_torque")
    def whole_stall_torque(stall_torque: Torque, ratio: Ratio, kept_share: Fraction) -> Torque:
        return stall_torque * ratio * kept_share

    @stage.result("I_t2", SAME_ENERGY, when=LIMITED, hidden=True)
    def output_train_inertia(
        torque_limit: Torque, uncapped_torque: Torque, input_inertia: Inertia, train_inertia: Inertia, ratio: Ratio
    ) -> Inertia:
        """Inertia of the train, at its output"""
        return where(torque_limit < uncapped_torque, input_inertia, train_inertia) * ratio**2

    @stage.result(source=SAME_ENERGY, name="output_train_inertia")
    def whole_train_inertia(train_inertia: Inertia, ratio: Ratio) -> Inertia:
        return train_inertia * ratio**2
