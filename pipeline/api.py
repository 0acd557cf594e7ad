"""The public API: load a design, evaluate it, and read its values and checks."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from pipeline.design.document import Document, open_document, parse_document
from pipeline.design.problems import DesignError
from pipeline.design.reader import read_design
from pipeline.engine.outcome import Checked, Outcome
from pipeline.studies.evaluate import evaluate

__all__ = ["Check", "Design", "DesignError", "Result", "Value", "load", "loads"]


class Value(NamedTuple):
    """A number in the fixed unit of its kind, or a name. The value is None where it is not finite."""

    value: float | str | bool | None
    unit: str


@dataclass(frozen=True, kw_only=True)
class Check:
    id: str
    status: str
    safety_factor: float | None
    required: float
    demand: Value | None
    capacity: Value | None
    line: int | None
    advice: str
    waiver: str | None = None


class Result:
    """What `Design.evaluate` gives."""

    def __init__(self, checked: Checked) -> None:
        self._checked = checked

    @property
    def status(self) -> str:
        """Either "pass" or "fail"."""
        return self._checked.status

    @property
    def complete(self) -> bool:
        """False where a check of strength, capacity or life was skipped, or rests on something that is not stated."""
        return self._checked.complete

    @cached_property
    def values(self) -> Mapping[str, Value]:
        return {name: Value(**value) for name, value in self.to_dict()["values"].items()}

    @cached_property
    def checks(self) -> Mapping[str, Check]:
        checks = {}
        for row in self.to_dict()["checks"]:
            row |= {side: row[side] and Value(**row[side]) for side in ("demand", "capacity")}
            checks[row["id"]] = Check(**{name: row[name] for name in Check.__annotations__})
        return checks

    def to_dict(self) -> dict[str, Any]:
        """The design's entry in the output of `--format json`."""
        from pipeline.views.check.json_view import design_data

        return design_data(self._checked)


class Design:
    """What `load` and `loads` give."""

    def __init__(self, document: Document) -> None:
        self._document = document

    def evaluate(
        self, overrides: Mapping[str, str | float] | None = None, *, strict: bool = False, complete: bool = False
    ) -> Result:
        """Overrides are written as in the file: {"shaft.diameter": "30 mm"}. Raises DesignError on bad input.

        With `strict` a warning fails the design, and with `complete` an incomplete design fails.
        """
        # As a float's repr, 0.125 has one reading in any file, whatever its decimal mark.
        texts = {
            name: value if isinstance(value, str) else f"{value:.17e}" for name, value in (overrides or {}).items()
        }
        return Result(self._checked(texts, strict=strict, complete=complete))

    def _checked(
        self, texts: Mapping[str, str], *, strict: bool, complete: bool, earlier: Outcome | None = None
    ) -> Checked:
        outcome = evaluate(read_design(self._document, texts), strict=strict, complete=complete, earlier=earlier)
        return Checked(self._document.file, outcome, strict=strict, must_be_complete=complete)


def load(path: str | os.PathLike[str]) -> Design:
    """Raises DesignError if the file cannot be read as YAML."""
    return Design(open_document(os.fspath(path)))


def loads(text: str | bytes, name: str = "<text>") -> Design:
    """As `load`, from the contents of a file. `name` stands for the file in messages."""
    return Design(parse_document(text, name))
