"""Short ways for a test to state a design and read its results."""

from pathlib import Path

import pytest
import yaml

import pipeline

ROOT = Path(__file__).resolve().parent.parent
MACHINES = ROOT / "machines"


def text_of(elements, **settings):
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    return yaml.dump({**settings, "elements": elements}, Dumper=dumper, sort_keys=False, allow_unicode=True)


def sampled(cases, step):
    """Parameters of a test that takes long. The quick tests take one in every `step`, and the slow tests the rest."""
    return [pytest.param(case, marks=[pytest.mark.slow] if index % step else []) for index, case in enumerate(cases)]


def result_of(elements, **settings):
    """`elements` maps names to their fields, as in a file."""
    return pipeline.loads(text_of(elements, **settings)).evaluate()


def outcome_of(result):
    """The engine's own view of a result, with its graph and its values in SI."""
    return result._checked.outcome


def hidden(result, name):
    """In SI, a value that only the advice shows."""
    return outcome_of(result).values[name]


def near(result, name, expected, rel=1e-3):
    """`expected` is in the JSON's unit for that kind."""
    assert result.values[name].value == pytest.approx(expected, rel=rel, abs=1e-9), name


def status(result, check):
    return result.checks[check].status


def refusal(elements, **settings):
    """The messages of a design that must be refused."""
    with pytest.raises(pipeline.DesignError) as caught:
        result_of(elements, **settings)
    return [problem.message for problem in caught.value.problems]


def warnings(result):
    return [warning["message"] for warning in result.to_dict()["warnings"]]


def mentions(words, *designs, **settings):
    """For each design, whether a refusal, a warning or a check's note has these words."""

    def remarks(elements):
        try:
            result = result_of(elements, **settings)
        except pipeline.DesignError as error:
            return [problem.message for problem in error.problems]
        return warnings(result) + [note for check in result.to_dict()["checks"] for note in check.get("notes", ())]

    return [words in " ".join(remarks(elements)) for elements in designs]


def design_files():
    """Every example machine and published example. Tests that hold for all formulas run over these."""
    return sorted([*MACHINES.rglob("*.yaml"), *(ROOT / "tests" / "published").rglob("*.yaml")])


def press(*edits):
    """The text of a small design that passes, after some (old, new) edits."""
    text = (ROOT / "tests" / "data" / "press.yaml").read_text("utf-8")
    for old, new in edits:
        assert old in text
        text = text.replace(old, new)
    return text


THIN = ("diameter: 40 mm", "diameter: 30 mm")
