"""A member of a frame, in bending: simply supported, fixed at both ends, or a cantilever."""

from functools import reduce
from itertools import chain, islice

import numpy as np
from numpy import hypot, maximum, pi, sqrt

from pipeline.core.conditions import absent, both, chosen, either, given, negated, some
from pipeline.core.declarations import Drawing, Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import (
    Angle,
    Flag,
    Force,
    Length,
    MassPerLength,
    Number,
    SecondMoment,
    SectionModulus,
    Stress,
    Torque,
    Value,
)
from pipeline.core.si import DEG, GRAVITY, MM
from pipeline.elements.citations import DEFINITION, EXACT, STATICS
from pipeline.elements.frames._flexure import add_limits
from pipeline.elements.frames.beam.load import AT_A_SUPPORT, COMES_AND_GOES, SPREAD, beam_load
from pipeline.elements.frames.beam.section import RESTRAINED, add_section
from pipeline.elements.machine_force import ROTATES
from pipeline.elements.named_force import comes_from_work
from pipeline.elements.placed_load import limit_intermittent, unit_vector
from pipeline.mechanics.beam import Bending, Load, bent_shape, cut_at, deflection_curve, on_two_supports
from pipeline.mechanics.frame_member import (
    as_cantilever,
    curvature,
    greatest,
    peak_shear_stress,
    peak_stress,
    torque_curve,
    with_fixed_ends,
)
from pipeline.mechanics.mounted import Action, Case, act_one_way, cases
from pipeline.mechanics.piecewise import Curve, Spans, along
from pipeline.mechanics.section import Section

ELASTIC = "elastic bending"
CANTILEVER = chosen("ends", "cantilever")
# Loads that all lie beyond this share of the length look like those of an arm or a bracket. Our own judgement,
# unconfirmed.
FAR_PART = 0.6
EVERY_WAY = [unit_vector(degrees * DEG) for degrees in range(-90, 270, 15)]
SELF_WEIGHT = chosen("self_weight", True)
TWISTED = some("loads", given("torque"))

beam = ElementType("beam", "Member of a frame, in bending")
beam.input("length", Length, "L", "Length between the supports, or from the wall", likely=(10 * MM, 12.0))
beam.choice(
    "ends",
    ("simple", "fixed", "cantilever"),
    "Resting on both ends (simple), clamped at both (fixed), or clamped at its start only (cantilever)",
    default="simple",
    source="a joint in a light frame can hold only a small moment",
    aliases={"simply_supported": "simple", "pinned": "simple", "clamped": "fixed", "kantilever": "cantilever"},
)
beam.group("loads", beam_load, "Loads, by name")
beam.flag("self_weight", "Counts the beam's own weight as a load", source="left out", looser=False)
beam.ban(both(absent("loads"), negated(SELF_WEIGHT)), "needs `loads`, or `self_weight: yes`")
beam.take("span", Length, "length", "L", "Span", hidden=True)
add_limits(beam)
add_section(beam)
beam.gather("actions", "loads.action")
limit_intermittent(beam, either(COMES_AND_GOES, comes_from_work("force")))
beam.gather("torques", "loads.twisting")
beam.gather("load_starts", "loads.at")
beam.gather("load_ends", "loads.end")

beam.passed_force = "start_reaction"
beam.magnitudes = ("start_reaction", "end_reaction")


@beam.result(method="its weight, spread along it", when=SELF_WEIGHT)
def own_weight(length: Length, mass_per_length: MassPerLength) -> list[Action]:
    return [Action(Load(0.0, length, 0.0), GRAVITY * mass_per_length * length)]


@beam.result(method="left out", name="own_weight")
def weightless() -> list[Action]:
    return []


@beam.result(method="its weight, spread along it", when=absent("self_weight"))
def possible_own_weight(length: Length, mass_per_length: MassPerLength) -> list[list[Action]]:
    return [own_weight(length, mass_per_length)]


beam.test_default(
    "self_weight",
    "possible_own_weight",
    replaces="own_weight",
    message="is not stated, and {checks} would fail under the beam's own weight; state it",
)


@beam.result(method="at work and at rest")
def load_cases(actions: list[Action], own_weight: list[Action]) -> list[list[Load]]:
    acting = [*actions, *own_weight]
    # Where no force relieves another, full work is the worst.
    return [loads for case in islice(cases(acting), 1 if act_one_way(acting) else None) for loads in _all_round(case)]


def _all_round(case: Case) -> list[list[Load]]:
    """Forces that rotate bend a beam most when they point the same way. Which way depends on its section."""
    if not any(map(np.any, case.rotating)):
        return [case.loads]
    pairs = list(zip(case.loads, case.rotating, strict=True))
    return [[load._replace(force=load.force + size * way) for load, size in pairs] for way in EVERY_WAY]


with beam.only_when(some("loads", SPREAD)):
    beam.gather("narrow_extents", "loads.narrow_extents")


@beam.result(method="the beam cut at every load, wherever it is tried", name="spans", when=some("loads", SPREAD))
def finer_spans(
    length: Length,
    load_starts: list[Length],
    load_ends: list[Length],
    narrow_extents: list[list[tuple[Length, Length]]],
) -> Spans:
    starts, ends = zip(*chain(*narrow_extents), strict=True)
    return spans(length, [*load_starts, *starts], [*load_ends, *ends])


@beam.result(method="the beam cut at every load")
def spans(length: Length, load_starts: list[Length], load_ends: list[Length]) -> Spans:
    return cut_at([0.0, length], load_starts, load_ends)


@beam.result(source=STATICS, method=EXACT, when=CANTILEVER)
def bending(spans: Spans, load_cases: list[list[Load]]) -> list[Bending]:
    return [as_cantilever(spans, loads) for loads in load_cases]


@beam.result(source=STATICS, method=f"{EXACT}, with no slope at its ends", name="bending", when=chosen("ends", "fixed"))
def fixed_bending(spans: Spans, load_cases: list[list[Load]], length: Length) -> list[Bending]:
    return [with_fixed_ends(spans, loads, length) for loads in load_cases]


@beam.result(source=STATICS, method=EXACT, name="bending")
def simple_bending(spans: Spans, load_cases: list[list[Load]], length: Length) -> list[Bending]:
    return [on_two_supports(spans, loads, 0.0, length) for loads in load_cases]


@beam.result("R_A", STATICS, method="the size of the resultant of both planes")
def start_reaction(bending: list[Bending]) -> Force:
    """Reaction at the start"""
    return reduce(np.maximum, [abs(case.reactions[0].force) for case in bending])


@beam.result("R_B", STATICS, method="the size of the resultant of both planes", when=negated(CANTILEVER))
def end_reaction(bending: list[Bending]) -> Force:
    """Reaction at the end"""
    return reduce(np.maximum, [abs(case.reactions[-1].force) for case in bending])


beam.rotating_parts = {"start_reaction": "start_rotating", "end_reaction": "end_rotating"}
with beam.only_when(some("loads", ROTATES)):
    _SWING = "half of the swing of its level part"

    @beam.result("R_Ar", STATICS, method=_SWING, hidden=True)
    def start_rotating(bending: list[Bending]) -> Force:
        """Part of the reaction that rotates"""
        return _half_swing([case.reactions[0].force for case in bending])

    @beam.result("R_Br", STATICS, method=_SWING, hidden=True)
    def end_rotating(bending: list[Bending]) -> Force:
        """Part of the reaction that rotates"""
        return _half_swing([case.reactions[-1].force for case in bending])


def _half_swing(forces: list[Value]) -> Value:
    level = [*map(np.real, forces)]
    return (reduce(np.maximum, level) - reduce(np.minimum, level)) / 2


@beam.result("M_max", STATICS, method="the greatest resultant of the moments in both planes")
def max_moment(bending: list[Bending]) -> Torque:
    """Greatest bending moment"""
    return reduce(np.maximum, [greatest(case.moment) for case in bending])


@beam.result(method="as a cantilever, if every load is on the far part", when=absent("ends"))
def free_end_moments(
    spans: Spans, load_cases: list[list[Load]], load_starts: list[Length], length: Length, max_moment: Torque
) -> list[Torque]:
    lopsided = reduce(np.minimum, load_starts, length) > FAR_PART * length
    if not np.any(lopsided):
        return [max_moment]
    return [
        np.where(
            lopsided,
            reduce(np.maximum, [greatest(as_cantilever(spans, each).moment) for each in load_cases]),
            max_moment,
        )
    ]


beam.test_default(
    "ends",
    "free_end_moments",
    replaces="max_moment",
    when=given("loads"),
    message="is not stated, and {checks} would fail if the far end is free; state `simple` or `cantilever`",
)


@beam.rule(
    Effect.INCOMPLETE,
    "ends",
    "every load is over a support, so none of them bends the beam; check `ends` and each `at`",
    when=both(given("loads"), negated(CANTILEVER), negated(some("loads", given("moment", "torque")))),
)
def nothing_bends_it(load_starts: list[Length], load_ends: list[Length], length: Length) -> Flag:
    places = zip(load_starts, load_ends, strict=True)
    return reduce(np.maximum, [np.minimum(end, length - start) for start, end in places]) <= AT_A_SUPPORT * length


@beam.result("Z", ELASTIC, method="moment over stress at the worst fibre, in the plane that the loads bend it in")
def section_modulus(bending: list[Bending], postures: list[Section]) -> SectionModulus:
    """Section modulus under these loads"""
    most = max_moment(bending)
    # With no moment to show a plane, it is the vertical one.
    moments = [case.moment if np.all(most) else case.moment.plus_line(1j * (most == 0), 0.0) for case in bending]
    stresses = [peak_stress(moment, each) for moment in moments for each in postures]
    return np.where(most == 0, 1.0, most) / reduce(np.maximum, stresses)


@beam.result("σ_b", ELASTIC)
def bending_stress(max_moment: Torque, section_modulus: SectionModulus) -> Stress:
    """Greatest bending stress"""
    return max_moment / section_modulus


@beam.result(source=STATICS, method="the sum of the torques toward the wall", when=both(TWISTED, CANTILEVER))
def torsion(spans: Spans, torques: list[Load], length: Length) -> Curve:
    return torque_curve(spans, torques, length, both_ends=False)


@beam.result(source=STATICS, method="both ends hold it against twisting", name="torsion", when=TWISTED)
def shared_torsion(spans: Spans, torques: list[Load], length: Length) -> Curve:
    return torque_curve(spans, torques, length, both_ends=True)


@beam.result("T_max", STATICS, method="the greatest torque along the beam", when=TWISTED)
def max_torque(torsion: Curve) -> Torque:
    """Greatest torque"""
    return greatest(torsion)


@beam.result("θ", "Saint-Venant's torsion", method="the integral of T/(G·J), with G = E/2.6", when=TWISTED)
def twist(torsion: Curve, elastic_modulus: Stress, torsion_constant: SecondMoment) -> Angle:
    """Greatest twist"""
    return greatest(torsion.integral()) * 2.6 / (elastic_modulus * torsion_constant)


@beam.result("τ_t", "Saint-Venant's torsion", when=TWISTED)
def torsional_stress(max_torque: Torque, torsion_modulus: SectionModulus) -> Stress:
    """Greatest shear stress from twisting"""
    return max_torque / torsion_modulus


@beam.result("σ", "von Mises' criterion, as if both stresses peaked in one place", when=TWISTED)
def equivalent_stress(bending_stress: Stress, torsional_stress: Stress) -> Stress:
    """Equivalent stress"""
    return hypot(bending_stress, sqrt(3) * torsional_stress)


@beam.result("τ", ELASTIC, method="1.5 times the shear force over the walls along it; exact for a round section")
def shear_stress(bending: list[Bending], profile: Section) -> Stress:
    """Greatest shear stress"""
    return reduce(np.maximum, [peak_shear_stress(case.moment, profile) for case in bending])


@beam.result("τ_s", "they add in one wall, as if both peaked in one place", when=TWISTED)
def total_shear_stress(shear_stress: Stress, torsional_stress: Stress) -> Stress:
    """Shear stress from the forces and from twisting"""
    return shear_stress + torsional_stress


@beam.result("τ_a", "von Mises' criterion")
def allowable_shear(allowable_stress: Stress) -> Stress:
    """Allowable shear stress"""
    return allowable_stress / sqrt(3)


@beam.result(method=EXACT, when=CANTILEVER)
def deflections(bending: list[Bending], postures: list[Section], elastic_modulus: Stress) -> list[Curve]:
    return [bent_shape(curvature(case.moment, each), along(elastic_modulus)) for case in bending for each in postures]


@beam.result(method=EXACT, name="deflections")
def held_deflections(
    bending: list[Bending], postures: list[Section], elastic_modulus: Stress, length: Length
) -> list[Curve]:
    bent = [curvature(case.moment, section) for case in bending for section in postures]
    return [deflection_curve(each, along(elastic_modulus), 0.0, length) for each in bent]


@beam.result("y_max", "Euler-Bernoulli bending", method="the greatest resultant of both planes")
def max_deflection(deflections: list[Curve]) -> Length:
    """Greatest deflection"""
    return reduce(np.maximum, [greatest(curve) for curve in deflections])


@beam.result("φ_max", "Euler-Bernoulli bending", method="the greatest resultant of both planes")
def max_slope(deflections: list[Curve]) -> Angle:
    """Greatest slope"""
    return reduce(np.maximum, [greatest(curve.derivative()) for curve in deflections])


@beam.result("y", "an upper bound: twisting swings the section about a point within it", when=TWISTED)
def movement(max_deflection: Length, twist: Angle, height: Length, width: Length) -> Length:
    """Greatest movement of an edge"""
    return max_deflection + twist * maximum(height, width)


beam.take("movement", Length, "max_deflection")


@beam.result("L_e", "a cantilever is half of a span", when=CANTILEVER, hidden=True)
def free_length(length: Length) -> Length:
    """Length that may buckle sideways"""
    return 2 * length


beam.take("free_length", Length, "length")


@beam.result("M_cr", "Prandtl's lateral buckling under an even moment, with G = E/2.6", when=negated(RESTRAINED))
def buckling_moment(
    free_length: Length, elastic_modulus: Stress, least_second_moment: SecondMoment, torsion_constant: SecondMoment
) -> Torque:
    """Moment at which it buckles sideways"""
    return pi * elastic_modulus * sqrt(least_second_moment * torsion_constant / 2.6) / free_length


@beam.result("M_a", DEFINITION)
def allowable_moment(buckling_moment: Torque, design_factor: Number) -> Torque:
    """Allowable moment against sideways buckling"""
    return buckling_moment / design_factor


@beam.result("Z_req", DEFINITION)
def required_section_modulus(min_safety_factor: Number, max_moment: Torque, allowable_stress: Stress) -> SectionModulus:
    """Section modulus required"""
    return min_safety_factor * max_moment / allowable_stress


@beam.result("k_y", DEFINITION, hidden=True)
def stiffer_by(movement: Length, allowable_deflection: Length) -> Number:
    """Factor on the stiffness that brings the deflection to its limit"""
    return movement / allowable_deflection


# The limit is our own judgement, unconfirmed.
@beam.rule(Effect.BLOCK, "strength", "its walls are so thin that they may buckle first, which is not checked")
def walls_may_buckle(profile: Section, bending_stress: Stress, elastic_modulus: Stress) -> Flag:
    return 2 * bending_stress > profile.wall_buckling * elastic_modulus


beam.check(
    "strength",
    "Strong enough in bending",
    demand="bending_stress",
    capacity="allowable_stress",
    advice=["needs a section modulus of {required_section_modulus}, and has {section_modulus} under these loads"],
    change="section",
    strength=True,
    when=negated(TWISTED),
)
beam.check(
    "strength",
    "Strong enough in bending and twisting",
    demand="equivalent_stress",
    capacity="allowable_stress",
    advice=["bending gives {bending_stress} and twisting {torsional_stress}; a closed section resists twisting best"],
    change="section",
    strength=True,
    when=TWISTED,
)
beam.check(
    "shear",
    "Strong enough in shear",
    demand="shear_stress",
    capacity="allowable_shear",
    advice=["use a section with more metal in its web"],
    change="section",
    strength=True,
    when=negated(TWISTED),
)
beam.check(
    "shear",
    "Strong enough in shear and twisting",
    demand="total_shear_stress",
    capacity="allowable_shear",
    advice=["the forces give {shear_stress} and twisting {torsional_stress}; use a larger section, or thicker walls"],
    change="section",
    strength=True,
    when=TWISTED,
)
beam.check(
    "buckling",
    "Does not buckle sideways",
    demand="max_moment",
    capacity="allowable_moment",
    advice=[
        "it buckles sideways at {buckling_moment}; use a wider or a closed section, "
        "or hold it sideways along its length"
    ],
    change="section",
    strength=True,
    when=negated(RESTRAINED),
)
beam.check(
    "deflection",
    "Stiff enough in bending",
    demand="movement",
    capacity="allowable_deflection",
    advice=["needs a section {stiffer_by} times as stiff, or a shorter span"],
    change="section",
    firm=given("allowable_deflection"),
)

beam.specified_by("length", "material", "section")
beam.drawing = Drawing.BEAM
beam.report.opening = "This section finds the loads on the beam, and whether it is strong and stiff enough."
beam.report.choice = "{section} of {material}, {length} long"
beam.report.labels["ends"] = "Ends"
