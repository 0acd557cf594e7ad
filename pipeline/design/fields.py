"""Reads the text of one input as its declaration asks."""

from collections.abc import Container, Mapping
from typing import NamedTuple

from pipeline.core.declarations import Field, Quantity
from pipeline.core.kinds import FLAG, INFERRED, TEXT, Count, Fraction, Kind, Ratio, kind
from pipeline.core.names import folded, listed, suggestion
from pipeline.core.numerals import BadValueError, written
from pipeline.core.patterns import lazy_pattern
from pipeline.core.terms import Literal, Term
from pipeline.design.choices import Choice, read_choice, word_in_indonesian
from pipeline.design.expressions import parse_expression
from pipeline.design.model import Mark
from pipeline.design.tree import shown
from pipeline.design.values import DIAMETER_SIGN, DIAMETER_WORD, read_amount, read_number, refuse_too_long, unquoted

FLAGS = dict.fromkeys(("yes", "true", "on", "y", "ya"), True) | dict.fromkeys(
    ("no", "false", "off", "n", "tidak"), False
)
_PER_DAY = lazy_pattern(r"(?i)\s*(/|per|a)\s*(day|hari)$|\s+sehari$")


class Context(NamedTuple):
    """What the rest of the file says that bears on reading a value."""

    decimal: str
    names: Container[str]  # parameters and elements
    own_rows: Mapping[str, Mapping[str, str]]  # by section, each row's key by its folded form


def read_field(text: str, quantity: Quantity, context: Context) -> float | str | bool | Term | Mark:
    """Raises `BadValueError`. A link comes back as it is written."""
    field, wanted = quantity.field, quantity.kind
    assert field and wanted
    if wanted == TEXT and not field.options and not field.roles:
        return text
    text = unquoted(text)
    if field.roles:
        return text
    if text.startswith("=") and wanted not in (TEXT, FLAG):
        return parse_expression(text[1:], context.decimal, context.names)
    refuse_too_long(text)
    if field.options:
        return read_choice(text, field.options, context.own_rows.get(field.options.own_rows, {})).option
    if folded(text) == Mark.AUTO.value:
        return Mark.AUTO
    if wanted == FLAG:
        if folded(text) not in FLAGS:
            raise BadValueError(f"{shown(text)} is neither `yes` nor `no`")
        return FLAGS[folded(text)]
    if text in context.names and text not in field.words and not text[0].isdigit():
        raise BadValueError(f"a name needs `=` before it: write {shown('=' + text)}")
    if wanted == INFERRED:
        return Literal(*read_amount(text, context.decimal))
    return _number(text, quantity.name, field, wanted, context.decimal)


def marked_choice(text: str, quantity: Quantity, context: Context) -> Choice:
    """With all that its marking says. The text has been read already."""
    options = quantity.field.options if quantity.field else None
    if options is None or options.marking is None:
        return Choice(text)
    return read_choice(unquoted(text), options, context.own_rows.get(options.own_rows, {}))


def _number(text: str, name: str, field: Field, wanted: Kind, decimal: str) -> float:
    if field.words and text[:1].isalpha():
        for word, value in field.words.items():
            if folded(word) == folded(text):
                return value
        if translated := word_in_indonesian(text, field.words):
            return field.words[translated]
        hint = suggestion(text, field.words) or f"; write {listed(field.words)}, or a number with its unit"
        raise BadValueError(f"{shown(text)} is not known here{hint}")
    if "radius" in name and (sign := DIAMETER_SIGN.match(text) or DIAMETER_WORD.search(text)):
        raise BadValueError(f"`{sign[1]}` marks a diameter, and this is a radius; give half of the diameter")
    value = read_number(_PER_DAY.sub("", text) if name.endswith("_per_day") else text, wanted, decimal)
    if wanted == kind(Count) and value != round(value):
        raise BadValueError(f"{shown(text)} is not a whole number")
    if not field.bounds.hold(value):
        if wanted == kind(Fraction) and text[-1].isdigit() and field.bounds.hold(value / 100):
            raise BadValueError(f"{shown(text)} is too much; write `{text} %` or `{written(value / 100, decimal)}`")
        if wanted == kind(Ratio) and 0 < value < 1:
            inverse = written(float(f"{1 / value:.4g}"), decimal)
            raise BadValueError(
                f"{shown(text)} would raise the speed; for a reduction write `{inverse}` or `1:{inverse}`"
            )
    return value
