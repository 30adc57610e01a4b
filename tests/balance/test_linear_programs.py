"""entropy-lp gives what Newton's method does, under every kind of constraint."""
import math
import random
import re

import numpy as np
import pytest

from kit import cells, gaps, long_csv, run, write
from test_balance import random_prior


def row_totals(sam):
    totals = {}
    for (row, _), value in sam.items():
        totals[row] = totals.get(row, 0) + value
    return totals


def constraints_of_kind(kind, prior, draw):
    """Targets come from another balanced SAM with the same pattern, so that they can be met."""
    noisy = {cell: value * draw.lognormvariate(0, 0.3) for cell, value in prior.items()}
    other = cells("sam-balance", stdin=long_csv(noisy))
    totals = dict(draw.sample(sorted(row_totals(other).items()), 5))
    sums = [[[*cell, draw.choice([1, -1, 0.3, 50])] for cell in draw.sample(list(prior), 3)] for _ in range(6)]
    values = [sum(other[row, column] * weight for row, column, weight in terms) for terms in sums]
    return {
        "totals": {"totals": {account: 1000 * total for account, total in totals.items()}},
        "soft": {"totals": {account: {"value": total * draw.uniform(0.8, 1.2), "stderr": abs(total) / 10 ** power}
                            for power, (account, total) in enumerate(totals.items())}},
        "fixed": {"fixed": [list(cell) for cell in draw.sample(list(prior), 6)]},
        "reliability": {"reliability": [[*cell, 10 ** draw.uniform(-2, 1)] for cell in draw.sample(list(prior), 30)]},
        "sums": {"sums": [{"cells": terms, "value": value} for terms, value in zip(sums, values)]},
        "bounds": {"sums": [{"cells": terms, draw.choice(["min", "max"]): value}
                            for terms, value in zip(sums, values)]},
    }[kind]


def assert_same_as_newton(line, prior):
    result = cells(f"{line} --method entropy-lp", stdin=long_csv(prior))
    assert result == pytest.approx(cells(line, stdin=long_csv(prior)), rel=2e-6, abs=0)
    assert max(gaps(result).values()) < 1e-12


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", ["totals", "soft", "fixed", "reliability", "sums", "bounds"])
def test_each_kind_of_constraint(kind, seed):
    prior = random_prior(seed, 4)
    write("c.yaml", constraints_of_kind(kind, prior, random.Random(seed)))
    assert_same_as_newton("sam-balance --constraints c.yaml", prior)


@pytest.mark.parametrize("link", [1e-2, 1e-7])
def test_dense_blocks_that_scaling_cannot_bring_together(link):
    """Most cells stay outside the programs, and those between the blocks must price in."""
    draw, block = np.random.default_rng(2), np.arange(60) // 12
    prior = draw.lognormal(0, 2, (60, 60)) * np.where(block[:, None] == block, 1, link)
    assert_same_as_newton("sam-balance", {(f"a{i}", f"a{j}"): value for (i, j), value in np.ndenumerate(prior)})


@pytest.mark.parametrize("seed", range(3))
def test_the_bound_is_a_bound(seed):
    prior = random_prior(seed, 3)
    line = "sam-balance --method entropy-lp"
    bound = float(re.search(r"within (\S+) of the bound", run(line, stdin=long_csv(prior)).stderr)[1])
    result, best = cells(line, stdin=long_csv(prior)), cells("sam-balance", stdin=long_csv(prior))
    # Between two balanced SAMs, one of them the optimum, the objectives differ by the divergence of their cells.
    excess = math.fsum((result[cell] - best[cell]) ** 2 / (2 * abs(best[cell])) for cell in best)
    assert excess <= 1.05 * bound < 1e-12 * sum(map(abs, prior.values()))


def test_targets_that_cannot_be_met_are_explained():
    write("m.csv", ",c0,c1\nr0,1,1\nr1,,1\n")
    line = "sam-balance m.csv --method entropy-lp --constraints c.yaml"
    write("c.yaml", "{rows: {r0: 1, r1: 3}, columns: {c0: 2, c1: 2}}")
    assert "fall short by 1" in run(line, status=1).stderr
    write("c.yaml", "{rows: {r0: 1, r1: 1}, columns: {c0: 1, c1: 1}}")
    assert "[r0, c1] = 1 must go to zero" in run(line, status=1).stderr
    assert cells(f"{line} --drop-stranded") == {("r0", "c0"): 1, ("r1", "c1"): 1}
