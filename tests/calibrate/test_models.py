"""What every model must do, whatever its closure."""
import json
import random
import re

import pytest

from kit import EXAMPLES, ROOT, calibrated, cells, example_cells, gaps, long_csv, results, run, solving, write

IMPORT_PRICE = {"stage": "PWM", "stage-w": "PWM", "soe": "pwm", "ifpri": "pwm", "sisc": "pwm"}
CORNERS = EXAMPLES / "corners"


@pytest.mark.parametrize("model", IMPORT_PRICE)
def test_self_test(model):
    assert run(f"{calibrated(model)} | sam-solve --self-test").stdout.count("ok  ") == 4


@pytest.mark.parametrize("model", IMPORT_PRICE)
def test_every_named_closure_holds_what_it_fixes(model):
    listing = run(f"sam-model {model} --list closures").stdout
    options = re.findall(r"^([a-z-]+) ([a-z-]+) ?: fix (\w+)", listing, re.M)
    options = [o for o in options if model == "stage" or o[0] != "enterprise-demand"]  # Israel's buy nothing
    assert len(options) >= 8
    scenarios = [{"name": f"{family}.{option}", "closure": {family: option},
                  "shocks": [f"{IMPORT_PRICE[model]} *= 1.03"]} for family, option, _ in options]
    got, base = (results(solving(calibrated(model), *scenarios), column) for column in ("value", "base"))
    for family, option, variable in options:
        assert {v - base[k] for k, v in got.items() if k[:2] == (f"{family}.{option}", variable)} == {0}
        assert got[f"{family}.{option}", "GDPREAL"] != base[f"{family}.{option}", "GDPREAL"]


@pytest.mark.parametrize("scale", [1e-6, 1, 1e9])
def test_percent_changes_ignore_units_and_order(scale):
    sam = [(cell, value * scale) for cell, value in example_cells("corners").items()]
    random.Random(1).shuffle(sam)
    write("sam.csv", long_csv(dict(sam)))
    solve = f"sam-solve --scenarios {ROOT}/tests/cases/stage-corners/scenarios.yaml"
    wanted = results(f"{calibrated('stage')} | {solve}", "percent")
    got = results(f"sam-calibrate sam.csv --accounts {CORNERS}/accounts.yaml --model stage "
                  f"--parameters {CORNERS}/parameters.yaml | {solve}", "percent")
    keys = [k for k in wanted if k[1] in ("PQD", "QX", "FD", "QCD", "YH", "ER", "GDPREAL", "YG")]
    assert [got[k] for k in keys] == pytest.approx([wanted[k] for k in keys], abs=1e-7)


def test_doubling_the_numeraire_doubles_only_nominal_values():
    percent = results(solving(calibrated("stage"), {"shocks": ["CPI *= 2"]}), "percent")
    assert [percent["s", *k] for k in [("ER",), ("YG",), ("WF", "land"), ("GDPREAL",), ("QX", "a-mine"), ("CAPWOR",)]] \
        == pytest.approx([100, 100, 100, 0, 0, 0], abs=1e-9)


@pytest.mark.parametrize("near, exact", [(1 + 1e-9, 1), (1 - 1e-9, 1), (1e-9, 0), (1e5, ".inf")])
def test_elasticities_are_continuous_at_their_special_values(near, exact):
    def output(sigma):
        write("p.yaml", f"armington: {{c-food: {sigma}}}")
        return results(solving(calibrated("stage", None, "p.yaml"), {"shocks": ["PWM *= 1.002"]}))["s", "QM", "c-food"]
    assert output(near) == pytest.approx(output(exact), rel=1e-3 if exact == ".inf" else 1e-9)


def test_resource_rent_falls_to_zero_when_slack():
    closure = {"factors": {"fwat": "limited"}}
    line = solving(calibrated("stage-w"), {"closure": closure, "shocks": ["FSMAX[fwat] *= 3"]},
                   {"closure": closure, "shocks": ["FSMAX[fwat] *= 0.8"]})
    got = results(line)
    assert got["s", "WF", "fwat"] == pytest.approx(0, abs=1e-10) and got["s", "FS", "fwat"] < got["s", "FSMAX", "fwat"]
    assert got["s1", "WF", "fwat"] > 1 and got["s1", "FS", "fwat"] == pytest.approx(got["s1", "FSMAX", "fwat"])
    assert "s1: binding: FS[fwat] <= FSMAX[fwat]" in run(line).stderr


def test_activity_shuts_down_at_a_loss():
    write("p.yaml", "aggregation: {cwatpot: .inf}\ntop_level: 0.5")
    closure = {"factors": {"fwat": "mobile"}, "activities": {"awatdsal": "may-shut-down"}}
    got = results(solving(calibrated("stage", "israel", "p.yaml"), {"closure": closure, "shocks": ["FS[fwat] *= 3"]}))
    assert got["s", "QX", "awatdsal"] == pytest.approx(0, abs=1e-9) and got["s", "LOSS", "awatdsal"] > 0.01


def test_tied_adjusters_fixed_factors_and_matched_prices():
    got = results(solving(
        calibrated("stage-w"),
        {"closure": {"fix": ["KAPGOV"], "tie": [["TYHADJ", "TYEADJ"]]}, "shocks": ["TSADJ = 0.9"]},
        {"closure": {"activities": {"aind": "fixed-factors"}}, "shocks": ["PWE *= 1.1"]},
        {"closure": {"activities": {"awatdsal": {"match-price": {"with": "awatpot"}}}}, "shocks": ["FS[fwat] *= 0.8"]}))
    assert got["s", "TYHADJ"] == pytest.approx(got["s", "TYEADJ"]) and got["s", "TYHADJ"] > 1
    assert got["s1", "FD", "flab", "aind"] == pytest.approx(example_cells("israel")["flab", "aind"])
    assert got["s2", "PXAC", "awatdsal", "cwatpot"] == pytest.approx(got["s2", "PXAC", "awatpot", "cwatpot"])


def test_new_tariff_reaches_a_sam_that_starts_another_pipeline():
    line = solving(calibrated("stage", "israel"), {"shocks": ["dabtm = 0.1"]})
    sam = cells(f"{line} | sam-report --sam s")
    assert sam["import-tax", "cind"] == pytest.approx(0.1 * sam["row", "cind"]) and max(gaps(sam).values()) < 1e-9
    run(f"{line} | sam-report --sam s | sam-calibrate --model stage")


def test_sets_come_from_the_data():
    sets = json.loads(run(f"sam-sets {CORNERS}/ready.csv --accounts {CORNERS}/accounts.yaml --model stage "
                          f"--parameters {CORNERS}/parameters.yaml --to json").stdout)
    assert sets["cxn"] == ["c-fuel"] and sets["cdn"] == ["c-ore", "c-gems", "c-fuel"]
    assert sets["ced"] == ["c-coffee", "c-gems"]
