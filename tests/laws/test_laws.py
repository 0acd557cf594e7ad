"""What must hold for any machine, tried on seeded random ones."""

from functools import cache
from math import ceil
from random import Random

import numpy as np
import pytest

import pipeline
from laws.trains import Machine, stage_types, written
from pipeline.core.missing import Missing
from pipeline.engine.graph import Origin
from pipeline.engine.verdicts import Verdict
from support import design_files, outcome_of, result_of, sampled

QUICK = range(2 * ceil(len(stage_types()) / 4))
SEEDS = [*QUICK, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(len(QUICK), 60))]
LOADS = {
    *("power", "flow", "torque", "torque_in", "torque_out", "force", "min_force", "weight", "moment", "tension"),
    *("shear", "radial_load", "axial_load", "axial_force", "pressure", "shear_strength", "strength"),
}
# Fields of those names that are a part's own setting, and no load on it.
NOT_LOADS = {("clutch", "axial_force"), ("retaining_ring", "shear_strength")}
CAPACITY_CHECKS = {"capacity", "torque", "life", "wear", "pv"}


@cache
def solved(seed):
    machine = Machine(seed)
    return machine, machine.result()


def assert_same(one, other):
    assert one.values.keys() == other.values.keys()
    for name, (value, _) in one.values.items():
        expected = pytest.approx(value, rel=1e-6, abs=1e-9) if isinstance(value, float) else value
        assert other.values[name].value == expected, name
    assert {name: check.status for name, check in one.checks.items()} == {
        name: check.status for name, check in other.checks.items()
    }


def test_the_random_machines_use_every_kind_of_stage():
    used = {fields["type"] for seed in QUICK for fields in Machine(seed).elements.values()}
    assert {*stage_types(), "crank", "power_screw", "load"} <= used


@pytest.mark.parametrize("seed", SEEDS)
def test_mean_power_never_grows_along_a_train(seed):
    machine, result = solved(seed)
    values = outcome_of(result).values

    def mean_work(name):
        kind = machine.elements[name]["type"]
        if kind in ("crank", "power_screw"):
            travel = values[f"{name}.working_stroke" if kind == "crank" else f"{name}.lead"]
            return values[f"{name}.force"] * travel * values[f"{name}.input_speed"]
        return values[f"{name}.power"] if kind == "load" else sum(map(mean_work, machine.followers(name)))

    assert mean_work("motor") <= values["motor.required_power"]
    for name, fields in machine.elements.items():
        if f"{name}.output_power" in result.values and fields["type"] not in ("motor", "flywheel"):
            assert values[f"{name}.output_power"] <= values[f"{name}.input_power"] * (1 + 1e-12), name
            assert values[f"{name}.input_power"] <= values[f"{fields['from']}.output_power"] * (1 + 1e-12), name
        if f"{name}.output_torque" in result.values:
            power = 2 * np.pi * values[f"{name}.output_speed"] * values[f"{name}.output_torque"]
            assert power == pytest.approx(values[f"{name}.output_power"]), name


@pytest.mark.parametrize("seed", SEEDS)
def test_forces_and_moments_balance(seed):
    machine, result = solved(seed)
    values = outcome_of(result).values
    for name in (name for name, fields in machine.elements.items() if fields["type"] == "shaft"):
        for case in values[f"{name}.bending"]:
            acting = [*case.loads, *case.reactions]
            rounding = 1e-9 * sum(abs(load.force) for load in acting)
            assert abs(sum(load.force for load in acting)) < rounding
            assert abs(sum(load.force * (load.start + load.end) / 2 + load.couple for load in acting)) < rounding
            assert abs(case.moment.at(values[f"{name}.length"])) < rounding


@pytest.mark.parametrize("seed", SEEDS)
def test_a_shaft_carries_the_torque_of_each_hub_beside_that_hub(seed):
    machine, result = solved(seed)
    values = outcome_of(result).values
    for name, fields in machine.elements.items():
        for seat in (seat for seat, load in fields.get("loads", {}).items() if "element" in load):
            beside = np.abs(values[f"{name}.span_torques"])[
                values[f"{name}.spans"].touching(values[f"{name}.{seat}.at"])
            ]
            transfer = values[f"{name}.{seat}.transfer"]
            assert beside.sum() >= abs(transfer.enters - transfer.leaves) * (1 - 1e-9), seat


@pytest.mark.parametrize("seed", sampled(range(60), 20))
def test_the_unit_system_changes_nothing(seed):
    machine, result = solved(seed)
    assert_same(result, machine.result(("kgf", "us")[seed // 2 % 2]))


@pytest.mark.parametrize("seed", sampled(range(60), 20))
def test_the_order_of_elements_loads_and_fields_changes_nothing(seed):
    machine, result = solved(seed)
    random = Random(seed)

    def shuffled(fields):
        if not isinstance(fields, dict):
            return fields
        return {name: shuffled(fields[name]) for name in random.sample(list(fields), len(fields))}

    assert_same(result, result_of(shuffled(written(machine.elements)), **machine.settings))


def is_load(node):
    field = node.scope.type.name, node.quantity.name
    # A flywheel's weight may oppose the other loads, so it grows with them. So does the work of rolls.
    stated = node.origin is Origin.STATED and field[1] in LOADS and field not in NOT_LOADS
    return stated or field in (("flywheel", "seat_weight"), ("roll_bender", "plastic_moment"))


def assert_more_load_is_never_safer(outcome):
    graph = outcome.graph
    scale = np.array([0.1, 0.5, 1, 1.1, 2, 10])
    pins = {
        node.name: outcome.values[node.name] * scale
        for node in graph.order
        if node.quantity and is_load(node) and not isinstance(outcome.values[node.name], Missing)
    }
    # The rotor that is assumed for a larger motor would take more of a brake's torque off the other parts.
    rotors = (node.name for node in graph.order if node.scope.type.name == "motor" and node.name.endswith(".inertia"))
    values = graph.evaluate(pins | {name: outcome.values[name] for name in rotors}, outcome.values)
    for node in graph.order:
        verdict = values[node.name]
        if isinstance(verdict, Verdict) and (node.check.strength or node.check.name in CAPACITY_CHECKS):
            factors = np.broadcast_to(verdict.safety_factor, scale.shape)
            assert not np.any(factors[1:] > factors[:-1] * (1 + 1e-9)), node.name


@pytest.mark.parametrize("seed", SEEDS)
def test_more_load_never_raises_a_safety_factor(seed):
    assert_more_load_is_never_safer(outcome_of(solved(seed)[1]))


@pytest.mark.slow
def test_more_load_never_raises_a_safety_factor_in_any_example():
    for path in design_files():
        assert_more_load_is_never_safer(outcome_of(pipeline.load(path).evaluate()))
