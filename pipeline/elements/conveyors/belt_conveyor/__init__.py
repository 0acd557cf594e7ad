"""A belt conveyor on rollers or on a slider bed, driven by the drum that pulls the loaded run."""

from pipeline.core.mounts import FrameLoad, Mount, Pull
from pipeline.core.sketches import Conveyor
from pipeline.elements.hubs import add_hub
from pipeline.elements.inertia import add_moving_mass
from pipeline.elements.working_load import add_demand, add_design_force

# isort: off
from pipeline.elements.conveyors.belt_conveyor.inputs import belt, belt_conveyor
from pipeline.elements.conveyors.belt_conveyor import resistances, tensions

__all__ = ["belt_conveyor", "resistances", "tensions"]

add_moving_mass(belt, "moving_mass", "belt_speed")
add_demand(belt, "torque", [Pull(add_design_force(belt, "shaft_load", "F_d", "Design force across its shaft"))])
add_design_force(belt, "tail_load", "F_td", "Design pull on the tail drum", hidden=True)
belt.mount("tail", Mount(speed="tail_speed", forces=[Pull("design_tail_load")]))
add_hub(belt, "", "drum_diameter")
add_hub(belt, "tail", "tail_diameter")
belt.frame_load("", FrameLoad("design_shaft_load", stays=True))
belt.frame_load("tail", FrameLoad("design_tail_load", stays=True))

belt.headline("belt_speed", "mass_rate", "power")
belt.specified_by("drum_diameter", "length")
belt.report.sketch = Conveyor("length", "lift", "drum_diameter", "belt_speed", "mass_rate")
