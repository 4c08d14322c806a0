"""The one notion of an experiment: conditions, a span, and what is observed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from flowlaw import limits
from flowlaw.algebra import Expr, symbols
from flowlaw.errors import LimitError

AS_GIVEN = "from the model's initial values"


@dataclass(frozen=True, eq=False)
class Stage:
    """A run that only leads up to another. With no end, it goes on until the model has settled."""

    settings: Mapping[str, float]
    clock: float = 0.0
    t_end: float | None = None


@dataclass(frozen=True, eq=False)
class Experiment:
    """One run of both models. All ids are the full model's."""

    conditions: str = AS_GIVEN
    # Other initial values and constants. What the model assigns from them follows.
    settings: Mapping[str, float] = field(default_factory=dict)
    # The time at which the run starts, from which it is compared, and at which it ends.
    clock: float = 0.0
    t_start: float = 0.0
    t_end: float | None = None
    # What is compared, by name. None is every species, and all that rules and events move.
    observed: Mapping[str, Expr] | None = None
    # Ids to compare as well, each as if it were observed.
    plotted: tuple[str, ...] = ()
    # Whether only the state in which the run settles counts.
    is_steady_state: bool = False
    # The runs that come first, such as a pre-equilibration. `settings` are then made on their last state.
    earlier: tuple[Stage, ...] = ()
    # Whether a lasting oscillation is compared by its period and its range alone.
    ignores_phase: bool = False

    @property
    def ids_read(self) -> list[str]:
        return [*symbols(*(self.observed or {}).values()), *self.plotted]


def require_few(count: int, what: str) -> None:
    if count > limits.EXPERIMENTS:
        raise LimitError(f"{what} asks for {count:,} runs, and the limit is {limits.EXPERIMENTS:,}")


def ids_watched(experiments: Iterable[Experiment]) -> frozenset[str]:
    return frozenset(name for experiment in experiments for name in experiment.ids_read)


def settings_text(settings: Mapping[str, float]) -> list[str]:
    return [f"{name} = {value:.4g}" for name, value in settings.items()]
