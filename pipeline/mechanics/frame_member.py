"""A beam of one section: held at its ends, and stressed by a moment that may lie in any plane."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from pipeline.core.kinds import Value
from pipeline.mechanics.beam import Bending, Load, bent_shape, moment_curve, on_two_supports
from pipeline.mechanics.piecewise import Curve, Spans
from pipeline.mechanics.section import Section

_MOST_AT_ONCE = 20_000


def as_cantilever(spans: Spans, loads: Sequence[Load]) -> Bending:
    """Clamped at its start."""
    wall = Load(0.0, 0.0, -sum(load.force for load in loads) + 0j, -sum(load.moment_about(0.0) for load in loads) + 0j)
    return Bending(list(loads), [wall], moment_curve(spans, [*loads, wall]))


def with_fixed_ends(spans: Spans, loads: Sequence[Load], length: Value) -> Bending:
    """The couples at the ends are those that undo the slopes of a simple span."""
    shape = bent_shape(on_two_supports(spans, loads, 0.0, length).moment, 1.0)
    first = -shape.at(length) / length
    last = shape.derivative().at(length) + first
    couples = [(2 * last + 4 * first) / length, (4 * last + 2 * first) / length]
    clamps = [Load(place, place, 0.0, -couple) for place, couple in zip((0.0, length), couples, strict=True)]
    held = on_two_supports(spans, [*loads, *clamps], 0.0, length)
    reactions = [each._replace(couple=clamp.couple) for each, clamp in zip(held.reactions, clamps, strict=True)]
    return Bending(list(loads), reactions, held.moment)


def curvature(moment: Curve, section: Section) -> Curve:
    """Times the elastic modulus."""
    if moment.toward == 1j and not section.product:
        return moment.scaled(1 / section.upright)
    return Curve(moment.spans, [section.curvature(coefficient) for coefficient in moment.coefficients])


def peak_stress(moment: Curve, section: Section) -> Value:
    """The greatest bending stress anywhere along the beam and round its section."""
    if section.rim.size and moment.toward == 1j:
        # Under upright loads alone, one fibre is the worst all along.
        return greatest(moment) * np.abs((section.curvature(1j) * np.conj(section.rim)).real).max()
    bent = curvature(moment, section)
    if not section.rim.size:
        return greatest(bent) * section.height / 2
    terms = bent.coefficients
    # The fibres go on an axis of their own, unless a large sweep would then fill the memory.
    each = np.broadcast(*terms, moment.spans.length)
    fibres = np.conj(section.rim).reshape(-1, *[1] * each.ndim)
    batches = np.array_split(fibres, min(len(fibres), 1 + len(fibres) * each.size // _MOST_AT_ONCE))
    stresses = (Curve(moment.spans, [(term * batch).real for term in terms]) for batch in batches)
    return reduce(np.maximum, (greatest(stress).max(axis=0) for stress in stresses))


def torque_curve(spans: Spans, torques: Sequence[Load], length: Value, *, both_ends: bool) -> Curve:
    """Each load's `force` is a torque. The ends share it as simple supports share a force."""
    held = on_two_supports(spans, torques, 0.0, length) if both_ends else as_cantilever(spans, torques)
    return held.moment.derivative()


def greatest(curve: Curve) -> Value:
    return curve.sizes.max(axis=-1)


def peak_shear_stress(moment: Curve, section: Section) -> Value:
    shear, areas = moment.derivative(), section.shear_areas
    if shear.toward == 1j:
        return greatest(shear) / areas.imag
    stresses = [term.real / areas.real + 1j * term.imag / areas.imag for term in shear.coefficients]
    return greatest(Curve(moment.spans, stresses))
