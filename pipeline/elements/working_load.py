"""What every working load shares: a cutter, a mill, a mixer, a conveyor or a hoist at the end of a train.

    mill = working_load("mill", "…", stocks=table("ground_stocks"))
    …  # its inputs, and a formula for `power` or for `torque`
    add_demand(mill, "power", [Pull("design_force")])

A mass that it moves along a line counts at the start through `add_moving_mass`, in `inertia.py`.
"""

from collections.abc import Sequence
from functools import reduce

from numpy import cbrt, float64, maximum, minimum, pi

from pipeline.core.conditions import (
    Condition,
    absent,
    always,
    both,
    either,
    given,
    more_than,
    negated,
    never,
    offers,
    some,
    upstream,
)
from pipeline.core.declarations import Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import (
    Count,
    Flag,
    Force,
    Fraction,
    Inertia,
    Length,
    Mass,
    MassFlow,
    Number,
    Power,
    RotationalSpeed,
    Torque,
    Value,
)
from pipeline.core.mounts import Mount, ShaftForce
from pipeline.core.si import HOUR, G
from pipeline.core.tables import Table
from pipeline.elements.citations import DEFINITION, GEOMETRY
from pipeline.elements.inertia import ANY_INERTIA, MAY_BE_HEAVY, START_IS_CHECKED, STEEL, SeatMass
from pipeline.elements.jam import BEFORE_A_JAM, BESIDE_A_JAM, JAMS, add_load_jam
from pipeline.elements.jam_radius import add_jam_radius
from pipeline.elements.roles import ROTATION
from pipeline.elements.seats import HUB, MOUNTED, SEAT_WEIGHED
from pipeline.elements.service_factor import add_service_factor
from pipeline.elements.start import add_start_limit
from pipeline.elements.stop import BRAKED, add_stop_limit
from pipeline.elements.train import add_input_side
from pipeline.elements.understated import try_at_least, understates

WEIGHED = either(given("rotor_mass"), offers("inertia", "total_mass"))
_UNWEIGHED = both(negated(WEIGHED), MOUNTED, negated(some("<element", given("weight"))))
MASS_KNOWN = either(WEIGHED, SEAT_WEIGHED)
ALL_SEATS_WEIGHED = both(SEAT_WEIGHED, negated(some("<element", both(offers("", HUB), absent("weight")))))
_OUTSIDE_SIZES = ("diameter", "drum_diameter", "wheel_diameter", "roll_diameter", "radius")
_LENGTHS = {"drum_diameter": "drum_length", "diameter": "length"}
# In diameters, for a rotor whose shaft is not in the file. Our own judgement, unconfirmed.
_LONGEST_ROTOR = 10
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

    _add_turning_mass(load)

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


def _add_turning_mass(load: ElementType) -> None:
    """The `weight` that its seats state turns too."""
    with load.only_when(SEAT_WEIGHED):
        load.gather("seat_masses", "<element.seat_mass")

        @load.result("m_s", method="the weight on its seats", hidden=True)
        def seated_mass(seat_masses: list[SeatMass]) -> Mass:
            """Mass of the turning parts"""
            return sum(each.mass for each in seat_masses)

    with load.only_when(MASS_KNOWN):

        @load.result("m_r", DEFINITION, when=both(WEIGHED, SEAT_WEIGHED), hidden=True)
        def turning_mass(rotor_mass: Mass, seated_mass: Mass) -> Mass:
            """Mass of the turning parts"""
            return maximum(rotor_mass, seated_mass)

        load.take("turning_mass", Mass, "seated_mass", when=SEAT_WEIGHED)
        load.take("turning_mass", Mass, "rotor_mass")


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

    _try_unstated_inertia(load)
    _try_least_inertia(load)
    _try_separate_parts(load)

    @load.rule(Effect.INCOMPLETE, "rotor_mass", _LEFT_OUT, when=both(_UNWEIGHED, given("inertia")))
    def weight_left_out(inertia: Inertia) -> Flag:
        return inertia > 0


def _try_unstated_inertia(load: ElementType) -> None:
    """In a stop, or in the jam of another load. A start, and a brake with a `stop_time` after it, ask for it anyway."""
    asked = either(START_IS_CHECKED, upstream("from", some("<from", given("stop_time"))))
    with load.only_when(both(absent("inertia"), either(BRAKED, BESIDE_A_JAM), negated(asked))):
        sizes = [each for each in _OUTSIDE_SIZES if each in load.fields()]
        lengths = [_LENGTHS[each] for each in sizes if _LENGTHS.get(each) in load.fields()]

        def of_radius(size: Length) -> Length:
            """Outside diameter"""
            return 2 * size

        def of_diameter(size: Length) -> Length:
            """Outside diameter"""
            return size

        for size in sizes:
            load.result(
                "D", DEFINITION, name="rotor_diameter", when=given(size), hidden=True, arguments={"size": size}
            )(of_radius if "radius" in size else of_diameter)
        _add_heaviest_rotor(load, given(*sizes), lengths)

        @load.result(method="any, as its size is not known", hidden=True)
        def tried_inertias() -> Value:
            return [float64(ANY_INERTIA)]

        load.test_default("inertia", "tried_inertias", message=MAY_BE_HEAVY)


def _try_least_inertia(load: ElementType) -> None:
    """A mass has the least inertia as a solid bar that is as long as it can be."""
    weighed = either(given("rotor_mass"), SEAT_WEIGHED)
    with load.only_when(both(given("inertia"), weighed, either(START_IS_CHECKED, BRAKED, BESIDE_A_JAM))):
        load.gather("rotor_shafts", "<element.owner.length", when=MOUNTED)
        # One on stub shafts is longer than they are.
        own = [each for each in _LENGTHS.values() if each in load.fields()]
        on_one_shaft = both(MOUNTED, absent(*own))

        @load.result("I_min", method="a solid steel bar as long as its shaft", when=on_one_shaft, hidden=True)
        def least_inertia(turning_mass: Mass, rotor_shafts: list[Length]) -> Inertia:
            """Least inertia that its mass can have"""
            return turning_mass**2 / (2 * pi * STEEL * reduce(maximum, rotor_shafts))

        def of_length(turning_mass: Mass, length: Length) -> Inertia:
            return turning_mass**2 / (2 * pi * STEEL * length)

        for each in own:
            load.result(source=GEOMETRY, name="least_inertia", when=given(each), arguments={"length": each})(of_length)

        @load.result(method="a solid steel bar ten diameters long", name="least_inertia")
        def of_long_bar(turning_mass: Mass) -> Inertia:
            return turning_mass * cbrt(turning_mass / (2 * pi * STEEL * _LONGEST_ROTOR)) ** 2 / 2

        message = (
            "is too small for its `rotor_mass` or `weight`, and at {value} {checks} would fail; "
            "count all the parts that turn"
        )
        try_at_least(load, "inertia", Inertia, "least_inertia", message)


def _try_separate_parts(load: ElementType) -> None:
    """Where each seat has a disc or a paddle of its own, one may jam while the others drive it through the shaft."""
    several = some("<element", both(offers("", HUB), more_than(1, "=element")))
    described = offers("inertia", "total_mass")
    # What has a diameter is a drum or a roll, unless it has several impellers.
    drums = [each for each in _OUTSIDE_SIZES if "diameter" in each and each in load.fields()]
    in_parts = always if "impellers" in load.fields() else either(described, absent(*drums))
    with load.only_when(both(JAMS, several, in_parts, either(given("inertia"), MASS_KNOWN))):
        load.gather("jam_shares", "<element.share")
        load.take("bodies", Count, "inertia.count", "N", "Number of such bodies", when=described, hidden=True)

        @load.result("I_p", method="none, if it is one body", when=described, hidden=True)
        def inertia_of_parts(inertia: Inertia, bodies: Count) -> Inertia:
            """Inertia of its separate parts"""
            return inertia * (bodies > 1)

        load.take("inertia_of_parts", Inertia, "inertia", when=given("inertia"))

        def of_discs(turning_mass: Mass, radius: Length) -> Inertia:
            return turning_mass * radius**2 / 2

        for size in (each for each in ("radius", "jam_radius") if each in load.fields()):
            load.result(
                method="discs of its mass", name="inertia_of_parts", when=given(size), arguments={"radius": size}
            )(of_discs)

        @load.result(method="with the parts on its other seats", hidden=True)
        def inertias_before(inertia_before: Inertia, inertia_of_parts: Inertia, jam_shares: list[Fraction]) -> Value:
            return [inertia_before + inertia_of_parts * (1 - reduce(minimum, jam_shares))]

        message = (
            "may be that of several parts, and {checks} would fail if one jams while the others drive it; "
            "write each part as a load of its own, or describe a rotor in one piece as one body"
        )
        for stated in (True, False):
            load.test_default("inertia", "inertias_before", replaces="inertia_before", message=message, stated=stated)


def _add_heaviest_rotor(load: ElementType, sized: Condition, lengths: Sequence[str]) -> None:
    weighed = either(given("rotor_mass"), ALL_SEATS_WEIGHED)

    @load.result(method="all its mass at the outside", when=both(sized, weighed), hidden=True)
    def tried_inertias(turning_mass: Mass, rotor_diameter: Length) -> Value:
        return [turning_mass * rotor_diameter**2 / 4]

    def solid_roll(rotor_diameter: Length, length: Length) -> Value:
        return [STEEL * pi * rotor_diameter**4 * length / 32]

    for length, when in (*((each, given(each)) for each in lengths), ("rotor_diameter", always)):
        load.result(
            method="a solid steel disc", name="tried_inertias", when=both(sized, when), arguments={"length": length}
        )(solid_roll)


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
