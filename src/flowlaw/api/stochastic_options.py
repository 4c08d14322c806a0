"""The keywords of a stochastic reduction, and a model and its experiments in molecules."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from numbers import Integral
from typing import Any

from flowlaw.algebra import symbol, symbols
from flowlaw.api.arguments import positive
from flowlaw.conserving.counts_layout import wants_counts
from flowlaw.edits.model_map import Counterpart, ModelMap
from flowlaw.errors import UnsupportedError, UsageError
from flowlaw.experiments.protocol import Protocol
from flowlaw.noise.molecules import Counting, counting, molecules_in
from flowlaw.sbml import source as sources
from flowlaw.sbml.counting import in_molecules, listed_sides, substance_units
from flowlaw.sbml.source import Source
from flowlaw.simulation.ensemble import Workers
from flowlaw.simulation.ensemble_check import Sampling


def _require_whole(keyword: str, value: object, least: int) -> None:
    if not isinstance(value, Integral) or isinstance(value, bool) or int(value) < least:
        raise UsageError(f"`{keyword}` must be a whole number, {least} or more, not {value!r}")


@dataclass(frozen=True)
class NoiseOptions:
    stochastic: bool = False
    molecules: float | None = None
    runs: int | None = None
    seed: int | None = None
    jobs: int = 1
    executor: Any = None

    def __post_init__(self) -> None:
        if self.molecules is not None:
            positive("`molecules`", self.molecules)
        for keyword, least in (("runs", 2), ("seed", 0), ("jobs", 1)):
            if getattr(self, keyword) is not None:
                _require_whole(keyword, getattr(self, keyword), least)
        if self.executor is not None and not hasattr(self.executor, "submit"):
            raise UsageError(
                "an executor needs a method `submit`, as in concurrent.futures and Dask"
            )

    def is_wanted(self, protocol: Protocol, form: str = "auto") -> bool:
        """Return whether the run is stochastic, by the keyword, the form or an experiment's file."""
        if self.stochastic or protocol.is_stochastic or wants_counts(form):
            return True
        for keyword in ("molecules", "runs", "seed"):
            if getattr(self, keyword) is not None:
                raise UsageError(f"`{keyword}` needs `stochastic`")
        return False

    def sampling(self, progress: Callable[[str], None] | None) -> Sampling:
        runs = None if self.runs is None else int(self.runs)
        return Sampling(runs, int(self.seed or 0), Workers(int(self.jobs), self.executor, progress))


@dataclass(frozen=True)
class Counted:
    """A model as it was given, and as it counts molecules."""

    given: Source
    source: Source
    plan: Counting

    @classmethod
    def of(cls, given: Source, molecules: float | None, left: Collection[str] = ()) -> Counted:
        """Convert a model. The laws of `left` are not split."""
        if molecules is None:
            molecules = molecules_in(substance_units(given))
        plan = counting(given.network, float(molecules), listed_sides(given), left)
        read = sources.from_bytes(in_molecules(given, plan).encode())
        network = replace(read.network, watched=given.network.watched)
        source = replace(read, network=network, path=given.path, archive=given.archive)
        return cls(given, replace(source, warnings=[*given.warnings, *plan.warnings]), plan)

    @property
    def map(self) -> ModelMap:
        return ModelMap({old: Counterpart(new, new) for old, new in self.plan.renamed.items()})

    def protocol(self, given: Protocol) -> Protocol:
        """Return the experiments with their settings in molecules, and only ids observed."""
        network, experiments = self.given.network, []
        for each in given.experiments:
            scaled = [n for n in each.settings if n in network.species and self._is_scaled(n)]
            if given.rewriter is not None and scaled:
                raise UnsupportedError(
                    f"the experiment's file sets {scaled[0]}, which is not in molecules, and its values "
                    "cannot be converted; take the model out of the archive, and use `vary`"
                )
            observed = each.observed and {n: symbol(n) for n in symbols(*each.observed.values())}
            settings = self.plan.settings(network, each.settings)
            experiments.append(replace(each, settings=settings, observed=observed))
        return replace(given, experiments=experiments)

    def _is_scaled(self, name: str) -> bool:
        return self.given.network.value(self.plan.scales[name]) != 1

    def notes(self) -> list[str]:
        """Return what a reader must know of the conversion."""
        plan = self.plan
        lines = ["Amounts are molecules, and each kinetic law is the propensity of one direction."]
        if plan.molecules != 1:
            lines.append(f"One unit of the input's amounts is {plan.molecules:.6g} molecules.")
        return lines
