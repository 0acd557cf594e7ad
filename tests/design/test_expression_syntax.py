from math import pi

import pytest

import pipeline
from mixer import numbers, only_problem, retyped
from pipeline.core.numerals import COMMA, POINT, BadValueError
from pipeline.core.terms import value_of
from pipeline.design.expressions import parse_expression

OWN = {"span": 0.14, "m": 0.004, "h": 0.01, "a.b": 3}


@pytest.mark.parametrize(
    ("text", "expected"),
    {
        "1 + 2*3 - 4/8": 6.5,
        "8/4/2 - 1 - 1": -1,
        "-2^2": -4,
        "2^3^2": 512,
        "2**-1": 0.5,
        "3 × span² ÷ 2 − π": 1.5 * 0.14**2 - pi,
        "span + 120mm": 0.26,
        "1 1/4 in + 3/4 in": 0.0508,
        "span/2/4 mm": 17.5,
        "2 kN*mm/span": 2 / 0.14,
        "5 N/mm2 * 2 mm^2": 10,
        "3 kg/mm²": 3e6 * 9.80665,
        "0,5 m + a.b": 3.5,
        "10 mm*span": 0.0014,
        "20 N * m": 0.08,
        "sin(30°) + COS(60 deg)": 1,
        "max(1; 2,5; 2)": 2.5,
        "max(2,3)": 3,
        "min(3 mm,2 mm, 4 mm)": 0.002,
        "sqrt(6,25) * 50 %": 1.25,
        **dict.fromkeys(("3 in / ¼ in", "3 in / 1/4 in", "3 in/1/4 in", "9 in / 3/4 in", "6/½", "4*9^½"), 12),
        **dict.fromkeys(("4'-6\" + 2 in", "4 ft 6 in + 2 in", "57 in - 1 in", "54-3/4 in + 1¼ in"), 56 * 0.0254),
        "span*2-1/4 in": 0.28 - 0.00635,
        "8 N / 2×10³ mm2": 4000,
        "1,20,000 N / 100": 1200,
        "Ø20 mm + 20 mm dia": 0.04,
        "ln(exp(2)) + log10(1000)": 5,
        "asin(0.5) + arccos(0.5) + atan(1)": 0.75 * pi,
        "ceil(2.1) * floor(2.9) + ceil(0.1*3/0.1)": 9,
        "Rp 1,5 juta + Rp 15.000/kg * 2 kg": 1_530_000,
    }.items(),
)
def test_value(text, expected):
    assert value_of(parse_expression(text, "", OWN), OWN) == pytest.approx(expected)


def test_the_stated_decimal_mark_settles_commas_between_values():
    assert value_of(parse_expression("max(1,5, 1)", COMMA), {}) == 1.5
    assert value_of(parse_expression("max(1,5, 1)", POINT), {}) == 5


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("max(1,5, 1)", "separate the values with `;`"),
        ("20 N*m", "unit or your own `m`"),
        ("2h", "unit or your own `h`"),
        ("2 span", "operator"),
        ("", "number or a name"),
        ("(1", "at its end"),
        ("log(4)", "`ln` or `log10`"),
        ("span/3/4 in", "once or twice"),
        ("25 ± 0.1 mm", "tolerance"),
        ("sqr(4)", "`sqrt`"),
        ("sqrt(1; 2)", "one value"),
        ("__import__('os')", "not a function"),
        ("(" * 31 + "1" + ")" * 31, "nested"),
        ("-" * 500 + "1", "nested"),
        ("1+" * 200 + "1", "200 terms"),
        ("1" * 2001, "2000 characters"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals(text, reason):
    with pytest.raises(BadValueError, match=reason):
        parse_expression(text, "", OWN)


def test_a_speed_is_the_same_in_any_unit():
    for speed in ("1440 rpm", "150.7964 rad/s"):
        assert numbers(retyped("1.471 kW", f"=2*pi*{speed}*10 N*m"))["motor.power"] == pytest.approx(1507.964)


@pytest.mark.parametrize("force", ["=200 kg", "=100 kg + 980.665 N", "=200 kg * 9.80665 m/s2"])
def test_a_mass_is_its_weight_where_a_force_is_wanted(force):
    assert numbers(retyped("1961.33 N", force))["bearing.radial_load"] == pytest.approx(1961.33)


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("1.471 kW", "=10 N*m * 1440 rpm", 5, "2*pi"),
        ("196.133 N*m", "=motor.power/motor.speed", 24, "2*pi"),
        ("name: Mixer", "parameters: {v: =pi*belt.driver_diameter*motor.speed/60}", 1, "convert themselves"),
        ("1440 rpm", "=50 Hz", 6, "supply"),
        ("1961.33 N", "=200 kg * 9.81", 28, "weight"),
        ("300 mm", "=min(1 mm/0, 300 mm)", 35, "division by zero"),
        ("name: Mixer", "parameters: {d: 1 mm, wide: =D}", 1, "`D` is not"),
        ("name: Mixer", "parameters: {a: Rp 5.000, b: $5}", 1, "one currency"),
    ],
)
def test_what_would_give_a_wrong_number_is_refused(old, new, line, words):
    only_problem(retyped(old, new), line, words)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (("name: Mixer", "parameters: {v: =motor.speed*1 m}", "1440 rpm", "150.8 rad/s"), "counts turns"),
        (("1961.33 N", "1.961 N"), "groups thousands"),
        (("196.133 N*m", "19.613 kgf*mm"), "groups thousands"),
        (("1961.33 N", "0.2 ton", "49.03325 MPa", "7 ksi"), "metric tons"),
        (("1.471 kW", "1400 kW"), "is the unit right?"),
        (("300 mm", "40 m"), "is the unit right?"),
        (("0.6\n", "0.6 %\n"), "is the unit right?"),
    ],
)
def test_what_may_be_a_slip_gets_one_warning(changes, words):
    (warning,) = pipeline.loads(retyped(*changes)).evaluate().to_dict()["warnings"]
    assert words in warning["message"]


def test_sound_habits_get_no_warning():
    own = "parameters: {v: =pi*belt.driver_diameter*motor.speed, slow: =motor.speed/60}"
    assert not pipeline.loads(retyped("name: Mixer", own, "1961.33 N", "0.2 ton")).evaluate().to_dict()["warnings"]
