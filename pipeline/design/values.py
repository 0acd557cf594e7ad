"""One value as people write it: a number in any notation, and its unit."""

import math
import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from pipeline.core import unit_words, units
from pipeline.core.kinds import PURE, Amount, Count, Fraction, Kind, Money, Number, Ratio, kind
from pipeline.core.names import suggestion
from pipeline.core.numerals import (
    FRACTION,
    NUMERAL,
    UNSTATED,
    BadValueError,
    read_fraction,
    read_numeral,
    read_rupiah,
    typed,
)
from pipeline.core.patterns import lazy_pattern
from pipeline.core.si import INCH
from pipeline.design import limits
from pipeline.design.tree import shown

DIAMETER_SIGN = lazy_pattern(r"(?i)([ø⌀∅φɸф]|dia\b\.?) ?")
DIAMETER_WORD = lazy_pattern(r"(?i)(?<![^\W\d])(dia(?:m|meter)?\b\.?|[ø⌀∅](?!\w))")
CURRENCY = r"(?i:rp|idr|usd|eur)\.?|[$€£]"
DECIMAL = rf"(?P<numeral>{NUMERAL})(?:\.?[eE](?P<exponent>[-+]?[0-9]+))?"
MULTIPLES = {"ribu": 1e3, "rb": 1e3, "k": 1e3, "juta": 1e6, "jt": 1e6, "miliar": 1e9, "milyar": 1e9}

POWER_OF_TEN = r"10 ?\^ ?\(?(?P<tens>[-+]?[0-9]+)\)?"
_VALUE = lazy_pattern(
    rf"(?P<sign>[-+]?) ?(?P<currency>{CURRENCY})? ?"
    rf"(?:{FRACTION}|(?=10 ?\^)|{DECIMAL})(?:(?(numeral) ?[x×X*·] ?|(?<![0-9])){POWER_OF_TEN})? ?(?P<unit>.*)"
)
_RUPIAH = lazy_pattern(r"(?i)\b(rp|idr|rupiah)\b")
_RATIO = lazy_pattern(rf"(?i)({NUMERAL})(?: ?[:/] ?|[ -](?:to|banding)[ -])({NUMERAL})")
_TOLERANCE = lazy_pattern(r"(?:±|\+ ?/ ?-|\+-) ?[0-9.,]|[0-9] ?[a-z]* ?\+[0-9.,]+ ?/ ?-[0-9]")
# As in 2 m 5 cm and 5' 3, where the second number would pass for the unit's power.
_SECOND_NUMBER = lazy_pattern(r"""[.,]? ?[0-9]|[-+:~] ?[0-9]|/ ?[0-9]|[^\W\d]+ [0-9]+ ?[^\W\d]|.*['"°][ -]?[0-9]""")
FEET = r"([0-9]{1,9}) ?(?i:'|ft\.?|feet|foot)[ -]?(?=[0-9])"
_FEET_AND_INCHES = lazy_pattern(rf"(?i){FEET}(.*(?:\"|''|in\w*\.?))")
DEGREES_AND_MINUTES = lazy_pattern(r"([0-9]{1,3}) ?° ?([0-5]?[0-9]) ?'(?: ?([0-5]?[0-9]) ?(?:\"|''))?")
_DATE = lazy_pattern(r"[0-9]{4}-[0-9]{1,2}-[0-9]{1,2}\b.*|[0-9]{1,2}[-/][0-9]{1,2}[-/][0-9]{2,4}")
_COUNTED = {"x", "×", "t", "z", "teeth", "tooth", "gigi", "lilitan", "coils", "links", "belts", "bolts", "starts"}
_PLAIN = {"x", "×", "hb", "bhn", "hbw", "lilitan", "coils"}
# In SI, the forces, torques and powers that a small machine may have.
_PLAUSIBLE = (1.0, 1e6)
_LARGEST = 1e30
_COUNT, _FRACTION, _RATIO_KIND = kind(Count), kind(Fraction), kind(Ratio)


class WrittenValue(NamedTuple):
    """A value split into its number and its unit, which is still text."""

    number: float
    unit: str


@lru_cache(maxsize=4096)
def read_number(text: str, kind: Kind, decimal: str = UNSTATED) -> float:
    """The value in SI. `decimal` is `Design.decimal`. Raises `BadValueError`, which is a ValueError."""
    text = _tidy(text)
    if kind == _RATIO_KIND and (ratio := _ratio(text, decimal)):
        return ratio
    if kind.dimension.money and re.match(rf"{NUMERAL} ?(?i:{'|'.join(MULTIPLES)})\b", text):
        text = f"Rp {text}"
    number, unit = _parsed(text, kind, decimal)
    if unit.lower() in (_COUNTED if kind == _COUNT else _PLAIN if kind.dimension == PURE else ()):
        unit = ""
    if not unit and kind.unit:
        examples = " or ".join(dict.fromkeys(f"`{text} {each}`" for each in (kind.si, kind.kgf, kind.us)))
        raise BadValueError(f"{shown(text)} needs a unit, such as {examples}")
    try:
        reading = units.reading(unit, kind)
    except units.UnitError as error:
        raise _bad_unit(error, unit, kind) from None
    if "percent" in reading.traits and (kind in (_COUNT, _RATIO_KIND) or kind.dimension.money):
        raise BadValueError(f"a {kind.name} is not given in %")
    return _scaled(number, unit, reading, kind)


@lru_cache(maxsize=4096)
def read_amount(text: str, decimal: str = UNSTATED) -> Amount:
    """A value whose kind follows from its unit."""
    text = _tidy(text)
    if "/" not in text and (ratio := _ratio(text, decimal)):
        return Amount(ratio, _RATIO_KIND)
    parsed = _parsed(text, None, decimal)
    try:
        found, reading = units.inferred(parsed.unit)
    except units.UnitError as error:
        raise _bad_unit(error, parsed.unit, None) from None
    return Amount(_scaled(*parsed, reading, found), found)


def _written_value(parts: dict[str, str | None], unit: str, decimal: str) -> WrittenValue:
    """From the groups of `FRACTION` or `DECIMAL`, and any `currency`, `tens` and `sign` among them."""
    currency, numeral = (parts.get("currency") or "").rstrip("."), parts.get("numeral")
    multiple = 1.0
    if currency or _RUPIAH.search(unit):
        word, rest = re.split(r"(?![a-zA-Z])", re.sub("^[.,]-+ ?", "", unit), maxsplit=1)
        multiple, unit = (MULTIPLES[word.lower()], rest) if word.lower() in MULTIPLES else (1.0, word + rest)
        unit = f"{currency} {unit}".strip()
    exponents = [int(exponent) for name in ("exponent", "tens") if (exponent := parts.get(name))]
    if parts.get("over"):
        number = read_fraction(*(parts.get(name) or "" for name in ("whole", "over", "under")))
    elif not numeral:
        number = 1.0
    elif _RUPIAH.search(unit) and not exponents:
        number = read_rupiah(numeral)
    else:
        number = read_numeral(numeral, decimal, inches=is_inches(unit), scientific=bool(exponents))
    if exponents and math.isfinite(number):
        # Through text, so that 1.1e1 is 11 exactly.
        number = float(f"{Decimal(repr(number)):f}e{sum(exponents)}")
    return WrittenValue(number * multiple * (-1 if parts.get("sign") == "-" else 1) + 0.0, unit)


def unquoted(text: str) -> str:
    """Without the curly quotes that a word processor makes of YAML's straight ones."""
    text = text.strip()
    return text[1:-1].strip() if len(text) > 2 and text[0] in "“‘„”" and text[-1] in "”’“" else text


def refuse_too_long(text: str) -> None:
    if len(text) > limits.VALUE_LENGTH:
        raise BadValueError(f"this is too long for a value: the limit is {limits.VALUE_LENGTH} characters")


def refuse_tolerance(text: str) -> None:
    if ("±" in text or "+" in text) and _TOLERANCE.search(text):
        raise BadValueError(
            f"{shown(text)} has a tolerance; give one value, either the nominal value or the less favourable limit"
        )


def _tidy(text: str) -> str:
    refuse_too_long(text)
    return typed(unquoted(text))


def _parsed(text: str, wanted: Kind | None, decimal: str) -> WrittenValue:
    refuse_tolerance(text)
    if wanted is None or wanted.dimension == unit_words.LENGTH:
        text = _without_diameter_sign(text)
    if in_parts := _in_parts(text.lstrip("+-").lstrip(), decimal):
        return in_parts._replace(number=-in_parts.number) if text[0] == "-" else in_parts
    found = _VALUE.fullmatch(re.sub("(?<=[0-9]) ?/ ?(?=[0-9])", "/", text))
    if not found or _DATE.fullmatch(text) or not (found["numeral"] or found["over"] or found["tens"]):
        raise BadValueError(_not_a_number(text, wanted))
    unit = found["unit"]
    if _SECOND_NUMBER.match(unit) and not re.match("1 ?/ ?[^0-9 ]", unit):
        if re.match(": ?[0-9]", unit):
            raise BadValueError(f"{shown(text)} is not one number; write a ratio without its colon, as `20` or `0.05`")
        raise BadValueError(
            f"{shown(text)} is not one number; remove any space inside the number, or start a calculation with `=`"
        )
    return _written_value(found.groupdict(), unit.removeprefix(".").strip() if unit[:2] != ".-" else unit, decimal)


def _without_diameter_sign(text: str) -> str:
    if sign := DIAMETER_SIGN.match(text):
        return text[sign.end() :]
    word = DIAMETER_WORD.search(text)
    return text[: word.start()].strip() if word and word.start() and word.end() == len(text) else text


def _in_parts(text: str, decimal: str) -> WrittenValue | None:
    """Feet and inches, or degrees and minutes."""
    if (feet := _FEET_AND_INCHES.fullmatch(text)) and is_inches((inches := _parsed(feet[2], None, decimal)).unit):
        return WrittenValue(12 * int(feet[1]) + inches.number, inches.unit)
    if angle := DEGREES_AND_MINUTES.fullmatch(text):
        return WrittenValue(sum(int(part or 0) / 60**place for place, part in enumerate(angle.groups())), "°")
    return None


def _not_a_number(text: str, wanted: Kind | None) -> str:
    wanted = wanted or kind(Number)
    if _DATE.fullmatch(text):
        return f"{shown(text)} is a date, not a number"
    example = "Rp 15.000" if wanted == kind(Money) else f"{'90' if wanted == _FRACTION else '2'} {wanted.si}".strip()
    hint = "; a name or a calculation starts with `=`" if re.search(r"[^\W\d]\w*\.[^\W\d]|[*+(]", text) else ""
    return f"{shown(text)} is not a number; write a value such as `{example}`{hint}"


def _ratio(text: str, decimal: str) -> float | None:
    """A reduction is the same whichever side comes first."""
    found = _RATIO.fullmatch(text)
    if not found:
        return None
    smaller, larger = sorted(read_numeral(side, decimal) for side in found.groups())
    if not smaller or larger / smaller > _LARGEST:
        raise BadValueError(f"{shown(text)} is not a ratio: one side is zero")
    return larger / smaller


def is_inches(unit: str) -> bool:
    try:
        return units.readings(unit)[0][:2] == (INCH, unit_words.LENGTH)
    except units.UnitError:
        return False


def _scaled(number: float, unit: str, reading: units.Reading, kind: Kind) -> float:
    value = number * reading.scale
    if not math.isfinite(value) or abs(value) > _LARGEST or 0 < abs(value) < 1 / _LARGEST:
        raise BadValueError(f"this number is too {'small' if abs(value) < 1 else 'large'} to have a meaning")
    if value and reading.traits & {"milli", "mega"}:
        milli = value if "milli" in reading.traits else value / units.MILLI_TO_MEGA
        mega = milli * units.MILLI_TO_MEGA
        low, high = _PLAUSIBLE
        # One slip of the shift key is a factor of 10⁹, so the size must agree with the letter case.
        if not low <= abs(value) < high:
            one, other = (f"{each / units.factor(kind.si, kind):.10g} {kind.si}" for each in (milli, mega))
            raise BadValueError(f"`{unit}` may be milli ({one}) or mega ({other}); write one of those")
    return value


def _bad_unit(error: units.UnitError, unit: str, wanted: Kind | None) -> BadValueError:
    if wanted == kind(Fraction) and unit.lower() in ("deg", "°", "degree", "degrees", "derajat"):
        return BadValueError("this is not an angle; write a slope in %, or as in `=tan(10 deg)`")
    if wanted and wanted.dimension == PURE:
        return BadValueError(f"this is a plain number, which takes no {shown(unit)}")
    hint = ""
    if isinstance(error, units.UnknownUnitError):
        fitting = [name for name, word in unit_words.WORDS.items() if not wanted or word.dimension == wanted.dimension]
        hint = suggestion(unit, fitting) if len(unit) > 2 and unit.isalpha() else ""
        if re.search("[^\x00-\x7f·°×]", unit):
            hint = "; if that is not what you typed, save the file in UTF-8"
        elif re.search(r"[-+*] ?[0-9]", unit):
            hint = "; a calculation starts with `=`"
    if wanted and not hint and wanted.si and ";" not in str(error):
        hint = "; use a unit such as " + " or ".join(dict.fromkeys((wanted.si, wanted.kgf, wanted.us)))
    return BadValueError(f"{error}{hint}")
