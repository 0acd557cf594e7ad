"""The plate that bolts hold in shear may be a narrow strap, and tear across its width."""

from numpy import cos, logical_or, minimum, pi

from pipeline.core.conditions import absent, both, given, negated
from pipeline.core.declarations import Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Count, Flag, Force, Length, Number, Stress, Torque, Value
from pipeline.elements.joints._pattern import CIRCLE, LIKELY_LENGTH, PLACED
from pipeline.elements.joints._rows import add_lines, add_rows
from pipeline.elements.joints._tearing import add_tearing

SHEARED = given("shear", "torque")
STRONG = given("plate_material", "allowable_plate_tension")
# A circle of bolts that carries only a torque is in a flange.
UNMEASURED = both(
    absent("plate_width"), SHEARED, given("plate_thickness"), STRONG, negated(both(CIRCLE, absent("shear")))
)


def add_strap(bolt: ElementType) -> None:
    doc = "Width of the plate; for a long seam, give the width that these bolts hold"
    bolt.input("plate_width", Length, "b", doc, optional=True, likely=LIKELY_LENGTH)
    bolt.input("bolts_across", Count, "n_a", "Most holes in one row across the plate", optional=True)
    bolt.needs("plate_width", given("bolts_across"), "to go with its `bolts_across`")
    add_lines(bolt, "diameter")
    with bolt.only_when(given("plate_width")):
        add_rows(bolt, "bolts")
        add_tearing(bolt, "bolts")
    with bolt.only_when(UNMEASURED):
        _try_the_narrowest(bolt)


def _try_the_narrowest(bolt: ElementType) -> None:
    method = "the holes across the plate and the distance that they span, each way that it may lie"

    @bolt.result(method=method, when=PLACED)
    def crossings(lines: list[Value]) -> list[Value]:
        return lines

    @bolt.result(method=method, name="crossings", when=CIRCLE)
    def of_a_circle(count: Count, circle_diameter: Length) -> list[Value]:
        return [(minimum(count - 1, 2), circle_diameter * cos(pi / count))]

    @bolt.result(method=method, name="crossings")
    def in_one_line() -> list[Value]:
        return [(1, 0)]

    # It has one and a half diameters beside its outer holes, the usual minimum.
    @bolt.rule(
        Effect.INCOMPLETE, "plate_width", "is not stated, and the narrowest strap that holds these bolts would tear"
    )
    def narrow_strap_tears(
        crossings: list[Value],
        diameter: Length,
        shear: Force,
        total_torque: Torque,
        plate_thickness: Length,
        allowable_plate_tension: Stress,
        min_safety_factor: Number,
    ) -> Flag:
        tears: Flag = False
        for holes, span in crossings:
            width = span + 3 * diameter
            strength = allowable_plate_tension * (width - 1.1 * holes * diameter) * plate_thickness
            tears = logical_or(tears, min_safety_factor * (shear + 6 * total_torque / width) > strength)
        return tears
