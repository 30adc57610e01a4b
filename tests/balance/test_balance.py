"""Each method's optimality conditions, checked without its solver, and the reasons for infeasibility."""
import random

import numpy as np
import pytest
from scipy.optimize import minimize

from kit import EXAMPLES, SHARED, cells, example_cells, gaps, long_csv, needs_shared, run, write

METHODS = ["entropy", "entropy-lp", "ras", "least-squares", "coefficient-entropy --keep-total"]
RAW = f"{EXAMPLES}/israel/raw.csv --accounts {EXAMPLES}/israel/accounts.yaml"


def random_prior(seed, orders):
    """A sum of cycles, some reversed into negative cells, with noise."""
    draw, sam = random.Random(seed), {}
    for _ in range(25):
        cycle, size = draw.sample("abcdefghijkl", 3), 10 ** draw.uniform(0, orders)
        for row, column in zip(cycle, cycle[1:] + cycle[:1]):
            cell, sign = ((column, row), -1) if draw.random() < 0.1 else ((row, column), 1)
            sam[cell] = sam.get(cell, 0) + sign * size
    return {cell: value * draw.lognormvariate(0, 0.05) for cell, value in sam.items()}


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("method, orders, slope, tolerance", [
    ("entropy", 12, np.log, 1e-9), ("least-squares", 12, lambda z: z - 1, 1e-9), ("entropy-lp", 12, np.log, 1e-4)])
def test_slopes_are_differences_of_multipliers(method, orders, slope, tolerance, seed):
    prior = random_prior(seed, orders)
    result = cells(f"sam-balance --method {method}", stdin=long_csv(prior))
    assert max(gaps(result).values()) < 1e-12 and all(result[c] * prior[c] > 0 for c in result)
    incidence = np.array([[(a == row) - (a == column) for a in "abcdefghijkl"] for row, column in result], float)
    slopes = np.array([np.sign(prior[c]) * slope(result[c] / prior[c]) for c in result])
    assert incidence @ np.linalg.lstsq(incidence, slopes, rcond=None)[0] == pytest.approx(slopes, abs=tolerance)


@pytest.mark.parametrize("seed", range(5))
def test_ras_scales_each_cell_by_its_row_and_column(seed):
    prior = random_prior(seed, 12)
    totals = {}
    for (row, _), value in cells("sam-balance --method least-squares", stdin=long_csv(prior)).items():
        totals[row] = totals.get(row, 0) + value
    result = cells(f"sam-balance --method ras --constraints {write('c.yaml', {'totals': totals})}",
                   stdin=long_csv(prior))
    lines = np.array([[a == name for name in cell for a in "abcdefghijkl"] for cell in result], float)
    slopes = np.array([np.sign(prior[c]) * np.log(result[c] / prior[c]) for c in result])
    assert max(gaps(result).values()) < 1e-12
    assert lines @ np.linalg.lstsq(lines, slopes, rcond=None)[0] == pytest.approx(slopes, abs=1e-9)


def test_coefficient_entropy_matches_a_general_optimiser():
    prior = np.random.default_rng(1).uniform(1, 9, (3, 3))

    def entropy(x):
        shares = x.reshape(3, 3) / x.reshape(3, 3).sum(0)
        return (shares * np.log(shares * prior.sum(0) / prior)).sum()
    conditions = {"type": "eq", "fun": lambda x: [*(x.reshape(3, 3).sum(0) - x.reshape(3, 3).sum(1))[1:],
                                                  x[:3].sum() - 20, x[3:6].sum() - 12]}
    best = minimize(entropy, prior.ravel(), constraints=conditions, bounds=[(0.01, None)] * 9, tol=1e-15).x
    sam = {(r, c): prior[i, j] for i, r in enumerate("abc") for j, c in enumerate("abc")}
    got = cells(f"sam-balance --method coefficient-entropy --constraints {write('c.yaml', 'totals: {a: 20, b: 12}')}",
                stdin=long_csv(sam))
    assert [got[cell] for cell in sam] == pytest.approx(best, rel=1e-4)


def test_coefficient_entropy_says_when_a_column_would_vanish():
    said = run("sam-balance --method coefficient-entropy --keep-total", status=1, stdin=long_csv(random_prior(3, 2)))
    assert "column totals do not settle" in said.stderr and "give no positive total to" in said.stderr


@pytest.mark.parametrize("seed, signed", [(0, False), (1, False), (3, False), (1, True), (5, True), (7, True)])
def test_coefficient_entropy_keeps_every_coefficient_when_one_total_allows_it(seed, signed):
    prior = {cell: value if signed else abs(value) for cell, value in random_prior(seed, 12).items()}
    result = cells("sam-balance --method coefficient-entropy --keep-total", stdin=long_csv(prior))
    factors = {column: result[row, column] / prior[row, column] for row, column in prior}
    assert result == pytest.approx({cell: value * factors[cell[1]] for cell, value in prior.items()}, rel=1e-12)
    assert max(gaps(result).values()) < 1e-12 and sum(result.values()) == pytest.approx(sum(prior.values()), rel=1e-12)


@pytest.mark.parametrize("negatives, fixed", [(0, 0), (0.1, 0), (0.1, 0.05)])
def test_scaling_equals_newton_on_weakly_linked_blocks(negatives, fixed):
    """A bound that never binds takes the same problem to Newton's method."""
    draw, size = np.random.default_rng(1), 60
    block = np.arange(size) // 10
    prior = draw.lognormal(0, 2, (size, size)) * np.where(block[:, None] == block, 1, 1e-3)
    prior *= (draw.random(prior.shape) < 0.5) * np.where(draw.random(prior.shape) < negatives, -1, 1)
    held = draw.random(prior.shape) < fixed
    truth = np.where(held, prior, prior * draw.lognormal(0, 0.3, prior.shape))
    targets = {"rows": {f"r{i}": float(v) for i, v in enumerate(truth.sum(1))},
               "columns": {f"c{j}": float(v) for j, v in enumerate(truth.sum(0))},
               "fixed": [[f"r{i}", f"c{j}"] for i, j in zip(*(held & (prior != 0)).nonzero())]}
    sam = long_csv({(f"r{i}", f"c{j}"): prior[i, j] for i, j in zip(*prior.nonzero())})
    scaled = cells(f"sam-balance --method ras --constraints {write('c.yaml', targets)}", stdin=sam)
    targets["sums"] = [{"cells": [["r0", "c*"]], "min": -1e9}]
    assert scaled == pytest.approx(cells(f"sam-balance --constraints {write('c.yaml', targets)}", stdin=sam), rel=1e-8)


@pytest.mark.parametrize("method", METHODS)
def test_balanced_sam_comes_back_unchanged(method):
    assert cells(f"sam-balance {EXAMPLES}/sisc/ready.csv --method {method}") == example_cells("sisc")


@pytest.mark.parametrize("method", ["entropy", "entropy-lp", "least-squares"])
def test_constraints_hold(method):
    write("c.yaml", {"totals": {"hj": 3800, "hao": {"value": 520, "stderr": 1}}, "fixed": [["government", "world"]],
                     "reliability": [["commodity", "household", 0.25]],
                     "sums": [{"cells": [["commodity", "world"], ["world", "commodity", -1]], "max": -20},
                              {"name": "slack", "cells": [["flab", "activity"]], "min": 0}]})
    line = f"sam-balance {RAW} --method {method} --constraints c.yaml"
    sam = cells(line)
    assert sum(v for (r, _), v in sam.items() if r == "hj") == pytest.approx(3800, rel=1e-12)
    assert sum(v for (r, _), v in sam.items() if r == "hao") == pytest.approx(520, abs=0.1)
    assert sum(v * ((c == "row" and r[0] == "c") - (r == "row" and c[0] == "c")) for (r, c), v in sam.items()) \
        == pytest.approx(-20)
    assert sam["gov", "row"] == 149.4 and max(gaps(sam).values()) < 1e-12 and "standard errors" in run(line).stderr


def test_conflicting_soft_targets_give_way_by_their_variances():
    write("c.yaml", "totals: {a: {value: 10, stderr: 0.001}, b: {value: 15, stderr: 0.002}}")
    sam = cells("sam-balance --constraints c.yaml", stdin=",a,b\na,,12\nb,12,\n")
    assert sam["a", "b"] == pytest.approx(11, abs=1e-4)


def test_macro_sam_as_control_totals():
    run(f"sam-balance {RAW} --method least-squares | sam-aggregate --macro -o macro.xml")
    run(f"sam-balance {RAW} --control macro.xml | sam-aggregate --macro | sam-diff macro.xml --tolerance 1e-10")


def table(matrix, rows, columns):
    write("c.yaml", {"rows": {f"r{i}": v for i, v in enumerate(rows)},
                     "columns": {f"c{j}": v for j, v in enumerate(columns)}})
    write("m.csv", "".join(f",c{j}" for j in range(len(columns))) + "\n"
          + "".join(f"r{i},{line.replace(' ', ',')}\n" for i, line in enumerate(matrix.split("; "))))
    return "sam-balance m.csv --method ras --constraints c.yaml"


@pytest.mark.parametrize("matrix, rows, columns, said", [
    ("0 1 1; 0 1 1; 0 1 1", [1, 1, 1], [1, 1, 1], "column c0 is empty"),
    ("1 0; 0 1", [1, 2], [2, 1], "separate block of row r0, column c0"),
    ("1 1 1; 1 1 1", [40, 60], [50, 31, 20], "sum to 100 and the column targets to 101"),
    ("1 1; 0 1", [1, 1], [1, 1], "[r0, c1] = 1 must go to zero"),
    ("1 1; 0 1", [1, 3], [2, 2], "fall short by 1")])
def test_infeasible_targets_are_named(matrix, rows, columns, said):
    assert said in run(table(matrix, rows, columns), status=1).stderr


def test_remedies_work():
    assert cells(table("1 1; 0 1", [1, 1], [1, 1]) + " --drop-stranded") == {("r0", "c0"): 1, ("r1", "c1"): 1}
    rescaled = cells(table("1 1 1; 1 1 1", [40, 60], [50, 31, 20]) + " --rescale-targets")
    assert rescaled["r0", "c0"] == pytest.approx(40 * 50 / 101)
    assert "--method entropy" in run(f"sam-balance {RAW} --method ras --keep-total", status=2).stderr


@needs_shared
def test_published_files_that_cannot_be_scaled():
    philippines = f"sam-balance {SHARED}/sams/philippines-2018/sam.csv"
    assert "aocer receives and pays nothing" in run(philippines, status=1).stderr
    assert max(gaps(cells(f"{philippines} --drop-stranded")).values()) < 1e-12
