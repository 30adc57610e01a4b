"""sam-clean --for sisc builds the institutions' accounts from an ordinary SAM, and sam-build keeps Eurostat's."""
import json
import re

import pytest

from economies import invented
from eurostat import SECTORS, data_sets, table
from kit import EXAMPLES, SHARED, cells, example_cells, gaps, long_csv, needs_shared, results, run, write

ROLES = {"activity": ["act"], "commodity": ["com"], "labour": ["lab"], "capital": ["cap"], "household": ["hhd"],
         "enterprise": ["ent"], "government": ["gov"], "savings": ["s-i"], "stocks": ["dstk"], "world": ["row"]}
SAM = {("act", "com"): 100, ("com", "act"): 20, ("lab", "act"): 40, ("cap", "act"): 40, ("lab", "row"): 4,
       ("hhd", "lab"): 44, ("ent", "cap"): 30, ("s-i", "cap"): 10, ("hhd", "ent"): 12, ("gov", "ent"): 6,
       ("s-i", "ent"): 12, ("gov", "hhd"): 8, ("s-i", "hhd"): 4, ("com", "hhd"): 47, ("hhd", "gov"): 3,
       ("com", "gov"): 13, ("s-i", "gov"): -2, ("com", "s-i"): 28, ("dstk", "s-i"): 4, ("com", "dstk"): 4,
       ("row", "com"): 32, ("com", "row"): 20, ("s-i", "row"): 8}


def cleaning(sam, roles=ROLES):
    return f"sam-clean {write('sam.csv', long_csv(sam))} --accounts {write('a.yaml', {'roles': roles})} --for sisc"


def test_each_flow_finds_its_account():
    expected = {("property-income", "ent"): 12, ("hhd", "property-income"): 12, ("current-transfers", "ent"): 6,
                ("gov", "current-transfers"): 14, ("current-transfers", "row"): 4, ("hhd", "current-transfers"): 7,
                ("hhd", "lab"): 40, ("depreciation", "act"): 10, ("cap", "act"): 30, ("com", "investment"): 28,
                ("savings-ent", "ent"): 12, ("savings-gov", "gov"): -2, ("savings-ent", "depreciation"): 7.5,
                ("investment", "savings-ent"): 21, ("investment", "savings-hhd"): 7, ("dstk", "savings-hhd"): 1,
                ("net-lending", "savings-ent"): -4.5, ("net-lending", "savings-gov"): -2, ("net-lending", "row"): 8}
    sam = cells(cleaning(SAM))
    assert {cell: sam[cell] for cell in expected} == pytest.approx(expected)
    assert max(gaps(sam).values()) < 1e-14 and not any("s-i" in cell for cell in sam)


def test_the_log_says_what_was_assumed():
    said = run(cleaning(SAM)).stderr
    for words in ("12 that enterprises pay or receive is taken as property income", "32 of investment and stocks",
                  "10 that producers or capital pay to savings", "they are zero: FISIM, capital transfers"):
        assert words in said


def test_cleaning_again_changes_nothing():
    assert cells(f"{cleaning(SAM)} | sam-clean --for sisc") == cells(cleaning(SAM))
    ready = f"sam-clean {EXAMPLES}/sisc/ready.csv --accounts {EXAMPLES}/sisc/accounts.yaml --for sisc"
    assert cells(ready) == example_cells("sisc") and "institutions" not in run(ready).stderr


def test_an_account_keeps_its_gap():
    sam = cells(cleaning(SAM | {("s-i", "hhd"): 5}))
    assert {name for name, gap in gaps(sam).items() if gap > 1e-14} == {"hhd", "net-lending"}


def test_calibration_names_the_remedy():
    line = cleaning(SAM).replace("sam-clean", "sam-calibrate").replace("--for", "--model")
    assert "sam-clean --for sisc" in run(line, status=1).stderr


def test_a_financial_enterprise_that_is_paid_no_fisim():
    sam = SAM | {("com", "ent"): 2, ("hhd", "ent"): 10, ("com", "hhd"): 45}
    roles = {"financial-enterprise" if role == "enterprise" else role: names for role, names in ROLES.items()}
    said = run(f"{cleaning(sam, roles)} | sam-calibrate --model sisc | sam-solve --self-test").stderr
    assert "ent is taken as enterprise" in said


@pytest.mark.parametrize("seed", range(20))
def test_walras_law_and_homogeneity_hold(seed):
    sam = invented(seed)
    roles = {role: [name for name in sam.roles if sam.roles[name] == role] for role in set(sam.roles.values())}
    said = run(f"{cleaning(sam.cells, roles)} | sam-calibrate --model sisc | sam-solve --self-test").stdout
    assert re.search("^ok +homogen", said, re.M) and re.search("^ok +Walras", said, re.M)


def test_capacity_is_left_idle_once_prices_do_not_cover_the_inputs():
    """Rents are a tenth of the price of housing, whose inputs are imported."""
    sam = {("act", "com"): 100, ("lab", "act"): 100, ("homes", "housing"): 50, ("cap", "homes"): 5,
           ("fuel", "homes"): 45, ("row", "fuel"): 45, ("com", "row"): 45, ("com", "hhd"): 55, ("housing", "hhd"): 50,
           ("hhd", "lab"): 100, ("hhd", "cap"): 5}
    roles = {"activity": ["act", "homes"], "commodity": ["com", "housing", "fuel"], "labour": ["lab"],
             "capital": ["cap"], "household": ["hhd"], "world": ["row"]}
    line = (f"{cleaning(sam, roles)} | sam-calibrate --model sisc | "
            "sam-solve --shock 'pwm *= 1.5' --closure 'foreign: floating-rate'")
    found = results(line, variables="IDLE,QA")
    assert 0.1 < found["shock", "IDLE", "homes"] == pytest.approx(1 - found["shock", "QA", "homes"] / 50)
    assert "part of its capacity is idle" in run(line).stderr


def building(*options, sectors=None):
    files = [write(f"{i}.json", json.dumps(one)) for i, one in enumerate(data_sets(sectors))]
    return " ".join(["sam-build", *files, *options])


CAPITAL_ACCOUNTS = table("""
     S11 S13 S14_S15
P51G 20  4   6
P52  1   .   .
D9   .   2   .
""")
WHOLE_SECTORS = (SECTORS | {("PAID", item, sector): value for (sector, item), value in CAPITAL_ACCOUNTS.items()}
                 | {("RECV", "D9", "S11"): 2, ("PAID", "B8G", "S11"): 15, ("PAID", "B8G", "S12"): 8})


def test_sector_accounts_are_kept_in_full():
    line = building("--sector-accounts", sectors=WHOLE_SECTORS)
    expected = {("property-income", "enterprise"): 30, ("world", "property-income"): 6, ("direct-tax", "household"): 20,
                ("household", "current-transfers"): 12, ("financial-enterprise", "capital"): 8,
                ("investment", "savings-government"): 4, ("savings-enterprise", "capital-transfers"): 2,
                ("net-lending", "savings-enterprise"): -4, ("net-lending", "world"): -1}
    sam, said = cells(line), run(line).stderr
    assert {cell: sam[cell] for cell in expected} == pytest.approx(expected)
    assert "agree with the tables" in said and "surplus and saving gross" in said
    run(f"{line} | sam-clean --for sisc | sam-calibrate --model sisc | sam-solve --self-test")


def test_sector_accounts_that_are_missing_or_incomplete():
    assert "lacks enterprises' investment" in run(building("--sector-accounts"), status=2).stderr
    assert "needs Eurostat's nasa_10_nf_tr" in run("sam-build 0.json 1.json --sector-accounts", status=2).stderr


@needs_shared
def test_the_netherlands_with_its_true_accounts():
    line = f"sam-build {SHARED}/suts/netherlands-2019/*.json --sector-accounts"
    published = {"savings-enterprise": 21102, "savings-financial-enterprise": 6689, "savings-government": 15836,
                 "savings-household": 10882, "savings-non-profit": -163, "world": -54346}
    for options, tolerance in ("--keep-gaps", 1e-12), ("", 0.03):
        sam = cells(f"{line} {options}")
        assert {payer: sam["net-lending", payer] for payer in published} == pytest.approx(published, rel=tolerance)
    run(f"{line} | sam-clean --for sisc | sam-calibrate --model sisc -o base.xml && sam-solve base.xml --self-test")
    solved = "sam-solve base.xml --shock 'pwm *= 1.1'"
    assert results(solved, "base", "GDPREAL")["shock", "GDPREAL"] == pytest.approx(813055, rel=1e-6)
    assert results(solved, "base", "FINBL")["shock", "FINBL", "savings-government"] == pytest.approx(15836, rel=0.03)
