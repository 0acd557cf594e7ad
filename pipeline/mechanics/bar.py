"""A round or a hexagonal bar, solid or bored. A hexagon's size is its width across the flats."""

from typing import NamedTuple

from numpy import pi, sqrt

from pipeline.core.kinds import Value
from pipeline.mechanics import round_bar


class Shape(NamedTuple):
    """For a size of 1."""

    area: float
    second_moment: float
    torsion_constant: float
    torsion_modulus: float

    @property
    def stress_factor(self) -> float:
        """Its stress in torsion over that of a round bar of its size. In bending it is less stressed."""
        return pi / 16 / self.torsion_modulus


class Thread(NamedTuple):
    """A stretch of the bar that is cut down to a round root."""

    start: Value
    end: Value
    root: Value


# The hexagon's figures for torsion are from a finite-element solution of Saint-Venant's problem.
SHAPES = {
    "round": Shape(pi / 4, pi / 64, pi / 32, pi / 16),
    "hexagonal": Shape(sqrt(3) / 2, 5 * sqrt(3) / 144, 0.115, 0.186),
}


def area(shape: str, size: Value, bore: Value) -> Value:
    return SHAPES[shape].area * size**2 - round_bar.area(bore, 0.0)


def second_moment(shape: str, size: Value, bore: Value) -> Value:
    return SHAPES[shape].second_moment * size**4 - round_bar.second_moment(bore, 0.0)


def torsion_constant(shape: str, size: Value, bore: Value) -> Value:
    return SHAPES[shape].torsion_constant * size**4 - 2 * round_bar.second_moment(bore, 0.0)
