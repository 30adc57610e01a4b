"""Published elasticities reach the accounts that they are for, and no others."""
import csv
import xml.etree.ElementTree as ElementTree

import openpyxl
import pytest
from pytest import approx

from kit import ROOT, SHARED, needs_shared, run, write


def economy(goods):
    """The options for a SAM of these goods, each a name or (name, description), with an activity for each."""
    goods = [good if isinstance(good, tuple) else (good, "") for good in goods]
    cells = {("hh", "lab"): 10 * len(goods)}
    for i, (name, _) in enumerate(goods):
        cells |= {(f"maker{i}", name): 10, ("lab", f"maker{i}"): 10, (name, "hh"): 10}
        cells |= {(name, "row"): 2, ("row", name): 2}
    accounts = [(name, text, "commodity") for name, text in goods] + [
        (f"maker{i}", "", "activity") for i in range(len(goods))] + [
        ("lab", "", "labour"), ("hh", "", "household"), ("row", "", "world")]
    with open("sam.csv", "w", newline="") as file:
        csv.writer(file).writerows([["", "", *(a[0] for a in accounts)]] + [
            [text or (f"The {role} called {name}" if goods[0][1] else ""), name,
             *(cells.get((name, payer[0]), 0) for payer in accounts)] for name, text, role in accounts])
    write("roles.yaml", {"roles": {role: [a[0] for a in accounts if a[2] == role] for _, _, role in accounts}})
    return "sam.csv --accounts roles.yaml --model stage"


def given(line, key="armington"):
    inputs = [e for e in ElementTree.fromstring(run(line).stdout).iter() if e.tag.endswith("input")]
    return {e.get("index1"): float(e.get("value")) for e in inputs if e.get("name") == key}


@pytest.mark.parametrize("goods", [
    {"pdr": 5.05, "c-V_F": 1.85, "c_b": 2.7, "c_tex": 3.75, "oil": 5.2, "bph-c": 3.3, "xyz": None},
    {"cmaiz": 1.3, "c_rice": 5.05, "cclth": 3.7, "cmine": None, "cfsrv": 1.9},
    {"CPA_A02": 2.5, "CPA_C13-15": (3.75 + 3.7 + 4.05) / 3, "CPA_C10-12": None, "CPA_C29": 2.8, "CPA_F": 1.9},
    {"D01T02": None, "D16": 3.4, "D17T18": 2.95, "D41T43": 1.9},
    {"Wheat": 4.45, "Sugar cane": 2.7, "Tobacco products": 1.15, "Tobacco": None, "Fruit machines": None,
     "Rice": None, "Rice milling": 2.6, "Non-metallic minerals": 2.9, "Wheat futures": None},
    # Lists that only look like codes
    {f"C{i}": None for i in range(10, 20)},
    {"AGR": None, "OIL": None, "GAS": None, "ELE": None, "SER": None}])
def test_names_are_matched_or_left_at_the_default(goods):
    found = given(f"sam-calibrate {economy(goods)} --elasticities gtap")
    assert found == approx({name: value for name, value in goods.items() if value})


def test_descriptions_are_matched_and_can_put_a_code_in_doubt():
    options = economy([("cmaiz", "Maize"), ("cwhea", "Motor vehicles"), ("crice", "Paddy"), ("g4", "Forestry")])
    line = f"sam-calibrate {options} --elasticities gtap"
    assert given(line) == {"cmaiz": 1.3, "crice": 5.05, "g4": 2.5}
    assert given(line, "value_added") == {"maker0": 0.26, "maker2": 0.26, "maker3": 0.2}
    log = run(line).stderr
    assert "g4 2.5: frs, by its description" in log and "cwhea: its Nexus code and its words disagree" in log


def test_later_sources_and_then_parameters_override():
    line = f"sam-calibrate {economy(['cmaiz', 'cpuls', 'cclth'])} --elasticities gtap"
    assert given(f"{line} --elasticities nexus")["cpuls"] == 2.45 and given(line)["cpuls"] == 1.85
    assert given(f"{line} --parameters {write('p.yaml', {'armington': {'cpuls': 7}})}")["cpuls"] == 7
    assert given(f"{line} --elasticities usda", "income")["cmaiz"] == approx((0.730 + 0.756) / 2)
    assert given(f"{line} --elasticities usda:tanzania", "income") == {"cmaiz": 0.812, "cpuls": 0.812, "cclth": 0.968}
    assert given(f"{line} --elasticities usda", "frisch") == {None: -1.366}


def test_a_table_settles_matches():
    write("sectors.csv", "account,sector\ng1,pdr\ng2,cwhea\ng3,13\ng4,Dairy products\ng5,wap lea\nWheat,none\n")
    line = f"sam-calibrate {economy(['g1', 'g2', 'g3', 'g4', 'g5', 'Wheat'])} --sectors sectors.csv"
    assert given(f"{line} --elasticities gtap") == approx({"g1": 5.05, "g2": 4.45, "g3": 3.75, "g4": 3.65, "g5": 3.875})
    assert given(f"{line} --elasticities gtap", "value_added")["maker3"] == 1.12
    assert "--elasticities gtap" in run(line, status=2).stderr


@pytest.mark.parametrize("options, table, said", [
    ("gtpa", None, "did you mean gtap"), ("usda:Peru", None, "choose from Mali"),
    ("gtap", "account,sector\ng1,pdx\n", "sectors.csv:B2: there is no sector pdx"),
    ("gtap", "account,sector\ng1,pdr\ng1,wht\n", "already has another sector")])
def test_bad_choices_are_refused(options, table, said):
    sectors = f"--sectors {write('sectors.csv', table)}" if table else ""
    assert said in run(f"sam-calibrate {economy(['g1', 'g2'])} --elasticities {options} {sectors}", status=2).stderr


def test_the_workbook_and_the_report_give_each_source():
    options = economy(["cmaiz", "cpuls", "cmine"])
    run(f"sam-run {options} --elasticities gtap --template study.xlsx")
    rows = [[cell for cell in row if cell] for row in openpyxl.load_workbook("study.xlsx")["parameters"].values]
    assert any(row[:3] == ["armington", "cmaiz", 1.3] and row[-1] == "gtap: gro, Cereal grains nec" for row in rows)
    done = run("sam-run study.xlsx")
    text = " ".join(done.stdout.split())
    assert "2 published, 1 default" in text and "Hertel" in text and "second-hand" in text
    assert "only the model's defaults" not in text and "not used" not in done.stderr
    assert given("sam-run study.xlsx --elasticities nexus --to xml")["cpuls"] == 2.45


def test_a_new_workbook_holds_only_defaults():
    run(f"sam-run {economy(['cmaiz', 'cpuls'])} --template study.xlsx")
    assert "only the model's defaults" in " ".join(run("sam-run study.xlsx").stdout.split())
    assert "gtap: gro" in run("sam-run study.xlsx --elasticities gtap").stdout
    assert given("sam-run study.xlsx --elasticities gtap --to xml")["cmaiz"] == 1.3


def table(path):
    return list(csv.DictReader(line for line in path.read_text().splitlines() if not line.startswith("#")))


def test_every_code_leads_to_a_sector():
    folder = ROOT / "knowledge/elasticities"
    codes = table(folder / "codes.csv")
    for source in "gtap", "nexus", "usda":
        sectors = {row["sector"] for row in table(folder / f"sources/{source}.csv")}
        assert {sector for row in codes for sector in row[source].split()} <= sectors
    used = [row["codes"] + " " + row.get("processed", "") for name in ("words", "divisions")
            for row in table(folder / f"{name}.csv")]
    assert set(" ".join(used).split()) <= {row["code"] for row in codes}


@needs_shared
@pytest.mark.parametrize("source, file, names, columns", [
    ("gtap", "gtap57.csv", "sector", {"armington": "armington"}),
    ("nexus", "nexus.csv", "commodity", {"armington": "SIGMAQ", "cet": "SIGMAT"})])
def test_every_published_figure_arrives(source, file, names, columns):
    published = table(SHARED / "elasticities" / file)
    line = f"sam-calibrate {economy([row[names] for row in published])} --elasticities {source}"
    for key, column in columns.items():
        assert given(line, key) == {row[names]: float(row[column]) for row in published}
