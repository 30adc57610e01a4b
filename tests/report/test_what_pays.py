"""A summary names what pays for a shock, refuses what is no equilibrium, and reads right over years."""
import re

import pytest
from pytest import approx

from kit import EXAMPLES, calibrated, records, results, run, solving, write

ISRAEL = calibrated("stage", "israel")


def summary(line, options=""):
    return " ".join(run(f"{line} | sam-report {options}").stdout.split("\n---")[0].split())


def over_years(baseline, shock, last=2010):
    scenarios = {"years": {"from": 2004, "to": last}, "baseline": baseline,
                 "scenarios": [{"name": "s", "shocks": [shock]}]}
    return f"{ISRAEL} | sam-solve --scenarios {write('years.yaml', scenarios)}"


@pytest.mark.parametrize("model, shock, closure, variable, start, named", [
    ("stage", "TSADJ = 0.8", {}, "IADJ", 1, "real investment"),
    ("stage", "QGDADJ = 1.1", {"government": "sales-tax-replaces"}, "TSADJ", 1, "sales tax rates"),
    ("stage", "TSADJ = 0.8", {"government": "direct-tax-replaces"}, "TYADJ", 1, "income tax rates"),
    ("stage", "TSADJ = 0.8", {"investment": "investment-driven"}, "SADJ", 1, "private saving rates"),
    ("soe", "tq *= 0.8", {}, "TYSCAL", 1, "direct tax rates"),
    ("ifpri", "tq *= 0.8", {"government": "direct-tax-replaces"}, "TINSADJ", 0, "direct tax rates"),
    ("sisc", "pwm *= 1.1", {"investment": "savings-driven"}, "IADJ", 1, "real investment")])
def test_what_the_closure_moves_is_named(model, shock, closure, variable, start, named):
    line = solving(calibrated(model, "sisc" if model == "sisc" else "israel"), {"shocks": [shock], "closure": closure})
    change = 100 * (results(line, variables=variable)["s", variable] - start)
    said = re.search(rf"a (rise|fall) of ([\d.]+)% in {named}", summary(line))
    assert float(said[2]) * (1 if said[1] == "rise" else -1) == approx(change, abs=0.005)


def test_what_is_shocked_or_fixed_does_not_pay():
    text = summary(solving(ISRAEL, {"shocks": ["TSADJ = 0.8"], "closure": {"government": "direct-tax-replaces"}}))
    assert "in sales tax rates" not in text and "in government saving (" not in text and "not repaid" not in text


def test_borrowing_is_named_and_is_not_repaid():
    text = summary(solving(ISRAEL, {"shocks": ["TSADJ = 0.8"], "closure": {"foreign": "fixed-rate"}}))
    assert "in foreign borrowing (from" in text and "in government saving (from" in text and "not repaid" in text


def test_an_instrument_that_a_scenario_frees_is_named():
    line = solving(ISRAEL, {"shocks": ["TSADJ = 0.8"], "closure": {"fix": ["KAPGOV"], "free": ["TYHADJ"]}})
    assert f"a move from 1 to {results(line, variables='TYHADJ')['s', 'TYHADJ']:.4g} in TYHADJ" in summary(line)


@pytest.mark.parametrize("model, shock, closure, why", [
    ("stage", "QGDADJ = 3", {}, "investment as a whole"),
    ("ifpri", "GADJ = 3", {}, "investment as a whole"),
    ("soe", "QGSCAL = 3", {"investment": "savings-driven", "government": "flexible-savings"}, "investment as a whole"),
    ("stage", "PWM *= 40", {"investment": "investment-driven"}, "consumption as a whole")])
def test_a_negative_total_is_no_equilibrium(model, shock, closure, why):
    line = solving(calibrated(model, "israel"), {"shocks": [shock], "closure": closure}, {"shocks": []})
    done = run(f"{line} | sam-report", status=1)
    card = " ".join(done.stdout.split("\ns1\n")[0].split())
    assert "NOT SOLVED: there is no equilibrium" in card and why in card and "It leaves" not in card


@pytest.mark.parametrize("shock, closure, warning", [
    ("advab[acrops] *= 0.9", {}, r"out of all proportion to the shock: .*acrops falls \d+%"),
    ("advab[acrops] *= 0.4", {}, r"output collapses: .*acrops falls \d+%"),
    ("dabts += 0.2", {"government": "direct-tax-replaces"}, r"changes sign: .*goes from [-+][\d.]+% to [-+]")])
def test_a_result_that_is_hard_to_believe_has_a_warning(shock, closure, warning):
    start = calibrated("stage", "israel", write("p.yaml", {"armington": 40, "cet": 40, "value_added": 4}))
    assert re.search(warning, run(solving(start, {"shocks": [shock], "closure": closure})).stderr)


def test_a_baseline_gives_the_productivity_that_its_target_implies():
    line = over_years({"targets": {"GDPREAL": "ADVAADJ"}, "shocks": ["GDPREAL *= 1.04 each year"]}, "PWM *= 1.1")
    last = records(run(f"{line} | sam-report --to csv --variables ADVAADJ --year 2010").stdout)[0]
    assert f"productivity growth of {100 * (float(last['value']) ** (1 / 6) - 1):.2f}% a year" in summary(line)


@pytest.mark.parametrize("prices", [[], ["CPI *= 1.1 each year"]])
def test_welfare_is_a_share_of_the_same_years_spending(prices):
    """On a balanced path, with or without inflation, a shock costs in the last year what it does in the first."""
    def loss(year):
        shocks = ["economy *= 1.03 each year"] + prices
        text = summary(over_years({"shocks": shocks}, f"PWM *= 1.1 in {year}"), f"--year {year}")
        return re.search(rf"% of {year} spending: All lose. Most: (\w+ -[\d.]+%)", text.split(" s ")[-1])[1]
    assert loss(2010) == loss(2004)


def test_a_year_is_chosen_for_every_table_and_the_worst_is_named():
    run(over_years({"shocks": ["economy *= 1.03 each year"]}, "ADVAADJ *= 0.9 in 2006") + " -o out.xml")
    assert re.search(r"Against the baseline in 2010, .* The worst year is 2006 for real GDP", summary("cat out.xml"))
    assert re.search(r"baseline in 2007, .* In its last year, 2010, ", summary("cat out.xml", "--year 2007"))
    titles = re.findall(r"^(.*\d{4})\n---", run("sam-report out.xml --year 2007").stdout, re.M)
    assert len(titles) > 3 and all(title.endswith("2007") for title in titles)
    assert {r["year"] for r in records(run("sam-report out.xml --year 2007 --to csv").stdout)} == {"2007"}
    assert "run from 2004 to 2010" in run("sam-report out.xml --year 2011", status=2).stderr
    assert "have no years" in run(f"{ISRAEL} | sam-solve | sam-report --year 2007", status=2).stderr


def test_capital_parameters_are_listed_over_years_only():
    plain = f"sam-calibrate {EXAMPLES}/israel/ready.csv --accounts {EXAMPLES}/israel/accounts.yaml --model stage"
    assert "capital_growth" not in run(f"{plain} | sam-solve | sam-report").stdout
    text = " ".join(run(over_years({}, "PWM *= 1.1").replace(ISRAEL, plain) + " | sam-report").stdout.split())
    assert "and the capital parameters are only the model's defaults" in text and "capital_growth: yearly" in text
