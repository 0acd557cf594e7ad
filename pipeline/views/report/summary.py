"""The start of a report: the verdict, each part's narrowest check, and what to change or to add."""

from collections import Counter
from collections.abc import Iterator, Sequence

from pipeline.core.display import Style
from pipeline.core.kinds import Count, Length, kind
from pipeline.engine.findings import Notice
from pipeline.engine.outcome import CheckResult, Outcome
from pipeline.engine.scope import Scope
from pipeline.views.report.document import Block, Heading, Line, Paragraph, Ref, Strong, Table, filled, sentence
from pipeline.views.report.naming import title_of
from pipeline.views.report.outline import Outline
from pipeline.views.report.verdicts import remarks, subject, verdict, with_checks_in_words
from pipeline.views.shared import wording

COUNTED = {
    "pass": "{} safe",
    "fail": "{} not safe",
    "warn": "{} in need of attention",
    "waived": "{} waived",
    "skipped": "{} not checked",
}


def summary(outline: Outline, parts: Sequence[Scope], style: Style) -> Iterator[Block]:
    outcome, say = outline.outcome, style.say
    yield Heading(say("Summary"), "summary")
    if outcome.design.description:
        yield Paragraph([outcome.design.description.strip()])
    if not outcome.checks:
        yield Paragraph([Strong(say("Nothing was checked."), "warn")])
        return
    counts = Counter(check.listed_as for check in outcome.checks.values())
    counted = ", ".join(say(COUNTED[status]).format(counts[status]) for status in COUNTED if counts[status])
    listing = say("The checks come out as {}. Table {} gives the main one of each part.")
    if outline.full:
        listing = say("The checks come out as {}. Table {} lists them.")
    factor = say("The safety factor SF is what a part can bear divided by what it must bear, rounded down.")
    yield Paragraph([_conclusion(outcome, counts, style), " ", *filled(listing, counted, Ref("checks")), " ", factor])
    rows: list[list[Line]] = []
    for part in parts:
        checks = sorted(outline.checks_of(part), key=_urgency)
        for check in outline.checks_of(part) if outline.full else checks[:1]:
            cells = title_of(part, style), say(check.doc), wording.safety_factor(check.safety_factor, style)
            rows.append([*([cell] for cell in cells), [verdict(check, style)]])
    headings = [say("Part")], [say("Check")], ["SF"], [say("Verdict")]
    yield Table("checks", say("Results of the checks"), headings, rows, (33, 44, 8, 15), (2,))
    failing = [check for check in outcome.checks.values() if check.status == "fail"]
    yield from _listed(say("What to change"), failing, outcome, style)
    yield from _listed(say("What to add"), outcome.gaps, outcome, style)
    yield from _listed(say("Waived"), outcome.waived, outcome, style)
    yield from _listed(say("Warnings"), outcome.plain_warnings, outcome, style)


def _urgency(check: CheckResult) -> tuple[int, bool, float]:
    """Among checks that pass, one of strength says more than a size that is near its limit."""
    sizes = check.status == "pass" and check.demand is not None and check.demand.kind in (kind(Length), kind(Count))
    return wording.STATUSES.index(check.listed_as), sizes, check.margin


def _conclusion(outcome: Outcome, counts: Counter[str], style: Style) -> Strong:
    if counts["fail"]:
        return Strong(style.say("The design fails its checks and must be changed."), "fail")
    if counts["skipped"] == counts.total():
        nothing = style.say("Nothing was checked.")
        return Strong(nothing if outcome.complete else f"{style.say('INCOMPLETE')}. {nothing}", "warn")
    if not outcome.complete:
        why = style.say("No check fails, but the design cannot be called safe until what is listed below is added.")
        return Strong(f"{style.say('INCOMPLETE')}. {why}", "warn")
    if counts["pass"] < counts.total():
        return Strong(style.say("No check fails, but not every check has passed."), "warn")
    return Strong(style.say("The design passes every check."), "pass")


def _listed(title: str, findings: Sequence[CheckResult | Notice], outcome: Outcome, style: Style) -> Iterator[Block]:
    if findings:
        yield Paragraph([Strong(title)], "lead")
    for each in findings:
        if isinstance(each, Notice):
            about, words = (
                each.subject and subject(each.subject, outcome, style),
                with_checks_in_words(style.message(each.message), outcome, style),
            )
        else:
            about, words = subject(each.id, outcome, style, check=True), remarks(each, outcome, style)
        yield Paragraph([sentence(": ".join(filter(None, (about, words))))], "item")
