"""A by-product of which more is made than is wanted is left unsold, with a warning."""
import pytest

from kit import long_csv, results, run, solving, write

# The mill makes flour, which is exported, and bran, which only the dairy buys, in a fixed amount per litre.
SAM = {("mill", "flour"): 95, ("mill", "bran"): 5, ("dairy", "milk"): 100, ("bran", "dairy"): 5,
       ("work", "mill"): 70, ("rent", "mill"): 30, ("work", "dairy"): 55, ("rent", "dairy"): 40,
       ("home", "work"): 125, ("home", "rent"): 70, ("flour", "home"): 55, ("milk", "home"): 140,
       ("flour", "world"): 40, ("world", "milk"): 40}
ROLES = {"activity": ["mill", "dairy"], "commodity": ["flour", "bran", "milk"], "labour": "work", "capital": "rent",
         "household": "home", "world": "world"}
# By model: the shock, and the names of a good's price and an activity's output.
NAMES = {"stage": ("PWE *= 1.6", "PXC", "QX"), "ifpri": ("pwe *= 1.6", "PX", "QA"), "soe": ("pwe *= 1.6", "PX", "QA")}


def inputs():
    return f"{write('sam.csv', long_csv(SAM))} --accounts {write('a.yaml', {'roles': ROLES})}"


def base(model):
    return f"sam-clean {inputs()} --for {model} | sam-calibrate --model {model} --parameters " + write(
        "p.yaml", {"armington": 8, "cet": 8})


@pytest.mark.parametrize("model", NAMES)
def test_what_is_left_is_the_gap_between_fixed_supply_and_fixed_demand(model):
    shock, price, output = NAMES[model]
    line = solving(base(model), {"shocks": [shock], "closure": {"factors": "mobile"}})
    log = run(line).stderr
    assert "more of bran is made than is wanted" in log and "merge it with flour by --map" in log
    found = results(line)
    assert found["s", price, "bran"] == pytest.approx(0.001)
    assert found["s", "GLUT", "bran"] == pytest.approx(1 - found["s", output, "dairy"] / found["s", output, "mill"])
    assert found["s", "GLUT", "bran"] > 0.1 and found["s", "GLUT", "flour"] == 0


def test_a_scenario_may_forbid_it():
    line = solving(base("stage"), {"shocks": ["PWE *= 1.6"], "closure": {"goods": {"bran": "all-sold"}}})
    assert "merge it with flour by --map" in run(line, status=1).stderr


def test_it_lasts_over_years():
    write("years.yaml", {"years": {"from": 2020, "to": 2023}, "baseline": {"shocks": ["PWE *= 1.2 each year"]},
                         "scenarios": [{"name": "more-work", "shocks": ["FS[labour] *= 1.01"]}]})
    write("sam.csv", long_csv(SAM | {("saving", "home"): 10, ("milk", "saving"): 10, ("milk", "home"): 130}))
    log = run(f"sam-run sam.csv --accounts {write('a.yaml', {'roles': ROLES})} --role saving=savings "
              "--scenarios years.yaml").stderr
    assert "more-work: solved" in log and "to 2023: more of bran is made" in log


def test_merging_as_advised_avoids_it():
    write("map.csv", "account,group\nbran,flour\n")
    options = f"{inputs()} --map map.csv --shock 'PWE *= 1.6'"
    assert "is wanted" not in run(f"sam-run {options}").stderr
    shown = run(f"sam-run {options} --to xml --show").stdout.strip()
    assert "sam-aggregate --map map.csv" in shown
    assert results(shown, variables="QX") == pytest.approx(results(f"sam-run {options} --to xml", variables="QX"))


def test_a_models_own_price_support_is_no_glut():
    write("support.model", '''model "A tariff holds up the price of milk"
include "stage"
closure support[c in cm] held "its tariff holds its price":
    free dabtm[c], hold PQD[c] >= 0.999 complements dabtm[c] >= 0
''')
    start = f"sam-clean {inputs()} --for stage | sam-calibrate --model support.model"
    log = run(solving(start, {"shocks": ["PWM *= 0.8"], "closure": {"support": {"milk": "held"}}})).stderr
    assert "binding: PQD[milk] >= 0.999" in log and "is wanted" not in log
