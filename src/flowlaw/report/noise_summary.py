"""The propensities that a stochastic reduction wrote, as text."""

from __future__ import annotations

from flowlaw.algebra import Expr, to_text, written_size
from flowlaw.edits.edit import Edit
from flowlaw.network.elements import Changes
from flowlaw.network.network import Network
from flowlaw.report.blocks import Block
from flowlaw.sbml.notes import ligand_notes

# Past these, the formulas are for a simulator to read and not for people.
_MOST_RULES_SHOWN = 24
_LONGEST_FORMULA_SHOWN = 90


def _side(network: Network, counts: Changes) -> str:
    values = {name: network.value(count) for name, count in counts.items()}
    return " + ".join(name if n == 1 else f"{n:g} {name}" for name, n in values.items())


def propensity_blocks(network: Network, edit: Edit) -> list[Block]:
    """Return each new propensity with the rules behind it, and what the totals are."""
    rates: dict[str, Expr] = {}
    for new in edit.reactions:
        equation = f"{_side(network, new.reactants)} => {_side(network, new.products)}"
        rates[f"{new.id}: {equation.strip()};"] = new.rate
    for name in dict.fromkeys([*edit.rewired, *edit.laws]):
        sides = edit.rewired.get(name, ())
        equation = " => ".join(_side(network, side) for side in sides).strip()
        rate = edit.laws[name].rate if name in edit.laws else network.definitions[name]
        rates[f"{name}: {equation};" if equation else f"{name}:"] = rate
    rules = {f"  {name} =": rule for name, rule in edit.rules_behind(rates.values()).items()}
    formulas = rates | (rules if len(rules) <= _MOST_RULES_SHOWN else {})
    short = {title: f for title, f in formulas.items() if written_size(f) <= _LONGEST_FORMULA_SHOWN}
    lines = [f"{t} {to_text(short[t])}" if t in short else t.rstrip(";") for t in rates]
    lines += [f"{title} {to_text(short[title])}" for title in rules if title in short]
    if hidden := len(rates) + len(rules) - len(short):
        lines.append(f"The file has {hidden} more formula{'s' * (hidden > 1)}, too long to show.")
    caveats = [f"Note: {caveat}." for record in edit.records for caveat in record.caveats]
    written = "\n".join(["Propensities", *lines]) if lines else ""
    return [written, "\n".join([*ligand_notes(edit.records), *caveats])]
