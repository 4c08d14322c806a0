"""What a SED-ML target stands for in a model, and what it must point at after a reduction."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from flowlaw.edits.model_map import ModelMap
from flowlaw.errors import UnsupportedError
from flowlaw.experiments import kisao
from flowlaw.experiments.carrying import is_ruled, not_carried, shifted_target
from flowlaw.experiments.kisao import Quantity
from flowlaw.experiments.sedml_file import Retarget, Target
from flowlaw.experiments.sedml_paths import (
    Element,
    ModelTree,
    attribute_of,
    goes_by_ids,
    labels_in,
    prefix_of,
)
from flowlaw.network.names import id_of
from flowlaw.network.network import Network

_OF_A_SPECIES: dict[str | None, Quantity] = {
    "initialConcentration": "concentration",
    "initialAmount": "amount",
}
_OF_THE_REST = ("value", "size", "volume", "stoichiometry")


@dataclass(frozen=True)
class Place:
    """A value of the model, as a target counts it."""

    id: str
    # None where it is counted as math reads the id.
    quantity: Quantity | None = None
    # What the path selects. None if that is not one element, so that the id in it was taken.
    element: Element | None = None
    # What turns the value that a change gives into the one that is set.
    factor: float = 1.0
    offset: float = 0.0

    def scale(self, network: Network, values: Mapping[str, float]) -> float:
        """Return what turns a value that is counted so into the id's own."""
        species = network.species.get(self.id)
        if species is None or self.quantity is None:
            return 1.0
        if self.quantity == "particles":
            raise UnsupportedError(f"it counts {self.id} in particles")
        size = float(values[species.compartment])
        if species.is_amount == (self.quantity == "amount"):
            return 1.0
        if not size > 0:
            raise UnsupportedError(f"it counts {self.id} in a compartment with no size")
        return size if species.is_amount else 1 / size


def place_of(network: Network, target: Target, selected: Sequence[Element | None]) -> Place:
    """Return the value that a target names. Raises UnsupportedError if it names none."""
    element = selected[0] if len(selected) == 1 else None
    name, labels = element.id if element else "", labels_in(target.path)
    if element is None and labels and None not in selected:
        # Tools run a path that is a little off, by the id in it.
        local = ".".join(labels[-2:])
        name = local if local in network.parameters else id_of(network, labels[-1])
    attribute = attribute_of(target.path)
    is_known = name in network.species or name in network.parameters or name in network.reactions
    if not is_known or attribute not in (None, *_OF_A_SPECIES, *_OF_THE_REST):
        raise UnsupportedError(
            f"its target {target.path or target.symbol} is no value of the model"
        )
    quantity = kisao.quantity_of(target.symbol) or _OF_A_SPECIES.get(attribute)
    return Place(name, quantity if name in network.species else None, element)


def is_plain(target: Target) -> bool:
    """Return whether a target is a value itself, and nothing that is worked out from the model."""
    symbol, term = target.symbol, target.term
    if kisao.is_rate(symbol):
        return not term and "reaction" in target.path
    return (not symbol or bool(kisao.quantity_of(symbol))) and (
        not term or kisao.is_aggregation(term)
    )


class Retargeting:
    """Gives each target its place in one reduced model, and the path to that."""

    def __init__(self, full: Network, reduced: Network, tree: ModelTree, ids: ModelMap) -> None:
        self._full, self._reduced, self._tree, self._ids = full, reduced, tree, ids

    def _existing(self, name: str | None, place: Place) -> str:
        if name is None or name not in self._tree.elements:
            raise not_carried(f"the experiment uses {place.id}, which the reduced model lacks")
        return name

    def to_plot(self, place: Place) -> Place:
        """Return where the same value is read during a run."""
        return Place(self._existing(self._ids.to_read(place.id), place), place.quantity)

    def to_compute_from(self, place: Place) -> Place:
        """Return where it is read before a run: a free form is then all of its total."""
        if not is_ruled(self._full, self._ids, place.id):
            return self.to_plot(place)
        return Place(self._existing(self._ids.to_set(place.id), place), place.quantity)

    def to_set(self, target: Target, place: Place, is_in_the_file: bool) -> Place:
        """Return what to set for the same effect, at the file's own values."""
        full, reduced = self._full, self._reduced
        shifted = shifted_target(full, self._ids, place.id)
        if shifted is None:
            return Place(self._existing(self._ids.to_set(place.id), place), place.quantity)
        total, offset = shifted
        is_assigned = (
            total in reduced.initial_assignments and place.id not in full.initial_assignments
        )
        if total in reduced.rules or (is_in_the_file and is_assigned):
            raise not_carried(f"the experiment sets {place.id}, and a formula would give {total}")
        scale = place.scale(full, full.initial_values)
        if total in reduced.species:
            new = Place(total, place.quantity)
            own = new.scale(reduced, reduced.initial_values)
            return Place(total, place.quantity, None, scale / own, offset / own)
        species = full.species[place.id]
        is_amount = place.quantity == "amount" if place.quantity else species.is_amount
        is_spelled_out = attribute_of(target.path) in _OF_A_SPECIES and not target.symbol
        if is_amount and not is_spelled_out and full.initial_values[species.compartment] != 1:
            raise not_carried(
                f"the experiment sets {place.id} as an amount, which Tellurium takes as a "
                f"concentration, and no value of the parameter {total} is right in both readings"
            )
        return Place(total, None, None, scale, offset)

    def _attribute(self, target: Target, old: Place, new: Place) -> str | None:
        """Return the attribute that holds the value now, where the path names one."""
        attribute, present = attribute_of(target.path), self._tree.elements[new.id].attributes
        fitting = list(_OF_A_SPECIES) if new.id in self._reduced.species else _OF_THE_REST
        was_lacking = old.element is not None and attribute not in old.element.attributes
        if attribute is None or (attribute in fitting and was_lacking):
            return attribute
        return next((each for each in fitting if each in present), attribute)

    def written(
        self, target: Target, old: Place, new: Place, is_change: bool
    ) -> tuple[Place, Retarget | None]:
        """Return the place as the new path counts it, and that path, or None if the old one does."""
        reduced, element = self._reduced, self._tree.elements[new.id]
        attribute = self._attribute(target, old, new)
        if attribute in _OF_A_SPECIES and not target.symbol:
            counted = replace(new, quantity=_OF_A_SPECIES[attribute])
            before, after = (each.scale(reduced, reduced.initial_values) for each in (new, counted))
            if is_change or before == after:
                ratio = before / after
                new = replace(counted, factor=new.factor * ratio, offset=new.offset * ratio)
            else:
                attribute = attribute_of(target.path)
        is_same = old.element is not None and old.element.steps == element.steps
        is_unchanged = attribute == attribute_of(target.path) and (new.factor, new.offset) == (1, 0)
        if is_same and is_unchanged and goes_by_ids(target.path):
            return new, None
        path = element.path(prefix_of(target.path), attribute)
        return new, Retarget(path, is_same or new.id in reduced.species, new.factor, new.offset)
