"""Generated models, for benchmarks and tests. They are written in Antimony, not by flowlaw."""

from __future__ import annotations

import random

import antimony


def sbml_of(text: str) -> str:
    antimony.clearPreviousLoads()
    if antimony.loadAntimonyString(text) < 0:
        raise ValueError(antimony.getLastError())
    return antimony.getSBMLString(antimony.getMainModuleName())


def promoter(sites: int, balanced: bool, seed: int = 0) -> str:
    """2^sites states, a factor for each site, and constants of its own for each step."""
    rng = random.Random(seed)
    weights = [10 ** rng.uniform(-1, 1) for _ in range(2**sites)]
    lines = ["G0 = 1; mRNA = 0; made: => mRNA; ktx*G1; ktx = 1; decay: mRNA => ; 0.01*mRNA"]
    lines += [f"T{site} = {10 + site}" for site in range(sites)]
    lines += [f"G{state} = 0" for state in range(1, 2**sites)]
    for state in range(2**sites):
        for site in (site for site in range(sites) if not state >> site & 1):
            full, step = state | 1 << site, f"{state}_{site}"
            on = 10 ** rng.uniform(1, 2)
            off = 10 * on * weights[state] / weights[full] if balanced else 10 ** rng.uniform(2, 3)
            lines.append(
                f"b{step}: G{state} + T{site} -> G{full}; on{step}*G{state}*T{site} - off{step}*G{full}"
            )
            lines.append(f"on{step} = {on!r}; off{step} = {off!r}")
    return sbml_of("\n".join(lines))


def independent_enzymes(count: int) -> str:
    return sbml_of(
        "\n".join(
            f"bind{i}: E{i} + S{i} -> C{i}; a{i}*E{i}*S{i} - d{i}*C{i}; "
            f"turn{i}: C{i} => E{i} + P{i}; k{i}*C{i}\n"
            f"E{i} = 0.01; S{i} = 10; C{i} = 0; P{i} = 0; a{i} = 20; d{i} = 30; k{i} = {1 + i % 10}"
            for i in range(count)
        )
    )
