"""A screw and nut that turn rotation into a stroke."""

from numpy import arctan, cos, minimum, pi, where

from pipeline.core.conditions import absent, both, chosen, either, given, negated, never, some
from pipeline.core.declarations import NOT_NEGATIVE, Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Angle, Count, Flag, Force, Fraction, Length, Number, RotationalSpeed, Torque, Value
from pipeline.core.mounts import FrameLoad, Mount, Thrust
from pipeline.core.si import MM
from pipeline.core.tables import table
from pipeline.elements.citations import DEFINITION, GEOMETRY, STATICS
from pipeline.elements.holding import (
    AFTER_A_BRAKE,
    HOLDS_LOAD,
    STANDS_UNDER_A_LOAD,
    STATE_HOLDS_LOAD,
    add_holding_check,
)
from pipeline.elements.marked_inputs import add_marked_input
from pipeline.elements.mechanisms._long_screw import add_length
from pipeline.elements.mechanisms._screw_body import SHIGLEY_SCREWS, add_body
from pipeline.elements.mechanisms.power_screw.marking import read_thread
from pipeline.elements.mechanisms.power_screw.nut import add_nut
from pipeline.elements.mechanisms.power_screw.strength import add_thread
from pipeline.elements.own_weight import mount_own_weight
from pipeline.elements.roles import ROTATION, STROKE
from pipeline.elements.service_factor import add_service_factor
from pipeline.elements.stroke import add_steady_stroke, add_stroke_force
from pipeline.elements.train import add_efficiency, add_input_side

OILED = "oiled steel on bronze is 0.10 to 0.16; Shigley, table 8-5"
LEAST_FRICTION = 0.1
BRAKED = both(HOLDS_LOAD, AFTER_A_BRAKE)
TAPERED = negated(chosen("thread", "square"))
# On a shaft, that shaft's own bearings take the thrust.
UNMOUNTED = negated(some("<element.owner.supports"))

power_screw = screw = ElementType("power_screw", "Power screw, which turns rotation into a stroke", roles=[STROKE])
screw.link("from", [ROTATION], "The element that drives it")
screw.choice("thread", table("screw_threads"), "Form of the thread, or a marking such as Tr24x5", marking=read_thread)
screw.input("major_diameter", Length, "d", "Outside diameter", likely=(4 * MM, 300 * MM))
screw.input("pitch", Length, "p", "Distance from one thread to the next", likely=(0.5 * MM, 50 * MM))
screw.input("starts", Count, "n_s", "Number of starts", default=1, source="a single thread", likely=(1, 8))
for _name in ("major_diameter", "pitch", "starts"):
    add_marked_input(screw, _name, by="thread")
screw.input("root_diameter", Length, "d_r", "Root diameter", optional=True)
screw.input(
    "friction",
    Number,
    "μ",
    "Friction in the thread",
    default=0.15,
    source=OILED,
    bounds=NOT_NEGATIVE,
    likely=(0.02, 0.5),
)
screw.input(
    "collar_friction",
    Number,
    "μ_c",
    "Friction at the collar",
    default=0.15,
    source="hard steel on cast iron, starting; Shigley, table 8-6",
    assume=given("collar_diameter"),
    bounds=NOT_NEGATIVE,
    likely=(0.001, 0.5),
)
screw.input(
    "collar_diameter",
    Length,
    "d_c",
    "Mean diameter of the thrust collar",
    default=0,
    source="a rolling bearing takes the thrust, without friction",
    bounds=NOT_NEGATIVE,
    likely=(3 * MM, 500 * MM),
)
screw.needs("collar_diameter", given("collar_friction"), "to go with its `collar_friction`")
screw.flag(
    "holds_load",
    "Whether it must hold its load, by itself or with a `brake`; if left out, running back gives only a warning",
    assume=never,
)
add_efficiency(screw)
add_service_factor(screw)
add_input_side(screw)
screw.take("output_speed", RotationalSpeed, "input_speed", "n_2", "Speed of the screw")
screw.take("flank_angle", Angle, "thread.flank_angle", "α", "Half the angle between the flanks")
add_stroke_force(screw)


@screw.rule(Effect.REFUSE, "pitch", "a pitch of {pitch} is too coarse for a screw of {major_diameter}")
def no_core(pitch: Length, major_diameter: Length) -> Flag:
    return pitch >= major_diameter


@screw.result(source="the basic profile, without clearance at the root", assumed=True)
def root_diameter(major_diameter: Length, pitch: Length) -> Length:
    return major_diameter - pitch


@screw.result(method="less the usual clearance of 0.5 mm, or 1 mm above a pitch of 5 mm", when=TAPERED)
def cleared_roots(major_diameter: Length, pitch: Length) -> list[Value]:
    return [major_diameter - pitch - where(pitch > 5.001 * MM, MM, MM / 2)]


@screw.result(method="a plain collar of 1.25 diameters, as in Shigley's example 8-1", when=UNMOUNTED)
def plain_collars(major_diameter: Length) -> list[Value]:
    return [1.25 * major_diameter]


screw.test_default("root_diameter", "cleared_roots", when=TAPERED)
with screw.only_when(given("root_diameter")):

    @screw.result(method="no more than that of the basic profile")
    def basic_roots(root_diameter: Length, major_diameter: Length, pitch: Length) -> list[Value]:
        return [minimum(root_diameter, major_diameter - pitch)]

    _message = "is more than a thread of this pitch leaves, and at {value} {checks} would fail; leave it out"
    screw.test_default("root_diameter", "basic_roots", message=_message, stated=True)

screw.test_default("collar_diameter", "plain_collars", when=UNMOUNTED)
# The value that is tried is our own judgement, unconfirmed.
screw.test_default("friction", [0.16])


@screw.result("d_m", GEOMETRY)
def mean_diameter(major_diameter: Length, pitch: Length) -> Length:
    """Mean diameter"""
    return major_diameter - pitch / 2


@screw.rule(
    Effect.REFUSE,
    "root_diameter",
    "{root_diameter} is not below the mean diameter, {mean_diameter}",
    when=given("root_diameter"),
)
def root_above_mean(root_diameter: Length, mean_diameter: Length) -> Flag:
    return root_diameter >= mean_diameter


@screw.result("l", GEOMETRY)
def lead(starts: Count, pitch: Length) -> Length:
    """Travel in one turn"""
    return starts * pitch


@screw.result("tan γ", GEOMETRY, hidden=True)
def slope(lead: Length, mean_diameter: Length) -> Number:
    """Slope of the thread"""
    return lead / (pi * mean_diameter)


@screw.result("γ", GEOMETRY)
def lead_angle(slope: Number) -> Angle:
    """Lead angle"""
    return arctan(slope)


@screw.result("μ_e", SHIGLEY_SCREWS)
def effective_friction(friction: Number, flank_angle: Angle) -> Number:
    """Friction, the flanks' wedge included"""
    return friction / cos(flank_angle)


@screw.result("μ_h", OILED, when=absent("friction"), assumed=True)
def holding_friction(flank_angle: Angle) -> Number:
    """Least friction, the flanks' wedge included"""
    return LEAST_FRICTION / cos(flank_angle)


screw.take("holding_friction", Number, "effective_friction")


@screw.rule(Effect.REFUSE, "friction", "at a lead angle of {lead_angle}, friction of {friction} jams the screw")
def jams(effective_friction: Number, slope: Number) -> Flag:
    return effective_friction * slope >= 1


@screw.result("r_e", SHIGLEY_SCREWS, hidden=True)
def raising_arm(
    mean_diameter: Length, slope: Number, effective_friction: Number, collar_friction: Number, collar_diameter: Length
) -> Length:
    """Torque for each unit of force, against the load"""
    thread = mean_diameter / 2 * (effective_friction + slope) / (1 - effective_friction * slope)
    return thread + collar_friction * collar_diameter / 2


@screw.result("T_R", STATICS)
def raising_torque(force: Force, raising_arm: Length) -> Torque:
    """Torque against the load"""
    return force * raising_arm


@screw.result("T_L", SHIGLEY_SCREWS)
def lowering_torque(
    force: Force,
    mean_diameter: Length,
    slope: Number,
    effective_friction: Number,
    collar_friction: Number,
    collar_diameter: Length,
) -> Torque:
    """Torque with the load; negative if the load turns the screw"""
    thread = mean_diameter / 2 * (effective_friction - slope) / (1 + effective_friction * slope)
    return force * (thread + collar_friction * collar_diameter / 2)


@screw.result(source=DEFINITION)
def efficiency(lead: Length, raising_arm: Length) -> Fraction:
    return lead / (2 * pi * raising_arm)


@screw.rule(
    Effect.INCOMPLETE,
    "efficiency",
    "{efficiency} is more than this thread and its friction allow, so the power is too low; leave it out",
    when=given("efficiency"),
)
def too_efficient(efficiency: Fraction, lead: Length, raising_arm: Length) -> Flag:
    return efficiency > 1.01 * lead / (2 * pi * raising_arm)


add_steady_stroke(screw)
screw.mount("", Mount(speed="input_speed", torque_out="design_torque", forces=[Thrust("design_force")]))
screw.frame_load("", FrameLoad("design_force"))
add_body(screw, "major_diameter")
add_thread(screw)
add_nut(screw)
add_length(screw)
screw.check(
    "self_locking",
    "The load cannot turn the thread",
    demand="slope",
    capacity="holding_friction",
    advice=["at a lead angle of {lead_angle} the load can run back; use a smaller lead, or add a brake"],
    change="pitch",
    firm=HOLDS_LOAD,
    when=either(both(HOLDS_LOAD, negated(AFTER_A_BRAKE)), absent("holds_load")),
)


@screw.rule(
    Effect.INCOMPLETE,
    "friction",
    "it locks at a friction of {friction}, but a well oiled thread has less friction and the load runs back; "
    "use a smaller lead",
    when=both(HOLDS_LOAD, given("friction"), negated(AFTER_A_BRAKE)),
)
def locks_only_when_dry(slope: Number, holding_friction: Number, flank_angle: Angle) -> Flag:
    return (slope <= holding_friction) & (slope > LEAST_FRICTION / cos(flank_angle))


@screw.rule(
    Effect.INCOMPLETE,
    "holds_load",
    STATE_HOLDS_LOAD,
    when=both(absent("holds_load"), either(STANDS_UNDER_A_LOAD, AFTER_A_BRAKE)),
)
def may_lift(slope: Number, holding_friction: Number, flank_angle: Angle) -> Flag:
    return slope > minimum(holding_friction, LEAST_FRICTION / cos(flank_angle))


with screw.only_when(BRAKED):

    @screw.result("T_b", "none if the thread locks when well oiled, and otherwise with no help from friction")
    def back_torque(force: Force, lead: Length, slope: Number, holding_friction: Number, flank_angle: Angle) -> Torque:
        """Torque with which it would run back"""
        least = minimum(holding_friction, LEAST_FRICTION / cos(flank_angle))
        return where(least < slope, force * lead / (2 * pi), 0)

    add_holding_check(screw, "holds_load")

power_screw.specified_by(
    "thread",
    "major_diameter",
    "pitch",
    "starts",
    "root_diameter",
    "collar_diameter",
    "material",
    "nut_length",
    "length",
)

mount_own_weight(screw)
