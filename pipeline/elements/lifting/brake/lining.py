"""The pressure on a brake's lining, and the stress in its band."""

from numpy import minimum, pi, sin

from pipeline.core.conditions import absent, both, given
from pipeline.core.declarations import Effect
from pipeline.core.kinds import Angle, Flag, Force, Length, Number, PressureSpeed, RotationalSpeed, Stress
from pipeline.core.si import DEG
from pipeline.core.terms import exceeds
from pipeline.elements.citations import DEFINITION, STATICS
from pipeline.elements.lifting.brake.inputs import BAND, BUILT, LININGS, SHOE, STOPS, TURNED, brake
from pipeline.elements.linings import limit_friction, limit_pressure, try_listed_friction
from pipeline.elements.understated import try_usual_friction


@brake.result("p", STATICS, when=BAND)
def pressure(tight_tension: Force, width: Length, diameter: Length) -> Stress:
    """Greatest pressure on the lining"""
    return 2 * tight_tension / (width * diameter)


@brake.result(source=STATICS, name="pressure", when=SHOE)
def shoe_pressure(normal_force: Force, width: Length, diameter: Length, wrap_angle: Angle) -> Stress:
    return normal_force / (width * diameter * sin(minimum(wrap_angle, pi) / 2))


@brake.bound("wrap_angle")
def half_the_drum() -> Angle:
    return pi


@brake.bound("allowable_pressure")
def best_lining() -> Stress:
    return LININGS.column("pressure").max()


@brake.result("pv", DEFINITION, when=both(BUILT, STOPS))
def pv(pressure: Stress, diameter: Length, input_speed: RotationalSpeed) -> PressureSpeed:
    """Pressure times speed"""
    return pressure * pi * diameter * input_speed


@brake.result("σ", STATICS, when=given("band_thickness"))
def band_stress(tight_tension: Force, width: Length, band_thickness: Length) -> Stress:
    """Stress in the band"""
    return tight_tension / (width * band_thickness)


@brake.rule(
    Effect.BLOCK,
    "pressure",
    "a shoe of {wrap_angle} is too long for this method, so its real pressure is uneven and higher than is shown",
    when=SHOE,
)
def long_shoe(wrap_angle: Angle) -> Flag:
    return exceeds(wrap_angle, 90 * DEG)


@brake.rule(Effect.BLOCK, "pressure", "the brake locks itself, so the lever does not control its force", when=BUILT)
def locks(lever_ratio: Number) -> Flag:
    return lever_ratio == 0


with brake.only_when(both(given("lining"), given("friction", "allowable_pressure"))):
    brake.take("listed_friction", Number, "lining.dry_friction", "μ_t", "Friction of its lining", hidden=True)
    brake.take("highest_pressure", Stress, "lining.pressure", "p_lim", "Most that a lining bears", hidden=True)
    limit_friction(brake, given("lining"))
    limit_pressure(brake)


try_listed_friction(brake, TURNED)

with brake.only_when(absent("lining")):
    try_usual_friction(brake, 0.7)
