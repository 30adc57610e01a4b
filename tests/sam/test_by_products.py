"""A by-product whose price nothing would settle joins its maker's main good."""
from kit import cells, gaps, long_csv, results, run, write

SAM = {("farm", "food"): 100, ("state", "order"): 60, ("state", "pensions"): 10, ("food", "home"): 80,
       ("food", "world"): 30, ("world", "food"): 30, ("food", "savings"): 20, ("order", "gov"): 60,
       ("pensions", "gov"): 10, ("work", "farm"): 100, ("work", "state"): 70, ("home", "work"): 170,
       ("tax", "home"): 70, ("gov", "tax"): 70, ("savings", "home"): 20}
ROLES = {"activity": ["farm", "state"], "commodity": ["food", "order", "pensions"], "labour": "work",
         "household": "home", "direct-tax": "tax", "government": "gov", "savings": "savings", "world": "world"}


def cleaning(sam):
    return f"sam-clean {write('sam.csv', long_csv(sam))} --accounts {write('a.yaml', {'roles': ROLES})} --for stage"


def test_it_is_merged_and_the_model_solves():
    assert "pensions joins order" in run(cleaning(SAM)).stderr
    sam = cells(cleaning(SAM))
    assert sam["state", "order"] == sam["order", "gov"] == 70 and max(gaps(sam).values()) < 1e-12
    solved = results(f"{cleaning(SAM)} | sam-calibrate --model stage | sam-solve --shock 'PWM *= 1.1'", "percent", "QM")
    assert solved["shock", "QM", "food"] < 0


def test_one_that_households_buy_stays():
    sam = SAM | {("pensions", "gov"): 9, ("pensions", "home"): 1, ("tax", "home"): 69, ("gov", "tax"): 69}
    assert cells(cleaning(sam))["state", "pensions"] == 10


def test_a_trace_of_its_makers_output_and_its_buyers_costs_is_merged():
    sam = SAM | {("state", "mica"): 0.01, ("mica", "farm"): 0.01, ("work", "farm"): 99.99, ("work", "state"): 70.01}
    roles = write("b.yaml", {"roles": ROLES | {"commodity": [*ROLES["commodity"], "mica"]}})
    done = run(f"sam-clean {write('sam.csv', long_csv(sam))} --accounts {roles} --for stage")
    assert "mica joins order" in done.stderr
