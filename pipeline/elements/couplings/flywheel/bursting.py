"""A flywheel's rim against bursting."""

from numpy import pi, sqrt

from pipeline.core.conditions import both, given, never, offers
from pipeline.core.declarations import Effect
from pipeline.core.kinds import (
    Density,
    Flag,
    Length,
    LinearSpeed,
    RotationalSpeed,
    Stress,
)
from pipeline.elements.citations import GEOMETRY
from pipeline.elements.couplings.flywheel.inputs import KHURMI, flywheel

# Gives FC20 the hoop stress of 6 MPa that Khurmi and Gupta allow in a cast-iron rim.
BURST_FACTOR = 25
# No stated speed may bring the rim nearer to bursting than this. Our own judgement, unconfirmed.
LEAST_BURST_FACTOR = 4


@flywheel.result("v", GEOMETRY)
def rim_speed(outer_diameter: Length, input_speed: RotationalSpeed) -> LinearSpeed:
    """Speed of the rim's outside"""
    return pi * outer_diameter * input_speed


@flywheel.result("σ_t", KHURMI)
def hoop_stress(density: Density, rim_speed: LinearSpeed) -> Stress:
    """Hoop stress in a thin rim at that speed"""
    return density * rim_speed**2


@flywheel.result(
    source=f"a hoop stress of 1/25 of the strength, as for cast iron in {KHURMI}", when=given("material"), assumed=True
)
def max_rim_speed(tensile_strength: Stress, density: Density) -> LinearSpeed:
    return sqrt(tensile_strength / (BURST_FACTOR * density))


@flywheel.rule(
    Effect.INCOMPLETE,
    "max_rim_speed",
    "lets the hoop stress reach {hoop_stress}, which is too near the strength of {tensile_strength}; leave it out",
    when=both(given("max_rim_speed"), given("material")),
)
def near_bursting(hoop_stress: Stress, tensile_strength: Stress) -> Flag:
    return LEAST_BURST_FACTOR * hoop_stress > tensile_strength


@flywheel.result("D_max", GEOMETRY, hidden=True)
def largest_diameter(max_rim_speed: LinearSpeed, input_speed: RotationalSpeed) -> Length:
    """Largest rim at this speed"""
    return max_rim_speed / (pi * input_speed)


flywheel.check(
    "rim_speed",
    "The rim does not burst",
    demand="rim_speed",
    capacity="max_rim_speed",
    advice=["keep the rim within {largest_diameter} across, or use a slower shaft or a stronger material"],
    change="outer_diameter",
)

with flywheel.only_when(both(given("max_rim_speed"), offers("material", "tensile_strength"))):

    @flywheel.result("v_B", "derived from the hoop stress in a thin rim", hidden=True)
    def bursting_speed(tensile_strength: Stress, density: Density) -> LinearSpeed:
        """Speed at which the rim bursts"""
        return sqrt(tensile_strength / density)

    flywheel.check(
        "max_rim_speed",
        "The stated highest speed is below that at which the rim bursts",
        demand="max_rim_speed",
        capacity="bursting_speed",
        advice=["a rim of this material bursts at {bursting_speed}; leave `max_rim_speed` out"],
        change="max_rim_speed",
        essential=never,
    )
