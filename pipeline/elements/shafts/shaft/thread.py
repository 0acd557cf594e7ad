"""A screw's thread that is cut into a shaft: its root carries the loads, and it is a notch."""

from collections.abc import Callable

import numpy as np

from pipeline.core.conditions import absent, both, either, given, negated, offers, some
from pipeline.core.declarations import Effect, Priority
from pipeline.core.kinds import Density, Flag, Length, Number, RotationalSpeed, Stress, Text, Value
from pipeline.core.terms import falls_short
from pipeline.elements.citations import UNCONFIRMED
from pipeline.elements.seats import A_THREAD
from pipeline.elements.shafts.shaft import notches
from pipeline.elements.shafts.shaft.inputs import THREADED, shaft, span_diameters
from pipeline.elements.shafts.shaft.load import shaft_load
from pipeline.elements.shafts.shaft.room import HAS_A_KEY, STATED_KEYWAY
from pipeline.elements.shafts.shaft.whirl import FIRST_MODE, first_speed
from pipeline.elements.understated import understates
from pipeline.mechanics import bar
from pipeline.mechanics.bar import Thread
from pipeline.mechanics.fatigue import Endurance, Loading, Spot
from pipeline.mechanics.piecewise import SAME_PLACE, Spans, along
from pipeline.mechanics.whirl import Body, Stretch

LONG_THREAD = some("loads", both(A_THREAD, given("to")))
# The torque leaves through the thread itself, so there is no keyway unless the file says so.
BARE_THREAD = both(A_THREAD, notches.KEYED, negated(either(STATED_KEYWAY, HAS_A_KEY)))


def _inside(place: Length, shaft_length: Length) -> Flag:
    return (place > SAME_PLACE) & (place < shaft_length - SAME_PLACE)


# Where it is

with shaft_load.only_when(A_THREAD):
    shaft_load.take("root_diameter", Length, "element.whole.root_diameter", "d_r", "Root diameter", hidden=True)
    shaft_load.take("span_diameters", Value, "owner.span_diameters", when=A_THREAD, priority=Priority.FIRST)

    _path, _doc = "element.whole.material.tensile_strength", "Tensile strength of the screw"
    _named = some("element", offers("material", "tensile_strength"))
    shaft_load.take("screw_strength", Stress, _path, "σ_B", _doc, when=both(given("to"), _named), hidden=True)

    @shaft_load.result(method="the screw's root, from `at` to `to`")
    def thread(at: Length, end: Length, root_diameter: Length) -> Thread:
        return Thread(at, end, root_diameter)

    # From the end of a shaft, or from a segment that is as thin as the root, the thread is taken to lead away.
    @shaft_load.result(
        method="the screw's root, as far as the next load, support or step on each side", when=absent("to")
    )
    def possible_threads(
        at: Length, diameter: Length, root_diameter: Length, spans: Spans, shaft_length: Length
    ) -> list[Thread]:
        within = _inside(at, shaft_length) & understates(root_diameter, diameter)
        beside = spans.touching(at) & along(within)
        start = np.min(np.where(beside, spans.start, along(at)), axis=-1)
        end = np.max(np.where(beside, spans.start + spans.length, along(at)), axis=-1)
        return [Thread(start, end, root_diameter)]

    _message = (
        "is not stated, and {checks} would fail if the shaft is threaded here; place the thread from `at` to `to`"
    )
    shaft_load.test_default("to", "possible_threads", replaces="thread", message=_message)

    shaft_load.take("major_diameter", Length, "element.whole.major_diameter", "d", "Outside diameter", hidden=True)
    shaft_load.take("blank_diameters", Value, "owner.blank_diameters", hidden=True)

    @shaft_load.result("d", method="the shaft's diameter at the middle of the thread", hidden=True)
    def blank_diameter(at: Length, end: Length, spans: Spans, blank_diameters: Value) -> Length:
        """Diameter of the seat"""
        return np.where(spans.touching((at + end) / 2), blank_diameters, 0.0).max(axis=-1)

    shaft_load.take("threaded_diameter", Length, "blank_diameter", when=given("to"), hidden=True)

    # A shaft that ends at its screw is only the plain end, which may be turned down.
    @shaft_load.rule(Effect.UNSTOCKED, "element", "a thread of {major_diameter} cannot be cut on a thinner shaft")
    def too_thin_to_cut(
        blank_diameter: Length, major_diameter: Length, at: Length, end: Length, shaft_length: Length
    ) -> Flag:
        return falls_short(blank_diameter, major_diameter) & _inside((at + end) / 2, shaft_length)


# The root of a screw carries the loads. The other seats keep the sizes that the file gives them.
with shaft.only_when(THREADED):
    shaft.gather("threads", "loads.thread")
    shaft.result(method="the diameter of each span", name="blank_diameters")(span_diameters)

    @shaft.result(
        method="the root of a screw, where that is thinner",
        name="span_diameters",
        when=THREADED,
        priority=Priority.FIRST,
    )
    def cut_diameters(spans: Spans, blank_diameters: Value, span_bores: Value, threads: list[Thread]) -> Value:
        for start, end, root in threads:
            # A root inside the bore leaves next to no wall, and never a negative one.
            cut = np.minimum(blank_diameters, np.maximum(along(root), 1.001 * span_bores))
            blank_diameters = np.where(spans.beyond(start) & ~spans.beyond(end), cut, blank_diameters)
        return blank_diameters


def _round_where_cut(measure: Callable[[str, Value, Value], Value]) -> Callable[..., Value]:
    def of_spans(
        spans: Spans,
        lengths: list[Length],
        shapes: list[Text],
        diameters: list[Length],
        bores: list[Length],
        blank_diameters: Value,
        span_diameters: Value,
        span_bores: Value,
    ) -> Value:
        blank = spans.stepped(lengths, [*map(measure, shapes, diameters, bores)])
        return np.where(span_diameters < blank_diameters, measure("round", span_diameters, span_bores), blank)

    return of_spans


with shaft.only_when(THREADED):
    for name, _measure in (
        ("span_areas", bar.area),
        ("span_second_moments", bar.second_moment),
        ("span_torsion_constants", bar.torsion_constant),
    ):
        _method = "that of each span, or of a screw's root"
        shaft.result(method=_method, name=name, when=THREADED, priority=Priority.FIRST)(_round_where_cut(_measure))


with shaft.only_when(THREADED):

    @shaft.rule(Effect.NOTE, "strength", "its worst section is the root of the screw's thread, {section_diameter}")
    def worst_at_a_root(section_diameter: Length, span_diameters: Value, blank_diameters: Value) -> Flag:
        return ((span_diameters < blank_diameters) & (span_diameters == along(section_diameter))).any(axis=-1)

    shaft.gather("screw_strengths", "loads.screw_strength")
    shaft.test_default(
        "material",
        "screw_strengths",
        replaces="tensile_strength",
        message="is not that of the screw that is cut into it, and with the screw's {checks} would fail; "
        "correct one of them",
        stated=True,
    )


@shaft.result(
    source="free vibration in bending",
    method=FIRST_MODE,
    name="critical_speed",
    when=LONG_THREAD,
    priority=Priority.FIRST,
)
def with_a_thread(
    held_at: list[Length],
    spans: Spans,
    span_second_moments: Value,
    span_areas: Value,
    bodies: list[Body],
    elastic_modulus: Stress,
    density: Density,
) -> RotationalSpeed:
    stretches, own = [], []
    per_span = spans.start, spans.length, span_second_moments, span_areas
    for start, length, second_moment, area in zip(*(np.moveaxis(each, -1, 0) for each in per_span), strict=True):
        stretches.append(Stretch(start, start + length, elastic_modulus * second_moment))
        own.append(Body(start, start + length, density * area * length))
    return first_speed(held_at, stretches, own, bodies)


# Its fatigue

_AS_A_KEYWAY = f"a thread is taken to be as sharp as a keyway; {UNCONFIRMED}"
for _formula, _method in (
    (notches.notch_factor, "K_t = 2.2, with Neuber's notch sensitivity"),
    (notches.torsion_notch_factor, "K_ts = 3, with Neuber's notch sensitivity"),
    (notches.keyway_length, ""),
):
    shaft_load.result(source=_AS_A_KEYWAY, method=_method, when=BARE_THREAD, assumed=True, priority=Priority.FIRST)(
        _formula
    )


@shaft_load.result(
    method="the greatest moment and torque along the thread", name="spot", when=BARE_THREAD, priority=Priority.FIRST
)
def thread_spot(
    at: Length,
    end: Length,
    diameter: Length,
    keyway_length: Length,
    notch_factor: Number,
    torsion_notch_factor: Number,
    loading: Loading,
    endurance: Endurance,
) -> Spot:
    found = notches.spot(at, end, diameter, keyway_length, notch_factor, torsion_notch_factor, loading, endurance)
    return found._replace(notch=notches.THREAD)
