"""A bolt's grip and its length limit how thick the joint's other plate can be."""

from numpy import maximum, minimum, where

from pipeline.core.conditions import absent, both, given
from pipeline.core.declarations import Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Count, Flag, Length, Value
from pipeline.core.terms import exceeds, falls_short


def add_stack(bolt: ElementType) -> None:
    """For a bolt with a plate. A `nut_material` may be that of a tapped part, which is outside the grip."""
    with bolt.only_when(both(given("plate_thickness"), given("grip"))):
        _try_the_rest_of_the_grip(bolt)

    message = "leaves too little of the bolt in the other part, which would be crushed; take a longer bolt"

    @bolt.rule(Effect.INCOMPLETE, "length", message, when=both(given("length"), given("shear", "torque")))
    def barely_enters(length: Length, plate_thickness: Length, required_thickness: Length) -> Flag:
        return falls_short(length - plate_thickness, required_thickness) & (required_thickness <= plate_thickness)

    with bolt.only_when(both(given("nut_material"), given("plate_thickness"), given("tension", "moment"))):

        @bolt.result(method="no more than the plate is thick")
        def tapped_lengths(nut_height: Length, plate_thickness: Length) -> list[Length]:
            return [minimum(nut_height, plate_thickness)]

        message = "is not stated, and {checks} would fail if the thread is tapped in the thinnest plate"
        bolt.test_default("nut_height", "tapped_lengths", message=message)


def _try_the_rest_of_the_grip(bolt: ElementType) -> None:
    method = "what the grip leaves for the other plates, if that is less"

    @bolt.result(method=method, when=absent("nut_material"))
    def other_plates(plate_thickness: Length, grip: Length, shear_planes: Count) -> list[Length]:
        # A grip of one plate alone is that of a screw in a tapped hole.
        stacked = exceeds(grip, plate_thickness) | (shear_planes > 1)
        return _thinner(plate_thickness, grip - plate_thickness, stacked)

    @bolt.result(method=method, name="other_plates")
    def with_a_tapped_cover(plate_thickness: Length, grip: Length, shear_planes: Count) -> list[Length]:
        return _thinner(plate_thickness, 2 * (grip - plate_thickness), shear_planes > 1)

    message = (
        "is more than the `grip` leaves for the other plates, and with those {checks} would fail; "
        "state the thinnest plate, or the `nut_material` of a tapped hole"
    )
    bolt.test_default("plate_thickness", "other_plates", message=message, stated=True)


def _thinner(plate: Value, rest: Value, stacked: Value) -> list[Value]:
    """Where nothing is left, a sliver stands in. A grip below the plate has a rule of its own."""
    return [where(stacked & (rest >= 0), minimum(plate, maximum(rest, plate / 1000)), plate)[()]]
