"""What every source of power declares: a motor, an engine, a water wheel or a hand crank."""

from collections.abc import Sequence

from numpy import pi

from pipeline.core.conditions import absent, both, given, never, some
from pipeline.core.declarations import AT_LEAST_ONE, Stricter
from pipeline.core.element import ElementType
from pipeline.core.kinds import Force, Number, Power, RotationalSpeed, Torque
from pipeline.core.mounts import ON_OUTPUT, Mount, ShaftForce
from pipeline.core.si import KW, RPM
from pipeline.elements.citations import DEFINITION, STATICS
from pipeline.elements.roles import OWN_SHAFT, ROTATION
from pipeline.elements.service_factor import LIKELY, duty
from pipeline.elements.side_forces import ADDED, ask_for_overhung_limit, overhung_load
from pipeline.elements.sources._stalling import add_stalling
from pipeline.elements.sources._starting import add_starting
from pipeline.elements.surge import add_source_surge
from pipeline.elements.train import MOTOR, add_output_side


def power_source(name: str, doc: str, advice: Sequence[str] = ()) -> ElementType:
    """One that the file rates by its `power` or by its `torque`."""
    source = ElementType(name, doc, roles=[ROTATION])
    source.input("power", Power, "P", "Rated output power", optional=True, likely=(5, 200 * KW))
    source.input("torque", Torque, "T", "Rated torque, in place of the power", optional=True, likely=(1e-3, 1e5))
    source.input("speed", RotationalSpeed, "n", "Speed at that power", likely=(1 * RPM, 30000 * RPM))
    source.result(source=DEFINITION, name="power", when=given("torque"))(power_of_torque)

    @source.result(source=DEFINITION, when=absent("torque"))
    def torque(power: Power, speed: RotationalSpeed) -> Torque:
        return power / (2 * pi * speed)

    add_supply(source, advice)
    return source


def add_own_shaft(source: ElementType) -> None:
    """For a motor or an engine. It carries whatever it turns directly, unless that sits on a `shaft`."""
    source.roles |= {OWN_SHAFT}
    doc = "Overhung load that the maker allows on its shaft, at the place where the load acts"
    source.input("allowable_output_load", Force, "F_a", doc, optional=True, likely=(5, 2e5), stricter=Stricter.LOWER)
    ask_for_overhung_limit(source, "torque", absent("allowable_output_load"))
    with source.only_when(both(given("allowable_output_load"), some(ON_OUTPUT))):
        source.gather_forces("sides", ON_OUTPUT)
        source.result("F_o", STATICS, name="output_overhung_load", method=ADDED)(overhung_load)
        source.check(
            "overhung",
            "Its shaft can carry what sits on it",
            demand="output_overhung_load",
            capacity="allowable_output_load",
            advice=["put that part on a shaft with bearings of its own"],
            change="allowable_output_load",
        )


def power_of_torque(torque: Torque, speed: RotationalSpeed) -> Power:
    """Power"""
    return 2 * pi * speed * torque


def add_supply(
    source: ElementType, advice: Sequence[str], *, change: str = "power", forces: Sequence[ShaftForce] = ()
) -> None:
    """For a source that has declared `power`, `torque` and `speed`."""
    source.input(
        "service_factor",
        Number,
        "f_c",
        "Service factor on the power that the loads need; the file's does not apply",
        default=1,
        assume=never,
        bounds=AT_LEAST_ONE,
        likely=LIKELY,
        lookup=duty,
        stricter=Stricter.HIGHER,
    )
    source.take("output_speed", RotationalSpeed, "speed", "n_2", "Output speed")
    source.take("output_power", Power, "power", "P_2", "Output power", when=MOTOR)
    add_output_side(source)
    source.take("required_power", Power, "output_demand", "P_req", "Power that the loads need, through every loss")

    @source.result("P_d", DEFINITION, when=given("service_factor"), hidden=True)
    def design_power(service_factor: Number, required_power: Power) -> Power:
        """Design power"""
        return service_factor * required_power

    source.take("design_power", Power, "required_power")
    source.mount(
        "", Mount(speed="speed", torque_in="output_torque", branches="branches", forces=forces, service_factor=None)
    )
    source.check(
        "power",
        "Gives the power that the loads need",
        demand="design_power",
        capacity="power",
        advice=["needs {design_power}", *advice],
        change=change,
    )
    add_starting(source)
    add_source_surge(source)
    add_stalling(source)
