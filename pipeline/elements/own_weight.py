"""The weight and the inertia of a turning part that is neither a wheel nor a load, such as a coupling or a crank."""

from numpy import pi

from pipeline.core.conditions import (
    Condition,
    absent,
    both,
    either,
    given,
    negated,
    never,
)
from pipeline.core.element import ElementType
from pipeline.core.kinds import (
    Force,
    Inertia,
    Length,
    Mass,
)
from pipeline.core.si import G
from pipeline.elements.citations import DEFINITION, UNCONFIRMED
from pipeline.elements.inertia import A_BODY, FLATTEST_DISC, STEEL
from pipeline.elements.seats import MOUNTED


def mount_own_weight(element: ElementType, *, sized: Condition = never) -> None:
    """For a part that its shafts carry, once its mounts are declared. Two sides take half each.

    A body in its `inertia` weighs on them. A number is tried as a flat disc, and one that is `sized` as its
    `likely_mass`.
    """
    sides = len(element.mounts)

    def weight(mass: Mass) -> Force:
        """Weight on each side"""
        return mass * G / sides

    def of_flat_disc(inertia: Inertia) -> Force:
        """Weight on each side"""
        diameter = (32 * FLATTEST_DISC * inertia / (pi * STEEL)) ** 0.2
        return weight(steel_disc_mass(diameter, diameter / FLATTEST_DISC))

    with element.only_when(both(A_BODY, MOUNTED)):
        element.take("body_mass", Mass, "inertia.total_mass", "m_t", "Mass of the body in its `inertia`", hidden=True)
        element.result("W", DEFINITION, name="body_weight", hidden=True, arguments={"mass": "body_mass"})(weight)

    with element.only_when(both(MOUNTED, negated(A_BODY), either(given("inertia"), sized))):
        method = "a steel disc twenty times as wide as it is thick"
        element.result("W", method=method, name="tried_weight", when=given("inertia"), hidden=True)(of_flat_disc)
        if sized is not never:
            element.result(source=DEFINITION, name="tried_weight", arguments={"mass": "likely_mass"})(weight)
    for side, mount in list(element.mounts.items()):
        element.mount(side, mount._replace(weight="body_weight", disc_weight=mount.disc_weight or "tried_weight"))


def try_sized_inertia(element: ElementType, when: Condition) -> None:
    """For a part that declares `likely_diameter` and `likely_mass`. It is tried as a disc."""
    with element.only_when(both(absent("inertia"), when)):

        @element.result(method="a disc of the size and mass that it may have", hidden=True)
        def likely_inertias(likely_mass: Mass, likely_diameter: Length) -> list[Inertia]:
            return [likely_mass * likely_diameter**2 / 8]

        try_likely_inertias(element)


def try_likely_inertias(element: ElementType) -> None:
    """For a part that declares `likely_inertias`."""
    message = "is not stated, and {checks} would fail with the {value} that a part of this size may have; state it"
    element.test_default("inertia", "likely_inertias", message=message)


def steel_disc_mass(diameter: Length, width: Length) -> Mass:
    return STEEL * pi * diameter**2 * width / 4


def add_likely_disc(element: ElementType, diameter: str) -> None:
    """Declares `likely_diameter` and `likely_mass` for a part of which only the diameter is known."""
    element.take("likely_diameter", Length, diameter, "D", "Outside diameter", hidden=True)

    @element.result("m", f"a steel disc ten times as wide as it is thick; {UNCONFIRMED}", hidden=True)
    def likely_mass(likely_diameter: Length) -> Mass:
        """Mass that it may have"""
        return steel_disc_mass(likely_diameter, likely_diameter / 10)
