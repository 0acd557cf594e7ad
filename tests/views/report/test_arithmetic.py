"""What is printed must give what is printed, on a calculator."""

from functools import cache
from math import isfinite
from random import Random

import numpy as np
import pytest

import pipeline
from pipeline.core.declarations import Formula
from pipeline.core.display import Style, in_unit
from pipeline.core.equation import branch_taken, equation_of
from pipeline.core.kinds import FLAG, Amount, Count, Fraction, Ratio, kind, kind_of
from pipeline.core.terms import Apply, value_of
from pipeline.core.units import factor
from pipeline.elements import all_types
from pipeline.studies.steps import step_of
from pipeline.views.report.chapter import Provenance, chapter
from pipeline.views.report.document import Equation
from pipeline.views.report.formats import html
from pipeline.views.report.formats.notations import mathml, tex
from pipeline.views.report.maths import LINE, Symbol, width
from pipeline.views.report.worked_lines import value_lines
from support import MACHINES, design_files, outcome_of, sampled, text_of
from views.report.student import keyed, last_digit, sums

STYLES = [Style("si", "en"), Style("kgf", "id"), Style("us", "en")]
TYPES = {each.name: each for each in all_types()}


@cache
def outcome(path):
    return outcome_of(pipeline.load(path).evaluate())


def document(worked, style, full=False):
    return chapter(worked, style, Provenance("a.yaml", "0"), full=full)


def check_sums(page):
    """Gives the printed results."""
    results = []
    for name, numbers, result in sums(page):
        results.append(keyed(result))
        assert abs(keyed(numbers) - results[-1]) <= 0.5001 * last_digit(result), name
    return results


def check_equation(term, amounts, result, style):
    lines = value_lines(Symbol("x"), term, amounts, result, style)
    page = "".join(f"<math>{mathml(line)}</math>" for line in lines)
    assert max(map(width, lines)) <= 1.15 * LINE
    [printed] = check_sums(f'<div class="equation"><div>{page}</div>')
    true = result.value if result.kind == kind(Fraction) else in_unit(result, style.unit(result.kind))
    assert printed == pytest.approx(true, rel=5.1e-4, abs=1e-12)


@pytest.mark.parametrize("style", sampled(STYLES, 3), ids=lambda style: style.units)
def test_every_sum_on_the_page_gives_its_result(style):
    page = html.render(document(outcome(MACHINES / "published" / "ball_cutter.yaml"), style)).decode()
    assert len(check_sums(page)) > page.count('<span id="ref') / 2


@pytest.mark.slow
@pytest.mark.parametrize("path", design_files(), ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_every_step_of_every_design_in_every_unit_system(path):
    worked = outcome(path)
    steps = [step_of(worked, name) for name, node in worked.graph.nodes.items() if worked.amount(name)]
    for style in STYLES:
        for full in (False, True):
            check_sums(html.render(document(worked, style, full)).decode())
        for step in (each for each in steps if each.term and each.amount.kind != FLAG and each.operands):
            amounts = {name: operand.amount for name, operand in step.operands.items()}
            if all(isfinite(each.value) for each in (step.amount, *amounts.values())):
                check_equation(step.term, amounts, step.amount, style)


def made_up(way, random, spread):
    """A formula's term with values for it, of a size that suits their units. A list is two values."""
    amounts = {}
    for name in way.parameters:
        annotation = way.function.__annotations__[name]
        its_kind = kind_of(annotation) or kind_of(annotation.__args__[0])
        size = factor(its_kind.unit, its_kind) * 30 if its_kind.unit else 10 if its_kind == kind(Ratio) else 0.5
        value = random.randint(2, 40) if its_kind == kind(Count) else size * spread ** random.uniform(-1, 1)
        amounts[name] = Amount(value, its_kind)
    term = branch_taken(summed(equation_of(way.function)), {name: each.value for name, each in amounts.items()})
    return term, amounts


def summed(term):
    if not isinstance(term, Apply):
        return term
    if term.operator == "sum":
        return Apply("+", term.operands * 2)
    return Apply(term.operator, tuple(map(summed, term.operands)))


@pytest.mark.parametrize("name", TYPES)
@pytest.mark.slow
def test_every_formula_in_every_unit_system(name):
    """Also those that no example reaches."""
    random = Random(name)
    for quantity in TYPES[name].quantities.values():
        for way in (way for way in quantity.alternatives if isinstance(way, Formula) and not way.method):
            for spread in range(3, 300):
                term, amounts = made_up(way, random, spread)
                with np.errstate(all="ignore"):
                    value = float(value_of(term, {name: each.value for name, each in amounts.items()}))
                # A share of millions of per cent has more digits than its operands are printed with.
                if isfinite(value) and (quantity.kind.name != "fraction" or abs(value) < 1000):
                    break
            for style in STYLES if quantity.kind != FLAG else ():
                check_equation(term, amounts, Amount(value, quantity.kind), style)


@cache
def rice_mill(units):
    blocks = document(outcome(MACHINES / "published" / "rice_mill.yaml"), Style(units), full=True).blocks
    return "\n".join(tex(line) for block in blocks if isinstance(block, Equation) for line in block.lines)


@pytest.mark.parametrize(
    ("units", "expected"),
    [
        ("kgf", r"\frac{\pi \cdot d_{\text{1}} \cdot n_{\text{1}}}{60 \cdot 1000}"),
        ("kgf", r"\frac{9.74 \times {10}^{5} \cdot P}{n}"),
        ("kgf", r"180^{\circ} - \frac{57^{\circ} \cdot"),
        ("kgf", r"{e}^{\mu \cdot \theta \cdot \pi / 180^{\circ}}"),
        ("si", r"\frac{60 \cdot P}{2 \cdot \pi \cdot n}"),
        ("si", r"\frac{{10}^{6}}{60 \cdot n}"),
        ("us", r"\frac{\pi \cdot d_{\text{1}} \cdot n_{\text{1}}}{12}"),
        ("us", r"\frac{63025 \cdot P}{n}"),
    ],
)
def test_factors_are_written_as_the_textbooks_write_them(units, expected):
    assert expected in rice_mill(units)


@pytest.mark.parametrize("style", STYLES, ids=lambda style: style.units)
def test_a_users_expressions_and_terms_that_cancel(style):
    parameters = {
        "a": "1000.0004 mm",
        "b": "=sqrt(a^2 - (1 m)^2)",
        "c": "=a - (b - 3 mm) * -2",
        "power": "=20 kgf * 3 m/s * cos(-40 deg)",
        "share": "=35 % * b / c",
    }
    design = pipeline.loads(
        text_of({"m": {"type": "motor", "power": "=power", "speed": "9 rpm"}}, parameters=parameters)
    )
    results = check_sums(html.render(document(outcome_of(design.evaluate()), style)).decode())
    assert results[0] == (0.03521 if style.units == "us" else 0.8944)
    assert len(results) == 4
