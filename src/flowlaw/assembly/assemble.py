"""From a draft to an edit: ids that collide with nothing, units, and the record of what was done."""

from __future__ import annotations

import math
from dataclasses import replace

from flowlaw import limits
from flowlaw.algebra import Expr, add, substitute, substitute_all, summands, symbol, symbols
from flowlaw.algebra.definitions import definitions_behind, in_order
from flowlaw.assembly.combine import Draft
from flowlaw.assembly.formulas import written_formulas
from flowlaw.assembly.initial_values import Start, keeping_amounts
from flowlaw.assembly.mapping import map_of
from flowlaw.assembly.named_constants import (
    equilibrium_constants,
    former_constants,
    readable_title,
    step_constants_read,
)
from flowlaw.assembly.size import inlined_work, require_lean_together, too_many_terms
from flowlaw.assembly.style import KINETIC, Style
from flowlaw.conserving.bound_ligand import Choice
from flowlaw.edits.edit import Constant, Edit, NewParameter, NewReaction, NewSpecies
from flowlaw.edits.ids import Ids, wished
from flowlaw.edits.record import Reduced
from flowlaw.network.elements import Changes
from flowlaw.network.names import readable_names
from flowlaw.network.network import Network
from flowlaw.network.steps import sides
from flowlaw.network.units import Unit, unit_of
from flowlaw.phrases import with_names
from flowlaw.rate_laws.law import Law, total_amount_id, total_id
from flowlaw.rate_laws.net_reactions import NetReaction


class _Assembly:
    def __init__(self, draft: Draft, most_work: int) -> None:
        self.draft, self.network = draft, draft.network
        self.edit = Edit(removed_reactions=set(draft.removed))
        self.ids = Ids(self.network.taken_ids)
        # The id that each provisional one gets.
        self.final: dict[str, str] = {}
        self.units: dict[str, Unit | None] = {}
        self.reactions = [r for net in draft.net.values() for r in net] + list(
            draft.uptake.values()
        )
        self.formulas = written_formulas(draft, self.reactions)
        self.edit.removed_species = draft.state_rules.keys() - self.formulas.keys()
        self.edit.work = inlined_work(self.formulas)
        if self.edit.work > most_work:
            raise too_many_terms(self.edit.work, most_work)
        # Only now, since the start of a law that is too large takes long to find.
        self.start = Start(draft)
        self.assignments = self.start.assignments()

    def _declare_totals(self) -> None:
        network = self.network
        for choice in self.draft.choices:
            root = network.species[choice.law.regulator.id]
            self.units[total_id(root.id)] = root.unit
            self.units[total_amount_id(root.id)] = unit_of(root.amount, network.unit)
        for name, initial in self.start.totals().items():
            wish = wished(name)
            # The model's own parameter of that id will do, if it is the total already.
            if initial is symbol(wish) and network.is_constant(initial):
                self.final[name] = wish
            elif initial.op != "num" and network.is_constant(initial):
                # A rule, since libRoadRunner's reset() redoes no initial assignment to a parameter.
                self.formulas[name] = initial
            else:
                self.final[name] = self.ids.fresh(wish)
                value = float(self.start.values[name])
                self.edit.parameters.append(NewParameter(self.final[name], value, self.units[name]))
                if initial.op != "num" and network.can_read_rates:
                    self.assignments[name] = initial

    def _declare_species(self) -> None:
        network, starts = self.network, self.start.species()
        for table, part in ((self.draft.totals, "total"), (self.draft.bound, "bound")):
            for ligand, name in table.items():
                like, initial = network.species[ligand], starts[name]
                self.final[name], self.units[name] = self.ids.fresh(wished(name)), like.unit
                volume = symbol(like.compartment)
                other = initial / volume if like.is_amount else initial * volume
                value, is_amount = float(self.start.values[name]), like.is_amount
                if initial and other.op == "num":
                    value, is_amount = network.value(other), not is_amount
                elif initial.op != "num" and network.can_read_rates:
                    self.assignments[name] = initial
                title = f"{like.name} ({part})" if like.name else ""
                self.edit.species.append(
                    NewSpecies(self.final[name], ligand, title, value, is_amount)
                )
        self.edit.redirected = {name: self.final[new] for name, new in self.draft.totals.items()}

    def _declare_parameters(self, read: list[str]) -> None:
        """Declare the laws' own parameters, and make global the local ones that are read."""
        network = self.network
        own = {name: p for c in self.draft.choices for name, p in c.law.parameters.items()}
        for name in read:
            local = network.parameters.get(name)
            if name in own:
                self.final[name], self.units[name] = self.ids.fresh(wished(name)), own[name].unit
                self.edit.parameters.append(replace(own[name], id=self.final[name]))
                if (initial := own[name].initial) is not None:
                    self.assignments[name] = initial
            elif local is not None and local.role == "local" and local.reaction is not None:
                new = local.local_id
                if network.taken_ids.get(new) != 1:
                    new = self.ids.fresh(f"{local.reaction}_{local.local_id}")
                self.final[name] = new
                self.edit.parameters.append(NewParameter(new, local.value, local.unit, local.name))
                if local.reaction not in self.draft.removed:
                    self.edit.globalised.setdefault(local.reaction, {})[local.local_id] = new

    def _declare_stoichiometries(self, read: list[str], counts: list[Expr]) -> None:
        """The id of a removed species reference moves to a new one, or else becomes a parameter."""
        network, wanted, yields = self.network, set(read), set(counts)
        for p in network.parameters.values():
            is_gone = p.reaction in self.draft.removed or p.reaction in self.draft.rewired
            if p.role != "stoichiometry" or not is_gone:
                continue
            varies = p.id in network.rules or p.id in network.moving
            is_set = varies or p.id in network.initial_assignments
            if symbol(p.id) in yields and not is_set:
                self.edit.stoichiometries[p.id] = network.initial_values[p.id]
            elif is_set or p.id in wanted or p.id in network.readers:
                self.edit.parameters.append(
                    NewParameter(p.id, p.value, p.unit, constant=not varies)
                )

    def _unread_constants(self, read: list[str]) -> set[str]:
        """The global constants that removed reactions read, and that nothing reads any more."""
        network, removed = self.network, self.draft.removed
        behind = definitions_behind(removed, network.definitions).values()
        gone = {
            name
            for name in symbols(*behind)
            if name in network.parameters
            and network.parameters[name].role == "global"
            and network.is_constant(symbol(name))
            and name not in network.initial_assignments
        } - {*read, *self.final.values(), *(s.conversion.value for s in network.species.values())}
        while kept := {
            name
            for name in gone
            for kind, owner in network.readers[name]
            if owner not in (removed if kind == "reaction" else gone)
        }:
            gone -= kept
        return gone

    def _unit(self, name: str) -> Unit | None:
        return self.units[name] if name in self.units else self.network.unit(name)

    def _sides(self, changes: Changes) -> tuple[Changes, Changes]:
        new = self.edit.redirected | self.final
        used, made = sides(self.network, changes)
        return (
            {new.get(name, name): count for name, count in used.items()},
            {new.get(name, name): count for name, count in made.items()},
        )

    def _reaction(self, net: NetReaction, rate: Expr, species_read: set[str]) -> NewReaction:
        reactants, products = self._sides(net.changes)
        others = species_read - reactants.keys() - products.keys()
        added = [species.id for species in self.edit.species if species.id in others]
        modifiers = (*self.network.species_among(others), *added)
        return NewReaction(
            self.final[net.id], net.name, reactants, products, modifiers, rate, net.reversible
        )

    def _species_read(self) -> dict[str, set[str]]:
        """The species behind each formula, by their final ids."""
        network, result = self.network, dict[str, set[str]]()
        added = {*self.draft.totals.values(), *self.draft.bound.values()}
        for name in in_order(self.formulas):
            result[name] = set()
            for other in symbols(self.formulas[name]):
                if other in network.species or other in added:
                    result[name].add(self.final.get(other, other))
                elif other in result:
                    result[name] |= result[other]
                else:
                    result[name].update(network.species_among(network.inputs(symbol(other))))
        return result

    def _write_formulas(self, renaming: dict[str, Expr], read: list[str]) -> None:
        edit, network, formulas = self.edit, self.network, self.formulas
        renamed = dict(zip(formulas, substitute_all(formulas.values(), renaming), strict=True))
        reactions, species_read = {r.id for r in self.reactions}, self._species_read()
        has_sound_units = all(map(network.has_sound_units, self.draft.removed))
        for name in species_read:
            derived = unit_of(formulas[name], self._unit) if has_sound_units else None
            self.units.setdefault(name, network.unit(name) or derived)
            if name not in reactions:
                new = self.final.get(name, name)
                edit.rules[new] = renamed[name]
                if name not in network.species:
                    edit.parameters.append(
                        NewParameter(new, None, self.units[name], constant=False)
                    )
        edit.reactions = [
            self._reaction(r, renamed[r.id], species_read[r.id]) for r in self.reactions
        ]
        edit.doubtful_units = {self.final[reaction.id] for reaction in self.draft.uptake.values()}
        declares_units = any(
            network.unit(name)
            for name in read
            if name in network.parameters and not network.is_compartment(symbol(name))
        )
        if declares_units and not has_sound_units:
            edit.doubtful_units.update(self.final.get(name, name) for name in formulas)

    def _redirect_events(self) -> None:
        """An event that sets a free ligand leaves the complexes as they are, so the total moves as much."""
        for position, event in enumerate(self.network.events):
            for name, value in event.assignments.items():
                if name in self.edit.redirected:
                    total = self.edit.redirected[name]
                    moved = add(symbol(total), *summands(value), -symbol(name))
                    self.edit.event_assignments[position, name] = total, moved
        self.edit.postponed_events = self.start.events_made_true()

    def _record(self, choice: Choice) -> Reduced:
        draft, law, regulator = self.draft, choice.law, choice.law.regulator
        holds = {
            state: {name: self.network.value(count) for name, count in counts.items()}
            for state, counts in draft.held[choice].items()
            if counts
        }
        held = self.network.species_among(name for counts in holds.values() for name in counts)
        return Reduced(
            id=regulator.id,
            states=regulator.states,
            method=choice.method,
            reactions=tuple(self.final[r.id] for r in draft.net[choice]),
            kind=regulator.kind,
            closed=regulator.closed,
            assumption=law.assumption,
            equilibrium=tuple(r for i in sorted(law.fast) for r in regulator.steps[i].reactions),
            total=self.final[total_id(regulator.id)] if regulator.closed else None,
            replaced=tuple(draft.replaced[choice]),
            uptake=tuple(self.final[draft.uptake[n].id] for n in held if n in draft.uptake),
            inputs=regulator.inputs,
            holds=holds,
            caveats=law.caveats,
            form=draft.group_of[choice].name if choice in draft.group_of else None,
            totals={name: self.final[draft.totals[name]] for name in held if name in draft.totals},
            pools={name: self.final[draft.bound[name]] for name in held if name in draft.bound},
            slow=regulator.slow,
        )

    def _describe_constants(self, renaming: dict[str, Expr]) -> None:
        edit, has_values = self.edit, not any(p.stand_in for p in self.network.parameters.values())
        for law in (choice.law for choice in self.draft.choices):
            given = {name: p.definition for name, p in law.parameters.items() if p.definition}
            for name, definition in (law.constants | given).items():
                if name in self.units:
                    unit, value = self.units[name], self.start.values[name]
                    edit.constants[self.final[name]] = Constant(
                        float(value) if has_values else math.nan,
                        unit.text if unit else law.dimensions.get(name, ""),
                        substitute(definition, renaming),
                    )
        readable = readable_names(self.network)
        edit.parameters = [
            replace(p, name=p.name or readable_title(p.id, readable)) for p in edit.parameters
        ]
        edit.reactions = [replace(r, name=with_names(r.name, readable)) for r in edit.reactions]

    def finish(self) -> Edit:
        edit, draft, network = self.edit, self.draft, self.network
        self._declare_totals()
        self._declare_species()
        changes = [*(reaction.changes for reaction in self.reactions), *draft.rewired.values()]
        counts = [count for each in changes for count in each.values()]
        read = symbols(*self.formulas.values(), *self.assignments.values(), *counts)
        self._declare_parameters(read)
        self._declare_stoichiometries(read, counts)
        if draft.style.constants == KINETIC:
            edit.removed_parameters = self._unread_constants(read)
        edit.removed_parameters |= {
            name
            for name, reactions in network.net_rates.items()
            if name not in network.readers and not draft.removed.isdisjoint(reactions)
        }
        laws = [choice.law for choice in draft.choices]
        # The steps' constants come first, written or not, so that each keeps the id that it had.
        former = former_constants(laws) if not draft.style.lean else {}
        steps = (name for law in laws for name in step_constants_read(law))
        for name in dict.fromkeys([*steps, *former, *self.formulas]):
            is_own = name in network.species or name in network.reactions
            if name in former or (name in self.formulas and not is_own):
                self.final[name] = self.ids.fresh(wished(name))
        renaming = {old: symbol(new) for old, new in self.final.items()}
        self._write_formulas(renaming, read)
        self._redirect_events()
        edit.rewired = {name: self._sides(each) for name, each in draft.rewired.items()}
        edit.initial_assignments = {
            self.final.get(name, name): substitute(value, renaming)
            for name, value in self.assignments.items()
        }
        edit.initial_values = self.start.moved
        edit.unassigned = {
            *draft.state_rules,
            *draft.ligand_rules,
            *self.start.moved,
            *self.assignments,
        }
        edit.records = [self._record(choice) for choice in draft.choices]
        edit.map = map_of(draft, edit, self.final)
        edit.former_ids = {self.final[n]: substitute(x, renaming) for n, x in former.items()}
        self._describe_constants(renaming)
        edit.lean, edit.floored = draft.style.lean, not draft.style.is_alone
        edit.never_zero = {p.id for p in edit.parameters if p.is_size or p.definition}
        if edit.lean:
            edit.never_zero |= {self.final.get(n, n) for n in equilibrium_constants(network, laws)}
        return edit


def _keeping_amounts(network: Network, law: Law) -> Law:
    kept = keeping_amounts(network, law)
    sizes = {name: replace(p, is_size=True) for name, p in kept.parameters.items()}
    return replace(kept, parameters=sizes | law.parameters)


def assemble(network: Network, choices: list[Choice], style: Style, is_chosen: bool) -> Edit:
    """Return the edit that writes these laws.

    `is_chosen` is for a plan that flowlaw chose, where large uptake reactions are not worth it.
    """
    ordered = sorted(choices, key=lambda choice: network.rank[choice.law.regulator.id])
    if style.keeps_amounts:
        ordered = [replace(choice, law=_keeping_amounts(network, choice.law)) for choice in ordered]
    draft = Draft(network, ordered, style)
    modest = limits.CHOSEN_UPTAKE_WORK + limits.WORK_OF_A_SMALL_LAW * len(choices)
    most_work = min(modest, limits.LAW_WORK) if is_chosen and draft.uptake else limits.LAW_WORK
    edit = _Assembly(draft, most_work).finish()
    if is_chosen and style.lean:
        require_lean_together(network, [choice.law for choice in choices], edit)
    return edit
