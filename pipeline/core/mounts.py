"""What an element brings to a shaft or to a frame. Each text is the name of one of the element's quantities.

Forces and torques include the element's service factor.
"""

from collections.abc import Sequence
from typing import NamedTuple

from pipeline.core.kinds import Count, Force, Length, Number, RotationalSpeed, Stress, Torque, Value

# What a link asks for, to name one side of an element.
MOUNT = "mount"
FRAME_LOAD = "frame_load"

# Steps of a path that follow what turns together.
SUPPLIER = "supplier"  # from a shaft to the element that drives it
SUPPLIED = "<supplier"  # and back
UNPLACED = "unplaced"  # from a shaft to the sides that turn with it and sit on no shaft
UNPLACED_EXITS = "unplaced_exits"  # and to the elements of those sides that take torque
# From an element to the sides that load its own shafts, because nothing that turns with them sits on another.
ON_INPUT, ON_OUTPUT = "on_input", "on_output"
ALL_SEATS = "all_seats"  # from anywhere to every item that puts a side on a shaft
SHAFTLESS = "shaftless"  # from anywhere to the sides that bring a force, and turn with nothing that sits on a shaft
SHAFTLESS_DRIVES = "shaftless_drives"  # and to the side that drives each such body, whether or not it brings a force
IDLERS = "idlers"  # from anywhere to the sides that bring a force but no torque, and sit on no shaft
BODY_STEPS = (
    *(SUPPLIER, SUPPLIED, UNPLACED, UNPLACED_EXITS, ON_INPUT, ON_OUTPUT),
    *(ALL_SEATS, SHAFTLESS, SHAFTLESS_DRIVES, IDLERS),
)

# Before a role, as `*support`: from anywhere to every item that has it.
EVERY = "*"

# Before an input's name, as `$force`: to the loads of the working machine that its expression names.
NAMED_BY = "$"

# What a press fit needs to know of the metal round a bore.
HUB_PROPERTIES = ("elastic_modulus", "yield_strength", "tensile_strength")

# The parts of each record, by the names that a path reads them with.
MOUNT_PARTS: dict[str, object] = {
    "speed": RotationalSpeed,
    "branches": Count,
    **dict.fromkeys(("hand", "service_factor"), Number),
    **dict.fromkeys(("torque_in", "torque_out"), Torque),
    **dict.fromkeys(("radius", "hub_diameter", "min_rim", "travel", "length", "face"), Length),
    **dict.fromkeys((f"hub_{name}" for name in HUB_PROPERTIES), Stress),
    **dict.fromkeys(("weight", "pull", "thrust", "push", "tangential_in", "tangential_out"), Force),
    **dict.fromkeys(("helix_thrust", "cone_thrust", "working_pull", "intermittent_pull", "rotating_force"), Force),
}
FORCE_PARTS = tuple(part for part, kind in MOUNT_PARTS.items() if kind is Force)
MOUNT_PARTS["travelling_pull"] = Force  # no further force: the intermittent pull, where it travels
MOUNT_PARTS["disc_weight"] = Force  # only tried, and never in the figures
FRAME_PARTS: dict[str, object] = {"force": Force, "rotating_force": Force, "service_factor": Number}
FRAME_PARTS |= {"rod_force": Force, "short_rod_force": Force, "rod_length": Length, "reach": Length}


class Pull(NamedTuple):
    """A force across the shaft, in the seat's `direction`.

    A belt's stays. A chain's is `slack_at_rest`, and a knife's is `intermittent`: it comes and goes during the work.
    """

    force: str
    slack_at_rest: bool = False
    intermittent: bool = False

    @property
    def part(self) -> str:
        return "intermittent_pull" if self.intermittent else "working_pull" if self.slack_at_rest else "pull"


class Travelling(NamedTuple):
    """A pull that comes and goes, and moves along its element as a rope does along a drum."""

    force: str
    length: str  # along which it moves; the element need not know it

    @property
    def part(self) -> str:
        return "intermittent_pull"


class Rotating(NamedTuple):
    """A force across the shaft that points every way in turn, as an unbalance does."""

    force: str

    @property
    def part(self) -> str:
        return "rotating_force"


class Thrust(NamedTuple):
    """A force along the shaft, which may act either way."""

    force: str

    @property
    def part(self) -> str:
        return "thrust"


class ToothForces(NamedTuple):
    tangential: str
    radial: str
    radius: str  # at which they act
    helix_thrust: str | None = None
    hand: str | None = None  # of the helix: +1 right, -1 left, 0 not stated
    cone_thrust: str | None = None  # away from a bevel gear's apex


ShaftForce = Pull | Travelling | Rotating | Thrust | ToothForces


class Mount(NamedTuple):
    """One side of an element, as it sits on a shaft. A side that brings no force says so with an empty list."""

    speed: str
    forces: Sequence[ShaftForce]
    torque_in: str | None = None
    torque_out: str | None = None
    branches: str | None = None  # how many elements `torque_in` goes on to
    weight: str | None = None  # without the service factor; a weight stated at the seat replaces it
    disc_weight: str | None = None  # of a wheel as its sizes suggest, which is tried where no weight is known
    face: str | None = None  # the width of a gear, which is all of its hub unless it has a boss
    hub_diameter: str | None = None  # see `add_hub`
    min_rim: str | None = None
    length: str | None = None  # along the shaft; see `add_outline`
    hub_material: str | None = None  # what the names of its `HUB_PROPERTIES` start with; see `add_hub_material`
    service_factor: str | None = "service_factor"  # that its forces include

    def parts(self) -> dict[str, str]:
        named = {"speed": self.speed, "torque_in": self.torque_in, "torque_out": self.torque_out}
        named |= {"branches": self.branches, "weight": self.weight, "disc_weight": self.disc_weight, "face": self.face}
        named |= {"hub_diameter": self.hub_diameter, "min_rim": self.min_rim, "length": self.length}
        if self.hub_material:
            named |= {f"hub_{name}": f"{self.hub_material}_{name}" for name in HUB_PROPERTIES}
        named |= {"service_factor": self.service_factor if self.forces else None}
        for force in self.forces:
            if isinstance(force, ToothForces):
                named |= {"tangential_in" if self.torque_in else "tangential_out": force.tangential}
                named |= {"push": force.radial, "radius": force.radius}
                named |= {"helix_thrust": force.helix_thrust, "hand": force.hand, "cone_thrust": force.cone_thrust}
            else:
                named[force.part] = force.force
            if isinstance(force, Travelling):
                named |= {"travelling_pull": force.force, "travel": force.length}
        return {part: name for part, name in named.items() if name is not None}


class Rod(NamedTuple):
    """The connecting rod through which a force goes, for its pins and for the rod itself."""

    rod_force: str
    short_rod_force: str  # the most that it may be, where the length is not stated
    rod_length: str


class FrameLoad(NamedTuple):
    """The force with which an element, or one side of it, presses on a beam or a plate.

    It comes and goes, unless it `stays` as a belt's pull does.
    """

    force: str
    stays: bool = False
    rod: Rod | None = None
    reach: str = ""  # the length over which it presses, where that is more than a point
    rotating: str = ""  # a force that points every way in turn; a support's is part of its `force`

    def parts(self) -> dict[str, str]:
        named = {"force": self.force} | ({"service_factor": "service_factor"} if self.stays else {})
        named |= {"reach": self.reach} if self.reach else {}
        named |= {"rotating_force": self.rotating} if self.rotating else {}
        return named | (self.rod._asdict() if self.rod else {})


class SideForces(NamedTuple):
    """The values of the forces that one side brings, by part."""

    name: str
    forces: dict[str, Value]
