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


def twelve_state_enzyme() -> str:
    """An ordered bi-bi cycle of four states, with an effector's site that is empty or holds X or Y."""
    cycle = [
        ("E", "EA", "A", ""),
        ("EA", "EAB", "B", ""),
        ("EAB", "EQ", "", "P"),
        ("EQ", "E", "", "Q"),
    ]
    lines = [
        "A = 10; B = 8; P = 0; Q = 0; X = 1; Y = 2; const X, Y; on = 1000; offX = 900; offY = 3000"
    ]
    for step, (start, end, taken, freed) in enumerate(cycle):
        left, right = " ".join([start, taken]).split(), " ".join([end, freed]).split()
        law = f"f{step}*{'*'.join(left)} - r{step}*{'*'.join(right)}"
        lines.append(f"{' + '.join(left)} -> {' + '.join(right)}; {law}")
        lines.append(f"f{step} = {20 + 7 * step}; r{step} = {9 - 2 * step}; {start} = 0")
        for effector in "XY":
            held = f"{start}_{effector}"
            law = f"on*{start}*{effector} - off{effector}{step}*{held}"
            lines.append(f"{start} + {effector} -> {held}; {law}; {held} = 0")
            lines.append(f"off{effector}{step} = {step + 1}*off{effector}")
    return sbml_of("\n".join([*lines, "E = 0.001"]))


def enzyme_behind_rules(count: int) -> str:
    """Michaelis and Menten's enzyme, whose supply of substrate ends a chain of assignment rules."""
    lines = [
        "E + S -> ES; 20*E*S - 30*ES; ES => E + P; 10*ES; P => ; 0.1*P",
        f"=> S; r{count}; E = 0.01; ES = 0; S = 10; P = 0; r0 := 0.05/(1 + P)",
    ]
    return sbml_of("\n".join(lines + [f"r{i + 1} := r{i} + 1e-6" for i in range(count)]))
