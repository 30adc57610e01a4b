"""What must hold in the model `policy` under every closure, on every SAM and with every extension."""
import csv
import re
import shlex
from pathlib import Path

import pytest

from economy import files, with_cycle
from kit import EXAMPLES, SHARED, calibrated, cells, needs_shared, records, results, run, solving, write

MINISTRY = EXAMPLES / "ministry"
BASE = f"sam-calibrate -q {MINISTRY}/sam.csv --accounts {MINISTRY}/accounts.yaml"
POLICY = f"{BASE} --model policy --parameters {MINISTRY}/parameters.yaml"
REFORM = ["PWM *= 1.05", "TAXSCALE[fuel-subsidy] = 0.8", "vat_exempt[c-goods] = 0.1", "CASHPC[rural-poor] = 1",
          "PUBINV[a-farms] = 10", "INFRAINV = 10"]
# Enterprises buy nothing in this SAM, so nothing could hold the value of what they buy.
OPTIONS = [{"numeraire": "ppi"}, {"foreign": "fixed-rate"}, {"foreign": "government-borrows"},
           *({"investment": o} for o in ("investment-driven", "fixed-value", "fixed-share")),
           *({"government": o} for o in ("flexible-savings", "direct-tax-replaces", "sales-tax-replaces",
                                         "vat-replaces", "revenue-neutral-vat", "transfers-adjust", "debt-path",
                                         {"tax-replaces": {"with": "tariffs"}}, {"debt-path": {"with": "vat"}})),
           *({"government-demand": o} for o in ("fixed-value", "fixed-share")),
           *({"factors": {"labour": o}} for o in ("unemployed", "specific")),
           {"activities": {"a-building": "fixed-factors"}}]
FIXED_IN_MONEY = {"ppi": "PPI", "fixed-rate": "ER", "replaces": "KAPGOV", "transfers-adjust": "KAPGOV",
                  "revenue-neutral": "ALLTAX", "investment': 'fixed-value": "INVEST", "demand': 'fixed-value": "VGD",
                  "unemployed": "WF[labour]", "specific": "WF[labour]"}


def yearly(line, baseline, *scenarios):
    write("s.yaml", {"years": {"from": 0, "to": 3}, "baseline": baseline, "scenarios": list(scenarios)})
    rows = records(run(f"{line} | sam-solve -q --scenarios s.yaml | sam-report -q --to csv").stdout)
    return {(r["scenario"], r["variable"], r["index1"], r["index2"]): (float(r["base"]), float(r["value"]))
            for r in rows if r["year"] == "3"}


@pytest.mark.parametrize("closure", OPTIONS, ids=str)
def test_walras_homogeneity_and_balanced_growth_hold_under_a_closure(closure):
    """Debt keeps its share of GDP only if it starts at the deficit, 105, over the rate of growth."""
    line = f"{POLICY} --parameters {write('debt.yaml', {'debt': 3500, 'debt_abroad': 0})}"
    doubled = [f"{name} *= 2" for word, name in FIXED_IN_MONEY.items() if word in str(closure)]
    doubled += [] if "numeraire" in closure else ["CPI *= 2"]
    got = yearly(line, {"closure": closure, "shocks": ["economy *= 1.03 each year"]},
                 {"name": "reform", "shocks": REFORM},
                 {"name": "doubled", "shocks": REFORM + doubled + ["WF[capital] *= 2"]})
    for (scenario, name, *indices), (base, value) in got.items():
        if scenario == "baseline" and name in ("QX", "QCD", "QHA", "QM", "KAPGOV", "TAXREV", "PQD", "TYH", "TVAT"):
            assert value == pytest.approx(base * (1 if name in ("PQD", "TYH", "TVAT") else 1.03 ** 3), abs=1e-7), name
        if scenario == "reform" and name in ("QX", "EV", "DEBT", "FDEBT", "DEBTSHARE", "TAXREV", "INTEREST"):
            factor = 2 if name in ("TAXREV", "INTEREST") else 1
            assert got["doubled", name, *indices][1] == pytest.approx(factor * value, abs=1e-7), name
    assert abs(got["reform", "WALRAS", "", ""][1]) < 1e-7
    assert got["reform", "QX", "a-industry", ""][1] != pytest.approx(got["reform", "QX", "a-industry", ""][0])


def test_a_sam_that_stage_takes_gives_all_of_stages_results():
    scenarios = [{"shocks": ["PWM *= 1.1", "dabts[c-food] += 0.1", "TMADJ = 0.5", "dabtf += 0.02", "tyhb *= 1.2"]},
                 {"shocks": ["DTX = 0.01", "tx01 = 1", "TEADJ = 0"], "closure": {"government": "sales-tax-replaces"}}]
    wanted = results(solving(calibrated("stage"), *scenarios))
    got = results(solving(calibrated("policy", "corners"), *scenarios))
    assert {key: got[key] for key in wanted} == pytest.approx(wanted, rel=1e-8, abs=1e-8)


def test_margins_of_each_kind_give_the_results_of_ifpri(tmp_path):
    sam = with_cycle(30, "household", "commodity2", "activity2", "labour")
    for kind, amount in (("domestic", 9), ("import", 6)):
        sam = with_cycle(amount, "household", "commodity", f"margin-{kind}", "commodity2", "activity2", "labour",
                         sam=sam)
    sam = with_cycle(4, "world", "commodity", "margin-export", "commodity2", sam=sam)
    line = f"sam-calibrate -q {files(tmp_path, sam)} --model"
    got = results(solving(f"{line} policy", {"shocks": ["PWM *= 1.3"]}), "percent")
    wanted = results(solving(f"{line} ifpri", {"shocks": ["pwm *= 1.3"]}), "percent")
    keys = [key for key in wanted if key[1] in ("QM", "QE", "QD", "QMARG", "GDPREAL")]
    assert len(keys) > 8 and [got[key] for key in keys] == pytest.approx([wanted[key] for key in keys], abs=1e-7)


def test_borrowing_abroad_to_consume_gains_nothing_when_interest_is_the_discount_rate():
    write("s.yaml", {"years": {"from": 0, "to": 10}, "scenarios": [
        {"name": "loan", "shocks": ["CAPWOR += 10 in 1"], "closure": {"investment": "investment-driven"}}]})
    text = run(f"{POLICY} | sam-solve -q --scenarios s.yaml | sam-report").stdout
    rows = dict(re.findall(r"^(Foreign assets left, less debt|All) +([-+.\d]+)$", text, re.M))
    assert float(rows["Foreign assets left, less debt"]) == pytest.approx(-10 / 1.05 ** 10, abs=0.01)
    assert abs(float(rows["All"])) < 0.1 * 10


def test_vat_that_households_could_not_bear_falls_on_other_buyers_too():
    """Households buy 92 of building and services 69, so at most 10% of that cannot yield the SAM's 21."""
    line = f"{POLICY} --parameters {write('ceiling.yaml', {'vat_ceiling': 0.1})}"
    got = results(solving(line, {"shocks": ["PWM *= 1"]}), variables="TVAT,VATBASE")
    assert (got["s", "TVAT", "c-building"], got["s", "VATBASE", "c-building"]) == pytest.approx((0.1, 210))
    assert run(f"{line} | sam-solve --self-test").stdout.count("ok  ") == 4


@pytest.mark.parametrize("inputs, shock, said", [
    ({"vat_exempt": {"c-goods": 1}}, "PWM *= 1.1", "cannot be wholly exempt"),
    ({"people": {"rural-poor": 5}}, "PWM *= 1.1", "needed for this one too"),
    ({"interest": 5}, "PWM *= 1.1", "write 5% as 0.05"),
    ({}, "vat_exempt[c-goods] = 2", "vat_exempt must be from 0 to 1"),
    ({}, "CASHPC = 1", "counts as one person"),
    ({"vat_share": {"household": 0.2}}, "PWM *= 1.1", "set vat_ceiling")])
def test_a_doubtful_input_is_named(inputs, shock, said):
    line = f"{BASE} --model policy --parameters {write('p.yaml', {'armington': 2, **inputs})}"
    assert said in run(f"{line} | sam-solve --shock '{shock}' -o out.xml", status=None).stderr


def extended(*names, **inputs):
    write("a.yaml", (MINISTRY / "accounts.yaml").read_text() + "sets: {energy: [c-fuel]}\n")
    write("m.model", "".join(f'include "{name}"\n' for name in names))
    data = {"extensions/emissions": {"emitted": {"c-fuel": {"co2": 500}}, "gwp": {"co2": 1}},
            "extensions/wage-curve": {"unemployment": {"labour": 0.1}}}
    write("p.yaml", {k: v for name in names for k, v in data.get(name, {}).items()} | inputs | {"armington": 2})
    return (f"sam-calibrate -q {MINISTRY}/sam.csv --accounts a.yaml --model ./m.model "
            f"--parameters {MINISTRY}/parameters.yaml --parameters p.yaml")


def test_the_extensions_work_together_in_either_order():
    names = ["policy", "extensions/emissions", "extensions/energy", "extensions/wage-curve"]
    reform = {"shocks": [*REFORM, "PCARBON = 0.2"], "closure": {"government": "transfers-adjust"}}
    assert run(f"{extended(*names)} | sam-solve --self-test").stdout.count("ok  ") == 4
    first = results(solving(extended(*names), reform))
    assert first["s", "EMISSIONS"] < 480 and first["s", "UNEMP", "labour"] != pytest.approx(0.1)
    assert results(solving(extended(*reversed(names)), reform)) == pytest.approx(first, rel=1e-8, abs=1e-8)


def test_a_carbon_tax_is_an_excise_that_bears_vat():
    base = results(solving(POLICY, {}))
    taxed = results(solving(extended("policy", "extensions/emissions"), {"shocks": ["PCARBON = 0.2"]}))
    rate = 0.2 * 500 / base["s", "QQ", "c-fuel"] / taxed["s", "PQS", "c-fuel"]
    plain = results(solving(POLICY, {"shocks": [f"tax_rate[excise-tax,c-fuel] = {rate!r}"]}))
    keys = [key for key in plain if key[1] in ("QX", "EV", "VATREV", "ALLTAX", "GAINTAX")]
    assert [taxed[key] for key in keys] == pytest.approx([plain[key] for key in keys], rel=1e-8)


def test_energy_in_fixed_proportions_bears_vat_as_any_input_does():
    reform = {"shocks": ["TAXSCALE[vat] = 1.3", "vat_exempt[c-transport] = 0.5"]}
    nested = results(solving(extended("policy", "extensions/energy", capital_energy=0, value_added=0), reform))
    plain = results(solving(extended("policy", value_added=0), reform))
    keys = [key for key in plain if key[1] in ("QX", "EV", "VATREV")]
    assert [nested[key] for key in keys] == pytest.approx([plain[key] for key in keys], rel=1e-7)


def test_the_shipped_workbook_holds_the_study_of_the_files_beside_it():
    wanted = run(f"sam-run -q {MINISTRY}/sam.csv --accounts {MINISTRY}/accounts.yaml --model policy --parameters "
                 f"{MINISTRY}/parameters.yaml --scenarios {MINISTRY}/scenarios.yaml --to csv --variables EV,DEBT")
    got = run(f"sam-run -q {MINISTRY}/study.xlsx --to csv --variables EV,DEBT")
    assert got.stdout == wanted.stdout and not got.stderr
    assert {r["scenario"] for r in records(got.stdout)} == {"baseline", "fuel-to-cash", "wider-vat", "roads-on-loan"}


def test_the_page_has_the_budget_by_year_and_each_gain_in_parts():
    page = run(f"sam-run -q {MINISTRY}/study.xlsx --no-ranges --to html").stdout
    budget = page[page.rindex("Government budget, by year"):]
    assert all(f"{1355 * 1.03 ** year:,.0f}" in budget for year in range(11))
    assert "Saving less" in page


def totals(sam, roles):
    """Consumption, exports, imports and government revenue, of a SAM with activities and commodities."""
    def paid(receivers, payers):
        return sum(v for (r, c), v in sam.items() if r != c and roles[r] in receivers and roles[c] in payers)
    return [paid({"commodity", "activity"}, {"household"}), paid({"commodity"}, {"world"}),
            paid({"world"}, {"commodity"}), paid({"government"}, set(roles.values()))]


@needs_shared
@pytest.mark.parametrize("name", ["ethiopia-2022", "kenya-2019", "rwanda-2017", "south-africa-2015"])
def test_the_base_has_the_published_totals(name):
    with open(SHARED / "field/files.csv", newline="") as table:
        file = next(line for line in csv.DictReader(table) if line["name"] == name)
    run(f"sam-balance -q {shlex.quote(str(SHARED / 'field' / file['file']))} --drop-stranded "
        f"--accounts {SHARED / 'field' / file['roles']} -o published.xml")
    run("sam-clean -q published.xml --for policy | sam-calibrate -q --model policy | sam-solve -q -o base.xml")
    roles = dict(re.findall(r'<account name="(.*?)" role="(.*?)"', Path("published.xml").read_text()))
    got = cells("sam-report base.xml --sam base | sam-read -q")
    assert totals(got, roles) == pytest.approx(totals(cells("sam-read -q published.xml"), roles), rel=1e-3)
