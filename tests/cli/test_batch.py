import multiprocessing
import os
from concurrent import futures
from functools import partial

import pytest

from pipeline.cli import batch
from pipeline.cli.commands.check import FORMATS
from support import THIN, press


@pytest.mark.parametrize(("form", "colour"), [*((form, "") for form in FORMATS), ("table", "1")])
@pytest.mark.slow
def test_several_processes_give_what_one_does(designrun, tmp_path, monkeypatch, form, colour):
    for number, text in enumerate([press(), "jobs: {}\n", press(THIN), press(("1 hp", "1 mm")), press()]):
        (tmp_path / f"{number}.yaml").write_text(text, encoding="utf-8")
    if colour:
        monkeypatch.setenv("FORCE_COLOR", colour)
        monkeypatch.setenv("TERM", "xterm")
        monkeypatch.delenv("NO_COLOR", raising=False)
    alone = designrun(tmp_path, "--format", form)
    monkeypatch.setattr(batch, "FILES_FOR_A_PROCESS", 2)
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1}, raising=False)
    assert designrun(tmp_path, "--format", form) == alone
    assert alone.status == 2 and "2.yaml" in alone.out and "was skipped" in alone.err
    assert ("\x1b[" in alone.out) == bool(colour)


@pytest.mark.slow
def test_a_process_that_starts_afresh_lays_out_the_same_table(designrun, tmp_path, monkeypatch):
    """As on Windows and macOS, and on Linux from Python 3.14, where it does not share this one's terminal."""
    for number in range(4):
        (tmp_path / f"{number}.yaml").write_text(press(THIN), encoding="utf-8")
    monkeypatch.setattr(os, "get_terminal_size", lambda _: os.terminal_size((60, 24)))
    monkeypatch.delenv("COLUMNS")
    alone = designrun(tmp_path)
    pool = partial(futures.ProcessPoolExecutor, mp_context=multiprocessing.get_context("spawn"))
    monkeypatch.setattr(futures, "ProcessPoolExecutor", pool)
    monkeypatch.setattr(batch, "FILES_FOR_A_PROCESS", 2)
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1}, raising=False)
    assert designrun(tmp_path) == alone
