"""A spur pinion that drives a rack. The rack is a gear with endlessly many teeth."""

from numpy import cos, inf, pi, rint, sin, sqrt, tan

from pipeline.core.conditions import never
from pipeline.core.declarations import Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import (
    Angle,
    Count,
    Flag,
    Force,
    Fraction,
    Inertia,
    Length,
    LinearSpeed,
    Number,
    RotationalSpeed,
    Torque,
)
from pipeline.core.mounts import FrameLoad, Mount
from pipeline.elements.citations import GEOMETRY, STATICS, UNCONFIRMED, WITHOUT_FRICTION
from pipeline.elements.gears import _teeth as teeth
from pipeline.elements.gears._checks import add_parallel_checks
from pipeline.elements.gears._rim import add_rims
from pipeline.elements.gears._strength import add_parallel_stresses, add_strength
from pipeline.elements.holding import AFTER_A_BRAKE, HOLDS_LOAD, add_holding_check, ask_whether_it_lifts
from pipeline.elements.inertia import STEEL, add_disc_weight
from pipeline.elements.own_weight import mount_own_weight
from pipeline.elements.roles import ROTATION, STROKE
from pipeline.elements.service_factor import add_service_factor
from pipeline.elements.stroke import add_steady_stroke, add_stroke_force
from pipeline.elements.train import add_efficiency, add_input_side
from pipeline.mechanics.involute import fewest_against_rack

rack = ElementType("rack", "Rack and pinion, which turn rotation into a stroke", roles=[STROKE])
rack.link("from", [ROTATION], "The element that drives it")
teeth.add_tooth_size(rack, "Module", "Pressure angle", "Width over which the teeth meet")
rack.input("driver_teeth", Count, "z_1", "Teeth of the pinion", likely=teeth.LIKELY_TEETH)
rack.instead |= dict.fromkeys(("teeth", "pinion_teeth"), "the pinion's teeth are `driver_teeth`")
rack.flag("holds_load", "Must hold its load at rest, which it can only with a brake", assume=never)
add_efficiency(rack, 0.95)
add_service_factor(rack)
add_input_side(rack)
rack.take("output_speed", RotationalSpeed, "input_speed", "n_2", "Speed of the pinion")
add_stroke_force(rack)


@rack.result("z_2", GEOMETRY, method="infinite", hidden=True)
def driven_teeth() -> Count:
    """Teeth of the driven gear"""
    return inf


rack.take("pinion_teeth", Count, "driver_teeth", "z_1", "Teeth of the pinion", hidden=True)
rack.take("driver_virtual_teeth", Number, "driver_teeth", "z_1", "Teeth of the driver", hidden=True)
rack.take("driven_virtual_teeth", Number, "driven_teeth", "z_2", "Teeth of the driven gear", hidden=True)


@rack.result("d_1", GEOMETRY)
def driver_diameter(module: Length, driver_teeth: Count) -> Length:
    """Pitch diameter of the pinion"""
    return module * driver_teeth


@rack.result("d_a1", teeth.PROPORTIONS)
def driver_tip_diameter(driver_diameter: Length, module: Length) -> Length:
    """Tip diameter of the pinion"""
    return driver_diameter + 2 * module


@rack.result("d_f1", teeth.PROPORTIONS)
def driver_root_diameter(driver_diameter: Length, module: Length) -> Length:
    """Root diameter of the pinion"""
    return driver_diameter - 2.5 * module


@rack.rule(Effect.REFUSE, "driver_teeth", teeth.NO_ROOT)
def has_no_root(driver_teeth: Count) -> Flag:
    return driver_teeth < 3


@rack.result("r_1", GEOMETRY, hidden=True)
def driver_radius(driver_diameter: Length) -> Length:
    return driver_diameter / 2


@rack.result("l", GEOMETRY)
def lead(driver_diameter: Length) -> Length:
    """Travel in one turn"""
    return pi * driver_diameter


@rack.result("T_R", STATICS)
def raising_torque(force: Force, driver_diameter: Length, efficiency: Fraction) -> Torque:
    """Torque against the load"""
    return force * driver_diameter / (2 * efficiency)


@rack.result(source="a solid steel disc", assumed=True)
def inertia(driver_diameter: Length, face_width: Length) -> Inertia:
    return STEEL * pi * driver_diameter**4 * face_width / 32


add_steady_stroke(rack)
rack.take("pitch_speed", LinearSpeed, "linear_speed", "v", "Speed of the driver's pitch circle", hidden=True)
rack.take("tangential_force", Force, "design_force", "F_t", "Tangential force at the driver's pitch circle")


@rack.result("F_r", STATICS)
def radial_force(tangential_force: Force, pressure_angle: Angle) -> Force:
    """Radial force"""
    return tangential_force * tan(pressure_angle)


@rack.result("F_n", STATICS)
def normal_force(tangential_force: Force, pressure_angle: Angle) -> Force:
    """Whole force on a tooth"""
    return tangential_force / cos(pressure_angle)


@rack.result("ε", GEOMETRY)
def contact_ratio(driver_teeth: Count, pressure_angle: Angle) -> Number:
    """Contact ratio"""
    recess = sqrt((driver_teeth + 2) ** 2 - (driver_teeth * cos(pressure_angle)) ** 2) - driver_teeth * sin(
        pressure_angle
    )
    return (recess / 2 + 1 / sin(pressure_angle)) / (pi * cos(pressure_angle))


@rack.result("z_rec", GEOMETRY)
def recommended_teeth(pressure_angle: Angle) -> Count:
    """Fewest teeth that a hob does not undercut"""
    return rint(fewest_against_rack(pressure_angle))


@rack.result("z_min", f"five sixths of that leaves an undercut that does no harm; {UNCONFIRMED}")
def min_teeth(pressure_angle: Angle) -> Count:
    """Fewest teeth on the pinion"""
    return rint(5 * fewest_against_rack(pressure_angle) / 6)


@rack.result("b_max", teeth.EVEN_LOAD, hidden=True)
def max_face_width(driver_diameter: Length) -> Length:
    """Widest face that carries the load evenly"""
    return 2 * driver_diameter


add_disc_weight(rack, "driver", "face_width")
_PINION = Mount(speed="input_speed", torque_out="design_torque", forces=[teeth.tooth_forces("driver")])
rack.mount("", _PINION._replace(disc_weight="driver_disc_weight"))
rack.frame_load("", FrameLoad("normal_force"))
add_strength(rack)
add_rims(rack, sides={"": "driver"})
add_parallel_stresses(rack)
add_parallel_checks(rack)
teeth.add_undercut_check(rack)
teeth.add_face_check(rack)

with rack.only_when(HOLDS_LOAD):

    @rack.result("T_b", WITHOUT_FRICTION)
    def back_torque(force: Force, driver_diameter: Length) -> Torque:
        """Torque with which it would run back"""
        return force * driver_diameter / 2

    add_holding_check(rack, "holds_load")

ask_whether_it_lifts(rack, AFTER_A_BRAKE)
rack.specified_by("module", "face_width", "driver_teeth", "material", "driver_material", "driven_material")

mount_own_weight(rack)
