"""Seeded random shafts against PyNite's finite elements: steps, bores, overhangs, spread loads, up to five supports."""

from itertools import pairwise
from math import cos, hypot, pi, radians, sin

import numpy as np
import pytest
from Pynite import FEModel3D

from support import near, result_of, sampled

MODULUS = 206e3


NAMES = "abcde"


def random_shaft(seed, supports=2):
    random = np.random.default_rng(seed)
    segments = [
        (int(random.integers(6, 30)) * 10, int(random.integers(20, 60)), int(random.choice([0, 0, 12])))
        for _ in range(random.integers(1, 5))
    ]
    places = np.arange(0, sum(length for length, _, _ in segments) + 1, 10).tolist()
    loads = []
    for _ in range(random.integers(1, 5)):
        start, end = sorted(random.choice(places, 2, replace=False).tolist())
        form = str(random.choice(["point", "spread", "moment"]))
        loads.append((form, start, end, float(random.integers(-30, 31) * 100 + 50), int(random.integers(360))))
    return segments, random.choice(places, supports, replace=False).tolist(), loads


def ours(segments, supports, loads):
    stated = {}
    for index, (form, start, end, size, angle) in enumerate(loads):
        amount = {"moment": f"{size / 10} N*m"} if form == "moment" else {"force": f"{size} N"}
        extent = {"to": f"{end} mm"} if form == "spread" else {}
        stated[f"load{index}"] = {"at": f"{start} mm", "direction": f"{angle} deg", **amount, **extent}
    shaft = {
        "type": "shaft",
        "elastic_modulus": f"{MODULUS} MPa",
        "segments": [{"length": f"{a} mm", "diameter": f"{b} mm", "bore": f"{c} mm"} for a, b, c in segments],
        "supports": {name: f"{place} mm" for name, place in zip(NAMES, supports, strict=False)},
        "loads": stated,
    }
    return result_of({"s": shaft})


def theirs(segments, supports, loads):
    ends = np.cumsum([length for length, _, _ in segments]).tolist()
    stations = sorted({0, *ends, *supports, *(place for load in loads for place in load[1:3])})
    model, moduli = FEModel3D(), {}
    model.add_material("steel", MODULUS, 80e3, 0.3, 0)
    for place in stations:
        model.add_node(f"n{place}", place, 0, 0)
    for start, end in pairwise(stations):
        _, diameter, bore = segments[np.searchsorted(ends, end)]
        inertia = pi * (diameter**4 - bore**4) / 64
        model.add_section(f"m{start}", pi * (diameter**2 - bore**2) / 4, inertia, inertia, 2 * inertia)
        model.add_member(f"m{start}", f"n{start}", f"n{end}", "steel", f"m{start}")
        moduli[f"m{start}"] = 2 * inertia / diameter
    model.def_support(f"n{supports[0]}", True, True, True, True)
    for place in supports[1:]:
        model.def_support(f"n{place}", False, True, True)
    for form, start, end, size, angle in loads:
        for axis, turn, share in (("Y", 1, cos(radians(angle))), ("Z", -1, sin(radians(angle)))):
            if form == "point":
                model.add_node_load(f"n{start}", f"F{axis}", size * share)
            elif form == "moment":
                model.add_node_load(f"n{start}", "MZ" if axis == "Y" else "MY", turn * size * 100 * share)
            for place in (place for place in stations if form == "spread" and start <= place < end):
                model.add_member_dist_load(f"m{place}", f"F{axis}", *[size * share / (end - start)] * 2)
    model.analyze_linear(check_stability=False, sparse=False)
    return model, moduli


@pytest.mark.parametrize("seed", sampled(range(30), 5))
def test_random_shafts(seed):
    shaft = random_shaft(seed, supports=(2, 2, 2, 3, 3, 5)[seed % 6])
    result, (model, moduli) = ours(*shaft), theirs(*shaft)
    for name, place in zip(NAMES, shaft[1], strict=False):
        node = model.nodes[f"n{place}"]
        assert result.values[f"s.{name}.reaction"].value == pytest.approx(
            hypot(node.RxnFY["Combo 1"], node.RxnFZ["Combo 1"]), rel=1e-5, abs=1e-3
        )
        slope = np.degrees(hypot(node.RY["Combo 1"], node.RZ["Combo 1"]))
        assert result.values[f"s.{name}.slope"].value == pytest.approx(slope, rel=1e-5, abs=1e-9)
    moments, deflections = {}, []
    for name, member in model.members.items():
        moments[name] = np.hypot(*(member.moment_array(axis, 200)[1] for axis in ("My", "Mz"))).max()
        deflections.append(np.hypot(*(member.deflection_array(axis, 200)[1] for axis in ("dy", "dz"))).max())
    if max(moments.values()) > 1:
        near(result, "s.max_moment", max(moments.values()) / 1e3, rel=1e-4)
        near(result, "s.bending_stress", max(moments[name] / moduli[name] for name in moments), rel=1e-4)
        near(result, "s.max_deflection", max(deflections), rel=1e-4)
