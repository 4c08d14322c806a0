"""Giving a host the laws of a reduced mechanism as they are. With no steps, nothing can be checked."""

from __future__ import annotations

from flowlaw.algebra import add, symbols
from flowlaw.edits.edit import Edit, NewLaw
from flowlaw.embedding.replacement import Replacement, telling_species
from flowlaw.embedding.transplant import Transplant
from flowlaw.errors import EmbedError


def with_finished_laws(transplant: Transplant, change: Replacement) -> Edit:
    matching, edit = transplant.matching, transplant.edit
    mechanism, places = matching.mechanism, {}
    for record in change.records:
        if not record.closed and record.id not in record.totals:
            raise EmbedError(
                f"{record.id} is not conserved in the mechanism, so its law reads the free form, and would "
                "not saturate in the host; give the mechanism in elementary steps"
            )
        if record.id not in mechanism.species:
            raise EmbedError(
                "the mechanism was reduced with its states dropped, "
                f"which loses the compartment of {record.id}"
            )
        place = places[record.id] = transplant.place(
            record.id, telling_species(matching, change, record)
        )
        if place.target is None:
            transplant.warnings.append(
                f"no matched species is in the mechanism's compartment {place.home}, "
                "so the enzyme keeps its amount"
            )
    for name, laws in change.laws.items():
        rates = [
            sign * transplant.rate(mechanism.definitions[law], places[change.owners[law].id])
            for law, sign in laws.items()
        ]
        read = matching.host.species_among(symbols(*rates, *edit.rules_behind(rates).values()))
        edit.laws[name] = NewLaw(
            add(*rates), tuple(read), any(mechanism.reactions[law].reversible for law in laws)
        )
    edit.removed_reactions = set(change.removed)
    return edit
