"""generate.py ACCOUNTS [SEED]: a balanced SAM in long form, with 10% of the use table filled."""
import sys

import numpy as np

ROLES = """roles: {activity: "a*", commodity: "c*", labour: "flab*", capital: fcap, household: "h*", government: gov,
  import-tax: mtax, sales-tax: stax, direct-tax: dtax, savings: s-i, world: row}"""


def generate(accounts: int, seed: int = 1, noise: float = 0) -> str:
    """Costs are drawn as shares, and the Leontief inverse then gives the outputs that balance final demand.
    With noise, each cell is then multiplied by a lognormal(0, noise) draw."""
    draw, n, homes = np.random.default_rng(seed), (accounts - 20) // 2, 10
    use = draw.lognormal(0, 1, (n, n)) * (draw.random((n, n)) < 0.1) + np.eye(n)
    use *= draw.uniform(0.3, 0.6, n) / use.sum(0)
    imported, tariff, tax = draw.uniform(0.05, 0.3, n), draw.uniform(0, 0.02, n), draw.uniform(0, 0.05, n)
    made = 1 - imported - tariff - tax
    final = draw.lognormal(5, 1, n)[:, None] * draw.dirichlet([2] * homes + [4, 6, 6], n)
    final[:, -1] = np.minimum(final[:, -1], 0.4 * final.sum(1))
    sales = np.linalg.solve(np.eye(n) - use * made, final.sum(1))
    output = made * sales
    factors = draw.dirichlet([2, 2, 2, 5], n) * (output * (1 - use.sum(0)))[:, None]
    factor_names, buyers = ["flab1", "flab2", "flab3", "fcap"], [f"h{h}" for h in range(homes)] + ["gov", "s-i", "row"]
    sam = {(f"c{i}", f"a{j}"): use[i, j] * output[j] for i, j in zip(*use.nonzero())}
    for i in range(n):
        for row, share in (f"a{i}", made), ("row", imported), ("mtax", tariff), ("stax", tax):
            sam[row, f"c{i}"] = share[i] * sales[i]
        sam.update({(f"c{i}", buyer): v for buyer, v in zip(buyers, final[i])})
        sam.update({(factor, f"a{i}"): v for factor, v in zip(factor_names, factors[i])})
    for home, spending in zip(buyers, final[:, :homes].sum(0)):
        incomes = factors.sum(0) * spending / final[:, :homes].sum()
        sam.update({(home, factor): v for factor, v in zip(factor_names, incomes)})
        sam["dtax", home], sam["s-i", home] = 0.1 * incomes.sum(), 0.9 * incomes.sum() - spending
    revenues = {"mtax": tariff @ sales, "stax": tax @ sales, "dtax": 0.1 * factors.sum()}
    sam.update({("gov", account): v for account, v in revenues.items()})
    sam["s-i", "gov"] = sum(revenues.values()) - final[:, homes].sum()
    sam["s-i", "row"] = imported @ sales - final[:, -1].sum()
    return "row,column,value\n" + "".join(f"{r},{c},{float(v * draw.lognormal(0, noise))!r}\n"
                                          for (r, c), v in sam.items())


if __name__ == "__main__":
    sys.stdout.write(generate(*map(int, sys.argv[1:])))
