"""Cross shear and thrust, which a shaft's strength check leaves out. It warns where they alone are too much,
and checks that thrust does not buckle it.
"""

from functools import reduce

import numpy as np

from pipeline.core.conditions import some
from pipeline.core.declarations import Effect
from pipeline.core.kinds import Flag, Force, Length, Stress, Text, Value
from pipeline.elements.citations import STATICS
from pipeline.elements.seats import THRUSTING
from pipeline.elements.shafts.shaft.inputs import LOADED, shaft
from pipeline.mechanics import bar, round_bar
from pipeline.mechanics.beam import Bending
from pipeline.mechanics.mounted import Case

PUSHED = some("loads", THRUSTING)
# The greatest shear stress in a solid round section, over the mean.
PEAK_SHEAR = 4 / 3

sheared = (
    "the shear stress across the shaft is above the allowable {allowable_shear}, "
    "and the `strength` check does not include it"
)
crushed = "a thrust of {carried_thrust} alone is too much for it, and the `strength` check does not include thrust"
buckled = "a thrust of {carried_thrust} may buckle it if one end is free to move sideways"


@shaft.rule(Effect.WARN, "diameter", sheared, when=LOADED)
def shears_across(bending: list[Bending], span_diameters: Value, span_bores: Value, allowable_shear: Stress) -> Flag:
    force = reduce(np.maximum, [case.moment.derivative().sizes for case in bending])
    return PEAK_SHEAR * (force / round_bar.area(span_diameters, span_bores)).max(axis=-1) > allowable_shear


@shaft.result("F_x", STATICS, method="the sum of the axial forces that act one way", when=PUSHED, hidden=True)
def carried_thrust(load_cases: list[Case], axial_either_way: list[Force]) -> Force:
    """Greatest axial force in the shaft"""
    return reduce(np.maximum, [case.carried_thrust for case in load_cases]) + sum(axial_either_way)


@shaft.rule(Effect.WARN, "diameter", crushed, when=PUSHED)
def yields_to_thrust(carried_thrust: Force, span_diameters: Value, span_bores: Value, allowable_shear: Stress) -> Flag:
    return carried_thrust / (2 * round_bar.area(span_diameters, span_bores).min(axis=-1)) > allowable_shear


@shaft.result(
    "F_cr", "Euler's load", method="for the thinnest section, with both ends pinned", when=PUSHED, hidden=True
)
def buckling_load(
    shapes: list[Text], diameters: list[Length], bores: list[Length], elastic_modulus: Stress, length: Length
) -> Force:
    """Thrust that buckles it"""
    # A screw checks its own thread, as it knows whether that is pushed or pulled.
    thinnest = reduce(np.minimum, map(bar.second_moment, shapes, diameters, bores))
    return np.pi**2 * elastic_modulus * thinnest / length**2


# The limit is our own judgement, unconfirmed.
@shaft.rule(Effect.WARN, "diameter", buckled, when=PUSHED)
def may_buckle(carried_thrust: Force, buckling_load: Force) -> Flag:
    # One free end is the worst that it can be held.
    return (carried_thrust > buckling_load / 4) & (carried_thrust <= buckling_load)


shaft.check(
    "buckling",
    "Does not buckle under its thrust",
    demand="carried_thrust",
    capacity="buckling_load",
    advice=["make it thicker; if the thrust only pulls on it, waive this check"],
    change="diameter",
    strength=True,
    when=PUSHED,
)
