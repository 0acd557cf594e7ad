"""The settings and sections at the top level of a design file."""

from pipeline.core.conditions import given
from pipeline.core.declarations import ANY_SIGN, AT_LEAST_ONE, ITSELF, Effect, Shape, Stricter
from pipeline.core.element import MARGIN, ElementType
from pipeline.core.kinds import Flag, Inferred, Number
from pipeline.elements.design_file.cost import cost
from pipeline.elements.design_file.requirement import requirement
from pipeline.elements.materials import material
from pipeline.elements.service_factor import LIKELY, duty

parameter = ElementType("parameter", "A value or an expression with a name of your own")
parameter.input(ITSELF, Inferred, "", "Parameter", bounds=ANY_SIGN)

design_file = ElementType("design", "A machine's design")
design_file.choice(
    "load_basis",
    ("motor", "process"),
    "Load basis: the source's rated power flows forward (motor), or the loads' demand backward (process)",
    default="motor",
    source="every stage carries the source's rated power",
    looser="process",
)
design_file.input(
    "service_factor",
    Number,
    "f_c",
    "Service factor",
    default=1,
    source="no allowance for shock or long hours",
    bounds=AT_LEAST_ONE,
    likely=LIKELY,
    lookup=duty,
    stricter=Stricter.HIGHER,
)
design_file.input(
    MARGIN,
    Number,
    "S_min",
    "Safety factor to reach",
    default=1,
    source="the allowable stresses already include a margin",
    bounds=AT_LEAST_ONE,
    stricter=Stricter.HIGHER,
)


@design_file.rule(
    Effect.WARN,
    "service_factor",
    "reaches no check, because it does not multiply a force that you state; include it in that force",
    when=given("service_factor"),
    unless_checked=True,
)
def multiplies_nothing(service_factor: Number) -> Flag:
    return service_factor > 1


design_file.group("parameters", parameter, "Named values and expressions", shorthand=ITSELF)
design_file.group("materials", material, "Materials of your own", prefix="materials.")
design_file.group("requirements", requirement, "Limits of your own", prefix="requirements.")
design_file.group("cost", cost, "Job-order costing, which gives cost.price", shape=Shape.SINGLE)
