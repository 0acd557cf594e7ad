"""The metal of a screw of any kind, and the stress in its body."""

from functools import reduce

from numpy import minimum, pi, sqrt

from pipeline.core.conditions import both, chosen, given, negated, offers, some
from pipeline.core.declarations import AT_LEAST_ONE, Stricter
from pipeline.core.element import ElementType
from pipeline.core.kinds import Density, Force, Length, Number, Stress, Torque
from pipeline.core.si import MPA
from pipeline.elements.allowables import in_tension, limit_allowable
from pipeline.elements.citations import DEFINITION, WOOD_BENDER
from pipeline.elements.materials import add_material, add_property
from pipeline.elements.seats import HUB
from pipeline.elements.strengths import add_yield_strength, bound_by_best_material

SHIGLEY_SCREWS = "Shigley, section 8-2"


def add_body(screw: ElementType, size: str) -> None:
    """`size` is the input that makes it thicker."""
    add_material(screw)
    add_yield_strength(screw)
    add_property(screw, "elastic_modulus", stated=True)
    bound_by_best_material(screw, "elastic_modulus")
    add_property(screw, "density")
    doc = "Safety factor on yielding and buckling"
    screw.input(
        "design_factor",
        Number,
        "S_f",
        doc,
        default=2,
        source=WOOD_BENDER,
        bounds=AT_LEAST_ONE,
        likely=(1, 12),
        stricter=Stricter.HIGHER,
    )
    screw.input(
        "allowable_stress",
        Stress,
        "σ_a",
        "Allowable stress",
        optional=True,
        likely=(5 * MPA, 1000 * MPA),
        stricter=Stricter.LOWER,
    )
    screw.margin()
    limit_allowable(screw, "allowable_stress", in_tension)

    @screw.result(source="steel", method="7850 kg/m³", assumed=True)
    def density() -> Density:
        return 7850

    @screw.result(source=DEFINITION)
    def allowable_stress(yield_strength: Stress, design_factor: Number) -> Stress:
        return yield_strength / design_factor

    @screw.result("σ", SHIGLEY_SCREWS)
    def axial_stress(design_force: Force, root_diameter: Length) -> Stress:
        """Axial stress in the body"""
        return 4 * design_force / (pi * root_diameter**2)

    @screw.result("τ", SHIGLEY_SCREWS)
    def torsional_stress(design_torque: Torque, root_diameter: Length) -> Stress:
        """Torsional stress in the body"""
        return 16 * design_torque / (pi * root_diameter**3)

    @screw.result("σ_e", "von Mises")
    def body_stress(axial_stress: Stress, torsional_stress: Stress) -> Stress:
        """Equivalent stress in the body"""
        return sqrt(axial_stress**2 + 3 * torsional_stress**2)

    @screw.result("d_req", "enough, since the stress falls at least as the square of the diameter", hidden=True)
    def sufficient_root(
        root_diameter: Length, body_stress: Stress, allowable_stress: Stress, min_safety_factor: Number
    ) -> Length:
        """Root diameter that is strong enough"""
        return root_diameter * sqrt(min_safety_factor * body_stress / allowable_stress)

    screw.check(
        "strength",
        "The body does not yield",
        demand="body_stress",
        capacity="allowable_stress",
        advice=["needs a root diameter of about {sufficient_root}, or a stronger material"],
        change=size,
        strength=True,
    )
    _try_its_shaft(screw)


def _try_its_shaft(screw: ElementType) -> None:
    placed = some("<element", both(offers("", HUB), given("to")))
    with screw.only_when(both(placed, negated(chosen("nut_turns", True)))):
        screw.gather("shaft_diameters", "<element.threaded_diameter")

        @screw.result(method="no more than the shaft that it is cut into")
        def roots_on_shaft(root_diameter: Length, shaft_diameters: list[Length]) -> list[Length]:
            return [reduce(minimum, shaft_diameters, root_diameter)]

        message = "is more than its shaft has, and at {value} {checks} would fail; make the shaft thicker there"
        screw.test_default("root_diameter", "roots_on_shaft", message=message, stated=None)
