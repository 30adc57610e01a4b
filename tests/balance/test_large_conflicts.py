"""A problem too large for the linear programs is refused by its cuts and rays, in the same words."""
import runpy

import pytest

from kit import ROOT, cells, gaps, run, write

SAM = runpy.run_path(ROOT / "bench/generate.py")["generate"](700, noise=0.02)
FACTOR_INCOMES = """sums: [{name: earned, cells: [["f*", "a*"]], value: 70000},
                           {name: paid, cells: [["h*", "f*"]], max: 68000}]"""


def line(constraints, options=""):
    return f"sam-balance -q {write('m.csv', SAM)} --constraints {write('c.yaml', constraints)} {options}"


@pytest.mark.parametrize("method", ["entropy", "entropy-lp", "ras", "least-squares", "coefficient-entropy"])
def test_two_totals(method):
    said = run(line("totals: {a7: 360, c7: 300, a9: 200}", f"--method {method}"), status=1).stderr
    assert "hold: the total of a7 (360), the total of c7 (300), the balance of c7; they fall short by 60;" in said


@pytest.mark.parametrize("method", ["entropy", "entropy-lp", "least-squares"])
def test_a_sum_and_a_bound(method):
    said = run(line(FACTOR_INCOMES, f"--method {method}"), status=1).stderr
    assert "hold: the sum earned (70,000), the sum paid, the balance of f" in said and "short by 2,000;" in said


def test_a_conflict_too_long_to_shorten():
    """Every activity's output is its costs."""
    sums = 'sums: [{name: output, cells: [["a*", "c*"]], value: 120000},' \
           '       {name: costs, cells: [["c*", "a*"], ["f*", "a*"]], value: 125000}]'
    said = run(line(sums), status=1).stderr
    assert "the sum output (120,000), the sum costs (125,000), the balance of" in said and "short by 5,000;" in said


def test_rows_and_columns():
    said = run(line("{rows: {a7: 360, a8: 100}, columns: {c7: 300}}"), status=1).stderr
    assert "hold: row a7 (360), column c7 (300); they fall short by 60;" in said


@pytest.mark.parametrize("constraints, emptied", [("totals: {a7: 300, c7: 300}", ("row", "c7")),
                                                  ("totals: {a7: 0}", ("fcap", "a7")),
                                                  ('sums: [{cells: [[mtax, "c*"]], value: 0}]', ("gov", "mtax"))])
def test_cells_that_must_be_zero(constraints, emptied):
    assert "must go to zero" in run(line(constraints), status=1).stderr
    result = cells(line(constraints, "--drop-stranded"))
    assert emptied not in result and max(gaps(result).values()) < 1e-12


def test_targets_far_from_the_prior_are_no_conflict():
    result = cells(line("totals: {a7: 3e8, c7: 4e8}"))
    assert result["a7", "c7"] == pytest.approx(3e8, rel=1e-12)
