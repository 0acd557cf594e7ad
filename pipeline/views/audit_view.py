"""An audit, for the terminal and as JSON."""

from collections.abc import Iterator
from typing import Any

from rich.console import RenderableType
from rich.text import Text

from pipeline.core.display import Style
from pipeline.engine.outcome import Checked, CheckResult, Outcome
from pipeline.studies.audit.judge import AGREES, FOLLOWS, SLIP, Audit, Change, Finding
from pipeline.views.check.json_view import amount_data, design_data, document, verdict_data
from pipeline.views.explain_view import working
from pipeline.views.shared import wording
from pipeline.views.shared.terminal import (
    BLANK,
    COLOURS,
    grid,
    heading,
    indented,
    section,
    status_line,
    text,
    title_line,
)

_LOOKS = {AGREES: COLOURS["pass"], SLIP: COLOURS["fail"], FOLLOWS: COLOURS["warn"]}
_WORDS = {AGREES: "agrees", SLIP: "SLIP", FOLLOWS: "follows"}


def render(outcome: Outcome, audit: Audit, style: Style) -> Iterator[RenderableType]:
    yield title_line(outcome.design.name, outcome.design.file)
    if not audit.findings:
        yield text(style.say("Nothing was audited: this design has no `claims`."))
        return
    table = grid(style, "Quantity", "Claimed", "Computed", "Verdict", right=(1, 2))
    for finding in audit.findings:
        amounts = (text(style.amount(amount, 5)) for amount in (finding.claim.amount, finding.computed))
        table.add_row(
            text(finding.claim.name), *amounts, text(style.say(_WORDS[finding.verdict]), _LOOKS[finding.verdict])
        )
    yield from (BLANK, table)
    for finding in audit.with_verdict(SLIP):
        yield BLANK
        yield Text.assemble(
            text(finding.claim.name, _LOOKS[SLIP]), text(style.say(" (line {})").format(finding.claim.place.line))
        )
        yield from (indented(text(line)) for line in _slip(outcome, finding, style))
    if followers := audit.with_verdict(FOLLOWS):
        yield from (BLANK, heading(style.say("Wrong only because an earlier figure is")))
        yield from (indented(text(f"{each.claim.name}: {', '.join(each.follows_from)}")) for each in followers)
    if not audit.passes:
        yield from (BLANK, heading(style.say("Verdicts that change")))
        yield from (indented(text(line)) for line in _changes(outcome, audit, style))
    elif failing := _unchanged_failures(outcome, audit):
        yield from (
            BLANK,
            status_line(
                "fail", style.say("The claims are right, but these checks fail: {}").format(", ".join(failing)), style
            ),
        )
    if outcome.gaps:
        title = f"{style.say('INCOMPLETE')}. {style.say('What to add')}"
        yield from section(title, [*map(text, wording.additions(outcome, style))])
    yield from (BLANK, heading(style.say("{} slip, {} follow, {} agree").format(*audit.counts)))


def _slip(outcome: Outcome, finding: Finding, style: Style) -> Iterator[str]:
    assert finding.step
    yield from working(finding.step, outcome.design, style)
    yield style.say("gives {}, not {}").format(
        *(style.amount(each, 5) for each in (finding.computed, finding.claim.amount))
    )
    if finding.flips:
        yield style.say("this is only a rounding, but it changes the verdict of {}").format(", ".join(finding.flips))
    if finding.own_figures_give:
        yield style.say("even the earlier claimed figures give {}").format(style.amount(finding.own_figures_give, 5))
    if finding.likely_cause:
        yield style.say("possibly {}").format(style.message(finding.likely_cause))


def _changes(outcome: Outcome, audit: Audit, style: Style) -> Iterator[str]:
    def verdict(check: CheckResult) -> str:
        return f"{style.say(wording.VERDICTS[check.status])} ({wording.safety_factor(check.safety_factor, style)})"

    for claimed, true in audit.changes:
        yield style.say("{}: {} on the claimed figures, {} on the true ones").format(
            true.id, verdict(claimed), verdict(true)
        )
    if not audit.changes:
        yield style.say("none")
    if failing := _unchanged_failures(outcome, audit):
        yield style.say("These fail either way: {}").format(", ".join(failing))


def _unchanged_failures(outcome: Outcome, audit: Audit) -> list[str]:
    changed = {change.true.id for change in audit.changes}
    return [name for name, check in outcome.checks.items() if check.status == "fail" and name not in changed]


def as_json(checked: Checked, audit: Audit | None, style: Style) -> str:
    """The design's usual entry, whose status is here the audit's."""
    entry: dict[str, Any] = design_data(checked, style) | {"claims": [], "changed_checks": []}
    if audit:
        entry["status"] = "pass" if audit.passes else "fail"
        entry["claims"] = [_finding_data(finding, style) for finding in audit.findings]
        entry["changed_checks"] = [_change_data(change) for change in audit.changes]
    return document([entry])


def _finding_data(finding: Finding, style: Style) -> dict[str, Any]:
    return {
        "name": finding.claim.name,
        "claimed": amount_data(finding.claim.amount),
        "computed": amount_data(finding.computed),
        "verdict": finding.verdict,
        "line": finding.claim.place.line,
        "follows_from": list(finding.follows_from),
        "flips": list(finding.flips),
        "likely_cause": finding.likely_cause and style.message(finding.likely_cause),
    }


def _change_data(change: Change) -> dict[str, Any]:
    return {"id": change.true.id, "claimed": verdict_data(change.claimed), "true": verdict_data(change.true)}
