"""A sleeve over two shaft ends, with a pin across each."""

from numpy import maximum, pi, sqrt

from pipeline.core.conditions import absent, always, both, either, given, negated, offers, some
from pipeline.core.declarations import Effect
from pipeline.core.kinds import Flag, Force, Length, Mass, Number, Stress, Torque
from pipeline.core.si import MM
from pipeline.core.terms import exceeds
from pipeline.elements.citations import STATICS, TEXTBOOK, UNCONFIRMED
from pipeline.elements.couplings._in_line import ON_A_REDUCER, add_allowables, add_bore_check, in_line
from pipeline.elements.couplings._overload import add_body_overload_checks, add_overload_checks
from pipeline.elements.hubs import add_hub, add_hub_material
from pipeline.elements.overload import STAGE_OVERLOADED
from pipeline.elements.own_weight import mount_own_weight, steel_disc_mass, try_sized_inertia
from pipeline.elements.roles import RIGID_JOINT
from pipeline.elements.seats import HUB, MOUNTED
from pipeline.elements.train import add_flow, add_mounts
from pipeline.mechanics.round_bar import second_moment, section_modulus

# Each half that sits on a shaft has a key or a press fit there.
_HELD = some("<seat", either(offers("", "keyway_depth"), offers("", "interference")))
PINNED = either(given("pin_diameter"), negated(MOUNTED), some("<element", both(offers("", HUB), negated(_HELD))))

sleeve_coupling = coupling = in_line("sleeve_coupling", "Sleeve coupling with cross pins")
coupling.input("shaft_diameter", Length, "d", "Diameter of the shafts", likely=(3 * MM, 300 * MM))
coupling.input("pin_diameter", Length, "d_p", "Diameter of each pin", optional=True, likely=(0.8 * MM, 60 * MM))
coupling.input("outer_diameter", Length, "D", "Outside diameter of the sleeve", optional=True)
add_allowables(coupling, "pin", same_material=True)
coupling.roles |= {RIGID_JOINT}
add_flow(coupling)
add_mounts(coupling, driver=[], driven=[])
for _side in ("driver", "driven"):
    add_hub(coupling, _side, "outer_diameter")
add_hub_material(coupling, ["driver", "driven"])
add_bore_check(coupling, one_bore=True)


@coupling.result(source=f"1.5 shaft diameters; {TEXTBOOK}", assumed=True)
def outer_diameter(shaft_diameter: Length) -> Length:
    return 1.5 * shaft_diameter


@coupling.rule(
    Effect.REFUSE, "outer_diameter", "a bore of {shaft_diameter} is too large for a sleeve of {outer_diameter}"
)
def bore_too_wide(shaft_diameter: Length, outer_diameter: Length) -> Flag:
    return shaft_diameter >= outer_diameter


@coupling.rule(Effect.REFUSE, "pin_diameter", "a hole of {pin_diameter} cuts through a shaft of {shaft_diameter}")
def pin_cuts_shaft(pin_diameter: Length, shaft_diameter: Length) -> Flag:
    return pin_diameter >= shaft_diameter


# The reducer itself asks about a bore that is too small.
@coupling.rule(
    Effect.INCOMPLETE,
    "shaft_diameter",
    "{shaft_diameter} is more than the reducer's shaft, {reducer_shaft}, where the forces are greater than is shown; "
    "make both shafts the same size",
    when=ON_A_REDUCER,
)
def loose_on_the_reducer(shaft_diameter: Length, reducer_shaft: Length) -> Flag:
    return exceeds(shaft_diameter, reducer_shaft)


# A rule of thumb, unconfirmed.
@coupling.rule(
    Effect.INCOMPLETE,
    "pin_diameter",
    "a hole of {pin_diameter} greatly weakens the shaft; 0.25 to 0.3 of its diameter is usual",
)
def pin_weakens_shaft(pin_diameter: Length, shaft_diameter: Length) -> Flag:
    return exceeds(pin_diameter, shaft_diameter / 3)


@coupling.result("F", TEXTBOOK)
def force(design_torque: Torque, shaft_diameter: Length) -> Force:
    """Force at the shaft's surface"""
    return 2 * design_torque / shaft_diameter


@coupling.result("τ_p", TEXTBOOK)
def pin_stress(force: Force, pin_diameter: Length) -> Stress:
    """Shear stress in a pin, on its two planes"""
    return 2 * force / (pi * pin_diameter**2)


@coupling.result("τ_s", "torsion of the tube, less its two holes", when=given("pin_diameter"))
def sleeve_stress(
    design_torque: Torque, outer_diameter: Length, shaft_diameter: Length, pin_diameter: Length
) -> Stress:
    """Torsional stress in the sleeve"""
    holes = pin_diameter * (outer_diameter**3 - shaft_diameter**3) / 12
    return design_torque * outer_diameter / 2 / (2 * second_moment(outer_diameter, shaft_diameter) - holes)


@coupling.result(source="torsion of a tube", name="sleeve_stress", when=absent("pin_diameter"))
def whole_sleeve_stress(design_torque: Torque, outer_diameter: Length, shaft_diameter: Length) -> Stress:
    return design_torque / (2 * section_modulus(outer_diameter, shaft_diameter))


@coupling.result("p", "even through the sleeve's wall, and rising from the shaft's axis; the greater of the two")
def pressure(design_torque: Torque, pin_diameter: Length, outer_diameter: Length, shaft_diameter: Length) -> Stress:
    """Pressure of a pin in its holes"""
    return design_torque / pin_diameter * maximum(4 / (outer_diameter**2 - shaft_diameter**2), 6 / shaft_diameter**2)


@coupling.result("d_req", STATICS)
def required_pin_diameter(force: Force, allowable_pin_shear: Stress, min_safety_factor: Number) -> Length:
    """Pin diameter required"""
    return sqrt(2 * min_safety_factor * force / (pi * allowable_pin_shear))


@coupling.result("D_req", "enough, since the stress falls at least as the cube of the diameter", hidden=True)
def sufficient_diameter(
    outer_diameter: Length, sleeve_stress: Stress, allowable_shear: Stress, min_safety_factor: Number
) -> Length:
    """Sleeve that is strong enough"""
    return outer_diameter * (min_safety_factor * sleeve_stress / allowable_shear) ** (1 / 3)


coupling.check(
    "pin",
    "The pins do not shear",
    demand="pin_stress",
    capacity="allowable_pin_shear",
    advice=[
        "needs pins of {required_pin_diameter}",
        "if that is more than 0.3 of the shaft's diameter, use a thicker shaft or a key",
    ],
    change="pin_diameter",
    strength=True,
    when=PINNED,
)
coupling.check(
    "sleeve",
    "The sleeve does not twist off",
    demand="sleeve_stress",
    capacity="allowable_shear",
    advice=["an outside diameter of {sufficient_diameter} is enough"],
    change="outer_diameter",
    strength=True,
)
coupling.check(
    "crushing",
    "The pins do not crush their holes",
    demand="pressure",
    capacity="allowable_pressure",
    advice=["use thicker pins, a thicker sleeve or a thicker shaft"],
    change="pin_diameter",
    strength=True,
    when=PINNED,
)

sleeve_coupling.specified_by("shaft_diameter", "pin_diameter", "outer_diameter", "material", "pin_material")
add_overload_checks(coupling, "pin", "pin_material", "material", when=PINNED)
add_body_overload_checks(coupling, "sleeve", "outer_diameter", holed=PINNED)


with coupling.only_when(both(absent("inertia"), either(MOUNTED, STAGE_OVERLOADED))):
    coupling.take("likely_diameter", Length, "outer_diameter", "D", "Outside diameter", hidden=True)

    @coupling.result("m", f"solid steel, three shaft diameters long; {UNCONFIRMED}", hidden=True)
    def likely_mass(likely_diameter: Length, shaft_diameter: Length) -> Mass:
        """Mass that it may have"""
        return steel_disc_mass(likely_diameter, 3 * shaft_diameter)


mount_own_weight(coupling, sized=always)
try_sized_inertia(coupling, STAGE_OVERLOADED)
