"""The experiments that an archive's SED-ML describes, and the same files for the reduced model."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, TypeVar

from flowlaw import limits
from flowlaw.edits.model_map import ModelMap
from flowlaw.errors import (
    FileError,
    LimitError,
    MalformedModelError,
    UnsupportedError,
    UsageError,
    WorkerError,
)
from flowlaw.experiments import kisao, sedml_file, sedml_paths
from flowlaw.experiments.carrying import carried, not_carried
from flowlaw.experiments.experiment import Experiment, require_few
from flowlaw.experiments.protocol import Protocol
from flowlaw.experiments.same_start import first_difference
from flowlaw.experiments.sedml_file import Change, Formula, Repeat, Retarget, Target
from flowlaw.experiments.sedml_paths import ModelTree, prefix_of
from flowlaw.experiments.sedml_runs import Interpreter, Run, parent_of
from flowlaw.experiments.sedml_scans import DEEPEST_NESTING, Sample, Scans, sample_of
from flowlaw.experiments.sedml_targets import Place, Retargeting, is_plain, place_of
from flowlaw.isolation import Worker
from flowlaw.network.network import Network
from flowlaw.phrases import some_of
from flowlaw.sbml.archive import Archive
from flowlaw.sbml.source import Source

T = TypeVar("T")

# The points of each range at which the rewritten file is followed. A rewritten value is linear in them.
_POINTS_FOLLOWED = 3


def _isolated(worker: Worker, function: Callable[..., T], *arguments: Any) -> T:
    try:
        return worker.call(function, *arguments, seconds=limits.SIMULATION_SECONDS)
    except WorkerError as error:
        raise MalformedModelError(f"it cannot be read: {error}") from error


class _File:
    """One SED-ML file's use of the archive's model. Raises where it cannot be followed."""

    def __init__(
        self, name: str, text: str, archive: Archive, network: Network, worker: Worker
    ) -> None:
        self.name, self._text, self._network, self._worker = name, text, network, worker
        self._description = _isolated(worker, sedml_file.read_description, text)
        self._scans = Scans(self._description)
        self._models = [m for m in self._description.models if self._stems_from(m, archive)]
        self._tasks = [name for name in self._description.tasks if self._models_of(name)]
        # Each target in those models, by what is done with it.
        self._edited = [c for model in self._models for c in self._description.models[model][1]]
        self._set = [c for r in self._repeats for c in r.all_changes if self._is_ours(c.target)]
        self._read = [t for t, owner in self._variables() if self._is_ours(t, owner)]
        self._plotted = [t for t in self._description.outputs if self._is_plotted(t)]
        self._places = self._resolved(archive)

    def _origin(self, model: str) -> str:
        """Return the source of a model, seen through the models that it is derived from."""
        for _ in range(DEEPEST_NESTING):
            if model not in self._description.models:
                break
            source = self._description.models[model][0]
            parent = parent_of(model, source, self._description.models)
            if parent is None:
                return source
            model = parent
        raise UnsupportedError(f"its model {model} is not defined")

    def _stems_from(self, model: str, archive: Archive) -> bool:
        return archive.is_the_model(self._origin(model), self.name)

    def _models_of(self, task: str) -> set[str]:
        return {plain.model for plain in self._scans.plain_tasks(task)}.intersection(self._models)

    @property
    def _repeats(self) -> list[Repeat]:
        return [task for task in self._description.tasks.values() if isinstance(task, Repeat)]

    def _is_ours(self, target: Target, owner: str = "") -> bool:
        model = target.model or owner
        if model and model not in self._description.models:
            raise UnsupportedError(f"its model {model} is not defined")
        return model in self._models and not target.path.startswith("#")

    def _is_plotted(self, target: Target) -> bool:
        if not target.path or target.path.startswith("#") or kisao.is_time(target.symbol):
            return False
        return self._is_ours(target) if target.model else target.task in self._tasks

    def _variables(self) -> Iterator[tuple[Target, str]]:
        """Yield what changes and ranges compute from, with the model that it is in by default."""
        models = self._description.models
        formulas: list[tuple[object, str]] = [(c.value, m) for m in models for c in models[m][1]]
        for repeat in self._repeats:
            formulas += [(change.value, change.target.model) for change in repeat.all_changes]
            formulas += [
                (r, next(iter(models)) if len(models) == 1 else "") for r in repeat.ranges.values()
            ]
        for formula, owner in formulas:
            if isinstance(formula, Formula):
                yield from ((target, owner) for target in formula.variables.values())

    def _resolved(self, archive: Archive) -> dict[int, Place]:
        changes: list[Change] = [*self._edited, *self._set]
        if edit := next((change for change in changes if change.value is None), None):
            raise UnsupportedError(f"it edits the model's XML at {edit.target.path}")
        if any(not change.target.model for r in self._repeats for change in r.all_changes):
            raise UnsupportedError("one of its setValue elements names no model")
        values = [*(change.target for change in changes), *self._read]
        if odd := next((target for target in values if not is_plain(target)), None):
            raise UnsupportedError(f"one of its changes uses {odd.term or odd.symbol}")
        targets, sbml = [*values, *self._plotted], archive.model_xml()
        paths = {target.path for target in targets}
        found = _isolated(self._worker, sedml_paths.selections, sbml, paths) if sbml else {}
        return {t.key: place_of(self._network, t, found.get(t.path, [])) for t in targets}

    def _runs(
        self, sample: Sample, network: Network, places: Mapping[int, Place]
    ) -> Iterator[tuple[str, Run]]:
        interpreter = Interpreter(sample, network, places, self._models)
        return ((task, run) for task in self._tasks for run in interpreter.runs(task))

    def _unchecked(self) -> Iterator[str]:
        """Yield a warning for each part of the file that the check leaves out."""
        sources: dict[str, dict[str, None]] = {}
        for name in self._description.tasks:
            for task in self._scans.plain_tasks(name):
                if task.model not in self._models:
                    sources.setdefault(self._origin(task.model), {})[name] = None
        for source, tasks in sources.items():
            yield (
                f"in {self.name}, {some_of(tasks)} went unchecked where the source is {source}, "
                "which is not the model that was read"
            )
        for target in self._plotted:
            if not is_plain(target):
                what = f"{target.term or target.symbol} of {self._places[target.key].id}"
                yield f"{self.name} reports {what}, which was not checked"
        if not self._description.tasks:
            yield f"{self.name} has no task, so it describes no run to check"

    def protocol(self, files: int) -> Protocol:
        """Return the file's runs, sampled if it and the other `files` - 1 might make too many."""
        sample, warnings = sample_of(self._scans, self._tasks, files), list(self._unchecked())
        experiments, stochastic = list[Experiment](), set[bool]()
        for task, run in self._runs(sample, self._network, self._places):
            read = (t for t in self._plotted if t.task == task and t.model in ("", run.model))
            names = dict.fromkeys(self._places[target.key].id for target in read)
            plotted = tuple(name for name in names if "." not in name)
            experiments.append(replace(run.experiment, plotted=plotted))
            stochastic.add(run.is_stochastic)
            require_few(len(experiments), self.name)
        asked = Sample(self._scans).size(self._tasks)[0]
        if sample.most is not None and len(experiments) < asked:
            warnings.append(
                f"{self.name} asks for {asked:,} runs, so a sample of {len(experiments):,} was checked: "
                f"{sample.most} evenly spread points of each range, with its ends"
                + (
                    "; runs that follow on from each other were fewer too"
                    if sample.shortens_rows
                    else ""
                )
            )
        if not self._description.tasks:
            ends = [run.t_end for run in self._description.simulations.values() if run.t_end]
            experiments = [Experiment(t_end=max(ends))] if ends else []
        return Protocol(experiments, warnings=warnings, is_stochastic=any(stochastic))

    @cached_property
    def _followed(self) -> list[tuple[str, Run]]:
        sample = Sample(self._scans, _POINTS_FOLLOWED, shortens_rows=True)
        return list(self._runs(sample, self._network, self._places))

    def _require_same_starts(
        self, reduced: Network, ids: ModelMap, places: Mapping[int, Place]
    ) -> None:
        """The check sets the reduced model by the map, and a user's tool by the rewritten file."""
        sample = Sample(self._scans, _POINTS_FOLLOWED, shortens_rows=True)
        try:
            rewritten = [run for _, run in self._runs(sample, reduced, places)]
        except UnsupportedError as error:
            raise not_carried(f"{self.name} would not run on the reduced model: {error}") from error
        for (_, given), run in zip(self._followed, rewritten, strict=True):
            earlier = given.experiment.earlier
            settings = {**(earlier[0].settings if earlier else {}), **given.experiment.settings}
            checked = carried(self._network, ids, settings)
            name = first_difference(self._network, reduced, checked, run.values, not earlier)
            if name is not None:
                raise not_carried(
                    f"{self.name} would give {name} another value in the reduced model "
                    f"than in the full one, {given.experiment.conditions}"
                )

    def _moved(
        self, retargeting: Retargeting, ids: ModelMap
    ) -> Iterator[tuple[Target, Place, bool]]:
        """Yield each target, its place in the reduced model, and whether it is a change's."""
        for changes, is_in_the_file in ((self._edited, True), (self._set, False)):
            for target in (change.target for change in changes):
                yield (
                    target,
                    retargeting.to_set(target, self._places[target.key], is_in_the_file),
                    True,
                )
        for target in self._read:
            yield target, retargeting.to_compute_from(self._places[target.key]), False
        for target in self._plotted:
            place = self._places[target.key]
            others = sedml_paths.labels_in(target.second_path)
            if not is_plain(target) and (lost := [n for n in (place.id, *others) if n in ids]):
                raise not_carried(
                    f"the experiment reports {target.term or target.symbol} of {lost[0]}"
                )
            yield target, retargeting.to_plot(place), False

    def rewritten(self, reduced: Network, tree: ModelTree, ids: ModelMap) -> dict[str, bytes]:
        """Return the file for the reduced model, by its name, or nothing if it can stay."""
        retargeting = Retargeting(self._network, reduced, tree, ids)
        places, new = dict[int, Place](), dict[int, Retarget]()
        for target, place, is_change in self._moved(retargeting, ids):
            places[target.key], path = retargeting.written(
                target, self._places[target.key], place, is_change
            )
            if path is not None:
                new[target.key] = path
        if self._edited or self._set:
            self._require_same_starts(reduced, ids, places)
        if not new:
            return {}
        namespaces = {prefix_of(each.path): tree.namespace for each in new.values()}
        text = _isolated(self._worker, sedml_file.retargeted, self._text, new, namespaces)
        return {self.name: text.encode()}


def _distinct(experiments: Iterable[Experiment]) -> list[Experiment]:
    """Return one of each, with all that any of them plots, and the longest time course first."""
    kept: dict[object, Experiment] = {}
    for each in experiments:
        history = tuple(
            (*stage.settings.items(), stage.clock, stage.t_end) for stage in each.earlier
        )
        key = (frozenset(each.settings.items()), each.clock, each.t_start, each.t_end, history)
        first = kept.get(key, each)
        kept[key] = replace(first, plotted=tuple(dict.fromkeys(first.plotted + each.plotted)))
    # `vary` starts from the first, in which no scan may hold a value fixed.
    return sorted(kept.values(), key=lambda each: (-(each.t_end or 0), len(each.settings)))


def protocol_of(archive: Archive, network: Network) -> Protocol:
    """Return the archive's experiments. One that cannot be followed lets no regulator be chosen."""
    worker, readers = Worker(), archive.sedml_readers()
    files, parts, obstacles, missing = list[_File](), list[Protocol](), list[str](), list[str]()
    for name, read in readers.items():
        try:
            file = _File(name, read(), archive, network, worker)
            parts.append(file.protocol(len(readers)))
        except LimitError:
            raise
        except FileError as error:
            missing.append(f"the experiment in {name} was not checked: {error}")
        except (MalformedModelError, UnsupportedError, UsageError) as error:
            obstacles.append(
                f"the experiment in {name} can be neither checked nor carried over: {error}"
            )
        else:
            files.append(file)

    def rewriter(ids: ModelMap, reduced: Callable[[], Source]) -> dict[str, bytes]:
        if obstacles:
            raise not_carried(obstacles[0])
        source = reduced()
        tree = ModelTree(source.sbml)
        written = [file.rewritten(source.network, tree, ids) for file in files]
        return {name: data for each in written for name, data in each.items()}

    return Protocol(
        _distinct(experiment for part in parts for experiment in part.experiments),
        rewriter=rewriter,
        warnings=[*(warning for part in parts for warning in part.warnings), *missing, *obstacles],
        is_stochastic=any(part.is_stochastic for part in parts),
    )
