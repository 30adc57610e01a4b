"""The forms by which one model builds on another, and those for maps, years and roots."""
import pytest

from kit import blocks, calibrated, records, results, run, solving, write

MODEL = blocks("docs/reference/language.md", "model")[0]


def tiny(text, **inputs):
    write("sam.csv", "row,column,value\nl,s,6\nk,s,4\nh,l,6\nh,k,4\ns,h,10\n")
    write("a.yaml", "roles: {sector: s, labour: l, capital: k, household: h}")
    return (f"sam-calibrate sam.csv --accounts a.yaml --model ./{write('m.model', MODEL + text)} "
            f"--parameters {write('p.yaml', {'sigma': 0.8, **inputs})}")


@pytest.mark.parametrize("text, wanted", [
    ("equation E: X = 1 + if base(Y) > 0 then 2\nextend equation E: + 4", 7),
    ("equation E: X = 1 + if base(Y) < 0 then 2\nextend equation E: + 4", 5),
    ("equation E: X = 1 + 2\nextend equation E: * 3 - 1\nextend equation E: / 2", 4),
    ("parameter p = 2 \"two\"\nextend parameter p: ^ 3\nequation E: X = p", 8),
    ("set some = labour\nextend set some: + capital\nequation E: X = FS[some]", 10),
    ("define pay(f) = W[f] * FS[f]\nequation E: X = pay(labour) - pay(capital)", 2),
    # The definition's own f is not the caller's.
    ("define part(g) = FS[g] / sum(f in factor: FS[f])\nequation E: X = sum(f in labour: part(f))", 0.6),
    ("define twice(x) = 2 * x\ndefine more(x) = twice(x + 1)\nequation E: X = more(twice(1) + 1)", 8),
    ("define one() = 1\nreplace define one() = 2\nextend define one: + 1\nequation E: X = one()", 3),
    ("equation E: X = root(x from 0 to 2: x ^ 2 - 2)", 2 ** 0.5),
    ("equation E: X = sum(f in labour: count(used[f]) + Q[used[f]])", 11)])
def test_a_form_has_its_value(text, wanted):
    assert results(solving(tiny(f"real value X\n{text}\n"), {}))["s", "X"] == pytest.approx(wanted, rel=1e-14)


def test_a_map_is_an_index_on_either_side():
    line = tiny("map rival[f in factor] to factor\nquantity OTHER[f in factor]\n"
                "equation E[f in factor]: OTHER[rival[f]] = FS[f] + 0.1 * FS[rival[rival[f]]]\n",
                rival={"l": "k", "k": "l"})
    got = results(solving(line, {"shocks": ["FS[l] = 20"]}))
    assert (got["s", "OTHER", "k"], got["s", "OTHER", "l"]) == pytest.approx((22, 4.4))


def test_a_shockable_input_is_given_and_then_shocked():
    line = tiny("shockable input tilt = 1\nparameter first = tilt\nrate X\nequation E: X = tilt / first\n", tilt=4)
    assert results(solving(line, {"shocks": ["tilt += 2"]}))["s", "X"] == 1.5


def labour_by_year(line, shocks=()):
    write("s.yaml", {"years": {"from": 2020, "to": 2023}, "scenarios": [{"name": "s", "shocks": list(shocks)}]})
    rows = records(run(f"{line} | sam-solve --scenarios s.yaml | sam-report --to csv --variables FS").stdout)
    return [float(r["value"]) for r in rows if (r["scenario"], r["index1"]) == ("s", "l")]


def test_a_rule_knows_the_year_and_the_baseline():
    assert labour_by_year(tiny("next FS[f in labour] = FS[f] + year - 2020\n")) == [6, 6, 7, 9]
    assert labour_by_year(tiny("parameter year = 1\nnext FS[f in labour] = FS[f] + year\n")) == [6, 7, 8, 9]
    line = tiny("data set period\ndata births[t in period]\nnext FS[f in labour] = FS[f] + births[year]\n",
                births={"2020": 1, "2021": 3, "2022": 2})
    assert labour_by_year(line) == [6, 7, 10, 12]
    line = tiny("next FS[f in labour] = (FS[f] + baseline(FS[f])) / 2\n")
    assert labour_by_year(line, ["FS[l] += 8 in 2020"]) == [14, 10, 8, 7]


@pytest.mark.parametrize("text, said", [
    ("extend equation NONE: + 1", "no earlier statement"), ("extend equation COST: + 1", "write it whole"),
    ("extend equation INCOME: + ", "the statement ends"), ("extend equation INCOME:", "what to add"),
    ("define f(x) = f(x)\nparameter p = f(1)", "uses itself"), ("define f(x) = x\nparameter p = f(1, 2)", "1 argument"),
    ("define f(x) = x\nparameter p = f(1 2)", "expected an operator"), ("define f(x in factor) = 1", "have no sets"),
    ("define f() = FS[g]\nparameter p[g in factor] = f()", "g is not declared"),
    ("".join(f"define f{n}(x) = f{n + 1}({'+'.join('x' * 30)})\n" for n in range(9))
     + "define f9(x) = x\nparameter p = f0(1)", "too long"),
    ("parameter p = year", "only in a 'next' rule"), ("parameter p = baseline(Y)", "only in a 'next' rule"),
    ("parameter p = root(x from 0 to 1: x + 1)", "not a finite number"), ("drop cell [s, f]", "no earlier statement"),
    ("parameter p[s in sector] = Q[used[s]]", "order of the indices"), ("table t across: level \"Y\" = Y", "a domain")])
def test_a_misuse_is_named(text, said):
    assert said in run(tiny(text + "\n"), status=None).stderr


def test_no_new_name_clashes_with_one_in_a_model_that_includes_stage():
    names = "vat year paid spent invoiced intermediate heads welfare_per_head people debt root baseline".split()
    write("own.model", 'include "stage"\n'
          + "".join(f"parameter {name} = 1\n" for name in names)
          + f"rate OWN\nequation OWNEQ: OWN = {' + '.join(names)}\n")
    got = results(solving(calibrated("./own.model", "corners"), {"shocks": ["PWM *= 1.1", "heads = 2"]}))
    wanted = results(solving(calibrated("stage"), {"shocks": ["PWM *= 1.1"]}))
    assert got == wanted | {("s", "OWN"): len(names) + 1}
