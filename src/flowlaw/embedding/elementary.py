"""A mechanism's elementary steps in its host, the full model that an embedding is checked against."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from flowlaw.algebra import ZERO, Expr, add, number, symbol, symbols
from flowlaw.edits.edit import Edit, NewLaw, NewReaction, NewSpecies
from flowlaw.edits.record import Reduced
from flowlaw.embedding.matching import Matching
from flowlaw.embedding.replacement import Replacement, telling_species
from flowlaw.embedding.transplant import Place, Transplant, own_volume
from flowlaw.network.elements import Changes, Reaction


@dataclass
class Steps:
    """The edit that adds the steps. The host's own reactions stay in it, with no net effect."""

    edit: Edit
    # For each of the mechanism's regulators, its states in the host.
    states: dict[str, tuple[str, ...]] = field(default_factory=dict)
    # The id in the host of each step, and of each root whose total is a value of the host, that value.
    reactions: dict[str, str] = field(default_factory=dict)
    totals: dict[str, Expr] = field(default_factory=dict)
    # The reactions that undo those of the host whose rates are read.
    undoing: set[str] = field(default_factory=set)

    def with_totals_followed(self) -> Edit:
        """Return the edit with each such root as that value less its complexes, however the value moves."""
        complexes = {states[0]: states[1:] for states in self.states.values()}
        rules = {
            root: add(total, *(-symbol(s) for s in complexes[root]))
            for root, total in self.totals.items()
        }
        return replace(self.edit, rules=self.edit.rules | rules, initial_assignments={})


def why_no_steps(matching: Matching, change: Replacement) -> str:
    """Return what keeps the steps from being put into the host, or ""."""
    host, mechanism = matching.host, matching.mechanism
    if any(
        s.conversion.op == "sym" for network in (host, mechanism) for s in network.species.values()
    ):
        return "a model has conversion factors"
    for record in change.records:
        home = mechanism.species[record.id].compartment
        target = matching.compartment(home, telling_species(matching, change, record))
        if all(species.compartment != target for species in host.species.values()):
            return f"no species of the host tells where {record.id} is"
        if record.total in matching.ids and not host.can_read_rates:
            return "the host's level of SBML has no initial assignments"
    return ""


class _Builder:
    def __init__(self, transplant: Transplant, reduced: Matching, change: Replacement) -> None:
        self._transplant, self._matching, self._change = transplant, transplant.matching, change
        self._own, self._host = self._matching.mechanism, self._matching.host
        self._reduced, self.steps = reduced, Steps(transplant.edit)
        self._new: dict[str, str] = {}
        named = {
            name
            for reaction in change.laws
            for name in self._matching.host_changes(self._host.reactions[reaction])
        }
        converted = {
            name for law in change.owners for name in reduced.mechanism.reactions[law].changes
        }
        # What the mechanism holds constant, the host's reaction need not name.
        self._unchanged = {name for name in converted if self._matching.ids.get(name) not in named}

    def _add_states(self, record: Reduced, place: Place) -> None:
        own, edit = self._own, self.steps.edit
        like = next(s.id for s in self._host.species.values() if s.compartment == place.target)
        is_mapped = (record.total or record.id) in self._matching.ids
        for state in record.states if record.closed or not is_mapped else record.states[1:]:
            species, new = own.species[state], self._transplant.ids.fresh(state)
            per_volume = symbol(place.home) / species.size
            value = (
                0.0 if is_mapped else own.value(symbol(state) / per_volume * place.concentration)
            )
            edit.species.append(
                NewSpecies(new, like, species.name, value, False, is_concentration=True)
            )
            self._new[state] = new
            scale = own_volume(place.home) / (
                1 if species.is_amount else own_volume(species.compartment)
            )
            self._transplant.written[state] = symbol(new) * scale / place.concentration
        root = self._new.get(record.id) or self._matching.changed_id(record.id)
        self.steps.states[record.id] = (root, *(self._new[state] for state in record.states[1:]))
        if record.total and is_mapped:
            total = self._transplant.total_of(record.total, place)
            self.steps.totals[root] = edit.initial_assignments[root] = total

    def _changes(self, reaction: Reaction) -> Changes:
        changes: Changes = {}
        for name, count in reaction.changes.items():
            if name in self._new or (name in self._matching.ids and name not in self._unchanged):
                new = self._new.get(name) or self._matching.changed_id(name)
                if name in self._new or new in self._host.species:
                    changes[new] = changes.get(new, ZERO) + number(self._own.value(count))
        return changes

    def _add_reaction(
        self, name: str, title: str, changes: Changes, rate: Expr, is_reversible: bool
    ) -> None:
        edit = self.steps.edit
        used = {species: -count for species, count in changes.items() if count.value < 0}
        made = {species: count for species, count in changes.items() if count.value > 0}
        read = symbols(rate, *edit.rules_behind([rate]).values())
        others = [
            n
            for n in read
            if n not in changes and (n in self._host.species or n in self._new.values())
        ]
        edit.reactions.append(
            NewReaction(name, title, used, made, tuple(others), rate, is_reversible)
        )

    def add(self, record: Reduced) -> None:
        own = self._own
        place = self._transplant.place(
            record.id, telling_species(self._reduced, self._change, record)
        )
        self._add_states(record, place)
        # What makes and removes the free enzyme comes along, unless the host has the enzyme itself.
        turnover = [r.id for r in own.changed_by[record.id]] if record.id in self._new else []
        for name in dict.fromkeys([*record.replaced, *record.slow, *turnover]):
            reaction = own.reactions[name]
            if (
                name not in self.steps.reactions
                and reaction.rate is not None
                and (changes := self._changes(reaction))
            ):
                self.steps.reactions[name] = self._transplant.ids.fresh(name)
                rate = self._transplant.rate(reaction.rate, place)
                self._add_reaction(
                    self.steps.reactions[name], reaction.name, changes, rate, reaction.reversible
                )

    def switch_off(self, name: str) -> None:
        """A reaction whose rate the host reads keeps the steps' net rate, and gets another that undoes it."""
        edit, rate = self.steps.edit, ZERO
        if name in self._host.readers:
            changes = {
                n: number(self._host.value(c))
                for n, c in self._host.reactions[name].changes.items()
            }
            steps = [r for r in edit.reactions if r.id not in self.steps.undoing]
            counts = {
                n: {
                    r.id: c
                    for r in steps
                    if (c := r.products.get(n, ZERO) - r.reactants.get(n, ZERO))
                }
                for n in changes
            }
            telling = min(
                (n for n in changes if counts[n]),
                key=lambda n: (changes[n].value < 0, len(counts[n])),
            )
            rate = (
                add(*(count * symbol(step) for step, count in counts[telling].items()))
                / changes[telling]
            )
            undoing = self._transplant.ids.fresh(f"{name}_undone")
            self._add_reaction(
                undoing, "", {n: -count for n, count in changes.items()}, symbol(name), True
            )
            self.steps.undoing.add(undoing)
        edit.laws[name] = NewLaw(rate, (), True)


def steps_in_host(transplant: Transplant, reduced: Matching, change: Replacement) -> Steps:
    """`transplant` is of the mechanism in steps, and `reduced` the matching of its standard laws."""
    builder = _Builder(transplant, reduced, change)
    for record in change.records:
        builder.add(record)
    for name in change.laws:
        builder.switch_off(name)
    builder.steps.edit.removed_reactions = set(change.removed)
    return builder.steps
