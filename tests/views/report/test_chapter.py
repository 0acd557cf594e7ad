"""The report as an examiner reads it: its order, what it leaves out, and its words."""

import re
from functools import cache

import pytest

import pipeline
from pipeline.views.report.document import Equation, Heading, Paragraph, Ref, Table
from support import MACHINES, sampled
from views.report.reading import BELT, MOTOR, RELEASED, SHAFT, document_of, headings, report, section, text_in

RICE_MILL, CUTTER = MACHINES / "published" / "rice_mill.yaml", RELEASED / "ball_cutter.yaml"
EXAMPLES = sorted(MACHINES.glob("*.yaml"))
LOAD = {"type": "load", "from": "m", "power": "500 W"}
BEARING = {"type": "rolling_bearing", "designation": "6205", "speed": "1000 rpm", "required_life": "1000 h"}
BEARING |= {"shaft_diameter": "25 mm"}
PRESS = {
    "motor": MOTOR,
    "belt": BELT | {"from": "motor"},
    "reducer": {"type": "reducer", "from": "belt", "ratio": "20", "efficiency": "50 %", "rated_torque": "99 N*m"},
    "crank": {"type": "crank", "from": "reducer", "radius": "80 mm", "working_stroke": "5 mm"},
    "cutter": {"type": "cutter", "from": "crank", "shape": "circle", "diameter": "20 mm", "pressure": "5 MPa"},
}


@cache
def example(path):
    return document_of(path)


def test_on_the_process_basis_the_working_load_comes_first():
    found = headings(text_in(example(CUTTER)))
    order = ("Cutter", "Crank", "Speed and power", "Motor", "V-belt", "Crank shaft", "Hub key", "Rolling bearing")
    order += ("Beam (rail)", "Parts list", "References", "Appendix: data and assumptions")
    assert [each for each in found if each in order] == list(order)
    assert found[2] == "Cutter"


def test_on_the_motor_basis_the_source_comes_first_and_is_checked_after_the_loads():
    text = report({"m": MOTOR, "belt": BELT | {"from": "m"}, "load": LOAD | {"from": "belt"}})
    assert headings(text)[2:7] == ["Motor (m)", "Speed and power", "V-belt", "Load", "Checks on the source"]
    assert "**safe**" in section(text, "Checks on the source")


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
@pytest.mark.slow
def test_nothing_is_used_before_it_is_derived(path):
    """Every result that a legend or a check quotes comes from above."""
    seen = set()
    for block in example(path).blocks:
        if isinstance(block, Heading | Equation | Table):
            seen.add(block.key)
        elif isinstance(block, Paragraph) and block.role in ("legend", "check"):
            assert {part.key for part in block.line if isinstance(part, Ref)} <= seen


@pytest.mark.parametrize("path", sampled(EXAMPLES, 7), ids=lambda path: path.stem)
def test_no_program_word_reaches_the_page(path):
    text = re.sub(r"!\[.*", "", text_in(example(path)))
    assert not re.findall(r"[a-z]{2,}(?:_|\}\\_\\text\{)[a-z]{2,}|\b[a-z]{3,}\.[a-z]{3,}\b(?<!\.com)", text)


def test_the_ball_cutter_is_short_and_leaves_out_no_check():
    text, checks = text_in(example(CUTTER)), pipeline.load(CUTTER).evaluate().checks
    assert sum(isinstance(block, Equation) for block in example(CUTTER).blocks) <= 90
    # The second bearing is the first again.
    own = [name for name in checks if not name.startswith("outer_bearing")]
    body = text.partition("Basis of the calculation")[2]
    assert len(re.findall(r"\*\*(?:safe|met|needs attention|not checked)\*\*", body)) == len(own)
    assert "The same sizes, loads and results hold for the outer bearing" in body


def test_full_detail_keeps_every_step():
    short, full = (report(PRESS, load_basis="process", full=each) for each in (False, True))
    for words in (
        "**Stroke**",
        "**Design torque at the input**",
        "**Estimated fatigue life**",
        "(belt.capacity)",
        r"\lambda = 0",
    ):
        assert (words in full, words in short) == (True, False), words


def test_terms_that_vanish_and_guards_that_do_not_bind_drop_out():
    text = report(PRESS, load_basis="process")
    assert r"\mathrm{arccos}\left(1 - \frac{s_{\text{w}}}{r}\right)" in text
    assert not re.search(r"mathrm\{(min|max|round)\}|lceil|∞", text.partition("Appendix")[0])


def test_repeated_steps_stand_in_a_table():
    flow = section(report(PRESS, load_basis="process"), "Speed and power")
    assert "| V-belt | 1400 | 2 | 700 |\n| Reducer | 700 | 20 | 35 |" in flow


def test_like_parts_are_worked_once_and_the_weaker_first():
    """A 6205 is rated 14 kN, so (14/2)³ million turns at 1000 rpm last 5717 h."""
    parts = {"light": BEARING | {"radial_load": "1 kN"}, "heavy": BEARING | {"radial_load": "2 kN"}}
    text = section(report(parts), "Rolling bearing")
    assert "(heavy) is worked out in full" in text
    assert "| 5717 | 45733 |" in text


def test_a_like_part_that_fails_or_lacks_something_is_not_hidden():
    unrated = {key: value for key, value in BEARING.items() if key != "required_life"}
    parts = {name: BEARING | {"radial_load": load} for name, load in (("a", "5 kN"), ("b", "6 kN"), ("c", "1 kN"))}
    text = report(parts | {"d": unrated | {"radial_load": "1 kN"}})
    assert re.search(r"not safe, and must be changed: .* \(b\) and .* \(a\)\.", text)
    assert re.search(r"So the choice is .* \(c\)\.", text)
    assert re.search(r"not fully checked: ", text)


@pytest.mark.parametrize(("driven", "familiar"), [("132 mm", True), ("600 mm", False)])
def test_the_textbooks_belt_length_is_printed_where_it_gives_the_same_digits(driven, familiar):
    """On pulleys of 100 and 600 mm at 400 mm it gives 2056 mm, and the belt is 2062 mm long."""
    belt = {key: value for key, value in BELT.items() if key != "length"}
    text = report({"m": MOTOR, "b": belt | {"from": "m", "driven_diameter": driven, "center_distance": "400 mm"}})
    assert (r"{4 \cdot C_{\text{0}}}" in text) == familiar
    assert familiar or r"2062 \text{ mm}" in text


def test_sularsos_shaft_diameter():
    shaft = SHAFT | {"torque": "41022 kgf*mm", "diameter": "45 mm", "length": "200 mm"}
    familiar = r"\sqrt[3]{\frac{5.1 \cdot K_{\text{t}} \cdot C_{\text{b}} \cdot T}{\tau_{\text{a}}}}"
    assert familiar in report({"s": shaft}, "kgf")
    assert familiar not in report({"s": shaft}, "kgf", min_safety_factor="2")


def test_a_rounding_and_a_look_up_are_said_in_words():
    text = text_in(example(CUTTER))
    assert "rounded to the nearest multiple of 25.4 mm (42 × 25.4 mm)" in text
    assert "by the shaft's diameter, row 38–44 mm" in text


def test_a_section_opens_with_its_aim_and_closes_with_its_choice():
    belt = section(text_in(example(CUTTER)), "V-belt")
    assert belt.startswith("This section finds the length of the belt")
    assert belt.splitlines()[-1].startswith("So the choice is 1 × section A belt of pitch length 1066.8 mm")


def test_a_short_note_names_its_element():
    shaft = SHAFT | {"torque": "10 N*m"}
    text = report({"s_1": shaft | {"note": "poros engkol"}, "s_2": shaft | {"note": "Dibubut di bengkel."}}, lang="id")
    assert headings(text)[2:4] == ["Poros engkol", "Poros (s 2)"]
    assert "Dibubut di bengkel." in section(text, "Poros (s 2)")


def test_a_chapter_in_indonesian_and_kgf():
    text = report(RICE_MILL, "kgf", "id", 3)
    assert text.startswith("# Bab III")
    for words in (
        "## 3.5 Sabuk-V",
        "Daya rencana",
        "sisi kencang",
        "(yang terjadi)",
        "(izin)",
        "**Tabel 3.1**",
        "(3.1)",
    ):
        assert words in text
    # Sularso's 58/(6·2).
    assert r"\frac{58}{6 \cdot 2} = 4{,}833 \text{ kgf/mm²}" in text
    assert "SF = 0,86: **tidak aman**" in text
    assert not re.search(r"\b(the|of|with|MPa|[Tt]orsi)\b", text.partition("\n## ")[2].partition("Daftar pustaka")[0])


def test_a_constant_is_explained_by_what_it_is():
    wheel = {"type": "water_wheel", "flow": "0.1 m3/s", "head": "2 m", "efficiency": "50 %", "speed": "20 rpm"}
    assert "(density of water)" in report({"w": wheel})


def test_references_have_author_year_and_title_and_all_are_cited():
    text = text_in(example(CUTTER))
    entries = section(text, "References").split("\n\n")
    assert all(re.match(r"\\\[\d+\\\] .+ \(\d{4}\)\. \*.+\*", entry) for entry in entries)
    cited = re.findall(r"\\\[(\d+)\\\]", text.replace(section(text, "References"), ""))
    assert sorted(set(map(int, cited))) == list(range(1, len(entries) + 1))


def test_only_a_design_whose_every_check_passes_is_said_to():
    assert "passes every check" in report({"m": MOTOR, "load": LOAD})
    assert "Nothing was checked" in report({"m": MOTOR})
    waived = report({"m": MOTOR, "load": LOAD | {"power": "2 kW"}}, waive={"m.power": "runs for a second"})
    assert "not every check has passed" in waived
    assert "runs for a second" in waived
    assert "The design fails" in report({"m": MOTOR, "load": LOAD | {"power": "2 kW"}})


def test_an_incomplete_design_says_so_and_what_to_add():
    bearing = {key: value for key, value in BEARING.items() if key != "required_life"} | {"radial_load": "1 kN"}
    summary = section(report({"b": bearing}), "Summary")
    assert summary.startswith("**INCOMPLETE.")
    assert "needs life required (b.required_life)" in summary.partition("What to add")[2]
    assert "INCOMPLETE" not in report({"b": BEARING | {"radial_load": "1 kN"}})


def test_a_narrow_failure_does_not_look_like_a_tie():
    design = {"m": MOTOR, "load": LOAD | {"power": "1000.04 W"}}
    assert re.search(r"= 1000.04 \\text\{ W\}\$.* \\> \$P = 1000 \\text\{ W\}.*SF = 0.99", report(design))
    assert r"= 0.99 \lt 1" in report(design, full=True)


def test_an_infinite_stress_exceeds_its_limit():
    """The published bevel gears' faces run past the apex."""
    assert re.search(r"= \\text\{∞\} \\text\{ MPa\}\$[^$]* \\> ", report(MACHINES / "published" / "wood_bender.yaml"))


def test_values_that_are_equal_by_chance_are_not_called_copies():
    """The shaft has no bore, and a support at 0 mm."""
    text = report(RICE_MILL, full=True)
    assert r"M = M_{\text{max}} =" in text
    assert not re.search(r"\$d_\S+ = x_", text)


def test_the_audit_points_at_the_right_equation():
    text = report({"m": MOTOR, "belt": BELT | {"from": "m"}}, claims={"belt.belt_speed": "2.33 m/s"})
    number = re.search(r"Equation (\d+) gives 7.33 m/s, not 2.33 m/s. Possibly π left out", text)[1]
    assert re.search(rf"^& v = .* \\qquad \({number}\)", text, re.M)


def test_an_auto_size_is_told_with_what_decided_it():
    text = report({"s": SHAFT | {"diameter": "auto", "length": "100 mm", "torque": "100 N*m"}})
    assert re.search(r"Diameter: \d+ mm is the smallest standard size that passes. With [\d.]+ mm, this check", text)


def test_the_cost_lists_each_item():
    bought = {"motor": "750000", "bolts": {"price": "2000", "quantity": 10}}
    text = report({"m": MOTOR}, cost={"currency": "Rp", "bought": bought, "assembly_rate": "10 %"})
    assert "All sums are in Rp." in text
    assert "| Bolts | 10 | 2000 | 22 000 |" in text
    assert r"825\,000 + 22\,000 = 847\,000" in text


def test_a_start_is_checked_after_the_stages_whose_inertia_it_needs():
    design = {"m": MOTOR | {"start_time": "2 s"}, "belt": BELT | {"from": "m"}, "load": LOAD | {"from": "belt"}}
    text = report(design, load_basis="process")
    assert headings(text).index("V-belt") < headings(text).index("Checks on the source")
    assert "**Motor (m): reaches its speed in time**" in section(text, "Checks on the source")


def test_a_look_up_may_give_a_name():
    bolt = {"type": "bolted_joint", "thread": "M10", "allowable_tension": "60 MPa", "tension": "5 kN"}
    assert re.search(r"\*\* = M\d+: the first preferred size", report({"b": bolt}))
