"""Failures explained, and studies of many runs."""
import os
import random
import runpy
import statistics

import openpyxl
import pytest
import yaml

from economy import files, with_cycle
from kit import EXAMPLES, ROOT, calibrated, example_cells, long_csv, records, results, run, solving, write

ISRAEL = calibrated("stage", "israel")


@pytest.mark.parametrize("start, closure, said", [
    (ISRAEL, {"fix": ["KAPGOV"]}, ["free 1 more", "TYHADJ", "fixed by this scenario: KAPGOV"]),
    (ISRAEL, {"free": ["CPI"]}, ["fix 1 more", "fix one of: CPI"]),
    (ISRAEL, {"fix": ["KAPGOV"], "free": ["DTS"]}, ["singular", "undetermined: DTS", "free one of"]),
    (ISRAEL, {"fix": ["KAPGOV"], "free": ["TMADJ"]},
     ["singular", "undetermined: TMADJ", "has nothing to act on"]),
    (calibrated("stage-w"), {"factors": {"fcap": "specific"}},
     ["WFDIST[fcap,awatpot]", "WF[fwat]", "FD[fcap,awatpot]"])])
def test_bad_closure_is_explained(start, closure, said):
    done = run(solving(start, {"closure": closure}), status=1)
    assert all(text in done.stderr for text in said) and not done.stdout, done.stderr


def test_unsolved_scenario_says_how_far_it_got_and_the_others_are_kept():
    impossible = {"closure": {"fix": ["STAX"], "free": ["TSADJ"]}, "shocks": ["STAX *= 100"]}
    done = run(solving(ISRAEL, impossible, {"shocks": ["PWM *= 1.1"]}) + " -o out.xml", status=1)
    assert "no solution beyond" in done.stderr and ("running away" in done.stderr or "reaching zero" in done.stderr)
    assert {key[0] for key in results("cat out.xml")} == {"s1"}
    assert "NOT SOLVED" in run("sam-report out.xml").stdout


def test_an_activity_shuts_down_by_itself_as_it_does_when_allowed_to():
    write("p.yaml", "aggregation: {cwatpot: .inf}\ntop_level: 0.5")
    shocks = ["FS[fwat] *= 3"]
    line = solving(calibrated("stage", "israel", "p.yaml"), {"shocks": shocks},
                   {"shocks": shocks, "closure": {"activities": "may-shut-down"}})
    got = results(line)
    assert got["s", "QX", "awatdsal"] == pytest.approx(0, abs=1e-9)
    assert {k[1:]: v for k, v in got.items() if k[0] == "s"} == pytest.approx(
        {k[1:]: v for k, v in got.items() if k[0] == "s1"}, rel=1e-7, abs=1e-7)
    bounds = [text.split(": ", 1)[1] for text in run(line).stderr.splitlines() if "binding" in text]
    assert bounds == [f"{name}: binding: awatdsal shuts down (QX[awatdsal] >= 0)" for name in ("s", "s1")]


def test_output_never_crosses_zero_where_the_scenario_keeps_it_active():
    write("p.yaml", "aggregation: {cwatpot: .inf}\ntop_level: 0.5")
    scenario = {"shocks": ["FS[fwat] *= 3"], "closure": {"activities": "active"}}
    error = run(solving(calibrated("stage", "israel", "p.yaml"), scenario), status=1).stderr
    assert "reaching zero" in error and "activities: {awatdsal: may-shut-down}" in error


def test_output_out_of_proportion_has_a_warning_whose_remedy_works(tmp_path):
    sam = with_cycle(1, "world", "commodity2", "activity2", "capital", "household", "commodity", sam=with_cycle(
        60, "household", "commodity", "activity", "capital"))
    start = f"sam-calibrate {files(tmp_path, sam)} --model stage"
    scenario = {"shocks": ["PWE[commodity2] *= 1.05"]}
    error = run(solving(start, scenario)).stderr
    assert "out of all proportion to the shock: activity2 rises" in error and "commodity2 is exported" in error
    scenario["closure"] = yaml.safe_load(error.split("with the closure ")[1])
    assert "solved and verified" in run(solving(start, scenario)).stderr


SHARES = """
parameter share[i in commodity] = SAM[i, household] / SAM[commodity, household]
price P[i in commodity] = 1
quantity Q[i in commodity] = SAM[i, household]
value V = SAM[commodity, household]
equation SPEND[i in commodity]:  P[i] * Q[i] = share[i] * V
equation SUPPLY[i in commodity]:  P[i] = 1 + (Q[commodity] - base(Q[commodity])) / base(V) / 2
cell [i in commodity, household] = P[i] * Q[i]
cell [household, i in commodity] = P[i] * Q[i]
fix V
"""


@pytest.mark.parametrize("second, shocks", [(0, ["V *= 1.3"]), (30, ["share[commodity2] = 0"])])
def test_a_quantity_may_be_or_become_zero(tmp_path, second, shocks):
    sam = {("commodity", "household"): 70, ("household", "commodity"): 70,
           ("commodity2", "household"): second, ("household", "commodity2"): second}
    line = solving(f"sam-calibrate {files(tmp_path, sam)} --model ./{write('m.model', SHARES)}", {"shocks": shocks})
    assert results(line)["s", "Q", "commodity2"] == pytest.approx(0, abs=1e-12)
    assert "solved and verified" in run(line).stderr


@pytest.mark.parametrize("model, shock", [("stage", "QGDADJ = 0"), ("ifpri", "GADJ = 0"), ("soe", "QGSCAL = 0")])
def test_a_good_that_only_government_buys_may_cease(tmp_path, model, shock):
    sam = with_cycle(9, "government", "commodity2", "activity2", "labour", "household", "direct-tax")
    line = f"sam-calibrate {files(tmp_path, sam)} --model {model} | sam-solve --shock '{shock}'"
    assert results(line)["shock", "QQ", "commodity2"] == pytest.approx(0, abs=1e-9)


def test_negative_quantities_come_with_a_warning():
    done = run(solving(ISRAEL, {"shocks": ["PWM *= 6"], "closure": {"investment": "investment-driven"}})
               + " 2>/dev/null | sam-report --quiet")
    assert "negative quantities" in done.stdout and "below subsistence" in done.stderr


@pytest.mark.parametrize("shock, said", [
    ("ER = 2", "free under this closure"), ("PWM[cwatpot] = 2", "reaches no element"), ("PWN = 2", "did you mean"),
    ("PWM[cindd] = 2", "did you mean cind"), ("armington = 2", "--parameters"), ("PWM = 0", "cannot be"),
    ("PWM = 1,5", "decimal point"), ("output = 2", "in no equation")])
def test_bad_shock_is_refused(shock, said):
    assert said in run(f"{ISRAEL} | sam-solve --shock '{shock}'", status=2).stderr


def random_study(model, seed):
    """The example's pattern with other cells, and random elasticities, closure and shocks."""
    draw = random.Random(f"{model}{seed}")
    example = {"stage": "corners", "sisc": "sisc"}.get(model, "israel")
    write("sam.csv", long_csv({c: v * draw.lognormvariate(0, 0.3) for c, v in example_cells(example).items()}))
    write("p.yaml", {key: draw.choice([0.05, 1, 1 - 1e-9, 1 + 1e-9, 12, draw.uniform(0.2, 2), draw.uniform(2, 8)])
                     for key in ("armington", "cet", "top_level", "value_added", "aggregation", "land_water", "water")})
    closure = {"numeraire": draw.choice(["cpi", "ppi"]), "foreign": draw.choice(["floating-rate", "fixed-rate"]),
               "investment": draw.choice(["savings-driven", "investment-driven", "fixed-share"]),
               "factors": {"labour": draw.choice(["mobile", "mobile", "unemployed"]),
                           "capital": draw.choice(["mobile", "specific"])}}
    symbols = ["PWM", "TSADJ", "ADVAADJ"] if "stage" in model else ["pwm", "pwe", "tq"]
    shock = f"{draw.choice(symbols)} *= {4 ** draw.uniform(-1, 1)}"
    fisim = {"cells": [["FENT", "activity"], ["commodity", "FENT", -1]], "value": 0}
    write("c.yaml", {"sums": [fisim] * (model == "sisc")})
    return solving(f"sam-balance sam.csv --accounts {EXAMPLES / example}/accounts.yaml --constraints c.yaml | "
                   f"sam-clean --re-exports | sam-calibrate --model {model} --parameters p.yaml",
                   {"closure": closure, "shocks": [shock]})


@pytest.mark.parametrize("model", ["stage", "stage-w", "soe", "ifpri", "sisc"])
def test_random_study_ends_in_a_verified_solution_or_a_named_cause(model):
    """SAMKIT_SEEDS=40 with pytest -s prints the shares that docs/reference/solving.md gives."""
    seeds, solved = int(os.environ.get("SAMKIT_SEEDS", 6)), 0
    for seed in range(seeds):
        done = run(random_study(model, seed) + " -o out.xml", status=None)
        if done.returncode == 0:
            got = results("cat out.xml")
            assert all(abs(v) < 1e100 for v in got.values())
            assert abs(got["s", "WALRAS"]) < 1e-8 * abs(got["s", "GDPEXP"])
            solved += 1
        else:
            causes = "no solution beyond", "singular", "there is no equilibrium"
            assert any(cause in done.stderr for cause in causes), (seed, done.stderr)
    print(f"{model}: {solved} of {seeds} solved")
    assert solved


def test_decomposition_adds_up_and_matches_small_steps():
    def shocks(imports, workers):
        return {"imports": [f"PWM *= {1 + 0.1 * imports}"], "workers": [f"FS[flab] *= {1 + 0.05 * workers}"]}
    line = solving(ISRAEL, {"shocks": shocks(1, 1)})
    got, base = results(line), results(line, "base")
    for key in (k[1:] for k in got if k[0] == "s"):
        parts = got["s/imports", *key] + got["s/workers", *key] - base["s", *key]
        assert parts == pytest.approx(got["s", *key], rel=1e-7, abs=1e-6), key
    steps = [{"shocks": sum(shocks((i + side) / 20, (i + 0.5) / 20).values(), [])}
             for i in range(20) for side in (0, 1)]
    gdp = [v for k, v in results(solving(ISRAEL, *steps)).items() if k[1] == "GDPREAL"]
    assert got["s/imports", "GDPREAL"] - base["s", "GDPREAL"] == pytest.approx(sum(gdp[1::2]) - sum(gdp[::2]), rel=1e-4)


def uncertain(**settings):
    return {"shocks": ["PWM *= 1.1"],
            "sensitivity": {**settings, "vary": [{"change": "armington = x", "uniform": [1, 3]}]}}


def drawn(line, name):
    return [float(r["value"]) for r in records(run(f"{line} | sam-report --to draws").stdout) if r["name"] == name]


def test_stroud_draws_equal_plain_solves_at_the_mean_plus_and_minus_one_deviation():
    plain = [results(solving(calibrated("stage", "israel", write("p.yaml", {"armington": 2 + sign / 3 ** 0.5})),
                             {"shocks": ["PWM *= 1.1"]}), "percent")["s", "GDPREAL"] for sign in (-1, 1)]
    line = solving(calibrated("stage", "israel", write("p.yaml", {"cet": 2})), uncertain(method="stroud"))
    assert drawn(line, "Real GDP, %") == pytest.approx(plain, rel=1e-9)
    run(f"{line} | sam-report -o out.xlsx")
    mean, _, _, deviation = next(row[1:5] for row in openpyxl.load_workbook("out.xlsx")["s"].values
                                 if row[0] == "Real GDP")
    assert (mean, deviation) == pytest.approx((statistics.mean(plain), statistics.pstdev(plain)), rel=1e-6)


def test_latin_hypercube_fills_every_stratum():
    amounts = drawn(solving(ISRAEL, uncertain(draws=10)), "armington")
    assert sorted(int((a - 1) * 5) for a in amounts) == list(range(10))


def test_sweep_equals_plain_solves_and_counts_failures():
    plain = results(solving(ISRAEL, {"shocks": ["TSADJ = 0.5"]}), "percent")["s", "GDPREAL"]
    line = solving(ISRAEL, {"sweep": {"change": "TSADJ = x", "from": 0, "to": 1, "points": 3}})
    assert drawn(line, "Real GDP, %")[1:] == pytest.approx([plain, 0])
    line = solving(ISRAEL, {"sweep": {"change": "PWM *= x", "from": 0, "to": 1, "points": 2}})
    assert "1 of 2 draws failed" in run(f"{line} | sam-report").stdout


def test_jobs_and_shards_give_the_same_report():
    line = solving(ISRAEL, uncertain(draws=7, method="monte-carlo"), {"shocks": ["TSADJ = 2"]}, {"shocks": ["CPI = 2"]})
    whole = run(line).stdout
    assert run(f"{line} --jobs 3").stdout == whole
    for shard in (1, 2, 3):
        run(f"{line} --shard {shard}/3 -o {shard}.xml")
    assert run("sam-report 3.xml 1.xml 2.xml --to html").stdout == run("sam-report --to html", stdin=whole).stdout
    assert "shard 2 of 3 is missing" in run("sam-report 1.xml 3.xml", status=2).stderr
    assert "both shard 1" in run("sam-report 1.xml 1.xml 2.xml", status=2).stderr
    run(solving(ISRAEL, uncertain(draws=7), {}, {}) + " --shard 2/3 -o other.xml")
    assert "not shards of one run" in run("sam-report 1.xml other.xml 3.xml", status=2).stderr


@pytest.mark.parametrize("model", ["stage", "soe"])
def test_generated_sam_is_balanced_and_passes_the_self_test(model):
    generator = runpy.run_path(ROOT / "bench/generate.py")
    sam = f"{write('sam.csv', generator['generate'](300))} --accounts {write('roles.yaml', generator['ROLES'])}"
    run(f"sam-check {sam} --tolerance 1e-12")
    assert run(f"sam-calibrate {sam} --model {model} | sam-solve --self-test").stdout.count("ok  ") == 4
