"""Models as users write them."""
import shutil

import pytest

from kit import EXAMPLES, blocks, calibrated, results, run, solving, write


def tiny(text):
    write("sam.csv", "row,column,value\nl,s,6\nk,s,4\nh,l,6\nh,k,4\ns,h,10\n")
    write("a.yaml", "roles: {sector: s, labour: l, capital: k, household: h}")
    return f"sam-calibrate sam.csv --accounts a.yaml --model ./{write('m.model', text)}"


MODEL = blocks("docs/language.md", "model")[0]


def test_reference_model_matches_its_closed_form():
    got = results(solving(tiny(MODEL), {"shocks": ["FS[l] *= 2"]}))
    rho = 1 - 1 / 0.8
    assert got["s", "Q", "s"] == pytest.approx(10 * (0.6 * 2 ** rho + 0.4) ** (1 / rho), rel=1e-12)


@pytest.mark.parametrize("old, new, status, said", [
    ("share[s] * P[s]", "shar[s] * P[s]", 2, "m.model:21:56: shar is not declared (did you mean share?)"),
    ("W[f] * FD[f, s]", "W[f] * FD[s, f]", 2, "order of the indices"), ("fix CPI", "fix CPI;", 2, "m.model:27:8"),
    ("fix CPI", 'include "./m.model"', 2, "includes itself"),
    ("fix CPI", 'include "./../sam.csv"', 2, "cannot include"),
    ("price CPI", "price P", 2, "already declared"), ("= 0.8", "= " + "(" * 999, 2, "deep"),
    ("= P[s] * Q[s]", "= 2 * Q[s]", 1, "h pays s 10 in the SAM and 20 in the model"),
    ("(Y + WALRAS)", "(Y + 1)", 1, "GOODS[s] is off")])
def test_error_names_its_place_and_cause(old, new, status, said):
    assert said in run(tiny(MODEL.replace(old, new)), status=status).stderr


def test_deeply_nested_rel():
    model = MODEL + f"rate X\nequation XDEF: X = {'rel(' * 60}FS[labour]{')' * 60}\n"
    assert results(solving(tiny(model), {"shocks": ["FS[l] *= 2"]}))["s", "X"] == pytest.approx(2)


def test_self_test_catches_money_illusion():
    model = MODEL.replace("quantity FS", "rate X = 1\nequation XDEF: X = CPI\nquantity FS")
    assert "X is 2, not 1" in run(f"{tiny(model)} | sam-solve --self-test", status=1).stdout


def test_printed_model_gives_the_built_in_results():
    run("sam-model stage-w -o mine.model")
    shock = {"shocks": ["FS[fwat] *= 0.8"]}
    mine = calibrated("./mine.model", "israel", EXAMPLES / "israel/parameters-water.yaml")
    assert results(solving(mine, shock)) == results(solving(calibrated("stage-w"), shock))


def test_carbon_tax_walk_through():
    write("carbon.model", blocks("docs/carbon-tax.md", "model")[0])
    write("carbon.yaml", blocks("docs/carbon-tax.md", "yaml")[0])
    shutil.copytree(EXAMPLES, "examples")
    assert run("set -e\n" + blocks("docs/carbon-tax.md", "sh")[0]).stdout.count("ok  ") == 4
    got = results("cat carbon.xml")
    assert got["shock", "CTAX"] == pytest.approx(0.2 * got["shock", "EMISSIONS"])
    assert results("cat carbon.xml", "percent")["shock", "EMISSIONS"] < -1


@pytest.mark.parametrize("sparse, plain", [
    ("sum(a in activity: x[c, a] * y[a])", "sum(a in activity: (x[c, a] + 0) * y[a])"),
    ("sum(a in activity: y[a] * SAM[a, c] / 2)", "sum(a in activity: y[a] * (SAM[a, c] + 0) / 2)"),
    ("sum(a in account if SAM[c, a] > 0: 1)", "sum(a in account if 0 < SAM[c, a]: 1)"),
    ("sum(a in activity if SAM[c, a] >= 0: 1)", "sum(a in activity if 0 <= SAM[c, a]: 1)"),
    ("sum(a in activity if (c, a) in u: y[a])", "sum(a in activity: if (c, a) in u then y[a])"),
    ("sum(a in activity if (c, a) not in u: y[a])", "y[activity] - sum(a in activity: if (c, a) in u then y[a])"),
    ("prod(a in activity: x[c, a])", "prod(a in activity: x[c, a] + 0)"),
    ("SAM[c, world + activity] + x[commodity, activity]",
     "sum(a in world + activity: SAM[c, a] + 0) + sum((d, a) in u: x[d, a])")])
def test_sums_that_skip_empty_cells_equal_those_that_visit_all(sparse, plain):
    write("m.model", f"""set u = c in commodity, a in activity if 0 != SAM[c, a]
parameter x[(c, a) in u] = SAM[c, a] + 1
parameter y[a in activity] = SAM[account, a]
value SPARSE[c in commodity] = {sparse}
value PLAIN[c in commodity] = {plain}
fix SPARSE, PLAIN
cell [i in account, j in account] = SAM[i, j]
""")
    got = results(f"sam-calibrate {EXAMPLES}/corners/ready.csv --accounts {EXAMPLES}/corners/accounts.yaml "
                  "--model ./m.model | sam-solve")
    sums = [[value for key, value in got.items() if key[1] == name] for name in ("SPARSE", "PLAIN")]
    assert len(sums[0]) == 9 and sums[0] == pytest.approx(sums[1], rel=1e-12, abs=1e-9)
