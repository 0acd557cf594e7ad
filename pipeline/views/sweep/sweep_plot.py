"""The passing region of a sweep over one or two variables."""

import io
import warnings
from collections.abc import Sequence

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis as Scale
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from pipeline.core.display import Style, in_unit
from pipeline.core.kinds import Amount, Value
from pipeline.core.names import plain
from pipeline.studies.sweep.axes import Axis, Numbers
from pipeline.studies.sweep.region import IMPOSSIBLE, INCOMPLETE, PASSING, Region

_PASSING, _INCOMPLETE, _IMPOSSIBLE = "#1b9e5a", "#e6ab02", "#d9d9d9"
_WAIVED, _WAIVED_COLOUR = min(PASSING, INCOMPLETE, IMPOSSIBLE) - 1, "#3a9fbf"
# All paler than the green, so that the region stands out in grey and to the colour-blind too.
_STOPPED = ("#f4a6a0", "#fdd49e", "#c6b7e0", "#a9cce8", "#f7c6e0", "#e0c9a6", "#fff2a8", "#b8e0e0")
_MOST_LABELS, _MOST_GAPS = 30, 6
# A `$` in a name is no mathematics, and the same sweep gives the same file.
_SETTINGS = {"text.parse_math": False, "text.usetex": False, "svg.hashsalt": "designrun", "svg.fonttype": "none"}


def picture(region: Region, best: Sequence[int] | None, kind: str, style: Style) -> bytes:
    """`kind` is png, svg or pdf."""
    with matplotlib.rc_context(_SETTINGS), warnings.catch_warnings():  # type: ignore[arg-type]
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure(figsize=(9, 5), layout="constrained")
        plot, axes = figure.subplots(), region.grid.axes
        places = [_places(axis, scale, style) for axis, scale in zip(axes, (plot.xaxis, plot.yaxis), strict=False)]
        legend: list[Patch | Line2D] = [*_paint(plot, region, places, style)]
        if len(axes) == 1:
            _draw_margins(plot, places[0], region.margins, style)
        if best is not None:
            height = places[1][best[1]] if len(axes) == 2 else region.margins[best[0]]
            legend += plot.plot(
                places[0][best[0]], height, "k*", markersize=13, mec="w", label=style.say("best"), clip_on=False
            )
        plot.set_title(plain(region.grid.document.file))
        figure.legend(
            legend, [f"\u200b{each.get_label()}" for each in legend], loc="outside right upper", frameon=False
        )
        data = io.BytesIO()
        figure.savefig(
            data, format=kind, dpi=130, metadata={"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(kind)
        )
    return data.getvalue()


def _places(axis: Axis, scale: Scale, style: Style) -> Value:
    """Where each value stands along its scale, which this also labels."""
    unit = style.unit(axis.kind)
    scale.set_label_text(plain(f"{axis.name} [{unit}]" if unit else axis.name))
    indices = np.arange(axis.size)
    if isinstance(axis, Numbers) and len(axis.values) < axis.size and len(set(axis.values)) == 2:
        scale.set_major_formatter(lambda value, _: style.number(value, 6))
        return axis.at(indices) * in_unit(Amount(1, axis.kind), Style(style.units).unit(axis.kind))
    labelled = indices[:: -(-axis.size // _MOST_LABELS)]
    labels = [plain(style.amount(axis.amount(at)).removesuffix(unit).strip()) for at in labelled]
    scale.set_ticks(labelled, labels, rotation=90 if scale is scale.axes.xaxis and len("".join(labels)) > 50 else 0)
    return indices


def _paint(plot: Axes, region: Region, places: Sequence[Value], style: Style) -> list[Patch]:
    looks = {PASSING: (_PASSING, style.say("passes")), IMPOSSIBLE: (_IMPOSSIBLE, style.say("cannot be built"))}
    named = [*region.gaps[:_MOST_GAPS], *(["…"] if region.gaps[_MOST_GAPS:] else [])]
    looks[INCOMPLETE] = _INCOMPLETE, "\n".join([f"{style.say('INCOMPLETE')}:", *map(plain, named)])
    looks[_WAIVED] = _WAIVED_COLOUR, style.say("passes with a waiver")
    verdicts = np.where(region.waived & (region.verdicts == PASSING), _WAIVED, region.verdicts)
    present, colours = np.unique(verdicts, return_inverse=True)
    for turn, verdict in enumerate(present[present >= 0]):
        looks[verdict] = _STOPPED[turn % len(_STOPPED)], plain(region.stoppers[verdict])
    painted = colours.reshape(region.verdicts.shape[0], -1).T
    palette = ListedColormap([looks[verdict][0] for verdict in present])
    upward = _edges(places[1]) if len(places) == 2 else (0, 1)
    frame = plot.transData if len(places) == 2 else plot.get_xaxis_transform()
    shades = {"cmap": palette, "vmin": -0.5, "vmax": len(present) - 0.5}
    plot.pcolormesh(_edges(places[0]), upward, painted, transform=frame, rasterized=True, **shades)  # type: ignore[arg-type]
    return [Patch(color=colour, label=label) for verdict, (colour, label) in looks.items() if verdict in present]


def _draw_margins(plot: Axes, places: Value, margins: Value, style: Style) -> None:
    finite = np.where(np.isfinite(margins), margins, np.nan)
    plot.plot(places, finite, "k.-" if len(places) <= 60 else "k-")
    plot.axhline(1, color="k", linestyle=":")
    plot.set_ylim(0, 1.1 * np.fmax.reduce(finite, initial=1.0))
    plot.yaxis.set_major_formatter(lambda value, _: style.number(value))
    plot.set_ylabel(style.say("Weakest safety factor divided by the required one"))


def _edges(places: Value) -> Value:
    step = places[1] - places[0] if len(places) > 1 else 1
    return np.append(places, places[-1] + step) - step / 2
