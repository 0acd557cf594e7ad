"""A parallel key between a shaft and a hub."""

from numpy import maximum, minimum, nan, where

from pipeline.core.conditions import absent, always, automatic, both, either, given, negated, never, offers, some
from pipeline.core.declarations import NOT_NEGATIVE, Bounds, Caution, Effect, Stricter
from pipeline.core.element import ElementType
from pipeline.core.kinds import Count, Flag, Force, Length, Number, Stress, Torque, Value
from pipeline.core.presentation import Keyway
from pipeline.core.si import KGF, MM, MPA
from pipeline.core.tables import table
from pipeline.core.terms import exceeds, falls_short
from pipeline.elements.allowable_shear import add_allowable_shear
from pipeline.elements.allowables import in_bearing, limit_allowable
from pipeline.elements.citations import DEFINITION, GEOMETRY, SULARSO, UNCONFIRMED
from pipeline.elements.free_seats import FREE_HUBS, try_at_free_seats
from pipeline.elements.materials import add_material
from pipeline.elements.seats import HUB, HUB_JOINT, IN_A_HUB, IN_A_TUBE
from pipeline.elements.service_factor import add_service_factor, warn_of_idle_factor
from pipeline.elements.shafts._key_overload import add_overload_checks
from pipeline.elements.shafts._key_seat import add_seated_length

KEYS = table("keys")
LENGTHS = table("key_lengths")
BY_DIAMETER = "table keys, by the shaft's diameter"
ALONE = absent("seat")
# Beyond the table, a keyway takes the least share of the key's height that any row has.
SHALLOWEST = 5.4 / 14
LIKELY_SIZE = (1 * MM, 100 * MM)

key = ElementType("key", "Parallel key", roles=[HUB_JOINT])
key.link("seat", [HUB], "The shaft's load that it sits under, such as shaft.pulley", optional=True)
key.input("shaft_diameter", Length, "d_s", "Diameter of the shaft", optional=True, likely=(3 * MM, 500 * MM))
key.input("torque", Torque, "T", "Torque", optional=True, bounds=NOT_NEGATIVE)
add_service_factor(key)
warn_of_idle_factor(key, given("seat"))
add_material(key)
key.input("length", Length, "l", "Length that carries load; round ends do not count", likely=(3 * MM, 500 * MM))
key.input(
    "keys", Count, "z", "Number of keys in the hub: one, or two opposite", default=1, assume=never, bounds=Bounds(1, 2)
)
key.input("width", Length, "b", "Width", optional=True, likely=LIKELY_SIZE)
key.input("height", Length, "h", "Height", optional=True, likely=LIKELY_SIZE)
key.input("keyway_depth", Length, "t", "Depth of the shallower keyway", optional=True)
key.input("hub_length", Length, "l_h", "Length of the hub", optional=True)
add_allowable_shear(key)
key.input(
    "allowable_pressure",
    Stress,
    "p_a",
    "Allowable pressure",
    default=8 * KGF / MM**2,
    source=f"for a small shaft, and half of it at high speed; {SULARSO}",
    likely=(5 * MPA, 700 * MPA),
    stricter=Stricter.LOWER,
)
limit_allowable(key, "allowable_pressure", in_bearing)
key.margin()
key.sized("length", LENGTHS)
key.excludes("seat", "shaft_diameter", "torque")
key.needs("shaft_diameter", ALONE, "or a `seat`")
key.needs("torque", both(ALONE, given("shaft_diameter")), "or a `seat`")
key.take("shaft_diameter", Length, "seat.diameter")
key.take("torque", Torque, "seat.torque")
key.take("design_torque", Torque, "torque", "T_d", "Design torque", when=given("seat"))


@key.result(source=DEFINITION)
def design_torque(service_factor: Number, torque: Torque) -> Torque:
    return service_factor * torque


try_at_free_seats(key, FREE_HUBS, "design_torque", diameter=("shaft_diameter", always))


def _standard(column: str, shaft_diameter: Value) -> Value:
    too_thin = falls_short(shaft_diameter, KEYS.column("shaft_over")[0])
    return where(too_thin, nan, KEYS.first_from(column, "shaft_up_to", shaft_diameter))[()]


@key.rule(
    Effect.REFUSE,
    "shaft_diameter",
    "the table of keys has no row for a shaft of {shaft_diameter}; state `width` and `height`",
    when=either(absent("width"), absent("height")),
)
def outside_table(shaft_diameter: Length) -> Flag:
    return ~(_standard("width", shaft_diameter) > 0)


@key.result(source=SULARSO, method=BY_DIAMETER)
def width(shaft_diameter: Length) -> Length:
    return _standard("width", shaft_diameter)


@key.result(source=SULARSO, method=BY_DIAMETER)
def height(shaft_diameter: Length) -> Length:
    return _standard("height", shaft_diameter)


@key.result(source=SULARSO, method=f"{BY_DIAMETER}; in proportion for a key of another height")
def keyway_depth(shaft_diameter: Length, height: Length) -> Length:
    shallower = minimum(_standard("shaft_depth", shaft_diameter), _standard("hub_depth", shaft_diameter))
    share = shallower / _standard("height", shaft_diameter)
    return height * where(share > 0, share, SHALLOWEST)


@key.rule(Effect.REFUSE, "width", "a key {width} wide does not fit a shaft of {shaft_diameter}")
def wider_than_shaft(width: Length, shaft_diameter: Length) -> Flag:
    return width >= shaft_diameter


@key.rule(Effect.REFUSE, "height", "a key {height} high cuts past the middle of a shaft of {shaft_diameter}")
def higher_than_shaft(height: Length, shaft_diameter: Length) -> Flag:
    return height >= shaft_diameter


@key.rule(Effect.REFUSE, "keyway_depth", "the shallower keyway cannot be {keyway_depth} deep for a key {height} high")
def keyway_too_deep(keyway_depth: Length, height: Length) -> Flag:
    # The hub's keyway has a little clearance above the key.
    return keyway_depth > 0.55 * height


@key.result("b_k", GEOMETRY, when=some("seat.<seat", offers("", "interference")), hidden=True)
def keyways_width(keys: Count, width: Length) -> Length:
    """Width of its keyways together"""
    return keys * width


# An `auto` key is about as long as the default keyway at most, and sizing every key with its shaft has too much to try.
with key.only_when(both(given("seat"), either(negated(automatic("length")), some("seat", given("keyway_length"))))):
    key.take("cut_length", Length, "length", "l", "Length of the key", hidden=True)

key.take("shaft_bore", Length, "seat.bore", "d_i", "Bore of the shaft", hidden=True)


@key.rule(Effect.WARN, "seat", "a keyway for a key {height} high leaves little wall round a bore of {shaft_bore}")
def cuts_the_wall(height: Length, shaft_diameter: Length, shaft_bore: Length) -> Flag:
    return (shaft_bore > 0) & ((shaft_diameter - shaft_bore) / 2 < height)


# The limit is our own judgement, unconfirmed.
@key.rule(Effect.WARN, "width", "a key of {width} by {height} greatly weakens the shaft of {shaft_diameter}")
def too_large(width: Length, height: Length, shaft_diameter: Length) -> Flag:
    return maximum(width, height) > shaft_diameter / 2


@key.rule(
    Effect.INCOMPLETE,
    "seat",
    "no torque passes here, so its checks prove nothing; place an `element` on the shaft at this seat",
    when=given("seat"),
)
def carries_nothing(design_torque: Torque) -> Flag:
    return design_torque == 0


@key.result("z_e", f"two keys never bear evenly, and count as one and a half; {UNCONFIRMED}", when=given("keys"))
def effective_keys(keys: Count) -> Number:
    """Keys that count"""
    return (1 + keys) / 2


@key.result("F", SULARSO, when=given("keys"))
def force(design_torque: Torque, shaft_diameter: Length, effective_keys: Number) -> Force:
    """Force on the key"""
    return 2 * design_torque / (effective_keys * shaft_diameter)


@key.result(source=SULARSO, name="force")
def force_on_one(design_torque: Torque, shaft_diameter: Length) -> Force:
    return 2 * design_torque / shaft_diameter


add_seated_length(key)


@key.result("l_e", DEFINITION)
def effective_length(length: Length, longest_bearing: Length) -> Length:
    """Length that bears"""
    return minimum(length, longest_bearing)


@key.result("τ_k", SULARSO)
def shear_stress(force: Force, width: Length, effective_length: Length) -> Stress:
    """Shear stress"""
    return force / (width * effective_length)


@key.result("p", SULARSO)
def pressure(force: Force, keyway_depth: Length, effective_length: Length) -> Stress:
    """Pressure on the shallower keyway"""
    return force / (keyway_depth * effective_length)


@key.result("l_req", SULARSO)
def required_length(
    min_safety_factor: Number,
    force: Force,
    width: Length,
    allowable_shear: Stress,
    keyway_depth: Length,
    allowable_pressure: Stress,
) -> Length:
    """Length required"""
    return min_safety_factor * maximum(force / (width * allowable_shear), force / (keyway_depth * allowable_pressure))


@key.result("l_std", method="the first size in table key_lengths that is enough", hidden=True)
def standard_length(required_length: Length, longest_bearing: Length) -> Length:
    """Next standard length"""
    enough = LENGTHS.first_from("length", "length", required_length)
    return where(exceeds(required_length, longest_bearing), nan, enough)[()]


@key.result("l_b", method="the longest length that can carry load, where that is less than is required", hidden=True)
def length_at_most(required_length: Length, longest_bearing: Length) -> Length:
    """Longest length of key that can carry load"""
    return where(exceeds(required_length, longest_bearing), longest_bearing, nan)[()]


@key.rule(Effect.UNSTOCKED, "length", "keys {width} wide are not stocked in this length")
def not_stocked(length: Length, width: Length) -> Flag:
    shortest, longest = (KEYS.first_from(column, "width", width) for column in ("shortest", "longest"))
    return falls_short(length, shortest) | exceeds(length, longest)


key.take("max_length", Length, "hub_length", "l_max", "Longest key that carries load evenly")


@key.result(source=SULARSO)
def max_length(shaft_diameter: Length) -> Length:
    return 1.5 * shaft_diameter


LONGER = (
    "needs a length of {required_length}",
    "the next standard length is {standard_length}",
    "only {length_at_most} of a key can carry load here, so a longer key does not help",
)
key.check(
    "shear",
    "Does not shear",
    demand="shear_stress",
    capacity="allowable_shear",
    advice=LONGER,
    change="length",
    strength=True,
)
key.check(
    "pressure",
    "Does not crush its keyway",
    demand="pressure",
    capacity="allowable_pressure",
    advice=[*LONGER, "a thicker shaft lowers the force"],
    change="length",
    strength=True,
)
key.check(
    "length",
    "No longer than its hub, or than 1.5 diameters",
    demand="length",
    capacity="max_length",
    advice=["only {max_length} of the key carries load; shorten it, and use a thicker shaft if it is then too short"],
    change="length",
    firm=given("hub_length"),
)
add_overload_checks(key)

# The metal that the keyways leave


@key.result("t_1", SULARSO, method=f"{BY_DIAMETER}; in proportion for a key of another height", hidden=True)
def shaft_depth(shaft_diameter: Length, height: Length, keyway_depth: Length) -> Length:
    """Depth of the keyway in the shaft"""
    share = _standard("shaft_depth", shaft_diameter) / _standard("height", shaft_diameter)
    return maximum(where(share > 0, height * share, height - keyway_depth), keyway_depth)


@key.result("s", GEOMETRY, when=IN_A_TUBE, hidden=True)
def wall(shaft_diameter: Length, shaft_bore: Length) -> Length:
    """Wall of the shaft"""
    return (shaft_diameter - shaft_bore) / 2


key.check(
    "wall",
    "The keyway does not cut through the shaft's wall",
    demand="shaft_depth",
    capacity="wall",
    advice=["a keyway {shaft_depth} deep cuts through a wall of {wall}; use a thicker wall, or a solid end"],
    change="seat",
    when=IN_A_TUBE,
    essential=never,
)
key.take("hub_diameter", Length, "seat.hub_diameter", "d_h", "Solid metal round the bore", when=IN_A_HUB, hidden=True)
key.take("rim_for_teeth", Length, "seat.min_rim", "s_t", "Rim that its teeth need", when=IN_A_HUB, hidden=True)


@key.result("s_R", GEOMETRY, when=IN_A_HUB)
def rim(hub_diameter: Length, shaft_diameter: Length, keyway_depth: Length) -> Length:
    """Metal over the keyway"""
    return maximum((hub_diameter - shaft_diameter) / 2 - keyway_depth, 0)


@key.result("s_min", f"what the teeth need, and at least half the keyway's depth; {UNCONFIRMED}", when=IN_A_HUB)
def min_rim(rim_for_teeth: Length, keyway_depth: Length) -> Length:
    """Least metal over the keyway"""
    return maximum(rim_for_teeth, keyway_depth / 2)


key.check(
    "rim",
    "The hub has metal over its keyway",
    demand="min_rim",
    capacity="rim",
    advice=[
        "the keyway leaves a rim of {rim}, and it needs {min_rim}",
        "use a larger wheel or hub, make the shaft thinner here, or cut the teeth on the shaft",
    ],
    caution=Caution("keyway_depth", "rim", "a rim of {rim} is thinner than its keyway is deep, and may crack there"),
    change="seat",
    when=IN_A_HUB,
)

key.specified_by("shaft_diameter", "material", "keys", "length", "width", "height", "keyway_depth", "hub_length")
key.report.opening = "This section takes the key's section from the shaft's diameter, and finds how long it must be."
key.report.choice = "a key of {material}, {width} × {height} and {length} long"
key.report.on_shaft = Keyway("width", "shaft_depth", "length")
