"""How much of a key can carry load: what lies in its hub and on its seat."""

from numpy import maximum, minimum

from pipeline.core.conditions import absent, both, given, offers, some
from pipeline.core.element import ElementType
from pipeline.core.kinds import Length
from pipeline.elements.citations import SULARSO
from pipeline.elements.seats import RIM_WIDTH, length_on_seat


def add_seated_length(key: ElementType) -> None:
    """Declares `longest_bearing`."""
    _add_longest_bearing(key)
    with key.only_when(some("seat", RIM_WIDTH)):
        _try_centred_wheel(key)
    with key.only_when(both(absent("hub_length"), some("seat.element", offers("", "face_width")))):
        _try_plain_gear(key)


def _in_room(length: Length, at: Length, end: Length, room: tuple[Length, Length], shaft_length: Length) -> Length:
    return length_on_seat(length, minimum((at + end) / 2, room[1]), *room, shaft_length)


def _add_longest_bearing(key: ElementType) -> None:
    @key.result(
        "l_b", f"the shaft twists away from the rest of a longer key; {SULARSO}", when=given("hub_length"), hidden=True
    )
    def longest_in_hub(hub_length: Length, shaft_diameter: Length) -> Length:
        """Longest length of key that can carry load"""
        return minimum(hub_length, 1.5 * shaft_diameter)

    key.take("longest_in_hub", Length, "max_length")
    key.take(
        "room_start",
        Length,
        "seat.room_start",
        "x_1",
        "Where the room for a hub begins",
        when=given("seat"),
        hidden=True,
    )
    key.take(
        "room_end", Length, "seat.room_end", "x_2", "Where the room for a hub ends", when=given("seat"), hidden=True
    )

    @key.result(
        "l_b", "no more than lies between the steps, bearings or ends beside its seat", when=given("seat"), hidden=True
    )
    def longest_bearing(longest_in_hub: Length, room_start: Length, room_end: Length) -> Length:
        """Longest length of key that can carry load"""
        return minimum(longest_in_hub, room_end - room_start)

    key.take("longest_bearing", Length, "longest_in_hub")


def _try_centred_wheel(key: ElementType) -> None:
    for name in ("at", "end", "rim_width", "shaft_length"):
        key.take(f"seat_{name}", Length, f"seat.{name}", hidden=True)

    # What a hub has beyond the width of its wheel may stand out on the better side.
    @key.result(method="what lies on its seat, with the wheel centred there", when=given("hub_length"))
    def seated_lengths(
        longest_bearing: Length,
        hub_length: Length,
        seat_rim_width: Length,
        seat_at: Length,
        seat_end: Length,
        room_start: Length,
        room_end: Length,
        seat_shaft_length: Length,
    ) -> list[Length]:
        reach = maximum(2 * hub_length - seat_rim_width, seat_rim_width)
        return [minimum(longest_bearing, _in_room(reach, seat_at, seat_end, (room_start, room_end), seat_shaft_length))]

    message = (
        "this hub runs past a step or an end of its shaft, and without that part {checks} would fail; "
        "put its load where the wheel's middle is, or lengthen its seat"
    )
    key.test_default("hub_length", "seated_lengths", replaces="longest_bearing", message=message, stated=True)


def _try_plain_gear(key: ElementType) -> None:
    in_a_gear = offers("seat.element", "face")
    key.take("face", Length, "seat.element.face", "b_g", "Face width", hidden=True)

    @key.result(method="the face of a gear that has no boss", name="plain_hubs", when=some("seat", RIM_WIDTH))
    def seated_faces(
        face: Length,
        longest_in_hub: Length,
        seat_at: Length,
        seat_end: Length,
        room_start: Length,
        room_end: Length,
        seat_shaft_length: Length,
    ) -> list[Length]:
        return plain_hubs(_in_room(face, seat_at, seat_end, (room_start, room_end), seat_shaft_length), longest_in_hub)

    @key.result(method="the face of a gear that has no boss", when=in_a_gear)
    def plain_hubs(face: Length, longest_in_hub: Length) -> list[Length]:
        return [minimum(face, longest_in_hub)]

    key.test_default(
        "hub_length",
        "plain_hubs",
        replaces="longest_in_hub",
        when=in_a_gear,
        message="is not stated, and {checks} would fail if the hub is no longer than the gear's face; state it",
    )
