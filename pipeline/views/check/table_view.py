"""A design's results for the terminal: the train, the checks, what was assumed, and what to do.

A terminal shows the end of a long output, so what matters most comes last.
"""

from collections.abc import Iterable, Iterator, Sequence

from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from pipeline.core.display import Style
from pipeline.core.kinds import Amount, Money, kind
from pipeline.engine.outcome import Checked, CheckResult, Outcome
from pipeline.studies.sensitivity import sensitive_assumptions
from pipeline.views.check.parts import Part
from pipeline.views.shared import wording
from pipeline.views.shared.terminal import (
    BLANK,
    COLOURS,
    grid,
    heading,
    section,
    status_line,
    text,
    title_line,
    verdict,
)

_HALF_UP = 1e-6
_SECTIONS = (("Notes", "pass"), ("Waived", "waived"), ("Not checked", "skipped"))


def whole(parts: Sequence[Part], style: Style) -> Iterator[RenderableType]:
    for index, shown in enumerate(each.shown for each in parts if each.status != "error"):
        yield from [BLANK, BLANK, shown] if index else [shown]
    if len(parts) > 1:
        yield from (BLANK, heading(style.say("Files")))
        for each in parts:
            yield Text.assemble("  ", verdict(each.verdict, style), "  ", text(each.file))


def part(checked: Checked, style: Style) -> Iterable[RenderableType]:
    return design(checked, style) if checked.outcome else ()


def design(checked: Checked, style: Style) -> Iterator[RenderableType]:
    outcome = checked.outcome
    assert outcome
    yield title_line(outcome.design.name, checked.file)
    if (train := _train(outcome, style)).row_count:
        yield from (text(style.say(wording.BASES[outcome.values["load_basis"]])), BLANK, train)
    if outcome.sizings:
        yield from (BLANK, sizes(outcome, style))
    if outcome.checks:
        yield from (BLANK, _checks(outcome, style))
    if (results := _results(outcome, style)).row_count:
        yield from (BLANK, results)
    missing = {each.id for each in outcome.gaps if isinstance(each, CheckResult)}
    others = [check for check in outcome.checks.values() if check.id not in missing]
    for title, status in _SECTIONS:
        yield from section(style.say(title), remarks(others, status, style))
    yield from _assumed(outcome, style)
    warnings = [
        text(wording.on_line(wording.notice(each, style), each.place.line, style)) for each in outcome.plain_warnings
    ]
    yield from section(style.say("Warnings"), [*remarks(others, "warn", style), *warnings])
    yield from ending(checked, style)


def ending(checked: Checked, style: Style) -> Iterator[RenderableType]:
    """What to do, and the verdict."""
    outcome = checked.outcome
    assert outcome
    yield from what_to_add(outcome, style)
    yield from section(style.say("What to change"), remarks(outcome.checks.values(), "fail", style))
    yield from (BLANK, status_line(checked.verdict, wording.summary(outcome, style), style))


def what_to_add(outcome: Outcome, style: Style) -> Iterator[RenderableType]:
    return section(style.say("What to add"), [*map(text, wording.additions(outcome, style))])


def remarks(checks: Iterable[CheckResult], status: str, style: Style) -> list[Text]:
    return [_remark(check, style) for check in checks if check.listed_as == status and wording.remarks(check, style)]


def sizes(outcome: Outcome, style: Style) -> Table:
    table = grid(style, "Auto", "Size", "Decided by", right=(1,))
    for sizing in outcome.sizings.values():
        why = text(wording.decision(sizing, style), COLOURS["fail"] if sizing.stopped_by else "")
        table.add_row(text(sizing.name), text(style.amount(sizing.amount)), why)
    return table


def _assumed(outcome: Outcome, style: Style) -> Iterator[RenderableType]:
    leading = sensitive_assumptions(outcome)
    lines = [text(wording.sensitive(each, style), COLOURS["warn"]) for each in leading]
    lines += [text(each, "dim" if leading else "") for each in wording.assumed(outcome, style, leading)]
    return section(style.say("Assumed (state a value to replace it)"), lines)


def _train(outcome: Outcome, style: Style) -> Table:
    table = grid(style, "Stage", "Type", "Speed", "Torque", "Power", right=(2, 3, 4))
    for item in outcome.elements:
        if any(amounts := wording.flow(item, outcome)):
            table.add_row(
                text(item.name), text(item.type.name), *(text(wording.amount(amount, style)) for amount in amounts)
            )
    return table


def _checks(outcome: Outcome, style: Style) -> Table:
    table = grid(style, "Check", "Demand", "Capacity", "Safety", "Verdict", right=(1, 2, 3))
    for check in outcome.checks.values():
        table.add_row(text(check.id), *map(text, wording.check_cells(check, style)), verdict(check.status, style))
    return table


def _results(outcome: Outcome, style: Style) -> Table:
    """What has no check to show it: fits, throughput and the price."""
    table = grid(style, "Result", "Value", right=(1,))
    for item in [*outcome.elements, *outcome.design.root.groups.get("cost", ())]:
        for name in (f"{item.name}.{each}" for each in item.type.headlines):
            if amount := outcome.amount(name):
                shown = _money(amount, outcome, style) if amount.kind == kind(Money) else style.amount(amount)
                table.add_row(text(name), text(shown))
    return table


def _money(amount: Amount, outcome: Outcome, style: Style) -> str:
    """Thousands are grouped by spaces, which read the same under either decimal mark."""
    price, currency = outcome.amount("cost.price"), outcome.amount("cost.currency")
    decimals = 0 if price and price.value >= 1e5 else 2
    number = f"{amount.value + _HALF_UP:,.{decimals}f}".replace(",", " ").replace(".", style.decimal_mark)
    return f"{currency.value} {number}" if currency else number


def _remark(check: CheckResult, style: Style) -> Text:
    where = style.say(" (line {})").format(check.place.line) if check.status in ("fail", "warn") else ""
    return Text.assemble(text(check.id, COLOURS[check.listed_as]), text(f"{where}: {wording.remarks(check, style)}"))
