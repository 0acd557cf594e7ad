"""A shaft against yield in a jam, a start or a stop. They happen seldom, so no notch counts.

The torque of a stop also counts as ordinary work, in the shaft and in its hubs.
"""

from functools import reduce

import numpy as np

from pipeline.core.conditions import absent, both, either, exactly, given, negated, offers, some
from pipeline.core.declarations import Priority
from pipeline.core.kinds import (
    Constant,
    Force,
    Fraction,
    Length,
    Stiffness,
    Stress,
    Text,
    Torque,
    TorsionalStiffness,
    Value,
)
from pipeline.elements.citations import DISTORTION, STATICS
from pipeline.elements.jam import BESIDE_A_JAM, IN_A_JAM, JAMS
from pipeline.elements.overload import ELEMENT_OVERLOADED, JAM, START, STOP, Overload, add_yield_limit
from pipeline.elements.roles import FLYWHEEL
from pipeline.elements.shafts.shaft import torsion
from pipeline.elements.shafts.shaft.bending import TURNING
from pipeline.elements.shafts.shaft.inputs import shaft
from pipeline.elements.shafts.shaft.load import MESHED, TORQUED, shaft_load, shaft_torque
from pipeline.elements.shafts.shaft.load import torque as hub_torque
from pipeline.elements.shafts.shaft.share import TORQUE_SHARED
from pipeline.mechanics.beam import Load
from pipeline.mechanics.directions import Solver, with_rotating
from pipeline.mechanics.mounted import Action, cases
from pipeline.mechanics.piecewise import SAME_PLACE, Spans, along, polynomial
from pipeline.mechanics.round_bar import section_modulus
from pipeline.mechanics.torsion import Stopping, TorqueTransfer, at_least, stopping_along, stopping_at, torque_along

GIVES_TORQUE, TAKES_TORQUE = offers("element", "torque_in"), offers("element", "torque_out")
# Of bearings and their frame, on the high side. Our own judgement, unconfirmed.
SUPPORT_STIFFNESS = Constant(1e9, Stiffness)
JAMS_HERE = some("element", JAMS)
# A rotor on another branch gives its shock to the shaft at its own seat.
SECOND_ROTOR = some("element", both(BESIDE_A_JAM, given("inertia"), offers("", "rotor_weight"), negated(JAMS)))
GROWS_WITH_TORQUE = either(MESHED, offers("element", "working_pull"), offers("element", "travelling_pull"))
STOPPED_TEETH = both(MESHED, some("element", STOP.in_element))
BENT_IN_A_STOP = some("loads", both(some("element", STOP.in_element), GROWS_WITH_TORQUE))


def _add_seat_loads(overload: Overload) -> None:
    for name, path, when in (
        ("overload_in", "output_overload_torque", GIVES_TORQUE),
        ("overload_out", "overload_torque", TAKES_TORQUE),
    ):
        shaft_load.take(overload.named(name), Torque, overload.named(f"element.whole.{path}"), when=when, hidden=True)

        @shaft_load.result(method="none", name=overload.named(name))
        def no_torque() -> Torque:
            return 0.0

    # Teeth and chains also start and stop their own driven wheel.
    carried, driven_wheel = overload.named("overload_carried"), both(GIVES_TORQUE, GROWS_WITH_TORQUE)
    shaft_load.take(
        carried, Torque, overload.named("element.whole.carried_overload_torque"), when=driven_wheel, hidden=True
    )
    shaft_load.take(carried, Torque, overload.named("overload_in"))

    @overload.result(
        shaft_load,
        method="a chain's and a gear's forces grow with the torque; a belt's pull is set by its tension",
        name="overload_action",
        when=some("element", overload.in_element),
    )
    def overloaded(
        action: Action,
        overload_carried: Torque,
        overload_out: Torque,
        element_torque_in: Torque,
        element_torque_out: Torque,
    ) -> Action:
        usual = np.maximum(element_torque_in, element_torque_out)
        factor = np.where(usual > 0, np.maximum(np.maximum(overload_carried, overload_out) / usual, 1), 1)
        mesh = action.mesh and action.mesh._replace(
            tangential=factor * action.mesh.tangential,
            helix_thrust=factor * action.mesh.helix_thrust,
            cone_thrust=factor * action.mesh.cone_thrust,
        )
        if action.travel:
            travel = action.travel._replace(pull=factor * action.travel.pull)
            action = action._replace(intermittent=factor * action.intermittent, travel=travel)
        return action._replace(working=factor * action.working, mesh=mesh)

    shaft_load.take(f"{overload.name}_action", Action, "action", priority=Priority.LAST)


def _add_hub_torque(overload: Overload) -> None:
    shaft_load.gather(f"{overload.name}_transfers", f"owner.loads.{overload.name}_transfer")
    bare = absent("element")
    shaft_load.take(f"{overload.name}_torques", Value, f"owner.{overload.name}_torques", when=bare, hidden=True)

    @overload.result(shaft_load, "T_o", STATICS, method="the shaft's torque here", when=bare, priority=Priority.FIRST)
    def overload_torque(at: Length, spans: Spans, overload_torques: Value) -> Torque:
        """Torque through the hub in an overload"""
        return shaft_torque(at, spans, overload_torques)


def _add_stopping(overload: Overload) -> None:
    """What each seat passes while a jam or a brake stops the train."""
    name, stopped = overload.name, some("element", overload.in_element)
    for own, path, when in (
        (f"{name}_elsewhere", f"element.whole.branch_{name}_torque", both(GIVES_TORQUE, negated(TAKES_TORQUE))),
        (f"{name}_elsewhere", f"element.whole.from.branch_{name}_torque", TAKES_TORQUE),
        (f"{name}_wheel", f"element.whole.own_{name}_torque", some("element", offers("", FLYWHEEL))),
    ):
        shaft_load.take(own, Torque, path, when=both(stopped, when), hidden=True)
    method = "the torque that its element passes"
    # The torque of the train passes by a flywheel that has one seat, and through a flywheel that has several.
    wheel = both(stopped, GIVES_TORQUE, TAKES_TORQUE, exactly(1, "element.<element"))

    @overload.result(shaft_load, name="overload_seat", method=method, when=wheel)
    def of_a_wheel(at: Length, end: Length, overload_wheel: Torque, overload_elsewhere: Torque) -> Stopping:
        return Stopping(at, end, overload_wheel, overload_elsewhere)

    def overload_seat(
        at: Length, end: Length, share: Fraction, overload_in: Torque, overload_out: Torque, overload_elsewhere: Torque
    ) -> Stopping:
        return Stopping(at, end, share * np.maximum(overload_in, overload_out), overload_elsewhere)

    for when, share in ((TORQUE_SHARED, "torque_share"), (either(GIVES_TORQUE, TAKES_TORQUE), "share")):
        overload.result(shaft_load, method=method, when=both(stopped, when), arguments={"share": share})(overload_seat)
    shaft_load.gather(f"{name}_seats", f"owner.loads.{name}_seat")


def _add_check(overload: Overload, *more_advice: str) -> None:
    shaft.gather(f"{overload.name}_actions", f"loads.{overload.name}_action")

    greatest = "the greatest resultant moment in each span"

    @overload.result(shaft, source=STATICS, method=greatest)
    def overload_moments(
        solver: Solver, overload_actions: list[Action], rotation: Text, own_weight: list[Load]
    ) -> Value:
        loaded = cases(overload_actions, TURNING[rotation], weighed=bool(own_weight))
        solved = (each for case in loaded for each in with_rotating(solver, [*case.loads, *own_weight], case.rotating))
        return reduce(np.maximum, [each.moment.sizes for each in solved])

    if overload is STOP:
        shaft.gather("reversed_actions", "loads.reversed_action", when=some("loads", STOPPED_TEETH))

        @shaft.result(source=STATICS, method=greatest, when=some("loads", STOPPED_TEETH), priority=Priority.FIRST)
        def stop_moments(
            solver: Solver,
            stop_actions: list[Action],
            reversed_actions: list[Action],
            rotation: Text,
            own_weight: list[Load],
        ) -> Value:
            both_ways = (stop_actions, reversed_actions)
            return np.maximum(*(overload_moments(solver, actions, rotation, own_weight) for actions in both_ways))

    @overload.result(shaft, "T_o", STATICS, method="the greatest torque along the shaft", name="overload_torque")
    def greatest_torque(overload_torques: Value) -> Torque:
        """Greatest torque in an overload"""
        return overload_torques.max(axis=-1)

    @overload.result(shaft, "M_o", STATICS, method="the greatest resultant of the moments in both planes")
    def overload_moment(overload_moments: Value) -> Torque:
        """Greatest bending moment in an overload"""
        return overload_moments.max(axis=-1)

    @overload.result(shaft, "σ_o", DISTORTION, method="√(M² + ¾·T²) over the section modulus, in the worst span")
    def overload_stress(
        spans: Spans,
        overload_moments: Value,
        overload_torques: Value,
        span_diameters: Value,
        span_bores: Value,
        span_stress_factors: Value,
    ) -> Stress:
        """Equivalent stress in an overload"""
        stress = np.sqrt(overload_moments**2 + 0.75 * overload_torques**2) / section_modulus(span_diameters, span_bores)
        return np.where(spans.real, span_stress_factors * stress, 0.0).max(axis=-1)

    advice = "an overload twists it with {overload_torque}; use a thicker shaft"
    overload.check(shaft, "Does not yield in an overload", advice, "diameter", more_advice=more_advice)


with shaft_load.only_when(some("owner.loads.element", JAM.in_element)):
    _add_seat_loads(JAM)
    _add_hub_torque(JAM)
    _add_stopping(JAM)
    shaft_load.take("entry", Length, "at", when=either(GIVES_TORQUE, SECOND_ROTOR), hidden=True)
    shaft_load.take("jam_force", Force, "element.whole.shaft_jam_force", when=JAMS_HERE, hidden=True)
    shaft_load.gather("entries", "owner.loads.entry", when=JAMS_HERE)
    shaft_load.take("span_torsion_constants", Value, "owner.span_torsion_constants", when=JAMS_HERE, hidden=True)
    shaft_load.take("shear_modulus", Stress, "owner.shear_modulus", when=JAMS_HERE, hidden=True)

    @shaft_load.result(
        "k_s",
        method="G·J over the length, from the nearest place where torque enters",
        when=both(JAMS_HERE, some("owner.loads", GIVES_TORQUE)),
        hidden=True,
    )
    def drive_stiffness(
        at: Length,
        end: Length,
        entries: list[Length],
        spans: Spans,
        span_torsion_constants: Value,
        shear_modulus: Stress,
    ) -> TorsionalStiffness:
        """Stiffness of the shaft up to here"""
        rigidity = along(shear_modulus) * span_torsion_constants
        compliance = np.where(spans.real, spans.length / rigidity, 0.0)

        def up_to(place: Value) -> Value:
            return (compliance * (spans.middle < along(place))).sum(axis=-1)

        twists = [abs(up_to(np.clip(entry, at, end)) - up_to(entry)) for entry in entries]
        return 1 / reduce(np.minimum, twists)

    with shaft_load.only_when(JAMS_HERE):
        shaft_load.take("solver", Solver, "owner.solver", hidden=True)
        shaft_load.take("span_second_moments", Value, "owner.span_second_moments", hidden=True)
        shaft_load.take("shaft_modulus", Stress, "owner.own_modulus", hidden=True)

        @shaft_load.result("k_b", method="from the energy of bending, in series with the supports", hidden=True)
        def bending_stiffness(
            at: Length, end: Length, solver: Solver, span_second_moments: Value, shaft_modulus: Stress
        ) -> Stiffness:
            """Stiffness across the shaft"""
            moment = solver([Load(at, end, 1.0)]).moment
            length = moment.spans.length
            # Simpson's rule, which is exact for the square of a straight line.
            first, middle, last = (np.abs(polynomial(moment.terms, part * length)) ** 2 for part in (0, 0.5, 1))
            bent = np.where(moment.spans.real, length * (first + 4 * middle + last) / (6 * span_second_moments), 0.0)
            return 1 / (bent.sum(axis=-1) / shaft_modulus + 1 / SUPPORT_STIFFNESS)

    @shaft_load.result(method="where the torque of a jam enters or leaves", when=some("element", IN_A_JAM))
    def jam_transfer(at: Length, end: Length, jam_in: Torque, jam_out: Torque) -> TorqueTransfer:
        return TorqueTransfer(at, end, jam_in, jam_out, 0)

    @shaft_load.result("T_j", STATICS, method="the greatest that enters or leaves at this place")
    def jam_torque(at: Length, jam_transfers: list[TorqueTransfer], jam_seats: list[Stopping]) -> Torque:
        """Torque through the hub in a jam"""
        here = [np.maximum(each.enters, each.leaves) * (abs(each.start - at) <= SAME_PLACE) for each in jam_transfers]
        return reduce(np.maximum, here, stopping_at(at, jam_seats))

    @shaft_load.result(
        method="the force of the jam, which may point any way, in place of the work's",
        when=JAMS_HERE,
        priority=Priority.FIRST,
    )
    def jam_action(action: Action, jam_force: Force, share: Fraction) -> Action:
        working = abs(action.working) + abs(action.intermittent)
        rotating, travel = action.rotating + np.maximum(share * jam_force, working), action.travel
        travel = travel and travel._replace(pull=0.0, rotating=np.maximum(jam_force, abs(travel.pull)))
        return action._replace(working=0.0, intermittent=0.0, rotating=rotating, travel=travel)


with shaft_load.only_when(some("owner.loads.element", START.in_element)):
    _add_seat_loads(START)
    _add_hub_torque(START)

    def start_transfer(
        transfer: TorqueTransfer, share: Fraction, start_in: Torque, start_out: Torque
    ) -> TorqueTransfer:
        enters, leaves = np.maximum(transfer.enters, share * start_in), np.maximum(transfer.leaves, share * start_out)
        return transfer._replace(enters=enters, leaves=leaves)

    for _when, _share in ((both(TORQUED, TORQUE_SHARED), "torque_share"), (TORQUED, "share")):
        _method = "where the torque of a start enters or leaves"
        shaft_load.result(method=_method, when=_when, arguments={"share": _share})(start_transfer)

    @shaft_load.result("T_s", STATICS, method="all that enters or leaves at this place")
    def start_torque(at: Length, start_transfers: list[TorqueTransfer]) -> Torque:
        """Torque through the hub in a start"""
        here = [(each, abs(each.start - at) <= SAME_PLACE) for each in start_transfers]
        return np.maximum(
            sum(each.enters * near for each, near in here), sum(each.leaves * near for each, near in here)
        )


with shaft_load.only_when(some("owner.loads.element", STOP.in_element)):
    _add_seat_loads(STOP)
    _add_stopping(STOP)
    for _way in ("forward", "backward"):
        shaft_load.take(f"{_way}_torque", Torque, f"element.whole.input_{_way}_torque", when=STOPPED_TEETH, hidden=True)

    @shaft_load.result(method="the teeth press on their other flanks where the driven gear drives", when=STOPPED_TEETH)
    def reversed_action(stop_action: Action, forward_torque: Torque, backward_torque: Torque) -> Action:
        sense, mesh = np.where(backward_torque > forward_torque, -1, 1), stop_action.mesh
        return stop_action._replace(mesh=mesh and mesh._replace(tangential=sense * mesh.tangential))

    shaft_load.take("reversed_action", Action, "stop_action")

    @shaft_load.result(
        source=STATICS,
        method="the torque that enters or leaves here, at work or in a stop",
        when=both(TORQUED, some("owner.loads.element", STOP.in_element)),
        priority=Priority.FIRST,
    )
    def torque(
        transfer: TorqueTransfer,
        transfers: list[TorqueTransfer],
        spans: Spans,
        span_torques: Value,
        torque_throughout: Torque,
        stop_seats: list[Stopping],
    ) -> Torque:
        at_work = hub_torque(transfer, transfers, spans, span_torques, torque_throughout)
        return np.maximum(at_work, stopping_at(transfer.start, stop_seats))


with shaft.only_when(either(some("loads.element", ELEMENT_OVERLOADED), BENT_IN_A_STOP)):
    add_yield_limit(shaft)
BETWEEN = "between where it enters and where it leaves"

with shaft.only_when(some("loads.element", JAM.in_element)):
    shaft.gather("jam_transfers", "loads.jam_transfer")
    shaft.gather("jam_seats", "loads.jam_seat")

    @shaft.result(source=STATICS, method=BETWEEN)
    def jam_torques(
        spans: Spans,
        jam_transfers: list[TorqueTransfer],
        jam_seats: list[Stopping],
        transfers: list[TorqueTransfer],
        span_torques: Value,
    ) -> Value:
        driving = np.abs(torque_along(spans, jam_transfers, 0.0, shared=True))  # any one exit may jam
        return np.maximum(np.maximum(driving, stopping_along(spans, jam_seats, transfers)), np.abs(span_torques))

    with shaft.only_when(some("loads.element", both(JAMS, given("inertia"), given("jam_stiffness")))):
        shaft.gather("rotor_shocks", "loads.element.whole.rotor_shock")

        @shaft.result("F_r", method="the greatest among its rotors", hidden=True)
        def rotor_shock(rotor_shocks: list[Force]) -> Force:
            """Force that stops the rotor itself in a jam"""
            return reduce(np.maximum, rotor_shocks, 0.0)

    _add_check(JAM, "no limit lessens the {rotor_shock} that stops the rotor itself; a slower or lighter rotor does")

with shaft.only_when(some("loads.element", START.in_element)):
    shaft.gather("start_transfers", "loads.start_transfer")

    @shaft.result(source=STATICS, method=BETWEEN)
    def start_torques(spans: Spans, start_transfers: list[TorqueTransfer], span_torques: Value) -> Value:
        return np.maximum(np.abs(torque_along(spans, start_transfers, 0.0, shared=False)), np.abs(span_torques))

    _add_check(START)

with shaft.only_when(some("loads.element", STOP.in_element)):
    shaft.gather("stop_seats", "loads.stop_seat")
    _braked = some("loads.element", STOP.in_element)
    _method = "the greater of that at work and that between the brakes and all that they stop"

    @shaft.result(source=STATICS, method=_method, when=both(_braked, torsion.BY_BASIS), priority=Priority.FIRST)
    def span_torques(
        spans: Spans,
        transfers: list[TorqueTransfer],
        design_torque: Torque,
        load_basis: Text,
        stop_seats: list[Stopping],
    ) -> Value:
        at_work = torsion.span_torques(spans, transfers, design_torque, load_basis)
        return at_least(at_work, stopping_along(spans, stop_seats, transfers))

    @shaft.result(source=STATICS, method=_method, name="span_torques", when=_braked, priority=Priority.FIRST)
    def stated_span_torques(
        spans: Spans, transfers: list[TorqueTransfer], design_torque: Torque, stop_seats: list[Stopping]
    ) -> Value:
        at_work = torsion.stated_span_torques(spans, transfers, design_torque)
        return at_least(at_work, stopping_along(spans, stop_seats, transfers))


with shaft.only_when(BENT_IN_A_STOP):

    @shaft.result(source=STATICS, method=BETWEEN)
    def stop_torques(span_torques: Value) -> Value:
        return np.abs(span_torques)

    _add_check(STOP)
