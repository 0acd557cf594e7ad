"""The seats that no part takes offer their loads to the keys and bearings that name no `seat`."""

from pipeline.core.conditions import always, both, either, given, negated, offers, some
from pipeline.elements.free_seats import FREE_HUBS, FREE_SUPPORTS, FREE_THRUSTS, add_duty
from pipeline.elements.seats import CAN_TAKE_THRUST, HUB_JOINT, NO_RADIAL_BEARING, THRUSTING
from pipeline.elements.shafts.shaft.inputs import shaft
from pipeline.elements.shafts.shaft.load import TORQUED, shaft_load
from pipeline.elements.shafts.shaft.support import support
from pipeline.elements.shafts.shaft.typed_loads import TYPED

_TURNS = either(given("speed"), negated(TYPED))
_JOINED = some("<seat", either(offers("", HUB_JOINT), offers("", "throat")))

with shaft_load.only_when(both(FREE_HUBS.wanted, TORQUED, negated(_JOINED))):
    add_duty(shaft_load, "free_hub", "torque", diameter=("diameter", always))

with shaft.only_when(
    both(
        FREE_HUBS.wanted,
        given("torque"),
        given("diameter"),
        negated(some("loads", TORQUED)),
        negated(some("loads", _JOINED)),
    )
):
    add_duty(shaft, "free_hub", "max_torque", diameter=("diameter", always))

with support.only_when(both(FREE_SUPPORTS.wanted, NO_RADIAL_BEARING)):
    _speed = "shaft_speed", some("owner", _TURNS)
    add_duty(support, "free_support", "reaction", diameter=("diameter", always), speed=_speed)

with shaft.only_when(
    both(FREE_THRUSTS.wanted, some("loads", THRUSTING), negated(some("supports.<seat", CAN_TAKE_THRUST)))
):
    add_duty(shaft, "free_thrust", "thrust", speed=("speed", _TURNS))
