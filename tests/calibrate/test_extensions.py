"""The extensions of STAGE, each against a value worked out without it."""
import pytest

from kit import EXAMPLES, example_cells, records, results, run, solving, write

EMITTED = {("c-fuel", "co2"): 300, ("c-fuel", "ch4"): 0.5, ("c-food", "ch4"): 2}
GWP = {"co2": 1, "ch4": 28}
DATA = {"emissions": {"emitted": {"c-fuel": {"co2": 300, "ch4": 0.5}, "c-food": {"ch4": 2}}, "gwp": GWP},
        "wage-curve": {"unemployment": {"unskilled": 0.2}}}


def extended(*names, energy="[c-fuel, c-ore, c-goods]", **inputs):
    write("a.yaml", (EXAMPLES / "corners/accounts.yaml").read_text() + f"sets: {{energy: {energy}}}\n")
    write("m.model", "".join(f'include "extensions/{name}"\n' for name in names) or 'include "stage"')
    write("p.yaml", {"armington": 2, **{k: v for name in names for k, v in DATA.get(name, {}).items()}, **inputs})
    return f"sam-calibrate {EXAMPLES}/corners/ready.csv --accounts a.yaml --model ./m.model --parameters p.yaml"


def solved(start, shocks, **closure):
    return {key[1:]: value for key, value in results(solving(start, {"shocks": shocks, "closure": closure})).items()}


def same(got, wanted, *names):
    keys = [key for key in wanted if key[0] in names]
    assert len(keys) >= len(names)
    assert [got[key] for key in keys] == pytest.approx([wanted[key] for key in keys], rel=1e-8)


@pytest.mark.parametrize("names", [["emissions"], ["energy"], ["wage-curve"], ["emissions", "energy", "wage-curve"]])
def test_self_test(names):
    assert run(f"{extended(*names)} | sam-solve --self-test").stdout.count("ok  ") == 4


def test_carbon_tax_is_an_excise_on_each_fuel():
    base, taxed = solved(extended("emissions"), []), solved(extended("emissions"), ["PCARBON = 0.1"])
    content = {c: sum(GWP[g] * v for (fuel, g), v in EMITTED.items() if fuel == c) / base["QQ", c]
               for c in ("c-fuel", "c-food")}
    excises = [f"dabtex[{c}] = {0.1 * content[c] / taxed['PQS', c]!r}" for c in content]
    plain = solved(extended(), excises)
    same(taxed, plain, "QQ", "QX", "PQD", "KAPGOV")
    assert taxed["EMISSIONS", ] == pytest.approx(sum(content[c] * plain["QQ", c] for c in content), rel=1e-9)
    assert taxed["EMISSIONS", ] < 0.99 * 370


@pytest.mark.parametrize("unit", [1, 1e6, 1e-4])
def test_cap_finds_the_tax_that_meets_it_or_none(unit):
    start = extended("emissions", gwp={g: v * unit for g, v in GWP.items()})
    emissions = solved(start, [f"PCARBON = {0.1 / unit}"])["EMISSIONS", ]
    assert solved(start, [f"EMITCAP = {emissions!r}"], carbon="cap")["PCARBON", ] == pytest.approx(0.1 / unit, rel=1e-7)
    slack = solved(start, ["EMITCAP *= 1.1", "FS *= 1.01"], carbon="cap")
    assert abs(slack["CTAX", ]) < 1e-7 and 370 < slack["EMISSIONS", ] / unit < 407


def test_energy_nest_follows_its_unit_costs():
    top, middle, bottom, a = 0.8, 0.3, 1.5, "a-factory"
    start = extended("energy", capital_energy=middle, interfuel=bottom)
    base, new = solved(start, []), solved(start, ["PWM[c-fuel] *= 1.5"])
    sam = example_cells("corners")

    def rel(*key):
        return new[key] / base[key]

    def index(sigma, parts):
        total = sum(worth for worth, _ in parts)
        return total, sum(worth / total * price ** (1 - sigma) for worth, price in parts) ** (1 / (1 - sigma))

    def factor(f):
        return sam[f, a] + sam.get((f"t-{f}", a), 0), rel("WF", f)

    energy = index(bottom, [(sam[c, a], rel("PQD", c)) for c in ("c-fuel", "c-goods")])
    joined = index(middle, [energy, factor("GOS")])
    added = index(top, [joined, factor("skilled"), factor("unskilled")])
    fuel = (rel("QX", a) * (added[1] / joined[1]) ** top * (joined[1] / energy[1]) ** middle
            * (energy[1] / rel("PQD", "c-fuel")) ** bottom)
    assert rel("QFUEL", "c-fuel", a) == pytest.approx(fuel, rel=1e-9) and fuel < 0.7


def test_energy_without_substitution_is_stage():
    shocks = ["PWM[c-fuel] *= 1.05"]
    nested = solved(extended("energy", capital_energy=0, interfuel=0, value_added=0), shocks, factors="unemployed",
                    fix=["FS[GOS]"], free=["WF[GOS]"])
    plain = solved(extended(value_added=0), shocks, factors="unemployed", fix=["FS[GOS]"], free=["WF[GOS]"])
    same(nested, plain, "QX", "PQD", "GDPREAL")


def test_wage_curve_is_a_fixed_wage_on_the_curve():
    shocks = ["PWM *= 1.1"]
    base, curved = solved(extended(), []), solved(extended("wage-curve"), shocks)
    wage = curved["WF", "unskilled"]
    plain = solved(extended(), shocks + [f"WF[unskilled] = {wage!r}"], factors={"unskilled": "unemployed"})
    same(curved, plain, "QX", "FS")
    rate = 1 - 0.8 * plain["FS", "unskilled"] / base["FS", "unskilled"]
    assert wage == pytest.approx((rate / 0.2) ** -0.1, rel=1e-9) and rate > 0.21


def test_balanced_growth_leaves_prices_and_unemployment_still():
    write("s.yaml", {"years": {"from": 2020, "to": 2023}, "baseline": {"shocks": ["economy *= 1.03 each year"]},
                     "scenarios": [{"name": "same", "closure": {"carbon": "tax"}}]})
    line = f"{extended('emissions', 'energy', 'wage-curve')} | sam-solve --scenarios s.yaml"
    last = {r["variable"]: float(r["value"]) for r in records(run(f"{line} | sam-report --to csv").stdout)
            if r["year"] == "2023"}
    assert [last[name] for name in ("UNEMP", "ER", "EMISSIONS")] == pytest.approx([0.2, 1, 370 * 1.03 ** 3], rel=1e-8)


@pytest.mark.parametrize("name, said", [("emissions", "needs the data emitted"), ("energy", "no activity uses energy"),
                                        ("wage-curve", "needs the data unemployment")])
def test_none_runs_without_its_data(name, said):
    assert said in run(f"sam-calibrate {EXAMPLES}/corners/ready.csv --accounts {EXAMPLES}/corners/accounts.yaml "
                       f"--model extensions/{name}", status=1).stderr
