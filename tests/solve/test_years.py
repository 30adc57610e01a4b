"""A baseline and scenarios over years."""
import re
import shutil

import pytest
from pytest import approx

from kit import EXAMPLES, ROOT, SHARED, calibrated, cells, example_cells, gaps, needs_shared, records, run, write

MODELS = ["stage", "stage-w", "soe", "ifpri"]
USE = {"stage": "FD", "stage-w": "FD", "soe": "QF", "ifpri": "QF"}
SUPPLY = {"stage": "FS", "stage-w": "FS", "soe": "QFS", "ifpri": "QFS"}
ISRAEL = calibrated("stage", "israel")
YEARS = {"from": 2020, "to": 2024}
GROWTH = {"shocks": ["FS[labour] *= 1.02 each year", "ADVAADJ *= 1.01 each year"]}


def over_years(*scenarios, start=ISRAEL, baseline=None, years=None):
    write("years.yaml", {"years": years or YEARS, "baseline": baseline or {},
                         "scenarios": [{"name": f"s{i or ''}", **s} for i, s in enumerate(scenarios)]})
    return f"{start} | sam-solve --scenarios years.yaml"


def paths(line, variables="*", column="value", status=0):
    """{(scenario, variable, index, ...): [its number in each year]}"""
    found = {}
    for r in records(run(f"{line} | sam-report --to csv --variables '{variables}'", status=status).stdout):
        key = tuple(r[k] for k in ("scenario", "variable", "index1", "index2", "index3") if r[k])
        found.setdefault(key, []).append(float(r[column] or "nan"))
    return found


def of_scenario(found, name):
    return {key[1:]: values for key, values in found.items() if key[0] == name}


def start_of(model, **parameters):
    start = calibrated(model, "israel", EXAMPLES / "israel/parameters.yaml")
    return f"{start} --parameters {write('more.yaml', parameters)}" if parameters else start


@pytest.mark.parametrize("model", MODELS)
def test_capital_follows_the_rule(model):
    wear, growth, mobility = 0.08, 0.01, 1.5
    start = start_of(model, depreciation=wear, capital_growth=growth, capital_mobility=mobility)
    found = paths(over_years({"closure": {"investment": "savings-driven"}, "shocks": f"{SUPPLY[model]}[flab] *= 1.1"},
                             start=start, baseline={"shocks": f"{SUPPLY[model]}[flab] *= 1.03 each year"}))
    first = {key: values[0] for key, values in of_scenario(found, "baseline").items()}
    paid = {a: value for (f, a), value in example_cells("israel").items() if f == "fcap" and a.startswith("a")}
    price, demand = ("PQD", "QINVD") if USE[model] == "FD" else ("PQ", "QINV")
    goods = [key[1] for key in first if key[0] == demand]
    for name in ("baseline", "s"):
        own, stock = of_scenario(found, name), dict(paid)
        for year in range(4):
            invested = (sum(first[price, c] * own[demand, c][year] for c in goods)
                        / sum(first[price, c] * first[demand, c] for c in goods))
            pull = {a: stock[a] * (own["WF", "fcap"][year] * own["WFDIST", "fcap", a][year]
                                   / (first["WF", "fcap"] * first["WFDIST", "fcap", a])) ** mobility for a in paid}
            new = invested * (wear + growth) * sum(paid.values())
            stock = {a: (1 - wear) * stock[a] + new * pull[a] / sum(pull.values()) for a in paid}
            for a in paid:
                use = own[USE[model], "fcap", a]
                assert use[year + 1] / use[0] == approx(stock[a] / paid[a], rel=1e-9)


BALANCED = [{}, {"investment": "fixed-value", "government": "sales-tax-replaces", "government-demand": "fixed-value"},
            {"investment": "investment-driven", "government": "direct-tax-replaces", "foreign": "fixed-rate",
             "factors": {"fland": "specific", "fwat": "limited"}}]


@pytest.mark.parametrize("closure", BALANCED)
@pytest.mark.parametrize("start", [calibrated("stage", "corners")] + [start_of(model) for model in MODELS[1:]])
def test_balanced_growth_leaves_every_price_still(start, closure):
    if "corners" in start:
        closure = {family: option for family, option in closure.items() if family != "factors"}
    line = over_years(start=start, baseline={"closure": closure, "shocks": "economy *= 1.03 each year"})
    found = of_scenario(paths(line), "baseline")
    prices = {key: values for key, values in found.items() if re.match("P|WF|EX?R$|CPI", key[0])}
    volumes = {key: values for key, values in found.items() if re.match("Q[A-Z]{1,3}$|GDPREAL|FD", key[0])}
    assert len(prices) > 50 and len(volumes) > 50
    for key, values in prices.items():
        assert values == approx([values[0]] * 5, rel=1e-9), key
    for key, values in volumes.items():
        assert values == approx([values[0] * 1.03 ** t for t in range(5)], rel=1e-9, abs=1e-9), key


CLOSURES = [{"numeraire": "ppi"}, {"foreign": "fixed-rate"}, {"investment": "fixed-share"},
            {"government": "sales-tax-replaces"}, {"government-demand": "fixed-value"}, {"factors": "mobile"},
            {"factors": {"fcap": "specific"}}, {"factors": {"fcap": "accumulates"}},
            {"factors": {"flab": "unemployed"}},
            {"factors": {"flab": {"unemployed": {"max_supply": 1.02}}}}, {"factors": {"flab": "limited"}},
            {"activities": {"acrops": "fixed-factors"}}, {"activities": "may-shut-down"}]
MORE_CLOSURES = {"stage": [{"fix": "KAPGOV", "tie": ["TYADJ", "TSADJ"]}],
                 "stage-w": [{"activities": {"awatdsal": {"match-price": {"with": "awatpot"}}}}]}


@pytest.mark.parametrize("own", [{}, {"factors": {"fcap": "mobile"}}])
@pytest.mark.parametrize("model", MODELS)
def test_no_shock_returns_the_baseline_under_every_closure(model, own):
    """A shock too small to matter makes the solver work, where none at all lets it copy the baseline."""
    shocks = [f"{SUPPLY[model]}[flab] *= 1.04 each year", "population *= 1.02 each year"]
    shocks += ["TSADJ *= 0.98 each year"] if model.startswith("stage") else []
    shocks += [] if own else [f"{USE[model]}[fcap,aind] *= 1.2 in 2022"]
    closures = CLOSURES + MORE_CLOSURES.get(model, [])
    scenarios = [{"closure": c, "shocks": s} for c in closures for s in ([], ["population *= 1 + 1e-13"])]
    line = over_years(*scenarios, start=start_of(model), baseline={"closure": own, "shocks": shocks})
    found = paths(line, f"GDPREAL,WF*,{USE[model]},EV")
    for key, values in found.items():
        assert len(values) == 5 and values == approx(found[("baseline", *key[1:])], rel=1e-8, abs=1e-8), key
    assert len({key[0] for key in found}) == len(scenarios) + 1


def test_a_target_holds_in_the_baseline_alone():
    baseline = {"targets": {"GDPREAL": "ADVAADJ"}, "shocks": "GDPREAL *= 1.05 each year"}
    found = paths(over_years({"shocks": "PWM *= 1.1"}, baseline=baseline), "GDPREAL,ADVAADJ")
    gdp = found["baseline", "GDPREAL"]
    assert gdp == approx([gdp[0] * 1.05 ** t for t in range(5)])
    assert found["s", "ADVAADJ"] == found["baseline", "ADVAADJ"] != [1] * 5
    assert all(lower < usual for lower, usual in zip(found["s", "GDPREAL"], gdp))


def test_a_scenario_has_the_baselines_closure_and_then_its_own():
    line = over_years({"shocks": "TSADJ = 0.5"},
                      {"shocks": "TSADJ = 0.5", "closure": {"fix": "TYADJ", "free": "KAPGOV"}},
                      baseline={"closure": {"government": "direct-tax-replaces"}, **GROWTH})
    found = paths(line, "KAPGOV,TYADJ")
    assert found["s", "KAPGOV"] == found["baseline", "KAPGOV"] != found["s1", "KAPGOV"]
    assert found["s1", "TYADJ"] == found["baseline", "TYADJ"] != found["s", "TYADJ"]


TIMINGS = {"*= 2": [2] * 5, "*= 2 from 2022": [1, 1, 2, 2, 2], "*= 2 in 2020": [2, 1, 1, 1, 1],
           "*= 2 from 2021 to 2022": [1, 2, 2, 1, 1], "= 0 over 2021 to 2024": [1, .75, .5, .25, 0],
           "*= 2 over 2023 to 2027": [1, 1, 1, 1.2, 1.4], "/= 2 over 2021 to 2022": [1, .75, .5, .5, .5],
           "*= 1.1 each year": [1, 1.1, 1.21, 1.331, 1.4641], "-= 0.1 each year": [1, .9, .8, .7, .6],
           "= 2 each year": [1, 2, 2, 2, 2], "+= 1/4 each year from 2022 to 2023": [1, 1, 1.25, 1.5, 1.5],
           "= TMADJ / 2 each year": [1, .5, .25, .125, .0625]}


def test_endings_say_when_a_shock_applies():
    scenarios = [{"name": f"TMADJ {change}", "shocks": f"TMADJ {change}"} for change in TIMINGS]
    found = paths(over_years(*scenarios), "TMADJ")
    for change, wanted in TIMINGS.items():
        assert found[f"TMADJ {change}", "TMADJ"] == approx(wanted), change


def test_a_scenario_shocks_the_baselines_value_of_each_year():
    line = over_years({"shocks": "TMADJ = 0 over 2021 to 2022"}, baseline={"shocks": "TMADJ += 1 each year"})
    assert paths(line, "TMADJ")["s", "TMADJ"] == [1, 1, 0, 0, 0]
    assert paths(line, "TMADJ", "base") == {("baseline", "TMADJ"): [1] * 5, ("s", "TMADJ"): [1, 2, 3, 4, 5]}


def test_a_shock_to_a_stock_lasts_and_warns_if_it_is_repeated():
    line = over_years({"shocks": "FD[fcap,aind] *= 0.8 in 2021"}, {"shocks": "FD[fcap,aind] *= 0.9"})
    loss = paths(line, "FD", "percent")["s", "FD", "fcap", "aind"]
    assert loss[:2] == approx([0, -20]) and -20 < loss[2] < -15
    warnings = re.findall(r"warning: (\w+): FD\[fcap,aind\] is a stock", run(line).stderr)
    assert warnings == ["s1"]


@pytest.mark.parametrize("study, message", [
    ({"scenarios": [{"name": "s", "shocks": "TMADJ = 0 from 2025"}]}, "the study has no years"),
    ({"baseline": {}, "scenarios": [{"name": "s"}]}, "a baseline needs years"),
    ({"years": {"from": 2020, "to": 2019}}, "to must be a whole number from 2020"),
    ({"years": {**YEARS, "discount": 5}}, "write 5% as 0.05"),
    ({"years": YEARS, "baseline": {"shocks": "TMADJ = 0 in 2052"}}, "the years run from 2020 to 2024"),
    ({"years": YEARS, "baseline": {"shocks": "TMADJ = 0 over 2023 to 2021"}}, "ends before it starts"),
    ({"years": YEARS, "baseline": {"shocks": "TMADJ *= 2 every year"}}, "may end with"),
    ({"years": YEARS, "baseline": {"shocks": "GDPREAL *= 1.05 each year"}}, "which is free"),
    ({"years": YEARS, "baseline": {"shocks": "economy += 1"}}, "can only be scaled"),
    ({"years": YEARS, "baseline": {"shocks": "accum_stock *= 2"}}, "would do nothing"),
    ({"years": YEARS, "scenarios": [{"name": "baseline"}]}, "kept for the baseline"),
    ({"years": YEARS, "scenarios": [{"name": "s", "shocks": {"a": "TMADJ = 0"}}]}, "cannot be decomposed")])
def test_mistakes_over_years_are_named(study, message):
    done = run(f"{ISRAEL} | sam-solve --scenarios {write('years.yaml', study)}", status=2)
    assert message in done.stderr and not done.stdout


def test_a_failed_year_keeps_those_before_it():
    line = over_years({"shocks": "TSADJ = 1000 from 2023"}, {"shocks": "TSADJ = 0.5"}, baseline=GROWTH)
    assert "s is not solved to the end: in 2023, no solution" in run(f"{line} -o out.xml", status=1).stderr
    found = paths("cat out.xml", "GDPREAL")
    assert [len(found[name, "GDPREAL"]) for name in ("baseline", "s", "s1")] == [5, 3, 5]
    assert "NOT SOLVED TO THE END: in 2023" in run("sam-report out.xml").stdout
    assert "was not solved" in run("sam-report out.xml --sam s --year 2023", status=1).stderr


def test_scenarios_end_where_the_baseline_does():
    done = run(over_years({"shocks": "TSADJ = 0.5"}, baseline={"shocks": "FS[fland] -= 0.3 * base(FS) each year"})
               + " -o out.xml", status=1)
    assert "baseline is not solved to the end: in 2024" in done.stderr and "the baseline has no solution" in done.stderr
    assert [len(values) for values in paths("cat out.xml", "GDPREAL").values()] == [4, 4]
    assert "Against the baseline in 2023" in run("sam-report out.xml").stdout


def test_an_activity_shuts_down_and_opens_again():
    start = start_of("stage", aggregation={"cwatpot": float("inf")}, top_level=0.5)
    baseline = {"closure": {"factors": "mobile"}, "shocks": "FS[fwat] *= 3 from 2021 to 2022"}
    found = paths(over_years({"shocks": "PWM *= 1.001"}, {"shocks": "FS[fwat] = base(FS)"}, start=start,
                             baseline=baseline), "QX")
    first = found["baseline", "QX", "awatdsal"][0]
    for name in ("baseline", "s"):
        assert found[name, "QX", "awatdsal"] == approx([first, 0, 0, first, first], rel=0.02, abs=1e-9)
    assert found["s1", "QX", "awatdsal"] == approx([first] * 5)


def test_a_parameter_that_reaches_a_target_is_listed():
    baseline = {"targets": {"QX[acrops]": "dabtx[acrops]"}, "shocks": "QX[acrops] *= 1.05 each year"}
    found = paths(over_years({}, baseline=baseline), "dabtx")
    rates = found["baseline", "dabtx", "acrops"]
    assert rates[0] == approx(0, abs=1e-12) and rates[4] < rates[1] < 0 and found["s", "dabtx", "acrops"] == rates


def test_a_model_that_carries_nothing_says_so():
    assert "nothing is carried" in run(over_years(start=calibrated("sisc"))).stderr


def test_a_doubted_factor_stops_a_run_over_years_only():
    text = (EXAMPLES / "israel/ready.csv").read_text()
    write("sam.csv", text.replace("fcap", "f1").replace("flab", "f2"))
    start = "sam-calibrate sam.csv --model stage"
    run(f"{start} | sam-solve --shock 'TMADJ = 0'")
    assert re.search("over years.*--role", run(over_years(start=start), status=1).stderr, re.S)


def test_the_sam_of_a_year():
    run(over_years({"shocks": "TSADJ = 0.5 from 2022"}, baseline=GROWTH) + " -o out.xml")
    found = paths("cat out.xml", "WF,FS")
    sam = cells("sam-report out.xml --sam s --year 2023")
    assert max(gaps(sam).values()) < 1e-9
    wages = sum(value for (row, column), value in sam.items() if row == "flab" and column.startswith("a"))
    assert wages == approx(found["s", "WF", "flab"][3] * found["s", "FS", "flab"][3])
    assert cells("sam-report out.xml --sam baseline --year 2020") == approx(example_cells("israel"))
    for options in ("--sam s", "--sam s --year 2025"):
        assert "run from 2020 to 2024" in run(f"sam-report out.xml {options}", status=2).stderr


def test_draws_over_years_are_separate_runs():
    sweeps = [{"change": "armington *= x", "from": 0.5, "to": 1, "points": 2},
              {"change": "PWM *= 1 + x / 100 each year", "from": 0, "to": 2, "points": 2}]
    start = f"sam-calibrate {EXAMPLES}/israel/ready.csv --accounts {EXAMPLES}/israel/accounts.yaml --model stage"
    line = over_years(*[{"shocks": "TSADJ = 0.8", "sweep": sweep} for sweep in sweeps], start=start, baseline=GROWTH)
    drawn = {}
    for r in records(run(f"{line} | sam-report --to draws").stdout):
        if r["name"] == "Real GDP, %":
            drawn.setdefault((r["scenario"], r["draw"]), []).append(float(r["value"]))
    halved = f"{start} --parameters {write('half.yaml', {'armington': 1})}"
    for key, first, shocks in ((("s", "1"), halved, []), (("s1", "2"), start, ["PWM *= 1.02 each year"])):
        alone = over_years({"shocks": ["TSADJ = 0.8", *shocks]}, start=first, baseline=GROWTH)
        assert drawn[key] == approx(paths(alone, "GDPREAL", "percent")["s", "GDPREAL"], abs=1e-8)


def test_jobs_and_shards_change_nothing_over_years():
    vary = [{"change": "capital_mobility = x", "uniform": [1, 3]}, {"change": "economy *= x", "normal": [1, 0.01]}]
    line = over_years({"shocks": "TSADJ = 0.5"}, {"shocks": "PWM *= 1.1 in 2021"},
                      {"shocks": "TSADJ = 0.9", "sensitivity": {"draws": 5, "vary": vary}}, baseline=GROWTH)
    run(f"{line} -o whole.xml && {line} --jobs 3 | cmp - whole.xml")
    run(f"for i in 1 2 3; do {line} --shard $i/3 -o shard-$i.xml; done")
    for form in ("csv", "draws", "html"):
        run(f"cmp <(sam-report whole.xml --to {form}) <(sam-report shard-2.xml shard-3.xml shard-1.xml --to {form})")
    if shutil.which("xmllint"):
        run(f"xmllint --noout --schema {ROOT}/schemas/stream.xsd whole.xml")
    write("years.yaml", open("years.yaml").read().replace("1.02 each", "1.03 each"))
    run(f"{line} --shard 1/3 -o shard-1.xml")
    assert "not shards of one run" in run("sam-report shard-?.xml", status=2).stderr


def test_gdx_has_a_dimension_for_years():
    run(over_years({"shocks": "TSADJ = 0.5"}, baseline=GROWTH) + " -o out.xml && sam-report out.xml -o out.gdx")
    read = cells("sam-read out.gdx --symbol FD --where scenario=s --where year=2023")
    assert read["fcap", "aind"] == paths("cat out.xml", "FD")["s", "FD", "fcap", "aind"][3]


def present_value(report, label):
    section = report.split("Present value of welfare\n---")[1]
    return float(re.search(rf"^{label} +(\S+)$", section, re.M)[1].replace(",", ""))


def test_the_present_value_of_welfare():
    line = over_years({"shocks": "PWM *= 1.1 from 2021"}, baseline=GROWTH, years={**YEARS, "discount": 0.1})
    found, report = paths(line, "EV"), run(f"{line} | sam-report").stdout
    wanted = {h: sum((found["s", "EV", h][t] - found["baseline", "EV", h][t]) / 1.1 ** t for t in range(5))
              for h in ("hj", "hao")}
    for label, value in {**wanted, "All": sum(wanted.values())}.items():
        assert present_value(report, label) == approx(value, abs=0.05)


def hosoe(sam, accounts, more=""):
    return (f"sam-calibrate {sam} --accounts {accounts} --model {EXAMPLES}/growth/hosoe.model {more} | "
            f"sam-solve --scenarios {EXAMPLES}/growth/scenarios.yaml")


def test_hosoes_baseline_is_a_steady_path():
    folder = EXAMPLES / "growth"
    found = paths(hosoe(folder / "sam.csv", folder / "accounts.yaml", f"--parameters {folder}/parameters.yaml"))
    assert found["baseline", "CC"] == approx([305 * 1.02 ** t for t in range(31)], rel=1e-10)
    assert found["baseline", "PQ", "farms"] == approx([1] * 31, rel=1e-10)


@needs_shared
def test_hosoes_published_values():
    run(hosoe(SHARED / "sams/japan-2005/sam.csv", SHARED / "sams/japan-2005/roles.yaml") + " -o out.xml")
    level, percent = paths("cat out.xml", "CC"), paths("cat out.xml", "CC,ER,PQ,KK", "percent")
    got = {("CC level", ""): level["no-tariffs", "CC"][30],
           ("EV total discounted", ""): sum((level["no-tariffs", "CC"][t] - level["baseline", "CC"][t]) / 1.05 ** t
                                            for t in range(31))}
    names = {"CC": "CC %", "ER": "epsilon %", "PQ": "pq %", "KK": "KK %"}
    got.update({(names[key[0]], "".join(key[1:])): v[30] for key, v in of_scenario(percent, "no-tariffs").items()})
    published = records((SHARED / "years/dyncge/published.csv").read_text())
    assert len(published) == 12
    for r in published:
        assert round(got[r["quantity"], r["index"]], 4 if r["quantity"] == "CC level" else 3) == float(r["published"])
    assert present_value(run("sam-report out.xml").stdout, "Equivalent variation") == approx(5741.294, abs=0.5)
