"""A screw whose nut runs on balls."""

from numpy import cbrt, pi

from pipeline.core.conditions import absent, both, either, given, never
from pipeline.core.declarations import NOT_NEGATIVE, Effect, Priority, Stricter
from pipeline.core.element import ElementType
from pipeline.core.kinds import (
    Constant,
    Duration,
    Flag,
    Force,
    Fraction,
    Length,
    LinearSpeed,
    Number,
    RotationalSpeed,
    Stress,
    Torque,
)
from pipeline.core.mounts import FrameLoad, Mount, Thrust
from pipeline.core.si import MM, RPM
from pipeline.elements.citations import DEFINITION, STATICS, UNCONFIRMED
from pipeline.elements.holding import (
    AFTER_A_BRAKE,
    HOLDS_LOAD,
    STANDS_UNDER_A_LOAD,
    add_drive_hold,
    ask_whether_it_lifts,
)
from pipeline.elements.material_names import MATERIALS
from pipeline.elements.mechanisms._long_screw import add_length
from pipeline.elements.mechanisms._screw_body import add_body
from pipeline.elements.own_weight import mount_own_weight
from pipeline.elements.required_life import add_required_life
from pipeline.elements.roles import ROTATION, STROKE
from pipeline.elements.service_factor import add_service_factor
from pipeline.elements.stroke import add_steady_stroke, add_stroke_force
from pipeline.elements.train import add_efficiency, add_input_side

MOTT = "Mott, Machine Elements in Mechanical Design, section 17-3, as quoted in mech325-solver"
RATED_TURNS = 1e6
BALL_SPEED = Constant(70000 * MM * RPM, LinearSpeed)
MUST_HOLD = either(HOLDS_LOAD, given("brake_torque"))
LIKELY_RATING = (100, 2e6)

screw = ball_screw = ElementType("ball_screw", "Ball screw, which turns rotation into a stroke", roles=[STROKE])
screw.link("from", [ROTATION], "The element that drives it")
screw.input("lead", Length, "l", "Travel in one turn", likely=(0.5 * MM, 100 * MM))
screw.input("root_diameter", Length, "d_r", "Root diameter", likely=(3 * MM, 200 * MM))
screw.input("major_diameter", Length, "d", "Outside diameter", optional=True, likely=(4 * MM, 200 * MM))
doc = "Dynamic rating of the nut, for a million turns"
screw.input("dynamic_rating", Force, "C", doc, optional=True, likely=LIKELY_RATING)
screw.input("static_rating", Force, "C_0", "Static rating", optional=True, likely=LIKELY_RATING)
add_required_life(screw)
screw.input(
    "max_speed",
    RotationalSpeed,
    "n_max",
    "Highest speed of the nut, from its maker",
    optional=True,
    stricter=Stricter.LOWER,
)
screw.flag("holds_load", "Must hold its load at rest, which it can only with a brake", assume=never)
doc = "Torque of a brake that holds the screw at rest"
screw.input("brake_torque", Torque, "T_b", doc, default=0, source="none", assume=MUST_HOLD, bounds=NOT_NEGATIVE)
add_efficiency(screw, 0.9, MOTT)
add_service_factor(screw)
add_input_side(screw)
screw.take("output_speed", RotationalSpeed, "input_speed", "n_2", "Speed of the screw")
add_stroke_force(screw)


@screw.rule(
    Effect.REFUSE,
    "major_diameter",
    "{major_diameter} is not above the root diameter, {root_diameter}",
    when=given("major_diameter"),
)
def inside_its_root(major_diameter: Length, root_diameter: Length) -> Flag:
    return major_diameter <= root_diameter


@screw.result(source=f"the grooves are about a tenth of the root deep; {UNCONFIRMED}", assumed=True)
def major_diameter(root_diameter: Length) -> Length:
    return 1.2 * root_diameter


@screw.result("T_R", MOTT)
def raising_torque(force: Force, lead: Length, efficiency: Fraction) -> Torque:
    """Torque against the load"""
    return force * lead / (2 * pi * efficiency)


@screw.result("T_L", MOTT)
def lowering_torque(force: Force, lead: Length, efficiency: Fraction) -> Torque:
    """Torque with the load; negative if the load turns the screw"""
    return -force * lead * efficiency / (2 * pi)


add_steady_stroke(screw)
screw.mount("", Mount(speed="input_speed", torque_out="design_torque", forces=[Thrust("design_force")]))
screw.frame_load("", FrameLoad("design_force"))
add_body(screw, "root_diameter")
add_length(screw)
STEEL = "S45C, since a ball screw is of hardened carbon steel"


@screw.result(source=STEEL, method="table materials", assumed=True, when=absent("material"), priority=Priority.LAST)
def yield_strength() -> Stress:
    return MATERIALS.cell("S45C", "yield_strength")


@screw.result(source=STEEL, method="table materials", assumed=True, when=absent("material"), priority=Priority.LAST)
def elastic_modulus() -> Stress:
    return MATERIALS.cell("S45C", "elastic_modulus")


@screw.result("L_10", MOTT)
def life(dynamic_rating: Force, design_force: Force, input_speed: RotationalSpeed) -> Duration:
    """Life that nine in ten reach, always at the full force and speed"""
    return (dynamic_rating / design_force) ** 3 * RATED_TURNS / input_speed


@screw.result("C_req", MOTT)
def required_dynamic_rating(design_force: Force, required_life: Duration, input_speed: RotationalSpeed) -> Force:
    """Dynamic rating required"""
    return design_force * cbrt(required_life * input_speed / RATED_TURNS)


screw.check(
    "life",
    "Lasts as long as required",
    demand="required_life",
    capacity="life",
    advice=[
        "needs a dynamic rating of {required_dynamic_rating}, and has {dynamic_rating}",
        "a longer lead needs fewer turns for the same travel, so the nut lasts longer",
    ],
    change="dynamic_rating",
)


@screw.rule(
    Effect.INCOMPLETE,
    "dynamic_rating",
    "is less than the force, which may dent the grooves; state `static_rating`",
    when=absent("static_rating"),
)
def may_dent(design_force: Force, dynamic_rating: Force) -> Flag:
    return design_force > dynamic_rating


screw.check(
    "static",
    "Its raceways do not dent",
    demand="design_force",
    capacity="static_rating",
    advice=["use a nut with more circuits of balls, or a thicker screw"],
    change="static_rating",
    strength=True,
    when=given("static_rating"),
)


@screw.result(source="70 000 mm·rpm for an ordinary nut; engineersedge.com and Nook Industries", assumed=True)
def max_speed(major_diameter: Length) -> RotationalSpeed:
    return BALL_SPEED / major_diameter


screw.check(
    "speed",
    "Its balls do not run too fast",
    demand="input_speed",
    capacity="max_speed",
    advice=["the nut allows {max_speed}; use a longer lead and turn it more slowly"],
    change="lead",
    firm=given("max_speed"),
)


@screw.result("T_h", STATICS, when=MUST_HOLD)
def holding_torque(design_force: Force, lead: Length) -> Torque:
    """Torque that holds the load, with no help from friction"""
    return design_force * lead / (2 * pi)


with screw.only_when(HOLDS_LOAD):
    screw.take("back_torque", Torque, "holding_torque", "T_h", "Torque with which it would run back", hidden=True)
    add_drive_hold(screw)


@screw.result("T_a", DEFINITION, when=HOLDS_LOAD)
def braking_torque(brake_torque: Torque, drive_hold_ratio: Number, holding_torque: Torque) -> Torque:
    """Torque that a brake or a worm may hold here"""
    return brake_torque + drive_hold_ratio * holding_torque


screw.take("braking_torque", Torque, "brake_torque", when=MUST_HOLD)
screw.check(
    "holding",
    "The load cannot turn the screw",
    demand="holding_torque",
    capacity="braking_torque",
    advice=["a ball screw never locks itself; it needs a `brake` before it, or a `brake_torque` of {holding_torque}"],
    change="holds_load",
    strength=True,
    when=MUST_HOLD,
)
ask_whether_it_lifts(screw, both(either(STANDS_UNDER_A_LOAD, AFTER_A_BRAKE), absent("brake_torque")))

screw.specified_by("major_diameter", "root_diameter", "lead", "length", "dynamic_rating")

mount_own_weight(screw)
