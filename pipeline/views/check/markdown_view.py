"""Results as Markdown, for a pull request or a job's summary."""

from collections.abc import Iterator, Sequence

from pipeline.core.display import Style
from pipeline.engine.outcome import Checked
from pipeline.studies.sensitivity import sensitive_assumptions
from pipeline.views.check.parts import Part
from pipeline.views.shared import markdown, wording
from pipeline.views.shared.markdown import escaped

_HEADINGS = ("Check", "Demand", "Capacity", "Safety", "Verdict", "Remarks")


def whole(parts: Sequence[Part], style: Style) -> str:
    return markdown.page(block for each in parts for block in each.shown)


def part(checked: Checked, style: Style) -> list[str]:
    return list(_blocks(checked, style))


def _blocks(checked: Checked, style: Style) -> Iterator[str]:
    yield f"### {style.say(checked.verdict.upper())}: {escaped(checked.file)}"
    if checked.error:
        yield markdown.bullets(wording.problems(checked.error))
    if not (outcome := checked.outcome):
        return
    yield escaped(": ".join(filter(None, (outcome.design.name, wording.summary(outcome, style)))))
    if outcome.gaps:
        yield from (f"**{style.say('What to add')}**", markdown.bullets(wording.additions(outcome, style)))
    rows = []
    for check in sorted(
        outcome.checks.values(), key=lambda check: (wording.STATUSES.index(check.listed_as), check.margin)
    ):
        verdict = style.say(wording.VERDICTS[check.status])
        cells = map(escaped, (check.id, *wording.check_cells(check, style)))
        rows.append(
            [*cells, f"**{verdict}**" if check.status == "fail" else verdict, escaped(wording.remarks(check, style))]
        )
    if rows:
        yield markdown.table([*map(style.say, _HEADINGS)], rows, right=(1, 2, 3))
    if warnings := [wording.notice(each, style) for each in outcome.plain_warnings]:
        yield from (f"**{style.say('Warnings')}**", markdown.bullets(warnings))
    if leading := [wording.sensitive(each, style) for each in sensitive_assumptions(outcome)]:
        yield from (f"**{style.say('Assumptions that could change a verdict')}**", markdown.bullets(leading))
    if outcome.assumptions:
        yield markdown.folded_away(style.say("Assumptions"), markdown.bullets(wording.assumed(outcome, style)))
