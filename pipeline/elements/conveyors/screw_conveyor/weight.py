"""The weight of the flight."""

from numpy import maximum, pi, sqrt

from pipeline.core.conditions import both, either, given
from pipeline.core.declarations import Priority
from pipeline.core.kinds import Force, Length, Mass
from pipeline.core.si import G
from pipeline.elements.citations import DEFINITION, UNCONFIRMED
from pipeline.elements.conveyors.screw_conveyor.inputs import THIN_FLIGHT, UNWEIGHED, screw
from pipeline.elements.inertia import STEEL
from pipeline.elements.rotor_inertia import WEIGHED
from pipeline.elements.seats import MOUNTED
from pipeline.elements.understated import try_at_least


@screw.result(
    source=f"a steel flight that is 2 mm thick; {UNCONFIRMED}", when=UNWEIGHED, assumed=True, priority=Priority.FIRST
)
def rotor_mass(diameter: Length, pipe_diameter: Length, pitch: Length, length: Length) -> Mass:
    """Mass of the turning parts"""
    turn = sqrt((pi * (diameter + pipe_diameter) / 2) ** 2 + pitch**2)
    return STEEL * THIN_FLIGHT * (diameter - pipe_diameter) / 2 * turn * length / pitch


@screw.result(source=DEFINITION, when=UNWEIGHED, priority=Priority.FIRST)
def rotor_weight(rotor_mass: Mass) -> Force:
    return rotor_mass * G


with screw.only_when(UNWEIGHED):

    @screw.result(source=UNCONFIRMED, method="a flight of 4 mm, or of a fiftieth of its diameter if that is more")
    def heavy_flights(rotor_mass: Mass, diameter: Length) -> list[Mass]:
        return [rotor_mass * maximum(2, diameter / (50 * THIN_FLIGHT))]

    screw.test_default("rotor_mass", "heavy_flights")

with screw.only_when(both(MOUNTED, given("rotor_mass"))):
    screw.result("m_f", UNCONFIRMED, name="thin_flight_mass", hidden=True)(rotor_mass)
    _message = "is less than a steel flight that is 1 mm thick weighs, and at {value} {checks} would fail; check it"
    try_at_least(screw, "rotor_mass", Mass, "thin_flight_mass", _message, 0.5)

with screw.only_when(either(WEIGHED, UNWEIGHED)):
    screw.take("carried_weight", Force, "rotor_weight", "W_r", "Weight of the turning parts", hidden=True)
