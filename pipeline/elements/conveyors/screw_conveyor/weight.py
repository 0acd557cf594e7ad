"""The weight of the flight."""

from numpy import maximum, pi, sqrt

from pipeline.core.conditions import either
from pipeline.core.declarations import Priority
from pipeline.core.kinds import Force, Length, Mass
from pipeline.core.si import G
from pipeline.elements.citations import DEFINITION, UNCONFIRMED
from pipeline.elements.conveyors.screw_conveyor.inputs import THIN_FLIGHT, UNWEIGHED, screw
from pipeline.elements.inertia import STEEL
from pipeline.elements.rotor_inertia import WEIGHED


@screw.result(
    source=f"a steel flight that is 2 mm thick; {UNCONFIRMED}", when=UNWEIGHED, assumed=True, priority=Priority.FIRST
)
def rotor_mass(diameter: Length, pipe_diameter: Length, pitch: Length, length: Length) -> Mass:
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

with screw.only_when(either(WEIGHED, UNWEIGHED)):
    screw.take("carried_weight", Force, "rotor_weight", "W_r", "Weight of the turning parts", hidden=True)
