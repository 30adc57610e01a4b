"""The portrait of a SAM, against sums worked out here from its cells."""
import openpyxl
import pytest

from kit import EXAMPLES, SHARED, calibrated, example_cells, long_csv, needs_shared, records, run, write

ISRAEL = f"{EXAMPLES}/israel/ready.csv --accounts {EXAMPLES}/israel/accounts.yaml"

# An economy small enough to add up by hand, with home consumption, a margin and five taxes.
ECONOMY = {
    ("afarm", "cfood"): 90, ("afarm", "poor"): 10, ("amill", "cgood"): 200,
    ("cfood", "afarm"): 10, ("cgood", "afarm"): 20, ("lab", "afarm"): 40, ("land", "afarm"): 30,
    ("cfood", "amill"): 30, ("cgood", "amill"): 50, ("lab", "amill"): 60, ("cap", "amill"): 50, ("atax", "amill"): 10,
    ("row", "cfood"): 20, ("mtax", "cfood"): 2, ("trc", "cfood"): 8, ("etax", "cfood"): 3, ("cgood", "trc"): 8,
    ("row", "cgood"): 60, ("mtax", "cgood"): 12, ("stax", "cgood"): 11,
    ("cfood", "row"): 30, ("cgood", "row"): 40, ("poor", "row"): 5, ("row", "cap"): 5,
    ("poor", "lab"): 40, ("rich", "lab"): 60, ("poor", "land"): 30, ("firm", "cap"): 45,
    ("rich", "firm"): 25, ("dtax", "firm"): 5, ("s-i", "firm"): 15, ("poor", "gov"): 5,
    ("cfood", "poor"): 40, ("cgood", "poor"): 28, ("s-i", "poor"): 2,
    ("cfood", "rich"): 13, ("cgood", "rich"): 47, ("dtax", "rich"): 10, ("s-i", "rich"): 15,
    ("gov", "atax"): 10, ("gov", "mtax"): 14, ("gov", "etax"): 3, ("gov", "stax"): 11, ("gov", "dtax"): 15,
    ("cgood", "gov"): 50, ("s-i", "gov"): -2, ("s-i", "row"): 10, ("cgood", "s-i"): 40}
ROLES = {"activity": ["afarm", "amill"], "commodity": ["cfood", "cgood"], "margin": "trc", "labour": "lab",
         "land": "land", "capital": "cap", "household": ["poor", "rich"], "enterprise": "firm", "government": "gov",
         "production-tax": "atax", "import-tax": "mtax", "export-tax": "etax", "sales-tax": "stax",
         "direct-tax": "dtax", "savings": "s-i", "world": "row"}


def portrait(source, **options):
    lines = records(run(f"sam-report {source} --to csv", **options).stdout)
    return {(line["table"], line["row"], line["column"]): float(line["value"]) for line in lines}


def portrait_of(sam, **roles):
    return portrait(f"--accounts {write('roles.yaml', {'roles': {**ROLES, **roles}})}", stdin=long_csv(sam))


def amounts(figures, table):
    return {row: value for (name, row, column), value in figures.items() if (name, column) == (table, "Amount")}


def of_account(figures, table, account):
    return {column: value for (name, row, column), value in figures.items() if (name, row) == (table, account)}


def three_gdps(figures):
    return [figures[f"gdp-{way}", "GDP", "Amount"] for way in ("spending", "production", "income")]


def test_gdp_three_ways():
    figures = portrait_of(ECONOMY)
    assert amounts(figures, "gdp-spending") == {"Private consumption": 138, "Government consumption": 50, "GDP": 218,
                                                "Investment, with stocks": 40, "Exports": 70, "Less imports": -80}
    assert amounts(figures, "gdp-production") == {"Output": 300, "Less intermediate use": -110,
                                                  "Net taxes on products": 28, "GDP": 218}
    assert amounts(figures, "gdp-income") == {"Labour": 100, "Capital and other income": 80, "GDP": 218,
                                              "Net taxes on production": 10, "Net taxes on products": 28}
    assert figures["gdp-spending", "Exports", "Share of GDP"] == pytest.approx(7000 / 218)


def test_sectors_and_households():
    figures = portrait_of(ECONOMY)
    assert of_account(figures, "production", "amill") == pytest.approx({
        "Output": 200, "Value added": 110, "Share of value added": 11000 / 180, "Labour, share": 6000 / 110,
        "Capital, share": 5000 / 110, "Land and water, share": 0, "Tax rate, on output": 5})
    assert of_account(figures, "trade", "cfood") == pytest.approx({
        "Share of exports": 3000 / 70, "Share of imports": 25, "Export intensity": 3000 / 90, "Import penetration": 25,
        "Tariff rate": 10, "Export tax rate": 10, "Other tax rate": 0})
    assert figures["trade", "cgood", "Other tax rate"] == pytest.approx(5)
    assert of_account(figures, "household-income", "poor") == pytest.approx({
        "Income": 80, "Share of all income": 8000 / 165, "From labour": 50, "From other factors": 37.5,
        "From enterprises": 0, "From government": 6.25, "From abroad": 6.25})
    assert of_account(figures, "household-spending", "rich") == pytest.approx({
        "Consumption": 6000 / 85, "Taxes and government": 1000 / 85, "Saving": 1500 / 85})


def test_government_and_external_accounts():
    figures = portrait_of(ECONOMY)
    assert amounts(figures, "government") == {
        "Import taxes": 14, "Export taxes": 3, "Sales taxes": 11, "Production taxes": 10, "Direct taxes": 15,
        "Revenue": 53, "Goods and services": 50, "To households": 5, "Current spending": 55, "Saving": -2}
    assert amounts(figures, "external") == {
        "Exports": 70, "Received by households": 5, "Receipts from abroad": 75, "Imports": 80, "Paid by factors": 5,
        "Payments abroad": 85, "Deficit, or foreign saving": 10}


def plus(sam, amount, *accounts):
    """With an amount paid round a cycle of accounts."""
    cycle = list(zip(accounts[1:] + accounts[:1], accounts))
    return {**sam, **{cell: sam.get(cell, 0) + amount for cell in cycle}}


@pytest.mark.parametrize("cycle, roles, gdp", [
    (("gov", "lab", "rich", "dtax"), {}, 225),                                    # the government hires labour
    (("rich", "stax", "gov"), {}, 225),                                           # a buyer pays the sales tax itself
    (("gov", "stax", "amill", "cap", "firm", "dtax"), {}, 218),                   # a subsidy paid from a tax account
    (("cfood", "lab", "poor"), {}, 225),                                          # a commodity pays a factor
    (("row", "relay", "cfood"), {"pass-through": "relay"}, 218)])                 # exports through their own account
def test_gdp_agrees_three_ways_however_the_sam_records_it(cycle, roles, gdp):
    assert three_gdps(portrait_of(plus(ECONOMY, 7, *cycle), **roles)) == pytest.approx([gdp] * 3)


def test_one_account_for_each_sector():
    sam = {("s", "s"): 2, ("l", "s"): 5, ("w", "s"): 2, ("t", "s"): 1, ("h", "l"): 5, ("h", "t"): 1, ("s", "h"): 6,
           ("s", "w"): 2}
    write("roles.yaml", "roles: {sector: s, labour: l, household: h, world: w, import-tax: t}")
    figures = portrait("--accounts roles.yaml", stdin=long_csv(sam))
    assert three_gdps(figures) == [6, 6, 6] and figures["production", "s", "Output"] == 7
    assert figures["trade", "s", "Tariff rate"] == 50


def test_macro_sam_of_the_example():
    groups = {"a": "Activities", "c": "Commodities", "f": "Factors", "h": "Households", "e": "Enterprises",
              "g": "Government", "t": "Taxes", "k": "Savings", "r": "Rest of world"}
    sums = {}
    for (row, column), value in example_cells("israel").items():
        receiver, payer = groups[row[0]], groups[column[0]]
        for cell in (receiver, payer), (receiver, "Total"), ("Total", payer):
            sums["macro-sam", *cell] = sums.get(("macro-sam", *cell), 0) + value
    assert {key: value for key, value in portrait(ISRAEL).items() if key[0] == "macro-sam"} == pytest.approx(sums)


def test_an_unbalanced_sam_is_described_with_a_warning():
    write("roles.yaml", {"roles": ROLES})
    done = run("sam-report -q --accounts roles.yaml", stdin=long_csv({**ECONOMY, ("cgood", "gov"): 59}))
    assert "WARNING: 2 accounts are out of balance" in done.stdout and "out of balance" in done.stderr
    assert amounts(portrait_of({**ECONOMY, ("cgood", "gov"): 59}), "government")["Out of balance by"] == -9


def test_every_form_gives_the_same_figures():
    text = run(f"sam-report {ISRAEL}").stdout
    assert "5,642.1" in text and max(map(len, text.splitlines())) <= 80
    assert "5,642.1" in run(f"sam-report {ISRAEL} --to html").stdout
    run(f"sam-report {ISRAEL} -o out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    gdps = [row[1] for row in book["gdp"].values if row[0] == "GDP"]
    assert gdps == pytest.approx(three_gdps(portrait(ISRAEL))) and book["production"]._charts


@pytest.mark.parametrize("options", ["--to draws", "--variables QX", "--sam s"])
def test_what_needs_results_says_so(options):
    assert "holds no results" in run(f"{calibrated('stage')} | sam-report {options}", status=2).stderr


@needs_shared
def test_a_national_sam():
    folder = SHARED / "sams/south-africa-2015"
    figures = portrait(f"{folder}/sam.xlsx --accounts {folder}/accounts.yaml")
    assert three_gdps(figures) == pytest.approx([three_gdps(figures)[0]] * 3, rel=1e-12)
    for table, column in ("production", "Share of value added"), ("trade", "Share of imports"):
        assert sum(v for key, v in figures.items() if key[::2] == (table, column)) == pytest.approx(100)
