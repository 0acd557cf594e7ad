"""A design's history, for the terminal and as JSON."""

from collections.abc import Iterator, Sequence
from typing import Any

from rich.console import RenderableType
from rich.text import Text

from pipeline.core.display import Style
from pipeline.design.problems import DesignError
from pipeline.studies.revisions.history import LogEntry
from pipeline.views.check.json_view import dumped, errors_data, gaps_data, verdict_data
from pipeline.views.shared import wording
from pipeline.views.shared.terminal import HangingIndent, heading, text, verdict


def as_table(file: str, entries: Sequence[LogEntry], style: Style) -> Iterator[RenderableType]:
    yield heading(file)
    for entry in entries:
        commit, date, subject, _ = entry.revision
        title = f"{commit[:8]} {date}" if commit else style.say("not committed")
        yield Text.assemble(text(title, "dim"), "  ", text(subject))
        state = text(style.say("deleted")) if entry.status == "deleted" else verdict(entry.verdict, style)
        if entry.weakest:
            factor = wording.safety_factor(entry.weakest.safety_factor, style)
            state.append_text(text("  " + style.say("weakest: {} at {}").format(entry.weakest.id, factor)))
        elif entry.status in ("error", "pass"):
            state.append_text(
                text("  " + style.say("not a valid design" if entry.status == "error" else "no safety factor"))
            )
        yield HangingIndent(state)
        for flip in entry.flips:
            old, new = (verdict(status, style) if status else text("–") for status in (flip.old, flip.new))
            yield HangingIndent(Text.assemble(text(f"{flip.id}: "), old, " → ", new))
        for check in entry.newly_waived:
            yield HangingIndent(text(f"{check.id}: {style.say('waived: {}').format(check.waiver)}"))
        # The newest says all that is still to add, and an older one only what went missing in it.
        for gap in entry.gaps if entry is entries[0] else entry.new_gaps:
            yield HangingIndent(text(wording.gap(gap, style)))


def as_json(file: str, entries: Sequence[LogEntry], style: Style) -> str:
    return dumped({"file": file, "commits": [_entry_data(entry, style) for entry in entries], "errors": []})


def error_as_json(error: DesignError) -> str:
    return dumped({"file": error.file, "commits": [], "errors": errors_data(error)})


def _entry_data(entry: LogEntry, style: Style) -> dict[str, Any]:
    return {
        **{name: value or None for name, value in entry.revision._asdict().items()},
        "status": entry.status,
        "complete": entry.complete,
        "missing": gaps_data(entry.gaps, style),
        "weakest": entry.weakest and entry.weakest.id,
        "checks": [{"id": name, **verdict_data(check)} for name, check in entry.checks.items()],
        "newly_waived": [{"id": check.id, "waiver": check.waiver} for check in entry.newly_waived],
        "flipped": [flip._asdict() for flip in entry.flips],
    }
