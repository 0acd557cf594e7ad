"""A bought coupling, checked against its maker's ratings. It passes on torque, and no bending moment or thrust."""

from functools import reduce

from numpy import cbrt, maximum, pi

from pipeline.core.conditions import Condition, Facts, absent, both, either, given, never, offers, some
from pipeline.core.declarations import Effect, Stricter
from pipeline.core.kinds import Constant, Flag, Force, Length, Mass, Number, RotationalSpeed, Stress, Text, Torque
from pipeline.core.si import MM, MPA, G
from pipeline.core.terms import falls_short
from pipeline.elements.citations import DEFINITION, UNCONFIRMED
from pipeline.elements.couplings._in_line import BORE_TOLERANCE, ON_A_REDUCER, add_reducer_shaft, in_line
from pipeline.elements.inertia import STEEL
from pipeline.elements.overload import STAGE_OVERLOADED
from pipeline.elements.own_weight import steel_disc_mass, try_sized_inertia
from pipeline.elements.peak_torque import add_peak_torque
from pipeline.elements.train import add_flow, add_mounts
from pipeline.elements.understated import understates

LIKELY_BORE = (2 * MM, 500 * MM)
# In the shaft that suits its rating. Our own judgement, unconfirmed.
SHAFT_SHEAR = Constant(40 * MPA, Stress)
ON_A_SHAFT = {
    "driver": some("<element", offers("element", "torque_out")),
    "driven": some("<element", offers("element", "torque_in")),
}
WEIGHED = either(given("mass"), offers("inertia", "total_mass"))

flexible_coupling = coupling = in_line("flexible_coupling", "Flexible coupling, bought as a unit")
coupling.text("designation", "The maker's name for this size, for the parts list")
coupling.input("rated_torque", Torque, "T_r", "Torque that the maker allows", optional=True, likely=(0.05, 1e6))
coupling.input(
    "max_speed", RotationalSpeed, "n_max", "Speed that the maker allows", optional=True, stricter=Stricter.LOWER
)
coupling.input("max_bore", Length, "d_max", "Largest bore that the maker allows", optional=True, likely=LIKELY_BORE)
coupling.input("driver_bore", Length, "d_1", "Bore of the driver half", optional=True, likely=LIKELY_BORE)
coupling.input("driven_bore", Length, "d_2", "Bore of the driven half", optional=True, likely=LIKELY_BORE)
coupling.input("mass", Mass, "m", "Mass of the whole coupling, for its shafts", optional=True, likely=(0.005, 2000))
coupling.instead |= dict.fromkeys(("bore", "shaftdiameter"), "state `driver_bore` and `driven_bore`")
coupling.instead |= dict.fromkeys(
    ("bolts", "boltdiameter", "boltcircle", "pindiameter", "friction", "axialforce", "lining"),
    "for a coupling that you design yourself, use `flange_coupling`, `sleeve_coupling` or `clutch`",
)
add_flow(coupling)
add_mounts(coupling, driver=[], driven=[])
coupling.margin(own=True)


@coupling.result("T_req", DEFINITION)
def required_torque(min_safety_factor: Number, design_torque: Torque) -> Torque:
    """Rated torque required"""
    return min_safety_factor * design_torque


coupling.check(
    "torque",
    "Torque, with the service factor, is within the rating",
    demand="design_torque",
    capacity="rated_torque",
    advice=["needs a coupling rated for {required_torque}"],
    change="rated_torque",
    strength=True,
)
coupling.check(
    "speed",
    "Speed is within the rating",
    demand="input_speed",
    capacity="max_speed",
    advice=["needs a coupling rated for {input_speed}"],
    change="max_speed",
)
add_peak_torque(coupling, "coupling")


@coupling.rule(
    Effect.INCOMPLETE,
    "peak_torque",
    "{peak_torque} is less than the `rated_torque` of {rated_torque}; check that the two are not swapped",
    when=both(STAGE_OVERLOADED, given("peak_torque"), given("rated_torque")),
)
def peak_below_rating(peak_torque: Torque, rated_torque: Torque) -> Flag:
    return understates(peak_torque, rated_torque)


# On its shafts


def _shafts(facts: Facts, path: str, part: str) -> set[str]:
    """The shafts of those seats at the end of the path where torque enters, or leaves."""
    seats = (seat for seat in facts.reached(path) if seat.offers("element", part))
    return {shaft.name for seat in seats for shaft in seat.reached("owner")}


def _inside_one_shaft(facts: Facts) -> bool:
    before = _shafts(facts, "<element", "torque_out") | _shafts(facts, "from.<element", "torque_in")
    after = _shafts(facts, "<element", "torque_in") | _shafts(facts, "<from.<element", "torque_out")
    return bool(before & after)


coupling.ban(
    Condition(_inside_one_shaft),
    "carries no bending, so one shaft cannot run through it; put its `driver` and `driven` halves on two shafts",
)
coupling.gather("seat_diameters", "<element.diameter")
coupling.gather("seated_sides", "<element.element")


def _add_bore(side: str) -> None:
    bore, seat, mismatch = f"{side}_bore", f"{side}_seat", f"{side}_mismatch"
    stated = both(ON_A_SHAFT[side], given(bore))

    @coupling.result("d_s", name=seat, method="the thickest shaft that it sits on", when=ON_A_SHAFT[side], hidden=True)
    def thickest_seat(seat_diameters: list[Length], seated_sides: list[Text]) -> Length:
        """Diameter of the seat"""
        seats = zip(seat_diameters, seated_sides, strict=True)
        return reduce(maximum, [diameter for diameter, name in seats if name.lower().endswith(side)])

    coupling.take(bore, Length, seat, when=ON_A_SHAFT[side])

    @coupling.result("Δ", DEFINITION, name=mismatch, when=stated, hidden=True, arguments={"bore": bore, "seat": seat})
    def bore_mismatch(bore: Length, seat: Length) -> Length:
        """Difference between bore and seat"""
        return abs(bore - seat)

    @coupling.bound(bore)
    def smallest() -> Length:
        return 0

    coupling.check(
        bore,
        "Fits its seat",
        demand=mismatch,
        capacity="bore_tolerance",
        advice=[f"this half is bored to {{{bore}}}, and its shaft is {{{seat}}}"],
        change=bore,
        when=stated,
        essential=never,
    )


@coupling.result("Δ_a", DEFINITION, hidden=True)
def bore_tolerance() -> Length:
    """How far the seat may differ from the bore"""
    return BORE_TOLERANCE


@coupling.result("d", DEFINITION, hidden=True)
def larger_bore(driver_bore: Length, driven_bore: Length) -> Length:
    """The larger bore"""
    return maximum(driver_bore, driven_bore)


coupling.check(
    "max_bore",
    "Its hubs can be bored for both shafts",
    demand="larger_bore",
    capacity="max_bore",
    advice=["use a larger coupling, or make the end of the shaft thinner"],
    change="max_bore",
    essential=never,
)

with coupling.only_when(WEIGHED):
    coupling.take(
        "body_mass", Mass, "inertia.total_mass", "m", "Mass of the whole coupling, for its shafts", hidden=True
    )
    coupling.take("mass", Mass, "body_mass", when=both(WEIGHED, absent("mass")))

    @coupling.result("W", DEFINITION, hidden=True)
    def half_weight(mass: Mass) -> Force:
        """Weight on each side"""
        return mass * G / 2


for _side in ON_A_SHAFT:
    _add_bore(_side)
    coupling.mount(_side, coupling.mounts[_side]._replace(weight="half_weight"))

with coupling.only_when(both(absent("inertia"), STAGE_OVERLOADED)):
    coupling.take("likely_mass", Mass, "mass", "m", "Mass that it may have", when=given("mass"), hidden=True)

    @coupling.result(source=f"solid steel, three times as wide as a shaft for its rating; {UNCONFIRMED}")
    def likely_mass(rated_torque: Torque) -> Mass:
        diameter = 3 * cbrt(16 * rated_torque / (pi * SHAFT_SHEAR))
        return steel_disc_mass(diameter, diameter)

    @coupling.result("D", f"a steel cylinder that is as long as it is wide; {UNCONFIRMED}", hidden=True)
    def likely_diameter(likely_mass: Mass) -> Length:
        """Outside diameter"""
        return cbrt(4 * likely_mass / (pi * STEEL))


try_sized_inertia(coupling, STAGE_OVERLOADED)
add_reducer_shaft(coupling)
coupling.take("driver_bore", Length, "reducer_shaft", when=ON_A_REDUCER)


@coupling.rule(
    Effect.INCOMPLETE,
    "driver_bore",
    "is less than the reducer's output shaft of {reducer_shaft}",
    when=both(ON_A_REDUCER, given("driver_bore")),
)
def thinner_than_reducer_shaft(driver_bore: Length, reducer_shaft: Length) -> Flag:
    return falls_short(driver_bore, reducer_shaft)


flexible_coupling.specified_by("designation", "rated_torque", "driver_bore", "driven_bore")
