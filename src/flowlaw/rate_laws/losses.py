"""An enzyme that slowly inactivates, as the enzyme itself and one loss of its total."""

from __future__ import annotations

from dataclasses import replace

from flowlaw.algebra import ONE, ZERO, Expr, add
from flowlaw.errors import RegulatorError
from flowlaw.network.analysis import analyse
from flowlaw.network.elements import Changes
from flowlaw.network.network import Network
from flowlaw.network.regulator import Readout, Regulator, Step
from flowlaw.network.steps import linear_rates, summed
from flowlaw.network.turnover import loses_root, root_losses
from flowlaw.rate_laws.assumption import Assumption
from flowlaw.rate_laws.law import Law, derive_law

# A loss this much slower than every other step changes no kinetic constant by more than that share.
_SLOW = 1e-3


def _is_only_lost(network: Network, regulator: Regulator) -> bool:
    """Return whether nothing ever adds to an open enzyme."""
    root, steps = regulator.id, regulator.steps
    known = {*regulator.reactions, *root_losses(network, root, steps)}
    return (
        network.is_free(root)
        and root not in network.set_by_event
        and all(reaction.id in known for reaction in network.changed_by[root])
        and all(loses_root(network, root, step) for step in steps if root in step.changes)
    )


def _are_slow(network: Network, losses: list[Step], others: list[Step]) -> bool:
    rates = (rate for step in others for rate in (step.forward, step.backward))
    paces = [pace for rate in rates if network.is_constant(rate) and (pace := network.value(rate))]
    limit = _SLOW * min(paces, default=0)
    return all(network.is_constant(s.forward) and network.value(s.forward) <= limit for s in losses)


def _has_second_form(network: Network, regulator: Regulator, steps: list[Step]) -> bool:
    """Return whether a state other than the root can only be left while a ligand is present."""
    exits = [(step.source, step.forward) for step in steps]
    exits += [(step.target, step.backward) for step in steps]
    unaided = {state for state, rate in exits if rate and network.is_constant(rate)}
    return not unaided.issuperset(regulator.eliminated)


def _loss_activities(network: Network, regulator: Regulator) -> list[Readout]:
    """Return the losses as activities that change only the enzyme and its remains.

    Empty unless they are slow, and would otherwise be several reactions or distort a second form.
    """
    root, steps = regulator.id, regulator.steps
    losses = [step for step in steps if loses_root(network, root, step)]
    others = [step for step in steps if step not in losses]
    if not losses or not _are_slow(network, losses, others):
        return []
    ligands = {name for step in others for name in step.changes}

    def activity(name: str, changes: Changes) -> Readout:
        remains = {each: count for each, count in changes.items() if each not in ligands}
        levels = linear_rates(network, network.reactions[name], regulator.states) or {}
        return Readout(name, levels, summed(network, remains | {root: -ONE}))

    found = [activity(step.reactions[0], step.changes) for step in losses]
    ends = [each.changes for each in found]
    for name in root_losses(network, root, steps):
        if summed(network, network.reactions[name].changes) in ends:
            found.append(activity(name, network.reactions[name].changes))
    # One whose rate is read must stay as it is.
    if any(each.reaction in network.readers for each in found):
        return []
    return found if len(found) > 1 or _has_second_form(network, regulator, others) else []


def _with_even_loss(law: Law, losses: list[Readout]) -> Law:
    """Return the law with a loss that is the same in every state as that rate times the total."""
    levels = {level for each in losses for level in each.levels.values()}
    states = sorted(state for each in losses for state in each.levels)
    is_one = all(each.changes == losses[0].changes for each in losses)
    if len(levels) > 1 or states != sorted(law.weights) or not is_one:
        return law
    rates: dict[tuple[str, ...], Expr] = {(each.reaction,): ZERO for each in losses}
    rates[(losses[0].reaction,)] = levels.pop() * add(*law.weights.values())
    fluxes = (replace(flux, rate=rates.get(flux.reactions, flux.rate)) for flux in law.fluxes)
    return replace(law, fluxes=tuple(fluxes))


def with_one_loss(network: Network, assumption: Assumption, law: Law) -> Law:
    """Return an inactivating enzyme's standard law as that of the stable enzyme, with one loss.

    That leaves out the ligand that a complex takes with it. Of an enzyme that is never made, this is
    at most what its complexes hold at one time, which the standard law leaves out anyway.
    """
    regulator = law.regulator
    if regulator.closed or regulator.slow or regulator.kind != "enzyme":
        return law
    losses = _loss_activities(network, regulator) if _is_only_lost(network, regulator) else []
    if not losses or network.species[regulator.id].conversion is not ONE:
        return law
    try:
        stable = analyse(network, regulator.states, False, tuple(each.reaction for each in losses))
        stable = replace(stable, slow=(), activities=(*stable.activities, *losses), is_renewed=True)
        found = derive_law(network, *assumption.apply(network, stable), assumption.name)
    except RegulatorError:
        return law  # A state that is only left by the loss.
    return _with_even_loss(found, losses)
