"""A flywheel in the train. What drives it sees the mean power, and what follows it the peak."""

# isort: off
from pipeline.elements.couplings.flywheel.inputs import flywheel
from pipeline.elements.couplings.flywheel import demand, inertia, bursting, shaft_loads

__all__ = ["bursting", "demand", "flywheel", "inertia", "shaft_loads"]

flywheel.specified_by("outer_diameter", "inner_diameter", "width", "material")
