"""Profile shift. The centres close the backlash, and the tips are cut to keep their clearance.

Each formula here replaces that of standard teeth where a shift is stated.
"""

from numpy import cos, maximum, minimum, pi, rint, sin, sqrt, tan, where

from pipeline.core.conditions import Condition, both, either, given, never
from pipeline.core.declarations import Bounds, Caution, Effect, Priority, Stricter
from pipeline.core.element import ElementType
from pipeline.core.kinds import Angle, Count, Flag, Force, Length, Number
from pipeline.elements.citations import GEOMETRY, STATICS, UNCONFIRMED
from pipeline.elements.gears._sides import SIDES, for_each_gear, only
from pipeline.elements.gears._teeth import lewis_form
from pipeline.mechanics import involute
from pipeline.mechanics.tooth_root import Rack, tooth_root

SHIFTED = given("driver_shift", "driven_shift")
FIRST = Priority.FIRST
# The basic rack A of ISO 53.
DEDENDUM, TOOL_RADIUS = 1.25, 0.38


def add_shift_inputs(gears: ElementType) -> None:
    for side, (index, words) in SIDES.items():
        doc = f"Profile shift of {words}, in modules"
        gears.input(f"{side}_shift", Number, f"x_{index}", doc, default=0, assume=never, bounds=Bounds(-2, 2))


def add_shifted_geometry(gears: ElementType, angle_needed: Condition) -> None:
    """`angle_needed` says where standard teeth also have a `working_pressure_angle`."""
    with only(gears, SHIFTED):
        _add_centres(gears)
        _add_circles(gears)
    with only(gears, either(SHIFTED, given("min_tip_thickness"))):
        _add_tips(gears)
    with only(gears, SHIFTED):
        _add_mesh(gears)
    gears.take("working_pressure_angle", Angle, "transverse_pressure_angle", when=angle_needed)

    @for_each_gear(gears, source=GEOMETRY, when=either(SHIFTED, given("rack_dedendum")), priority=FIRST)
    def root_diameter(own_diameter: Length, module: Length, rack_dedendum: Number, own_shift: Number) -> Length:
        return own_diameter - 2 * module * (rack_dedendum - own_shift)

    @gears.result(source=GEOMETRY, when=either(SHIFTED, given("rack_dedendum")), priority=FIRST)
    def tooth_depth(driver_tip_diameter: Length, driver_root_diameter: Length) -> Length:
        return (driver_tip_diameter - driver_root_diameter) / 2


def _add_centres(gears: ElementType) -> None:
    @gears.result("α_w", GEOMETRY, method="the angle at which the teeth mesh without backlash, by Newton's method")
    def working_pressure_angle(
        driver_teeth: Count,
        driven_teeth: Count,
        driver_shift: Number,
        driven_shift: Number,
        pressure_angle: Angle,
        transverse_pressure_angle: Angle,
    ) -> Angle:
        """Working pressure angle"""
        teeth, shift = driver_teeth + driven_teeth, driver_shift + driven_shift
        return involute.working_angle(teeth, shift, pressure_angle, transverse_pressure_angle)

    @gears.rule(
        Effect.REFUSE, "driver_shift", "shifts of {driver_shift} and {driven_shift} leave teeth that cannot mesh"
    )
    def no_mesh(contact_ratio: Number) -> Flag:
        return ~(contact_ratio > 0)

    @gears.result("a_0", GEOMETRY)
    def standard_center_distance(driver_diameter: Length, driven_diameter: Length) -> Length:
        """Distance between the shafts without shift"""
        return (driver_diameter + driven_diameter) / 2

    @gears.result(source=GEOMETRY, priority=FIRST)
    def center_distance(
        standard_center_distance: Length, transverse_pressure_angle: Angle, working_pressure_angle: Angle
    ) -> Length:
        return standard_center_distance * cos(transverse_pressure_angle) / cos(working_pressure_angle)

    @for_each_gear(gears, source=GEOMETRY, priority=FIRST)
    def radius(own_diameter: Length, center_distance: Length, standard_center_distance: Length) -> Length:
        return own_diameter * center_distance / (2 * standard_center_distance)


def _add_circles(gears: ElementType) -> None:
    @gears.result("k", GEOMETRY)
    def tip_shortening(
        module: Length,
        driver_shift: Number,
        driven_shift: Number,
        center_distance: Length,
        standard_center_distance: Length,
    ) -> Length:
        """Amount cut from each tooth's tip, to keep the clearance"""
        return module * (driver_shift + driven_shift) - (center_distance - standard_center_distance)

    @for_each_gear(gears, source=GEOMETRY, priority=FIRST)
    def tip_diameter(own_diameter: Length, module: Length, own_shift: Number, tip_shortening: Length) -> Length:
        return own_diameter + 2 * module * (1 + own_shift) - 2 * tip_shortening


def _add_tips(gears: ElementType) -> None:
    @for_each_gear(gears, "s_a", GEOMETRY, method="the thickness of an involute tooth at its tip circle")
    def tip_thickness(
        own_teeth: Count,
        own_shift: Number,
        own_diameter: Length,
        own_tip_diameter: Length,
        pressure_angle: Angle,
        transverse_pressure_angle: Angle,
        helix_angle: Angle,
    ) -> Length:
        """Thickness of a tooth's tip"""
        at_tip = involute.angle_at(own_tip_diameter, own_diameter, transverse_pressure_angle)
        half = involute.half_tooth_angle(own_teeth, own_shift, pressure_angle, transverse_pressure_angle, at_tip)
        return maximum(own_tip_diameter * half, 0) / sqrt(1 + (tan(helix_angle) * own_tip_diameter / own_diameter) ** 2)

    @gears.result("s_a", GEOMETRY, hidden=True)
    def thinner_tip(driver_tip_thickness: Length, driven_tip_thickness: Length) -> Length:
        """Thinner of the two tips"""
        return minimum(driver_tip_thickness, driven_tip_thickness)

    gears.input("min_tip_thickness", Length, "s_min", "Thinnest tip allowed", optional=True, stricter=Stricter.HIGHER)

    @gears.result(source=f"a fifth of the module; {UNCONFIRMED}", assumed=True)
    def min_tip_thickness(module: Length) -> Length:
        return 0.2 * module

    gears.check(
        "tip",
        "The teeth are not pointed",
        demand="min_tip_thickness",
        capacity="thinner_tip",
        advice=["a tip is only {thinner_tip} thick; use a smaller shift, or more teeth"],
        change="driver_shift",
    )


def _add_mesh(gears: ElementType) -> None:
    @gears.result(source=GEOMETRY, priority=FIRST)
    def contact_ratio(
        driver_diameter: Length,
        driver_tip_diameter: Length,
        driven_diameter: Length,
        driven_tip_diameter: Length,
        transverse_pressure_angle: Angle,
        center_distance: Length,
        working_pressure_angle: Angle,
        driver_teeth: Count,
    ) -> Number:
        driver_base = driver_diameter * cos(transverse_pressure_angle)
        driven_base = driven_diameter * cos(transverse_pressure_angle)
        reach = sqrt(driver_tip_diameter**2 - driver_base**2) + sqrt(driven_tip_diameter**2 - driven_base**2)
        return driver_teeth * (reach / 2 - center_distance * sin(working_pressure_angle)) / (pi * driver_base)

    @gears.result("ε_γ", GEOMETRY, hidden=True)
    def total_contact_ratio(contact_ratio: Number, overlap_ratio: Number) -> Number:
        """Pairs of teeth in mesh"""
        return contact_ratio + overlap_ratio

    @gears.result("ε_min", GEOMETRY, hidden=True)
    def one_pair() -> Number:
        """Least contact ratio"""
        return 1

    @gears.result("ε_rec", UNCONFIRMED, hidden=True)
    def smooth_contact_ratio() -> Number:
        """Contact ratio that runs smoothly"""
        return 1.1

    gears.check(
        "contact_ratio",
        "A pair of teeth is always in mesh",
        demand="one_pair",
        capacity="total_contact_ratio",
        advice=["each pair of teeth leaves before the next meets; use smaller shifts, or more teeth"],
        caution=Caution(
            "smooth_contact_ratio",
            "total_contact_ratio",
            "with such a low contact ratio the gears knock; use smaller profile shifts",
        ),
        change="driver_shift",
    )

    @gears.result(source=GEOMETRY, method="the fewest that clear each other's tips, with these shifts", priority=FIRST)
    def min_teeth(
        driver_teeth: Count,
        driven_teeth: Count,
        tooth_ratio: Number,
        driver_shift: Number,
        driven_shift: Number,
        pressure_angle: Angle,
        transverse_pressure_angle: Angle,
        helix_angle: Angle,
    ) -> Count:
        small = where(driver_teeth <= driven_teeth, driver_shift, driven_shift)
        angles = pressure_angle, transverse_pressure_angle, helix_angle
        return involute.fewest_when_shifted(tooth_ratio, small, driver_shift + driven_shift - small, *angles)

    @gears.result(source=GEOMETRY, priority=FIRST)
    def recommended_teeth(
        pinion_teeth: Count,
        driver_teeth: Count,
        driven_teeth: Count,
        driver_shift: Number,
        driven_shift: Number,
        transverse_pressure_angle: Angle,
        helix_angle: Angle,
    ) -> Count:
        share = maximum((1 - driver_shift) / driver_teeth, (1 - driven_shift) / driven_teeth)
        return maximum(rint(2 * pinion_teeth * share * cos(helix_angle) / sin(transverse_pressure_angle) ** 2), 1)


def add_shifted_forces(gears: ElementType) -> None:
    """`mesh_force` is the tangential force that the shafts feel, where the gears roll on each other."""

    @gears.result("F_w", STATICS, when=SHIFTED, hidden=True)
    def mesh_force(tangential_force: Force, standard_center_distance: Length, center_distance: Length) -> Force:
        """Tangential force at the working pitch circle"""
        return tangential_force * standard_center_distance / center_distance

    gears.take("mesh_force", Force, "tangential_force")

    @gears.result(source=STATICS, when=SHIFTED, priority=FIRST)
    def radial_force(mesh_force: Force, working_pressure_angle: Angle) -> Force:
        return mesh_force * tan(working_pressure_angle)


def add_shifted_lewis(gears: ElementType, lewis: Condition) -> None:
    method = "that of standard teeth, times the change in the strength of the root under a load at the tip"

    @for_each_gear(gears, source=GEOMETRY, method=method, when=both(lewis, SHIFTED), priority=FIRST)
    def form_factor(own_virtual_teeth: Number, own_shift: Number, pressure_angle: Angle) -> Number:
        rack = Rack(pressure_angle, DEDENDUM, TOOL_RADIUS)
        plain, shifted = (tooth_root(own_virtual_teeth, shift, 1 + shift, 1, rack) for shift in (0, own_shift))
        return lewis_form(own_virtual_teeth, pressure_angle) * plain.form_factor / shifted.form_factor

    @for_each_gear(gears, source=GEOMETRY, when=both(lewis, SHIFTED), priority=FIRST)
    def flank_radius(
        module: Length,
        own_virtual_teeth: Number,
        pressure_angle: Angle,
        working_pressure_angle: Angle,
        transverse_pressure_angle: Angle,
    ) -> Length:
        standard = module * own_virtual_teeth * sin(pressure_angle) / 2
        return standard * tan(working_pressure_angle) / tan(transverse_pressure_angle)
