"""A worm that drives a wheel at a right angle."""

from numpy import arctan, cos, minimum, pi, rint, sin, tan

from pipeline.core.conditions import absent, both, given, never
from pipeline.core.declarations import Bounds, Effect
from pipeline.core.kinds import (
    Angle,
    Count,
    Flag,
    Force,
    Fraction,
    Length,
    LinearSpeed,
    Number,
    Power,
    Ratio,
    RotationalSpeed,
    Torque,
)
from pipeline.core.si import MM
from pipeline.core.terms import falls_short
from pipeline.elements.citations import DEFINITION, GEOMETRY, STATICS, UNCONFIRMED
from pipeline.elements.gears import _teeth as teeth
from pipeline.elements.gears._materials import is_steel
from pipeline.elements.gears._overload import add_wheel_overload_checks
from pipeline.elements.gears._rim import add_rims
from pipeline.elements.gears.worm_gears.locking import add_locking
from pipeline.elements.gears.worm_gears.rating import MOTT, add_rating
from pipeline.elements.inertia import add_wheel_inertias
from pipeline.elements.train import MOTOR, add_efficiency, add_flow, add_mounts, stage
from pipeline.elements.understated import try_at_least
from pipeline.elements.wanted_speed import add_wanted_speed
from pipeline.mechanics.involute import fewest_against_rack
from pipeline.mechanics.worm import mesh_efficiency, oiled_friction

gears = worm_gears = stage("worm_gears", "Worm and wheel; the worm drives")
teeth.add_tooth_size(gears, "Axial module of the worm", "Normal pressure angle", "Face width of the wheel")
gears.instead["normalmodule"] = "`module` is the axial one: the normal module over the cosine of the lead angle"
gears.input("starts", Count, "z_1", "Starts of the worm", likely=(1, 10))
gears.input("driven_teeth", Count, "z_2", "Teeth of the wheel", likely=(15, 500))
gears.input("driver_diameter", Length, "d_1", "Pitch diameter of the worm", likely=(3 * MM, 500 * MM))
teeth.add_hand(gears, "Hand of the worm, which its wheel shares")
gears.input("friction", Number, "μ", "Friction between the teeth", optional=True, bounds=Bounds(0), likely=(0.005, 0.3))
add_efficiency(gears)

# Geometry


@gears.result("i", GEOMETRY)
def ratio(driven_teeth: Count, starts: Count) -> Ratio:
    """Speed ratio"""
    return driven_teeth / starts


add_flow(gears, wheels=True)
add_wheel_inertias(gears, "face_width", solid=True)


@gears.result("d_2", GEOMETRY)
def driven_diameter(module: Length, driven_teeth: Count) -> Length:
    """Pitch diameter of the wheel"""
    return module * driven_teeth


teeth.add_cylinders(gears)
teeth.add_root_rules(
    gears, "driver_diameter", "threads of module {module} are too deep for a worm of {driver_diameter}"
)


# A rule of thumb, unconfirmed.
@gears.rule(
    Effect.WARN,
    "driver_diameter",
    "a worm with a core of {driver_root_diameter} is slender, and bends away from the wheel",
)
def slender(driver_diameter: Length, module: Length) -> Flag:
    return falls_short(driver_diameter, 5 * module)


@gears.rule(Effect.WARN, "driven_material", "a steel wheel may seize on its worm; use bronze", when=is_steel("driven"))
def steel_on_steel() -> Flag:
    return True


@gears.result("L", GEOMETRY)
def lead(starts: Count, circular_pitch: Length) -> Length:
    """Lead of the worm"""
    return starts * circular_pitch


@gears.result("λ", GEOMETRY)
def lead_angle(lead: Length, driver_diameter: Length) -> Angle:
    """Lead angle"""
    return arctan(lead / (pi * driver_diameter))


@gears.result("m_n", GEOMETRY)
def normal_module(module: Length, lead_angle: Angle) -> Length:
    """Normal module"""
    return module * cos(lead_angle)


@gears.result("b_e", MOTT)
def effective_face(face_width: Length, driver_diameter: Length) -> Length:
    """Face of the wheel that the worm reaches"""
    return minimum(face_width, 0.67 * driver_diameter)


@gears.result("z_rec", GEOMETRY)
def recommended_teeth(pressure_angle: Angle, lead_angle: Angle) -> Count:
    """Fewest teeth on the wheel that a hob does not undercut"""
    return rint(fewest_against_rack(arctan(tan(pressure_angle) / cos(lead_angle))))


# Friction and forces

teeth.add_tangential_force(gears)


@gears.result("v_2", GEOMETRY)
def wheel_speed(driven_diameter: Length, output_speed: RotationalSpeed) -> LinearSpeed:
    """Speed of the wheel's pitch circle"""
    return pi * driven_diameter * output_speed


@gears.result("v_s", GEOMETRY)
def sliding_speed(pitch_speed: LinearSpeed, lead_angle: Angle) -> LinearSpeed:
    """Sliding speed"""
    return pitch_speed / cos(lead_angle)


gears.result(source=f"a hardened worm on bronze, well oiled; {MOTT}", name="friction", assumed=True)(oiled_friction)
gears.result("η_m", STATICS, name="mesh_efficiency", hidden=True)(mesh_efficiency)
gears.result(source=STATICS, name="efficiency")(mesh_efficiency)


@gears.result(source=UNCONFIRMED, method="half as much again, as before running in, or with a soft worm")
def other_frictions(sliding_speed: LinearSpeed) -> list[Number]:
    return [1.5 * oiled_friction(sliding_speed)]


gears.test_default("friction", "other_frictions", when=absent("efficiency"))

# The half is our own judgement, unconfirmed.
with gears.only_when(both(given("friction"), absent("efficiency"))):
    gears.result("μ_0", MOTT, name="least_friction", hidden=True)(oiled_friction)
    _message = "is less than half of that of a well-oiled worm, and at {value} {checks} would fail; leave it out"
    try_at_least(gears, "friction", Number, "least_friction", _message, 0.5)


@gears.rule(
    Effect.REFUSE, "friction", "with a friction of {friction} at a lead angle of {lead_angle}, the worm cannot turn"
)
def jams(mesh_efficiency: Fraction) -> Flag:
    return mesh_efficiency <= 0


TOO_EFFICIENT = (
    "the teeth alone have an efficiency of only {mesh_efficiency} at a friction of {friction}; "
    "leave `efficiency` out to use that"
)


@gears.rule(Effect.INCOMPLETE, "efficiency", TOO_EFFICIENT, when=given("efficiency"))
def better_than_its_teeth(efficiency: Fraction, mesh_efficiency: Fraction) -> Flag:
    return efficiency > mesh_efficiency + 0.01


# The limit is our own judgement, unconfirmed.
@gears.rule(
    Effect.INCOMPLETE,
    "efficiency",
    "the teeth alone have an efficiency of {mesh_efficiency}, "
    "so the load on the wheel may be much more than is shown; state `friction`",
    when=both(MOTOR, given("efficiency")),
)
def spares_the_wheel(efficiency: Fraction, mesh_efficiency: Fraction) -> Flag:
    return efficiency < 0.8 * mesh_efficiency


@gears.result("P_f", DEFINITION)
def power_loss(input_power: Power, output_power: Power) -> Power:
    """Power that turns into heat"""
    return input_power - output_power


@gears.result("μ_L", STATICS)
def locking_friction(pressure_angle: Angle, lead_angle: Angle) -> Number:
    """Least friction at which the wheel cannot turn the worm"""
    return cos(pressure_angle) * tan(lead_angle)


@gears.result(source=STATICS)
def self_locking(friction: Number, locking_friction: Number) -> Flag:
    """The wheel cannot turn the worm, even while it runs"""
    return friction >= locking_friction


@gears.result("F_t2", STATICS)
def driven_tangential_force(design_output_torque: Torque, driven_diameter: Length) -> Force:
    """Tangential force on the wheel"""
    return 2 * design_output_torque / driven_diameter


gears.take("axial_force", Force, "driven_tangential_force", "F_a", "Axial force on the worm")
gears.take("driven_axial_force", Force, "tangential_force", "F_a2", "Axial force on the wheel")


@gears.result("F_r", STATICS)
def radial_force(
    tangential_force: Force, lead_angle: Angle, driven_tangential_force: Force, pressure_angle: Angle
) -> Force:
    """Radial force"""
    # Friction acts along the thread, so it has no part in the force across it.
    return (tangential_force * sin(lead_angle) + driven_tangential_force * cos(lead_angle)) * tan(pressure_angle)


_worm, _wheel = (teeth.tooth_forces(side)._replace(hand="driver_hand") for side in ("driver", "driven"))
add_mounts(
    gears,
    driver=[_worm._replace(helix_thrust="axial_force")],
    driven=[_wheel._replace(tangential="driven_tangential_force", helix_thrust="driven_axial_force")],
)
add_rating(gears)
add_locking(gears)
add_rims(gears)
gears.check(
    "undercut",
    "The wheel has enough teeth",
    demand="recommended_teeth",
    capacity="driven_teeth",
    advice=["with fewer than {recommended_teeth} teeth the cutter (hob) cuts into the roots and weakens them"],
    change="driven_teeth",
    firm=never,
)

gears.specified_by(
    "module",
    "face_width",
    "starts",
    "driven_teeth",
    "driver_diameter",
    "material",
    "driver_material",
    "driven_material",
)
add_wheel_overload_checks(gears)
add_wanted_speed(gears, "teeth", teeth.CUT_TEETH, sides=["driven"])
