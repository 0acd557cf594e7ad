"""A design's verdicts, revision by revision."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from pipeline.engine.findings import Notice
from pipeline.engine.outcome import Checked, CheckResult, Outcome
from pipeline.studies.revisions.diff import new_gaps


class Revision(NamedTuple):
    commit: str  # empty for the work tree
    date: str
    subject: str
    file: str


class VerdictChange(NamedTuple):
    id: str
    old: str | None
    new: str | None


class LogEntry(NamedTuple):
    revision: Revision
    status: str  # pass, fail, error or deleted
    weakest: CheckResult | None
    checks: dict[str, CheckResult]
    flips: list[VerdictChange]
    gaps: Sequence[CheckResult | Notice] = ()
    new_gaps: Sequence[CheckResult | Notice] = ()
    newly_waived: Sequence[CheckResult] = ()

    @property
    def complete(self) -> bool:
        return self.status in ("pass", "fail") and not self.gaps

    @property
    def verdict(self) -> str:
        return "incomplete" if self.status == "pass" and self.gaps else self.status


def history(revisions: Iterable[tuple[Revision, Checked | None]]) -> list[LogEntry]:
    """Takes them oldest first and gives them newest first. A flip is against the last valid revision."""
    entries: list[LogEntry] = []
    last: dict[str, str] | None = None
    before: Outcome | None = None
    for revision, checked in revisions:
        if checked is None or checked.outcome is None:
            entries.append(LogEntry(revision, "error" if checked else "deleted", None, {}, []))
            continue
        now = {name: check.status for name, check in checked.outcome.checks.items()}
        flips = [] if last is None else [VerdictChange(name, last.get(name), now.get(name)) for name in {**now, **last}]
        flips = [flip for flip in flips if flip.old != flip.new and (flip.old, flip.new) != (None, "pass")]
        outcome, gaps = checked.outcome, new_gaps(before, checked.outcome)
        known = {check.id for check in before.waived} if before else set()
        waived = [check for check in outcome.waived if check.id not in known]
        entries.append(
            LogEntry(revision, checked.status, outcome.weakest, outcome.checks, flips, outcome.gaps, gaps, waived)
        )
        last, before = now, outcome
    return entries[::-1]
