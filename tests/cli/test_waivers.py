"""A waiver that is in use shows in every view, whether its check fails, is skipped, or passes only with a default."""

import csv
import io
import json

import ezdxf
import pytest

import pipeline

# Two forces F at the middle of 400 mm, one of them up. If the other is up too, M = 200 mm · F, and a 20 mm shaft has
# σ = 32 M / (π d³): 89 MPa at 350 N, and 25 MPa at 100 N. Pointing down, it cancels the first.
SHAFT = """\
elements:
  s:
    type: shaft
    material: S45C
    diameter: 20 mm
    length: 400 mm
    supports: {a: 0 mm, b: 400 mm}
    loads:
      one: {at: 200 mm, force: =force, direction: up}
      two: {at: 200 mm, force: =force%s}
parameters: {force: 350 N}
"""
UNSTATED, OPPOSED, ALONG = (SHAFT % each for each in ("", ", direction: down", ", direction: up"))
# (14 kN ÷ 1.4 kN)³ is 1000 million turns, which last 16 667 h; at 2800 N, an eighth of that.
BEARING = "elements:\n  b: {type: rolling_bearing, designation: 6205, radial_load: 1400 N, speed: 1000 rpm%s}\n"
REASON = "known from use"
WAIVER, LIFE = (f"waive: {{{check}: {REASON}}}\n" for check in ("s.strength", "b.life"))
TEXTS = {
    "unstated": UNSTATED,
    "opposed": OPPOSED,
    "along": ALONG,
    "assumed": UNSTATED + WAIVER,
    "open": BEARING % "",
    "skipped": BEARING % "" + LIFE,
    "short": BEARING % ", required_life: 10000 h" + LIFE,
}
LOADS = ("--vary", "b.radial_load=1400 N,2800 N")


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in TEXTS.items():
        (tmp_path / f"{name}.yaml").write_text(text)


def words(ran):
    return " ".join(ran.out.split())


@pytest.mark.parametrize("form", ["table", "json", "text", "markdown", "junit", "github"])
@pytest.mark.parametrize("file", ["assumed.yaml", "skipped.yaml"])
def test_every_format_gives_the_reason(designrun, file, form):
    ran = designrun(file, "--format", form, "--complete")
    assert ran.status == 0 and REASON in words(ran)


def test_a_pass_that_needs_its_waiver_keeps_its_status_and_names_the_input(designrun):
    def strength(*flags):
        (design,) = json.loads(designrun("assumed.yaml", "--format", "json", *flags).out)["designs"]
        return next(each for each in design["checks"] if each["id"] == "s.strength")

    assert (strength()["status"], strength()["waiver"]) == ("pass", REASON)
    assert "s.two.direction" in strength()["notes"][0]
    assert strength("--set", "force=100 N")["waiver"] is None
    assert "(1 with a waiver)" in words(designrun("assumed.yaml"))
    assert pipeline.loads(TEXTS["assumed"]).evaluate().checks["s.strength"].waiver == REASON


@pytest.mark.parametrize("file", ["assumed.yaml", "skipped.yaml"])
def test_the_summary_of_a_report_gives_the_reason(designrun, tmp_path, file):
    designrun("report", file, "-o", "a.md")
    summary = (tmp_path / "a.md").read_text("utf-8").partition("Summary")[2].partition("\n#")[0]
    assert REASON in summary and "passes every check" not in summary


@pytest.mark.parametrize(
    ("name", "marks"), [("opposed", []), ("along", ["FAIL"]), ("unstated", ["INCOMPLETE"]), ("assumed", ["Waived"])]
)
def test_a_drawing_says_what_is_wrong_with_its_design(designrun, name, marks):
    designrun("report", f"{name}.yaml", "-o", "a.dxf")
    notes = " ".join(each.dxf.text for each in ezdxf.readfile("a.dxf").modelspace().query("TEXT"))
    assert [mark for mark in ("FAIL", "INCOMPLETE", "Waived") if mark in notes] == marks


@pytest.mark.parametrize(
    ("old", "new", "status"),
    [("along", "assumed", 0), ("unstated", "assumed", 0), ("opposed", "assumed", 1), ("open", "skipped", 0)],
)
def test_diff_names_a_new_waiver(designrun, old, new, status):
    pair = f"{old}.yaml", f"{new}.yaml"
    ran = designrun("diff", *pair)
    assert ran.status == status and REASON in words(ran) and "newly waived: 1" in words(ran)
    assert "No change in meaning" not in ran.out
    (design,) = json.loads(designrun("diff", *pair, "--format", "json").out)["designs"]
    (check,) = (each for each in design["checks"] if each["newly_waived"])
    assert (check["waiver"], check["change"]) == (REASON, "dropped" if status else "changed")
    assert "No change in meaning" in designrun("diff", pair[1], pair[1]).out


def test_log_names_a_new_waiver_once(designrun, repo):
    repo.commit("first", a=TEXTS["open"])
    repo.commit("second", a=TEXTS["skipped"])
    repo.commit("third", a=TEXTS["skipped"].replace("1400 N", "1500 N"))
    assert words(designrun("log", "a.yaml")).count(REASON) == 1


@pytest.mark.parametrize(
    ("file", "varied", "cells"),
    [
        ("short.yaml", LOADS, ["", "b.life"]),
        ("skipped.yaml", LOADS, ["b.life", "b.life"]),
        ("assumed.yaml", ("--vary", "force=100 N,350 N"), ["", "s.strength"]),
    ],
)
def test_a_sweep_marks_the_candidates_that_use_a_waiver(designrun, file, varied, cells):
    rows = csv.reader(io.StringIO(designrun("sweep", file, *varied, "--format", "csv").out))
    assert [row[-1] for row in rows] == ["waived", *cells]
    found, count = json.loads(designrun("sweep", file, *varied, "--format", "json").out), len([*filter(None, cells)])
    assert (found["passing"], found["waived"]) == (2, count)
    assert found["waivers"] == [{"id": cells[1], "candidates": count, "reason": REASON}]
    table = words(designrun("sweep", file, *varied))
    assert REASON in table and f"With a waiver among them: {count}." in table


def test_the_best_of_a_sweep_show_their_waived_failure(designrun, tmp_path):
    assert "0.20 waived" in words(designrun("sweep", "short.yaml", *LOADS, "--plot", "a.svg"))
    assert all(f"{label}<" in (tmp_path / "a.svg").read_text("utf-8") for label in ("passes", "passes with a waiver"))
    best = json.loads(designrun("sweep", "short.yaml", *LOADS, "--format", "json").out)["best"]
    assert [each["values"]["b.radial_load"]["value"] for each in best] == [1400, 2800]


def test_a_sweep_without_waivers_has_no_column_for_them(designrun):
    assert designrun("sweep", "open.yaml", *LOADS, "--format", "csv").out.splitlines()[0].endswith(",missing")


def test_a_strict_sweep_stops_only_where_the_waiver_is_not_needed(designrun):
    ran = designrun("sweep", "assumed.yaml", "--vary", "force=100 N,350 N", "--strict", "--format", "csv")
    assert [row["stopped_by"] for row in csv.DictReader(io.StringIO(ran.out))] == ["s.strength", ""]


@pytest.mark.parametrize(("reason", "warns"), [("no", True), ("False", True), ("tidak", True), ("no load", False)])
def test_a_reason_that_says_no_is_warned_of(designrun, tmp_path, reason, warns):
    text = BEARING % ", required_life: 30000 h" + LIFE.replace(REASON, reason)
    (tmp_path / "a.yaml").write_text(text)
    assert pipeline.loads(text).evaluate().status == "pass"
    assert ("read as the reason" in words(designrun("a.yaml"))) == warns
    assert designrun("a.yaml", "--strict").status == designrun("sweep", "a.yaml", *LOADS, "--strict").status == warns
