"""The noise of a count, from the master equation of state and count. It uses none of flowlaw.

A jump is (source, target, rate, count), with the states numbered from 0.
"""

import mpmath
import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.linalg import spsolve


def product_statistics(size, jumps, decay, most):
    """Return the stationary mean and Fano factor of a product, with at most `most` molecules."""
    arcs = []
    for n in range(most + 1):
        arcs += [(n * size + s, min(n + c, most) * size + t, rate) for s, t, rate, c in jumps]
        arcs += [(n * size + s, (n - 1) * size + s, n * decay) for s in range(size) if n]
    sources, targets, rates = map(np.array, zip(*arcs, strict=True))
    places = (np.r_[targets, sources], np.r_[sources, sources])
    generator = coo_array((np.r_[rates, -rates], places)).tolil()
    generator[0, :] = 1
    right = np.zeros(generator.shape[0])
    right[0] = 1
    p = spsolve(generator.tocsc(), right).reshape(most + 1, size).sum(axis=1)
    assert abs(p[-1]) < 1e-14, "the count was cut off too low"
    counts = np.arange(most + 1)
    mean = p @ counts
    return mean, p @ (counts - mean) ** 2 / mean


def count_statistics(size, jumps):
    """Return the mean and the variance of a count, per time, at long times.

    They are the first two derivatives at 0 of the leading eigenvalue of the master equation for
    E[exp(θ·count)], which is the root of its characteristic polynomial that is 0 at θ = 0.
    """

    def characteristic(value, theta):
        matrix = -value * mpmath.eye(size)
        for source, target, rate, count in jumps:
            matrix[target, source] += rate * mpmath.exp(theta * count)
            matrix[source, source] -= rate
        return mpmath.det(matrix)

    with mpmath.workdps(90):
        step = mpmath.mpf(10) ** -25
        up, down = (
            mpmath.findroot(lambda x, t=theta: characteristic(x, t), (step, -step), verify=False)
            for theta in (step, -step)
        )
        return float((up - down) / (2 * step)), float((up + down) / step**2)
