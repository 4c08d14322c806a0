"""The map from a full model to the reduced one: which id stands for which, and what each total sums."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from flowlaw.algebra import Expr, add, evaluate, symbol
from flowlaw.network.network import Network
from flowlaw.serialization import Plain


@dataclass(frozen=True)
class Counterpart(Plain):
    """What stands in the reduced model for one id of the full one.

    Attributes
    ----------
    read : str or None
        The id that has its value. None if nothing has.
    set : str or None
        The id to set for it: for a free form that a rule now gives, its total. None if nothing is.

    Examples
    --------
    >>> Counterpart("S", "S_total").to_dict()
    {'read': 'S', 'set': 'S_total'}
    """

    read: str | None
    set: str | None


@dataclass(frozen=True)
class Sum:
    """An id of the reduced model that starts as Σ count × (the amount of a species of the full one).

    It is a regulator's total, a ligand's total, or a ligand's bound species.
    """

    id: str
    # The free form that it belongs to, and whose units it has.
    like: str
    counts: dict[str, float] = field(default_factory=dict)
    # Where a compartment changes size, a rule gives `id`, from this parameter with the amount.
    amount_id: str | None = None

    def amount(self, full: Network) -> Expr:
        """Return the amount that it stands for, in the full model's ids."""
        return add(*(count * full.species[name].amount for name, count in self.counts.items()))

    def value(self, full: Network, values: Mapping[str, float]) -> float:
        """Return its value when the full model has these values."""
        amounts = (n * evaluate(full.species[s].amount, values) for s, n in self.counts.items())
        return float(sum(amounts) / evaluate(full.species[self.like].size, values))

    @property
    def with_free_form(self) -> Expr:
        """The free form and all that holds it, in the reduced model's ids."""
        if self.like in self.counts:
            return symbol(self.id)
        return symbol(self.like) + symbol(self.id)


@dataclass(frozen=True, eq=False)
class ModelMap(Mapping[str, Counterpart]):
    """A `Counterpart` for each species, parameter and reaction that did not simply stay.

    A local parameter goes by `reaction.id`.

    Attributes
    ----------
    sums : tuple of Sum
        What each total, and each bound species, adds up.

    Examples
    --------
    >>> ids = ModelMap({"S": Counterpart("S", "S_total")})
    >>> ids.to_set("S"), ids.to_set("k")
    ('S_total', 'k')
    """

    counterparts: dict[str, Counterpart] = field(default_factory=dict)
    sums: tuple[Sum, ...] = ()

    def __getitem__(self, name: str) -> Counterpart:
        return self.counterparts[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.counterparts)

    def __len__(self) -> int:
        return len(self.counterparts)

    def to_read(self, name: str) -> str | None:
        """Return the id that has the value of one of the full model's, or None."""
        return self[name].read if name in self else name

    def to_set(self, name: str) -> str | None:
        """Return the id to set for one of the full model's, or None."""
        return self[name].set if name in self else name

    def renamed(self, new: Mapping[str, str]) -> ModelMap:
        """Return the map once these ids of the reduced model have been given new ones."""

        def now(name: str | None) -> str | None:
            return name and new.get(name, name)

        return ModelMap(
            {name: Counterpart(now(each.read), now(each.set)) for name, each in self.items()},
            tuple(
                replace(each, id=new.get(each.id, each.id), amount_id=now(each.amount_id))
                for each in self.sums
            ),
        )

    def then(self, later: ModelMap) -> ModelMap:
        """Return the map across this reduction and a later one."""
        across = {
            name: Counterpart(
                each.read and later.to_read(each.read), each.set and later.to_set(each.set)
            )
            for name, each in self.items()
        }
        return ModelMap({**later, **across}, (*self.sums, *later.sums))
