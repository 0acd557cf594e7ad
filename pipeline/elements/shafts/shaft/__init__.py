"""A shaft on its supports, or under torque alone.

`load` and `support` are the items on it, `share` divides an element among loads, and `travel` moves a pull along it.
The other modules are the sections of its calculation, in this order.
"""

# isort: off
from pipeline.elements.shafts.shaft.inputs import shaft
from pipeline.elements.shafts.shaft import (
    torsion,
    demand,
    bending,
    load_path,
    typed_loads,
    idlers,
    free_seats,
    mates,
    strength,
    endurance,
    notches,
    shoulders,
    fatigue,
    stiffness,
    slope,
    whirl,
    thread,
    direct_stresses,
    presentation,
    unstated,
    light_drives,
    overload,
)

__all__ = [
    "bending",
    "demand",
    "direct_stresses",
    "endurance",
    "fatigue",
    "free_seats",
    "idlers",
    "light_drives",
    "load_path",
    "mates",
    "notches",
    "overload",
    "presentation",
    "shaft",
    "shoulders",
    "slope",
    "stiffness",
    "strength",
    "thread",
    "torsion",
    "typed_loads",
    "unstated",
    "whirl",
]
