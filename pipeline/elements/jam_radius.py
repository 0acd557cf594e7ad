"""The force of a jam across the shaft of the load that jams."""

from collections.abc import Sequence

from numpy import minimum

from pipeline.core.conditions import Condition, absent, both, given
from pipeline.core.declarations import Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Force, Length, Torque, Value
from pipeline.elements.citations import STATICS
from pipeline.elements.jam import JAMS


def add_jam_radius(load: ElementType, *sizes: str, mounted: Condition) -> None:
    """Where `jam_radius` is not stated, it jams at the first of these that is: a `radius`, or a diameter."""

    def at_radius(capped_torque: Torque, size: Length) -> Force:
        return capped_torque / size

    def at_diameter(capped_torque: Torque, size: Length) -> Force:
        return 2 * capped_torque / size

    for size in sizes:
        formula = at_radius if size == "radius" else at_diameter
        load.result(source=STATICS, name="jam_force", when=given(size), arguments={"size": size})(formula)

    if sizes:
        _try_own_radius(load, sizes)

    @load.result(source="a torque alone, as no `jam_radius` is stated", name="jam_force", assumed=True)
    def no_force() -> Force:
        return 0

    message = (
        "is not stated, so its shaft is checked without the force of the jam; "
        "state the smallest radius at which it can jam"
    )

    @load.rule(Effect.INCOMPLETE, "jam_radius", message, when=both(JAMS, mounted, absent("jam_radius", *sizes)))
    def force_left_out() -> Flag:
        return True


def _try_own_radius(load: ElementType, sizes: Sequence[str]) -> None:
    def within_radius(jam_radius: Length, size: Length) -> Value:
        return [minimum(jam_radius, size)]

    def within_diameter(jam_radius: Length, size: Length) -> Value:
        return [minimum(jam_radius, size / 2)]

    with load.only_when(both(JAMS, given("jam_radius"), given(*sizes))):
        for size in sizes:
            load.result(
                method="within its own radius",
                name="jam_radii",
                when=given(size),
                hidden=True,
                arguments={"size": size},
            )(within_radius if size == "radius" else within_diameter)
        message = "is more than its own radius, and at {value} {checks} would fail; leave it out"
        load.test_default("jam_radius", "jam_radii", message=message, stated=True)
