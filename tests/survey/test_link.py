"""How records follow a model's results. The economy is small enough to work by hand.

Food needs only land and cloth only labour. Farmers own the land, and earn 60 from it and 20 in wages; workers earn
120 in wages. Demand is Cobb-Douglas, and everyone spends 30% on food. So if land is halved, the price of food doubles
against that of cloth, all incomes stay the same in terms of cloth, and everyone's welfare is multiplied by 2^-0.3."""
import numpy as np
import pytest

from kit import EXAMPLES, calibrated, long_csv, results, run, solving, write
from surveys import EXAMPLE, figures, survey

SAM = {("land", "food"): 60, ("work", "cloth"): 140, ("farmers", "land"): 60, ("farmers", "work"): 20,
       ("workers", "work"): 120, ("food", "farmers"): 24, ("cloth", "farmers"): 56, ("food", "workers"): 36,
       ("cloth", "workers"): 84}
MODEL = """
model "Two goods, each made by one factor"
parameter share[s in sector, h in household] = SAM[s, h] / SAM[sector, h]
parameter owns[h in household, f in factor] = SAM[h, f] / SAM[household, f]
parameter uses[f in factor, s in sector] = SAM[f, s] / SAM[factor, s]
price P[s in sector] = 1
price W[f in factor] = 1
quantity FS[f in factor] = SAM[f, sector]
quantity C[s in sector, h in household] = SAM[s, h]
value Y[h in household]
value WALRAS = 0
equation COST[s in sector]:  P[s] = sum(f in factor: uses[f, s] * W[f])
equation INCOME[h in household]:  Y[h] = sum(f in factor: owns[h, f] * W[f] * FS[f])
equation DEMAND[s in sector, h in household]:  C[s, h] = share[s, h] * (Y[h] + WALRAS) / P[s]
equation MARKET[f in factor]:  FS[f] = sum(s in sector: uses[f, s] * C[s, household])
cell [f in factor, s in sector] = uses[f, s] * W[f] * FS[f]
cell [h in household, f in factor] = owns[h, f] * W[f] * FS[f]
cell [s in sector, h in household] = P[s] * C[s, h]
fix FS, W[labour]
"""
WELFARE = """
table welfare[h in household] "Welfare":
    level "Equivalent variation" = Y[h] / prod(s in sector: P[s] ^ share[s, h]) - base(Y[h])
"""
DROUGHT, FALL = "FS[land] *= 0.5", 2 ** -0.3
GIFT = ["owns[farmers,work] = 2/7", "owns[workers,work] = 5/7"]  # incomes go from 80 and 120 to 100 and 100


def solved(*shocks, model=MODEL + WELFARE):
    write("tiny.model", model)
    roles = " ".join(f"--role {role}" for role in (
        "food=sector", "cloth=sector", "land=land", "work=labour", "farmers=household", "workers=household"))
    run(solving(f"sam-calibrate {write('sam.csv', long_csv(SAM))} {roles} --model ./tiny.model",
                {"shocks": list(shocks)}) + " -o results.xml")
    return "sam-poverty results.xml --survey survey.csv --welfare y"


def each_record(line):
    found = figures(f"{line} --by id")
    return [value for key, value in found.items() if key[0] == "s" and key[1][:3] == "id=" and key[2] == "mean"]


def test_records_move_with_their_group():
    survey(id=range(4), y=[40, 90, 110, 200], w=[1, 2, 3, 4], hh=["farmers", "Farmers", "workers", "workers"])
    line = f"{solved(*GIFT)} --group hh --weight w --line 100"
    assert each_record(line) == pytest.approx([50, 112.5, 110 * 5 / 6, 200 * 5 / 6])
    found = figures(line)
    assert [found["s", "all", m] for m in ("entering", "leaving", "poor", "fgt0", "fgt0-change")] == \
        pytest.approx([3, 2, 4, 0.4, 0.1])
    assert (found["s", "farmers", "fgt0-within"], found["s", "workers", "fgt0-within"]) == pytest.approx((-0.2, 0.3))
    # The second fifth of the people is one of the record with 90, and one of that with 110.
    assert [found["s", "all", f"incidence-{p}"] for p in (20, 40, 100)] == \
        pytest.approx([0.25, (22.5 - 110 / 6) / 200, -1 / 6])
    assert "3.00 people become poor and 2.00 leave poverty" in run(line).stdout
    assert figures(f"cat results.xml | {line.replace('results.xml', '')}") == found


def test_the_error_of_a_change_pairs_each_record_with_itself():
    survey(y=[40, 90, 110, 200], hh=["farmers", "farmers", "workers", "workers"], s="aaaa")
    found = figures(f"{solved(*GIFT)} --group hh --line 100 --strata s")
    assert found["s", "all", "fgt0-change-se"] == pytest.approx(np.std([0, -1, 1, 0], ddof=1) / 2)


def test_a_relative_line_follows_the_median_and_nobody_crosses_by_rounding():
    survey(y=[50, 100, 100, 300, 400], hh=["farmers"] * 2 + ["workers"] * 3)
    found = figures(f"{solved(DROUGHT)} --group hh --line 60%")
    assert (found["s", "all", "line"], found["s", "all", "entering"]) == pytest.approx((60 * FALL, 0))
    assert figures(f"{solved('W[work] *= 1.7')} --group hh --line 100")["s", "all", "entering"] == 0


def test_own_budget_shares():
    """The group's cost of living rises by 1.3, and a record's by 1 plus its share of food."""
    expected = [100 * FALL * 1.3 / (1 + share) for share in (0.3, 0.8, 0, 0.3)]
    common = {"id": range(4), "y": [100] * 4, "hh": ["farmers", "workers"] * 2}
    line = f"{solved(DROUGHT)} --group hh"
    survey(**common, Food=[3, 80, 0, ""], cloth=[7, 20, 5, ""])
    assert each_record(line) == pytest.approx(expected) and "2 missing values of spending" in run(line).stderr
    assert each_record(f"{line} --group-only") == pytest.approx([100 * FALL] * 4)
    survey(**common, meals=[30, 80, 0, 30], other=[70, 20, 100, 70])
    for rest in "other=cloth", "other=rest", "y=total":
        assert each_record(f"{line} --spending meals=f* --spending {rest}") == pytest.approx(expected)
    assert "meals alone gives no shares" in run(f"{line} --spending meals=food").stderr


def test_own_income_shares():
    """Farmers' wages double and their rent stays. Workers have no rent, so theirs moves as all households' does."""
    survey(id=range(5), y=[100] * 5, hh=["farmers"] * 4 + ["workers"], rent=[3, 1, 0, -1, 1], pay=[1, 0, 9, 3, 1])
    line = f"{solved(*GIFT)} --group hh --income rent=land --income pay=labour"
    assert each_record(line) == pytest.approx([125, 100, 200, 125 + (25 + 3 * 75) / 4, 100 * 5 / 6])


def test_the_unit_of_prices_changes_nothing():
    survey(id=range(2), y=[100] * 2, hh=["farmers", "workers"], land=[-1, 1], work=[3, 2], food=[1, 9], cloth=[5, 1])
    first = each_record(f"{solved(DROUGHT, *GIFT)} --group hh")
    assert each_record(f"{solved(DROUGHT, *GIFT, 'W[work] *= 3')} --group hh") == pytest.approx(first)


def test_a_model_with_no_welfare_gives_consumption_at_base_prices():
    survey(id=range(2), y=[100] * 2, hh=["farmers", "workers"])
    assert each_record(f"{solved(DROUGHT, model=MODEL)} --group hh") == pytest.approx([85, 85])
    by_value = MODEL.replace("= P[s] * C[s, h]", "= share[s, h] * Y[h]")
    assert "price times a variable" in run(f"{solved(DROUGHT, model=by_value)} --group hh", status=1).stderr


@pytest.mark.parametrize("table", [
    "group,account\nrural-1,farmers\nrural-2,workers\nurban,workers\n", "rural q1,Farmers\nrural 2,workers\n"
    "urban-1,workers\nurban-2,workers\n", "account,area,quantile\nfarmers,rural,1\nworkers,rural,2\nworkers,urban,\n"])
def test_quantiles_within_a_column_through_a_map(table):
    survey(id=range(4), y=[60, 120, 6, 12], area=["rural", "rural", "urban", "urban"])
    line = f"{solved(*GIFT)} --group area --quantiles 2 --map {write('map.csv', table)}"
    assert each_record(line) == pytest.approx([75, 100, 5, 10])


@pytest.mark.parametrize("groups, said", [
    (["farmers", "workers", "fishers"], "no household account for fishers (1 record, at row 4)"),
    (["farmers", "", "workers"], "no household account for (missing) (1 record, at row 3)"),
    (["farmers"] * 3, "no record for the household account workers")])
def test_records_and_accounts_must_meet(groups, said):
    survey(y=[1, 2, 3], hh=groups)
    assert said in run(f"{solved(DROUGHT)} --group hh", status=1).stderr
    assert "--group COLUMN" in run(solved(DROUGHT), status=2).stderr


@pytest.mark.parametrize("model", ["stage", "soe", "ifpri", "sisc"])
def test_each_model_moves_a_group_by_its_equivalent_variation(model):
    """With frisch at -1 there is no subsistence, so all base spending is in HSUPER."""
    start = calibrated(model, "sisc" if model == "sisc" else "israel", write("none.yaml", "{}"))
    run(solving(start, {"shocks": [f"{'PWM' if model == 'stage' else 'pwm'} *= 1.1"]}) + " -o results.xml")
    gains, spending = results("cat results.xml", variables="EV"), results("cat results.xml", "base", "HSUPER")
    households = [key[2] for key in gains]
    found = figures(f"sam-poverty results.xml --survey {survey(y=[1] * len(households), hh=households)} --welfare y "
                    "--group hh")
    assert [found["s", h, "mean"] - 1 for h in households] == \
        pytest.approx([gains["s", "EV", h] / spending["s", "HSUPER", h] for h in households])
    assert found["s", "all", "mean"] < 1


def over_years(*baseline):
    write("years.yaml", {"years": {"from": 2004, "to": 2007}, "baseline": {"shocks": list(baseline)},
                         "scenarios": [{"name": "s", "shocks": ["PWM *= 1.2 from 2006"]}]})
    run(f"{calibrated('stage', 'israel')} | sam-solve --scenarios years.yaml -o results.xml")
    return f"sam-poverty results.xml {EXAMPLE} --group account --line 24000"


def test_balanced_growth_leaves_welfare_per_head_as_it_was():
    line = over_years("economy *= 1.03 each year")
    found = figures(line)
    for measure, factor in ("mean", 1), ("fgt0", 1), ("people", 1.03 ** 3), ("poor", 1.03 ** 3):
        assert found["baseline", 2007, "all", measure] == pytest.approx(factor * found["base", "all", measure])
    assert found["s", 2005, "all", "entering"] == 0 < found["s", 2006, "all", "entering"]
    assert "Against the baseline in 2006" in run(f"{line} --year 2006").stdout


def test_a_later_population_takes_the_place_of_the_models():
    """All spending grows by 3% a year. By 2007 there are a fifth more people, and in 2005 a third of that."""
    line = over_years("economy *= 1.03 each year")
    people = figures(line)["base", "all", "people"]
    found = figures(f"{line} --totals {write('totals.csv', f'year,column,total{chr(10)}2007,,{1.2 * people}')}")
    assert found["baseline", 2005, "all", "people"] == pytest.approx(people * (1 + 0.2 / 3))
    for group in "hj", "hao":
        assert found["baseline", 2007, group, "people"] * found["baseline", 2007, group, "mean"] == \
            pytest.approx(found["base", group, "people"] * found["base", group, "mean"] * 1.03 ** 3)
    parts = [found["baseline", 2007, group, f"fgt1-{part}"] for group in ("hj", "hao") for part in ("within", "shift")]
    assert sum(parts) == pytest.approx(found["baseline", 2007, "all", "fgt1"] - found["base", "all", "fgt1"])
    write("totals.csv", f"year,column,total\n2006,,{people}")
    assert "end in 2006" in run(f"{line} --totals totals.csv", status=2).stderr


def test_growth_with_no_population_is_warned_of():
    assert "no growth of population" in run(over_years("FS[labour] *= 1.02 each year")).stderr


def test_a_model_of_ones_own_over_years():
    growth = EXAMPLES / "growth"
    found = figures(f"sam-calibrate {growth}/sam.csv --accounts {growth}/accounts.yaml --model {growth}/hosoe.model "
                    f"--parameters {growth}/parameters.yaml | sam-solve --scenarios {growth}/scenarios.yaml | "
                    f"sam-poverty --survey {survey(y=[1])} --welfare y")
    assert found["baseline", 10, "all", "mean"] == pytest.approx(1.02 ** 10, rel=0.01)


def test_a_scenario_that_was_not_solved_is_named():
    run(solving(calibrated("stage", "israel"), {"shocks": ["PWM *= 1.1"]}, {"shocks": ["QGDADJ = 1000"]})
        + " -o results.xml", status=1)
    done = run(f"sam-poverty results.xml {EXAMPLE} --group account")
    assert "s1 was not solved" in done.stderr and "s1 was not solved" in done.stdout
