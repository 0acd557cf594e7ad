"""A straight member that is pushed along its length: a leg of a frame, a ram, or a connecting rod."""

from functools import reduce

import numpy as np
from numpy import cos, minimum, pi, sqrt

from pipeline.core.conditions import absent, both, chosen, either, exactly, given, negated, offers, some
from pipeline.core.declarations import AT_LEAST_ONE, NOT_NEGATIVE, Effect, Stricter
from pipeline.core.element import ElementType
from pipeline.core.kinds import (
    Area,
    Count,
    Flag,
    Force,
    Fraction,
    Length,
    Number,
    SecondMoment,
    SectionModulus,
    Stress,
    Text,
)
from pipeline.core.mounts import NAMED_BY
from pipeline.core.si import MM
from pipeline.core.terms import falls_short
from pipeline.elements.citations import DEFINITION, GEOMETRY, STATICS
from pipeline.elements.machine_force import (
    LINKS_ONE_SUPPORT,
    NAMES_ONE_SUPPORT,
    ON_A_CRANK,
    ROD_UNKNOWN,
    ROTATES,
    add_rod_force,
    add_rotating_force,
)
from pipeline.elements.materials import add_material, add_property
from pipeline.elements.named_force import capped_share, is_among, working_part
from pipeline.elements.section_input import OUTLINE, add_section_name
from pipeline.elements.section_names import read_section
from pipeline.elements.strengths import add_yield_strength, bound_by_best_material
from pipeline.mechanics.column import END_FACTORS, LENGTH_FACTORS, buckling_stress
from pipeline.mechanics.section import Section

WENTZELL = "Wentzell, Machine Design, examples 3.5 and 3.6, as worked in the FOSSEE Textbook Companion"
MAY_BE_THE_ROD = both(ON_A_CRANK, absent("legs", "share"))
IS_THE_ROD = both(MAY_BE_THE_ROD, absent("length"))
WEAKEST_FIBRE = "the least second moment over the farthest fibre, whichever way it bends"
# So many legs can stand by themselves. Our own judgement.
STAND = 3
OFF_CENTRE = given("eccentricity")

column = ElementType("column", "Member in compression, such as a frame's leg or a connecting rod")
add_section_name(column)
doc = "Length between the places where it is held; for a crank's rod, this is the `rod_length`"
column.input("length", Length, "L", doc, optional=True, likely=(10 * MM, 12.0))
column.choice(
    "ends", tuple(LENGTH_FACTORS), "How the loaded length is held", default="fixed_free", source="the worst case"
)
add_rod_force(column)
column.input(
    "legs",
    Count,
    "n",
    "Equal members that share the load equally",
    default=1,
    source="one member takes the whole load",
)
doc = "Distance from its centroid to the line of the force"
column.input("eccentricity", Length, "e", doc, default=0, source="a centred load", bounds=NOT_NEGATIVE)
add_material(column)
add_yield_strength(column)
add_property(column, "elastic_modulus", stated=True)
bound_by_best_material(column, "elastic_modulus")
column.input(
    "design_factor",
    Number,
    "S_f",
    "Safety factor on yielding and buckling",
    default=2,
    source=WENTZELL,
    bounds=AT_LEAST_ONE,
    likely=(1, 12),
    stricter=Stricter.HIGHER,
)
column.margin()
column.ban(both(absent("length"), either(negated(IS_THE_ROD), ROD_UNKNOWN)), "needs a `length`")
column.take("rod_length", Length, "element.rod_length", "l", "Length of the rod", when=MAY_BE_THE_ROD, hidden=True)
column.take("length", Length, "rod_length", when=IS_THE_ROD)


@column.result(source="a connecting rod has a pin at each end", method="pinned", when=IS_THE_ROD, assumed=True)
def ends() -> Text:
    return "pinned"


@column.rule(
    Effect.INCOMPLETE,
    "length",
    "is shorter than the crank's rod, {rod_length}; leave it out if this column is that rod, "
    "or state `legs` if it is another part",
    when=both(MAY_BE_THE_ROD, given("length"), negated(ROD_UNKNOWN)),
)
def shorter_than_the_rod(length: Length, rod_length: Length) -> Flag:
    return falls_short(length, 0.99 * rod_length)


@column.result(method="the section that the name gives")
def profile(section: Text, fillets: Flag) -> Section:
    return read_section(section, bool(fillets)).section


@column.result("A", GEOMETRY, method=OUTLINE)
def area(profile: Section) -> Area:
    """Area of the section"""
    return profile.area


@column.result("I_min", GEOMETRY, method=OUTLINE)
def least_second_moment(profile: Section) -> SecondMoment:
    """Least principal second moment"""
    return profile.weakest


@column.result("F_1", STATICS)
def axial_force(total_force: Force, legs: Count) -> Force:
    """Force on one member"""
    return total_force / legs


# The limit is our own judgement, unconfirmed.
@column.rule(
    Effect.INCOMPLETE,
    "share",
    "is divided again among the {legs} `legs`; leave it out, or give the share of one leg and leave out `legs`",
    when=both(given("element"), given("share"), given("legs")),
)
def divided_twice(share: Fraction, legs: Count) -> Flag:
    return (legs > 1) & (abs(share * legs - 1) < 0.05)


@column.result("K", method=END_FACTORS)
def end_factor(ends: Text) -> Number:
    """Effective length factor"""
    return LENGTH_FACTORS[ends]


with column.only_when(both(IS_THE_ROD, given("ends"))):

    @column.result(method="pinned in the plane that it swings in, which is at best its stiffest")
    def swinging_factors(end_factor: Number, profile: Section) -> list[Number]:
        stiffest = profile.upright + profile.sideways - profile.weakest
        return [np.maximum(end_factor, sqrt(profile.weakest / stiffest))]

    _message = "a connecting rod swings on its pins, and with pinned ends {checks} would fail; leave this out"
    column.test_default("ends", "swinging_factors", replaces="end_factor", message=_message, stated=True)


@column.result("λ", GEOMETRY)
def slenderness(end_factor: Number, length: Length, least_second_moment: SecondMoment, area: Area) -> Number:
    """Slenderness ratio"""
    return end_factor * length / sqrt(least_second_moment / area)


@column.result(
    "σ_w", "elastic buckling of a plate", method="the yield strength, or less where a thin wall buckles first"
)
def crippling_stress(profile: Section, elastic_modulus: Stress, yield_strength: Stress) -> Stress:
    """Stress that a short piece bears"""
    return minimum(yield_strength, profile.wall_buckling * elastic_modulus)


@column.result("F_cr", f"Euler's column, or Johnson's for a short one; {WENTZELL}")
def critical_load(area: Area, slenderness: Number, elastic_modulus: Stress, crippling_stress: Stress) -> Force:
    """Buckling load"""
    return area * buckling_stress(slenderness, elastic_modulus, crippling_stress)


@column.result("F_a", DEFINITION)
def allowable_force(critical_load: Force, design_factor: Number) -> Force:
    """Force allowed against buckling"""
    return critical_load / design_factor


@column.result("I_req", "Euler's formula, solved for the section", hidden=True)
def required_second_moment(
    axial_force: Force,
    design_factor: Number,
    min_safety_factor: Number,
    end_factor: Number,
    length: Length,
    elastic_modulus: Stress,
) -> SecondMoment:
    """Least second moment required"""
    return min_safety_factor * design_factor * axial_force * (end_factor * length / pi) ** 2 / elastic_modulus


@column.result("A_req", STATICS, hidden=True)
def required_area(
    axial_force: Force, design_factor: Number, min_safety_factor: Number, crippling_stress: Stress
) -> Area:
    """Least area required"""
    return min_safety_factor * design_factor * axial_force / crippling_stress


column.check(
    "buckling",
    "Does not buckle",
    demand="axial_force",
    capacity="allowable_force",
    advice=[
        "needs a second moment of more than {required_second_moment} about its weakest axis, "
        "and an area of more than {required_area}",
        "it has {least_second_moment} and {area}",
        "or shorten it, brace it, or hold both of its `ends`",
    ],
    change="section",
    strength=True,
)


@column.result("Z", GEOMETRY, method=WEAKEST_FIBRE, when=OFF_CENTRE)
def section_modulus(profile: Section) -> SectionModulus:
    """Least section modulus"""
    return profile.weakest / (np.abs(profile.rim).max() if np.size(profile.rim) else profile.width / 2)


@column.result("σ_max", "the secant formula, at the force times its design factor", when=OFF_CENTRE)
def peak_stress(
    axial_force: Force,
    design_factor: Number,
    eccentricity: Length,
    area: Area,
    section_modulus: SectionModulus,
    slenderness: Number,
    elastic_modulus: Stress,
) -> Stress:
    """Greatest stress, including the bending that the force causes"""
    force = design_factor * axial_force
    angle = minimum(slenderness / 2 * sqrt(force / (area * elastic_modulus)), 0.999 * pi / 2)
    return force / area + force * eccentricity / (section_modulus * cos(angle))


@column.result(
    method="a quarter of the leg for an angle, and none for another section", when=absent("eccentricity"), hidden=True
)
def leg_offset(profile: Section) -> Length:
    """Eccentricity of a force that comes in through one leg"""
    return min(profile.width, profile.height) / 4 * (abs(profile.product) > 0.01 * profile.weakest)


@column.rule(
    Effect.INCOMPLETE,
    "eccentricity",
    "is not stated, and an angle that is held by one leg would yield; state it, as about {leg_offset}, or 0 mm",
    when=absent("eccentricity"),
)
def held_by_one_leg(
    axial_force: Force,
    design_factor: Number,
    leg_offset: Length,
    area: Area,
    profile: Section,
    slenderness: Number,
    elastic_modulus: Stress,
    crippling_stress: Stress,
) -> Flag:
    modulus = section_modulus(profile)
    stress = peak_stress(axial_force, design_factor, leg_offset, area, modulus, slenderness, elastic_modulus)
    return (leg_offset > 0) & (stress > crippling_stress)


column.check(
    "strength",
    "Does not yield as it bends",
    demand="peak_stress",
    capacity="crippling_stress",
    advice=["bring the force nearer to its centre, or use a larger section"],
    change="section",
    strength=True,
    when=OFF_CENTRE,
)

# With its top held sideways, the force goes into what holds it there.
add_rotating_force(column)
with column.only_when(both(ROTATES, chosen("ends", "fixed_free"))):

    @column.result("Z_s", GEOMETRY, method=WEAKEST_FIBRE, hidden=True)
    def side_modulus(profile: Section) -> SectionModulus:
        """Least section modulus"""
        return section_modulus(profile)

    @column.result("σ_s", "a cantilever, whose moment the axial force enlarges; at the forces times the design factor")
    def sway_stress(
        rotating_force: Force,
        legs: Count,
        length: Length,
        side_modulus: SectionModulus,
        axial_force: Force,
        design_factor: Number,
        area: Area,
        slenderness: Number,
        elastic_modulus: Stress,
    ) -> Stress:
        """Stress at its foot when the rotating force points sideways"""
        direct = design_factor * axial_force / area
        angle = minimum(slenderness / 2 * sqrt(direct / elastic_modulus), 0.999 * pi / 2)
        return direct + design_factor * rotating_force * length / (legs * side_modulus * cos(angle))

    column.check(
        "sway",
        "Does not yield under the force that rotates",
        demand="sway_stress",
        capacity="crippling_stress",
        advice=[
            "{rotating_force} also pushes its top sideways; use a larger section, or brace it and state its `ends`"
        ],
        change="section",
        strength=True,
    )


def _try_legs_under_all() -> None:
    """Three or more legs are a whole stand, so they also carry the supports that no other part names."""
    message = (
        "is not stated, and {checks} would fail if these legs carry the other supports of that shaft too; "
        "add up the reactions in `force`, or name here what holds the others"
    )
    with column.only_when(both(given("legs"), LINKS_ONE_SUPPORT)):

        @column.result(method="with the reactions of all the supports that no part names")
        def whole_stand_forces(legs: Count, element_force: Force, free_reactions: list[Force]) -> list[Force]:
            return [element_force + (legs >= STAND) * sum(free_reactions)]

        column.test_default(
            "rest_carried_by", "whole_stand_forces", replaces="element_force", message=message, guessed=True
        )

    with column.only_when(both(given("legs"), NAMES_ONE_SUPPORT)):

        @column.result(method="with the reactions of all the supports that no part names")
        def stand_forces(
            legs: Count,
            force: Force,
            force_at_rest: Force,
            held_forces: list[Force],
            named_reactions: list[Force],
            reactions_beside: list[Force],
        ) -> list[Force]:
            own = named_reactions[0]
            others = sum(reactions_beside) * is_among(own, held_forces) * (legs >= STAND)
            named_sum = sum(map(abs, held_forces))
            return [_with_reactions(force, force_at_rest, named_sum, named_sum + others)]

        column.test_default("rest_carried_by", "stand_forces", replaces="force", message=message, guessed=True)


def _try_under_whole_beam() -> None:
    """The only column under a beam stands for the one at its other end, and a whole stand carries both ends."""
    named = f"{NAMED_BY}force"
    alone = both(exactly(1, named), exactly(1, f"{named}.<{named}"))
    with column.only_when(both(alone, some(named, offers("", "start_reaction")))):
        column.gather("start_reactions", f"{named}.whole.start_reaction")
        column.gather("end_reactions", f"{named}.whole.end_reaction")

        @column.result(method="with the greater reaction of that beam, or with both on a whole stand")
        def forces_of_both_ends(
            legs: Count,
            force: Force,
            force_at_rest: Force,
            force_named: list[Force],
            start_reactions: list[Force],
            end_reactions: list[Force],
        ) -> list[Force]:
            ends, own = [*start_reactions, *end_reactions], sum(force_named)
            whole = np.where(legs >= STAND, sum(ends), reduce(np.maximum, ends, 0.0))
            return [_with_reactions(force, force_at_rest, own, np.where(is_among(own, ends), whole, own))]

        message = (
            "is not stated, and {checks} would fail with the reaction at the other end of that beam; "
            "add the part that holds that end, or name it here"
        )
        column.test_default("rest_carried_by", "forces_of_both_ends", replaces="force", message=message, guessed=True)


def _with_reactions(force: Force, force_at_rest: Force, named: Force, whole: Force) -> Force:
    """The force with `whole` in place of what it names. An expression that doubles that has counted as much again."""
    working = working_part(force, force_at_rest)
    share = np.where(named > 0, capped_share(working, named), 1)
    return force + np.maximum(share * whole - working, 0) * (whole > named)


_try_legs_under_all()
_try_under_whole_beam()
column.specified_by("section", "length", "legs", "material")
