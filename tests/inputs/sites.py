"""Regulators with many sites, in Antimony. Each step is one reversible reaction."""

from __future__ import annotations

import itertools


def independent_sites(count: int) -> str:
    """A promoter of 2^count states. It transcribes while site 0 is taken and site 1 is not."""
    lines = ["ktx = 2; => M; ktx*(" + " + ".join(f"G{s}" for s in range(1, 2**count, 4)) + ")"]
    lines += ["M = 0; M => ; 0.1*M", *(f"G{state} = {int(not state)}" for state in range(2**count))]
    for site in range(count):
        lines.append(
            f"const species T{site} = {site + 1}; on{site} = 200; off{site} = {300 + site}"
        )
        for state in (state for state in range(2**count) if not state >> site & 1):
            full = state | 1 << site
            lines.append(
                f"G{state} + T{site} -> G{full}; on{site}*G{state}*T{site} - off{site}*G{full}"
            )
    return "\n".join(lines)


def concerted_sites(count: int) -> str:
    """An MWC enzyme of 2^(count + 1) states, with each site told from the others."""
    lines = ["S = 20; P = 0; kon = 1000; KR = 1; KT = 20; L = 100; flip = 1000; kcat = 5"]
    for form, state in itertools.product("RT", range(2**count)):
        name, held = f"{form}{state}", state.bit_count()
        lines.append(f"{name} = {0.01 if name == 'R0' else 0}")
        if held:
            lines.append(f"S => P; {held}*kcat*{name}")
        if form == "R":
            lines.append(f"{name} -> T{state}; flip*(L*(KR/KT)^{held}*{name} - T{state})")
        for site in (site for site in range(count) if not state >> site & 1):
            full = f"{form}{state | 1 << site}"
            lines.append(f"{name} + S -> {full}; kon*({name}*S - K{form}*{full})")
    return "\n".join(lines)


def counted_sites(count: int) -> str:
    """An enzyme with like, independent active sites, whose states only count the taken ones."""
    lines = ["S = 3; P = 0; kon = 200; koff = 300; kcat = 2; E0 = 0.01"]
    for n in range(1, count + 1):
        lines.append(f"E{n - 1} + S -> E{n}; {count - n + 1}*kon*E{n - 1}*S - {n}*koff*E{n}")
        lines.append(f"E{n} => E{n - 1} + P; {n}*kcat*E{n}; E{n} = 0")
    return "\n".join(lines)
