"""What sits on a shaft needs room there: round the shaft, between the bearings, and beside its neighbours."""

from functools import reduce

import numpy as np

from pipeline.core.conditions import (
    absent,
    automatic,
    both,
    chosen,
    either,
    given,
    more_than,
    negated,
    never,
    offers,
    some,
)
from pipeline.core.declarations import Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Fraction, Length, Value
from pipeline.core.tables import table
from pipeline.core.terms import exceeds
from pipeline.elements.citations import GEOMETRY, SULARSO, UNCONFIRMED
from pipeline.elements.hubs import OVER_A_KEYWAY, add_hub_check, keyed_diameter
from pipeline.elements.roles import ROTATION, STROKE
from pipeline.elements.seats import BELT_WIDTH, FLYWHEEL_WIDTH, HOLLOW, RIM_WIDTH, SQUARE_FACE
from pipeline.elements.shafts.shaft.share import SEVERAL_SEATS, TAKES_TORQUE, WHOLE_WITHIN
from pipeline.elements.shafts.shaft.support import (
    A_WHEEL,
    HUB_LENGTH,
    PRESSED_LENGTH,
    PUSHES,
    WIDE,
    overlap,
)
from pipeline.elements.understated import understates
from pipeline.mechanics.piecewise import SAME_PLACE, Spans, along

# A drum on two stub shafts has its middle on neither.
LONG = both(offers("element", "length"), either(SEVERAL_SEATS, negated(more_than(1, "==element"))))
STATED_KEYWAY = either(chosen("keyway", True), both(absent("keyway"), given("keyway_length")))
HAS_A_KEY = some("<seat", offers("", "keyway_depth"))
# A wheel or a coupling is usually keyed, but a drum or a paddle is usually welded to a tube.
_LIKELY_KEYWAY = both(
    absent("keyway"),
    TAKES_TORQUE,
    some("element", both(offers("", ROTATION), negated(offers("", STROKE)))),
    negated(PRESSED_LENGTH),
)
# Spreading a load over a further tenth of its span takes about 5 % off the moment. Our own judgement, unconfirmed.
HARMLESS_SPREAD = 0.1
# An `auto` bearing counts as the widest of its bore, and a narrow one has about a third of that width.
_SIZED = some("owner.supports.<seat", automatic("designation"))


def _thickest(least: Length, start: Length, end: Length, spans: Spans, span_diameters: Value) -> Length:
    under = spans.real & (spans.middle > along(start)) & (spans.middle < along(end))
    return np.maximum(least, np.where(under, span_diameters, 0.0).max(axis=-1))


def add_room(seat: ElementType) -> None:
    stepped = both(WIDE, some("owner", given("segments")))

    @seat.result(
        "d", method="the shaft's greatest diameter under it", name="fitted_diameter", when=stepped, hidden=True
    )
    def under_its_width(
        diameter: Length, at: Length, end: Length, extent: tuple[Length, Length], spans: Spans, span_diameters: Value
    ) -> Length:
        """Diameter of the seat"""
        middle, half = extent[0], np.maximum(extent[1], end - at) / 2 - SAME_PLACE
        under = spans.real & (spans.start + spans.length > along(middle - half)) & (spans.start < along(middle + half))
        return np.maximum(diameter, np.where(under, span_diameters, 0.0).max(axis=-1))

    @seat.result("d", method="the shaft's greatest diameter under it", when=given("to"), hidden=True)
    def fitted_diameter(diameter: Length, at: Length, end: Length, spans: Spans, span_diameters: Value) -> Length:
        """Diameter of the seat"""
        return _thickest(diameter, at, end, spans, span_diameters)

    seat.take("fitted_diameter", Length, "diameter")
    add_hub_check(seat)
    with seat.only_when(given("element")):
        _add_length(seat)
    with seat.only_when(both(given("element"), STATED_KEYWAY)):
        _add_rim(seat)
    with seat.only_when(both(either(STATED_KEYWAY, _LIKELY_KEYWAY), HOLLOW, negated(HAS_A_KEY))):
        _add_wall(seat)
    with seat.only_when(WIDE):
        _add_width(seat)
    with seat.only_when(either(A_WHEEL, PUSHES)):
        seat.gather("bearings_beside", "owner.supports.extent")
    with seat.only_when(either(A_WHEEL, both(PUSHES, given("to")))):
        _add_middle(seat)
    with seat.only_when(both(PUSHES, negated(A_WHEEL), absent("to"))):
        _try_beside_a_bearing(seat)
    with seat.only_when(some("element", offers("", "pipe_diameter"))):
        _add_enclosed(seat)


def _add_enclosed(seat: ElementType) -> None:
    seat.gather("own_starts", "=element.at")
    seat.gather("own_ends", "=element.end")

    @seat.result("d", method="the shaft's greatest diameter from the element's first seat to its last", hidden=True)
    def enclosed_diameter(
        diameter: Length, own_starts: list[Length], own_ends: list[Length], spans: Spans, span_diameters: Value
    ) -> Length:
        """Diameter of the shaft inside it"""
        first, last = reduce(np.minimum, own_starts), reduce(np.maximum, own_ends)
        return _thickest(diameter, first, last, spans, span_diameters)


def _add_rim(seat: ElementType) -> None:
    # A key that sits here makes this check itself, with its own sizes.
    keyless = both(offers("element", "hub_diameter"), negated(HAS_A_KEY))

    @seat.result("d_min", UNCONFIRMED, method=OVER_A_KEYWAY, when=keyless, hidden=True)
    def min_hub_diameter(fitted_diameter: Length, min_rim: Length) -> Length:
        """Least solid metal round the bore"""
        return keyed_diameter(fitted_diameter, min_rim)

    seat.check(
        "rim",
        "The hub has metal over its keyway",
        demand="min_hub_diameter",
        capacity="hub_diameter",
        advice=[
            "this part is solid only up to {hub_diameter}, and with a keyway it needs {min_hub_diameter}",
            "use a larger wheel or hub, make the shaft thinner here, or cut the teeth on the shaft",
        ],
        change="element",
        when=keyless,
        essential=never,
    )


def _add_wall(seat: ElementType) -> None:
    @seat.result("t_1", SULARSO, method="table keys, by the shaft's diameter", hidden=True)
    def standard_depth(diameter: Length) -> Length:
        """Depth of the keyway in the shaft"""
        keys = table("keys")
        return keys.first_from("shaft_depth", "shaft_up_to", np.minimum(diameter, keys.column("shaft_up_to")[-1]))

    @seat.result("s", GEOMETRY, hidden=True)
    def wall(diameter: Length, bore: Length) -> Length:
        """Wall of the shaft"""
        return (diameter - bore) / 2

    seat.check(
        "wall",
        "The keyway does not cut through the shaft's wall",
        demand="standard_depth",
        capacity="wall",
        advice=["a keyway {standard_depth} deep cuts through a wall of {wall}; use a thicker wall, or a solid end"],
        change="at",
        when=STATED_KEYWAY,
        essential=never,
    )

    @seat.rule(
        Effect.INCOMPLETE,
        "keyway",
        "is not stated, and a keyway {standard_depth} deep would cut through a wall of {wall}; "
        "use a thicker wall, or write `keyway: no` if the hub is welded or clamped",
        when=negated(STATED_KEYWAY),
    )
    def may_cut_the_wall(standard_depth: Length, wall: Length) -> Flag:
        return exceeds(standard_depth, wall)


def _add_width(seat: ElementType) -> None:
    seat.take("rim_width", Length, "element.face", "b", "Width of the wheel", when=SQUARE_FACE, hidden=True)
    seat.take("rim_width", Length, "element.whole.width", when=either(BELT_WIDTH, FLYWHEEL_WIDTH))
    seat.gather("rim_widths", "rim_width", when=RIM_WIDTH)
    seat.gather("hub_lengths", "<seat.hub_length", when=HUB_LENGTH)
    seat.gather("hub_lengths", "<seat.length", when=PRESSED_LENGTH)
    for name in ("rim_widths", "hub_lengths"):

        @seat.result(method="none", name=name)
        def none_stated() -> list[Length]:
            return []

    # A hub's boss may stand out on one side, so only the middle half of it is surely there.
    @seat.result(method="its middle, and the width of its wheel or half of its hub")
    def extent(at: Length, end: Length, rim_widths: list[Length], hub_lengths: list[Length]) -> tuple[Length, Length]:
        return (at + end) / 2, reduce(np.maximum, [*rim_widths, *(each / 2 for each in hub_lengths)], np.float64(0))

    seat.gather("hub_extents", "owner.loads.extent")
    seat.gather("bearing_extents", "owner.supports.extent")

    @seat.rule(Effect.INCOMPLETE, "at", "by their widths, this part and a bearing overlap; move them apart")
    def meets_a_bearing(extent: tuple[Length, Length], bearing_extents: list[tuple[Length, Length]]) -> Flag:
        return reduce(np.logical_or, [overlap(extent, other) for other in bearing_extents], np.False_)

    # Parts at the very same place share one hub.
    @seat.rule(Effect.INCOMPLETE, "at", "by their widths, this part and the one before it overlap; move them apart")
    def meets_a_hub(extent: tuple[Length, Length], hub_extents: list[tuple[Length, Length]]) -> Flag:
        met = [overlap(extent, other) & (other[0] < extent[0] - SAME_PLACE) for other in hub_extents]
        return reduce(np.logical_or, met)


def _add_middle(seat: ElementType) -> None:
    """However narrow a wheel is, it cannot be where a bearing is."""
    message = (
        "this part is in the same place as a bearing, so it hardly bends the shaft; move it to where its middle is"
    )

    @seat.rule(Effect.INCOMPLETE, "at", message, when=negated(_SIZED))
    def inside_a_bearing(at: Length, end: Length, bearings_beside: list[tuple[Length, Length]]) -> Flag:
        reaches = [(place, np.maximum(width / 2 - SAME_PLACE, SAME_PLACE)) for place, width in bearings_beside]
        inside = [(at > place - reach) & (end < place + reach) for place, reach in reaches]
        return reduce(np.logical_or, inside, np.False_)

    @seat.rule(Effect.INCOMPLETE, "at", message, when=_SIZED)
    def at_a_bearing(at: Length, end: Length, bearings_beside: list[tuple[Length, Length]]) -> Flag:
        return inside_a_bearing(at, end, [(place, width / 3) for place, width in bearings_beside])


def _try_beside_a_bearing(seat: ElementType) -> None:
    """A drum or a crank is often drawn at its bearing. That matters only if a check fails with it in its real place."""
    seat.gather("least_hubs", "<seat.length", when=HAS_A_KEY)
    seat.gather("least_hubs", "diameter")
    method = "just beside the bearing that it is in, on each side where the shaft has room"

    # A bearing at least half a diameter wide, and a hub at least one diameter long, are our own judgement, unconfirmed.
    @seat.result(method=method, when=negated(_SIZED))
    def places_beside(
        at: Length,
        diameter: Length,
        least_hubs: list[Length],
        shaft_length: Length,
        bearings_beside: list[tuple[Length, Length]],
    ) -> list[Length]:
        half_hub = reduce(np.maximum, least_hubs, diameter) / 2
        inner = outer = at
        for place, width in bearings_beside:
            reach = np.maximum(width, diameter / 2) / 2
            if np.any(inside := abs(at - place) < reach - SAME_PLACE):
                inward = np.where(place * len(bearings_beside) > sum(each for each, _ in bearings_beside), -1, 1)
                step = inward * (reach + half_hub)
                inner, outer = np.where(inside, place + step, inner), np.where(inside, place - step, outer)
        if inner is at:
            return []
        fits = (outer >= half_hub) & (outer <= shaft_length - half_hub)
        return [np.clip(each, 0, shaft_length)[()] for each in (inner, np.where(fits, outer, inner))]

    @seat.result(method=method, name="places_beside")
    def beside_a_narrow_one(
        at: Length,
        diameter: Length,
        least_hubs: list[Length],
        shaft_length: Length,
        bearings_beside: list[tuple[Length, Length]],
    ) -> list[Length]:
        narrow = [(place, width / 3) for place, width in bearings_beside]
        return places_beside(at, diameter, least_hubs, shaft_length, narrow)

    message = (
        "puts this part inside a bearing, where it hardly bends the shaft, and beside the bearing {checks} would fail; "
        "move it to where its middle is"
    )
    seat.test_default("at", "places_beside", message=message, stated=True, guessed=True)


def _add_length(seat: ElementType) -> None:
    seat.take("element_length", Length, "element.length", "L_e", "Length of the element", when=LONG, hidden=True)
    seat.gather("hub_starts", "=element.at", when=LONG)
    seat.gather("hub_ends", "=element.end", when=LONG)
    seat.gather("hub_shares", "=element.share", when=LONG)
    seat.gather("bearing_places", "owner.supports.at", when=LONG)

    @seat.result("L_r", method="twice the distance from its middle to the nearest bearing", when=LONG, hidden=True)
    def room(hub_starts: list[Length], hub_ends: list[Length], bearing_places: list[Length]) -> Length:
        """Length that fits here"""
        first, last = reduce(np.minimum, hub_starts), reduce(np.maximum, hub_ends)
        # A bearing among its seats is meant to be there, as a long screw's hanger is.
        gaps = [
            np.where((place > first + SAME_PLACE) & (place < last - SAME_PLACE), np.inf, abs(first + last - 2 * place))
            for place in bearing_places
        ]
        return reduce(np.minimum, gaps, np.asarray(np.inf))

    @seat.rule(
        Effect.INCOMPLETE,
        "at",
        "it is {element_length} long, but only {room} fits here before a bearing; "
        "place it where its middle is, or from `at` to `to`, and lengthen the shaft to suit",
        when=LONG,
    )
    def longer_than_its_room(element_length: Length, room: Length, hub_shares: list[Fraction]) -> Flag:
        return understates(room, element_length) & ((len(hub_shares) > 1) | (sum(hub_shares) > 1 - WHOLE_WITHIN))

    @seat.rule(
        Effect.INCOMPLETE,
        "to",
        "spreads a load that is only {element_length} long, so the shaft bends more than is shown; shorten it",
        when=both(LONG, given("to"), negated(offers("element", "travel"))),
    )
    def spread_too_far(element_length: Length, at: Length, end: Length, room: Length) -> Flag:
        return end - at - element_length > HARMLESS_SPREAD * np.minimum(room, 2 * (end - at))
