"""Errors come at once, and name their real cause."""

from random import Random

import pytest

import pipeline
from support import refusal, warnings

SHAFT = {"type": "shaft", "material": "S45C", "diameter": "25 mm", "supports": {"a": "0 mm", "b": "90 mm"}}
MOTOR = "elements:\n  m: {type: motor, speed: 1400 rpm, power: 1}\n"
SLIPS = [
    ("x-a: &pulley.a {note: a}\nx-b: *pulley.a\n" + MOTOR, 1, "names an anchor"),
    ("x-a: &pulé {note: a}\nx-b: [*pulé]\n" + MOTOR, 1, "names an anchor"),
    ("%YAML 1.2\n" + MOTOR, 1, "directive"),
    ("%YAML 2.0\n---\n" + MOTOR, 1, "directive"),
    ("name: a\n% a remark\n" + MOTOR, 2, "directive"),
    ("name: a\n...\n\n" + MOTOR, 2, "`...` ends"),
    (MOTOR + "... and so on\n", 3, "`...` ends"),
]


def problems(text):
    with pytest.raises(pipeline.DesignError) as caught:
        pipeline.loads(text).evaluate()
    return caught.value.problems


@pytest.mark.parametrize("slip", [{"material": "unobtainium"}, {"diameter": "25"}, {"colour": "red"}])
def test_one_error_does_not_hide_another(slip):
    first, _ = refusal({"s": SHAFT | slip})
    assert "needs `length`" in first


@pytest.mark.parametrize(
    "part",
    [
        SHAFT | {"lenght": "90 mm"},
        SHAFT | {"length": "90"},
        {"type": "v_belt", "from": "m", "section": "A-5x6", "driver_diameter": "4 in", "driven_diameter": "8 in"},
        {"type": "weld", "kind": "rign", "size": "4 mm", "diameter": "40 mm", "torque": "9 N*m"},
    ],
)
def test_what_only_follows_from_an_error_is_not_reported(part):
    assert len(refusal({"m": {"type": "motor", "power": "1 hp", "speed": "900 rpm"}, "s": part})) == 1


@pytest.mark.parametrize(("text", "line", "words"), SLIPS)
def test_a_slip_of_syntax_is_named_and_read_past(text, line, words):
    found = {words in each.message and each.place.line: each.message for each in problems(text)}
    assert found.keys() == {line, False} and "needs a unit" in found[False]


def test_damaged_slips_give_located_errors():
    random = Random(14)
    pieces = ["&", "*", "%", ".", "...", "\n...\n", "\n%", "\n", "é", '"', " ", "{", "---", "\r", ":"]
    for text, _, _ in SLIPS * 40:
        for _ in range(random.randint(1, 3)):
            at = random.randint(0, len(text))
            text = text[:at] + random.choice(pieces) + text[at:]
        assert all(each.place.line for each in problems(text + "\nformat: 0")), text


@pytest.mark.parametrize(
    ("title", "encoding", "warned"),
    [("Café", "cp1252", True), ("Вал", "cp1251", True), ("Café", "utf-8", False), ("A – B", "cp1252", False)],
)
def test_a_name_read_as_windows_1252_gets_a_warning(title, encoding, warned):
    text = f"name: {title}\n" + MOTOR.replace("1}", "1 hp}")
    assert ("Windows-1252" in " ".join(warnings(pipeline.loads(text.encode(encoding)).evaluate()))) == warned


def test_a_formula_that_fails_on_a_broken_train_leaves_the_real_error():
    rotor = {"type": "load", "from": "belt", "torque": "10 N*m", "can_jam": "yes", "jam_radius": "100 mm"}
    rotor["inertia"] = {"shape": "disc", "diameter": "200 mm", "width": "10 mm"}
    shaft = SHAFT | {"length": "90 mm", "loads": {"disc": {"element": "rotor", "at": "40 mm"}}}
    assert "nothing is named `belt`" in refusal({"rotor": rotor, "shaft": shaft})[0]
