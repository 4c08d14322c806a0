"""Independent measures of a written model. They use libRoadRunner and libSBML, and none of flowlaw."""

from __future__ import annotations

import itertools
import random
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import libsbml
import mpmath
import numpy as np
import roadrunner

roadrunner.Logger.setLevel(roadrunner.Logger.LOG_FATAL)

Change = Callable[[Any], None]


def load(sbml: str) -> Any:
    runner = roadrunner.RoadRunner(sbml)
    runner.integrator.relative_tolerance = 1e-9
    runner.integrator.absolute_tolerance = 1e-14
    runner.integrator.maximum_num_steps = 10_000
    return runner


def species_ids(runner: Any) -> list[str]:
    return [*runner.model.getFloatingSpeciesIds(), *runner.model.getBoundarySpeciesIds()]


def switch_times(sbml: str) -> list[float]:
    """The constants that a rule or a kinetic law compares with the time."""
    document = libsbml.readSBMLFromString(sbml)
    document.expandFunctionDefinitions()
    model, found = document.getModel(), set()
    laws = [r.getKineticLaw() for r in model.getListOfReactions() if r.isSetKineticLaw()]
    pending = [each.getMath() for each in (*model.getListOfRules(), *laws) if each.isSetMath()]
    while pending:
        node = pending.pop()
        children = [node.getChild(i) for i in range(node.getNumChildren())]
        pending += children
        others = [child for child in children if child.getType() != libsbml.AST_NAME_TIME]
        if node.isRelational() and len(others) < len(children):
            libsbml.SBMLTransforms.clearComponentValues(model)
            found.update(libsbml.SBMLTransforms.evaluateASTNode(other, model) for other in others)
    return sorted(time for time in found if time > 0)


def through(runner: Any, times: Any, switches: list[float], columns: list[str]) -> Any:
    """The integrator starts afresh at each switch, so that it cannot step over a pulse."""
    rows: list[Any] = []
    for start, end in itertools.pairwise([0, *(t for t in switches if t < times[-1]), times[-1]]):
        inside = times[(times > start * (1 + 1e-12)) & (times < end)]
        runner.integrator.maximum_time_step = min(times[-1] / 1000, end - start)
        block = np.array(runner.simulate(times=[start, *inside, end], selections=columns))
        at_start = np.sum((times >= start) & (times <= start * (1 + 1e-12)))
        rows += [np.repeat(block[:1], at_start, axis=0), block[1:-1]]
    return np.concatenate([*rows, block[-1:]])


def _simulated(sbml: str, times: Any, columns: list[str], change: Change | None = None) -> Any:
    for tolerances in ((1e-9, 1e-14, 20_000), (1e-7, 1e-11, 500_000), (1e-6, 1e-9, 500_000)):
        runner = load(sbml)
        if change:
            change(runner)
        integrator = runner.integrator
        integrator.relative_tolerance, absolute, integrator.maximum_num_steps = tolerances
        start = np.abs(runner.model.getFloatingSpeciesConcentrations()).max(initial=0)
        integrator.absolute_tolerance = absolute * min(1.0, start if start > 0 else 1.0)
        try:
            return through(runner, times, switch_times(sbml), columns)
        except RuntimeError as error:
            failure = error
    raise failure


def time_course(sbml: str, t_end: float, as_amounts: bool = False) -> dict[str, Any]:
    """Each species at 100 even times after the start."""
    names = species_ids(load(sbml))
    columns = names if as_amounts else [f"[{name}]" for name in names]
    return dict(
        zip(names, _simulated(sbml, np.linspace(0, t_end, 101), columns)[1:].T, strict=True)
    )


def _event_times(
    sbml: str, t_end: float, set_by_events: list[str], change: Change | None
) -> list[float]:
    """Where the integrator gives two rows at one time, between which something has jumped."""
    if not set_by_events:
        return []
    runner = load(sbml)
    if change:
        change(runner)
    runner.integrator.relative_tolerance, runner.integrator.absolute_tolerance = 1e-8, 1e-12
    runner.integrator.variable_step_size, runner.integrator.max_output_rows = True, 1_000_000
    runner.integrator.maximum_time_step = t_end / 1000
    table = np.array(runner.simulate(0, t_end, selections=["time", *set_by_events]))
    moved = np.abs(np.diff(table[:, 1:], axis=0)) > 1e-7 * np.abs(table[:, 1:]).max(axis=0)
    is_instant = np.diff(table[:, 0]) <= 1e-9 * table[1:, 0] + 1e-15 * t_end
    return table[1:, 0][moved.any(axis=1) & is_instant].tolist()


def dense_times(t_end: float, starts: Sequence[float], opening: float) -> Any:
    """5,000 even times, and 100 a decade after each start."""
    lapses = np.append(t_end * np.logspace(-10, 0, max(100, 1001 // len(starts))), opening * 1.0001)
    times = np.unique([*np.linspace(0, t_end, 5003), *np.add.outer(starts, lapses).ravel()])
    times = times[np.diff(times, append=np.inf) > 1e-12 * times]
    return np.union1d([0], times[times <= t_end])


def errors(
    full: str,
    reduced: str,
    t_end: float,
    regulators: Iterable[Mapping[str, Any]],
    opening: float = 0.0,
    t_start: float = 0.0,
    observe: Sequence[str] = (),
    changes: tuple[Change | None, Change | None] = (None, None),
) -> dict[str, float]:
    """Each id's error as `docs/error.md` defines it, on a grid that owes nothing to flowlaw's.

    `regulators` are the JSON's `reduced`, and `changes` are made to the two runners first.
    """
    document, regulators = libsbml.readSBMLFromString(full), list(regulators)
    model, there = document.getModel(), species_ids(load(reduced))
    species = {each.getId(): each for each in model.getListOfSpecies()}
    by_events = sorted(
        {a.getVariable() for e in model.getListOfEvents() for a in e.getListOfEventAssignments()}
    )
    moved = {*by_events, *(rule.getVariable() for rule in model.getListOfRules() if rule.isRate())}
    others = sorted((moved | set(observe)) - species.keys())
    starts = [0.0, *_event_times(full, t_end, by_events, changes[0])]
    times = dense_times(t_end, [*starts, *switch_times(full)], min(opening, t_end / 100))
    is_opening = times < np.array(starts)[np.searchsorted(starts, times, "right") - 1] + min(
        opening, t_end / 100
    )
    homes = sorted({each.getCompartment() for each in species.values()})
    first, second = (
        dict(zip(names, _simulated(sbml, times, names, change)[times >= t_start].T, strict=True))
        for sbml, names, change in (
            (full, list(dict.fromkeys([*species, *others, *homes])), changes[0]),
            (reduced, list(dict.fromkeys([*there, *others, *homes])), changes[1]),
        )
    )
    is_opening, times = is_opening[times >= t_start], times[times >= t_start]
    # Two runs place one event a little apart by rounding alone.
    is_clear = np.ones_like(is_opening)
    for start in starts[1:]:
        is_clear &= np.abs(times - start) > 1e-5 * start + 1e-13 * t_end

    def size(name: str, table: Mapping[str, Any]) -> Any:
        if name not in species or species[name].getHasOnlySubstanceUnits():
            return 1.0
        return np.nan_to_num(table[species[name].getCompartment()], nan=1.0)

    peaks = {name: np.nanmax(np.abs(first[name])) for name in species}
    floor = 1e-6 * max((p for n, p in peaks.items() if np.ptp(first[n][1:]) > 1e-6 * p), default=0)

    def share(name: str, expected: Any, found: Any, against: Any, counted: Any) -> float:
        gaps = np.abs(found / size(name, second) - expected / size(name, first))[
            counted & is_clear & np.isfinite(expected)
        ]
        least = np.maximum(np.abs(against), floor if name in species else 0) / size(name, first)
        return float(np.nan_to_num(gaps, nan=np.inf).max(initial=0) / max(np.nanmax(least), 1e-300))

    owners = {s: r for r in regulators for s in r["states"][0 if r["closed"] else 1 :]}
    holds = [
        (s, n, count)
        for r in regulators
        for s, held in r["holds"].items()
        for n, count in held.items()
    ]
    result, always = {}, np.ones_like(is_opening)
    for name in (n for n in observe or [*species, *others] if n in second):
        held = [(state, count) for state, ligand, count in holds if ligand == name]
        against = sum(first[s] for s in owners[name]["states"]) if name in owners else first[name]
        result[name] = share(
            name,
            first[name],
            second[name],
            against,
            ~is_opening if held or name in owners else always,
        )
        if held:
            total = first[name] + sum(count * first[state] for state, count in held)
            new = [(r["totals"].get(name), r["pools"].get(name)) for r in regulators]
            whole, pool = next((pair for pair in new if any(pair)), (None, None))
            bound = second[pool] if pool else sum(n * second.get(s, first[s]) for s, n in held)
            own = second[whole] if whole else second[name] + bound
            result[name] = max(result[name], share(name, total, own, total, is_opening))
    return result


def error(*arguments: Any, **options: Any) -> float:
    return max(errors(*arguments, **options).values())


def sbml_errors(sbml: str) -> set[int]:
    """The numbers of the validation rules that the model breaks, warnings apart."""
    document = libsbml.readSBMLFromString(sbml)
    document.setConsistencyChecks(libsbml.LIBSBML_CAT_MODELING_PRACTICE, False)
    # Before Level 2 Version 4 a unit mismatch is an error, and from then on only a warning.
    strict_units = (document.getLevel(), document.getVersion()) < (2, 4)
    document.setConsistencyChecks(libsbml.LIBSBML_CAT_UNITS_CONSISTENCY, strict_units)
    document.checkConsistency()
    errors = (document.getError(i) for i in range(document.getNumErrors()))
    return {e.getErrorId() for e in errors if e.isError() or e.isFatal()}


def variables(sbml: str) -> list[str]:
    document = libsbml.readSBMLFromString(sbml)
    model = document.getModel()
    return [
        species.getId()
        for species in model.getListOfSpecies()
        if not (
            species.getBoundaryCondition()
            or species.getConstant()
            or model.getRuleByVariable(species.getId())
        )
    ]


def _can_be_set(runner: Any, name: str) -> bool:
    try:
        runner[name] = runner[name]
    except RuntimeError:
        return False  # An algebraic rule gives it.
    return True


def _rates(runner: Any, names: Sequence[str]) -> Any:
    return np.array([runner[f"{name}'"] for name in names])


def _stationary(columns: Any, closed: bool) -> list[float]:
    """Weights from the rates between states, in 60 digits. An open regulator's root weighs 1."""
    with mpmath.workdps(60):
        size = len(columns)
        matrix = mpmath.matrix(np.transpose(columns).tolist())
        for i in range(size if closed else 0):
            matrix[i, i] = -sum(matrix[j, i] for j in range(size) if j != i)
        for i in range(size):
            matrix[0, i] = int(closed or i == 0)
        return [float(w) for w in mpmath.lu_solve(matrix, [1] + [0] * (size - 1))]


def derivative_gap(
    full: str, reduced: str, regulator: Mapping[str, Any], seed: int = 0, points: int = 3
) -> float:
    """How far a standard law's derivatives are from the full model's with stationary states.

    The gap is relative to each derivative, plus the rounding of the full model's own fluxes.
    """
    first, second, rng = load(full), load(reduced), random.Random(seed)
    states, closed = list(regulator["states"]), regulator["closed"]
    moving = [
        name
        for name in variables(reduced)
        if _can_be_set(first, name) and _can_be_set(second, name)
    ]
    compared = [name for name in moving if name not in states]
    start = {name: first[name] for name in moving}
    typical = np.median([value for value in start.values() if value > 0] or [1.0])
    total, worst = sum(first[state] for state in states), 0.0
    for _ in range(points):
        time = rng.random()
        first.model.setTime(time)
        second.model.setTime(time)
        for name in moving:
            first[name] = second[name] = (start[name] or typical) * rng.lognormvariate(0, 1)
        for name in regulator["totals"].values():
            second[name] = typical * rng.lognormvariate(0, 1)
        amount = total if closed else second[states[0]]
        columns, gross = [], []
        for present in states:
            for state in states:
                first[state] = (amount or 1.0) * (state == present)
            columns.append(_rates(first, states))
            gross.append(np.abs(_rates(first, compared)))
        weights = _stationary(columns, closed)
        for state, weight in zip(states, weights, strict=True):
            first[state] = amount * weight
        expected, found = _rates(first, compared), _rates(second, compared)
        scale = np.abs(expected) + 1e-4 * (np.abs(weights) @ np.nan_to_num(gross)) + 1e-300
        gaps = np.where(np.isfinite(expected), np.abs(found - expected) / scale, 0)
        occupancy = [
            abs(second[s] - first[s]) / (amount or 1) for s in states if s in species_ids(second)
        ]
        worst = max(worst, np.nan_to_num([*gaps, *occupancy], nan=np.inf).max(initial=0))
    return float(worst)
