import csv
import io
import json
import sys
from math import pi
from xml.etree import ElementTree

import pytest

# τ = 16 · 2 · T / (π · d³) against 47.4 MPa: 100 N·m needs 27.8 mm, and 200 N·m 35.03 mm.
SHAFT = """\
materials:
  "=cmd|$x$": {tensile_strength: 58 kgf/mm2}
elements:
  s: {type: shaft, material: S45C, diameter: 30 mm, length: 300 mm, torque: 100 N*m}
waive: {s.fatigue: nothing bends it}
"""
DIAMETERS = "s.diameter=20 mm..40 mm:21"


@pytest.fixture
def sweep(designrun, tmp_path):
    (file := tmp_path / "shaft.yaml").write_text(SHAFT)

    def run(*varied, options=()):
        return designrun("sweep", file, *(word for each in varied for word in ("--vary", each)), *options)

    run.file = file
    return run


def as_json(sweep, *varied, options=()):
    return json.loads(sweep(*varied, options=("--format", "json", *options)).out)


def as_rows(sweep, *varied, options=()):
    return list(csv.reader(io.StringIO(sweep(*varied, options=("--format", "csv", *options)).out)))


def test_it_counts_those_that_pass_and_what_stops_the_rest(sweep):
    found = as_json(sweep, DIAMETERS, "s.torque=100 N*m,200 N*m")
    assert (found["format"], found["candidates"], found["passing"]) == (1, 42, 13 + 5)
    assert found["stopped_by"] == [{"id": "s.strength", "candidates": 24, "alone": 24}]


@pytest.mark.parametrize(
    ("options", "diameters"),
    [
        (["--minimize", "s.diameter"], [28, 29]),
        (["--maximize", "s.diameter"], [40, 39]),
        (["--maximize", "s.shear_stress"], [28, 29]),
        (["--minimize", "s.strength"], [28, 29]),
        ([], [40, 39]),
    ],
)
def test_the_best_are_among_those_that_pass(sweep, options, diameters):
    best = as_json(sweep, DIAMETERS, options=[*options, "--best", 2])["best"]
    assert [each["values"]["s.diameter"] for each in best] == [{"value": size, "unit": "mm"} for size in diameters]


def test_the_status_is_1_when_none_passes(sweep):
    assert sweep(DIAMETERS).status == 0
    ran = sweep("s.diameter=10..20 mm:5")
    assert (ran.status, ran.err) == (1, "")
    assert "0 of 5 candidates pass" in ran.out and "s.strength" in ran.out


def test_a_candidate_that_cannot_be_built_fails_alone(sweep):
    found = as_json(sweep, "s.diameter=-40..40 mm:3", "s.self_weight=yes,no")
    assert (found["candidates"], found["passing"], found["impossible"]) == (6, 1, 5)


@pytest.mark.parametrize(
    ("spec", "values"),
    [
        ("30..40 mm:3", ["30", "35", "40"]),
        ("4 cm .. 1 in : 2", ["40", "25.4"]),
        ("30,35,40 mm", ["30", "35", "40"]),
        ("30,5 mm;1 1/4 in", ["30.5", "31.75"]),
        ("30,5..31,5 mm:2", ["30.5", "31.5"]),
        ("30..35 mm", ["30", "31.5", "32", "35"]),
        ("30 mm", ["30"]),
    ],
)
def test_ways_to_write_values(sweep, spec, values):
    assert [row[0] for row in as_rows(sweep, f"s.diameter={spec}")] == ["s.diameter [mm]", *values]


@pytest.mark.parametrize(
    ("varied", "options", "words"),
    [
        (["s.diametre=30 mm"], [], "did you mean `s.diameter`"),
        (["s.shear_stress=3 MPa"], [], "is a result"),
        (["s.diameter=30..40:3"], [], "needs a unit"),
        (["s.diameter=30..40 kW:3"], [], "--vary s.diameter"),
        (["s.diameter=30..40 mm:1"], [], "2 or more"),
        (["s.diameter=30..40 mm:x"], [], "2 or more"),
        (["s.diameter=30..:3"], [], "--vary s.diameter"),
        (["s.diameter=30,5 mm"], [], "one value or two"),
        (["s.diameter=30 mm,,"], [], "missing"),
        (["s.length=30..40 mm"], [], "needs its count"),
        (["s.material=S45C,cheese"], [], "cheese"),
        ([DIAMETERS, DIAMETERS], [], "twice"),
        ([DIAMETERS], ["--set", "s.length=-1 mm"], "more than 0"),
        ([DIAMETERS], ["--minimize", "s.weight_of_it"], "not a quantity"),
        ([DIAMETERS], ["--minimize", "s.material"], "not a number"),
        (["s.diameter=1..2 mm:100000", "s.length=1..2 m:1000000000000"], [], "100000000000000000 candidates"),
    ],
)
def test_bad_input_is_refused_before_any_work(sweep, varied, options, words):
    ran = sweep(*varied, options=[*options, "--format", "json"])
    assert (ran.status, json.loads(ran.out)["status"]) == (2, "error")
    assert words in ran.err


def test_csv_has_every_candidate_and_keeps_text_as_text(sweep):
    head, *rows = as_rows(
        sweep, "s.material=S45C,=cmd|$x$", "s.diameter=20,30,40 mm", options=["--show", "s.shear_stress"]
    )
    assert head[:3] == ["s.material", "s.diameter [mm]", "s.shear_stress [MPa]"]
    assert head[3:] == ["verdict", "weakest_margin", "stopped_by", "complete", "missing", "waived"]
    assert [row[0] for row in rows] == ["S45C"] * 3 + ["'=cmd|$x$"] * 3
    assert float(rows[0][2]) == pytest.approx(16 * 2 * 100e3 / (pi * 20**3))
    assert [(row[3], row[5]) for row in rows[:2]] == [("fail", "s.strength"), ("pass", "")]


def test_a_csv_file_opens_in_an_indonesian_spreadsheet(sweep, tmp_path):
    ran = sweep("s.diameter=31.5 mm", options=["-o", tmp_path / "out.csv", "--lang", "id"])
    assert (tmp_path / "out.csv").read_text("utf-8").startswith("\ufeffs.diameter [mm];verdict;")
    assert "\n31,5;pass;1," in (tmp_path / "out.csv").read_text("utf-8")
    assert "AMAN" in ran.out


def test_the_design_is_never_overwritten(sweep):
    assert sweep(DIAMETERS, options=["--format", "csv", "-o", sweep.file]).status == 2
    assert sweep.file.read_text() == SHAFT


def test_a_terminal_gets_a_progress_bar(sweep, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    assert "21/21" in sweep(DIAMETERS).err


@pytest.mark.parametrize("varied", [[DIAMETERS], [DIAMETERS, "s.material=S45C,=cmd|$x$"]])
def test_the_plot_names_its_regions(sweep, tmp_path, varied):
    assert sweep(*varied, options=["--plot", tmp_path / "region.svg"]).status == 0
    words = {text.strip("\u200b") for text in ElementTree.parse(tmp_path / "region.svg").getroot().itertext()}
    assert {"passes with a waiver", "s.strength", "s.diameter [mm]", *(["=cmd|$x$"] * (len(varied) - 1))} <= words


def test_a_plot_takes_one_or_two_variables(sweep, tmp_path):
    ran = sweep(DIAMETERS, "s.kt=1,2", "s.cb=1,2", options=["--plot", tmp_path / "region.png"])
    assert (ran.status, ran.out) == (2, "")


class TestUnchecked:
    """The table has no limit of pv for brass, so its heat is not checked."""

    BUSH = "elements:\n  b: {type: plain_bearing, radial_load: 200 N, speed: 300 rpm, diameter: 30 mm, length: 40 mm}\n"
    VARIED = ("b.material=brass,bronze", "b.length=30 mm,40 mm")

    @pytest.fixture(autouse=True)
    def bush(self, sweep):
        sweep.file.write_text(self.BUSH)

    @pytest.mark.parametrize("goal", [[], ["--minimize", "b.length"]])
    def test_it_comes_after_every_candidate_that_was_checked(self, sweep, goal):
        found = as_json(sweep, *self.VARIED, options=goal)
        ranked = [(each["values"]["b.material"]["value"], each["complete"]) for each in found["best"]]
        assert ranked == [("bronze", True)] * 2 + [("brass", False)] * 2
        assert (found["passing"], found["incomplete"], found["complete"]) == (4, 2, True)
        assert as_json(sweep, *self.VARIED, options=[*goal, "--best", 1])["best"][0]["complete"]

    def test_the_headline_says_so_and_the_flag_fails_it(self, sweep):
        for options, status in (([], 0), (["--complete"], 1)):
            ran = sweep("b.material=brass", options=options)
            assert ran.status == status and ran.out.splitlines()[-1].startswith("INCOMPLETE")
            assert "b.pv: needs" in ran.out
        assert as_json(sweep, *self.VARIED, options=["--complete"])["passing"] == 2

    def test_the_csv_and_the_plot_mark_it(self, sweep, tmp_path):
        rows = as_rows(sweep, *self.VARIED, options=["--plot", tmp_path / "region.svg"])[1:]
        assert [(row[2], *row[-2:]) for row in rows[::2]] == [("pass", "no", "b.pv b.speed"), ("pass", "yes", "")]
        words = {text.strip("\u200b") for text in ElementTree.parse(tmp_path / "region.svg").getroot().itertext()}
        assert {"passes", "INCOMPLETE:", "b.pv"} <= words


def test_varying_a_value_that_nothing_uses_is_warned_of(sweep):
    assert "Warnings" not in sweep(DIAMETERS).out
    sweep.file.write_text(SHAFT + "parameters: {demand: 100 N*m}\n")
    assert "demand: is stated, but nothing in this design uses it" in sweep("demand=100 N*m,900 N*m").out
