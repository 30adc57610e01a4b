"""Models as users write them."""
import pytest

from kit import EXAMPLES, blocks, calibrated, results, run, solving, write


def tiny(text):
    write("sam.csv", "row,column,value\nl,s,6\nk,s,4\nh,l,6\nh,k,4\ns,h,10\n")
    write("a.yaml", "roles: {sector: s, labour: l, capital: k, household: h}")
    return f"sam-calibrate sam.csv --accounts a.yaml --model ./{write('m.model', text)}"


MODEL = blocks("docs/reference/language.md", "model")[0]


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


@pytest.mark.parametrize("old, new, said", [
    ("= 0.8", "= log(2)", "write ln(x)"), ("= 0.8", "= CARD(sector)", "write count(SET)"),
    ("= 0.8", "= 2 ** 3", "x ^ y"), ("!= 0", "<> 0", "write !="), ("!= 0", "ne 0", "write !="),
    ("!= 0", "!= 0 and f = 'l'", "write f in 'l'"), ("!= 0", '!= 0 and f != "l"', "write f not in 'l'"),
    ("!= 0", "!= 0 and 'l' = f", "write f in 'l'"), ("Y = sum", "Y =E= sum", "a single ="),
    ("sum(f in factor:", "sum(f,", "sum(c in commodity: ...)"), ("(Y + WALRAS)", "Y$(Y > 0)", "with if"),
    ("fix CPI", "CPI.fx = 1", "fix NAME"), ("fix CPI", "* don't", "comment with #"),
    ("price CPI", "Variables CPI", "as a price"), ("P[s in sector] = 1", "P(s) = 1", "square brackets")])
def test_gams_habit_is_given_our_form(old, new, said):
    assert said in run(tiny(MODEL.replace(old, new)), status=2).stderr


@pytest.mark.parametrize("word", "next data map with years group chosen headline log ne".split())
def test_words_of_the_language_stay_free_as_names(word):
    model = MODEL + f"""rate {word} = 1
rate Z = 1
fix Z, {word}
closure {word} {word} "either":  free Z, {word}, hold {word} = 2 * Z, {word} + Z = 3 * rel(Q[sector])
closure {word} other:  fix Z, {word} for s in sector
default {word} other
table {word} "T":  level "a" = {word}  level "b" = {word}
"""
    assert results(solving(tiny(model), {"closure": {word: word}}))["s", word] == pytest.approx(2)


def test_names_used_between_years_give_way():
    write("m.model", 'include "stage"\ninput capital_growth = 7\n'
          'rate accum_stock = capital_growth\nfix accum_stock')
    line = calibrated("./m.model", "corners")
    assert "the built-in accum_stock is now" in run(line).stderr
    assert results(f"{line} | sam-solve")["base", "accum_stock"] == 7
    write("m.model", 'include "stage"\nrate FD = 1')
    assert "FD is already declared" in run(line, status=2).stderr


@pytest.mark.parametrize("closure", [{}, {"free": ["CPI"]}])
def test_walras_advice_mends_the_model(closure):
    model = MODEL.replace("(Y + WALRAS)", "Y").replace('value WALRAS = 0  "slack, zero at any solution"', "")
    said = run(solving(tiny(model), {"closure": closure}), status=1).stderr
    assert "an equation too many" in said and "Walras' law" in said and "free one of" not in said
    slack, equation = (line.strip() for line in said.splitlines() if line.startswith("    "))
    got = results(solving(tiny(f"{model}{slack}\nreplace {equation}\n"), {"shocks": ["FS[l] *= 2"]}))
    assert got == pytest.approx(results(solving(tiny(MODEL), {"shocks": ["FS[l] *= 2"]})), abs=1e-9)


def test_walras_advice_on_a_whole_model():
    write("m.model", 'include "stage"\ndrop variable WALRAS\ndrop check walras\n'
          'replace equation WALRASEQ: TOTSAV = INVEST')
    said = run(f"{calibrated('./m.model', 'corners')} | sam-solve", status=1).stderr
    assert "equation WALRASEQ: TOTSAV = WALRAS + INVEST" in said


def test_repeated_equation_is_not_taken_for_walras_law():
    said = run(tiny(MODEL + "equation AGAIN: 2 * CPI = 2 * P[sector]") + " | sam-solve", status=1).stderr
    assert "AGAIN" in said and "says nothing new" in said and "Walras" not in said


def test_model_without_cells_is_told_so():
    model = "".join(line for line in MODEL.splitlines(True) if not line.startswith("cell"))
    assert "has no cell statements" in run(tiny(model), status=1).stderr


def test_one_can_be_dropped():
    assert "needs one government" in run(tiny(MODEL + "one household, government"), status=1).stderr
    run(tiny(MODEL + "one household, government\ndrop one government"))
    assert "names world" in run(tiny(MODEL + "one household\ndrop one world"), status=2).stderr


def test_freed_parameters_each_hit_a_target():
    start, rates = calibrated("stage"), {"c-food": 0.1, "c-goods": -0.02}
    forward = results(solving(start, {"shocks": [f"dabts[{c}] = {rate}" for c, rate in rates.items()]}))
    closure = {"fix": [f"QQ[{c}]" for c in rates], "free": [f"dabts[{c}]" for c in rates]}
    back = results(solving(start, {"closure": closure,
                                   "shocks": [f"QQ[{c}] = {forward['s', 'QQ', c]!r}" for c in rates]}))
    assert {key: back[key] for key in forward} == pytest.approx(forward, rel=1e-8, abs=1e-8)
    assert {c: back["s", "dabts", c] for c in rates} == pytest.approx(rates, rel=1e-8)
    assert "in no equation" in run(solving(start, {"closure": {"fix": ["KAPGOV"], "free": ["output[c-food]"]}}),
                                   status=2).stderr


def test_closure_option_frees_a_parameter():
    model = MODEL + """parameter scale = 1
quantity Z
equation ZDEF: Z = scale * Q[sector]
closure aim none
closure aim steady:  fix Z, free scale
"""
    got = results(solving(tiny(model), {"closure": {"aim": "steady"}, "shocks": ["FS *= 2"]}))
    assert got["s", "scale"] == pytest.approx(0.5) and got["s", "Z"] == 10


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
