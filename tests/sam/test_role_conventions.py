"""Invented SAMs that follow the naming and booking conventions of published ones."""
import pytest

from guessing import Known, guessed, judge, renamed, save
from kit import results, run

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
    ("Taxes on products and imports", "mtax", "asks"), ("stax", "Export tariffs", "asks")])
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
    assert guessed(save(Known(cells, {**ROLES, "zz": "savings"}), "sam.xml"), {})[0]["zz"] == "savings"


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
