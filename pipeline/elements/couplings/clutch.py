"""A friction clutch: a disc, a pack of discs, or a cone."""

from functools import reduce

from numpy import maximum, pi, sin

from pipeline.core.conditions import absent, always, both, chosen, either, given, never, some
from pipeline.core.declarations import Bounds, Effect, Priority, Stricter
from pipeline.core.kinds import Angle, Count, Flag, Force, Length, Number, Stress, Torque
from pipeline.core.mounts import FrameLoad, Thrust
from pipeline.core.si import DEG, MM, MPA
from pipeline.core.tables import table
from pipeline.core.terms import falls_short
from pipeline.elements.citations import GEOMETRY
from pipeline.elements.couplings._in_line import in_line
from pipeline.elements.couplings._overload import add_slipping
from pipeline.elements.holding import add_no_hold
from pipeline.elements.hubs import add_hub
from pipeline.elements.linings import limit_friction, limit_pressure
from pipeline.elements.overload import STAGE_OVERLOADED
from pipeline.elements.own_weight import add_likely_disc, mount_own_weight, try_sized_inertia
from pipeline.elements.roles import CLUTCH
from pipeline.elements.seats import MOUNTED
from pipeline.elements.train import add_flow, add_mounts

UNIFORM_WEAR = "uniform wear, derived from statics"
LIKELY_SIZE = (10 * MM, 1500 * MM)
LIKELY_FRICTION = (0.03, 0.6)
LININGS = table("clutch_linings")
PRESSURE_KNOWN = given("allowable_pressure", "lining")
# A little above the most in table clutch_linings. Our own judgement, unconfirmed.
MOST_IN_OIL = 0.2
STICKING_ANGLE = 8 * DEG

clutch = in_line("clutch", "Friction clutch: disc, multi-disc or cone", holds_a_wheel=True)
clutch.roles |= {CLUTCH}
clutch.input("outer_diameter", Length, "D", "Outside diameter of the friction face", likely=LIKELY_SIZE)
clutch.input("inner_diameter", Length, "d", "Inside diameter of the friction face", likely=LIKELY_SIZE)
clutch.input("surfaces", Count, "z", "Pairs of faces that rub", default=1, source="the fewest", likely=(1, 30))
clutch.input("axial_force", Force, "F", "Force that presses the faces together", optional=True, likely=(5, 2e5))
clutch.input(
    "cone_angle",
    Angle,
    "α",
    "Half the cone's angle; 90° is a disc",
    default=90 * DEG,
    assume=never,
    bounds=Bounds(0, 90 * DEG * (1 + 1e-12), low_allowed=False),
)
clutch.choice("lining", LININGS, "Material of the friction face", optional=True)
clutch.flag("wet", "Runs in oil", source="dry", assume=both(given("lining"), absent("friction")))
clutch.input("friction", Number, "μ", "Friction", optional=True, likely=LIKELY_FRICTION)
clutch.take("friction", Number, "lining.wet_friction", when=chosen("wet", True))
clutch.take("friction", Number, "lining.dry_friction", when=given("lining"))
clutch.input(
    "allowable_pressure",
    Stress,
    "p_a",
    "Allowable pressure",
    default=0.35 * MPA,
    source="half the limit of a woven lining in table clutch_linings",
    likely=(0.03 * MPA, 5 * MPA),
    stricter=Stricter.LOWER,
)
clutch.take("allowable_pressure", Stress, "lining.pressure")
clutch.flag(
    "self_contained",
    "Its springs react inside it, so that the shafts take no thrust",
    source="the worse case",
    assume=some("<element"),
)
clutch.margin()
add_flow(clutch)
# It can be opened.
add_no_hold(clutch, "kept_ratio", priority=Priority.FIRST)
clutch.take("thrust", Force, "axial_force", "F_a", "Thrust on each shaft", when=chosen("self_contained", False))
add_mounts(clutch, driver=[Thrust("thrust")], driven=[Thrust("thrust")])
for _side in clutch.mounts:
    clutch.frame_load(_side, FrameLoad("thrust"))
    add_hub(clutch, _side, "outer_diameter")


@clutch.result(source="the springs react inside the clutch")
def thrust() -> Force:
    return 0


@clutch.rule(
    Effect.REFUSE, "inner_diameter", "{inner_diameter} leaves no friction face inside a diameter of {outer_diameter}"
)
def no_face(inner_diameter: Length, outer_diameter: Length) -> Flag:
    return inner_diameter >= outer_diameter


@clutch.rule(
    Effect.WARN, "cone_angle", "a cone of {cone_angle} gets stuck, and is hard to release; 10° to 15° is usual"
)
def cone_sticks(cone_angle: Angle) -> Flag:
    return cone_angle < STICKING_ANGLE


@clutch.result("r_m", GEOMETRY)
def mean_radius(outer_diameter: Length, inner_diameter: Length) -> Length:
    """Mean radius"""
    return (outer_diameter + inner_diameter) / 4


@clutch.result("T_c", UNIFORM_WEAR)
def torque_capacity(
    surfaces: Count, friction: Number, axial_force: Force, mean_radius: Length, cone_angle: Angle
) -> Torque:
    """Torque at which it slips, once engaged"""
    return surfaces * friction * axial_force * mean_radius / sin(cone_angle)


@clutch.result("p_max", UNIFORM_WEAR)
def max_pressure(axial_force: Force, inner_diameter: Length, outer_diameter: Length) -> Stress:
    """Pressure at the inner edge"""
    return 2 * axial_force / (pi * inner_diameter * (outer_diameter - inner_diameter))


@clutch.result("F_req", UNIFORM_WEAR)
def required_force(
    design_torque: Torque, cone_angle: Angle, surfaces: Count, friction: Number, mean_radius: Length
) -> Force:
    """Axial force required"""
    return design_torque * sin(cone_angle) / (surfaces * friction * mean_radius)


@clutch.result("F_max", UNIFORM_WEAR, hidden=True)
def allowable_force(
    allowable_pressure: Stress, inner_diameter: Length, outer_diameter: Length, min_safety_factor: Number
) -> Force:
    """Axial force that the face bears"""
    return pi * allowable_pressure * inner_diameter * (outer_diameter - inner_diameter) / (2 * min_safety_factor)


@clutch.bound("friction")
def best_grip() -> Number:
    return LIKELY_FRICTION[1]


clutch.take(
    "highest_pressure", Stress, "lining.pressure", "p_lim", "Highest pressure that the lining can bear", hidden=True
)


@clutch.result(method="the most in table clutch_linings")
def highest_pressure() -> Stress:
    return LININGS.column("pressure").max()


clutch.take("breaking_pressure", Stress, "allowable_pressure", when=PRESSURE_KNOWN, hidden=True)
clutch.take("breaking_pressure", Stress, "highest_pressure")


@clutch.bound("axial_force")
def all_that_it_bears(
    breaking_pressure: Stress, inner_diameter: Length, outer_diameter: Length, min_safety_factor: Number
) -> Force:
    return allowable_force(breaking_pressure, inner_diameter, outer_diameter, min_safety_factor)


clutch.check(
    "torque",
    "Does not slip",
    demand="design_torque",
    capacity="torque_capacity",
    advice=["needs an axial force of {required_force}, or more surfaces, or larger faces"],
    change="axial_force",
)
clutch.check(
    "pressure",
    "The lining bears the pressure",
    demand="max_pressure",
    capacity="allowable_pressure",
    advice=["these faces can bear only {allowable_force}; use larger faces, or more surfaces and less force"],
    change="axial_force",
    strength=True,
    firm=PRESSURE_KNOWN,
    fails_above="breaking_pressure",
)
limit_pressure(clutch)

with clutch.only_when(given("friction")):
    _doc = "Friction of its lining"
    clutch.take("listed_friction", Number, "lining.wet_friction", "μ_t", _doc, when=chosen("wet", True), hidden=True)
    clutch.take("listed_friction", Number, "lining.dry_friction")
    limit_friction(clutch, given("lining"))

    @clutch.rule(
        Effect.INCOMPLETE,
        "friction",
        "is more than any lining has in oil",
        when=both(chosen("wet", True), absent("lining")),
    )
    def dry_value_in_oil(friction: Number) -> Flag:
        return friction > MOST_IN_OIL


clutch.gather("seat_diameters", "<element.diameter", when=MOUNTED)


@clutch.rule(
    Effect.INCOMPLETE, "inner_diameter", "{inner_diameter} is less than the shaft that it sits on", when=MOUNTED
)
def face_inside_shaft(inner_diameter: Length, seat_diameters: list[Length]) -> Flag:
    return falls_short(inner_diameter, reduce(maximum, seat_diameters))


clutch.specified_by("outer_diameter", "inner_diameter", "surfaces", "lining")
add_slipping(clutch)


with clutch.only_when(both(absent("inertia"), either(MOUNTED, STAGE_OVERLOADED))):
    add_likely_disc(clutch, "outer_diameter")

mount_own_weight(clutch, sized=always)
try_sized_inertia(clutch, STAGE_OVERLOADED)
