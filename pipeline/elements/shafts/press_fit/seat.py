"""What a seat says of its hub: the length that bears, the thrust that it must hold, and its keyway."""

from functools import reduce

from numpy import maximum, minimum, pi, where

from pipeline.core.conditions import chosen, either, given, never, offers, some
from pipeline.core.declarations import Effect
from pipeline.core.kinds import Flag, Force, Length, Torque
from pipeline.core.tables import table
from pipeline.core.terms import exceeds
from pipeline.elements.citations import DEFINITION, GEOMETRY, UNCONFIRMED
from pipeline.elements.hubs import OVER_A_KEYWAY, keyed_diameter
from pipeline.elements.seats import length_between
from pipeline.elements.shafts.press_fit.inputs import SEATED, hub

for _name in ("at", "end", "room_start", "room_end"):
    hub.take(f"seat_{_name}", Length, f"seat.{_name}", when=SEATED, hidden=True)


@hub.result("l_e", GEOMETRY, method="centred on its seat, as far as a step, a support or the shaft's end", when=SEATED)
def effective_length(
    length: Length, seat_at: Length, seat_end: Length, seat_room_start: Length, seat_room_end: Length
) -> Length:
    """Length that bears"""
    middle = minimum((seat_at + seat_end) / 2, seat_room_end)
    return length_between(length, middle, seat_room_start, seat_room_end)


hub.take("effective_length", Length, "length")


@hub.rule(Effect.NOTE, "grip", "only {effective_length} of its length lies on its seat", when=SEATED)
def overhangs(length: Length, effective_length: Length) -> Flag:
    return exceeds(length, effective_length)


@hub.result("F", DEFINITION, when=SEATED)
def thrust(axial_force: Force, seat_thrust: Force) -> Force:
    """Whole axial load"""
    return axial_force + seat_thrust


hub.take("thrust", Force, "axial_force")


@hub.rule(
    Effect.INCOMPLETE,
    "seat",
    "no torque passes here, so its checks prove nothing; place an `element` on the shaft at this seat",
    when=SEATED,
)
def carries_nothing(design_torque: Torque, thrust: Force) -> Flag:
    return (design_torque == 0) & (thrust == 0)


with hub.only_when(some("seat.<seat", given("hub_length"))):
    hub.gather("hub_lengths", "seat.<seat.hub_length")

    @hub.result(method="no longer than the hub of its key")
    def shorter_lengths(length: Length, hub_lengths: list[Length]) -> list[Length]:
        return [reduce(minimum, hub_lengths, length)]

    _message = "is more than the `hub_length` of its key, and at {value} {checks} would fail; make them agree"
    hub.test_default("length", "shorter_lengths", message=_message, stated=True)


_KEYED = some("seat.<seat", offers("", "keyway_depth"))
HAS_KEYWAY = either(_KEYED, some("seat", either(chosen("keyway", True), given("keyway_length"))))

with hub.only_when(HAS_KEYWAY):
    hub.gather("keyway_widths", "seat.<seat.keyways_width", when=_KEYED)

    @hub.result("b_k", GEOMETRY, method="that of its keys", when=_KEYED)
    def keyway_width(keyway_widths: list[Length]) -> Length:
        """Width of its keyways together"""
        return reduce(maximum, keyway_widths)

    @hub.result(method="table keys, or a quarter of a diameter beyond it", name="keyway_width")
    def of_a_standard_key(diameter: Length) -> Length:
        listed = table("keys").first_from("width", "shaft_up_to", diameter)
        return where(listed > 0, listed, diameter / 4)[()]

    @hub.result("l_k", GEOMETRY)
    def gripping_length(effective_length: Length, keyway_width: Length, diameter: Length) -> Length:
        """Length of a plain hub that touches the same area"""
        return effective_length * (1 - keyway_width / (pi * diameter))

    hub.gather("keyway_depths", "seat.<seat.keyway_depth", when=_KEYED)

    @hub.result(
        "d_min", UNCONFIRMED, method="the shaft, the keyway, and half its depth over it", when=_KEYED, hidden=True
    )
    def min_hub_diameter(diameter: Length, keyway_depths: list[Length]) -> Length:
        """Least solid metal round the bore"""
        return diameter + 3 * reduce(maximum, keyway_depths)

    @hub.result(source=UNCONFIRMED, method=OVER_A_KEYWAY, name="min_hub_diameter")
    def over_a_standard_keyway(diameter: Length) -> Length:
        return keyed_diameter(diameter, 0)

    hub.check(
        "rim",
        "The hub has metal over its keyway",
        demand="min_hub_diameter",
        capacity="hub_diameter",
        advice=["this part is solid only up to {hub_diameter}, and with a keyway it needs {min_hub_diameter}"],
        change="hub_diameter",
        essential=never,
    )
