"""Ranges: each variant is what a separate run gives, and the report shows the lowest and highest."""
import re
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from kit import EXAMPLES, ROOT, SHARED, needs_shared, records, run, write

ISRAEL = f"{EXAMPLES}/israel/ready.csv --accounts {EXAMPLES}/israel/accounts.yaml"
VARIANTS = ["trade-halved", "trade-doubled", "production-halved", "production-doubled", "income-tax", "unemployed"]
GIVEN = {"armington": {"*": 3, "cser": 1.2}, "top_level": 0.4}
# What each variant is, written out as a user would: parameters, and a closure.
SEPARATE = {
    "central": (GIVEN, {}),
    "trade-halved": ({**GIVEN, "armington": {"*": 1.5, "cser": 0.6}, "cet": 1}, {}),
    "trade-doubled": ({**GIVEN, "armington": {"*": 6, "cser": 2.4}, "cet": 4}, {}),
    "production-halved": ({**GIVEN, "top_level": 0.2, "value_added": 0.4}, {}),
    "production-doubled": ({**GIVEN, "top_level": 0.8, "value_added": 1.6}, {}),
    "income-tax": (GIVEN, {"government": "direct-tax-replaces"}),
    "unemployed": (GIVEN, {"factors": {"labour": "unemployed"}})}
YEARS = {"years": {"from": 2004, "to": 2007},
         "baseline": {"targets": {"GDPREAL": "ADVAADJ"},
                      "shocks": ["GDPREAL *= 1.04 each year", "economy *= 1.02 each year"]}}


def ranges(line):
    found = {}
    for r in records(run(f"{line} --to ranges").stdout):
        found.setdefault(r["variant"], {})[r["headline"]] = float(r["value"])
    return found


def words(line, **options):
    return " ".join(run(line, **options).stdout.split())


def study(parameters, closure, shock, model="stage", years=None):
    scenarios = {**(years or {}), "scenarios": [{"name": "s", "shocks": [shock], "closure": closure}]}
    return (f"sam-calibrate -q {ISRAEL} --model {model} --parameters {write('p.yaml', parameters)} | "
            f"sam-solve -q --scenarios {write('s.yaml', scenarios)}")


@pytest.mark.parametrize("model, shock, years, year", [
    ("stage", "PWM *= 1.1", None, ""), ("ifpri", "pwm *= 1.1", None, ""),
    ("stage", "PWM *= 1.1 from 2005", YEARS, "--year 2006")])
def test_each_variant_is_a_separate_run(model, shock, years, year):
    together = ranges(f"{study(GIVEN, {}, shock, model, years)} --ranges | sam-report {year}")
    assert list(together) == list(SEPARATE)
    spent = "HEXP" if model == "stage" else "EH"
    for name, (parameters, closure) in SEPARATE.items():
        run(f"{study(parameters, closure, shock, model, years)} -o one.xml")
        plain = records(run(f"sam-report one.xml {year} --to csv --variables GDPREAL,EV,HPRICE,{spent}").stdout)
        own = {(r["variable"], r["index1"]): r for r in plain if r["scenario"] == "s"}
        assert together[name]["Real GDP"] == approx(float(own["GDPREAL", ""]["percent"]), abs=1e-9)
        spending = float(own[spent, "hj"]["base"])
        gain = (float(own["EV", "hj"]["value"]) - float(own["EV", "hj"]["base"])) * float(own["HPRICE", "hj"]["base"])
        label = f"Equivalent variation, % of {year.split()[1] if year else 'base'} spending[hj]"
        assert together[name][label] == approx(100 * gain / spending, abs=1e-9)
        if years:
            shown = re.search(r"(\S+) +Present value of welfare", run("sam-report one.xml").stdout)[1]
            value = together[name]["Present value of welfare, in the SAM's units"]
            assert value == approx(float(shown.replace(",", "")), rel=1e-3)
    assert len({round(figures["Real GDP"], 6) for figures in together.values()}) == len(SEPARATE)


def test_ranges_change_no_other_number_and_do_not_depend_on_threads_or_shards():
    write("s.yaml", {"scenarios": [{"name": "a", "shocks": ["PWM *= 1.1"]}, {"name": "b", "shocks": ["TSADJ = 0.9"]}]})
    run(f"sam-calibrate {ISRAEL} --model stage -o base.xml")
    solve = "sam-solve base.xml --scenarios s.yaml"
    assert run(f"{solve} --ranges | sam-report --to csv").stdout == run(f"{solve} | sam-report --to csv").stdout
    whole = run(f"{solve} --ranges | tee all.xml | sam-report --to ranges").stdout
    assert run(f"{solve} --ranges --jobs 3 | sam-report --to ranges").stdout == whole
    run(f"{solve} --ranges --shard 1/2 -o 1.xml && {solve} --ranges --shard 2/2 -o 2.xml")
    assert run("sam-report 1.xml 2.xml --to ranges").stdout == whole
    assert run("sam-run base.xml --scenarios s.yaml --to ranges").stdout == whole
    run(f"xmllint --noout --schema {ROOT}/schemas/stream.xsd all.xml")
    assert "sam-solve --ranges" in run(f"{solve} | sam-report --to ranges", status=2).stderr


def test_every_form_shows_the_lowest_and_highest():
    line = f"sam-run {ISRAEL} --shock 'TSADJ = 0.8'"
    exports = [figures["Real exports"] for figures in ranges(line).values()]
    shown = f"{min(exports):+.2f}% to {max(exports):+.2f}%"
    assert f"Real exports (range {shown})" in words(line)
    page = run(f"{line} --to html").stdout
    assert f"Range {shown}" in page and re.search(f'<u style="[^"]*" title="{re.escape(shown)}"', page)
    run(f"{line} -o r.xlsx")
    row = next(r for r in openpyxl.load_workbook("r.xlsx")["Summary"].values if r[0] == "Real exports")
    assert row[1:4] == approx((exports[0], min(exports), max(exports)))
    assert "(range " not in words(f"{line} --no-ranges")


def test_the_sentence_follows_the_figures():
    line = f"sam-run {ISRAEL} --shock 'TSADJ = 0.8'"
    found = ranges(line)
    gaps = [f["Equivalent variation, % of base spending[hj]"] - f["Equivalent variation, % of base spending[hao]"]
            for f in found.values()]
    assert f"the ranking of households {'changes' if min(gaps) < 0 < max(gaps) else 'holds'}" in words(line)
    spread = {name: abs(found[name]["Real GDP"] - found["central"]["Real GDP"]) for name in VARIANTS}
    assert max(spread, key=spread.get) == "unemployed"
    assert "matters most is whether labour is unemployed" in words(line)
    dearer = f"sam-run {ISRAEL} --shock 'PWE *= 1.05'"
    for headline in "Real GDP", "Real household consumption", "Real exports":
        figures = [f[headline] for f in ranges(dearer).values()]
        named = re.search(f"(?i)the sign changes for [^;]*{headline}", words(dearer))
        assert bool(named) == (min(figures) < 0 < max(figures))


@pytest.mark.parametrize("options, variant, why", [
    ("--model soe --shock 'pwm *= 1.1'", "income-tax", "the scenario already assumes that"),
    ("--shock 'FS[flab] *= 1.1'", "unemployed", "cannot shock FS[flab]"),
    ("--shock 'TMADJ = 0' --closure 'fix: [KAPGOV]' --closure 'free: [TYHADJ]'", "income-tax", "fixes and frees"),
    ("--shock 'PWM *= 2'", "unemployed", "solve: there is no equilibrium")])
def test_a_variant_that_is_left_out_is_named(options, variant, why):
    line = f"sam-run {ISRAEL} {options}"
    assert variant not in ranges(line) and "trade-halved" in ranges(line)
    assert re.search(f"leave out {variant}, which does not [^.]*{re.escape(why)}", words(line))


def test_a_model_without_remarks_still_reports():
    growth = EXAMPLES / "growth"
    text = words(f"sam-calibrate {growth}/sam.csv --accounts {growth}/accounts.yaml --model {growth}/hosoe.model | "
                 "sam-solve --shock 'tm = 0' --ranges | sam-report")
    assert "the model tags no input" in text and "armington: substitution" in text and "(range " not in text


def test_a_dropped_symbol_takes_its_remarks_along():
    write("mine.model", 'include "stage"\ndrop variable QGDADJ\ndrop closure government-demand fixed-volume\n'
          'closure government-demand fixed-volume\ndrop closure government-demand fixed-value\n'
          'drop closure government-demand fixed-share\ndrop group fixed_flows\n'
          'replace equation QGDEQ[c in cq]:  QGD[c] = comgovconst[c]\n')
    line = f"sam-calibrate {ISRAEL} --model ./mine.model | sam-solve --shock 'PWM *= 1.1' --ranges | sam-report"
    assert list(ranges(line))[1:] == VARIANTS


def test_slow_ranges_must_be_asked_for():
    """The time is foreseen from the model's size, so empty goods make it slow on paper and quick to test."""
    empty = "".join(f"cnone{i},cnone{i},0\n" for i in range(4500))
    write("large.csv", run(f"sam-read {EXAMPLES}/israel/ready.csv --to long").stdout + empty)
    run(f"sam-calibrate large.csv --accounts {EXAMPLES}/israel/accounts.yaml --model stage -o large.xml")
    done = run("sam-run large.xml --shock 'PWM *= 1.1'")
    assert "add --ranges" in done.stderr and "add --ranges" in " ".join(done.stdout.split())
    assert "(range " not in done.stdout and "(range " in run("sam-run large.xml --shock 'PWM *= 1.1' --ranges").stdout


def test_stored_ranges_still_open():
    found = ranges(f"sam-report {ROOT}/tests/streams/version-1-ranges.xml")
    assert list(found) == ["central", *VARIANTS]
    assert "gtap: " in run(f"sam-report {ROOT}/tests/streams/version-1-ranges.xml").stdout


def test_no_mark_reaches_a_report():
    line = f"sam-run {ISRAEL} --shock 'dabts += 0.2' --closure 'government: direct-tax-replaces' --elasticities gtap"
    run(f"{line} -o r.xlsx && {line} -o r.html && {line} -o r.txt --to text")
    cells = [str(cell) for sheet in openpyxl.load_workbook("r.xlsx") for row in sheet.values for cell in row]
    for text in " ".join(cells), Path("r.html").read_text(), Path("r.txt").read_text():
        assert "changes sign" in text and not re.search("[\ufdd0-\ufdef]", text)


@needs_shared
def test_kenya_says_who_pays_and_that_some_may_lose():
    kenya = SHARED / "sams/kenya-2019"
    summary = words(f"sam-run {kenya}/sam.csv --accounts {kenya}/accounts.yaml --shock 'TMADJ = 0'").split("Macro")[0]
    assert re.search(r"a fall of 6\.\d\d% in real investment", summary)
    assert "only the model's defaults" in summary and "the sign changes for the welfare of Urban" in summary
