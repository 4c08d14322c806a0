"""Following a SED-ML file's changes and tasks on a network, to learn how each run starts.

A model's changes edit the file, so what is assigned from a changed value follows. A `setValue` acts on
the initialised model: nothing is assigned again, and a compartment that is resized keeps its amounts.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from flowlaw import limits
from flowlaw.algebra import Expr, evaluate, symbol, symbols
from flowlaw.errors import LimitError, UnsupportedError
from flowlaw.experiments.experiment import Experiment, Stage, settings_text
from flowlaw.experiments.sedml_file import Change, Formula, Repeat, Target, Task
from flowlaw.experiments.sedml_scans import DEEPEST_NESTING, Sample, value_at
from flowlaw.experiments.sedml_targets import Place
from flowlaw.network.network import Network
from flowlaw.phrases import some_of
from flowlaw.sbml.math_reading import read_mathml

_SIMULATIONS = ("uniformTimeCourse", "steadyState", "oneStep")
_MOST_NAMED = 4

Point = Mapping[str, float]
# The changes of the repeats that a task lies within, each with the values of the ranges.
_Outer = Sequence[tuple[Change, Point]]


@dataclass(frozen=True)
class Run:
    experiment: Experiment
    model: str
    is_stochastic: bool
    # The value of every id as it starts. That of one that moves is unknown after an earlier run.
    values: Point


@dataclass
class _State:
    """One model while a task runs."""

    values: dict[str, float]
    # The ids that were set for the next run.
    changed: dict[str, None] = field(default_factory=dict)
    earlier: tuple[Stage, ...] = ()


def parent_of(model: str, source: str, models: Collection[str]) -> str | None:
    """Return the model of the same file that a model's `source` names, if it names one."""
    parent = source.strip().removeprefix("#")
    return parent if parent in models and parent != model else None


class Interpreter:
    """Runs the tasks of one file in thought, on the `models` that stem from the network's file."""

    def __init__(
        self, sample: Sample, network: Network, places: Mapping[int, Place], models: Collection[str]
    ) -> None:
        self._sample, self._description = sample, sample.scans.description
        self._network, self._places, self._models = network, places, models
        self._formulas: dict[str, Expr] = {}
        self._edits: dict[str, dict[str, tuple[Place, float]]] = {}
        self._starts = {model: self._edited(self._edits_of(model, 0)) for model in models}

    def _edited(self, edits: Mapping[str, tuple[Place, float]]) -> _State:
        """Return the model as it is initialised from the edited file, where sizes are known first."""
        network = self._network
        settings = {name: value for name, (_, value) in edits.items()}
        values = network.values_with(settings)
        scaled = {n: value * place.scale(network, values) for n, (place, value) in edits.items()}
        values = values if scaled == settings else network.values_with(scaled)
        return _State(values, dict.fromkeys(edits))

    def _edits_of(self, model: str, depth: int) -> dict[str, tuple[Place, float]]:
        if depth > DEEPEST_NESTING:
            raise UnsupportedError(f"its model {model} is computed from itself")
        if model not in self._edits:
            source, changes = self._description.models[model]
            parent = parent_of(model, source, self._description.models)
            edits = dict(self._edits_of(parent, depth + 1)) if parent else {}
            for change in changes:
                variables = change.value.variables if isinstance(change.value, Formula) else {}
                states = {
                    name: self._edited(edits if name == model else self._edits_of(name, depth + 1))
                    for name in {each.model or model for each in variables.values()}
                    if name in self._models
                }
                place, value = self._outcome(change, model, states, {})
                if place.id not in self._network.rules:  # A rule overrides what the file says.
                    edits[place.id] = place, value
            self._edits[model] = edits
        return self._edits[model]

    def _read(
        self, target: Target, model: str, states: Mapping[str, _State], point: Point
    ) -> float:
        if target.path.startswith("#") and target.path[1:] in point:
            return point[target.path[1:]]
        state, place = states.get(target.model or model), self._places.get(target.key)
        if state is None or place is None:
            what = target.path or target.symbol
            raise UnsupportedError(f"it computes a value from {what}, which lies outside the model")
        if state.earlier and not self._network.is_fixed(symbol(place.id)):
            raise UnsupportedError(f"it computes a value from {place.id}, as a run has left it")
        return state.values[place.id] / place.scale(self._network, state.values)

    def _expression(self, formula: Formula) -> Expr:
        if formula.mathml not in self._formulas:
            self._formulas[formula.mathml] = read_mathml(formula.mathml)
        return self._formulas[formula.mathml]

    def _value(
        self, formula: Formula, model: str, states: Mapping[str, _State], point: Point
    ) -> float:
        values = {**point, **formula.parameters}
        for name, target in formula.variables.items():
            values[name] = self._read(target, model, states, point)
        expr = self._expression(formula)
        if unknown := [name for name in symbols(expr) if name not in values]:
            raise UnsupportedError(f"its math reads {unknown[0]}, which is not defined")
        return float(evaluate(expr, values))

    def _outcome(
        self, change: Change, model: str, states: Mapping[str, _State], point: Point
    ) -> tuple[Place, float]:
        """Return what a change sets, and the value, as its target counts it."""
        place = self._places[change.target.key]
        if isinstance(change.value, Formula):
            value = self._value(change.value, model, states, point)
        else:
            try:
                value = float(change.value or "")
            except ValueError:
                value = math.nan
        if not math.isfinite(value) or place.id in self._network.reactions:
            raise UnsupportedError(f"it sets {place.id} to something that is no number")
        return place, value * place.factor + place.offset

    def _set(self, change: Change, states: Mapping[str, _State], point: Point) -> None:
        """Carry out a `setValue`."""
        network, state = self._network, states.get(change.target.model)
        if state is None:
            return
        place, value = self._outcome(change, change.target.model, states, point)
        if place.id in network.rules:
            raise UnsupportedError(f"it sets {place.id}, which a rule gives")
        before = state.values
        own = {name: x for name, x in before.items() if name not in network.definitions}
        own[place.id] = value * place.scale(network, before)
        state.values = after = network.values_with(own)
        state.changed[place.id] = None
        diluted = {
            each.id: own[each.id] * before[each.compartment] / after[each.compartment]
            for each in network.species.values()
            if each.id in own and each.id != place.id and not each.is_amount
            if 0 < after[each.compartment] != before[each.compartment]
        }
        if diluted:
            state.values = network.values_with(own | diluted)

    def _held(self, task: str) -> list[str]:
        """Return the ids that would start otherwise if the task's `setValue`s edited the file."""
        network, changes = self._network, self._sample.scans.changes(task)
        following = {self._places[c.target.key].id for c in changes if c.target.key in self._places}
        for name, definition in network.initial_definitions.items():
            if not following.isdisjoint(symbols(definition)):
                following.add(name)
        following |= {s.id for s in network.species.values() if s.compartment in following}
        return [
            n for n in network.initial_values if n in following and n not in network.definitions
        ]

    def _run(self, title: str, task: Task, state: _State, held: Sequence[str]) -> Run:
        run, moving = self._description.simulations.get(task.simulation), self._network.moving
        if run is None or run.kind not in _SIMULATIONS:
            raise UnsupportedError(
                f"its simulation {task.simulation} is no time course and no steady state"
            )
        clock, t_start, t_end = run.clock, run.t_start, run.t_end
        if run.kind == "oneStep" and t_end is not None:
            clock = t_start = (state.earlier[-1].t_end or 0.0) if state.earlier else 0.0
            t_end += clock
        if t_end is not None and not (clock <= t_start <= t_end < math.inf and clock < t_end):
            raise UnsupportedError(
                f"the times of its simulation {task.simulation} are not in order"
            )
        if len(state.earlier) >= limits.RUNS_IN_A_ROW:
            raise LimitError(
                f"task {title} runs the model more than the limit of "
                f"{limits.RUNS_IN_A_ROW} times with no reset"
            )
        given, earlier = {name: float(state.values[name]) for name in state.changed}, state.earlier
        kept = (name for name in held if not (earlier and name in moving))
        settings = {
            n: float(state.values[n]) for n in kept if math.isfinite(state.values[n])
        } | given
        state.earlier += (Stage(settings, clock, t_end),)
        state.changed = {name: None for name in given if name not in moving}
        conditions = f"in task {title}"
        if given:
            conditions += f", with {some_of(settings_text(given), _MOST_NAMED)}"
        experiment = Experiment(
            conditions,
            settings,
            clock,
            t_start,
            t_end,
            is_steady_state=t_end is None,
            earlier=earlier,
        )
        return Run(experiment, task.model, run.is_stochastic, state.values)

    def _point(
        self, repeat: Repeat, index: int, states: Mapping[str, _State], outer: Point
    ) -> Point:
        point, pending = dict(outer), dict[str, Formula]()
        for name, given in repeat.ranges.items():
            if isinstance(given, Formula):
                pending[name] = given
            elif given is not None:
                point[name] = value_at(given, index)
        only_model = next(iter(states)) if len(self._description.models) == 1 else ""
        while pending:
            # A range may be computed from one that is listed after it.
            name = min(
                pending, key=lambda n: not pending.keys().isdisjoint(self._ranges_read(pending[n]))
            )
            point[name] = self._value(pending.pop(name), only_model, states, point)
        return point

    def _ranges_read(self, formula: Formula) -> list[str]:
        pointed_at = (target.path[1:] for target in formula.variables.values())
        return [*symbols(self._expression(formula)), *pointed_at]

    def _reset(self, states: dict[str, _State], outer: _Outer) -> None:
        """As in Tellurium, what the repeats further out have set is set again."""
        for model, start in self._starts.items():
            states[model] = replace(start, changed=dict(start.changed))
        for change, point in outer:
            self._set(change, states, point)

    def _rounds(
        self, name: str, states: dict[str, _State], outer: _Outer, known: Point
    ) -> Iterator[Task]:
        """Yield each plain task when the states are ready for it."""
        task = self._description.tasks[name]
        if not isinstance(task, Repeat):
            yield from [task] if task else []
            return
        for index in self._sample.indices(name, task):
            if task.resets:
                self._reset(states, outer)
            point = self._point(task, index, states, known)
            for change in task.changes:
                self._set(change, states, point)
            for subtask, own in task.subtasks:
                for change in own:
                    self._set(change, states, point)
                within = [*outer, *((change, point) for change in (*task.changes, *own))]
                yield from self._rounds(subtask, states, within, point)

    def runs(self, task: str) -> Iterator[Run]:
        """Yield the runs of a task, which starts from the models as they are defined."""
        states, held = dict[str, _State](), self._held(task)
        self._reset(states, ())
        for plain in self._rounds(task, states, (), {}):
            if plain.model in states:
                yield self._run(task, plain, states[plain.model], held)
