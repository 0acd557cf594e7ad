"""The one load that would do a bearing as much harm as its radial and axial loads together."""

from numpy import maximum, where

from pipeline.core.conditions import Condition, absent, both, chosen, either, given, negated, offers, some
from pipeline.core.declarations import Effect
from pipeline.core.kinds import Flag, Force, Number, Text
from pipeline.core.tables import table
from pipeline.elements.bearings.rolling_bearing.inputs import CATALOGUE, DEEP_GROOVE, KINDS, bearing
from pipeline.elements.bearings.rolling_bearing.loads import AXIAL_ONLY, BESIDE_OPPOSED, RADIAL_ONLY, RETAINED
from pipeline.elements.citations import SULARSO
from pipeline.elements.seats import THRUSTING, of_kind

FACTORS = table("ball_bearing_factors")
CATALOGUES = "the NSK and SKF catalogues (table ball_bearing_factors)"
INTERPOLATED = "interpolated in table ball_bearing_factors"
BY_TABLE = both(DEEP_GROOVE, absent("e"))
FROM_CATALOGUE = both(
    BY_TABLE, absent("static_rating"), either(absent("designation"), offers("designation", "static_factor"))
)
COMBINED = of_kind("angular", "self_aligning", "tapered", "spherical")


def _add_factor(name: str, symbol: str, doc: str, when: Condition) -> None:
    """A column of the table of kinds."""

    def factor(kind: Text) -> Number:
        return KINDS.cell(kind, name)

    factor.__doc__ = doc
    bearing.result(symbol, CATALOGUE, name=name, method="table bearing_kinds", when=when)(factor)


bearing.input(
    "e",
    Number,
    "e",
    "Share of the radial load up to which thrust counts little, from the maker",
    optional=True,
    likely=(0.1, 1.5),
)
bearing.input(
    "thrust_factor", Number, "Y", "Factor on a thrust above that share, from the maker", optional=True, likely=(0.4, 6)
)
bearing.needs("thrust_factor", both(DEEP_GROOVE, given("e")), "to go with its `e`")
UNLISTED_TAPERED = both(absent("designation"), of_kind("tapered"))
CONTINUOUS = "derived: the two formulas for the equivalent load meet at e"


@bearing.result(source=CONTINUOUS, when=both(UNLISTED_TAPERED, given("thrust_factor")))
def e(radial_factor: Number, thrust_factor: Number) -> Number:
    return (1 - radial_factor) / thrust_factor


@bearing.result(source=CONTINUOUS, when=both(UNLISTED_TAPERED, given("e")))
def thrust_factor(radial_factor: Number, e: Number) -> Number:
    return (1 - radial_factor) / e


for _name in ("e", "thrust_factor"):
    bearing.take(_name, Number, f"designation.{_name}", when=given("designation"))
    _add_factor(_name, "", "", of_kind("angular"))
bearing.take("static_factor", Number, "designation.static_factor", "f_0", "Calculation factor", when=FROM_CATALOGUE)

# Deep-groove ball bearings


@bearing.result(
    "q",
    "the worst case, as the static rating is not known",
    name="relative_thrust",
    when=both(BY_TABLE, absent("designation", "static_rating")),
    assumed=True,
)
def unknown_rating() -> Number:
    """Relative axial load"""
    return 0


@bearing.result(source=CATALOGUES, when=FROM_CATALOGUE)
def relative_thrust(static_factor: Number, thrust: Force, static_rating: Force) -> Number:
    return static_factor * thrust / static_rating


@bearing.result(source=SULARSO, name="relative_thrust", when=BY_TABLE)
def thrust_over_rating(thrust: Force, static_rating: Force) -> Number:
    return thrust / static_rating


def _read_factors_by(column: str, when: Condition) -> None:
    @bearing.result("e", CATALOGUES, method=INTERPOLATED, when=when)
    def thrust_limit(relative_thrust: Number) -> Number:
        """Share of the radial load up to which thrust does not count"""
        return FACTORS.interpolate("e", column, relative_thrust)

    @bearing.result("Y", CATALOGUES, method=INTERPOLATED, when=when)
    def axial_factor(relative_thrust: Number) -> Number:
        """Factor on the axial load"""
        return FACTORS.interpolate("y", column, relative_thrust)

    @bearing.rule(Effect.BLOCK, "life", "a thrust of {thrust} is beyond the table for a ball bearing", when=when)
    def thrust_above_table(relative_thrust: Number) -> Flag:
        return relative_thrust > FACTORS.column(column)[-1]

    @bearing.rule(
        Effect.NOTE, "life", "the thrust is below the range of the table, so e and Y come from its first row", when=when
    )
    def thrust_below_table(relative_thrust: Number, thrust: Force, radial_load: Force, thrust_limit: Number) -> Flag:
        return (relative_thrust < FACTORS.column(column)[0]) & (thrust > thrust_limit * radial_load)


_read_factors_by("relative_load", FROM_CATALOGUE)
_read_factors_by("load_ratio", both(BY_TABLE, negated(FROM_CATALOGUE)))
bearing.take("thrust_limit", Number, "e", when=DEEP_GROOVE)
bearing.take("axial_factor", Number, "thrust_factor", when=DEEP_GROOVE)

# Every kind

for _name, _symbol, _doc in (
    ("radial_factor", "X", "Factor on the radial load under a large thrust"),
    ("light_thrust_share", "k_1", "Share of Y that counts for a small thrust"),
    ("static_radial_factor", "X_0", "Factor on the radial load at rest"),
    ("static_thrust_share", "k_0", "Share of Y that counts at rest"),
):
    _add_factor(_name, _symbol, _doc, COMBINED)

# With no thrust the table is not needed, nor the static rating that it is read by.
THRUST_FREE = both(
    absent("axial_load"),
    negated(
        either(
            BESIDE_OPPOSED,
            RETAINED,
            some("seat.owner.loads", THRUSTING),
            chosen("seat.owner.axis", "vertical"),
            some("seat.owner", given("incline")),
        )
    ),
)
NO_THRUST = either(RADIAL_ONLY, THRUST_FREE)
bearing.take("equivalent_load", Force, "thrust", "P", "Equivalent dynamic load", when=AXIAL_ONLY)
bearing.take("equivalent_load", Force, "radial_load", when=NO_THRUST)


@bearing.result(source=CATALOGUE, name="equivalent_load", when=COMBINED)
def combined(
    radial_load: Force,
    thrust: Force,
    e: Number,
    thrust_factor: Number,
    radial_factor: Number,
    light_thrust_share: Number,
) -> Force:
    return where(
        thrust > e * radial_load,
        radial_factor * radial_load + thrust_factor * thrust,
        radial_load + light_thrust_share * thrust_factor * thrust,
    )


@bearing.result(source=SULARSO)
def equivalent_load(radial_load: Force, thrust: Force, thrust_limit: Number, axial_factor: Number) -> Force:
    return where(thrust > thrust_limit * radial_load, 0.56 * radial_load + axial_factor * thrust, radial_load)


@bearing.result("P_0", SULARSO, when=DEEP_GROOVE)
def static_load(radial_load: Force, thrust: Force) -> Force:
    """Equivalent static load"""
    return maximum(radial_load, 0.6 * radial_load + 0.5 * thrust)


bearing.take("static_load", Force, "thrust", when=AXIAL_ONLY)
bearing.take("static_load", Force, "radial_load", when=NO_THRUST)


@bearing.result(source=CATALOGUE, name="static_load")
def combined_static(
    radial_load: Force, thrust: Force, static_radial_factor: Number, static_thrust_share: Number, thrust_factor: Number
) -> Force:
    return maximum(radial_load, static_radial_factor * radial_load + static_thrust_share * thrust_factor * thrust)


@bearing.rule(
    Effect.WARN,
    "axial_load",
    "a thrust of {thrust} is over half the static rating; use a thrust bearing",
    when=DEEP_GROOVE,
)
def thrust_rides_the_shoulder(thrust: Force, static_rating: Force) -> Flag:
    return thrust > static_rating / 2


# Stated factors must suit the bearing

# Makers differ by less than the first, and the nearest row of a table by less than the second. Our own judgement,
# unconfirmed.
FACTOR_SPREAD, READING_ERROR = 1.25, 1.1
MISREAD = "does not suit this bearing, and {checks} would fail with the table's e and Y; check both, or leave them out"

with bearing.only_when(both(DEEP_GROOVE, given("e"), negated(NO_THRUST))):
    bearing.gather("static_ratings", "static_rating", when=given("designation", "static_rating"))

    @bearing.result(method="none", name="static_ratings")
    def no_static_rating() -> list[Force]:
        return []

    @bearing.result(method="the load by table ball_bearing_factors, where the stated factors give much less")
    def listed_loads(
        equivalent_load: Force, radial_load: Force, thrust: Force, static_ratings: list[Force]
    ) -> list[Force]:
        # Without the static rating, only the least Y of the table is sure.
        ratio = thrust / static_ratings[0] if static_ratings else FACTORS.column("load_ratio")[-1]
        listed = maximum(radial_load, 0.56 * radial_load + FACTORS.interpolate("y", "load_ratio", ratio) * thrust)
        return [where(listed > READING_ERROR * equivalent_load, listed, equivalent_load)]

    bearing.test_default("thrust_factor", "listed_loads", replaces="equivalent_load", message=MISREAD, stated=True)


with bearing.only_when(both(BY_TABLE, given("thrust_factor"), negated(NO_THRUST))):

    @bearing.rule(Effect.WARN, "thrust_factor", "is used only together with `e`; state both, or leave it out")
    def lacks_its_e() -> Flag:
        return True

    @bearing.result(method="the greater of the stated factor and the table's")
    def stated_factors(thrust_factor: Number, axial_factor: Number) -> list[Number]:
        return [maximum(thrust_factor, axial_factor)]

    _message = "is above the table's, and with it {checks} would fail; state `e` too, or leave it out"
    bearing.test_default("thrust_factor", "stated_factors", replaces="axial_factor", message=_message, stated=True)


def _far_from(stated: Number, listed: Number) -> Flag:
    return maximum(stated / listed, listed / stated) > FACTOR_SPREAD


for _name in ("e", "thrust_factor"):
    with bearing.only_when(both(given(_name), offers("designation", _name))):
        bearing.take(f"listed_{_name}", Number, f"designation.{_name}", hidden=True)
        bearing.rule(
            Effect.INCOMPLETE,
            _name,
            "is far from the catalogue's figure for this designation; check it, or leave it out",
            arguments={"stated": _name, "listed": f"listed_{_name}"},
        )(_far_from)


@bearing.rule(
    Effect.INCOMPLETE,
    "thrust_factor",
    "times `e` must be about 0.6 for a tapered bearing; check both, or state only one",
    when=both(UNLISTED_TAPERED, given("e"), given("thrust_factor")),
)
def factors_disagree(e: Number, thrust_factor: Number, radial_factor: Number) -> Flag:
    return _far_from(e * thrust_factor, 1 - radial_factor)
