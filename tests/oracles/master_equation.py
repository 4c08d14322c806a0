"""The master equation of an SBML model, by dense algebra on libRoadRunner's own propensities."""

from __future__ import annotations

import numpy as np
import roadrunner
from scipy import sparse
from scipy.linalg import expm
from scipy.sparse.linalg import spsolve


class Chain:
    """Every state that the model reaches with no count over `most`. Amounts are molecules.

    It fails on a negative propensity, and on a reaction that would take a count below zero.
    """

    def __init__(self, sbml: str | bytes, most: int) -> None:
        self.runner = roadrunner.RoadRunner(sbml if isinstance(sbml, str) else sbml.decode())
        matrix = self.runner.getFullStoichiometryMatrix()
        self.species, self.reactions = list(matrix.rownames), list(matrix.colnames)
        jumps = np.array(matrix).T
        self.states = [tuple(self.runner[name] for name in self.species)]
        assert all(count == round(count) for count in self.states[0])
        numbers, arcs, rates = {self.states[0]: 0}, [], []
        for source, state in enumerate(self.states):
            rates.append(self.at(state, self.reactions))
            for reaction, rate, jump in zip(self.reactions, rates[-1], jumps, strict=True):
                assert rate >= 0, f"{reaction} is {rate} at {state}"
                target = tuple(state + jump)
                if rate > 0 and max(target) <= most:
                    assert min(target) >= 0, f"{reaction} leads from {state} to {target}"
                    if target not in numbers:
                        numbers[target] = len(self.states)
                        self.states.append(target)
                    arcs += [(rate, numbers[target], source), (-rate, source, source)]
        flows, rows, columns = zip(*arcs, strict=True)
        self.generator = sparse.coo_array((flows, (rows, columns)), (len(numbers),) * 2).tocsr()
        self.rates = np.array(rates)

    def at(self, state: tuple[float, ...], names: list[str]) -> list[float]:
        """Return the value of each id in one state."""
        for name, count in zip(self.species, state, strict=True):
            self.runner[name] = count
        return [self.runner[name] for name in names]

    def counts(self, weights: dict[str, float]) -> np.ndarray:
        """Return a weighted sum of species in each state."""
        table = np.array(self.states)
        return sum(weight * table[:, self.species.index(name)] for name, weight in weights.items())

    def stationary(self) -> np.ndarray:
        size = len(self.states)
        matrix = sparse.vstack([np.ones((1, size)), self.generator[1:]]).tocsc()
        return spsolve(matrix, np.eye(1, size)[0])

    def over_time(self, t_end: float, steps: int) -> np.ndarray:
        """Return the distribution at even times, and before the first at times that halve."""
        step, early = expm(self.generator.toarray() * t_end / steps / 2**12), []
        for _ in range(12):
            early.append(step[:, 0])
            step = step @ step
        course = [step[:, 0]]
        for _ in range(steps - 1):
            course.append(step @ course[-1])
        return np.array([np.eye(1, len(step))[0], *early, *course])

    def moments(self, weights: dict[str, float], probabilities: np.ndarray | None = None) -> tuple:
        """Return the mean and the standard deviation of a sum; by default the stationary ones."""
        probabilities = self.stationary() if probabilities is None else probabilities
        counts = self.counts(weights)
        moved = counts - counts[0]
        mean = probabilities @ moved
        return counts[0] + mean, np.sqrt(np.maximum(probabilities @ moved**2 - mean**2, 0))


def noise_error(
    full: Chain, reduced: Chain, sums: dict[str, dict[str, float]], t_end: float
) -> float:
    """Return the largest gap in a mean or a standard deviation, as a share of its peak.

    `sums` has, for each species of the reduced model, the species of the full one that it adds up.
    """
    ours, theirs = (chain.over_time(t_end, 400) for chain in (full, reduced))
    gaps = [0.0]
    for name, weights in sums.items():
        pairs = zip(full.moments(weights, ours), reduced.moments({name: 1}, theirs), strict=True)
        gaps += [np.abs(b - a).max() / a.max() for a, b in pairs if a.max() > 1e-4]
    return max(gaps)


def gillespie(sbml: str | bytes, seed: int = 1) -> roadrunner.RoadRunner:
    """Return a runner that is set for Gillespie's algorithm, with output at even times."""
    runner = roadrunner.RoadRunner(sbml if isinstance(sbml, str) else sbml.decode())
    runner.setIntegrator("gillespie")
    runner.integrator.variable_step_size, runner.integrator.seed = False, seed
    return runner
