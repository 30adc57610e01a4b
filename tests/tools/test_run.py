"""sam-run, and the study workbook that it writes and runs."""
import re
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest

from economies import sectors
from kit import EXAMPLES, cells, example_cells, long_csv, records, run, write

ISRAEL = EXAMPLES / "israel"
RAW = f"{ISRAEL}/raw.csv"
GIVEN = f"{RAW} --accounts {ISRAEL}/accounts.yaml"
SHOCK = "--shock 'PWM *= 1.1'"


def numbers(line):
    found = records(run(f"{line} --to csv").stdout)
    assert found
    return {tuple(v for k, v in r.items() if k in ("scenario", "variable", "year") or "index" in k): float(r["value"])
            for r in found}


def same(one, other):
    return one == pytest.approx(other, rel=1e-8, abs=1e-8)


def printed_fix(error):
    return re.search(r"(?:add|likeliest is) (--(?!keep-suspects).*)$", error.strip())[1]


def edit(sheet, **values):
    book = openpyxl.load_workbook("study.xlsx")
    for place, value in values.items():
        book[sheet][place] = value
    book.save("study.xlsx")


def lines(sheet):
    return list(openpyxl.load_workbook("study.xlsx")[sheet].iter_rows(min_row=4, values_only=True))


def sectors_file(**taxes):
    return write("sectors.csv", long_csv(sectors(taxes)))


@pytest.mark.parametrize("options", [
    f"{RAW} {SHOCK}",
    f"{GIVEN} --set flab,aind=701 --method least-squares --parameters {ISRAEL}/parameters.yaml "
    f"--scenarios {ISRAEL}/scenarios.yaml --jobs 2",
    f"{RAW} --model ifpri --role tother=tax --shock 'pwm *= 1.1' --variables 'Q*'"])
def test_shown_pipeline_gives_the_same_numbers(options):
    assert same(numbers(run(f"sam-run {options} --show").stdout.strip()), numbers(f"sam-run {options}"))


def test_log_is_short_and_the_report_tells_the_rest():
    done = run(f"sam-run {RAW} {SHOCK}")
    assert len(done.stderr.splitlines()) <= 5 and "warning" not in done.stderr
    assert all(told in done.stdout for told in ("Guessed roles", "labour: flab", "largest absolute moves", "diagonal"))


def test_with_nothing_to_solve_it_describes_the_economy():
    done = run(f"sam-run {RAW}")
    assert "GDP" in done.stdout and "Scenario results" not in done.stdout
    run(f"sam-run {RAW} " + re.search("--shock .*", done.stderr)[0])


def test_likely_mistake_stops_it_with_a_fix_to_paste():
    sam = {tuple("it's ours" if n == "hj" else n for n in c): v for c, v in example_cells("israel").items()}
    right = numbers(f"sam-run {write('right.csv', long_csv(sam))} {SHOCK}")
    sam["cser", "it's ours"] *= -1
    line = f"sam-run {write('wrong.csv', long_csv(sam))} {SHOCK}"
    error = run(f"{line} -o out.html", status=1).stderr
    assert not Path("out.html").exists() and "sam-clean" not in error
    assert same(numbers(f"{line} {printed_fix(error)}"), right)


def test_large_stranded_cell_stops_it_unless_it_repeats_another():
    sam = example_cells("israel")
    right = numbers(f"sam-run {ISRAEL}/ready.csv {SHOCK}")
    lost = f"sam-run {write('lost.csv', long_csv({**sam, ('memo', 'row'): 123.0}))} {SHOCK} --keep-suspects"
    assert "[memo, row] = 123" in run(lost, status=1).stderr
    assert same(numbers(f"{lost} --drop-stranded"), right)
    twice = f"sam-run {write('twice.csv', long_csv({**sam, ('memo', 'row'): sam['cind', 'row']}))} {SHOCK}"
    twice += " --keep-suspects"
    done = run(twice)
    assert "Preparing the SAM gave" in done.stdout and "repeats another cell" in done.stderr
    assert same(numbers(twice), right)


@pytest.mark.parametrize("shock, own", [("PWM", "pwm"), ("TMADJ", "tm"), ("FS", "QFS"), ("QGDADJ", "GADJ")])
def test_another_models_name_gets_this_ones(shock, own):
    assert f"in ifpri is {own} (" in run(f"sam-run {RAW} --model ifpri --shock '{shock} *= 1.1'", status=2).stderr


@pytest.mark.parametrize("taxes, rival", [({"tax": (5, 4), "tariff": (1, 2)}, "sales-tax"),
                                          ({"IDT": (1, 2), "ATAX": (5, 4)}, "import-tax")])
def test_tax_on_sectors_with_an_unknown_base_is_asked_about(taxes, rival):
    line = f"sam-run {sectors_file(**taxes)} {SHOCK}"
    error = run(line, status=1).stderr
    assert rival in error
    run(f"{line} " + " ".join(re.findall(r"\n    it receives.*\n    (--role \S+) gives", error)))


def test_factor_that_households_pay_is_asked_about():
    sam = cells(f"sam-read {sectors_file(IDT=(5, 4), TRF=(1, 2))}")
    sam.update({("CSS", "BRD"): 2, ("CSS", "MLK"): 2, ("CSS", "HOH"): 5, ("HOH", "CSS"): 9, ("LAB", "BRD"): 13,
                ("LAB", "MLK"): 23, ("HOH", "LAB"): 36})
    assert "--role CSS=" in run(f"sam-run {write('sam.csv', long_csv(sam))} {SHOCK}", status=1).stderr


@pytest.mark.parametrize("model", ["stage", "stage-w", "soe", "ifpri"])
def test_untouched_workbook_gives_what_its_sam_gives(model):
    run(f"sam-run {GIVEN} --model {model} --template study.xlsx")
    name, shock = lines("scenarios")[0][:2]
    write("s.yaml", {"scenarios": [{"name": name, "shocks": [shock]}]})
    assert "warning" not in run("sam-run study.xlsx").stderr
    assert same(numbers("sam-run study.xlsx"), numbers(f"sam-run {GIVEN} --model {model} --scenarios s.yaml"))


def test_edited_workbook_is_the_study_that_yaml_gives():
    run(f"sam-run {RAW} --template study.xlsx")
    assert openpyxl.load_workbook("study.xlsx")["accounts"].data_validations.dataValidation[0].type == "list"
    edit("parameters", D4=3, A20="cet", B20="cser", D20=0.5)
    edit("scenarios", A8="cut", B8="TSADJ = 0.9", C9="government: direct-tax-replaces", A10="cut",
         C10="factors: {flab: unemployed}", A11="cut", C11="factors: {fcap: specific}")
    write("p.yaml", {"armington": 3, "cet": {"cser": 0.5}})
    closure = {"government": "direct-tax-replaces", "factors": {"flab": "unemployed", "fcap": "specific"}}
    write("s.yaml", {"scenarios": [{"name": "example", "shocks": ["PWM *= 1.1"]},
                                   {"name": "cut", "shocks": ["TSADJ = 0.9"], "closure": closure}]})
    expected = numbers(f"sam-run {RAW} --parameters p.yaml --scenarios s.yaml")
    assert same(numbers("sam-run study.xlsx"), expected)
    assert same(numbers(run("sam-run study.xlsx --show").stdout.strip()), expected)


def test_workbook_keeps_parameters_years_and_baseline():
    write("s.yaml", {"years": {"from": 2004, "to": 2006},
                     "baseline": {"targets": {"GDPREAL": "ADVAADJ"}, "shocks": ["GDPREAL *= 1.03 each year"]},
                     "scenarios": [{"name": "dear", "shocks": ["PWM *= 1.1 from 2005"],
                                    "closure": {"foreign": "fixed-rate"}}]})
    study = f"{GIVEN} --parameters {ISRAEL}/parameters.yaml --scenarios s.yaml"
    run(f"sam-run {study} --template study.xlsx")
    assert same(numbers("sam-run study.xlsx"), numbers(f"sam-run {study}"))
    assert cells("sam-run study.xlsx --sam dear --year 2006") != cells("sam-run study.xlsx --sam dear --year 2005")


def test_doubt_in_a_workbook_must_be_settled():
    sam = sectors_file(tax=(5, 4), tariff=(1, 2))
    run(f"sam-run {sam} --template study.xlsx")
    row = next(i for i, line in enumerate(lines("accounts"), 4) if line[:2] == ("tax", "?"))
    assert f"accounts!B{row}" in run("sam-run study.xlsx", status=1).stderr
    by_option = numbers("sam-run study.xlsx --role tax=sales-tax")
    edit("accounts", **{f"B{row}": "sales-tax"})
    assert same(numbers("sam-run study.xlsx"), by_option)


def test_unnamed_factor_stays_in_doubt_in_a_workbook():
    sam = {tuple("f1" if n == "fland" else n for n in c): v for c, v in example_cells("israel").items()}
    run(f"sam-run {write('sam.csv', long_csv(sam))} --template study.xlsx && sam-run study.xlsx")
    assert "--role f1=" in run("sam-run study.xlsx --shock 'FS[land] *= 1.1'", status=1).stderr


@pytest.mark.parametrize("values, said", [({"A8": "x", "B8": "PWN *= 2"}, "scenarios!B8"),
                                          ({"B9": "PWM *= 2"}, "belongs to no scenario"),
                                          ({"G4": "PWE *= 2"}, "not read"),
                                          ({"C4": "fixed-rate"}, "foreign: fixed-rate"),
                                          ({"C4": "foreign: fixed-rate", "A5": "example", "C5": "foreign: x"}, "C4")])
def test_slip_in_the_scenarios_sheet_is_named(values, said):
    run(f"sam-run {RAW} --template study.xlsx")
    edit("scenarios", **values)
    assert said in run("sam-run study.xlsx", status=2).stderr


def test_emptied_sheets_leave_the_defaults():
    run(f"sam-run {RAW} --template study.xlsx")
    book = openpyxl.load_workbook("study.xlsx")
    for name in "accounts", "parameters", "scenarios":
        book[name].delete_rows(4, 100)
    book.save("study.xlsx")
    assert same(numbers(f"sam-run study.xlsx {SHOCK}"), numbers(f"sam-run {RAW} {SHOCK}"))


def test_template_replaces_no_file():
    write("study.xlsx", "a user's work")
    run(f"sam-run {RAW} --template study.xlsx", status=2)
    assert Path("study.xlsx").read_text() == "a user's work"


@pytest.mark.skipif(not shutil.which("libreoffice"), reason="LibreOffice is not installed")
def test_workbook_runs_after_libreoffice_has_saved_it():
    run(f"sam-run {RAW} --template study.xlsx")
    subprocess.run(["libreoffice", f"-env:UserInstallation={Path('profile').resolve().as_uri()}", "--headless",
                    "--convert-to", "xlsx", "--outdir", "saved", "study.xlsx"], check=True, capture_output=True)
    assert same(numbers("sam-run saved/study.xlsx"), numbers("sam-run study.xlsx"))


@pytest.mark.parametrize("model, name, nearest", [("ifpri", "PWM", "pwm"), ("ifpri", "ADVAADJ", "alphava"),
                                                  ("ifpri", "dabts", "tq"), ("ifpri", "TSADJ", "TQSCAL"),
                                                  ("stage", "tq", "tsb"), ("stage", "GADJ", "QGDADJ")])
def test_the_solver_too_names_this_models_word_for_a_shock(model, name, nearest):
    line = f"sam-run {GIVEN} --model {model} --to xml | sam-solve --shock '{name} *= 1.1'"
    assert f"the nearest in {model} is {nearest} (" in run(line, status=2).stderr
