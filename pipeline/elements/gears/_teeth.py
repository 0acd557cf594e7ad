"""What all gears share: the size of their teeth, their circles, and their place on a shaft."""

from collections.abc import Callable

from numpy import maximum, minimum, nan, pi, select

from pipeline.core.conditions import given, never
from pipeline.core.declarations import Bounds, Caution, Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import (
    Angle,
    Count,
    Flag,
    Force,
    Length,
    LinearSpeed,
    Number,
    PerLength,
    Ratio,
    RotationalSpeed,
    Text,
    Torque,
    Value,
)
from pipeline.core.mounts import ToothForces
from pipeline.core.si import DEG, INCH, MM
from pipeline.core.tables import table
from pipeline.core.terms import exceeds, falls_short
from pipeline.elements.citations import DEFINITION, GEOMETRY, STATICS, TEXTBOOK
from pipeline.elements.inertia import add_wheel_inertias
from pipeline.elements.train import add_efficiency, add_flow
from pipeline.elements.wanted_speed import add_wanted_speed

MODULES = table("gear_modules")
FORM_FACTORS = table("lewis_form_factors")
PROPORTIONS = f"full-depth teeth; {TEXTBOOK}"
LIKELY_TEETH = (6, 500)
# Gears are cut to order, so `auto` may take any count.
CUT_TEETH = range(10, 151)
HANDS = {"right": 1.0, "left": -1.0, "either": 0.0}
FORM_METHOD = "interpolated in table lewis_form_factors; above 20°, as at 20°"
OUTSIDE_FORM_TABLE = "the table of form factors begins at 10 teeth and 14.5°, so the real stress is higher"
EVEN_LOAD = "Mott's limit for an even load across the face"
NO_ROOT = "a gear with so few teeth has no metal left inside its root circle"


def add_tooth_size(gears: ElementType, module: str, pressure_angle: str, face_width: str, *others: str) -> None:
    """The arguments describe those inputs. `others` name further inputs that may stand in place of `module`."""
    gears.input("module", Length, "m", module, optional=True, likely=(0.2 * MM, 50 * MM))
    doc = "Teeth per inch of pitch diameter, in the plane of `module` and in place of it"
    gears.input("diametral_pitch", PerLength, "P_d", doc, optional=True, likely=(0.5 / INCH, 128 / INCH))
    gears.one_of("module", "diametral_pitch", *others)
    gears.input("face_width", Length, "b", face_width, likely=(MM, 600 * MM))
    gears.sized("module", MODULES)
    gears.sized("face_width", table("gear_face_widths"))
    gears.input(
        "pressure_angle",
        Angle,
        "α",
        pressure_angle,
        default=20 * DEG,
        source="the usual one",
        # Past 38° a full-depth tooth comes to a point.
        bounds=Bounds(0, 38 * DEG, low_allowed=False),
        likely=(14 * DEG, 31 * DEG),
    )

    @gears.result(source=DEFINITION, name="module", when=given("diametral_pitch"))
    def module_from_pitch(diametral_pitch: PerLength) -> Length:
        return 1 / diametral_pitch

    @gears.result("p", GEOMETRY)
    def circular_pitch(module: Length) -> Length:
        """Circular pitch"""
        return pi * module

    @gears.result("h", PROPORTIONS)
    def tooth_depth(module: Length) -> Length:
        """Depth of a tooth"""
        return 2.25 * module


def add_pair(gears: ElementType, efficiency: float) -> None:
    """Two toothed wheels, either of which may be the smaller."""
    gears.input("driver_teeth", Count, "z_1", "Teeth of the driver", likely=LIKELY_TEETH)
    gears.input("driven_teeth", Count, "z_2", "Teeth of the driven gear", likely=LIKELY_TEETH)
    add_efficiency(gears, efficiency)

    @gears.result("i", GEOMETRY)
    def ratio(driven_teeth: Count, driver_teeth: Count) -> Ratio:
        """Speed ratio"""
        return driven_teeth / driver_teeth

    add_flow(gears, wheels=True)
    add_wheel_inertias(gears, "face_width", solid=True)

    @gears.result("z_p", GEOMETRY, hidden=True)
    def pinion_teeth(driver_teeth: Count, driven_teeth: Count) -> Count:
        """Teeth of the smaller gear"""
        return minimum(driver_teeth, driven_teeth)

    # A rule of thumb, unconfirmed.
    @gears.rule(Effect.WARN, "driven_teeth", "more than 10 to 1 is too much for one pair of gears; use two stages")
    def too_unequal(driver_teeth: Count, driven_teeth: Count, pinion_teeth: Count) -> Flag:
        return maximum(driver_teeth, driven_teeth) > 10 * pinion_teeth

    # A rule of thumb, unconfirmed.
    @gears.rule(
        Effect.WARN,
        "face_width",
        "a face of {face_width} is too narrow for a module of {module}, so the gears are hard to keep aligned",
    )
    def too_narrow(face_width: Length, module: Length) -> Flag:
        return falls_short(face_width, 3 * module)


def add_spur_diameters(gears: ElementType) -> None:
    @gears.result("d_1", GEOMETRY)
    def driver_diameter(module: Length, driver_teeth: Count) -> Length:
        """Pitch diameter of the driver"""
        return module * driver_teeth

    @gears.result("d_2", GEOMETRY)
    def driven_diameter(module: Length, driven_teeth: Count) -> Length:
        """Pitch diameter of the driven gear"""
        return module * driven_teeth


def add_cylinders(gears: ElementType) -> None:
    """Tips, roots and centres of gears that declare their pitch diameters."""

    @gears.result("d_a1", PROPORTIONS)
    def driver_tip_diameter(driver_diameter: Length, module: Length) -> Length:
        """Tip diameter of the driver"""
        return driver_diameter + 2 * module

    @gears.result("d_a2", PROPORTIONS)
    def driven_tip_diameter(driven_diameter: Length, module: Length) -> Length:
        """Tip diameter of the driven gear"""
        return driven_diameter + 2 * module

    @gears.result("d_f1", PROPORTIONS)
    def driver_root_diameter(driver_diameter: Length, module: Length) -> Length:
        """Root diameter of the driver"""
        return driver_diameter - 2.5 * module

    @gears.result("d_f2", PROPORTIONS)
    def driven_root_diameter(driven_diameter: Length, module: Length) -> Length:
        """Root diameter of the driven gear"""
        return driven_diameter - 2.5 * module

    @gears.result("a", GEOMETRY)
    def center_distance(driver_diameter: Length, driven_diameter: Length) -> Length:
        """Distance between the shafts"""
        return (driver_diameter + driven_diameter) / 2

    @gears.result("r_1", GEOMETRY, hidden=True)
    def driver_radius(driver_diameter: Length) -> Length:
        return driver_diameter / 2

    @gears.result("r_2", GEOMETRY, hidden=True)
    def driven_radius(driven_diameter: Length) -> Length:
        return driven_diameter / 2


def add_root_rules(gears: ElementType, driver: str = "driver_teeth", message: str = NO_ROOT) -> None:
    @gears.rule(Effect.REFUSE, driver, message)
    def driver_has_no_root(driver_root_diameter: Length, module: Length) -> Flag:
        return driver_root_diameter <= 1e-9 * module

    @gears.rule(Effect.REFUSE, "driven_teeth", NO_ROOT)
    def driven_has_no_root(driven_root_diameter: Length, module: Length) -> Flag:
        return driven_root_diameter <= 1e-9 * module


def add_tangential_force(gears: ElementType) -> None:
    @gears.result("v", GEOMETRY)
    def pitch_speed(driver_diameter: Length, input_speed: RotationalSpeed) -> LinearSpeed:
        """Speed of the driver's pitch circle"""
        return pi * driver_diameter * input_speed

    @gears.result("F_t", STATICS)
    def tangential_force(design_torque: Torque, driver_diameter: Length) -> Force:
        """Tangential force at the driver's pitch circle"""
        return 2 * design_torque / driver_diameter


def add_parallel_mesh(gears: ElementType) -> None:
    """For spur and helical gears, whose mates feel the same forces."""

    @gears.result("u", GEOMETRY, hidden=True)
    def tooth_ratio(driver_teeth: Count, driven_teeth: Count, pinion_teeth: Count) -> Number:
        """Ratio of the larger gear to the smaller"""
        return maximum(driver_teeth, driven_teeth) / pinion_teeth

    @gears.result("b_max", EVEN_LOAD, hidden=True)
    def max_face_width(driver_diameter: Length, driven_diameter: Length) -> Length:
        """Widest face that carries the load evenly"""
        return 2 * minimum(driver_diameter, driven_diameter)

    add_face_check(gears)


def add_face_check(gears: ElementType) -> None:
    """For gears that declare `max_face_width`."""
    gears.check(
        "face_width",
        "The face is no wider than twice the pinion's diameter",
        demand="face_width",
        capacity="max_face_width",
        advice=[
            "on a face wider than {max_face_width} the load gathers at one end; use a larger module and a narrower face"
        ],
        change="face_width",
        firm=never,
    )


def add_undercut_check(gears: ElementType) -> None:
    """For gears that declare `min_teeth` and `recommended_teeth`."""
    gears.check(
        "undercut",
        "The smaller gear has enough teeth",
        demand="min_teeth",
        capacity="pinion_teeth",
        advice=[
            "the tips of the other gear dig into its roots; it needs at least {min_teeth} teeth, "
            "and {recommended_teeth} are recommended",
        ],
        caution=Caution(
            "recommended_teeth",
            "pinion_teeth",
            "with fewer than {recommended_teeth} teeth the cutter (hob) cuts into the roots and weakens them",
        ),
        change="driver_teeth",
    )


def add_wanted_teeth(gears: ElementType) -> None:
    """For a pair that declares `recommended_teeth`."""
    add_wanted_speed(gears, "teeth", CUT_TEETH, smallest=("pinion_teeth", "recommended_teeth"))


def add_hand(gears: ElementType, doc: str) -> None:
    aliases = {"rh": "right", "lh": "left", "kanan": "right", "kiri": "left"}
    gears.choice("hand", tuple(HANDS), doc, default="either", source="the worse case", aliases=aliases)

    @gears.result(method="+1 for a right hand, −1 for a left, 0 for either", hidden=True)
    def driver_hand(hand: Text) -> Number:
        """Hand of the driver"""
        return HANDS[hand]


def tooth_forces(side: str) -> ToothForces:
    """As on a spur gear. Another kind of gear replaces what differs."""
    return ToothForces(tangential="tangential_force", radial="radial_force", radius=f"{side}_radius")


def lewis_form(teeth: Value, pressure_angle: Value) -> Value:
    low, high = (FORM_FACTORS.interpolate(column, "teeth", teeth) for column in ("at_14_5", "at_20"))
    share = minimum(maximum((pressure_angle / DEG - 14.5) / (20 - 14.5), 0), 1)
    return low + share * (high - low)


def outside_form_table(teeth: Value, pressure_angle: Value) -> Value:
    return (teeth < FORM_FACTORS.column("teeth")[0] - 1e-9) | (pressure_angle < 14.5 * DEG - 1e-9)


def first_module(module: Value, is_enough: Callable[[Value], Value]) -> Value:
    """The smallest standard module above this one at which `is_enough` holds for the scale; NaN if there is none."""
    sizes = MODULES.column("module")
    return select([exceeds(size, module) & is_enough(size / module) for size in sizes], list(sizes), nan)[()]
