"""The elementary model of a description.

Each state has a weight, a product of the user's constants. A step's rates stand in the ratio of
the weights at its ends, so detailed balance holds whatever values the constants are given later.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from flowlaw.algebra import ONE, Expr, multiply, number, symbol
from flowlaw.edits.edit import NewModel, NewParameter, NewReaction
from flowlaw.edits.ids import Ids
from flowlaw.errors import SpecError
from flowlaw.spec.description import Binding, Bridge, Description, Occupancy, Pattern
from flowlaw.spec.states import Move, StateSpace


def _counts(names: Sequence[str]) -> dict[str, Expr]:
    return {name: number(count) for name, count in Counter(names).items()}


class _Elaboration:
    def __init__(self, description: Description) -> None:
        self.description, self.space = description, StateSpace(description)
        self.ids = Ids([description.id, *description.molecules])
        self.compartment = self.ids.fresh("cell")
        self.parameters: dict[object, NewParameter] = {}
        root, *others = self.space.states
        self.names = {root: description.id} | {
            state: self.ids.fresh(self._wish(state)) for state in others
        }
        self.weights = {state: self._weight(state) for state in self.names}
        self.net_rates: dict[str, tuple[str, str]] = {}

    def _wish(self, state: Occupancy) -> str:
        parts = [self.description.id, *filter(None, [state.conformation])]
        for site, factor in state.bound:
            together = next((bridge for bridge in state.bridges if site in bridge), {site})
            sites = [each for each in self.description.sites if each in together]
            if site == sites[0]:
                parts.append(f"{'_'.join(sites)}_{factor}")
        return "__".join(parts)

    def _constant(self, key: object, wish: str, value: float) -> Expr:
        if (key, wish) not in self.parameters:
            self.parameters[key, wish] = NewParameter(self.ids.fresh(wish), value)
        return symbol(self.parameters[key, wish].id)

    def _of_binding(
        self, binding: Binding, prefix: str, value: float, conformation: str = ""
    ) -> Expr:
        is_only = sum(other.factor == binding.factor for other in self.description.bindings) == 1
        parts = [
            prefix,
            binding.factor,
            *([] if is_only else binding.sites[:1]),
            *filter(None, [conformation]),
        ]
        return self._constant((binding.factor, binding.sites), "_".join(parts), value)

    def _local_concentration(self, bridge: Bridge) -> Expr:
        return self._constant(bridge, "_".join(["J", *bridge.sites]), bridge.J)

    def _weight(self, state: Occupancy) -> Expr:
        """Without the concentrations of the bound factors."""
        description, parts = self.description, []
        if state.conformation != next(iter(description.conformations)):
            parts.append(
                self._constant(
                    None, f"L_{state.conformation}", description.conformations[state.conformation].L
                )
            )
        for pair in state.bound:
            binding = self.space.bindings[pair]
            which = state.conformation if state.conformation in binding.K else ""
            parts.append(ONE / self._of_binding(binding, "K", binding.K[which], which))
        for bridge in description.bridges:
            if (
                frozenset(bridge.sites) in state.bridges
                and (bridge.sites[0], bridge.factor) in state.bound
            ):
                parts.append(self._local_concentration(bridge))
        for position, rule in enumerate(description.cooperativities, 1):
            if state.matches(rule.when):
                parts.append(self._constant(position, "_".join(["omega", *rule.when]), rule.by))
        return multiply(*parts)

    def _reaction(
        self, wish: str, used: Sequence[str], made: Sequence[str], rate: Expr, reader: str = ""
    ) -> NewReaction:
        """Return a one-way reaction. An activity names the state that it reads."""
        modifiers = (reader,) if reader else ()
        return NewReaction(
            self.ids.fresh(wish),
            "",
            _counts(used),
            _counts(made),
            modifiers,
            symbol(self.compartment) * rate,
            reversible=False,
        )

    def _both_ways(
        self, wish: str, used: Sequence[str], made: Sequence[str], forward: Expr, backward: Expr
    ) -> list[NewReaction]:
        """Return a step's two reactions. As one, only its net rate would fire in a stochastic run."""
        name = self.ids.fresh(wish)
        on = self._reaction(f"{name}_on", used, made, forward)
        off = self._reaction(f"{name}_off", made, used, backward)
        self.net_rates[name] = on.id, off.id
        return [on, off]

    def _step(self, position: int, move: Move) -> list[NewReaction]:
        source, target = self.names[move.source], self.names[move.target]
        ratio, binding = self.weights[move.target] / self.weights[move.source], move.binding
        if binding is None:
            name = move.target.conformation
            back = self._constant(None, f"k_{name}", self.description.conformations[name].rate)
            return self._both_ways(
                f"switch_{position}",
                [source],
                [target],
                back * ratio * symbol(source),
                back * symbol(target),
            )
        kon = self._of_binding(binding, "kon", binding.kon)
        if move.bridge is not None:
            forward = kon * self._local_concentration(move.bridge)
            return self._both_ways(
                f"bridge_{position}",
                [source],
                [target],
                forward * symbol(source),
                forward / ratio * symbol(target),
            )
        drives = [
            self._constant(count, f"drive_{count}", drive.by)
            for count, drive in enumerate(self.description.drives, 1)
            if drive.factor == binding.factor
            and move.site in drive.sites
            and move.source.matches(drive.when)
        ]
        return self._both_ways(
            f"bind_{position}",
            [source, binding.factor],
            [target],
            multiply(kon, *drives, symbol(binding.factor), symbol(source)),
            kon / ratio * symbol(target),
        )

    def _matching(self, pattern: Pattern, place: str) -> list[Occupancy]:
        states = [state for state in self.names if state.matches(pattern)]
        if not states:
            raise SpecError(f"{place}, key when: no state matches the pattern")
        return states

    def _activities(self) -> Iterator[NewReaction]:
        for position, activity in enumerate(self.description.activities, 1):
            rate = self._constant(None, f"gamma_{position}", activity.rate)
            for count, state in enumerate(
                self._matching(activity.when, f"[[activity]] number {position}"), 1
            ):
                times = (
                    sum(factor == activity.per for _, factor in state.bound) if activity.per else 1
                )
                if times:
                    name = self.names[state]
                    yield self._reaction(
                        f"activity_{position}_{count}",
                        activity.uses,
                        activity.makes,
                        times * rate * symbol(name),
                        name,
                    )

    def model(self) -> NewModel:
        description, molecules = self.description, self.description.molecules
        for position, rule in enumerate(description.cooperativities, 1):
            self._matching(rule.when, f"[[cooperativity]] number {position}")
        if not self.space.moves:
            raise SpecError("the exclusions leave only the empty state")
        reactions = [
            reaction
            for position, move in enumerate(self.space.moves, 1)
            for reaction in self._step(position, move)
        ]
        reactions += self._activities()
        for name, molecule in molecules.items():
            if molecule.decay:
                rate = self._constant(None, f"decay_{name}", molecule.decay) * symbol(name)
                reactions.append(self._reaction(f"{name}_decays", [name], [], rate))
        concentrations = dict.fromkeys(self.names.values(), 0.0) | {
            description.id: description.total
        }
        return NewModel(
            id=self.ids.fresh(f"{description.id}_model"),
            name=description.name,
            notes=[
                text
                for paragraph in description.notes.split("\n\n")
                if (text := " ".join(paragraph.split()))
            ],
            compartment=self.compartment,
            volume=description.volume,
            concentrations=concentrations
            | {name: molecule.concentration for name, molecule in molecules.items()},
            held_constant={name for name, molecule in molecules.items() if molecule.constant},
            parameters=list(self.parameters.values()),
            reactions=reactions,
            net_rates=self.net_rates,
        )


def elementary_model(description: Description) -> NewModel:
    return _Elaboration(description).model()
