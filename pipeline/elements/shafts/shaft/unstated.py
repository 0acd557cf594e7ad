"""What a shaft's loads leave unsaid: their directions, its own weight and its wheels', and whether a force is a weight.

The figures take the usual defaults. The checks are tried again with the worst that could be meant.
"""

from functools import reduce

import numpy as np

from pipeline.core.conditions import absent, both, either, given, negated, offers, some
from pipeline.core.declarations import Effect
from pipeline.core.kinds import Angle, Density, Flag, Force, Fraction, Length, Text, Torque, Value
from pipeline.core.si import GRAVITY
from pipeline.elements.placed_load import unit_vector
from pipeline.elements.seats import THRUSTING, UPRIGHT
from pipeline.elements.shafts.shaft.bending import segment_weights
from pipeline.elements.shafts.shaft.inputs import LOADED, shaft
from pipeline.elements.shafts.shaft.load import (
    DIRECTED,
    WHEEL,
    shaft_load,
)
from pipeline.mechanics.beam import Load
from pipeline.mechanics.directions import Solver, distinct, worst_turns
from pipeline.mechanics.mounted import Action, Case
from pipeline.mechanics.piecewise import SAME_PLACE, any_nonzero
from pipeline.mechanics.whirl import Body

UNDIRECTED = both(absent("direction"), DIRECTED)
PERHAPS_A_WEIGHT = both(given("force"), absent("weight"), negated(offers("element", "weight")), negated(UPRIGHT))
Turns = list[tuple[Action, list[Angle]]]

shaft_load.take("undirected_action", Action, "action", when=UNDIRECTED)
shaft.gather("undirected_actions", "loads.undirected_action", when=some("loads", UNDIRECTED))


@shaft.result(method="the angles that turn each load to its worst directions", when=some("loads", UNDIRECTED))
def adverse_turns(
    undirected_actions: list[Action],
    actions: list[Action],
    load_cases: list[Case],
    own_weight: list[Load],
    solver: Solver,
) -> Turns:
    places = [index for index, each in enumerate(actions) if any(each is other for other in undirected_actions)]
    trials: list[list[Value]] = []
    for case in load_cases:
        fixed, free = [*case.loads, *own_weight], []
        for index in places:
            load, down = case.loads[index], -1j * case.weights[index]
            fixed[index] = Load(load.start, load.end, down)
            free.append(load._replace(force=load.force - down))
        trials += worst_turns(solver, fixed, free)
    turned = [turns for turns in distinct(trials) if not all(np.allclose(turn, 1) for turn in turns)]
    return [(actions[index], [np.angle(turns[at]) for turns in turned]) for at, index in enumerate(places)]


shaft_load.take("adverse_turns", Turns, "owner.adverse_turns", when=UNDIRECTED)


@shaft_load.result(method="its worst directions", when=UNDIRECTED)
def adverse_directions(adverse_turns: Turns, action: Action, direction: Angle) -> list[Angle]:
    return [(direction + turn) % (2 * np.pi) for each, turns in adverse_turns if each is action for turn in turns]


shaft_load.test_default("direction", "adverse_directions", when=UNDIRECTED)


with shaft_load.only_when(both(given("direction"), some("element", offers("", "road_speed")))):

    @shaft_load.result(method="up, unless the stated direction is within 60° of that")
    def ground_directions(direction: Angle) -> list[Angle]:
        return [np.where(np.sin(direction) < 0.5, np.pi / 2, direction)[()]]

    _message = "must be `up`, as the ground pushes a wheel up, and then {checks} would fail"
    shaft_load.test_default("direction", "ground_directions", message=_message, stated=True)


@shaft_load.result(method="a downward force as a mass", when=PERHAPS_A_WEIGHT)
def possible_bodies(at: Length, end: Length, force: Force, direction: Angle) -> list[Body]:
    return [Body(at, end, np.where(unit_vector(direction) == -1j, np.maximum(force, 0), 0) / GRAVITY)]


shaft_load.test_default(
    "weight",
    "possible_bodies",
    replaces="body",
    when=PERHAPS_A_WEIGHT,
    message="if the `force` is a weight, {checks} would fail; write it as `weight`, or add `weight: 0 N`",
)

_ROUND = some("element", either(*(offers("", name) for name in ("driver_diameter", "cutting_circle", "tried_weight"))))

with shaft_load.only_when(both(absent("weight"), _ROUND)):
    _WEIGHTLESS = both(WHEEL, negated(offers("element", "weight")))
    shaft_load.take("disc_weight", Force, "element.disc_weight", "W", "Weight of the wheel", hidden=True)

    shaft_load.gather("likely_weights", "owner.loads.likely_weight", when=_WEIGHTLESS)

    # A smaller weight is within the doubt of the belt's own tension.
    @shaft_load.result(
        "W", method="its share of the wheel, unless that is under half of a belt's pull", when=_WEIGHTLESS, hidden=True
    )
    def likely_weight(share: Fraction, disc_weight: Force, pull: Force) -> Force:
        """Weight of the wheel"""
        return share * disc_weight * (disc_weight > pull / 2)

    @shaft_load.result(method="that weight, if any wheel of its shaft has one", when=_WEIGHTLESS)
    def possible_weights(likely_weight: Force, likely_weights: list[Force]) -> list[Force]:
        return [likely_weight] if any_nonzero(*likely_weights) else []

    shaft_load.test_default(
        "weight",
        "possible_weights",
        when=_WEIGHTLESS,
        message="is not stated, and {checks} would fail with the weight that wheels of this size may have; state it",
    )

UNWEIGHED = both(LOADED, absent("self_weight"))


@shaft.result(method="each segment's weight, spread along it", when=UNWEIGHED)
def possible_own_weight(
    lengths: list[Length], shapes: list[Text], diameters: list[Length], bores: list[Length], density: Density
) -> list[list[Load]]:
    return [segment_weights(lengths, shapes, diameters, bores, density)]


shaft.test_default(
    "self_weight",
    "possible_own_weight",
    replaces="segment_weights",
    when=UNWEIGHED,
    message="is not stated, and {checks} would fail under the shaft's own weight; state it",
)


_ONLY_BENT = both(
    some("loads", given("force", "weight")),
    negated(some("loads", either(given("element", "moment", "to", "torque_in", "torque_out"), THRUSTING))),
)
shaft.gather("bent_places", "loads.at", when=_ONLY_BENT)


@shaft.rule(
    Effect.INCOMPLETE,
    "loads",
    "every load is over a support, so none of them bends the shaft; check each `at`",
    when=_ONLY_BENT,
)
def nothing_bends_it(bent_places: list[Length], support_places: list[Length], design_torque: Torque) -> Flag:
    gaps = [reduce(np.minimum, [abs(at - each) for each in support_places], np.inf) for at in bent_places]
    return (reduce(np.maximum, gaps) <= SAME_PLACE) & (design_torque == 0)
