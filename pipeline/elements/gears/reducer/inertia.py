"""The inertia that a reducer may have. After a torque limit, it may be all that a jam has to stop."""

from numpy import cbrt

from pipeline.core.conditions import absent, both, given
from pipeline.core.element import ElementType
from pipeline.core.kinds import Constant, Inertia, Length, Ratio, Torque
from pipeline.core.si import MM
from pipeline.elements.citations import UNCONFIRMED
from pipeline.elements.gears.reducer.nmrv import NAMED
from pipeline.elements.overload import STAGE_OVERLOADED
from pipeline.elements.own_weight import steel_disc_mass, try_likely_inertias

# About the size and the rating of an NMRV050.
TYPICAL_SIZE, TYPICAL_RATING = Constant(50 * MM, Length), Constant(80, Torque)
# Diameters and lengths, in centre distances. Our own judgement, unconfirmed.
WORM, WHEEL = (0.6, 2.5), (1.6, 0.5)


def try_unstated_inertia(reducer: ElementType) -> None:
    """With no rating, the design is incomplete anyway."""
    with reducer.only_when(both(absent("inertia"), given("size", "rated_torque"), STAGE_OVERLOADED)):
        doc = "Distance between the shafts"
        reducer.take("likely_size", Length, "center_distance", "a", doc, when=NAMED, hidden=True)

        @reducer.result(source=f"a worm reducer of this rating; {UNCONFIRMED}")
        def likely_size(rated_torque: Torque) -> Length:
            return TYPICAL_SIZE * cbrt(rated_torque / TYPICAL_RATING)

        @reducer.result(method="a steel worm and wheel of this size", hidden=True)
        def likely_inertias(likely_size: Length, ratio: Ratio) -> list[Inertia]:
            worm, wheel = (
                steel_disc_mass(diameter * likely_size, length * likely_size) * (diameter * likely_size) ** 2 / 8
                for diameter, length in (WORM, WHEEL)
            )
            return [worm + wheel / ratio**2]

        try_likely_inertias(reducer)
