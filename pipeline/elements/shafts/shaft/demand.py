"""Torque that leaves a shaft has entered it, so a stated torque is demand on the element that drives the shaft."""

from functools import reduce

import numpy as np
from numpy import pi

from pipeline.core.conditions import both, either, given, negated, never, offers, some
from pipeline.core.declarations import NOT_NEGATIVE, Effect
from pipeline.core.kinds import Flag, Number, Power, RotationalSpeed, Torque
from pipeline.core.mounts import SUPPLIER, UNPLACED_EXITS
from pipeline.elements.citations import STATICS
from pipeline.elements.roles import FLYWHEEL
from pipeline.elements.service_factor import warn_of_idle_factor
from pipeline.elements.shafts.shaft.inputs import shaft
from pipeline.elements.shafts.shaft.share import TAKES_TORQUE
from pipeline.elements.train import NO_LOAD, STATES_TORQUE
from pipeline.elements.understated import understates

DRAWS = both(STATES_TORQUE, some(SUPPLIER))
FOLLOWERS = f"{SUPPLIER}.<from"
# Beside a flywheel, a torque along the whole shaft may be the peak that the flywheel gives.
THROUGHOUT = both(DRAWS, given("torque", "power"), negated(some(FOLLOWERS, offers("", FLYWHEEL))))
BESIDE = both(DRAWS, some(UNPLACED_EXITS))
# A torque that is copied by hand is rounded. Our own judgement, unconfirmed.
SAME_WITHIN = 0.02
IN_BUSHES = some("supports.<seat", offers("", "power_loss"))
RUBS = either(given("friction_torque"), IN_BUSHES)
RUBS_ITS_DRIVE = both(RUBS, some(SUPPLIER))

with shaft.only_when(both(STATES_TORQUE, given("service_factor"))):
    shaft.take("load_factor", Number, "service_factor", hidden=True)
_SCALES_A_TORQUE = either(STATES_TORQUE, some("loads", given("torque_in")))
warn_of_idle_factor(shaft, both(some("loads", given("element")), negated(_SCALES_A_TORQUE)))

shaft.gather("unplaced_demands", f"{UNPLACED_EXITS}.input_demand", when=BESIDE)
shaft.gather("stated_exits", "loads.torque_out", when=DRAWS, independent=True)
shaft.gather("stated_entries", "loads.torque_in", when=DRAWS, independent=True)
shaft.gather("stated_throughout", "torque", when=THROUGHOUT, independent=True)
shaft.gather("other_demands", f"{FOLLOWERS}.input_demand", when=THROUGHOUT)
shaft.gather("supplier_speeds", f"{SUPPLIER}.output_speed", when=DRAWS)


@shaft.result("P_L", STATICS, method="the stated torques that leave it, less those that enter", when=DRAWS, hidden=True)
def leaving_power(
    stated_exits: list[Torque], stated_entries: list[Torque], supplier_speeds: list[RotationalSpeed]
) -> Power:
    """Power that its stated torques need"""
    return 2 * pi * supplier_speeds[0] * np.maximum(sum(stated_exits) - sum(stated_entries), 0)


@shaft.result("P_L", STATICS, method="none, where they repeat loads that are not placed", when=BESIDE, hidden=True)
def exit_demand(leaving_power: Power, unplaced_demands: list[Power]) -> Power:
    """Power that its stated torques add"""
    same = [abs(leaving_power - each) <= SAME_WITHIN * each for each in (*unplaced_demands, sum(unplaced_demands))]
    return np.where(reduce(np.logical_or, same), 0, leaving_power)


shaft.take("exit_demand", Power, "leaving_power", when=DRAWS)


@shaft.result(
    "P_w",
    STATICS,
    method="the power that the stated torque needs, beyond that of the loads that turn with it",
    when=THROUGHOUT,
    hidden=True,
)
def work_demand(
    exit_demand: Power,
    stated_throughout: list[Torque],
    other_demands: list[Power],
    supplier_speeds: list[RotationalSpeed],
) -> Power:
    """Power that its work needs"""
    return np.maximum(exit_demand, 2 * pi * supplier_speeds[0] * sum(stated_throughout) - sum(other_demands))


shaft.take("work_demand", Power, "exit_demand", when=DRAWS)


@shaft.rule(
    Effect.WARN,
    "loads",
    "a stated `torque_out` needs {exit_demand}, and there is also a load that is on no shaft; "
    "if both are the same load, name it with `element`",
    when=BESIDE,
)
def may_count_twice(exit_demand: Power) -> Flag:
    return exit_demand > 0


with shaft.only_when(RUBS):
    _doc = "Torque that its bearings and seals need, which the drive must give too"
    shaft.input("friction_torque", Torque, "T_f", _doc, default=0, assume=never, bounds=NOT_NEGATIVE)

with shaft.only_when(RUBS_ITS_DRIVE):
    shaft.gather("follower_demands", f"{FOLLOWERS}.input_demand", empty=NO_LOAD)

    # Friction alone must not pass for the load that a train lacks.
    @shaft.result("P_w", STATICS, method="none beyond that of the loads that turn with it", hidden=True)
    def no_work(follower_demands: list[Power]) -> Power:
        """Power that its work needs"""
        return 0 * sum(follower_demands)


shaft.take("work_demand", Power, "no_work", when=RUBS_ITS_DRIVE)


@shaft.result("P_L1", STATICS, when=RUBS_ITS_DRIVE, hidden=True)
def input_demand(work_demand: Power, speed: RotationalSpeed, friction_torque: Torque) -> Power:
    """Power that it needs"""
    return work_demand + 2 * pi * speed * friction_torque


shaft.take("input_demand", Power, "work_demand", when=DRAWS)
shaft.take("input_mean_demand", Power, "input_demand", when=either(DRAWS, RUBS_ITS_DRIVE), hidden=True)

# The friction follows from the reactions, which may follow from the demand, so it is only tried.
with shaft.only_when(both(IN_BUSHES, some(SUPPLIER))):
    shaft.gather("bush_torques", "supports.<seat.friction_torque")
    shaft.gather("counted_frictions", "loads.element.whole.counted_friction")

    @shaft.result("T_b", STATICS, method="that of its plain bearings, less what its load already counts", hidden=True)
    def bush_torque(bush_torques: list[Torque], counted_frictions: list[Torque]) -> Torque:
        """Friction torque"""
        return np.maximum(sum(bush_torques) - reduce(np.maximum, counted_frictions, np.float64(0)), 0)

    shaft.gather("possible_friction", "bush_torque")
    shaft.test_default(
        "friction_torque",
        "possible_friction",
        message="is not stated, and {checks} would fail with the {value} that its plain bearings need; state it",
    )

    @shaft.rule(
        Effect.INCOMPLETE,
        "friction_torque",
        "is less than the {bush_torque} that its plain bearings need; raise it, or state their own `friction`",
        when=given("friction_torque"),
    )
    def less_than_its_bushes(friction_torque: Torque, bush_torque: Torque) -> Flag:
        return understates(friction_torque, bush_torque)


_IDLES = both(IN_BUSHES, some("loads.element", offers("", "counted_friction")), negated(some("loads", TAKES_TORQUE)))

with shaft.only_when(_IDLES):
    shaft.gather("idle_torques", "supports.<seat.friction_torque")

    @shaft.result("T_b", STATICS, method="that of its plain bearings", hidden=True)
    def idle_torque(idle_torques: list[Torque]) -> Torque:
        """Friction torque"""
        return sum(idle_torques)
