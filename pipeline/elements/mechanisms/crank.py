"""A crank or an eccentric that drives a stroke."""

from numpy import arccos, inf, minimum, pi, sin, sqrt

from pipeline.core.conditions import absent, given
from pipeline.core.declarations import Drawing, Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Angle, Energy, Flag, Force, Fraction, Length, Number, Power, RotationalSpeed, Torque
from pipeline.core.mounts import FrameLoad, Mount, Pull, Rod
from pipeline.core.si import MM
from pipeline.core.terms import exceeds, falls_short
from pipeline.elements.citations import DEFINITION, GEOMETRY, STATICS
from pipeline.elements.own_weight import mount_own_weight
from pipeline.elements.roles import ROTATION, STROKE
from pipeline.elements.service_factor import add_service_factor
from pipeline.elements.stroke import add_stroke_flow, add_stroke_force
from pipeline.elements.train import AFTER_FLYWHEEL, PROCESS, add_efficiency, add_input_side
from pipeline.mechanics.slider_crank import TorqueCurve, angle_of_greatest_lever, energy_swing, lever

ROD = given("rod_length")
NO_ROD = absent("rod_length")
# Radius over rod length, for the shortest rod that gets no warning. Our own judgement, unconfirmed.
SHORT_ROD = 0.5

crank = ElementType("crank", "Crank or eccentric, which turns rotation into a stroke", roles=[STROKE])
crank.link("from", [ROTATION], "The element that drives it")
crank.input("radius", Length, "r", "Crank radius", likely=(0.5 * MM, 1000 * MM))
crank.input("rod_length", Length, "l", "Length of the rod", optional=True, likely=(5 * MM, 5))
crank.input("working_stroke", Length, "s_w", "Distance before dead centre over which the force acts", optional=True)
add_efficiency(crank, 0.9)
add_service_factor(crank)
add_input_side(crank, steady=False)
crank.take("output_speed", RotationalSpeed, "input_speed", "n_2", "Stroke rate, at one stroke for each turn")


@crank.rule(Effect.REFUSE, "rod_length", "a rod of {rod_length} is too short for a crank of radius {radius}")
def rod_too_short(rod_length: Length, radius: Length) -> Flag:
    return rod_length <= radius


@crank.rule(
    Effect.WARN,
    "rod_length",
    "a rod that is shorter than twice the crank's radius, {radius}, presses the slider hard on its guide",
)
def rod_leans_far(rod_length: Length, radius: Length) -> Flag:
    return falls_short(rod_length, 2 * radius)


@crank.result("s", GEOMETRY)
def stroke(radius: Length) -> Length:
    """Stroke"""
    return 2 * radius


@crank.result(source="the whole stroke", assumed=True)
def working_stroke(stroke: Length) -> Length:
    return stroke


@crank.rule(Effect.REFUSE, "working_stroke", "{working_stroke} is longer than the whole stroke, {stroke}")
def works_past_its_stroke(working_stroke: Length, stroke: Length) -> Flag:
    return exceeds(working_stroke, stroke)


@crank.result("λ", GEOMETRY, when=ROD)
def rod_ratio(radius: Length, rod_length: Length) -> Number:
    """Ratio of the radius to the rod's length"""
    return radius / rod_length


@crank.result(source="a rod much longer than the crank", method="infinite", assumed=True)
def rod_length() -> Length:
    return inf


@crank.result(source=GEOMETRY, method="zero for an infinite rod", name="rod_ratio")
def infinite_rod(rod_length: Length) -> Number:
    return 1 / rod_length


@crank.result("θ_w", GEOMETRY)
def working_angle(working_stroke: Length, radius: Length, rod_ratio: Number) -> Angle:
    """Angle before dead centre at which the work starts"""
    # The cosine law in the triangle of crank, rod and slider, in a form that also holds for an infinite rod.
    depth = working_stroke / radius
    return arccos(1 - minimum(depth * (1 - rod_ratio * depth / 2) / (1 + rod_ratio * (1 - depth)), 2))


@crank.result("θ_m", GEOMETRY, method="where the derivative of the torque vanishes; 90° for an infinite rod")
def greatest_lever_angle(rod_ratio: Number) -> Angle:
    """Angle of the greatest lever arm"""
    return angle_of_greatest_lever(rod_ratio)


@crank.result("θ", GEOMETRY)
def peak_angle(working_angle: Angle, greatest_lever_angle: Angle) -> Angle:
    """Angle at which the torque peaks"""
    return minimum(working_angle, greatest_lever_angle)


add_stroke_force(crank)


@crank.result("T_p", STATICS, when=NO_ROD)
def peak_torque(force: Force, radius: Length, peak_angle: Angle) -> Torque:
    """Peak torque"""
    return force * radius * sin(peak_angle)


@crank.result(source=STATICS, name="peak_torque", when=ROD)
def peak_torque_with_rod(force: Force, radius: Length, peak_angle: Angle, rod_ratio: Number) -> Torque:
    return force * radius * lever(peak_angle, rod_ratio)


@crank.result(method="the peak torque with a rod of twice the radius", when=NO_ROD)
def short_rod_torques(force: Force, radius: Length, working_stroke: Length) -> list[Torque]:
    angle = minimum(working_angle(working_stroke, radius, SHORT_ROD), angle_of_greatest_lever(SHORT_ROD))
    return [force * radius * lever(angle, SHORT_ROD)]


crank.test_default(
    "rod_length",
    "short_rod_torques",
    replaces="peak_torque",
    message="is not stated, and {checks} would fail with a short rod; state it",
)


@crank.result("W", DEFINITION)
def work(force: Force, working_stroke: Length) -> Energy:
    """Work of one stroke"""
    return force * working_stroke


@crank.result("T_m", DEFINITION, hidden=True)
def mean_torque(work: Energy) -> Torque:
    """Mean torque over a turn"""
    return work / (2 * pi)


@crank.result(method="the force times its lever arm, at each angle")
def torque_curve(
    force: Force, radius: Length, rod_ratio: Number, working_angle: Angle, peak_angle: Angle
) -> TorqueCurve:
    return TorqueCurve(force, radius, rod_ratio, working_angle, peak_angle)


@crank.result("P_L", DEFINITION, hidden=True)
def output_demand(peak_torque: Torque, input_speed: RotationalSpeed) -> Power:
    """Peak power of the stroke"""
    return 2 * pi * input_speed * peak_torque


add_stroke_flow(crank)


@crank.result("P_m1", DEFINITION, when=AFTER_FLYWHEEL, hidden=True)
def input_mean_demand(work: Energy, input_speed: RotationalSpeed, efficiency: Fraction) -> Power:
    """Mean power that it needs"""
    return work * input_speed / efficiency


crank.take("input_mean_demand", Power, "input_demand")


@crank.result("C_E", STATICS, method="the area of the torque above its mean, over the work", when=AFTER_FLYWHEEL)
def energy_share(working_angle: Angle, rod_ratio: Number) -> Number:
    """Share of the work that a flywheel gives"""
    return energy_swing(working_angle, rod_ratio)


@crank.result("ΔE_1", DEFINITION, when=AFTER_FLYWHEEL, hidden=True)
def input_swing(energy_share: Number, work: Energy, efficiency: Fraction) -> Energy:
    """Fluctuation of energy at its input"""
    return energy_share * work / efficiency


with crank.only_when(AFTER_FLYWHEEL):

    @crank.result("ΔP_1", DEFINITION, hidden=True)
    def input_surge(input_demand: Power, input_mean_demand: Power) -> Power:
        """Power by which the cuts and strokes exceed their mean"""
        return input_demand - input_mean_demand


@crank.result("T_d", DEFINITION, when=PROCESS)
def design_torque(service_factor: Number, input_torque: Torque) -> Torque:
    """Design torque"""
    return service_factor * input_torque


@crank.result(source=DEFINITION, name="design_torque")
def design_peak_torque(service_factor: Number, peak_torque: Torque) -> Torque:
    return service_factor * peak_torque


@crank.result("F_r", STATICS)
def rod_force(design_force: Force, rod_ratio: Number, working_angle: Angle) -> Force:
    """Design force along the rod, where it leans most"""
    return design_force / sqrt(1 - (rod_ratio * sin(minimum(working_angle, pi / 2))) ** 2)


@crank.result("F_r", method="the force in a rod of twice the radius", when=NO_ROD, hidden=True)
def short_rod_force(design_force: Force, radius: Length, working_stroke: Length) -> Force:
    """Design force along the rod, where it leans most"""
    return rod_force(design_force, SHORT_ROD, working_angle(working_stroke, radius, SHORT_ROD))


crank.mount(
    "", Mount(speed="input_speed", torque_out="design_torque", forces=[Pull("design_force", intermittent=True)])
)
crank.frame_load("", FrameLoad("design_force", rod=Rod("rod_force", "short_rod_force", "rod_length")))

crank.specified_by("radius", "rod_length", "working_stroke")
crank.drawing = Drawing.CRANK_TORQUE

mount_own_weight(crank)
