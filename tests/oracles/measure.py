"""The error of `docs/error.md`, from libRoadRunner and libSBML alone.

It finds its own events, openings and tolerances, on a grid of its own.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import libsbml
import numpy as np

from tests.oracles.runs import Change, load, species_ids, switch_times, through

Regulator = Mapping[str, Any]
Table = dict[str, Any]

# Later events get the opening of the last of these.
_MOST_STARTS = 12
# The relative and the absolute tolerance, and the gap at a switch. Each is for when the last stalls.
_EFFORTS = ((1e-9, 1e-13, 0.0), (1e-9, 1e-13, 1e-9), (1e-7, 1e-11, 1e-9), (1e-6, 1e-9, 1e-9))


class _Model:
    """A model whose absolute tolerances are fitted to its species' peaks, once it has run."""

    def __init__(self, sbml: str, change: Change | None) -> None:
        self.sbml, self._change, self._switches = sbml, change, switch_times(sbml)
        self.document = libsbml.readSBMLFromString(sbml)
        self.model = self.document.getModel()
        runner = self._runner = load(sbml)
        count = len(runner.getRatesOfChange())
        self.variables = [runner.model.getStateVectorId(i) for i in range(count)]
        self.ids = {
            *species_ids(runner),
            *runner.model.getGlobalParameterIds(),
            *runner.model.getReactionIds(),
        }
        self.ids.update(runner.model.getCompartmentIds())
        start = np.abs([self.started()[name] for name in self.variables])
        self._scales = np.where(start > 0, start, np.median(start[start > 0]) if start.any() else 1)

    def started(self, relative: float = 1e-9, absolute: float = 0.0) -> Any:
        runner = load(self.sbml) if self._change else self._runner
        runner.resetAll()
        if self._change:
            self._change(runner)
        integrator = runner.integrator
        integrator.relative_tolerance, integrator.variable_step_size = relative, False
        integrator.maximum_num_steps = integrator.max_output_rows = 500_000
        if absolute and self.variables:
            integrator.absolute_tolerance = (absolute * self._scales).tolist()
        return runner

    def run(self, times: Any, names: Sequence[str], looseness: float = 1.0) -> Table:
        """Return the amount of each species, and the value of each other id."""
        for relative, absolute, gap in _EFFORTS:
            runner = self.started(looseness * relative, looseness * absolute)
            runner.integrator.maximum_num_steps = 20_000 if relative < 1e-8 else 500_000
            try:
                rows = through(runner, times, self._switches, list(names), gap)
                return dict(zip(names, rows.T, strict=True))
            except RuntimeError as error:
                failure = error
        raise failure

    def fit_tolerances(self, t_end: float) -> None:
        times = np.append(0, t_end * np.logspace(-9, 0, 400))
        for _ in range(2 if self.variables else 0):
            peaks = np.abs(list(self.run(times, self.variables).values())).max(axis=1)
            least = 1e-18 * np.median(peaks[peaks > 0]) if peaks.any() else 1.0
            fitted = np.where(peaks > 0, np.maximum(peaks, least), self._scales)
            is_fine = (self._scales <= 1e3 * fitted).all()
            self._scales = np.minimum(self._scales, fitted)
            if is_fine:
                break

    def event_times(self, t_end: float) -> list[float]:
        """Return where the integrator gives two rows at one time, between which something has jumped."""
        events = self.model.getListOfEvents()
        targets = sorted({a.getVariable() for e in events for a in e.getListOfEventAssignments()})
        if not targets:
            return []
        runner = self.started(1e-8, 1e-11)
        runner.integrator.variable_step_size = True
        runner.integrator.maximum_time_step = t_end / 1000
        table = np.array(runner.simulate(0, t_end, selections=["time", *targets]))
        moved = np.abs(np.diff(table[:, 1:], axis=0)) > 1e-7 * np.abs(table[:, 1:]).max(axis=0)
        is_instant = np.diff(table[:, 0]) <= 1e-9 * table[1:, 0] + 1e-15 * t_end
        times = table[1:, 0][moved.any(axis=1) & is_instant]
        return times[np.diff(times, append=np.inf) > 1e-8 * times].tolist()

    def reads(self, name: str) -> set[str]:
        """Return all ids behind an id, through rules and kinetic laws."""
        found, pending = set(), [name]
        while pending:
            found.add(each := pending.pop())
            reaction, rule = (
                self.model.getReaction(each),
                self.model.getAssignmentRuleByVariable(each),
            )
            owner = reaction.getKineticLaw() if reaction else rule
            nodes = [owner.getMath()] if owner and owner.isSetMath() else []
            while nodes:
                node = nodes.pop()
                nodes += [node.getChild(i) for i in range(node.getNumChildren())]
                if node.getType() == libsbml.AST_NAME and node.getName() not in found:
                    pending.append(node.getName())
        return found


def _filling_time(runner: Any, regulator: Regulator) -> float:
    """Return one over the n-th fastest rate of its steps' Jacobian, where the runner stands."""
    model, matrix = runner.model, runner.getFullStoichiometryMatrix()
    species, reactions, counts = list(matrix.rownames), list(matrix.colnames), np.array(matrix)
    complexes = [species.index(state) for state in regulator["states"][1:]]
    steps = [
        index
        for index, name in enumerate(reactions)
        if name in regulator["replaced"] and counts[complexes, index].any()
    ]
    ruled = {*runner.getAssignmentRuleIds(), *runner.getRateRuleIds()}
    rows = [i for i, name in enumerate(species) if counts[i, steps].any() and name not in ruled]
    amounts = np.abs([model[species[row]] for row in rows])
    before, columns = model.getReactionRates()[steps], []
    for row in rows:
        amount = model[species[row]]
        nudge = 1e-6 * (abs(amount) or (amounts[amounts > 0].min() if amounts.any() else 1e-6))
        model[species[row]] = amount + nudge
        columns.append(
            counts[np.ix_(rows, steps)] @ (model.getReactionRates()[steps] - before) / nudge
        )
        model[species[row]] = amount
    rates = np.sort(-np.linalg.eigvals(np.nan_to_num(columns)).real)[::-1]
    rate = rates[min(len(complexes), len(rates)) - 1]
    return 1 / rate if rate > 0 else np.inf


def _moved_by(regulator: Regulator) -> set[str]:
    """Return its eliminated states, and the ligands that it conserves."""
    held = {name for counts in regulator["holds"].values() for name in counts}
    return {*regulator["states"][0 if regulator["closed"] else 1 :], *held}


def _openings_after(full: _Model, regulators: list[Regulator], start: float, t_end: float) -> Any:
    """Return how long each takes for ten filling times: at most 100 of its first, and 1% of the run."""
    runner, now = full.started(1e-8, 1e-11), start * (1 + 1e-9)
    if now:
        runner.simulate(0, now, 2)
    paces = np.array([1 / _filling_time(runner, each) for each in regulators])
    with np.errstate(divide="ignore"):
        lengths = np.minimum(t_end / 100, 100 / paces)
    gone_by, lapse = np.zeros(len(regulators)), 0.0
    while lapse < lengths.max(initial=0):
        step = max(0.3 * lapse, 1e-3 * lengths.min(), 1e-10 * now)
        runner.simulate(now + lapse, now + lapse + step, 2)
        for index in np.flatnonzero(lengths > lapse):
            pace = 1 / _filling_time(runner, regulators[index])
            more = step * (pace + paces[index]) / 2
            if gone_by[index] + more >= 10:
                lengths[index] = min(lengths[index], lapse + step * (10 - gone_by[index]) / more)
            gone_by[index], paces[index] = gone_by[index] + more, pace
        lapse += step
    return lengths


def _openings(full: _Model, regulators: list[Regulator], starts: list[float], t_end: float) -> Any:
    """Return a row for each regulator, with its opening after each start."""
    own = [_openings_after(full, regulators, start, t_end) for start in starts[:_MOST_STARTS]]
    own += own[-1:] * (len(starts) - len(own))
    rows = np.array(own).T
    feeds = [
        [other is reader or bool(_moved_by(other) & set(reader["inputs"])) for other in regulators]
        for reader in regulators
    ]
    return np.array([rows[mask].max(axis=0) for mask in feeds]).reshape(-1, len(starts))


def _grid(t_end: float, starts: Sequence[float], ends: Any) -> Any:
    """Return 5,000 even times, 100 a decade after each start, and the end of each opening."""
    lapses = t_end * np.logspace(-10, 0, max(100, 1001 // len(starts)))
    times = np.unique([*np.linspace(0, t_end, 5003), *np.add.outer(starts, lapses).ravel(), *ends])
    times = times[np.diff(times, append=np.inf) > 1e-12 * times]
    return np.union1d([0], times[times <= t_end])


def _moving_parameters(model: Any) -> list[str]:
    events = model.getListOfEvents()
    moved = {a.getVariable() for event in events for a in event.getListOfEventAssignments()}
    moved |= {rule.getVariable() for rule in model.getListOfRules()}
    listed = (*model.getListOfParameters(), *model.getListOfCompartments())
    return [each.getId() for each in listed if each.getId() in moved]


def errors(
    full: str,
    reduced: str,
    t_end: float,
    regulators: Iterable[Regulator],
    t_start: float = 0.0,
    observe: Sequence[str] = (),
    changes: tuple[Change | None, Change | None] = (None, None),
) -> dict[str, float]:
    """Return the error of each id that can be resolved.

    `regulators` are the JSON's `reduced`, and `changes` are made to the two runners first.
    """
    first, second, regulators = (
        _Model(full, changes[0]),
        _Model(reduced, changes[1]),
        list(regulators),
    )
    first.fit_tolerances(t_end)
    second.fit_tolerances(t_end)
    species = {each.getId(): each for each in first.model.getListOfSpecies()}
    events, own_events = first.event_times(t_end), second.event_times(t_end)
    starts = np.array([0.0, *events])
    openings = _openings(first, regulators, list(starts), t_end)
    ends = (starts + 1.0001 * openings).ravel()
    times = _grid(t_end, [*starts, *switch_times(full)], [*ends, *(starts * (1 + 2e-8))])
    wanted = [n for n in observe or [*species, *_moving_parameters(first.model)] if n in second.ids]
    added = [name for r in regulators for name in (r["totals"] | r["pools"]).values()]
    homes = sorted({each.getCompartment() for each in species.values()})
    names = list(dict.fromkeys([*species, *wanted, *homes]))
    expected, rough = first.run(times, names), first.run(times, names, looseness=7)
    found = second.run(times, [name for name in (*names, *added) if name in second.ids])

    is_compared, shift = times >= t_start, 0.0
    is_clear = np.ones_like(is_compared)
    for before, time in zip(starts, events, strict=False):
        # The two models' jumps, with rounding on either side.
        own = min(own_events, key=lambda each: abs(each - time), default=time)
        if abs(own - time) > 0.05 * (time - before):
            own = time
        is_clear &= (times < min(time, own) * (1 - 1e-6)) | (times > max(time, own) * (1 + 1e-6))
        if time >= t_start and own != time:
            shift = max(shift, abs(own - time) / (time - before))
    last = np.searchsorted(starts, times, "right") - 1
    each_open = times < np.maximum.accumulate(starts + openings, axis=1)[:, last]
    began = np.minimum(np.searchsorted(times, starts * (1 + 1.5e-8)), len(times) - 1)[last]

    def value(table: Table, name: str, amount: Any = None) -> Any:
        """Return an id as math reads it; or, in the same units, some other amount."""
        amount = table[name] if amount is None else amount
        if name not in species or species[name].getHasOnlySubstanceUnits():
            return amount
        return amount / np.nan_to_num(table[species[name].getCompartment()], nan=1.0)

    def peak(series: Any) -> float:
        return float(np.abs(series[is_compared & np.isfinite(series)]).max(initial=0))

    def share(gaps: Any, counted: Any, against: float) -> float:
        worst = np.nan_to_num(gaps[counted & is_clear & is_compared], nan=np.inf).max(initial=0)
        return float(worst / against) if against else np.inf if worst else 0.0

    largest, result = max(peak(expected[name]) for name in species), {}
    for name in wanted:
        ours, theirs = value(expected, name), value(found, name)
        is_finite, top = np.isfinite(ours), peak(ours)
        is_tiny = (
            name not in species or max(peak(expected[name]), peak(found[name])) < 1e-12 * largest
        )
        is_noise = is_tiny and peak(expected[name] - rough[name]) >= 0.02 * peak(expected[name])
        if is_noise and (name in species or peak(theirs) <= 1e4 * top):
            continue  # Two runs of the full model itself do not agree on it.
        if not is_finite.all():
            # A species that is rounded below zero gives NaN under a root, in either model.
            is_finite &= np.isfinite(theirs)
        behind = first.reads(name)
        is_open = each_open[[bool(_moved_by(r) & behind) for r in regulators]].any(axis=0)
        gaps = np.abs(theirs - ours)
        if observe or not any(name in _moved_by(r) for r in regulators):
            low, high = np.fmin(ours[began], theirs), np.fmax(ours[began], theirs)
            gaps = np.where(is_open, np.maximum(np.maximum(low - ours, ours - high), 0), gaps)
            result[name] = share(gaps, is_finite, top)
        else:
            for r in regulators:
                if name in r["states"][0 if r["closed"] else 1 :]:
                    total = sum(expected[state] for state in r["states"])
                    top = max(top, 0.1 * peak(value(expected, name, total)))
            result[name] = share(gaps, is_finite & ~is_open, top)
        held = [(s, n[name]) for r in regulators for s, n in r["holds"].items() if name in n]
        if held:
            total = value(expected, name, expected[name] + sum(n * expected[s] for s, n in held))
            own = value(found, name, _reduced_total(name, held, regulators, found, expected))
            result[name] = max(result[name], share(np.abs(own - total), is_open, peak(total)))
    for r in () if observe else regulators:
        for name, total in r["totals"].items():
            if name not in second.ids:
                held = [
                    (s, n[name]) for o in regulators for s, n in o["holds"].items() if name in n
                ]
                ours = expected[name] + sum(n * expected[s] for s, n in held)
                result[total] = share(np.abs(found[total] - ours), is_compared, peak(ours))
    return result | ({"(an event's time)": shift} if shift and not observe else {})


def _reduced_total(
    name: str, held: list[tuple[str, float]], regulators: list[Regulator], found: Table, full: Table
) -> Any:
    for regulator in regulators:
        if name in regulator["totals"]:
            return found[regulator["totals"][name]]
        if name in regulator["pools"]:
            return found[name] + found[regulator["pools"][name]]
    return found[name] + sum(count * found.get(state, full[state]) for state, count in held)


def error(*arguments: Any, **options: Any) -> float:
    """Return the largest of `errors`."""
    return max(errors(*arguments, **options).values())
