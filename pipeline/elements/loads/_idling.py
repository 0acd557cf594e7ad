"""The power that a fast rotor takes when it runs empty."""

from numpy import pi

from pipeline.core.conditions import absent, given
from pipeline.core.declarations import NOT_NEGATIVE
from pipeline.core.element import ElementType
from pipeline.core.kinds import Length, Power, RotationalSpeed
from pipeline.core.si import KW, RPM

AIR_DENSITY = 1.2
# These three are our own judgement, unconfirmed. The first gives about 500 W for a rotor of 400 mm at 2850 rpm.
WINDAGE_FACTOR = 0.05
IDLE_SHARE = 0.1
FAST = 600 * RPM


def add_idle_power(load: ElementType) -> None:
    load.input(
        "idle_power",
        Power,
        "P_0",
        "Power that air and bearings take when it runs empty",
        default=0,
        source="none; measure a like machine running empty",
        bounds=NOT_NEGATIVE,
        likely=(0.5, 100 * KW),
    )


def try_idle_power(load: ElementType, size: str) -> None:
    """`size` is its `radius` or its `diameter`."""
    with load.only_when(absent("idle_power")):

        @load.result(
            method="the drag of the air on a rotor of this size",
            when=given(size),
            hidden=True,
            arguments={"across": size},
        )
        def likely_idle_powers(across: Length, input_speed: RotationalSpeed) -> list[Power]:
            radius = across if size == "radius" else across / 2
            return [WINDAGE_FACTOR * AIR_DENSITY * (2 * pi * input_speed) ** 3 * radius**5]

        @load.result(method="a tenth of its power, if it is fast", name="likely_idle_powers")
        def of_unknown_size(power: Power, input_speed: RotationalSpeed) -> list[Power]:
            return [IDLE_SHARE * power * (input_speed > FAST)]

        load.test_default("idle_power", "likely_idle_powers")
