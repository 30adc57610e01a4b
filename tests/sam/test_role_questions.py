"""Questions about roles: their evidence, their blocks, their weighing by solving, and when an answer is offered."""
import json
import re

import openpyxl
import pytest
import yaml

from economies import sectors
from guessing import Known, save
from kit import ROOT, long_csv, results, run, write

SHOCK = "--shock 'PWM *= 1.1'"


def described(cells, description):
    return save(Known(cells, {row: "" for row, _ in cells}, {"T1": description}), "sam.xml")


def test_each_answer_stands_beside_the_result_that_it_gives():
    line = f"sam-run {write('sam.csv', long_csv(sectors({'T1': (2, 4)})))} {SHOCK}"
    error = run(line, status=1).stderr
    answers = re.findall(r"^    (--role \S+) gives Real GDP ([-+.\d]+)%", error, re.M)
    assert len({move for _, move in answers}) > 1 and "likeliest" not in error and "--template" in error
    for option, move in answers:
        found = results(f"{line} {option} --to xml")
        base = results(f"sam-run sam.csv {option} --shock 'PWM *= 1' --to xml")
        assert 100 * (found["shock", "GDPREAL"] / base["shock", "GDPREAL"] - 1) == pytest.approx(float(move), abs=0.005)


def test_the_answers_are_remedies_that_are_accepted():
    line = f"sam-run {write('sam.csv', long_csv(sectors({'T 1, 2': (2, 4)})))} {SHOCK}"
    message = json.loads(run(f"{line} --messages json", status=1).stderr.splitlines()[-1])
    assert message["code"] == "role-in-doubt" and len(message["remedies"]) > 1
    for option, value in message["remedies"]:
        run(f"{line} {option} '{value}'")


def test_a_doubt_that_moves_no_headline_is_listed_and_one_that_does_stops_the_run():
    write("sam.csv", long_csv(sectors({"T1": (0.01, 0.04)})))
    done = run(f"sam-run sam.csv {SHOCK}")
    assert "1 doubt" in done.stderr and "in doubt: T1 is taken to be" in done.stdout
    assert "T1" in run("sam-clean sam.csv --for stage", status=1).stderr  # which cannot solve
    assert "T1" in run("sam-run sam.csv --to xml", status=1).stderr  # which could be given any shock later


def test_a_doubt_is_weighed_by_the_users_own_shock():
    write("sam.csv", long_csv(sectors({"T1": (0.003, 0.01)})))
    run(f"sam-run sam.csv {SHOCK}")
    assert "--role T1=import-tax gives" in run("sam-run sam.csv --shock 'TMADJ = 200'", status=1).stderr


def test_a_sweep_is_weighed_at_its_end():
    write("sam.csv", long_csv(sectors({"T1": (0.003, 0.01)})))
    sweep = {"name": "sweep", "sweep": {"change": "TMADJ = x", "from": 1, "to": 200, "points": 3}}
    write("s.yaml", {"scenarios": [{"name": "dearer", "shocks": ["PWM *= 1.1"]}, sweep]})
    assert " in sweep" in run("sam-run sam.csv --scenarios s.yaml", status=1).stderr


def test_the_evidence_is_the_same_in_the_terminal_the_workbook_and_the_accounts_file():
    sam = described(sectors({"T1": (2, 4)}), "Levies\nof 1990")
    evidence = "of 1990'; it receives most from MLK (67%), BRD (33%), and pays most to GOV (100%)"
    assert evidence in run(f"sam-run {sam} {SHOCK}", status=1).stderr
    listed = run(f"sam-read {sam} --guess-accounts").stdout
    assert evidence in listed and yaml.safe_load(listed)["roles"]["world"] == ["EXT"]
    run(f"sam-run {sam} --template study.xlsx")
    assert any(evidence in str(cell) for row in openpyxl.load_workbook("study.xlsx")["accounts"].values for cell in row)


def test_the_workbook_shows_the_result_of_each_answer_as_the_terminal_does():
    line = f"sam-run {write('sam.csv', long_csv(sectors({'T1': (2, 4)})))} {SHOCK}"
    answers = re.findall(r"^    --role T1=([-\w]+)\S* gives (.*)", run(line, status=1).stderr, re.M)
    run("sam-run sam.csv --template study.xlsx")  # whose example is the same shock
    note = next(row[4] for row in openpyxl.load_workbook("study.xlsx")["accounts"].values if row[0] == "T1")
    assert len(answers) > 1 and all(f"{role}: {result}" in note for role, result in answers)
    assert "With PWM *= 1.1, if T1 is" in note


def test_multipliers_have_no_model_to_call_a_doubt_harmless():
    write("sam.csv", long_csv(sectors({"T1": (2, 4)})))
    assert "is T1 " in run("sam-run sam.csv --multipliers", status=1).stderr


@pytest.mark.parametrize("payer", ["HOH", "LAB"])
def test_a_government_with_no_tax_accounts_and_no_telling_name_is_asked_about(payer):
    cells = {tuple(name.replace("GOV", "zq") for name in cell): value for cell, value in sectors({}).items()}
    cells["zq", payer] = cells.pop(("zq", "HOH"))
    cells["HOH", "LAB"] -= 23 * (payer == "LAB")
    error = run(f"sam-clean {write('sam.csv', long_csv(cells))} --for stage", status=1).stderr
    assert "--role zq=government" in error and "likeliest is --role zq=household" not in error
    assert "warning: --role" not in run("sam-read sam.csv --role zq=household").stderr


def test_a_second_government_that_lives_on_direct_taxes_is_not_silently_savings():
    cells = sectors({"TRF": (1, 2)})
    cells.update({("zq", "HOH"): 8, ("GOV", "HOH"): 15, ("BRD", "zq"): 7, ("BRD", "GOV"): 7, ("INV", "zq"): 1,
                  ("INV", "GOV"): 1})
    error = run(f"sam-clean {write('sam.csv', long_csv(cells))} --for stage", status=1).stderr
    assert "--role zq=government" in error and "likeliest" not in error


def test_a_block_is_one_question_with_one_answer():
    write("sam.csv", long_csv(sectors({f"zz_{letter}": (0.2, 0.4) for letter in "fhjnquv"})))
    error = run("sam-clean sam.csv --for stage", status=1).stderr
    assert error.count("\n  is ") == 1 and "is each of zz_" in error
    run("sam-clean sam.csv --for stage " + re.search(r"--role 'zz_\*=\S+", error)[0])


def test_a_suspect_cell_is_weighed_as_a_role_is():
    cells = sectors({"TRF": (1, 2)}, 1000.125)
    small = {**cells, ("INV", "GOV"): -1.25, ("BRD", "GOV"): cells["BRD", "GOV"] + 1999,
             ("BRD", "INV"): cells["BRD", "INV"] - 1999}
    done = run(f"sam-run {write('small.csv', long_csv(small))} {SHOCK}")
    assert "[INV, GOV]" in done.stderr and "the headlines move alike" in done.stderr
    large = {**cells, ("INV", "EXT"): -cells["INV", "EXT"]}
    error = run(f"sam-run {write('large.csv', long_csv(large))} {SHOCK}", status=1).stderr
    assert "as it is, it gives" in error and "corrected, it gives Real GDP" in error and "--negate INV,EXT" in error


def test_an_answer_that_makes_the_economy_absurd_is_warned_of():
    write("sam.csv", long_csv(sectors({"TRF": (1, 2)})))
    warning = run("sam-read sam.csv --role INV=sector").stderr
    assert re.search("INV is given the role sector.*--role INV=savings", warning)
    cells = {("a1", "c1"): 90, ("a2", "c2"): 90, ("a1", "zz"): 10, ("a2", "zz"): 10, ("zz", "gov"): 20,
             ("gov", "hhd"): 20, ("lab", "a1"): 100, ("lab", "a2"): 100, ("hhd", "lab"): 200, ("c1", "hhd"): 90,
             ("c2", "hhd"): 90}
    assert "as a subsidy does" in run(f"sam-read {write('sam.csv', long_csv(cells))} --role zz=commodity").stderr


def test_explain_gives_any_accounts_evidence():
    sam = described(sectors({"T1": (2, 4)}), "Levies")
    told = run(f"sam-run {sam} --role CAP=capital --explain HOH --explain T1 --explain CAP").stdout
    assert "HOH: household, guessed with a chance of over 99%" in told and "CAP: capital, as given" in told
    assert "it receives most from CAP (56%), LAB (44%)" in told and re.search(r"T1: .* chance of \d\d%", told)
    assert "did you mean HOH" in run(f"sam-run {sam} --explain HOHH", status=2).stderr


def weights_in(name):
    section, found = "", []
    for line in (ROOT / "knowledge/roles" / name).read_text().splitlines():
        section = line if line.startswith("[") else section
        found += re.findall(r"^([^#].*): -?[\d.]+$", section + line) if not line.startswith("#") else []
    return found


def test_each_fitted_weight_belongs_to_one_line_of_the_knowledge():
    judged = weights_in("kinds.txt") + weights_in("clues.txt")
    assert len(judged) == len(set(judged)) and len(weights_in("weights.txt")) > 100
    assert set(weights_in("weights.txt")) <= set(judged)
