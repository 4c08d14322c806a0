"""A Tellurium runner on which a reduced model is set as the full one was. Importing this takes seconds."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from tellurium.roadrunner.extended_roadrunner import ExtendedRoadRunner

from flowlaw.algebra import evaluate, symbol
from flowlaw.edits.model_map import ModelMap, Sum
from flowlaw.edits.record import Reduced
from flowlaw.errors import SimulationError
from flowlaw.experiments.carrying import is_ruled
from flowlaw.network.network import Network
from flowlaw.sbml.long_sums import with_grouped_sums
from flowlaw.sbml.overrides import with_overrides

_SELECTION = re.compile(r"(?P<init>init\()?(?P<open>\[)?(?P<id>\w+)\]?\)?")
# The share by which a parameter is moved, for a control coefficient.
_NUDGE = 0.005


@dataclass
class _Adopted:
    """What a runner knows of the model that it was reduced from."""

    full: Network
    # The total behind each free form that a rule now gives.
    sums: dict[str, Sum]
    # For each regulator's total, the parameter that sets it.
    knobs: dict[str, str]
    # The variables as they stood when last set or reset. While they still do, nothing has run.
    untouched: list[float]
    # The amount of each free form that complexes held then. Empty where they are as at the start.
    held: dict[str, float] = field(default_factory=dict)
    # The value to give back to a knob on `reset()`, where it was changed through its free form.
    on_reset: dict[str, float] = field(default_factory=dict)


class ReducedRunner(ExtendedRoadRunner):  # type: ignore[misc]
    """Reading, setting and resetting a free form that a rule now gives acts as in the full model.

    Until the next run, the complexes count as they were before the change, and the rest is free.
    """

    timeCourseSelections: list[str]

    def adopt(
        self, full: Network, records: Sequence[Reduced], ids: ModelMap, knobs: dict[str, str]
    ) -> None:
        own = set(self.model.getFloatingSpeciesIds()) | set(self.model.getBoundarySpeciesIds())
        sums = {s.like: s for s in ids.sums if s.like in own and is_ruled(full, ids, s.like)}
        columns = [n for n in full.species if n in own and not full.species[n].boundary]
        # Variables come first, as they do in libRoadRunner.
        given = {name for record in records for name in record.eliminated} | full.rules.keys()
        columns.sort(key=given.__contains__)
        # A lean model has the totals of its ligands alone.
        columns += [s.id for s in ids.sums if s.id in own and s.like not in own]
        rates = [s for s in self.timeCourseSelections if not s.startswith("[") and s != "time"]
        self.__dict__["_adopted"] = _Adopted(full, sums, knobs, self._variables())
        self.timeCourseSelections = ["time", *(f"[{name}]" for name in columns), *rates]

    def _known(self) -> _Adopted | None:
        return self.__dict__.get("_adopted")

    def _variables(self) -> list[float]:
        return [self.model.getTime(), *self.model.getFloatingSpeciesAmounts()]

    def _has_not_run(self, known: _Adopted) -> bool:
        return self._variables() == known.untouched

    def _keeping_columns(self, change: Any, *arguments: Any) -> None:
        """Make a change for which libRoadRunner builds the model anew, and forgets what was selected."""
        selections = list(self.timeCourseSelections)
        change(*arguments)
        if list(self.timeCourseSelections) != selections:
            self.timeCourseSelections = selections

    def _full_start(self, full: Network) -> dict[str, float]:
        """Return the values at which `reset()` would start the full model, with today's constants."""
        own, settings = set(self.model.getGlobalParameterIds()), {}
        for name in full.parameters.keys() - full.rules.keys():
            if full.is_compartment(symbol(name)):
                settings[name] = self.model[f"init({name})"]
            elif name in own and name not in full.moving:
                settings[name] = self.model[name]
        return full.values_with(settings)

    def _held_at_start(self, known: _Adopted, total: Sum) -> float:
        start = self._full_start(known.full) | {total.like: 0.0}
        return float(evaluate(total.amount(known.full), start))

    def _held(self, known: _Adopted, total: Sum) -> float:
        return known.held[total.like] if known.held else self._held_at_start(known, total)

    def _amount_in_a_unit(self, known: _Adopted, total: Sum) -> float:
        """Return the amount of a regulator for each unit of the parameter that sets it."""
        name, species = known.knobs[total.id], known.full.species[total.like]
        if set(self.model.getBoundarySpeciesIds()).issuperset(total.counts):
            value, self.model[name] = self.model[name], 1.0
            amount = sum(self.model[state] for state in total.counts)
            self.model[name] = value
            return float(amount)
        is_amount = species.is_amount or total.amount_id
        return 1.0 if is_amount else self.model[f"init({species.compartment})"]

    def _amount_now(self, known: _Adopted, total: Sum) -> float:
        """Return how much there is of a free form and all that holds it."""
        if total.id not in known.knobs:
            return float(self.model[total.id])
        species = known.full.species[total.like]
        if set(self.model.getBoundarySpeciesIds()).issuperset(total.counts):
            return float(sum(self.model[state] for state in total.counts))
        size = 1.0 if species.is_amount else self.model[f"init({species.compartment})"]
        return float(
            self.model[total.amount_id] if total.amount_id else self.model[total.id] * size
        )

    def _set_free_form(
        self, known: _Adopted, total: Sum, match: re.Match[str], value: float
    ) -> None:
        compartment, is_initial = known.full.species[total.like].compartment, bool(match["init"])
        volume = self.model[f"init({compartment})" if is_initial else compartment]
        held = self._held_at_start(known, total) if is_initial else self._held(known, total)
        amount = held + value * (volume if match["open"] else 1)
        if total.id not in known.knobs:
            # libRoadRunner keeps what was last given, an amount or a concentration, on a resize.
            name, new = (f"[{total.id}]", amount / volume) if match["open"] else (total.id, amount)
            self._keeping_columns(super().setValue, f"init({name})" if is_initial else name, new)
            return
        knob, new = known.knobs[total.id], amount / self._amount_in_a_unit(known, total)
        if is_initial:
            known.on_reset.pop(knob, None)
            self._keeping_columns(super().setValue, f"init({knob})", new)
        else:
            known.on_reset.setdefault(knob, self.model[knob])
        self.model[knob] = new

    def _set_total(self, known: _Adopted, match: re.Match[str], value: float) -> None:
        """Set a regulator's total for good, as a parameter is."""
        knob = known.knobs[match["id"]]
        for total in known.sums.values():
            if total.id == match["id"] and total.amount_id:
                value *= self.model[known.full.species[total.like].compartment]
        known.on_reset.pop(knob, None)
        self._keeping_columns(super().setValue, f"init({knob})" if match["init"] else knob, value)

    def setValue(self, selection: str, value: float) -> None:
        known, match = self._known(), _SELECTION.fullmatch(selection.strip())
        if known is None or match is None:
            self._keeping_columns(super().setValue, selection, value)
            return
        if not self._has_not_run(known):
            known.held = {
                name: self._amount_now(known, total) - self.model[name]
                for name, total in known.sums.items()
            }
        if match["id"] in known.sums:
            self._set_free_form(known, known.sums[match["id"]], match, value)
        elif match["id"] in known.knobs:
            self._set_total(known, match, value)
        else:
            self._keeping_columns(super().setValue, selection, value)
        if match["init"]:
            self.reset()  # As libRoadRunner does for an initial value.
        elif any(match["id"] == total.id for total in known.sums.values()):
            known.untouched = []  # Who sets a total asks for the free form that it gives.
        else:
            known.untouched = self._variables()

    def setValues(self, keysOrDict: Any, values: Any = None) -> None:
        if not isinstance(keysOrDict, Mapping):
            keysOrDict = dict(zip(keysOrDict, values, strict=True))
        for selection, value in keysOrDict.items():
            self.setValue(selection, value)

    def _free_form(self, selection: str) -> float | None:
        """Return a free form as the full model has it before the next run; None for all else."""
        known, match = self._known(), _SELECTION.fullmatch(selection.strip())
        if known is None or match is None or match["id"] not in known.sums:
            return None
        total = known.sums[match["id"]]
        volume = known.full.species[total.like].compartment
        if match["init"]:
            free = self._initial_amount(known, total) - self._held_at_start(known, total)
            volume = f"init({volume})"
        elif self._has_not_run(known):
            free = self._amount_now(known, total) - self._held(known, total)
        else:
            return None
        return free / self.model[volume] if match["open"] else free

    def _initial_amount(self, known: _Adopted, total: Sum) -> float:
        """Return how much of a free form, and of all that holds it, `reset()` would give."""
        if total.id not in known.knobs:
            return float(self.model[f"init({total.id})"])
        knob = known.knobs[total.id]
        value = self.model[knob]
        self.model[knob] = known.on_reset.get(knob, value)
        amount = self._amount_now(known, total)
        self.model[knob] = value
        return amount

    def getValue(self, *arguments: Any) -> Any:
        free = self._free_form(arguments[0]) if isinstance(arguments[0], str) else None
        return super().getValue(*arguments) if free is None else free

    def __getitem__(self, selection: str) -> Any:
        free = self._free_form(selection)
        return super().__getitem__(selection) if free is None else free

    def _after_reset(self, keeps_parameters: bool) -> None:
        """Give back the totals that were changed through their free forms, as a state would be."""
        if (known := self._known()) is None:
            return
        if keeps_parameters:
            for knob, value in known.on_reset.items():
                self.model[knob] = value
        known.untouched, known.held, known.on_reset = self._variables(), {}, {}

    def reset(self, *arguments: Any) -> None:
        super().reset(*arguments)
        self._after_reset(keeps_parameters=True)

    def resetAll(self) -> None:
        super().resetAll()
        self._after_reset(keeps_parameters=False)

    def resetToOrigin(self) -> None:
        super().resetToOrigin()
        self._after_reset(keeps_parameters=False)

    def _is_given_by_rule(self, variable: str) -> bool:
        name = variable.strip("[]")
        return name in self.model.getBoundarySpeciesIds() and name in self.getAssignmentRuleIds()

    def _as_selected(self, parameter: str) -> str:
        return f"[{parameter}]" if parameter in self.model.getBoundarySpeciesIds() else parameter

    def getuCC(self, variable: str, parameter: str) -> float:
        """Return an unscaled control coefficient. libRoadRunner's own takes no species with a rule."""
        if not self._is_given_by_rule(variable):
            return super().getuCC(variable, parameter)
        selection, levels = self._as_selected(parameter), []
        value = self[selection]
        step = _NUDGE * (abs(value) or 1.0)
        try:
            for nudged in (value - step, value + step):
                self[selection] = nudged
                self.steadyState()
                levels.append(self.model[f"[{variable.strip('[]')}]"])
        finally:
            self[selection] = value
        self.steadyState()
        return (levels[1] - levels[0]) / (2 * step)

    def getCC(self, variable: str, parameter: str) -> float:
        if not self._is_given_by_rule(variable):
            return super().getCC(variable, parameter)
        slope, value = self.getuCC(variable, parameter), self[self._as_selected(parameter)]
        return slope * value / self.model[f"[{variable.strip('[]')}]"]

    def steadyState(self, *arguments: Any) -> Any:
        # A model may start at its steady state, which then moves no variable but fills the complexes.
        if (known := self._known()) is not None:
            known.untouched = []
        return super().steadyState(*arguments)

    def __setitem__(self, selection: str, value: float) -> None:
        self.setValue(selection, value)

    def _selection_of(self, attribute: str) -> str:
        """Return what an attribute such as `S` stands for, or "" if it is no id of the model."""
        known = self._known()
        if known is None:
            return ""
        if selection := self.__dict__.get("_dynamicProperties", {}).get(attribute):
            return selection
        if attribute in known.sums:
            return f"[{attribute}]"
        return attribute if attribute in known.knobs else ""

    def __getattr__(self, name: str) -> Any:
        selection = self._selection_of(name)
        return self[selection] if selection else super().__getattr__(name)

    def __setattr__(self, name: str, value: Any) -> None:
        if selection := self._selection_of(name):
            self.setValue(selection, value)
        elif name == "conservedMoietyAnalysis":
            known = self._known()
            has_not_run = known is not None and self._has_not_run(known)
            self._keeping_columns(super().__setattr__, name, value)
            if known is not None and has_not_run:
                known.untouched = self._variables()
        else:
            super().__setattr__(name, value)


def runner_of(sbml: str, full: Network | None, records: Sequence[Reduced], ids: ModelMap) -> Any:
    """Return a runner of the model. With `full`, it takes that model's ids."""
    totals = {record.total for record in records}
    knobs = {total.id: total.amount_id or total.id for total in ids.sums if total.id in totals}
    sbml, overrides = with_overrides(sbml, list(knobs.values()))
    knobs = {total: overrides.get(knob, knob) for total, knob in knobs.items()}
    try:
        runner = ReducedRunner(with_grouped_sums(sbml))
    except RuntimeError as error:
        raise SimulationError(f"Tellurium cannot load the model: {error}") from error
    if full is not None and records:
        runner.adopt(full, records, ids, knobs)
    return runner
