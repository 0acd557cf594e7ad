import pytest

from support import near, refusal, result_of, status, warnings

MOTOR = {"type": "motor", "power": "1 kW", "speed": "1500 rpm"}
KEY = {"type": "key", "shaft_diameter": "30 mm", "torque": "90 N*m", "material": "S45C", "length": "10 mm"}


def test_parameters_in_any_order_with_their_kinds():
    parameters = {
        "v": "=pi * d * motor.speed",
        "d": "=sqrt(a) + max(1 in, 2 cm)",
        "a": "100 mm2",
        "h": "=d * sin(30 deg)",
    }
    result = result_of({"motor": MOTOR}, parameters=parameters)
    assert result.values["v"] == (pytest.approx(2.7803, rel=1e-4), "m/s")
    assert result.values["h"] == (pytest.approx(17.7), "mm")


def test_a_mass_means_its_weight_where_a_torque_is_wanted():
    near(result_of({"k": KEY | {"torque": "=load * 0.5 m"}}, parameters={"load": "20 kg"}), "k.torque", 98.0665)


@pytest.mark.parametrize(
    ("expression", "words"),
    [
        ("=motor.power + 3 mm", "cannot add a power and a length"),
        ("=motor.torque", "where a length is wanted"),
        ("=30", "give it a unit"),
        ("=sin(30) * 1 mm", "sin needs an angle"),
        ("=1 mm / 0", "division by zero"),
        ("=motor.sped * 1 mm", "`motor.speed`"),
        ("=k.material", "not a number"),
        ("=k.length + 1 mm", "depends on itself: k.length needs k.length"),
        ("=k.pressure * 1 mm / 1 MPa", "k.length needs k.pressure needs k.effective_length needs k.length"),
    ],
)
def test_a_faulty_expression_gets_one_error(expression, words):
    (message,) = refusal({"motor": MOTOR, "k": KEY | {"length": expression}})
    assert words in message


def test_a_loop_of_links_is_shown_once():
    stage = {"type": "reducer", "ratio": 5}
    (message,) = refusal({"a": stage | {"from": "c"}, "b": stage | {"from": "a"}, "c": stage | {"from": "b"}})
    assert message.endswith("a → c → b → a")


@pytest.mark.parametrize(
    ("limits", "verdict", "factor"),
    [
        ({"min": "1000 rpm"}, "pass", 1.5),
        ({"min": "3000 rpm"}, "fail", 0.5),
        ({"max": "750 rpm"}, "fail", 0.5),
        ({"max": "750 rpm", "level": "wish"}, "warn", 0.5),
        ({"min": "1000 rpm", "max": "1800 rpm"}, "pass", 1.2),
        ({"min": "1250 rpm", "max": "3000 rpm"}, "pass", 1.2),
        ({"min": "0 rpm", "max": "750 rpm"}, "fail", 0.5),
        ({"min": "2000 rpm", "max": "3000 rpm"}, "fail", 0.75),
    ],
)
def test_requirements(limits, verdict, factor):
    check = result_of({"motor": MOTOR}, requirements={"r": {"value": "=motor.speed", **limits}}).checks[
        "requirements.r"
    ]
    assert (check.status, check.safety_factor) == (verdict, pytest.approx(factor))


@pytest.mark.parametrize(("least", "verdict"), [("-3 mm", "pass"), ("-1 mm", "fail"), ("1 mm", "fail")])
def test_a_requirement_on_a_negative_value(least, verdict):
    result = result_of({"motor": MOTOR}, requirements={"r": {"value": "-2 mm", "min": least, "max": "5 mm"}})
    assert status(result, "requirements.r") == verdict


def test_a_limit_is_read_by_the_kind_of_its_value():
    limits = {"t": {"value": "=k.torque", "max": "9 kg.m"}, "f": {"value": "=k.force", "max": "612 kg"}}
    result = result_of({"k": KEY}, requirements=limits)
    assert [status(result, f"requirements.{name}") for name in "tf"] == ["fail", "pass"]
    box = {"motor": MOTOR, "box": {"type": "reducer", "from": "motor", "ratio": 5}}
    assert "%" in refusal(box, requirements={"r": {"value": "=box.efficiency", "max": 60}})[0]
    assert "unit" in refusal(box, requirements={"r": {"value": "=box.input_speed", "max": 60}})[0]


def test_the_files_own_material_is_used_by_name_and_wins():
    own = {"S45C": {"tensile_strength": "1200 MPa"}, "scrap": {"yield_strength": "200 MPa"}}
    near(result_of({"k": KEY}, materials=own), "k.allowable_shear", 100)
    check = result_of({"k": KEY | {"material": "scrap"}}, materials=own).checks["k.shear"]
    assert (check.status, check.advice) == ("skipped", "needs the tensile strength of scrap")


def test_only_defaults_that_matter_are_assumptions():
    def assumed(key):
        return {each["name"] for each in result_of({"k": key}).to_dict()["assumptions"]}

    assert assumed(KEY) - assumed(KEY | {"allowable_shear": "50 MPa"}) == {"k.sf1", "k.sf2"}


def test_an_input_that_nothing_uses_is_pointed_out():
    assert warnings(result_of({"k": KEY | {"allowable_shear": "50 MPa", "sf1": 8}})) == [
        "k.sf1: is stated, but nothing in this design uses it"
    ]


def test_waivers():
    waived = result_of({"k": KEY}, waive={"k.shear": "a shear pin by design", "k.pressure": "likewise"})
    assert (waived.status, status(waived, "k.shear")) == ("pass", "waived")
    assert "no longer needed" in warnings(result_of({"k": KEY}, waive={"k.length": "why not"}))[0]
    assert "`k.shear`" in refusal({"k": KEY}, waive={"k.sheer": "typo"})[0]


def test_a_design_with_nothing_checked_says_so():
    assert warnings(result_of({"motor": MOTOR})) == ["nothing in this design could be checked"]


def test_a_small_requirement_is_judged_by_its_nearer_limit():
    result = result_of({"motor": MOTOR}, requirements={"r": {"value": "3 mm", "min": "2 mm", "max": "9 mm"}})
    assert result.checks["requirements.r"].safety_factor == pytest.approx(1.5)


@pytest.mark.parametrize(
    ("parameters", "length", "warned"),
    [
        ({"long": "40 mm"}, "=long", False),
        ({"long": "40 mm"}, "40 mm", True),
        ({"half": "=k.length/2"}, "40 mm", False),
    ],
)
def test_a_parameter_that_nothing_uses_is_warned_of(parameters, length, warned):
    found = warnings(result_of({"k": KEY | {"length": length}}, parameters=parameters))
    assert found == ["long: is stated, but nothing in this design uses it"] * warned
