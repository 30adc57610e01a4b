"""Tables in the standard layouts, with no recipe."""
import json
from pathlib import Path

import pytest

from eurostat import SUPPLY, USE, data_set, data_sets
from kit import ROOT, cells, gaps, long_csv, run, write
from layouts import Economy, bea, bea_files, bea_sheet, oecd, oecd_file, save, save_book, wiod_file


def built(files, economy=None):
    """The SAM, once it is seen to have the economy's totals and no warning."""
    done = run(f"sam-build {files} -o sam.xml")
    assert "warning" not in done.stderr and all(text in done.stderr for text in (economy.totals() if economy else ()))
    return cells("sam-read sam.xml")


@pytest.mark.parametrize("seed, edition", enumerate([2021, 2025, 2021]))
def test_oecd_gives_one_sam_from_total_use_or_from_home_and_imported_use(seed, edition):
    economy = Economy(seed)
    whole = built(oecd_file(economy, oecd(economy, edition)), economy)
    assert sorted(value for (row, _), value in whole.items() if row == "world") == sorted(economy.imports)
    for with_imports in True, False:
        apart = built(oecd_file(economy, oecd(economy, edition, True, with_imports), "XYZ2019dom.csv"), economy)
        assert {cell: value for cell, value in apart.items() if cell[0] == "world" or cell[1][:2] == "s-"} == {
            cell: value for cell, value in whole.items() if cell[0] == "world" or cell[1][:2] == "s-"}


def test_lines_that_an_edition_adds_or_drops_are_named():
    economy = Economy(3)
    rows = oecd(economy, 2021)
    del rows["TXS_IMP_FNL"]
    said = run(f"sam-build {oecd_file(economy, rows | {'EMPN': {'D24A': 12}})}").stderr
    assert "has no line for TXS_IMP_FNL" in said and "(EMPN) has figures and is not in the layout" in said
    assert economy.totals()[0] in said
    rows["VALUE2"], rows["VALU"] = {"D24A": 900}, rows["VALU"] | {"D24A": rows["VALU"]["D24A"] - 900}
    assert "adding it would close 100%" in run(f"sam-build {oecd_file(economy, rows)}", status=1).stderr


def test_a_printed_total_that_differs_warns_and_one_far_out_stops():
    economy = Economy(4)
    rows = oecd(economy, 2021)
    true = rows["OUTPUT"]["D24A"]
    rows["OUTPUT"]["D24A"] += 100
    assert f"printed {true + 100:,.0f}, read {true:,.0f}" in run(f"sam-build {oecd_file(economy, rows)}").stderr
    rows["OUTPUT"]["D24A"] += 5000
    assert "(OUTPUT) differs" in run(f"sam-build {oecd_file(economy, rows)} -o sam.xml", status=1).stderr
    assert not Path("sam.xml").exists() and cells("sam-build XYZ2019ttl.csv --keep-gaps")


def test_the_publishers_own_shortfall_is_balanced_away_and_output_is_kept():
    economy = Economy(5)
    rows = oecd(economy, 2021)
    rows["VALU"]["D24A"] -= 200
    line = f"sam-build {oecd_file(economy, rows)}"
    sam = cells(line)
    assert "disagree by more than rounding" in run(line).stderr and max(gaps(sam).values()) < 1e-12
    sales = sum(value for (row, _), value in sam.items() if row[:2] == "s-")
    assert sales - economy.imports.sum() == pytest.approx(economy.output.sum(), rel=1e-10)


def test_wiod_by_year_with_imports_by_product():
    economies = {2013: Economy(6), 2014: Economy(7)}
    file = wiod_file(economies)
    assert "--where year=2014" in run(f"sam-build {file}", status=2).stderr
    assert "has no year 2001" in run(f"sam-build {file} --where year=2001", status=2).stderr
    for year, economy in economies.items():
        sam = built(f"{file} --where year={year}", economy)
        assert (sam["world", "s-R_S"], sam["s-A01", "s-F"]) == (economy.imports[3], economy.use[0, 2])


def test_wiods_visitors_become_exports_of_the_goods():
    economy = Economy(8)
    sam, bought = built(wiod_file({2014: economy}, visitors=500)), economy.use[:, 4]
    assert sam["s-F", "world"] == pytest.approx(economy.use[2, -1] + 500 * bought[2] / bought.sum())
    assert not any("c-visitors" in cell for cell in sam)


@pytest.mark.parametrize("at_producers_prices", [False, True])
def test_bea(at_producers_prices):
    economies = {2018: Economy(9), 2019: Economy(10)}
    supply, use = bea_files(economies, at_producers_prices)
    economy, line = economies[2018], f"{use} {supply} --where year=2018"
    sam, said = built(line, None if at_producers_prices else economy), run(f"sam-build {line}").stderr
    assert economy.totals()[1] in said and "GDP agrees with the published" in said
    assert (sam["a-GSLE", "c-Used"], sam["world", "c-22"]) == (economy.output[3], economy.imports[1])
    assert (sam["c-22", "government"], sam["c-22", "savings"]) == tuple(economy.use[1, 5:7])
    assert sam["production-tax", "a-HS"] == 20
    assert "is missing" in run(f"sam-build {use} --where year=2018", status=2).stderr


def test_beas_tables_must_be_of_one_year_and_give_its_gdp():
    economy = Economy(11)
    supply, use = bea(economy, False)
    line = f"sam-build {save('a.csv', bea_sheet(economy, 2018, supply))} {save('b.csv', bea_sheet(economy, 2019, use))}"
    assert "has no year 2018" in run(line, status=2).stderr
    use["VAPRO"]["22"] += 5000
    save("b.csv", bea_sheet(economy, 2018, use))
    assert "gives GDP as" in run(line, status=1).stderr


def sdmx_csv(name, dimensions, values, labelled=False):
    heading = ["DATAFLOW", "LAST UPDATE", "freq", "unit", *dimensions, "geo", "TIME_PERIOD", "OBS_VALUE", "OBS_FLAG"]
    return save(name, [heading] + [
        ["ESTAT:X(1.0)", "01/01/26", "A", "MIO_EUR", *(f"{code}:Name of {code}" if labelled else code for code in key),
         "XX", year, *(("", "c") if value is None else (value * (year - 2019), ""))]
        for key, value in reversed(values.items()) for year in (2020, 2021)])


def tsv(name, dimensions, values):
    return write(name, f"freq,unit,{','.join(dimensions)},geo\\TIME_PERIOD\t2019 \t2020 \r\n" + "".join(
        f"A,MIO_EUR,{','.join(key)},XX\t: \t{': @C' if value is None else f'{value} p'}\r\n"
        for key, value in values.items()))


def json_stat(name, dimensions, values):
    data = data_set(dimensions, {key: -1234 if value is None else value for key, value in values.items()})
    data["status"] = {position: "|C" for position, value in data["value"].items() if value == -1234}
    data["value"] = {position: value for position, value in data["value"].items() if value != -1234}
    return write(name, json.dumps(data))


def eurostat_files(form, supply=SUPPLY, use=USE):
    files = form("cp16", ("ind_use", "prd_ava"), use), form("cp15", ("induse", "prod_na"), supply)
    return f"{' '.join(files)} --where year=2020"


FORMS = [sdmx_csv, lambda *given: sdmx_csv(*given, labelled=True), tsv, json_stat]


@pytest.mark.parametrize("form", FORMS)
def test_each_of_eurostats_forms_gives_the_same_sam_and_names_what_is_withheld(form):
    names = [write(f"{i}.json", json.dumps(one)) for i, one in enumerate(data_sets()[:2])]
    assert built(eurostat_files(form)) == built(" ".join(names))
    said = run(f"sam-build {eurostat_files(form, use=USE | {('P52', 'CPA_A01'): None})}").stderr
    assert "1 figure is withheld" in said and "cp16, code CPA_A01 by code P52" in said


@pytest.mark.parametrize("parts", [{"P7_B0": 25, "P7_D0": 15, "P7_U2": 20}, {"P7_U2": 20, "P7_U3": 5, "P7_D0": 15},
                                   {"P7_U2": 25, "P7_D0": 15}, {"P7": None, "P7_B0": 25, "P7_D0": 15}])
def test_trade_is_added_up_from_its_areas(parts):
    supply = {key: value for key, value in SUPPLY.items() if key != ("P7", "CPA_C10-12") and key[1] != "CPA_TOTAL"}
    supply |= {(code, "CPA_C10-12"): value for code, value in parts.items()}
    assert built(eurostat_files(tsv, supply))["world", "c-C10-12"] == 40


@pytest.mark.parametrize("text", ['{"error": {"status": 400, "label": "No such year"}}',
                                  '{"warning": {"status": 413, "label": "No such year"}}',
                                  "<S:Fault><faultstring>No such year</faultstring></S:Fault>"])
def test_a_servers_refusal_shows_its_reason(text):
    assert "refusal: No such year" in run(f"sam-build {write('download', text)}", status=2).stderr


def test_spreading_keeps_trade_and_moves_only_the_goods_final_use():
    kept, spread = built(eurostat_files(tsv)), built(f"{eurostat_files(tsv)} --spread")
    assert not any(name in cell for cell in spread for name in ("c-visitors", "c-cif-fob"))
    assert spread["c-A01", "household"] == pytest.approx(30 - 8 * 30 / 124)
    assert spread["world", "c-A01"] == pytest.approx(20 - 2 * 20 / (20 + 40))
    for side in 0, 1:
        assert sum(value for cell, value in spread.items() if cell[side] == "world") == pytest.approx(
            sum(value for cell, value in kept.items() if cell[side] == "world"))


def test_a_layout_is_printed_and_edited():
    economy = Economy(12)
    file = oecd_file(economy, oecd(economy, 2025))
    write("own.yaml", run("sam-build --print-layout oecd").stdout.replace("VALU: factor", "VALU: labour"))
    assert built(f"own.yaml {file}", economy)["labour", "s-B"] == economy.value_added[1]
    names = [path.stem for path in (ROOT / "knowledge/layouts").iterdir()]
    for line, status in ("--print-layout oced", 2), ("--help", 0):
        done = run(f"sam-build {line}", status)
        assert all(name in done.stdout + done.stderr for name in names)


def test_a_file_that_is_not_used_is_refused():
    economy = Economy(13)
    file, other = oecd_file(economy, oecd(economy, 2025)), write("other.csv", "a,b\n1,2\n")
    assert "other.csv holds no table" in run(f"sam-build {file} {other}", status=2).stderr
    assert "none of the standard layouts" in run(f"sam-build {other}", status=2).stderr


def test_a_run_goes_from_a_layout_or_a_recipe_to_a_result():
    economy = Economy(14)
    for files in (oecd_file(economy, oecd(economy, 2021)), " ".join(bea_files({2019: economy})),
                  ROOT / "examples/tables/recipe.yaml"):
        assert "solved and verified" in run(f"sam-run {files} --shock 'PWM *= 1.1' --to csv").stderr


def test_a_run_says_what_other_tables_are_and_takes_a_sam_with_a_layouts_codes_for_a_sam():
    for name in "supply", "use":
        assert "sam-build makes a SAM" in run(f"sam-run {ROOT}/examples/tables/{name}.csv", status=2).stderr
    names = ["F010", "V001", "V002", "GSLE"]
    save_book("sam.xlsx", {"SAM": [[None, *names]] + [[name, *(int(name != other) for other in names)]
                                                      for name in names]})
    write("misprint.csv", long_csv({("a", "b"): 1, ("b", "a"): 1}).replace("1.0", "x", 1))
    for file in "sam.xlsx", "misprint.csv":
        said = run(f"sam-run {file}", status=None).stderr
        assert "layout" not in said and "sam-build" not in said
