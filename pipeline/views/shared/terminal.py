"""Pieces of terminal output. Text goes in as `Text`, never as markup, so that a user's words stay words."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rich import box
from rich.console import Console, ConsoleOptions, RenderableType, RenderResult
from rich.padding import Padding
from rich.segment import Segment
from rich.table import Table
from rich.text import Text

from pipeline.core.display import Style
from pipeline.core.names import plain
from pipeline.views.shared.wording import VERDICTS

COLOURS = {
    "pass": "green",
    "fail": "bold red",
    "still fails": "red",
    "warn": "yellow",
    "waived": "cyan",
    "skipped": "dim",
    "incomplete": "bold yellow",
    "error": "bold red",
}
BLANK = Text()
_GAP = "  "


def text(words: str, look: str = "") -> Text:
    return Text(plain(words), look)


def heading(words: str) -> Text:
    return text(words, "bold")


def indented(inner: RenderableType, spaces: int = 2) -> RenderableType:
    return Padding(inner, (0, 0, 0, spaces), expand=False)


class HangingIndent(NamedTuple):
    """An item of a list: its later lines are indented further, so that each item stands out."""

    words: Text

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> Iterator[Segment]:
        width = max(options.max_width - 4, 8)
        letters = self.words.plain
        if not self.words.style and letters.isprintable() and letters[-1:] != " " and self.words.cell_len <= width:
            yield from (Segment("  "), *self.words.render(console, end="\n"))
            return
        for index, line in enumerate(self.words.wrap(console, width)):
            line.rstrip()
            yield from (Text("    " if index else "  ") + line).render(console, end="\n")


def verdict(status: str, style: Style) -> Text:
    return text(style.say(VERDICTS[status]), COLOURS[status])


def title_line(name: str, file: str) -> Text:
    return Text.assemble(heading(name), "  " if name else "", text(file, "dim"))


def status_line(status: str, summary: str, style: Style) -> Text:
    return Text.assemble(text(style.say(status.upper()), f"bold {COLOURS[status]}"), "  ", text(summary))


def section(title: str, lines: Sequence[Text]) -> Iterator[RenderableType]:
    if lines:
        yield from (BLANK, heading(title))
        yield from map(HangingIndent, lines)


class _Grid(Table):
    """Where every cell fits on one line, this draws what `Table` would, ten times as fast."""

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        columns = [[column.header, *column.cells] for column in self.columns]
        cells = [[cell for cell in column if isinstance(cell, Text) and _is_simple(cell)] for column in columns]
        lengths = [[cell.cell_len for cell in column] for column in cells]
        widths = [max(column, default=0) for column in lengths]
        whole = sum(widths) + len(_GAP) * (len(widths) - 1)
        usual = all(widths) and all(len(column) == self.row_count + 1 for column in cells)
        if not usual or whole > options.max_width or options.ascii_only or options.legacy_windows:
            yield from super().__rich_console__(console, options)
            return
        segments: list[Segment] = []
        for row in range(self.row_count + 1):
            spaces = ""
            for column, texts, sizes, width in zip(self.columns, cells, lengths, widths, strict=True):
                cell, spare, right = texts[row], " " * (width - sizes[row]), column.justify == "right"
                spaces += spare if right else ""
                if look := cell.style if row else "table.header":
                    segments += Segment(spaces), Segment(cell.plain, console.get_style(look))
                else:
                    segments.append(Segment(spaces + cell.plain))
                spaces = _GAP if right else spare + _GAP
            segments.append(Segment("\n" if row else f"\n{box.SIMPLE_HEAD.head_row_horizontal * whole}\n"))
        yield from segments


def _is_simple(words: Text) -> bool:
    """One line in one look, with no space at its end."""
    letters = words.plain
    return not (words.spans or "\n" in letters or letters[-1:].isspace())


def grid(style: Style, *headings: str, right: tuple[int, ...] = ()) -> Table:
    """A cell that is too wide folds: a name or a number is never cut short."""
    table = _Grid(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
    for index, words in enumerate(headings):
        table.add_column(text(style.say(words)), justify="right" if index in right else "left", overflow="fold")
    return table
