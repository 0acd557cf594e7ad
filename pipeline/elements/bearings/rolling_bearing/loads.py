"""The radial and axial loads that reach a rolling bearing."""

from functools import reduce

from numpy import isclose, logical_or, maximum, minimum, where

from pipeline.core.conditions import absent, automatic, both, chosen, either, given, more_than, negated, offers, some
from pipeline.core.declarations import Effect
from pipeline.core.kinds import Flag, Force, Number
from pipeline.elements.bearings.rolling_bearing.inputs import OPPOSED, bearing
from pipeline.elements.citations import DEFINITION, STATICS
from pipeline.elements.free_seats import FREE_SUPPORTS, FREE_THRUSTS, SAME_DIAMETER_WITHIN, Duty, try_at_free_seats
from pipeline.elements.part_loads import try_at_bare_supports
from pipeline.elements.seats import CAN_TAKE_THRUST, TAKES_NO_THRUST, TAKES_RADIAL_LOAD, of_kind
from pipeline.mechanics.mounted import Case

SEATED = given("seat")
AXIAL_ONLY, RADIAL_ONLY = of_kind("thrust"), of_kind("cylindrical")
NEIGHBOURS = "seat.owner.supports.<seat"
BESIDE_OPPOSED = both(some(NEIGHBOURS, OPPOSED), negated(RADIAL_ONLY))
RETAINED = some("seat.<seat", both(offers("", "groove_depth"), given("axial_load")))
INDUCED = "the NTN and KOYO catalogues"


@bearing.result(
    source="a radial bearing at its seat carries that",
    when=both(AXIAL_ONLY, either(absent("seat"), some("seat.<seat", TAKES_RADIAL_LOAD))),
)
def radial_load() -> Force:
    return 0


bearing.take("radial_load", Force, "seat.reaction")
try_at_bare_supports(bearing, negated(AXIAL_ONLY))
bearing.take("shaft_thrust", Force, "seat.thrust", "F_s", "Thrust of the shaft", when=negated(RADIAL_ONLY), hidden=True)


# Where no other bearing can take it, the shaft's `load_path` fails.
@bearing.result(source="its rollers slide along their raceway", name="shaft_thrust", when=SEATED)
def slides() -> Force:
    return 0


@bearing.result("F_i", INDUCED, when=both(SEATED, OPPOSED))
def induced_thrust(radial_load: Force, thrust_factor: Number) -> Force:
    """Thrust that its radial load causes"""
    return 0.5 * radial_load / thrust_factor


bearing.gather("induced_thrusts", f"{NEIGHBOURS}.induced_thrust", when=BESIDE_OPPOSED)
bearing.take("whole_thrust", Force, "seat.owner.thrust", "K_a", "Outside thrust", when=BESIDE_OPPOSED, hidden=True)
_OTHERS = "the sum over the other bearings of its shaft"


@bearing.result("F_o", STATICS, method=_OTHERS, when=both(SEATED, OPPOSED))
def opposing_thrust(induced_thrusts: list[Force], induced_thrust: Force) -> Force:
    """Thrust that the opposite bearing causes"""
    return sum(induced_thrusts) - induced_thrust


@bearing.result(source=STATICS, method=_OTHERS, name="opposing_thrust", when=BESIDE_OPPOSED)
def all_induced(induced_thrusts: list[Force]) -> Force:
    return sum(induced_thrusts)


PAIRED = both(SEATED, OPPOSED)
RELIEVED = both(PAIRED, negated(chosen("seat.locating", True)), some("seat.owner.supports", chosen("locating", True)))


@bearing.result("F_s", INDUCED, when=RELIEVED, hidden=True)
def seat_thrust(induced_thrust: Force, opposing_thrust: Force, whole_thrust: Force) -> Force:
    """Axial load from the shaft and the opposite bearing"""
    return maximum(induced_thrust, opposing_thrust - whole_thrust)


@bearing.result(source=INDUCED, name="seat_thrust", when=PAIRED)
def toward_it(induced_thrust: Force, opposing_thrust: Force, shaft_thrust: Force) -> Force:
    return maximum(induced_thrust, opposing_thrust + shaft_thrust)


@bearing.result(source=STATICS, name="seat_thrust", when=BESIDE_OPPOSED)
def holds_the_other(opposing_thrust: Force, shaft_thrust: Force) -> Force:
    return opposing_thrust + shaft_thrust


bearing.take("seat_thrust", Force, "shaft_thrust")
bearing.take("axial_load", Force, "seat_thrust", when=SEATED)

# One tapered or angular bearing holds the shaft one way only, whichever support is marked.
_LOCATES = chosen("seat.locating", True)
_HELD_ONE_WAY = both(
    some(NEIGHBOURS, both(_LOCATES, OPPOSED)), negated(more_than(1, NEIGHBOURS, both(_LOCATES, CAN_TAKE_THRUST)))
)
_MAY_REVERSE = both(
    chosen("seat.owner.rotation", "either"), some("seat.owner.loads", offers("element", "helix_thrust"))
)

with bearing.only_when(both(BESIDE_OPPOSED, negated(_LOCATES), _HELD_ONE_WAY, _MAY_REVERSE)):
    bearing.take("load_cases", list[Case], "seat.owner.load_cases", hidden=True)

    @bearing.result(method="with the lesser of the thrusts that act each way")
    def reversed_thrusts(seat_thrust: Force, opposing_thrust: Force, load_cases: list[Case]) -> list[Force]:
        thrusts = [case.thrust for case in load_cases]
        back = minimum(reduce(maximum, thrusts), -reduce(minimum, thrusts))
        return [where(back > 0, maximum(seat_thrust, opposing_thrust + back), seat_thrust)]

    _message = (
        "it takes the thrust when the shaft turns the other way, and then {checks} would fail; "
        "mark no support as `locating`, or state the shaft's one `rotation`"
    )
    bearing.test_default("seat", "reversed_thrusts", replaces="seat_thrust", message=_message, stated=True)


@bearing.result("F_a", DEFINITION, when=both(SEATED, given("axial_load")))
def thrust(axial_load: Force, seat_thrust: Force) -> Force:
    """Whole axial load"""
    return axial_load + seat_thrust


bearing.take("thrust", Force, "axial_load")


@bearing.rule(
    Effect.INCOMPLETE,
    "axial_load",
    "is not passed on to the opposite bearing; state it as an `axial_force` on the shaft",
    when=both(PAIRED, given("axial_load")),
)
def bypasses_the_pair(axial_load: Force) -> Flag:
    return axial_load > 0


# A retaining ring at its seat holds these.
with bearing.only_when(some("seat.<seat", offers("", "groove_depth"))):
    bearing.take("thrust_from_shaft", Force, "seat_thrust", hidden=True)
    bearing.take("thrust_on_ring", Force, "thrust", hidden=True)


with bearing.only_when(RETAINED):
    bearing.gather("retained_loads", "seat.<seat.retained_load")

    @bearing.result(method="the load on the retaining ring at its seat, if that is more")
    def retained_thrusts(thrust: Force, retained_loads: list[Force]) -> list[Force]:
        return [reduce(maximum, retained_loads, thrust)]

    _message = (
        "the retaining ring here has an `axial_load`, and with it {checks} would fail; "
        "state it as an `axial_force` on the shaft"
    )
    bearing.test_default("seat", "retained_thrusts", replaces="thrust", message=_message, stated=True)


ONE_WAY = either(AXIAL_ONLY, both(RADIAL_ONLY, given("axial_load")))
bearing.take("unsuited_load", Force, "radial_load", "F_u", "Load that it cannot take", when=AXIAL_ONLY, hidden=True)
bearing.take("unsuited_load", Force, "thrust", when=RADIAL_ONLY)


UNOPPOSED = both(PAIRED, some(NEIGHBOURS, TAKES_NO_THRUST), negated(more_than(1, NEIGHBOURS, CAN_TAKE_THRUST)))
bearing.take("unsuited_load", Force, "induced_thrust", when=UNOPPOSED)


@bearing.result("F_0", DEFINITION, when=either(ONE_WAY, UNOPPOSED), hidden=True)
def allowable_unsuited_load() -> Force:
    """Load that it may carry in that direction"""
    return 0


bearing.check(
    "direction",
    "Is loaded only in the direction that it is made for",
    demand="unsuited_load",
    capacity="allowable_unsuited_load",
    advice=[
        "this kind of bearing cannot carry the load of {unsuited_load}; add a ball bearing beside it, "
        "or use another kind"
    ],
    change="designation",
    when=ONE_WAY,
)
bearing.check(
    "direction",
    "Is held together by an opposite bearing",
    demand="unsuited_load",
    capacity="allowable_unsuited_load",
    advice=[
        "it pushes the shaft away with {unsuited_load}, which the other bearing cannot hold; "
        "use two of this kind, facing each other"
    ],
    change="designation",
    when=UNOPPOSED,
)


_SPEED = "speed", given("speed")
_LISTED = both(given("designation", "bore"), negated(automatic("designation")))
_SIZES = {"diameter": ("shaft_diameter", given("shaft_diameter")), "bore": ("bore", _LISTED)}
try_at_free_seats(bearing, FREE_SUPPORTS, "radial_load", negated(AXIAL_ONLY), speed=_SPEED, **_SIZES)
try_at_free_seats(bearing, FREE_THRUSTS, "thrust", negated(RADIAL_ONLY), speed=_SPEED)


@bearing.rule(
    Effect.INCOMPLETE,
    "seat",
    "is not stated, and its load is that of a support whose diameter is not its bore of {bore}; state it",
    when=both(FREE_SUPPORTS.offered, negated(AXIAL_ONLY), _LISTED, absent("shaft_diameter")),
    arguments={"own": "unseated_support", "seats": "free_support"},
)
def misfits_its_support(own: Duty, seats: list[Duty]) -> Flag:
    """Only an expression gives the very same load."""
    named = [isclose(own.load, seat.load, rtol=1e-12, atol=0) & own.may_sit_on(seat) for seat in seats]
    fits = [
        each & (abs(own.bore - seat.diameter) < SAME_DIAMETER_WITHIN) for each, seat in zip(named, seats, strict=True)
    ]
    return reduce(logical_or, named, False) > reduce(logical_or, fits, False)
