"""Heads that are pulled through their plate, one by one or together. A preload only squeezes the plates."""

from numpy import minimum, pi

from pipeline.core.conditions import both, given, never
from pipeline.core.element import ElementType
from pipeline.core.kinds import Count, Force, Length, Stress
from pipeline.elements.citations import GEOMETRY, STATICS, UNCONFIRMED
from pipeline.elements.joints._pattern import ARRANGED, CIRCLE, GRID
from pipeline.mechanics.joint_group import Pattern, perimeter

PLATE = ("plate_thickness", "plate_material", "allowable_plate_tension")
PULLED = given("tension", "moment")


def add_pull_through(bolt: ElementType) -> None:
    doc = "Diameter round which the plate shears"
    bolt.take("punched_diameter", Length, "face_diameter", "D_p", doc, when=both(PULLED, given("face_diameter")))

    @bolt.result(source=f"a hexagon head with no washer; {UNCONFIRMED}", assumed=True, when=PULLED)
    def punched_diameter(diameter: Length) -> Length:
        return 1.5 * diameter

    grouped = both(PULLED, ARRANGED, given("plate_thickness"))
    with bolt.only_when(grouped):
        _add_group(bolt)

    @bolt.result("τ_p", STATICS, when=grouped)
    def punching_stress(tension_each: Force, punched_length: Length, plate_thickness: Length) -> Stress:
        """Shear stress in the plate round the head"""
        return tension_each / (punched_length * plate_thickness)

    @bolt.result(source=STATICS, name="punching_stress", when=PULLED)
    def round_one_head(tension_each: Force, punched_diameter: Length, plate_thickness: Length) -> Stress:
        return tension_each / (pi * punched_diameter * plate_thickness)

    bolt.check(
        "pull_through",
        "Its head does not pull through the plate",
        demand="punching_stress",
        capacity="allowable_plate_shear",
        advice=["take a thicker plate, more bolts, or a wide and thick washer as `face_diameter`"],
        change="plate_thickness",
        strength=True,
        when=PULLED,
        essential=given(*PLATE),
    )
    bolt.check(
        "washers",
        "Its washers fit side by side",
        demand="face_diameter",
        capacity="spacing",
        advice=["washers of {face_diameter} overlap at {spacing} apart; move the bolts apart"],
        change="face_diameter",
        when=both(ARRANGED, given("face_diameter")),
        essential=never,
    )


def _add_group(bolt: ElementType) -> None:
    """A cut round several heads is as long as a string round their centres, and one head's circumference."""

    @bolt.result("u_g", GEOMETRY, when=CIRCLE, hidden=True)
    def shared_cut(spacing: Length, count: Count, punched_diameter: Length) -> Length:
        """Each bolt's share of a cut round several heads"""
        return spacing + pi * punched_diameter / count

    method = "the shortest of a cut round a row, round a column, and round them all"

    @bolt.result(source=GEOMETRY, method=method, name="shared_cut", when=GRID)
    def in_a_grid(
        rows: Count, columns: Count, row_spacing: Length, column_spacing: Length, punched_diameter: Length
    ) -> Length:
        level, upright, head = 2 * (columns - 1) * column_spacing, 2 * (rows - 1) * row_spacing, pi * punched_diameter
        by_lines = minimum((level + head) / columns, (upright + head) / rows)
        return minimum(by_lines, (level + upright + head) / (rows * columns))

    method = "the shorter of a cut round the closest pair and round them all"

    @bolt.result(source=GEOMETRY, method=method, name="shared_cut")
    def of_points(layout: Pattern, spacing: Length, punched_diameter: Length) -> Length:
        head = pi * punched_diameter
        return minimum(spacing + head / 2, (perimeter(layout) + head) / layout.amount)

    @bolt.result("u", GEOMETRY)
    def punched_length(punched_diameter: Length, shared_cut: Length) -> Length:
        """Length of plate that shears for each bolt"""
        return minimum(pi * punched_diameter, shared_cut)
