"""A shaft that names no element must not leave out what the file's train brings to it.

It is tied to the train only by its speed, or else by its torque. The limits are our own judgement, unconfirmed.
"""

from collections.abc import Iterable
from functools import reduce

import numpy as np

from pipeline.core.conditions import absent, both, given, negated, some
from pipeline.core.declarations import Effect
from pipeline.core.kinds import Flag, Force, Power, RotationalSpeed, Torque, Value
from pipeline.core.mounts import SHAFTLESS, SHAFTLESS_DRIVES, SideForces
from pipeline.elements.seats import same_speed
from pipeline.elements.shafts.shaft.inputs import shaft
from pipeline.elements.shafts.shaft.load import TORQUED
from pipeline.elements.side_forces import THRUSTS, greatest_across
from pipeline.elements.train import needed_share
from pipeline.elements.understated import understates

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
