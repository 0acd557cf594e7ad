"""What a long screw of any kind may do: buckle, or whirl."""

from collections.abc import Mapping
from functools import reduce

from numpy import maximum, minimum, pi, select, sqrt, where

from pipeline.core.conditions import absent, both, chosen, either, given, negated, never
from pipeline.core.declarations import Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Density, Flag, Force, Fraction, Inertia, Length, Number, RotationalSpeed, Stress, Text
from pipeline.core.si import MM
from pipeline.elements.citations import DEFINITION, GEOMETRY
from pipeline.elements.seats import MOUNTED
from pipeline.elements.understated import understates
from pipeline.elements.whirl_margin import add_allowable_speed
from pipeline.mechanics.column import END_FACTORS, FREQUENCY_ROOTS, LENGTH_FACTORS, buckling_stress

COMPRESSED = chosen("loading", "compression")
SPINS = negated(chosen("nut_turns", True))
COLUMN = "Euler's column, or Johnson's above half the yield strength; Shigley, section 8-2"
# In root diameters. Our own judgement, unconfirmed.
LONGEST = 150


def add_length(screw: ElementType) -> None:
    """For a screw with a `root_diameter`, a `design_force`, a `design_factor`, and its metal's properties."""
    screw.input("length", Length, "L", "Greatest length under load", optional=True, likely=(10 * MM, 6.0))
    worst = "the worst case"
    screw.choice("loading", ("compression", "tension"), "How the body is loaded", default="compression", source=worst)
    screw.choice("ends", tuple(LENGTH_FACTORS), "How the loaded length is held", default="fixed_free", source=worst)

    @screw.bound("length")
    def no_length() -> Length:
        return 0

    @screw.result(source="a round bar of its loaded length", assumed=True, when=both(given("length"), SPINS))
    def inertia(density: Density, length: Length, major_diameter: Length, root_diameter: Length) -> Inertia:
        return density * pi * length * ((major_diameter + root_diameter) / 2) ** 4 / 32

    _add_buckling(screw)
    _add_whirl(screw)
    with screw.only_when(both(MOUNTED, given("length"))):
        _compare_with_its_shaft(screw)


def _add_buckling(screw: ElementType) -> None:
    @screw.result("K", method=END_FACTORS, when=COMPRESSED, hidden=True)
    def end_factor(ends: Text) -> Number:
        """Effective length factor"""
        return LENGTH_FACTORS[ends]

    @screw.result("λ", GEOMETRY, when=COMPRESSED)
    def slenderness(end_factor: Number, length: Length, root_diameter: Length) -> Number:
        """Slenderness ratio"""
        return 4 * end_factor * length / root_diameter

    @screw.result("F_cr", COLUMN, when=COMPRESSED)
    def critical_load(
        root_diameter: Length, slenderness: Number, elastic_modulus: Stress, yield_strength: Stress
    ) -> Force:
        """Buckling load"""
        return pi * root_diameter**2 / 4 * buckling_stress(slenderness, elastic_modulus, yield_strength)

    @screw.result("F_a", DEFINITION, when=COMPRESSED)
    def allowable_force(critical_load: Force, design_factor: Number) -> Force:
        """Force allowed against buckling"""
        return critical_load / design_factor

    @screw.result("d_cr", "Euler's or Johnson's formula, solved for the diameter", when=COMPRESSED, hidden=True)
    def stable_root(
        design_force: Force,
        design_factor: Number,
        min_safety_factor: Number,
        end_factor: Number,
        length: Length,
        elastic_modulus: Stress,
        yield_strength: Stress,
    ) -> Length:
        """Root diameter that does not buckle"""
        squashed = 4 * design_force * design_factor * min_safety_factor / (pi * yield_strength)
        bowed = 4 * yield_strength * (end_factor * length / pi) ** 2 / elastic_modulus
        return sqrt(where(squashed < bowed, 2 * sqrt(squashed * bowed), squashed + bowed))

    screw.check(
        "buckling",
        "Does not buckle",
        demand="design_force",
        capacity="allowable_force",
        advice=["needs a root diameter of {stable_root}", "or shorten it, guide its end, or load it in tension"],
        change="length",
        strength=True,
        when=COMPRESSED,
    )


def _add_whirl(screw: ElementType) -> None:
    screw.flag("nut_turns", "The nut turns and the screw does not, so it cannot whirl", assume=never, looser=True)

    @screw.result("β", "free vibration in bending", method="the first mode, by its `ends`", when=SPINS, hidden=True)
    def frequency_root(ends: Text) -> Number:
        """Root of the frequency equation"""
        return FREQUENCY_ROOTS[ends]

    @screw.result("N_c", "free vibration in bending", when=SPINS)
    def critical_speed(
        frequency_root: Number, root_diameter: Length, length: Length, elastic_modulus: Stress, density: Density
    ) -> RotationalSpeed:
        """First critical speed"""
        return frequency_root**2 * root_diameter * sqrt(elastic_modulus / density) / (8 * pi * length**2)

    add_allowable_speed(screw, when=SPINS)

    @screw.result("n_w", DEFINITION, when=SPINS, hidden=True)
    def whirling_speed(critical_speed: RotationalSpeed) -> RotationalSpeed:
        """Speed at which it starts to whirl"""
        return 0.9 * critical_speed

    screw.check(
        "critical_speed",
        "Runs well below its first critical speed",
        demand="input_speed",
        capacity="allowable_speed",
        advice=[
            "it vibrates strongly (whirls) at {critical_speed}; run it below {allowable_speed}",
            "or make it thicker or shorter, or hold both of its `ends`",
        ],
        change="length",
        firm=given("critical_speed_share"),
        fails_above="whirling_speed",
        essential=either(COMPRESSED, given("length")),
        when=SPINS,
    )

    @screw.rule(
        Effect.INCOMPLETE,
        "length",
        "is not stated, and a long screw would whirl at this speed; state it",
        when=both(SPINS, negated(COMPRESSED), absent("length")),
    )
    def may_whirl(
        frequency_root: Number,
        root_diameter: Length,
        elastic_modulus: Stress,
        density: Density,
        critical_speed_share: Fraction,
        input_speed: RotationalSpeed,
    ) -> Flag:
        lowest = critical_speed(frequency_root, root_diameter, LONGEST * root_diameter, elastic_modulus, density)
        return input_speed > critical_speed_share * lowest


def _compare_with_its_shaft(screw: ElementType) -> None:
    screw.gather("seat_starts", "<element.at")
    screw.gather("seat_ends", "<element.end")
    screw.gather("support_places", "<element.owner.supports.at")

    @screw.result("L_s", method="the length of its seat, or how far that reaches from the nearest support", hidden=True)
    def seated_length(seat_starts: list[Length], seat_ends: list[Length], support_places: list[Length]) -> Length:
        """Length that its shaft gives it"""
        seats = list(zip(seat_starts, seat_ends, strict=True))
        reaches = [reduce(minimum, [abs(x - place) for place in support_places]) for seat in seats for x in seat]
        return reduce(maximum, [*reaches, *(end - start for start, end in seats)])

    longer = "is {length}, but on its shaft it reaches over {seated_length}, and at that length "

    @screw.rule(Effect.INCOMPLETE, "length", longer + "it would buckle; correct one of them", when=COMPRESSED)
    def buckles_on_its_shaft(
        length: Length,
        seated_length: Length,
        slenderness: Number,
        elastic_modulus: Stress,
        yield_strength: Stress,
        axial_stress: Stress,
        design_factor: Number,
        min_safety_factor: Number,
    ) -> Flag:
        limit = buckling_stress(slenderness * seated_length / length, elastic_modulus, yield_strength)
        return understates(length, seated_length) & (limit < design_factor * min_safety_factor * axial_stress)

    @screw.rule(Effect.INCOMPLETE, "length", longer + "it would whirl; correct one of them", when=SPINS)
    def whirls_on_its_shaft(
        length: Length, seated_length: Length, allowable_speed: RotationalSpeed, input_speed: RotationalSpeed
    ) -> Flag:
        return understates(length, seated_length) & (input_speed > allowable_speed * (length / seated_length) ** 2)

    with screw.only_when(given("ends")):
        _try_its_supports(screw)


def _try_its_supports(screw: ElementType) -> None:
    @screw.result(
        method="the supports on each side of its middle: none is a free end, one is pinned, and two are fixed"
    )
    def held_ends(seat_starts: list[Length], seat_ends: list[Length], support_places: list[Length]) -> list[Flag]:
        middle = (reduce(minimum, seat_starts) + reduce(maximum, seat_ends)) / 2
        before = sum(where(place <= middle, 1, 0) for place in support_places)
        after = sum(where(place >= middle, 1, 0) for place in support_places)
        return [minimum(before, after) == 0, maximum(before, after) == 1, minimum(before, after) == 1]

    def supported(figures: Mapping[str, float], held_ends: list[Flag]) -> Number:
        return select(held_ends, [figures[ends] for ends in ("fixed_free", "pinned", "fixed_pinned")], figures["fixed"])

    method = "no better than its supports hold it"
    message = (
        "is more than its shaft's supports give, and with them {checks} would fail; "
        "a free end needs a support or a guide, and a fixed end needs two"
    )
    with screw.only_when(SPINS):

        @screw.result(method=method)
        def seated_roots(frequency_root: Number, held_ends: list[Flag]) -> list[Number]:
            return [minimum(frequency_root, supported(FREQUENCY_ROOTS, held_ends))]

        screw.test_default("ends", "seated_roots", replaces="frequency_root", message=message, stated=True)
    with screw.only_when(COMPRESSED):

        @screw.result(method=method)
        def seated_factors(end_factor: Number, held_ends: list[Flag]) -> list[Number]:
            return [maximum(end_factor, supported(LENGTH_FACTORS, held_ends))]

        screw.test_default("ends", "seated_factors", replaces="end_factor", message=message, stated=True)
