"""The metal beside a weld. On a seat, the shaft is one of the two parts."""

from numpy import minimum

from pipeline.core.conditions import absent, both, chosen, either, given, negated, offers
from pipeline.core.declarations import Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Stress
from pipeline.elements.citations import DEFINITION
from pipeline.elements.materials import add_material, add_property
from pipeline.elements.strengths import bound_by_best_material

SHAFT_YIELDS = offers("seat.owner.material", "yield_strength")
SHAFT_NAMED = either(SHAFT_YIELDS, offers("seat.owner.material", "tensile_strength"))
BASE_CHECKED = either(given("electrode", "material"), SHAFT_NAMED)
WELDABLE = ("carbon steel", "cast steel")


def add_metals(weld: ElementType) -> None:
    add_material(weld, doc="Material of the weaker part; on a seat, that of the hub")
    add_property(weld, "yield_strength", when=negated(SHAFT_NAMED))
    with weld.only_when(SHAFT_NAMED):
        _add_shaft(weld)

    @weld.rule(
        Effect.WARN,
        "material",
        "{material} needs a welding procedure of its own, and may be much weaker beside the weld",
        when=both(offers("material", "family"), negated(chosen("material.family", *WELDABLE))),
    )
    def hard_to_weld() -> Flag:
        return True

    shafts = "seat.owner.material"
    unweldable = both(offers(shafts, "family"), negated(chosen(f"{shafts}.family", *WELDABLE)))
    message = "the shaft's material needs a welding procedure of its own, and may be much weaker beside the weld"
    weld.rule(Effect.WARN, "seat", message, when=unweldable)(hard_to_weld)


def _add_shaft(weld: ElementType) -> None:
    weld.take("hub_yield", Stress, "material.yield_strength", "σ_yh", "Yield strength of the hub", hidden=True)
    bound_by_best_material(weld, "hub_yield", "yield_strength")
    path, doc = "seat.owner.material.tensile_strength", "Tensile strength of the shaft"
    weld.take("shaft_strength", Stress, path, "σ_Bs", doc, when=negated(SHAFT_YIELDS), hidden=True)
    path, doc = "seat.owner.material.yield_strength", "Yield strength of the shaft"
    weld.take("shaft_yield", Stress, path, "σ_ys", doc, when=SHAFT_YIELDS)

    @weld.result(source="half the tensile strength, as the material gives none", assumed=True)
    def shaft_yield(shaft_strength: Stress) -> Stress:
        return shaft_strength / 2

    # A stated allowable stress then answers for the hub.
    weld.take("yield_strength", Stress, "shaft_yield", when=both(SHAFT_NAMED, absent("electrode", "material")))

    @weld.result(source=DEFINITION, when=SHAFT_NAMED)
    def yield_strength(hub_yield: Stress, shaft_yield: Stress) -> Stress:
        return minimum(hub_yield, shaft_yield)
