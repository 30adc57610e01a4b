"""Recipes that name lines by code or range, tables of imported use, and the checks against the publisher's totals."""
import pytest

from kit import cells, gaps, run, write

USE = """,grain,tools,homes,invest,abroad,imports
grain,10,20,60,10,20,20
tools,30,40,70,50,40,30
wages,40,80,,,,
surplus,20,60,,,,
"""
FINAL = {"D": "household", "E": "savings", "F": "exports"}
TABLE = {"file": "use.csv", "products": "A2:A3", "industries": "B1:C1", "holds": "use",
         "columns": FINAL | {"G": "imports"}, "rows": {4: "labour", 5: "capital"}}
TOTALS = "output 300, imports 50, exports 60"


def building(text=USE, *tables, **keys):
    write("use.csv", text)
    return f"sam-build {write('recipe.yaml', {'tables': [TABLE | table for table in tables or [{}]]} | keys)}"


def test_lines_by_code_pattern_range_and_sign_give_the_same_sam():
    sam = cells(building())
    columns = {"homes": "household", "inv*": "savings", "code abroad": "exports", "imports": "imports"}
    by_code = {"columns": columns, "rows": {"wages": "labour", "surplus": "capital"}}
    assert cells(building(USE, by_code)) == sam
    labels = {"products": {"codes": ["grain", "tools"]}, "industries": {"codes": ["grain", "t??ls"]}}
    assert cells(building("A title\n\n" + USE + "\nNote: grain is stored\n", by_code | labels)) == sam
    split = USE.replace("wages,40,80", "wages,30,50,,,,\nbonus,10,30")
    for key in "4-5", "4:5":
        assert cells(building(split, {"rows": {key: "labour", 6: "capital"}})) == sam
    negative = USE.replace(",20\n", ",-20\n").replace(",30\n", ",-30\n")
    assert cells(building(negative, {"columns": FINAL | {"G": "-imports"}})) == sam
    assert "wrong sign" in run(building(negative, {"columns": FINAL | {"G": "+imports"}}), status=1).stderr


def test_of_tables_stacked_on_a_sheet_a_code_is_sought_in_its_own():
    later = {"products": "A7:A8", "industries": "B6:C6", "rows": {"wages": "labour", "surplus": "capital"}}
    other = USE.replace("40,80", "1,1")
    assert cells(building(other + USE + other, later)) == cells(building())


def test_every_named_line_is_used_or_told_of():
    assert "column Z is empty" in run(building(USE, {"columns": TABLE["columns"] | {"Z": "stocks"}})).stderr
    assert "write 'code GOV'" in run(building(USE, {"columns": TABLE["columns"] | {"GOV": "government"}})).stderr
    assert "no row of that code" in run(building(USE, {"rows": TABLE["rows"] | {"D29": "tax"}}), status=2).stderr
    assert "runs backwards" in run(building(USE, {"rows": {"5-4": "factor"}}), status=2).stderr


STACKED = """,grain,tools,homes,invest,abroad
grain,8,12,50,10,20
tools,20,35,60,45,40
grain,2,8,10,0,0
tools,10,5,10,5,0
wages,40,80,,,
surplus,20,60,,,
Total,100,200,130,60,60
"""


@pytest.mark.parametrize("holds", ["imported-use", "use"])
def test_imports_by_product_from_their_use(holds):
    home = {"columns": FINAL, "rows": {6: "labour", 7: "capital"}}
    line = building(STACKED, home, {"products": "A4:A5", "holds": holds, "columns": FINAL, "rows": {}})
    assert "warning" not in run(line).stderr and cells(line) == cells(building())


INPUTS = """,grain,tools,homes,invest,abroad
grain,10,20,40,10,20
tools,20,30,70,40,40
{},10,50,,,
wages,40,60,,,
surplus,20,40,,,
"""


@pytest.mark.parametrize("heading, last_row, meaning, output, said", [
    ("imports", "sum,100,200", "imports", 300, "output in row 7 includes it"),
    ("imported inputs", "", "imports", 300, "its heading says so"),
    ("imports", "", "imported-inputs", 300, "will miss the switch"),
    ("imports", "output,90,150\nsupply,100,200", "imports", 240, "imports of each sector's product"),
    ("imports", "", "imports", 240, "would raise output by 60"),
    ("imports", "", "competing-imports", 240, "")])
def test_a_row_of_imports(heading, last_row, meaning, output, said):
    table = {"columns": FINAL, "rows": {4: meaning, 5: "labour", 6: "capital"}}
    log = run(building(INPUTS.format(heading) + last_row, table)).stderr
    assert f"output {output}, imports 60" in log and said in log and ("will miss" in log) == (output == 300)


def test_output_as_one_column_gives_the_nearest_to_a_diagonal_make_matrix():
    write("supply.csv", ",output\ngrain,105\ntools,195\n")
    use = USE.replace("20,60,10", "20,65,10").replace("40,70", "40,65")
    supply = {"file": "supply.csv", "products": "A2:A3", "columns": {"B": "output"}}
    write("use.csv", use)
    line = f"sam-build {write('recipe.yaml', {'tables': [supply, TABLE]})}"
    sam = cells(line)
    assert {cell: value for cell, value in sam.items() if cell[0][:2] == "a-"} == {
        ("a-grain", "c-grain"): 100, ("a-tools", "c-grain"): 5, ("a-tools", "c-tools"): 195}
    assert "no make matrix" in run(line).stderr and TOTALS in run(line).stderr and max(gaps(sam).values()) == 0
    write("use.csv", ",all,homes,invest,abroad,imports\ngrain,30,65,10,20,20\ntools,70,65,50,40,30\nvalue,200\n")
    one = TABLE | {"industries": "B1", "rows": {4: "factor"},
                   "columns": {"C": "household", "D": "savings", "E": "exports", "F": "imports"}}
    write("recipe.yaml", {"tables": [supply, one]})
    assert "add the make matrix" in run(line, status=1).stderr


@pytest.mark.parametrize("row, corner, gdp, warns", [
    ("taxes,0,0,130,60,60", None, 200, True), ("Memo,,,shares,,\ntaxes,0,0,3,2,1", None, 200, True),
    ("taxes,0,0,3,2,1", None, 206, True), ("taxes,0,0,3,2,1", "figures", 206, False),
    ("taxes,0,0,3,2,1", "notes", 200, False)])
def test_figures_under_the_final_buyers_on_a_row_of_value_added(row, corner, gdp, warns):
    table = {"rows": TABLE["rows"] | {6 + row.count("\n"): "production-tax"}} | ({"corner": corner} if corner else {})
    said = run(building(USE + row, table)).stderr
    assert f"GDP is {gdp} from production" in said and ("warning" in said) == warns


def test_lines_headed_as_totals_are_checked():
    assert "1 line of printed totals agrees" in run(building(USE + "Total,100,200,130,60,60,50")).stderr
    said = run(building(USE + "Total,100,200,130,60,75,50")).stderr
    assert "row 6 (Total) differs" in said and "column F: printed 75, read 60" in said
    for harmless in "Total jobs,7,9", "Output,100,200\nof which market output,100,150":
        assert "warning" not in run(building(USE + harmless)).stderr


@pytest.mark.parametrize("note, said", [
    ("\nGDP,,200", "GDP agrees with the published 200"), ("GDP,60,140", "GDP agrees"),
    ("\n,,,PIB\n,,,170", "cell D8 gives GDP as 170, but what was read gives 200 (+18%)")])
def test_a_printed_gdp_is_checked(note, said):
    assert said in run(building(USE + note)).stderr


def test_published_totals_in_the_recipe_warn_or_stop():
    agreeing = run(building(published={"output": 300, "imports": 50, "exports": 60, "gdp": 200})).stderr
    assert agreeing.count("agrees with the published") == 4
    assert "warning" in run(building(published={"output": 302})).stderr
    assert "gives GDP as 170" in run(building(published={"gdp": 170}), status=1).stderr
    run(f"{building(published={'gdp': 170})} --keep-gaps")


def test_named_adjustments_are_spread_where_the_goods_can_bear_them():
    rows = TABLE["rows"] | {6: "visitors", 7: "cif-fob"}
    line = building(USE + "visitors,,,-13,,13,\ncif,,,,,-5,-5\n", {"rows": rows})
    sam = cells(line)
    assert "imports 45, exports 68" in run(line).stderr and max(gaps(sam).values()) < 1e-12
    grain = [sam["s-grain", "household"], sam["world", "s-grain"], sam["s-grain", "world"]]
    assert grain == pytest.approx([54, 18, 24])
    line = building(USE + "visitors,,,-140,,140,\ncif,,,,,-5,-5\n", {"rows": rows})
    assert "more than the goods can bear" in run(line).stderr and cells(line)["c-visitors", "world"] == 140


def test_a_recipe_and_its_tables_may_be_given_together_from_any_folders():
    sam = cells(building())
    run("mkdir elsewhere && mv use.csv elsewhere")
    assert cells("sam-build elsewhere/use.csv recipe.yaml") == sam
    assert "shock: solved" in run("sam-run recipe.yaml elsewhere/use.csv --shock 'PWM *= 1.1' --to csv").stderr
