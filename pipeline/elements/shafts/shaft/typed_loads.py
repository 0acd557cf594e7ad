"""A shaft that names no element must not leave out what the file's train brings to it.

Nor may a key or a bearing with no `seat` leave out what a shaft works out, so the free seats offer their loads here.
A shaft is tied to the train only by its speed, or else by its torque. The limits are our own judgement, unconfirmed.
"""

from collections.abc import Iterable
from functools import reduce

import numpy as np

from pipeline.core.conditions import absent, always, both, either, given, negated, offers, some
from pipeline.core.declarations import Effect
from pipeline.core.kinds import Flag, Force, Number, Power, RotationalSpeed, Torque, Value
from pipeline.core.mounts import IDLERS, SHAFTLESS, SHAFTLESS_DRIVES, SideForces
from pipeline.elements.roles import FREE_WHEELS
from pipeline.elements.seats import (
    CAN_TAKE_THRUST,
    FREE_HUBS,
    FREE_SUPPORTS,
    FREE_THRUSTS,
    HUB_JOINT,
    NO_RADIAL_BEARING,
    SHAFT,
    THRUSTING,
    add_duty,
    same_speed,
)
from pipeline.elements.shafts.shaft.inputs import shaft
from pipeline.elements.shafts.shaft.load import TORQUED, shaft_load
from pipeline.elements.shafts.shaft.support import support
from pipeline.elements.side_forces import THRUSTS, greatest_across
from pipeline.elements.train import needed_share
from pipeline.elements.understated import understates
from pipeline.mechanics.mounted import Action

SAME_TORQUE_FACTOR = 3
# A typed force may lack the service factor, so only a far smaller one counts as left out.
FAR_SMALLER = 1 / 3
UNKNOWN_DUTY = both(absent("speed", "torque"), negated(some("loads", TORQUED)))

TYPED = negated(some("loads", given("element")))

with shaft.only_when(both(TYPED, some(SHAFTLESS_DRIVES))):
    shaft.gather("drive_speeds", f"{SHAFTLESS_DRIVES}.speed")
    shaft.gather("drive_torques", f"{SHAFTLESS_DRIVES}.torque_in")
    shaft.gather("drive_powers", f"{SHAFTLESS_DRIVES}.whole.output_power")
    shaft.gather("drive_demands", f"{SHAFTLESS_DRIVES}.whole.output_demand")
    shaft.take("train_speed", RotationalSpeed, "speed", "n", "Speed in the train", when=given("speed"), hidden=True)

    @shaft.result(method="that of the drive whose torque is nearest to its own", when=absent("speed"))
    def train_speed(
        drive_speeds: list[RotationalSpeed], drive_torques: list[Torque], max_torque: Torque
    ) -> RotationalSpeed:
        found: Value = 0.0
        nearest = SAME_TORQUE_FACTOR
        for speed, torque in zip(drive_speeds, drive_torques, strict=False):
            factor = np.maximum(torque / max_torque, max_torque / torque)
            found, nearest = np.where(factor < nearest, speed, found), np.fmin(factor, nearest)
        return found

    @shaft.result(method="the greatest torque of the drives that have no shaft", when=UNKNOWN_DUTY, hidden=True)
    def train_torque(drive_torques: list[Torque]) -> Torque:
        """Torque in the train"""
        return reduce(np.maximum, drive_torques)

    # A typed torque that is enough for the loads stands, even where the motor could give more.
    @shaft.result(method="the least torque of the drives at its speed, if its own is less", name="train_torque")
    def at_its_speed(
        drive_speeds: list[RotationalSpeed],
        drive_torques: list[Torque],
        drive_powers: list[Power],
        drive_demands: list[Power],
        train_speed: RotationalSpeed,
        max_torque: Torque,
        design_torque: Torque,
    ) -> Torque:
        def least(torques: Iterable[Value]) -> Value:
            pairs = zip(drive_speeds, torques, strict=False)
            return reduce(
                np.fmin, (np.where(same_speed(speed, train_speed), torque, np.nan) for speed, torque in pairs)
            )

        needed = least(map(np.multiply, drive_torques, map(needed_share, drive_demands, drive_powers)))
        return np.where(understates(max_torque, needed), least(drive_torques), design_torque)

    @shaft.result(method="as the train gives, unless it is stated to have none", when=given("torque"))
    def tried_torques(train_torque: Torque, torque: Torque) -> list[Torque]:
        return [np.where(torque == 0, 0, train_torque)]

    shaft.gather("tried_torques", "train_torque")
    shaft.test_default(
        "torque",
        "tried_torques",
        replaces="design_torque",
        message="is less than the train may give this shaft, and with that torque {checks} would fail; "
        "place the parts on it with `element`, or state `torque: 0 N*m` if it only idles",
        stated=None,
    )

    _LOADED = both(given("loads"), some(SHAFTLESS))
    shaft.gather_forces("shaftless_sides", SHAFTLESS, when=_LOADED)
    shaft.gather("shaftless_speeds", f"{SHAFTLESS}.speed", when=_LOADED)
    shaft.gather("typed_forces", "loads.force", when=_LOADED)
    shaft.gather("typed_weights", "loads.weight", when=_LOADED)
    shaft.gather("typed_thrusts", "loads.axial_force", when=_LOADED)

    @shaft.rule(
        Effect.INCOMPLETE,
        "loads",
        "a part that turns at this shaft's speed is on no shaft, and its force is not here; place it with `element`",
        when=_LOADED,
    )
    def leaves_out_a_part(
        shaftless_sides: list[SideForces],
        shaftless_speeds: list[RotationalSpeed],
        typed_forces: list[Force],
        typed_weights: list[Force],
        typed_thrusts: list[Force],
        train_speed: RotationalSpeed,
    ) -> Flag:
        forces, thrusts = sum(map(abs, typed_forces)), sum(map(abs, typed_thrusts))
        left_out = (
            same_speed(speed, train_speed) & _exceeds(side, forces, sum(typed_weights), thrusts)
            for side, speed in zip(shaftless_sides, shaftless_speeds, strict=False)
        )
        return reduce(np.logical_or, left_out, np.False_)


def _exceeds(side: SideForces, forces: Value, weights: Value, thrusts: Value) -> Flag:
    """A weight may have been typed as a force, or as the thrust on an upright shaft."""
    thrust = sum(abs(side.forces.get(part, 0)) for part in THRUSTS)
    return (
        (forces < FAR_SMALLER * greatest_across(side))
        | (forces + weights + thrusts < FAR_SMALLER * side.forces.get("weight", 0))
        | (thrusts < FAR_SMALLER * thrust)
    )


# What brings a force but no torque. A `free_load` is one that no `element` can name, as that on a sheave.

shaft.roles |= {SHAFT}
_FREE_LOADS = f"*{FREE_WHEELS}.free_load"
_NO_TORQUE = both(absent("torque"), negated(some("loads", TORQUED)))
_MAY_IDLE = either(some(IDLERS), some(f"*{FREE_WHEELS}", offers("", "free_load")))

with shaft.only_when(both(TYPED, given("loads"), _MAY_IDLE)):
    shaft.gather_forces("idlers", IDLERS)
    shaft.gather("idler_factors", f"{IDLERS}.service_factor")
    shaft.gather("idler_speeds", f"{IDLERS}.speed", when=given("speed"))
    shaft.gather("driver_speeds", f"{IDLERS}.whole.input_speed", when=given("speed"))
    shaft.gather("free_loads", _FREE_LOADS)
    shaft.gather("idle_loads", f"*{SHAFT}.idle_load")

    @shaft.result(method="nothing brings it a torque", when=_NO_TORQUE)
    def idles() -> list[Flag]:
        return [np.True_]

    @shaft.result(method="its torque is zero", name="idles")
    def has_no_torque(max_torque: Torque) -> list[Flag]:
        return [np.equal(max_torque, 0)]

    @shaft.result(method="all that is typed across it, if it has no torque")
    def idle_load(actions: list[Action], idles: list[Flag]) -> list[Force]:
        return [idles[0] * _typed(actions)]

    # A tail drum with no diameter of its own turns as the driving drum does.
    @shaft.result(method="those that turn at its speed", when=given("speed"))
    def own_idlers(
        idler_speeds: list[RotationalSpeed], driver_speeds: list[RotationalSpeed], speed: RotationalSpeed
    ) -> list[Flag]:
        speeds = idler_speeds if len(idler_speeds) == len(driver_speeds) else driver_speeds
        return [same_speed(each, speed) for each in speeds]

    @shaft.result(method="any of them, if it has no torque", name="own_idlers")
    def any_idler(idlers: list[SideForces], idles: list[Flag]) -> list[Flag]:
        return idles * len(idlers)

    @shaft.result(method="the greatest force of an idler that it may carry, and that no shaft has typed")
    def idler_forces(
        actions: list[Action],
        idlers: list[SideForces],
        idler_factors: list[Number],
        own_idlers: list[Flag],
        free_loads: list[Force],
        idle_loads: list[list[Force]],
        idles: list[Flag],
    ) -> list[Force]:
        typed = reduce(np.maximum, [each[0] for each in idle_loads], _typed(actions))
        forces: list[Value] = [np.where(idles[0] & (typed < FAR_SMALLER * force), force, 0) for force in free_loads]
        for force, factor, own in zip(map(greatest_across, idlers), idler_factors, own_idlers, strict=False):
            forces.append(np.where(own & understates(typed, force / factor), force, 0))
        return [reduce(np.maximum, forces, np.float64(0))]

    @shaft.result(method="what its forces lack of that force, shared equally among its loads")
    def idler_actions(actions: list[Action], idler_forces: list[Force]) -> list[list[Action]]:
        more = np.maximum(idler_forces[0] - sum(abs(each.load.force) for each in actions), 0) / len(actions)
        return [[_with_more(each, more) for each in actions]]

    shaft.test_default(
        "loads",
        "idler_actions",
        replaces="actions",
        guessed=True,
        message="this shaft may carry an idle roll, a tail drum, a sheave or free wheels, and with their force "
        "{checks} would fail; place that part with `element`, as in rolls.idler or conveyor.tail, "
        "or type its `force`",
        stated=True,
    )


def _typed(actions: list[Action]) -> Value:
    return sum(abs(each.load.force) + each.weight for each in actions)


def _with_more(action: Action, more: Value) -> Action:
    force = action.load.force
    toward = np.where(force == 0, -1j, np.exp(1j * np.angle(force)))
    return action._replace(load=action.load._replace(force=force + more * toward))


# The seats that no part takes

_TURNS = either(given("speed"), negated(TYPED))
_JOINED = some("<seat", either(offers("", HUB_JOINT), offers("", "throat")))

with shaft_load.only_when(both(FREE_HUBS.wanted, TORQUED, negated(_JOINED))):
    add_duty(shaft_load, "free_hub", "torque", diameter=("diameter", always))

with shaft.only_when(
    both(
        FREE_HUBS.wanted,
        given("torque"),
        given("diameter"),
        negated(some("loads", TORQUED)),
        negated(some("loads", _JOINED)),
    )
):
    add_duty(shaft, "free_hub", "max_torque", diameter=("diameter", always))

with support.only_when(both(FREE_SUPPORTS.wanted, NO_RADIAL_BEARING)):
    _speed = "shaft_speed", some("owner", _TURNS)
    add_duty(support, "free_support", "reaction", diameter=("diameter", always), speed=_speed)

with shaft.only_when(
    both(FREE_THRUSTS.wanted, some("loads", THRUSTING), negated(some("supports.<seat", CAN_TAKE_THRUST)))
):
    add_duty(shaft, "free_thrust", "thrust", speed=("speed", _TURNS))
