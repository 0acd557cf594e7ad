"""Every candidate's verdict, kept for a plot."""

import numpy as np

from pipeline.studies.sweep.grid import Block, Grid

MOST_PLOTTED = 1_000_000
PASSING, IMPOSSIBLE, INCOMPLETE = -1, -2, -3


class Region:
    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.margins = np.full(grid.shape, np.nan)
        # One of the three above, or the index in `stoppers` of the first check in the file that stops it.
        self.verdicts = np.full(grid.shape, PASSING, np.int32)
        self.stoppers: list[str] = []
        self.gaps: list[str] = []
        self.waived = np.zeros(grid.shape, bool)

    def add(self, block: Block) -> None:
        inside = tuple(slice(each.start, each.stop) for each in block.ranges)
        self.stoppers += [name for name in block.judged.stops if name not in self.stoppers]
        for name, mask in reversed(block.judged.stops.items()):
            np.copyto(self.verdicts[inside], self.stoppers.index(name), where=mask)
        self.gaps += [name for name, mask in block.judged.gaps.items() if name not in self.gaps and np.any(mask)]
        np.copyto(self.verdicts[inside], INCOMPLETE, where=block.incomplete)
        np.copyto(self.verdicts[inside], IMPOSSIBLE, where=block.impossible)
        for mask in block.waived.values():
            self.waived[inside] |= mask
        self.margins[inside] = np.where(block.impossible, np.nan, block.judged.margin)
