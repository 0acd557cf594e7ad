"""Sentences about a check or a design that several views share."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from math import floor

from pipeline.core.display import Message, Style
from pipeline.core.kinds import Amount
from pipeline.design.model import Item
from pipeline.design.problems import DesignError, Place, located
from pipeline.engine.findings import Notice
from pipeline.engine.outcome import CheckResult, Outcome, Sizing
from pipeline.studies.sensitivity import Sensitive

STATUSES = ("fail", "warn", "waived", "skipped", "pass")
COUNTED = {"fail": "{} fail", "warn": "{} warn", "waived": "{} waived", "skipped": "{} skipped", "pass": "{} pass"}
VERDICTS = {
    "pass": "pass",
    "fail": "FAIL",
    "warn": "warn",
    "waived": "waived",
    "skipped": "skipped",
    "error": "ERROR",
    "incomplete": "INCOMPLETE",
}
BASES = {
    "motor": "Load basis: motor. Every stage carries the source's rated power, minus the losses.",
    "process": "Load basis: process. Every stage carries only what the loads need.",
}


def clauses(messages: Iterable[Message], style: Style) -> str:
    return "; ".join(map(style.message, messages))


def advice(check: CheckResult, style: Style) -> str:
    """What to do about a check that did not pass."""
    if check.lacks:
        return style.say("needs {}").format(", ".join(lack(each, style) for each in check.lacks))
    return clauses(check.notes if check.status == "skipped" else check.advice, style)


def lack(words: str, style: Style) -> str:
    """The name of an input, a phrase, or a property that a table's row does not have."""
    if found := re.fullmatch("the ([a-z0-9 ]+?) of (.+)", words):
        # In another language the property goes by its name in the file.
        return style.say("the {} of {}").format(found[1].replace(" ", " " if style.lang == "en" else "_"), found[2])
    return style.say(words) if " " in words else words


def remarks(check: CheckResult, style: Style) -> str:
    """The advice, the notes on a table's range, and the reason for a waiver."""
    notes = "" if check.status == "skipped" and not check.lacks else clauses(check.notes, style)
    waiver = style.say("waived: {}").format(check.waiver) if check.waiver else ""
    return "; ".join(filter(None, (waiver, advice(check, style), notes)))


def decision(sizing: Sizing, style: Style) -> str:
    """Why an `auto` became what it did."""
    if sizing.undecided:
        return style.say("no check decides this size, so it is only the smallest one in the list")
    if sizing.stopped_by:
        return style.say("no standard size passes; this is the nearest, and it fails {}").format(
            ", ".join(sizing.stopped_by)
        )
    if sizing.smaller is None:
        return style.say("the smallest size passes {}").format(sizing.decided_by)
    return style.say("{} rules out {}").format(sizing.decided_by, style.amount(sizing.smaller))


def safety_factor(factor: float | None, style: Style) -> str:
    """Rounded down, so that 0.996 does not show as 1.00 beside a failure."""
    if factor is None:
        return "–"
    if factor >= 1000:
        return ">999"
    decimals = 0 if factor >= 100 else 1 if factor >= 10 else 2 if factor >= 0.01 else 4
    return style.fixed(floor(factor * 10**decimals + 1e-6) / 10**decimals, decimals)


def check_cells(check: CheckResult, style: Style) -> tuple[str, str, str]:
    """Demand, capacity, and the safety factor with the one required where that is not 1."""
    factor = safety_factor(check.safety_factor, style)
    if check.required != 1 and check.safety_factor is not None:
        factor += f" {'≥' if check.reaches_required else '<'} {style.number(check.required)}"
    return amount(check.demand, style), amount(check.capacity, style), factor


def brief(check: CheckResult | None, style: Style) -> str:
    """The safety factor and the verdict, for one cell of a table."""
    if check is None:
        return "–"
    factor = "" if check.safety_factor is None else safety_factor(check.safety_factor, style)
    waived = f", {style.say('waived')}" if check.waiver and check.status != "waived" else ""
    return f"{factor} {style.say(VERDICTS[check.status])}{waived}".strip()


def amount(known: Amount | None, style: Style) -> str:
    return style.amount(known) if known else "–"


def flow(item: Item, outcome: Outcome) -> list[Amount | None]:
    """The speed, torque and power that leave a stage, or that a load takes in."""
    side = "output" if "output_torque" in item.type.quantities else "input"
    return [outcome.amount(f"{item.name}.{side}_{name}") for name in ("speed", "torque", "power")]


def sentence(check: CheckResult, style: Style) -> str:
    """All about a check in one line."""
    judged = style.say("demand {}, capacity {}, safety factor {}").format(*check_cells(check, style))
    parts = "" if check.status == "skipped" else judged, remarks(check, style)
    return f"{check.id} {style.say(VERDICTS[check.status])}: {'; '.join(filter(None, parts))}"


def problems(error: DesignError) -> list[str]:
    return [f"{located(error.file, place)}: {message}" for message, place in error.problems]


def sensitive(found: Sensitive, style: Style) -> str:
    """An assumption that could change a verdict."""
    words = style.say("at {}, {} would fail") if found.would_fail else style.say("at {}, {} would pass")
    name, assumed_amount, _ = found.assumption
    change = words.format(style.amount(found.other, 3), ", ".join(found.checks))
    return f"{name} {style.amount(assumed_amount, 3)}: {change}"


def assumed(outcome: Outcome, style: Style, shown: Sequence[Sensitive] = ()) -> Iterator[str]:
    """One line for each element, without those that are `shown` already."""
    left_out = {each.assumption.name for each in shown}
    by_element: dict[str, list[str]] = {}
    for assumption in (each for each in outcome.assumptions if each.name not in left_out):
        element, _, name = assumption.name.partition(".") if "." in assumption.name else ("", "", assumption.name)
        by_element.setdefault(element, []).append(f"{name} {style.amount(assumption.amount, 3)}")
    for element, values in by_element.items():
        yield f"{element or style.say('file')}: {style.separator.join(values)}"


def notice(warning: Notice, style: Style) -> str:
    return ": ".join(filter(None, (warning.subject, style.message(warning.message))))


def gap(missing: CheckResult | Notice, style: Style) -> str:
    """What to add to an incomplete design."""
    return notice(missing, style) if isinstance(missing, Notice) else f"{missing.id}: {advice(missing, style)}"


def to_add(outcome: Outcome, style: Style) -> list[tuple[str, Place]]:
    """A sentence for each thing that the design lacks, with its place. Checks that lack the same share one."""

    def described(name: str) -> str:
        node = outcome.graph.nodes.get(name)
        doc = style.say(node.quantity.doc) if node and node.quantity and node.quantity.field else ""
        return f"{name} ({doc[:1].lower()}{doc[1:]})" if doc else lack(name, style)

    groups: dict[str, tuple[list[str], Place]] = {}
    for each in outcome.gaps:
        if isinstance(each, Notice):
            subject, words = each.subject, style.message(each.message)
        elif each.lacks:
            subject, words = each.id, style.say("needs {}").format(", ".join(map(described, each.lacks)))
        else:
            subject, words = each.id, advice(each, style)
        groups.setdefault(words, ([], each.place))[0].append(subject)
    return [(f"{', '.join(subjects)}: {words}", place) for words, (subjects, place) in groups.items()]


def additions(outcome: Outcome, style: Style) -> list[str]:
    """What to add, each with its line."""
    return [on_line(words, place.line, style) for words, place in to_add(outcome, style)]


def on_line(words: str, line: int, style: Style) -> str:
    return words + style.say(" (line {})").format(line) if line else words


def summary(outcome: Outcome, style: Style) -> str:
    counts = Counter(check.status for check in outcome.checks.values())
    if counts["skipped"] == len(outcome.checks):
        return style.say("Nothing was checked.")
    waived = Counter(check.status for check in outcome.waived if check.status != "waived")
    counted = ", ".join(
        style.say(COUNTED[status]).format(counts[status])
        + (f" ({style.say('{} with a waiver').format(waived[status])})" if waived[status] else "")
        for status in STATUSES
        if counts[status]
    )
    if (weakest := outcome.weakest) is None:
        return f"{counted}."
    if weakest.safety_factor is None:
        return style.say("{}. Weakest: {}").format(counted, weakest.id)
    return style.say("{}. Weakest: {} at {}").format(counted, weakest.id, safety_factor(weakest.safety_factor, style))
