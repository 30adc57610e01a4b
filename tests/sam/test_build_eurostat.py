"""A SAM from Eurostat's JSON-stat, with no recipe."""
import html
import json

import pytest

from eurostat import SECTORS, data_sets
from kit import cells, gaps, run, write


def building(sets, **layout):
    return "sam-build " + " ".join(write(f"{i}.json", json.dumps(one, **layout)) for i, one in enumerate(sets))


def test_sources_that_agree_give_their_own_figures():
    line = building(data_sets())
    sam, done = cells(line), run(line)
    expected = {("a-C10-12", "c-C10-12"): 200, ("c-C10-12", "household"): 94, ("c-visitors", "world"): 8,
                ("enterprise", "capital"): 58, ("household", "enterprise"): 21, ("world", "enterprise"): 6,
                ("direct-tax", "household"): 20, ("household", "government"): 12, ("savings", "world"): -1}
    assert {cell: sam[cell] for cell in expected} == pytest.approx(expected) and ("a-C10", "c-C10") not in sam
    assert "output 300, imports 64, exports 71" in done.stderr and "agree with the tables" in done.stderr
    assert 'é"/\U0001F33E' in html.unescape(done.stdout)


def test_any_order_and_any_form_of_json():
    sam = cells(building(data_sets()))
    assert cells(building(data_sets(dense=True)[::-1], indent="\t", ensure_ascii=False)) == sam
    assert cells(building(data_sets(), separators=(",", ":"))) == sam
    assert "simplest way" in run(building(data_sets()[:2])).stderr


@pytest.mark.parametrize("method", ["entropy", "entropy-lp", "least-squares"])
def test_sector_accounts_give_way_to_the_tables(method):
    line = f"{building(data_sets(SECTORS | {('RECV', 'D1', 'S14_S15'): 104}))} --method {method}"
    sam = cells(line)
    assert "[household, labour] = 104 becomes 100 (-3.8%)" in run(line).stderr
    assert max(gaps(sam).values()) < 1e-12 and sam["labour", "a-A01"] == 30


def test_a_country_is_picked():
    line = building(data_sets(geo=("XX", "YY")))
    assert "--where geo=XX" in run(line, status=2).stderr and "choose from" in run(f"{line} --where geo=Z", 2).stderr
    assert cells(f"{line} --where geo=YY")["labour", "a-A01"] == 60


def test_files_that_do_not_belong_together():
    supply, use, sectors = data_sets()
    assert "use table (naio_10_cp16) is missing" in run(building([supply, sectors]), status=2).stderr
    assert "both the supply table" in run(building([supply, supply]), status=2).stderr
    assert "one country, year and unit" in run(building([supply, data_sets(geo=("YY",))[1]]), status=2).stderr
    assert "no JSON-stat" in run(building([{"error": "none"}, use]), status=2).stderr
    assert "should be" in run(building([supply | {"value": [1]}, use]), status=2).stderr
