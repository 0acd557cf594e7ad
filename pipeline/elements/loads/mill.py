"""A hammer mill, a disc mill or a crusher, by the energy that it spends on each kilogram."""

from numpy import pi, sqrt

from pipeline.core.conditions import absent, both, either, given, negated, never, offers
from pipeline.core.declarations import Effect, Priority, Stricter
from pipeline.core.kinds import (
    Constant,
    Count,
    Flag,
    Force,
    Inertia,
    Length,
    LinearSpeed,
    Mass,
    MassFlow,
    Power,
    RotationalSpeed,
    SpecificEnergy,
    Torque,
)
from pipeline.core.mounts import FrameLoad, Rotating
from pipeline.core.si import HOUR, MM
from pipeline.core.sketches import Rotor
from pipeline.core.tables import table
from pipeline.core.terms import exceeds
from pipeline.elements.citations import DEFINITION, GEOMETRY
from pipeline.elements.hubs import add_outline
from pipeline.elements.inertia import A_BODY
from pipeline.elements.loads._idling import add_idle_power, try_idle_power
from pipeline.elements.loads._unbalance import CENTRIFUGAL, add_unbalance
from pipeline.elements.rotor_inertia import ALL_SEATS_WEIGHED, WEIGHED
from pipeline.elements.seats import MOUNTED
from pipeline.elements.understated import try_half_the_listed, understates
from pipeline.elements.working_load import add_demand, add_design_force, add_mass_rate, ask_for_rotor_mass, working_load

BOND = "Bond's law; Geankoplis, Transport Processes and Unit Operations, as worked in the FOSSEE Textbook Companion"
BOND_SIZE = Constant(0.1 * MM, Length)
KWH_PER_TONNE = HOUR
BY_BOND = both(absent("specific_energy"), either(given("work_index"), offers("stock", "work_index")))
HAMMERED, SIZED = given("hammer_mass"), given("diameter")

mill = working_load(
    "mill",
    "Hammer mill, disc mill or crusher",
    stocks=table("ground_stocks"),
    unlisted="leave `stock` out, and state its `work_index` or a measured `specific_energy`; the table has no grain",
)
add_mass_rate(mill, optional=False)
_likely = (0.1 * KWH_PER_TONNE, 500 * KWH_PER_TONNE)
mill.input("work_index", SpecificEnergy, "W_i", "Bond's work index", optional=True, likely=_likely)
mill.take("work_index", SpecificEnergy, "stock.work_index", when=BY_BOND)
mill.input(
    "feed_size",
    Length,
    "x_f",
    "Sieve size that 80 % of the feed passes through",
    optional=True,
    likely=(0.05 * MM, 1.5),
)
mill.input(
    "product_size",
    Length,
    "x_p",
    "Sieve size that 80 % of the product passes through",
    optional=True,
    likely=(1e-5, 0.3),
)
mill.input(
    "specific_energy", SpecificEnergy, "e", "Energy needed to grind a unit of mass", optional=True, likely=_likely
)
add_idle_power(mill)
mill.excludes("specific_energy", "work_index")
mill.ban(
    absent("specific_energy", "work_index", "stock"),
    "needs a `stock`, a `work_index` or a `specific_energy`; to measure that, "
    "grind a weighed batch in a similar mill, subtract the energy of running empty, and divide by the mass",
)
for _name in ("feed_size", "product_size"):
    mill.needs(_name, BY_BOND, "for Bond's law")


@mill.rule(Effect.REFUSE, "product_size", "{product_size} must be finer than the feed, {feed_size}", when=BY_BOND)
def grinds_nothing(product_size: Length, feed_size: Length) -> Flag:
    return product_size >= feed_size


@mill.result(source=BOND, when=BY_BOND)
def specific_energy(work_index: SpecificEnergy, product_size: Length, feed_size: Length) -> SpecificEnergy:
    return work_index * (sqrt(BOND_SIZE / product_size) - sqrt(BOND_SIZE / feed_size))


mill.take("specific_energy", SpecificEnergy, "stock.specific_energy")
for _name in ("specific_energy", "work_index"):
    try_half_the_listed(mill, _name, SpecificEnergy, "stock")


@mill.result("P", DEFINITION)
def power(mass_rate: MassFlow, specific_energy: SpecificEnergy, idle_power: Power) -> Power:
    """Power"""
    return mass_rate * specific_energy + idle_power


# The rotor

mill.input("diameter", Length, "D", "Diameter over the hammers' tips", optional=True, likely=(50 * MM, 3.0))
mill.input("hammers", Count, "z", "Number of hammers", optional=True, likely=(2, 400))
mill.input("hammer_mass", Mass, "m_h", "Mass of one hammer", optional=True, likely=(0.005, 200))
mill.input("hammer_radius", Length, "r_h", "Radius to a hammer's centre of mass", optional=True, likely=(20 * MM, 1.5))
mill.input(
    "max_tip_speed",
    LinearSpeed,
    "v_max",
    "Highest speed of the tips",
    default=103,
    source="the fastest in a trial of bought feed mills; Processes 9 (2021), 1768",
    likely=(5, 200),
    stricter=Stricter.LOWER,
)
mill.needs("hammer_mass", given("hammer_radius"), "to go with its `hammer_radius`")
mill.needs("hammers", HAMMERED, "to go with its `hammer_mass`")
mill.needs("diameter", both(HAMMERED, absent("hammer_radius")), "or a `hammer_radius`, to go with its `hammer_mass`")
try_idle_power(mill, "diameter")
add_unbalance(mill, assume_grade=WEIGHED)


@mill.result(source="at the tip, the worst case", when=HAMMERED, assumed=True)
def hammer_radius(diameter: Length) -> Length:
    return diameter / 2


@mill.rule(Effect.REFUSE, "hammer_radius", "{hammer_radius} is outside the tips' circle of {diameter}")
def beyond_the_tips(hammer_radius: Length, diameter: Length) -> Flag:
    return exceeds(hammer_radius, diameter / 2)


@mill.result("v", GEOMETRY)
def tip_speed(diameter: Length, input_speed: RotationalSpeed) -> LinearSpeed:
    """Speed of the tips"""
    return pi * diameter * input_speed


@mill.result("F_h", CENTRIFUGAL)
def hammer_pull(hammer_mass: Mass, hammer_radius: Length, input_speed: RotationalSpeed) -> Force:
    """Pull of one hammer on its pin"""
    return hammer_mass * hammer_radius * (2 * pi * input_speed) ** 2


@mill.result(source="the hammers are added to the rotor", when=HAMMERED, priority=Priority.FIRST)
def input_inertia(inertia: Inertia, hammers: Count, hammer_mass: Mass, hammer_radius: Length) -> Inertia:
    return inertia + hammers * hammer_mass * hammer_radius**2


mill.check(
    "tip_speed",
    "The tips are not too fast",
    demand="tip_speed",
    capacity="max_tip_speed",
    advice=["use a smaller or a slower rotor, so that the tips run at {max_tip_speed} or less"],
    change="diameter",
    firm=given("max_tip_speed"),
    when=given("diameter", "max_tip_speed"),
    essential=never,
)


@mill.result("F_s", "the blows, all on one side, and the unbalance", when=SIZED)
def side_force(input_torque: Torque, diameter: Length, spinning_force: Force) -> Force:
    """Force across its shaft"""
    return 2 * input_torque / diameter + spinning_force


mill.take("side_force", Force, "spinning_force")


@mill.rule(
    Effect.INCOMPLETE,
    "unbalance",
    "is not stated, so its shaft is checked without it; state it, or the `rotor_mass` of a balanced rotor",
    when=both(MOUNTED, absent("unbalance"), negated(WEIGHED)),
)
def unbalance_left_out() -> Flag:
    return True


@mill.rule(
    Effect.INCOMPLETE,
    "diameter",
    "is not stated, so its shaft is checked without the force of the blows",
    when=both(MOUNTED, negated(SIZED)),
)
def blows_left_out() -> Flag:
    return True


add_demand(mill, "power", [Rotating(add_design_force(mill, "side_force", "F_d", "Design force across its shaft"))])
add_outline(mill, "diameter")
mill.rotating_parts["side_force"] = "side_force"
mill.frame_load("hammer", FrameLoad("hammer_pull"))

mill.headline("power", "hammer_pull")
mill.specified_by("diameter", "hammers", "hammer_mass")
mill.report.sketch = Rotor("diameter", "hammers", "input_speed", "hammer_pull", outward=True)
ask_for_rotor_mass(mill)


@mill.rule(Effect.INCOMPLETE, "rotor_mass", "{rotor_mass} is less than its hammers alone", when=HAMMERED)
def lighter_than_hammers(rotor_mass: Mass, hammers: Count, hammer_mass: Mass) -> Flag:
    return rotor_mass < hammers * hammer_mass


@mill.rule(
    Effect.INCOMPLETE,
    "hammer_mass",
    "makes the hammers alone heavier than the `weight` on its shaft; correct one of them",
    when=both(HAMMERED, ALL_SEATS_WEIGHED, negated(WEIGHED)),
)
def seats_lighter_than_hammers(seated_mass: Mass, hammers: Count, hammer_mass: Mass) -> Flag:
    return lighter_than_hammers(seated_mass, hammers, hammer_mass)


with mill.only_when(both(HAMMERED, A_BODY)):
    mill.take("disc_mass", Mass, "inertia.total_mass", "m_t", "Mass of the body in its `inertia`", hidden=True)

    @mill.result("m_r", "the hammers are added to the rotor", hidden=True)
    def assembled_mass(disc_mass: Mass, hammers: Count, hammer_mass: Mass) -> Mass:
        """Mass of the turning parts"""
        return disc_mass + hammers * hammer_mass

    mill.take("rotor_mass", Mass, "assembled_mass", when=both(HAMMERED, A_BODY), priority=Priority.FIRST)

    @mill.rule(
        Effect.INCOMPLETE,
        "rotor_mass",
        "{rotor_mass} is less than the body in its `inertia` and its hammers together, {assembled_mass}",
        when=given("rotor_mass"),
    )
    def lighter_than_its_parts(rotor_mass: Mass, assembled_mass: Mass) -> Flag:
        return understates(rotor_mass, assembled_mass)
