"""Elastic sharing of a load among fasteners, or along weld lines, between rigid plates.

A place is x + iy, with y up. A group of fasteners gives a force on one; a group of lines, a force per length.
"""

from collections.abc import Sequence
from functools import reduce
from itertools import combinations
from typing import NamedTuple

import numpy as np

from pipeline.core.kinds import Value


class Pattern(NamedTuple):
    centroid: Value
    extremes: list[Value]  # the places that may carry most, from the centroid
    amount: Value  # the number of fasteners, or the length of the lines
    x_squares: Value
    y_squares: Value
    products: Value = 0.0


def of_points(points: Sequence[Value]) -> Pattern:
    centroid = sum(points) / len(points)
    places = [point - centroid for point in points]
    squares = (sum(np.real(place) ** 2 for place in places), sum(np.imag(place) ** 2 for place in places))
    return Pattern(centroid, places, len(points), *squares)


def of_grid(rows: Value, columns: Value, row_spacing: Value, column_spacing: Value) -> Pattern:
    x, y, count = (columns - 1) * column_spacing / 2, (rows - 1) * row_spacing / 2, rows * columns
    corners = [across * x + 1j * up * y for across in (-1, 1) for up in (-1, 1)]
    x_squares = count * (columns**2 - 1) * column_spacing**2 / 12
    return Pattern(x + 1j * y, corners, count, x_squares, count * (rows**2 - 1) * row_spacing**2 / 12)


def far_apart(count: Value) -> Pattern:
    """The best that fasteners can do: no torque or moment adds to their share."""
    return Pattern(0j, [0j], count, np.inf, np.inf)


def of_lines(lines: Sequence[tuple[Value, Value]]) -> Pattern:
    length = sum(abs(end - start) for start, end in lines)
    centroid = np.divide(sum(abs(end - start) * (start + end) / 2 for start, end in lines), length)
    x_squares = y_squares = products = 0.0
    for start, end in lines:
        middle, run = (start + end) / 2 - centroid, end - start
        x_squares += abs(run) * (np.real(middle) ** 2 + np.real(run) ** 2 / 12)
        y_squares += abs(run) * (np.imag(middle) ** 2 + np.imag(run) ** 2 / 12)
        products += abs(run) * (np.real(middle) * np.imag(middle) + np.real(run) * np.imag(run) / 12)
    return Pattern(centroid, [end - centroid for line in lines for end in line], length, x_squares, y_squares, products)


def closest(points: Sequence[Value]) -> Value:
    return reduce(np.minimum, (abs(one - other) for one, other in combinations(points, 2)), np.float64(np.inf))


def greatest_share(group: Pattern, force: Value, twist: Value, pull: Value = 0.0, moment: Value = 0.0) -> Value:
    """`force` and `twist` act in the group's plane, `pull` across it, and `moment` about its x axis.

    The twist and the moment are each taken in their worse sense.
    """
    turn = _ratio(twist, group.x_squares + group.y_squares)
    # An unsymmetric group does not bend about the moment's own axis.
    skew = _ratio(group.products, group.x_squares)
    tilt = _ratio(moment, group.y_squares - skew * group.products)
    shares = (
        np.hypot(
            abs(force / group.amount + sense * 1j * turn * place),
            pull / group.amount + tilt * abs(np.imag(place) - skew * np.real(place)),
        )
        for place in group.extremes
        for sense in (-1, 1)
    )
    return reduce(np.maximum, shares)


def tipping_share(group: Pattern, moment: Value, heel: Value) -> Value:
    """The pull on the farthest bolt of a plate that tips about an edge, `heel` beyond its top or its bottom bolts."""
    heights = [np.imag(place) for place in group.extremes]
    top, bottom = reduce(np.maximum, heights), -reduce(np.minimum, heights)
    farthest = top + bottom + heel
    return _ratio(moment, group.y_squares + group.amount * (np.minimum(top, bottom) + heel) ** 2) * farthest


def opening_share(group: Pattern, moment: Value, heel: Value) -> Value:
    """The pull at the farthest bolt of a joint that is still closed, and so bends about its centre.

    Where the faces reach far beyond the bolts, their own edge lifts first, as a rectangle's does.
    """
    heights = [np.imag(place) for place in group.extremes]
    top, bottom = reduce(np.maximum, heights), -reduce(np.minimum, heights)
    by_bolts = _ratio(moment, group.y_squares) * np.maximum(top, bottom)
    by_faces = _ratio(3 * moment, group.amount * (np.minimum(top, bottom) + heel))
    return np.maximum(np.fmin(by_bolts, by_faces), tipping_share(group, moment, heel))


def spans(group: Pattern) -> tuple[Value, Value]:
    """The width and the height between the outermost places."""
    across, up = ([part(place) for place in group.extremes] for part in (np.real, np.imag))
    return reduce(np.maximum, across) - reduce(np.minimum, across), reduce(np.maximum, up) - reduce(np.minimum, up)


def perimeter(group: Pattern) -> Value:
    """The length of a string round the places: π times their mean width, by Cauchy's formula."""
    turns = np.exp(1j * np.pi * (np.arange(90) + 0.5) / 90)
    places = np.array(np.broadcast_arrays(*group.extremes))
    return np.pi * np.ptp(np.real(np.multiply.outer(places, turns)), axis=0).mean(axis=-1)


def most_in_line(places: Sequence[Value], hole: Value) -> Value:
    """The most holes that one straight cut passes through. `places` are measured square to the cut."""
    return reduce(np.maximum, (sum((other >= one) & (other - one < hole) for other in places) for one in places))


def _ratio(load: Value, resistance: Value) -> Value:
    """No load needs no resistance."""
    return np.where(load == 0, 0.0, np.divide(load, resistance))
