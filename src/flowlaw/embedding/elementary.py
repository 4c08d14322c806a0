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
from flowlaw.network.steps import negated


@dataclass
class Steps:
    """The edit that adds the steps. The host's own reactions stay in it, with no net effect."""

    edit: Edit
    # For each of the mechanism's regulators, its states in the host.
    states: dict[str, tuple[str, ...]] = field(default_factory=dict)
    # The id in the host of each step, and of each root whose total is a value of the host, that value.
    reactions: dict[str, str] = field(default_factory=dict)
    totals: dict[str, Expr] = field(default_factory=dict)
    # For each of the host's reactions whose rate is read: the steps' net rate, and a reaction that
    # undoes its effect.
    undoing: dict[str, tuple[Expr, NewReaction]] = field(default_factory=dict)

    def to_check_against(self, totals_move: bool) -> Edit:
        """Return the edit in which the host reads the steps' rates, and they follow its totals.

        With `totals_move`, each such root is that value less its complexes, however the value moves.
        """
        laws = {name: NewLaw(rate, (), True) for name, (rate, _) in self.undoing.items()}
        undoing = [reaction for _, reaction in self.undoing.values()]
        edit = replace(
            self.edit, laws=self.edit.laws | laws, reactions=[*self.edit.reactions, *undoing]
        )
        if not totals_move:
            return edit
        complexes = {states[0]: states[1:] for states in self.states.values()}
        rules = {
            root: add(total, *(-symbol(s) for s in complexes[root]))
            for root, total in self.totals.items()
        }
        return replace(edit, rules=edit.rules | rules, initial_assignments={})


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
        if target is None and not mechanism.is_fixed(symbol(home)):
            return f"the compartment of {record.id} changes size in the mechanism"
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
        self._unchanged -= {record.id for record in change.records}

    def _add_states(self, record: Reduced, place: Place) -> None:
        own, edit = self._own, self.steps.edit
        hosts = self._host.species
        like = next((n for n in hosts if hosts[n].compartment == place.target), next(iter(hosts)))
        is_mapped = (record.total or record.id) in self._matching.ids
        for state in record.states if record.closed or not is_mapped else record.states[1:]:
            species, new = own.species[state], self._transplant.ids.fresh(state)
            per_volume = symbol(place.home) / species.size
            value = (
                0.0 if is_mapped else own.value(symbol(state) / per_volume * place.concentration)
            )
            edit.species.append(
                NewSpecies(new, like, species.name, value, False, True, place.target)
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

    def _reaction(
        self, name: str, title: str, changes: Changes, rate: Expr, is_reversible: bool
    ) -> NewReaction:
        edit = self.steps.edit
        used = {species: -count for species, count in changes.items() if count.value < 0}
        made = {species: count for species, count in changes.items() if count.value > 0}
        read = symbols(rate, *edit.rules_behind([rate]).values())
        others = [
            n
            for n in read
            if n not in changes and (n in self._host.species or n in self._new.values())
        ]
        return NewReaction(name, title, used, made, tuple(others), rate, is_reversible)

    def add(self, record: Reduced) -> None:
        own = self._own
        place = self._transplant.place(
            record.id, telling_species(self._reduced, self._change, record)
        )
        if place.target is None:
            place = self._transplant.with_own_compartment(place)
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
                new = self.steps.reactions[name]
                self.steps.edit.reactions.append(
                    self._reaction(new, reaction.name, changes, rate, reaction.reversible)
                )

    def _net_rate(self, changes: Changes) -> Expr:
        """Return the rate at which the steps make this change, told by a product if there is one."""
        counts = {
            name: {
                step.id: count
                for step in self.steps.edit.reactions
                if (count := step.products.get(name, ZERO) - step.reactants.get(name, ZERO))
            }
            for name in changes
        }
        changed = [name for name in changes if counts[name]]
        telling = min(changed, key=lambda name: (changes[name].value < 0, len(counts[name])))
        rates = (count * symbol(step) for step, count in counts[telling].items())
        return add(*rates) / changes[telling]

    def _loss_rate(self, name: str) -> Expr | None:
        """Return the rate at which a target's one complex is lost, if the reaction stands for that."""
        law, *others = self._change.laws[name]
        record = self._change.owners[law]
        uses_target = record.id in self._reduced.mechanism.reactions[law].changes
        if others or not uses_target or len(record.states) != 2:
            return None
        root, bound = self.steps.states[record.id]
        losses = (r for r in self.steps.edit.reactions if bound in r.reactants)
        return add(*(symbol(r.id) for r in losses if root not in r.products))

    def switch_off(self, name: str) -> None:
        """Stop a reaction of the host, and note what stands for its rate if the host reads that."""
        self.steps.edit.laws[name] = NewLaw(ZERO, (), True)
        if name in self._host.readers:
            given = self._host.reactions[name].changes
            changes = {species: number(self._host.value(count)) for species, count in given.items()}
            new = self._transplant.ids.fresh(f"{name}_undone")
            undoing = self._reaction(new, "", negated(changes), symbol(name), True)
            self.steps.undoing[name] = self._loss_rate(name) or self._net_rate(changes), undoing


def steps_in_host(transplant: Transplant, reduced: Matching, change: Replacement) -> Steps:
    """`transplant` is of the mechanism in steps, and `reduced` the matching of its standard laws."""
    builder = _Builder(transplant, reduced, change)
    for record in change.records:
        builder.add(record)
    for name in change.laws:
        builder.switch_off(name)
    builder.steps.edit.removed_reactions = set(change.removed)
    return builder.steps
