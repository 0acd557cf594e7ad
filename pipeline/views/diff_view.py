"""A difference between revisions, for the terminal, for a pull request, and as JSON."""

from collections.abc import Iterator, Sequence
from typing import Any

from rich.console import RenderableType

from pipeline.core.display import Style
from pipeline.studies.revisions.diff import CheckChange, Difference, Moved, Shift
from pipeline.views.check import json_view
from pipeline.views.shared import markdown, wording
from pipeline.views.shared.terminal import BLANK, COLOURS, grid, heading, section, status_line, text

_CHECK_HEADINGS = ("Check", "Old", "New", "Change")
_MOVED_HEADINGS = ("Old", "New")
_LOOKS = {Shift.NEWLY_FAILS: "fail", Shift.DROPPED: "fail", Shift.NEWLY_WARNS: "warn", Shift.FIXED: "pass"}
_EXPLAINED = (Shift.NEWLY_FAILS, Shift.DROPPED, Shift.NEWLY_WARNS)
PHRASES = ("PASS", "STILL FAILS", "Changed input", "Result that moved", "Result", *(shift.value for shift in Shift))


def as_table(differences: Sequence[Difference], style: Style) -> Iterator[RenderableType]:
    for index, difference in enumerate(each for each in differences if each.status != "error"):
        yield from [BLANK] if index else []
        yield heading(difference.file)
        yield from map(text, _about(difference, style))
        if changes := _shown(difference):
            table = grid(style, *_CHECK_HEADINGS, right=(1, 2))
            for change in changes:
                *cells, words = _check_row(change, style)
                look = _LOOKS.get(change.shift, "warn" if change.is_waived_and_worse or change.is_newly_waived else "")
                table.add_row(*map(text, cells), text(words, COLOURS.get(look, "")))
            yield from (BLANK, table)
        for title, moved in (("Changed input", difference.inputs), ("Result that moved", difference.values)):
            if moved:
                table = grid(style, title, *_MOVED_HEADINGS, right=(1, 2))
                for each in moved:
                    table.add_row(*map(text, _moved_row(each, style)))
                yield from (BLANK, table)
        remarks = [(title, lines) for title, lines in _remarks(difference, style) if lines]
        for title, lines in remarks:
            yield from section(title, [*map(text, lines)])
        yield from [BLANK] if changes or difference.inputs or remarks else []
        yield status_line(difference.verdict, _summary(difference, style), style)


def as_markdown(differences: Sequence[Difference], style: Style) -> str:
    return markdown.page(block for difference in differences for block in _blocks(difference, style))


def _blocks(difference: Difference, style: Style) -> Iterator[str]:
    def table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
        cells = [[*map(markdown.escaped, row)] for row in rows]
        return markdown.table([*map(style.say, headings)], cells, right=(1, 2)) if rows else ""

    yield f"### {style.say(difference.verdict.upper())}: {markdown.escaped(difference.file)}"
    if difference.new and difference.new.error:
        yield markdown.bullets(wording.problems(difference.new.error))
        return
    yield markdown.escaped(" ".join([*_about(difference, style), _summary(difference, style)]))
    yield table(_CHECK_HEADINGS, [_check_row(change, style) for change in _shown(difference)])
    for title, lines in _remarks(difference, style):
        yield from (f"**{title}**", markdown.bullets(lines)) if lines else ()
    yield table(("Changed input", *_MOVED_HEADINGS), [_moved_row(each, style) for each in difference.inputs])
    if moved := table(("Result", *_MOVED_HEADINGS), [_moved_row(each, style) for each in difference.values]):
        yield markdown.folded_away(style.say("Results that moved: {}").format(len(difference.values)), moved)


def _about(difference: Difference, style: Style) -> Iterator[str]:
    old, new = difference.old, difference.new
    if old is None or new is None:
        yield style.say("This design is new." if new else "This design was deleted.")
    elif old.file != new.file:
        yield style.say("Compared with {}.").format(old.file)
    if old and old.error:
        yield style.say("The old revision is not a valid design: {}.").format(wording.problems(old.error)[0])


def _shown(difference: Difference) -> list[CheckChange]:
    return [change for change in difference.checks if change.shift is not Shift.UNCHANGED]


def _check_row(change: CheckChange, style: Style) -> tuple[str, ...]:
    words = style.say(change.shift.value)
    if change.is_waived_and_worse:
        words = style.say("waived, and worse")
    elif change.is_newly_waived and change.shift is not Shift.DROPPED:
        words = style.say("newly waived")
    return change.id, wording.brief(change.old, style), wording.brief(change.new, style), words


def _moved_row(moved: Moved, style: Style) -> tuple[str, ...]:
    """With as many digits as it takes to tell the two apart."""

    def cells(digits: int) -> list[str]:
        return [style.amount(amount, digits) if amount else "–" for amount in (moved.old, moved.new)]

    return moved.name, *next((pair for digits in range(4, 11) if (pair := cells(digits))[0] != pair[1]), cells(10))


def _remarks(difference: Difference, style: Style) -> Iterator[tuple[str, list[str]]]:
    def why(change: CheckChange) -> str:
        caused = style.say("caused by {}").format(", ".join(change.causes)) if change.causes else ""
        return "; ".join(filter(None, (caused, change.new and wording.remarks(change.new, style))))

    explained = [each for each in _shown(difference) if each.shift in _EXPLAINED or (each.new and each.new.waiver)]
    yield style.say("Why"), [f"{change.id}: {why(change)}" for change in explained if why(change)]
    yield (
        style.say("Limits that were loosened"),
        ["{}: {} → {}".format(*_moved_row(each, style)) for each in difference.loosened],
    )
    yield (
        style.say("New warnings"),
        [wording.notice(each, style) for each in difference.warnings if not each.incomplete],
    )
    if difference.new and difference.new.outcome:
        yield style.say("What to add"), wording.additions(difference.new.outcome, style)


def _summary(difference: Difference, style: Style) -> str:
    counts = {shift: sum(change.shift is shift for change in difference.checks) for shift in Shift}
    told = [
        f"{style.say(shift.value)}: {counts[shift]}"
        for shift in (*_EXPLAINED, Shift.STILL_FAILS, Shift.FIXED)
        if counts[shift]
    ]
    told += [style.say("new warnings: {}").format(len(difference.warnings))] if difference.warnings else []
    if worse := sum(change.is_waived_and_worse for change in difference.checks):
        told.append(f"{style.say('waived, and worse')}: {worse}")
    if waived := sum(change.is_newly_waived for change in difference.checks):
        told.append(f"{style.say('newly waived')}: {waived}")
    told += [style.say("newly missing: {}").format(len(difference.gaps))] if difference.gaps else []
    moved = (
        difference.inputs
        or difference.values
        or difference.warnings
        or len(_shown(difference)) > counts[Shift.STILL_FAILS]
    )
    opening = "" if difference.regressions else style.say("No check newly fails." if moved else "No change in meaning.")
    return f"{opening} {', '.join(told)}".strip()


def as_json(differences: Sequence[Difference], style: Style) -> str:
    return json_view.document([_data(difference, style) for difference in differences])


def _data(difference: Difference, style: Style) -> dict[str, Any]:
    old, new = difference.old, difference.new
    named = next((each.outcome.design.name for each in (new, old) if each and each.outcome), "")
    return {
        "file": difference.file,
        "old_file": old and old.file,
        "name": named,
        "status": difference.status,
        "old_status": old and old.status,
        "new_status": new and new.status,
        "complete": new is None or new.complete,
        "old_complete": old and old.complete,
        "missing": json_view.gaps_data(new.outcome.gaps if new and new.outcome else [], style),
        "newly_missing": json_view.gaps_data(difference.gaps, style),
        "inputs": [*map(_moved_data, difference.inputs)],
        "values": [*map(_moved_data, difference.values)],
        "checks": [_change_data(change, style) for change in difference.checks],
        "loosened": [*map(_moved_data, difference.loosened)],
        "warnings": json_view.warnings_data(difference.warnings, style),
        "errors": json_view.errors_data(new and new.error),
        "old_errors": json_view.errors_data(old and old.error),
    }


def _moved_data(moved: Moved) -> dict[str, Any]:
    old, new = (amount and json_view.amount_data(amount) for amount in (moved.old, moved.new))
    return {"name": moved.name, "old": old, "new": new}


def _change_data(change: CheckChange, style: Style) -> dict[str, Any]:
    return {
        "id": change.id,
        "old": change.old and json_view.verdict_data(change.old),
        "new": change.new and json_view.verdict_data(change.new),
        "change": change.shift.name.lower(),
        "waived_and_worse": change.is_waived_and_worse,
        "newly_waived": change.is_newly_waived,
        "waiver": (change.new and change.new.waiver) or None,
        "causes": change.causes,
        "advice": wording.advice(change.new, style) if change.new else "",
    }
