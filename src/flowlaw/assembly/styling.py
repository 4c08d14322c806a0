"""Putting a plan's laws into the constants that a style asks for."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

from flowlaw.algebra import symbol, symbols
from flowlaw.algebra.definitions import definitions_behind
from flowlaw.assembly.style import KINETIC, Style
from flowlaw.kinetics.collection import in_rate_constants
from flowlaw.kinetics.king_altman import shortest_in_rate_constants
from flowlaw.kinetics.named_constants import in_named_constants
from flowlaw.kinetics.reparameterisation import Reparameterised, reparameterised
from flowlaw.kinetics.schemes import Purpose
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import Law


def _read_elsewhere(network: Network, laws: Sequence[Law]) -> set[str]:
    """Return the ids that anything reads but the reactions that these laws replace."""
    own = {name for law in laws for name in law.regulator.reactions}
    own |= {flux.reactions[0] for law in laws for flux in law.fluxes if flux.is_activity}
    helpers = definitions_behind(own, network.definitions, lambda n: n in own or n in network.rules)
    others = [
        expr
        for _, owner, expr in network.expressions()
        if owner not in own
        and owner not in network.net_rates
        and not (owner in helpers and network.is_constant(symbol(owner)))
    ]
    counts = (count for name in own for count in network.reactions[name].changes.values())
    conversions = (species.conversion for species in network.species.values())
    return set(network.inputs(*others, *counts, *conversions, *map(symbol, network.watched)))


def _constants_read(network: Network, law: Law) -> set[str]:
    read = symbols(*in_rate_constants(network, law, map(symbol, symbols(*law.formulas))))
    return {name for name in read if name in network.parameters or name in law.parameters}


class Styling:
    """Rewrites each law once."""

    def __init__(self, network: Network, style: Style) -> None:
        self._network, self._style = network, style
        self._named: dict[Law, Law] = {}
        self._kinetic: dict[tuple[Law, frozenset[str]], Reparameterised] = {}

    def _in_rate_constants(self, law: Law) -> Law:
        """A lean law has no rules, so Cleland's constants would only make it longer."""
        if law not in self._named:
            rewrite = shortest_in_rate_constants if self._style.lean else in_named_constants
            self._named[law] = rewrite(self._network, law)
        return self._named[law]

    def _tried(self, law: Law, live: Collection[str]) -> Reparameterised:
        network, style = self._network, self._style
        rates = (rate for step in law.regulator.steps for rate in (step.forward, step.backward))
        key = law, network.inputs(*rates, *law.formulas).intersection(live)
        if key not in self._kinetic:
            result = Reparameterised(law)
            if style.lean or not law.regulator.is_dimer:
                result = reparameterised(network, law, key[1], Purpose(style.is_alone, style.lean))
            after, before = (_constants_read(network, each) for each in (result.law, law))
            is_wanted = style.constants == KINETIC or len(after) < len(before)
            self._kinetic[key] = result if is_wanted else Reparameterised(law)
        return self._kinetic[key]

    def _finished(self, law: Law, result: Reparameterised) -> Law:
        written = self._in_rate_constants(law) if result.law is law else result.law
        if not result.why_not or self._style.constants != KINETIC:
            return written
        how = "stays in its" if result.law is law else "keeps some of its"
        caveat = f"the law of {law.regulator.id} {how} rate constants, since {result.why_not}"
        return replace(written, caveats=(*written.caveats, caveat))

    def laws(self, laws: Sequence[Law]) -> list[Law]:
        """Return the laws as they are to be written together."""
        if self._style.constants != KINETIC and not self._style.lean:
            return [self._in_rate_constants(law) for law in laws]
        live = set() if self._style.is_alone else _read_elsewhere(self._network, laws)
        while True:
            results = [self._tried(law, live) for law in laws]
            absorbed = frozenset[str]().union(*(result.absorbed for result in results))
            # A rate constant that one law keeps must not have been absorbed by another.
            kept = {name for each in results for name in _constants_read(self._network, each.law)}
            if self._style.is_alone or absorbed.isdisjoint(kept - live):
                return [self._finished(*pair) for pair in zip(laws, results, strict=True)]
            live |= absorbed & kept
