"""What a rolling bearing allows of its shaft: its speed, its slope and its diameter."""

from numpy import minimum

from pipeline.core.conditions import absent, both, either, given, negated, never, offers, some, text_satisfies
from pipeline.core.declarations import Caution, Effect, Stricter
from pipeline.core.kinds import Angle, Constant, Flag, Length, RotationalSpeed, Text
from pipeline.core.si import DEG, MM, RPM
from pipeline.elements.bearings._stated_sizes import MAKERS_SPREAD, add_catalogue_checks
from pipeline.elements.bearings.rolling_bearing.inputs import CATALOGUE, KINDS, bearing
from pipeline.elements.citations import DEFINITION
from pipeline.elements.part_loads import add_seated_length
from pipeline.elements.seats import of_kind
from pipeline.mechanics.piecewise import SAME_PLACE

# Our own judgement, unconfirmed.
HIGHEST_BORE_SPEED = 400_000 * MM * RPM
INSERT_SLOPE = Constant(1 * DEG, Angle)
LIMITED = either(given("limiting_speed"), offers("designation", "limiting_speed"))

doc = "The maker's limiting speed"
bearing.input(
    "limiting_speed",
    RotationalSpeed,
    "n_max",
    doc,
    optional=True,
    likely=(100 * RPM, 2e5 * RPM),
    stricter=Stricter.LOWER,
)
bearing.take("limiting_speed", RotationalSpeed, "designation.limiting_speed")
doc = "Limiting speed with rubbing seals"
bearing.take(
    "sealed_speed", RotationalSpeed, "designation.sealed_speed", "n_s", doc, when=absent("limiting_speed"), hidden=True
)
bearing.check(
    "speed",
    "Runs below its limiting speed",
    demand="speed",
    capacity="limiting_speed",
    advice=["its limiting speed with grease is {limiting_speed}; use a smaller bearing, or state the maker's limit"],
    change="designation",
    caution=Caution(
        "speed", "sealed_speed", "with rubbing seals it may only reach {sealed_speed}; state `limiting_speed`"
    ),
    when=both(LIMITED, given("speed", "seat")),
    essential=never,
)

with bearing.only_when(both(given("limiting_speed"), offers("designation", "limiting_speed"))):
    _doc = "Limiting speed in the catalogue"
    bearing.take("listed_speed", RotationalSpeed, "designation.limiting_speed", "n_max", _doc, hidden=True)

    @bearing.result(method="no more than 1.5 times the catalogue's")
    def likely_limits(limiting_speed: RotationalSpeed, listed_speed: RotationalSpeed) -> list[RotationalSpeed]:
        return [minimum(limiting_speed, MAKERS_SPREAD * listed_speed)]

    _message = (
        "is over 1.5 times the catalogue's, and at {value} {checks} would fail; "
        "for a special bearing leave out `designation`"
    )
    bearing.test_default("limiting_speed", "likely_limits", message=_message, stated=True)


@bearing.rule(
    Effect.WARN,
    "speed",
    "{speed} is very fast for a bore of {bore}; look up the maker's limiting speed",
    when=negated(LIMITED),
)
def too_fast(speed: RotationalSpeed, bore: Length) -> Flag:
    return speed * bore > HIGHEST_BORE_SPEED


@bearing.result(
    "φ_a",
    "an insert in a housing with covers; FYH catalogue",
    when=both(given("seat"), text_satisfies("designation", lambda name: name.startswith("UC"))),
    hidden=True,
)
def allowable_slope() -> Angle:
    """Slope that it allows"""
    return INSERT_SLOPE


@bearing.result(
    source=CATALOGUE,
    method="table bearing_kinds",
    name="allowable_slope",
    when=both(given("seat"), negated(of_kind("thrust"))),
)
def slope_of_kind(kind: Text) -> Angle:
    return KINDS.cell(kind, "allowable_slope")


@bearing.result("Δ", DEFINITION, method="the difference between the bore and the seat")
def bore_mismatch(bore: Length, shaft_diameter: Length) -> Length:
    """Difference between bore and seat"""
    return abs(bore - shaft_diameter).round(12)


bearing.check(
    "bore",
    "Fits its seat",
    demand="bore_mismatch",
    capacity="bore_tolerance",
    advice=["its bore is {bore} and the seat {shaft_diameter}"],
    change="designation",
    essential=never,
)
add_catalogue_checks(bearing)

# A seat may be a little shorter than its ring. Our own judgement, unconfirmed.
LEAST_SEATED = 0.75
# Less is asked round its support, whose place is often rounded. That too is our own judgement.
LEAST_CENTRED = 2 / 3

with bearing.only_when(both(given("designation"), given("seat"))):
    bearing.take("listed_width", Length, "designation.width", "B", "Width", otherwise=0, hidden=True)
    add_seated_length(bearing, "listed_width")

    @bearing.rule(
        Effect.INCOMPLETE,
        "seat",
        "it is {listed_width} wide, but only {seated_length} of it lies before a step or an end of the shaft; "
        "put its support where its middle is, or lengthen its journal",
    )
    def runs_off_its_journal(
        listed_width: Length, seated_length: Length, seat_at: Length, seat_step_start: Length, seat_step_end: Length
    ) -> Flag:
        too_short = wider_than_its_journal(listed_width, seat_step_end - seat_step_start)
        # Books draw a support on the shoulder that its bearing lies against.
        apart = minimum(seat_at - seat_step_start, seat_step_end - seat_at) > SAME_PLACE
        return (seated_length < LEAST_CENTRED * listed_width) & apart & ~too_short


with bearing.only_when(both(given("designation"), some("seat.owner", given("segments")))):
    bearing.take("journal_length", Length, "seat.journal_length", "l_j", "Length of the journal", hidden=True)

    @bearing.rule(
        Effect.INCOMPLETE,
        "seat",
        "it is {listed_width} wide, but its journal is only {journal_length} long; lengthen that",
    )
    def wider_than_its_journal(listed_width: Length, journal_length: Length) -> Flag:
        return journal_length < LEAST_SEATED * listed_width
