"""The speed at which a shaft whirls."""

from itertools import accumulate

import numpy as np

from pipeline.core.conditions import both, either, given, negated, offers
from pipeline.core.declarations import Effect
from pipeline.core.kinds import Density, Flag, Length, RotationalSpeed, Stress, Text, Value
from pipeline.core.si import GPA
from pipeline.elements.inertia import STEEL
from pipeline.elements.shafts.shaft.inputs import SUPPORTED, shaft
from pipeline.elements.strengths import bound_by_best_material
from pipeline.elements.whirl_margin import add_allowable_speed
from pipeline.mechanics import bar
from pipeline.mechanics.whirl import Body, Stretch, first_frequency

shaft.gather("bodies", "loads.body")

# In kg/m³, lighter than any wood.
LIGHTEST = 100
# About that of aluminium, the least stiff metal that shafts are made of.
SOFT_METAL = 70 * GPA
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


# A material of the user's own may lack the two figures that the critical speed needs.
bound_by_best_material(shaft, "elastic_modulus")


@shaft.bound("density")
def lightest() -> Density:
    return LIGHTEST


_KNOWN = {name: either(given(name), offers("material", name)) for name in ("elastic_modulus", "density")}

with shaft.only_when(both(negated(both(*_KNOWN.values())), SUPPORTED)):
    for _name, _kind, _likely in (("elastic_modulus", Stress, SOFT_METAL), ("density", Density, float(STEEL))):
        shaft.take(f"likely_{_name}", _kind, _name, when=_KNOWN[_name], hidden=True)
        shaft.take(f"likely_{_name}", _kind, f"material.{_name}", otherwise=_likely)
    _likely_metal = {name: f"likely_{name}" for name in _KNOWN}
    shaft.result(method=FIRST_MODE, name="likely_critical_speed", hidden=True, arguments=_likely_metal)(critical_speed)

    @shaft.rule(
        Effect.INCOMPLETE,
        "material",
        "gives no `elastic_modulus` or no `density`, and the shaft may whirl at this speed; state them both",
    )
    def may_whirl(speed: RotationalSpeed, likely_critical_speed: RotationalSpeed) -> Flag:
        return speed > resonant_speed(likely_critical_speed)
