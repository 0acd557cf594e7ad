"""A shaft's strength at its worst section, by Sularso's method."""

from typing import NamedTuple

import numpy as np
from numpy import cbrt, hypot, pi

from pipeline.core.conditions import absent, chosen, either, given, negated
from pipeline.core.declarations import AT_LEAST_ONE, Effect, Stricter
from pipeline.core.kinds import Flag, Length, Number, SectionModulus, Stress, Torque, Value
from pipeline.core.tables import table
from pipeline.elements.allowable_shear import add_allowable_shear
from pipeline.elements.citations import GEOMETRY, RICE_MILL, SULARSO, SULARSO_IN_BALL_CUTTER
from pipeline.elements.shafts.shaft.inputs import BENT, HEXAGONAL, LOADED, THREADED, UNIFORM, shaft
from pipeline.mechanics.piecewise import Spans, along, first_greatest, picked
from pipeline.mechanics.round_bar import section_modulus as round_bar_modulus

DIAMETERS = table("shaft_diameters")
SHOCK = f"a turning shaft under a steady load; Djiwo, as quoted in {RICE_MILL}"
MAXIMUM_SHEAR = f"maximum-shear theory; {SULARSO}"
AT_WORST = "at the section of the greatest shear stress"
HOLLOW = either(given("bore", "segments"), HEXAGONAL, THREADED)

add_allowable_shear(shaft)
shaft.margin()
for _name, _symbol, _doc, _default, _source in (
    ("km", "K_m", "Shock factor on bending", 1.5, SHOCK),
    ("kt", "K_t", "Shock factor on torque", 1, SHOCK),
    ("cb", "C_b", "Allowance for bending, when there are no loads", 2, SULARSO_IN_BALL_CUTTER),
):
    shaft.input(
        _name,
        Number,
        _symbol,
        _doc,
        default=_default,
        source=_source,
        bounds=AT_LEAST_ONE,
        likely=(1, 4),
        stricter=Stricter.HIGHER,
    )


@shaft.rule(
    Effect.WARN,
    "material",
    "{material} is brittle, and this method is for a ductile shaft",
    when=chosen("material.family", "cast iron"),
)
def brittle() -> Flag:
    return True


class WorstSpan(NamedTuple):
    """Its moment and torque are shares of the shaft's greatest, so that a claim about those carries through."""

    start: Value
    end: Value
    diameter: Value
    bore: Value
    moment_share: Value
    torque_share: Value
    stress_factor: Value


@shaft.result(method="the span of the greatest shear stress", when=LOADED)
def worst_section(
    spans: Spans,
    span_moments: Value,
    span_torques: Value,
    span_diameters: Value,
    span_bores: Value,
    span_stress_factors: Value,
    km: Number,
    kt: Number,
) -> WorstSpan:
    torques = np.abs(span_torques)
    equivalent = np.sqrt((along(km) * span_moments) ** 2 + (along(kt) * torques) ** 2)
    stress = equivalent * (span_stress_factors / round_bar_modulus(span_diameters, span_bores))
    worst = first_greatest(spans.masked(stress, -1.0))
    per_span = spans.start, spans.length, span_diameters, span_bores, span_stress_factors + np.zeros_like(span_bores)
    start, length, diameter, bore, factor = (picked(values, worst) for values in per_span)
    return WorstSpan(start, start + length, diameter, bore, _share(span_moments, worst), _share(torques, worst), factor)


@shaft.result(method="the span of the greatest shear stress", name="worst_section", when=BENT)
def worst_under_own_weight(
    spans: Spans,
    span_moments: Value,
    span_torques: Value,
    span_diameters: Value,
    span_bores: Value,
    span_stress_factors: Value,
    km: Number,
    kt: Number,
    cb: Number,
) -> WorstSpan:
    return worst_section(
        spans, span_moments, span_torques, span_diameters, span_bores, span_stress_factors, km, kt * cb
    )


@shaft.result(method="the thinnest span", name="worst_section")
def worst_under_torque(
    spans: Spans, span_moments: Value, span_diameters: Value, span_bores: Value, span_stress_factors: Value
) -> WorstSpan:
    return worst_section(
        spans, span_moments, np.ones_like(spans.start), span_diameters, span_bores, span_stress_factors, 1.0, 1.0
    )


def _share(per_span: Value, index: Value) -> Value:
    greatest = per_span.max(axis=-1)
    return np.where(greatest == 0, 1.0, picked(per_span, index) / greatest)[()]


@shaft.result("M", method=AT_WORST, when=BENT)
def section_moment(worst_section: WorstSpan, max_moment: Torque) -> Torque:
    """Bending moment at the worst section"""
    return worst_section.moment_share * max_moment


@shaft.result("T", method=AT_WORST)
def section_torque(worst_section: WorstSpan, max_torque: Torque) -> Torque:
    """Torque at the worst section"""
    return worst_section.torque_share * max_torque


shaft.take("section_diameter", Length, "diameter", "d", "Diameter at the worst section", when=UNIFORM)


@shaft.result(method=AT_WORST)
def section_diameter(worst_section: WorstSpan) -> Length:
    return worst_section.diameter


@shaft.result("k", method=AT_WORST, when=HOLLOW)
def bore_ratio(worst_section: WorstSpan) -> Number:
    """Ratio of bore to diameter at the worst section"""
    return worst_section.bore / worst_section.diameter


@shaft.result("k_h", "derived from Saint-Venant's torsion", method=AT_WORST, when=HEXAGONAL)
def shape_factor(worst_section: WorstSpan) -> Number:
    """Stress divided by that of a round bar of the same size"""
    return worst_section.stress_factor


@shaft.result("x_1", method=AT_WORST, when=negated(UNIFORM))
def section_start(worst_section: WorstSpan) -> Length:
    """Start of the worst span"""
    return worst_section.start


@shaft.result("x_2", method=AT_WORST, when=negated(UNIFORM))
def section_end(worst_section: WorstSpan) -> Length:
    """End of the worst span"""
    return worst_section.end


@shaft.result("T_e", MAXIMUM_SHEAR, when=LOADED)
def equivalent_torque(km: Number, section_moment: Torque, kt: Number, section_torque: Torque) -> Torque:
    """Equivalent torque"""
    return hypot(km * section_moment, kt * section_torque)


@shaft.result(source=MAXIMUM_SHEAR, name="equivalent_torque", when=BENT)
def with_own_weight(km: Number, section_moment: Torque, kt: Number, cb: Number, section_torque: Torque) -> Torque:
    return hypot(km * section_moment, kt * cb * section_torque)


@shaft.result(source=SULARSO_IN_BALL_CUTTER, name="equivalent_torque")
def under_torque_alone(kt: Number, cb: Number, section_torque: Torque) -> Torque:
    return kt * cb * section_torque


@shaft.result("τ", MAXIMUM_SHEAR, when=negated(HOLLOW))
def shear_stress(equivalent_torque: Torque, diameter: Length) -> Stress:
    """Shear stress at the worst section"""
    return 16 * equivalent_torque / (pi * diameter**3)


@shaft.result(source=MAXIMUM_SHEAR, name="shear_stress", when=HEXAGONAL)
def hexagon_stress(
    shape_factor: Number, equivalent_torque: Torque, section_diameter: Length, bore_ratio: Number
) -> Stress:
    return 16 * shape_factor * equivalent_torque / (pi * section_diameter**3 * (1 - bore_ratio**4))


@shaft.result(source=MAXIMUM_SHEAR, name="shear_stress")
def hollow_shear_stress(equivalent_torque: Torque, section_diameter: Length, bore_ratio: Number) -> Stress:
    return 16 * equivalent_torque / (pi * section_diameter**3 * (1 - bore_ratio**4))


@shaft.result("d_req", MAXIMUM_SHEAR, when=negated(HOLLOW))
def required_diameter(min_safety_factor: Number, equivalent_torque: Torque, allowable_shear: Stress) -> Length:
    """Diameter that the worst section needs"""
    return cbrt(16 * min_safety_factor * equivalent_torque / (pi * allowable_shear))


@shaft.result(source=MAXIMUM_SHEAR, name="required_diameter", when=HEXAGONAL)
def required_hexagon(
    section_diameter: Length, min_safety_factor: Number, shear_stress: Stress, allowable_shear: Stress
) -> Length:
    return section_diameter * cbrt(min_safety_factor * shear_stress / allowable_shear)


@shaft.result(source=MAXIMUM_SHEAR, name="required_diameter")
def hollow_required_diameter(
    min_safety_factor: Number, equivalent_torque: Torque, allowable_shear: Stress, bore_ratio: Number
) -> Length:
    return cbrt(16 * min_safety_factor * equivalent_torque / (pi * allowable_shear * (1 - bore_ratio**4)))


@shaft.result("d_std", method="the first size in table shaft_diameters that is enough", hidden=True)
def standard_diameter(required_diameter: Length) -> Length:
    """Next standard diameter"""
    return DIAMETERS.first_from("diameter", "diameter", required_diameter)


@shaft.result("Z", GEOMETRY, when=absent("segments"))
def section_modulus(diameter: Length, bore: Length) -> SectionModulus:
    """Section modulus in bending"""
    return round_bar_modulus(diameter, bore)


@shaft.result("σ_b", "elastic bending", when=UNIFORM)
def bending_stress(max_moment: Torque, section_modulus: SectionModulus) -> Stress:
    """Greatest bending stress, without the shock factor"""
    return max_moment / section_modulus


@shaft.result(source="elastic bending", method="the greatest M/Z along the shaft", name="bending_stress")
def stepped_bending_stress(span_moments: Value, span_diameters: Value, span_bores: Value) -> Stress:
    return (span_moments / round_bar_modulus(span_diameters, span_bores)).max(axis=-1)


shaft.check(
    "strength",
    "Strong enough at its worst section",
    demand="shear_stress",
    capacity="allowable_shear",
    advice=[
        "the worst section is from {section_start} to {section_end}",
        "needs a diameter of {required_diameter}",
        "the next standard size is {standard_diameter}",
    ],
    change="diameter",
    strength=True,
)
