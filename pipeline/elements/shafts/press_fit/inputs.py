"""What a file states about a press fit, and what it takes from its seat."""

from pipeline.core.conditions import absent, both, given, never
from pipeline.core.declarations import ANY_SIGN, AT_LEAST_ONE, NOT_NEGATIVE, Stricter
from pipeline.core.element import ElementType
from pipeline.core.kinds import Force, Length, Number, Torque
from pipeline.core.si import MM
from pipeline.elements.citations import DEFINITION
from pipeline.elements.materials import add_material
from pipeline.elements.part_loads import add_hub_thrust
from pipeline.elements.seats import HUB, HUB_JOINT
from pipeline.elements.service_factor import add_service_factor, warn_of_idle_factor

LAME = "Lamé's thick cylinders"
ALONE, SEATED = absent("seat"), given("seat")
LIKELY_SIZE, LIKELY_INTERFERENCE = (2 * MM, 2000 * MM), (MM / 1000, 2 * MM)

hub = ElementType("press_fit", "Hub that is pressed or shrunk onto a shaft", roles=[HUB_JOINT])
hub.link("seat", [HUB], "The shaft's load whose hub it holds, such as shaft.pulley", optional=True)
hub.input("diameter", Length, "d", "Diameter of the shaft", optional=True, likely=LIKELY_SIZE)
hub.input("shaft_bore", Length, "d_i", "Bore of the shaft", default=0, assume=never, bounds=NOT_NEGATIVE)
hub.input("torque", Torque, "T", "Torque", optional=True, bounds=NOT_NEGATIVE)
doc = "Force along the shaft, besides any that its seat brings"
hub.input("axial_force", Force, "F_a", doc, default=0, assume=never, bounds=NOT_NEGATIVE)
add_service_factor(hub)
warn_of_idle_factor(hub, given("seat"))
hub.input("hub_diameter", Length, "D", "Outer diameter of the hub", likely=LIKELY_SIZE)
hub.input("length", Length, "l", "Length that grips", likely=LIKELY_SIZE)
doc = "Least interference, on the diameter"
hub.input("interference", Length, "δ", doc, optional=True, bounds=ANY_SIGN, likely=LIKELY_INTERFERENCE)
doc = "Greatest interference, on the diameter"
hub.input("max_interference", Length, "δ_max", doc, optional=True, bounds=ANY_SIGN, likely=LIKELY_INTERFERENCE)
hub.text("fit", "The hole's tolerance in capitals, then the shaft's, such as H7/s6")
doc = "Interference that is lost as the surfaces flatten"
hub.input("smoothing", Length, "δ_s", doc, default=0, source="none", bounds=NOT_NEGATIVE, likely=(MM / 1e4, MM / 10))
source = "dry steel on steel is 0.12 to 0.15, and oiled 0.05 to 0.08; myshopmetrics.com and metricmech.com"
hub.input("friction", Number, "μ", "Friction between hub and shaft", default=0.12, source=source, likely=(0.03, 0.4))
add_material(hub, doc="Material of the hub and of the shaft, where they name none")
add_material(hub, "hub_material", "Material of the hub")
add_material(hub, "shaft_material", "Material of the shaft")
hub.input(
    "design_factor",
    Number,
    "S_f",
    "Safety factor on the yield strength",
    default=1,
    source="the greatest interference sets the strain, and no overload adds to it",
    bounds=AT_LEAST_ONE,
    likely=(1, 5),
    stricter=Stricter.HIGHER,
)
hub.margin()
hub.one_of("interference", "fit")
hub.excludes("fit", "max_interference")
hub.excludes("seat", "diameter", "shaft_bore", "torque", "shaft_material")
hub.needs("diameter", ALONE, "or a `seat`")
hub.ban(both(ALONE, absent("torque", "axial_force")), "needs a `torque`, an `axial_force` or a `seat`")
hub.ban(
    both(given("material"), given("hub_material"), given("shaft_material")),
    "has a material for each part, so `material` has no use; remove it",
    at="material",
)
# Oil left on the shaft, and two fine-turned surfaces. Both figures are our own judgement, unconfirmed.
hub.test_default("friction", [0.05])
hub.test_default("smoothing", [0.005 * MM])
hub.take("diameter", Length, "seat.diameter")
hub.take("shaft_bore", Length, "seat.bore")
hub.take("torque", Torque, "seat.torque")
hub.take("design_torque", Torque, "torque", "T_d", "Design torque", when=SEATED)
add_hub_thrust(hub, "seat_thrust")


@hub.result(source="it only holds an `axial_force`", name="torque")
def untwisted() -> Torque:
    return 0


@hub.result(source=DEFINITION)
def design_torque(service_factor: Number, torque: Torque) -> Torque:
    return service_factor * torque
