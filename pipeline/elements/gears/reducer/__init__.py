"""A bought gearbox, checked against its maker's ratings."""

from pipeline.core.conditions import absent
from pipeline.core.declarations import AT_LEAST_ONE, Effect, Stricter
from pipeline.core.kinds import Flag, Fraction, Number, Ratio, RotationalSpeed, Torque
from pipeline.core.tables import table
from pipeline.elements.citations import DEFINITION
from pipeline.elements.gears.reducer.inertia import try_unstated_inertia
from pipeline.elements.gears.reducer.nmrv import add_size
from pipeline.elements.gears.reducer.output_hub import add_output_hub
from pipeline.elements.gears.reducer.overhung import add_overhung_loads
from pipeline.elements.gears.reducer.slow_input import add_slow_input
from pipeline.elements.marked_inputs import tie_to_size
from pipeline.elements.peak_torque import add_peak_torque
from pipeline.elements.train import add_efficiency, add_flow, add_mounts, stage

EFFICIENCIES = table("worm_reducer_efficiencies")

reducer = stage("reducer", "Speed reducer, bought as a unit")
reducer.input("ratio", Ratio, "i", "Reduction ratio, such as 40 or 1:40", bounds=AT_LEAST_ONE, likely=(1, 3600))
add_efficiency(reducer)
reducer.instead["ratedpower"] = (
    "state `rated_torque`: the rated output power over the output speed in the catalogue, as `=2 kW / (2*pi * 35 rpm)`"
)
reducer.input("rated_torque", Torque, "T_r", "Output torque that the maker allows", optional=True, likely=(0.1, 1e5))
reducer.input(
    "max_input_speed",
    RotationalSpeed,
    "n_max",
    "Input speed that the maker allows",
    optional=True,
    stricter=Stricter.LOWER,
)


@reducer.result(
    source="a small worm reducer; a gear reducer passes on much more torque",
    method="interpolated in table worm_reducer_efficiencies",
    assumed=True,
)
def efficiency(ratio: Ratio) -> Fraction:
    return EFFICIENCIES.interpolate("efficiency", "ratio", ratio)


@reducer.rule(
    Effect.INCOMPLETE,
    "ratio",
    "the table of efficiencies does not reach a ratio of {ratio}, so {efficiency} is a guess; state `efficiency`",
    when=absent("efficiency", "size"),
)
def ratio_outside_table(ratio: Ratio) -> Flag:
    ratios = EFFICIENCIES.column("ratio")
    return (ratio < ratios[0]) | (ratio > ratios[-1])


add_flow(reducer)
add_mounts(reducer, driver=[], driven=[])

reducer.margin(own=True)
add_size(reducer)
add_slow_input(reducer)
try_unstated_inertia(reducer)


@reducer.result("T_req", DEFINITION, hidden=True)
def required_torque(min_safety_factor: Number, design_output_torque: Torque) -> Torque:
    """Rated torque required"""
    return min_safety_factor * design_output_torque


reducer.check(
    "torque",
    "Output torque, with the service factor, is within the rating",
    demand="design_output_torque",
    capacity="rated_torque",
    advice=["needs a reducer rated for {required_torque}"],
    change="rated_torque",
    strength=True,
)
reducer.check(
    "speed",
    "Input speed is within the rating",
    demand="input_speed",
    capacity="max_input_speed",
    advice=["slow its input to {max_input_speed}, or use a reducer rated for {input_speed}"],
    change="max_input_speed",
)
add_overhung_loads(reducer)
add_output_hub(reducer)

reducer.specified_by("size", "ratio")
reducer.report.choice = "a reducer of ratio {ratio}"
add_peak_torque(reducer, "reducer")
_RATINGS = ("rated_torque", "peak_torque", "allowable_input_load", "allowable_output_load", "allowable_thrust")
tie_to_size(reducer, ["size"], *_RATINGS)
