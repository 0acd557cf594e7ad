import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from support import ROOT, press

VARY = ("--vary", "belt.belts=1,2")
COMMANDS = [("check",), ("audit",), ("size",), ("diff",), ("log",), ("sweep", *VARY)]
posix = pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs Linux's devices")


@pytest.fixture
def design(repo):
    repo.commit("Add", press=press())
    return "press.yaml"


def shell(line, **options):
    environment = os.environ | {"PYTHONPATH": str(ROOT), "FORCE_COLOR": "1", "TERM": "xterm", "NO_COLOR": ""}
    command = f'"{sys.executable}" -m pipeline {line}'
    return subprocess.run(command, shell=True, env=environment, stderr=subprocess.PIPE, check=False, **options)


def entry(ran):
    document = json.loads(ran.out)
    return document["designs"][0] if "designs" in document else document


@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command[0])
def test_bad_usage_gives_json_with_the_commands_own_keys(designrun, design, command):
    usual = entry(designrun(*command, design, "--format", "json"))
    for bad in (["--nope"], ["--units", "cubits"], ["--set", "span"], ["--set", "nope=1"]):
        ran = designrun(*command, design, *bad, "--format=json")
        assert (ran.status, entry(ran).keys()) == (2, usual.keys())
        assert bad[0] in entry(ran)["errors"][0]["message"] and bad[0] in ran.err


@pytest.mark.parametrize(
    "words",
    [("size", "--write", "--set", "span=1 m"), ("sweep", *VARY, "--best", "-1"), ("sweep", *VARY, "--plot", "a.gif")],
)
def test_options_that_do_not_go_together_give_json(designrun, design, words):
    ran = designrun(*words, design, "--format", "json")
    assert (ran.status, json.loads(ran.out)["status"]) == (2, "error")


def test_a_command_without_json_gives_none(designrun, design):
    assert designrun("graph", design, "--format", "json")[:2] == (2, "")


def test_output_to_odd_names(designrun, design, repo):
    assert "motor.power" in designrun(design, "-o", "-").out
    for name in ("out/", "", ".", "a" * 300):
        assert designrun(design, "-o", name).status == 2
    assert designrun(design, "-o", "a" * 250).status == 0
    assert {path.name for path in repo.root.iterdir()} == {".git", design, "a" * 250}


@posix
def test_output_to_dev_stdout_keeps_the_log_that_it_is_added_to(design, repo):
    repo.write("log", "earlier\n")
    shell("schema -o /dev/stdout >> log")
    assert (repo.root / "log").read_text("utf-8").startswith("earlier\n{")


@posix
@pytest.mark.slow
def test_a_stream_that_cannot_be_written_is_never_taken_for_a_failing_check(design):
    reading, writing = os.pipe()
    os.close(reading)
    piped = shell(design, stdout=writing)
    os.close(writing)
    assert (piped.returncode, piped.stderr) == (141, b"")
    assert shell("nope.yaml 2>&- >&-").returncode == 2
    full = shell(f"{design} --format text > /dev/full")
    assert full.returncode == 2 and full.stderr.startswith(b"designrun: cannot write the output")


def test_new_takes_a_dash_for_standard_output_and_quotes_a_name_with_a_space(designrun, repo):
    assert designrun("new", "-") == designrun("new")
    assert 'designrun "my press.yaml"' in designrun("new", "my press.yaml").err
