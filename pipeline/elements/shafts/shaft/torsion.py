"""The torque along a shaft."""

from functools import reduce

import numpy as np
from numpy import pi

from pipeline.core.conditions import absent, both, either, given, negated, offers, some
from pipeline.core.declarations import NOT_NEGATIVE, Effect
from pipeline.core.kinds import Flag, Force, Inertia, Length, Mass, Number, Power, RotationalSpeed, Text, Torque, Value
from pipeline.core.missing import Missing
from pipeline.core.si import GRAVITY, KW, RPM
from pipeline.elements.citations import DEFINITION, STATICS
from pipeline.elements.inertia import A_BODY, FLATTEST_DISC, STEEL, add_shaft_inertia
from pipeline.elements.overload import ELEMENT_OVERLOADED
from pipeline.elements.own_weight import steel_disc_mass
from pipeline.elements.roles import FLYWHEEL, STROKE
from pipeline.elements.service_factor import add_service_factor
from pipeline.elements.shafts.shaft.inputs import shaft
from pipeline.elements.shafts.shaft.load import TORQUED, shaft_load
from pipeline.elements.stop import BRAKED
from pipeline.elements.understated import try_at_least, understates
from pipeline.mechanics.piecewise import Spans
from pipeline.mechanics.torsion import TorqueTransfer, torque_along, unaccounted

# Exits with a torque of their own add up, unless a mounted element says how much there is to share.
OWN_TORQUE = either(given("torque_in", "torque_out"), some("element", offers("", STROKE)))
BY_BASIS = either(
    some("loads", offers("element", "torque_in")), both(some("loads", TORQUED), negated(some("loads", OWN_TORQUE)))
)

shaft.input("speed", RotationalSpeed, "n", "Speed", optional=True, likely=(0.05 * RPM, 30000 * RPM))
shaft.input(
    "torque",
    Torque,
    "T_0",
    "Torque along the whole shaft",
    default=0,
    source="none is stated or mounted",
    assume=negated(some("loads", TORQUED)),
    bounds=NOT_NEGATIVE,
)
shaft.input("power", Power, "P", "Power along the whole shaft", optional=True, likely=(0.5, 200 * KW))
shaft.excludes("torque", "power")
shaft.needs("speed", given("power"), "to go with its `power`")


@shaft.result(source=DEFINITION, when=given("power"))
def torque(power: Power, speed: RotationalSpeed) -> Torque:
    return power / (2 * pi * speed)


add_service_factor(shaft)

# Wheels, rotors and flywheels answer for the weight on their own seats.
_COUNTED = either(given("inertia"), offers("", "driven_inertia"), offers("", "rotor_weight"), offers("", FLYWHEEL))
_UNCOUNTED = both(given("weight"), negated(some("element", _COUNTED)))
_WEIGHTS_MATTER = both(some("loads", _UNCOUNTED), some("loads.element", either(ELEMENT_OVERLOADED, BRAKED)))
_HAS_UNCOUNTED = both(absent("inertia"), _WEIGHTS_MATTER)
_MAY_UNDERSTATE = both(given("inertia"), _WEIGHTS_MATTER)
add_shaft_inertia(shaft, either(given("inertia"), _HAS_UNCOUNTED))

with shaft_load.only_when(both(given("weight"), some("owner", _HAS_UNCOUNTED))):

    @shaft_load.result("I_w", method="a steel disc twenty times as wide as it is thick", when=_UNCOUNTED, hidden=True)
    def possible_inertia(weight: Force) -> Inertia:
        """Inertia of a disc of that weight"""
        mass = weight / GRAVITY
        return mass * np.cbrt(4 * FLATTEST_DISC * mass / (pi * STEEL)) ** 2 / 8


with shaft.only_when(_HAS_UNCOUNTED):
    shaft.gather("possible_inertias", "loads.possible_inertia")

    @shaft.result(method="that of the weights on it, as discs")
    def tried_inertias(possible_inertias: list[Inertia]) -> list[Inertia]:
        return [sum(possible_inertias)]

    shaft.test_default(
        "inertia",
        "tried_inertias",
        message="is not stated, and {checks} would fail with the {value} that a `weight` on it may have; state it",
    )

with shaft_load.only_when(both(_UNCOUNTED, some("owner", _MAY_UNDERSTATE))):

    @shaft_load.result("I_min", method="a steel sleeve from `at` to `to`, or else as long as the shaft", hidden=True)
    def least_inertia(weight: Force, diameter: Length, at: Length, end: Length, shaft_length: Length) -> Inertia:
        """Least inertia that its mass can have"""
        mass, length = weight / GRAVITY, np.where(end > at, end - at, shaft_length)
        return mass * diameter**2 / 4 + mass**2 / (2 * pi * STEEL * length)


with shaft.only_when(_MAY_UNDERSTATE):
    shaft.gather("least_inertias", "loads.least_inertia")

    @shaft.result("I_min", method="that of the weights on it, as sleeves", hidden=True)
    def least_inertia_of_weights(least_inertias: list[Inertia]) -> Inertia:
        """Least inertia that its mass can have"""
        return sum(least_inertias)

    _message = "is too small for the weights on it, and at {value} {checks} would fail; count all the parts that turn"
    try_at_least(shaft, "inertia", Inertia, "least_inertia_of_weights", _message)

with shaft.only_when(A_BODY):
    shaft.take("body_mass", Mass, "inertia.total_mass", "m_t", "Mass of the body in its `inertia`", hidden=True)
    shaft.gather("seat_weights", "loads.weight")

    @shaft.rule(
        Effect.INCOMPLETE,
        "inertia",
        "is a body of {body_mass}, which is more than the shaft and the weights on it; add its `weight` to `loads`",
    )
    def body_has_no_place(body_mass: Mass, seat_weights: list[Force], spans: Spans, span_diameters: Value) -> Flag:
        own = np.where(spans.real, steel_disc_mass(span_diameters, spans.length), 0.0).sum(axis=-1)
        return understates(own + sum(seat_weights) / GRAVITY, body_mass)


shaft.gather("element_speeds", "loads.speed", empty=Missing("speed"))
shaft.gather("transfers", "loads.transfer")
shaft.take("load_basis", Text, "file.load_basis", hidden=True, when=BY_BASIS)


@shaft.result(method="the speed of the elements on it")
def speed(element_speeds: list[RotationalSpeed]) -> RotationalSpeed:
    return reduce(np.maximum, element_speeds)


@shaft.result("T_d", DEFINITION, when=given("torque", "power"))
def design_torque(service_factor: Number, torque: Torque) -> Torque:
    """Design torque along the whole shaft"""
    return service_factor * torque


shaft.take("design_torque", Torque, "torque")
between = "between where it enters and where it leaves; along the whole shaft when one of them is not known"


@shaft.result(source=STATICS, method=between, when=BY_BASIS)
def span_torques(spans: Spans, transfers: list[TorqueTransfer], design_torque: Torque, load_basis: Text) -> Value:
    return torque_along(spans, transfers, design_torque, shared=load_basis == "motor")


@shaft.result(source=STATICS, method=between, name="span_torques")
def stated_span_torques(spans: Spans, transfers: list[TorqueTransfer], design_torque: Torque) -> Value:
    return torque_along(spans, transfers, np.maximum(design_torque, unaccounted(transfers)), shared=False)


@shaft.result("T_max", STATICS, method="the greatest torque along the shaft")
def max_torque(span_torques: Value) -> Torque:
    """Greatest torque"""
    return np.abs(span_torques).max(axis=-1)
