"""An impeller in a liquid, by its power number."""

from functools import reduce

from numpy import maximum, minimum

from pipeline.core.conditions import absent, both, chosen, either, given, more_than, negated, never, offers
from pipeline.core.declarations import AT_LEAST_ONE, Effect
from pipeline.core.kinds import Count, Density, Flag, Force, Length, Number, Power, RotationalSpeed, Torque, Viscosity
from pipeline.core.mounts import Rotating
from pipeline.core.si import MM
from pipeline.core.tables import table
from pipeline.elements.citations import DEFINITION
from pipeline.elements.hubs import add_outline
from pipeline.elements.seats import HUB, MOUNTED
from pipeline.elements.understated import try_half_the_listed
from pipeline.elements.working_load import add_demand, add_design_force, ask_for_rotor_mass, working_load

GEANKOPLIS = "Geankoplis, Transport Processes and Unit Operations, as worked in the FOSSEE Textbook Companion"
LAMINAR, TURBULENT = 10, 1e4
DISC_TURBINE_CONSTANT = 72.6
RIBBON = chosen("impeller", "helical_ribbon")
KNOWS_LAMINAR = either(given("laminar_constant"), offers("impeller", "laminar_constant"), RIBBON)
FROM_TABLE = absent("power_number")
LIKELY_SIZE = (20 * MM, 6.0)

agitator = working_load("agitator", "Impeller in a liquid; for paddles in a powder or a dough, use a `load`")
agitator.instead |= dict.fromkeys(
    ("stock", "kapasitas", "capacity"),
    "an agitator stirs a liquid; for a dough or a powder, use a `load` with a measured `torque`",
)
agitator.input("diameter", Length, "D", "Diameter of the impeller", likely=LIKELY_SIZE)
agitator.input("density", Density, "ρ", "Density of the liquid", likely=(500, 3000))
agitator.input("viscosity", Viscosity, "μ", "Viscosity of the liquid; water has 1 cP", likely=(1e-4, 2000))
agitator.choice(
    "impeller",
    table("impellers"),
    "Kind of impeller",
    optional=True,
    unlisted="leave `impeller` out, and state its `power_number` from a chart, at its Reynolds number",
)
agitator.input("impellers", Count, "z", "Impellers on the shaft", default=1, assume=never, likely=(1, 8))
agitator.input("power_number", Number, "N_p", "Power number", optional=True, likely=(0.1, 1e5))
doc = "Power number times Reynolds number, in laminar flow"
agitator.input("laminar_constant", Number, "K_L", doc, optional=True, likely=(20, 2000))
agitator.input("blade_width", Length, "w", "Width of a blade or of the ribbon", optional=True, likely=(3 * MM, 1.5))
agitator.ban(absent("impeller", "power_number"), "needs an `impeller` or a `power_number`")


@agitator.result("Re", DEFINITION)
def reynolds(density: Density, input_speed: RotationalSpeed, diameter: Length, viscosity: Viscosity) -> Number:
    """Reynolds number"""
    return density * input_speed * diameter**2 / viscosity


# A helical ribbon

agitator.input("tank_diameter", Length, "D_t", "Inside diameter of a ribbon's tank", optional=True, likely=LIKELY_SIZE)
agitator.input("height", Length, "h", "Height of the ribbon", optional=True, likely=LIKELY_SIZE)
agitator.input("pitch", Length, "p", "Pitch of the ribbon", optional=True, likely=LIKELY_SIZE)
agitator.input("blades", Count, "z_b", "Number of ribbons", optional=True, likely=(1, 4))
BY_RIEGER = both(RIBBON, absent("laminar_constant", "power_number"))
for _name in ("tank_diameter", "height", "pitch", "blade_width", "blades"):
    agitator.needs(_name, BY_RIEGER, "for a helical ribbon")


@agitator.rule(Effect.REFUSE, "tank_diameter", "a tank of {tank_diameter} has no room for an impeller of {diameter}")
def no_room(tank_diameter: Length, diameter: Length) -> Flag:
    return tank_diameter <= diameter


@agitator.result(source="Rieger's correlation, as given in the fluids library", when=BY_RIEGER)
def laminar_constant(
    height: Length, diameter: Length, tank_diameter: Length, pitch: Length, blade_width: Length, blades: Count
) -> Number:
    gap = (tank_diameter - diameter) / 2
    shape = (gap / diameter) ** -0.38 * (pitch / diameter) ** -0.35 * (blade_width / diameter) ** 0.2
    return 82.8 * (height / diameter) * shape * blades**0.78


agitator.take("laminar_constant", Number, "impeller.laminar_constant")


@agitator.result(
    source="that of a disc turbine, because none is known for this impeller", name="laminar_constant", when=FROM_TABLE
)
def borrowed_constant() -> Number:
    return DISC_TURBINE_CONSTANT


# The power

agitator.take("listed_number", Number, "impeller.power_number", "N_p0", "Power number in the table", hidden=True)
agitator.take("width_exponent", Number, "impeller.width_exponent", "a", "Exponent of the blade's width", hidden=True)


@agitator.result(
    "N_pt",
    "the table's blades are taken as a fifth of the diameter wide",
    when=both(FROM_TABLE, given("blade_width"), offers("impeller", "width_exponent")),
)
def turbulent_number(listed_number: Number, blade_width: Length, diameter: Length, width_exponent: Number) -> Number:
    """Power number in turbulent flow, with baffles"""
    return listed_number * (5 * blade_width / diameter) ** width_exponent


agitator.take("turbulent_number", Number, "listed_number", when=FROM_TABLE)


@agitator.result(source="laminar flow", when=RIBBON, name="power_number")
def laminar_number(laminar_constant: Number, reynolds: Number) -> Number:
    return laminar_constant / reynolds


@agitator.result(source="the greater of the laminar and the turbulent figure; between them it is an estimate")
def power_number(laminar_constant: Number, reynolds: Number, turbulent_number: Number) -> Number:
    return maximum(laminar_constant / reynolds, turbulent_number)


for _name in ("power_number", "laminar_constant"):
    try_half_the_listed(agitator, _name, Number, "impeller")

READ_A_CHART = "is not known for this impeller at a Reynolds number of {reynolds}; state it, from a chart"


@agitator.rule(Effect.INCOMPLETE, "power_number", READ_A_CHART, when=both(FROM_TABLE, negated(KNOWS_LAMINAR)))
def not_turbulent(reynolds: Number) -> Flag:
    return reynolds < TURBULENT


@agitator.rule(Effect.INCOMPLETE, "power_number", READ_A_CHART, when=both(FROM_TABLE, RIBBON))
def not_laminar(reynolds: Number) -> Flag:
    return reynolds > LAMINAR


# The limit is our own judgement, unconfirmed.
@agitator.rule(
    Effect.INCOMPLETE,
    "power_number",
    "{power_number} is too low for a liquid this thick; read it from a chart at a Reynolds number of {reynolds}",
    when=given("power_number"),
)
def turbulent_figure_in_thick_liquid(power_number: Number, reynolds: Number) -> Flag:
    return power_number * reynolds < DISC_TURBINE_CONSTANT / 2


@agitator.result("P", GEANKOPLIS)
def power(
    impellers: Count, power_number: Number, density: Density, input_speed: RotationalSpeed, diameter: Length
) -> Power:
    """Power"""
    return impellers * power_number * density * input_speed**3 * diameter**5


# On its shaft

agitator.input(
    "side_force_factor",
    Number,
    "f_s",
    "1 in calm, deep liquid; 2 with gas; 3 if it runs at the surface, as when the tank is filled or drained",
    default=1,
    source="it runs well below the surface",
    bounds=AT_LEAST_ONE,
    likely=(1, 7),
)
# The top of the range that Hayward Gordon gives.
agitator.test_default("side_force_factor", [3], when=MOUNTED)

# A ribbon is tall, and has several arms.
UNCOUNTED = both(absent("impellers"), negated(RIBBON), more_than(1, "<element", offers("", HUB)))
agitator.gather("hub_places", "<element.at", when=UNCOUNTED)


# The limit is our own judgement, unconfirmed.
@agitator.rule(
    Effect.INCOMPLETE,
    "impellers",
    "is not stated, so it counts as one impeller, but its seats are far apart; state it",
    when=UNCOUNTED,
)
def several_impellers(hub_places: list[Length], diameter: Length) -> Flag:
    return reduce(maximum, hub_places) - reduce(minimum, hub_places) > diameter / 5


@agitator.result("F_s", "Hayward Gordon, Shaft Design; another maker's figure is a fifth lower")
def side_force(side_force_factor: Number, input_torque: Torque, diameter: Length) -> Force:
    """Side force of the liquid"""
    return 0.38 * side_force_factor * input_torque / diameter


agitator.rotating_parts["side_force"] = "side_force"
add_demand(agitator, "power", [Rotating(add_design_force(agitator, "side_force", "F_d", "Design side force"))])
add_outline(agitator, "diameter", "height")

agitator.headline("reynolds", "power", "side_force")
agitator.specified_by("impeller", "diameter")
ask_for_rotor_mass(agitator)
