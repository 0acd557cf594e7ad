"""Results as GitHub's annotations, each on the line to change."""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import inf
from pathlib import PurePath
from typing import NamedTuple

from pipeline.core.display import Style
from pipeline.core.names import plain
from pipeline.design.problems import NOWHERE, Place
from pipeline.engine.findings import Notice
from pipeline.engine.outcome import Checked, CheckResult
from pipeline.studies.revisions.diff import Difference, Shift
from pipeline.views.check.parts import Part
from pipeline.views.shared import wording
from pipeline.views.shared.runner_log import without_commands

_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_PROPERTY = _MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


class Annotation(NamedTuple):
    margin: float  # the least comes first
    line: str


def whole(parts: Sequence[Part], style: Style) -> str:
    counts = ", ".join(f"{count} {status}" for status, count in sorted(Counter(each.verdict for each in parts).items()))
    return _worst_first([annotation for each in parts for annotation in each.shown]) + f"designrun: {counts}\n"


def part(checked: Checked, style: Style) -> list[Annotation]:
    annotations = _of_errors(checked)
    if outcome := checked.outcome:
        annotations += [_of_check(checked, each, style) for each in outcome.checks.values() if each.listed_as != "pass"]
        annotations += [_of_warning(checked, each, style) for each in outcome.plain_warnings]
        annotations += _of_gaps(checked, checked.must_be_complete, style)
    return annotations


def regressions(differences: Sequence[Difference], style: Style) -> str:
    """Only what is new. What a check annotates too has the same line here, so that the repeat can be dropped."""
    return _worst_first([annotation for each in differences for annotation in _of_difference(each, style)])


def _worst_first(annotations: list[Annotation]) -> str:
    """GitHub keeps only the first ten of a level in a step, whichever files they are in."""
    return "".join(f"{each.line}\n" for each in sorted(annotations, key=lambda each: each.margin))


def _of_difference(difference: Difference, style: Style) -> Iterator[Annotation]:
    new = difference.new
    for change in difference.checks:
        if change.shift is Shift.DROPPED:
            place = change.new.place if change.new else NOWHERE
            message = f"{change.id}: {style.say(change.shift.value)}"
            yield Annotation(inf, _line("error", difference.file, place, change.id, message))
        elif new and change.new and change.shift in (Shift.NEWLY_FAILS, Shift.NEWLY_WARNS):
            yield _of_check(new, change.new, style)
        elif new and change.new and change.is_waived_and_worse:
            message = f"{style.say('waived, and worse')}: {wording.sentence(change.new, style)}"
            yield Annotation(inf, _line(_warning_level(new), new.file, change.new.place, change.id, message))
        elif new and change.new and change.is_newly_waived:
            yield _of_check(new, change.new, style)
    if new:
        yield from _of_errors(new)
        yield from (_of_warning(new, each, style) for each in difference.warnings if not each.incomplete)
        yield from _of_gaps(new, difference.must_be_complete, style) if difference.gaps else ()


def _of_errors(checked: Checked) -> list[Annotation]:
    """Each file's first error comes before any failure and its others after, so that one file cannot crowd them out."""
    problems = checked.error.problems if checked.error else []
    return [
        Annotation(inf if index else -inf, _line("error", checked.file, place, "designrun", message))
        for index, (message, place) in enumerate(problems)
    ]


def _of_check(checked: Checked, check: CheckResult, style: Style) -> Annotation:
    level = {"fail": "error", "warn": _warning_level(checked)}.get(check.status, "notice")
    return Annotation(check.margin, _line(level, checked.file, check.place, check.id, wording.sentence(check, style)))


def _of_warning(checked: Checked, warning: Notice, style: Style) -> Annotation:
    message = wording.notice(warning, style)
    return Annotation(inf, _line(_warning_level(checked), checked.file, warning.place, "designrun", message))


def _of_gaps(checked: Checked, must_be_complete: bool, style: Style) -> Iterator[Annotation]:
    """They come after the failures, and before any other warning."""
    if outcome := checked.outcome:
        fails = must_be_complete or (checked.strict and any(each.incomplete for each in outcome.warnings))
        for words, place in wording.to_add(outcome, style):
            line = _line("error" if fails else "warning", checked.file, place, style.say("INCOMPLETE"), words)
            yield Annotation(1.0 if fails else 0.0, line)


def _warning_level(checked: Checked) -> str:
    return "error" if checked.strict else "warning"


def _line(level: str, file: str, place: Place, title: str, message: str) -> str:
    properties = {"file": PurePath(file).as_posix(), "line": str(place.line or ""), "title": title}
    listed = ",".join(f"{name}={plain(value).translate(_PROPERTY)}" for name, value in properties.items() if value)
    return f"::{level} {listed}::{without_commands(plain(message)).translate(_MESSAGE)}"
