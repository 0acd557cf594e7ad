"""What every working load shares: a cutter, a mill, a mixer, a conveyor or a hoist at the end of a train.

    mill = working_load("mill", "…", stocks=table("ground_stocks"))
    …  # its inputs, and a formula for `power` or for `torque`
    add_demand(mill, "power", [Pull("design_force")])

A mass that it moves along a line counts at the start through `add_moving_mass`, in `inertia.py`.
"""

from collections.abc import Sequence

from numpy import pi

from pipeline.core.conditions import (
    Condition,
    absent,
    always,
    both,
    either,
    given,
    negated,
    never,
    offers,
    some,
    upstream,
)
from pipeline.core.declarations import Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import (
    Flag,
    Force,
    Inertia,
    Mass,
    MassFlow,
    Number,
    Power,
    RotationalSpeed,
    Torque,
)
from pipeline.core.mounts import Mount, ShaftForce
from pipeline.core.si import HOUR, G
from pipeline.core.tables import Table
from pipeline.elements.citations import DEFINITION
from pipeline.elements.inertia import START_IS_CHECKED
from pipeline.elements.jam import BEFORE_A_JAM, JAMS, add_load_jam
from pipeline.elements.jam_radius import add_jam_radius
from pipeline.elements.roles import ROTATION
from pipeline.elements.rotor_inertia import WEIGHED, add_turning_mass, try_inertias
from pipeline.elements.seats import HUB, MOUNTED
from pipeline.elements.service_factor import add_service_factor
from pipeline.elements.start import add_start_limit
from pipeline.elements.stop import add_stop_limit
from pipeline.elements.train import add_input_side
from pipeline.elements.understated import understates

_UNWEIGHED = both(negated(WEIGHED), MOUNTED, negated(some("<element", given("weight"))))
_LEFT_OUT = "is not stated, so its shaft is checked without that weight"


def working_load(
    name: str, doc: str, *, stocks: Table | None = None, unlisted: str = "", steady: bool = True
) -> ElementType:
    """It has `from`, `service_factor`, `inertia`, `rotor_mass`, `can_jam`, and its input's speed, power and torque.

    With a table of `stocks` it has `stock`; take each figure with `take(name, Kind, "stock.column")`.
    `unlisted` says what to state for another stock.
    """
    load = ElementType(name, doc)
    load.link("from", [ROTATION], "The element that drives it")
    if stocks:
        load.choice(
            "stock",
            stocks,
            "The material that it works on; a figure that you state replaces the table's",
            optional=True,
            unlisted=unlisted,
        )
    add_service_factor(load)
    add_input_side(load, steady=steady)
    add_rotor(load)
    return load


def add_rotor(load: ElementType, when: Condition = always) -> None:
    """The part of a load that turns: its weight, and whether it can be stopped dead."""
    doc = "Mass of the turning parts, whose weight loads the shaft"
    load.input("rotor_mass", Mass, "m_r", doc, optional=True, likely=(0.01, 2e4))
    load.take("rotor_mass", Mass, "inertia.total_mass")
    load.flag("can_jam", "Whether something can jam it and stop it suddenly", assume=never, looser=False)
    add_load_jam(
        load, on_a_shaft=some("<element", both(offers("", HUB), some("owner.loads", offers("element", "torque_in"))))
    )

    limited = either(given("torque_limit"), upstream("from", both(given("torque_limit"), negated(BEFORE_A_JAM))))
    message = "is not stated, so nothing checks that the `torque_limit` protects the parts in a jam; state yes or no"

    @load.rule(
        Effect.INCOMPLETE, "can_jam", message, when=both(when, absent("can_jam"), limited, negated(START_IS_CHECKED))
    )
    def limited_for_no_jam() -> Flag:
        return True

    add_start_limit(load)
    add_stop_limit(load)
    with load.only_when(both(given("rotor_mass"), offers("inertia", "total_mass"))):
        load.take("body_mass", Mass, "inertia.total_mass", "m_t", "Mass of the body in its `inertia`", hidden=True)

        @load.rule(Effect.INCOMPLETE, "rotor_mass", "{rotor_mass} is less than the body in its `inertia`, {body_mass}")
        def lighter_than_body(rotor_mass: Mass, body_mass: Mass) -> Flag:
            return understates(rotor_mass, body_mass)

    @load.result("W_r", DEFINITION, when=WEIGHED, hidden=True)
    def rotor_weight(rotor_mass: Mass) -> Force:
        """Weight of the turning parts"""
        return rotor_mass * G

    @load.result(source="its mass is not known", name="rotor_weight")
    def unknown_weight() -> Force:
        return 0

    add_turning_mass(load)

    # A shaft must not take a weight that is not known for a weight of zero.
    with load.only_when(WEIGHED):
        load.take("known_weight", Force, "rotor_weight", "W_r", "Weight of the turning parts", hidden=True)

    unplaced = "it is not placed on a shaft, so its own shaft and keys are not checked in a jam"

    @load.rule(Effect.WARN, "can_jam", unplaced, when=both(JAMS, negated(MOUNTED)))
    def jams_no_shaft() -> Flag:
        return True

    left_out = "is not stated, so the start is checked without it; state it, or 0 kg*m2 if it is small"

    @load.rule(Effect.INCOMPLETE, "inertia", left_out, when=both(when, absent("inertia"), START_IS_CHECKED))
    def starts_without_inertia() -> Flag:
        return True


def add_mass_rate(load: ElementType, *, optional: bool = True) -> None:
    """As an input. A load that works it out declares a result of that name."""
    load.input("mass_rate", MassFlow, "Q_m", "Mass an hour", optional=optional, likely=(0.1 / HOUR, 5e6 / HOUR))


def add_demand(
    load: ElementType, known: str, forces: Sequence[ShaftForce] = (), *, weight: str = "known_weight"
) -> None:
    """For a steady load that has declared `power` or `torque`, as `known` says. It gets the other, and its mount."""
    if known == "power":

        @load.result("T", DEFINITION)
        def torque(power: Power, input_speed: RotationalSpeed) -> Torque:
            """Torque"""
            return power / (2 * pi * input_speed)

    else:

        @load.result("P", DEFINITION)
        def power(torque: Torque, input_speed: RotationalSpeed) -> Power:
            """Power"""
            return 2 * pi * input_speed * torque

    load.take("input_demand", Power, "power", "P_L1", "Power that it needs", hidden=True)

    @load.result("T_d", DEFINITION)
    def design_torque(service_factor: Number, input_torque: Torque) -> Torque:
        """Design torque"""
        return service_factor * input_torque

    add_load_mount(load, forces, weight=weight)


def add_load_mount(load: ElementType, forces: Sequence[ShaftForce], *, weight: str = "known_weight") -> None:
    """For a load that has declared `design_torque`. Its `forces` include the service factor."""
    load.mount("", Mount(speed="input_speed", torque_out="design_torque", weight=weight, forces=forces))
    add_jam_radius(
        load, *(size for size in ("radius", "drum_diameter", "diameter") if size in load.fields()), mounted=MOUNTED
    )

    try_inertias(load)

    @load.rule(Effect.INCOMPLETE, "rotor_mass", _LEFT_OUT, when=both(_UNWEIGHED, given("inertia")))
    def weight_left_out(inertia: Inertia) -> Flag:
        return inertia > 0


def ask_for_rotor_mass(load: ElementType) -> None:
    """For a load that runs fast or hangs far out, so that its mass decides whether its shaft whirls."""

    @load.rule(Effect.INCOMPLETE, "rotor_mass", _LEFT_OUT, when=both(_UNWEIGHED, negated(given("inertia"))))
    def mass_left_out() -> Flag:
        return True


def add_design_force(load: ElementType, force: str, symbol: str, doc: str, *, hidden: bool = False) -> str:
    """Declares that force times the service factor, for a mount, and gives its name."""

    def design_force(service_factor: Number, force: Force) -> Force:
        return service_factor * force

    design_force.__doc__ = doc
    load.result(symbol, DEFINITION, name=f"design_{force}", hidden=hidden, arguments={"force": force})(design_force)
    return f"design_{force}"
