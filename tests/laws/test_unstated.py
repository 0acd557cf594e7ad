"""Law 2: what is not stated cannot make a pass, and a force that relieves is also left out."""

from math import pi

import numpy as np
import pytest

from laws.trains import Machine
from pipeline.mechanics.beam import Load, cut_at, on_two_supports
from pipeline.mechanics.directions import with_rotating
from support import near, outcome_of, result_of, sampled, status, warnings

MOTOR = {"type": "motor", "power": "1 kW", "speed": "600 rpm"}
SHAFT = {"type": "shaft", "material": "S45C", "diameter": "25 mm", "length": "400 mm"}
SHAFT |= {"supports": {"a": "0 mm", "b": "400 mm"}}


def unstated(result):
    return [gap.subject for gap in outcome_of(result).gaps if hasattr(gap, "subject")]


def middle(**fields):
    return {"at": "200 mm", **fields}


class TestDirections:
    def shaft(self, force, **second):
        loads = {"one": middle(force=force, direction="up"), "two": middle(force=force, **second)}
        return result_of({"shaft": SHAFT | {"loads": loads}})

    def test_the_figures_keep_down_but_a_direction_that_would_fail_is_asked_for(self):
        result = self.shaft("800 N")
        near(result, "shaft.max_moment", 0)
        assert (status(result, "shaft.strength"), unstated(result)) == ("pass", ["shaft.two.direction"])

    @pytest.mark.parametrize(("force", "needless"), [("800 N", False), ("200 N", True)])
    def test_a_waiver_is_needed_while_some_direction_would_fail(self, force, needless):
        loads = {"one": middle(force=force, direction="up"), "two": middle(force=force)}
        result = result_of({"shaft": SHAFT | {"loads": loads}}, waive={"shaft.strength": "they always oppose"})
        assert any("no longer needed" in each for each in warnings(result)) == needless

    def test_none_is_asked_for_where_every_direction_passes(self):
        assert self.shaft("200 N").complete

    def test_a_beam_that_is_weak_sideways_asks(self):
        bar = {"type": "beam", "section": "flat 50x5", "turned": True, "material": "St37", "length": "400 mm"}
        assert unstated(result_of({"bar": bar | {"loads": {"one": middle(force="600 N")}}})) == ["bar.one.direction"]
        assert result_of({"bar": bar | {"loads": {"one": middle(weight="600 N")}}}).complete

    @pytest.mark.parametrize("seed", sampled(range(4), 4))
    def test_no_direction_gives_a_greater_moment_or_reaction_than_those_that_are_tried(self, seed):
        random = Machine(seed)
        shaft = random.elements["stage0_shaft"]
        names = [name for name, load in shaft["loads"].items() if load.pop("direction", "moment" in load)]
        outcome = outcome_of(random.result())
        tried = {
            f"stage0_shaft.{name}.direction": outcome.values[f"stage0_shaft.{name}.adverse_directions"]
            for name in names
        }
        tried = {
            name: np.array([outcome.values[name], *angles])
            for name, angles in tried.items()
            if isinstance(angles, list)
        }
        anyhow = dict(zip(tried, np.random.default_rng(seed).uniform(0, 2 * pi, (len(tried), 200)), strict=True))
        worst, sampled = (outcome.graph.evaluate(pins, outcome.values) for pins in (tried, anyhow))
        for name in ("stage0_shaft.max_moment", "stage0_shaft.a.reaction", "stage0_shaft.b.reaction"):
            assert np.max(worst[name]) >= np.max(sampled[name]) * 0.99, name


class TestStates:
    def shaft(self, elements, mounted, **settings):
        loads = {"head": middle(weight="2000 N"), "lift": middle(element=mounted, direction="up")}
        return result_of({"motor": MOTOR, **elements, "shaft": SHAFT | {"loads": loads}}, **settings)

    def test_a_stroke_never_relieves_a_weight(self):
        crank = {"type": "crank", "from": "motor", "radius": "5 mm"}
        result = self.shaft({"crank": crank, "tool": {"type": "load", "from": "crank", "force": "1500 N"}}, "crank")
        near(result, "shaft.max_moment", 200)

    def test_a_service_factor_never_enlarges_a_pull_that_relieves(self):
        drum = {"type": "load", "from": "motor", "torque": "1 N*m", "shaft_load": "600 N"}
        near(self.shaft({"drum": drum}, "drum", service_factor=2), "shaft.max_moment", 140)

    def test_a_chain_is_slack_at_rest(self):
        chain = {"type": "roller_chain", "from": "motor", "chain": "40", "driver_teeth": 15, "driven_teeth": 30}
        near(self.shaft({"chain": chain | {"center_distance": "400 mm"}}, "chain.driver"), "shaft.a.reaction", 1000)

    def test_a_rotating_force_adds_to_whatever_stays(self):
        spans, loads = cut_at([0.0, 1.0], [0.5], [0.5]), [Load(0.5, 0.5, 300 - 400j)]
        cases = with_rotating(lambda each: on_two_supports(spans, each, 0.0, 1.0), loads, [100.0])
        assert max(case.moment.peaks()[0].max() for case in cases) == pytest.approx(600 / 4)


class TestOtherDefaults:
    def test_a_load_at_a_beams_end_asks_how_the_beam_is_held(self):
        arm = {"type": "beam", "section": "square 40", "material": "St37", "length": "1 m"}
        arm["loads"] = {"tip": {"weight": "100 N", "at": "1 m"}}
        assert [unstated(result_of({"arm": arm | ends})) for ends in ({}, {"ends": "simple"})] == [
            ["arm.ends", "arm.tip.at"],
            ["arm.ends"],
        ]

    @pytest.mark.parametrize(("length", "complete"), [(1, True), (5, False)])
    def test_a_long_bar_may_fail_under_its_own_weight(self, length, complete):
        loads = {"one": {"at": "500 mm", "weight": "1 N"}}
        shaft = SHAFT | {"diameter": "12 mm", "length": f"{length} m", "supports": {"a": "0 m", "b": f"{length} m"}}
        beam = {"type": "beam", "section": "round 12", "material": "St37", "length": f"{length} m"}
        for bar in (shaft, beam):
            assert unstated(result_of({"bar": bar | {"loads": loads}})) == ([] if complete else ["bar.self_weight"])

    @pytest.mark.parametrize(("speed", "asked"), [("500 rpm", []), ("3000 rpm", ["shaft.rotor.weight"])])
    def test_a_downward_force_may_be_a_mass_that_whirls(self, speed, asked):
        shaft = SHAFT | {"speed": speed, "loads": {"rotor": middle(force="400 N")}}
        assert unstated(result_of({"shaft": shaft})) == asked

    @pytest.mark.parametrize(("power", "asked"), [("800 W", []), ("660 W", ["crank.rod_length"])])
    def test_a_short_rod_raises_a_cranks_torque(self, power, asked):
        # 10 N·m at 600 rpm is 628 W, and a rod of twice the radius asks 12 % more.
        crank = {"type": "crank", "from": "motor", "radius": "10 mm", "efficiency": 1}
        tool = {"type": "load", "from": "crank", "force": "1 kN"}
        assert unstated(result_of({"motor": MOTOR | {"power": power}, "crank": crank, "tool": tool})) == asked


@pytest.mark.parametrize(
    ("rotor", "too_light"),
    [
        (
            {
                "type": "agitator",
                "diameter": "100 mm",
                "density": "1000 kg/m3",
                "viscosity": "1 cP",
                "impeller": "propeller",
            },
            False,
        ),
        (
            {
                "type": "mill",
                "mass_rate": "10 kg/h",
                "specific_energy": "10 kWh/t",
                "diameter": "100 mm",
                "hammers": 4,
                "hammer_mass": "0.3 kg",
            },
            True,
        ),
    ],
)
def test_a_rotor_on_a_shaft_is_never_taken_for_massless(rotor, too_light):
    def asks(**mass):
        shaft = SHAFT | {"loads": {"rotor": middle(element="rotor")}}
        return "rotor.rotor_mass" in unstated(
            result_of({"motor": MOTOR, "rotor": rotor | {"from": "motor", **mass}, "shaft": shaft})
        )

    assert [asks(), asks(rotor_mass="1 kg"), asks(rotor_mass="2 kg")] == [True, too_light, False]
