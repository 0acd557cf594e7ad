"""Loads of a part that stands alone or sits on a shaft. What the part states gets no service factor."""

from functools import reduce

from numpy import maximum, positive

from pipeline.core.conditions import Condition, always, both, either, exactly, given, never, offers, some
from pipeline.core.declarations import ANY_SIGN, NOT_NEGATIVE, Effect, Priority
from pipeline.core.element import ElementType
from pipeline.core.kinds import Angle, Force, Length, RotationalSpeed, Torque, Value
from pipeline.core.mounts import NAMED_BY
from pipeline.core.si import DEG, RPM
from pipeline.elements.citations import DEFINITION, STATICS
from pipeline.elements.named_force import add_named_force, is_among, rotates, share_taken
from pipeline.elements.overload import Overload
from pipeline.elements.placed_load import DIRECTIONS
from pipeline.elements.seats import NO_RADIAL_BEARING, SUPPORT, length_on_seat, speeds_disagree
from pipeline.mechanics.mounted import Action
from pipeline.mechanics.piecewise import any_nonzero

SHEAR_ROTATES = rotates("shear")
ALSO_SHEARS = "comes from a force that rotates, and as a shear that force would be too much; state it as `shear` too"


def add_force(element: ElementType, name: str, symbol: str, doc: str, *, zero_when: Condition) -> None:
    """A force that is zero once some other load is stated. With no load at all, the checks are skipped."""
    element.input(name, Force, symbol, doc, optional=True, bounds=NOT_NEGATIVE)
    # A tension that reverses only presses the parts together.
    add_named_force(element, name, at_rest=positive if name == "tension" else abs)
    try_joint_at_other_supports(element, name)

    @element.result(source=DEFINITION, name=name, when=zero_when, priority=Priority.LAST)
    def unloaded() -> Force:
        return 0


def try_joint_at_other_supports(joint: ElementType, name: str) -> None:
    """Where the joints of a file name only one support of a shaft, they stand for those at its other supports."""
    named = f"{NAMED_BY}{name}"
    joined = either(*(some(f"<{NAMED_BY}{each}", offers("", "shear")) for each in ("tension", "shear", "force")))
    with joint.only_when(both(exactly(1, named, offers("", SUPPORT)), exactly(1, f"{named}.owner.supports", joined))):
        joint.gather(f"{name}_own_reactions", f"{named}.whole.reaction")
        joint.gather(f"{name}_all_reactions", f"{named}.owner.supports.reaction")
        arguments = {"force": name, "force_at_rest": f"{name}_at_rest", "named_forces": f"{name}_named"}
        arguments |= {"own": f"{name}_own_reactions", "reactions": f"{name}_all_reactions"}
        method = "with the greatest reaction of that shaft"
        joint.result(name=f"{name}_elsewhere", method=method, arguments=arguments)(_at_heaviest_support)
        message = (
            "comes from one support, another support of that shaft carries more, and there {checks} would fail; "
            "add the joint at that support, or name its reaction here"
        )
        joint.test_default(name, f"{name}_elsewhere", message=message, stated=True, guessed=True)


def _at_heaviest_support(
    force: Force, force_at_rest: Force, named_forces: list[Force], own: list[Force], reactions: list[Force]
) -> list[Force]:
    more = (reduce(maximum, reactions) - own[0]) * is_among(own[0], named_forces)
    share = maximum(share_taken(force, force_at_rest, named_forces), 0)
    return [force + more * share] if any_nonzero(more > 0) else []


def add_couple(element: ElementType, name: str, symbol: str, doc: str) -> None:
    element.input(name, Torque, symbol, doc, default=0, assume=never, bounds=NOT_NEGATIVE)


def add_eccentric_shear(element: ElementType, *, directed: Condition, turns: Condition = SHEAR_ROTATES) -> None:
    """For a joint with a `shear` in its plane. `directed` says when its direction matters, `turns` when it rotates."""
    doc = "Distance from the joint's centroid to the line of the shear"
    element.input("eccentricity", Length, "e", doc, default=0, assume=never, bounds=ANY_SIGN)
    doc = "Direction of the shear, 0° to the right and 90° up"
    down = DIRECTIONS["down"]
    element.input(
        "direction", Angle, "φ", doc, default=down, source="down", assume=directed, bounds=ANY_SIGN, words=DIRECTIONS
    )
    # The torque is taken in its worse sense, so half a turn holds every case.
    half_a_turn = [degrees * DEG for degrees in range(0, 180, 15)]
    element.test_default("direction", half_a_turn, when=directed)
    message = "does not hold for a force that rotates, and at {value} {checks} would fail; state that direction"
    element.test_default("direction", half_a_turn, when=both(directed, turns), message=message, stated=True)
    add_couple(element, "torque", "T", "Torque in the joint's plane")

    @element.result("T_j", STATICS, when=given("eccentricity"))
    def total_torque(torque: Torque, shear: Force, eccentricity: Length) -> Torque:
        """Whole torque about the centroid"""
        return torque + shear * abs(eccentricity)

    element.take("total_torque", Torque, "torque")


def add_support_seat(element: ElementType) -> None:
    element.link("seat", [SUPPORT], "The shaft's support where it sits, such as shaft.left", optional=True)


def add_seated_length(bearing: ElementType, length: str) -> None:
    """For an element with a support's `seat`. Use it inside `only_when`."""
    for name in ("at", "step_start", "step_end", "shaft_length"):
        bearing.take(f"seat_{name}", Length, f"seat.{name}", hidden=True)

    method = "centred on its seat, as far as a step or the shaft's end"

    @bearing.result("l_e", method=method, hidden=True, arguments={"length": length})
    def seated_length(
        length: Length, seat_at: Length, seat_step_start: Length, seat_step_end: Length, seat_shaft_length: Length
    ) -> Length:
        """Length that bears"""
        return length_on_seat(length, seat_at, seat_step_start, seat_step_end, seat_shaft_length)


def try_at_bare_supports(bearing: ElementType, when: Condition = always) -> None:
    """One bearing may stand for those that the file leaves out, but only if it would hold in their place."""
    with bearing.only_when(both(some("seat.owner.supports", NO_RADIAL_BEARING), when)):
        bearing.gather("bare_reactions", "seat.owner.supports.bare_reaction")

        @bearing.result(method="the greatest reaction of a support that has no radial bearing")
        def other_loads(bare_reactions: list[Force]) -> list[Force]:
            return [reduce(maximum, bare_reactions)]

        message = "a support with no radial bearing carries {value}, and there {checks} would fail; add its bearing"
        bearing.test_default("radial_load", "other_loads", message=message)


def add_speed(element: ElementType) -> None:
    """For an element with a support's `seat`."""
    element.input("speed", RotationalSpeed, "n", "Speed", optional=True, likely=(0.05 * RPM, 50000 * RPM))
    element.take("speed", RotationalSpeed, "seat.shaft_speed")
    element.take("shaft_speed", RotationalSpeed, "seat.shaft_speed", when=given("speed"), hidden=True)
    element.rule(Effect.REFUSE, "speed", "{speed} is not the speed of its shaft, {shaft_speed}")(speeds_disagree)


def add_thrust(element: ElementType) -> None:
    """For an element with a support's `seat`."""
    doc = "Axial load, besides any that the shaft brings"
    element.input("axial_load", Force, "F_a", doc, optional=True, bounds=NOT_NEGATIVE)
    element.take("shaft_thrust", Force, "seat.thrust", "F_s", "Thrust of the shaft", hidden=True)

    @element.result("F", DEFINITION, when=both(given("seat"), given("axial_load")))
    def thrust(axial_load: Force, shaft_thrust: Force) -> Force:
        """Whole axial load"""
        return axial_load + shaft_thrust

    element.take("thrust", Force, "shaft_thrust", when=given("seat"))

    @element.result(source=DEFINITION, name="thrust")
    def stated_thrust(axial_load: Force) -> Force:
        return axial_load


def add_hub_thrust(element: ElementType, name: str) -> None:
    """For an element with a hub's `seat`. It also gets that seat's `action`."""
    element.take("action", Action, "seat.action", hidden=True)
    element.take("element_thrust", Force, "seat.seat_thrust", hidden=True)

    @element.result(
        "F_s",
        STATICS,
        name=name,
        method="the axial forces on the hub, added",
        when=given("seat"),
        priority=Priority.FIRST,
    )
    def hub_thrust(action: Action, element_thrust: Force) -> Force:
        """Axial force on the hub"""
        return abs(action.axial) + element_thrust + tooth_thrust(action)


def add_hub_overload(element: ElementType, overload: Overload) -> None:
    """For an element with a hub's `seat`."""
    name, doc = overload.named("overload_torque"), overload.named("Torque through the hub in an overload")
    element.take(name, Torque, f"seat.{name}", f"T_{overload.name[0]}", doc)


def tooth_thrust(action: Action) -> Value:
    return abs(action.mesh.helix_thrust) + abs(action.mesh.cone_thrust) if action.mesh else 0
