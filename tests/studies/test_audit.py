import json
from math import pi

import pytest

from pipeline.studies.audit import judge
from support import MACHINES, outcome_of, press, result_of, text_of

SPEED = pi * 0.1 * 25  # m/s
PULL = 1.5 * 1000 / SPEED  # N
DRIVE = {
    "motor": {"type": "motor", "power": "1 kW", "speed": "1500 rpm"},
    "belt": {
        "type": "v_belt",
        "from": "motor",
        "section": "A",
        "driver_diameter": "100 mm",
        "driven_diameter": "200 mm",
        "center_distance": "400 mm",
        "efficiency": 0.9,
    },
    "drum": {"type": "load", "from": "belt", "power": "950 W"},
    "shaft": {
        "type": "shaft",
        "material": "S45C",
        "diameter": "30 mm",
        "length": "1 m",
        "torque": "=belt.output_torque",
    },
}


@pytest.fixture
def audit(designrun, tmp_path):
    def run(claims, *words):
        (tmp_path / "a.yaml").write_text(text_of(DRIVE, service_factor=1.5, claims=claims), encoding="utf-8")
        ran = designrun("audit", tmp_path / "a.yaml", *(words or ("--format", "json")))
        return ran if words else (ran.status, json.loads(ran.out)["designs"][0])

    return run


@pytest.mark.parametrize(
    ("name", "claimed", "verdict"),
    [
        ("belt.belt_speed", "7.93 m/s", "agrees"),
        ("belt.belt_speed", "7.94 m/s", "slip"),
        ("belt.belt_speed", "8 m/s", "agrees"),
        ("belt.belt_speed", "8.0 m/s", "slip"),
        ("belt.belt_speed", "0.8e1 m/s", "agrees"),
        ("belt.belt_speed", "471,2 m/min", "agrees"),
        ("belt.pitch_length", "4 ft 0 in", "slip"),
        ("belt.pitch_length", "4 ft 2 in", "agrees"),
        ("belt.belts_required", 2, "agrees"),
        ("belt.belts_required", 1, "slip"),
    ],
)
def test_the_tolerance_is_one_percent_or_half_the_last_digit(audit, name, claimed, verdict):
    status, design = audit({name: claimed})
    assert (status, design["claims"][0]["verdict"]) == (verdict == "slip", verdict)


def test_only_the_first_error_is_a_slip(audit):
    claims = {
        "belt.life": "1 h",
        "belt.passes": f"{2.5 / 1.27:.3f} /s",
        "belt.belt_speed": "2.5 m/s",
        "belt.standard_length": "1270 mm",
    }
    found = audit(claims)[1]["claims"]
    assert [each["verdict"] for each in found] == ["slip", "follows", "slip", "agrees"]
    assert found[1]["follows_from"] == ["belt.belt_speed"]


def test_a_claim_on_a_copy_reaches_the_other_copies(audit):
    found = audit({"drum.input_speed": "600 rpm", "belt.output_speed": "600 rpm", "belt.output_torque": "14.32 N*m"})
    assert [each["verdict"] for each in found[1]["claims"]] == ["slip", "follows", "follows"]


def test_a_figure_may_follow_from_one_slip_and_ignore_another(audit):
    claims = {"belt.input_torque": "10 N*m", "belt.service_factor": "3.0", "belt.effective_pull": "300 N"}
    found = audit(claims)[1]["claims"][2]
    assert (found["verdict"], found["follows_from"]) == ("follows", ["belt.input_torque"])


@pytest.mark.parametrize(
    ("name", "claimed", "words"),
    [
        ("belt.belt_speed", f"{SPEED / 3.14:.4f} m/s", "π left out"),
        ("belt.belt_speed", f"{SPEED * 60:.2f} m/s", "factor of 60"),
        ("belt.belt_speed", f"{SPEED * 1000:.2f} m/s", "mm taken for m"),
        ("belt.effective_pull", f"{PULL / 2:.2f} N", "radius"),
        ("belt.effective_pull", f"{PULL:.2f} kgf", "kgf and N"),
        ("belt.effective_pull", f"{PULL / 1.5:.2f} N", "service factor of 1.5 missed"),
        ("belt.effective_pull", f"{PULL * 1.5:.2f} N", "applied twice"),
        ("motor.required_power", "950 W", "efficiency of 0.9"),
        ("belt.effective_pull", f"{PULL * 1.27:.2f} N", None),
    ],
)
def test_likely_causes(audit, name, claimed, words):
    cause = audit({name: claimed})[1]["claims"][0]["likely_cause"]
    assert words in cause if words else cause is None


def test_the_table_shows_the_right_equation_and_the_verdicts_that_change(audit):
    out = " ".join(audit({"motor.required_power": "950 W", "belt.belt_speed": "2.5 m/s"}, "--units", "si").out.split())
    assert "v = π · d_1 · n_1 = π · 100 mm · 1500 rpm gives 7.854 m/s, not 2.5 m/s possibly π left out" in out
    assert "motor.power: pass (1.05) on the claimed figures, FAIL (0.94) on the true ones" in out


def test_bad_claims_are_located_errors_for_the_audit_alone(audit, designrun, tmp_path):
    status, design = audit({"belt.belt_sped": "1 m/s", "belt.life": "5 N", "belt.section": "A", "shaft.speed": "5 rpm"})
    assert (status, [error["line"] for error in design["errors"]]) == (2, [3, 4, 5, 6])
    assert "`belt.belt_speed`" in design["errors"][0]["message"]
    assert designrun(tmp_path / "a.yaml").status == 1


def test_with_no_claims_it_says_that_nothing_was_audited(designrun, tmp_path):
    (tmp_path / "a.yaml").write_text(text_of(DRIVE), encoding="utf-8")
    assert "Nothing was audited" in designrun("audit", tmp_path / "a.yaml").out


# From reading each report: its first errors, the figures that only carry them on, and a verdict that turns.
REPORTS = {
    "ball_cutter": (
        "motor.required_power crank_belt.driver_outer_diameter crank_belt.driven_outer_diameter "
        "crank_belt.belt_speed crank_belt.effective_pull crank_belt.rating_per_belt crank_shaft.required_diameter "
        "crank_shaft.bending_stress crank_shaft.max_deflection",
        "",
        "motor.power",
    ),
    "rice_mill": (
        "belt.output_torque belt.slack_tension belt.tight_tension roller_shaft.max_moment bearing_b.radial_load "
        "bearing_b.axial_load bearing_b.equivalent_load",
        "roller_shaft.a.vertical_reaction roller_shaft.b.vertical_reaction roller_shaft.equivalent_torque "
        "roller_shaft.required_diameter bearing_b.basic_life bearing_b.life",
        None,
    ),
    "wood_bender": (
        "screw.root_diameter screw.mean_diameter screw.raising_torque screw.body_stress belt.peak_stress belt.passes "
        "bevels.input_torque bevels.bending_stress bevels.allowable_bending bevels.contact_stress "
        "bevels.allowable_contact",
        "belt.life bevels.tangential_force",
        "bevels.bending",
    ),
    "bamboo_splitter": (
        "chain.links shaft.max_torque shaft.shear_stress shaft.required_diameter shaft.right.vertical_reaction "
        "shaft.right.horizontal_reaction bearing.radial_load bearing.equivalent_load bearing.basic_life",
        "",
        "shaft.strength",
    ),
}


@pytest.mark.parametrize("machine", REPORTS)
def test_the_published_reports_slips_are_found_and_no_right_figure_is_accused(designrun, machine):
    slips, followers, turned = REPORTS[machine]
    ran = designrun("audit", MACHINES / "published" / f"{machine}.yaml", "--format", "json")
    design = json.loads(ran.out)["designs"][0]
    wrong = {each["name"]: each["verdict"] for each in design["claims"] if each["verdict"] != "agrees"}
    assert wrong == dict.fromkeys(slips.split(), "slip") | dict.fromkeys(followers.split(), "follows")
    assert turned is None or turned in [change["id"] for change in design["changed_checks"]]


@pytest.mark.parametrize(("claimed", "status"), [("1:48", 1), ("48:1", 1), ("1:41", 1), ("1:40", 0), ("40:1", 0)])
def test_a_ratios_last_digit_is_not_the_one_before_its_colon(designrun, tmp_path, claimed, status):
    (tmp_path / "a.yaml").write_text(f"{press()}claims:\n  reducer.ratio: {claimed}\n", encoding="utf-8")
    assert designrun("audit", tmp_path / "a.yaml").status == status


def test_the_earlier_figures_are_mentioned_only_where_they_give_another_value(designrun):
    out = designrun("audit", MACHINES / "published" / "rice_mill.yaml").out
    assert "figures give 387.73 N" in out and "gives 0 N, not" in out and "figures give 0 N" not in out


@pytest.mark.parametrize(
    ("power", "claims", "verdicts"),
    [
        ("1.45 kW", {"motor.required_power": "1 kW"}, ["slip"]),
        ("0.95 kW", {"motor.required_power": "1 kW"}, ["agrees"]),
        ("1004 W", {"motor.required_power": "998 W"}, ["slip"]),
        ("996 W", {"motor.required_power": "1002 W"}, ["slip"]),
        # Neither closes the gap of 12 W alone.
        ("1012 W", {"motor.required_power": "1005 W", "motor.power": "1007 W"}, ["slip", "slip"]),
        ("1012 W", {"motor.required_power": "1010 W", "motor.power": "1002 W"}, ["agrees", "agrees"]),
    ],
)
def test_a_rounding_that_changes_a_verdict_is_a_slip(designrun, tmp_path, power, claims, verdicts):
    elements = {"motor": DRIVE["motor"], "drum": {"type": "load", "from": "motor", "power": power}}
    (tmp_path / "a.yaml").write_text(text_of(elements, claims=claims), encoding="utf-8")
    ran = designrun("audit", tmp_path / "a.yaml", "--format", "json")
    (design,) = json.loads(ran.out)["designs"]
    assert [claim["verdict"] for claim in design["claims"]] == verdicts
    assert [change["id"] for change in design["changed_checks"]] == ["motor.power"] * ran.status
    assert ("changes the verdict of motor.power" in designrun("audit", tmp_path / "a.yaml").out) == ("slip" in verdicts)


@pytest.mark.parametrize(("figure", "verdict"), [("-75 N", "agrees"), ("75 N", "agrees"), ("-25 N", "slip")])
def test_the_sign_of_a_reaction_is_the_authors_own(figure, verdict):
    loads = {"p": {"at": "250 mm", "force": "100 N"}}
    bar = {"material": "S45C", "length": "1 m", "loads": loads}
    shaft = bar | {"type": "shaft", "diameter": "30 mm", "supports": {"a": "0 mm", "b": "1 m"}}
    claims = dict.fromkeys(("s.a.reaction", "s.a.vertical_reaction"), figure) | {"s.length": "-1 m"}
    found = judge.audit(outcome_of(result_of({"s": shaft}, claims=claims))).findings
    assert [each.verdict for each in found] == [verdict, verdict, "slip"]


def test_failures_are_named_even_where_every_claim_agrees(audit):
    ran = audit({"belt.belt_speed": "7.85 m/s"}, "--format", "table")
    assert ran.status == 0 and "these checks fail: motor.power" in ran.out
