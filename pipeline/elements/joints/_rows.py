"""How many of a joint's holes lie in one row across its plate."""

from numpy import imag, maximum, minimum, real, where

from pipeline.core.conditions import both, given, never
from pipeline.core.declarations import Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Count, Flag, Length, Value
from pipeline.core.terms import round_down
from pipeline.elements.citations import GEOMETRY
from pipeline.elements.joints._pattern import ARRANGED, CIRCLE, GRID, PLACED
from pipeline.mechanics.joint_group import Pattern, most_in_line, spans

BOTH_WAYS = "the plate may lie along the rows or the columns, wherever the holes fit its width"


def add_rows(joint: ElementType, count: str) -> None:
    """For a joint with `lines`, a `plate_width`, and an optional input such as `rivets_across`, named after `count`."""
    across = f"{count}_across"

    source = "the worst way that the pattern fits the plate"

    @joint.result(source=source, method=BOTH_WAYS, name=across, assumed=True, when=PLACED)
    def fullest_line(lines: list[Value], plate_width: Length, hole_diameter: Length) -> Count:
        level, upright = (where(span + hole_diameter < plate_width, holes, 1) for holes, span in lines)
        return maximum(level, upright)

    @joint.result(source="a line cuts a circle twice", name=across, assumed=True, when=CIRCLE)
    def on_a_circle(plate_width: Length, hole_diameter: Length) -> Count:
        return where(plate_width > 2 * hole_diameter, 2, 1)

    source = "the worst case: all in one row, or as many as fit at two diameters apart"

    @joint.result(source=source, name=across, assumed=True, arguments={"fasteners": count})
    def as_many_as_fit(fasteners: Count, plate_width: Length, hole_diameter: Length) -> Count:
        return minimum(fasteners, maximum(1, round_down(plate_width / (2 * hole_diameter))))

    joint.take("in_one_row", Count, across, when=given(across), hidden=True)

    @joint.rule(Effect.REFUSE, across, f"{{in_one_row}} in one row is more than all the {count}, {{count}}")
    def more_than_all(in_one_row: Count, count: Count) -> Flag:
        return in_one_row > count

    counted = both(PLACED, given(across))

    @joint.result(
        "n_min", GEOMETRY, method="the fewer of the holes in a row and in a column", when=counted, hidden=True
    )
    def fewest_across(lines: list[Value]) -> Count:
        """Fewest holes that the pattern puts across the plate"""
        return minimum(*(holes for holes, _ in lines))

    joint.check(
        "row",
        "Counts every hole in a row of its pattern",
        demand="fewest_across",
        capacity=across,
        advice=[f"its pattern has at least {{fewest_across}} holes in a row; leave `{across}` out"],
        change=across,
        when=counted,
        essential=never,
    )
    _add_width(joint)


def add_lines(joint: ElementType, hole: str) -> None:
    """Holes that are less than the length `hole` out of line count as one line."""
    method = "the most holes in a level line and in an upright one, each with the pattern's size that way"

    @joint.result(method=method, when=GRID)
    def lines(layout: Pattern, rows: Count, columns: Count) -> list[Value]:
        return [*zip((columns, rows), spans(layout), strict=True)]

    @joint.result(method=method, name="lines", when=given("pattern"), arguments={"hole_diameter": hole})
    def lines_of_points(layout: Pattern, hole_diameter: Length) -> list[Value]:
        holes = (most_in_line([*map(part, layout.extremes)], hole_diameter) for part in (imag, real))
        return [*zip(holes, spans(layout), strict=True)]


def _add_width(joint: ElementType) -> None:
    measured = given("plate_width")

    @joint.result("b_min", GEOMETRY, when=both(measured, CIRCLE), hidden=True)
    def pattern_width(circle_diameter: Length, count: Count, hole_diameter: Length) -> Length:
        """Least width that holds the pattern"""
        return where(count > 2, circle_diameter / 2, 0) + hole_diameter

    method = "the narrower side of the pattern, and one hole"

    @joint.result(source=GEOMETRY, method=method, name="pattern_width", when=both(measured, PLACED))
    def narrower_side(layout: Pattern, hole_diameter: Length) -> Length:
        return minimum(*spans(layout)) + hole_diameter

    joint.check(
        "width",
        "Its holes lie inside the plate",
        demand="pattern_width",
        capacity="plate_width",
        advice=["its holes take up {pattern_width}, whichever way the plate lies"],
        change="plate_width",
        when=both(measured, ARRANGED),
        essential=never,
    )
