"""A die that bends a sheet or a board, and the force that it needs."""

from pipeline.core.conditions import absent, both, chosen, given, negated, offers, some
from pipeline.core.declarations import Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Force, Length, Number, Stress
from pipeline.core.mounts import FrameLoad
from pipeline.core.si import MM, MPA
from pipeline.core.tables import table
from pipeline.core.terms import falls_short
from pipeline.elements.citations import UNCONFIRMED, WOOD_BENDER
from pipeline.elements.loads._pressing import add_pressing_force, ask_for_driver
from pipeline.elements.roles import STROKE
from pipeline.elements.service_factor import add_service_factor

bending_die = ElementType("bending_die", "V, U or wiping die")
bending_die.link("from", [STROKE], "The crank or screw that drives it", optional=True)
bending_die.choice("die", table("bending_dies"), "Form of the die")
bending_die.input("width", Length, "b", "Length of the bend line", likely=(2 * MM, 6.0))
bending_die.input("thickness", Length, "t", "Thickness of the workpiece", likely=(0.05 * MM, 200 * MM))
bending_die.input("opening", Length, "w", "Die opening: the span between the points of contact", likely=(MM, 3.0))
bending_die.input(
    "strength", Stress, "σ", "Tensile strength of a metal, or bending strength of wood", likely=(5 * MPA, 2000 * MPA)
)
bending_die.input("die_factor", Number, "k", "Factor for the form of the die", optional=True, likely=(0.2, 3))
bending_die.take("die_factor", Number, "die.factor")

with bending_die.only_when(given("die_factor")):
    bending_die.take("listed_factor", Number, "die.factor", "k_0", "Factor in the table", hidden=True)

    # Half of a V's factor is about 2/3, at which the work only starts to yield. For the others it is our own judgement.
    @bending_die.rule(
        Effect.INCOMPLETE,
        "die_factor",
        "{die_factor} is less than half the {listed_factor} of this `die`, so the force is too low; correct it",
    )
    def unlike_its_die(die_factor: Number, listed_factor: Number) -> Flag:
        return die_factor < listed_factor / 2


@bending_die.rule(Effect.REFUSE, "opening", "a workpiece {thickness} thick does not fit into an opening of {opening}")
def work_does_not_enter(opening: Length, thickness: Length) -> Flag:
    return opening < thickness


# A rule of thumb, unconfirmed.
@bending_die.rule(
    Effect.INCOMPLETE,
    "opening",
    "a V opening of {opening} is less than 5 times the thickness, so the real force is greater; "
    "make it 8 times the thickness, or state `die_factor`",
    when=both(chosen("die", "v"), absent("die_factor")),
)
def narrow_opening(opening: Length, thickness: Length) -> Flag:
    return falls_short(opening, 5 * thickness)


bending_die.input("travel", Length, "s", "Travel of the punch while it bends", optional=True, likely=(0.1 * MM, 1.0))
bending_die.take("working_stroke", Length, "from.working_stroke", "s_w", "Working stroke of its crank", hidden=True)
STROKED = offers("from", "working_stroke")


@bending_die.result(
    source=f"a right angle takes half the opening, less what the radii take up; {UNCONFIRMED}",
    assumed=True,
    when=both(STROKED, chosen("die", "v")),
)
def travel(opening: Length) -> Length:
    return opening / 3


@bending_die.result(source=f"the least for a right angle; {UNCONFIRMED}", name="travel", assumed=True, when=STROKED)
def past_the_radii(thickness: Length) -> Length:
    return 3 * thickness


@bending_die.rule(
    Effect.INCOMPLETE,
    "travel",
    "{travel} is more than the working stroke, {working_stroke}; lengthen that, or state a shallow bend's `travel`",
    when=STROKED,
)
def outruns_the_stroke(travel: Length, working_stroke: Length) -> Flag:
    return falls_short(working_stroke, travel)


with bending_die.only_when(both(given("travel"), negated(STROKED), some("from", given("length")))):
    bending_die.take("screw_length", Length, "from.length", "L", "Length of its screw", hidden=True)

    @bending_die.rule(Effect.INCOMPLETE, "travel", "{travel} is more than the `length` of its screw, {screw_length}")
    def outruns_the_screw(travel: Length, screw_length: Length) -> Flag:
        return falls_short(screw_length, travel)


@bending_die.result("F", f"Kalpakjian and Schmid, as quoted in {WOOD_BENDER}")
def force(die_factor: Number, width: Length, thickness: Length, strength: Stress, opening: Length) -> Force:
    """Bending force"""
    return die_factor * width * thickness**2 * strength / opening


bending_die.specified_by("die", "width", "thickness", "opening")

add_service_factor(bending_die)
add_pressing_force(bending_die)
ask_for_driver(bending_die)
bending_die.frame_load("", FrameLoad("frame_force", reach="width"))
