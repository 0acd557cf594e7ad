"""What is chosen for each part: in the sentence that closes its section, and in the parts list."""

from collections.abc import Iterator, Sequence

from pipeline.core.display import Style
from pipeline.core.element import PLACEHOLDER
from pipeline.core.kinds import TEXT, Count, kind
from pipeline.engine.findings import is_assumed
from pipeline.engine.graph import Node, Origin
from pipeline.engine.scope import Scope
from pipeline.views.report.document import (
    Block,
    Formula,
    Heading,
    Inline,
    Line,
    Paragraph,
    Ref,
    Table,
    filled,
    separated,
)
from pipeline.views.report.maths import EQUALS, row
from pipeline.views.report.naming import listed, lowered, mention, symbol_of, title_of, value_of, words_of
from pipeline.views.report.number_format import with_unit
from pipeline.views.report.outline import Outline

_CONCLUSIONS = {
    "fail": "So this is not safe, and must be changed: {}.",
    "skipped": "So this is chosen, but it is not fully checked: {}.",
    "warn": "So this is chosen, with the reservation above: {}.",
    "waived": "So this is chosen, with the reservation above: {}.",
    "pass": "So the choice is {}.",
}


def parts_list(outline: Outline, elements: list[Scope], style: Style) -> Iterator[Block]:
    same: dict[object, tuple[list[str], Line]] = {}
    for element in elements:
        if sizes := _choice(element, outline, style):
            same.setdefault((element.type, *sizes), ([], sizes))[0].append(title_of(element, style))
    rows: list[list[Line]] = [[[", ".join(titles)], [str(len(titles))], sizes] for titles, sizes in same.values()]
    if rows:
        say = style.say
        yield Heading(say("Parts list"), "parts list")
        yield Paragraph(filled(say("Table {} lists the parts, with their chosen sizes."), Ref("parts")))
        headings = [say("Part")], [say("Number")], [say("Specification")]
        yield Table("parts", say("Parts and their sizes"), headings, rows, (28, 11, 61), (1,))


def conclusions(parts: Sequence[Scope], outline: Outline, style: Style) -> Iterator[Block]:
    """One sentence for each different choice and verdict."""
    same: dict[tuple[str, tuple[Inline, ...]], list[Scope]] = {}
    unsure = {gap.subject.partition(".")[0] for gap in outline.outcome.warnings if gap.incomplete}
    for part in parts:
        statuses = {
            "pass",
            *(check.listed_as for check in outline.checks_of(part)),
            *["skipped"] * (part.name in unsure),
        }
        if sizes := _choice(part, outline, style):
            same.setdefault((next(each for each in _CONCLUSIONS if each in statuses), tuple(sizes)), []).append(part)
    for (status, chosen), whose in same.items():
        line = list(chosen)
        if not _fits_its_words(whose[0], outline):
            line = filled(style.say("the {} with {}"), lowered(title_of(whose[0], style, named=False)), line)
        if len(same) > 1:
            line = filled(style.say("{}, for the {}"), line, listed([mention(part, style) for part in whose], style))
        yield Paragraph(filled(style.say(_CONCLUSIONS[status]), line))


def specifying(part: Scope, outline: Outline) -> list[Node]:
    nodes = [node for node in outline.nodes_of(part.name) if node.name in outline.steps and _specifies(node)]
    return list({outline.first_here(node.name, part) if node.scope is part else node: node for node in nodes}.values())


def stated(node: Node, part: Scope, outline: Outline, style: Style) -> Line:
    """Its words, its symbol and its value."""
    amount = outline.steps[node.name].amount
    assert amount and node.quantity
    label = lowered(words_of(node, style))
    if node.quantity.symbol:
        return [f"{label} ", Formula(row(symbol_of(node, part), EQUALS, with_unit(amount, style)))]
    return [f"{label}: {value_of(node, amount, style)}"]


def _fits_its_words(part: Scope, outline: Outline) -> bool:
    words = part.type.report.choice
    return bool(words) and all(part.full(name) in outline.steps for name in PLACEHOLDER.findall(words))


def _choice(part: Scope, outline: Outline, style: Style) -> list[Inline]:
    nodes = specifying(part, outline)
    if not _fits_its_words(part, outline):
        return separated([stated(node, part, outline, style) for node in nodes], "; ")

    def shown(name: str) -> str:
        amount = outline.steps[name].amount
        assert amount
        return value_of(outline.nodes[name], amount, style)

    words = part.type.report.choice
    told = {outline.origin(part.full(name)) for name in PLACEHOLDER.findall(words)}
    more = [
        stated(node, part, outline, style) for node in nodes if node.stated and outline.origin(node.name) not in told
    ]
    return separated([[PLACEHOLDER.sub(lambda found: shown(part.full(found[1])), style.say(words))], *more], "; ")


def _specifies(node: Node) -> bool:
    """What the element is specified by, but for a size that another part decides or that is only a guess."""
    quantity = node.quantity
    if quantity is None or quantity.name not in node.scope.type.specification:
        return False
    if node.stated or not quantity.field:
        return True
    if node.origin is Origin.DEFAULT:
        return node.kind == kind(Count) and is_assumed(node)
    return node.kind != TEXT and node.origin is not Origin.TAKEN and not is_assumed(node)
