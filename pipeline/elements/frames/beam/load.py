"""A load on a beam."""

from functools import reduce

import numpy as np

from pipeline.core.conditions import (
    absent,
    both,
    chosen,
    either,
    given,
    more_than,
    negated,
    never,
    offers,
    some,
)
from pipeline.core.declarations import ANY_SIGN, Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Angle, Flag, Force, Fraction, Length, Number, Power, Text, Torque, Value
from pipeline.core.si import DEG, MM
from pipeline.elements.citations import DEFINITION
from pipeline.elements.machine_force import ELEMENT_ROTATES, ON_A_SUPPORT, THRUST, add_machine_force, doubt_short_shares
from pipeline.elements.named_force import add_named_force, comes_from_work, rotates, working_part
from pipeline.elements.placed_load import DRIVE_RELIEVES, add_placed_load, doubt_equal_shares, unit_vector
from pipeline.elements.roles import LOAD, ROTATION
from pipeline.elements.seats import DIRECTED_PULL, SUPPORT, UPRIGHT
from pipeline.elements.train import MOTOR, needed_share
from pipeline.mechanics.beam import Bending, Load
from pipeline.mechanics.mounted import Action
from pipeline.mechanics.piecewise import SAME_PLACE

DIRECTED = given("force", "moment", "element")
UNDIRECTED = both(DIRECTED, absent("direction"))
STAYS = offers("element", "service_factor")
COMES_AND_GOES = both(given("element"), negated(STAYS))
SHARED = both(more_than(1, "=element"), negated(some("=element", given("share"))))
BEARING = both(negated(THRUST), some("element", both(offers("", SUPPORT), negated(UPRIGHT))))
FOOTSTEP = both(THRUST, some("element", both(offers("", SUPPORT), UPRIGHT)))
PLACED_DRIVE = some("element.<element", DIRECTED_PULL)
DIRECTION_KNOWN = both(given("direction"), either(BEARING, FOOTSTEP, PLACED_DRIVE))
# A plain load is as wide as the file says.
SPREAD = both(given("to"), some("element", negated(offers("", LOAD))))
# Our own judgement, unconfirmed.
NEAR_THE_END = 0.95
# Within this share of the length from a support, a force bends next to nothing. Our own judgement, unconfirmed.
AT_A_SUPPORT = 0.01
# A pillow block's feet are at most this and three shaft diameters apart. Our own judgement, unconfirmed.
FEET_APART = 100 * MM

beam_load = ElementType("beam_load", "A load on the beam")
add_machine_force(beam_load)
add_placed_load(beam_load, directed=DIRECTED, tried_at_rest=["moment"])
add_named_force(beam_load, "force", at_rest=None)
doubt_short_shares(beam_load, on_a_beam=True)
_doc = "Torque about the beam's own axis, as of a force on a bracket"
beam_load.input("torque", Torque, "T", _doc, default=0, assume=never, bounds=ANY_SIGN)
beam_load.ban(
    absent("element", "force", "moment", "weight", "torque"),
    "needs a `force`, `moment`, `torque`, `weight` or `element`",
)
beam_load.take("element_factor", Number, "element.service_factor", hidden=True)
beam_load.gather("seat_directions", "=element.direction", when=SHARED)


# Where one element presses on a beam in opposite directions, those are its action and its reaction.
@beam_load.result(
    method="an equal share for each place where the element presses in this direction", when=SHARED, assumed=True
)
def share(seat_directions: list[Angle], direction: Angle) -> Fraction:
    return 1 / sum(1.0 * (unit_vector(each) == unit_vector(direction)) for each in seat_directions)


# A hook or a tool may be at one place at a time, but a bearing or a motor stands on all its feet.
doubt_equal_shares(beam_load, both(SHARED, COMES_AND_GOES, negated(some("element", offers("", SUPPORT)))))

with beam_load.only_when(both(SHARED, some("element", offers("", SUPPORT)))):
    beam_load.gather("foot_places", "=element.at")
    beam_load.take("journal_diameter", Length, "element.whole.diameter", hidden=True)

    @beam_load.result(method="shared only among the places that one bearing's feet can reach")
    def bearing_shares(
        at: Length, direction: Angle, foot_places: list[Length], seat_directions: list[Angle], journal_diameter: Length
    ) -> list[Fraction]:
        near = (abs(place - at) <= FEET_APART + 3 * journal_diameter for place in foot_places)
        alike = (unit_vector(each) == unit_vector(direction) for each in seat_directions)
        return [1 / sum(1.0 * (one & other) for one, other in zip(near, alike, strict=True))]

    beam_load.test_default(
        "share",
        "bearing_shares",
        message="is not stated, these places are too far apart for one bearing, and with a bearing at each "
        "{checks} would fail; state it, as 100 % if each place holds a bearing of its own",
        guessed=True,
    )


# What an expression brings from the working machine comes and goes, as an `element`'s force does.
_PARTED = either(comes_from_work("force"), ELEMENT_ROTATES)
with beam_load.only_when(_PARTED):

    @beam_load.result(method="the force less its value at rest", when=both(comes_from_work("force"), rotates("force")))
    def working_parts(force: Force, force_at_rest: Force, force_rotating: Force) -> tuple[Force, Force]:
        return working_part(force, force_at_rest), force_rotating

    @beam_load.result(method="the force less its value at rest", name="working_parts", when=comes_from_work("force"))
    def stroke_parts(force: Force, force_at_rest: Force) -> tuple[Force, Force]:
        return working_parts(force, force_at_rest, 0.0)

    @beam_load.result(method="none", name="working_parts")
    def no_parts() -> tuple[Force, Force]:
        return 0.0, 0.0

    beam_load.take("turning_share", Fraction, "rotating_share", when=ELEMENT_ROTATES, hidden=True)

    @beam_load.result(method="none", name="turning_share")
    def none_turns() -> Fraction:
        return 0.0

    @beam_load.result(method="the stated loads, and a pull that stays", when=STAYS)
    def whole_action(load: Load, weight: Force, pull: Force, direction: Angle, element_factor: Number) -> Action:
        return staying_action(load, weight, pull, direction, element_factor)

    @beam_load.result(method="the stated loads, and a force that comes and goes", name="whole_action")
    def whole_stroke(load: Load, weight: Force, pull: Force, direction: Angle) -> Action:
        return intermittent_action(load, weight, pull, direction)


@beam_load.result(method="the loads that stay, those that come and go, and those that rotate", when=_PARTED)
def action(
    whole_action: Action, working_parts: tuple[Force, Force], turning_share: Fraction, direction: Angle
) -> Action:
    (working, rotating), toward, load = working_parts, unit_vector(direction), whole_action.load
    stroke = (working - np.sign(working) * rotating) * toward
    return whole_action._replace(
        load=load._replace(force=load.force - working * toward),
        intermittent=(1 - turning_share) * whole_action.intermittent + stroke,
        rotating=turning_share * abs(whole_action.intermittent) + rotating,
    )


@beam_load.result(method="the stated loads, and a pull that stays", name="action", when=STAYS)
def staying_action(load: Load, weight: Force, pull: Force, direction: Angle, element_factor: Number) -> Action:
    return Action(load, weight, pull=pull * unit_vector(direction), factor=element_factor)


@beam_load.result(method="the stated loads, and a force that comes and goes", name="action")
def intermittent_action(load: Load, weight: Force, pull: Force, direction: Angle) -> Action:
    return Action(load, weight, intermittent=pull * unit_vector(direction))


@beam_load.result(method="the torque at its place")
def twisting(at: Length, end: Length, torque: Torque) -> Load:
    return Load(at, end, torque)


@beam_load.rule(Effect.REFUSE, "at", "{at} is beyond the beam, whose length is {whole_length}")
def beyond_the_beam(at: Length, whole_length: Length) -> Flag:
    return at > whole_length + SAME_PLACE


@beam_load.result(method="every 15°, with the loads all acting one way", when=UNDIRECTED)
def adverse_directions(force: Force) -> list[Angle]:
    return [(angle * DEG + np.pi * (force < 0)) % (2 * np.pi) for angle in range(0, 360, 15)]


beam_load.test_default("direction", "adverse_directions", when=UNDIRECTED)

with beam_load.only_when(SPREAD):
    beam_load.gather("journal_diameters", "element.whole.diameter", when=ON_A_SUPPORT)

    @beam_load.result(method="as far as one bearing's feet can reach", when=ON_A_SUPPORT)
    def own_widths(journal_diameters: list[Length]) -> list[Length]:
        return [FEET_APART + 3 * each for each in journal_diameters]

    beam_load.gather("own_widths", "element.reach")

    @beam_load.result(method="its element's own width, at each end of the stretch and nearest to the beam's middle")
    def narrow_extents(
        at: Length, end: Length, whole_length: Length, own_widths: list[Length]
    ) -> list[tuple[Length, Length]]:
        width = np.minimum(reduce(np.maximum, own_widths, 0.0), end - at)
        starts = at, np.clip((whole_length - width) / 2, at, end - width), end - width
        return [(start, start + width) for start in starts]

    @beam_load.result(method="over each of those stretches")
    def narrow_actions(action: Action, narrow_extents: list[tuple[Length, Length]]) -> list[Action]:
        return [action._replace(load=action.load._replace(start=start, end=end)) for start, end in narrow_extents]

    _message = (
        "spreads the force further than its element reaches, and at one place {checks} would fail; "
        "place it where it is worst, or write it as a `force` if a stiff part spreads it"
    )
    for _when, _guessed in ((ON_A_SUPPORT, True), (negated(ON_A_SUPPORT), False)):
        beam_load.test_default(
            "to", "narrow_actions", replaces="action", stated=True, when=_when, message=_message, guessed=_guessed
        )

# A bearing passes its thrust to the beam that holds it, even if another part then carries that on.
_THRUST_ELSEWHERE = both(
    some("element", both(offers("", SUPPORT), some("<element", THRUST))), negated(some("owner.loads", THRUST))
)
with beam_load.only_when(_THRUST_ELSEWHERE):
    beam_load.take("bearing_thrust", Force, "element.whole.thrust", "F_a", "Thrust", hidden=True)

    @beam_load.result(method="with the bearing's thrust added")
    def thrusting_forces(element_force: Force, bearing_thrust: Force) -> list[Force]:
        return [element_force + bearing_thrust]

    beam_load.test_default(
        "rest_carried_by",
        "thrusting_forces",
        replaces="element_force",
        message="is not stated, and {checks} would fail if this beam takes the bearing's thrust too; "
        "add a load here that names its `.thrust`, or name the part that takes it instead",
    )

_BELT = both(STAYS, some("element", offers("", ROTATION)))
with beam_load.only_when(both(_BELT, MOTOR, given("direction"))):
    for _name in ("demand", "power"):
        beam_load.take(f"belt_{_name}", Power, f"element.whole.input_{_name}", hidden=True)

    @beam_load.result(method="at the power that the loads need")
    def eased_pulls(pull: Force, belt_demand: Power, belt_power: Power) -> list[Force]:
        return [pull * needed_share(belt_demand, belt_power)]

    beam_load.test_default("pull", "eased_pulls", message=DRIVE_RELIEVES)

# The file does not say how a beam lies beside a shaft, so the two agree only on what is up and what is down.
with beam_load.only_when(DIRECTION_KNOWN):
    beam_load.take("shaft_bending", list[Bending], "element.whole.steady_bending", when=BEARING, hidden=True)
    beam_load.take("shaft_bending", list[Bending], "element.whole.bending", when=BEARING)

    @beam_load.result("F_d", DEFINITION, when=ELEMENT_ROTATES, hidden=True)
    def directed_force(element_force: Force, rotating_share: Fraction) -> Force:
        """Force of the element"""
        return element_force * (1 - rotating_share)

    beam_load.take("directed_force", Force, "element_force")
    beam_load.take("support_place", Length, "element.whole.at", when=BEARING, hidden=True)
    beam_load.gather("rotor_weights", "element.whole.owner.loads.weight", when=FOOTSTEP)
    beam_load.take("shaft_weights", list[Load], "element.whole.owner.segment_weights", when=FOOTSTEP, hidden=True)
    beam_load.gather("drive_pulls", "element.<element.directed_pull", when=PLACED_DRIVE)
    beam_load.gather("contradictions", "owner.loads.contradiction")

    @beam_load.result(method="opposite to the support's reaction, in each load case", when=BEARING)
    def known_forces(shaft_bending: list[Bending], support_place: Length) -> list[Value]:
        return [-sum(each.force * (each.start == support_place) for each in case.reactions) for case in shaft_bending]

    @beam_load.result(method="the weights on a vertical shaft", name="known_forces", when=FOOTSTEP)
    def known_weight(rotor_weights: list[Force], shaft_weights: list[Load], element_force: Force) -> list[Value]:
        return [-1j * np.minimum(element_force, sum(rotor_weights) + sum(abs(each.force) for each in shaft_weights))]

    @beam_load.result(method="toward the drive's other wheel", name="known_forces")
    def known_pulls(drive_pulls: list[tuple[Text, Angle]], element: Text, element_force: Force) -> list[Value]:
        return [element_force * unit_vector(angle) * (1 if side == element else -1) for side, angle in drive_pulls]

    @beam_load.result(method="whether the machine pushes further up or down than the stated direction does")
    def contradiction(
        known_forces: list[Value], element_force: Force, directed_force: Force, direction: Angle
    ) -> list[Flag]:
        stated = directed_force * np.sin(direction)
        # The beam is checked with the stated force and without it, which covers all that lies between.
        beyond = (abs(2 * np.imag(each) - stated) > abs(stated) + 1e-9 * element_force for each in known_forces)
        return [reduce(np.logical_or, beyond, np.False_)]

    beam_load.gather("own_ways", "=element.direction")

    @beam_load.result(method="with the machine's most downward force, and with its most upward")
    def known_actions(
        action: Action,
        known_forces: list[Value],
        share: Fraction,
        direction: Angle,
        own_ways: list[Angle],
        contradiction: list[Flag],
        contradictions: list[list[Flag]],
    ) -> list[Action]:
        if not any(np.any(each) for (each,) in contradictions):
            return []
        # Opposite forces of one element are an action and its reaction.
        paired = reduce(np.logical_or, [np.cos(each - direction) < -0.5 for each in own_ways])
        tried = contradiction[0] & ~paired
        return [
            action._replace(
                pull=_turned(action.pull, share * force, tried),
                intermittent=_turned(action.intermittent, share * force, tried),
            )
            for force in _vertical_extremes(known_forces)
        ]

    beam_load.test_default(
        "direction",
        "known_actions",
        replaces="action",
        stated=True,
        message="must be the way that the shaft or the drive pushes this beam; "
        "with the directions of the shaft's loads, {checks} would fail",
    )


def _vertical_extremes(forces: list[Value]) -> tuple[Value, Value]:
    """The most downward and the most upward. Forces that all act one way give their greatest twice."""
    low = reduce(lambda one, other: np.where(np.imag(other) < np.imag(one), other, one), forces)
    high = reduce(lambda one, other: np.where(np.imag(other) > np.imag(one), other, one), forces)
    return np.where(np.imag(low) < 0, low, high), np.where(np.imag(high) > 0, high, low)


def _turned(stated: Value, known: Value, tried: Flag) -> Value:
    """The known vertical part, with as much of the stated level part as the known force has."""
    level = np.clip(np.real(stated), -abs(np.real(known)), abs(np.real(known)))
    return np.where(tried & (stated != 0), level + 1j * np.imag(known), stated)[()]


@beam_load.rule(
    Effect.INCOMPLETE,
    "at",
    "is at the end of the beam, where a support is assumed; state `ends`, and write `cantilever` if that end is free",
    when=some("owner", absent("ends")),
)
def may_hang_free(at: Length, whole_length: Length) -> Flag:
    return at >= NEAR_THE_END * whole_length


@beam_load.rule(
    Effect.INCOMPLETE,
    "at",
    "is at the clamped end, where it bends nothing; `at` is measured from the wall",
    when=both(chosen("owner.ends", "cantilever"), absent("moment", "torque")),
)
def at_the_wall(end: Length, whole_length: Length) -> Flag:
    return end <= AT_A_SUPPORT * whole_length
