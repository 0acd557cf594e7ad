"""Lewis bending and Hertz contact of spur, helical and bevel gears, each taken as a pair of spur gears.

The element declares `driver_virtual_teeth` and `driven_virtual_teeth`, the teeth of that pair.
"""

from numpy import cos, inf, minimum, pi, sin, sqrt, where

from pipeline.core.conditions import Condition, absent, always, both, chosen, given, negated
from pipeline.core.declarations import UP_TO_ONE, Bounds, Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Angle, Constant, Count, Flag, Force, Length, LinearSpeed, Number, Stress, Text, Value
from pipeline.core.si import POISSON, UNIT_SPEED
from pipeline.elements.citations import GEOMETRY, JINDAL
from pipeline.elements.gears._materials import add_allowables, is_known, take_from_material
from pipeline.elements.gears._overload import add_overload_checks
from pipeline.elements.gears._sides import SIDES, WEAKER, only
from pipeline.elements.gears._teeth import FORM_METHOD, OUTSIDE_FORM_TABLE, lewis_form, outside_form_table
from pipeline.elements.roles import ROTATION
from pipeline.elements.understated import try_within

LEWIS = f"Lewis's equation; {JINDAL}"
BARTH = f"Barth's factor; {JINDAL}"
HERTZ = "Hertz's line contact at the pitch point"
ORDINARY_SPEED, CAREFUL_SPEED = Constant(3, LinearSpeed), Constant(6, LinearSpeed)
# A little above the form factor of a rack with stub teeth. Our own judgement, unconfirmed.
STOUTEST_TOOTH = 0.6
UNKNOWN = {
    ("driver", "bending"): "the driver's allowable stress is not known; state `driver_allowable_bending`",
    ("driven", "bending"): "the driven gear's allowable stress is not known; state `driven_allowable_bending`",
    ("driver", "contact"): "the driver's allowable stress is not known; state `driver_allowable_contact`",
    ("driven", "contact"): "the driven gear's allowable stress is not known; state `driven_allowable_contact`",
}


def ordinary(pitch_speed: LinearSpeed) -> Number:
    return ORDINARY_SPEED / (ORDINARY_SPEED + pitch_speed)


def careful(pitch_speed: LinearSpeed) -> Number:
    return CAREFUL_SPEED / (CAREFUL_SPEED + pitch_speed)


def precision(pitch_speed: LinearSpeed) -> Number:
    return 5.6 / (5.6 + sqrt(pitch_speed / UNIT_SPEED))


# Each finish's velocity factor, and the pitch speed in m/s up to which it is used.
FINISHES = {"ordinary": (ordinary, 10), "careful": (careful, 20), "precision": (precision, 50)}


def hertz(modulus: Value, force: Value, velocity_factor: Value, face: Value, angle: Value, curvature: Value) -> Value:
    return sqrt(modulus * force / (pi * velocity_factor * face * cos(angle)) * curvature)


def add_strength(gears: ElementType, lewis: Condition = always) -> None:
    """The element also declares `lewis_stress` and `contact_stress`, as `add_parallel_stresses` does."""
    add_allowables(gears, "bending", "contact", lewis=lewis)
    gears.margin()
    with only(gears, lewis):
        _add_velocity_factor(gears)
        _add_form_factors(gears)
        _add_bending(gears)
        _take_the_known_allowable(gears, "contact")
        gears.result(source=WEAKER, name="allowable_contact")(_lower_allowable)
    _add_contact_modulus(gears)
    # What follows a stroke, as after a rack, cannot state a jam.
    if ROTATION in gears.roles:
        add_overload_checks(gears)


def _known_alone(side: str, stress: str) -> Condition:
    """This side's allowable is known, and the other's is not."""
    return both(is_known(side, stress), *(negated(is_known(other, stress)) for other in SIDES if other != side))


def _take_the_known_allowable(gears: ElementType, stress: str) -> None:
    """With one allowable unknown the other gear can still fail the check, which cannot pass."""
    for side, other in zip(SIDES, reversed(SIDES), strict=True):
        gears.take(f"allowable_{stress}", Stress, f"{side}_allowable_{stress}", when=_known_alone(side, stress))

        @gears.rule(Effect.BLOCK, stress, UNKNOWN[other, stress], when=_known_alone(side, stress))
        def other_is_unknown() -> Flag:
            return True


def _add_velocity_factor(gears: ElementType) -> None:
    doc = "How the teeth are made: ordinary (milled), careful (hobbed or shaped) or precision (ground)"
    gears.choice("finish", tuple(FINISHES), doc, default="ordinary", source="the roughest")
    gears.input("velocity_factor", Number, "f_v", "Velocity factor", optional=True, bounds=UP_TO_ONE)
    for finish, (factor, _) in FINISHES.items():
        gears.result(source=BARTH, name="velocity_factor", when=chosen("finish", finish))(factor)

    with gears.only_when(both(given("finish"), given("velocity_factor"))):

        @gears.result(method="no more than its `finish` gives")
        def finished_factors(velocity_factor: Number, pitch_speed: LinearSpeed, finish: Text) -> list[Number]:
            return [minimum(velocity_factor, FINISHES[finish][0](pitch_speed))]

        message = "is more than its `finish` gives, and at {value} {checks} would fail; leave one of them out"
        gears.test_default("velocity_factor", "finished_factors", message=message, stated=True)

    fast = "at {pitch_speed} teeth of this finish are noisy and wear fast; use a better `finish` or smaller gears"

    @gears.rule(Effect.WARN, "finish", fast, when=absent("velocity_factor"))
    def too_fast(pitch_speed: LinearSpeed, finish: Text) -> Flag:
        return pitch_speed > FINISHES[finish][1]


def _add_form_factors(gears: ElementType) -> None:
    for side, (index, words) in SIDES.items():
        doc = f"Lewis form factor of {words}"
        gears.input(f"{side}_form_factor", Number, f"Y_{index}", doc, optional=True, bounds=Bounds(0, 1, False))
        message = "is more than any tooth has, and at {value} {checks} would fail; leave it out"
        try_within(gears, f"{side}_form_factor", message, high=STOUTEST_TOOTH)

    @gears.result(method=FORM_METHOD)
    def driver_form_factor(driver_virtual_teeth: Number, pressure_angle: Angle) -> Number:
        return lewis_form(driver_virtual_teeth, pressure_angle)

    @gears.result(method=FORM_METHOD)
    def driven_form_factor(driven_virtual_teeth: Number, pressure_angle: Angle) -> Number:
        return lewis_form(driven_virtual_teeth, pressure_angle)

    @gears.rule(Effect.BLOCK, "bending", OUTSIDE_FORM_TABLE, when=absent("driver_form_factor"))
    def driver_outside_table(driver_virtual_teeth: Number, pressure_angle: Angle) -> Flag:
        return outside_form_table(driver_virtual_teeth, pressure_angle)

    @gears.rule(Effect.BLOCK, "bending", OUTSIDE_FORM_TABLE, when=absent("driven_form_factor"))
    def driven_outside_table(driven_virtual_teeth: Number, pressure_angle: Angle) -> Flag:
        return outside_form_table(driven_virtual_teeth, pressure_angle)


def _add_bending(gears: ElementType) -> None:
    compared = both(is_known("driver", "bending"), is_known("driven", "bending"))
    _take_the_known_allowable(gears, "bending")

    @gears.result("S_12", LEWIS, when=compared, hidden=True)
    def strength_ratio(
        driver_form_factor: Number,
        driver_allowable_bending: Stress,
        driven_form_factor: Number,
        driven_allowable_bending: Stress,
    ) -> Number:
        """Bending strength of the driver divided by that of the driven gear"""
        return driver_form_factor * driver_allowable_bending / (driven_form_factor * driven_allowable_bending)

    @gears.result(
        method="only the driver's allowable is known", name="strength_ratio", when=_known_alone("driver", "bending")
    )
    def driver_alone() -> Number:
        return 0.0

    @gears.result(
        method="only the driven gear's is known", name="strength_ratio", when=_known_alone("driven", "bending")
    )
    def driven_alone() -> Number:
        return inf

    @gears.result(source=LEWIS, name="strength_ratio")
    def by_form_alone(driver_form_factor: Number, driven_form_factor: Number) -> Number:
        return driver_form_factor / driven_form_factor

    @gears.result("Y", WEAKER)
    def form_factor(strength_ratio: Number, driver_form_factor: Number, driven_form_factor: Number) -> Number:
        """Form factor of the gear that is weaker in bending"""
        return where(strength_ratio <= 1, driver_form_factor, driven_form_factor)

    @gears.result(source=WEAKER)
    def allowable_bending(
        strength_ratio: Number, driver_allowable_bending: Stress, driven_allowable_bending: Stress
    ) -> Stress:
        return where(strength_ratio <= 1, driver_allowable_bending, driven_allowable_bending)

    @gears.result("z", WEAKER)
    def weaker_teeth(strength_ratio: Number, driver_teeth: Count, driven_teeth: Count) -> Count:
        """Teeth of the gear that is weaker in bending"""
        return where(strength_ratio <= 1, driver_teeth, driven_teeth)

    @gears.result("σ_F", LEWIS)
    def bending_stress(lewis_stress: Stress, velocity_factor: Number) -> Stress:
        """Bending stress of the weaker gear"""
        return lewis_stress / velocity_factor

    _add_breaking(gears, both(negated(compared), given("material", "driver_material", "driven_material")))


def _add_breaking(gears: ElementType, when: Condition) -> None:
    """Where `bending` lacks an allowable, a tooth that breaks at once must still fail."""

    @gears.result("σ_B", WEAKER, when=when, hidden=True)
    def breaking_stress(driver_tensile_strength: Stress, driven_tensile_strength: Stress) -> Stress:
        """Tensile strength"""
        return minimum(driver_tensile_strength, driven_tensile_strength)

    gears.check(
        "breaking",
        "The teeth do not break at the first load",
        demand="bending_stress",
        capacity="breaking_stress",
        advice=["the stress is above the tensile strength, and fatigue allows far less; use a larger module"],
        change="module",
        strength=True,
        when=when,
    )


def _lower_allowable(driver_allowable_contact: Stress, driven_allowable_contact: Stress) -> Stress:
    return minimum(driver_allowable_contact, driven_allowable_contact)


def _add_contact_modulus(gears: ElementType) -> None:
    for side, (index, words) in SIDES.items():
        name, doc = f"{side}_elastic_modulus", f"Elastic modulus of {words}"
        take_from_material(gears, side, name, Stress, ".elastic_modulus", f"E_{index}", doc)

    @gears.result("E_c", HERTZ)
    def contact_modulus(driver_elastic_modulus: Stress, driven_elastic_modulus: Stress) -> Stress:
        """Elastic modulus of the pair in contact"""
        return 1 / ((1 - POISSON**2) * (1 / driver_elastic_modulus + 1 / driven_elastic_modulus))


def add_parallel_stresses(gears: ElementType) -> None:
    """For spur and helical gears. The helix lengthens the line of contact as much as it raises the normal force."""

    @gears.result("σ_L", LEWIS)
    def lewis_stress(tangential_force: Force, sound_face: Length, module: Length, form_factor: Number) -> Stress:
        """Bending stress of the weaker gear, without the velocity factor"""
        return tangential_force / (sound_face * module * form_factor)

    @gears.result("ρ_1", GEOMETRY)
    def driver_flank_radius(module: Length, driver_virtual_teeth: Number, pressure_angle: Angle) -> Length:
        """Radius of the driver's flank at the pitch point"""
        return module * driver_virtual_teeth * sin(pressure_angle) / 2

    @gears.result("ρ_2", GEOMETRY)
    def driven_flank_radius(module: Length, driven_virtual_teeth: Number, pressure_angle: Angle) -> Length:
        """Radius of the driven gear's flank at the pitch point"""
        return module * driven_virtual_teeth * sin(pressure_angle) / 2

    @gears.result("σ_H", HERTZ)
    def contact_stress(
        contact_modulus: Stress,
        tangential_force: Force,
        velocity_factor: Number,
        sound_face: Length,
        pressure_angle: Angle,
        driver_flank_radius: Length,
        driven_flank_radius: Length,
    ) -> Stress:
        """Contact stress"""
        curvature = 1 / driver_flank_radius + 1 / driven_flank_radius
        return hertz(contact_modulus, tangential_force, velocity_factor, sound_face, pressure_angle, curvature)
