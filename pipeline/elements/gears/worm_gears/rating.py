"""Bending and wear of a worm wheel."""

from collections.abc import Callable

from numpy import maximum, minimum, where

from pipeline.core.conditions import absent, both, chosen, either, given, negated
from pipeline.core.declarations import UP_TO_ONE, Bounds, Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Angle, Constant, Count, Flag, Force, Length, LinearSpeed, Number, Ratio, Stress, Value
from pipeline.core.si import KGF, MPA, ONE_INCH
from pipeline.elements.citations import DEFINITION, JINDAL
from pipeline.elements.gears._materials import add_allowables, in_table, is_known, is_steel, take_from_material
from pipeline.elements.gears._strength import BARTH, LEWIS, careful
from pipeline.elements.gears._teeth import FORM_METHOD, OUTSIDE_FORM_TABLE, first_module, lewis_form, outside_form_table
from pipeline.mechanics import worm

MOTT = "AGMA's worm rating, as quoted in Mott, Machine Elements in Mechanical Design"
ONE_LBF = Constant(0.45359237 * KGF, Force)
LOWEST_RATIO, HIGHEST_RATIO = 3, 100
# Below this Brinell hardness a flank is not case-hardened. Our own judgement, unconfirmed.
SOFTEST_CASE = 350
SCALED = "the first size in table gear_modules that is enough, with the worm and the face in proportion"
NO_MATERIAL = absent("material", "driven_material")
RATED = both(absent("wear_factor"), either(NO_MATERIAL, both(is_steel("driver"), in_table("driven", "wheel_factor"))))


def add_rating(gears: ElementType) -> None:
    add_allowables(gears, "bending")
    gears.margin()
    _add_bending(gears)
    _add_wear(gears)
    _add_larger_modules(gears)
    take_from_material(
        gears,
        "driven",
        "max_sliding_speed",
        LinearSpeed,
        "@gear_materials.max_sliding_speed",
        "v_max",
        "Highest sliding speed for the wheel's material",
    )
    gears.check(
        "bending",
        "The wheel's teeth do not break",
        demand="bending_stress",
        capacity="allowable_bending",
        advice=[
            "a module of {module_for_bending} would be enough, with the worm's diameter and the face in proportion"
        ],
        change="module",
        strength=True,
    )
    gears.check(
        "wear",
        "The wheel does not wear out",
        demand="driven_tangential_force",
        capacity="wear_load",
        advice=[
            "a module of {module_for_wear} would be enough, with the worm's diameter and the face in proportion",
            "a hardened worm on phosphor bronze carries the most",
        ],
        change="module",
        strength=True,
    )
    gears.check(
        "speed",
        "The wheel's surface is not scored by fast sliding",
        demand="sliding_speed",
        capacity="max_sliding_speed",
        advice=[
            "keep the sliding speed below {max_sliding_speed} with a slower or thinner worm, or use a better bronze"
        ],
        change="driven_material",
        when=in_table("driven", "max_sliding_speed"),
    )


def _add_bending(gears: ElementType) -> None:
    gears.input("form_factor", Number, "Y", "Lewis form factor of the wheel", optional=True, bounds=Bounds(0, 1, False))
    gears.input("velocity_factor", Number, "f_v", "Velocity factor", optional=True, bounds=UP_TO_ONE)

    @gears.result(method=FORM_METHOD)
    def form_factor(driven_teeth: Count, pressure_angle: Angle) -> Number:
        return lewis_form(driven_teeth, pressure_angle)

    @gears.rule(Effect.BLOCK, "bending", OUTSIDE_FORM_TABLE, when=absent("form_factor"))
    def outside_table(driven_teeth: Count, pressure_angle: Angle) -> Flag:
        return outside_form_table(driven_teeth, pressure_angle)

    @gears.result(source=BARTH)
    def velocity_factor(wheel_speed: LinearSpeed) -> Number:
        return careful(wheel_speed)

    @gears.result("σ_L", LEWIS)
    def lewis_stress(
        driven_tangential_force: Force, effective_face: Length, normal_module: Length, form_factor: Number
    ) -> Stress:
        """Bending stress of the wheel, without the velocity factor"""
        return driven_tangential_force / (effective_face * normal_module * form_factor)

    @gears.result("σ_F", LEWIS)
    def bending_stress(lewis_stress: Stress, velocity_factor: Number) -> Stress:
        """Bending stress of the wheel"""
        return lewis_stress / velocity_factor

    @gears.result(
        source="a worm's thread is stressed no more than its wheel's teeth", when=is_known("driver", "bending")
    )
    def allowable_bending(driver_allowable_bending: Stress, driven_allowable_bending: Stress) -> Stress:
        return minimum(driver_allowable_bending, driven_allowable_bending)

    gears.take("allowable_bending", Stress, "driven_allowable_bending")

    @gears.bound("driven_allowable_bending")
    def breaks_at_once(driven_tensile_strength: Stress) -> Stress:
        return driven_tensile_strength

    unknown = "the worm's allowable stress is not known; state `driver_allowable_bending` or a listed `driver_material`"

    @gears.rule(
        Effect.BLOCK,
        "bending",
        unknown,
        when=both(is_known("driven", "bending"), negated(is_known("driver", "bending"))),
    )
    def worm_is_unknown() -> Flag:
        return True


def _add_wear(gears: ElementType) -> None:
    gears.flag(
        "hardened",
        "The worm is case-hardened and ground",
        source="a soft worm, which carries half as much as a hardened one",
    )
    doc = "Buckingham's wear factor for the two materials, in place of the built-in rating"
    gears.input("wear_factor", Stress, "K_w", doc, optional=True, likely=(0.05 * MPA, 3 * MPA))
    doc = "Factor for the wheel's material"
    take_from_material(gears, "driven", "wheel_factor", Number, "@gear_materials.wheel_factor", "C_g", doc)

    @gears.result("C_w", MOTT, when=both(RATED, chosen("hardened", True)))
    def worm_factor() -> Number:
        """Factor for the worm's hardness"""
        return 1

    @gears.result(source="derived from the ratings of stock worms, soft and hardened", name="worm_factor", when=RATED)
    def soft_worm_factor(hardened: Flag) -> Number:
        return 0.5

    with gears.only_when(both(RATED, chosen("hardened", True), given("driver_hardness"))):

        @gears.result(method="that of a soft worm, where the stated hardness is no case's")
        def factors_by_hardness(driver_hardness: Number, worm_factor: Number) -> list[Number]:
            return [where(driver_hardness < SOFTEST_CASE, soft_worm_factor(False), worm_factor)]

        message = "is too low for a `hardened` worm, and with a soft one {checks} would fail; state that of its flanks"
        gears.test_default(
            "driver_hardness", "factors_by_hardness", replaces="worm_factor", message=message, stated=True
        )

    @gears.result("i_c", "the ratio, kept within the chart", hidden=True)
    def charted_ratio(ratio: Ratio) -> Ratio:
        """Ratio at which the chart is read"""
        return minimum(maximum(ratio, LOWEST_RATIO), HIGHEST_RATIO)

    outside = "the wear rating is charted for ratios from 3 to 100, not for {ratio}; state `wear_factor`"

    @gears.rule(Effect.BLOCK, "wear", outside, when=RATED)
    def ratio_outside_chart(ratio: Ratio) -> Flag:
        return (ratio < LOWEST_RATIO) | (ratio > HIGHEST_RATIO)

    gears.result("C_s", MOTT, when=RATED)(worm.size_factor)
    gears.result("C_m", MOTT, when=RATED)(worm.ratio_factor)
    gears.result("C_v", MOTT, when=RATED)(worm.sliding_factor)

    @gears.result("F_w", MOTT, when=RATED)
    def wear_load(
        worm_factor: Number,
        wheel_factor: Number,
        size_factor: Number,
        ratio_factor: Number,
        sliding_factor: Number,
        driven_diameter: Length,
        effective_face: Length,
    ) -> Force:
        """Tangential force that the wheel carries without wear"""
        factors = worm_factor * wheel_factor * size_factor * ratio_factor * sliding_factor
        return factors * (driven_diameter / ONE_INCH) ** 0.8 * (effective_face / ONE_INCH) * ONE_LBF

    @gears.result(source=f"Buckingham's wear load; {JINDAL}", name="wear_load")
    def stated_wear_load(wear_factor: Stress, driven_diameter: Length, effective_face: Length) -> Force:
        return wear_factor * driven_diameter * effective_face


def _add_larger_modules(gears: ElementType) -> None:
    @gears.result(method="the wheel's force at any scale, over its force now")
    def force_at(
        pressure_angle: Angle, friction: Number, lead_angle: Angle, sliding_speed: LinearSpeed
    ) -> Callable[[Value], Value]:
        def share(scale: Value) -> Value:
            # A larger worm slides faster with less friction, and so passes on more torque.
            less = friction * worm.oiled_friction(scale * sliding_speed) / worm.oiled_friction(sliding_speed)
            larger, now = (worm.mesh_efficiency(pressure_angle, each, lead_angle) for each in (less, friction))
            return larger / now / scale

        return share

    @gears.result("k_W", DEFINITION, hidden=True)
    def wear_overload(min_safety_factor: Number, driven_tangential_force: Force, wear_load: Force) -> Number:
        return min_safety_factor * driven_tangential_force / wear_load

    @gears.result("m_F", method=SCALED, hidden=True)
    def module_for_bending(
        min_safety_factor: Number,
        bending_stress: Stress,
        allowable_bending: Stress,
        module: Length,
        wheel_speed: LinearSpeed,
        force_at: Callable[[Value], Value],
    ) -> Length:
        """Module required for bending strength"""
        overload = min_safety_factor * bending_stress / allowable_bending * careful(wheel_speed)
        return first_module(module, lambda scale: scale**2 * careful(scale * wheel_speed) >= overload * force_at(scale))

    @gears.result("m_W", method=SCALED, when=RATED, hidden=True)
    def module_for_wear(
        wear_overload: Number,
        module: Length,
        driven_diameter: Length,
        center_distance: Length,
        sliding_speed: LinearSpeed,
        force_at: Callable[[Value], Value],
    ) -> Length:
        """Module required against wear"""

        def rating(scale: Value) -> Value:
            by_size = worm.size_factor(scale * driven_diameter, scale * center_distance)
            return by_size * worm.sliding_factor(scale * sliding_speed) * scale**1.8

        needed = wear_overload * rating(1)
        return first_module(module, lambda scale: rating(scale) >= needed * force_at(scale))

    @gears.result(method=SCALED, name="module_for_wear")
    def module_for_stated_wear(wear_overload: Number, module: Length, force_at: Callable[[Value], Value]) -> Length:
        return first_module(module, lambda scale: scale**2 >= wear_overload * force_at(scale))
