"""What a sweep adds up to: how many pass, what stops the rest, and the best."""

from collections import Counter
from functools import cached_property, reduce
from itertools import islice
from math import prod
from typing import NamedTuple

import numpy as np

from pipeline.core.kinds import Value
from pipeline.engine.outcome import Checked
from pipeline.studies.sweep.grid import Block, Grid
from pipeline.studies.sweep.variant import Column

_MOST_SAMPLES = 10


class Goal(NamedTuple):
    column: Column
    maximize: bool


class Ranked(NamedTuple):
    """The better sorts first. What was not checked is never the better for it."""

    gaps: int
    cost: float  # by the goal
    skips: int
    waivers: int
    weakness: float
    place: tuple[int, ...]


class Tally:
    def __init__(self, grid: Grid, goal: Goal | None, kept: int) -> None:
        self.grid, self.goal, self._kept = grid, goal, kept
        self.passing = self.incomplete = self.impossible = self.waived = 0
        self.waivers: Counter[str] = Counter()
        self.gaps: Counter[str] = Counter()
        self.refused: Counter[str] = Counter()
        self.stops: Counter[str] = Counter()
        self.stops_alone: Counter[str] = Counter()
        self.best: list[Ranked] = []
        self._first_with_gap: dict[str, tuple[int, ...]] = {}

    @property
    def status(self) -> str:
        return "pass" if self.passing else "fail"

    @property
    def complete(self) -> bool:
        """Whether some candidate passes and is complete."""
        return self.passing > self.incomplete

    @property
    def verdict(self) -> str:
        """With `complete`, a gap stops its candidate, and may be all that stops any."""
        lacking = self.incomplete or (self.grid.complete and self.gaps)
        return "pass" if self.complete else "incomplete" if lacking else "fail"

    @cached_property
    def incomplete_samples(self) -> list[Checked]:
        """A candidate for each gap, run alone, so that it can say what to add."""
        places = dict.fromkeys(self._first_with_gap.values())
        return [self.grid.checked(place) for place in islice(places, _MOST_SAMPLES)]

    def add(self, block: Block) -> None:
        def count(mask: Value) -> int:
            return int(np.count_nonzero(mask)) * (prod(block.shape) // np.size(mask))

        passing, impossible = block.passing, block.impossible
        self.passing += count(passing)
        self.impossible += count(impossible)
        self.incomplete += count(block.incomplete)
        if waived := block.waived:
            self.waived += count(reduce(np.logical_or, waived.values()))
            self.waivers += Counter({name: count(mask) for name, mask in waived.items()})
        self.gaps += Counter({name: count(mask) for name, mask in block.judged.gaps.items()})
        for name, mask in block.judged.gaps.items():
            if name not in self._first_with_gap and np.any(mask):
                inside = np.unravel_index(np.broadcast_to(mask, block.shape).argmax(), block.shape)
                self._first_with_gap[name] = tuple(each[at] for each, at in zip(block.ranges, inside, strict=True))
        self.refused.update({name: count(mask) for name, mask in block.judged.refused.items()})
        stops = {name: mask & ~impossible for name, mask in block.judged.stops.items()}
        alone = sum(stops.values(), np.int16(0)) == 1
        self.stops += Counter({name: count(mask) for name, mask in stops.items()})
        self.stops_alone += Counter({name: count(mask & alone) for name, mask in stops.items()})
        if self._kept and passing.any():
            self.best = sorted([*self.best, *self._best_of(block, passing)])[: self._kept]

    def _best_of(self, block: Block, passing: Value) -> list[Ranked]:
        cost: Value = 0.0
        if self.goal:
            cost = block.judged.columns[self.goal.column.name] * (-1 if self.goal.maximize else 1)
        gaps = sum(block.judged.gaps.values(), np.int16(0))
        cost = np.where(np.isnan(cost), np.inf, cost)
        if len(self.best) == self._kept:
            last = self.best[-1]
            passing = passing & ((gaps < last.gaps) | ((gaps == last.gaps) & (cost <= last.cost)))
        places = np.nonzero(passing)
        gaps, costs, skips, margins = (
            np.broadcast_to(each, block.shape)[places] for each in (gaps, cost, block.judged.skips, block.judged.margin)
        )
        # The margin leaves out a waived failure, which must not make its candidate look the safer.
        waivers = np.broadcast_to(sum(block.judged.waived.values(), np.int16(0)), block.shape)[places]
        return [
            Ranked(
                gaps[at],
                costs[at],
                skips[at],
                waivers[at],
                -margins[at],
                tuple(each[place[at]] for each, place in zip(block.ranges, places, strict=True)),
            )
            for at in np.lexsort((-margins, waivers, skips, costs, gaps))[: self._kept]
        ]
