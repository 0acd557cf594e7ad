"""Numbers in each notation. Expected values are in SI."""

from math import radians

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pipeline.core import kinds
from pipeline.core.kinds import kind
from pipeline.core.numerals import COMMA, COMMA_SEEN, POINT, BadValueError
from pipeline.design.values import read_amount, read_number

INCH, KGF = 0.0254, 9.80665
READ = {
    kinds.Number: {
        **{"0,746": 0.746, "63,5": 63.5, "1.234,5": 1234.5, "1,234.5": 1234.5, "14043,3755": 14043.3755},
        **{"6.966": 6.966, "0.750": 0.75, "1234.500": 1234.5, "1.234.567": 1234567, "1,234,567": 1234567},
        **{"20 000": 20000, "20\u202f000": 20000, "1\u00a0234,567": 1234.567, "20_000": 20000, "020": 20},
        **{".5": 0.5, ",5": 0.5, "5.": 5, "+5": 5, "−5": -5, "– 5": -5, "１２": 12, "“1,5”": 1.5, "1,5x": 1.5},
        **{"1e3": 1000, "1,5E-2": 0.015, "1.470e3": 1470, "2×10³": 2000, "2,1 x 10^4": 21000, "10⁶": 1e6},
    },
    kinds.Length: {
        **dict.fromkeys(
            ["1 1/4 in", "1-1/4 inchi", '1¼"', "1 ¼″", "1¹⁄₄ in", "1 1⁄4”", "1.250 in", "5/4 in", "1 1 / 4 in"],
            1.25 * INCH,
        ),
        **dict.fromkeys(["Ø25 mm", "⌀ 25mm", "dia. 25 mm", "φ2,5 cm", "25\u2009MM"], 0.025),
        **{"-2' 6\"": -30 * INCH, "20 mm dia": 0.02, "20mm Ø": 0.02, "5 mils": 0.005 * INCH, "12,34,567 mm": 1234.567},
        **{"5' 3\"": 63 * INCH, "1 ft 6 1/2 in": 18.5 * INCH},
    },
    kinds.Power: {"1/2 PK": 735.49875 / 2, "0,75 kW": 750, "1471000 mW": 1471, "0.0015 MW": 1500},
    kinds.Torque: {"14043,3755 kg.mm": 14.0433755 * KGF},
    kinds.RotationalSpeed: {"1400 1/min": 1400 / 60, "1400/menit": 1400 / 60, "1440RPM": 24},
    kinds.Angle: {"14°30'": radians(14.5), "14,5º": radians(14.5), "20⁰": radians(20)},
    kinds.Ratio: dict.fromkeys(["1:40", "40:1", "1/40", "40", "1 : 40", "0,5:20"], 40),
    kinds.Fraction: {"95%": 0.95, "95 persen": 0.95, "0,95": 0.95},
    kinds.Count: {"2 buah": 2, "20T": 20, "1.1e1": 11},
    kinds.Money: {
        **dict.fromkeys(
            ["Rp 2.458.500", "Rp2,458,500", "Rp. 2.458.500,00", "Rp 2.458.500,-", "2.458.500 IDR"], 2458500
        ),
        **{"Rp 15.000": 15000, "Rp 6.966": 6966, "Rp 1,5 juta": 1.5e6, "15 rb": 15000, "$12.50": 12.5, "800": 800},
    },
}


@pytest.mark.parametrize("wanted", READ, ids=lambda wanted: kind(wanted).name)
def test_what_has_one_reading_is_read(wanted):
    for text, expected in READ[wanted].items():
        assert read_number(text, kind(wanted)) == pytest.approx(expected, rel=1e-6), text


@pytest.mark.parametrize(
    ("text", "decimal", "readings"),
    [
        ("1,400 mm", "", ("1.4 ", "1400")),
        ("1,250 in", "", ("1.25 ", "1250")),
        ("15.000 mm", "", ("15 ", "15000")),
        ("2.850 mm", "", ("2.85 ", "2850")),
        ("6.966 mm", COMMA_SEEN, ("6.966", "6966")),
        ("1.375 in", COMMA_SEEN, ("1.375", "1375")),
    ],
)
def test_two_readings_are_both_shown_with_the_remedy(text, decimal, readings):
    with pytest.raises(BadValueError) as caught:
        read_number(text, kind(kinds.Length), decimal)
    assert all(words in str(caught.value) for words in (*readings, "decimal: point", "decimal: comma"))


def test_with_the_decimal_mark_stated_the_other_groups_thousands():
    number = kind(kinds.Number)
    assert [read_number(text, number, COMMA) for text in ("1,400", "1.400", "1.25e+00")] == [1.4, 1400, 1.25]
    assert [read_number(text, number, POINT) for text in ("1,400", "1.400")] == [1400, 1.4]
    for text, decimal in (("101.6", COMMA), ("0,750", POINT), ("1.234,5", POINT)):
        with pytest.raises(BadValueError, match="does not agree with"):
            read_number(text, number, decimal)


@pytest.mark.parametrize(
    ("wanted", "text", "reason"),
    [
        (kinds.Length, "450", "needs a unit, such as `450 mm`"),
        (kinds.Length, "11/4 in", "1 1/4 or 2.75"),
        (kinds.Length, "1/0 in", "division by zero"),
        (kinds.Length, "1.2.3 mm", "not a number"),
        (kinds.Length, "12,34,56 mm", "not a number"),
        *((kinds.Length, text, "not one number") for text in ("0, 45 m", "400-500 mm", "4 50 mm", "1.1/4 in")),
        (kinds.Length, "450 mm + 2 mm", "starts with `=`"),
        (kinds.Length, "450 milimetr", "`milimeter`"),
        (kinds.Length, "1e999 mm", "too large"),
        (kinds.RotationalSpeed, "1400/1700 rpm", "not a usual fraction"),
        (kinds.Power, "1.5 mW", r"milli \(0.0015 W\) or mega \(1500000 W\)"),
        (kinds.Power, "1.5 MW", "milli .* or mega"),
        (kinds.Power, "0.0015 mw", "milli .* or mega"),
        (kinds.Force, "2 mN", "milli .* or mega"),
        (kinds.Number, "2024-01-01", "date"),
        *((kinds.Number, text, "not a number") for text in (".nan", ".inf", "no", "on", "٣")),
        *((kinds.Number, text, "plain number") for text in ("0x10", "2 mm")),
        *((kinds.Length, text, "tolerance") for text in ("25 ± 0.1 mm", "25 mm +/-0.1", "25 +0.1/-0.05 mm")),
        *((kinds.Length, text, "not one number") for text in ("2 m 5 cm", "5' 3")),
        (kinds.Number, "1:20", "without its colon"),
        (kinds.Ratio, "1:0", "zero"),
        (kinds.Count, "50 %", "%"),
    ],
)
def test_refusals(wanted, text, reason):
    with pytest.raises(BadValueError, match=reason):
        read_number(text, kind(wanted))


def test_a_parameters_kind_follows_from_its_unit():
    assert read_amount("140 mm") == (pytest.approx(0.14), kind(kinds.Length))
    assert read_amount("1:40") == (40, kind(kinds.Ratio))
    assert read_amount("1/40") == (0.025, kind(kinds.Number))
    assert read_amount("50 to 1") == (50, kind(kinds.Ratio))
    assert read_amount("10 kWh/t").value == pytest.approx(36_000)
    assert read_amount("Rp 1,20,000").value == 120_000
    per_kilogram = read_amount("Rp 15.000,-/kg")
    assert (per_kilogram.value, per_kilogram.kind.dimension) == (15000, kinds.Dimension(mass=-1, money=1))


FORCES = {"N": 1, "kN": 1000, "kg": KGF, "kgf": KGF, "lbf": 4.4482216152605, "newtons": 1}
LENGTHS = {"mm": 1e-3, "cm": 1e-2, "meter": 1, "in": INCH, "feet": 12 * INCH}


@settings(max_examples=200)
@given(
    thousandths=st.integers(1, 10**10),
    places=st.integers(0, 4),
    decimal=st.sampled_from([POINT, COMMA]),
    is_stated=st.booleans(),
    grouping=st.sampled_from(["", " ", "\u00a0", "\u2009", "mark"]),
    gap=st.sampled_from(["", " ", "\u00a0"]),
    force=st.sampled_from(list(FORCES)),
    joiner=st.sampled_from([".", "·", "*", "-", " ", "", " * "]),
    length=st.sampled_from(list(LENGTHS)),
    case=st.sampled_from([str, str.upper, str.lower, str.title]),
)
def test_any_notation_reads_back_equal_or_is_refused_as_having_two_readings(
    thousandths, places, decimal, is_stated, grouping, gap, force, joiner, length, case
):
    number = round(thousandths / 1000, places)
    mark, other = ".," if decimal == POINT else ",."
    numeral = f"{number:_.{places}f}".replace(".", mark).replace("_", other if grouping == "mark" else grouping)
    text = numeral + gap + case(force + joiner + length)
    one_mark_before_three_digits = numeral[-4:-3] in (".", ",") and numeral[:-4].isdigit() and len(numeral) <= 7
    if not is_stated and one_mark_before_three_digits and numeral[0] != "0":
        if "," in numeral or numeral.endswith("0"):
            with pytest.raises(BadValueError, match="may be"):
                read_number(text, kind(kinds.Torque))
            return
        number = float(numeral)
    value = read_number(text, kind(kinds.Torque), decimal if is_stated else "")
    assert value == pytest.approx(number * FORCES[force] * LENGTHS[length])
