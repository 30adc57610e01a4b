"""RAS with no targets takes the means of the rows and columns, or the nearest totals that can hold."""
import numpy as np
import pytest
import scipy.optimize

from kit import cells, gaps, long_csv, run, write

ROUNDED = {("act", "com"): 900, ("com", "act"): 300, ("com", "hhd"): 520, ("com", "gov"): 181, ("labour", "act"): 600,
           ("hhd", "labour"): 601, ("gov", "stax"): 101, ("gov", "dtax"): 80, ("stax", "com"): 100, ("dtax", "hhd"): 82}
KEPT_SHARE = 0.1


def ras(sam, options=""):
    return cells(f"sam-balance --method ras {options}", stdin=long_csv(sam))


def incidence(sam):
    """The accounts, and the matrices that sum the cells by row and by column."""
    names = sorted({name for cell in sam for name in cell})
    return names, *(np.array([[float(cell[side] == name) for cell in sam] for name in names]) for side in (0, 1))


def assert_scaled_by_rows_and_columns(prior, result):
    _, rows, columns = incidence(prior)
    logarithms = [np.sign(value) * np.log(result[cell] / value) for cell, value in prior.items()]
    lines = np.vstack([rows, columns]).T
    assert lines @ np.linalg.lstsq(lines, logarithms, rcond=None)[0] == pytest.approx(logarithms, abs=1e-9)


def sparse_sam(seed):
    """Cycles of very different sizes, with some payments booked as negative ones the other way, and then noise."""
    draw, sam = np.random.default_rng(seed), {}
    for _ in range(7):
        cycle, amount = draw.permutation(9)[:draw.integers(2, 6)], draw.lognormal(3, 2)
        for payer, receiver in zip(cycle, np.roll(cycle, 1)):
            sign = 1 if draw.random() < 0.9 else -1
            cell = (f"n{receiver}", f"n{payer}")[::sign]
            sam[cell] = sam.get(cell, 0) + sign * amount
    return {cell: value * draw.lognormal(0, 0.05) for cell, value in sam.items() if value}


def test_the_log_says_how_far_the_totals_are_from_the_means():
    done = run("sam-balance --method ras --to long", stdin=",a,b,c\na,,10,\nb,,,12\nc,10,,\n")
    assert "cannot all hold" in done.stderr and "they are 1.375 from the means in all (4%)" in done.stderr
    assert "furthest for a +0.625 (6.2%), b -0.375 (3.1%)" in done.stderr


def test_means_that_hold_are_the_totals():
    sam = {("a", "a"): 3, ("a", "b"): 5, ("b", "a"): 7, ("b", "b"): 2}
    done, result = run("sam-balance --method ras", stdin=long_csv(sam)), ras(sam)
    assert "means" not in done.stderr and result["a", "a"] + result["a", "b"] == pytest.approx(9, rel=1e-12)


@pytest.mark.parametrize("seed", range(30))
def test_the_totals_are_the_nearest(seed):
    prior = sparse_sam(seed)
    result, by_entropy = ras(prior), cells("sam-balance", stdin=long_csv(prior))
    assert max(gaps(result).values()) < 1e-12
    assert_scaled_by_rows_and_columns(prior, result)
    _, rows, columns = incidence(prior)
    start, entropy, found = (np.array([sam[cell] for cell in prior]) for sam in (prior, by_entropy, result))
    means, roots = (rows + columns) @ start / 2, np.sqrt(np.maximum(rows @ abs(start), columns @ abs(start)))
    system = np.vstack([rows, 1e5 * (rows - columns)]) * entropy / np.tile(roots, 2)[:, None]
    wanted = np.concatenate([means / roots, 0 * means])
    least = scipy.optimize.nnls(system, wanted - system.sum(1) * KEPT_SHARE, maxiter=10000)[1]
    assert np.linalg.norm((rows @ found - means) / roots) <= least * 1.001 + 1e-9


@pytest.mark.parametrize("unit", [1e-6, 1e12])
def test_the_unit_does_not_matter(unit):
    prior = sparse_sam(3)
    scaled = ras({cell: value * unit for cell, value in prior.items()})
    assert scaled == pytest.approx({cell: value * unit for cell, value in ras(prior).items()}, rel=1e-9, abs=0)


def test_given_totals_and_fixed_cells_do_not_move():
    result = ras(ROUNDED, "--constraints " + write("c.yaml", "{totals: {labour: 605}, fixed: [[stax, com]]}"))
    assert result["labour", "act"] == pytest.approx(605, rel=1e-12) and result["stax", "com"] == 100
    assert max(gaps(result).values()) < 1e-12


def test_a_conflict_among_given_totals_names_no_mean():
    line = "sam-balance --method ras --constraints " + write("c.yaml", "totals: {labour: 605, hhd: 600}")
    said = run(line, stdin=long_csv(ROUNDED), status=1).stderr
    assert "the total of labour (605), the total of hhd (600)" in said and "mean" not in said


def test_no_cell_is_wiped_out_for_the_sake_of_a_mean():
    """The mean of act is above that of com, which alone pays it. Equal totals would leave nothing for the tax."""
    prior = {("act", "com"): 100, ("hhd", "act"): 110, ("com", "hhd"): 101, ("hhd", "com"): 1}
    by_entropy = cells("sam-balance", stdin=long_csv(prior))
    assert ras(prior)["hhd", "com"] == pytest.approx(KEPT_SHARE * by_entropy["hhd", "com"])
