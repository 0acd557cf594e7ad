"""Fillets that do not close may hold the end of a channel, an angle or a flat bar, which is weak in torsion."""

from pipeline.core.conditions import absent, both, chosen, either, given
from pipeline.core.declarations import Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Length, Number, Stress, Torque
from pipeline.elements.citations import UNCONFIRMED

# A `plate_width` shows a lapped plate. So does an eccentric shear with no wall stated, as on a textbook's bracket.
MAY_BE_OPEN = both(
    chosen("shape", "line", "angle", "channel"),
    given("material"),
    absent("plate_width"),
    either(given("torque"), both(given("eccentricity"), given("plate_thickness"))),
)


def add_open_section(weld: ElementType) -> None:
    with weld.only_when(MAY_BE_OPEN):
        doc = "Wall of the open section"
        weld.take("open_wall", Length, "plate_thickness", "t_o", doc, when=given("plate_thickness"), hidden=True)
        weld.take("open_wall", Length, "size")

        @weld.result("τ_os", f"torsion of a thin open section that is free to warp; {UNCONFIRMED}", hidden=True)
        def open_stress(total_torque: Torque, length: Length, open_wall: Length) -> Stress:
            """Shear stress in an open section"""
            return 3 * total_torque / (length * open_wall**2)

        message = (
            "is not stated, and if the weld holds the end of an open section {open_wall} thick, twisting stresses it "
            "to {open_stress}; use a tube, or state the width and thickness of a lapped plate"
        )

        @weld.rule(Effect.INCOMPLETE, "plate_width", message)
        def open_section_yields(open_stress: Stress, yield_strength: Stress, min_safety_factor: Number) -> Flag:
            return min_safety_factor * open_stress > 0.4 * yield_strength
