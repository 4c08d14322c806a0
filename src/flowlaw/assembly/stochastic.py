"""The edit for a stochastic reduction: its ids, its start, its events and its record."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from flowlaw import limits
from flowlaw.algebra import Expr, add, name_shared, number, substitute, summands, symbol, symbols
from flowlaw.algebra.definitions import definitions_behind, expand, in_order
from flowlaw.assembly.size import inlined_work, too_many_terms
from flowlaw.assembly.stochastic_means import Averaged
from flowlaw.assembly.style import Style
from flowlaw.conserving.counts_layout import Layout, Wishes
from flowlaw.edits.edit import Edit, NewLaw, NewParameter, NewReaction, NewSpecies
from flowlaw.edits.ids import Ids, provisional, wished
from flowlaw.edits.model_map import Counterpart, ModelMap, Sum
from flowlaw.edits.record import CONSERVING, STANDARD, Reduced
from flowlaw.errors import RegulatorError
from flowlaw.network.elements import Changes
from flowlaw.network.network import Network
from flowlaw.network.steps import equation
from flowlaw.noise.parts import Counts, Part
from flowlaw.noise.sheet import total_of

# A shared part gets a name where writing it out again would repeat more nodes than this.
_REPEATS = 12


def _increment(name: str, value: Expr) -> Expr | None:
    """Return what an event adds to a species, or None if it sets the species outright."""
    terms = summands(value)
    return (
        add(*(term for term in terms if term is not symbol(name)))
        if symbol(name) in terms
        else None
    )


def needed_by_events(network: Network) -> dict[str, str]:
    """Return the species whose own count an event needs, each with why."""
    needed = {}
    for event in network.events:
        read = [part for part in (event.trigger, event.delay, event.priority) if part is not None]
        for name, value in event.assignments.items():
            added = _increment(name, value)
            read.append(value if added is None else added)
            if added is None and name in network.species:
                needed[name] = f"event {event.id} sets {name}"
        for name in network.species_among(network.inputs(*read)):
            needed[name] = f"event {event.id} reads {name}"
    return needed


class _Assembly:
    def __init__(self, layout: Layout, drops_states: bool) -> None:
        self.layout, self.network, self.drops_states = layout, layout.network, drops_states
        self.ids = Ids(layout.network.taken_ids)
        self.model = model = Averaged(layout, self.ids)
        self.edit = Edit(
            removed_reactions=model.removed, removed_parameters=model.removed_parameters
        )
        # The id that each provisional one gets.
        self.final: dict[str, str] = {}

    def _as_it_started(self, expr: Expr) -> Expr:
        """Return math at time zero of the full model, in ids whose start has not changed."""
        changed = self.layout.ruled | self.edit.removed_reactions
        for name, definition in self.network.initial_definitions.items():
            if not changed.isdisjoint(symbols(definition)):
                changed.add(name)
        return expand(expr, self.network.initial_definitions, changed.__contains__)

    def _declare_totals(self, totals: dict[str, Sum]) -> list[Sum]:
        network, edit, sums = self.network, self.edit, []
        for name, each in totals.items():
            new = self.final[name] = self.ids.fresh(wished(name))
            value, like = each.value(network, network.initial_values), network.species[each.like]
            start = self._as_it_started(each.amount(network))
            if each.like in self.layout.counted:
                title = f"{like.name} (total)" if like.name else ""
                edit.species.append(NewSpecies(new, like.id, title, value, is_amount=True))
                edit.redirected[like.id] = new
            elif symbols(start) and network.is_constant(start):
                # A rule, since libRoadRunner's reset() redoes no initial assignment to a parameter.
                edit.parameters.append(NewParameter(new, None, like.unit, constant=False))
                edit.rules[new] = start
            else:
                edit.parameters.append(NewParameter(new, value, like.unit))
            if symbols(start) and new not in edit.rules:
                edit.initial_assignments[new] = start
            sums.append(replace(each, id=new))
        for name, given in network.initial_assignments.items():
            if name not in self.layout.ruled and (start := self._as_it_started(given)) is not given:
                edit.initial_assignments[name] = start
        edit.unassigned = self.layout.ruled | edit.initial_assignments.keys()
        return sums

    def _read_by_what_stays(self, name: str) -> bool:
        gone = self.edit.removed_reactions | self.model.rates.keys()
        return any(owner not in gone for _, owner in self.network.readers.get(name, ()))

    def _formulas(self) -> dict[str, Expr]:
        """Return the rules that are wanted and the propensities, with their shared parts named."""
        layout, count = self.layout, Counter[str]()
        wanted = [
            n for n in self.model.rules if not self.drops_states or self._read_by_what_stays(n)
        ]
        known = layout.sheet.definitions | self.model.rules
        behind = definitions_behind([*wanted, *symbols(*self.model.rates.values())], known)
        formulas = {name: rule for name, rule in known.items() if name in behind} | self.model.rates
        wishes = {node: wish for group in layout.groups for node, wish in group.wishes.items()}
        by_rule = {rule: name for name, rule in formulas.items() if name not in self.model.rates}

        def new_name(node: Expr) -> str:
            if node in by_rule:
                return by_rule[node]
            wish = wishes.get(node, "term")
            count[wish] += 1
            return provisional(
                f"term_{count[wish]}" if wish == "term" else wish, f"shared {count[wish]}"
            )

        shared, roots = name_shared(formulas.values(), new_name, _REPEATS)
        return dict(zip(formulas, roots, strict=True)) | shared

    def _sides(self, changes: Counts) -> tuple[Changes, Changes]:
        counts = {self.edit.redirected.get(name, name): count for name, count in changes.items()}
        used = {name: number(-count) for name, count in counts.items() if count < 0}
        return used, {name: number(count) for name, count in counts.items() if count > 0}

    def _write(self, formulas: dict[str, Expr]) -> None:
        network, edit = self.network, self.edit
        for name in formulas:
            if name not in self.model.rates and name not in self.model.rules:
                self.final[name] = self.ids.fresh(wished(name))
        renaming = {old: symbol(new) for old, new in self.final.items()}
        written = {self.final.get(n, n): substitute(f, renaming) for n, f in formulas.items()}
        edit.rules |= {
            name: written[name] for name in in_order(written) if name not in self.model.rates
        }
        declared = {*network.species, *(parameter.id for parameter in edit.parameters)}
        edit.parameters += [
            NewParameter(n, constant=False) for n in edit.rules if n not in declared
        ]
        edit.removed_species = self.layout.ruled - edit.rules.keys()
        owners = {name: regulator for regulator, names in self.model.nets.items() for name in names}
        species = [*network.species, *(each.id for each in edit.species)]
        for name, changes in self.model.changes.items():
            rate, (used, made) = written[name], self._sides(changes)
            behind = set(symbols(rate, *edit.rules_behind([rate]).values()))
            read = tuple(each for each in species if each in behind)
            if name in owners:
                counts = {each: number(count) for each, count in changes.items()}
                title = f"{equation(network, counts)} (by {owners[name].id})"
                others = tuple(each for each in read if each not in used | made)
                edit.reactions.append(NewReaction(name, title, used, made, others, rate, False))
                continue
            if not self.layout.ruled.isdisjoint(network.reactions[name].species):
                edit.rewired[name] = used, made
            if rate is not network.definitions[name]:
                edit.laws[name] = NewLaw(rate, read, False)

    def _keep_stoichiometries(self) -> None:
        """Turn into a parameter each stoichiometry that math reads, and whose reaction is gone."""
        network, edit = self.network, self.edit
        for name, each in network.parameters.items():
            is_gone = each.reaction in edit.removed_reactions or each.reaction in edit.rewired
            is_used = name in network.readers or name in network.initial_assignments | network.rules
            if each.role == "stoichiometry" and is_gone and is_used:
                edit.parameters.append(
                    NewParameter(name, each.value, constant=name not in network.rules)
                )

    def _redirect_events(self) -> None:
        for position, event in enumerate(self.network.events):
            for name, value in event.assignments.items():
                added, total = _increment(name, value), self.edit.redirected.get(name)
                if added is not None and total is not None:
                    self.edit.event_assignments[position, name] = total, symbol(total) + added

    def _record(self, part: Part) -> Reduced:
        layout, regulator = self.layout, part.regulator
        holds = {state: layout.holds[state] for state in part.complexes if layout.holds[state]}
        held = self.network.species_among(name for counts in holds.values() for name in counts)
        caveats = []
        if regulator in layout.built_in:
            copies = "one copy" if part.copies == 1 else f"{part.copies} copies"
            bound = "" if regulator.closed else "at most "
            caveats.append(f"the propensities are those of {bound}{copies} of {part.id}")
        if not layout.sheet.balanced_by_value.isdisjoint(part.complexes):
            caveats.append(
                f"the propensities of {part.id} rely on the detailed balance that its rate constants "
                "have now, so change them only together"
            )
        return Reduced(
            id=part.id,
            states=regulator.states,
            method=CONSERVING if holds else STANDARD,
            reactions=tuple(self.model.nets[regulator]),
            kind=regulator.kind,
            closed=regulator.closed,
            assumption=layout.assumptions[regulator],
            equilibrium=tuple(r for i in sorted(part.fast) for r in regulator.steps[i].reactions),
            total=self.final.get(total_of(part.id).value) if regulator.closed else None,
            replaced=tuple(self.model.replaced[regulator]),
            inputs=regulator.inputs,
            holds={s: {n: float(c) for n, c in counts.items()} for s, counts in holds.items()},
            caveats=tuple(caveats),
            form=layout.forms[regulator],
            totals={name: self.edit.redirected[name] for name in held},
            slow=tuple(name for name in regulator.slow if name not in self.edit.removed_reactions),
        )

    def _map(self, sums: Iterable[Sum]) -> ModelMap:
        network, edit, totals = self.network, self.edit, {each.like: each.id for each in sums}
        gone = [*network.species_among(self.layout.ruled), *sorted(edit.removed_parameters)]
        gone += [name for name in network.reactions if name in edit.removed_reactions]
        counterparts = {n: Counterpart(n if n in edit.rules else None, totals.get(n)) for n in gone}
        return ModelMap(counterparts, tuple(sums))

    def finish(self) -> Edit:
        edit, formulas = self.edit, self._formulas()
        edit.work = inlined_work(formulas)
        if edit.work > limits.LAW_WORK:
            raise too_many_terms(edit.work, limits.LAW_WORK)
        sums = self._declare_totals(self.model.totals)
        self._write(formulas)
        self._keep_stoichiometries()
        self._redirect_events()
        edit.records = [self._record(part) for part in self.layout.parts]
        edit.map = self._map(sums)
        return edit


def assemble_counts(network: Network, parts: Sequence[Part], wishes: Wishes, style: Style) -> Edit:
    """Return the edit that averages over these parts, in a network that counts molecules.

    Raises RegulatorError or LimitError, with the reason, if there can be none.
    """
    ordered = sorted(parts, key=lambda part: [network.rank[name] for name in part.regulator.states])
    for state in (state for part in ordered for state in part.regulator.eliminated):
        if state in network.set_by_event:
            detail = f"event {network.set_by_event[state]} sets its state {state}"
            raise RegulatorError(detail, code="event-sets-state")
    edit = _Assembly(Layout(network, ordered, wishes), style.drop_states).finish()
    return replace(edit, lean=style.lean, floored=True)
