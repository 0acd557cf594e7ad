"""Whatever the machine drives: a torque, a power or a force at a radius on a shaft, or a force on a stroke."""

from numpy import hypot, pi

from pipeline.core.conditions import absent, both, either, given, negated, offers, some
from pipeline.core.declarations import NOT_NEGATIVE, Effect, Priority
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Force, Length, LinearSpeed, Number, Power, RotationalSpeed, Torque
from pipeline.core.mounts import FrameLoad, Pull, Rotating
from pipeline.core.si import KW, MM
from pipeline.elements.citations import DEFINITION, GEOMETRY, STATICS
from pipeline.elements.hubs import add_outline
from pipeline.elements.jam import JAMS
from pipeline.elements.loads._pressing import add_pressing_force
from pipeline.elements.loads._unbalance import OFF_AXIS, UNBALANCED, add_unbalance
from pipeline.elements.roles import LOAD, ROTATION, STROKE
from pipeline.elements.service_factor import add_service_factor
from pipeline.elements.train import add_input_side
from pipeline.elements.understated import understates
from pipeline.elements.working_load import add_design_force, add_load_mount, add_rotor

TURNED = offers("from", ROTATION)
PUSHED = offers("from", STROKE)
ON_A_RIM = given("radius", "diameter")
RUBBED = given("normal_force")
AT_THE_RIM = both(given("force", "normal_force"), ON_A_RIM)

load = ElementType(
    "load", "A load: a torque, a power, a force on a knife or a drum, or a force after a crank or a screw", roles=[LOAD]
)
load.link("from", [ROTATION, STROKE], "The element that drives it")
load.instead["efficiency"] = "divide its force, torque or power by it, as `force: =5.6 kN / 0.96`"
load.input("torque", Torque, "T", "Torque", optional=True, bounds=NOT_NEGATIVE, likely=(1e-3, 1e5))
load.input("power", Power, "P", "Power", optional=True, bounds=NOT_NEGATIVE, likely=(0.5, 200 * KW))
load.input("force", Force, "F", "Force", optional=True, bounds=NOT_NEGATIVE, likely=(0.1, 5e6))
load.input("radius", Length, "r", "Radius at which the force acts", optional=True, likely=(2 * MM, 3.0))
load.input("diameter", Length, "D", "Diameter of the drum or roller", optional=True, likely=(4 * MM, 6.0))
doc = "Force across its shaft; for a conveyor's drum, give both belt tensions together"
load.input("shaft_load", Force, "F_s", doc, optional=True, bounds=NOT_NEGATIVE, likely=(0.1, 5e6))
add_service_factor(load)
doc = "Force that presses the material on a rough drum"
load.input("normal_force", Force, "F_n", doc, optional=True, likely=(0.1, 5e6))
load.input("friction", Number, "μ", "Friction of the material on that drum", optional=True, likely=(0.05, 3))
load.ban(absent("torque", "power", "force", "normal_force"), "needs one of `torque`, `power`, `force`")
load.excludes("torque", "power", "force", "normal_force")
load.excludes("power", "force", "normal_force")
load.excludes("force", "normal_force")
load.needs("friction", RUBBED, "to go with its `normal_force`; to measure it, drag the material with a spring scale")
load.needs("diameter", both(RUBBED, absent("radius")), "or a `radius`, to go with its `normal_force`")
load.excludes("radius", "diameter")
load.ban(
    both(TURNED, given("force"), negated(ON_A_RIM)),
    "turns, so its `force` needs the `radius` at which it acts, or a drum's `diameter`",
    at="force",
)
load.ban(
    both(
        PUSHED,
        given(
            "torque",
            "power",
            "radius",
            "diameter",
            "shaft_load",
            "inertia",
            "normal_force",
            "rotor_mass",
            "unbalance",
        ),
    ),
    "is driven by a stroke, so it takes a `force` and nothing else",
    at="from",
)
load.ban(both(PUSHED, JAMS), "is driven by a stroke, and the jam of a crank or a screw is not checked", at="can_jam")
add_input_side(load, negated(PUSHED))
add_rotor(load, negated(PUSHED))
add_unbalance(load)


@load.result(source="Coulomb's law of friction", when=RUBBED)
def force(friction: Number, normal_force: Force) -> Force:
    return friction * normal_force


@load.result(source=GEOMETRY, when=given("diameter"))
def radius(diameter: Length) -> Length:
    return diameter / 2


@load.result(source=STATICS, name="torque", when=AT_THE_RIM)
def torque_of_force(force: Force, radius: Length) -> Torque:
    return force * radius


@load.result(source=DEFINITION, when=either(given("torque"), AT_THE_RIM))
def power(torque: Torque, input_speed: RotationalSpeed) -> Power:
    return 2 * pi * input_speed * torque


@load.result(source=DEFINITION, when=given("power"))
def torque(power: Power, input_speed: RotationalSpeed) -> Torque:
    return power / (2 * pi * input_speed)


load.take("input_demand", Power, "power", "P_L1", "Power that it needs", when=negated(PUSHED), hidden=True)


@load.result("T_d", DEFINITION, when=TURNED)
def design_torque(service_factor: Number, input_torque: Torque) -> Torque:
    """Design torque"""
    return service_factor * input_torque


@load.result("v", GEOMETRY, when=ON_A_RIM)
def rim_speed(radius: Length, input_speed: RotationalSpeed) -> LinearSpeed:
    """Speed at that radius"""
    return 2 * pi * radius * input_speed


@load.result(source=STATICS, name="shaft_load", when=both(RUBBED, ON_A_RIM))
def pressure_and_drag(normal_force: Force, input_torque: Torque, radius: Length) -> Force:
    return hypot(normal_force, input_torque / radius)


@load.result(source="one force at that radius, which nothing balances", when=ON_A_RIM, assumed=True)
def shaft_load(input_torque: Torque, radius: Length) -> Force:
    return input_torque / radius


@load.rule(
    Effect.WARN,
    "diameter",
    "a conveyor's belt or a pair of rollers would load the shaft with much more than {shaft_load}; state `shaft_load`",
    when=both(given("diameter"), absent("shaft_load", "normal_force"), some("<element")),
)
def understates_a_drum() -> Flag:
    return True


with load.only_when(both(given("shaft_load"), ON_A_RIM, some("<element"))):

    @load.result("F_min", STATICS, when=RUBBED, hidden=True)
    def least_shaft_load(normal_force: Force, force: Force) -> Force:
        """Force that its own work puts across its shaft"""
        return hypot(normal_force, force)

    @load.result(source=STATICS, name="least_shaft_load")
    def rim_force(torque: Torque, radius: Length) -> Force:
        return torque / radius

    @load.rule(
        Effect.INCOMPLETE,
        "shaft_load",
        "is less than the {least_shaft_load} that the work itself puts on the shaft; "
        "if those forces cancel each other, state a `torque` with no radius",
    )
    def below_its_own_force(shaft_load: Force, least_shaft_load: Force) -> Flag:
        return understates(shaft_load, least_shaft_load)


@load.rule(
    Effect.WARN,
    "shaft_load",
    "reaches no part that is checked; place this load on a `shaft`",
    when=both(given("shaft_load"), negated(some("<element"))),
    unless_checked=True,
)
def loads_no_shaft(shaft_load: Force) -> Flag:
    return shaft_load > 0


@load.result("F_d", DEFINITION, when=either(ON_A_RIM, given("shaft_load")))
def design_shaft_load(service_factor: Number, shaft_load: Force) -> Force:
    """Design force across its shaft"""
    return service_factor * shaft_load


# A knife's force comes and goes. A drum's, and one that the file states, stays.
KNIFE = both(given("radius"), absent("shaft_load"))
load.take("pull", Force, "design_shaft_load", when=given("diameter", "shaft_load"), hidden=True)
load.take("knife_force", Force, "design_shaft_load", when=KNIFE, hidden=True)
for _name in ("pull", "knife_force"):

    @load.result(method="none", name=_name)
    def no_force() -> Force:
        return 0.0


add_pressing_force(load, PUSHED)


@load.result(source=STATICS, name="frame_force", priority=Priority.LAST)
def force_across_shaft(pull: Force, knife_force: Force) -> Force:
    return pull + knife_force


with load.only_when(either(UNBALANCED, OFF_AXIS)):
    _spin = add_design_force(load, "spinning_force", "F_ud", "Design force of the unbalance", hidden=True)
add_load_mount(load, [Pull("pull"), Pull("knife_force", intermittent=True), Rotating(_spin)])
with load.only_when(ON_A_RIM):

    @load.result("D", GEOMETRY, hidden=True)
    def rim_diameter(radius: Length) -> Length:
        """Diameter at that radius"""
        return 2 * radius


add_outline(load, "rim_diameter")
load.frame_load("", FrameLoad("frame_force", rotating=_spin))

load.specified_by("radius", "diameter")
