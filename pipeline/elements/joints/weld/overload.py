"""A weld that holds a hub, against yield in a jam or a start."""

from numpy import hypot, minimum, sqrt

from pipeline.core.element import ElementType
from pipeline.core.kinds import Force, Length, Stiffness, Stress, Torque
from pipeline.elements.citations import DISTORTION, GEOMETRY, STATICS
from pipeline.elements.joints.weld.loads import BUTT, CODE, hub_moment
from pipeline.elements.joints.weld.metals import BASE_CHECKED
from pipeline.elements.joints.weld.plate import MEASURED
from pipeline.elements.joints.weld.stress import LINE_METHOD
from pipeline.elements.overload import ELEMENT_OVERLOADED, HUB_OVERLOADS, Overload, at_seat
from pipeline.elements.part_loads import add_hub_overload, tooth_thrust
from pipeline.mechanics.mounted import Action


def add_overload_checks(weld: ElementType) -> None:
    with weld.only_when(at_seat(ELEMENT_OVERLOADED)):

        @weld.result("σ_yw", f"derived from 0.3 σ_B on the throat and 0.4 σ_y in shear; {CODE}")
        def yield_limit(tensile_strength: Stress) -> Stress:
            """Yield strength of the weld metal"""
            return 0.75 * tensile_strength

        @weld.result("t_w", GEOMETRY, when=MEASURED, hidden=True)
        def base_width(size: Length, backing: Length) -> Length:
            """Width of the metal that yields beside it"""
            return minimum(size, backing)

        weld.take("base_width", Length, "size")

    for overload in HUB_OVERLOADS:
        with weld.only_when(at_seat(overload.in_element)):
            _add_loads(weld, overload)
            _add_checks(weld, overload)


def _add_loads(weld: ElementType, overload: Overload) -> None:
    add_hub_overload(weld, overload)
    weld.take(f"{overload.name}_action", Action, f"seat.{overload.name}_action", hidden=True)

    @overload.result(weld, "F_os", STATICS, method="the radial forces on the hub, added as if in line", hidden=True)
    def overload_shear(overload_action: Action) -> Force:
        """Force in the weld's plane"""
        return overload_action.greatest_force

    @overload.result(weld, "F_ot", STATICS, method="the axial forces on the hub, added", hidden=True)
    def overload_tension(overload_action: Action, element_thrust: Force) -> Force:
        """Axial force on the hub"""
        return abs(overload_action.axial) + element_thrust + tooth_thrust(overload_action)

    @overload.result(weld, "M_o", STATICS, method="the moment on the hub, with that of its teeth's thrust", hidden=True)
    def overload_moment(overload_action: Action) -> Torque:
        """Bending moment"""
        return hub_moment(overload_action)

    @overload.result(weld, "f_o", STATICS, when=BUTT)
    def overload_line_load(
        overload_shear: Force,
        overload_torque: Torque,
        overload_tension: Force,
        overload_moment: Torque,
        diameter: Length,
        throat: Length,
        length: Length,
    ) -> Stiffness:
        """Greatest force on a unit of its length in an overload"""
        arm = diameter**2 / (diameter + throat)
        return hypot(overload_shear + 2 * overload_torque / arm, overload_tension + 4 * overload_moment / arm) / length

    @overload.result(weld, source=LINE_METHOD, name="overload_line_load")
    def on_a_ring(
        overload_shear: Force,
        overload_torque: Torque,
        overload_tension: Force,
        overload_moment: Torque,
        diameter: Length,
        length: Length,
    ) -> Stiffness:
        return (
            hypot(overload_shear + 2 * overload_torque / diameter, overload_tension + 4 * overload_moment / diameter)
            / length
        )


def _add_checks(weld: ElementType, overload: Overload) -> None:
    @overload.result(weld, "σ_o", DISTORTION)
    def overload_stress(overload_line_load: Stiffness, throat: Length) -> Stress:
        """Equivalent stress in an overload"""
        return sqrt(3) * overload_line_load / throat

    @overload.result(weld, "σ_ob", DISTORTION)
    def overload_base_stress(overload_line_load: Stiffness, base_width: Length) -> Stress:
        """Equivalent stress beside it in an overload"""
        return sqrt(3) * overload_line_load / base_width

    advice = "an overload twists it with {overload_torque}; use a larger weld, or a key"
    overload.check(weld, "Does not yield in an overload", advice, "size")
    overload.check(
        weld,
        "The metal beside it does not yield in an overload",
        advice,
        "size",
        name="overload_base_metal",
        demand="overload_base_stress",
        capacity="yield_strength",
        when=BASE_CHECKED,
    )
