"""A law as formulas for people: the probabilities and each γ, with shared parts named."""

from __future__ import annotations

import itertools
from dataclasses import dataclass

from flowlaw.algebra import Expr, add, name_shared, substitute_all, symbol, symbols
from flowlaw.edits.ids import Ids, wished
from flowlaw.network.network import Network
from flowlaw.network.steps import equation
from flowlaw.rate_laws.law import Law
from flowlaw.rate_laws.net_reactions import net_reactions

_REPEATS_ALLOWED = 40


@dataclass(frozen=True)
class FormulaSheet:
    # Each reads only the model's ids and earlier definitions.
    definitions: dict[str, Expr]
    probabilities: dict[str, Expr]
    gammas: dict[str, Expr]


def formula_sheet(network: Network, law: Law) -> FormulaSheet:
    ids, count = Ids(network.taken_ids), itertools.count(1)
    partition = ids.fresh("Z")
    nets = net_reactions(network, law, law.fluxes)
    numerators = [*law.weights.values(), *(net.rate / law.scale for net in nets)]
    shared, (total, *numerators) = name_shared(
        [add(*law.weights.values()), *numerators],
        lambda _: ids.fresh(f"x{next(count)}"),
        _REPEATS_ALLOWED,
    )
    read = set(symbols(total, *numerators, *shared.values()))
    constants = {name: constant for name, constant in law.constants.items() if name in read}
    renaming = {name: symbol(ids.fresh(wished(name))) for name in constants}
    defined = [*(new.value for new in renaming.values()), *shared, partition]
    written = substitute_all([*constants.values(), *shared.values(), total, *numerators], renaming)
    quotients = [numerator / symbol(partition) for numerator in written[len(defined) :]]
    return FormulaSheet(
        dict(zip(defined, written, strict=False)),
        dict(zip(law.weights, quotients, strict=False)),
        {
            equation(network, net.changes): gamma
            for net, gamma in zip(nets, quotients[len(law.weights) :], strict=True)
        },
    )
