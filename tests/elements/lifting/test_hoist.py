import pytest

from elements.loads.rotor_designs import driven
from support import near, result_of, status, warnings

HOIST = {"type": "hoist", "load": "2000 N", "drum_diameter": "200 mm", "rope": "6x19 FC", "rope_diameter": "6 mm"}
HOIST |= {"duty": "M4"}
MOTOR = {"type": "motor", "power": "2.2 kW", "speed": "1400 rpm"}
REDUCER = {"type": "reducer", "ratio": 40, "efficiency": "70 %"}
WORM = {"type": "worm_gears", "module": "4 mm", "starts": 1, "driven_teeth": 40, "face_width": "40 mm"}
WORM |= {"driver_diameter": "64 mm"}
CLUTCH = {"type": "clutch", "outer_diameter": "150 mm", "inner_diameter": "100 mm"}
BELT = {"type": "v_belt", "section": "A", "driver_diameter": "100 mm", "driven_diameter": "100 mm"}
BELT |= {"center_distance": "400 mm"}


def train(*stages, speed="1400 rpm", **others):
    elements, last = {"motor": MOTOR | {"speed": speed}}, "motor"
    for index, stage in enumerate(stages):
        elements[f"stage{index}"], last = stage | {"from": last}, f"stage{index}"
    return result_of(elements | {"part": HOIST | {"from": last}} | others, load_basis="process")


def brake(on, torque):
    return {"type": "brake", "from": on, "kind": "bought", "rated_torque": f"{torque} N*m"}


def test_sheaves_with_no_loss_trade_force_for_speed():
    result = driven(HOIST | {"falls": 4, "sheave_efficiency": "100 %"}, "30 rpm")
    near(result, "part.line_pull", 500)
    near(result, "part.power", 2000 * result.values["part.lift_speed"].value)
    assert not result.complete


def test_the_rope_weighs_and_piles_up():
    result = driven(HOIST | {"lift": "30 m", "drum_length": "120 mm", "acceleration": "1 m/s2"}, "30 rpm")
    pull = (2000 / 9.80665 + 30 * 0.00359 * 36) * 10.80665
    # Fifty turns, at twenty to a layer.
    near(result, "part.torque", pull * (0.2 + 4 * 0.006) / 2)


def test_a_drive_may_be_sized_before_its_rope_is_chosen():
    bare = {name: value for name, value in HOIST.items() if not name.startswith("rope")}
    result = driven(bare, "30 rpm", mounted=True)
    near(result, "part.torque", 2000 * 0.1)
    near(result, "shaft.a.reaction", 1000)
    assert (status(result, "part.rope"), status(result, "part.drum")) == ("skipped", "skipped")
    assert not result.complete


def test_its_pull_reaches_the_shaft():
    near(driven(HOIST | {"service_factor": 1.5}, "30 rpm", mounted=True), "shaft.a.reaction", 1500)


def test_unknown_layers_are_tested():
    result = train(REDUCER, brake=brake("motor", 7.6))
    assert any("three layers" in each for each in warnings(result))


def test_an_unstated_duty_is_tested():
    unstated = {name: value for name, value in HOIST.items() if name != "duty"} | {"drum_diameter": "120 mm"}
    assert any(each.startswith("part.duty") for each in warnings(driven(unstated, "30 rpm")))


@pytest.mark.parametrize(("limit", "verdict"), [("500 N*m", "pass"), ("5000 N*m", "fail")])
def test_a_snagged_load(limit, verdict):
    snags = HOIST | {"can_jam": True, "jam_stiffness": "1e5 N*m/rad", "torque_limit": limit, "from": "stage0"}
    assert status(train(REDUCER, part=snags), "part.jam") == verdict


class TestHolding:
    def test_a_reducer_alone_does_not_hold(self):
        assert status(train(REDUCER), "part.holding") == "fail"

    @pytest.mark.parametrize(("torque", "verdict"), [(7.5, "pass"), (7.4, "fail")])
    def test_a_motors_brake_holds_through_the_ratio_with_no_help_from_losses(self, torque, verdict):
        result = train(REDUCER, brake=brake("motor", torque))
        near(result, "brake.torque", 1.5 * 200 / 40)
        assert (status(result, "part.holding"), status(result, "brake.torque")) == (verdict, verdict)

    def test_a_low_stated_torque_does_not_excuse_the_brake(self):
        result = train(REDUCER, brake=brake("motor", 2) | {"torque": "1 N*m"})
        assert (status(result, "part.holding"), status(result, "brake.torque")) == ("fail", "pass")

    def test_one_brake_holds_two_loads_together(self):
        result = train(REDUCER, brake=brake("motor", 10), other=HOIST | {"from": "stage0"})
        assert (status(result, "part.holding"), status(result, "other.holding")) == ("fail", "fail")

    def test_a_brake_on_another_branch_does_not_count(self):
        side = REDUCER | {"from": "motor"}
        result = train(REDUCER, side=side, brake=brake("side", 1000) | {"torque": "1 N*m"})
        assert status(result, "part.holding") == "fail"

    @pytest.mark.parametrize(("on", "verdict"), [("motor", "fail"), ("stage0", "pass")])
    def test_nor_does_one_before_a_clutch(self, on, verdict):
        assert status(train(CLUTCH, REDUCER, brake=brake(on, 20)), "part.holding") == verdict

    def test_nor_one_before_a_shear_pin(self):
        pinned = HOIST | {"from": "stage0", "torque_limit": "900 N*m"}
        assert status(train(REDUCER, brake=brake("motor", 20), part=pinned), "part.holding") == "fail"

    @pytest.mark.parametrize(("on", "warned"), [("motor", True), ("stage0", False)])
    def test_one_before_a_belt_earns_a_warning(self, on, warned):
        assert any("through a belt" in each for each in warnings(train(BELT, REDUCER, brake=brake(on, 20)))) == warned

    @pytest.mark.parametrize(("speed", "verdict"), [("10 rpm", "pass"), ("1400 rpm", "fail")])
    def test_a_worm_locks_only_while_its_friction_is_high(self, speed, verdict):
        # It locks from cos 20° / 16 = 0.059. Turned by hand it has 0.096, and behind a motor 0.022.
        assert status(train(WORM, speed=speed), "part.holding") == verdict

    @pytest.mark.parametrize(("speed", "friction"), [("1400 rpm", 0.16), ("10 rpm", 0.05)])
    def test_a_stated_friction_can_only_lower_its_hold(self, speed, friction):
        assert status(train(WORM | {"friction": friction}, speed=speed), "part.holding") == "fail"


def winch(**fields):
    return {"motor": {"type": "motor", "power": "3 kW", "speed": "20 rpm"}, "part": HOIST | {"from": "motor"} | fields}


@pytest.mark.parametrize(
    ("stated", "verdict"),
    [
        ({"breaking_load": "2.4 kN"}, "pass"),
        ({"breaking_load": "25 kN"}, "fail"),
        ({"rope_grade": "17700 MPa"}, "fail"),
    ],
)
def test_a_rope_is_no_stronger_than_its_steel(stated, verdict):
    assert status(result_of(winch(rope="6x19 FC", rope_diameter="2 mm", **stated)), "part.rating") == verdict


@pytest.mark.parametrize(("margin", "verdict"), [(1.9, "pass"), (2.1, "fail")])
def test_the_files_margin_applies_to_the_rope(margin, verdict):
    design = winch(load="1 kN", rope_diameter="8 mm", breaking_load="10 kN", design_factor=5)
    assert status(result_of(design, min_safety_factor=margin), "part.rope") == verdict


def test_auto_takes_no_rope_below_four_millimetres():
    light = {"type": "hoist", "load": "10 kgf", "drum_diameter": "200 mm", "duty": "M4", "rope": "6x19 FC"}
    near(driven(light | {"rope_diameter": "auto"}, "30 rpm"), "part.rope_diameter", 4)


@pytest.mark.parametrize(("load", "asked"), [("3100 N", False), ("3200 N", True)])
def test_a_factor_below_every_duty_is_tried_at_the_lightest(load, asked):
    hoist = {"type": "hoist", "load": load, "drum_diameter": "200 mm", "rope_diameter": "6 mm"}
    result = driven(hoist | {"breaking_load": "10 kN", "design_factor": 3}, "10 rpm")
    assert status(result, "part.rope") == "pass"
    assert any("at 3.15 part.rope would fail" in each for each in warnings(result)) == asked
