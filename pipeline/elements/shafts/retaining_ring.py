"""A circlip in a groove of a shaft or a bore, under a steady thrust."""

from functools import reduce

import numpy as np
from numpy import minimum, pi

from pipeline.core.conditions import absent, both, chosen, either, given, negated, never, offers, some
from pipeline.core.declarations import AT_LEAST_ONE, Effect, Priority, Stricter
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Force, Length, Number, Stress, Text, Value
from pipeline.core.si import MM, MPA
from pipeline.core.tables import table
from pipeline.elements.citations import DEFINITION, GEOMETRY
from pipeline.elements.materials import add_material, add_property
from pipeline.elements.part_loads import add_support_seat, add_thrust
from pipeline.elements.shafts._ring_seat import add_room
from pipeline.elements.strengths import bound_by_best_material, doubt_stated_yield, try_listed_yield

RINGS = table("retaining_rings")
EXTERNAL, E_RING = chosen("kind", "external", "e_ring"), chosen("kind", "e_ring")
BY_DIAMETER = "table retaining_rings, by the diameter"
MAKER = "American Ring's specification sheets"
SAME_SIZE = 0.01 * MM
# An E-ring touches only a part of its groove. That maker has 0.25 for ring 5144-018, and 0.333 for DIN6799-009.
E_RING_CONTACT = 0.25
# A groove deeper than this share of the diameter may be an E-ring's. Our own judgement, unconfirmed.
DEEP_GROOVE = 0.045

ring = retaining_ring = ElementType("retaining_ring", "Retaining ring, or circlip, in a groove")
ring.choice(
    "kind",
    ("external", "internal", "e_ring"),
    "Kind: external on a shaft, internal in a bore, or an E-ring that is pushed on from the side",
    default="external",
    source="on a shaft",
    aliases={"shaft": "external", "bore": "internal", "luar": "external", "dalam": "internal", "e_clip": "e_ring"},
)
add_support_seat(ring)
add_thrust(ring)
ring.input("diameter", Length, "d", "Diameter of the shaft or the bore", optional=True, likely=(2 * MM, 1000 * MM))
ring.input("thickness", Length, "s", "Thickness of the ring", optional=True, likely=(0.2 * MM, 10 * MM))
ring.input("groove_depth", Length, "t", "Depth of the groove", optional=True, likely=(0.05 * MM, 10 * MM))
doc = "Distance from the groove to the end of the shaft or the bore"
ring.input("edge_distance", Length, "n", doc, optional=True, likely=(0.1 * MM, 5000 * MM))
add_material(ring, doc="Material that the groove is cut in")
add_property(ring, "yield_strength", stated=True)
ring.input(
    "shear_strength",
    Stress,
    "τ_B",
    "Shear strength of the ring",
    default=827 * MPA,
    source=f"carbon spring steel, the lowest in {MAKER}",
    likely=(100 * MPA, 1500 * MPA),
)
for _name, _symbol, _default in (("ring", "K_r", 4), ("groove", "K_g", 2)):
    _doc = f"Design factor of the {_name}"
    ring.input(
        f"{_name}_design_factor",
        Number,
        _symbol,
        _doc,
        default=_default,
        source=MAKER,
        bounds=AT_LEAST_ONE,
        stricter=Stricter.HIGHER,
    )
doc = "Thrust that the ring may carry; state its maker's figure against a chamfered part"
ring.input("ring_capacity", Force, "F_R", doc, optional=True)
ring.margin()
ring.needs("diameter", either(absent("seat"), chosen("kind", "internal")), "of its shaft or its bore")
for _name in ("thickness", "groove_depth"):
    ring.needs(_name, E_RING, "for an E-ring")
ring.take("diameter", Length, "seat.diameter")
ring.take("yield_strength", Stress, "seat.owner.material.yield_strength", when=both(EXTERNAL, absent("material")))
bound_by_best_material(ring, "yield_strength")
doubt_stated_yield(ring)

BESIDE_A_BEARING = some(
    "seat.<seat", either(offers("", "opposing_thrust"), both(offers("", "seat_thrust"), given("axial_load")))
)

with ring.only_when(BESIDE_A_BEARING):
    ring.gather("thrusts_from_shaft", "seat.<seat.thrust_from_shaft")
    ring.gather("bearing_thrusts", "seat.<seat.thrust_on_ring")
    _method = "no less than the axial load of the bearing at its seat"

    # An `axial_load` that both state is one force.
    @ring.result(
        method=_method, name="thrust", when=both(BESIDE_A_BEARING, given("axial_load")), priority=Priority.FIRST
    )
    def with_its_own_load(
        axial_load: Force, shaft_thrust: Force, thrusts_from_shaft: list[Force], bearing_thrusts: list[Force]
    ) -> Force:
        return bearing_thrust(axial_load + reduce(np.maximum, thrusts_from_shaft, shaft_thrust), bearing_thrusts)

    @ring.result(method=_method, name="thrust", when=BESIDE_A_BEARING, priority=Priority.FIRST)
    def bearing_thrust(shaft_thrust: Force, bearing_thrusts: list[Force]) -> Force:
        return reduce(np.maximum, bearing_thrusts, shaft_thrust)


ON_A_SHAFT = both(EXTERNAL, given("seat"))
MEASURED_TWICE = both(ON_A_SHAFT, given("diameter"))
NAMED_TWICE = both(
    ON_A_SHAFT, given("material"), absent("yield_strength"), offers("seat.owner.material", "yield_strength")
)
ring.take("seat_diameter", Length, "seat.diameter", "d_s", "Diameter of the shaft", when=MEASURED_TWICE, hidden=True)
doc = "Yield strength of the shaft"
ring.take("shaft_yield", Stress, "seat.owner.material.yield_strength", "σ_ys", doc, when=NAMED_TWICE, hidden=True)


@ring.result("σ_yg", "the groove is cut in the shaft", when=NAMED_TWICE, hidden=True)
def groove_strength(yield_strength: Stress, shaft_yield: Stress) -> Stress:
    """Yield strength of the groove"""
    return minimum(yield_strength, shaft_yield)


ring.take("groove_strength", Stress, "yield_strength")


@ring.rule(
    Effect.WARN,
    "material",
    "is not used, because the groove is cut in the shaft, whose material is weaker; leave it out",
)
def stronger_than_its_shaft(yield_strength: Stress, shaft_yield: Stress) -> Flag:
    return yield_strength > shaft_yield


@ring.result("d_max", DEFINITION, method="the seat, and 0.01 mm", hidden=True)
def largest_diameter(seat_diameter: Length) -> Length:
    """Largest ring that its seat can hold"""
    return seat_diameter + SAME_SIZE


@ring.rule(Effect.WARN, "diameter", "{diameter} is less than its seat, {seat_diameter}; the shaft needs a step there")
def smaller_than_its_seat(diameter: Length, seat_diameter: Length) -> Flag:
    return diameter < seat_diameter - SAME_SIZE


def _standard(column: str, diameter: Value) -> Value:
    listed = abs(RINGS.first_from("diameter", "diameter", diameter - SAME_SIZE) - diameter) <= SAME_SIZE
    return np.where(listed, RINGS.first_from(column, "diameter", diameter - SAME_SIZE), np.nan)


def _standard_depth(kind: str, diameter: Value) -> Value:
    return abs(_standard(f"{kind}_groove", diameter) - _standard("diameter", diameter)) / 2


@ring.rule(
    Effect.REFUSE,
    "diameter",
    "table retaining_rings has no {kind} ring for {diameter}; state `thickness` and `groove_depth`",
    when=both(negated(E_RING), either(absent("thickness"), absent("groove_depth"))),
)
def outside_table(kind: Text, diameter: Length) -> Flag:
    return np.isnan(_standard(f"{kind}_thickness", diameter))


@ring.result(method=BY_DIAMETER, when=negated(E_RING))
def thickness(kind: Text, diameter: Length) -> Length:
    return _standard(f"{kind}_thickness", diameter)


@ring.result(method=BY_DIAMETER, when=negated(E_RING))
def groove_depth(kind: Text, diameter: Length) -> Length:
    return _standard_depth(kind, diameter)


@ring.rule(Effect.REFUSE, "groove_depth", "a groove {groove_depth} deep is too deep for a diameter of {diameter}")
def too_deep(groove_depth: Length, diameter: Length) -> Flag:
    return groove_depth > diameter / 4


@ring.result("d_2", GEOMETRY, when=EXTERNAL)
def groove_diameter(diameter: Length, groove_depth: Length) -> Length:
    """Diameter of the groove"""
    return diameter - 2 * groove_depth


@ring.result(source=GEOMETRY, name="groove_diameter")
def in_a_bore(diameter: Length, groove_depth: Length) -> Length:
    return diameter + 2 * groove_depth


@ring.result("C_f", MAKER, when=E_RING, hidden=True)
def contact_factor() -> Number:
    """Share of the groove that the ring bears on"""
    return E_RING_CONTACT


@ring.result(source=MAKER, name="contact_factor")
def all_round() -> Number:
    return 1


MAY_BE_AN_E_RING = both(absent("kind"), given("groove_depth"))


@ring.result(method="that of an E-ring, if the groove is as deep as one's", when=MAY_BE_AN_E_RING)
def other_contacts(groove_depth: Length, diameter: Length) -> list[Number]:
    return [np.where(groove_depth > DEEP_GROOVE * diameter, E_RING_CONTACT, 1.0)[()]]


ring.test_default(
    "kind",
    "other_contacts",
    replaces="contact_factor",
    when=MAY_BE_AN_E_RING,
    message="is not stated, and {checks} would fail if this deep groove is for an E-ring; state `external` or `e_ring`",
)


@ring.result(source=MAKER)
def ring_capacity(
    contact_factor: Number, diameter: Length, thickness: Length, shear_strength: Stress, ring_design_factor: Number
) -> Force:
    return contact_factor * pi * diameter * thickness * shear_strength / ring_design_factor


@ring.result("F_N", MAKER)
def groove_capacity(
    contact_factor: Number,
    diameter: Length,
    groove_depth: Length,
    groove_strength: Stress,
    groove_design_factor: Number,
) -> Force:
    """Thrust that the groove may carry"""
    return contact_factor * pi * diameter * groove_depth * groove_strength / groove_design_factor


# A quarter more than the table's depth allows for other standards. Our own judgement, unconfirmed.
@ring.rule(
    Effect.INCOMPLETE,
    "groove_depth",
    "a standard ring does not reach {groove_depth} deep, and its own groove would yield; "
    "for a special ring, state its maker's `ring_capacity`",
    when=both(negated(E_RING), given("groove_depth"), absent("ring_capacity")),
)
def deeper_than_its_ring(
    kind: Text, diameter: Length, groove_depth: Length, min_safety_factor: Number, thrust: Force, groove_capacity: Force
) -> Flag:
    reached = _standard_depth(kind, diameter) / groove_depth
    return (reached < 0.8) & (min_safety_factor * thrust > reached * groove_capacity)


with ring.only_when(both(ON_A_SHAFT, given("yield_strength"))):
    ring.take("shaft_strength", Stress, "seat.owner.material.tensile_strength", hidden=True)
    with ring.only_when(absent("material")):
        try_listed_yield(ring, "seat.owner.material", "shaft_strength", part="shaft")

    @ring.rule(
        Effect.INCOMPLETE,
        "yield_strength",
        "{yield_strength} is above the tensile strength of the shaft that the groove is cut in, {shaft_strength}",
    )
    def yields_after_its_shaft_breaks(yield_strength: Stress, shaft_strength: Stress) -> Flag:
        return yield_strength > shaft_strength


@ring.result("s_req", MAKER, hidden=True)
def required_thickness(min_safety_factor: Number, thickness: Length, thrust: Force, ring_capacity: Force) -> Length:
    """Ring thickness required"""
    return min_safety_factor * thickness * thrust / ring_capacity


@ring.result("σ_yreq", MAKER, hidden=True)
def required_yield_strength(
    min_safety_factor: Number, groove_strength: Stress, thrust: Force, groove_capacity: Force
) -> Stress:
    """Yield strength required"""
    return min_safety_factor * groove_strength * thrust / groove_capacity


@ring.result("n_req", "DIN 471, as quoted by Westfield Fasteners")
def required_edge_distance(groove_depth: Length) -> Length:
    """Distance required from the groove to the end"""
    return 3 * groove_depth


ring.check(
    "ring",
    "The ring does not shear",
    demand="thrust",
    capacity="ring_capacity",
    advice=["needs a ring {required_thickness} thick; use a heavy-duty ring, a shoulder or a nut"],
    change="thickness",
    strength=True,
)
ring.check(
    "groove",
    "The groove's wall does not yield",
    demand="thrust",
    capacity="groove_capacity",
    advice=["needs a yield strength of {required_yield_strength}; or use a larger diameter, a shoulder or a nut"],
    change="material",
    strength=True,
)
ring.check(
    "edge",
    "The end beyond the groove does not shear off",
    demand="required_edge_distance",
    capacity="edge_distance",
    advice=["leave {required_edge_distance} beyond the groove"],
    change="edge_distance",
)
ring.check(
    "seat",
    "Is no larger than its seat",
    demand="diameter",
    capacity="largest_diameter",
    advice=["the shaft here is {seat_diameter}; leave `diameter` out"],
    change="diameter",
    when=MEASURED_TWICE,
    essential=never,
)
add_room(ring, ON_A_SHAFT)
# The bearing at its seat is tried with this.
ring.take(
    "retained_load",
    Force,
    "thrust",
    "F",
    "Whole axial load",
    when=both(given("seat"), given("axial_load")),
    hidden=True,
)
# So is a plain thrust bearing on its shaft.
ring.take("retained_force", Force, "axial_load", when=both(given("seat"), given("axial_load")), hidden=True)

ring.specified_by("diameter", "thickness", "groove_depth", "edge_distance", "material")
