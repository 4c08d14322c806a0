"""Random catalytic cycles, with their exact stationary state."""

from __future__ import annotations

import random
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

import sympy


class Step(NamedTuple):
    source: int
    target: int
    takes: str
    gives: str
    is_reversible: bool


@dataclass
class Cycle:
    """Step n has the constants fn and, if it is reversible, rn. The first step takes up A."""

    steps: list[Step]
    constants: dict[str, float]

    @property
    def states(self) -> list[str]:
        return [f"E{i}" for i in range(1 + max(max(step[:2]) for step in self.steps))]

    @property
    def ligands(self) -> list[str]:
        return sorted({name for step in self.steps for name in step[2:4] if name})

    @property
    def antimony(self) -> str:
        lines = ["compartment cell = 1"]
        lines += [f"species {name} in cell = {0.001 * (name == 'E0')}" for name in self.states]
        lines += [f"species {name} in cell = 2" for name in self.ligands]
        for n, step in enumerate(self.steps):
            left, right = [f"E{step.source}", *step.takes], [f"E{step.target}", *step.gives]
            back = f" - r{n}*{'*'.join(right)}" if step.is_reversible else ""
            lines.append(
                f"{' + '.join(left)} -> {' + '.join(right)}; cell*(f{n}*{'*'.join(left)}{back})"
            )
        return "\n".join([*lines, *(f"{name} = {x!r}" for name, x in self.constants.items())])

    def stationary(self, values: Mapping[str, float]) -> tuple[list[float], float] | None:
        """The share of each state, and the turnover. None if they depend on where it started."""
        exact = {name: Fraction(value) for name, value in {**self.constants, **values}.items()}
        matrix, rates = sympy.zeros(len(self.states)), []
        for n, step in enumerate(self.steps):
            forward = exact[f"f{n}"] * exact.get(step.takes, 1)
            backward = exact.get(f"r{n}", 0) * exact.get(step.gives, 1)
            rates.append((forward, backward))
            for start, end, rate in ((*step[:2], forward), (*step[1::-1], backward)):
                matrix[end, start] += rate
                matrix[start, start] -= rate
        basis = matrix.nullspace()
        if len(basis) > 1:
            return None
        shares = basis[0] / sum(basis[0])
        return [float(p) for p in shares], float(rates[0][0] * shares[0] - rates[0][1] * shares[1])


def random_cycle(rng: random.Random) -> Cycle:
    """One or two substrates and products in any order, perhaps with an inhibitor's dead end."""
    later = [*rng.choice([[], [("B", "")]]), *rng.choice([[], [("", "Q")], [("", "")]])]
    rng.shuffle(later)
    ligands = [("A", ""), *later, ("", "P")]
    steps = [
        Step(n, (n + 1) % len(ligands), takes, gives, bool(takes) or rng.random() < 0.3)
        for n, (takes, gives) in enumerate(ligands)
    ]
    if rng.random() < 0.4:
        steps.append(Step(rng.randrange(len(steps)), len(steps), "I", "", True))
    names = [f"{way}{n}" for n, step in enumerate(steps) for way in "fr"[: 1 + step.is_reversible]]
    return Cycle(steps, {name: round(10 ** rng.uniform(1, 2.5), 1) for name in names})
