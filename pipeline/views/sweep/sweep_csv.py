"""Every candidate of a sweep as a row for a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable
from functools import reduce
from math import isfinite

import numpy as np

from pipeline.core.display import Style
from pipeline.core.kinds import FLAG, TEXT, Kind, Value
from pipeline.core.names import plain
from pipeline.core.units import factor
from pipeline.studies.sweep.grid import Block, Grid

# What a spreadsheet would run as a formula, or turn into a date, a time or another number.
_NOT_TEXT = re.compile(r"\s*[-=+@＝＋－＠]|(?![1-9][0-9]{0,14}$)[0-9][-0-9.,:/eE% ]*$")


def header(grid: Grid, style: Style) -> str:
    units = [style.unit(each.kind) for each in (*grid.axes, *grid.columns)]
    names = [f"{name} [{unit}]" if unit else name for name, unit in zip(grid.headings(), units, strict=True)]
    names += ["verdict", "weakest_margin", "stopped_by", "complete", "missing", *(["waived"] if grid.waivers else [])]
    return _lines([map(as_text, names)], style)


def rows(grid: Grid, block: Block, style: Style) -> str:
    """Each value is written once, and only then spread over the candidates that share it."""
    judged, impossible = block.judged, block.impossible
    cells = [
        _cells(values, axis.kind, style) for axis, values in zip(grid.axes, grid.values(block.ranges), strict=True)
    ]
    for column in grid.columns:
        cells.append(np.where(impossible, "", _cells(judged.columns.get(column.name), column.kind, style)))
    cells.append(np.where(impossible, "impossible", np.where(block.passing, "pass", "fail")))
    cells.append(_numbers(np.where(impossible, np.nan, judged.margin), style))
    stops = ((name, mask & ~impossible) for name, mask in judged.stops.items())
    cells.append(_names([*judged.refused.items(), *stops]))
    lacking = reduce(np.logical_or, judged.gaps.values(), np.False_)
    cells += np.where(lacking, "no", np.where(block.passing, "yes", "")), _names(judged.gaps.items())
    if grid.waivers:
        cells.append(_names(block.waived.items()))
    return _lines(zip(*(np.broadcast_to(each, block.shape).ravel().tolist() for each in cells), strict=True), style)


def as_text(words: str) -> str:
    """An apostrophe keeps it text in a spreadsheet."""
    words = plain(words)
    return f"'{words}" if _NOT_TEXT.match(words) else words


def _names(masks: Iterable[tuple[str, Value]]) -> Value:
    """For each candidate, the names whose masks hold for it."""
    names: Value = np.array("", object)
    for name, mask in masks:
        names = np.where(mask, names + np.array(f" {name}", object), names).astype(object)
    texts = {each: as_text(each.strip()) for each in set(names.flat)}
    return np.frompyfunc(texts.__getitem__, 1, 1)(names)


def _cells(values: Value, kind: Kind, style: Style) -> Value:
    if values is None or kind in (TEXT, FLAG):
        return np.frompyfunc(_word, 1, 1)(values)
    unit = Style(style.units).unit(kind)
    return _numbers(values / (factor(unit, kind) if unit else 1), style)


def _word(value: object) -> str:
    return "" if value is None else as_text(value) if isinstance(value, str) else "yes" if value else "no"


def _numbers(values: Value, style: Style) -> Value:
    mark = style.decimal_mark
    written = [f"{value:.10g}".replace(".", mark) if isfinite(value) else "" for value in np.ravel(values).tolist()]
    return np.array(written, object).reshape(np.shape(values))


def _lines(cells: Iterable[Iterable[str]], style: Style) -> str:
    lines = io.StringIO()
    csv.writer(lines, delimiter=style.separator.strip(), lineterminator="\n").writerows(cells)
    return lines.getvalue()
