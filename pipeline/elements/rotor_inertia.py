"""The mass of a load's rotor, and the other inertias that a rotor of that mass and size may have."""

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
    offers,
    some,
    upstream,
)
from pipeline.core.element import ElementType
from pipeline.core.kinds import (
    Count,
    Fraction,
    Inertia,
    Length,
    Mass,
    Value,
)
from pipeline.elements.citations import DEFINITION, GEOMETRY
from pipeline.elements.inertia import ANY_INERTIA, MAY_BE_HEAVY, START_IS_CHECKED, STEEL, SeatMass
from pipeline.elements.jam import BESIDE_A_JAM, JAMS
from pipeline.elements.seats import HUB, MOUNTED, SEAT_WEIGHED
from pipeline.elements.stop import BRAKED
from pipeline.elements.understated import try_at_least

WEIGHED = either(given("rotor_mass"), offers("inertia", "total_mass"))
MASS_KNOWN = either(WEIGHED, SEAT_WEIGHED)
ALL_SEATS_WEIGHED = both(SEAT_WEIGHED, negated(some("<element", both(offers("", HUB), absent("weight")))))
_OUTSIDE_SIZES = ("diameter", "drum_diameter", "wheel_diameter", "roll_diameter", "radius")
_LENGTHS = {"drum_diameter": "drum_length", "diameter": "length"}
# In diameters, for a rotor whose shaft is not in the file. Our own judgement, unconfirmed.
_LONGEST_ROTOR = 10


def add_turning_mass(load: ElementType) -> None:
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


def try_inertias(load: ElementType) -> None:
    _try_unstated_inertia(load)
    _try_least_inertia(load)
    _try_separate_parts(load)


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
        load.test_default("inertia", "inertias_before", replaces="inertia_before", message=message, stated=None)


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
