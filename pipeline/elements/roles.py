"""The roles of the elements in a train, which links and conditions ask about."""

# What an element gives to those that name it in `from`.
ROTATION = "rotation"
STROKE = "stroke"

COUPLING = "coupling"  # both its sides turn in line at one speed, as those of a clutch or a flywheel do
FLYWHEEL = "flywheel"
FREE_WHEELS = "free_wheels"  # it has sheaves or wheels that no `element` can name, and gives their `free_load`
LOAD = "plain_load"
OWN_SHAFT = "own_shaft"  # a motor or an engine, which is bought with its shaft and bearings
PARALLEL_SHAFTS = "parallel_shafts"  # its two sides sit on shafts that lie side by side
RIGID_JOINT = "rigid_joint"  # it joins two shafts in line, and is checked for torque alone
CLUTCH = "clutch"
