"""The inertia of what turns. It flows back to the source, referred to each shaft on the way, without losses.

Every turned element has `input_inertia`: its own inertia and that of all that it drives, referred to its input.
"""

from collections.abc import Callable
from typing import NamedTuple

from numpy import maximum, minimum, pi

from pipeline.core.conditions import (
    Condition,
    absent,
    always,
    both,
    chosen,
    given,
    negated,
    never,
    offers,
    some,
    upstream,
)
from pipeline.core.declarations import ITSELF, NOT_NEGATIVE, Effect, Priority
from pipeline.core.element import ElementType
from pipeline.core.kinds import (
    Constant,
    Count,
    Density,
    Flag,
    Force,
    Fraction,
    Inertia,
    Length,
    LinearSpeed,
    Mass,
    Ratio,
    RotationalSpeed,
    Value,
)
from pipeline.core.mounts import SUPPLIED
from pipeline.core.si import MM, G
from pipeline.elements.citations import DEFINITION, GEOMETRY, UNCONFIRMED
from pipeline.elements.seats import MOUNTED, SEAT_WEIGHED
from pipeline.elements.understated import try_at_least

STEEL = Constant(7850, Density, "ρ", "Density of steel")
# The rim, spokes and hub of a pulley weigh about as much as a steel ring this thick; unconfirmed.
PULLEY_RIM = Constant(30 * MM, Length)
LIKELY_INERTIA = (1e-8, 1e4)
# It is tried where nothing limits an inertia that is not stated.
ANY_INERTIA = Constant(LIKELY_INERTIA[1], Inertia, "I_max", "Greatest likely inertia")
MAY_BE_HEAVY = "is not stated, and a heavy rotor would make {checks} fail; state it, or 0 kg*m2 if it is small"
LIKELY_SIZE = (2 * MM, 6.0)
SAME_ENERGY = "derived from the kinetic energy, which is the same on either shaft"
# What an element turns: those that name it in `from`, and the shafts that it drives.
DRIVEN = f"<from|{SUPPLIED}"
START_IS_CHECKED = upstream("from", given("start_time"))
ROUND, RING, ROD, POINT = (chosen("shape", *shapes) for shapes in (("disc", "ring"), ["ring"], ["rod"], ["point"]))

# Of a disc's inertia, for a wheel whose hub is heavy. Our own judgement, unconfirmed.
_LEAST_OF_A_DISC = 2 / 3
# The diameter of a part of unknown size, in thicknesses. Our own judgement, unconfirmed.
FLATTEST_DISC = 20
A_BODY = offers("inertia", "total_mass")


class SeatMass(NamedTuple):
    """What a seat states as the `weight` of one side of an element."""

    side: str
    mass: Mass


body = ElementType("body", "The body that an inertia is worked out from")
body.choice(
    "shape",
    ("disc", "ring", "rod", "point"),
    "Shape: a rod lies across the shaft, and a point is a small part at a `radius`",
    aliases={"disk": "disc", "cylinder": "disc", "tube": "ring", "drum": "ring", "bar": "rod"},
)
body.input("mass", Mass, "m", "Mass of one", optional=True, likely=(1e-3, 1e4))
body.input("diameter", Length, "D", "Outside diameter", optional=True, likely=LIKELY_SIZE)
body.input("inner_diameter", Length, "d", "Inside diameter", default=0, assume=never, bounds=NOT_NEGATIVE)
body.input("width", Length, "b", "Width along the shaft, in place of the mass", optional=True, likely=(MM / 2, 6.0))
body.input("density", Density, "ρ", "Density", default=STEEL, source="steel", likely=(100, 23000))
body.input("length", Length, "l", "Length of a rod", optional=True, likely=LIKELY_SIZE)
body.input("radius", Length, "r", "Distance from the shaft to its centre", default=0, assume=never, bounds=NOT_NEGATIVE)
body.input("count", Count, "N", "Number of such bodies", default=1, assume=never)
body.one_of("mass", "width")
body.needs("diameter", ROUND, "for a disc or a ring")
body.needs("length", ROD, "for a rod")
body.needs("radius", POINT, "for a point")
body.needs("mass", negated(ROUND), "for a rod or a point")
body.needs("inner_diameter", both(RING, given("width")), "to go with the `width` of a ring")
body.ban(both(negated(ROUND), given("diameter", "inner_diameter")), "is not round, so it has no diameter", at="shape")
body.ban(both(negated(ROD), given("length")), "is not a rod; its size along the shaft is its `width`", at="length")
body.excludes("mass", "density")


@body.rule(Effect.REFUSE, "inner_diameter", "{inner_diameter} is more than the outside diameter, {diameter}")
def inside_out(inner_diameter: Length, diameter: Length) -> Flag:
    return inner_diameter > diameter


@body.result(source=GEOMETRY, when=given("width"))
def mass(density: Density, diameter: Length, inner_diameter: Length, width: Length) -> Mass:
    return density * pi * (diameter**2 - inner_diameter**2) * width / 4


@body.result("m_t", GEOMETRY, hidden=True)
def total_mass(count: Count, mass: Mass) -> Mass:
    """Mass of them all"""
    return count * mass


@body.result("I", GEOMETRY, name=ITSELF, when=both(RING, absent("inner_diameter")))
def of_thin_ring(total_mass: Mass, diameter: Length, radius: Length) -> Inertia:
    """Moment of inertia"""
    return total_mass * (diameter**2 / 4 + radius**2)


@body.result(source=GEOMETRY, name=ITSELF, when=ROUND)
def of_disc(total_mass: Mass, diameter: Length, inner_diameter: Length, radius: Length) -> Inertia:
    return total_mass * ((diameter**2 + inner_diameter**2) / 8 + radius**2)


@body.result(source=GEOMETRY, name=ITSELF, when=ROD)
def of_rod(total_mass: Mass, length: Length, radius: Length) -> Inertia:
    return total_mass * (length**2 / 12 + radius**2)


@body.result(source=GEOMETRY, name=ITSELF)
def of_point(total_mass: Mass, radius: Length) -> Inertia:
    return total_mass * radius**2


def add_inertia_input(
    element: ElementType, name: str = "inertia", symbol: str = "I", doc: str = "Moment of inertia", *, assume: Condition
) -> None:
    """A number, or a `body`. It is zero unless it is stated or the element has a formula for it."""
    element.input(
        name,
        Inertia,
        symbol,
        doc,
        default=0,
        source="none is stated",
        assume=assume,
        bounds=NOT_NEGATIVE,
        likely=LIKELY_INERTIA,
        lookup=body,
    )


def add_inertia(element: ElementType, when: Condition = always) -> None:
    """For whatever is turned by `from`. One that declares its own `inertia` keeps it."""
    if "inertia" not in element.quantities:
        add_inertia_input(element, doc="Moment of inertia, referred to its input", assume=both(when, START_IS_CHECKED))
    doc = "Inertia of it and of all that it drives, at its input"
    element.take("input_inertia", Inertia, "inertia", "I_1", doc, when=when, hidden=True, priority=Priority.LAST)
    with element.only_when(START_IS_CHECKED):
        doc = "Inertia at its input, as the source feels it through the losses"
        element.take(
            "felt_inertia", Inertia, "input_inertia", "I_e", doc, when=when, hidden=True, priority=Priority.LAST
        )


def add_shaft_inertia(shaft: ElementType, when: Condition) -> None:
    with shaft.only_when(when):
        add_inertia_input(
            shaft, doc="Moment of inertia of the shaft and of any parts on it that are not elements", assume=never
        )
        for name in ("input_inertia", "felt_inertia", "passed_inertia"):
            shaft.take(name, Inertia, "inertia", "I", "Moment of inertia", hidden=True)


def add_driven_inertias(element: ElementType) -> None:
    """For an element that turns others."""
    element.gather("inertias", f"{DRIVEN}.input_inertia")
    with element.only_when(START_IS_CHECKED if "from" in element.quantities else given("start_time")):
        element.gather("felt_inertias", f"{DRIVEN}.felt_inertia")


def add_referred_inertia(stage: ElementType) -> None:
    @stage.result(source=SAME_ENERGY, priority=Priority.FIRST)
    def input_inertia(inertia: Inertia, inertias: list[Inertia], ratio: Ratio) -> Inertia:
        return inertia + sum(inertias) / ratio**2

    @stage.result(source=SAME_ENERGY, priority=Priority.FIRST)
    def felt_inertia(inertia: Inertia, felt_inertias: list[Inertia], ratio: Ratio, efficiency: Fraction) -> Inertia:
        return inertia + sum(felt_inertias) / (efficiency * ratio**2)


def add_driven_part(stage: ElementType, when: Condition) -> None:
    """Gives `driven_part`, the inertia of the stage itself that its teeth, chain or bolts must start and stop."""
    with stage.only_when(when):

        @stage.result("I_b", "all of it, the worse case", hidden=True)
        def driven_part(inertia: Inertia, ratio: Ratio) -> Inertia:
            """Inertia of its driven part"""
            return inertia * ratio**2

        if "driven_inertia" in stage.quantities:
            _take_driven_wheel(stage)


def _take_driven_wheel(stage: ElementType) -> None:
    stage.take("driven_part", Inertia, "driven_inertia", when=absent("inertia"), priority=Priority.FIRST)


def add_wheel_inertias(stage: ElementType, width: str, *, solid: bool = False) -> None:
    """For two pulleys, sprockets or gears, of `driver_diameter` and `driven_diameter`. `width` names theirs.

    Their weight is tried on their shafts. Unless they are `solid`, large ones have spokes and weigh less than a disc.
    """

    def solid_disc(diameter: Length, width: Length) -> Inertia:
        return STEEL * pi * diameter**4 * width / 32

    for side, symbol in (("driver", "I_a"), ("driven", "I_b")):
        name = f"{side}_inertia"
        add_inertia_input(stage, name, symbol, f"Moment of inertia of the {side} wheel", assume=never)
        sizes = {"diameter": f"{side}_diameter", "width": width}
        stage.result(source="a solid steel disc", name=name, when=absent("inertia"), assumed=True, arguments=sizes)(
            solid_disc
        )
        _add_wheel_weight(stage, side)
        add_disc_weight(stage, side, width, solid=solid)
    mount_wheel_weights(stage)
    if "driven_part" in stage.quantities:
        _take_driven_wheel(stage)
    stage.excludes("inertia", "driver_inertia", "driven_inertia")

    @stage.result(source=SAME_ENERGY)
    def inertia(driver_inertia: Inertia, driven_inertia: Inertia, ratio: Ratio) -> Inertia:
        return driver_inertia + driven_inertia / ratio**2

    message = "does not say which wheel has that weight; state `driver_inertia` and `driven_inertia` instead"

    @stage.rule(Effect.INCOMPLETE, "inertia", message, when=both(A_BODY, MOUNTED, negated(SEAT_WEIGHED)))
    def body_on_no_shaft() -> Flag:
        return True

    with stage.only_when(SEAT_WEIGHED):
        _try_weighed_wheels(stage)


def _try_weighed_wheels(stage: ElementType) -> None:
    """A wheel is tried as a disc of the `weight` that its seats state."""
    stage.gather("seat_masses", "<element.seat_mass")
    unstated = "is not stated, and {checks} would fail with the {value} that the `weight` on its shaft gives; state it"
    small = (
        "is too small for the `weight` on its shaft, and at {value} {checks} would fail; count all the parts that turn"
    )

    def as_a_disc(side: str) -> Callable[..., Inertia]:
        def disc(seat_masses: list[SeatMass], diameter: Length) -> Inertia:
            """Inertia of a disc of that weight"""
            return sum(each.mass for each in seat_masses if each.side == side) * diameter**2 / 8

        return disc

    def heavier(inertia: Inertia, disc: Inertia) -> Value:
        return [maximum(inertia, disc)]

    for side in ("driver", "driven"):
        name, disc, tried = f"{side}_inertia", f"weighed_{side}_inertia", f"tried_{side}_inertias"
        method, sizes = "a disc of the weight on its seats", {"diameter": f"{side}_diameter"}
        stage.result("I_w", method=method, name=disc, hidden=True, arguments=sizes)(as_a_disc(side))
        stage.result(method=method, name=tried, hidden=True, arguments={"inertia": name, "disc": disc})(heavier)
        stage.test_default(name, tried, when=absent("inertia"), message=unstated)
        try_at_least(stage, name, Inertia, disc, small, _LEAST_OF_A_DISC)

    @stage.result("I_w", SAME_ENERGY, hidden=True)
    def weighed_inertia(weighed_driver_inertia: Inertia, weighed_driven_inertia: Inertia, ratio: Ratio) -> Inertia:
        """Inertia of a disc of that weight"""
        return weighed_driver_inertia + weighed_driven_inertia / ratio**2

    try_at_least(stage, "inertia", Inertia, "weighed_inertia", small, _LEAST_OF_A_DISC)


def add_disc_weight(element: ElementType, side: str, width: str, *, solid: bool = True) -> None:
    """Declares `SIDE_disc_weight`, for the `disc_weight` of a mount."""
    sizes = {"diameter": f"{side}_diameter", "width": width}

    def disc_weight(diameter: Length, width: Length) -> Force:
        """Weight of the wheel"""
        return STEEL * G * pi * diameter**2 * width / 4

    def ring_weight(diameter: Length, width: Length) -> Force:
        """Weight of the wheel"""
        return STEEL * G * pi * diameter * minimum(diameter / 4, PULLEY_RIM) * width

    source, weight = ("a solid steel disc", disc_weight) if solid else (f"a steel ring; {UNCONFIRMED}", ring_weight)
    with element.only_when(some("<element")):
        element.result("W", source, name=f"{side}_disc_weight", hidden=True, arguments=sizes)(weight)


def _add_wheel_weight(stage: ElementType, side: str) -> None:
    inertia, mass = f"{side}_inertia", f"{side}_mass"
    weighed = offers(inertia, "total_mass")
    with stage.only_when(weighed):
        stage.take(mass, Mass, f"{inertia}.total_mass", "m", "Mass of the wheel", hidden=True)

        @stage.result("W", DEFINITION, name=f"{side}_weight", hidden=True, arguments={"mass": mass})
        def weight(mass: Mass) -> Force:
            """Weight of the wheel"""
            return mass * G

    unweighed = both(given(inertia), negated(weighed), some("<element"), negated(some("<element", given("weight"))))
    message = (
        "gives no mass, so its shaft is checked without that weight; describe the part by its shape and sizes, "
        "or state the `weight`"
    )

    @stage.rule(Effect.INCOMPLETE, inertia, message, when=unweighed)
    def weight_left_out() -> Flag:
        return True


def mount_wheel_weights(stage: ElementType) -> None:
    """A wheel whose inertia is a body weighs on its shaft. It acts once the wheels and the mounts are declared."""
    for side, mount in list(stage.mounts.items()):
        if f"{side}_weight" in stage.quantities:
            disc = f"{side}_disc_weight" if f"{side}_disc_weight" in stage.quantities else None
            stage.mount(side, mount._replace(weight=f"{side}_weight", disc_weight=disc))


def add_moving_mass(load: ElementType, mass: str, speed: str) -> None:
    """For a load that also moves something along a line. The names are those of its mass and of its linear speed."""

    @load.result(source=SAME_ENERGY, priority=Priority.FIRST, arguments={"mass": mass, "speed": speed})
    def input_inertia(inertia: Inertia, mass: Mass, speed: LinearSpeed, input_speed: RotationalSpeed) -> Inertia:
        return inertia + mass * (speed / (2 * pi * input_speed)) ** 2
