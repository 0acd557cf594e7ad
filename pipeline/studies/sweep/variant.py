"""One graph of a sweep, which judges a block of candidates at a time."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache, partial, reduce
from typing import Any, NamedTuple

import numpy as np

from pipeline.core.declarations import Effect
from pipeline.core.kinds import FLAG, TEXT, Kind, Number, Value, kind
from pipeline.core.missing import Missing
from pipeline.design.model import Design
from pipeline.design.problems import DesignError, Problem
from pipeline.design.substitution import with_values
from pipeline.engine.build import build
from pipeline.engine.common_mistakes import likely_mistakes
from pipeline.engine.findings import earns_warning, impossible, refusals, subject_of
from pipeline.engine.graph import CHECK_PREFIX, Graph, Node
from pipeline.engine.names import Names, not_a_quantity_or_check
from pipeline.engine.outcome import NOTHING_CHECKED, faults, mistaken_waivers
from pipeline.engine.verdicts import Grade, Verdict, verdict_of
from pipeline.studies.sizing.autos import Auto
from pipeline.studies.sizing.search import Picks, choose, distinct, merged
from pipeline.studies.sizing.sizer import Sizer
from pipeline.studies.sweep.gaps import Gaps, add_mask

_GRAPHS_KEPT = 100
_GRADES = [np.int8(grade) for grade in (Grade.PASS, Grade.WARN, Grade.SKIPPED, Grade.FAIL)]


class Judged(NamedTuple):
    """Each array broadcasts to the block's shape, and has only the axes that it depends on."""

    refused: dict[str, Value]  # by input, where it makes the candidate impossible
    stops: dict[str, Value]  # by check, where it fails; with `strict`, by what is warned about too
    margin: Value  # of the check that passes most narrowly or fails worst, as a multiple of what it requires
    columns: dict[str, Value]
    gaps: dict[str, Value]  # by check or input, where it leaves incomplete a candidate that nothing else stops
    skips: Value = 0  # how many checks were skipped, essential or not
    waived: Mapping[str, Value] = {}  # by check, where its waiver is in use; exact only for candidates that pass


class Column(NamedTuple):
    """A value to report for every candidate. A check gives its safety factor."""

    name: str
    node: str
    kind: Kind


class Variant:
    def __init__(self, design: Design, varied: Mapping[str, float], *, strict: bool, complete: bool) -> None:
        """`varied` holds the numbers as `design` states them. Raises DesignError if no others could make it sound."""
        self._design, self._strict, self._complete = design, strict, complete
        self._sizer = Sizer(design, strict=strict, complete=complete)
        self.graph, self._values = self._sizer.graph, self._sizer.values
        self.autos, self.waivers = self._sizer.autos, design.waivers
        unknown = {name: Missing(name) for name in (*varied, *(auto.name for auto in self.autos))}
        known = self.graph.evaluate(unknown, self._values) | dict.fromkeys(self.graph.descendants(unknown), Missing())
        if problems := [*faults(design, self.graph), *refusals(self.graph, known)]:
            raise DesignError(design.file, problems, design.text)
        mistakes = [*likely_mistakes(self.graph, known, design.decimal), *mistaken_waivers(design)] if strict else []
        self._mistakes = [each.subject for each in mistakes]
        # Where a force is wanted, a mass stands for its weight.
        self._scales = {name: self._values[name] / stated for name, stated in varied.items() if stated}
        self._gaps = Gaps(self.graph, design.waivers)
        self._pins: Mapping[str, Value] = {}
        self._chosen = lru_cache(_GRAPHS_KEPT)(partial(_with_choices, design, self.autos))
        self._needed = lru_cache(1)(self._part_needed)

    def column(self, written: str) -> Column:
        """Raises DesignError."""
        nodes = self.graph.nodes
        name = Names(nodes).quantity_or_check(written)
        if name and nodes[name].check:
            return Column(subject_of(nodes[name]), name, kind(Number))
        if name and (found := nodes[name].kind):
            return Column(name, name, found)
        known = [subject_of(node) for node in nodes.values() if node.check or (node.kind and node.quantity)]
        raise DesignError(self._design.file, [Problem(not_a_quantity_or_check(written, known))])

    def judged(self, pins: Mapping[str, Value], columns: Sequence[Column]) -> Judged:
        """Only what descends from an array that differs from the last block's is worked out again."""
        pins = {name: pin * self._scales.get(name, 1) for name, pin in pins.items()}
        changed = {name: pin for name, pin in pins.items() if not np.array_equal(pin, self._pins.get(name, ()))}
        self._values, self._pins = self._needed(tuple(columns)).evaluate(changed, self._values), pins
        with np.errstate(all="ignore"):
            return self._sized(columns) if self.autos else self._judged(self._gaps, self._values, columns)

    def _part_needed(self, columns: Sequence[Column]) -> Graph:
        """Without the results that only a report shows. Sizing and warnings may ask for any."""
        graph = self.graph
        if self.autos or self._strict:
            return graph
        judging = [node.name for node in graph.order if node.check or node.stated or _refuses(node)]
        needed = graph.ancestors([*judging, *self._gaps.needs, *(column.node for column in columns)])
        return graph._replace(order=[node for node in graph.order if node.name in needed])

    def _sized(self, columns: Sequence[Column]) -> Judged:
        picks, unsized = self._selected()
        numbers = {
            auto.name: np.asarray(auto.sizes, float)[picks[number]]
            for number, auto in enumerate(self.autos)
            if not auto.is_choice
        }
        whole = Judged({}, {}, np.inf, {}, {})
        for indices, here in distinct([picks[number] for number, auto in enumerate(self.autos) if auto.is_choice]):
            if any(indices):
                gaps, base = self._chosen(tuple(indices))
                values = gaps.graph.evaluate({**self._pins, **numbers}, base)
            else:
                gaps, values = self._gaps, self.graph.evaluate(numbers, self._values)
            whole = _joined(here, self._judged(gaps, values, columns), whole)
        for name, where in unsized.items():
            unjudged = where & ~whole.stops.get(name, np.False_)
            add_mask(whole.stops, name, unjudged)
            gaps_left = {each: mask & ~unjudged for each, mask in whole.gaps.items()}
            whole = whole._replace(margin=choose(unjudged, 0.0, whole.margin), gaps=gaps_left)
        return whole

    def _selected(self) -> tuple[Picks, dict[str, Value]]:
        picks, unsized, unfinished = self._sizer.select(self._values)
        places = [np.arange(pin.size).reshape(pin.shape) for pin in self._pins.values()]
        for indices, here in distinct(places, unfinished):
            pins = {name: pin.flat[index] for (name, pin), index in zip(self._pins.items(), indices, strict=True)}
            alone = self._sizer.select(self.graph.evaluate(pins, self._sizer.values), alone=True)
            picks = merged(here, alone.picks, picks)
            for name in unsized | alone.unsized:
                unsized[name] = choose(here, alone.unsized.get(name, False), unsized.get(name, False))
        return picks, unsized

    def _judged(self, gaps: Gaps, values: Mapping[str, Any], columns: Sequence[Column]) -> Judged:
        graph = gaps.graph
        refused: dict[str, Value] = {}
        stops: dict[str, Value] = dict.fromkeys(self._mistakes, np.True_)
        skipped: dict[str, Value] = {}
        margins: dict[tuple[int, ...], Value] = {}
        unchecked: Value = np.True_
        for node, subject in gaps.judging:
            value = values[node.name]
            if node.check and (verdict := verdict_of(value)):
                stopped, here, margin = self._graded(subject, verdict)
                add_mask(stops, subject, stopped)
                add_mask(skipped, subject, here)
                unchecked = self._strict and unchecked & here
                # Those of one shape first, so that few are spread over the whole block.
                margins[margin.shape] = np.fmin(margins.get(margin.shape, np.inf), margin)
            elif node.check:
                skipped[subject] = np.True_
            else:
                add_mask(refused, subject, impossible(node, value))
                add_mask(stops, subject, self._strict and earns_warning(node, graph, values))
        add_mask(stops, NOTHING_CHECKED, self._strict and unchecked)
        margin = np.inf
        for each in margins.values():
            margin = np.fmin(margin, each)
        waived = self._waived(gaps, values, _going(refused, stops)) if self.waivers else {}
        for name in self.waivers if self._strict else ():
            # A waiver that is not needed earns a warning.
            add_mask(stops, name, ~waived.get(name, np.False_))
        going = _going(refused, stops)
        unstated = gaps.unstated(values, going)
        missing = gaps.essential(skipped, going) | unstated
        for name, where in (missing if self._complete else unstated if self._strict else {}).items():
            add_mask(stops, name, where)
        cells = {each.name: _cells(each, values.get(each.node)) for each in columns}
        return Judged(refused, stops, margin, cells, missing, sum(skipped.values(), np.int16(0)), waived)

    def _waived(self, gaps: Gaps, values: Mapping[str, Any], going: Value) -> dict[str, Value]:
        """`Outcome.waived`, on arrays. Defaults are tried only if a waived check passes where it matters."""
        waived: dict[str, Value] = {}
        matters = False
        for name in self.waivers:
            verdict = verdict_of(values.get(CHECK_PREFIX + name, Missing()))
            passed = np.equal(verdict.grade, Grade.PASS) if verdict else np.False_
            add_mask(waived, name, ~passed)
            matters |= bool(np.any(passed if self._strict else passed & going))
        for name, where in gaps.passing_by_default(values).items() if matters else ():
            add_mask(waived, name, where)
        return waived

    def _graded(self, subject: str, verdict: Verdict) -> tuple[Value, Value, Value]:
        """Where a check stops a candidate, where it is skipped, and its margin."""
        passed, warned, skipped, failed = (verdict.grade == grade for grade in _GRADES)
        margin = verdict.safety_factor / verdict.required
        if subject in self.waivers:
            return np.False_, skipped, np.where(passed, margin, np.inf)
        if failed.any():
            margin = np.where(failed, np.fmax(margin, 0), margin)
        return failed | warned if self._strict else failed, skipped, np.where(warned | skipped, np.inf, margin)


def _going(refused: Mapping[str, Value], stops: Mapping[str, Value]) -> Value:
    return ~reduce(np.logical_or, [*refused.values(), *stops.values()], np.False_)


def _refuses(node: Node) -> bool:
    return bool(node.rule and node.rule.effect is Effect.REFUSE)


def _with_choices(design: Design, autos: Sequence[Auto], indices: tuple[int, ...]) -> tuple[Gaps, dict[str, Any]]:
    choices = [auto for auto in autos if auto.is_choice]
    sizes = {auto.name: auto.sizes[0] for auto in autos}
    sizes |= {auto.name: auto.sizes[index] for auto, index in zip(choices, indices, strict=True)}
    graph = build(with_values(design, sizes))
    return Gaps(graph, design.waivers), graph.evaluate()


def _cells(column: Column, value: Any) -> Value:
    """What has no value is NaN, or among texts None."""
    known = value is not None and not isinstance(value, Missing)
    if column.kind in (TEXT, FLAG):
        return np.array(value if known else None, object)
    return np.asarray(getattr(value, "safety_factor", value) if known else np.nan, float)


def _joined(here: Value, new: Judged, old: Judged) -> Judged:
    def masks(new: Mapping[str, Value], old: Mapping[str, Value]) -> Iterator[tuple[str, Value]]:
        return ((name, choose(here, new.get(name, False), old.get(name, False))) for name in {**old, **new})

    columns = {name: np.where(here, cells, old.columns.get(name, cells)) for name, cells in new.columns.items()}
    margin = choose(here, new.margin, old.margin)
    refused, stops = dict(masks(new.refused, old.refused)), dict(masks(new.stops, old.stops))
    gaps, waived = dict(masks(new.gaps, old.gaps)), dict(masks(new.waived, old.waived))
    return Judged(refused, stops, margin, columns, gaps, choose(here, new.skips, old.skips), waived)
