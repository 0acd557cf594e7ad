import json
import os
import shutil
import subprocess
import sys

import pytest

import pipeline
from pipeline.core.tables import table_names
from pipeline.elements import type_names
from support import MACHINES, ROOT, sampled

CUTTER = MACHINES / "ball_cutter.yaml"
PUBLISHED = MACHINES / "published" / "ball_cutter.yaml"


def process(*words, **environment):
    command = [sys.executable, "-m", "pipeline", *map(str, words)]
    return subprocess.run(command, capture_output=True, cwd=ROOT, env=os.environ | environment, check=False)


def squeezed(text):
    return " ".join(text.split())


@pytest.mark.parametrize(
    "path", sampled(sorted(MACHINES.rglob("*.yaml")), 4), ids=lambda path: f"{path.parent.name}/{path.stem}"
)
def test_the_examples_pass_and_the_published_machines_fail_within_80_columns(designrun, path):
    ran = designrun(path)
    assert (ran.status, ran.err) == (path.parent.name == "published", "")
    assert max(map(len, ran.out.splitlines())) <= 80
    assert "\x1b" not in ran.out


def test_the_table_says_why_the_published_cutter_fails(designrun):
    out = squeezed(designrun(PUBLISHED).out)
    assert "motor.power 1326 W 746 W 0.56 FAIL" in out
    assert "needs a diameter of 61.27 mm" in " ".join(out.split())


@pytest.mark.parametrize(("units", "torque"), [("si", "104.4 N·m"), ("kgf", "10646 kgf·mm"), ("us", "924 lbf·in")])
def test_units_change_the_table_and_never_the_json(designrun, units, torque):
    assert torque in designrun(CUTTER, "--units", units).out
    values = json.loads(designrun(CUTTER, "--units", units, "--format", "json").out)["designs"][0]["values"]
    assert values["crank.peak_torque"] == {"value": pytest.approx(104.40, rel=1e-4), "unit": "N*m"}


def test_set_and_strict(designrun):
    assert designrun("check", CUTTER, "--set", "crank_shaft.diameter=3 cm").status == 1
    assert designrun(CUTTER, "--set", "belt.driver_diameter=94 mm").status == 0
    assert designrun(CUTTER, "--set", "belt.driver_diameter=94 mm", "--strict").status == 1
    assert designrun(CUTTER, "--set", "nonsense").status == 2
    assert designrun(CUTTER, "--set", "belt.belt_sped=1 m/s").status == 2


def test_every_file_is_reported_and_the_highest_status_wins(designrun, tmp_path):
    shutil.copy(PUBLISHED, tmp_path / "a.yaml")
    shutil.copy(CUTTER, tmp_path / "c.yml")
    assert designrun(tmp_path).status == 1
    (tmp_path / "b.yaml").write_text("elements:\n  m: {type: motor, power: 1 kW, speed: 5 N}\n")
    ran = designrun(tmp_path, "--format", "json")
    document = json.loads(ran.out)
    assert (ran.status, document["status"]) == (2, "error")
    assert [design["status"] for design in document["designs"]] == ["fail", "error", "pass"]
    assert "b.yaml:2:" in ran.err


def test_output_goes_to_a_file_but_never_over_a_design(designrun, tmp_path):
    design = shutil.copy(CUTTER, tmp_path)
    assert designrun(design, "-o", tmp_path / "out.txt").out == ""
    assert "PASS" in (tmp_path / "out.txt").read_text("utf-8")
    assert designrun(design, "-o", design).status == 2
    assert (tmp_path / CUTTER.name).read_bytes() == CUTTER.read_bytes()
    assert designrun(design, "-o", tmp_path / "no" / "folder.txt").status == 2


def test_explain_prints_the_equation_the_values_the_lines_and_the_sources(designrun):
    out = squeezed(designrun("explain", CUTTER, "belt.belt_speed").out)
    line = CUTTER.read_text("utf-8").split("driver_diameter")[0].count("\n") + 1
    assert "v = π · d_1 · n_1 = π · 100 mm · 1400 rpm" in out
    assert f"ball_cutter.yaml:{line}" in out.replace(" ", "")
    assert "Sularso" in out


def test_explain_shows_a_check_and_the_quantity_of_the_same_name(designrun):
    out = squeezed(designrun("explain", CUTTER, "hub_key.pressure", "--depth", "1").out)
    assert "78.45 MPa / 49.21 MPa = 1.59" in out
    assert "p = F / (t · l_e)" in out
    assert "`hub_key.pressure`" in designrun("explain", CUTTER, "hub_key.presure").err


def test_new_writes_a_design_that_passes_and_never_overwrites(designrun, tmp_path):
    assert designrun("new", tmp_path / "mine.yaml").status == 0
    assert designrun(tmp_path / "mine.yaml").status == 0
    assert designrun("new", tmp_path / "mine.yaml").status == 2


@pytest.mark.slow
def test_look_ups(designrun):
    listed = designrun("elements").out
    for name in type_names():
        assert name in listed
        assert "Inputs" in designrun("elements", name).out
    for name in table_names():
        assert "Source:" in designrun("standards", name).out
    assert "`v_belt`" in designrun("elements", "v_blet").err


def test_the_commands_write_the_generated_files(designrun):
    assert designrun("schema").out == (ROOT / "schemas/machine.schema.json").read_text("utf-8")
    assert designrun("elements", "--format", "markdown").out == (ROOT / "docs/elements.md").read_text("utf-8")


def test_graph(designrun):
    assert "n0 --> n1" in designrun("graph", CUTTER).out
    assert '"crank_shaft" -> "hub_key" [style=dashed, label="hub"]' in designrun("graph", CUTTER, "--format", "dot").out
    assert '"motor.speed" -> ' in designrun("graph", CUTTER, "belt.belt_speed", "--format", "dot").out


def test_a_console_without_unicode_gets_ascii():
    ran = process("explain", CUTTER, "crank.peak_torque", PYTHONIOENCODING="ascii")
    assert (ran.returncode, ran.stderr) == (0, b"")
    assert "104.4 N*m" in ran.stdout.decode("ascii")


@pytest.mark.slow
def test_colour_is_for_terminals_unless_no_color_is_set():
    assert b"\x1b[" in process(CUTTER, FORCE_COLOR="1", TERM="xterm", NO_COLOR="").stdout
    assert b"\x1b" not in process(CUTTER, FORCE_COLOR="1", TERM="xterm", NO_COLOR="1").stdout


@pytest.mark.parametrize("flag", ["--help", "--version"])
def test_help_and_version_import_neither_numpy_nor_networkx(flag):
    ran = process(flag, PYTHONPROFILEIMPORTTIME="1")
    assert (ran.returncode, b"designrun" in ran.stdout, b"argparse" in ran.stderr) == (0, True, True)
    assert b"numpy" not in ran.stderr and b"networkx" not in ran.stderr


def test_the_api_gives_what_the_command_does(designrun):
    result = pipeline.load(CUTTER).evaluate({"crank_shaft.diameter": "30 mm", "service_factor": 1.4})
    ran = designrun(CUTTER, "--format", "json", "--set", "crank_shaft.diameter=30 mm")
    assert result.to_dict() == json.loads(ran.out)["designs"][0]
    assert result.checks["crank_shaft.strength"].safety_factor == pytest.approx(0.625, abs=1e-3)
    with pytest.raises(pipeline.DesignError, match="<text>:1"):
        pipeline.loads("elements: 5").evaluate()
