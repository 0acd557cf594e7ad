"""A plate that is lapped on another, and may yield across its width before its fillets do."""

from numpy import inf, maximum, minimum, where

from pipeline.core.conditions import absent, both, chosen, either, given
from pipeline.core.declarations import Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Count, Flag, Force, Length, Number, Stress, Text, Torque
from pipeline.core.terms import exceeds
from pipeline.elements.citations import STATICS
from pipeline.elements.joints.weld.loads import BUTT, CODE, LIKELY, STRAIGHT_FILLET

# The sizes of a shape that may be the width of a lapped plate.
ACROSS = {"two_upright": ("width",), "two_level": ("depth",), "channel": ("depth",), "angle": ("width", "depth")}
# Runs closer than so many thicknesses may hold a plate on its edge. Our own judgement, unconfirmed.
ON_EDGE = 2.4
OUTLINED = chosen("shape", *ACROSS)
MEASURED = both(STRAIGHT_FILLET, given("plate_width"))
UNMEASURED = both(
    STRAIGHT_FILLET,
    absent("plate_width"),
    given("material"),
    either(OUTLINED, both(absent("shape"), given("plate_thickness"))),
)


def add_strap(weld: ElementType) -> None:
    doc = "Width of the plate that straight welds hold, such as a lapped strap"
    weld.input("plate_width", Length, "b_p", doc, optional=True, likely=LIKELY)
    with weld.only_when(either(MEASURED, UNMEASURED)):

        @weld.result("σ_pa", CODE, hidden=True)
        def allowable_plate_tension(yield_strength: Stress) -> Stress:
            """Allowable tensile stress of the plates"""
            return 0.6 * yield_strength

    with weld.only_when(MEASURED):
        weld.result("σ_t", STATICS)(tearing_stress)
        weld.check(
            "tearing",
            "Its plate does not yield across its width",
            demand="tearing_stress",
            capacity="allowable_plate_tension",
            advice=["the plate reaches {tearing_stress}; use a wider or thicker one, as a longer weld does not help"],
            change="plate_width",
            strength=True,
        )
    with weld.only_when(both(MEASURED, OUTLINED)):

        @weld.result(method="no more than the distance between its runs, unless the plate stands on its edge")
        def held_widths(
            shape: Text, width: Length, depth: Length, plate_thickness: Length, plate_width: Length
        ) -> list[Length]:
            across = maximum(*_across(shape, width, depth))
            lapped: Flag = across > ON_EDGE * plate_thickness
            return [minimum(plate_width, where(lapped, across, inf))]

        message = (
            "is more than the {value} between the runs of its `shape`, and at that width {checks} would fail; "
            "state the width of the narrower plate"
        )
        weld.test_default("plate_width", "held_widths", message=message, stated=True)
    message = "is more than the `plate_width`; a seam that is welded from both faces counts only once"

    @weld.rule(Effect.INCOMPLETE, "length", message, when=both(BUTT, given("length"), given("plate_width")))
    def longer_than_its_plate(length: Length, plate_width: Length) -> Flag:
        return exceeds(length, plate_width)

    with weld.only_when(UNMEASURED):
        _try_the_narrowest(weld)


def tearing_stress(shear: Force, total_torque: Torque, plate_width: Length, plate_thickness: Length) -> Stress:
    """Tensile stress across the plate's width"""
    return (shear + 6 * total_torque / plate_width) / (plate_width * plate_thickness)


def _across(shape: Text, width: Length, depth: Length) -> tuple[Length, Length]:
    sizes = [{"width": width, "depth": depth}[name] for name in ACROSS[shape]]
    return sizes[0], sizes[-1]


def _try_the_narrowest(weld: ElementType) -> None:
    """The proportions here are our own judgement, unconfirmed."""
    weld.take("strap_thickness", Length, "plate_thickness", when=given("plate_thickness"), hidden=True)
    weld.take("strap_thickness", Length, "size")
    method = "the distance between its runs, unless they are so close that the plate stands on its edge"

    @weld.result("b_s", method=method, when=OUTLINED, hidden=True)
    def strap_width(shape: Text, width: Length, depth: Length, strap_thickness: Length) -> Length:
        """Width of the narrowest strap that it may hold"""
        across = minimum(*_across(shape, width, depth))
        return where(across > ON_EDGE * strap_thickness, across, inf)[()]

    @weld.result(source="two runs, each twice as long as the strap is wide", name="strap_width")
    def between_long_runs(length: Length, sides: Count) -> Length:
        return length * sides / 4

    message = (
        "is not stated, and a lapped strap {strap_width} wide and {strap_thickness} thick would yield; "
        "state the plate's width and thickness"
    )

    @weld.rule(Effect.INCOMPLETE, "plate_width", message)
    def narrow_strap_yields(
        shear: Force,
        total_torque: Torque,
        strap_width: Length,
        strap_thickness: Length,
        allowable_plate_tension: Stress,
        min_safety_factor: Number,
    ) -> Flag:
        stress = tearing_stress(shear, total_torque, strap_width, strap_thickness)
        return min_safety_factor * stress > allowable_plate_tension
