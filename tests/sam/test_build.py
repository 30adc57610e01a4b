"""A SAM from supply and use tables, by a recipe."""
import copy
import csv
import json
import random
from pathlib import Path

import jsonschema
import openpyxl
import pytest
import yaml
from openpyxl.utils import get_column_letter

from kit import EXAMPLES, ROOT, cells, gaps, long_csv, run, write

TABLES = EXAMPLES / "tables"
RECIPE = yaml.safe_load((TABLES / "recipe.yaml").read_text())


def sheet(name):
    return list(csv.reader((TABLES / name).read_text().splitlines()))


def save(name, rows, **dialect):
    with open(name, "w", newline="") as file:
        csv.writer(file, **dialect).writerows(rows)


def building(supply=None, use=None, in_supply=None, in_use=None):
    """The line that builds the example, with other sheets or other keys in its two tables."""
    save("supply.csv", supply or sheet("supply.csv"))
    save("use.csv", use or sheet("use.csv"))
    recipe = copy.deepcopy(RECIPE)
    recipe["tables"][0].update(in_supply or {})
    recipe["tables"][1].update(in_use or {})
    return f"sam-build {write('recipe.yaml', recipe)}"


@pytest.fixture
def example():
    return cells(f"sam-build {TABLES}/recipe.yaml")


def test_example_has_the_tables_figures_and_the_simplest_closing(example):
    expected = {("a-A", "c-10"): 10, ("c-10", "a-C"): 40, ("world", "c-28"): 170, ("c-45", "margin"): 90,
                ("margin", "c-01"): 20, ("sales-tax", "c-01"): -8, ("production-tax", "a-A"): -5,
                ("household", "labour"): 460, ("household", "capital"): 330, ("government", "sales-tax"): 64,
                ("savings", "household"): 790 - 619, ("savings", "government"): 94 - 140, ("savings", "world"): 45}
    assert {cell: example[cell] for cell in expected} == expected and max(gaps(example).values()) == 0
    done = run(f"sam-build {TABLES}/recipe.yaml")
    assert "884 from production, 884 from incomes and 884 from spending" in done.stderr
    assert "simplest way" in done.stderr and "warning" not in done.stderr
    assert all(text in done.stdout for text in ('"Machines"', '"Trade and services"', 'role="import-tax"', "millions"))


def test_subsidies_and_imports_of_either_sign(example):
    supply = sheet("supply.csv")
    supply[2][10] = "-8"
    assert cells(building(supply)) == example and "opposite sign" not in run(building(supply)).stderr
    for row in supply[2:]:
        row[6] = f"-{row[6]}"
    assert cells(building(supply)) == example
    use = sheet("use.csv") + [["D39", "Subsidies", "5", "0", "0"]]
    use[7][2] = "0"
    assert cells(building(use=use, in_use={"rows": RECIPE["tables"][1]["rows"] | {10: "production-tax"}})) == example


def test_tables_laid_the_other_way_round(example):
    """Their lines are then rows of products' figures and columns of industries'."""
    def turned(table):
        return {"products": "C1:F1", "industries": "B3:B5",
                "rows": {ord(letter) - ord("A") + 1: role for letter, role in table["columns"].items()},
                "columns": {get_column_letter(row): role for row, role in table.get("rows", {}).items()}}
    line = building(list(zip(*sheet("supply.csv"))), list(zip(*sheet("use.csv"))), *map(turned, RECIPE["tables"]))
    assert cells(line) == example


def test_labels_are_matched_by_code_in_any_order_and_last_by_order(example):
    use = sheet("use.csv")
    use[2], use[4] = use[4], use[2]
    use[4][0], use[4][1] = "1", "Cereals"
    assert cells(building(use=use)) == example
    use = sheet("use.csv")
    use[1][2:5] = "Agriculture", "Industry", "Other"
    assert cells(building(use=use)) == example and "by their order" in run(building(use=use)).stderr


def test_workbook_with_code_and_name_in_one_cell_and_semicolons(example):
    book = openpyxl.Workbook()
    book.active.title = "Oferta "
    for row in sheet("supply.csv"):
        book.active.append([f"{row[0]} -\n{row[1]}", None] + [float(x) if x[-1:].isdigit() else x for x in row[2:]])
    book.save("book.xlsx")
    line = building(in_supply={"file": "book.xlsx", "sheet": "oferta"})
    save("use.csv", [[f"{x},0" if i > 1 and x[-1:].isdigit() else x for i, x in enumerate(row)]
                     for row in sheet("use.csv")], delimiter=";")
    assert cells(line) == example


def test_adjustments_keep_the_published_trade():
    """The c.i.f./f.o.b. line has one code in each table, and visitors are in the use table alone."""
    supply = sheet("supply.csv") + [["ADJ7", "cif/fob", "", "", "", "", "-7"], ["RES", "Abroad", "", "", "", "", "12"]]
    use = sheet("use.csv") + [["ADJ6", "cif/fob", *[""] * 8, "-7"], ["RES", "Abroad", *[""] * 4, "12"],
                              ["VIS", "Visitors", *[""] * 4, "-30", "", "", "", "30"]]
    line = building(supply, use, {"products": ["A3:A6", "A8:A9"]}, {"products": ["A3:A6", "A10:A12"]})
    assert "imports 305, exports 278" in run(line).stderr and max(gaps(cells(line)).values()) == 0
    run(f"{line} | sam-clean --for stage --pro-rata-exports | sam-calibrate --model stage | "
        "sam-solve --shock 'PWM *= 1.1'")
    assert "row 12 has exports of 30 and is not in the recipe" in run(building(supply, use)).stderr


SYMMETRIC = """,farm,mill,homes,state,investment,exports,imports
farm,10,30,40,0,5,25,{}
mill,20,20,60,20,25,15,{}
taxes,2,3,9,0,1,0,
wages,40,50,,,,,
surplus,28,37,,,,,
imports,10,20,{},0,0,0,
"""
FINAL = {"D": "household", "E": "government", "F": "savings", "G": "exports"}
COSTS = {4: "sales-tax", 5: "labour", 6: "capital"}


def symmetric(text, columns, rows):
    table = {"file": write("io.csv", text), "products": "A2:A3", "industries": "B1:C1", "holds": "use",
             "columns": FINAL | columns, "rows": COSTS | rows}
    return f"sam-build {write('recipe.yaml', {'tables': [table]})}"


def test_symmetric_table_at_basic_prices_with_imports_as_a_column_or_a_row():
    line = symmetric(SYMMETRIC.format(-10, -20, ""), {"H": "imports"}, {})
    sam = cells(line)
    assert "2 sectors; output 240" in run(line).stderr and 'role="sector"' in run(line).stdout
    assert "170 from production, 170 from incomes and 170 from spending" in run(line).stderr
    assert (sam["world", "s-mill"], sam["input-tax", "s-mill"], sam["sales-tax", "household"]) == (20, 3, 9)
    assert cells(symmetric(SYMMETRIC.format("", "", ""), {}, {7: "imports"})) == sam


def test_table_of_home_output_has_an_imported_good():
    sam = cells(symmetric(SYMMETRIC.format("", "", 15), {}, {7: "imports"}))
    assert (sam["imported", "s-mill"], sam["imported", "household"], sam["world", "imported"]) == (20, 15, 45)


@pytest.mark.parametrize("seed", range(4))
def test_rounding_is_balanced_away_and_the_totals_are_kept(seed):
    draw, use = random.Random(seed), sheet("use.csv")
    for row in use[2:6]:
        row[6] = str(int(row[6]) + draw.choice((-1, 1)))
    done = run(building(use=use))
    sam = cells(building(use=use))
    assert "warning" not in done.stderr and "are balanced away" in done.stderr and max(gaps(sam).values()) < 1e-12
    assert sum(value for (row, _), value in sam.items() if row[:2] == "a-") == pytest.approx(1370, rel=1e-12)
    assert sum(value for (row, _), value in sam.items() if row == "world") == pytest.approx(300, rel=1e-12)


def test_a_gap_is_named_with_its_lines_and_nothing_is_written():
    use = sheet("use.csv")
    use[3][3] = "400"
    said = run(f"{building(use=use)} -o sam.xml", status=1).stderr
    assert "c-10: supply 430, use 790, gap 360; see supply.csv, row 4 and use.csv, row 4" in said
    assert "a-C: output 460, costs 820, gap 360; see supply.csv, column D and use.csv, column D" in said
    assert not Path("sam.xml").exists() and cells(f"{building(use=use)} --keep-gaps")["c-10", "a-C"] == 400


@pytest.mark.parametrize("in_supply, in_use, said", [
    ({"products": "A3:A7"}, {}, "supply.csv, row 7 (Total) looks like a subtotal of row 3 to row 6"),
    ({"industries": "C2:F2"}, {"industries": "C2:F2"}, "use.csv, column F (Intermediate) looks like a subtotal"),
    ({}, {"rows": {7: "labour", 8: "production-tax"}}, "use.csv, row 9 (Surplus) is not in the recipe"),
    ({}, {"columns": {"G": "household", "I": "savings", "J": "stocks", "K": "exports"}}, "column H (Government) is no"),
    ({}, {"columns": RECIPE["tables"][1]["columns"] | {"F": "household"}}, "column F (household) looks like a subt")])
def test_a_wrong_recipe_is_pointed_out(in_supply, in_use, said):
    assert said in run(building(in_supply=in_supply, in_use=in_use), status=1).stderr


@pytest.mark.parametrize("change, said", [
    ({"products": "A3-A6"}, "products cannot be A3-A6"), ({"holds": "supply"}, "give output or use"),
    ({"colums": {}}, "did you mean columns"), ({"columns": {"G": "import"}}, "did you mean imports"),
    ({"columns": {"G3": "imports"}}, "no column letter"), ({"columns": {"C": "imports"}}, "names this cell twice"),
    ({"columns": {"B": "imports"}}, "cell B3: 'Crops' is not a number"), ({"industries": "B3:B5"}, "both run down"),
    ({"columns": {"G": "labour"}}, "industries pay labour"), ({"products": "A30:A40"}, "no labels in A30:A40"),
    ({"file": "none.csv"}, "none.csv")])
def test_bad_recipes_are_refused(change, said):
    assert said in run(building(in_supply=change), status=2).stderr


def test_a_table_is_not_overwritten():
    assert "both an input and the output" in run(f"{building()} -o use.csv", status=2).stderr
    assert list(csv.reader(open("use.csv"))) == sheet("use.csv")


def test_recipes_fit_the_schema_and_it_has_every_meaning():
    text = (ROOT / "schemas/recipe.schema.json").read_text()
    validator = jsonschema.Draft7Validator(json.loads(text))
    for path in TABLES / "recipe.yaml", *ROOT.glob("tests/published/recipes/*"), *ROOT.glob("knowledge/layouts/*"):
        validator.validate(json.loads(json.dumps(yaml.safe_load(path.read_text()))))
    assert not validator.is_valid({"tables": [{"file": "a.csv", "holds": "use"}]})
    listed = run(building(in_supply={"columns": {"G": "?"}}), status=2).stderr.split("choose from ")[1]
    assert listed.strip().split(", ") == json.loads(text)["definitions"]["lines"]["additionalProperties"]["enum"]


def controlled(macro):
    return f"sam-build {TABLES}/recipe.yaml --control {write('macro.csv', long_csv(macro))}"


def test_control_gives_the_flows_and_the_tables_stay(example):
    macro = cells(f"sam-read {TABLES}/macro.csv")
    sam = cells(controlled(macro))
    assert {cell: sam[cell] for cell in macro} == macro and sam["savings", "enterprise"] == 60
    whole = cells(f"{controlled(macro)} | sam-aggregate --macro")
    assert cells(controlled(whole)) == sam
    other = {cell: 1.04 * value for cell, value in whole.items()}
    moved = cells(controlled(other))
    assert "[household, labour] = 478.4 becomes 460" in run(controlled(other)).stderr
    assert max(gaps(moved).values()) < 1e-12
    assert all(moved[cell] == value for cell, value in example.items() if "-" in (cell[0][1], cell[1][1]))
    assert "units" in run(controlled({cell: value / 1000 for cell, value in whole.items()}), status=1).stderr


def test_control_with_one_factor_and_names_of_its_own():
    line = controlled({("HH", "VA"): 632, ("FIRMS", "VA"): 158, ("HH", "FIRMS"): 100})
    sam = cells(f"{line} --role HH=household --role VA=factor --role FIRMS=enterprise")
    assert sam["enterprise", "capital"] == pytest.approx(66) and sam["savings", "enterprise"] == pytest.approx(58)
