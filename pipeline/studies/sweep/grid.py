"""A grid of candidates, worked through in blocks so that memory does not grow with it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial, reduce
from itertools import product
from math import prod
from typing import NamedTuple

import numpy as np

from pipeline.core.kinds import Value
from pipeline.core.missing import MixedCandidatesError
from pipeline.core.numerals import BadValueError
from pipeline.design.document import Document
from pipeline.design.model import Design
from pipeline.design.problems import DesignError, Problem
from pipeline.design.reader import read_design
from pipeline.design.substitution import with_values
from pipeline.engine.outcome import Checked, work_out
from pipeline.studies.evaluate import evaluate
from pipeline.studies.sweep.axes import Axis, Numbers, Words, read_axis
from pipeline.studies.sweep.variant import Column, Judged, Variant

MOST_CANDIDATES = 100_000_000
MOST_GRAPHS = 10_000
MOST_AXES = 20
BLOCK = 20_000
# A block of a design with more quantities than this is smaller in proportion.
_USUAL_NODES = 1500
_KEPT_BYTES = 32_000_000


class Tile(NamedTuple):
    corner: tuple[int, ...]  # the first candidate of its graph
    ranges: tuple[range, ...]


class Block(NamedTuple):
    """Candidates that were judged together. Every array has an axis for each of the grid's, or broadcasts to that."""

    ranges: tuple[range, ...]  # along each axis
    judged: Judged

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(map(len, self.ranges))

    @property
    def impossible(self) -> Value:
        return reduce(np.logical_or, self.judged.refused.values(), np.False_)

    @property
    def passing(self) -> Value:
        return np.broadcast_to(~reduce(np.logical_or, self.judged.stops.values(), self.impossible), self.shape)

    @property
    def incomplete(self) -> Value:
        """Those that pass, but lack something."""
        gaps = self.judged.gaps.values()
        return reduce(np.logical_or, gaps) & self.passing if gaps else np.False_

    @property
    def waived(self) -> dict[str, Value]:
        """By check, those that pass with its waiver in use."""
        passing = self.passing if self.judged.waived else np.False_
        return {name: mask & passing for name, mask in self.judged.waived.items()}


class Grid:
    def __init__(
        self,
        document: Document,
        varied: Sequence[tuple[str, str]],
        overrides: Mapping[str, str] = {},
        shown: Sequence[str] = (),
        *,
        strict: bool = False,
        complete: bool = False,
    ) -> None:
        """`varied` holds names with their ranges or lists; `shown` names further columns. Raises DesignError."""
        self.document, self.strict, self.complete, self._overrides = document, strict, complete, overrides
        self._varied, self._names_shown = varied, shown
        self.axes = self._axes(varied)
        self.shape = tuple(axis.size for axis in self.axes)
        self.size = prod(self.shape)
        self._refuse_excess()
        self._refuse_unreadable()
        self._first = self._first_sound()
        self._last: tuple[tuple[int, ...], Variant | Judged] = self._first
        self.waivers = self._first[1].waivers
        self.shown = [self._first[1].column(name) for name in shown]
        still_open = [axis.name for axis in self.axes if isinstance(axis, Words) and axis.open]
        sized = map(self._first[1].column, [*still_open, *(auto.name for auto in self._first[1].autos)])
        taken = {axis.name for axis in self.axes} - set(still_open)
        self.columns: list[Column] = [each for each in dict.fromkeys([*sized, *self.shown]) if each.name not in taken]

    def __reduce__(self) -> tuple[Callable[..., "Grid"], tuple[object, ...]]:
        """A graph cannot be pickled, so a process that is not forked builds its own."""
        rebuilt = partial(Grid, strict=self.strict, complete=self.complete)
        return rebuilt, (self.document, self._varied, dict(self._overrides), self._names_shown)

    def headings(self) -> list[str]:
        """Of the axes, and then of the columns."""
        again = {column.name for column in self.columns}
        stated = [f"{axis.name} as stated" if axis.name in again else axis.name for axis in self.axes]
        return stated + [column.name for column in self.columns]

    def blocks(self) -> Iterator[Block]:
        for corner, ranges in self.tiles():
            yield from self.judged(corner, ranges)

    def tiles(self) -> Iterator[Tile]:
        """In the grid's order. Each can be judged without the others."""
        most = BLOCK * _USUAL_NODES // max(len(self._first[1].graph.nodes), _USUAL_NODES)
        return (Tile(corner, ranges) for corner in self._corners() for ranges in self._tiles(corner, most))

    def judged(self, corner: tuple[int, ...], ranges: tuple[range, ...]) -> list[Block]:
        if corner != self._last[0]:
            try:
                self._last = corner, self._first[1] if corner == self._first[0] else self._variant(corner)
            except DesignError as error:
                self._last = corner, Judged({error.problems[0].message: np.True_}, {}, np.nan, {}, {})
        if isinstance(variant := self._last[1], Judged):
            return [Block(ranges, variant)]
        # Once it has freed so large a piece, glibc keeps what the arrays free, and does not fault it in for each.
        np.empty(_KEPT_BYTES, np.uint8)
        return self._judged(variant, ranges, list(dict.fromkeys([*self.columns, *self.shown])))

    def _judged(self, variant: Variant, ranges: tuple[range, ...], columns: Sequence[Column]) -> list[Block]:
        values = zip(self.axes, self.values(ranges), strict=True)
        pins = {axis.name: value for axis, value in values if isinstance(axis, Numbers)}
        with suppress(MixedCandidatesError):
            return [Block(ranges, variant.judged(pins, columns))]
        cut, whole = next((axis, each) for axis, each in enumerate(ranges) if len(each) > 1)
        halves = (
            (*ranges[:cut], half, *ranges[cut + 1 :]) for half in (whole[: len(whole) // 2], whole[len(whole) // 2 :])
        )
        return [block for half in halves for block in self._judged(variant, half, columns)]

    def values(self, ranges: Sequence[range]) -> list[Value]:
        """Each axis's values in a block, along an array axis of its own."""
        indices = np.ix_(*(np.arange(each.start, each.stop) for each in ranges))
        return [axis.at(index) for axis, index in zip(self.axes, indices, strict=True)]

    def checked(self, index: Sequence[int]) -> Checked:
        """One candidate, run alone. Raises DesignError."""
        numbers = {
            axis.name: axis.stated(at) for axis, at in zip(self.axes, index, strict=True) if isinstance(axis, Numbers)
        }
        outcome = evaluate(with_values(self._design(index), numbers), strict=self.strict, complete=self.complete)
        return Checked(self.document.file, outcome, strict=self.strict, must_be_complete=self.complete)

    def _axes(self, varied: Sequence[tuple[str, str]]) -> list[Axis]:
        design = read_design(self.document, self._overrides)
        axes: dict[str, Axis] = {}
        for written, spec in varied:
            try:
                axis = read_axis(written, spec, design)
            except BadValueError as error:
                if design.problems:
                    work_out(design)  # it raises the file's own errors, from which this one may follow
                raise self._error(f"--vary {written}: {error}") from None
            if axes.setdefault(axis.name, axis) is not axis:
                raise self._error(f"--vary {written}: this is varied twice")
        return list(axes.values())

    def _refuse_excess(self) -> None:
        graphs = prod(axis.size for axis in self.axes if isinstance(axis, Words))
        for count, most, what in (
            (len(self.axes), MOST_AXES, "variables"),
            (self.size, MOST_CANDIDATES, f"candidates ({' × '.join(map(str, self.shape))})"),
            (graphs, MOST_GRAPHS, "combinations of table entries"),
        ):
            if count > most:
                raise self._error(f"this grid has {count} {what}, and the limit is {most}")

    def _refuse_unreadable(self) -> None:
        """A misspelt table entry is a slip in the command, not a candidate that fails."""
        for axis in self.axes:
            for text in axis.texts if isinstance(axis, Words) else ():
                for message, place in read_design(self.document, {axis.name: text}).problems:
                    if not place.line:
                        raise self._error(f"--vary {message.removeprefix('--set: ')}")

    def _first_sound(self) -> tuple[tuple[int, ...], Variant]:
        first = None
        for corner in self._corners():
            try:
                return corner, self._variant(corner)
            except DesignError as error:
                first = first or error
        assert first
        raise first

    def _corners(self) -> Iterator[tuple[int, ...]]:
        """The first candidate of each graph."""
        return product(*(range(axis.size if isinstance(axis, Words) else 1) for axis in self.axes))

    def _design(self, index: Sequence[int]) -> Design:
        texts = {
            axis.name: axis.texts[at] if isinstance(axis, Words) else axis.sample
            for axis, at in zip(self.axes, index, strict=True)
        }
        kept = {name: text for name, text in self._overrides.items() if name not in texts}
        return read_design(self.document, kept | texts)

    def _variant(self, corner: Sequence[int]) -> Variant:
        varied = {axis.name: axis.sample_value for axis in self.axes if isinstance(axis, Numbers)}
        return Variant(self._design(corner), varied, strict=self.strict, complete=self.complete)

    def _tiles(self, corner: Sequence[int], most: int) -> Iterator[tuple[range, ...]]:
        """In the grid's order: the last axes whole, as many as fit."""
        cuts: list[list[range]] = []
        for axis, at in reversed(list(zip(self.axes, corner, strict=True))):
            whole = range(at, at + 1) if isinstance(axis, Words) else range(axis.size)
            step = max(1, min(len(whole), most))
            cuts.insert(0, [whole[start : start + step] for start in range(0, len(whole), step)])
            most //= len(whole)
        return product(*cuts)

    def _error(self, message: str) -> DesignError:
        return DesignError(self.document.file, [Problem(message)])
