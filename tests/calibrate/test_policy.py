"""The model `policy` against the solutions of policy_reference.py, which shares nothing with it."""
import pytest

from kit import EXAMPLES, example_cells, long_csv, records, results, run, solving, write
from policy_reference import GROWTH, HOMES, MAKES, WEAR, Economy

PEOPLE = dict(zip(HOMES, (12, 9, 5, 6)))
EXEMPT, BEARS = {"c-services": 1, "c-transport": 0.4}, {"rural-poor": 0.3, "gov": 0.5}
INPUTS = {"people": PEOPLE, "eligible": {"urban-other": 0}, "vat_exempt": EXEMPT, "vat_share": BEARS,
          "public_return": 0.2, "interest": 0.06, "foreign_interest": 0.02, "debt": 3000, "debt_abroad": 1000}
POOR = {h: PEOPLE[h] / 26 for h in HOMES[:3]}


@pytest.fixture
def study():
    """The example, with re-exports of fuel and of goods, and a duty that two buyers pay beside their purchases."""
    sam = example_cells("ministry", "sam.csv")
    changes = {("c-fuel", "world"): 90, ("world", "c-fuel"): 90, ("c-goods", "world"): 2600, ("world", "c-goods"): 2600,
               ("duty", "urban-other"): 70, ("s-i", "urban-other"): -70, ("duty", "s-i"): 50, ("gov", "duty"): 120,
               ("s-i", "gov"): 120}
    sam |= {cell: sam.get(cell, 0) + amount for cell, amount in changes.items()}
    line = (f"sam-calibrate -q {write('sam.csv', long_csv(sam))} --model policy --parameters {write('p.yaml', INPUTS)} "
            f"--accounts {EXAMPLES}/ministry/accounts.yaml --role duty=sales-tax")
    return line, Economy(sam, EXEMPT, BEARS)


def figures(economy, r):
    return ({("EV", h): r.gain[h] for h in HOMES} | {("QX", a): r.x[a] * economy.received[a] for a in MAKES}
            | {("TAXREV", t): revenue for t, revenue in r.taxes.items()}
            | {("ER",): r.x["rate"], ("KAPGOV",): r.balance, ("GDPEXP",): r.gdp, ("IADJ",): r.x["investment"]})


def holds_saving(economy):
    return lambda r: r.balance - economy.s["s-i", "gov"]


def holds_revenue(economy):
    return lambda r: sum(r.taxes.values()) - sum(economy.received[t] for t in r.taxes)


WIDER_VAT = {"exempt": {"c-services": 0}, "vat_rate": {"c-services": 0.15}}
WIDER_VAT_SHOCKS = ["vat_exempt[c-services] = 0", "tax_rate[vat,c-services] = 0.15"]
CASES = {
    "margins, re-exports and home consumption": (["PWM *= 1.2"], {}, lambda _: {"import_price": 1.2}, None),
    "a tariff account": (["TAXSCALE[tariffs] = 0.2"], {}, lambda _: {"scale": {"tariffs": 0.2}}, None),
    "stage's own tariff": (["tmb *= 0.2"], {}, lambda _: {"scale": {"tariffs": 0.2}}, None),
    "a tax that buyers pay": (["TAXSCALE[duty] = 3"], {}, lambda _: {"scale": {"duty": 3}}, None),
    "gross transfers": (["TAXSCALE[income-tax] = 1.3"], {}, lambda _: {"scale": {"income-tax": 1.3}}, None),
    "an exemption": (["vat_exempt[c-goods] = 0.7"], {}, lambda _: {"exempt": {"c-goods": 0.7}}, None),
    "a zero rate": (["tax_rate[vat,c-goods] = 0"], {}, lambda _: {"vat_rate": {"c-goods": 0}}, None),
    "VAT holds saving": (WIDER_VAT_SHOCKS, {"government": "vat-replaces"},
                         lambda free: WIDER_VAT | {"vat_adjuster": free}, holds_saving),
    "VAT holds revenue": (WIDER_VAT_SHOCKS, {"government": "revenue-neutral-vat"},
                          lambda free: WIDER_VAT | {"vat_adjuster": free}, holds_revenue),
    "cash as a shock": (["CASH[urban-poor] = 40", "CASHPC[rural-*] = 3"], {},
                        lambda _: {"cash": {"urban-poor": 40, "rural-poor": 36, "rural-other": 27}}, None),
    "cash adjusts": (["TAXSCALE[fuel-subsidy] = 0"], {"government": "transfers-adjust"},
                     lambda free: {"scale": {"fuel-subsidy": 0}, "cash": {h: 100 * free * POOR[h] for h in POOR}},
                     holds_saving),
    "a tax pays for investment": (["PUBINV[a-farms] = 80"], {"government": {"tax-replaces": {"with": "duty"}}},
                                  lambda free: {"public_capital": {"a-farms": 80}, "scale": {"duty": free}},
                                  holds_saving),
    "more debt": (["DEBT += 500", "FDEBT += 200"], {},
                  lambda _: {"interest": 0.06, "foreign_interest": 0.02, "more_home_debt": 500,
                             "more_foreign_debt": 200}, None)}


@pytest.mark.parametrize("case", CASES)
def test_a_static_solution_is_the_one_worked_out_separately(study, case):
    (line, economy), (shocks, closure, policy, budget) = study, CASES[case]
    got = results(solving(line, {"shocks": shocks, "closure": closure}))
    wanted = figures(economy, economy.solve(policy, budget and budget(economy)))
    assert {key: got["s", *key] for key in wanted} == pytest.approx(wanted, rel=1e-7, abs=1e-6)
    assert max(abs(wanted["EV", h]) for h in HOMES) > 0.1


def over_years(line, scenario):
    write("s.yaml", {"years": {"from": 0, "to": 4}, "baseline": {"shocks": ["economy *= 1.03 each year"]},
                     "scenarios": [{"name": "s", **scenario}]})
    run(f"{line} | sam-solve -q --scenarios s.yaml -o solved.xml")
    rows = records(run("sam-report solved.xml --to csv").stdout)
    return [{tuple(filter(None, (r["variable"], r["index1"]))): float(r["value"])
             for r in rows if r["scenario"] == "s" and r["year"] == str(year)} for year in range(5)]


@pytest.mark.parametrize("financing", ["at home", "abroad", "by a debt path"])
def test_investment_and_debt_over_years_are_those_worked_out_separately(study, financing):
    line, economy = study
    closure = {"at home": {}, "abroad": {"foreign": "government-borrows"},
               "by a debt path": {"government": "debt-path"}}[financing]
    got = over_years(line, {"shocks": ["PUBINV[a-industry] += 60 from 1", "INFRAINV += 90 from 1 to 2"],
                            "closure": closure})
    saving, inflow = economy.s["s-i", "gov"], economy.s["s-i", "world"]
    capital = {a: economy.s["capital", a] for a in MAKES}
    roads = home = loans = welfare = 0
    usual_debt, base_gdp = 3000, economy.solve().gdp
    for year, found in enumerate(got):
        size, built, paved = 1.03 ** year, 60 * (year > 0), 90 * (year in (1, 2))
        usual_debt -= saving * size
        policy = {"size": size, "capital": capital, "public_capital": {"a-industry": built}, "roads": paved,
                  "infrastructure": roads, "public_return": 0.2, "interest": 0.06, "foreign_interest": 0.02,
                  "more_home_debt": home, "more_loans": loans, "more_foreign_debt": loans}

        def shortfall(r):
            return saving * size - r.balance

        def debt(r):
            return usual_debt - 1000 + home + shortfall(r) + (1000 + loans) * r.x["rate"]
        if financing == "abroad":
            r = economy.solve(lambda _: policy,
                              abroad=lambda r: r.borrowed - inflow * size - shortfall(r) / r.x["rate"])
        elif financing == "at home":
            r = economy.solve(lambda _: policy)
        else:
            r = economy.solve(lambda free: policy | {"scale": {"income-tax": free}},
                              lambda r: debt(r) - usual_debt / (base_gdp * size) * r.gdp)
        wanted = figures(economy, r) | {("DEBTEND",): debt(r), ("INTEREST",): r.interest,
                                        ("FINTEREST",): 0.02 * loans, ("INFRA",): roads}
        assert {key: found[key] for key in wanted} == pytest.approx(wanted, rel=1e-7, abs=1e-6), year
        loans += shortfall(r) / r.x["rate"] if financing == "abroad" else 0
        home += 0 if financing == "abroad" else shortfall(r)
        capital = economy.next_capital(capital, r, {"a-industry": 0.2 * built})
        roads = (1 - WEAR) * roads + paved
        consumption = sum(economy.s["a-farms", h] + sum(economy.spent(c, h) for c in economy.goods) for h in HOMES)
        welfare += (sum(r.gain.values()) - (size - 1) * consumption) / 1.05 ** year

    rents = economy.received["capital"]
    cost_of_a_rent = sum(economy.spent(c, "s-i") for c in economy.goods) / ((WEAR + GROWTH) * rents)
    wealth = (sum(capital.values()) - rents * 1.03 ** 5 + 0.2 * roads) * cost_of_a_rent - loans
    text = run("sam-report solved.xml").stdout
    stated = next(row.split()[-1] for row in text.splitlines() if row.startswith("All  "))
    assert float(stated.replace(",", "")) == pytest.approx(welfare + wealth / 1.05 ** 4, abs=0.051)


def test_the_parts_of_a_gain_add_up_and_name_its_cause(study):
    parts = ["GAININCOME", "GAINPRICE", "GAINTAX", "GAINTRANSFER", "GAINSAVING"]
    got = results(solving(study[0], {"shocks": ["PWM *= 1.2", "TAXSCALE[vat] = 1.5", "CASHPC = 2"]},
                          {"shocks": ["TAXSCALE[vat] = 1.5"]}, {"shocks": ["TAXSCALE[vat] = 1.5", "CPI *= 2"]}))
    for h in HOMES:
        assert sum(got["s", part, h] for part in parts) == pytest.approx(got["s", "EV", h], abs=1e-8)
        assert [got["s2", part, h] for part in parts] == pytest.approx([got["s1", part, h] for part in parts], abs=1e-7)
    assert got["s1", "GAINTAX", "urban-other"] == pytest.approx(got["s1", "EV", "urban-other"], rel=0.35)
