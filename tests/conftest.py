import gc
import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import settings

from pipeline.cli.main import main
from support import ROOT

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")

# For the processes that start from here. Without the first, each command that a test runs compiles the package again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(200_000)


def pytest_collection_finish():
    """The collected tests stay to the end, so the search for garbage need not go through them again and again."""
    gc.freeze()


class Ran(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def designrun(capsys, monkeypatch):
    """Runs the command in this process."""
    monkeypatch.setenv("COLUMNS", "80")

    def run(*words):
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        return Ran(status, *capsys.readouterr())

    return run


class Repo:
    def __init__(self, root):
        self.root = root

    def git(self, *words):
        return subprocess.run(["git", *words], cwd=self.root, check=True, capture_output=True, text=True).stdout

    def write(self, name, text):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_text(text, encoding="utf-8")

    def commit(self, subject, **files):
        for name, text in files.items():
            self.write(f"{name}.yaml", text)
        self.git("add", "-A")
        self.git("commit", "-qm", subject)


@pytest.fixture
def repo(tmp_path, monkeypatch):
    """A real, empty git repository, which is also the current folder."""
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)
    for role in ("AUTHOR", "COMMITTER"):
        monkeypatch.setenv(f"GIT_{role}_NAME", "test")
        monkeypatch.setenv(f"GIT_{role}_EMAIL", "test@example.invalid")
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path))
    made = Repo(tmp_path / "my repo")
    made.root.mkdir()
    made.git("init", "-q", "-b", "main")
    monkeypatch.chdir(made.root)
    return made


@pytest.fixture
def on_path(tmp_path, monkeypatch):
    """Puts this checkout's `designrun` on the PATH, for shells and for git."""
    script = tmp_path / "designrun" / "bin" / "designrun"
    script.parent.mkdir(parents=True)
    script.write_text(f'#!/bin/sh\nPYTHONPATH="{ROOT}" exec "{sys.executable}" -P -m pipeline "$@"\n')
    script.chmod(0o755)
    monkeypatch.setenv(
        "PATH", os.pathsep.join([str(script.parent), str(Path(sys.executable).parent), os.environ["PATH"]])
    )
