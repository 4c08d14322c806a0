"""The experiments that an archive's SED-ML describes, and the same files for the reduced model."""

from __future__ import annotations

import math
import posixpath
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import numpy as np

from flowlaw import limits
from flowlaw.algebra import evaluate, symbols
from flowlaw.edits.model_map import ModelMap
from flowlaw.errors import (
    LimitError,
    MalformedModelError,
    UnsupportedError,
    WorkerError,
)
from flowlaw.experiments import sedml_file
from flowlaw.experiments.carrying import not_carried
from flowlaw.experiments.experiment import Experiment, Stage, require_few, settings_text
from flowlaw.experiments.protocol import Protocol
from flowlaw.experiments.sedml_file import Change, Description, Formula, Repeat
from flowlaw.experiments.sedml_targets import (
    change_target,
    symbol_factor,
    target_id,
    variable_target,
)
from flowlaw.isolation import Worker
from flowlaw.network.network import Network
from flowlaw.phrases import some_of
from flowlaw.sbml.archive import Archive
from flowlaw.sbml.math_reading import read_mathml
from flowlaw.sbml.source import Source

T = TypeVar("T")

_DEEPEST_NESTING = 20


def _isolated(worker: Worker, function: Callable[..., T], *arguments: Any) -> T:
    try:
        return worker.call(function, *arguments, seconds=limits.SIMULATION_SECONDS)
    except WorkerError as error:
        raise MalformedModelError(f"libSEDML failed: {error}") from error


@dataclass
class _State:
    """One model while a task runs: what it has been through since its last reset, and what is set next."""

    settings: dict[str, float]
    earlier: tuple[Stage, ...] = ()


@dataclass
class _File:
    """One SED-ML file's use of the archive's model."""

    name: str
    text: str
    description: Description
    network: Network
    model_path: str
    models: list[str] = field(default_factory=list)
    tasks: dict[str, None] = field(default_factory=dict)
    changed: dict[str, None] = field(default_factory=dict)

    def _lineage(self, model: str, depth: int = 0) -> list[Change] | None:
        """All changes from the file on, or None if this is another model."""
        if model not in self.description.models or depth > _DEEPEST_NESTING:
            raise UnsupportedError(f"its model {model} is not defined")
        source, changes = self.description.models[model]
        if source.lstrip("#") in self.description.models.keys() - {model}:
            inherited = self._lineage(source.lstrip("#"), depth + 1)
            return None if inherited is None else inherited + changes
        path = posixpath.normpath(posixpath.join(posixpath.dirname(self.name), source))
        return changes if self.model_path in (path, posixpath.normpath(source)) else None

    def _value(self, formula: Formula, known: Mapping[str, float], state: _State | None) -> float:
        values = {**known, **formula.parameters}
        for name, target in formula.variables.items():
            read = target_id(self.network, target)
            if state is None or state.earlier or read in self.network.moving:
                raise UnsupportedError(f"it computes a value from {read}")
            values[name] = self.network.values_with(state.settings)[read]
        expr = read_mathml(formula.mathml)
        if unknown := [name for name in symbols(expr) if name not in values]:
            raise UnsupportedError(f"its math reads {unknown[0]}, which is not defined")
        return float(evaluate(expr, values))

    def _apply(self, change: Change, state: _State, known: Mapping[str, float]) -> None:
        if change.value is None:
            raise UnsupportedError(f"it edits the model's XML at {change.target}")
        name = target_id(self.network, change.target)
        try:
            is_formula = isinstance(change.value, Formula)
            value = self._value(change.value, known, state) if is_formula else float(change.value)  # type: ignore[arg-type]
        except ValueError:
            value = math.nan
        if not math.isfinite(value) or name in self.network.reactions:
            raise UnsupportedError(f"it sets {name} to something that is no number")
        state.settings[name] = value * symbol_factor(self.network, change.target)
        self.changed[change.target] = None

    def _fresh(self) -> dict[str, _State]:
        states = {model: _State({}) for model in self.models}
        for model, state in states.items():
            for change in self._lineage(model) or ():
                self._apply(change, state, {})
        return states

    def _points(self, repeat: Repeat) -> Iterator[dict[str, float]]:
        columns: dict[str, Any] = {}
        for name, given in repeat.ranges.items():
            if given is None:
                raise UnsupportedError(f"its range {name} comes from a data file")
            if isinstance(given, tuple):
                start, end, steps, is_log = given
                require_few(steps + 1, f"the range {name} of {self.name}")
                if is_log and start * end <= 0:
                    raise UnsupportedError(f"its log range {name} passes zero")
                columns[name] = (np.geomspace if is_log else np.linspace)(
                    start, end, max(steps, 0) + 1
                )
            elif isinstance(given, list):
                columns[name] = given
        for index in range(min(map(len, columns.values()), default=0)):
            point = {name: float(values[index]) for name, values in columns.items()}
            for name, given in repeat.ranges.items():
                if isinstance(given, Formula):
                    point[name] = self._value(given, point, None)
            yield point

    def _run(self, task: str, simulation: str, state: _State) -> Experiment:
        run = self.description.simulations.get(simulation)
        if run is None or run.kind not in ("uniformTimeCourse", "steadyState", "oneStep"):
            raise UnsupportedError(
                f"its simulation {simulation} is no time course and no steady state"
            )
        clock, t_start, t_end = run.clock, run.t_start, run.t_end
        if run.kind == "oneStep" and t_end is not None:
            clock = t_start = (state.earlier[-1].t_end or 0.0) if state.earlier else 0.0
            t_end += clock
        if t_end is not None and not (clock <= t_start <= t_end < math.inf and clock < t_end):
            raise UnsupportedError(f"the times of its simulation {simulation} are not in order")
        if len(state.earlier) >= limits.RUNS_IN_A_ROW:
            raise LimitError(
                f"{self.name} runs the model more than {limits.RUNS_IN_A_ROW} times with no reset"
            )
        settings, earlier = dict(state.settings), state.earlier
        state.earlier += (Stage(settings, clock, t_end),)
        state.settings = {n: v for n, v in settings.items() if n not in self.network.moving}
        conditions = f"in task {task}" + (
            f", with {some_of(settings_text(settings), 4)}" if settings else ""
        )
        return Experiment(
            conditions,
            settings,
            clock,
            t_start,
            t_end,
            is_steady_state=t_end is None,
            earlier=earlier,
        )

    def _runs(
        self,
        task: str,
        title: str,
        states: dict[str, _State],
        point: Mapping[str, float],
        depth: int,
    ) -> Iterator[Experiment]:
        given = self.description.tasks.get(task)
        if given is None or depth > _DEEPEST_NESTING:
            raise UnsupportedError(f"its task {task} is no plain or repeated task")
        if isinstance(given, tuple):
            if given[0] in states:
                self.tasks[title] = None
                yield self._run(title, given[1], states[given[0]])
            return
        for own in self._points(given):
            if given.resets:
                # As in Tellurium, a reset keeps the constants that an outer repeat has set.
                for model, fresh in self._fresh().items():
                    kept = {
                        n: v
                        for n, v in states[model].settings.items()
                        if n not in self.network.moving
                    }
                    states[model] = _State(fresh.settings | kept)
            for position, (subtask, changes) in enumerate(given.subtasks):
                for change in changes if position else [*given.changes, *changes]:
                    if change.model in states:
                        self._apply(change, states[change.model], {**point, **own})
                yield from self._runs(subtask, title, states, {**point, **own}, depth + 1)

    def experiments(self) -> Iterator[Experiment]:
        self.models = [
            model for model in self.description.models if self._lineage(model) is not None
        ]
        if not self.description.tasks:
            ends = [run.t_end for run in self.description.simulations.values() if run.t_end]
            yield from [Experiment(t_end=max(ends))] if ends else []
        for task in self.description.tasks:
            read = [target for owner, target in self.description.variables if owner == task]
            for experiment in self._runs(task, task, self._fresh(), {}, 0):
                names = dict.fromkeys(target_id(self.network, target) for target in read)
                yield replace(experiment, plotted=tuple(n for n in names if "." not in n))

    def rewritten(self, worker: Worker, reduced: Network, ids: ModelMap) -> dict[str, bytes]:
        changes = {old: change_target(self.network, reduced, ids, old) for old in self.changed}
        changes = {old: new for old, new in changes.items() if new[0] != old}
        read = [target for task, target in self.description.variables if task in self.tasks]
        variables = {
            old: new for old in read if (new := variable_target(self.network, ids, old)) != old
        }
        if not changes and not variables:
            return {}
        arguments = (self.text, self.models, list(self.tasks), changes, variables)
        return {self.name: _isolated(worker, sedml_file.retargeted, *arguments).encode()}


def _distinct(experiments: list[Experiment]) -> list[Experiment]:
    """One of each, with all that any of them plots, and the longest time course first."""
    kept: dict[object, Experiment] = {}
    for each in experiments:
        history = tuple(
            (*stage.settings.items(), stage.clock, stage.t_end) for stage in each.earlier
        )
        key = (frozenset(each.settings.items()), each.clock, each.t_start, each.t_end, history)
        first = kept.get(key, each)
        kept[key] = replace(first, plotted=tuple(dict.fromkeys(first.plotted + each.plotted)))
    return sorted(kept.values(), key=lambda each: -(each.t_end or 0))


def protocol_of(archive: Archive, network: Network) -> Protocol:
    """Return the archive's experiments. One that cannot be followed lets no regulator be chosen."""
    worker, files, experiments = Worker(), list[_File](), list[Experiment]()
    obstacles, warnings = list[str](), list[str]()
    for name, read in archive.sedml_readers().items():
        try:
            text = read()
            file = _File(
                name,
                text,
                _isolated(worker, sedml_file.read_description, text),
                network,
                archive.model,
            )
            for experiment in file.experiments():
                experiments.append(experiment)
                require_few(len(experiments), name)
        except LimitError:
            raise
        except (MalformedModelError, UnsupportedError) as error:
            obstacles.append(
                f"the experiment in {name} can be neither checked nor carried over: {error}"
            )
            continue
        files.append(file)
        if any(simulation.is_stochastic for simulation in file.description.simulations.values()):
            warnings.append(
                f"{name} asks for a stochastic run, which was checked as a deterministic one"
            )

    def rewriter(ids: ModelMap, reduced: Callable[[], Source]) -> dict[str, bytes]:
        if obstacles:
            raise not_carried(obstacles[0])
        return {
            n: data
            for file in files
            for n, data in file.rewritten(worker, reduced().network, ids).items()
        }

    return Protocol(_distinct(experiments), rewriter=rewriter, warnings=warnings + obstacles)
