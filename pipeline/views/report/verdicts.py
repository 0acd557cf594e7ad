"""Each check as a comparison and a verdict."""

import re
from collections.abc import Iterator
from math import copysign, isnan

from pipeline.core.display import Style, in_unit
from pipeline.core.kinds import Amount, Stress, kind
from pipeline.engine.graph import CHECK_PREFIX
from pipeline.engine.outcome import CheckResult, Outcome
from pipeline.engine.scope import Scope
from pipeline.engine.verdicts import ROUNDING
from pipeline.views.report.calculator import MOST_DIGITS
from pipeline.views.report.document import Block, Equation, Formula, Inline, Paragraph, Strong, sentence, separated
from pipeline.views.report.legend import Legend
from pipeline.views.report.maths import EQUALS, Digits, Maths, Over, Sign, Symbol, row
from pipeline.views.report.naming import lowered, name_of, raised, title_of, words_of
from pipeline.views.report.number_format import DIGITS, number, rounded, with_unit
from pipeline.views.report.outline import part_of, sides_of
from pipeline.views.shared import wording

VERDICTS = {"pass": "safe", "fail": "not safe", "warn": "needs attention", "waived": "waived", "skipped": "not checked"}
# A requirement of the user's is about what the machine does, not about its safety.
REQUIREMENTS = VERDICTS | {"pass": "met", "fail": "not met"}


def verdict(check: CheckResult, style: Style) -> Strong:
    words = REQUIREMENTS if check.id.startswith("requirements.") else VERDICTS
    return Strong(style.say(words[check.listed_as]), check.listed_as)


def subject(name: str, outcome: Outcome, style: Style, *, check: bool = False) -> str:
    """A quantity, a check or an element, in words. A check may share its name with a quantity."""
    nodes = outcome.graph.nodes
    node = (None if check else nodes.get(name)) or nodes.get(CHECK_PREFIX + name)
    if node is None:
        scope = outcome.machine.scopes.get(name)
        return _whose(scope, style) if scope else name
    words = style.say(node.check.doc) if node.check else words_of(node, style)
    return f"{_whose(node.scope, style)}, {lowered(words)}" if node.scope.name else words


def with_checks_in_words(words: str, outcome: Outcome, style: Style) -> str:
    """For a message that names a check by its id."""

    def said(found: re.Match[str]) -> str:
        known = found[0] in outcome.checks
        return f"“{subject(found[0], outcome, style, check=True)}”" if known else found[0]

    return re.sub(r"\w+(?:\.\w+)+", said, words)


def remarks(check: CheckResult, outcome: Outcome, style: Style) -> str:
    """An input that it lacks is given in words, and then by the name to write in the file."""

    def lacked(name: str) -> str:
        node = outcome.graph.nodes.get(name) or outcome.graph.nodes.get(f"{check.element}.{name}")
        if not (node and node.quantity):
            return wording.lack(name, style)
        return f"{lowered(words_of(node, style))} ({name})"

    words = wording.remarks(check, style)
    lacks = style.say("needs {}").format(", ".join(map(lacked, check.lacks)))
    return words.replace(wording.advice(check, style), lacks) if check.lacks else words


def judged(check: CheckResult, legend: Legend, *, named: bool = False) -> Iterator[Block]:
    """`named` is for a section of several parts."""
    style, outline = legend.style, legend.outline
    node = outline.nodes[CHECK_PREFIX + check.id]
    assert node.check
    here, sides = part_of(node.scope), sides_of(node)
    title = style.say(check.doc)
    if not node.check.name:
        title = raised(name_of(here))
    elif named or node.scope is not here:
        title = f"{title_of(node.scope, style)}: {lowered(title)}"
    line: list[Inline] = [Strong(title), f" ({check.id}). " if outline.full else ". "]
    said = remarks(check, outline.outcome, style)
    end: list[Inline] = [verdict(check, style), ".", said and f" {sentence(said)}"]
    if (
        not (check.demand and check.capacity)
        or check.status == "skipped"
        or (check.status == "pass" and check.demand.value == 0 and check.safety_factor is None and not outline.full)
        or isnan(check.demand.value - check.capacity.value)
    ):
        yield Paragraph([*line[:1], f" ({check.id}): " if outline.full else ": ", *end], "check")
        return
    holds, digits = _comparison(check.demand, check.capacity, style)
    roles = (style.say("actual"), style.say("allowable")) if check.demand.kind == kind(Stress) else ("", "")
    demand, capacity = (
        _side(name, with_unit(amount, style, digits), role, here, legend)
        for name, amount, role in zip(sides, (check.demand, check.capacity), roles, strict=True)
    )
    line += [*demand, " ≤ " if holds else " > ", *capacity]
    if check.safety_factor is None:
        yield Paragraph([*line, ": ", *end], "check")
    elif outline.full:
        yield Paragraph([*line, "."], "lead")
        yield Equation([_safety_factor(check, Over(*(legend.symbol(side, here) for side in sides[::-1])), style)])
        yield Paragraph([style.say("Verdict:"), " ", *end])
    else:
        factor = wording.check_cells(check, style)[2].replace(">", "> ", 1)
        factor = f"SF {factor}" if factor.startswith(">") else f"SF = {factor}"
        yield Paragraph([*line, "; ", factor.replace(" ", "\N{NO-BREAK SPACE}"), ": ", *end], "check")


def _whose(scope: Scope, style: Style) -> str:
    part = part_of(scope)
    return title_of(part, style) if scope is part else f"{title_of(part, style)}, {name_of(scope)}"


def _side(name: str, value: Maths, role: str, here: Scope, legend: Legend) -> list[Inline]:
    if name not in legend.outline.steps:
        return [Formula(row(legend.symbol(name, here), EQUALS, value))]
    new, origin = legend.is_new(name, here), legend.outline.origin(name)
    if legend.outline.steps[name].symbol or not new:
        about = [legend.words(name), legend.whence(name, here)] if new else [[role] if role else []]
    else:
        about = [legend.words(legend.outline.first_here(name, here)), legend.whence(origin, here)]
    aside = separated(about, ", ")
    return [Formula(row(legend.introduced(name, here), EQUALS, value)), *([" (", *aside, ")"] if aside else [])]


def _comparison(demand: Amount, capacity: Amount, style: Style) -> tuple[bool, int]:
    """Whether it holds, and enough digits to tell a demand from a capacity that it only just exceeds."""
    values = [in_unit(each, style.unit(each.kind)) for each in (demand, capacity)]
    holds = values[0] * (1 - copysign(ROUNDING, values[0])) <= values[1]
    telling = (n for n in range(DIGITS, MOST_DIGITS) if holds == (rounded(values[0], n) <= rounded(values[1], n)))
    return holds, next(telling, DIGITS)


def _safety_factor(check: CheckResult, ratio: Maths, style: Style) -> Maths:
    assert check.demand and check.capacity
    shown = wording.safety_factor(check.safety_factor, style)
    unit = style.unit(check.demand.kind)
    for digits in range(DIGITS, MOST_DIGITS):
        top, bottom = (rounded(in_unit(each, unit), digits) for each in (check.capacity, check.demand))
        if wording.safety_factor(top / bottom, style) == shown:
            break
    start = row(Symbol("SF"), EQUALS, ratio, EQUALS, Over(number(top, style), number(bottom, style)))
    if shown.startswith(">"):
        return row(start, Sign(">"), Digits(shown[1:]))
    reached, factor = check.reaches_required, row(EQUALS, Digits(shown))
    # Rounded down, it may look short of a limit that it reaches.
    misleads = reached and float(shown.replace(",", ".")) < check.required
    limit = row(Sign("≥" if reached else "<"), number(rounded(check.required), style))
    return row(start, limit) if misleads else row(start, factor, limit)
