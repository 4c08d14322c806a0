"""A PEtab problem simulated with the `petab` package and libRoadRunner, and none of flowlaw."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import libsbml
import numpy as np
import petab.v1 as petab
import sympy
from petab.v1.math import sympify_petab

from tests import oracles

_SETTLED = 1e9


class Simulation:
    def __init__(self, path: Path) -> None:
        self.problem = petab.Problem.from_yaml(path)
        self.nominal = self.problem.parameter_df["nominalValue"].to_dict()
        self._models: dict[str, tuple[str, Any]] = {}

    def conditions(self) -> Iterator[tuple[str, str, Any]]:
        """Each pre-equilibration and condition, with its measurements."""
        table = self.problem.measurement_df
        before = table.get("preequilibrationConditionId", table["time"] * np.nan).fillna("")
        for (first, condition), rows in table.groupby([before, "simulationConditionId"]):
            yield first, condition, rows

    def _started(self, condition: str, changed: Mapping[str, float]) -> tuple[str, Any]:
        if condition not in self._models:
            document, _ = petab.get_model_for_condition(self.problem, condition)
            # petab leaves out a condition's value where it is zero.
            for name, value in self.problem.condition_df.loc[condition].items():
                if value == 0 and (parameter := document.getModel().getParameter(name)):
                    parameter.setValue(0.0)
            # And it writes an empty cell as NaN, where the model's own value is meant.
            for species in document.getModel().getListOfSpecies():
                if np.isnan([species.getInitialAmount(), species.getInitialConcentration()]).all():
                    own = self.problem.model.sbml_model.getSpecies(species.getId())
                    if own.isSetInitialAmount():
                        species.setInitialAmount(own.getInitialAmount())
                    elif own.isSetInitialConcentration():
                        species.setInitialConcentration(own.getInitialConcentration())
            sbml = libsbml.writeSBMLToString(document)
            self._models[condition] = sbml, oracles.load(sbml)
        sbml, runner = self._models[condition]
        runner.resetAll()
        known = runner.model.getGlobalParameterIds()
        for name in (name for name in changed if name in known):
            runner[name] = changed[name]
        runner.reset()
        runner.integrator.absolute_tolerance, runner.integrator.maximum_num_steps = 1e-11, 200_000
        return sbml, runner

    def _runner(self, before: str, condition: str, changed: Mapping[str, float]) -> tuple[str, Any]:
        state = {}
        if before:
            sbml, runner = self._started(before, changed)
            runner.integrator.maximum_time_step = 0.0
            runner.simulate(times=[0, *np.logspace(0, np.log10(_SETTLED), 10)])
            given = self.problem.condition_df.loc[condition].dropna().index
            moving = {*oracles.variables(sbml), *runner.getRateRuleIds()} - set(given)
            state = {name: runner[name] for name in moving}
        sbml, runner = self._started(condition, changed)
        for name, amount in state.items():
            runner[name] = amount
        return sbml, runner

    def _formula(self, row: Mapping[str, Any], kind: str) -> Any:
        name = row["observableId"]
        formula = sympify_petab(self.problem.observable_df.loc[name, f"{kind}Formula"])
        overrides = {
            f"{each}Parameter{position}_{name}": sympify_petab(value)
            for each in ("observable", "noise")
            for position, value in enumerate(
                petab.split_parameter_replacement_list(row.get(f"{each}Parameters")), 1
            )
        }
        return formula.subs(
            {s: overrides[s.name] for s in formula.free_symbols if s.name in overrides}
        )

    def course(
        self, before: str, condition: str, rows: Any, times: Any, changed: Mapping[str, float] = {}
    ) -> Iterator[tuple[Any, Any]]:
        """For each of the rows, its observable and its noise at all of the times."""
        sbml, runner = self._runner(before, condition, changed)
        document = libsbml.readSBMLFromString(sbml)
        model = document.getModel()
        columns = {p.getId(): p.getId() for p in model.getListOfParameters()}
        columns |= {c.getId(): c.getId() for c in model.getListOfCompartments()}
        for species in model.getListOfSpecies():
            name = species.getId()
            columns[name] = name if species.getHasOnlySubstanceUnits() else f"[{name}]"
        grid = np.union1d([0, max(times[-1], 1e-9)], times)
        table = oracles.through(runner, grid, oracles.switch_times(sbml), list(columns.values()))
        values = self.nominal | dict(changed) | {"time": times}
        values |= dict(zip(columns, table[np.searchsorted(grid, times)].T, strict=True))

        def evaluated(formula: Any) -> Any:
            read = list(formula.free_symbols)
            return sympy.lambdify(read, formula)(*(values[s.name] for s in read)) + 0 * times

        known: dict[str, tuple[Any, Any]] = {}
        for row in rows.to_dict("records"):
            key = str(
                [row.get(n) for n in ("observableId", "observableParameters", "noiseParameters")]
            )
            if key not in known:
                values[row["observableId"]] = observed = evaluated(self._formula(row, "observable"))
                known[key] = observed, evaluated(self._formula(row, "noise"))
            yield known[key]

    def log_likelihood(self, changed: Mapping[str, float] = {}) -> float:
        total, observables = 0.0, self.problem.observable_df
        for before, condition, rows in self.conditions():
            times = np.unique(rows["time"]).astype(float)
            courses = self.course(before, condition, rows, times, changed)
            for row, (observed, noise) in zip(rows.to_dict("records"), courses, strict=True):
                at, described = (
                    np.searchsorted(times, row["time"]),
                    observables.loc[row["observableId"]],
                )
                total += petab.calculate_single_llh(
                    row["measurement"],
                    observed[at],
                    described.get("observableTransformation", "lin"),
                    described.get("noiseDistribution", "normal"),
                    noise[at],
                )
        return float(total)


def error(full: Simulation, reduced: Simulation) -> float:
    """The largest gap of an observable over its peak, over each condition's measured span."""
    worst = 0.0
    for before, condition, rows in full.conditions():
        first, last = rows["time"].min(), rows["time"].max()
        shares = np.union1d(np.linspace(0, 1, 1001), np.logspace(-6, 0, 301))
        times = np.unique(np.round(first + (last - first) * shares, 9))
        runs = (each.course(before, condition, rows, times) for each in (full, reduced))
        for (expected, _), (found, _) in zip(*runs, strict=True):
            gap = np.nan_to_num(np.abs(found - expected), nan=np.inf).max()
            worst = max(worst, gap / np.abs(expected).max() if gap else 0.0)
    return float(worst)
