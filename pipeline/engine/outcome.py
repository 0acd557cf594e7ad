"""A design worked out: its values, its checks, and what was assumed."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import islice
from math import inf, isfinite
from typing import Any, NamedTuple

from pipeline.core.declarations import Effect
from pipeline.core.display import Message
from pipeline.core.kinds import TEXT, Amount
from pipeline.core.missing import Missing, at_best
from pipeline.core.names import suggestion
from pipeline.design.fields import FLAGS
from pipeline.design.limits import PROBLEMS
from pipeline.design.model import Design, Item, element_of
from pipeline.design.problems import NOWHERE, DesignError, Place, Problem
from pipeline.engine.build import build
from pipeline.engine.common_mistakes import likely_mistakes
from pipeline.engine.default_warnings import DefaultFailures
from pipeline.engine.findings import Assumption, Notice, assumptions, filled, input_warnings, is_assumed, refusals
from pipeline.engine.graph import CHECK_PREFIX, Graph, Node, Origin
from pipeline.engine.scope import Machine
from pipeline.engine.verdicts import ROUNDING, Grade, is_essential, verdict_of

NOTHING_CHECKED = "nothing in this design could be checked"
NO_SIZE = "no standard size passes for {name}, and the nearest is {size}"
UNDECIDED = "no check decides {name}, so `auto` cannot choose it; state its value, or state the load that it must carry"
FAILS_AT_BEST = "it fails even with the best possible value for the input that is not stated"
NOT_UNICODE = "the file is not in UTF-8 and was read as Windows-1252; if `{name}` looks wrong, save it in UTF-8"
NEEDLESS_WAIVER = "passes, so its waiver is no longer needed"
NO_REASON = "is waived, and `{reason}` is read as the reason; to keep the check, remove it from `waive`"
PASSES_AS_ASSUMED = "it passes only with what is assumed for {inputs}"


class CheckResult(NamedTuple):
    id: str
    doc: str
    status: str  # pass, fail, warn, waived or skipped
    place: Place
    safety_factor: float | None = None
    required: float = 1.0
    demand: Amount | None = None
    capacity: Amount | None = None
    advice: tuple[Message, ...] = ()
    notes: tuple[Message, ...] = ()
    lacks: tuple[str, ...] = ()
    waiver: str = ""  # the reason; also on a check that is skipped, or that passes only with a default

    @property
    def margin(self) -> float:
        """The safety factor as a multiple of the one required. It orders checks from the weakest."""
        if self.safety_factor is None:
            return 0.0 if self.status in ("fail", "warn", "waived") else inf
        return self.safety_factor / self.required

    @property
    def listed_as(self) -> str:
        """The status that it is listed under: a pass that needs its waiver goes with the waived checks."""
        return "waived" if self.waiver and self.status == "pass" else self.status

    @property
    def reaches_required(self) -> bool:
        return self.margin >= 1 - ROUNDING

    @property
    def element(self) -> str:
        return element_of(self.id)


class Sizing(NamedTuple):
    """What an `auto` became."""

    name: str
    amount: Amount
    place: Place
    # The check that the next smaller size cannot pass; for the smallest size of all, its own weakest check.
    decided_by: str
    smaller: Amount | None
    # Where no size passes, `amount` is the nearest and these are the checks that stop it.
    stopped_by: tuple[str, ...] = ()
    undecided: bool = False  # no check asks for a larger size, so `amount` is only the smallest of all


class Outcome:
    def __init__(
        self, design: Design, graph: Graph, values: Mapping[str, Any], sizings: Mapping[str, Sizing] = {}
    ) -> None:
        self.design, self.graph, self.values, self.sizings = design, graph, values, sizings

    @cached_property
    def amounts(self) -> dict[str, Amount]:
        """The inputs and results that a user sees, by name."""
        return {
            name: amount for name, node in self.graph.nodes.items() if _shown(node) and (amount := self.amount(name))
        }

    def amount(self, name: str) -> Amount | None:
        node = self.graph.nodes.get(name)
        if node is None or node.kind is None or isinstance(self.values[name], Missing):
            return None
        return Amount(self.values[name], node.kind)

    @cached_property
    def checks(self) -> dict[str, CheckResult]:
        checks = dict(self._results)
        for name, waiver in self.design.waivers.items():
            if checks[name].status == "pass" and (inputs := self.passes_by_default(name)):
                note = Message(PASSES_AS_ASSUMED, {"inputs": Amount(", ".join(inputs), TEXT)})
                checks[name] = checks[name]._replace(waiver=waiver.text, notes=(note, *checks[name].notes))
        return checks

    @property
    def waived(self) -> list[CheckResult]:
        """The checks whose waiver is in use, whatever their status."""
        return [check for check in self.checks.values() if check.waiver]

    def passes_by_default(self, check: str) -> list[str]:
        """The unstated inputs with whose other values this check would fail."""
        return self._default_failures.inputs_of(check)

    @cached_property
    def _default_failures(self) -> DefaultFailures:
        # The waiver of a check that passes is needed only if the check fails in a trial.
        left_out = [name for name in self.design.waivers if self._results[name].status != "pass"]
        return DefaultFailures(self.graph, self.values, left_out)

    @cached_property
    def _results(self) -> dict[str, CheckResult]:
        notes: dict[str, list[Message]] = {}
        for node in self.graph.nodes.values():
            rule, value = node.rule, self.values[node.name]
            if rule and rule.effect in (Effect.NOTE, Effect.BLOCK) and not isinstance(value, Missing) and value:
                notes.setdefault(node.scope.full(rule.target), []).extend(
                    self._messages(node, [rule.message], self.values)
                )
        results = [self._check(node) for node in self.graph.nodes.values() if node.check]
        checks = {result.id: result._replace(notes=(*result.notes, *notes.get(result.id, ()))) for result in results}
        for sizing in self.sizings.values():
            checks |= {name: _unsized(checks[name], sizing) for name in sizing.stopped_by if name in checks}
        return checks

    @cached_property
    def assumptions(self) -> list[Assumption]:
        return list(assumptions(self.graph, self.values))

    @cached_property
    def warnings(self) -> list[Notice]:
        mistakes = list(likely_mistakes(self.graph, self.values, self.design.decimal))
        explained = {notice.subject for notice in mistakes}
        found = [
            *mistakes,
            *(notice for notice in input_warnings(self.graph, self.values) if notice.subject not in explained),
        ]
        waivers = self.design.waivers
        found += self._default_failures.warnings(waivers)
        found += mistaken_waivers(self.design)
        needless = (name for name in waivers if self.checks[name].status == "pass" and not self.checks[name].waiver)
        found += (Notice(name, Message(NEEDLESS_WAIVER), waivers[name].place) for name in needless)
        if guessed := self.design.guessed_name:
            found.append(Notice("", Message(NOT_UNICODE, {"name": Amount(guessed.text, TEXT)}), guessed.place))
        if all(check.status == "skipped" for check in self.checks.values()):
            found.append(Notice("", Message(NOTHING_CHECKED), NOWHERE))
        return found

    @cached_property
    def gaps(self) -> list[CheckResult | Notice]:
        """What makes the design incomplete: essential checks that were skipped, and some of the warnings."""
        skipped = [check for check in self.checks.values() if check.status == "skipped" and not check.waiver]
        essential = [check for check in skipped if is_essential(self.graph.nodes[CHECK_PREFIX + check.id])]
        return [*essential, *(notice for notice in self.warnings if notice.incomplete)]

    @property
    def complete(self) -> bool:
        return not self.gaps

    @property
    def plain_warnings(self) -> list[Notice]:
        """Those that are not among the gaps."""
        return [notice for notice in self.warnings if not notice.incomplete]

    @property
    def machine(self) -> Machine:
        return self.graph.order[0].scope.machine

    @cached_property
    def elements(self) -> list[Item]:
        """In the order that power flows: each train from its source, branch by branch, then the parts."""
        items = self.design.root.groups.get("elements", [])
        driven: dict[object, list[Item]] = {}
        for item in items:
            driven.setdefault(item.entries["from"].value if "from" in item.entries else None, []).append(item)
        waiting = sorted(driven.get(None, []), key=lambda item: item.name not in driven)[::-1]
        ordered = []
        while waiting:
            ordered.append(waiting.pop())
            waiting += reversed(driven.get(ordered[-1].name, []))
        return ordered

    @cached_property
    def failing_elements(self) -> set[str]:
        return {check.element for check in self.checks.values() if check.status == "fail"}

    @property
    def weakest(self) -> CheckResult | None:
        """The worst failure, or else the check that passes most narrowly."""
        for status in ("fail", "pass"):
            judged = [check for check in self.checks.values() if check.status == status and check.margin < inf]
            if judged:
                return min(judged, key=lambda check: check.margin)
        return None

    def passes(self, *, strict: bool = False) -> bool:
        statuses = {check.status for check in self.checks.values()}
        return "fail" not in statuses and not (strict and ("warn" in statuses or self.warnings))

    def _check(self, node: Node) -> CheckResult:
        assert node.check
        check, scope, value = node.check, node.scope, self.values[node.name]
        name, verdict = node.name.removeprefix(CHECK_PREFIX), verdict_of(value)
        waiver = self.design.waivers[name].text if name in self.design.waivers else ""
        demand, capacity = self.amount(scope.full(check.demand)), self.amount(scope.full(check.capacity))
        result = CheckResult(name, check.doc, "skipped", scope.place_of(check.change), demand=demand, capacity=capacity)
        if verdict is None or (isinstance(value, Missing) and verdict.grade != Grade.FAIL):
            return result._replace(lacks=value.lacks, waiver=waiver)
        if isinstance(value, Missing):
            demand, capacity = (self._at_best(scope.full(each)) for each in (check.demand, check.capacity))
            result = result._replace(demand=demand, capacity=capacity, notes=(Message(FAILS_AT_BEST),))
        grade, factor = Grade(int(verdict.grade)), float(verdict.safety_factor)
        result = result._replace(
            status=grade.name.lower(),
            safety_factor=factor if isfinite(factor) and grade is not Grade.SKIPPED else None,
            required=float(verdict.required),
        )
        if grade in (Grade.PASS, Grade.SKIPPED):
            return result._replace(waiver=waiver if grade is Grade.SKIPPED else "")
        only_cautioned = check.caution and verdict.cautioned and grade is Grade.WARN and result.reaches_required
        advice = [check.caution.advice] if check.caution and only_cautioned else check.advice
        values = self._bounds if isinstance(value, Missing) else self.values
        result = result._replace(advice=tuple(self._messages(node, advice, values)))
        return result._replace(status="waived", waiver=waiver) if name in self.design.waivers else result

    @cached_property
    def _bounds(self) -> dict[str, Any]:
        """The values, with each missing one at its bound if it has one."""
        return {name: value if at_best(value) is None else at_best(value) for name, value in self.values.items()}

    def _at_best(self, name: str) -> Amount | None:
        kind = self.graph.nodes[name].kind
        return kind and Amount(self._bounds[name], kind)

    def _messages(self, node: Node, templates: Sequence[str], values: Mapping[str, Any]) -> list[Message]:
        return [message for each in templates if (message := filled(each, node.scope, self.graph, values))]


class Checked(NamedTuple):
    """One file of a run: its outcome, or why it has none."""

    file: str
    outcome: Outcome | None
    error: DesignError | None = None
    strict: bool = False
    must_be_complete: bool = False

    @property
    def verdict(self) -> str:
        """What people read: error, fail, incomplete or pass."""
        if self.outcome is None:
            return "error"
        return "fail" if not self.outcome.passes(strict=self.strict) else "pass" if self.complete else "incomplete"

    @property
    def status(self) -> str:
        """What programs read, and what decides the exit status: error, fail or pass."""
        if self.outcome is None:
            return "error"
        passes = self.outcome.passes(strict=self.strict) and (not self.must_be_complete or self.complete)
        return "pass" if passes else "fail"

    @property
    def complete(self) -> bool:
        return bool(self.outcome and self.outcome.complete)


def work_out(design: Design, sizings: Mapping[str, Sizing] = {}, earlier: Outcome | None = None) -> Outcome:
    """For a design with no `auto` left; `studies.evaluate` takes any. Raises DesignError with every problem.

    An `earlier` outcome saves work where its design differs only in a few numbers, as the last revision mostly does.
    """
    with refused_for(design, design.problems):
        graph = build(design, earlier.graph if earlier else None)
    problems = faults(design, graph)
    with refused_for(design, problems):
        values = graph.evaluate_after(earlier.graph, earlier.values) if earlier else graph.evaluate()
    if problems := [*problems, *refusals(graph, values)]:
        raise DesignError(design.file, problems, design.text)
    return Outcome(design, graph, values, sizings)


@contextmanager
def refused_for(design: Design, problems: Sequence[Problem]) -> Iterator[None]:
    """A faulty design is worked out only to find its other errors. If that breaks down, the known ones are raised."""
    try:
        yield
    except (LookupError, TypeError, ValueError):
        if not problems:
            raise
        raise DesignError(design.file, list(problems), design.text) from None


def faults(design: Design, graph: Graph) -> list[Problem]:
    """What is wrong with a design whatever its numbers are."""
    return [*design.problems, *graph.problems, *islice(_stray_waivers(design, graph), PROBLEMS)]


def mistaken_waivers(design: Design) -> Iterator[Notice]:
    """Whoever writes `no` as the reason means not to waive the check."""
    for name, waiver in design.waivers.items():
        if FLAGS.get(waiver.text.strip(" .!").lower()) is False:
            yield Notice(name, Message(NO_REASON, {"reason": Amount(waiver.text, TEXT)}), waiver.place)


def _unsized(check: CheckResult, sizing: Sizing) -> CheckResult:
    """A size that its check cannot judge has not passed, nor has one that no check decides."""
    if sizing.undecided:
        advice = Message(UNDECIDED, {"name": Amount(sizing.name, TEXT)})
        return check._replace(status="fail", safety_factor=None, advice=(advice,))
    nearest = Message(NO_SIZE, {"name": Amount(sizing.name, TEXT), "size": sizing.amount})
    status = "fail" if check.status == "skipped" else check.status
    return check._replace(status=status, advice=(nearest, *check.advice))


def _stray_waivers(design: Design, graph: Graph) -> Iterator[Problem]:
    ids = [node.name.removeprefix(CHECK_PREFIX) for node in graph.nodes.values() if node.check]
    for name, waiver in design.waivers.items():
        if CHECK_PREFIX + name not in graph.nodes and element_of(name) not in design.unread:
            yield Problem(f"`{name}` is not a check of this design{suggestion(name, ids)}", waiver.place)


def _shown(node: Node) -> bool:
    """False for a hidden quantity, and for a default that only stands for something absent, as a moment of zero."""
    return bool(node.quantity and not node.quantity.hidden and (node.origin is not Origin.DEFAULT or is_assumed(node)))
