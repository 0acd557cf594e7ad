"""A rigid coupling of two flanges, whose bolts carry the torque in shear."""

from numpy import maximum, minimum, pi, sin, sqrt

from pipeline.core.conditions import absent, always, both, either, given, never
from pipeline.core.declarations import UP_TO_ONE, Bounds, Effect
from pipeline.core.kinds import Count, Flag, Force, Fraction, Length, Mass, Number, Stress, Torque
from pipeline.core.si import MM
from pipeline.elements.citations import GEOMETRY, STATICS, TEXTBOOK, UNCONFIRMED
from pipeline.elements.couplings._in_line import ON_A_REDUCER, add_allowables, add_bore_check, in_line
from pipeline.elements.couplings._overload import add_body_overload_checks, add_overload_checks
from pipeline.elements.hubs import OVER_A_KEYWAY, add_hub, add_hub_material, keyed_diameter
from pipeline.elements.overload import STAGE_OVERLOADED
from pipeline.elements.own_weight import mount_own_weight, steel_disc_mass, try_sized_inertia
from pipeline.elements.roles import RIGID_JOINT
from pipeline.elements.seats import MOUNTED
from pipeline.elements.train import add_flow, add_mounts
from pipeline.mechanics.round_bar import section_modulus

LIKELY_SIZE = (10 * MM, 1000 * MM)
BORED = either(given("shaft_diameter"), MOUNTED, ON_A_REDUCER)

flange_coupling = coupling = in_line("flange_coupling", "Rigid flange coupling")
coupling.input("bolts", Count, "n", "Number of bolts", bounds=Bounds(2), likely=(3, 24))
coupling.input("bolt_diameter", Length, "d_b", "Diameter of a bolt where it is sheared", likely=(3 * MM, 60 * MM))
coupling.input("bolt_circle", Length, "B", "Diameter of the bolt circle", likely=LIKELY_SIZE)
coupling.input("hub_diameter", Length, "C", "Outside diameter of the hub", optional=True, likely=LIKELY_SIZE)
coupling.input("flange_thickness", Length, "t", "Thickness of one flange", optional=True, likely=(2 * MM, 100 * MM))
coupling.input("shaft_diameter", Length, "d_s", "Bore of the hub", optional=True, likely=(5 * MM, 500 * MM))
coupling.input(
    "bolt_share", Fraction, "ε", "Share of the bolts that carry load", default=0.5, source=TEXTBOOK, bounds=UP_TO_ONE
)
add_allowables(coupling, "bolt")
coupling.roles |= {RIGID_JOINT}
add_flow(coupling)
add_mounts(coupling, driver=[], driven=[])
for _side in ("driver", "driven"):
    add_hub(coupling, _side, "hub_diameter")
add_hub_material(coupling, ["driver", "driven"])
add_bore_check(coupling, one_bore=False)
coupling.take("shaft_diameter", Length, "thickest_seat", when=MOUNTED)
coupling.take("shaft_diameter", Length, "reducer_shaft", when=ON_A_REDUCER)


@coupling.bound("hub_diameter")
def up_to_the_bolts(bolt_circle: Length, bolt_diameter: Length) -> Length:
    return bolt_circle - bolt_diameter


@coupling.rule(Effect.REFUSE, "bolt_circle", "a circle of {bolt_circle} lies inside the hub of {hub_diameter}")
def bolts_inside_hub(bolt_circle: Length, hub_diameter: Length) -> Flag:
    return bolt_circle <= hub_diameter


@coupling.rule(Effect.REFUSE, "bolts", "{bolts} holes of {bolt_diameter} overlap on a circle of {bolt_circle}")
def holes_overlap(bolts: Count, bolt_diameter: Length, bolt_circle: Length) -> Flag:
    return bolt_circle * sin(pi / bolts) <= bolt_diameter


@coupling.rule(
    Effect.REFUSE,
    "shaft_diameter",
    "a bore of {shaft_diameter} is too large for a hub of {hub_diameter}",
    when=given("shaft_diameter"),
)
def bore_too_wide(shaft_diameter: Length, hub_diameter: Length) -> Flag:
    return shaft_diameter >= hub_diameter


@coupling.result("F_b", TEXTBOOK)
def bolt_force(design_torque: Torque, bolt_share: Fraction, bolts: Count, bolt_circle: Length) -> Force:
    """Force on each bolt that carries load"""
    return 2 * design_torque / (bolt_share * bolts * bolt_circle)


@coupling.result("τ_b", TEXTBOOK)
def bolt_stress(bolt_force: Force, bolt_diameter: Length) -> Stress:
    """Shear stress in a bolt"""
    return 4 * bolt_force / (pi * bolt_diameter**2)


@coupling.result("τ_F", TEXTBOOK)
def flange_stress(design_torque: Torque, hub_diameter: Length, flange_thickness: Length) -> Stress:
    """Shear stress where the flange meets the hub"""
    return 2 * design_torque / (pi * hub_diameter**2 * flange_thickness)


@coupling.result("p", STATICS)
def pressure(bolt_force: Force, bolt_diameter: Length, flange_thickness: Length) -> Stress:
    """Pressure of a bolt in its hole"""
    return bolt_force / (bolt_diameter * flange_thickness)


@coupling.result("τ_h", STATICS, when=BORED)
def hub_stress(design_torque: Torque, hub_diameter: Length, shaft_diameter: Length) -> Stress:
    """Torsional stress in the hub"""
    return design_torque / (2 * section_modulus(hub_diameter, minimum(shaft_diameter, hub_diameter)))


@coupling.result("d_req", STATICS)
def required_bolt_diameter(bolt_force: Force, allowable_bolt_shear: Stress, min_safety_factor: Number) -> Length:
    """Bolt diameter required"""
    return sqrt(4 * min_safety_factor * bolt_force / (pi * allowable_bolt_shear))


@coupling.result("t_req", STATICS)
def required_thickness(
    flange_thickness: Length,
    flange_stress: Stress,
    allowable_shear: Stress,
    pressure: Stress,
    allowable_pressure: Stress,
    min_safety_factor: Number,
) -> Length:
    """Flange thickness required"""
    return (
        flange_thickness * min_safety_factor * maximum(flange_stress / allowable_shear, pressure / allowable_pressure)
    )


@coupling.result("B_min", GEOMETRY, hidden=True)
def touching_circle(hub_diameter: Length, bolt_diameter: Length) -> Length:
    """Bolt circle at which the holes touch the hub"""
    return hub_diameter + bolt_diameter


@coupling.result("d_min", UNCONFIRMED, method=OVER_A_KEYWAY, when=ON_A_REDUCER, hidden=True)
def min_hub_diameter(reducer_shaft: Length) -> Length:
    """Least solid metal round the bore"""
    return keyed_diameter(reducer_shaft, 0)


THICKER = ["needs flanges {required_thickness} thick"]
coupling.check(
    "bolts",
    "The bolts do not shear",
    demand="bolt_stress",
    capacity="allowable_bolt_shear",
    advice=["needs bolts of {required_bolt_diameter}, or more of them"],
    change="bolt_diameter",
    strength=True,
)
coupling.check(
    "flange",
    "The flange does not shear off its hub",
    demand="flange_stress",
    capacity="allowable_shear",
    advice=THICKER,
    change="flange_thickness",
    strength=True,
)
coupling.check(
    "crushing",
    "The bolts do not crush their holes",
    demand="pressure",
    capacity="allowable_pressure",
    advice=THICKER,
    change="flange_thickness",
    strength=True,
)
coupling.check(
    "hub",
    "The hub does not twist off",
    demand="hub_stress",
    capacity="allowable_shear",
    advice=["use a thicker hub; twice the shaft's diameter is usual"],
    change="hub_diameter",
    strength=True,
    when=BORED,
)
coupling.check(
    "rim",
    "The hub has metal over its keyway",
    demand="min_hub_diameter",
    capacity="hub_diameter",
    advice=["on the reducer's shaft of {reducer_shaft}, it needs a hub of at least {min_hub_diameter}"],
    change="hub_diameter",
    when=ON_A_REDUCER,
    essential=never,
)
coupling.check(
    "clearance",
    "The bolt holes clear the hub",
    demand="touching_circle",
    capacity="bolt_circle",
    advice=["the bolt circle must be more than {touching_circle}, with room for the nuts too"],
    change="bolt_circle",
)

flange_coupling.specified_by(
    "bolts",
    "bolt_diameter",
    "bolt_circle",
    "hub_diameter",
    "flange_thickness",
    "shaft_diameter",
    "material",
    "bolt_material",
)
add_overload_checks(coupling, "bolt", "bolt_material")
add_body_overload_checks(coupling, "flange", "flange_thickness", holed=always)
add_body_overload_checks(coupling, "hub", "hub_diameter", when=BORED)


with coupling.only_when(both(absent("inertia"), either(MOUNTED, STAGE_OVERLOADED))):

    @coupling.result("D", f"three bolt diameters more than the bolt circle; {UNCONFIRMED}", hidden=True)
    def likely_diameter(bolt_circle: Length, bolt_diameter: Length) -> Length:
        """Outside diameter"""
        return bolt_circle + 3 * bolt_diameter

    @coupling.result("m", f"two solid steel flanges; {UNCONFIRMED}", hidden=True)
    def likely_mass(likely_diameter: Length, flange_thickness: Length) -> Mass:
        """Mass that it may have"""
        return steel_disc_mass(likely_diameter, 2 * flange_thickness)


mount_own_weight(coupling, sized=given("flange_thickness"))
try_sized_inertia(coupling, STAGE_OVERLOADED)
