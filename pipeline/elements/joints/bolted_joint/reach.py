"""How much of a bolt's length is left for its nut."""

from numpy import maximum, minimum, where

from pipeline.core.conditions import Condition, both, given, never
from pipeline.core.declarations import Caution, Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Count, Flag, Length
from pipeline.core.terms import exceeds, falls_short
from pipeline.elements.citations import GEOMETRY, UNCONFIRMED

MEASURED = both(given("length"), given("grip", "plate_thickness"))


def add_reach(bolt: ElementType, *, pulled: Condition) -> None:
    """For a bolt with a `nut_height`."""
    doc = "Least thickness that it passes through"
    bolt.take("clamped", Length, "grip", "l_c", doc, when=both(MEASURED, given("grip")), hidden=True)
    covered = both(MEASURED, given("shear_planes"))
    source = "a plate between covers, of which the far one may be tapped"

    @bolt.result(source=source, when=both(covered, given("nut_material")))
    def clamped(plate_thickness: Length, shear_planes: Count) -> Length:
        return where(shear_planes > 1, 1.5, 1) * plate_thickness

    @bolt.result(source="a plate between covers", name="clamped", when=covered)
    def between_covers(plate_thickness: Length, shear_planes: Count) -> Length:
        return where(shear_planes > 1, 2, 1) * plate_thickness

    bolt.take("clamped", Length, "plate_thickness", when=MEASURED)

    @bolt.result("H_e", GEOMETRY, when=both(pulled, MEASURED), hidden=True)
    def engaged_length(nut_height: Length, length: Length, clamped: Length) -> Length:
        """Length of thread engaged"""
        return minimum(nut_height, maximum(length - clamped, 0))

    @bolt.result(source=GEOMETRY, name="engaged_length", when=both(pulled, given("length")))
    def within_its_length(nut_height: Length, length: Length) -> Length:
        return minimum(nut_height, length)

    bolt.take("engaged_length", Length, "nut_height")
    message = "a bolt of {length} engages only {engaged_length} of thread; a longer one engages more"

    @bolt.rule(Effect.NOTE, "stripping", message, when=both(pulled, given("length")))
    def partly_engaged(engaged_length: Length, nut_height: Length) -> Flag:
        return falls_short(engaged_length, nut_height)

    @bolt.rule(Effect.INCOMPLETE, "plate_thickness", "{plate_thickness} is more than the whole `grip`, {grip}")
    def thicker_than_grip(plate_thickness: Length, grip: Length) -> Flag:
        return exceeds(plate_thickness, grip)

    @bolt.result("l_min", GEOMETRY, when=MEASURED, hidden=True)
    def least_length(clamped: Length, pitch: Length) -> Length:
        """Length that engages one thread"""
        return clamped + pitch

    @bolt.result("l_3", UNCONFIRMED, when=MEASURED, hidden=True)
    def usual_length(clamped: Length, pitch: Length) -> Length:
        """Length that engages three threads"""
        return clamped + 3 * pitch

    advice = "it needs a length of {usual_length} to engage three threads"
    bolt.check(
        "reach",
        "Reaches its nut",
        demand="least_length",
        capacity="length",
        advice=[advice],
        change="length",
        caution=Caution("usual_length", "length", advice),
        when=MEASURED,
        essential=never,
    )
