"""A Tellurium runner on which a reduced model is set as the full one was. Importing this takes seconds."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

from tellurium.roadrunner.extended_roadrunner import ExtendedRoadRunner

from flowlaw.edits.model_map import ModelMap, Sum
from flowlaw.edits.record import Reduced
from flowlaw.errors import SimulationError
from flowlaw.experiments.carrying import is_ruled
from flowlaw.network.network import Network

_SELECTION = re.compile(r"(?P<init>init\()?(?P<open>\[)?(?P<id>\w+)\]?\)?")
# The share by which a parameter is moved, for a control coefficient.
_NUDGE = 0.005


class ReducedRunner(ExtendedRoadRunner):  # type: ignore[misc]
    """Setting a free form that a rule now gives, or its `init()`, sets its total instead."""

    timeCourseSelections: list[str]

    def adopt(self, full: Network, records: Sequence[Reduced], ids: ModelMap) -> None:
        own = set(self.model.getFloatingSpeciesIds()) | set(self.model.getBoundarySpeciesIds())
        sums = {
            each.like: each
            for each in ids.sums
            if each.like in own and is_ruled(full, ids, each.like)
        }
        columns = [n for n in full.species if n in own and not full.species[n].boundary]
        # Variables come first, as they do in libRoadRunner.
        given = {name for record in records for name in record.eliminated} | full.rules.keys()
        columns.sort(key=given.__contains__)
        rates = [s for s in self.timeCourseSelections if not s.startswith("[") and s != "time"]
        self.__dict__["_reduction"] = full, sums, {r.total for r in records}
        self.timeCourseSelections = ["time", *(f"[{name}]" for name in columns), *rates]

    def _keeping_columns(self, change: Any, *arguments: Any) -> None:
        """libRoadRunner builds the model anew for some changes, and then forgets what was selected."""
        selections = list(self.timeCourseSelections)
        change(*arguments)
        if list(self.timeCourseSelections) != selections:
            self.timeCourseSelections = selections

    def _set_total(self, full: Network, total: Sum, match: re.Match[str], value: float) -> None:
        species = full.species[total.like]
        form = "init({})" if match["init"] else "{}"
        volume = self[form.format(species.compartment)]
        if match["init"] or self.model.getTime() == 0:
            # At the start, the full model's complexes are as its file gives them.
            held = total.value(full, full.initial_values | {species.id: 0.0}) * full.value(
                species.size
            )
        else:
            now = self[total.id] * (
                1 if total.id in self._species() or species.is_amount else volume
            )
            held = now - self[species.id]
        amount = value * (volume if match["open"] else 1) + held
        if total.id not in self._species():
            self.setValue(form.format(total.id), amount if species.is_amount else amount / volume)
        elif match["open"]:
            self.setValue(form.format(f"[{total.id}]"), amount / volume)
        else:
            self.setValue(form.format(total.id), amount)

    def _species(self) -> list[str]:
        return self.model.getFloatingSpeciesIds()

    def setValue(self, selection: str, value: float) -> None:
        full, sums, totals = self.__dict__.get("_reduction", (None, {}, ()))
        match = _SELECTION.fullmatch(selection.strip())
        if match and match["id"] in sums:
            self._set_total(full, sums[match["id"]], match, value)
            return
        if match and match["id"] in totals and match["id"] in self.getAssignmentRuleIds():
            self._keeping_columns(self.removeRules, match["id"])
        self._keeping_columns(super().setValue, selection, value)

    def setValues(self, selections: Any, values: Any = None) -> None:
        pairs = (
            selections.items()
            if isinstance(selections, Mapping)
            else zip(selections, values, strict=True)
        )
        for selection, value in pairs:
            self.setValue(selection, value)

    def _is_given_by_rule(self, variable: str) -> bool:
        name = variable.strip("[]")
        return name in self.model.getBoundarySpeciesIds() and name in self.getAssignmentRuleIds()

    def getuCC(self, variable: str, parameter: str) -> float:
        """libRoadRunner's own knows only reactions and floating species."""
        if not self._is_given_by_rule(variable):
            return super().getuCC(variable, parameter)
        is_species = parameter in self.model.getBoundarySpeciesIds()
        selection, levels = f"[{parameter}]" if is_species else parameter, []
        value = self[selection]
        step = _NUDGE * (abs(value) or 1.0)
        try:
            for nudged in (value - step, value + step):
                self[selection] = nudged
                self.steadyState()
                levels.append(self[f"[{variable.strip('[]')}]"])
        finally:
            self[selection] = value
        self.steadyState()
        return (levels[1] - levels[0]) / (2 * step)

    def getCC(self, variable: str, parameter: str) -> float:
        if not self._is_given_by_rule(variable):
            return super().getCC(variable, parameter)
        is_species = parameter in self.model.getBoundarySpeciesIds()
        slope, value = (
            self.getuCC(variable, parameter),
            self[f"[{parameter}]" if is_species else parameter],
        )
        return slope * value / self[f"[{variable.strip('[]')}]"]

    def __setitem__(self, selection: str, value: float) -> None:
        self.setValue(selection, value)

    def __setattr__(self, name: str, value: Any) -> None:
        _, sums, totals = self.__dict__.get("_reduction", (None, {}, ()))
        selection = self.__dict__.get("_dynamicProperties", {}).get(name, "")
        if name in sums and not selection:
            selection = f"[{name}]"
        if selection.strip("[]") in sums or name in totals:
            self.setValue(selection or name, value)
        elif name == "conservedMoietyAnalysis":
            self._keeping_columns(super().__setattr__, name, value)
        else:
            super().__setattr__(name, value)


def runner_of(sbml: str, full: Network | None, records: Sequence[Reduced], ids: ModelMap) -> Any:
    try:
        runner = ReducedRunner(sbml)
    except RuntimeError as error:
        raise SimulationError(f"Tellurium cannot load the model: {error}") from error
    if full is not None and records:
        runner.adopt(full, records, ids)
    return runner
