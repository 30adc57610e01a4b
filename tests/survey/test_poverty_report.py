"""The survey as a setting of a run and of a report."""
import shutil

import openpyxl
import pytest

from kit import EXAMPLES, calibrated, records, run
from surveys import EXAMPLE, figures

SAM = f"{EXAMPLES}/israel/ready.csv --accounts {EXAMPLES}/israel/accounts.yaml"
SURVEY = f"{EXAMPLE} --group account --line 24000"
SHOCK = "--shock 'PWM *= 1.1'"


def test_a_run_reports_what_the_command_finds():
    found = figures(f"sam-run {SAM} {SHOCK} --to xml | sam-poverty {SURVEY}")
    scenario = list(found)[-1][0]
    entering, change = found[scenario, "all", "entering"], found[scenario, "all", "fgt0-change"]
    text = " ".join(run(f"sam-run {SAM} {SHOCK} {SURVEY}").stdout.split())
    assert f"{entering:,.0f} people become poor" in text
    assert f"{100 * change:+.2f}" in text.split("Poverty headcount")[0]
    assert "Incidence: welfare by percentile" in text and "Headcount, by household account" in text
    assert run(f"sam-run {SAM} {SHOCK} {SURVEY} --to poverty").stdout == \
        run(f"sam-run {SAM} {SHOCK} --to xml | sam-poverty {SURVEY} --to csv").stdout
    shown = run(f"sam-run {SAM} {SHOCK} {SURVEY} --to poverty --show").stdout
    assert run(shown).stdout == run(f"sam-run {SAM} {SHOCK} {SURVEY} --to poverty").stdout


def test_a_study_workbook_keeps_the_survey_and_holds_no_record():
    shutil.copy(EXAMPLES / "israel/survey.csv", ".")
    options = SURVEY.replace(f"{EXAMPLES}/israel/", "")
    run(f"sam-run {SAM} {SHOCK} {options} --template study.xlsx")
    run("sam-run study.xlsx -o results.xlsx")
    assert "Poverty" in openpyxl.load_workbook("results.xlsx").sheetnames
    amounts = {float(record["consumption"]) for record in records((EXAMPLES / "israel/survey.csv").read_text())}
    for book in "study.xlsx", "results.xlsx":
        cells = {cell for sheet in openpyxl.load_workbook(book) for row in sheet.values for cell in row}
        assert len(amounts & cells) < 2


@pytest.mark.parametrize("format", ["csv", "xml"])
def test_a_format_with_no_place_for_poverty_says_so(format):
    assert "--survey is not used" in run(f"sam-run {SAM} {SHOCK} {SURVEY} --to {format}").stderr


def test_shards_give_the_figures_of_the_whole():
    solve = f"{calibrated('stage', 'israel')} | sam-solve --scenarios {EXAMPLES}/israel/scenarios.yaml"
    run(f"{solve} --shard 1/2 -o 1.xml; {solve} --shard 2/2 -o 2.xml; {solve} -o whole.xml")
    assert figures(f"sam-poverty 2.xml 1.xml {SURVEY}") == figures(f"sam-poverty whole.xml {SURVEY}")
    assert run(f"sam-report 1.xml 2.xml {SURVEY}").stdout.count("people become poor") == 2


@pytest.mark.parametrize("solving", [SHOCK, f"--scenarios {EXAMPLES}/israel/years.yaml"], ids=["static", "years"])
def test_ranges_cover_the_headcount(solving):
    run(f"{calibrated('stage', 'israel')} | sam-solve {solving} --ranges -o results.xml")
    lines = [line for line in records(run(f"sam-report results.xml {SURVEY} --to ranges").stdout)
             if line["headline"].startswith("Poverty headcount")]
    changes = {line["variant"]: float(line["value"]) / 100 for line in lines
               if line["scenario"] == lines[-1]["scenario"] and line["value"]}
    found = {key[-1]: value for key, value in figures(f"sam-poverty results.xml {SURVEY}").items()
             if key[0] == lines[-1]["scenario"] and key[-2] == "all"}
    assert [found[f"fgt0-change{end}"] for end in ("", "-low", "-high")] == \
        pytest.approx([changes["central"], min(changes.values()), max(changes.values())])
    assert found["fgt0-change-low"] < found["fgt0-change-high"]


def test_with_nothing_to_solve_a_run_describes_the_survey():
    assert "of people are poor" in run(f"sam-run {SAM} {SURVEY}").stdout
