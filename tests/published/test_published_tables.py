"""Published supply and use tables, from the published files to a result, and Brazil's brought up to date."""
import re
from collections import Counter

import pytest

from kit import ROOT, SHARED, cells, gaps, long_csv, results, run, write

SUTS = SHARED / "suts"
pytestmark = pytest.mark.skipif(not SUTS.is_dir(), reason="the published tables are not in ../shared")


def building(folder, recipe):
    """The recipe's files are named from where the tables are."""
    text = recipe.replace("file: ", f"file: {SUTS / folder}/")
    return f"sam-build {write('recipe.yaml', text)}"


def own(name):
    return (ROOT / f"tests/published/recipes/{name}.yaml").read_text()


LINES = {"brazil": lambda: f"sam-build {SUTS}/brazil/recipe-2015.yaml",
         "croatia": lambda: building("croatia-2010", own("croatia-2010")),
         "croatia-symmetric": lambda: building("croatia-2010", own("croatia-2010-symmetric")),
         "croatia-imported": lambda: building("croatia-2010", own("croatia-2010-imported")),
         "netherlands": lambda: f"sam-build {SUTS}/netherlands-2019/*.json",
         "panama": lambda: building("panama-2017", own("panama-2017"))}


@pytest.mark.parametrize("country, output, imports, exports, gdp", [
    ("brazil", 10226869, 842614, 773468, 5995787),
    ("croatia", 557837122.789, 125180878.171, 123794103.582, 328040520.234),
    ("croatia-symmetric", None, 123860817.003, 82540812.526 - 235932.8, 328040520.234),
    ("croatia-imported", None, 123860817.003, 82540812.526 - 235932.8, 328040520.234),
    ("netherlands", 1569815, 591359, 671077, 813055),
    ("panama", 94500.281, 28549.395, 25995.245, 62219.048)])
def test_from_tables_to_a_result(country, output, imports, exports, gdp):
    assert "warning" not in run(f"{LINES[country]()} -o sam.xml").stderr
    assert max(gaps(cells("sam-read sam.xml")).values()) < 1e-11
    macro, goods = cells("sam-aggregate sam.xml --macro"), "commodity" if output else "sector"
    incomes = sum(value for (row, column), value in macro.items()
                  if row.endswith("-tax") and row != "direct-tax"
                  or row in ("labour", "capital", "factor") and column != "world")
    found = macro.get(("activity", "commodity")), macro["world", goods], macro[goods, "world"], incomes
    assert found == pytest.approx((output, imports, exports, gdp), rel=2e-8)
    solved = results("sam-run sam.xml --shock 'PWM *= 1.1' --to xml", "percent", "PWM")
    assert max(solved.values()) == pytest.approx(10)


@pytest.mark.parametrize("files, output, imports, exports, gdp, warning", [
    ("chile-2008/recipe.yaml", 183577800, 23051912, 37116929, 86778705, "imports are not given by product"),
    ("costa-rica-2018/recipe.yaml", 58040548, 11959347, 12150830, 36014719, "look like notes"),
    ("india-2012/recipe.yaml", 1.991621e9, 3.089717e8, 2.438963e8, 1.001270e9, None),
    ("oecd/BEL2020ttl.csv", 1054182, 264224, 279655, 526264, "(OUTPUT) differs"),
    ("oecd/recipe.yaml", 1054182, 264224, 279655, 526264, "(OUTPUT) differs"),
    ("uk-2019/recipe.yaml", 3824433, 735802, 699654, 2238348, "no make matrix"),
    ("usa-2019/*.xls", 36816764, 2781142, 2184879, 21372570, None),
    ("wiod/*.xlsx --where year=2014", 2723737, 288990 + 19391 + 54918, 287162 + 0.9, 1453880, None)])
def test_more_publishers_totals_and_a_result(files, output, imports, exports, gdp, warning):
    """The publishers' totals are not rounded as their cells are."""
    said = run(f"sam-build {SUTS}/{files} -o sam.xml").stderr
    found = re.search(r"output (\S+), imports (\S+), exports (\S+)\n.* (\S+) from incomes", said).groups()
    assert [float(text.replace(",", "")) for text in found] == pytest.approx([output, imports, exports, gdp], rel=2e-6)
    assert warning in said if warning else "warning" not in said
    assert "shock: solved" in run("sam-run sam.xml --shock 'PWM *= 1.1' --to csv").stderr


def is_use(cell):
    return cell[0][:2] == "c-" and cell[1][:2] == "a-"


def totals(sam, side):
    sums = Counter()
    for cell, value in sam.items():
        sums[cell[side]] += value
    return dict(sums)


def test_updating_brazil_misses_by_what_the_manual_says():
    recipe = (SUTS / "brazil/recipe-2015.yaml").read_text()
    run(f"{building('brazil', recipe)} -o old.xml")
    run(f"{building('brazil', recipe.replace('2015', '2019'))} -o new.xml")
    new, macro = cells("sam-read new.xml"), cells("sam-aggregate new.xml --macro")
    old_use, new_use = ({c: v for c, v in sam.items() if is_use(c)} for sam in (cells("sam-read old.xml"), new))

    def miss(sam):
        error = sum(abs(sam.get(cell, 0) - new_use.get(cell, 0)) for cell in {*sam, *new_use} if is_use(cell))
        return f"{100 * error / sum(new_use.values()):.2f}%"

    def updated(blocks, *prefixes):
        write("c.yaml", {"totals": {name: total for name, total in totals(new, 0).items() if name[:2] in prefixes}})
        return miss(cells(f"sam-balance old.xml --control {write('macro.csv', long_csv(blocks))} --constraints c.yaml"))

    five = {cell: macro[cell] for cell in [("world", "commodity")]
            + [("commodity", buyer) for buyer in ("household", "government", "savings", "world")]}
    growth = sum(new_use.values()) / sum(old_use.values())
    write("use.csv", long_csv(old_use))
    write("margins.yaml", {"rows": totals(new_use, 0), "columns": totals(new_use, 1)})
    measured = [miss({cell: growth * value for cell, value in old_use.items()}),
                updated(five), updated(macro), updated(macro, "a-"), updated(macro, "a-", "c-"),
                miss(cells("sam-balance use.csv --method ras --constraints margins.yaml"))]
    assert (measured[0], measured[-1]) == ("14.96%", "7.61%")
    manual = (ROOT / "docs/reference/balancing.md").read_text().splitlines()
    assert measured == [line.split("|")[-2].strip() for line in manual if line.endswith("% |")]
