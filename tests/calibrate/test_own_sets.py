"""Sets that are not accounts, maps, data tables, and a fourth index."""
import pytest

from kit import EXAMPLES, cells, records, results, run, write

CORNERS = f"{EXAMPLES}/corners/ready.csv --accounts {EXAMPLES}/corners/accounts.yaml"
MODEL = """data set gas
data set region
data emitted[c in commodity, g in gas]
data gwp[g in gas]
map home[h in household] to region
quantity WARMING[g in gas] = gwp[g] * emitted[commodity, g]
value INCOME[r in region] = sum(h in household if (h, r) in home: SAM[h, account])
quantity ACCOUNTS = count(account) + count('c*') / 100
fix WARMING, INCOME, ACCOUNTS
cell [i in account, j in account] = SAM[i, j]
"""
FILES = {"emitted": "commodity,gas,emitted\nc-fuel,co2,100\nc-fuel,ch4,2\nc-food,ch4,3\n",
         "gwp": "gas,gwp\nco2,1\nch4,28\n",
         "home": "household,home\nh-rural,north\nh-urban,south\nh-rich,south\n"}


def calibrating(model=MODEL, **changed):
    """A file given as None is left out, and one given as a pair has that name."""
    files = [text if isinstance(text, tuple) else (f"table{i}.csv", text)
             for i, text in enumerate({**FILES, **changed}.values()) if text]
    return (f"sam-calibrate {CORNERS} --model ./{write('m.model', model)} "
            + " ".join(f"--parameters {write(*file)}" for file in files))


def check(line):
    got = results(f"{line} | sam-solve")
    sam = cells(f"sam-read {EXAMPLES}/corners/ready.csv")
    south = sum(value for (row, _), value in sam.items() if row in ("h-urban", "h-rich"))
    assert {key[2]: value for key, value in got.items() if key[1] == "WARMING"} == {"co2": 100, "ch4": 140}
    assert got["base", "INCOME", "south"] == pytest.approx(south, rel=1e-12)
    assert got["base", "ACCOUNTS"] == pytest.approx(38.09)


@pytest.mark.parametrize("changed", [
    {},
    {"emitted": "emitted,gas,fuel\n100,co2,c-fuel\n2,ch4,c-fuel\n3,ch4,c-food\n"},
    {"emitted": "emitted,co2,ch4\nc-fuel,100,2\nc-food,,3\n"},
    {"emitted": "emitted,c-fuel,c-food\nco2,100,\nch4,2,3\n"},
    {"emitted": ("emitted.csv", "Inventory\n\nfuel,note,co2,ch4\nc-fuel,oil,100,2\nc-food,,0,3\nc-gone,,0,0\n")},
    {"emitted": ("emitted.csv", "co2,c-fuel,100\nch4,c-fuel,2\nch4,c-food,3\n")},
    {"emitted": "Gas;Fuel;Emitted (kt);Source\nco2;c-fuel;100,0;x\nch4;C-FUEL;2;x\nCH4;c-food;3;y\n"},
    {"emitted": "key,index1,index2,value\nemitted,c-fuel,co2,100\nemitted,c-fuel,ch4,2\nemitted,c-food,ch4,3\n"},
    {"gwp": "gwp,co2,ch4\n,1,28\n"}, {"gwp": "gwp,co2,1\ngwp,ch4,28\n"},
    {"gwp": ("gwp.csv", "gas,value\nco2,1\nch4,28\n")},
    {"home": "region,household\nnorth,h-rural\nsouth,h-urban\nsouth,h-rich\n"},
    {"home": ("home.csv", "h-rural,north\nh-urban,south\nh-rich,south\n")},
    {"home": ("p.yaml", 'home: {"*": south, h-rural: north}\nregion: [north, south, east]'), "gas": "gas\nco2\nch4\n"},
    {"emitted": None, "gwp": None, "home": ("d.gms", """set gas / co2, ch4 /;
set home(*,*) / h-rural.north, h-urban.south, h-rich.south /;
parameter gwp(gas) / co2 1, ch4 28 /;
parameter emitted(gas,*) / co2.c-fuel 100, ch4.c-fuel 2, ch4.c-food 3 /;
""")}])
def test_every_layout_gives_the_same_data(changed):
    check(calibrating(**changed))


@pytest.mark.parametrize("is_study", [False, True])
def test_workbook(is_study):
    openpyxl = pytest.importorskip("openpyxl")
    book = openpyxl.Workbook()
    study = {"scenarios": [["name", "shock"]], "parameters": [["key", "value"]]} if is_study else {}
    for name, rows in {**study, "emitted": [[None, "co2", "ch4"], ["c-fuel", 100, 2], ["c-food", None, 3]],
                       "GWP" if is_study else "Gases":
                       [["gas", "description", "GWP"], ["co2", "carbon dioxide", 1], ["ch4", "methane", 28]],
                       "home": [["h-rural", "north"], ["h-urban", "south"], ["h-rich", "south"]]}.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save("data.xlsx")
    check(calibrating(emitted=None, gwp=None, home=None) + " --parameters data.xlsx")


def test_gdx():
    """The sets and maps that sam-sets writes can be read back."""
    run(calibrating().replace("sam-calibrate", "sam-sets") + " -o sets.gdx")
    check(calibrating(home=None) + " --parameters sets.gdx")


def test_gdx_parameter():
    run(calibrating() + " | sam-solve | sam-report --variables WARMING -o results.gdx")
    model = """data set gas
data set run
data WARMING[g in gas, r in run]
quantity X[g in gas] = WARMING[g, run] / count(run)
fix X
cell [i in account, j in account] = SAM[i, j]
"""
    line = calibrating(model, emitted=None, gwp=None, home=None) + " --parameters results.gdx | sam-solve"
    assert results(line) == {("base", "X", "co2"): 100, ("base", "X", "ch4"): 140}


def test_stream_holds_the_data_and_the_sam_gains_no_account():
    run(calibrating() + " -o base.xml && rm table*.csv m.model")
    check("sam-calibrate base.xml")
    assert "co2" not in run("sam-solve base.xml | sam-report --sam base --to csv").stdout
    assert "needs the data emitted" in run("sam-calibrate base.xml --defaults", status=1).stderr


@pytest.mark.parametrize("changed, said", [
    ({"emitted": None}, "needs the data emitted, and none are given; add --parameters with a table headed "
                        "commodity,gas,emitted"),
    ({"emitted": None, "gwp": None}, "needs the data emitted"), ({"home": None}, "household,home"),
    ({"gwp": "gas,gwp\nco2,1\n"}, "gwp has no number for the gas ch4"),
    ({"gwp": FILES["gwp"] + "n2o,265\n"}, "emitted has no number for the gas n2o"),
    ({"emitted": FILES["emitted"] + "c-goods,c02,5\n"}, "gwp has no number for the gas c02"),
    ({"emitted": FILES["emitted"] + "c-coal,co2,5\n"}, "table0.csv:C5: emitted[c-coal, co2] would be lost"),
    ({"emitted": FILES["emitted"] + "a-mine,co2,5\n"}, "would be lost"),
    ({"emitted": FILES["emitted"] + "c-fuel,CO2,5\n"}, "given twice"),
    ({"emitted": FILES["emitted"] + "c-goods,co2,\n"}, "no number for emitted"),
    ({"emitted": FILES["emitted"] + ",co2,4\n"}, "lacks a name"),
    ({"emitted": "emitted,co2,ch4,Total\nc-fuel,100,2,102\n"}, "looks like a total"),
    ({"emitted": "commodity,gas,year,region,emitted\nc-fuel,co2,2020,north,1\n"}, "needs 2 columns of names"),
    ({"more": ("g.yaml", "emitted: {c-fuel: 3}")}, "names no gas"),
    ({"gas": ("g.yaml", "gas: [co2]")}, "ch4 is no member of gas"),
    ({"home": "household,home\nh-rural,north\nh-urban,south\n"}, "the map lacks home[h-rich]"),
    ({"home": FILES["home"] + "h-rich,north\n"}, "given twice"),
    ({"home": FILES["home"].replace("north", "world")}, "would select accounts")])
def test_missing_data_stop_the_run(changed, said):
    done = run(calibrating(**changed), status=None)
    assert done.returncode and said in done.stderr and not done.stdout


@pytest.mark.parametrize("old, new, said", [
    ("emitted[commodity, g]", "emitted[g, commodity]", "order of the indices"),
    ("gwp[g] *", "gwp[region] *", "takes members of gas"), ("(h, r) in home", "(r, h) in home", "order of the indices"),
    ("SAM[h, account]", "SAM[h, r]", "the members of region are not accounts"),
    ("count(account)", "count(gas & 'c*')", "a pattern selects only accounts"),
    ("data set gas", "set gas = {co2, CO2}", "listed twice")])
def test_sets_that_cannot_suit_their_place(old, new, said):
    assert said in run(calibrating(MODEL.replace(old, new)), status=2).stderr


def test_fourth_index():
    model = MODEL + """set vintage = {2020, 2030, 'next-gen'}
input x[c in commodity, g in gas, r in region, v in vintage] = 1
quantity X[c in commodity, g in gas, r in region, v in vintage] = x[c, g, r, v]
quantity TOTAL[v in vintage]
equation SUM[v in vintage]: TOTAL[v] = X[commodity, gas, region, v]
fix X
"""
    line = calibrating(model, x="vintage,region,gas,commodity,x\n2030,north,ch4,c-ore,5\n")
    rows = records(run(f"{line} | sam-solve --shock 'X[c-ore,ch4,*,2030] *= 2' | sam-report --to csv").stdout)
    assert {r["index1"]: float(r["value"]) for r in rows if r["variable"] == "TOTAL"} == pytest.approx(
        {"2020": 36, "2030": 46, "next-gen": 36})
    assert [[r[f"index{k}"] for k in (1, 2, 3, 4)] for r in rows if r["value"] == "10"] == [
        ["c-ore", "ch4", "north", "2030"]]
    assert "index4" not in run(f"{calibrating()} | sam-solve | sam-report --to csv").stdout
