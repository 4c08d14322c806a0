"""`laws`: a mechanism's rate laws as Python callables, and as SBML function definitions."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from flowlaw import limits
from flowlaw.algebra import Expr, evaluate, symbol, symbols, to_text, written_size
from flowlaw.algebra.definitions import expand, needed_definitions
from flowlaw.api.arguments import Names
from flowlaw.api.loading import Model
from flowlaw.api.mechanism import standard_laws
from flowlaw.api.model_result import WrittenModel
from flowlaw.errors import LimitError, UsageError
from flowlaw.network.network import Network
from flowlaw.network.steps import equation
from flowlaw.report.blocks import Block, Displayed, Table
from flowlaw.sbml.creation import function_library


class RateLaw:
    """One net reaction's rate, an amount per time. Call it with any of its `arguments`, by keyword.

    Values may be arrays, and those left out are the model's. A named part, such as a Km, may be
    given too, and then takes the place of its definition.
    """

    def __init__(self, network: Network, reaction: str) -> None:
        self.id, self.equation = reaction, equation(network, network.reactions[reaction].changes)
        self._definitions = needed_definitions(
            symbol(reaction), network.definitions, lambda _: True
        )
        read = symbols(*reversed(self._definitions.values()))
        species = network.species_among(name for name in read if name not in self._definitions)
        self.arguments = tuple(
            dict.fromkeys([*species, *(n for n in read if n not in self._definitions)])
        )
        self.defaults = {name: float(network.initial_values[name]) for name in self.arguments}

    def __repr__(self) -> str:
        return f"<RateLaw {self.id}({', '.join(self.arguments)})>"

    def __call__(self, **given: Any) -> Any:
        for name in sorted(given.keys() - {*self.arguments, *self._definitions, "time"}):
            raise UsageError(
                f"{self.id} does not read {name}; its arguments are {', '.join(self.arguments)}"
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
        for name, definition in self._definitions.items():
            if name not in given:
                values[name] = evaluate(definition, values, given.get("time", 0.0))
        return np.broadcast_to(values[self.id], shape).copy()[()]

    @cached_property
    def expression(self) -> Expr:
        """The law in its arguments alone, small enough to write out as one formula."""
        expr = expand(symbol(self.id), self._definitions, lambda _: True)
        if written_size(expr) > limits.EXPANDED_NODES:
            raise LimitError(
                f"as one formula, {self.id} has more than {limits.EXPANDED_NODES:,} terms; "
                "`embed` keeps its shared parts as rules"
            )
        return expr

    @property
    def formula(self) -> str:
        return to_text(self.expression)


def _table(laws: list[RateLaw]) -> Table:
    return Table(
        "Rate laws",
        ["id", "reaction", "arguments"],
        [[law.id, law.equation, ", ".join(law.arguments)] for law in laws],
    )


@dataclass(kw_only=True, eq=False)
class FunctionDefinitions(WrittenModel):
    """A model that holds only functions, one for each law."""

    # The arguments of each, in order, with the mechanism's values.
    functions: dict[str, dict[str, float]]

    def blocks(self) -> list[Block]:
        return [
            "\n".join(
                f"{name}({', '.join(arguments)})" for name, arguments in self.functions.items()
            )
        ]


class RateLaws(dict[str, RateLaw], Displayed):
    """The laws, by the id of their net reaction."""

    def __init__(self, laws: list[RateLaw], warnings: list[str]) -> None:
        super().__init__((law.id, law) for law in laws)
        self.warnings = warnings

    def blocks(self) -> list[Block]:
        return [_table(list(self.values()))]

    def function_definitions(self) -> FunctionDefinitions:
        bodies = {name: (law.arguments, law.expression) for name, law in self.items()}
        defaults = {name: law.defaults for name, law in self.items()}
        return FunctionDefinitions(
            sbml=function_library(bodies), warnings=self.warnings, functions=defaults
        )


def laws(
    model: Model,
    *,
    regulator: Names = None,
    assume: str = "steady-state",
    equilibrium: Names = None,
) -> RateLaws:
    """The standard laws of a mechanism's enzymes and promoters. Nothing is simulated."""
    source, records, warnings = standard_laws(model, regulator, assume, equilibrium)
    warnings += [
        f"{r.id} is not conserved, so in its laws {r.id} is the free form, not the total"
        for r in records
        if not r.closed
    ]
    return RateLaws(
        [RateLaw(source.network, name) for record in records for name in record.reactions], warnings
    )
