"""Whether a press fit slips on its shaft."""

from numpy import hypot, pi

from pipeline.core.conditions import always, chosen, some
from pipeline.core.declarations import Effect, Priority
from pipeline.core.kinds import Flag, Force, Length, Number, Stress, Torque
from pipeline.elements.citations import STATICS
from pipeline.elements.free_seats import FREE_HUBS, try_at_free_seats
from pipeline.elements.overload import HUB_OVERLOADS, at_seat
from pipeline.elements.part_loads import add_hub_overload
from pipeline.elements.shafts.press_fit.inputs import hub
from pipeline.elements.shafts.press_fit.seat import HAS_KEYWAY


@hub.result("T_μ", STATICS)
def torque_capacity(friction: Number, pressure: Stress, diameter: Length, effective_length: Length) -> Torque:
    """Torque at which it slips"""
    return friction * pressure * pi * diameter**2 * effective_length / 2


@hub.result("F_p", STATICS)
def pressing_force(friction: Number, max_pressure: Stress, diameter: Length, effective_length: Length) -> Force:
    """Greatest force to press it on"""
    return friction * max_pressure * pi * diameter * effective_length


@hub.result("T_e", STATICS)
def equivalent_torque(design_torque: Torque, thrust: Force, diameter: Length) -> Torque:
    """Torque and thrust together, as a torque"""
    return hypot(design_torque, thrust * diameter / 2)


@hub.result("δ_req", STATICS)
def required_interference(
    min_safety_factor: Number,
    equivalent_torque: Torque,
    friction: Number,
    joint_modulus: Stress,
    diameter: Length,
    effective_length: Length,
    smoothing: Length,
) -> Length:
    """Least interference required"""
    area = pi * diameter * effective_length
    return 2 * min_safety_factor * equivalent_torque / (friction * area * joint_modulus) + smoothing


for _formula in (torque_capacity, required_interference):
    _keyed = {"effective_length": "gripping_length"}
    hub.result(source=STATICS, when=HAS_KEYWAY, priority=Priority.FIRST, arguments=_keyed)(_formula)

hub.check(
    "grip",
    "Does not slip on its shaft",
    demand="equivalent_torque",
    capacity="torque_capacity",
    advice=[
        "needs an interference of at least {required_interference}, and has {interference}",
        "or use a longer hub, or a key",
    ],
    change="length",
    strength=True,
)


ON_A_HEXAGON = some("seat.owner", chosen("section", "hexagonal"))


@hub.rule(
    Effect.INCOMPLETE, "seat", "is on a hexagonal bar, and these checks hold only for a round seat", when=ON_A_HEXAGON
)
def not_round() -> Flag:
    return True


for _overload in HUB_OVERLOADS:
    with hub.only_when(at_seat(_overload.in_element)):
        add_hub_overload(hub, _overload)

        @_overload.result(hub, "T_oe", STATICS)
        def equivalent_overload_torque(overload_torque: Torque, thrust: Force, diameter: Length) -> Torque:
            """Torque and thrust together in an overload"""
            return hypot(overload_torque, thrust * diameter / 2)

        _advice = "an overload twists it with {overload_torque}; use a longer hub, or a key"
        _overload.check(
            hub,
            "Does not slip in an overload",
            _advice,
            "length",
            demand="equivalent_overload_torque",
            capacity="torque_capacity",
        )


try_at_free_seats(hub, FREE_HUBS, "design_torque", diameter=("diameter", always))
