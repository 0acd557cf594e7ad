"""A torque at which an element's input slips or breaks away: a number, or a shear pin."""

from functools import reduce

from numpy import maximum, minimum, pi, where

from pipeline.core.conditions import Condition, both, either, given, offers, some
from pipeline.core.declarations import ITSELF
from pipeline.core.element import ElementType
from pipeline.core.kinds import Count, Length, Stress, Torque, Value
from pipeline.core.si import MM
from pipeline.elements.inertia import START_IS_CHECKED
from pipeline.elements.materials import add_material, add_property
from pipeline.elements.seats import HUB
from pipeline.elements.understated import understates

# It states a limit, or has one of its own, as a clutch does.
LIMITED = offers("", "torque_limit")
PINNED = offers("torque_limit", "holding_torque")
_INPUT_ON_A_SHAFT = some("<element", both(offers("", HUB), offers("element", "torque_out")))

shear_pin = ElementType("shear_pin", "A pin that is meant to break")
shear_pin.input("diameter", Length, "d", "Diameter of the pin where it breaks", likely=(MM, 40 * MM))
shear_pin.input(
    "radius",
    Length,
    "r",
    "Radius at which it breaks; for a cross pin, this is the shaft's radius",
    likely=(3 * MM, 1.0),
)
shear_pin.input("planes", Count, "z", "Sections that break: 2 for a cross pin, 1 for each pin in a flange")
add_material(shear_pin)
add_property(shear_pin, "tensile_strength", stated=True)
shear_pin.one_of("material", "tensile_strength")


@shear_pin.result("T_lim", "the whole tensile strength in shear, which is the high end", name=ITSELF)
def breaking_torque(planes: Count, radius: Length, tensile_strength: Stress, diameter: Length) -> Torque:
    """Torque at which it surely breaks"""
    return planes * radius * tensile_strength * pi * diameter**2 / 4


@shear_pin.result("T_h", "half the tensile strength in shear, which is the low end")
def holding_torque(planes: Count, radius: Length, tensile_strength: Stress, diameter: Length) -> Torque:
    """Torque that it surely holds"""
    return planes * radius * 0.5 * tensile_strength * pi * diameter**2 / 4


def add_torque_limit(element: ElementType, in_a_jam: Condition) -> None:
    """For an element that declares `design_torque`."""
    element.instead["shearpin"] = "write it as `torque_limit: {diameter: 5 mm, radius: 20 mm, planes: 2, material: …}`"
    with element.only_when(either(given("torque_limit"), in_a_jam, START_IS_CHECKED)):
        doc = "Torque at which its input slips or breaks away; a shear pin may be described instead"
        element.input("torque_limit", Torque, "T_lim", doc, optional=True, likely=(0.01, 1e6), lookup=shear_pin)
        element.take("limit_held", Torque, "torque_limit.holding_torque", "T_h", "Torque that it holds", hidden=True)
        element.take("limit_held", Torque, "torque_limit")
        element.check(
            "torque_limit",
            "Does not slip or break away in ordinary work",
            demand="design_torque",
            capacity="limit_held",
            advice=["the limit must be at least {design_torque}, or it slips or breaks in ordinary work; raise it"],
            change="torque_limit",
            when=given("torque_limit"),
        )
    _try_pin_on_its_shaft(element, in_a_jam)


def _try_pin_on_its_shaft(element: ElementType, in_a_jam: Condition) -> None:
    with element.only_when(both(PINNED, in_a_jam, _INPUT_ON_A_SHAFT)):
        element.take("pin_radius", Length, "torque_limit.radius", "r", "Radius at which it breaks", hidden=True)
        element.take("pin_planes", Count, "torque_limit.planes", hidden=True)
        element.gather("hub_bores", "<element.owner.loads.diameter")

        @element.result(method="that of the same pin at the surface of the thinnest seat of its shaft", hidden=True)
        def possible_limits(
            torque_limit: Torque, pin_radius: Length, pin_planes: Count, hub_bores: list[Length]
        ) -> Value:
            # A pin that breaks no farther out than a seat's surface is a cross pin, which breaks on both sides.
            crosses = (pin_planes == 1) & ~understates(reduce(maximum, hub_bores), 2 * pin_radius)
            return [torque_limit * where(crosses, 2, 1) * maximum(reduce(minimum, hub_bores) / (2 * pin_radius), 1)]

        message = (
            "has a `radius` inside its shaft, or a cross pin with `planes: 1`; "
            "a pin through that shaft holds {value}, and {checks} would fail"
        )
        element.test_default("torque_limit", "possible_limits", message=message, stated=True)
