"""A plate that tears across its width, through a row of holes."""

from pipeline.core.conditions import Condition, always, negated
from pipeline.core.declarations import Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Count, Flag, Force, Length, Number, Stress, Torque
from pipeline.elements.citations import SADHU_SINGH, STATICS
from pipeline.elements.joints._pattern import TWISTED


def add_tearing(joint: ElementType, count: str, *, essential: Condition = always) -> None:
    """For a joint with a plate and its rows. `count` names its number of fasteners."""

    @joint.result("b_n", SADHU_SINGH, arguments={"across": f"{count}_across"})
    def net_width(plate_width: Length, across: Count, hole_diameter: Length) -> Length:
        """Width left between the holes"""
        return plate_width - across * hole_diameter

    @joint.rule(
        Effect.REFUSE, "plate_width", "the holes in one row take up the whole width of a plate {plate_width} wide"
    )
    def cut_through(net_width: Length) -> Flag:
        return net_width <= 0

    @joint.result("σ_t", SADHU_SINGH, when=negated(TWISTED))
    def tearing_stress(shear: Force, net_width: Length, plate_thickness: Length) -> Stress:
        """Tensile stress in the plate between the holes"""
        return shear / (net_width * plate_thickness)

    @joint.result(source=f"{STATICS}, with the holes spread evenly over the width", name="tearing_stress")
    def with_bending(
        shear: Force, total_torque: Torque, plate_width: Length, net_width: Length, plate_thickness: Length
    ) -> Stress:
        return (shear + 6 * total_torque / plate_width) / (net_width * plate_thickness)

    @joint.result("t_t", STATICS, hidden=True)
    def thickness_against_tearing(
        min_safety_factor: Number, plate_thickness: Length, tearing_stress: Stress, allowable_plate_tension: Stress
    ) -> Length:
        """Plate thickness required against tearing"""
        return min_safety_factor * plate_thickness * tearing_stress / allowable_plate_tension

    joint.check(
        "tearing",
        "Its plate does not tear between the holes",
        demand="tearing_stress",
        capacity="allowable_plate_tension",
        advice=["needs a plate {thickness_against_tearing} thick, a wider one, or fewer holes in one row"],
        change="plate_width",
        strength=True,
        essential=essential,
    )
