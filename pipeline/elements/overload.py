"""A jam, a start and a stop are overloads: torques that come seldom, so that a part need only not yield under them.

A part declares its check once, and makes it for each of `OVERLOADS`. A shaft and its hubs carry the torque of a
stop as ordinary work, as they do at the brake itself, so a hub has only the `HUB_OVERLOADS`.
"""

from collections.abc import Callable, Sequence
from inspect import signature
from typing import Any, NamedTuple

from pipeline.core.conditions import Condition, absent, always, both, chosen, either, given, some
from pipeline.core.element import ElementType, Function
from pipeline.core.kinds import Stress, Torque
from pipeline.core.missing import Missing, same_for_all_candidates
from pipeline.elements.inertia import START_IS_CHECKED
from pipeline.elements.jam import IN_A_JAMMED_TRAIN, LIMIT_IT
from pipeline.elements.start import START_GENTLY
from pipeline.elements.stop import BEFORE_A_BRAKE, BRAKED, STOP_GENTLY

NO_TORQUE = Missing("a load above zero after it, such as the friction of its rotor")


class Overload(NamedTuple):
    """In the names and words that its methods take, `overload` stands for its own name, and `_o` for its subscript."""

    name: str
    in_stage: Condition  # it passes through this stage
    in_element: Condition  # or through what a link leads to, which may be a source or a load
    remedy: str
    subscript: str

    def named(self, text: str) -> str:
        return text.replace("an overload", f"a {self.name}").replace("overload", self.name)

    def result(
        self, part: ElementType, symbol: str = "", source: str = "", *, name: str = "", **options: Any
    ) -> Callable[[Function], Function]:
        """As `ElementType.result`."""

        def declare(function: Function) -> Function:
            function.__doc__ = self.named(function.__doc__ or "")
            arguments = {each: self.named(each) for each in signature(function).parameters}
            arguments |= options.pop("arguments", {})
            own_name, own_symbol = self.named(name or function.__name__), symbol.replace("_o", f"_{self.subscript}")
            return part.result(own_symbol, source, name=own_name, arguments=arguments, **options)(function)

        return declare

    def check(
        self,
        part: ElementType,
        doc: str,
        advice: str,
        change: str,
        *,
        name: str = "overload",
        demand: str = "overload_stress",
        capacity: str = "yield_limit",
        when: Condition = always,
        more_advice: Sequence[str] = (),
    ) -> None:
        part.check(
            self.named(name),
            self.named(doc),
            demand=self.named(demand),
            capacity=capacity,
            advice=[self.named(advice), self.remedy, *more_advice],
            change=change,
            strength=True,
            when=when,
        )


JAM = Overload("jam", IN_A_JAMMED_TRAIN, IN_A_JAMMED_TRAIN, LIMIT_IT, "j")
START = Overload("start", START_IS_CHECKED, either(given("start_time"), START_IS_CHECKED), START_GENTLY, "s")
STOP = Overload("stop", BRAKED, either(BEFORE_A_BRAKE, BRAKED), STOP_GENTLY, "br")
HUB_OVERLOADS = (JAM, START)
OVERLOADS = (*HUB_OVERLOADS, STOP)
STAGE_OVERLOADED = either(*(each.in_stage for each in OVERLOADS))
ELEMENT_OVERLOADED = either(*(each.in_element for each in HUB_OVERLOADS))


def at_seat(in_element: Condition) -> Condition:
    """An overload reaches a hub's `seat`: through its element or, where it has none, through its shaft."""
    bare = both(absent("element"), some("owner.loads.element", in_element))
    return some("seat", either(some("element", in_element), bare))


def add_working_torque(stage: ElementType, torque: str) -> None:
    """For a stage whose stresses in an overload are scaled up from those at this torque."""

    @stage.result("T_d", method="the design torque", hidden=True, arguments={"torque": torque})
    def working_torque(torque: Torque) -> Torque:
        """Design torque"""
        return NO_TORQUE if same_for_all_candidates(torque == 0) else torque


def add_yield_limit(element: ElementType, name: str = "yield_limit", *materials: str) -> None:
    """The yield strength of the first of these materials that is stated. Cast iron has its tensile strength."""
    for index, material in enumerate(materials or ["material"]):
        applies = absent(*materials[:index]) if index == len(materials) - 1 or not materials else given(material)
        brittle = both(applies, chosen(f"{material}.family", "cast iron"))
        element.take(name, Stress, f"{material}.tensile_strength", "σ_y", "Yield strength", when=brittle, hidden=True)
        element.take(name, Stress, f"{material}.yield_strength", when=applies)
        element.take(f"{name}_ceiling", Stress, f"{material}.tensile_strength", when=applies, hidden=True)

    def at_most(tensile_strength: Stress) -> Stress:
        return tensile_strength

    element.bound(name, arguments=[f"{name}_ceiling"])(at_most)
