"""How each regulator of a stochastic reduction is averaged, and which ligands are counted in totals."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from flowlaw.algebra import ONE, Expr, number, symbol
from flowlaw.algebra.linear import affine_form
from flowlaw.conserving.counts import Counts
from flowlaw.conserving.totals import Totals
from flowlaw.errors import RegulatorError, UsageError
from flowlaw.markov.connectivity import components
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.noise.dimer import Dimer
from flowlaw.noise.group import Group, one_molecule
from flowlaw.noise.one_way import with_whole_powers
from flowlaw.noise.pair import Pair
from flowlaw.noise.parts import Part, taken_apart
from flowlaw.noise.recursions import Accuracy
from flowlaw.noise.reservoirs import Independent, Reservoir
from flowlaw.noise.sheet import Sheet, total_of
from flowlaw.noise.whole_numbers import less

# The most states of a chain of several molecules. Each is a term of every propensity.
_MOST_JOINT_STATES = 128
# Past this, catalysis is left out of such a chain, whose formulas are then those of equilibrium.
_MOST_JOINT_STATES_OUT_OF_BALANCE = 24
# Up to this many copies with one site, the recursion is run to its end.
_MOST_EXACT_COPIES = 16
# With no more copies than this, the chain's polynomial is shorter than the recursion.
_COPIES_AS_A_POLYNOMIAL = 2


@dataclass(frozen=True)
class Wishes:
    """What the user, and the rest of the model, ask of a stochastic reduction."""

    form: str = "auto"
    # Whether ligands are counted in totals at all.
    conserves: bool = True
    # The species whose own count is needed, each with why. No rule may give them.
    needed: Mapping[str, str] = field(default_factory=dict)
    # The relative error allowed where a recursion is cut, and each species' greatest mean count.
    error: float = 0.005
    peaks: Mapping[str, float] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.form not in ("auto", Counts.name, Totals.name):
            raise UsageError(
                f"under `stochastic` the form is auto, counts or totals, since the uptake of the form "
                f"{self.form} would fire as often as the steps that it replaces"
            )


def wants_counts(form: str) -> bool:
    """Return whether this value of `form` is for a stochastic run alone."""
    return form == Counts.name


def _exposed(network: Network, rate: Expr) -> Expr:
    return with_whole_powers(network, network.expose(rate, network.moving))


def _only_ligand(part: Part) -> str | None:
    """Return the ligand of which every complex holds one, if the steps read it only to bind it."""
    network, rates = part.network, part.regulator.diagram.rates()
    for name in part.holdable:
        if all(part.ligands[state].get(name) == 1 for state in part.complexes):
            rest = [
                _exposed(network, rate) / (symbol(name) if state == part.id else ONE)
                for state, row in rates.items()
                for rate in row.values()
            ]
            turnovers = [part.net(step) for step in part.regulator.steps if step.backward]
            if name not in network.inputs(*rest) and not any(turnovers):
                return name
    return None


def _at_equilibrium(part: Part) -> Part:
    steps = enumerate(part.regulator.steps)
    fast = frozenset(i for i, step in steps if step.reversible and not part.net(step))
    has_turnover = any(map(part.net, part.regulator.steps))
    return replace(part, fast=fast, assumption="rapid-equilibrium") if has_turnover else part


class Layout:
    """The groups of a reduction, with the mean of anything at their totals.

    Attributes
    ----------
    groups : list of Group
    holds : dict
        For each complex, the counted ligands that it holds, and an open regulator's root.
    counted : list of str
        The species that get a total.
    forms : dict
        Each regulator's form, or None where it takes its ligands as free.
    built_in : set of Regulator
        Those whose number of copies is a part of their formulas.
    """

    def __init__(self, network: Network, parts: Sequence[Part], wishes: Wishes) -> None:
        self.network, self.parts, self.sheet = network, list(parts), Sheet(network)
        self.makeup = {state: each for part in parts for state, each in part.makeup.items()}
        self._wishes, self._is_totals = wishes, wishes.form == Totals.name
        self._accuracy = Accuracy(math.inf if self._is_totals else wishes.error, wishes.peaks)
        for name in (state for part in parts for state in part.regulator.states):
            if name in wishes.needed:
                detail = f"{wishes.needed[name]}, and a rule would give only the mean of {name}"
                raise RegulatorError(detail, code="needs-count")
        self._ligands = {part: self._countable(part) for part in parts}
        self._pairs = self._paired()
        self._few = [p for p in parts if p not in self._pairs and self._is_few(p)]
        self._cut_large_chains()
        self.holds = {state: self._held(part, state) for part in parts for state in part.complexes}
        self.counted = network.species_among(name for held in self.holds.values() for name in held)
        self.ruled = {*self.counted, *(state for part in parts for state in part.regulator.states)}
        self.forms: dict[Regulator, str | None] = {}
        self.built_in: set[Regulator] = set()
        self.assumptions = {part.regulator: part.assumption for part in parts}
        self.groups = [self._group(members) for members in self._sharing(self.parts)]

    def _roots(self, ligand: str) -> list[str]:
        return list(taken_apart({ligand: 1}, self.makeup))

    def _countable(self, part: Part) -> list[str]:
        if not self._wishes.conserves or part.regulator.is_dimer:
            return []
        return [n for n in part.holdable if self._wishes.needed.keys().isdisjoint(self._roots(n))]

    def _is_few(self, part: Part) -> bool:
        is_small = part.copies == 1 or part.joint_states <= _MOST_JOINT_STATES
        return is_small and bool(self._ligands[part]) and not self._is_totals

    def _paired(self) -> dict[Part, str]:
        """Return the regulators that are solved with one ligand, for any number of both."""
        taken = {part.id for part in self.parts if not self._is_few(part)} | self.makeup.keys()
        pairs = {}
        for part in sorted(self.parts, key=self._is_few):
            is_short = not part.regulator.closed or (part.copies or 0) <= _COPIES_AS_A_POLYNOMIAL
            ligand = None if self._is_few(part) and is_short else _only_ligand(part)
            is_alone = not self._is_few(part) or len(self._ligands[part]) == 1
            if (
                ligand is not None
                and ligand in self._ligands[part]
                and ligand not in taken
                and is_alone
            ):
                pairs[part], self._ligands[part] = ligand, [ligand]
                taken.add(ligand)
            elif not self._is_few(part):
                if self._is_totals and self._ligands[part]:
                    detail = f"the free {self._ligands[part][0]} has no closed form in its total"
                    raise RegulatorError(f"{detail}; use the form counts", code="no-closed-form")
                self._ligands[part] = []
        return pairs

    def _totals_read(self, part: Part) -> list[str]:
        return [part.id, *(root for name in self._ligands[part] for root in self._roots(name))]

    def _sharing(self, parts: list[Part]) -> list[list[Part]]:
        """Return the parts in groups that share no total."""
        neighbours: dict[Part | str, list[Part | str]] = {}
        for part in parts:
            neighbours[part] = list(self._totals_read(part))
            for name in self._totals_read(part):
                neighbours.setdefault(name, []).append(part)
        return [[p for p in parts if p in members] for members in components(neighbours, parts)]

    def _cut_large_chains(self) -> None:
        """Take the most plentiful shared ligand as free, until every chain is small enough."""
        for members in self._sharing(self.parts):
            few = [part for part in members if part in self._few]
            if len(few) < 2 or math.prod(p.joint_states for p in few) <= _MOST_JOINT_STATES:
                continue
            roots = (root for part in few for root in self._totals_read(part)[1:])
            plentiful = max(sorted(set(roots)), key=lambda name: self._wishes.peaks.get(name, 0.0))
            for part in few:
                self._ligands[part] = [
                    n for n in self._ligands[part] if plentiful not in self._roots(n)
                ]
            self._few = [part for part in self._few if self._ligands[part]]
            self._cut_large_chains()
            return

    def _held(self, part: Part, state: str) -> dict[str, int]:
        counted = {*self._ligands[part], *(() if part.regulator.closed else (part.id,))}
        return taken_apart(
            {n: c for n, c in part.makeup[state].items() if n in counted}, self.makeup
        )

    def _shares(self, part: Part, instead: Mapping[str, Expr]) -> dict[str, Expr]:
        """Return each complex's weight over the root's, with the ligand that it binds left out."""
        weights = one_molecule(part, self.ruled, self.sheet, instead).weights
        if not self.sheet.is_positive(weights[()]):
            raise RegulatorError(f"its complexes have no way back to {part.id} at some counts")
        return {state: weights[(state,)] / weights[()] for state in part.complexes}

    def _dimer(self, part: Part) -> Dimer:
        monomer, (dimer,) = symbol(part.id), part.complexes
        pairing = _exposed(self.network, part.regulator.diagram.rates()[part.id][dimer])
        if part.id in self.network.inputs(pairing / less(monomer, 1)):
            raise RegulatorError(
                f"the propensity of its pairing is not k·{part.id}·({part.id} − 1)"
            )
        affinity = self._shares(part, {part.id: number(2)})[dimer]
        return Dimer(part, total_of(part.id), affinity, self.sheet, self._accuracy)

    def _reservoir(self, part: Part) -> Reservoir:
        regulator, total = part.regulator, total_of(part.id)
        reservoir: Reservoir
        if regulator.is_dimer:
            reservoir = self._dimer(part)
        elif part in self._pairs:
            if (
                regulator.closed
                and (part.copies or 0) <= _MOST_EXACT_COPIES
                and not self._is_totals
            ):
                total = number(part.copies or 0)
                self.built_in.add(regulator)
            ligand = self._pairs[part]
            totals = {part.id: total, ligand: total_of(ligand)}
            shares = self._shares(part, {ligand: ONE})
            reservoir = Pair(part, totals, shares, self.sheet, self._accuracy)
        else:
            reservoir = Independent(part, total, one_molecule(part, self.ruled, self.sheet, {}))
        form = Totals.name if reservoir.is_continuous else Counts.name
        self.forms[regulator] = form if any(self.holds[s] for s in part.complexes) else None
        return reservoir

    def _group(self, members: list[Part]) -> Group:
        few = [part for part in members if part in self._few]
        reservoirs = [self._reservoir(part) for part in members if part not in few]
        pooled = [name for reservoir in reservoirs for name in reservoir.makeup]
        if shared := [name for name in pooled if pooled.count(name) > 1]:
            raise RegulatorError(f"it shares {shared[0]} with another regulator of many molecules")
        self.forms |= {part.regulator: Counts.name for part in few}
        self.built_in.update(part.regulator for part in few)
        is_large = math.prod(p.joint_states for p in few) > _MOST_JOINT_STATES_OUT_OF_BALANCE
        if is_large and sum(part.copies or 0 for part in few) > 1:
            few = [_at_equilibrium(part) for part in few]
            self.assumptions |= {part.regulator: part.assumption for part in few}
        holds = {s: self.holds[s] | {p.id: 1} for p in few for s in p.complexes}
        return Group(self.sheet, few, reservoirs, holds, self.ruled)

    def mean(self, expr: Expr) -> Expr:
        """Return the mean of an expression at fixed totals. The groups are independent there."""
        expr = _exposed(self.network, expr)
        for group in self.groups:
            expr = group.mean(expr)
        return expr

    def is_own_mean(self, expr: Expr) -> bool:
        """Return whether an expression, read with the rules' means, gives its own mean."""
        exposed = _exposed(self.network, expr)
        return all(affine_form(exposed, group.species) is not None for group in self.groups)
