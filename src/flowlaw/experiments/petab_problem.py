"""A PEtab problem: its conditions as experiments, its likelihood, and its files for a reduced model."""

from __future__ import annotations

import logging
import math
import os
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from flowlaw.algebra import Expr, number, substitute, symbols
from flowlaw.edits.model_map import ModelMap
from flowlaw.errors import FlowlawError, MalformedModelError
from flowlaw.experiments.carrying import carried, not_carried
from flowlaw.experiments.experiment import Experiment, Stage, require_few
from flowlaw.experiments.petab_conditions import Conditions, entry, text_of
from flowlaw.experiments.petab_files import TABLE_ERRORS, ProblemFiles, petab_library, read_files
from flowlaw.experiments.protocol import Protocol
from flowlaw.experiments.same_start import first_difference
from flowlaw.network.network import Network
from flowlaw.sbml import source
from flowlaw.sbml.copies import with_values
from flowlaw.sbml.output import require_writable, write_folder
from flowlaw.sbml.recovery import with_reactions
from flowlaw.sbml.source import Source

# A run that is measured only as it starts still needs an end: this share of the problem's last time.
_AN_INSTANT = 1e-6


def _faults(problem: Any) -> list[str]:
    """Return what PEtab's linter finds wrong. It only logs its findings."""
    messages: list[str] = []
    handler = logging.Handler(logging.ERROR)
    handler.emit = lambda record: messages.append(" ".join(record.getMessage().split()))  # type: ignore[method-assign]
    logger = logging.getLogger("petab")
    logger.addHandler(handler)
    try:
        return (messages or ["it is not valid"]) if petab_library().lint_problem(problem) else []
    except TABLE_ERRORS as error:
        return [str(error)]
    finally:
        logger.removeHandler(handler)


def _nominal_values(table: Any) -> dict[str, float]:
    values = {name: float(row.get("nominalValue", math.nan)) for name, row in table.iterrows()}
    if lacking := [name for name, value in values.items() if not math.isfinite(value)]:
        raise MalformedModelError(f"the parameter {lacking[0]} has no nominal value to check at")
    return values


class Problem:
    """`source` is the model at the nominal parameters."""

    def __init__(self, path: Path, written: ProblemFiles | None = None) -> None:
        """Read the problem at `path`, or else the files that would be `written` for it."""
        try:
            self.files = written or read_files(path)
            self._read(is_reduced=written is not None)
        except FlowlawError as error:
            raise type(error)(f"{'the reduced problem' if written else path}: {error}") from error
        self._last_written: Problem | None = None

    def _read(self, is_reduced: bool) -> None:
        model = self.files.model
        given = source.from_bytes(self.files.contents[model], self.files.paths[model])
        problem, tables = self.files.with_contents({model: given.sbml.encode()}).loaded()
        if faults := _faults(problem):
            raise MalformedModelError(f"PEtab's linter refuses the problem: {faults[0][:400]}")
        self._measurements, self._observables = problem.measurement_df, problem.observable_df
        self._conditions = Conditions(tables)
        self._nominal = _nominal_values(problem.parameter_df)
        self._own = {n: v for n, v in self._nominal.items() if n in given.network.parameters}
        changed = {n: v for n, v in self._own.items() if v != given.network.initial_values[n]}
        nominal = source.from_bytes(with_values(given, changed).encode()) if changed else given
        self.source = replace(
            nominal, path=given.path, warnings=given.warnings, given=given.as_given
        )
        if not is_reduced:
            self.source = with_reactions(self.source)
        self._formulas: dict[tuple[str, ...], Expr] = {}
        # The experiment of each row of the measurements.
        self._runs: list[int] = []
        self.experiments = self._experiments()

    def _settings(self, condition: str, before: str = "") -> dict[str, float]:
        return self._conditions.settings(self.source.network, self._nominal, condition, before)

    def _formula(self, row: Mapping[str, Any], kind: str) -> Expr:
        """Return a measurement's "observable" or "noise", in the model's ids."""
        from flowlaw.experiments.petab_math import expression_of

        name = row["observableId"]
        overrides = {each: text_of(row.get(f"{each}Parameters")) for each in ("observable", kind)}
        key = name, kind, *overrides.values()
        if key in self._formulas:
            return self._formulas[key]
        given = {n: number(value) for n, value in self._nominal.items() if n not in self._own}
        for each, cell in overrides.items():
            for position, text in enumerate(filter(None, cell.split(";")), 1):
                given[f"{each}Parameter{position}_{name}"] = entry(text.strip(), self._nominal)
        if kind == "noise":
            given[name] = self._formula(row, "observable")
        written = expression_of(self._observables.loc[name, f"{kind}Formula"])
        formula, network = substitute(written, given), self.source.network
        self._formulas[key] = formula
        if unknown := [n for n in symbols(formula) if n not in network.initial_values]:
            raise MalformedModelError(
                f"the {kind} formula of {name} reads {unknown[0]}, which is not defined"
            )
        return formula

    def _experiments(self) -> list[Experiment]:
        runs: dict[tuple[str, str, bool], tuple[int, dict[str, Expr], list[float]]] = {}
        in_noise: dict[int, set[str]] = {}
        for row in self._measurements.to_dict("records"):
            time, name = float(row["time"]), row["observableId"]
            key = (
                text_of(row.get("preequilibrationConditionId")),
                row["simulationConditionId"],
                math.isinf(time),
            )
            position, observed, times = runs.setdefault(key, (len(runs), {}, []))
            overrides = text_of(row.get("observableParameters"))
            formula = self._formula(row, "observable")
            label = name if observed.get(name, formula) is formula else f"{name} ({overrides})"
            observed[label] = formula
            times.append(time)
            self._runs.append(position)
            # The likelihood also depends on what only the noise reads.
            read = {*symbols(self._formula(row, "noise"))} - {*symbols(formula)}
            in_noise.setdefault(position, set()).update(self.source.network.species_among(read))
        require_few(len(runs), "the problem")
        self._pairs = [key[:2] for key in runs]
        last = max(
            (time for *_, times in runs.values() for time in times if 0 < time < math.inf),
            default=1.0,
        )
        return [
            Experiment(
                f"in condition {condition}" + (f", after {before}" if before else ""),
                self._settings(condition, before),
                t_start=0.0 if is_steady else min(times),
                t_end=None if is_steady else max(times) or _AN_INSTANT * last,
                observed=observed,
                plotted=tuple(sorted(in_noise[position])),
                is_steady_state=is_steady,
                earlier=(Stage(self._settings(before)),) if before else (),
            )
            for (before, condition, is_steady), (position, observed, times) in runs.items()
        ]

    def protocol(self) -> Protocol:
        return Protocol(self.experiments, may_perturb=False, rewriter=self._rewritten)

    def _require_steady_totals(self, ids: ModelMap, reduced: Network) -> None:
        """States are carried over from pre-equilibration, but a parameter is worked out anew."""
        full = self.source.network
        totals = [each for each in ids.sums if each.id in reduced.parameters]
        for (before, condition), experiment in zip(self._pairs, self.experiments, strict=True):
            if not before:
                continue
            first = experiment.earlier[0].settings
            states = {name: value for name, value in first.items() if name in full.species}
            both = [full.values_with(s) for s in (first, {**states, **experiment.settings})]
            for total in totals:
                if not math.isclose(*(total.value(full, values) for values in both)):
                    raise not_carried(
                        f"condition {condition} would change {total.id} after pre-equilibration, "
                        "where the full model keeps its states"
                    )

    def _require_same_starts(self, conditions: Conditions, reduced: Network, ids: ModelMap) -> None:
        """The check sets the reduced model by the map, and a user's tool by the rewritten tables."""
        full = self.source.network
        for before, condition in dict.fromkeys(
            [*self._pairs, *(("", b) for b, _ in self._pairs if b)]
        ):
            settings = (self._settings(before) if before else {}) | self._settings(
                condition, before
            )
            written = reduced.values_with(
                conditions.settings(reduced, self._nominal, condition, before)
            )
            name = first_difference(
                full, reduced, carried(full, ids, settings), written, not before
            )
            if name is not None:
                raise not_carried(
                    f"condition {condition} would give {name} another value "
                    "in the reduced model than in the full one"
                )

    def _rewritten(self, ids: ModelMap, reduced: Callable[[], Source]) -> dict[str, bytes]:
        network = reduced().network
        self._require_steady_totals(ids, network)
        conditions = self._conditions.with_totals(self._pairs, self.source.network, network, ids)
        self._require_same_starts(conditions, network, ids)
        return conditions.files_unlike(self._conditions)

    def as_written(self, sbml: str, rewritten: Mapping[str, bytes]) -> Problem:
        """Return the problem with this model and these tables, read as any other. Its linter passes it."""
        files = self.files.with_contents({**rewritten, self.files.model: sbml.encode()})
        if self._last_written is None or self._last_written.files != files:
            self._last_written = Problem(self.files.paths[self.files.index], files)
        return self._last_written

    def write(self, folder: Path, sbml: str, rewritten: Mapping[str, bytes]) -> Path:
        """Write the whole problem with this model, and never over another problem's files."""
        files, inputs = self.as_written(sbml, rewritten).files, list(self.files.paths.values())
        for name in files.contents if os.path.isdir(folder) else ():
            require_writable(folder / name, inputs)
        files.require_own_folder(folder)
        return write_folder(folder, files.contents, inputs)

    def log_likelihood(self, value: Callable[[Experiment, Expr, float], float]) -> float:
        """Return it from the value that a formula has in an experiment, at a time."""
        total = 0.0
        for row, run in zip(self._measurements.to_dict("records"), self._runs, strict=True):
            simulated, noise = (
                value(self.experiments[run], self._formula(row, kind), float(row["time"]))
                for kind in ("observable", "noise")
            )
            described = self._observables.loc[row["observableId"]]
            total += petab_library().calculate_single_llh(
                row["measurement"],
                simulated,
                text_of(described.get("observableTransformation")) or "lin",
                text_of(described.get("noiseDistribution")) or "normal",
                noise,
            )
        return float(total)
