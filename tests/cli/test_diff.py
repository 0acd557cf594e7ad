import json
import subprocess

import pytest

from pipeline.core.kinds import Amount, Number, kind
from pipeline.elements import element_type
from pipeline.studies.revisions.limits import is_loosened
from support import THIN, press

KEY = "  hub_key:\n    type: key\n    seat: crank_shaft.hub\n    material: S45C\n    length: 45 mm\n"
WAIVE = ("requirements:", "waive: {motor.power: a bigger one is on order}\nrequirements:")
WEAK = ("power: 1 hp", "power: 0.5 hp")


@pytest.fixture
def diff(designrun):
    def run(*words):
        ran = designrun("diff", *words, "--format", "json")
        return ran.status, json.loads(ran.out)["designs"]

    return run


@pytest.fixture
def between(diff, tmp_path):
    def run(old, new, *words):
        for name, text in (("old", old), ("new", new)):
            (tmp_path / f"{name}.yaml").write_text(text, encoding="utf-8")
        status, (design,) = diff(tmp_path / "old.yaml", tmp_path / "new.yaml", *words)
        return status, design

    return run


def names(rows):
    return [row["name"] for row in rows]


def check(design, name):
    return next(row for row in design["checks"] if row["id"] == name)


def test_a_regression_names_its_cause_and_no_other(repo, diff, designrun):
    repo.commit("Add the press", press=press())
    repo.write("press.yaml", press(THIN, ("350 mm", "400 mm")))
    index = (repo.root / ".git/index").read_bytes()
    status, (design,) = diff()
    strength = check(design, "crank_shaft.strength")
    assert (status, strength["causes"], strength["change"]) == (1, ["crank_shaft.diameter"], "newly_fails")
    assert (strength["old"]["safety_factor"], strength["new"]["safety_factor"]) == pytest.approx(
        (1.519, 0.641), abs=1e-3
    )
    assert check(design, "belt.capacity")["causes"] == ["belt.center_distance"]
    assert names(design["inputs"]) == ["belt.center_distance", "crank_shaft.diameter"]
    assert "belt.standard_length" in names(design["values"])
    assert design["checks"][0]["change"] == "newly_fails"
    assert "caused by crank_shaft.diameter" in designrun("diff").out
    assert (
        "| crank_shaft.strength | 1.51 pass | 0.64 FAIL | newly fails |"
        in designrun("diff", "--format", "markdown").out
    )
    assert (repo.root / ".git/index").read_bytes() == index


def test_other_words_for_the_same_design_are_no_change(between):
    reordered = press(
        (KEY, ""), ("elements:\n", f"# a comment\nelements:\n{KEY}"), ("350 mm", "35 cm"), ("120 mm", "0.12 m")
    )
    status, design = between(press(), reordered.replace("    belts: 1\n", "    slip: 0 %\n"))
    assert (status, design["inputs"], design["values"]) == (0, [], [])
    assert {row["change"] for row in design["checks"]} == {"unchanged"}


def test_a_parameter_is_the_cause_and_what_it_moves_a_result(between):
    _, design = between(press(), press(("span: 140 mm", "span: 150 mm")))
    assert names(design["inputs"]) == check(design, "crank_shaft.strength")["causes"] == ["span"]
    assert "crank_shaft.length" in names(design["values"])


def test_choices_and_removed_inputs_are_causes(between):
    _, design = between(press(), press(("load_basis: process\n", ""), ("    km: 2\n", "")))
    assert check(design, "crank_shaft.strength")["causes"] == ["load_basis", "crank_shaft.km"]


@pytest.mark.parametrize(
    ("old", "new", "status"),
    [
        ((), [(KEY, "")], 1),
        ((), [("    required_life: 20000 h\n", "")], 1),
        ((), [WEAK, WAIVE], 1),
        ([WEAK], [WEAK], 0),
        ([WEAK], [WEAK, WAIVE], 0),
        ([WEAK, WAIVE], [WEAK], 1),
        ([WEAK], (), 0),
        ([(KEY, "")], (), 0),
        ([(KEY, "")], [("length: 45 mm", "length: 5 mm")], 1),
        ([("1 hp", "1 mm")], (), 0),
        ([("1 hp", "1 mm")], [WEAK], 1),
        ((), [("1 hp", "1 mm")], 2),
    ],
)
def test_exit_status(between, old, new, status):
    found, design = between(press(*old), press(*new))
    assert found == status
    assert bool(design["old_errors"]) == (("1 hp", "1 mm") in old)


def test_a_new_warning_fails_only_a_strict_diff(between):
    small = press(("driver_diameter: 100 mm", "driver_diameter: 94 mm"))
    assert [between(press(), small, *flags)[0] for flags in ((), ["--strict"])] == [0, 1]


@pytest.mark.parametrize(
    ("edit", "name"),
    [
        (("20000 h", "2000 h"), "inner_bearing.required_life"),
        (("max: 30 rpm", "max: 60 rpm"), "requirements.cuts_per_minute.max"),
        ((", max: 30 rpm", ""), "requirements.cuts_per_minute.max"),
        (("max: 30 rpm", "max: 30 rpm, level: wish"), "requirements.cuts_per_minute.level"),
        (("service_factor: 1.4", "service_factor: 1.1"), "service_factor"),
        (("sf2: 2", "sf2: 2\n    allowable_shear: 90 MPa"), "crank_shaft.allowable_shear"),
    ],
)
def test_a_loosened_limit_is_pointed_out_and_a_tightened_one_is_not(between, edit, name):
    assert names(between(press(), press(edit))[1]["loosened"]) == [name]
    assert between(press(edit), press())[1]["loosened"] == []


def test_added_deleted_and_renamed_files_from_a_subfolder(repo, diff, monkeypatch):
    other = "elements:\n  k: {type: key, shaft_diameter: 30 mm, torque: 9 N*m, material: S45C, length: 30 mm}\n"
    repo.write("ci.yml", "jobs: {a: {steps: []}}\n")
    repo.commit("Start", **{"a b/old é": press(), "gone": other})
    (repo.root / "a b/old é.yaml").unlink()
    (repo.root / "gone.yaml").unlink()
    repo.write("a b/new.yaml", press(THIN))
    repo.write("added.yaml", "elements:\n  m:\n    type: motor\n    power: 1 kW\n    speed: 1400 rpm\n")
    monkeypatch.chdir(repo.root / "a b")
    status, designs = diff()
    assert (status, [(each["old_file"], each["new_status"], each["status"]) for each in designs]) == (
        1,
        [("old é.yaml", "fail", "fail"), (None, "pass", "pass"), ("../gone.yaml", None, "fail")],
    )
    assert [each["old_file"] for each in diff("new.yaml")[1]] == ["old é.yaml"]


def test_between_commits(repo, diff):
    repo.commit("Thin", press=press(THIN))
    repo.commit("Thick", press=press())
    assert [diff("--from", old, "--to", new)[0] for old, new in (("HEAD~", "HEAD"), ("HEAD", "HEAD~"))] == [0, 1]


def test_a_repository_with_no_commit(repo, diff):
    repo.write("press.yaml", press())
    assert diff()[0] == 0
    repo.write("press.yaml", press(THIN))
    assert diff()[0] == 1


def test_what_git_cannot_give_gets_a_clear_message(repo, diff, tmp_path, monkeypatch):
    def message(*words):
        status, (design,) = diff(*words)
        assert status == 2
        return design["errors"][0]["message"]

    repo.commit("One", press=press())
    repo.commit("Two", press=press(THIN))
    assert message("--from", "nope") == "git knows no revision `nope`"
    assert "no revision" in message("--from=--output=x")
    assert "name it with --from" in message("HEAD~")
    assert "no design is found in typo.yaml" in message("typo.yaml")
    subprocess.run(["git", "clone", "-q", "--depth=1", repo.root.as_uri(), tmp_path / "shallow"], check=True)
    monkeypatch.chdir(tmp_path / "shallow")
    assert "shallow" in message("--from", "HEAD~")
    (tmp_path / "plain").mkdir()
    monkeypatch.chdir(tmp_path / "plain")
    assert "not in a git repository" in message()
    monkeypatch.setenv("PATH", "")
    assert "needs git" in message()


def test_log_follows_renames_and_says_what_flipped(repo, designrun):
    repo.commit("Add the press", first=press())
    repo.commit("[bold]Save steel", first=press(THIN))
    repo.git("mv", "first.yaml", "the press.yaml")
    repo.commit("Rename")
    repo.commit("Unrelated", other="x: 1\n")
    repo.commit("Slip", **{"the press": press(("1 hp", "1 mm"))})
    repo.write("the press.yaml", press())
    commits = json.loads(designrun("log", "the press.yaml", "--format", "json").out)["commits"]
    assert [(each["subject"], each["status"]) for each in commits] == [
        (None, "pass"),
        ("Slip", "error"),
        ("Rename", "fail"),
        ("[bold]Save steel", "fail"),
        ("Add the press", "pass"),
    ]
    assert {"id": "crank_shaft.strength", "old": "pass", "new": "fail"} in commits[3]["flipped"]
    assert {"id": "crank_shaft.strength", "old": "fail", "new": "pass"} in commits[0]["flipped"]
    out = designrun("log", "the press.yaml").out
    assert "[bold]Save steel" in out and "crank_shaft.strength: pass → FAIL" in out
    assert "no commit contains" in designrun("log", "typo.yaml").err


@pytest.mark.parametrize("setting", ["separate", "off"])
def test_log_shows_a_merge_as_one_step(repo, designrun, setting):
    repo.git("config", "log.diffMerges", setting)
    repo.commit("Add", press=press())
    repo.git("switch", "-qc", "side")
    repo.commit("Thin", press=press(THIN))
    repo.git("switch", "-q", "main")
    repo.git("merge", "-q", "--no-ff", "-m", "Merge", "side")
    commits = json.loads(designrun("log", "press.yaml", "--format", "json").out)["commits"]
    assert [(each["subject"], each["status"]) for each in commits] == [("Merge", "fail"), ("Add", "pass")]


def test_an_auto_size_is_a_result_and_passes_its_cause_on(between):
    auto = ("belts: 1", "belts: auto")
    _, design = between(press(auto), press(auto, ("side: 44 mm", "side: 60 mm")))
    assert names(design["inputs"]) == ["cutter.side"] and "belt.belts" in names(design["values"])


def test_an_error_is_never_written_over_the_design(repo, designrun):
    repo.commit("Add", press=press())
    assert designrun("diff", "press.yaml", "--from", "nope", "-o", "press.yaml").status == 2
    assert (repo.root / "press.yaml").read_text("utf-8") == press()


@pytest.mark.parametrize("words", [(), ("in use.yaml",)])
@pytest.mark.slow
def test_a_link_turned_to_a_failing_design_is_a_regression(repo, diff, words):
    link = repo.root / "in use.yaml"
    link.symlink_to("thick.yaml")
    (repo.root / "nowhere.yaml").symlink_to("lost.yaml")
    repo.commit("Add", thick=press(), thin=press(THIN))
    assert diff(*words)[0] == 0
    link.unlink()
    link.symlink_to("thin.yaml")
    assert diff(*words)[0] == 1
    repo.commit("Use the thin one")
    assert (diff(*words)[0], diff("--from", "HEAD~", "--to", "HEAD", *words)[0]) == (0, 1)


def test_in_the_hook_of_a_linked_work_tree(repo, diff, monkeypatch):
    repo.commit("Add", **{"machines/press": press(), "thin": press(THIN)})
    monkeypatch.setenv("GIT_DIR", str(repo.root / ".git"))
    status, designs = diff("machines")
    assert (status, [(each["old_file"], each["file"]) for each in designs]) == (0, [("machines/press.yaml",) * 2])


def test_a_new_warning_about_the_input_is_shown_and_fails_a_strict_diff(between, designrun, tmp_path):
    waived = press(WAIVE)
    assert between(waived, waived, "--strict")[0] == 0
    status, design = between(press(), waived)
    assert status == 0 and "no longer needed" in design["warnings"][0]["message"]
    assert "no longer needed" in designrun("diff", tmp_path / "old.yaml", tmp_path / "new.yaml").out
    assert between(press(), waived, "--strict")[0] == 1


def test_a_warning_that_loses_its_waiver_fails_a_strict_diff(between):
    small = ("driver_diameter: 100 mm", "driver_diameter: 94 mm")
    waived = press(small, ("requirements:", "waive: {belt.min_pulley: it runs seldom}\nrequirements:"))
    assert [between(waived, press(small), *flags)[0] for flags in ((), ["--strict"])] == [0, 1]


def test_a_service_factor_lowered_through_its_look_up_is_loosened(between):
    long, short = (
        press(("factor: 1.4", f"factor: {{load_variation: medium, driver: normal, hours_per_day: {hours} h}}"))
        for hours in (16, 3)
    )
    assert names(between(long, short)[1]["loosened"]) == ["service_factor"]
    assert between(short, long)[1]["loosened"] == []


@pytest.mark.parametrize(
    ("element", "field", "value", "loosened"),
    [
        ("beam", "design_factor", 1, True),
        ("beam", "design_factor", 3, False),
        ("roller_chain", "breaking_factor", 1, True),
        ("riveted_joint", "allowable_plate_tension", 3, True),
        ("spring", "min_force", 1, False),
    ],
)
def test_an_element_says_which_inputs_are_limits(element, field, value, loosened):
    declared = element_type(element).fields()[field]
    assert is_loosened(declared, Amount(2, kind(Number)), Amount(value, kind(Number))) is loosened


def test_the_log_of_a_copy_starts_where_it_was_made(repo, designrun):
    repo.commit("Add", press=press())
    repo.commit("Try a thinner one", thin=press(THIN))
    commits = json.loads(designrun("log", "thin.yaml", "--format", "json").out)["commits"]
    assert [(each["subject"], each["flipped"]) for each in commits] == [("Try a thinner one", [])]


@pytest.mark.parametrize(("edits", "headline"), [([], "INCOMPLETE"), ([WEAK], "STILL FAILS")])
def test_a_design_that_still_fails_is_not_headed_pass(designrun, tmp_path, edits, headline):
    (file := tmp_path / "press.yaml").write_text(press(*edits), encoding="utf-8")
    ran = designrun("diff", file, file)
    assert ran.status == 0 and ran.out.splitlines()[-1].startswith(headline)
