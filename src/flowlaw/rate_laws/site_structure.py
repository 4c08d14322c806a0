"""The structure of a regulator's sites, as the factors of its binding polynomial."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from flowlaw.algebra import (
    ONE,
    Expr,
    add,
    factors,
    product,
    substitute,
    symbol,
    symbols,
    written_size,
)
from flowlaw.algebra.factoring import MOST_BASES, structured
from flowlaw.algebra.polynomial import NoPolynomial, Ring, bases_of
from flowlaw.edits.ids import provisional
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.rate_laws.rate_signs import NetworkKnowledge

# Two like sites make three states.
_FEWEST_STATES = 3
# Factors are only worth their brackets where they leave at most this share of the length.
_SHARE_OF_THE_LENGTH = 0.8


@dataclass(frozen=True)
class Factoring:
    """How one law's sums are factored."""

    ligands: frozenset[str]
    # The constants of steps that are multiples of a site's constant, in terms of that.
    multiples: dict[str, Expr]
    # The definitions of the sites' constants that are no step's.
    constants: dict[str, Expr]

    def applied(self, total: Expr) -> Expr:
        return structured(substitute(total, self.multiples), self.ligands) or total


def _is_cofactor(network: Network, pair: tuple[Expr, int], taken: set[Expr]) -> bool:
    """Whether a factor is a constant of its own, such as a cooperativity, and no site's."""
    return pair[0].op == "sym" and pair[0] not in taken and not network.is_compartment(pair[0])


def _in_site_constants(
    network: Network, regulator: Regulator, known: NetworkKnowledge
) -> tuple[dict[str, Expr], dict[str, Expr]]:
    """Return `Factoring.multiples` and `Factoring.constants`.

    Steps that count equal sites have the constants koff/(4·kon), 2·koff/(3·kon) and so on. With a
    cooperativity they have koff/(w·kon). All of these are multiples of the site's koff/kon.
    """
    ring = Ring(bases_of(known.constants.values()))
    values = {name: ring.in_lowest_terms(value) for name, value in known.constants.items()}
    sites: dict[Expr, Expr] = {}
    multiples, constants = {}, {}

    def plainest_first(name: str) -> tuple[int, ...]:
        is_counted = factors(values[name])[0] != 1
        return len(values[name].args), is_counted, network.rank[known.steps[name].state]

    for name in sorted(values, key=plainest_first):
        scale, pairs = factors(values[name])
        taken = {base for core in sites for base in core.args}
        rests = (
            (site, values[name] / core)
            for core, site in sites.items()
            if set(factors(core)[1]) <= set(pairs)
        )
        for site, rest in rests:
            if all(_is_cofactor(network, pair, taken) for pair in factors(rest)[1]):
                multiples[name] = rest * site
                break
        else:
            sites[product(pairs)] = symbol(name)
            if scale != 1:
                step = known.steps[name]
                wish = f"{'Km' if step.is_michaelis else 'K'}_{step.state}_site"
                new = provisional(wish, f"{regulator.states[1]} site {len(sites)}")
                sites[product(pairs)], constants[new] = symbol(new), product(pairs)
                multiples[name] = scale * symbol(new)
    return multiples, constants


def factoring_of(
    network: Network, regulator: Regulator, weights: Mapping[str, Expr], known: NetworkKnowledge
) -> Factoring | None:
    """Return how to factor a law's sums, or None if the sum of its weights gets no shorter."""
    total = add(*weights.values())
    bases = bases_of([total], reciprocals=True)
    is_polynomial = all(base.op != "mul" or known.is_constant(base) for base in bases)
    # King and Altman's sums, which have no term that is 1, read best collected by ligand.
    if len(weights) < _FEWEST_STATES or not is_polynomial or ONE not in weights.values():
        return None
    if len(symbols(*known.constants.values())) > 2 * MOST_BASES:
        return None
    ligands = frozenset(name for name in symbols(total) if not known.is_constant(symbol(name)))
    try:
        factoring = Factoring(ligands, *_in_site_constants(network, regulator, known))
    except NoPolynomial:
        return None
    is_shorter = written_size(factoring.applied(total)) <= _SHARE_OF_THE_LENGTH * written_size(
        total
    )
    return factoring if is_shorter else None
