"""A force that an expression brings from the working machine, as `=punch.force` does. It may stop, rotate or stall."""

from collections.abc import Callable
from functools import reduce

import numpy as np

from pipeline.core.conditions import Condition, offers, some
from pipeline.core.element import ElementType
from pipeline.core.kinds import Force, Value
from pipeline.core.mounts import NAMED_BY

_AS_NAMED = "the same share as of the forces that its expression names"


def capped_share(part: Value, whole: Value) -> Value:
    return np.minimum(part / np.where(whole > 0, whole, np.inf), 1)


def working_part(force: Value, force_at_rest: Value) -> Value:
    """The part of an expression's value that goes when the machine stops."""
    return force - np.nan_to_num(force_at_rest)


def share_taken(force: Value, force_at_rest: Value, named: list[Value]) -> Value:
    """How much of the forces that it names an expression takes. If they are zero, it counts as taking all."""
    whole = sum(map(abs, named))
    return np.where(whole > 0, working_part(force, force_at_rest) / np.where(whole > 0, whole, 1), 1)


def is_among(force: Value, named: list[Value]) -> Value:
    """An expression may name a support's reaction, but also its thrust."""
    return reduce(np.logical_or, [force == each for each in named], np.False_)


def comes_from_work(name: str) -> Condition:
    """The input's expression names a load of the working machine, as `=punch.force` does."""
    return some(f"{NAMED_BY}{name}")


def rotates(name: str) -> Condition:
    return offers(f"{NAMED_BY}{name}", "rotating_force")


def add_named_force(item: ElementType, name: str, *, at_rest: Callable[[Value], Value] | None = np.abs) -> None:
    """For a force that may be such an expression. Gives `NAME_at_rest`, and `NAME_rotating` where it `rotates`.

    The part is tried with `at_rest` of its value at rest. A part that has load cases of its own gives None.
    """
    named, resting = f"{NAMED_BY}{name}", f"{name}_at_rest"
    own = {"force": name, "force_at_rest": resting, "named_forces": f"{name}_named"}
    with item.only_when(comes_from_work(name)):
        item.take_at_rest(resting, Force, name)
        item.gather(f"{name}_named", f"{named}.force")
        if at_rest:

            @item.result(name=f"{name}_idle", method="with the machine at rest", arguments=own)
            def idle_forces(force: Force, force_at_rest: Force) -> list[Force]:
                return [np.maximum(force, at_rest(np.nan_to_num(force_at_rest)))]

            message = (
                "is eased by a force that comes and goes, and without that force {checks} would fail; leave it out"
            )
            item.test_default(name, f"{name}_idle", message=message, stated=True)
    with item.only_when(rotates(name)):
        item.gather(f"{name}_named_rotating", f"{named}.rotating_force")
        own_rotating = own | {"rotating": f"{name}_named_rotating"}
        item.result("F_r", name=f"{name}_rotating", method=_AS_NAMED, hidden=True, arguments=own_rotating)(_rotating)
    with item.only_when(some(f"{named}.from", offers("", "stall_force"))):
        item.gather(f"{name}_stalls", f"{named}.from.stall_force")
        own_stalls = own | {"stalls": f"{name}_stalls"}
        item.result(name=f"{name}_stalled", method="with all that the cylinder gives", arguments=own_stalls)(_stalled)
        message = (
            "is the force of the work, but its cylinder can push harder, and then {checks} would fail; "
            "use the cylinder's `stall_force`"
        )
        item.test_default(name, f"{name}_stalled", message=message, stated=True)


def _rotating(force: Force, force_at_rest: Force, named_forces: list[Force], rotating: list[Force]) -> Force:
    """Force that rotates"""
    return abs(working_part(force, force_at_rest)) * capped_share(sum(rotating), sum(map(abs, named_forces)))


def _stalled(force: Force, force_at_rest: Force, named_forces: list[Force], stalls: list[Force]) -> list[Force]:
    # A share of the work's force is a share of the cylinder's. A factor for shock does not raise the cylinder's.
    working = working_part(force, force_at_rest)
    stalled = reduce(np.maximum, stalls) * capped_share(abs(working), sum(map(abs, named_forces)))
    return [force + np.sign(working) * np.maximum(stalled - abs(working), 0)]
