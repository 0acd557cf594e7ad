"""Something that sits on a shaft: a plain load, or one side of a drive element."""

from collections.abc import Callable
from functools import reduce

import numpy as np
from numpy import cos, sin

from pipeline.core.conditions import absent, both, either, given, more_than, negated, never, offers, some
from pipeline.core.declarations import ANY_SIGN, NOT_NEGATIVE, Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import (
    Angle,
    Count,
    Flag,
    Force,
    Fraction,
    Length,
    Number,
    RotationalSpeed,
    Text,
    Torque,
    Value,
)
from pipeline.core.mounts import MOUNT, UNPLACED_EXITS
from pipeline.core.si import GRAVITY
from pipeline.elements.citations import STATICS
from pipeline.elements.inertia import SeatMass
from pipeline.elements.placed_load import add_placed_load, unit_vector
from pipeline.elements.roles import FLYWHEEL, LOAD, ROTATION
from pipeline.elements.seats import HUB, INCLINED, UPRIGHT, speeds_disagree
from pipeline.elements.shafts.shaft.room import HARMLESS_SPREAD, add_room
from pipeline.elements.shafts.shaft.share import SHARED, TAKES_TORQUE, TORQUE_SHARED, add_share
from pipeline.elements.shafts.shaft.support import add_bore, add_seat, add_steps
from pipeline.elements.shafts.shaft.travel import add_travel
from pipeline.elements.understated import understates
from pipeline.mechanics.beam import Load
from pipeline.mechanics.mounted import Action, Flow, Mesh, Travel
from pipeline.mechanics.piecewise import SAME_PLACE, Spans
from pipeline.mechanics.torsion import TorqueTransfer, through_hub
from pipeline.mechanics.whirl import Body

MESHED = either(offers("element", "tangential_in"), offers("element", "tangential_out"))
TORQUED = either(given("torque_in", "torque_out"), TAKES_TORQUE)
# A hoist has an input with the name of this role.
TORQUE_ALONE = both(offers("", LOAD), absent("radius", "diameter", "shaft_load"))
PULLS = ("pull", "working_pull", "intermittent_pull")
PULLED = both(either(*(offers("element", part) for part in PULLS)), negated(some("element", TORQUE_ALONE)))
DIRECTED = either(given("force", "moment"), PULLED, MESHED)
WHEEL = offers("element", "disc_weight")
ENTERS = both(offers("element", "torque_in"), negated(offers("element", "torque_out")))
LEAVES = both(offers("element", "torque_out"), negated(offers("element", "torque_in")))
# The forces of a belt, a chain or a pair of gears follow the power on the file's basis.
DRIVE = both(
    either(offers("element", "pull"), offers("element", "working_pull"), MESHED),
    some("element", both(offers("", ROTATION), given("from"))),
)
SLACK = either(offers("element", "working_pull"), MESHED)
_EXIT = either(LEAVES, given("torque_out"))
_BESIDE_UNPLACED = both(some("loads", both(LEAVES, SLACK)), some(UNPLACED_EXITS))
BRANCHED = either(more_than(1, "loads", _EXIT), _BESIDE_UNPLACED)
CRANK = both(offers("element", "intermittent_pull"), some("element", offers("", "rod_force")))
# A flywheel keeps its drive pulling through the dead centre.
BARE_CRANK = both(CRANK, negated(some("element", offers("from", FLYWHEEL))))
_MAY_IDLE = both(either(BRANCHED, some("loads", CRANK)), some("loads", either(DRIVE, SLACK)))
APEX = {"end": 1, "start": -1, "either": 0}

shaft_load = ElementType("shaft_load", "A load on the shaft, or an element that sits on it", roles=[HUB])
shaft_load.link(
    "element", [MOUNT], "The element that sits here, such as belt.driver, belt.driven or crank", optional=True
)
for _name in PULLS:
    shaft_load.take_mounted(_name, "element", _name, "F_s", "Pull of the element")
add_placed_load(shaft_load, directed=DIRECTED)
add_seat(shaft_load, "; for a part that overhangs its end, add a thick segment that reaches there")
add_share(shaft_load)
add_travel(shaft_load)


@shaft_load.result(source=STATICS, when=both(SHARED, offers("element", "weight")))
def weight(share: Fraction, element_weight: Force) -> Force:
    return share * element_weight


shaft_load.take("weight", Force, "element.weight")
shaft_load.take("element_weight", Force, "element.weight", "W_e", "Weight of the element", hidden=True)
_doc = "Axial force, positive toward the shaft's end"
shaft_load.input("axial_force", Force, "F_x", _doc, default=0, assume=never, bounds=ANY_SIGN)
for _name, _symbol, _doc in (
    ("torque_in", "T_in", "Torque that enters here"),
    ("torque_out", "T_out", "Torque that leaves here"),
):
    shaft_load.input(_name, Torque, _symbol, _doc, default=0, assume=never, bounds=NOT_NEGATIVE)
    shaft_load.take_mounted(f"element_{_name}", "element", _name, _symbol, _doc)
shaft_load.choice(
    "apex",
    tuple(APEX),
    "End of the shaft that a bevel gear's apex is toward",
    default="either",
    source="the worse case",
    assume=offers("element", "cone_thrust"),
)
shaft_load.excludes("element", "torque_in", "torque_out")
shaft_load.ban(
    absent("element", "force", "moment", "weight", "axial_force", "torque_in", "torque_out"),
    "needs a `force`, `moment`, `weight` or `element`",
)

shaft_load.take("speed", RotationalSpeed, "element.speed", "n", "Speed of the element", hidden=True)
shaft_load.take("service_factor", Number, "owner.service_factor", when=given("torque_in", "torque_out"), hidden=True)
shaft_load.take("element_factor", Number, "element.service_factor", otherwise=1, hidden=True)
for _name in (
    "branches",
    "radius",
    "hand",
    "push",
    "tangential_in",
    "tangential_out",
    "helix_thrust",
    "cone_thrust",
    "thrust",
    "rotating_force",
):
    shaft_load.take_mounted(_name, "element", _name)


shaft_load.rule(Effect.REFUSE, "element", "it turns at {speed}, but the shaft at {shaft_speed}")(speeds_disagree)
add_room(shaft_load)


@shaft_load.rule(
    Effect.INCOMPLETE,
    "weight",
    "{weight} replaces the element's own weight, which is {element_weight}",
    when=both(given("weight"), offers("element", "weight")),
)
def lighter_than_element(weight: Force, share: Fraction, element_weight: Force) -> Flag:
    return understates(weight, share * element_weight)


with shaft_load.only_when(both(given("weight"), given("element"))):

    @shaft_load.result(method="the weight as a mass")
    def seat_mass(element: Text, weight: Force) -> SeatMass:
        return SeatMass(element.rpartition(".")[2], weight / GRAVITY)


@shaft_load.result(source=STATICS, when=UPRIGHT, hidden=True)
def cross_weight() -> Force:
    """Weight that bends the shaft"""
    return 0


shaft_load.take("incline", Angle, "owner.incline", "δ", "Angle of the shaft from the level", when=INCLINED, hidden=True)


@shaft_load.result(source=STATICS, name="cross_weight", when=INCLINED)
def weight_across_incline(weight: Force, incline: Angle) -> Force:
    return weight * cos(incline)


shaft_load.take("cross_weight", Force, "weight")


@shaft_load.rule(
    Effect.INCOMPLETE,
    "force",
    "acts square to this sloping shaft; give its `direction`, or write it as `weight`",
    when=both(INCLINED, given("force"), absent("direction")),
)
def may_be_a_weight() -> Flag:
    return True


@shaft_load.rule(
    Effect.INCOMPLETE,
    "force",
    "acts across this vertical shaft; give its `direction` as an angle, or write it as `weight` or `axial_force`",
    when=both(UPRIGHT, given("force"), absent("direction")),
)
def may_act_along() -> Flag:
    return True


@shaft_load.rule(
    Effect.WARN,
    "direction",
    "is not used, because nothing here pushes the shaft one way, and a weight always acts down; "
    "leave it out, or add a `force`",
    when=both(given("direction"), negated(DIRECTED)),
)
def directs_nothing(direction: Angle) -> Flag:
    return unit_vector(direction) != -1j


@shaft_load.result(method="the stated loads, and its share of the element's forces")
def direct_action(
    load: Load,
    cross_weight: Force,
    axial_force: Force,
    direction: Angle,
    share: Fraction,
    pull: Force,
    working_pull: Force,
    intermittent_pull: Force,
    rotating_force: Force,
    element_factor: Number,
    travel: list[Travel],
) -> Action:
    toward = share * unit_vector(direction)
    pulls = pull * toward, working_pull * toward, intermittent_pull * toward
    moving = next(iter(travel), None)
    return Action(load, cross_weight, axial_force, *pulls, share * rotating_force, element_factor, travel=moving)


@shaft_load.result(method="the tooth forces, whose directions depend on how the shaft turns", when=MESHED)
def whole_action(
    direct_action: Action,
    direction: Angle,
    share: Fraction,
    radius: Length,
    push: Force,
    tangential_in: Force,
    tangential_out: Force,
    helix_thrust: Force,
    hand: Number,
    cone_thrust: Force,
    apex: Text,
) -> Action:
    toward, tangential = unit_vector(direction), share * (tangential_in - tangential_out)
    mesh = Mesh(toward, radius, tangential, share * helix_thrust, hand, share * cone_thrust, APEX[apex])
    return direct_action._replace(working=direct_action.working - share * push * toward, mesh=mesh)


shaft_load.take("whole_action", Action, "direct_action")

with shaft_load.only_when(both(either(ENTERS, LEAVES), some("owner", _MAY_IDLE))):
    shaft_load.take("passed_torque", Torque, "element.whole.output_torque", when=ENTERS, hidden=True)
    shaft_load.take("passed_torque", Torque, "element.whole.input_torque", otherwise=0)


def _with_flow(enters: bool) -> Callable[..., Action]:
    def action(whole_action: Action, element: Text, share: Fraction, passed_torque: Torque) -> Action:
        return whole_action._replace(flow=Flow(element, enters, share * passed_torque))

    return action


with shaft_load.only_when(both(ENTERS, some("owner", _BESIDE_UNPLACED))):
    shaft_load.gather("unplaced_torques", f"owner.{UNPLACED_EXITS}.input_torque")

    @shaft_load.result(method="its forces, and the torque that it passes", name="entering_action")
    def feeding(
        whole_action: Action, element: Text, share: Fraction, passed_torque: Torque, unplaced_torques: list[Torque]
    ) -> Action:
        return whole_action._replace(flow=Flow(element, True, share * passed_torque, sum(unplaced_torques)))


shaft_load.take("action", Action, "entering_action")
for _side in (ENTERS, LEAVES):
    _when = both(_side, some("owner", _MAY_IDLE))
    shaft_load.result(method="its forces, and the torque that it passes", when=_when)(_with_flow(_side is ENTERS))


@shaft_load.result(
    method="its forces, and the stated torque", name="action", when=both(given("torque_out"), some("owner", _MAY_IDLE))
)
def stated_branch(whole_action: Action, torque_out: Torque) -> Action:
    return whole_action._replace(flow=Flow("", False, torque_out))


shaft_load.take("action", Action, "whole_action")

with shaft_load.only_when(both(given("to"), either(DRIVE, MESHED, CRANK))):
    _WIDTHS = ("face_width", "pulley_width", "sprocket_width", "width")
    for _name in _WIDTHS:
        _known = some("element", given(_name) if _name == "width" else offers("", _name))
        shaft_load.gather("wheel_widths", f"element.whole.{_name}", when=_known)
    shaft_load.gather("wheel_widths", "<seat.hub_length", when=some("<seat", given("hub_length")))
    shaft_load.gather("bearings_at", "owner.supports.at")

    @shaft_load.result(method="none is known", name="wheel_widths")
    def no_width() -> list[Length]:
        return []

    # The hub's length is our own judgement, unconfirmed.
    @shaft_load.result("b", method="the width of its wheel, or a hub of two diameters if that is more", hidden=True)
    def widest_seat(wheel_widths: list[Length], diameter: Length) -> Length:
        """Length that its force acts on"""
        return reduce(np.maximum, wheel_widths, 2 * diameter)

    @shaft_load.rule(
        Effect.INCOMPLETE,
        "to",
        "spreads a force that acts on only about {widest_seat}, so the shaft bends more than is shown; "
        "leave it out, and put `at` in the middle of the part",
    )
    def wider_than_its_wheel(widest_seat: Length, at: Length, end: Length, bearings_at: list[Length]) -> Flag:
        room = reduce(np.minimum, [abs(at + end - 2 * place) for place in bearings_at], 2 * (end - at))
        return end - at - widest_seat > HARMLESS_SPREAD * room + SAME_PLACE


@shaft_load.result("F_a", STATICS, when=UPRIGHT, hidden=True)
def seat_thrust(share: Fraction, thrust: Force, weight: Force) -> Force:
    """Its share of the element's thrust"""
    return share * thrust + weight


@shaft_load.result(source=STATICS, name="seat_thrust", when=INCLINED)
def thrust_on_incline(share: Fraction, thrust: Force, weight: Force, incline: Angle) -> Force:
    return share * thrust + weight * sin(incline)


@shaft_load.result(source=STATICS, name="seat_thrust", when=SHARED)
def shared_thrust(share: Fraction, thrust: Force) -> Force:
    return share * thrust


shaft_load.take("seat_thrust", Force, "thrust")


def transfer(
    at: Length, end: Length, share: Fraction, element_torque_in: Torque, element_torque_out: Torque, branches: Count
) -> TorqueTransfer:
    further = branches - (element_torque_out > 0)
    return TorqueTransfer(at, end, share * element_torque_in, share * element_torque_out, share * further)


for _when, _share in ((TORQUE_SHARED, "torque_share"), (given("element"), "share")):
    shaft_load.result(
        method="where the element's torque enters or leaves", when=both(TORQUED, _when), arguments={"share": _share}
    )(transfer)


@shaft_load.result(method="the stated torque times the service factor", name="transfer", when=TORQUED)
def stated_transfer(
    at: Length, end: Length, torque_in: Torque, torque_out: Torque, service_factor: Number
) -> TorqueTransfer:
    return TorqueTransfer(at, end, service_factor * torque_in, service_factor * torque_out, -1 * (torque_out > 0))


@shaft_load.result(
    method="the weight as a mass", when=either(given("weight", "force"), offers("element", "weight"), WHEEL)
)
def body(at: Length, end: Length, weight: Force) -> Body:
    return Body(at, end, weight / GRAVITY)


shaft_load.take("span_torques", Value, "owner.span_torques", hidden=True)
shaft_load.take("transfers", list[TorqueTransfer], "owner.transfers", hidden=True)
shaft_load.take("torque_throughout", Torque, "owner.design_torque", hidden=True)


@shaft_load.result("T", STATICS, method="the torque that enters or leaves here", when=TORQUED)
def torque(
    transfer: TorqueTransfer,
    transfers: list[TorqueTransfer],
    spans: Spans,
    span_torques: Value,
    torque_throughout: Torque,
) -> Torque:
    """Torque through the hub"""
    beside, greatest = shaft_torque(transfer.start, spans, span_torques), np.abs(span_torques).max(axis=-1)
    return np.maximum(through_hub(transfer, transfers, beside, greatest), torque_throughout)


@shaft_load.result(source=STATICS, method="the shaft's torque here", name="torque")
def shaft_torque(at: Length, spans: Spans, span_torques: Value) -> Torque:
    return np.where(spans.touching(at), np.abs(span_torques), 0.0).max(axis=-1)


add_bore(shaft_load)


with shaft_load.only_when(some("<seat")):
    add_steps(shaft_load)
    shaft_load.gather("support_extents", "owner.supports.extent")

    @shaft_load.result("x_1", method="the nearest step or bearing before it, or the shaft's start", hidden=True)
    def room_start(at: Length, step_start: Length, support_extents: list[tuple[Length, Length]]) -> Length:
        """Where the room for a hub begins"""
        for place, width in support_extents:
            step_start = np.where(place < at - SAME_PLACE, np.clip(place + width / 2, step_start, at), step_start)
        return step_start

    @shaft_load.result("x_2", method="the nearest step or bearing after it, or the shaft's end", hidden=True)
    def room_end(at: Length, step_end: Length, support_extents: list[tuple[Length, Length]]) -> Length:
        """Where the room for a hub ends"""
        for place, width in support_extents:
            step_end = np.where(place > at + SAME_PLACE, np.clip(place - width / 2, at, step_end), step_end)
        return step_end
