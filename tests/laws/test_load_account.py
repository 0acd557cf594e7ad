"""Law 1: every load lands."""

from math import pi

import pytest

from laws.trains import Machine
from pipeline.core.display import Style
from pipeline.studies.explain import explain
from pipeline.views import explain_view
from support import near, outcome_of, result_of, sampled, status, warnings

MOTOR = {"type": "motor", "power": "1 kW", "speed": "600 rpm"}
DIRECT = {"type": "reducer", "from": "motor", "ratio": 10, "efficiency": 1}
DRUM = {"type": "load", "from": "drive", "force": "800 N", "diameter": "200 mm", "shaft_load": "2000 N"}
ENTRY = {"element": "drive.driven", "at": "0 mm"}
EXIT = {"torque_out": "100 N*m", "at": "300 mm"}
CRANK = {"type": "crank", "from": "drive", "radius": "10 mm", "rod_length": "60 mm", "service_factor": 1.5}
RAIL = {"type": "beam", "section": "square 40", "material": "St37", "length": "1 m"}
OMEGA = 2 * pi  # of the shaft, at 60 rpm


def shaft(loads, **fields):
    sizes = {"material": "S45C", "diameter": "40 mm", "length": "500 mm", "supports": {"a": "100 mm", "b": "500 mm"}}
    return {"type": "shaft", **sizes, "loads": {"entry": ENTRY, **loads}, **fields}


def machine(loads, others=None, basis="process", **fields):
    elements = {"motor": MOTOR, "drive": DIRECT, "shaft": shaft(loads, **fields), **(others or {})}
    return result_of(elements, load_basis=basis)


def hub(at, **fields):
    return {"element": "drum", "at": f"{at} mm", "direction": "down", **fields}


def advice(result, check):
    return next(each["advice"] for each in result.to_dict()["checks"] if each["id"] == check)


@pytest.mark.parametrize("seed", sampled(range(6), 6))
def test_a_force_that_is_dropped_from_its_shaft_fails_the_load_path(seed):
    random = Machine(seed)
    whole, dropped = random.result(), 0
    shafts = {name: fields for name, fields in random.elements.items() if fields["type"] == "shaft"}
    for name in shafts:
        assert status(whole, f"{name}.load_path") == "pass"
    for name, fields in list(shafts.items()):
        seat = fields["loads"]["seat1"]
        kind = random.elements[seat["element"].partition(".")[0]]["type"]
        if any(word in kind for word in ("belt", "chain", "gears", "crank", "screw")):
            del fields["loads"]["seat1"]
            assert seat["element"] in advice(random.result(), f"{name}.load_path")
            fields["loads"]["seat1"], dropped = seat, dropped + 1
    assert dropped


class TestPlacing:
    def test_a_force_may_sit_on_another_shaft(self):
        other = shaft({}) | {"loads": {"drum": hub(300)}}
        assert status(machine({}, {"drum": DRUM}), "shaft.load_path") == "fail"
        assert status(machine({}, {"drum": DRUM, "other": other}), "shaft.load_path") == "pass"

    def test_a_torque_alone_needs_no_place(self):
        load = {"type": "load", "from": "drive", "torque": "50 N*m"}
        assert status(machine({}, {"load": load}), "shaft.load_path") == "pass"

    def test_the_advice_names_only_what_brings_a_force(self):
        sleeve = {"type": "sleeve_coupling", "from": "drive", "shaft_diameter": "40 mm", "pin_diameter": "10 mm"}
        said = advice(machine({}, {"drum": DRUM, "sleeve": sleeve}), "shaft.load_path")
        assert "drum" in said and "sleeve" not in said

    def test_past_a_coupling_another_body_begins(self):
        coupling = {"type": "sleeve_coupling", "from": "drive", "shaft_diameter": "40 mm", "pin_diameter": "10 mm"}
        result = machine({}, {"coupling": coupling, "drum": DRUM | {"from": "coupling"}})
        assert status(result, "shaft.load_path") == "pass"

    @pytest.mark.parametrize(("other", "expected"), [(None, "fail"), ("rolling_bearing", "pass")])
    def test_a_bush_takes_no_thrust(self, other, expected):
        parts = {"bush": {"type": "plain_bearing", "seat": "shaft.a", "length": "40 mm"}}
        parts |= {"ball": {"type": other, "seat": "shaft.b", "designation": "6208"}} if other else {}
        assert status(machine({"push": {"axial_force": "1 kN", "at": "300 mm"}}, parts), "shaft.load_path") == expected

    def test_explain_shows_the_account(self):
        outcome = outcome_of(machine({}, {"drum": DRUM}))
        for name in ("loads", "shaft.load_path"):
            bodies = {body.supplier: body for body in explain(outcome, name).account}
            assert [(side.name, side.seats) for side in bodies["drive"].sides] == [
                ("drive.driven", ["shaft.entry"]),
                ("drum", []),
            ]
        assert len(list(explain_view.render(explain(outcome, "loads"), outcome.design, Style()))) > 4


class TestSharing:
    def test_seats_share_equally(self):
        result = machine({"one": hub(200), "two": hub(400)}, {"drum": DRUM})
        near(result, "shaft.a.reaction", 1000)
        near(result, "shaft.max_torque", 80)
        near(result, "shaft.two.torque", 40)

    def test_a_seat_takes_what_the_stated_shares_leave(self):
        result = machine({"one": hub(100, share="70 %"), "two": hub(500)}, {"drum": DRUM})
        near(result, "shaft.b.reaction", 600)
        assert status(result, "shaft.load_path") == "pass"

    def test_shares_that_leave_some_over_fail(self):
        assert "drum" in advice(machine({"one": hub(200, share="50 %")}, {"drum": DRUM}), "shaft.load_path")

    def test_shares_beyond_the_whole_warn(self):
        result = machine({"one": hub(200, share=0.8), "two": hub(400, share=0.8)}, {"drum": DRUM})
        assert any("more than the whole" in each for each in warnings(result))


class TestStatedTorque:
    @pytest.mark.parametrize("basis", ["motor", "process"])
    def test_it_is_demand_on_the_source(self, basis):
        result = machine({"exit": EXIT}, basis=basis)
        near(result, "motor.required_power", 100 * OMEGA)
        assert not warnings(result)

    def test_it_adds_to_the_other_loads(self):
        near(machine({"exit": EXIT, "drum": hub(200)}, {"drum": DRUM}), "motor.required_power", 180 * OMEGA)

    def test_a_torque_along_the_whole_shaft_includes_them(self):
        near(machine({"drum": hub(200)}, {"drum": DRUM}, torque="200 N*m"), "motor.required_power", 200 * OMEGA)

    def test_one_that_is_worked_out_from_the_train_adds_nothing(self):
        load = {"type": "load", "from": "drive", "torque": "50 N*m"}
        result = machine({"exit": EXIT | {"torque_out": "=drive.output_torque"}}, {"load": load})
        near(result, "motor.required_power", 50 * OMEGA)

    @pytest.mark.parametrize(("other", "total"), [(100, 100), (30, 130)])
    def test_it_stands_for_an_equal_load_that_is_not_placed_and_adds_to_any_other(self, other, total):
        result = machine({"exit": EXIT}, {"load": {"type": "load", "from": "drive", "torque": f"{other} N*m"}})
        near(result, "motor.required_power", total * OMEGA)
        assert any("if both are the same load" in each for each in warnings(result)) is (total > other)


def test_a_hub_carries_all_that_sits_at_its_place():
    two = {name: {"type": "load", "from": "drive", "torque": "30 N*m"} for name in ("one", "two")}
    near(machine({name: {"element": name, "at": "300 mm"} for name in two}, two), "shaft.one.torque", 60)


class TestServiceFactor:
    def train(self, **middle):
        elements = {"motor": MOTOR, "drive": DIRECT, "middle": DIRECT | {"from": "drive"} | middle}
        return result_of(elements | {"drum": DRUM | {"from": "middle", "service_factor": 2}}, service_factor=1.2)

    def test_a_loads_own_applies_to_what_drives_it(self):
        near(self.train(), "drive.service_factor", 2)

    def test_a_part_that_states_its_own_keeps_it(self):
        result = self.train(service_factor=1.5)
        near(result, "middle.service_factor", 1.5)
        near(result, "drive.service_factor", 2)

    def test_a_shafts_own_that_scales_nothing_warns(self):
        assert any(
            "not used" in each for each in warnings(machine({"drum": hub(200)}, {"drum": DRUM}, service_factor=2))
        )


class TestFrames:
    def rail(self, element, loads):
        elements = {"motor": MOTOR, "drive": DIRECT, "crank": CRANK, "tool": element}
        return result_of(elements | {"rail": RAIL | {"loads": loads}})

    @pytest.mark.parametrize(
        "tool",
        [
            {"type": "load", "force": "1 kN"},
            {"type": "cutter", "shape": "line", "length": "10 mm", "thickness": "1 mm", "shear_strength": "100 MPa"},
        ],
    )
    def test_a_tool_presses_with_its_force_and_its_drivers_factor(self, tool):
        result = self.rail(tool | {"from": "crank"}, {"ram": {"element": "tool", "at": "500 mm"}})
        near(result, "rail.max_moment", 1500 / 4)

    def test_two_places_share_it(self):
        loads = {name: {"element": "crank", "at": at} for name, at in (("one", "250 mm"), ("two", "750 mm"))}
        near(self.rail({"type": "load", "from": "crank", "force": "1 kN"}, loads), "rail.max_moment", 750 / 4)

    def test_a_link_that_delivers_nothing_is_incomplete(self):
        result = self.rail(
            {"type": "load", "from": "drive", "torque": "5 N*m"}, {"ram": {"element": "tool", "at": "0.5 m"}}
        )
        assert any("gives no force" in each for each in warnings(result))

    @pytest.mark.parametrize("force", ["axial_force", "force"])
    def test_a_thrust_of_zero_is_not_taken_in_silence(self, force):
        loads = {"thrust": {"element": "shaft.a.thrust", "at": "500 mm", "direction": "down"}}
        result = machine({"push": {force: "1 kN", "at": "300 mm"}}, {"rail": RAIL | {"loads": loads}})
        assert any("gives no force" in each for each in warnings(result)) is (force == "force")

    @pytest.mark.parametrize("carried", [True, False])
    def test_a_supports_thrust_is_not_dropped_in_silence(self, carried):
        loads = {"seat": {"element": "shaft.a", "at": "500 mm", "direction": "down"}}
        loads |= {"thrust": {"element": "shaft.a.thrust", "at": "500 mm", "direction": "left"}} if carried else {}
        result = machine({"push": {"axial_force": "1 kN", "at": "300 mm"}}, {"rail": RAIL | {"loads": loads}})
        assert any("not the thrust" in each for each in warnings(result)) is not carried
        near(result, "rail.max_moment", 250 * carried)
