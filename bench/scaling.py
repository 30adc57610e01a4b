"""Matrices for RAS, and its peers. Each peer goes from a matrix in memory to factors that meet the targets to 1e-9."""
import numpy as np
import scipy.sparse

SIZE, TOLERANCE = 2000, 1e-9


def problem(sigma: float, blocks: int, seed: int = 1):
    """A prior with 10% of its cells filled, and the noisy matrix whose sums are the targets."""
    draw = np.random.default_rng(seed)
    prior = draw.lognormal(0, sigma, (SIZE, SIZE)) * (draw.random((SIZE, SIZE)) < 0.1)
    block = np.arange(SIZE) * blocks // SIZE
    prior[block[:, None] != block] *= 1e-3
    return prior, prior * draw.lognormal(0, 0.3, prior.shape)


def square_csv(matrix) -> str:
    names = [f"n{i}" for i in range(SIZE)]
    lines = [",".join([name, *(repr(v) if v else "" for v in row.tolist())]) for name, row in zip(names, matrix)]
    return "\n".join([",".join(["", *names]), *lines, ""])


def scipy_loop(prior, rows, columns):
    """Returns a call that gives the row and column factors."""
    matrix = scipy.sparse.csr_matrix(prior)
    transposed = matrix.T.tocsr()

    def scale():
        s = np.ones(SIZE)
        while True:
            r = rows / (matrix @ s)
            sums = transposed @ r
            if np.abs(s * sums / columns - 1).max() <= TOLERANCE:
                return r, s
            s = columns / sums
    return scale


def sinkhorn(prior, rows, columns):
    """POT stops on a norm of absolute gaps, so it is given the fewest sweeps that meet the tolerance."""
    import ot  # only this peer needs it, so the other parts run without it
    costs = -np.log(prior, out=np.full_like(prior, -np.inf), where=prior > 0)

    r, s, sweeps = np.ones(SIZE), np.ones(SIZE), 0
    while np.abs(r @ prior * s / columns - 1).max() > TOLERANCE:
        s = columns / (r @ prior)
        r, sweeps = rows / (prior @ s), sweeps + 1

    def scale():
        log = ot.sinkhorn(rows, columns, costs, 1, numItermax=sweeps, stopThr=0, warn=False, log=True)[1]
        return log["u"], log["v"]
    return scale


def check(prior, rows, columns, factors) -> None:
    result = factors[0][:, None] * prior * factors[1]
    assert max(np.abs(result.sum(1) / rows - 1).max(), np.abs(result.sum(0) / columns - 1).max()) <= TOLERANCE
