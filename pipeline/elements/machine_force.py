"""The force that another element puts on a part: a beam, a plate, a column or a pin."""

from functools import reduce
from typing import NamedTuple

import numpy as np

from pipeline.core.conditions import (
    absent,
    both,
    either,
    exactly,
    given,
    negated,
    never,
    offers,
    some,
    text_satisfies,
)
from pipeline.core.declarations import NOT_NEGATIVE, UP_TO_ONE, Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Angle, Flag, Force, Fraction, Text, Value
from pipeline.core.mounts import FRAME_LOAD, MOUNT, NAMED_BY
from pipeline.core.si import G
from pipeline.elements.citations import DEFINITION
from pipeline.elements.inertia import SeatMass
from pipeline.elements.named_force import add_named_force, capped_share, is_among, rotates, share_taken
from pipeline.elements.roles import LOAD
from pipeline.elements.seats import HUB, SUPPORT

ON_A_CRANK = offers("element", "rod_force")
ROD_UNKNOWN = both(ON_A_CRANK, some("element", absent("rod_length")))
ON_A_SUPPORT = some("element", offers("", SUPPORT))
THRUST = text_satisfies("element", lambda name: name.endswith(".thrust"))
REACTION = both(ON_A_SUPPORT, negated(THRUST))
_UNLINKED = negated(some("<element", REACTION))
LINKS_ONE_SUPPORT = both(REACTION, some("element.whole.owner.supports", _UNLINKED))
NAMES_ONE_SUPPORT = both(
    exactly(1, f"{NAMED_BY}force", offers("", SUPPORT)), some(f"{NAMED_BY}force.owner.supports", _UNLINKED)
)
ELEMENT_ROTATES = offers("element", "rotating_force")
ROTATES = either(ELEMENT_ROTATES, rotates("force"))
_WEIGHED_AT_SEAT = some("<element", both(offers("", HUB), given("weight")))
_HEAVY_LOAD = some("element", both(offers("", LOAD), either(offers("", "known_weight"), _WEIGHED_AT_SEAT)))
# Our own judgement, unconfirmed: a file may show one of up to four like parts, and round its share by 3 % of itself.
MOST_UNSEEN, ROUNDING = 3, 0.03


class StatedShare(NamedTuple):
    element: Text
    share: Fraction
    direction: Angle  # NaN for a part that has none


def add_machine_force(item: ElementType) -> None:
    """Gives `pull`: a share of the force of the linked element, with that element's service factor."""
    doc = "The element that presses on it, such as crank, belt.driven or a shaft's support"
    item.link("element", [MOUNT, FRAME_LOAD], doc, optional=True)
    doc = "Share of that element's force that comes here"
    item.input("share", Fraction, "k", doc, default=1, source="all of it", assume=given("element"), bounds=UP_TO_ONE)
    _add_element_force(item)
    forceless = negated(offers("element", "force"))
    message = "names an `element` with no single force to give; name the support of its shaft"
    item.ban(both(given("element"), forceless), message, at="element")

    @item.result("F_s", DEFINITION, when=given("element"), hidden=True)
    def pull(share: Fraction, element_force: Force) -> Force:
        """Force from the machine"""
        return share * element_force

    nothing = "gives no force here; name the part that presses on it, such as the support of its shaft"

    @item.rule(Effect.INCOMPLETE, "element", nothing, when=some("element", negated(offers("", SUPPORT))))
    def delivers_nothing(element_force: Force) -> Flag:
        return element_force == 0

    spins = "brings only its unbalance here, and not its weight; name the support of its shaft"
    unheld = both(ELEMENT_ROTATES, negated(ON_A_SUPPORT))

    @item.rule(Effect.INCOMPLETE, "element", spins, when=unheld)
    def only_spins(named_force: Force, element_rotating: Force) -> Flag:
        return (named_force == 0) & (element_rotating > 0)

    idle = "gives no force here; a support gives its reaction, and its `.thrust` only the force along the shaft"
    item.rule(Effect.WARN, "element", idle, when=ON_A_SUPPORT)(delivers_nothing)

    @item.result(source=DEFINITION, name="pull")
    def no_element() -> Force:
        return 0


def _add_element_force(item: ElementType) -> None:
    """It includes any force that rotates, and `rotating_share` says how much of it that is."""
    with item.only_when(ELEMENT_ROTATES):
        item.take("named_force", Force, "element.force", "F_n", "Force of the element", hidden=True)
        item.take("element_rotating", Force, "element.rotating_force", "F_r", "Force that rotates", hidden=True)

        @item.result("k_r", method="the force that rotates, over the whole force", when=ON_A_SUPPORT, hidden=True)
        def rotating_share(named_force: Force, element_rotating: Force) -> Fraction:
            """Share of the force that rotates"""
            return capped_share(element_rotating, named_force)

        @item.result(method="the force that rotates, over the whole force", name="rotating_share")
        def share_of_both(named_force: Force, element_rotating: Force) -> Fraction:
            return capped_share(element_rotating, named_force + element_rotating)

    @item.result("F_e", DEFINITION, when=both(ELEMENT_ROTATES, negated(ON_A_SUPPORT)))
    def element_force(named_force: Force, element_rotating: Force) -> Force:
        """Force of the element"""
        return named_force + element_rotating

    item.take("element_force", Force, "element.force", when=given("element"))


def _try_at_other_supports(item: ElementType) -> None:
    """One part may stand for those under the supports that no part names, but only if it would hold there."""
    message = (
        "is not stated, another support of that shaft carries more, and under it {checks} would fail; "
        "add the part that holds that support, or name it here"
    )
    with item.only_when(LINKS_ONE_SUPPORT):
        item.gather("free_reactions", "element.whole.owner.supports.free_reaction")

        @item.result(method="the greatest reaction of a support that no part names, if that is more")
        def other_reactions(free_reactions: list[Force], element_force: Force) -> list[Force]:
            greatest = reduce(np.maximum, free_reactions)
            return [np.maximum(greatest, element_force)] if np.any(greatest > element_force) else []

        item.test_default("rest_carried_by", "other_reactions", replaces="element_force", message=message)

    named = f"{NAMED_BY}force"
    with item.only_when(some(named, offers("", SUPPORT))):
        item.gather("held_forces", f"{named}.force")
    with item.only_when(NAMES_ONE_SUPPORT):
        item.gather("named_reactions", f"{named}.whole.reaction")
        item.gather("reactions_beside", f"{named}.owner.supports.free_reaction")

        @item.result(method="with the greatest reaction of a support that no part names, if that is more")
        def other_forces(
            force: Force,
            force_at_rest: Force,
            held_forces: list[Force],
            named_reactions: list[Force],
            reactions_beside: list[Force],
        ) -> list[Force]:
            own = named_reactions[0]
            more = np.maximum(reduce(np.maximum, reactions_beside) - own, 0) * is_among(own, held_forces)
            return [force + more * share_taken(force, force_at_rest, held_forces)] if np.any(more > 0) else []

        item.test_default("rest_carried_by", "other_forces", replaces="force", message=message, guessed=True)


def _try_with_rotor_weight(part: ElementType, *, on_a_beam: bool) -> None:
    """A `load` gives a frame only its force. The part may be an anvil, or it may hold the whole rotor."""
    with part.only_when(_HEAVY_LOAD):
        part.gather("element_weights", "element.whole.rotor_weight")
        part.gather("seat_masses", "element.<element.seat_mass")

        @part.result("W_r", method="its share of the weight of the load that it names", hidden=True)
        def unnamed_weight(share: Fraction, element_weights: list[Force], seat_masses: list[SeatMass]) -> Force:
            """Weight of the turning parts"""
            return share * np.maximum(sum(element_weights), G * sum(each.mass for each in seat_masses))

        method = "with that weight, unless the part states as much"
        if on_a_beam:

            @part.result(method=method)
            def with_rotor_weight(weight: Force, unnamed_weight: Force) -> list[Force]:
                return [np.maximum(weight, unnamed_weight)]

        else:

            @part.result(method=method, name="with_rotor_weight")
            def forces_with_weight(force: Force, unnamed_weight: Force) -> list[Force]:
                return [np.maximum(force, unnamed_weight)]

        message = (
            "is not stated, that load brings its force here but not its weight, and with the weight {checks} would "
            "fail; name the support of its shaft as the `element`, or name here what carries the weight"
        )
        replaces = "weight" if on_a_beam else "force"
        part.test_default("rest_carried_by", "with_rotor_weight", replaces=replaces, message=message, guessed=True)


def doubt_short_shares(item: ElementType, *, on_a_beam: bool = False) -> None:
    """Where the stated shares leave some of a force with no part to carry it, this part is tried with that too."""
    item.text("rest_carried_by", "What carries the rest of that element's force, if it is not in this file")
    _try_at_other_supports(item)
    _try_with_rotor_weight(item, on_a_beam=on_a_beam)
    with item.only_when(both(given("element"), given("share"))):
        item.gather("stated_shares", "element.<element.relieving_share")
        if on_a_beam:
            item.gather("own_shares", "=element.frame_share")
            item.result(name="frame_share", method="its element, share and direction")(_directed_share)
        else:
            item.gather("own_shares", "frame_share")
            item.result(name="frame_share", method="its element and share")(_plain_share)

        @item.result(method="its share, or none if this part takes the whole force")
        def relieving_share(frame_share: StatedShare, own_shares: list[StatedShare]) -> StatedShare:
            # The whole force passes through such a part, and may go on into the others.
            partial = _total(frame_share, own_shares) < 1 - ROUNDING
            return frame_share._replace(share=frame_share.share * partial)

        @item.result(method="with the rest of the force too, unless that fits on a few like parts")
        def shares_with_rest(
            frame_share: StatedShare, own_shares: list[StatedShare], stated_shares: list[StatedShare]
        ) -> list[Fraction]:
            own = _total(frame_share, own_shares)
            unseen = (1 - _total(frame_share, stated_shares)) / own
            whole = np.clip(np.rint(unseen), 1, MOST_UNSEEN)
            ordinary = (unseen < 1) | (abs(unseen - whole) <= ROUNDING * (1 + whole))
            return [frame_share.share * np.where(ordinary, 1, 1 + unseen)[()]]

        message = (
            "is not stated, the shares add up to less than the whole force, and {checks} would fail with the rest; "
            "add the other parts with their `share`, or name them here"
        )
        item.test_default("rest_carried_by", "shares_with_rest", replaces="share", message=message)


def _directed_share(element: Text, share: Fraction, direction: Angle) -> StatedShare:
    return StatedShare(element, share, direction)


def _plain_share(element: Text, share: Fraction) -> StatedShare:
    return StatedShare(element, share, np.nan)


def _total(own: StatedShare, shares: list[StatedShare]) -> Value:
    """Opposite forces are an action and its reaction, and each must be carried whole."""
    alike = (each for each in shares if each.element == own.element)
    return sum(np.where(np.cos(each.direction - own.direction) < -0.5, 0, each.share) for each in alike)


def add_rotating_force(part: ElementType) -> None:
    """Gives `rotating_force`, where `ROTATES`: all that rotates of a stated `force` and of an `element`'s."""
    with part.only_when(ROTATES):

        @part.result("F_r", DEFINITION, when=both(ELEMENT_ROTATES, rotates("force")), hidden=True)
        def rotating_force(rotating_share: Fraction, pull: Force, force_rotating: Force) -> Force:
            """Force that rotates"""
            return rotating_share * pull + force_rotating

        @part.result(source=DEFINITION, name="rotating_force", when=ELEMENT_ROTATES)
        def of_its_element(rotating_share: Fraction, pull: Force) -> Force:
            return rotating_share * pull

        part.take("rotating_force", Force, "force_rotating", when=rotates("force"))


def add_rod_force(part: ElementType) -> None:
    """Gives `total_force`: a stated `force`, and an `element`'s. A crank's is the force along its connecting rod."""
    doc = "Force, shocks included, besides any that its `element` brings"
    part.input("force", Force, "F", doc, default=0, assume=never, bounds=NOT_NEGATIVE, likely=(0.1, 5e6))
    part.take("element_force", Force, "element.rod_force", "F_e", "Force of the element", when=ON_A_CRANK)
    add_named_force(part, "force")
    add_machine_force(part)
    doubt_short_shares(part)
    part.ban(absent("force", "element"), "needs a `force` or an `element`")

    @part.result("F_t", DEFINITION, when=given("element"))
    def total_force(force: Force, share: Fraction, element_force: Force) -> Force:
        """Whole force"""
        return force + share * element_force

    part.take("total_force", Force, "force")
    part.gather("short_rod_forces", "element.short_rod_force", when=ROD_UNKNOWN)
    message = "{checks} would fail with a short rod; state the crank's `rod_length`"
    part.test_default("element_force", "short_rod_forces", when=ROD_UNKNOWN, message=message)
