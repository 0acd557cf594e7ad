"""The speed at which a shaft whirls."""

from itertools import accumulate

import numpy as np

from pipeline.core.conditions import both, given, some
from pipeline.core.kinds import Density, Length, RotationalSpeed, Stress, Text, Value
from pipeline.elements.seats import A_THREAD
from pipeline.elements.shafts.shaft.inputs import shaft
from pipeline.elements.whirl_margin import add_allowable_speed
from pipeline.mechanics import bar
from pipeline.mechanics.piecewise import Spans
from pipeline.mechanics.whirl import Body, Stretch, first_frequency

shaft.gather("bodies", "loads.body")


LONG_THREAD = some("loads", both(A_THREAD, given("to")))
FIRST_MODE = "the first mode, with the shaft's mass and each `weight`"


def _first_speed(held_at: list[Length], stretches: list[Stretch], own: list[Body], bodies: list[Body]) -> Value:
    massive = [body for body in bodies if np.any(body.mass)]
    return first_frequency(stretches, [*own, *massive], *held_at) if len(held_at) >= 2 else np.nan


@shaft.result("N_c", "free vibration in bending", method=FIRST_MODE, name="critical_speed", when=LONG_THREAD)
def with_a_thread(
    held_at: list[Length],
    spans: Spans,
    span_second_moments: Value,
    span_areas: Value,
    bodies: list[Body],
    elastic_modulus: Stress,
    density: Density,
) -> RotationalSpeed:
    """First critical speed"""
    stretches, own = [], []
    per_span = spans.start, spans.length, span_second_moments, span_areas
    for start, length, second_moment, area in zip(*(np.moveaxis(each, -1, 0) for each in per_span), strict=True):
        stretches.append(Stretch(start, start + length, elastic_modulus * second_moment))
        own.append(Body(start, start + length, density * area * length))
    return _first_speed(held_at, stretches, own, bodies)


@shaft.result(source="free vibration in bending", method=FIRST_MODE)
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
    stretches, own = [], []
    for end, length, *sizes in zip(accumulate(lengths), lengths, shapes, diameters, bores, strict=True):
        stretches.append(Stretch(end - length, end, elastic_modulus * bar.second_moment(*sizes)))
        own.append(Body(end - length, end, density * bar.area(*sizes) * length))
    return _first_speed(held_at, stretches, own, bodies)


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
