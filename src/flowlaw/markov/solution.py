"""A stationary distribution, and all that follows from it."""

from __future__ import annotations

import itertools
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from html import escape
from typing import Any, NamedTuple

import numpy as np

from flowlaw.algebra import Expr, is_negated, name_shared, symbol
from flowlaw.errors import DiagramError
from flowlaw.markov import master_equation
from flowlaw.markov.arithmetic import Arithmetic, Symbolic
from flowlaw.markov.connectivity import anchor
from flowlaw.markov.counting import Activities, EdgeCounts, activity_rows, jumps_of
from flowlaw.markov.diagram import Diagram, State
from flowlaw.markov.flows import Flows, stationary_flows
from flowlaw.markov.noise import (
    Bursts,
    CountNoise,
    Jump,
    Moments,
    ProductNoise,
    lumped,
    moments,
    switching_rate,
)
from flowlaw.markov.steps import Steps, seven_steps
from flowlaw.markov.tree import Tree, loop_products, spanning_tree

# The flow equation loses up to twice the decades that the rates span along a path.
_STEP_DIGITS = 200
# A notebook shows this many rows.
_MOST_STATES_SHOWN = 32
# Past this, formulas are too long to print.
_MOST_EDGES_IN_FORMULAS = 8


@dataclass(frozen=True)
class Loop:
    """A basis loop of a diagram.

    Attributes
    ----------
    states : tuple
        The states round it.
    eta : number
        The Wegscheider product η: the rates in the order of `states`, over the rates against it.
    flow : number
        The net flow in that order, which is positive where η > 1 and it is the only loop.
    balanced : bool
        Whether η = 1.
    edge : pair of states
        The edge outside the spanning tree that closes it.

    Examples
    --------
    >>> import flowlaw
    >>> (loop,) = flowlaw.solve(flowlaw.Diagram([(0, 1, 2, 1), (1, 2, 1, 1), (2, 0, 1, 1)])).loops
    >>> loop.balanced
    False
    """

    states: tuple[State, ...]
    eta: Any
    flow: Any
    balanced: Any
    edge: tuple[State, State]

    @property
    def wegscheider_product(self) -> Any:
        """Another name for `eta`."""
        return self.eta


class Activity(NamedTuple):
    """γ = Σ γᵢ·pᵢ, and the standard deviation of γᵢ over the states.

    `std` is how far the rate differs from one molecule to the next at one moment. It takes no
    account of how fast the states switch, so it is not the noise of what is made: for that, see
    `Solution.count_noise` and `Solution.product_noise`.
    """

    gamma: Any
    std: Any


class Solution:
    """The stationary state of a diagram. Each part is worked out when it is first read.

    Attributes
    ----------
    probabilities : dict
        The probability of each state, in the number type of the rates.
    flows : mapping
        The net flow for each `(from, to)`.
    loops : list of Loop
        The basis loops, each with its η and its flow.
    route : str
        How it was solved.

    Examples
    --------
    >>> import flowlaw
    >>> solution = flowlaw.solve({("E", "ES"): 1.0, ("ES", "E"): 3.0})
    >>> solution.probabilities["ES"], solution.activity({"ES": 8}).gamma
    (0.25, 2.0)
    """

    def __init__(
        self,
        diagram: Diagram,
        arithmetic: Arithmetic,
        probabilities: dict[State, Any],
        route: str,
        tree: Tree | None = None,
        fast: frozenset[int] = frozenset(),
    ) -> None:
        self.diagram = diagram
        self.route = route
        self._arithmetic = arithmetic
        self._raw = probabilities
        self._given_tree = tree
        self._fast = fast

    def __repr__(self) -> str:
        return f"<Solution of {len(self.diagram.states)} states, by {self.route}>"

    def _repr_html_(self) -> str:
        # Written out in full, the formulas of a large diagram would never finish printing.
        is_long = (
            isinstance(self._arithmetic, Symbolic)
            and len(self.diagram.edges) > _MOST_EDGES_IN_FORMULAS
        )
        shown = () if is_long else itertools.islice(self.probabilities.items(), _MOST_STATES_SHOWN)
        rows = "".join(
            f"<tr><td>{escape(str(state))}</td><td>{escape(str(p))}</td></tr>" for state, p in shown
        )
        return f"<p>{escape(repr(self)[1:-1])}</p><table><tr><th>state</th><th>p</th></tr>{rows}</table>"

    @cached_property
    def _lifted(self) -> Diagram:
        return self._arithmetic.lifted(self.diagram)

    @cached_property
    def _p(self) -> dict[State, Any]:
        return {s: Decimal(p) if isinstance(p, float) else p for s, p in self._raw.items()}

    @cached_property
    def probabilities(self) -> dict[State, Any]:
        """The probability of each state."""
        return self._arithmetic.lower_all(
            {state: self._raw[state] for state in self.diagram.states}
        )

    @cached_property
    def tree(self) -> Tree:
        """The spanning tree."""
        return self._given_tree or spanning_tree(self._lifted, anchor(self.diagram.rates()))

    @cached_property
    def _edge_flows(self) -> list[Any]:
        with self._arithmetic.working():
            return stationary_flows(self._lifted, self._p, self._fast)

    @cached_property
    def edge_flows(self) -> list[Any]:
        """The flow on each of `diagram.edges`, which keeps parallel edges apart."""
        return list(self._arithmetic.lower_all(dict(enumerate(self._edge_flows))).values())

    @cached_property
    def flows(self) -> Flows:
        """The net flow between each pair of neighbours."""
        net: dict[tuple[State, State], Any] = {}
        with self._arithmetic.working():
            for (source, target, *_), flow in zip(
                self.diagram.edges, self._edge_flows, strict=True
            ):
                if (target, source) in net:
                    net[target, source] = net[target, source] - flow
                else:
                    net[source, target] = net.get((source, target), 0) + flow
        return Flows(self._arithmetic.lower_all(net))

    @cached_property
    def loops(self) -> list[Loop]:
        """The basis loops of `tree`."""
        loops = []
        with self._arithmetic.working():
            for chord in self.tree.chords:
                path = self.tree.loop(self._lifted, chord)
                along, against = loop_products(self._lifted, path)
                loop = Loop(
                    states=tuple(state for state, _ in path),
                    eta=self._arithmetic.ratio(along, against),
                    flow=self._arithmetic.lower(self._edge_flows[chord]),
                    balanced=self._arithmetic.is_equal(along, against),
                    edge=self.diagram.edges[chord][:2],
                )
                loops.append(loop)
        return loops

    @property
    def detailed_balance(self) -> bool:
        """Whether every loop meets the Wegscheider condition, so that no edge carries flow."""
        return all(np.all(loop.balanced) for loop in self.loops)

    def transition_ratio(self, source: State, target: State) -> Any:
        """Return the rate from `source` to its neighbour `target`, over the rate back."""
        with self._arithmetic.working():
            rates = self._lifted.rates()
            there, back = rates.get(source, {}).get(target), rates.get(target, {}).get(source)
            if there is None and back is None:
                raise DiagramError(f"no edge joins {source!r} and {target!r}")
            zero = self._arithmetic.lift(0)
            return self._arithmetic.ratio(
                *(zero if rate is None else rate for rate in (there, back))
            )

    @cached_property
    def steps(self) -> Steps:
        """The paper's seven steps on `tree`. They take every edge at its own rate."""
        with self._arithmetic.working(_STEP_DIGITS):
            one = self._arithmetic.lift(1)
            return seven_steps(self._lifted, self.tree, one, self._arithmetic.lower_all)

    def activity(self, activities: Mapping[Any, Any]) -> Activity:
        """Return γ and its standard deviation, for `{state: γᵢ}`. States left out have γᵢ = 0."""
        self.diagram.require_states(activities)
        arithmetic = self._arithmetic
        with arithmetic.working():
            levels = {s: arithmetic.lift(activities.get(s, 0)) for s in self.diagram.states}
            mean = sum(self._p[state] * level for state, level in levels.items())
            variance = sum(self._p[state] * (level - mean) ** 2 for state, level in levels.items())
            return Activity(arithmetic.lower(mean), arithmetic.square_root(variance))

    def _lift_given(self, value: Any) -> Any:
        """Return a caller's value in the type that the noise is worked in."""
        try:
            return float(value) if self._is_in_floats else self._arithmetic.lift(value)
        except (TypeError, ValueError) as error:
            raise DiagramError(f"{value!r} is not of the number type of the rates") from error

    @cached_property
    def _is_in_floats(self) -> bool:
        return all(type(p) is float for p in self._raw.values())

    def _require_rate(self, what: str, rate: Any) -> None:
        self._lift_given(rate)
        if not self._arithmetic.is_valid(rate):
            raise DiagramError(f"{what} is {rate!r}: it must be finite and not negative")

    def _jumps(self, activities: Activities, edges: EdgeCounts) -> list[Jump]:
        rows = activity_rows(activities)
        self.diagram.require_states(state for state, _, _ in rows)
        for state, rate, _ in rows:
            self._require_rate(f"the activity of {state}", rate)
        return jumps_of(self.diagram, rows, edges, self._fast, self._lift_given)

    def _moments(self, jumps: list[Jump], decay: Any) -> Moments:
        diagram, p = (self.diagram, self._raw) if self._is_in_floats else (self._lifted, self._p)
        if self._fast:
            diagram, p, jumps = lumped(diagram, p, jumps, self._fast)
        return moments(diagram, p, jumps, decay, self._lift_given(1))

    def count_noise(
        self, activities: Activities = (), edges: EdgeCounts | None = None
    ) -> CountNoise:
        """Return the mean, variance and Fano factor of a count from one molecule, over a long time.

        Parameters
        ----------
        activities : dict or list, optional
            Events that leave the state as it is: `{state: rate}`, each of which counts 1, or a
            list of `(state, rate, count)`.
        edges : dict, optional
            The count of each edge, by its index in `diagram.edges` or as `(from, to)`. The other
            direction takes it back.

        Returns
        -------
        CountNoise
            `rate`, `spread` and `fano`, in the number type of the rates.

        Examples
        --------
        >>> import flowlaw
        >>> enzyme = flowlaw.Diagram([("E", "ES", 1.0, 0), ("ES", "E", 1.0, 0)])
        >>> flowlaw.solve(enzyme).count_noise(edges={1: 1}).fano
        0.5
        """
        arithmetic = self._arithmetic
        with arithmetic.working():
            rate, squares, correlation = self._moments(self._jumps(activities, edges or {}), None)
            spread = squares + 2 * correlation
            size = rate if isinstance(rate, Expr) else abs(rate)
            return CountNoise(
                arithmetic.lower(rate), arithmetic.lower(spread), arithmetic.ratio(spread, size)
            )

    def product_noise(
        self, decay: Any, activities: Activities = (), edges: EdgeCounts | None = None
    ) -> ProductNoise:
        """Return the stationary mean and Fano factor of a product that decays at first order.

        Parameters
        ----------
        decay : number
            The rate at which each molecule of the product is lost.
        activities, edges
            What makes it, as for `count_noise`. Nothing may take it back.

        Returns
        -------
        ProductNoise
            For one molecule of the regulator. With n copies, the mean is n times as large and the
            Fano factor is the same.

        Examples
        --------
        >>> import flowlaw
        >>> gene = flowlaw.solve({("off", "on"): 1.0, ("on", "off"): 1.0})
        >>> gene.product_noise(2, {"on": 16})
        ProductNoise(mean=4.0, fano=3.0)
        """
        arithmetic = self._arithmetic
        self._require_rate("the rate of decay", decay)
        if np.any(decay == 0):
            raise DiagramError("a product that does not decay has no stationary count")
        with arithmetic.working():
            jumps, decay = self._jumps(activities, edges or {}), self._lift_given(decay)
            for jump in jumps:
                if is_negated(jump.adds) if isinstance(jump.adds, Expr) else np.any(jump.adds < 0):
                    raise DiagramError(
                        f"the step from {jump.source} to {jump.target} takes the product back"
                    )
            rate, squares, correlation = self._moments(jumps, decay)
            fano = arithmetic.ratio((rate + squares) / 2 + correlation, rate)
            return ProductNoise(arithmetic.lower(rate / decay), fano)

    def bursts(self, activities: Mapping[Any, Any]) -> Bursts:
        """Return the size and frequency of bursts, for `{state: γᵢ}` of the states that are on.

        A burst is one stay in those states. Size × frequency is what they make per time.

        Examples
        --------
        >>> import flowlaw
        >>> flowlaw.solve({("off", "on"): 1.0, ("on", "off"): 3.0}).bursts({"on": 30})
        Bursts(size=10.0, frequency=0.75)
        """
        self.diagram.require_states(activities)
        if not 0 < len(activities) < len(self.diagram.states):
            raise DiagramError("bursts need some states that are on, and some that are off")
        for index in self._fast:
            source, target = self.diagram.edges[index][:2]
            if (source in activities) != (target in activities):
                raise DiagramError(f"{source} and {target} are at equilibrium, so no stay lasts")
        for state, rate in activities.items():
            self._require_rate(f"the activity of {state}", rate)
        arithmetic = self._arithmetic
        with arithmetic.working():
            frequency = switching_rate(self._lifted, self._p, activities.keys())
            made = sum(self._p[s] * arithmetic.lift(rate) for s, rate in activities.items())
            return Bursts(arithmetic.ratio(made, frequency), arithmetic.lower(frequency))

    def time_course(self, times: Any, start: Any = None) -> dict[State, Any]:
        """Return each probability at `times`, from a state or a distribution `start`."""
        return master_equation.time_course(self.diagram, times, start)

    @cached_property
    def relaxation_time(self) -> Any:
        """The time scale on which the slowest deviation decays."""
        return master_equation.relaxation_time(self.diagram)

    def shared_form(self) -> tuple[list[tuple[Any, Any]], dict[State, Any]]:
        """Return, for SymPy rates, `[(symbol, definition)]` and the probabilities in their terms.

        Its size is polynomial in the number of states, which that of the expanded form is not.
        """
        if not isinstance(self._arithmetic, Symbolic):
            raise DiagramError("only a diagram with SymPy rates has a shared form")
        import sympy

        bridge, numbers = self._arithmetic.bridge, itertools.count()
        definitions, roots = name_shared(
            [self._raw[state] for state in self.diagram.states],
            lambda _: bridge.stand_in(sympy.Dummy(f"x{next(numbers)}")).value,
        )
        written = bridge.to_sympy([*map(symbol, definitions), *definitions.values(), *roots])
        count = len(definitions)
        pairs = list(zip(written[:count], written[count : 2 * count], strict=True))
        return pairs, dict(zip(self.diagram.states, written[2 * count :], strict=True))
