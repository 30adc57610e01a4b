"""What cleaning moved is measured, travels in the stream, and is told wherever it matters."""
import json
from pathlib import Path

import pytest

from economy import BASE, files, with_cycle
from kit import ROOT, results, run

TWO_WAY = with_cycle(30, "household", "government", sam=BASE) | {
    ("household", "government"): 40, ("commodity", "government"): 7, ("commodity", "household"): 105}
OWN_GROWN = with_cycle(40, "household", "activity", "labour")
TWO_TAXES = BASE | {("sales-tax", "commodity"): 10, ("government", "sales-tax"): 10, ("sales-tax2", "commodity"): 7,
                    ("government", "sales-tax2"): 7}
STORED = ROOT / "tests/sam/cleaned-stream.xml"


def words(text):
    return " ".join(text.split())


def piped(sam, model="stage"):
    return f"sam-clean {files(Path('.'), sam)} --for {model} | sam-calibrate --model {model}"


def test_the_log_and_every_report_name_the_step_that_moved_an_aggregate():
    assert "net-government changes government spending by -30, government revenue by -30" in run(piped(TWO_WAY)).stderr
    at_once = "sam-run sam.csv --accounts accounts.yaml --shock 'PWM *= 1.1'"
    for line in f"{piped(TWO_WAY)} | sam-solve | sam-report", at_once:
        assert "Government revenue 47 17 -30 net-government" in words(run(line).stdout)


def test_nothing_is_listed_if_nothing_moved():
    assert "What cleaning moved" not in run(f"{piped(BASE)} | sam-report").stdout


def portrait(line):
    return [row for row in run(f"{line} --to csv").stdout.splitlines() if not row.startswith("cleaning")]


@pytest.mark.parametrize("between", ["cat", "sam-clean --for soe", "sam-calibrate --model stage", "sam-read"])
def test_the_portrait_is_of_the_sam_before_cleaning(between):
    sam = files(Path("."), with_cycle(40, "household", "activity", "labour", sam=TWO_WAY))
    assert portrait(f"sam-clean {sam} --for stage | {between} | sam-report") == portrait(f"sam-read {sam} | sam-report")


def test_a_later_correction_shows_in_the_portrait():
    line = f"{piped(TWO_WAY)} | sam-clean --set commodity,world=1000 | sam-report"
    assert "before cleaning" not in run(line).stdout and "1,000" in run(line).stdout


def test_a_stored_record_opens_and_is_kept():
    assert "Government revenue 47 17 -30 net-government" in words(run(f"sam-report {STORED}").stdout)
    assert "were netted" in run(f"sam-calibrate {STORED} --model stage | sam-solve --shock 'HGADJ *= 1.1'").stderr


def test_a_damaged_record_is_refused():
    Path("bad.xml").write_text(STORED.read_text().replace('<former-cells count="2">', '<former-cells count="2">99'))
    assert "the stream is damaged" in run("sam-read bad.xml", status=2).stderr


@pytest.mark.parametrize("sam, model, shock, warning", [
    (TWO_WAY, "stage", "HGADJ *= 1.1", "(net-government): the SAM has 40 and the model 10"),
    (TWO_WAY, "soe", "trnsfr[household,government] += 1", "the model policy keeps them"),
    (OWN_GROWN, "stage", "TSADJ = 2", "taxes 40 of home consumption"),
    (OWN_GROWN, "soe", "tq *= 2", "--model ifpri"),
    (TWO_TAXES, "stage", "TSADJ = 2", "merges the tax accounts sales-tax (10), sales-tax2 (7) into one rate")])
def test_a_shock_on_a_rewritten_flow_is_warned_of_in_the_log_and_the_report(sam, model, shock, warning):
    done = run(f"{piped(sam, model)} | sam-solve --shock '{shock}' | sam-report")
    assert warning in done.stderr and warning in words(done.stdout)


@pytest.mark.parametrize("sam, model, shock", [
    (TWO_WAY, "stage", "PWM *= 1.1"), (TWO_WAY, "stage", "TSADJ = 2"), (TWO_WAY, "policy", "HGADJ *= 1.1"),
    (OWN_GROWN, "ifpri", "tq *= 2"), (TWO_TAXES, "stage", "PWM *= 1.1"), (TWO_TAXES, "policy", "TSADJ = 2")])
def test_other_shocks_are_not(sam, model, shock):
    assert "warning" not in run(f"{piped(sam, model)} | sam-solve --shock '{shock}'").stderr


def test_the_warning_outlives_a_merging_of_accounts():
    line = f"sam-clean {files(Path('.'), TWO_WAY)} --for stage | sam-aggregate --macro | sam-calibrate --model stage"
    assert "were netted" in run(f"{line} | sam-solve --shock 'HGADJ *= 1.1'").stderr


def test_a_step_that_changes_gdp_is_warned_of():
    unsold = with_cycle(5, "government", "commodity2", "activity", "labour", "household") | {
        ("commodity2", "government"): 0, ("government", "commodity2"): -5}
    assert "cleaning changes GDP from 147 to 152: by 5 in markets" in run(piped(unsold)).stderr


def test_sam_check_states_gdp_by_guessed_roles():
    files(Path("."), BASE)
    findings = json.loads(run("sam-check sam.csv --to json").stdout)["findings"]
    assert [f["message"] for f in findings] == [
        "GDP is 147 from incomes, 147 from production and 147 from spending, by guessed roles"]


@pytest.mark.parametrize("payer, factors, gdp", [("government", ["labour"], 152), ("government", ["capital"], 147),
                                                 ("government", ["labour", "capital"], 157),
                                                 ("enterprise", ["labour"], 152)])
def test_a_models_gdp_is_the_sams_where_an_institution_pays_factors(payer, factors, gdp):
    sam = BASE | {("labour", "activity"): 100, ("household", "labour"): 100, ("capital", "activity"): 30,
                  ("household", "capital"): 30}
    for factor in factors:
        sam = with_cycle(5, payer, factor, "household", sam=sam)
    assert results(f"{piped(sam)} | sam-solve")["base", "GDPREAL"] == pytest.approx(gdp)
    assert f"GDP is {gdp} from" in run("sam-check sam.csv --accounts accounts.yaml").stdout
