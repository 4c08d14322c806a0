"""`solve`: the stationary state of a diagram, or of a model's regulators."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, overload

from flowlaw import markov
from flowlaw.errors import UsageError

if TYPE_CHECKING:
    from flowlaw.api.arguments import Names, StateSets
    from flowlaw.api.loading import Model
    from flowlaw.api.solve_result import SolvedModel


def _require_none(given: Mapping[str, Any], owner: str) -> None:
    if wrong := [name for name, value in given.items() if value is not None and value is not False]:
        raise UsageError(f"`{wrong[0]}` is only for solving {owner}")


@overload
def solve(subject: markov.Diagram | Mapping[Any, Any], **options: Any) -> markov.Solution: ...
@overload
def solve(subject: Model, **options: Any) -> SolvedModel: ...
def solve(  # type: ignore[misc]
    subject: Any,
    *,
    tree: Iterable[tuple[Any, Any]] | None = None,
    root: Any = None,
    equilibrium: Any = None,
    regulator: Names = None,
    states: StateSets = None,
    assume: str | None = None,
    set: Mapping[str, float] | Iterable[str] | None = None,
    scan: str | Mapping[str, Any] | None = None,
    totals: bool = False,
    plot: str | os.PathLike[str] | None = None,
    symbolic: bool = False,
    steps: bool = False,
) -> Any:
    """Find the stationary state of a transition diagram, or of a model's regulators.

    Parameters
    ----------
    subject : Diagram, dict or model
        A diagram, its `{(from, to): rate}`, or anything that `reduce` takes.
    tree : list of pairs, optional
        For a diagram: the spanning tree, which decides the basis loops.
    root : state, optional
        For a diagram: the tree's root S₀. By default, the first state.
    equilibrium : list, optional
        What to take as infinitely fast: a diagram's edges, as pairs or indices, or a model's reactions.
    regulator, states, assume
        For a model: as for `reduce`. By default, all regulators but pools.
    set : dict or list of str, optional
        For a model: other values of ligands and constants, as `{"S": 2}` or `["S=2"]`.
    scan : str or dict, optional
        For a model: a dose–response, as "S=0.1:100" or `{"S": values}`. Each regulator then has
        a `response`, with the range, fold change, EC50 and Hill coefficient of each γ.
    totals : bool, default False
        For a model: take each ligand's value as its total, free and bound, and solve together the
        regulators and dimers that share it. A ligand that the model holds constant stays free.
    plot : str or path, optional
        For a scan: where to draw it, as .png, .svg or .pdf.
    symbolic : bool, default False
        For a model: give formulas too. The constants then need no values.
    steps : bool, default False
        For a model: give the figures of the method's seven steps too.

    Returns
    -------
    Solution or SolvedModel
        For a diagram and for a model: the probabilities, flows, loops and noise.

    Raises
    ------
    DiagramError
        If a rate is bad, or there is more than one stationary state.

    Examples
    --------
    >>> solve(markov.Diagram({("E", "ES"): 1.0, ("ES", "E"): 3.0})).probabilities["ES"]
    0.25
    """
    of_a_model: dict[str, Any] = {
        "regulator": regulator,
        "states": states,
        "set": set,
        "scan": scan,
        "totals": totals,
        "plot": plot,
        "symbolic": symbolic,
        "steps": steps,
    }
    if isinstance(subject, markov.Diagram | Mapping):
        _require_none(of_a_model | {"assume": assume}, "a model")
        diagram = subject if isinstance(subject, markov.Diagram) else markov.Diagram(subject)
        fast = () if equilibrium is None else equilibrium
        return markov.solve(diagram, tree=tree, root=root, equilibrium=fast)
    _require_none({"tree": tree, "root": root}, "a diagram")
    # Imported here, so that solving a diagram never loads libSBML.
    from flowlaw.api.solve_model import solve_model

    assume = "steady-state" if assume is None else assume
    return solve_model(subject, assume=assume, equilibrium=equilibrium, **of_a_model)
