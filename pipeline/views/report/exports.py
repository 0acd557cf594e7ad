"""What a command or a page asks for: a whole report, an element's drawings as SVG, and shafts as DXF."""

from collections.abc import Iterator, Sequence

from pipeline.core.declarations import Drawing
from pipeline.core.display import Style
from pipeline.engine.outcome import Outcome
from pipeline.views.report.chapter import Provenance, chapter
from pipeline.views.report.document import Figure
from pipeline.views.report.drawings.element_values import ElementValues, UnknownError, values_of
from pipeline.views.report.drawings.illustrations import illustrations, working_drawing
from pipeline.views.report.drawings.shaft_detail import ShaftDetail, detail_of
from pipeline.views.report.formats import render
from pipeline.views.report.formats.svg import svg
from pipeline.views.report.naming import title_of


def report_bytes(
    outcome: Outcome,
    style: Style,
    provenance: Provenance,
    form: str,
    number: int | None = None,
    *,
    full: bool = False,
    template: bytes | None = None,
) -> bytes:
    """One file that needs no other. `form` is "html", "word" or "markdown", and `number` that of the chapter.

    A `template` is a Word file, for the Word form. Raises TemplateError if it is not one.
    """
    return render(chapter(outcome, style, provenance, number, full=full), form, template)


def svg_drawings(outcome: Outcome, element: str, style: Style) -> list[tuple[str, str]]:
    """The caption and the SVG of each. An element may have none."""
    values = values_of(outcome, element)
    blocks = [*illustrations(values, style), *working_drawing(values, style)]
    return [(each.caption, svg(each.canvas, each.caption)) for each in blocks if isinstance(each, Figure)]


def shaft_names(outcome: Outcome) -> list[str]:
    """The elements that `shaft_dxf` can draw."""
    shafts = (item.name for item in outcome.elements if item.type.drawing is Drawing.SHAFT)
    return [name for name in shafts if _detail(values_of(outcome, name), Style())]


def shaft_dxf(outcome: Outcome, shafts: Sequence[str], style: Style) -> bytes:
    """One drawing of these shafts, which are one or more of `shaft_names`."""
    from pipeline.views.report.formats import dxf

    each = (values_of(outcome, name) for name in shafts)
    details = [(title_of(shaft.scope, style), detail_of(shaft, style)) for shaft in each]
    cautions = list(_cautions(outcome, style))
    return dxf.render([(title, own._replace(notes=[*cautions, *own.notes])) for title, own in details], style)


def _cautions(outcome: Outcome, style: Style) -> Iterator[str]:
    """A drawing goes to the workshop without its report."""
    if not outcome.passes():
        yield f"{style.say('FAIL')}. {style.say('The design fails its checks and must be changed.')}"
    elif not outcome.complete:
        yield f"{style.say('INCOMPLETE')}. {style.say('The design is not fully checked.')}"
    if outcome.waived:
        yield f"{style.say('Waived')}: {', '.join(check.id for check in outcome.waived)}"


def _detail(shaft: ElementValues, style: Style) -> ShaftDetail | None:
    try:
        return detail_of(shaft, style)
    except UnknownError:
        return None
