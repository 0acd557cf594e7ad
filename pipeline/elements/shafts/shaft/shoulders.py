"""The shoulders of a stepped shaft, each judged for fatigue."""

from functools import reduce
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from pipeline.core.conditions import both, either, given, negated, offers, some
from pipeline.core.declarations import Effect
from pipeline.core.kinds import Flag, Length, Number, Stress, Value
from pipeline.elements.citations import UNCONFIRMED
from pipeline.elements.shafts.shaft.inputs import segment, shaft
from pipeline.elements.shafts.shaft.notches import FACTORS, LIKELY_FILLET, SAFETY, SHARP_FILLET, SHOULDER
from pipeline.elements.shafts.shaft.support import support
from pipeline.mechanics.fatigue import (
    NEUBER_BENDING,
    NEUBER_TORSION,
    SHARPEST_IN_TORSION,
    Endurance,
    Loading,
    Spot,
    notch_effect,
    shoulder_concentration,
    worse,
)

# Books' notch factors for one shoulder differ by about this much, and a fillet is seldom rounder than this share of the
# diameter. Both are our own judgement, unconfirmed.
LEAST_OF_ESTIMATE, ROUNDEST_FILLET = 0.85, 0.1
# The corner of a rolling bearing clears a fillet of about this share of its width. Our own judgement, unconfirmed.
BEARING_CORNER = 1 / 14


class Shoulders(NamedTuple):
    """What a segment says of its shoulders. What it leaves open is NaN."""

    radius: Value
    bending_factor: Value
    torsion_factor: Value
    stated_radius: Value
    least_share: float = 0.0  # of the estimated factors, where the stated ones are doubted


doc = "Radius of the fillets where it meets a thicker segment"
segment.input("fillet_radius", Length, "r", doc, optional=True, likely=LIKELY_FILLET)
segment.take("fillet_radius", Length, "owner.fillet_radius")
for name in FACTORS:
    segment.take(f"stated_{name}", Number, name, otherwise=np.nan, hidden=True)


@segment.result(source=f"a sharp shoulder, as for a bearing; {UNCONFIRMED}", assumed=True)
def fillet_radius(diameter: Length) -> Length:
    return SHARP_FILLET * diameter


@segment.result(method="its fillet and any stated factors", name="step", when=given("fillet_radius"))
def filleted_step(fillet_radius: Length, stated_notch_factor: Number, stated_torsion_notch_factor: Number) -> Shoulders:
    return Shoulders(fillet_radius, stated_notch_factor, stated_torsion_notch_factor, fillet_radius)


@segment.result(method="its fillet and any stated factors")
def step(fillet_radius: Length, stated_notch_factor: Number, stated_torsion_notch_factor: Number) -> Shoulders:
    return Shoulders(fillet_radius, stated_notch_factor, stated_torsion_notch_factor, np.nan)


with segment.only_when(given(*FACTORS)):
    _FILLETED = either(given("fillet_radius"), some("owner", given("fillet_radius")))

    @segment.result(method="no less than its fillet gives", when=_FILLETED)
    def doubted_steps(step: Shoulders) -> list[Shoulders]:
        return [step._replace(least_share=LEAST_OF_ESTIMATE)]

    @segment.result(method="no less than a well-rounded fillet gives", name="doubted_steps")
    def rounded_steps(step: Shoulders, diameter: Length) -> list[Shoulders]:
        return doubted_steps(step._replace(radius=ROUNDEST_FILLET * diameter))

    _message = "is less than such a shoulder has, and with the charts' factors {checks} would fail; leave it out"
    for name, _when in zip(FACTORS, (given(FACTORS[0]), negated(given(FACTORS[0]))), strict=True):
        segment.test_default(name, "doubted_steps", replaces="step", when=_when, message=_message, stated=True)


shaft.gather("steps", "segments.step")

charts = "Peterson's charts as Pilkey fits them, as quoted in public programs"


@shaft.result(source=charts, method="for each segment, the worse of its shoulders", when=given("segments"))
def shoulder_spots(
    steps: list[Shoulders],
    lengths: list[Length],
    diameters: list[Length],
    tensile_strength: Stress,
    loading: Loading,
    endurance: Endurance,
) -> list[Spot]:
    return _spots(steps, lengths, diameters, tensile_strength, loading, endurance, [])


def _spots(
    steps: list[Shoulders],
    lengths: list[Length],
    diameters: list[Length],
    tensile_strength: Stress,
    loading: Loading,
    endurance: Endurance,
    rings: list[tuple[Length, Length]],
) -> list[Spot]:
    ends, found = [0.0, *accumulate(lengths)], []
    for index, (each, diameter) in enumerate(zip(steps, diameters, strict=True)):
        spots = [
            _shoulder(
                _clearing(each, rings, place, ends[index : index + 2], (diameters[other] - diameter) / 2),
                _lent(steps, diameters, other),
                diameter,
                diameters[other],
                place,
                tensile_strength,
                loading,
                endurance,
            )
            for other, place in ((index - 1, ends[index]), (index + 1, ends[index + 1]))
            if 0 <= other < len(steps) and np.any(diameters[other] > diameter)
        ]
        unloaded = Spot(SHOULDER, ends[index], diameter, 0.0, 0.0, 0.0, 1.0, 1.0, usage=np.float64(0))
        found.append(reduce(worse, spots, unloaded))
    return found


@shaft.result(method="no steps", name="shoulder_spots")
def no_shoulders() -> list[Spot]:
    return []


_RING = some("<seat", offers("", "ring_width"))
_ANY_FILLET = both(given("segments"), either(given("fillet_radius"), some("segments", given("fillet_radius"))))

with support.only_when(both(_RING, some("owner", _ANY_FILLET))):
    support.gather("rolling_widths", "<seat.ring_width")

    @support.result(method="its place, and the width of its bearing")
    def ring(at: Length, rolling_widths: list[Length]) -> tuple[Length, Length]:
        return at, reduce(np.maximum, rolling_widths)


with shaft.only_when(both(_ANY_FILLET, some("supports", _RING))):
    shaft.gather("rings", "supports.ring")

    @shaft.result(method="with the fillets that the bearings leave room for")
    def cleared_spots(
        steps: list[Shoulders],
        lengths: list[Length],
        diameters: list[Length],
        tensile_strength: Stress,
        loading: Loading,
        endurance: Endurance,
        rings: list[tuple[Length, Length]],
    ) -> list[list[Spot]]:
        return [_spots(steps, lengths, diameters, tensile_strength, loading, endurance, rings)]

    _message = (
        "a fillet runs under a rolling bearing, and with one that fits {checks} would fail; "
        "state the radius that the bearing allows, or leave room for a spacer"
    )
    shaft.test_default("fillet_radius", "cleared_spots", replaces="shoulder_spots", message=_message, stated=None)


segment.take("steps", list[Shoulders], "owner.steps", hidden=True)
segment.take("diameters", list[Length], "owner.diameters", hidden=True)
segment.take("shoulder_spots", list[Spot], "owner.shoulder_spots", hidden=True)


@segment.result("n_f", method=SAFETY)
def fatigue_safety(step: Shoulders, steps: list[Shoulders], shoulder_spots: list[Spot]) -> Number:
    """Safety factor against fatigue at its shoulders"""
    return np.divide(1, shoulder_spots[_number_of(step, steps)].usage)


for name in ("fillet_radius", *FACTORS):

    @segment.rule(
        Effect.WARN,
        name,
        "belongs on the thinner segment of a step; here it is used only if it makes a step beside it worse",
        when=given(name),
    )
    def has_no_shoulder(step: Shoulders, steps: list[Shoulders], diameters: list[Length]) -> Flag:
        return _is_thickest(diameters, _number_of(step, steps))


for name in FACTORS:

    @segment.rule(
        Effect.INCOMPLETE,
        name,
        "this segment has no step, so its notch is not checked; state it on a load at the notch",
        when=given(name),
    )
    def has_no_step(step: Shoulders, steps: list[Shoulders], diameters: list[Length]) -> Flag:
        beside = _with_neighbours(diameters, _number_of(step, steps))
        return reduce(np.maximum, beside) == reduce(np.minimum, beside)


def _clearing(
    step: Shoulders, rings: list[tuple[Length, Length]], place: Length, ends: list[Length], height: Length
) -> Shoulders:
    """With no rounder a fillet than fits between the shoulder at `place` and the bearings between `ends`."""
    for at, width in rings:
        run = np.maximum(abs(place - at) - width / 2, 0) + BEARING_CORNER * width
        # A fillet that is rounder than its step is high is less than a quarter of a circle.
        rise = np.where(height > 0, np.minimum(height, run), run)
        beside = (width > 0) & (at >= ends[0]) & (at <= ends[1])
        fitting = np.divide(run**2 + rise**2, 2 * rise)
        step = step._replace(radius=np.where(beside, np.minimum(step.radius, fitting), step.radius)[()])
    return step


def _with_neighbours(diameters: list[Length], index: int) -> list[Length]:
    return diameters[max(index - 1, 0) : index + 2]


def _is_thickest(diameters: list[Length], index: int) -> Flag:
    return reduce(np.maximum, _with_neighbours(diameters, index)) <= diameters[index]


def _lent(steps: list[Shoulders], diameters: list[Length], index: int) -> list[Value]:
    """The radius and the factors that a segment states, if it has no shoulder of its own for them."""
    step, thickest = steps[index], _is_thickest(diameters, index)
    return [np.where(thickest, each, np.nan) for each in (step.stated_radius, step.bending_factor, step.torsion_factor)]


def _number_of(step: Shoulders, steps: list[Shoulders]) -> int:
    return next(index for index, each in enumerate(steps) if each is step)


def _shoulder(
    step: Shoulders,
    lent: list[Value],
    diameter: Value,
    larger: Value,
    place: Value,
    strength: Value,
    loading: Loading,
    endurance: Endurance,
) -> Spot:
    radius = np.fmin(step.radius, lent[0])
    bending, torsion = shoulder_concentration(diameter, np.maximum(larger, diameter), radius)
    factors = []
    for stated, beside, estimate in (
        (step.bending_factor, lent[1], notch_effect(bending, radius, strength, NEUBER_BENDING)),
        (step.torsion_factor, lent[2], notch_effect(torsion, radius, strength, NEUBER_TORSION)),
    ):
        own = np.where(np.isnan(stated), estimate, np.maximum(stated, step.least_share * estimate))
        factors.append(np.where(larger > diameter, np.fmax(own, beside), 1.0))
    estimated = np.isnan(step.bending_factor) | np.isnan(step.torsion_factor)
    off_chart = estimated & (larger - diameter > 2 * SHARPEST_IN_TORSION * radius)
    moment, torque, bore = loading.between(place, place, diameter)
    spot = endurance.judged(Spot(SHOULDER, place, diameter, moment, torque, bore, factors[0], factors[1], off_chart))
    # In a sweep, only some candidates may have a shoulder here.
    return spot._replace(usage=np.where(larger > diameter, spot.usage, -1.0)[()])
