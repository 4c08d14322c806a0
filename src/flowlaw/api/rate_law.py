"""One rate law as a Python function."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from flowlaw import limits
from flowlaw.algebra import Expr, evaluate, symbol, symbols, to_text, written_size
from flowlaw.algebra.definitions import expand, needed_definitions
from flowlaw.errors import LimitError, UsageError
from flowlaw.kinetics.kinetic_form import KineticForm
from flowlaw.network.network import Network
from flowlaw.network.steps import equation


class RateLaw:
    """One net reaction's rate, an amount per time. Call it with any of its `arguments`, by keyword.

    Values may be arrays, and those left out are the model's. A named part, such as a Km, may be
    given too, and then takes the place of its definition.

    Attributes
    ----------
    id, equation : str
        The net reaction.
    arguments : tuple of str
        The species and constants that it reads.
    defaults : dict
        Their values in the model.
    kinetic : KineticForm or None
        The same law in kcat, Km and the like, unless it is too large.

    Examples
    --------
    >>> import flowlaw
    >>> (law,) = flowlaw.laws("E + S -> ES; E*S - ES; ES => E + P; ES; E = 1").values()
    >>> float(law(S=2))
    0.5
    """

    def __init__(
        self,
        network: Network,
        reaction: str,
        kinetic: KineticForm | None = None,
        derived: Callable[[], Network] | None = None,
        renamed: Mapping[str, str] | None = None,
    ) -> None:
        self.kinetic = kinetic
        # Gives the model with a constant for each step, where this one has others.
        self._derived = derived
        # The id of each constant that earlier releases called otherwise.
        self._renamed = renamed or {}
        self.id, self.equation = reaction, equation(network, network.reactions[reaction].changes)
        self.definitions = needed_definitions(symbol(reaction), network.definitions, lambda _: True)
        read = symbols(*reversed(self.definitions.values()))
        species = network.species_among(name for name in read if name not in self.definitions)
        self.arguments = tuple(
            dict.fromkeys([*species, *(n for n in read if n not in self.definitions)])
        )
        self.defaults = {name: float(network.initial_values[name]) for name in self.arguments}

    def __repr__(self) -> str:
        return f"<RateLaw {self.id}({', '.join(self.arguments)})>"

    def __call__(self, **given: Any) -> Any:
        """Return the rate, with the model's value for each argument that is left out."""
        given = {self._renamed.get(name, name): value for name, value in given.items()}
        if unknown := sorted(given.keys() - {*self.arguments, *self.definitions, "time"}):
            former = self._derived and RateLaw(self._derived(), self.id)
            if former and unknown[0] in (*former.arguments, *former.definitions):
                return former(**given)
            raise UsageError(
                f"{self.id} does not read {unknown[0]}; its arguments are {', '.join(self.arguments)}"
            )
        try:
            values = self.defaults | {
                name: np.asarray(value, float) for name, value in given.items()
            }
            shape = np.broadcast_shapes(*map(np.shape, values.values()))
        except (TypeError, ValueError) as error:
            raise UsageError(
                f"the arguments of {self.id} must be numbers, or arrays of one shape: {error}"
            ) from error
        for name, definition in self.definitions.items():
            if name not in given:
                values[name] = evaluate(definition, values, given.get("time", 0.0))
        return np.broadcast_to(values[self.id], shape).copy()[()]

    @cached_property
    def expression(self) -> Expr:
        """The law in its arguments alone, small enough to write out as one formula."""
        expr = expand(symbol(self.id), self.definitions, lambda _: True)
        if written_size(expr) > limits.EXPANDED_NODES:
            raise LimitError(
                f"as one formula, {self.id} has more than {limits.EXPANDED_NODES:,} terms; "
                "`embed` keeps its shared parts as rules"
            )
        return expr

    @property
    def formula(self) -> str:
        """The same, as text."""
        return to_text(self.expression)
