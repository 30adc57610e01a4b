"""Bringing a SAM to a later year's national accounts, of which some blocks are known."""
import pytest

from kit import cells, gaps, long_csv, run, write

OLD = """,farms,mills,labour,capital,people,gov,savings,world
farms,10,30,,,35,,5,20
mills,15,25,,,70,30,30,30
labour,40,50,,,,,,
capital,20,40,,,,,,
people,,,90,60,,10,,
gov,-5,20,,,30,,,
savings,,,,,25,5,,5
world,20,35,,,,,,
"""
ROLES = {"sector": ["farms", "mills"], "labour": ["labour"], "capital": ["capital"], "household": ["people"],
         "government": ["gov"], "savings": ["savings"], "world": ["world"]}
KNOWN = {("sector", "household"): 160, ("sector", "government"): 48, ("sector", "savings"): 50,
         ("sector", "world"): 72, ("world", "sector"): 85}


def updating(control):
    text = control if isinstance(control, str) else long_csv(control)
    return (f"sam-balance {write('old.csv', OLD)} --accounts {write('roles.yaml', {'roles': ROLES})} "
            f"--control {write('known.csv', text)}")


def block(sam, receiver, payer):
    return sum(value for (row, column), value in sam.items() if row in ROLES[receiver] and column in ROLES[payer])


def times(factor):
    return {cell: factor * value for cell, value in cells(f"sam-read {write('old.csv', OLD)}").items()}


@pytest.mark.parametrize("method", ["entropy", "entropy-lp", "least-squares", "coefficient-entropy"])
def test_even_growth_is_recovered_from_two_blocks(method):
    """The negative cell grows too."""
    line = updating({("sector", "household"): 105 * 3, ("world", "sector"): 55 * 3})
    assert cells(f"{line} --method {method}") == pytest.approx(times(3), rel=1e-12)


@pytest.mark.parametrize("method", ["entropy", "entropy-lp", "least-squares"])
def test_known_blocks_and_totals_hold_and_the_rest_grow(method):
    line = f"{updating(KNOWN)} --method {method} --constraints {write('c.yaml', 'totals: {farms: 140}')}"
    sam, old = cells(line), times(1)
    assert {key: block(sam, *key) for key in KNOWN} == pytest.approx(KNOWN, rel=1e-12)
    assert sum(value for (row, _), value in sam.items() if row == "farms") == pytest.approx(140, rel=1e-12)
    assert max(gaps(sam).values()) < 1e-12 and sam.keys() == old.keys()
    assert sam["mills", "mills"] == pytest.approx(25 * (415 + 140) / (275 + 100))  # no constraint touches it
    assert "warning" not in run(line).stderr


def test_the_result_does_not_depend_on_the_units_of_the_new_year():
    thousands = cells(updating({key: value / 1000 for key, value in KNOWN.items()}))
    assert {cell: 1000 * value for cell, value in thousands.items()} == pytest.approx(cells(updating(KNOWN)), rel=1e-10)


@pytest.mark.parametrize("table", [
    ",sector,household,government,savings,world\nsector,,160,48,50,72\nhousehold\ngovernment\nsavings\nworld,85\n",
    ",household,government,savings,world,sector\nsector,160,48,50,72,\nworld,,,,,85\n"])
def test_known_blocks_as_a_table(table):
    assert cells(updating(table)) == pytest.approx(cells(updating(KNOWN)), rel=1e-12)


def test_growth_can_be_given():
    assert cells(f"{updating(KNOWN)} --growth 1")["mills", "mills"] == 25
    held = cells(f"{updating({('sector', 'household'): 120})} --keep-total")
    assert sum(held.values()) == pytest.approx(sum(times(1).values())) and held["mills", "mills"] < 25
    assert cells("sam-balance old.csv --growth 1.5 --method ras") == times(1.5)
    assert "give one of them" in run("sam-balance old.csv --growth 2 --keep-total", status=2).stderr
    assert "--growth cannot be 0" in run("sam-balance old.csv --growth 0", status=2).stderr


def test_fixed_cells_do_not_grow():
    sam = cells(f"{updating(KNOWN)} --constraints {write('c.yaml', 'fixed: [[people, gov], [farms, world]]')}")
    assert (sam["people", "gov"], sam["farms", "world"]) == (10, 20) and sam["mills", "world"] == pytest.approx(52)


def test_a_written_zero_is_warned_of_and_the_remedy_works():
    line = updating(KNOWN | {("household", "government"): 0})
    assert "means unknown" in run(f"{line} -q").stderr and cells(line)["people", "gov"] > 10
    write("c.yaml", "sums: [{cells: [[household, government]], value: 0}]")
    assert ("people", "gov") not in cells(f"{line} --constraints c.yaml --drop-stranded")


def test_overlapping_names_are_warned_of():
    line = updating({("factor", "sector"): 300, ("labour", "sector"): 180})
    assert "the totals of factor leave out labour" in run(f"{line} -q").stderr


def whole_macro_sam():
    old = times(1)
    return {(row, column): block(old, row, column) for row in ROLES for column in ROLES if block(old, row, column)}


def test_an_empty_cell_of_a_whole_macro_sam_is_zero():
    macro = whole_macro_sam()
    del macro["household", "government"]
    macro["government", "household"] -= 10
    assert "[people, gov] = 10 must go to zero" in run(updating(macro), status=1).stderr
    assert ("people", "gov") not in cells(f"{updating(macro)} --drop-stranded")


def test_a_rounded_whole_macro_sam_is_told_from_a_part():
    macro = whole_macro_sam()
    macro["sector", "household"] += 0.1
    assert "give it to sam-balance first" in run(updating(macro), status=1).stderr


@pytest.mark.parametrize("method", ["entropy", "entropy-lp", "least-squares"])
def test_saving_changes_sign_if_the_new_year_needs_it(method):
    """A trade deficit has become a surplus."""
    line = f"{updating(KNOWN | {('sector', 'world'): 95})} --method {method}"
    sam = cells(line)
    assert sam["savings", "world"] == pytest.approx(-10) and max(gaps(sam).values()) < 1e-12
    assert "the net flow [savings, world] = 5 becomes -10" in run(f"{line} -q").stderr
