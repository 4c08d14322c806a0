"""From a draft to an edit: naming what is shared, and giving out ids that collide with nothing."""

from __future__ import annotations

from collections import Counter

from flowlaw import limits
from flowlaw.algebra import Expr, name_shared, substitute_all, symbol, symbols, walk
from flowlaw.algebra.definitions import definitions_behind, in_order
from flowlaw.assembly.combine import Draft
from flowlaw.assembly.initial_values import Start
from flowlaw.assembly.size import inlined_work, too_many_terms
from flowlaw.conserving.bound_ligand import Choice, bound_stoichiometry
from flowlaw.edits.edit import Edit, NewParameter, NewReaction
from flowlaw.edits.ids import Ids, provisional, wished
from flowlaw.edits.record import Reduced
from flowlaw.network.network import Network
from flowlaw.network.steps import sides
from flowlaw.network.units import Unit, unit_of
from flowlaw.rate_laws.law import total_amount_id, total_id
from flowlaw.rate_laws.net_reactions import NetReaction

# A small law reads best written out. In a large one, each repeat is compiled many times over.
_REPEATS_IN_SMALL_LAWS, _REPEATS_IN_LARGE_LAWS = 60, 12
# Behind a rule for uptake stand the laws of all regulators, so a name costs more there.
_REPEATS_WITH_UPTAKE = 30
_NODES_OF_A_SMALL_LAW = 150


class _Assembly:
    def __init__(self, draft: Draft, drop_states: bool, most_work: int) -> None:
        self.draft, self.network = draft, draft.network
        self.edit = Edit(removed_reactions=set(draft.removed))
        self.ids = Ids(self.network.taken_ids)
        self.final: dict[str, str] = {}
        self.units: dict[str, Unit | None] = {}
        self.reactions = [r for net in draft.net.values() for r in net] + list(
            draft.uptake.values()
        )
        self.rules = {**draft.constants, **draft.total_rules, **draft.state_rules}
        self._keep_what_is_read(drop_states)
        self.formulas = self._name_shared_nodes()
        self.edit.work = inlined_work(self.formulas)
        if self.edit.work > most_work:
            raise too_many_terms(self.edit.work, most_work)
        # Only now, since the start of a law that is too large takes long to find.
        self.start = Start(draft)
        self.totals, self.assignments = self.start.totals(), self.start.assignments()

    def _is_read_by_what_stays(self, name: str) -> bool:
        for kind, owner in self.network.readers.get(name, ()):
            is_gone = (
                kind == "reaction" and owner in self.draft.removed
            ) or kind == "the initial assignment to"
            if not is_gone:
                return True
        return False

    def _keep_what_is_read(self, drop_states: bool) -> None:
        """A removed reaction that math names lives on as a parameter. Unread states may go."""
        network, draft = self.network, self.draft
        optional = {
            r: rate
            for r in network.reactions
            if r in draft.removed and (rate := network.reactions[r].rate) is not None
        }
        optional |= {
            name: self.rules.pop(name)
            for name in [*draft.constants, *(draft.state_rules if drop_states else ())]
        }
        pending = [name for name in optional if self._is_read_by_what_stays(name)]
        pending += symbols(*self.rules.values(), *(r.rate for r in self.reactions))
        kept = definitions_behind(pending, optional)
        self.rules = {name: rule for name, rule in optional.items() if name in kept} | self.rules
        self.edit.removed_species = draft.state_rules.keys() - self.rules.keys()

    def _name_shared_nodes(self) -> dict[str, Expr]:
        """Every new formula by the id that it defines, each small enough to write as a tree."""
        count = Counter[str]()

        def new_name(node: Expr) -> str:
            wish = self.draft.wishes.get(node, "term")
            count[wish] += 1
            return provisional(
                f"term_{count[wish]}" if wish == "term" else wish, f"shared {count[wish]}"
            )

        constants = {
            name: rule for name, rule in self.rules.items() if name in self.draft.constants
        }
        formulas = {**self.rules, **{r.id: r.rate for r in self.reactions}}
        moving = {name: formula for name, formula in formulas.items() if name not in constants}
        is_small = sum(1 for _ in walk(formulas.values())) <= _NODES_OF_A_SMALL_LAW * len(
            self.draft.choices
        )
        if_large = _REPEATS_WITH_UPTAKE if self.draft.uptake else _REPEATS_IN_LARGE_LAWS
        repeats = _REPEATS_IN_SMALL_LAWS if is_small else if_large
        result: dict[str, Expr] = {}
        for group in (constants, moving):
            shared, roots = name_shared(group.values(), new_name, repeats)
            result |= shared | dict(zip(group, roots, strict=True))
        return result

    def _give_ids(self, formulas: dict[str, Expr], read: list[str]) -> None:
        network = self.network
        for name, initial in self.totals.items():
            wish = wished(name)
            # The model's own parameter of that id will do, if it is the total already.
            is_own = (
                initial is symbol(wish)
                and network.is_constant(initial)
                and wish not in network.rules
            )
            self.final[name] = wish if is_own else self.ids.fresh(wish)
        declared = network.species.keys() | network.parameters.keys() | network.reactions.keys()
        for name in read:
            local = network.parameters.get(name)
            if local is not None and local.role == "local" and local.reaction is not None:
                is_unique = network.taken_ids.get(local.local_id) == 1
                new = (
                    local.local_id
                    if is_unique
                    else self.ids.fresh(f"{local.reaction}_{local.local_id}")
                )
                self.final[name] = new
                self.edit.parameters.append(NewParameter(new, local.value, local.unit, local.name))
                if local.reaction not in self.draft.removed:
                    self.edit.globalised.setdefault(local.reaction, {})[local.local_id] = new
        for name in formulas:
            if name not in declared:
                self.final[name] = self.ids.fresh(wished(name))

    def _unit(self, name: str) -> Unit | None:
        return self.units[name] if name in self.units else self.network.unit(name)

    def _declare_totals(self) -> None:
        for choice in self.draft.choices:
            root = self.network.species[choice.law.regulator.id]
            self.units[total_id(root.id)] = root.unit
            self.units[total_amount_id(root.id)] = unit_of(root.amount, self.network.unit)
        for name, initial in self.totals.items():
            if self.final[name] not in self.network.parameters:
                value = float(self.start.values[name])
                self.edit.parameters.append(NewParameter(self.final[name], value, self.units[name]))
                if initial.op != "num":
                    self.assignments[name] = initial

    def _declare_stoichiometries(self, read: list[str]) -> None:
        """The id of a removed species reference becomes a parameter, if it is set or read."""
        network, wanted = self.network, set(read)
        for p in network.parameters.values():
            if p.role == "stoichiometry" and p.reaction in self.draft.removed:
                varies = p.id in network.rules or p.id in network.moving
                if (
                    varies
                    or p.id in wanted
                    or p.id in network.initial_assignments
                    or p.id in network.readers
                ):
                    self.edit.parameters.append(
                        NewParameter(p.id, p.value, p.unit, constant=not varies)
                    )

    def _reaction(self, net: NetReaction, rate: Expr, species_read: set[str]) -> NewReaction:
        reactants, products = sides(self.network, net.changes)
        modifiers = tuple(self.network.species_among(species_read - net.changes.keys()))
        return NewReaction(
            self.final[net.id], net.name, reactants, products, modifiers, rate, net.reversible
        )

    def _record(self, choice: Choice) -> Reduced:
        law, regulator, network = choice.law, choice.law.regulator, self.network
        holds = {
            state: {name: network.value(count) for name, count in content.items()}
            for state, content in bound_stoichiometry(network, choice).items()
            if content
        }
        held = network.species_among(name for content in holds.values() for name in content)
        return Reduced(
            id=regulator.id,
            states=regulator.states,
            method=choice.method,
            reactions=tuple(self.final[r.id] for r in self.draft.net[choice]),
            kind=regulator.kind,
            closed=regulator.closed,
            assumption=law.assumption,
            equilibrium=tuple(
                r for index in sorted(law.fast) for r in regulator.steps[index].reactions
            ),
            total=self.final[total_id(regulator.id)] if regulator.closed else None,
            replaced=tuple(self.draft.replaced[choice]),
            uptake=tuple(self.final[self.draft.uptake[name].id] for name in held),
            inputs=regulator.inputs,
            holds=holds,
            caveats=law.caveats,
        )

    def finish(self) -> Edit:
        edit, network, formulas = self.edit, self.network, self.formulas
        counts = [count for reaction in self.reactions for count in reaction.changes.values()]
        read = symbols(
            *formulas.values(), *self.totals.values(), *self.assignments.values(), *counts
        )
        self._give_ids(formulas, read)
        self._declare_totals()
        self._declare_stoichiometries(read)
        renaming = {old: symbol(new) for old, new in self.final.items()}
        renamed = dict(zip(formulas, substitute_all(formulas.values(), renaming), strict=True))
        reactions = {reaction.id: reaction for reaction in self.reactions}
        species_read: dict[str, set[str]] = {}
        has_sound_units = all(map(network.has_sound_units, self.draft.removed))
        for name in in_order(formulas):
            new, direct = self.final.get(name, name), symbols(formulas[name])
            species_read[name] = {
                species
                for other in direct
                for species in (
                    [other]
                    if other in network.species
                    else species_read.get(other) or network.inputs(symbol(other))
                )
                if species in network.species
            }
            derived = unit_of(formulas[name], self._unit) if has_sound_units else None
            self.units.setdefault(name, network.unit(name) or derived)
            if name not in reactions:
                edit.rules[new] = renamed[name]
                if name not in network.species:
                    edit.parameters.append(
                        NewParameter(new, None, self.units[name], constant=False)
                    )
        edit.reactions = [
            self._reaction(r, renamed[r.id], species_read[r.id]) for r in self.reactions
        ]
        assigned = substitute_all(self.assignments.values(), renaming)
        edit.initial_assignments = {
            self.final.get(n, n): e for n, e in zip(self.assignments, assigned, strict=True)
        }
        edit.doubtful_units = {self.final[reaction.id] for reaction in self.draft.uptake.values()}
        if not has_sound_units and any(
            self.network.unit(name)
            for name in read
            if name in network.parameters and not network.is_compartment(symbol(name))
        ):
            edit.doubtful_units.update(self.final.get(name, name) for name in formulas)
        edit.initial_values = self.start.moved
        edit.unassigned = {*self.draft.state_rules, *edit.initial_values, *self.assignments}
        edit.records = [self._record(choice) for choice in self.draft.choices]
        return edit


def assemble(network: Network, choices: list[Choice], drop_states: bool, is_chosen: bool) -> Edit:
    """`is_chosen` is for a plan that flowlaw chose, where large uptake reactions are not worth it."""
    draft = Draft(
        network, sorted(choices, key=lambda choice: network.rank[choice.law.regulator.id])
    )
    modest = limits.CHOSEN_UPTAKE_WORK + limits.WORK_OF_A_SMALL_LAW * len(choices)
    most_work = min(modest, limits.LAW_WORK) if is_chosen and draft.uptake else limits.LAW_WORK
    return _Assembly(draft, drop_states, most_work).finish()
