"""The force of a jam across the shaft of the load that jams."""

from collections.abc import Sequence
from functools import reduce

from numpy import maximum, minimum, pi, sqrt

from pipeline.core.conditions import Condition, absent, both, either, given
from pipeline.core.declarations import Effect, Priority
from pipeline.core.element import ElementType
from pipeline.core.kinds import (
    Flag,
    Force,
    Inertia,
    Length,
    Mass,
    RotationalSpeed,
    Stiffness,
    Torque,
    TorsionalStiffness,
    Value,
)
from pipeline.elements.citations import DEFINITION, STATICS
from pipeline.elements.jam import JAMS
from pipeline.elements.rotor_inertia import MASS_KNOWN

OWN_SHOCK = "derived from the energy of the rotor, which goes into bending its shaft and into the object"


def add_jam_radius(load: ElementType, *sizes: str, mounted: Condition) -> None:
    """Where `jam_radius` is not stated, it jams at the first of these that is: a `radius`, or a diameter."""

    def at_radius(capped_torque: Torque, size: Length) -> Force:
        return capped_torque / size

    def at_diameter(capped_torque: Torque, size: Length) -> Force:
        return 2 * capped_torque / size

    for size in sizes:
        formula = at_radius if size == "radius" else at_diameter
        load.result(source=STATICS, name="jam_force", when=given(size), arguments={"size": size})(formula)

    if sizes:
        _try_own_radius(load, sizes)

    _add_own_shock(load, ("jam_radius", *sizes), mounted)

    @load.result(source="a torque alone, as no `jam_radius` is stated", name="jam_force", assumed=True)
    def no_force() -> Force:
        return 0

    message = (
        "is not stated, so its shaft is checked without the force of the jam; "
        "state the smallest radius at which it can jam"
    )

    @load.rule(Effect.INCOMPLETE, "jam_radius", message, when=both(JAMS, mounted, absent("jam_radius", *sizes)))
    def force_left_out() -> Flag:
        return True


def _try_own_radius(load: ElementType, sizes: Sequence[str]) -> None:
    def within_radius(jam_radius: Length, size: Length) -> Value:
        return [minimum(jam_radius, size)]

    def within_diameter(jam_radius: Length, size: Length) -> Value:
        return [minimum(jam_radius, size / 2)]

    with load.only_when(both(JAMS, given("jam_radius"), given(*sizes))):
        for size in sizes:
            load.result(
                method="within its own radius",
                name="jam_radii",
                when=given(size),
                hidden=True,
                arguments={"size": size},
            )(within_radius if size == "radius" else within_diameter)
        message = "is more than its own radius, and at {value} {checks} would fail; leave it out"
        load.test_default("jam_radius", "jam_radii", message=message, stated=True)


def _add_own_shock(load: ElementType, sizes: Sequence[str], mounted: Condition) -> None:
    """Gives `shaft_jam_force`. The object also stops the rotor itself, which no torque limit prevents."""
    heavy = both(JAMS, mounted, given(*sizes), either(given("inertia"), MASS_KNOWN))
    stated = both(given("inertia"), given("jam_stiffness"))

    def half(size: Length) -> Length:
        return size / 2

    with load.only_when(JAMS):
        doc = "Force of the jam across its shaft"
        load.take("shaft_jam_force", Force, "jam_force", "F_j", doc, hidden=True, priority=Priority.LAST)

    with load.only_when(heavy):
        load.gather("bending_stiffnesses", "<element.bending_stiffness")
        load.take("jam_arm", Length, "jam_radius", "r_j", "Radius at which it jams", when=given(sizes[0]), hidden=True)
        for size in sizes[1:]:
            if size == "radius":
                load.take("jam_arm", Length, size, when=given(size))
            else:
                load.result(source=DEFINITION, name="jam_arm", when=given(size), arguments={"size": size})(half)

        @load.result("k_b", method="two springs in series", when=given("jam_stiffness"), hidden=True)
        def blow_stiffness(
            bending_stiffnesses: list[Stiffness], jam_stiffness: TorsionalStiffness, jam_arm: Length
        ) -> Stiffness:
            """Stiffness across the shaft"""
            return 1 / (1 / reduce(maximum, bending_stiffnesses) + jam_arm**2 / jam_stiffness)

        @load.result(method="that of its shaft, as the object is rigid", name="blow_stiffness")
        def against_a_rigid_object(bending_stiffnesses: list[Stiffness]) -> Stiffness:
            return reduce(maximum, bending_stiffnesses)

        @load.result("F_r", OWN_SHOCK, when=stated)
        def rotor_shock(inertia: Inertia, blow_stiffness: Stiffness, input_speed: RotationalSpeed) -> Force:
            """Force that stops the rotor itself in a jam"""
            return 2 * pi * input_speed * sqrt(blow_stiffness * inertia)

        @load.result(source=STATICS, when=both(heavy, stated))
        def shaft_jam_force(jam_force: Force, rotor_shock: Force) -> Force:
            return jam_force + rotor_shock

        @load.result(method="with the force that stops the rotor itself", when=given("inertia"))
        def shocked_forces(
            jam_force: Force, inertia: Inertia, blow_stiffness: Stiffness, input_speed: RotationalSpeed
        ) -> list[Force]:
            return [jam_force + rotor_shock(inertia, blow_stiffness, input_speed)]

        @load.result(method="discs of its mass", name="shocked_forces")
        def of_a_disc(
            jam_force: Force,
            turning_mass: Mass,
            jam_arm: Length,
            blow_stiffness: Stiffness,
            input_speed: RotationalSpeed,
        ) -> list[Force]:
            return shocked_forces(jam_force, turning_mass * jam_arm**2 / 2, blow_stiffness, input_speed)

        rigid = (
            "is not stated, and {checks} would fail if a rigid object stopped the rotor itself, "
            "which no `torque_limit` prevents; state it, or use a slower rotor or a thicker shaft"
        )
        disc = "is not stated, and {checks} would fail if a jam stopped a disc of its mass; state it"
        load.test_default("jam_stiffness", "shocked_forces", replaces="shaft_jam_force", message=rigid)
        load.test_default(
            "inertia", "shocked_forces", replaces="shaft_jam_force", when=given("jam_stiffness"), message=disc
        )
