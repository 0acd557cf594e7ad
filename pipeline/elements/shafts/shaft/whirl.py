"""The speed at which a shaft whirls."""

from itertools import accumulate

import numpy as np

from pipeline.core.conditions import given
from pipeline.core.kinds import Density, Length, RotationalSpeed, Stress, Text, Value
from pipeline.elements.shafts.shaft.inputs import shaft
from pipeline.elements.whirl_margin import add_allowable_speed
from pipeline.mechanics import bar
from pipeline.mechanics.whirl import Body, Stretch, first_frequency

shaft.gather("bodies", "loads.body")


FIRST_MODE = "the first mode, with the shaft's mass and each `weight`"


def first_speed(held_at: list[Length], stretches: list[Stretch], own: list[Body], bodies: list[Body]) -> Value:
    massive = [body for body in bodies if np.any(body.mass)]
    return first_frequency(stretches, [*own, *massive], *held_at) if len(held_at) >= 2 else np.nan


@shaft.result("N_c", "free vibration in bending", method=FIRST_MODE)
def critical_speed(
    held_at: list[Length],
    lengths: list[Length],
    diameters: list[Length],
    bores: list[Length],
    shapes: list[Text],
    bodies: list[Body],
    elastic_modulus: Stress,
    density: Density,
) -> RotationalSpeed:
    """First critical speed"""
    stretches, own = [], []
    for end, length, *sizes in zip(accumulate(lengths), lengths, shapes, diameters, bores, strict=True):
        stretches.append(Stretch(end - length, end, elastic_modulus * bar.second_moment(*sizes)))
        own.append(Body(end - length, end, density * bar.area(*sizes) * length))
    return first_speed(held_at, stretches, own, bodies)


add_allowable_speed(shaft)


@shaft.result(
    "n_r", "derived: at 90 % of the critical speed, an unbalance bends it over five times as far", hidden=True
)
def resonant_speed(critical_speed: RotationalSpeed) -> RotationalSpeed:
    """Speed above which it resonates"""
    return 0.9 * critical_speed


shaft.check(
    "critical_speed",
    "Runs well below its first critical speed",
    demand="speed",
    capacity="allowable_speed",
    advice=[
        "it vibrates strongly (whirls) at {critical_speed}; run it below {allowable_speed}, "
        "or make it thicker or its span shorter"
    ],
    change="diameter",
    firm=given("critical_speed_share"),
    fails_above="resonant_speed",
)
