"""One account for each good, and the taxes that buyers pay."""
import re

import pytest

from kit import cells, long_csv, run, write

ROLES = {"activity": "a-*", "labour": "lab", "household": "hh", "world": "row", "government": "gov"}


def two_goods(farm, mill, farm_imports, mill_imports):
    """Households and the activities buy home and imported goods in unlike shares."""
    return {("a-farm", farm): 100, ("a-mill", mill): 200, ("lab", "a-farm"): 70, ("lab", "a-mill"): 140,
            ("hh", "lab"): 210, (farm, "a-mill"): 50, (farm_imports, "a-mill"): 10, (mill, "a-farm"): 10,
            (mill_imports, "a-farm"): 20, (farm, "hh"): 30, (farm_imports, "hh"): 20, (mill, "hh"): 120,
            (mill_imports, "hh"): 40, (farm, "row"): 20, (mill, "row"): 70, ("row", farm_imports): 30,
            ("row", mill_imports): 60}


def cleaning(sam, steps="--join-goods", **roles):
    named = {name for cell in sam for name in cell}
    given = {role: name for role, name in ROLES.items() if name in named or "*" in name}
    given |= {role.replace("_", "-"): names for role, names in roles.items()}
    taken = set(ROLES.values()) | {name for names in roles.values() for name in names}
    given["commodity"] = sorted(name for name in named - taken if not name.startswith("a-"))
    return f"sam-clean {write('sam.csv', long_csv(sam))} --accounts {write('roles.yaml', {'roles': given})} {steps}"


def importers(line):
    return {column: value for (row, column), value in cells(line).items() if row == "row"}


@pytest.mark.parametrize("names", [("farm", "mill", "farm-imp", "mill-imp"), ("cfarm", "cmill", "mfarm", "mmill"),
                                   ("C1", "C11", "M1", "M11"),
                                   ("oma vilja", "oma jauho", "tuonti vilja", "tuonti jauho"),
                                   ("d_oil", "d_oil_cake", "m_oil", "m_oil_cake")])
def test_names_pair_imports_with_their_goods(names):
    assert importers(cleaning(two_goods(*names))) == {names[0]: 30, names[1]: 60}


def test_imports_of_a_good_that_is_not_made_stay_apart_with_a_warning():
    line = cleaning(two_goods("d_oil", "d_rice", "m_oil", "m_rice_wine"))
    assert importers(line) == {"d_oil": 30, "m_rice_wine": 60}
    assert "67% of imports have no home good to compete with" in run(line).stderr


def test_a_pair_in_doubt_is_asked_about_and_roles_settle_it():
    line = cleaning(two_goods("p", "q", "r", "s"))
    assert re.search(r"not clear which good's imports are in .*\n.* --role s=imports-of:q", run(line, status=1).stderr)
    assert importers(f"{line} --role r=imports-of:p --role s=imports-of:q") == {"p": 30, "q": 60}
    assert importers(f"{line} --role r=imports-of:r --role s=imports-of:s") == {"r": 30, "s": 60}


def test_the_roles_of_parts_are_read_from_a_table_and_travel_in_a_stream():
    write("sam.csv", long_csv(two_goods("p", "q", "r", "s")))
    write("roles.csv", "account,role,of\na-*,activity,\np,commodity,\nq,commodity,\nr,imports-of:q,\ns,imports-of,p\n"
                       "lab,labour,\nhh,household,\nrow,world,\n")
    assert importers("sam-read sam.csv --accounts roles.csv | sam-clean --join-goods") == {"q": 30, "p": 60}


@pytest.mark.parametrize("roles, cause", [("r=imports-of:hh", "no commodity or sector"),
                                          ("r=imports-of:s --role s=imports-of:r", "in a circle")])
def test_a_part_needs_a_good(roles, cause):
    assert cause in run(f"{cleaning(two_goods('p', 'q', 'r', 's'))} --role {roles}", status=1).stderr


def test_an_activitys_own_imports_are_not_joined_on_cleaning_again():
    sam = {("a-farm", "c-a-farm"): 100, ("lab", "a-farm"): 70, ("row", "a-farm"): 30, ("hh", "lab"): 70,
           ("c-a-farm", "hh"): 70, ("c-a-farm", "row"): 30}
    once = cleaning(sam, "--for stage")
    assert cells(f"{once} | sam-clean --for stage") == cells(once) and ("row", "m-a-farm") in cells(once)


def test_imports_that_a_commodity_buys_are_its_makers_inputs():
    sam = two_goods("farm", "mill", "m-farm", "m-mill") | {("m-farm", "a-mill"): 0, ("m-farm", "mill"): 10,
                                                           ("a-mill", "mill"): 190}
    assert cells(cleaning(sam)) == cells(cleaning(two_goods("farm", "mill", "m-farm", "m-mill")))


def taxed(**taxes):
    sam = two_goods("food", "fuel products", "food", "fuel products") | {
        ("food", "hh"): 50, ("fuel products", "hh"): 160, ("food", "a-mill"): 60, ("fuel products", "a-farm"): 30}
    for tax, amount in taxes.items():
        sam |= {(tax, "hh"): amount, ("gov", tax): amount}
    return sam | {("hh", "gov"): sum(taxes.values())}


def test_one_tax_is_never_matched_to_a_good_by_name():
    got = cells(cleaning(taxed(vat_food=21), "--for stage", vat=["vat_food"]))
    assert (got["vat_food", "food"], got["vat_food", "fuel products"]) == pytest.approx((5, 16))


def test_several_taxes_are_matched_and_listed_though_a_name_is_cut_short():
    sam = taxed(t1_food=4, t2_fuel_pr=9, t3_wine=1) | {("wine", "hh"): 5, ("row", "wine"): 5, ("hh", "row"): 5}
    line = cleaning(sam, "--for stage", sales_tax=["t1_food", "t2_fuel_pr", "t3_wine"])
    assert "t1_food falls on food, t2_fuel_pr falls on fuel products, t3_wine falls on wine" in run(line).stderr
    assert cells(line)["t2_fuel_pr", "fuel products"] == pytest.approx(9)


@pytest.mark.parametrize("model", ["stage", "stage-w", "soe", "ifpri"])
def test_vat_is_a_sales_tax_to_the_other_models(model):
    shock = "TSADJ = 0" if "stage" in model else "tq = 0"
    line = (f"{cleaning(taxed(levy=21), f'--for {model}', sales_tax=['levy'])} --role levy=ROLE | "
            f"sam-calibrate --model {model} | sam-solve --shock '{shock}' | sam-report --to csv")
    assert run(line.replace("ROLE", "vat")).stdout == run(line.replace("ROLE", "sales-tax")).stdout
