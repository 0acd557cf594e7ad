"""What a sweep found, for the terminal and as JSON."""

from collections.abc import Iterator, Sequence
from typing import Any

from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from pipeline.core.display import Style
from pipeline.core.kinds import Amount
from pipeline.design.problems import DesignError, Place
from pipeline.engine.outcome import Checked, Outcome
from pipeline.studies.sweep.tally import Tally
from pipeline.studies.sweep.variant import Column
from pipeline.views.check import json_view
from pipeline.views.shared import wording
from pipeline.views.shared.terminal import BLANK, grid, heading, section, status_line, text

# Where the best would be wider than this, the candidates become the columns.
_WIDEST = 80


def render(tally: Tally, best: Sequence[Checked], style: Style) -> Iterator[RenderableType]:
    axes = " × ".join(f"{axis.name} ({axis.size})" for axis in tally.grid.axes)
    yield Text.assemble(text(tally.grid.document.file, "dim"), "  ", text(axes))
    if best:
        yield from (BLANK, heading(_ranking(tally, style)), _best(tally, best, style))
    if tally.stops:
        table = grid(style, "Stopped by", "Candidates", "By this alone", right=(1, 2))
        for name, count in tally.stops.most_common():
            table.add_row(text(style.say(name)), str(count), str(tally.stops_alone[name]))
        yield from (BLANK, table)
    refused = [text(f"{name}: {count}") for name, count in (+tally.refused).most_common()]
    yield from section(style.say("Cannot be built (to see why, check one of them with --set)"), refused)
    if tally.gaps:
        table = grid(style, "Left incomplete by", "Candidates", right=(1,))
        for name, count in tally.gaps.most_common():
            table.add_row(text(name), str(count))
        yield from (BLANK, table)
    if tally.waivers:
        table = grid(style, "Waived", "Candidates", "Reason", right=(1,))
        for name, count in tally.waivers.most_common():
            table.add_row(text(name), str(count), text(tally.grid.waivers[name].text))
        yield from (BLANK, table)
    if skipped := [
        check.id for each in best[:1] for check in _outcome(each).checks.values() if check.status == "skipped"
    ]:
        yield from section(style.say("Not checked"), [text(", ".join(skipped))])
    warnings = [wording.notice(notice, style) for each in best[:1] for notice in _outcome(each).plain_warnings]
    yield from section(style.say("Warnings of the best candidate"), [*map(text, warnings)])
    yield from section(
        style.say("What to add"),
        [text(wording.on_line(words, place.line, style)) for words, place in _to_add(tally, style)],
    )
    summary = style.say("{} of {} candidates pass.").format(tally.passing, tally.grid.size)
    if tally.incomplete:
        summary += " " + style.say("Incomplete among them: {}.").format(tally.incomplete)
    if tally.waived:
        summary += " " + style.say("With a waiver among them: {}.").format(tally.waived)
    yield from (BLANK, status_line(tally.verdict, summary, style))


def _to_add(tally: Tally, style: Style) -> list[tuple[str, Place]]:
    return list(
        dict.fromkeys(each for checked in tally.incomplete_samples for each in wording.to_add(_outcome(checked), style))
    )


def as_json(tally: Tally, best: Sequence[Checked], style: Style) -> str:
    designs = [json_view.design_data(each, style) for each in best]
    return json_view.dumped(
        {
            "status": tally.status,
            "complete": tally.complete,
            "candidates": tally.grid.size,
            "passing": tally.passing,
            "incomplete": tally.incomplete,
            "waived": tally.waived,
            "impossible": tally.impossible,
            "varied": [axis.name for axis in tally.grid.axes],
            "best": [
                {key: design[key] for key in ("values", "checks", "sizes", "complete", "missing")} for design in designs
            ],
            "stopped_by": [
                {"id": name, "candidates": count, "alone": tally.stops_alone[name]}
                for name, count in tally.stops.most_common()
            ],
            "left_incomplete_by": [{"id": name, "candidates": count} for name, count in tally.gaps.most_common()],
            "waivers": [
                {"id": name, "candidates": count, "reason": tally.grid.waivers[name].text}
                for name, count in tally.waivers.most_common()
            ],
            "missing": [json_view.located(words, place) for words, place in _to_add(tally, style)],
            "errors": [],
        }
    )


def error_as_json(error: DesignError) -> str:
    nothing: dict[str, Any] = {
        "candidates": 0,
        "passing": 0,
        "complete": False,
        "incomplete": 0,
        "left_incomplete_by": [],
        "waived": 0,
        "waivers": [],
        "missing": [],
        "impossible": 0,
        "varied": [],
        "best": [],
        "stopped_by": [],
    }
    return json_view.dumped({"status": "error", **nothing, "errors": json_view.errors_data(error)})


def _ranking(tally: Tally, style: Style) -> str:
    if tally.goal is None:
        return style.say("Best: those whose weakest check is safest")
    return style.say("Best: the greatest {}" if tally.goal.maximize else "Best: the least {}").format(
        tally.goal.column.name
    )


def _best(tally: Tally, best: Sequence[Checked], style: Style) -> Table:
    names = [*tally.grid.headings(), style.say("Weakest check")]
    rows = []
    for ranked, checked in zip(tally.best, best, strict=True):
        outcome = _outcome(checked)
        amounts: list[Amount | None] = [axis.amount(at) for axis, at in zip(tally.grid.axes, ranked.place, strict=True)]
        amounts += [_amount(outcome, column) for column in tally.grid.columns]
        weakest = outcome.weakest
        last = f"{weakest.id} {wording.safety_factor(weakest.safety_factor, style)}" if weakest else "–"
        rows.append([*(style.amount(amount, 6) if amount else "–" for amount in amounts), last])
    marks = (
        [style.say(wording.VERDICTS[each.verdict]) for each in best] if any(each.gaps for each in tally.best) else []
    )
    width = sum(max(map(len, column)) + 2 for column in zip(names, *rows, strict=True)) + max(
        map(len, marks), default=0
    )
    waived = _waived_cells(best, style)
    width += sum(max(map(len, [name, *cells])) + 2 for name, cells in waived.items())
    if width <= _WIDEST:
        table = grid(style, *names, *(["Verdict"] if marks else []), *waived, right=tuple(range(len(names) - 1)))
        rows = [[*row, *marks[at : at + 1], *(each[at] for each in waived.values())] for at, row in enumerate(rows)]
    else:
        table = grid(style, "", *map(str, range(1, len(rows) + 1)), right=tuple(range(1, len(rows) + 1)))
        names[-1] = style.say("Weakest safety factor")
        rows = [[*row[:-1], row[-1].rpartition(" ")[2]] for row in rows]
        rows = [[name, *cells] for name, *cells in zip(names, *rows, strict=True)]
        rows += [[style.say("Verdict"), *marks]] if marks else []
        rows += [[name, *cells] for name, cells in waived.items()]
    for row in rows:
        table.add_row(*map(text, row))
    return table


def _waived_cells(best: Sequence[Checked], style: Style) -> dict[str, list[str]]:
    """For each check whose waiver some of the best use, how it comes out in each of them."""
    every = [_outcome(each).checks for each in best]
    names = dict.fromkeys(check.id for each in best for check in _outcome(each).waived)
    return {name: [wording.brief(checks.get(name), style) for checks in every] for name in names}


def _amount(outcome: Outcome, column: Column) -> Amount | None:
    if column.node == column.name:
        return outcome.amount(column.name)
    check = outcome.checks.get(column.name)
    return Amount(check.safety_factor, column.kind) if check and check.safety_factor is not None else None


def _outcome(checked: Checked) -> Outcome:
    assert checked.outcome
    return checked.outcome
