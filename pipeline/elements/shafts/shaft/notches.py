"""The keyways and the stated notches of a shaft, each judged for fatigue where it is."""

from functools import reduce

import numpy as np

from pipeline.core.conditions import absent, both, chosen, either, given, never, offers, some
from pipeline.core.declarations import AT_LEAST_ONE, NOT_NEGATIVE, Effect
from pipeline.core.kinds import Flag, Length, Number, Stress
from pipeline.core.si import MM
from pipeline.elements.shafts.shaft.endurance import SHIGLEY_FATIGUE
from pipeline.elements.shafts.shaft.inputs import segment, shaft
from pipeline.elements.shafts.shaft.load import TORQUED, shaft_load
from pipeline.elements.shafts.shaft.room import HAS_A_KEY, STATED_KEYWAY
from pipeline.mechanics.fatigue import (
    NEUBER_BENDING,
    NEUBER_TORSION,
    Endurance,
    Loading,
    Spot,
    notch_effect,
)
from pipeline.mechanics.piecewise import SAME_PLACE

NOTCHES = np.array(["plain shaft", "keyway", "shoulder", "notch", "thread"], dtype=object)
RESULT_WORDS = NOTCHES.tolist()
PLAIN, KEYWAY, SHOULDER, STATED, THREAD = range(5)
# An end-milled keyway with a root radius of 0.02 d.
KEYWAY_BENDING, KEYWAY_TORSION, SHARP_FILLET = 2.2, 3.0, 0.02
LIKELY_FILLET = (0.05 * MM, 50 * MM)
FACTORS = ("notch_factor", "torsion_notch_factor")
SAFETY = "the endurance limit over the equivalent reversed stress, at this section"
KEYED = either(STATED_KEYWAY, both(absent("keyway"), either(TORQUED, offers("<seat", "keyway_depth"))))
NOTCHED = either(KEYED, given(*FACTORS))


doc = "Radius of the shoulders' fillets, where a segment states none"
shaft.input("fillet_radius", Length, "r", doc, optional=True, likely=LIKELY_FILLET)
for item, where in ((shaft_load, "here"), (segment, "at its shoulders")):
    for name, symbol, load in zip(FACTORS, ("K_f", "K_fs"), ("bending", "torsion"), strict=True):
        doc = f"Fatigue notch factor in {load} {where}"
        item.input(name, Number, symbol, doc, optional=True, bounds=AT_LEAST_ONE, likely=(1, 6))
shaft.gather("notch_spots", "loads.spot")

doc = "Whether the shaft has a keyway here; if left out, it has one with a key, a torque or a `keyway_length`"
shaft_load.flag("keyway", doc, assume=never)
doc = "Length of the keyway, centred on the load; a longer key there replaces it"
shaft_load.input("keyway_length", Length, "l_k", doc, optional=True, bounds=NOT_NEGATIVE, likely=(3 * MM, 500 * MM))
shaft_load.take("tensile_strength", Stress, "owner.tensile_strength", hidden=True, when=KEYED)
shaft_load.take("endurance", Endurance, "owner.endurance", hidden=True, when=NOTCHED)
shaft_load.take("loading", Loading, "owner.loading", hidden=True, when=NOTCHED)
milled = f"an end-milled keyway with a root radius of 0.02 d; {SHIGLEY_FATIGUE}"


@shaft_load.result(source="the longest key that carries load evenly", when=KEYED, assumed=True)
def keyway_length(diameter: Length) -> Length:
    return 1.5 * diameter


@shaft_load.result(source=milled, method="K_t = 2.2, with Neuber's notch sensitivity", when=KEYED, assumed=True)
def notch_factor(diameter: Length, tensile_strength: Stress) -> Number:
    return notch_effect(KEYWAY_BENDING, SHARP_FILLET * diameter, tensile_strength, NEUBER_BENDING)


@shaft_load.result(source=milled, method="K_ts = 3, with Neuber's notch sensitivity", when=KEYED, assumed=True)
def torsion_notch_factor(diameter: Length, tensile_strength: Stress) -> Number:
    return notch_effect(KEYWAY_TORSION, SHARP_FILLET * diameter, tensile_strength, NEUBER_TORSION)


for name, other in (FACTORS, FACTORS[::-1]):
    shaft_load.take(name, Number, other, when=given(other))


# The mildest keyway, a sled runner in soft steel, has about this factor. Our own judgement, unconfirmed.
MILDEST_KEYWAY = 1.3


@shaft_load.rule(
    Effect.INCOMPLETE,
    "keyway",
    "is turned off, but a key sits here, so the shaft is weaker than is shown; leave it out",
    when=both(chosen("keyway", False), given("keyway"), HAS_A_KEY),
)
def key_without_keyway() -> Flag:
    return True


@shaft_load.rule(
    Effect.INCOMPLETE,
    "keyway_length",
    "is stated, but `keyway` is turned off; keep one",
    when=both(chosen("keyway", False), given("keyway"), given("keyway_length")),
)
def length_without_keyway(keyway_length: Length) -> Flag:
    return keyway_length > 0


with shaft_load.only_when(both(KEYED, some("<seat", offers("", "cut_length")))):
    shaft_load.gather("key_lengths", "<seat.cut_length")

    @shaft_load.result("l_k", method="no less than the key that sits in it", hidden=True)
    def length_with_key(keyway_length: Length, key_lengths: list[Length]) -> Length:
        """Length of the keyway"""
        return reduce(np.maximum, key_lengths, keyway_length)

    @shaft_load.rule(
        Effect.INCOMPLETE,
        "keyway_length",
        "is shorter than the key of {length_with_key} that sits here; lengthen it, or leave it out",
        when=given("keyway_length"),
    )
    def shorter_than_its_key(keyway_length: Length, length_with_key: Length) -> Flag:
        return keyway_length < length_with_key - SAME_PLACE


def _milder_than_a_keyway(factor: Number) -> Flag:
    return factor < MILDEST_KEYWAY


for name in FACTORS:
    shaft_load.rule(
        Effect.INCOMPLETE,
        name,
        "is less than any keyway has, and there is one here; raise it, or leave it out",
        when=both(given(name), either(HAS_A_KEY, STATED_KEYWAY)),
        arguments={"factor": name},
    )(_milder_than_a_keyway)


def spot(
    at: Length,
    end: Length,
    diameter: Length,
    keyway_length: Length,
    notch_factor: Number,
    torsion_notch_factor: Number,
    loading: Loading,
    endurance: Endurance,
) -> Spot:
    middle, half = (at + end) / 2, np.maximum(keyway_length, end - at) / 2
    carried = loading.between(middle - half, middle + half, diameter)
    return endurance.judged(Spot(KEYWAY, middle, diameter, *carried, notch_factor, torsion_notch_factor))


for _when, _length in ((offers("", "length_with_key"), "length_with_key"), (KEYED, "keyway_length")):
    _method = "the greatest moment and torque along the keyway"
    shaft_load.result(method=_method, when=_when, arguments={"keyway_length": _length})(spot)


@shaft_load.result(method="the moment and torque at the notch", name="spot", when=NOTCHED)
def stated_spot(
    at: Length,
    end: Length,
    diameter: Length,
    notch_factor: Number,
    torsion_notch_factor: Number,
    loading: Loading,
    endurance: Endurance,
) -> Spot:
    found = spot(at, end, diameter, 0.0, notch_factor, torsion_notch_factor, loading, endurance)
    return found._replace(notch=STATED)


@shaft_load.result("n_f", method=SAFETY, name="fatigue_safety", when=NOTCHED)
def keyway_safety(spot: Spot) -> Number:
    """Safety factor against fatigue here"""
    return np.divide(1, spot.usage)
