"""How far a shaft bends and twists."""

from functools import reduce

import numpy as np
from numpy import pi

from pipeline.core.conditions import absent, both, given, some
from pipeline.core.declarations import Stricter
from pipeline.core.kinds import Angle, AnglePerLength, Length, Number, Stress, Torque, Value
from pipeline.core.missing import Missing
from pipeline.core.si import DEG, MM, ONE_DEGREE
from pipeline.elements.citations import BALL_CUTTER, DEFINITION, EXACT, GEOMETRY
from pipeline.elements.materials import add_property
from pipeline.elements.shafts.shaft.inputs import UNIFORM, UNMEASURED, shaft
from pipeline.elements.shafts.shaft.load import MESHED
from pipeline.mechanics.beam import Bending, deflection_curve
from pipeline.mechanics.piecewise import Curve, Spans, along
from pipeline.mechanics.torsion import twist_across, twisting_length

PLAIN = both(UNIFORM, absent("bore"))
TWIST_RULE = "1° in 20 diameters, a workshop rule as quoted in the public notes Shaft, Bearing and Fastener Formulas"

add_property(shaft, "elastic_modulus", stated=True)
add_property(shaft, "shear_modulus", stated=True)
shaft.gather("held_at", "supports.at", empty=Missing("supports"))

# Deflection

shaft.input(
    "allowable_deflection",
    Length,
    "y_a",
    "Allowable deflection",
    optional=True,
    likely=(MM / 1e3, 20 * MM),
    stricter=Stricter.LOWER,
)


@shaft.result(method=EXACT)
def deflections(
    bending: list[Bending], held_at: list[Length], span_second_moments: Value, elastic_modulus: Stress
) -> list[Curve]:
    rigidity = along(elastic_modulus) * span_second_moments
    return [deflection_curve(case.moment, rigidity, *held_at[:2]) for case in bending]


@shaft.result("y_max", "Euler-Bernoulli bending", method="the greatest resultant of both planes, overhangs included")
def max_deflection(deflections: list[Curve]) -> Length:
    """Greatest deflection"""
    return reduce(np.maximum, [curve.sizes.max(axis=-1) for curve in deflections])


MOTT = f"Mott's range for general machine parts, as quoted in {BALL_CUTTER}"


# Gears need their shafts to stay parallel.
@shaft.result(source=f"the stiff end of {MOTT}", assumed=True, when=some("loads", MESHED))
def allowable_deflection(length: Length) -> Length:
    return length / 2000


@shaft.result(source=f"the loose end of {MOTT}", assumed=True, name="allowable_deflection")
def general_deflection(length: Length) -> Length:
    return 0.003 * length


@shaft.result("k_y", DEFINITION, hidden=True)
def thicker_for_deflection(max_deflection: Length, allowable_deflection: Length) -> Number:
    """Factor on the diameters that brings the deflection to its limit"""
    return (max_deflection / allowable_deflection) ** (1 / 4)


@shaft.result("d_y", DEFINITION, when=PLAIN, hidden=True)
def diameter_for_deflection(thicker_for_deflection: Number, diameter: Length) -> Length:
    """Diameter that brings the deflection to its limit"""
    return thicker_for_deflection * diameter


shaft.check(
    "deflection",
    "Stiff enough in bending",
    demand="max_deflection",
    capacity="allowable_deflection",
    advice=[
        "multiply its diameter by {thicker_for_deflection}, or move the supports toward the loads",
        "it is stiff enough at a diameter of {diameter_for_deflection}",
    ],
    change="diameter",
    firm=given("allowable_deflection"),
)

# Twist

shaft.input(
    "allowable_twist",
    Angle,
    "θ_a",
    "Allowable twist",
    optional=True,
    likely=(0.001 * DEG, 20 * DEG),
    stricter=Stricter.LOWER,
)


@shaft.result("θ", "elastic torsion", name="twist", when=UNMEASURED)
def plain_twist(max_torque: Torque, length: Length, shear_modulus: Stress, diameter: Length, bore: Length) -> Angle:
    """Twist"""
    return 32 * max_torque * length / (pi * shear_modulus * (diameter**4 - bore**4))


@shaft.result("θ", "elastic torsion", method="the sum of T·l/(G·J) over the spans")
def twist(spans: Spans, span_torques: Value, span_torsion_constants: Value, shear_modulus: Stress) -> Angle:
    """Twist"""
    rigidity = along(shear_modulus) * span_torsion_constants
    return twist_across(spans, span_torques, rigidity)


@shaft.result("L_t", GEOMETRY, method="the spans that the twist builds up over; the whole shaft if there is none")
def twisted_length(spans: Spans, span_torques: Value, span_torsion_constants: Value, length: Length) -> Length:
    """Length that twists"""
    twisted = twisting_length(spans, span_torques, span_torsion_constants)
    return np.where(twisted == 0, length, twisted)


@shaft.result(source=TWIST_RULE, assumed=True)
def allowable_twist(twisted_length: Length, section_diameter: Length) -> Angle:
    return ONE_DEGREE * twisted_length / (20 * section_diameter)


@shaft.result("k_θ", DEFINITION, when=given("allowable_twist"), hidden=True)
def thicker_for_twist(twist: Angle, allowable_twist: Angle) -> Number:
    """Factor on the diameters that brings the twist to its limit"""
    return (twist / allowable_twist) ** (1 / 4)


# The default limit itself falls as the shaft gets thicker.
@shaft.result(source=DEFINITION, name="thicker_for_twist")
def thicker_for_usual_twist(twist: Angle, allowable_twist: Angle) -> Number:
    return (twist / allowable_twist) ** (1 / 3)


@shaft.result("d_θ", DEFINITION, when=PLAIN, hidden=True)
def diameter_for_twist(thicker_for_twist: Number, diameter: Length) -> Length:
    """Diameter that brings the twist to its limit"""
    return thicker_for_twist * diameter


shaft.check(
    "twist",
    "Stiff enough in torsion",
    demand="twist",
    capacity="allowable_twist",
    advice=["multiply its diameter by {thicker_for_twist}", "it is stiff enough at a diameter of {diameter_for_twist}"],
    change="diameter",
    firm=given("allowable_twist"),
)

# A limit for each metre holds at every section, so a thick part cannot make up for a thin one.
shaft.input(
    "allowable_twist_rate",
    AnglePerLength,
    "ψ_a",
    "Allowable twist per length",
    optional=True,
    likely=(0.01 * DEG, 20 * DEG),
    stricter=Stricter.LOWER,
)

with shaft.only_when(given("allowable_twist_rate")):

    @shaft.result("ψ", "elastic torsion", method="the greatest T/(G·J) along the shaft")
    def twist_rate(
        spans: Spans, span_torques: Value, span_torsion_constants: Value, shear_modulus: Stress
    ) -> AnglePerLength:
        """Greatest twist per length"""
        rates = np.abs(span_torques) / (along(shear_modulus) * span_torsion_constants)
        return np.where(spans.length == 0, 0.0, rates).max(axis=-1)

    @shaft.result("k_ψ", DEFINITION, hidden=True)
    def thicker_for_twist_rate(twist_rate: AnglePerLength, allowable_twist_rate: AnglePerLength) -> Number:
        """Factor on the diameters that brings the twist per length to its limit"""
        return (twist_rate / allowable_twist_rate) ** (1 / 4)

    shaft.check(
        "twist_rate",
        "No part of it twists too much for its length",
        demand="twist_rate",
        capacity="allowable_twist_rate",
        advice=["multiply its diameter by {thicker_for_twist_rate}"],
        change="diameter",
    )
