"""The plate or the bar that fillets hold. It may be weaker than they are."""

from numpy import maximum, minimum, pi, where

from pipeline.core.conditions import absent, both, chosen, either, given, negated
from pipeline.core.declarations import Bounds
from pipeline.core.element import ElementType
from pipeline.core.kinds import Count, Force, Length, Stiffness, Stress, Text, Torque
from pipeline.elements.citations import GEOMETRY, STATICS
from pipeline.elements.joints.weld.loads import BUTT, CODE, ROUND
from pipeline.elements.joints.weld.section import WALLS, add_section
from pipeline.elements.joints.weld.stress import add_line_load

# The sizes of a shape that lie between two of its runs.
GAPS = {"two_upright": ("width",), "two_level": ("depth",), "box": ("width", "depth")}
PAIRED = chosen("shape", *GAPS)
MEASURED = both(negated(BUTT), given("plate_thickness"))
NAMED = both(negated(BUTT), given("electrode", "material"))
PLATE = either(MEASURED, both(NAMED, PAIRED))
BAR = both(NAMED, given("diameter"), absent("plate_thickness"))
CHECKED = either(PLATE, BAR)
# On a seat, the shaft has checks of its own.
SECTION = both(CHECKED, either(given("diameter"), chosen("shape", *WALLS)))
AS_SHEAR = f"0.4 σ_y in shear is as much as 0.6 σ_y in tension; {CODE}"


def add_plate(weld: ElementType) -> None:
    _add_backing(weld)

    @weld.result("F_tτ", AS_SHEAR, when=CHECKED, hidden=True)
    def tension_as_shear(tension: Force) -> Force:
        """Shear that is as harmful to the plate as the tension"""
        return 2 * tension / 3

    @weld.result("M_τ", AS_SHEAR, when=CHECKED, hidden=True)
    def moment_as_shear(moment: Torque) -> Torque:
        """The moment, reduced in the same way"""
        return 2 * moment / 3

    reduced = {"tension": "tension_as_shear", "moment": "moment_as_shear"}
    add_line_load(weld, "plate_line_load", reduced, when=PLATE, hidden=True)

    add_section(weld, when=SECTION)

    @weld.result("τ_p", STATICS, when=both(PLATE, SECTION))
    def plate_stress(plate_line_load: Stiffness, backing: Length, section_stress: Stress) -> Stress:
        """Stress in the part beside the weld, as a shear stress"""
        return maximum(plate_line_load / backing, section_stress)

    @weld.result(source=STATICS, name="plate_stress", when=PLATE)
    def behind_the_runs(plate_line_load: Stiffness, backing: Length) -> Stress:
        return plate_line_load / backing

    weld.take("plate_stress", Stress, "section_stress", when=BAR)

    @weld.result("τ_pa", CODE, when=CHECKED)
    def allowable_plate_shear(yield_strength: Stress) -> Stress:
        """Allowable shear stress of the plates"""
        return 0.4 * yield_strength

    weld.check(
        "plate",
        "The part that it holds does not yield beside it",
        demand="plate_stress",
        capacity="allowable_plate_shear",
        advice=["the part itself reaches {plate_stress}; use a thicker or deeper part, as a larger leg does not help"],
        change="plate_thickness",
        strength=True,
        when=CHECKED,
    )
    _try_a_tube(weld)


def _try_a_tube(weld: ElementType) -> None:
    """With no wall stated, the part is taken as solid. The wall that is tried is our own judgement, unconfirmed."""
    unwalled = both(negated(BUTT), given("material"), absent("plate_thickness"))
    method = "that of a tube whose wall is half the leg"
    message = (
        "is not stated, and {checks} would fail if the part is a thin tube; "
        "state its wall, or half the thickness of a solid bar"
    )
    with weld.only_when(both(unwalled, given("diameter"))):

        @weld.result(method=method)
        def tube_bores(diameter: Length, size: Length) -> list[Length]:
            return [maximum(diameter - size, 0)]

        weld.test_default("plate_thickness", "tube_bores", replaces="part_bore", message=message)
    with weld.only_when(both(unwalled, chosen("shape", "box"))):

        @weld.result(method=method)
        def tube_walls(backing: Length, size: Length) -> list[Length]:
            return [minimum(backing, size / 2)]

        weld.test_default("plate_thickness", "tube_walls", replaces="backing", message=message)


def _add_backing(weld: ElementType) -> None:
    doc = "Faces of the plate that are welded, where no `shape` shows it"
    weld.input("sides", Count, "n_s", doc, default=1, source="a fillet on one face", bounds=Bounds(1, 2))
    weld.test_default("sides", (2.0,), when=both(MEASURED, negated(ROUND), absent("shape")))

    @weld.result(source=GEOMETRY, when=both(MEASURED, ROUND), assumed=True)
    def sides(length: Length, diameter: Length) -> Count:
        return where(length > 1.5 * pi * diameter, 2, 1)

    method = "the distance between opposite runs"

    @weld.result("g", GEOMETRY, method=method, when=both(PLATE, PAIRED), hidden=True)
    def gap(shape: Text, width: Length, depth: Length) -> Length:
        """Thickest part that fits between its runs"""
        sizes = [{"width": width, "depth": depth}[name] for name in GAPS[shape]]
        return minimum(sizes[0], sizes[-1])

    @weld.result("t_b", GEOMETRY, when=both(MEASURED, PAIRED), hidden=True)
    def backing(plate_thickness: Length, sides: Count, gap: Length) -> Length:
        """Thickness of metal behind each run"""
        return minimum(plate_thickness / sides, gap / 2)

    @weld.result(source=GEOMETRY, name="backing", when=MEASURED)
    def of_a_plate(plate_thickness: Length, sides: Count) -> Length:
        return plate_thickness / sides

    @weld.result(source=GEOMETRY, name="backing", when=PLATE)
    def between_runs(gap: Length) -> Length:
        return gap / 2
