"""What a file states about a flywheel."""

from pipeline.core.conditions import absent, both, given
from pipeline.core.declarations import NOT_NEGATIVE, UP_TO_ONE, Effect, Stricter
from pipeline.core.kinds import (
    Energy,
    Flag,
    Fraction,
    Inertia,
    Length,
    LinearSpeed,
    Mass,
)
from pipeline.core.si import MM
from pipeline.elements.couplings._in_line import in_line
from pipeline.elements.materials import add_material, add_property
from pipeline.elements.roles import FLYWHEEL

KHURMI = "Khurmi and Gupta, Theory of Machines, chapter 16"
LIKELY_SIZE = (30 * MM, 4.0)
RIM = given("width")
WEIGHED = given("width", "mass")

flywheel = in_line("flywheel", "Flywheel, which evens out the demand of a crank that follows it", one_piece=True)
flywheel.roles |= {FLYWHEEL}
flywheel.input("inertia", Inertia, "I", "Moment of inertia", optional=True, likely=(1e-4, 1e4))
flywheel.input("outer_diameter", Length, "D", "Outside diameter of the rim", optional=True, likely=LIKELY_SIZE)
flywheel.input(
    "inner_diameter", Length, "d", "Inside diameter of the rim", default=0, source="a solid disc", bounds=NOT_NEGATIVE
)
flywheel.input("width", Length, "b", "Width of the rim", optional=True, likely=(3 * MM, 600 * MM))
flywheel.input("mass", Mass, "m", "Mass of the whole wheel, for its shaft", optional=True, likely=(0.1, 1e4))
add_material(flywheel)
add_property(flywheel, "density", stated=True)
add_property(flywheel, "tensile_strength")
flywheel.input(
    "speed_fluctuation",
    Fraction,
    "C_s",
    "Difference between the highest and lowest speeds, divided by the mean speed",
    default=0.1,
    source=f"for a punch press; {KHURMI}",
    bounds=UP_TO_ONE,
    likely=(0.002, 0.25),
    stricter=Stricter.LOWER,
)
flywheel.input("energy_fluctuation", Energy, "ΔE", "Energy that it gives up and takes back in a cycle", optional=True)
flywheel.input(
    "max_rim_speed",
    LinearSpeed,
    "v_max",
    "Highest rim speed",
    default=25,
    source=f"for cast iron; {KHURMI}",
    likely=(5, 200),
    stricter=Stricter.LOWER,
)
flywheel.ban(
    absent("inertia", "width"), "needs its `inertia`, or a rim's `outer_diameter`, `inner_diameter` and `width`"
)
flywheel.needs("outer_diameter", RIM, "to go with its `width`")
flywheel.needs("material", both(RIM, absent("inertia", "density")), "or a `density`, to go with its rim")


@flywheel.rule(Effect.REFUSE, "inner_diameter", "{inner_diameter} leaves no rim inside a diameter of {outer_diameter}")
def no_rim(inner_diameter: Length, outer_diameter: Length) -> Flag:
    return inner_diameter >= outer_diameter
