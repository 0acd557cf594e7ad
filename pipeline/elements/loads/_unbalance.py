"""The force of a rotor's unbalance, which turns with the shaft."""

from numpy import maximum, pi

from pipeline.core.conditions import Condition, absent, both, either, given, negated, never, some
from pipeline.core.declarations import NOT_NEGATIVE
from pipeline.core.element import ElementType
from pipeline.core.kinds import Constant, Count, Force, Length, LinearSpeed, Mass, RotationalSpeed, Unbalance
from pipeline.core.si import MM
from pipeline.elements.inertia import A_BODY
from pipeline.elements.rotor_inertia import MASS_KNOWN
from pipeline.elements.seats import SEAT_WEIGHED

G16 = Constant(16 * MM, LinearSpeed)
CENTRIFUGAL = "derived from the centrifugal force"
UNBALANCED = given("unbalance", "balance_grade")
OFF_AXIS = both(A_BODY, some("inertia", given("radius")))


def add_unbalance(load: ElementType, *, assume_grade: Condition = never) -> None:
    """A mount takes `spinning_force`, which is zero where the unbalance is neither stated nor assumed."""
    doc = "Unbalance: the mass that is out of place, times its radius"
    load.input("unbalance", Unbalance, "U", doc, optional=True, bounds=NOT_NEGATIVE, likely=(1e-7, 10))
    doc = "Grade to which it is balanced: 16 mm/s for G16"
    load.input("balance_grade", LinearSpeed, "G", doc, optional=True, likely=(0.4 * MM, 4000 * MM))
    load.excludes("unbalance", "balance_grade")
    load.needs("rotor_mass", both(given("balance_grade"), negated(MASS_KNOWN)), "to go with its `balance_grade`")
    assumed = both(assume_grade, absent("unbalance"))

    @load.result(source="G16, for crushers and farm machines that have been balanced", when=assumed, assumed=True)
    def balance_grade() -> LinearSpeed:
        return G16

    graded = either(given("balance_grade"), assumed)

    @load.result(source="the most that the grade allows", name="unbalance", when=both(graded, SEAT_WEIGHED))
    def of_seated_mass(turning_mass: Mass, balance_grade: LinearSpeed, input_speed: RotationalSpeed) -> Unbalance:
        return turning_mass * balance_grade / (2 * pi * input_speed)

    @load.result(source="the most that the grade allows", when=graded)
    def unbalance(rotor_mass: Mass, balance_grade: LinearSpeed, input_speed: RotationalSpeed) -> Unbalance:
        return rotor_mass * balance_grade / (2 * pi * input_speed)

    @load.result("F_u", CENTRIFUGAL, when=either(UNBALANCED, assumed))
    def unbalance_force(unbalance: Unbalance, input_speed: RotationalSpeed) -> Force:
        """Force of the unbalance"""
        return unbalance * (2 * pi * input_speed) ** 2

    load.rotating_parts["unbalance_force"] = "unbalance_force"
    load.take("spinning_force", Force, "unbalance_force", "F_u", when=either(UNBALANCED, assumed), hidden=True)

    @load.result(source="no unbalance is stated", name="spinning_force")
    def balanced() -> Force:
        return 0

    _try_lone_body(load)


def _try_lone_body(load: ElementType) -> None:
    """One body away from the axis has nothing to balance it."""
    with load.only_when(both(OFF_AXIS, negated(UNBALANCED))):
        load.take("offset_mass", Mass, "inertia.mass", "m", "Mass of one", hidden=True)
        load.take("offset", Length, "inertia.radius", "r", "Distance from the shaft to its centre", hidden=True)
        load.take("offset_bodies", Count, "inertia.count", "N", "Number of such bodies", hidden=True)

        @load.result(method="the centrifugal force of that body, if it is alone")
        def lone_forces(
            spinning_force: Force, offset_mass: Mass, offset: Length, offset_bodies: Count, input_speed: RotationalSpeed
        ) -> list[Force]:
            lone = (offset_bodies == 1) * offset_mass * offset * (2 * pi * input_speed) ** 2
            return [maximum(spinning_force, lone)]

        message = "is not stated, and {checks} would fail if nothing balances the one body in its `inertia`; state it"
        load.test_default("unbalance", "lone_forces", replaces="spinning_force", message=message)
