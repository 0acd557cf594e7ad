"""A flywheel's mass and inertia, against its sizes and against what its loads need."""

from numpy import maximum, pi

from pipeline.core.conditions import absent, both, either, given, negated
from pipeline.core.declarations import Effect
from pipeline.core.kinds import (
    Density,
    Flag,
    Force,
    Inertia,
    Length,
    Mass,
)
from pipeline.core.si import GRAVITY
from pipeline.elements.citations import GEOMETRY
from pipeline.elements.couplings.flywheel.demand import BEFORE_STEADY_LOADS, BESIDE_STEADY_LOADS
from pipeline.elements.couplings.flywheel.inputs import RIM, WEIGHED, flywheel
from pipeline.elements.inertia import SeatMass
from pipeline.elements.seats import SEAT_WEIGHED
from pipeline.elements.understated import try_at_least, understates

STEEL_DENSITY = 7850


@flywheel.result("m_r", GEOMETRY, when=RIM)
def rim_mass(density: Density, outer_diameter: Length, inner_diameter: Length, width: Length) -> Mass:
    """Mass of the rim"""
    return density * pi * (outer_diameter**2 - inner_diameter**2) * width / 4


flywheel.take("mass", Mass, "rim_mass", when=RIM)


@flywheel.rule(
    Effect.INCOMPLETE, "mass", "{mass} is less than its rim alone, {rim_mass}", when=both(RIM, given("mass"))
)
def lighter_than_rim(mass: Mass, rim_mass: Mass) -> Flag:
    return understates(mass, rim_mass)


@flywheel.result(source="the rim alone, without its hub and arms", when=RIM)
def inertia(rim_mass: Mass, outer_diameter: Length, inner_diameter: Length) -> Inertia:
    return rim_mass * (outer_diameter**2 + inner_diameter**2) / 8


with flywheel.only_when(both(given("inertia"), given("outer_diameter"))):
    _FILLED = both(RIM, given("material", "density"))
    _WEIGHT_STATED = both(negated(WEIGHED), SEAT_WEIGHED)
    flywheel.gather("stated_weights", "<element.weight", when=_WEIGHT_STATED)

    @flywheel.result(
        "I_max", method="the rim, and a web of the rest of its mass or of half the rim's", when=_FILLED, hidden=True
    )
    def highest_inertia(mass: Mass, rim_mass: Mass, outer_diameter: Length, inner_diameter: Length) -> Inertia:
        """Most inertia that such a wheel has"""
        web = maximum(mass - rim_mass, rim_mass / 2) * inner_diameter**2 / 8
        return inertia(rim_mass, outer_diameter, inner_diameter) + web

    @flywheel.result(method="all its mass at the outside", name="highest_inertia", when=given("mass"))
    def thin_ring(mass: Mass, outer_diameter: Length) -> Inertia:
        return mass * outer_diameter**2 / 4

    @flywheel.result(method="a solid disc of steel", name="highest_inertia", when=RIM)
    def solid_disc(width: Length, outer_diameter: Length) -> Inertia:
        return STEEL_DENSITY * pi * outer_diameter**4 * width / 32

    @flywheel.result(method="all the weight on its seats at the outside", name="highest_inertia", when=_WEIGHT_STATED)
    def ring_of_its_weight(stated_weights: list[Force], outer_diameter: Length) -> Inertia:
        return thin_ring(sum(stated_weights) / GRAVITY, outer_diameter)

    @flywheel.rule(
        Effect.INCOMPLETE,
        "inertia",
        "a wheel of this size and mass has at most {highest_inertia}; if you have GD², divide it by 4",
        when=either(WEIGHED, _WEIGHT_STATED),
    )
    def more_than_it_can_have(inertia: Inertia, highest_inertia: Inertia) -> Flag:
        return understates(highest_inertia, inertia)


with flywheel.only_when(both(given("inertia"), given("outer_diameter"), either(WEIGHED, SEAT_WEIGHED))):
    flywheel.gather("seat_masses", "<element.seat_mass")

    @flywheel.result("I_min", "the rim alone, without its hub and arms", when=_FILLED, hidden=True)
    def least_inertia(rim_mass: Mass, outer_diameter: Length, inner_diameter: Length) -> Inertia:
        """Least inertia that its mass can have"""
        return inertia(rim_mass, outer_diameter, inner_diameter)

    @flywheel.result(method="a disc of its mass", name="least_inertia", when=given("mass"))
    def disc_of_its_mass(mass: Mass, outer_diameter: Length) -> Inertia:
        return mass * outer_diameter**2 / 8

    @flywheel.result(method="a disc of the weight on its seats", name="least_inertia")
    def disc_of_its_weight(seat_masses: list[SeatMass], outer_diameter: Length) -> Inertia:
        return disc_of_its_mass(sum(each.mass for each in seat_masses), outer_diameter)

    _message = "is too small for its size and mass, and at {value} {checks} would fail; count all the parts that turn"
    try_at_least(flywheel, "inertia", Inertia, "least_inertia", _message)


@flywheel.result("b_req", GEOMETRY, when=both(RIM, absent("inertia")))
def required_width(width: Length, required_inertia: Inertia, inertia: Inertia) -> Length:
    """Width of rim required"""
    return width * required_inertia / inertia


flywheel.check(
    "inertia",
    "Keeps the speed within its fluctuation",
    demand="required_inertia",
    capacity="inertia",
    advice=[
        "needs a moment of inertia of {required_inertia}",
        "that needs a rim that is {required_width} wide",
        "on a shaft twice as fast, a quarter of that inertia is enough",
    ],
    change="inertia",
    essential=either(given("energy_fluctuation"), negated(either(BEFORE_STEADY_LOADS, BESIDE_STEADY_LOADS))),
)
