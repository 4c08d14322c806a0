"""`solve`: the stationary state of a diagram, or of a model's regulators."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, overload

from flowlaw import markov

if TYPE_CHECKING:
    import os

    from flowlaw.api.solve_result import SolvedModel


@overload
def solve(subject: markov.Diagram | Mapping[Any, Any], **options: Any) -> markov.Solution: ...
@overload
def solve(subject: str | bytes | os.PathLike[str], **options: Any) -> SolvedModel: ...
def solve(subject: Any, **options: Any) -> Any:
    """Solve a `Diagram`, or the regulators of a model.

    A diagram takes `tree`, `root` and `equilibrium`. A model takes `regulator`, `states`,
    `assume`, `equilibrium`, `set`, `scan`, `symbolic` and `steps`, as the command does.

    >>> solve(markov.Diagram({("E", "ES"): 1.0, ("ES", "E"): 3.0})).probabilities["ES"]
    0.25
    """
    if isinstance(subject, markov.Diagram | Mapping):
        return markov.solve(
            subject if isinstance(subject, markov.Diagram) else markov.Diagram(subject), **options
        )
    # Imported here, so that solving a diagram never loads libSBML.
    from flowlaw.api.solve_model import solve_model

    return solve_model(subject, **options)
