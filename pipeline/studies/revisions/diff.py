"""What changed between two revisions of a design, by meaning and not by text."""

from collections.abc import Iterator
from enum import Enum
from math import isclose, isnan
from typing import NamedTuple

from pipeline.core.declarations import Field
from pipeline.core.kinds import FLAG, TEXT, Amount
from pipeline.core.terms import Apply, Literal, Term
from pipeline.engine.findings import Notice
from pipeline.engine.graph import CHECK_PREFIX, Node, Origin
from pipeline.engine.outcome import Checked, CheckResult, Outcome
from pipeline.studies.revisions.limits import is_loosened

_SAME = 1e-9
_HELD = ("pass", "warn")
_SHORT = ("fail", "waived")


class Shift(Enum):
    """How a check changed, from the worst."""

    NEWLY_FAILS = "newly fails"
    DROPPED = "no longer checked"
    NEWLY_WARNS = "newly warns"
    STILL_FAILS = "still fails"
    WEAKER = "weaker"
    CHANGED = "changed"
    FIXED = "fixed"
    STRONGER = "stronger"
    ADDED = "added"
    UNCHANGED = "unchanged"


class Moved(NamedTuple):
    name: str
    old: Amount | None
    new: Amount | None


class CheckChange(NamedTuple):
    id: str
    old: CheckResult | None
    new: CheckResult | None
    shift: Shift
    causes: list[str]

    @property
    def is_newly_waived(self) -> bool:
        return bool(self.new and self.new.waiver and not (self.old and self.old.waiver))

    @property
    def is_waived_and_worse(self) -> bool:
        """A waiver accepts the shortfall that its author saw, and no more."""
        if not (self.old and self.new and self.new.status == "waived" and self.old.status in _SHORT):
            return False
        return self.new.margin < self.old.margin * (1 - _SAME)


class Difference(NamedTuple):
    old: Checked | None  # None for a file that was added
    new: Checked | None  # None for a file that was deleted
    inputs: list[Moved]
    values: list[Moved]
    checks: list[CheckChange]  # all of them, worst first
    loosened: list[Moved]
    warnings: list[Notice]  # about the input, those that are new
    gaps: list[CheckResult | Notice]  # what newly makes the design incomplete
    must_be_complete: bool = False

    @property
    def file(self) -> str:
        checked = self.new or self.old
        return checked.file if checked else ""

    @property
    def strict(self) -> bool:
        return bool(self.new and self.new.strict)

    @property
    def regressions(self) -> list[CheckChange]:
        blocking = [Shift.NEWLY_FAILS, Shift.DROPPED, *([Shift.NEWLY_WARNS] if self.strict else [])]
        return [each for each in self.checks if each.shift in blocking or (self.strict and each.is_waived_and_worse)]

    @property
    def verdict(self) -> str:
        """What people read: error, fail, still fails, incomplete or pass."""
        if self.new and self.new.error:
            return "error"
        if self.regressions or (self.strict and self.warnings):
            return "fail"
        if any(change.shift is Shift.STILL_FAILS for change in self.checks):
            return "still fails"
        return "incomplete" if self.new and not self.new.complete else "pass"

    @property
    def status(self) -> str:
        if self.verdict in ("error", "fail"):
            return self.verdict
        return "fail" if self.must_be_complete and self.gaps else "pass"


def compare(old: Checked | None, new: Checked | None, *, complete: bool = False) -> Difference:
    """Against a revision that is absent or invalid, every failure is a new one."""
    if new and new.error:
        return Difference(old, new, [], [], [], [], [], [])
    before, after = old and old.outcome, new and new.outcome
    inputs, values, loosened = [], [], []
    if before and after:
        for name in dict.fromkeys([*after.graph.nodes, *before.graph.nodes]):
            moved = Moved(name, before.amount(name), after.amount(name))
            if _same(moved.old, moved.new):
                continue
            sides = before.graph.nodes.get(name), after.graph.nodes.get(name)
            if _edited(*sides) and not (name in before.sizings and name in after.sizings):
                inputs.append(moved)
            elif name in before.amounts or name in after.amounts:
                values.append(moved)
            field = _field_of(name, after) if all(sides) and any(node and _is_set(node) for node in sides) else None
            if field and is_loosened(field, moved.old, moved.new):
                loosened.append(moved)
        inputs += _retyped(before, after)
    checks = sorted(_check_changes(before, after, inputs, values), key=_severity)
    warnings, gaps = _new_warnings(before, after), new_gaps(before, after)
    return Difference(old, new, inputs, values, checks, loosened, warnings, gaps, complete)


def new_gaps(before: Outcome | None, after: Outcome | None) -> list[CheckResult | Notice]:
    def name(gap: CheckResult | Notice) -> tuple[str, type]:
        return gap.subject if isinstance(gap, Notice) else gap.id, type(gap)

    known = set(map(name, before.gaps)) if before else set()
    return [gap for gap in after.gaps if name(gap) not in known] if after else []


def _new_warnings(before: Outcome | None, after: Outcome | None) -> list[Notice]:
    known = {(each.subject, each.message.template) for each in before.warnings} if before else set()
    return [each for each in after.warnings if (each.subject, each.message.template) not in known] if after else []


def _is_set(node: Node) -> bool:
    """Stated, or the result of a look-up that is stated in its place."""
    return node.stated or node.name == node.scope.name


def _same(old: Amount | None, new: Amount | None) -> bool:
    if old is None or new is None or old.kind in (TEXT, FLAG) or new.kind in (TEXT, FLAG):
        return old == new
    alike = isclose(old.value, new.value, rel_tol=_SAME, abs_tol=1e-18) or (isnan(old.value) and isnan(new.value))
    return alike and old.kind.dimension == new.kind.dimension


def _edited(old: Node | None, new: Node | None) -> bool:
    """An unchanged expression is no edit, even where its value changed because another input did."""
    if old and new and old.origin is new.origin is Origin.EXPRESSION:
        return not _same_term(old.term, new.term)
    return any(node and node.stated for node in (old, new))


def _same_term(old: Term | None, new: Term | None) -> bool:
    if isinstance(old, Apply) and isinstance(new, Apply):
        alike = old.operator == new.operator and len(old.operands) == len(new.operands)
        return alike and all(map(_same_term, old.operands, new.operands))
    if isinstance(old, Literal) and isinstance(new, Literal):
        return _same(Amount(old.value, old.kind), Amount(new.value, new.kind))
    return old == new


def _retyped(before: Outcome, after: Outcome) -> Iterator[Moved]:
    types = {item.name: item.type.name for item in before.elements}
    for item in after.elements:
        if types.get(item.name, item.type.name) != item.type.name:
            yield Moved(f"{item.name}.type", Amount(types[item.name], TEXT), Amount(item.type.name, TEXT))


def _reached(outcome: Outcome, name: str, moved: set[str]) -> set[str]:
    """What depends on an input, also through an `auto` size that it moved by way of the check that decides it."""
    reached = outcome.graph.descendants([name] if name in outcome.graph.nodes else [])
    resized = [each.name for each in outcome.sizings.values() if f"{CHECK_PREFIX}{each.decided_by}" in reached]
    return reached | outcome.graph.descendants(moved.intersection(resized))


def _check_changes(
    before: Outcome | None, after: Outcome | None, inputs: list[Moved], values: list[Moved]
) -> Iterator[CheckChange]:
    old, new = (outcome.checks if outcome else {} for outcome in (before, after))
    results = {each.name for each in values}
    causes: dict[str, dict[str, None]] = {}
    for moved in inputs:
        # An input that was removed is an ancestor only in the old graph.
        for outcome in filter(None, (before, after)):
            for name in _reached(outcome, moved.name, results):
                if name.startswith(CHECK_PREFIX):
                    causes.setdefault(name.removeprefix(CHECK_PREFIX), {})[moved.name] = None
    for name in dict.fromkeys([*new, *old]):
        was, now = old.get(name), new.get(name)
        change = CheckChange(name, was, now, shift(was, now), [*causes.get(name, ())])
        # It held whatever was left unstated, and now it needs a waiver.
        if change.is_newly_waived and before and was and was.status in _HELD and not before.passes_by_default(name):
            change = change._replace(shift=Shift.DROPPED)
        yield change


def shift(old: CheckResult | None, new: CheckResult | None) -> Shift:
    was, now = old and old.status, new and new.status
    if now == "fail":
        return Shift.STILL_FAILS if was == "fail" else Shift.NEWLY_FAILS
    if (was in _HELD and now not in _HELD) or (was in _SHORT and now in ("skipped", None)):
        return Shift.DROPPED
    if now == "warn" and was not in ("warn", "fail"):
        return Shift.NEWLY_WARNS
    if old is None or new is None:
        return Shift.ADDED if new else Shift.CHANGED
    if was != now:
        return Shift.FIXED if new.listed_as == "pass" else Shift.CHANGED
    if bool(old.waiver) != bool(new.waiver):
        return Shift.CHANGED
    if isclose(old.margin, new.margin, rel_tol=_SAME):
        return Shift.UNCHANGED
    return Shift.WEAKER if new.margin < old.margin else Shift.STRONGER


def _severity(change: CheckChange) -> tuple[int, float, str]:
    rank = list(Shift).index(change.shift)
    if change.is_waived_and_worse or change.is_newly_waived:
        rank = min(rank, list(Shift).index(Shift.NEWLY_WARNS))
    return rank, change.new.margin if change.new else 0.0, change.id


def _field_of(name: str, outcome: Outcome) -> Field | None:
    """A value that is looked up has the field that the look-up stands in for."""
    node = outcome.graph.nodes[name]
    owner, key = node.scope.owner, name.rpartition(".")[2]
    if owner and owner.type.lookups.get(key) is node.scope.type:
        return owner.type.quantities[key].field
    return node.quantity.field if node.quantity else None
