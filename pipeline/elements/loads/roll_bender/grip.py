"""Whether friction draws the work through. The work must also turn the rolls that are not driven."""

from pipeline.core.conditions import absent, both, chosen, given
from pipeline.core.declarations import Effect
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Force, Number
from pipeline.elements.citations import STATICS
from pipeline.elements.loads.roll_bender.pinch import PINCH

TOP_DRIVEN, LOWER_DRIVEN = chosen("driven_roll", "top"), chosen("driven_roll", "lower")


def add_grip(rolls: ElementType) -> None:
    _add_normal_forces(rolls)

    @rolls.result("F_s", STATICS)
    def required_grip(feed_force: Force, resistance: Number, idle_normal_force: Force) -> Force:
        """Force that draws the work through and turns the idle rolls"""
        return feed_force + resistance * idle_normal_force

    @rolls.result("F_g", STATICS)
    def grip_force(friction: Number, driven_normal_force: Force) -> Force:
        """Force that the driven rolls can pass on"""
        return friction * driven_normal_force

    rolls.check(
        "grip",
        "The rolls draw the work through",
        demand="required_grip",
        capacity="grip_force",
        advice=["the rolls slip; bend it in more `passes`, press them harder on the work, or knurl them"],
        change="passes",
        firm=given("friction"),
        fails_above="driven_normal_force",  # a friction of 1
    )
    slips = "is not stated, and with that of dry steel the rolls slip; state it, or change the rolls"

    @rolls.rule(Effect.INCOMPLETE, "friction", slips, when=absent("friction"))
    def slips_when_dry(required_grip: Force, grip_force: Force) -> Flag:
        return required_grip > grip_force


def _add_normal_forces(rolls: ElementType) -> None:
    driven, idle = "driven_normal_force", "idle_normal_force"
    doc = "Sum of the forces on the driven rolls"
    rolls.take(driven, Force, "top_normal_force", "N_d", doc, when=both(PINCH, TOP_DRIVEN))
    rolls.take(driven, Force, "lower_force", when=both(PINCH, LOWER_DRIVEN))
    rolls.take(driven, Force, "final_force", when=TOP_DRIVEN)

    @rolls.result(source=STATICS, name=driven, when=PINCH)
    def on_both_pinch_rolls(top_normal_force: Force, lower_force: Force) -> Force:
        return top_normal_force + lower_force

    @rolls.result(source=STATICS, name=driven)
    @rolls.result("N_i", STATICS, name=idle, when=both(chosen("layout", "pyramid"), TOP_DRIVEN))
    def on_both_lower_rolls(lower_force: Force) -> Force:
        """Sum of the forces on the idle rolls"""
        return 2 * lower_force

    @rolls.result(source=STATICS, name=idle, when=both(PINCH, TOP_DRIVEN))
    def on_lower_and_bending_rolls(lower_force: Force, bending_roll_force: Force) -> Force:
        return lower_force + bending_roll_force

    @rolls.result(source=STATICS, name=idle, when=both(PINCH, LOWER_DRIVEN))
    def on_top_and_bending_rolls(roll_force: Force, bending_roll_force: Force) -> Force:
        return roll_force + bending_roll_force

    rolls.take(idle, Force, "bending_roll_force", when=PINCH)
    rolls.take(idle, Force, "roll_force")
