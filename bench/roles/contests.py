"""Fitting weights to contests, in each of which some rivals are right and the chance of each is as exp(score)."""
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, sparse

Vector = NDArray[np.float64]


class Contests:
    def __init__(self, contests: list[dict[str, Any]], weights: int) -> None:
        """Each has `rivals` as evidence.c prints them, a `weight` and a `source`."""
        rivals = [rival for contest in contests for rival in contest["rivals"]]
        pairs = np.array([number for _, amounts in rivals for number in amounts]).reshape(-1, 2)
        ends = np.cumsum([0] + [len(amounts) // 2 for _, amounts in rivals])
        self.amounts = sparse.csr_matrix((pairs[:, 1], pairs[:, 0].astype(int), ends), shape=(len(rivals), weights))
        self.right = np.array([is_right for is_right, _ in rivals])
        self.sizes = np.array([len(contest["rivals"]) for contest in contests])
        self.starts = np.cumsum(self.sizes) - self.sizes
        self.weights = np.array([contest["weight"] for contest in contests])
        self.sources = np.array([contest["source"] for contest in contests])
        self.used = np.unique(self.amounts.indices)

    def loss(self, values: Vector, weights: Vector, slip: float) -> tuple[float, Vector]:
        """The sum of -ln(slip + the chance of being right), and its gradient. The slip keeps a wrong label from pulling
        without limit."""
        scores = self.amounts @ values
        chances = np.exp(scores - np.repeat(np.maximum.reduceat(scores, self.starts), self.sizes))
        chances /= np.repeat(np.add.reduceat(chances, self.starts), self.sizes)
        right = np.add.reduceat(chances * self.right, self.starts)
        pull = np.repeat(weights / (slip + right), self.sizes) * chances * (np.repeat(right, self.sizes) - self.right)
        return float(-weights @ np.log(slip + right)), self.amounts.T @ pull

    def sharpness(self, values: dict[str, Vector], slip: float) -> float:
        """The multiple of the scores that makes these outcomes likeliest, when each source has weights of its own."""
        def loss(multiple: float) -> float:
            return sum(self.loss(multiple * own, self.weights * (self.sources == source), slip)[0]
                       for source, own in values.items())

        return float(optimize.minimize_scalar(loss, bounds=(0.5, 2), method="bounded", options={"xatol": 0.01}).x)

    def fitted(self, judged: Vector, deviations: Vector, start: Vector, left_out: str | None, *, sharpness: float,
               slip: float, keeps_sign: bool) -> Vector:
        """The likeliest weights, if each is normal about its judged value. `sharpness` multiplies the scores."""
        weights = self.weights * (self.sources != left_out)

        def objective(steps: Vector) -> tuple[float, Vector]:
            loss, gradient = self.loss(sharpness * (judged + deviations * steps), weights, slip)
            return loss + steps @ steps / 2, sharpness * deviations * gradient + steps

        lowest = -0.9 * judged / deviations if keeps_sign else np.full(len(judged), -np.inf)
        found = optimize.minimize(objective, (start - judged) / deviations, jac=True, method="L-BFGS-B",
                                  bounds=optimize.Bounds(lowest, np.inf), options={"ftol": 1e-6})
        return judged + deviations * found.x
