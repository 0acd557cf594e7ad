"""A shaft's endurance limit, and how its loads repeat."""

import numpy as np
from numpy import minimum

from pipeline.core.conditions import absent, both, chosen, either, given, negated, offers, some
from pipeline.core.declarations import UP_TO_ONE, Bounds, Effect, Stricter
from pipeline.core.kinds import Constant, Flag, Force, Fraction, Length, Number, Stress, Text, Value
from pipeline.core.missing import Missing, same_for_all_candidates
from pipeline.core.si import GPA, MPA
from pipeline.core.tables import table
from pipeline.elements.citations import UNCONFIRMED
from pipeline.elements.materials import add_property
from pipeline.elements.roles import STROKE
from pipeline.elements.shafts.shaft.inputs import shaft
from pipeline.mechanics.beam import Bending
from pipeline.mechanics.fatigue import CRITERIA, Endurance, Loading, normal_deviate, size_effect

SHIGLEY_FATIGUE = "Shigley's Mechanical Engineering Design, chapters 6 and 7, as quoted in worked solutions to it"
SURFACES = table("surface_factors")
RESULT_WORDS = SURFACES.names
ONE_MPA = Constant(MPA, Stress)
STRONGEST = Constant(1400 * MPA, Stress)
CYCLES = {"reversed": -1.0, "pulsating": 0.0, "steady": 1.0}
ESTIMATED = absent("endurance_limit")
OWN_MATERIAL = negated(offers("material", "family"))
NOT_STEEL = Missing("an endurance_limit, as the material is no steel")

# The endurance limit

shaft.choice("surface", SURFACES, "Finish of the surface", default="machined", source="as turned")
shaft.input(
    "reliability",
    Fraction,
    "R",
    "Share of such shafts that must survive without a crack",
    default=0.99,
    source=UNCONFIRMED,
    bounds=Bounds(0.5, 0.999999),
    stricter=Stricter.HIGHER,
)
doc = "Endurance limit of a polished specimen, divided by the tensile strength"
shaft.input("endurance_ratio", Number, "φ", doc, optional=True, bounds=UP_TO_ONE, likely=(0.2, 0.6))
doc = "Endurance limit, with its surface, size and reliability factors"
shaft.input("endurance_limit", Stress, "S_e", doc, optional=True, likely=(20 * MPA, 700 * MPA))
shaft.take("surface_coefficient", Number, "surface.coefficient", "a", "Coefficient of the finish", hidden=True)
shaft.take("surface_exponent", Number, "surface.exponent", "b", "Exponent of the finish", hidden=True)


@shaft.result(source=SHIGLEY_FATIGUE, when=chosen("material.family", "carbon steel", "alloy steel"))
def endurance_ratio() -> Number:
    return 0.5


cast_or_stainless = chosen("material.family", "cast steel", "stainless steel")


@shaft.result(source=UNCONFIRMED, name="endurance_ratio", when=cast_or_stainless, assumed=True)
def lower_ratio() -> Number:
    return 0.35


shaft.take("own_modulus", Stress, "elastic_modulus", hidden=True, when=given("elastic_modulus"))
shaft.take("own_modulus", Stress, "material.elastic_modulus", otherwise=np.inf)
as_steel = "0.5, unless the elastic modulus shows that it is no steel"


@shaft.result(source="as for steel", method=as_steel, name="endurance_ratio", when=OWN_MATERIAL, assumed=True)
def ratio_of_own_material(own_modulus: Stress) -> Number:
    return NOT_STEEL if same_for_all_candidates(own_modulus < 180 * GPA) else 0.5


@shaft.result("k_a", SHIGLEY_FATIGUE, when=ESTIMATED)
def surface_factor(surface_coefficient: Number, surface_exponent: Number, tensile_strength: Stress) -> Number:
    """Surface factor"""
    return minimum(1, surface_coefficient * (tensile_strength / ONE_MPA) ** surface_exponent)


@shaft.result("k_e", SHIGLEY_FATIGUE, method="1 − 0.08·z, where z is the reliability's normal deviate", when=ESTIMATED)
def reliability_factor(reliability: Fraction) -> Number:
    """Reliability factor"""
    return 1 - 0.08 * np.maximum(normal_deviate(reliability), 0)


@shaft.result("S_e0", SHIGLEY_FATIGUE, when=ESTIMATED)
def small_bar_limit(
    surface_factor: Number, reliability_factor: Number, endurance_ratio: Number, tensile_strength: Stress
) -> Stress:
    """Endurance limit before the size factor"""
    return surface_factor * reliability_factor * endurance_ratio * minimum(tensile_strength, STRONGEST)


@shaft.result("k_b", SHIGLEY_FATIGUE, when=ESTIMATED)
def size_factor(fatigue_diameter: Length) -> Number:
    """Size factor"""
    return size_effect(fatigue_diameter)


@shaft.result(source=SHIGLEY_FATIGUE)
def endurance_limit(size_factor: Number, small_bar_limit: Stress) -> Stress:
    return size_factor * small_bar_limit


# A polished specimen has about half its tensile strength. The limit is our own judgement, unconfirmed.
HIGHEST_RATIO = 0.6
TOO_HIGH = "is more than a polished bar of this material has; check it, or leave it out"


@shaft.rule(Effect.INCOMPLETE, "endurance_limit", TOO_HIGH, when=given("endurance_limit"))
def above_a_polished_bar(endurance_limit: Stress, tensile_strength: Stress) -> Flag:
    return endurance_limit > HIGHEST_RATIO * tensile_strength


@shaft.rule(Effect.INCOMPLETE, "endurance_ratio", TOO_HIGH, when=both(given("endurance_ratio"), ESTIMATED))
def ratio_above_a_polished_bar(endurance_ratio: Number) -> Flag:
    return endurance_ratio > HIGHEST_RATIO


# The load cycle

for load, default, why in (
    ("bending", "reversed", "the shaft turns under its loads"),
    ("torque", "pulsating", "from zero to its peak, as in a press or at each start"),
):
    doc = f"How the {load} varies: reversed, pulsating from zero, or steady"
    shaft.choice(f"{load}_cycle", tuple(CYCLES), doc, default=default, source=why)
    doc = f"Ratio of the least {load} to the greatest, in place of `{load}_cycle`"
    shaft.input(f"{load}_ratio", Number, f"R_{load[0]}", doc, optional=True, bounds=Bounds(-1, 1))
    shaft.excludes(f"{load}_cycle", f"{load}_ratio")


@shaft.result(method="−1 if reversed, 0 if pulsating, 1 if steady")
def bending_ratio(bending_cycle: Text) -> Number:
    return CYCLES[bending_cycle]


@shaft.result(method="−1 if reversed, 0 if pulsating, 1 if steady")
def torque_ratio(torque_cycle: Text) -> Number:
    return CYCLES[torque_cycle]


TURNS = either(given("speed"), some("loads", given("element")))
STRIKES = some("loads", either(offers("element", "intermittent_pull"), some("element", offers("", STROKE))))
for load, ratio, when, why in (
    ("bending", -1.0, TURNS, "the shaft turns under its forces, so its bending reverses, and then {checks} would fail"),
    ("torque", 0.0, STRIKES, "the torque falls to zero between strokes or cuts, and then {checks} would fail"),
):
    for name in (f"{load}_cycle", f"{load}_ratio"):
        shaft.test_default(name, [ratio], replaces=f"{load}_ratio", when=when, message=why, stated=True)

doc = "How a mean stress counts against fatigue"
aliases = {"asme": "elliptic", "asme_elliptic": "elliptic", "modified_goodman": "goodman"}
shaft.choice("fatigue_criterion", tuple(CRITERIA), doc, default="goodman", source=SHIGLEY_FATIGUE, aliases=aliases)
by_yield = chosen("fatigue_criterion", "soderberg", "elliptic")
add_property(shaft, "yield_strength", when=by_yield)
shaft.take("mean_limit", Stress, "yield_strength", "S_m", "Limit of a steady stress", when=by_yield)
shaft.take("mean_limit", Stress, "tensile_strength")


@shaft.result(method="the limits and the load cycle", when=ESTIMATED)
def endurance(
    small_bar_limit: Stress,
    mean_limit: Stress,
    bending_ratio: Number,
    torque_ratio: Number,
    thrust: Force,
    fatigue_criterion: Text,
) -> Endurance:
    return Endurance(small_bar_limit, True, mean_limit, bending_ratio, torque_ratio, thrust, fatigue_criterion)


@shaft.result(method="the limits and the load cycle", name="endurance")
def stated_endurance(
    endurance_limit: Stress,
    mean_limit: Stress,
    bending_ratio: Number,
    torque_ratio: Number,
    thrust: Force,
    fatigue_criterion: Text,
) -> Endurance:
    return Endurance(endurance_limit, False, mean_limit, bending_ratio, torque_ratio, thrust, fatigue_criterion)


# Without loads its bending is not known, and bending is what cracks a shaft.
shaft.gather("loaded_at", "loads.at", empty=Missing("loads"))


@shaft.result(method="the moment, the torque and the section, span by span")
def loading(
    loaded_at: list[Length],
    bending: list[Bending],
    span_torques: Value,
    span_diameters: Value,
    span_bores: Value,
    span_stress_factors: Value,
) -> Loading:
    # A hexagon counts as the round bar inside it, under the torque that stresses that bar as much.
    return Loading([case.moment for case in bending], span_stress_factors * span_torques, span_diameters, span_bores)
