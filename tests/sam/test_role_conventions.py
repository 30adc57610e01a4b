"""Invented SAMs that follow the naming and booking conventions of published ones."""
import random
from pathlib import Path

import pytest

from guessing import Known, guessed, judge, renamed, save
from kit import ROOT, results, run, write

CELLS = {
    ("a1", "c1"): 1200, ("a2", "c2"): 2400, ("c1", "a1"): 200, ("c1", "a2"): 300, ("c1", "hhd"): 700,
    ("c1", "s-i"): 50, ("c1", "row"): 150, ("c2", "a1"): 300, ("c2", "a2"): 900, ("c2", "hhd"): 1000,
    ("c2", "gov"): 450, ("c2", "s-i"): 400, ("c2", "row"): 450, ("lab", "a1"): 370, ("lab", "a2"): 630,
    ("cap", "a1"): 300, ("cap", "a2"): 500, ("atax", "a1"): 30, ("atax", "a2"): 70, ("hhd", "lab"): 1000,
    ("hhd", "cap"): 800, ("hhd", "gov"): 50, ("gov", "stax"): 250, ("gov", "mtax"): 100, ("gov", "dtax"): 100,
    ("gov", "atax"): 100, ("stax", "c1"): 50, ("stax", "c2"): 200, ("mtax", "c1"): 10, ("mtax", "c2"): 90,
    ("dtax", "hhd"): 100, ("s-i", "hhd"): 50, ("s-i", "gov"): 50, ("s-i", "row"): 350, ("row", "c1"): 140,
    ("row", "c2"): 810}
ROLES = {"a1": "activity", "a2": "activity", "c1": "commodity", "c2": "commodity", "lab": "labour", "cap": "capital",
         "hhd": "household", "gov": "government", "atax": "production-tax", "stax": "sales-tax", "mtax": "import-tax",
         "dtax": "direct-tax", "s-i": "savings", "row": "world"}


def outcome(names, cells=CELLS, roles={}):
    known = Known(cells, {**ROLES, **roles})
    return judge(renamed(known, {name: names.get(name, name) for name in known.roles}), ".")[0]


def changed(cells):
    return {cell: value for cell, value in {**CELLS, **cells}.items() if value}


@pytest.mark.parametrize("labels", [
    "D.1|B.2g|S.14|S.13|D.29|D.211|D.212|D.5|P.51|S.2",
    "劳动|资本|居民|政府|生产税|增值税|关税|所得税|储蓄投资|国外",
    "Труд|Капитал|Домохозяйства|Правительство|Налоги на производство|НДС|Импортные пошлины|Налоги|Сбережения|Мир",
    "Arbeit|Kapital|Haushalte|Staat|Produktionsabgaben|Gütersteuern|Zölle|Einkommensteuer|Ersparnis|Übrige Welt",
    "노동|자본|가계|정부|생산세|부가가치세|관세|소득세|저축·투자|해외",
    "Emek|Sermaye|Hanehalkı|Devlet|Üretim vergileri|KDV|Gümrük vergisi|Gelir vergisi|Tasarruf|Dış dünya",
    "Tenaga kerja|Modal|Rumah tangga|Pemerintah|Pajak produksi|PPN|Bea masuk|Pajak langsung|Tabungan|Luar negeri"])
def test_other_languages_and_the_national_accounts_codes_need_no_question(labels):
    assert outcome(dict(zip("lab cap hhd gov atax stax mtax dtax s-i row".split(), labels.split("|")))) == "right"


def test_a_numbered_series_is_not_taken_for_the_national_accounts_codes():
    assert outcome({"a1": "S1", "a2": "S2", "c1": "B1", "c2": "B2", "hhd": "D1"}) == "right"


@pytest.mark.parametrize("sales, tariff, expected", [
    ("Non-import taxes", "Customs", "right"), ("Taxes on production and imports", "Customs", "right"),
    ("Taxes on products except import duties", "Duty", "right"), ("ctax", "Tariffs", "right"),
    ("Indirect taxes, domestic", "Indirect taxes on imports", "right"),
    ("Sales tax", "Taxes on imported products", "right"), ("Sales tax", "Import duties excluding VAT", "right"),
    ("Sales tax", "VAT on imports", "asks"), ("Indirect taxes and tariffs", "mtax", "asks"),
    ("Taxes on products and imports", "mtax", "right"), ("stax", "Export tariffs", "asks")])
def test_a_name_that_mentions_imports_is_read_whole(sales, tariff, expected):
    assert outcome({"stax": sales, "mtax": tariff}) == expected


@pytest.mark.parametrize("name, factor", [("vatl", "lab"), ("TRK", "cap"), ("labtax", "lab"),
                                          ("Taxes on capital", "cap"), ("Social security", "lab")])
def test_a_tax_named_after_a_factor_falls_on_it(name, factor):
    roles = {"atax": f"factor-use-tax:{factor}"}
    assert outcome({"atax": name}, roles=roles) == "right"
    assert outcome({"atax": name, "lab": "f1", "cap": "f2"}, roles=roles) == "asks"


def test_investment_financed_from_abroad_is_no_household():
    cells = changed({("s-i", "row"): 250, ("c2", "s-i"): 280, ("zz", "row"): 100, ("c2", "zz"): 120,
                     ("s-i", "zz"): -20})
    roles, asked = guessed(save(Known(cells, {**ROLES, "zz": "savings"}), "sam.xml"), {})
    assert roles["zz"] in ("savings", "world") and asked == ["zz"]  # its purchases might as well be exports


def test_the_capital_account_of_government_is_savings():
    cells = changed({("s-i", "gov"): 0, ("cap-gov", "gov"): 50, ("s-i", "cap-gov"): 50})
    assert outcome({}, cells, {"cap-gov": "savings"}) == "right"


def import_shock(cells, extra):
    save(Known(cells, {**ROLES, **extra}), "sam.xml")
    run("sam-run sam.xml --shock 'PWM *= 1.1' -o out.xml")
    return results("cat out.xml")


def test_a_regional_household_gives_the_result_of_the_sam_without_it():
    """It takes all incomes and taxes, and pays for consumption and saving."""
    pool, taxes = "Regional household", ("stax", "mtax", "dtax", "atax")
    plain = changed({("s-i", "hhd"): 0, ("s-i", "gov"): 0, ("c2", "hhd"): 1100, ("hhd", "gov"): 100,
                     ("c2", "s-i"): 300})
    pooled = {cell: value for cell, value in plain.items() if cell[0] not in ("hhd", "gov")}
    pooled.update({(pool, tax): plain["gov", tax] for tax in taxes})
    pooled.update({(pool, "lab"): 1000, (pool, "cap"): 800, ("hhd", pool): 1900, ("gov", pool): 450})
    assert import_shock(pooled, {pool: "pass-through"}) == pytest.approx(import_shock(plain, {}))
    gtap = {"mtax": "tmm_World", "stax": "tssd", "atax": "tf_lab"}
    assert outcome(gtap, pooled, {pool: "pass-through", "atax": "factor-use-tax:lab"}) == "right"


def test_margins_with_a_foreign_balance_are_part_of_the_world():
    cells = changed({("row", "c2"): 770, ("Import margins", "c2"): 40, ("Export margins", "Import margins"): 40,
                     ("c1", "Export margins"): 15, ("s-i", "Export margins"): 25, ("c1", "row"): 135,
                     ("s-i", "row"): 325})
    assert outcome({"row": "Other.RoW"}, cells, {"Import margins": "world", "Export margins": "world"}) == "right"


def test_an_industry_of_a_closed_economy_is_not_taken_for_the_world():
    cells = {("S_Agr", "c1"): 100, ("S_Man", "c2"): 300, ("c1", "S_Agr"): 30, ("c1", "S_Man"): 30, ("c1", "hhd"): 40,
             ("c2", "S_Agr"): 45, ("c2", "S_Man"): 70, ("c2", "hhd"): 185, ("lab", "S_Agr"): 25, ("lab", "S_Man"): 200,
             ("hhd", "lab"): 225}
    roles = {"S_Agr": "activity", "S_Man": "activity", **{name: ROLES[name] for name in ("c1", "c2", "lab", "hhd")}}
    assert judge(Known(cells, roles), ".") == ("right", "")


def test_households_may_earn_in_one_account_and_spend_in_another():
    """As in the national accounts' sequence of accounts."""
    earns, spends = "Households, allocation of income", "Households, use of income"
    cells = {(earns if row == "hhd" else row, column): value for (row, column), value in CELLS.items()}
    cells.update({("dtax", "hhd"): 0, ("dtax", earns): 100, ("hhd", earns): 1750})
    assert outcome({"hhd": spends}, cells, {earns: "household"}) == "right"
    save(Known(cells, {**ROLES, earns: "household"}), "sam.xml")
    report = run("sam-run sam.xml --shock 'PWM *= 1.1'")
    assert "warning" not in report.stderr and earns not in report.stdout.split("How the SAM")[0]
    assert import_shock(cells, {earns: "household"})["shock", "GDPREAL"] == pytest.approx(
        import_shock(CELLS, {})["shock", "GDPREAL"])


# Households invest on their own account, and borrow the rest.
OWN_CAPITAL = changed({("s-i", "hhd"): 0, ("own", "hhd"): 50, ("own", "s-i"): 30, ("c2", "own"): 80,
                       ("c2", "s-i"): 320})


def sheet_under_headings(style):
    """Numbered accounts, where only a heading tells the households' capital account from the households."""
    groups = {"Production": {"a1": "Farms", "a2": "Other"}, "Goods": {"c1": "Farms", "c2": "Other"},
              "Labour": {"lab": "All"}, "Factors": {"cap": "Capital"},
              "Current accounts": {"hhd": "Households", "gov": "Government"},
              "Taxes": {"atax": "On production", "stax": "VAT", "mtax": "Customs", "dtax": "On income"},
              "Capital accounts": {"own": "Households", "s-i": "Government"}, "Abroad": {"row": "Rest of the world"}}
    order = [account for members in groups.values() for account in members]
    lines = [["", "", ""] + [f"n{k}" for k in range(len(order))]]
    for heading, members in groups.items():
        lines += [[heading]] if style == "row" else []
        for place, (account, label) in enumerate(members.items()):
            shown = heading if style == "repeated" or (style == "once" and not place) else ""
            lines.append([shown, label, f"n{order.index(account)}"] +
                         [OWN_CAPITAL.get((account, payer), "") for payer in order])
    return write("sam.csv", "".join(",".join(map(str, line)) + "\n" for line in lines)), order


@pytest.mark.parametrize("style", ["once", "repeated", "row"])
def test_headings_over_the_rows_are_evidence_and_stay_in_the_stream(style):
    path, order = sheet_under_headings(style)
    run(f"sam-read {path} -o sam.xml && xmllint --noout --schema {ROOT}/schemas/stream.xsd sam.xml")
    assert 'description="Households" heading="Capital accounts"' in Path("sam.xml").read_text()
    roles = {**ROLES, "own": "savings"}
    assert guessed("sam.xml", {}) == ({f"n{k}": roles[account] for k, account in enumerate(order)}, [])


def test_a_series_of_codes_is_not_read_as_so_many_savings_accounts():
    assert outcome({"a1": "S1", "a2": "S2", "c1": "S3", "c2": "S4"}) == "right"


def test_a_column_of_net_exports_is_the_world():
    cells = changed({("row", "c1"): 0, ("row", "c2"): 0, ("c1", "row"): 10, ("c2", "row"): -360, ("mtax", "c1"): 0,
                     ("mtax", "c2"): 0, ("gov", "mtax"): 0, ("stax", "c1"): 60, ("stax", "c2"): 290,
                     ("gov", "stax"): 350})
    assert outcome({"row": "zz"}, cells) == "right"


def test_consumption_by_purpose_passes_through():
    purposes = {"Food": (500, 100), "Housing": (50, 500), "Household equipment": (50, 200), "Leisure": (100, 200)}
    cells = changed({("c1", "hhd"): 0, ("c2", "hhd"): 0})
    for purpose, (first, second) in purposes.items():
        cells.update({(purpose, "hhd"): first + second, ("c1", purpose): first, ("c2", purpose): second})
    roles = dict.fromkeys(purposes, "pass-through")
    assert import_shock(cells, roles) == pytest.approx(import_shock(CELLS, {}))


def with_margins(names, bought_from):
    """Each margin takes 10 from c1 and 20 from c2, and households spend that much less on c2 itself."""
    cells = changed({("c1", "hhd"): 700 + 10 * len(names), ("c2", "hhd"): 1000 - 10 * len(names)})
    for name in names:
        cells.update({(name, "c1"): 10, (name, "c2"): 20, (bought_from, name): 30})
    if bought_from == "a2":
        cells["a2", "c2"] -= 30 * len(names)
    return cells


@pytest.mark.parametrize("roles, bought_from, expected", [
    ({"ctrde": "margin-export", "ctrdd": "margin-domestic", "ctrdm": "margin-import"}, "a2", "right"),
    ({"xyE": "margin-export", "xyD": "margin-domestic"}, "c2", "right"),
    ({"mtrad": "margin", "mtran": "margin"}, "c2", "right"), ({"M.MC": "margin", "M.MT": "margin"}, "c2", "asks")])
def test_what_a_margin_falls_on_is_read_from_how_the_margins_names_differ(roles, bought_from, expected):
    assert outcome({}, with_margins(roles, bought_from), roles) == expected


def test_a_factors_tax_that_is_booked_to_commodities_is_asked_about_and_then_falls_on_the_factor():
    """With the tax moved back to the activities, the SAM and the result are the usual ones."""
    booked = changed({("atax", "a1"): 0, ("atax", "a2"): 0, ("atax", "c1"): 30, ("atax", "c2"): 70, ("a1", "c1"): 1170,
                      ("a2", "c2"): 2330})
    assert outcome({"atax": "Taxes on labour"}, booked, {"atax": "factor-use-tax:lab"}) == "asks"
    save(Known(booked, ROLES), "booked.xml"), save(Known(CELLS, ROLES), "usual.xml")
    one, other = (results(f"sam-run {sam} --role atax=factor-use-tax:lab --shock 'TFADJ = 0' --to xml")
                  for sam in ("booked.xml", "usual.xml"))
    assert one == pytest.approx(other, abs=1e-9)


def test_a_tax_on_producers_that_follows_wages_is_asked_about():
    wages, rents = (100, 300, 500, 60), (400, 100, 50, 300)
    cells = {}
    for k, (wage, rent, rate) in enumerate(zip(wages, rents, (0.1, 0.11, 0.095, 0.105))):
        cells.update({("lab", f"a{k}"): wage, ("cap", f"a{k}"): rent, ("tax_x", f"a{k}"): rate * wage})
        cells[f"a{k}", f"c{k}"] = cells[f"c{k}", "hhd"] = wage + rent + rate * wage
    revenue = sum(value for (row, _), value in cells.items() if row == "tax_x")
    cells.update({("hhd", "lab"): sum(wages), ("hhd", "cap"): sum(rents), ("gov", "tax_x"): revenue,
                  ("c1", "gov"): revenue, ("c1", "hhd"): cells["c1", "hhd"] - revenue})
    roles = {account: ROLES.get(account, "activity" if account[0] == "a" else "commodity") for account, _ in cells}
    roles["tax_x"] = "factor-use-tax:lab"
    assert judge(Known(cells, roles), ".") == ("asks", "1: tax_x (factor-use-tax:lab)")


def test_sales_taxes_that_buyers_pay_are_put_on_the_goods():
    basic = changed({("stax", "c1"): 0, ("stax", "c2"): 0, ("gov", "stax"): 0, ("vat-c1", "hhd"): 50,
                     ("vat-c2", "hhd"): 200, ("gov", "vat-c1"): 50, ("gov", "vat-c2"): 200, ("c1", "hhd"): 650,
                     ("c2", "hhd"): 800})
    save(Known(basic, {**ROLES, "vat-c1": "", "vat-c2": ""}), "basic.xml"), save(Known(CELLS, ROLES), "usual.xml")
    assert "vat-c1 falls on c1, vat-c2 falls on c2" in run("sam-run basic.xml").stdout
    moved = "sam-run basic.xml --shock 'TSADJ = 0.5' --to xml"
    assert "taxes that buyers paid" in run(moved).stderr
    usual = pytest.approx(results("sam-run usual.xml --shock 'TSADJ = 0.5' --to xml"), abs=1e-9)
    assert results(moved) == usual and results(run(f"{moved} --show").stdout.strip()) == usual


def test_a_sam_of_an_unusual_form_is_never_guessed_in_silence():
    """Nameless accounts pay each other at random, beside an ordinary economy."""
    odd = [f"z{k}" for k in range(12)]
    cells, choose = dict(CELLS), random.Random(1)
    for _ in range(40):
        ring = choose.sample(odd, 2) + choose.sample(["a1", "c2", "lab", "hhd", "stax"], 1)
        for row, column in zip(ring, ring[1:] + ring[:1]):
            cells[row, column] = cells.get((row, column), 0) + 20
    known = Known(cells, {**ROLES, **dict.fromkeys(odd, "")})
    path = save(renamed(known, {name: name for name in known.roles}), "sam.xml")
    error = run(f"sam-run {path} --shock 'PWM *= 1.1'", status=1).stderr
    assert "in doubt" in error and "likeliest" not in error and set(odd) <= set(guessed(path, {})[1])


def test_margins_that_buy_different_services_need_no_type():
    cells = with_margins(["x1", "x2"], "c2")
    assert outcome({}, cells, {"x1": "margin", "x2": "margin"}) == "asks"
    cells.update({("c2", "x2"): 0, ("c1", "x2"): 30, ("c1", "hhd"): 690, ("c2", "hhd"): 1010})
    listed = run(f"sam-read {save(Known(cells, {**ROLES, 'x1': '', 'x2': ''}), 'sam.xml')} --guess-accounts").stdout
    assert '  margin:\n    - "x1"' in listed and "margin-" not in listed


def test_a_partner_that_buys_from_activities_is_not_silently_a_commodity():
    cells = changed({("a1", "zz"): 100, ("a2", "zz"): 100, ("a1", "c1"): 1100, ("a2", "c2"): 2300, ("zz", "c1"): 100,
                     ("zz", "c2"): 100})
    assert outcome({}, cells, {"zz": "world"}) == "asks"


def test_what_producers_pay_less_than_nothing_is_a_subsidy():
    cells = changed({("zz", "a1"): -20, ("zz", "a2"): -10, ("cap", "a1"): 320, ("cap", "a2"): 510, ("hhd", "cap"): 830,
                     ("s-i", "hhd"): 80, ("row", "zz"): -30, ("s-i", "row"): 320})
    assert outcome({}, cells, {"zz": "tax"}) == "right"


def test_a_social_security_fund_is_not_silently_left_out_of_government():
    fund = "Social security institutions"
    cells = changed({(fund, "lab"): 200, ("hhd", "lab"): 800, (fund, "gov"): 50, ("hhd", "gov"): 0, ("hhd", fund): 250})
    assert outcome({}, cells, {fund: "government"}) == "asks"
    assert "warning" not in run(f"sam-run sam.xml --role '{fund}=government'").stderr


def test_a_trade_sector_that_pays_depreciation_is_no_margin_earned_abroad():
    cells = changed({("s-i", "a2"): 100, ("cap", "a2"): 400, ("hhd", "cap"): 700, ("s-i", "hhd"): -50})
    assert outcome({"a2": "TRD"}, cells) == "right"
