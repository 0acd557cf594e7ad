import re

import numpy as np
import pytest

from pipeline.core.conditions import chosen, given, offers
from pipeline.core.declarations import DeclarationError
from pipeline.core.display import Style
from pipeline.core.element import ElementType
from pipeline.core.equation import equation_of
from pipeline.core.full_verification import faults
from pipeline.core.kinds import Force, Length, RotationalSpeed
from pipeline.core.mounts import FrameLoad, Mount, Pull
from pipeline.core.verification import faults as own_faults
from pipeline.core.verification import verify
from pipeline.elements import all_types
from pipeline.views.shared.equations import written
from support import ROOT


def rod():
    element = ElementType("rod", "Rod")
    element.input("length", Length, "l", "Length")
    return element


def test_a_parameter_that_names_nothing_is_an_error():
    element = rod()

    @element.result("h", "geometry")
    def half(lenght: Length) -> Length:
        return lenght / 2

    with pytest.raises(DeclarationError, match="lenght"):
        verify(element)


def test_a_parameter_of_the_wrong_kind_is_an_error():
    element = rod()

    @element.result("h", "geometry")
    def half(length: Force) -> Force:
        return length / 2

    assert "rod: half takes length as the wrong kind" in own_faults(element)


def test_a_quantity_with_the_name_of_a_role_is_an_error():
    element = rod()
    element.input("brake", Force, "F", "Force")
    element.frame_load("", FrameLoad("brake"))
    assert "rod: brake has the name of another type's role" in faults(element, all_types())


def test_advice_that_names_nothing_is_an_error():
    element = rod()
    element.check("fit", "Fits", demand="length", capacity="length", advice=["{gap}"], change="length")
    assert "gap" in " ".join(faults(element, all_types()))


def test_an_equation_keeps_the_brackets_that_matter():
    def formula(a, b, c):
        gap = a - (b - c)
        return gap / (a * b) ** 2 + -c / (b / a)

    assert written(equation_of(formula), dict(zip("abc", "abc", strict=True)), Style()) == (
        "(a − (b − c)) / (a · b)^2 + (−c) / (b / a)"
    )


def test_what_is_not_arithmetic_cannot_pass_for_an_equation():
    def formula(a):
        if a:
            return a
        return 1

    with pytest.raises(DeclarationError, match="method"):
        equation_of(formula)


def test_the_manuals_element_is_a_sound_declaration():
    code = re.search(r"```python\n(.*?)```", (ROOT / "docs/adding-an-element.md").read_text("utf-8"), re.S)[1]
    exec(code, declared := {})
    verify(declared["dowel"])
    assert declared["shear_stress"](1000, 0.01) == pytest.approx(6.366e6, rel=1e-3)


def slips_in(declare):
    """What verification says of a rod with these further declarations, beside the shipped types."""
    element = rod()
    element.choice("ends", ("fixed_free", "pinned"), "Ends")
    element.link("from", ["rotation"], "Driver")
    element.take("speed", RotationalSpeed, "from.output_speed", hidden=True)
    declare(element)
    return " ".join(faults(element, all_types()))


def doubled(length: Length) -> Length:
    """Twice the length"""
    return 2 * length


def floored(length: Length) -> Length:
    """The whole metres"""
    return np.floor(length)


def squared(length: Length) -> Length:
    """An area that passes for a length"""
    return length * length


@pytest.mark.parametrize(
    ("declare", "words"),
    [
        (lambda rod: rod.result("x", "geometry", when=chosen("ends", "fixed-free"))(doubled), "fixed-free"),
        (lambda rod: rod.result("x", "geometry", when=chosen("file.load_basis", "proces"))(doubled), "proces"),
        (lambda rod: rod.result("x", "geometry", when=given("lenght"))(doubled), "lenght"),
        (lambda rod: rod.result("x", "geometry", when=offers("from", "rotaton"))(doubled), "rotaton"),
        (lambda rod: rod.result("x", "geometry")(floored), "cannot be printed"),
        (lambda rod: rod.result("x", "geometry")(squared), "dimension"),
        (lambda rod: rod.take("x", Force, "from.pul", otherwise=0, hidden=True), "pul"),
        (lambda rod: rod.take("x", Force, "from.output_speed", hidden=True), "wrong kind"),
        (lambda rod: rod.gather("x", "<form.length"), "leads nowhere"),
        (lambda rod: rod.link("seat", ["hubb"], "Seat"), "hubb"),
        (lambda rod: rod.mount("", Mount(speed="speed", forces=[Pull("pul")])), "pul"),
        (lambda rod: rod.mount("", Mount(speed="speed", forces=[Pull("length")])), "another kind"),
    ],
)
def test_verification_finds_a_slip(declare, words):
    assert words in slips_in(declare)


def test_verification_accepts_the_same_without_the_slip():
    assert slips_in(lambda rod: rod.result("x", "geometry", when=chosen("ends", "fixed_free"))(doubled)) == ""
