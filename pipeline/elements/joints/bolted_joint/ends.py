"""What fails at the ends of a bolt: the threads in its nut, its head, and the plate under them."""

from numpy import minimum, pi, sqrt

from pipeline.core.conditions import Condition, absent, both, chosen, given, never
from pipeline.core.declarations import Effect, Stricter
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Force, Length, Number, Stress
from pipeline.core.si import MM, MPA
from pipeline.core.terms import exceeds, falls_short
from pipeline.elements.allowables import in_bearing, limit_allowable
from pipeline.elements.citations import DISTORTION, GEOMETRY, TEXTBOOK, UNCONFIRMED
from pipeline.elements.joints.bolted_joint.reach import add_reach
from pipeline.elements.materials import add_material

LIKELY = (0.5 * MM, 300 * MM)


def add_ends(bolt: ElementType, *, pulled: Condition) -> None:
    @bolt.result("τ_ta", DISTORTION, when=pulled)
    def allowable_thread_shear(allowable_tension: Stress) -> Stress:
        """Allowable shear stress in the bolt's threads and head"""
        return allowable_tension / sqrt(3)

    _add_stripping(bolt, pulled)
    _add_head(bolt)
    _add_face(bolt)
    with bolt.only_when(both(pulled, absent("face_diameter"), given("plate_material", "allowable_face_pressure"))):
        _add_bare_face(bolt)
    _add_hole(bolt)


def _add_stripping(bolt: ElementType, pulled: Condition) -> None:
    doc = "Height of the nut, or the length engaged in a tapped hole"
    bolt.input("nut_height", Length, "H", doc, optional=True, likely=LIKELY)
    add_material(bolt, "nut_material", "Material of the nut or the tapped part, when it is not as strong as the bolt")
    bolt.take("nut_tensile_strength", Stress, "nut_material.tensile_strength", "σ_Bn", "Tensile strength of the nut")
    # A stronger bolt makes its nut the weaker, so the bound of `tensile_strength` is no bound here.
    for link in ("grade", "material"):
        path, doc = f"{link}.tensile_strength", "Tensile strength"
        bolt.take("stated_strength", Stress, path, "σ_B", doc, when=given("nut_material"), hidden=True)

    @bolt.result(source=f"a full nut as strong as the bolt; {UNCONFIRMED}", assumed=True, when=pulled)
    def nut_height(diameter: Length) -> Length:
        return 0.8 * diameter

    @bolt.result("d_s", GEOMETRY, when=given("nut_material"), hidden=True)
    def stripping_diameter(
        minor_diameter: Length, diameter: Length, nut_tensile_strength: Stress, stated_strength: Stress
    ) -> Length:
        """Diameter at which the threads shear, reduced for a weaker nut"""
        return minimum(minor_diameter, diameter * nut_tensile_strength / stated_strength)

    bolt.take("stripping_diameter", Length, "minor_diameter")
    add_reach(bolt, pulled=pulled)

    @bolt.result("F_H", f"{GEOMETRY}: a thread's root is at least three quarters of the pitch wide")
    def stripping_load(stripping_diameter: Length, engaged_length: Length, allowable_thread_shear: Stress) -> Force:
        """Force that the threads may carry"""
        return 0.75 * pi * stripping_diameter * engaged_length * allowable_thread_shear

    @bolt.result("H_req", GEOMETRY)
    def required_nut_height(
        min_safety_factor: Number, bolt_force: Force, stripping_diameter: Length, allowable_thread_shear: Stress
    ) -> Length:
        """Nut height required"""
        return min_safety_factor * bolt_force / (0.75 * pi * stripping_diameter * allowable_thread_shear)

    # A rule of thumb, unconfirmed.
    @bolt.rule(Effect.WARN, "nut_height", "{nut_height} holds fewer than three threads", when=given("nut_height"))
    def too_few_threads(nut_height: Length, pitch: Length) -> Flag:
        return falls_short(nut_height, 3 * pitch)

    bolt.check(
        "stripping",
        "Does not strip its threads",
        demand="bolt_force",
        capacity="stripping_load",
        advice=["needs {required_nut_height} of thread engaged, or a larger bolt"],
        change="nut_height",
        strength=True,
        when=pulled,
    )


def _add_head(bolt: ElementType) -> None:
    bolt.input("head_height", Length, "h", "Height of the head", optional=True, likely=LIKELY)

    @bolt.result("τ_h", TEXTBOOK)
    def head_stress(bolt_force: Force, diameter: Length, head_height: Length) -> Stress:
        """Shear stress in the head"""
        return bolt_force / (pi * diameter * head_height)

    @bolt.result("h_req", TEXTBOOK, hidden=True)
    def required_head_height(
        min_safety_factor: Number, head_height: Length, head_stress: Stress, allowable_thread_shear: Stress
    ) -> Length:
        """Head height required"""
        return min_safety_factor * head_height * head_stress / allowable_thread_shear

    bolt.check(
        "head",
        "Does not pull through its head",
        demand="head_stress",
        capacity="allowable_thread_shear",
        advice=["needs a head {required_head_height} high"],
        change="head_height",
        strength=True,
        when=given("head_height"),
    )


def _add_face(bolt: ElementType) -> None:
    doc = "Outer diameter of the face of the nut or its washer"
    bolt.input("face_diameter", Length, "D_w", doc, optional=True, likely=LIKELY)
    bolt.input(
        "allowable_face_pressure",
        Stress,
        "p_wa",
        "Allowable pressure under the nut",
        optional=True,
        likely=(MPA, 3000 * MPA),
        stricter=Stricter.LOWER,
    )
    bolt.take("allowable_face_pressure", Stress, "plate_material.yield_strength", when=given("face_diameter"))
    limit_allowable(bolt, "allowable_face_pressure", in_bearing, "plate_material")

    @bolt.rule(Effect.REFUSE, "face_diameter", "{face_diameter} does not cover a hole of {hole_diameter}")
    def falls_through(face_diameter: Length, hole_diameter: Length) -> Flag:
        return face_diameter <= hole_diameter

    @bolt.result("p_w", GEOMETRY)
    def face_pressure(bolt_force: Force, face_diameter: Length, hole_diameter: Length) -> Stress:
        """Pressure under the nut"""
        return 4 * bolt_force / (pi * (face_diameter**2 - hole_diameter**2))

    @bolt.result("D_wreq", GEOMETRY, hidden=True)
    def required_face_diameter(
        min_safety_factor: Number, bolt_force: Force, allowable_face_pressure: Stress, hole_diameter: Length
    ) -> Length:
        """Washer diameter required"""
        return sqrt(hole_diameter**2 + 4 * min_safety_factor * bolt_force / (pi * allowable_face_pressure))

    bolt.check(
        "face",
        "Does not sink into the plate",
        demand="face_pressure",
        capacity="allowable_face_pressure",
        advice=["needs a thick washer of {required_face_diameter}"],
        change="face_diameter",
        strength=True,
        when=given("face_diameter"),
    )


def _add_bare_face(bolt: ElementType) -> None:
    """The metal round a head supports what is under it, so ordinary bolts on mild steel need no washer."""
    doc, stated = "Pressure that crushes the plate", given("allowable_face_pressure")
    bolt.take("crushing_pressure", Stress, "allowable_face_pressure", "p_c", doc, when=stated, hidden=True)

    # Both factors are our own judgement.
    @bolt.result(source=UNCONFIRMED, name="crushing_pressure", when=chosen("plate_material.family", "cast iron"))
    def of_cast_iron(plate_tensile_strength: Stress) -> Stress:
        return 4 * plate_tensile_strength

    @bolt.result(source=UNCONFIRMED)
    def crushing_pressure(plate_tensile_strength: Stress) -> Stress:
        return 1.5 * plate_tensile_strength

    message = "is not stated, and with {bolt_force} a bare head or nut sinks into the plate; use a washer, and state it"

    # The head is 1.5 d across, over a clearance hole of 1.1 d. A wider hole has a rule of its own.
    @bolt.rule(Effect.INCOMPLETE, "face_diameter", message)
    def sinks_in(bolt_force: Force, diameter: Length, crushing_pressure: Stress) -> Flag:
        return bolt_force > pi / 4 * (1.5**2 - 1.1**2) * diameter**2 * crushing_pressure


def _add_hole(bolt: ElementType) -> None:
    bare = both(given("hole_diameter"), absent("face_diameter"))
    advice = "its head hardly covers a hole of {hole_diameter}; use a thick washer, and state its `face_diameter`"

    @bolt.result("d_hmax", f"a narrow rim under a hexagon head of 1.5 d; {UNCONFIRMED}", when=bare, hidden=True)
    def largest_hole(diameter: Length) -> Length:
        """Largest hole that its head covers"""
        return 1.4 * diameter

    # A coarse clearance hole is up to 1.25 d. Our own judgement, unconfirmed.
    @bolt.rule(Effect.INCOMPLETE, "hole_diameter", advice, when=bare)
    def sinks_into_the_hole(
        hole_diameter: Length, diameter: Length, largest_hole: Length, bolt_force: Force, plate_tensile_strength: Stress
    ) -> Flag:
        rim = pi / 4 * ((1.5 * diameter) ** 2 - hole_diameter**2)
        wide = exceeds(hole_diameter, 1.25 * diameter) & (hole_diameter <= largest_hole)
        return wide & (bolt_force > rim * plate_tensile_strength)

    bolt.check(
        "hole",
        "Its head covers its hole",
        demand="hole_diameter",
        capacity="largest_hole",
        advice=[advice],
        change="hole_diameter",
        when=bare,
        essential=never,
    )
