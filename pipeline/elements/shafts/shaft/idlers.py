"""A shaft with typed loads may carry a part that brings a force but no torque.

A `free_load` is one that no `element` can name, as that on a sheave.
"""

from functools import reduce

import numpy as np

from pipeline.core.conditions import absent, both, either, given, negated, offers, some
from pipeline.core.kinds import Flag, Force, Number, RotationalSpeed, Torque, Value
from pipeline.core.mounts import IDLERS, SideForces
from pipeline.elements.roles import FREE_WHEELS
from pipeline.elements.seats import SHAFT, same_speed
from pipeline.elements.shafts.shaft.inputs import shaft
from pipeline.elements.shafts.shaft.load import TORQUED
from pipeline.elements.shafts.shaft.typed_loads import FAR_SMALLER, TYPED
from pipeline.elements.side_forces import greatest_across
from pipeline.elements.understated import understates
from pipeline.mechanics.mounted import Action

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
