"""The rope and what bends it, and holding the load."""

from numpy import pi, sqrt

from pipeline.core.conditions import absent, both, given, never
from pipeline.core.declarations import Effect
from pipeline.core.kinds import Count, Flag, Force, Length, Number, Stress, Torque
from pipeline.elements.citations import DEFINITION, STATICS
from pipeline.elements.holding import HANGS_ON_A_BELT, add_holding_check
from pipeline.elements.jam import JAMS
from pipeline.elements.lifting.hoist.inputs import BY_DUTY, DUTIES, SHEAVED, STRONGEST_WIRE, hoist
from pipeline.elements.overload import START, STOP
from pipeline.elements.understated import try_within, understates


@hoist.result(source="the makers' formula; table wire_ropes")
def breaking_load(breaking_factor: Number, rope_diameter: Length, rope_grade: Stress) -> Force:
    return breaking_factor * rope_diameter**2 * rope_grade


@hoist.result(method=BY_DUTY)
def design_factor(duty_group: Number) -> Number:
    return DUTIES.interpolate("design_factor", "group", duty_group)


@hoist.result("S_a", DEFINITION)
def allowable_pull(breaking_load: Force, design_factor: Number) -> Force:
    """Pull that the rope may carry"""
    return breaking_load / design_factor


@hoist.result("d_req", "the breaking load goes with the square of the diameter")
def required_diameter(
    rope_diameter: Length, min_safety_factor: Number, line_pull: Force, allowable_pull: Force
) -> Length:
    """Diameter required"""
    return rope_diameter * sqrt(min_safety_factor * line_pull / allowable_pull)


@hoist.result("D_min", method=f"the rope's diameter times the ratio in {BY_DUTY}")
def min_drum_diameter(duty_group: Number, rope_diameter: Length) -> Length:
    """Least diameter of the drum"""
    return DUTIES.interpolate("drum_ratio", "group", duty_group) * rope_diameter


@hoist.result("D_smin", method=f"the rope's diameter times the ratio in {BY_DUTY}")
def min_sheave_diameter(duty_group: Number, rope_diameter: Length) -> Length:
    """Least diameter of a sheave"""
    return DUTIES.interpolate("sheave_ratio", "group", duty_group) * rope_diameter


hoist.check(
    "rope",
    "The rope does not break",
    demand="line_pull",
    capacity="allowable_pull",
    advice=["needs a rope of {required_diameter}", "or give it more `falls`"],
    change="rope_diameter",
    strength=True,
)
hoist.check(
    "drum",
    "The drum does not bend the rope too sharply",
    demand="min_drum_diameter",
    capacity="drum_diameter",
    advice=["needs a drum of {min_drum_diameter}"],
    change="drum_diameter",
)
hoist.check(
    "sheave",
    "No sheave bends the rope too sharply",
    demand="min_sheave_diameter",
    capacity="sheave_diameter",
    advice=["needs sheaves of {min_sheave_diameter}"],
    change="sheave_diameter",
    when=SHEAVED,
)
hoist.check(
    "jam",
    "The rope does not break if the load gets caught",
    demand="jam_force",
    capacity="breaking_load",
    advice=["the drive pulls it with {jam_force}; use a thicker rope, or limit the torque with `torque_limit`"],
    change="rope_diameter",
    when=JAMS,
)
add_holding_check(hoist, "from")
for _overload in (START, STOP):
    with hoist.only_when(_overload.in_stage):

        @_overload.result(hoist, "S_o", STATICS)
        def overload_pull(overload_torque: Torque, drum_diameter: Length) -> Force:
            """Pull in an overload"""
            return 2 * overload_torque / drum_diameter

        _advice = "an overload pulls it with {overload_pull}; use a thicker rope"
        _doc = "The rope does not break in an overload"
        _overload.check(hoist, _doc, _advice, "rope_diameter", demand="overload_pull", capacity="breaking_load")


@hoist.rule(
    Effect.INCOMPLETE,
    "sheave_diameter",
    "is not stated; each sheave needs {min_sheave_diameter}",
    when=absent("sheave_diameter"),
)
def sheaves_unknown(falls: Count, lead_sheaves: Count) -> Flag:
    return (falls > 1) | (lead_sheaves > 0)


@hoist.rule(
    Effect.WARN,
    "from",
    "is held only through a belt, so it falls if the belt slips or breaks; put the brake after the belt",
    when=HANGS_ON_A_BELT,
)
def hangs_on_a_belt() -> Flag:
    return True


STRENGTH_STATED = given("breaking_load", "rope_grade")


@hoist.result("F_max", "no rope fills more than four fifths of its circle, or has stronger wires", when=STRENGTH_STATED)
def max_breaking_load(rope_diameter: Length) -> Force:
    """Highest breaking load that a steel rope of this size can have"""
    return 0.8 * pi * rope_diameter**2 / 4 * STRONGEST_WIRE


hoist.check(
    "rating",
    "The stated breaking load is possible for a rope of this size",
    demand="breaking_load",
    capacity="max_breaking_load",
    advice=["{breaking_load} is more than any steel rope of {rope_diameter} can hold"],
    change="breaking_load",
    when=STRENGTH_STATED,
    essential=never,
)

with hoist.only_when(both(given("breaking_load"), given("rope"))):

    @hoist.result("F_t", "the makers' formula; table wire_ropes", when=given("rope_grade"), hidden=True)
    def listed_load(breaking_factor: Number, rope_diameter: Length, rope_grade: Stress) -> Force:
        """Breaking load of this construction"""
        return breaking_factor * rope_diameter**2 * rope_grade

    @hoist.result(source="with the strongest wires", name="listed_load")
    def best_listed_load(breaking_factor: Number, rope_diameter: Length) -> Force:
        return breaking_factor * rope_diameter**2 * STRONGEST_WIRE

    # Makers differ by about a tenth. Our own judgement, unconfirmed.
    @hoist.rule(
        Effect.INCOMPLETE,
        "breaking_load",
        "{breaking_load} is more than this `rope` can have, about {listed_load}; correct one, or leave one out",
    )
    def stronger_than_its_kind(breaking_load: Force, listed_load: Force) -> Flag:
        return breaking_load > 1.1 * listed_load


with hoist.only_when(both(given("design_factor"), given("duty"))):
    hoist.take("duty_factor", Number, "duty.design_factor", "Z_p0", "Factor that its duty group asks for", hidden=True)

    @hoist.rule(
        Effect.INCOMPLETE,
        "design_factor",
        "{design_factor} is less than the {duty_factor} that its `duty` asks for; raise it, or leave one out",
    )
    def below_its_duty(design_factor: Number, duty_factor: Number) -> Flag:
        return understates(design_factor, duty_factor)


with hoist.only_when(absent("duty")):
    _message = "is less than the lightest `duty` asks for, and at {value} {checks} would fail; raise it"
    try_within(hoist, "design_factor", _message, low=DUTIES.column("design_factor")[0])
