"""A PEtab problem: its conditions as experiments, its likelihood, and its files for a reduced model."""

from __future__ import annotations

import logging
import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from flowlaw.algebra import Expr, number, substitute, symbol, symbols
from flowlaw.edits.model_map import ModelMap
from flowlaw.errors import FlowlawError, MalformedModelError
from flowlaw.experiments.carrying import not_carried
from flowlaw.experiments.experiment import Experiment, Stage, require_few
from flowlaw.experiments.petab_conditions import rewritten_conditions
from flowlaw.experiments.petab_files import petab_library, read_files
from flowlaw.experiments.protocol import Protocol
from flowlaw.network.network import Network
from flowlaw.sbml import source
from flowlaw.sbml.copies import with_values
from flowlaw.sbml.source import Source

# A run that is measured only as it starts still needs an end: this share of the problem's last time.
_AN_INSTANT = 1e-6


def _text(cell: Any) -> str:
    return (
        "" if cell is None or (isinstance(cell, float) and math.isnan(cell)) else str(cell).strip()
    )


def _faults(problem: Any) -> list[str]:
    """What PEtab's linter finds wrong. It only logs its findings."""
    messages: list[str] = []
    handler = logging.Handler(logging.ERROR)
    handler.emit = lambda record: messages.append(" ".join(record.getMessage().split()))  # type: ignore[method-assign]
    logger = logging.getLogger("petab")
    logger.addHandler(handler)
    try:
        return (messages or ["it is not valid"]) if petab_library().lint_problem(problem) else []
    except (AssertionError, AttributeError, KeyError, TypeError, ValueError) as error:
        return [str(error)]
    finally:
        logger.removeHandler(handler)


class Problem:
    """`source` is the model at the nominal parameters."""

    def __init__(self, path: Path) -> None:
        try:
            self.files = read_files(path)
            given = source.from_bytes(
                self.files.contents[self.files.model], self.files.paths[self.files.model]
            )
            problem = self.files.loaded({self.files.model: given.sbml.encode()})
            if faults := _faults(problem):
                raise MalformedModelError(f"PEtab's linter refuses the problem: {faults[0][:400]}")
            self._tables = [problem.measurement_df, problem.observable_df, problem.parameter_df]
            self._conditions = problem.condition_df.drop(columns="conditionName", errors="ignore")
            self._nominal = self._nominal_values()
            self._own = {n: v for n, v in self._nominal.items() if n in given.network.parameters}
            changed = {n: v for n, v in self._own.items() if v != given.network.initial_values[n]}
            nominal = source.from_bytes(with_values(given, changed).encode()) if changed else given
            self.source = replace(nominal, path=given.path, warnings=given.warnings)
            self._formulas: dict[tuple[str, ...], Expr] = {}
            # The experiment of each row of the measurements.
            self._runs: list[int] = []
            self.experiments = self._experiments()
        except FlowlawError as error:
            raise type(error)(f"{path}: {error}") from error

    def _nominal_values(self) -> dict[str, float]:
        table = self._tables[2]
        values = {name: float(row.get("nominalValue", math.nan)) for name, row in table.iterrows()}
        if lacking := [name for name, value in values.items() if not math.isfinite(value)]:
            raise MalformedModelError(
                f"the parameter {lacking[0]} has no nominal value to check at"
            )
        return values

    def _entry(self, text: str) -> Expr:
        try:
            return number(self._nominal[text] if text in self._nominal else float(text))
        except ValueError:
            return symbol(text)

    def _settings(self, condition: str, before: str = "") -> dict[str, float]:
        cells = {name: _text(cell) for name, cell in self._conditions.loc[condition].items()}
        network = self.source.network
        given = {name: network.value(self._entry(text)) for name, text in cells.items() if text}
        # An empty cell carries a variable over, but gives a constant the model's own value back.
        restored = {
            name: network.initial_values[name]
            for name in (self._settings(before) if before else ())
            if name not in network.species and name not in network.rate_rules
        }
        return restored | self._own | given

    def _formula(self, row: Mapping[str, Any], kind: str) -> Expr:
        """A measurement's "observable" or "noise", in the model's ids."""
        from petab.v1.math import sympify_petab

        from flowlaw.algebra.sympy_bridge import expression_of

        name = row["observableId"]
        overrides = {each: _text(row.get(f"{each}Parameters")) for each in ("observable", kind)}
        key = name, kind, *overrides.values()
        if key in self._formulas:
            return self._formulas[key]
        if (name, kind) not in self._formulas:
            text = self._tables[1].loc[name, f"{kind}Formula"]
            self._formulas[name, kind] = expression_of(sympify_petab(text))
        given = {n: number(value) for n, value in self._nominal.items() if n not in self._own}
        for each, cell in overrides.items():
            for position, text in enumerate(filter(None, cell.split(";")), 1):
                given[f"{each}Parameter{position}_{name}"] = self._entry(text.strip())
        if kind == "noise":
            given[name] = self._formula(row, "observable")
        formula, network = substitute(self._formulas[name, kind], given), self.source.network
        self._formulas[key] = formula
        if unknown := [n for n in symbols(formula) if n not in network.initial_values]:
            raise MalformedModelError(
                f"the {kind} formula of {name} reads {unknown[0]}, which is not defined"
            )
        return formula

    def _experiments(self) -> list[Experiment]:
        runs: dict[tuple[str, str, bool], tuple[int, dict[str, Expr], list[float]]] = {}
        in_noise: dict[int, set[str]] = {}
        for row in self._tables[0].to_dict("records"):
            time, name = float(row["time"]), row["observableId"]
            key = (
                _text(row.get("preequilibrationConditionId")),
                row["simulationConditionId"],
                math.isinf(time),
            )
            position, observed, times = runs.setdefault(key, (len(runs), {}, []))
            overrides = _text(row.get("observableParameters"))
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

    def _rewritten(self, ids: ModelMap, reduced: Callable[[], Source]) -> dict[str, bytes]:
        self._require_steady_totals(ids, reduced().network)
        tables = {name: self.files.contents[name] for name in self.files.conditions}
        return rewritten_conditions(
            tables, self._pairs, self.source.network, reduced().network, ids
        )

    def contents(self, sbml: str, rewritten: Mapping[str, bytes]) -> dict[str, bytes]:
        """Return all files of the problem with this model, once PEtab's linter has passed them."""
        replaced = {**rewritten, self.files.model: sbml.encode()}
        if faults := _faults(self.files.loaded(replaced)):
            raise MalformedModelError(
                f"PEtab's linter refuses the reduced problem: {faults[0][:400]}"
            )
        return self.files.contents | replaced

    def log_likelihood(self, value: Callable[[Experiment, Expr, float], float]) -> float:
        """Return it from the value that a formula has in an experiment, at a time."""
        measurements, observables, _ = self._tables
        total = 0.0
        for row, run in zip(measurements.to_dict("records"), self._runs, strict=True):
            simulated, noise = (
                value(self.experiments[run], self._formula(row, kind), float(row["time"]))
                for kind in ("observable", "noise")
            )
            described = observables.loc[row["observableId"]]
            total += petab_library().calculate_single_llh(
                row["measurement"],
                simulated,
                _text(described.get("observableTransformation")) or "lin",
                _text(described.get("noiseDistribution")) or "normal",
                noise,
            )
        return float(total)
