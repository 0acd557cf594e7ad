"""A place where a shaft is held, which is a bearing's seat."""

from collections.abc import Callable
from functools import reduce

import numpy as np

from pipeline.core.conditions import (
    both,
    chosen,
    either,
    given,
    more_than,
    negated,
    never,
    offers,
    some,
    text_satisfies,
)
from pipeline.core.declarations import NOT_NEGATIVE, Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Force, Length, RotationalSpeed, Value
from pipeline.core.mounts import NAMED_BY, FrameLoad
from pipeline.elements.citations import STATICS
from pipeline.elements.named_force import is_among
from pipeline.elements.roles import FLYWHEEL, PARALLEL_SHAFTS
from pipeline.elements.seats import BARE, BELT_WIDTH, FLYWHEEL_WIDTH, HOLLOW, NO_RADIAL_BEARING, SUPPORT
from pipeline.mechanics.beam import Bending, Load
from pipeline.mechanics.directions import Solver
from pipeline.mechanics.mounted import Case
from pipeline.mechanics.piecewise import SAME_PLACE, Spans, along

IN_ONE_PLANE = "moments about the other support, in that plane"
LOCATING = chosen("locating", True)
# On a load: the file says how wide the part there is.
HUB_LENGTH = some("<seat", given("hub_length"))
PRESSED_LENGTH = some("<seat", offers("", "interference"))
A_WHEEL = either(
    some("element", either(offers("", PARALLEL_SHAFTS), offers("", FLYWHEEL))),
    *(offers("element", part) for part in ("tangential_in", "tangential_out")),
)
_FORCES = ("pull", "working_pull", "intermittent_pull", "rotating_force")
PUSHES = either(
    *(offers("element", part) for part in _FORCES),
    offers("element", "weight"),
    both(given("element"), given("force", "weight")),
)
WIDE = either(offers("element", "face"), BELT_WIDTH, FLYWHEEL_WIDTH, HUB_LENGTH, PRESSED_LENGTH)


def add_seat(item: ElementType, advice: str = "") -> None:
    """For something at a place on a shaft: the shaft's speed and its diameter there."""
    item.take("shaft_length", Length, "owner.length", hidden=True)
    item.take("spans", Spans, "owner.spans", hidden=True)
    item.take("span_diameters", Value, "owner.blank_diameters", hidden=True)
    item.take("span_diameters", Value, "owner.span_diameters")
    item.take("shaft_speed", RotationalSpeed, "owner.speed", hidden=True)

    @item.rule(Effect.REFUSE, "at", f"{{at}} is beyond the shaft, whose length is {{shaft_length}}{advice}")
    def beyond_the_shaft(at: Length, shaft_length: Length) -> Flag:
        return at > shaft_length + SAME_PLACE

    @item.result("d", method="the shaft's diameter here; at a step, the smaller")
    def diameter(at: Length, spans: Spans, span_diameters: Value) -> Length:
        """Diameter of the seat"""
        return np.where(spans.touching(at), span_diameters, np.inf).min(axis=-1)


def add_bore(item: ElementType) -> None:
    """For an item with a seat."""
    item.take("span_bores", Value, "owner.span_bores", hidden=True)

    @item.result("d_i", method="the shaft's bore here; at a step, the larger", hidden=True)
    def bore(at: Length, spans: Spans, span_bores: Value) -> Length:
        """Bore of the shaft"""
        return np.where(spans.touching(at), span_bores, 0.0).max(axis=-1)


def overlap(one: tuple[Length, Length], other: tuple[Length, Length]) -> Flag:
    """Each is a middle and a width, which is zero where it is not known."""
    return (one[1] * other[1] > 0) & (abs(one[0] - other[0]) < (one[1] + other[1]) / 2 - SAME_PLACE)


def add_steps(item: ElementType) -> None:
    """For an item with a seat: how far along the shaft its diameter reaches."""

    @item.result("x_1", method="the nearest step before it, or the shaft's start", hidden=True)
    def step_start(at: Length, diameter: Length, spans: Spans, span_diameters: Value) -> Length:
        """Where the seat's diameter begins"""
        before = spans.real & (span_diameters != along(diameter)) & (spans.middle < along(at))
        return np.where(before, spans.start + spans.length, 0.0).max(axis=-1)

    @item.result("x_2", method="the nearest step after it, or the shaft's end", hidden=True)
    def step_end(at: Length, diameter: Length, spans: Spans, span_diameters: Value, shaft_length: Length) -> Length:
        """Where the seat's diameter ends"""
        after = spans.real & (span_diameters != along(diameter)) & (spans.middle > along(at))
        return np.minimum(np.where(after, spans.start, np.inf).min(axis=-1), shaft_length)


support = ElementType("support", "A place where the shaft is held", roles=[SUPPORT])
support.input("at", Length, "x", "Distance from the shaft's start", bounds=NOT_NEGATIVE)
support.flag(
    "locating",
    "Whether it takes the shaft's thrust; if no support is marked, each one is checked for the whole thrust",
    assume=never,
)
add_seat(support)
support.frame_load("", FrameLoad("reaction", rotating="rotating_reaction"))
support.rotating_parts["reaction"] = "rotating_reaction"
support.take("bending", list[Bending], "owner.bending", hidden=True)


with support.only_when(some("<seat")):
    add_steps(support)

with support.only_when(both(some("<seat"), some("owner", given("segments")))):

    @support.result("l_j", method="between the steps or ends beside it", hidden=True)
    def journal_length(step_start: Length, step_end: Length) -> Length:
        """Length of the journal"""
        return step_end - step_start


with support.only_when(both(HOLLOW, some("<seat"))):
    add_bore(support)


_BUSH = some("<seat", given("length"))
_BESIDE_A_PART = either(some("owner.loads.<seat"), some("owner.loads", either(WIDE, A_WHEEL, PUSHES)))

with support.only_when(either(_BESIDE_A_PART, some("owner.supports", _BUSH))):
    support.gather("ring_widths", "<seat.ring_width")
    support.gather("bush_lengths", "<seat.length", when=_BUSH)

    @support.result(method="its place, and the length of its bush", when=_BUSH)
    def extent(at: Length, bush_lengths: list[Length]) -> tuple[Length, Length]:
        return at, reduce(np.maximum, bush_lengths)

    @support.result(method="its place, and the width of its bearing", name="extent")
    def ring_extent(at: Length, ring_widths: list[Length]) -> tuple[Length, Length]:
        return at, reduce(np.maximum, ring_widths, np.float64(0))


with support.only_when(_BUSH):
    support.gather("bearing_extents", "owner.supports.extent")

    @support.rule(Effect.INCOMPLETE, "at", "by their widths, this bush and another bearing overlap; move them apart")
    def meets_a_bearing(extent: tuple[Length, Length], bearing_extents: list[tuple[Length, Length]]) -> Flag:
        met = [overlap(extent, other) & (abs(other[0] - extent[0]) > SAME_PLACE) for other in bearing_extents]
        return reduce(np.logical_or, met)


def reaction(at: Length, bending: list[Bending]) -> Force:
    """Reaction"""
    return _greatest(at, bending, np.asarray)


support.result(
    "R",
    "the force method",
    method="no deflection at any support, in both planes; the size of the resultant",
    when=more_than(2, "owner.supports"),
)(reaction)
support.result(source=STATICS, method="moments about the other support, in both planes; the size of the resultant")(
    reaction
)


# Hand calculations state the two planes apart, so these are there to be claimed.
@support.result("R_V", STATICS, method=IN_ONE_PLANE, hidden=True)
def vertical_reaction(at: Length, bending: list[Bending]) -> Force:
    """Vertical reaction"""
    return _greatest(at, bending, np.imag)


@support.result("R_H", STATICS, method=IN_ONE_PLANE, hidden=True)
def horizontal_reaction(at: Length, bending: list[Bending]) -> Force:
    """Horizontal reaction"""
    return _greatest(at, bending, np.real)


support.magnitudes = ("reaction", "vertical_reaction", "horizontal_reaction")


def _greatest(at: Value, bending: list[Bending], part: Callable[[Value], Value]) -> Value:
    here = [np.abs(part(each.force)) * (each.start == at) for case in bending for each in case.reactions]
    return reduce(np.maximum, here, np.float64(0))


with support.only_when(some("owner.loads", offers("element", "rotating_force"))):
    support.take("solver", Solver, "owner.solver", hidden=True)
    support.take("load_cases", list[Case], "owner.load_cases", hidden=True)
    support.take("own_weight", list[Load], "owner.own_weight", hidden=True)

    @support.result("R_r", STATICS, method="the reactions to each rotating force alone, added", hidden=True)
    def rotating_reaction(at: Length, solver: Solver, load_cases: list[Case]) -> Force:
        """Part of the reaction that rotates"""

        def of(case: Case) -> Value:
            pairs = zip(case.loads, case.rotating, strict=False)
            alone = (Load(load.start, load.end, -1j * size) for load, size in pairs if np.any(size))
            return sum(reaction(at, [solver([each])]) for each in alone)

        return reduce(np.maximum, map(of, load_cases))

    @support.result(method="in each load case, without the forces that rotate")
    def steady_bending(solver: Solver, load_cases: list[Case], own_weight: list[Load]) -> list[Bending]:
        return [solver([*case.loads, *own_weight]) for case in load_cases]


TAKES_THRUST = either(LOCATING, negated(some("owner.supports", LOCATING)))
support.take("thrust", Force, "owner.thrust", "F_a", "Thrust", when=TAKES_THRUST)


@support.result(source=STATICS, name="thrust")
def floating() -> Force:
    return 0


support.frame_load("thrust", FrameLoad("thrust"))
_NAMES_THRUST = text_satisfies("element", lambda name: name.endswith(".thrust"))
THRUST_ON_FRAME = some("<element", _NAMES_THRUST)
_LINKED = some("<element", negated(_NAMES_THRUST))
_NAMED = some(f"<{NAMED_BY}force")

with support.only_when(both(negated(_LINKED), some("owner.supports", either(_LINKED, _NAMED)))):
    support.gather("forces_on_frames", f"<{NAMED_BY}force.held_forces", when=_NAMED)

    @support.result("R", method="its reaction, unless a part of the frame names that", when=_NAMED, hidden=True)
    def free_reaction(reaction: Force, forces_on_frames: list[list[Force]]) -> Force:
        """Reaction"""
        return reaction * ~is_among(reaction, [force for each in forces_on_frames for force in each])

    support.take("free_reaction", Force, "reaction")


@support.rule(
    Effect.INCOMPLETE,
    "at",
    "its frame gets the reaction, but not the thrust of {thrust}; add a load there that names this support's `.thrust`",
    when=both(some("<element"), negated(THRUST_ON_FRAME)),
)
def thrust_left_out(thrust: Force) -> Flag:
    return thrust > 0


@support.rule(
    Effect.INCOMPLETE,
    "locating",
    "it takes a thrust of {thrust}, but only another support has a bearing; add the bearing that sits here",
    when=both(
        LOCATING,
        BARE,
        some("owner.supports", negated(BARE)),
        negated(some("owner.supports", both(LOCATING, negated(BARE)))),
    ),
)
def thrust_on_no_bearing(thrust: Force) -> Flag:
    return thrust > 0


_LEFT_OUT = both(NO_RADIAL_BEARING, some("owner.supports", negated(NO_RADIAL_BEARING)))
support.take("bare_reaction", Force, "reaction", when=_LEFT_OUT, hidden=True)
