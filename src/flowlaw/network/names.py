"""What people call the parts of a model: ids, or names where the ids say nothing."""

from __future__ import annotations

import difflib
import re
from collections import Counter

from flowlaw.errors import UsageError
from flowlaw.network.network import Network

# SimBiology's ids are a UUID behind "mw", and other tools' are much the same.
_OPAQUE = re.compile(r"[A-Za-z_]*[0-9a-f]{8}(_?[0-9a-f]{4}){3}_?[0-9a-f]{12}", re.IGNORECASE)
_MOST_SUGGESTED = 4


def _names(network: Network) -> dict[str, str]:
    keys = (*network.species, *network.parameters, *network.reactions)
    return {key: name for key in keys if (name := network.name_of(key))}


def readable_names(network: Network) -> dict[str, str]:
    """Return the name to show for each opaque id. Names that repeat get the start of their id."""
    names = {key: name for key, name in _names(network).items() if _OPAQUE.search(key)}
    counts = Counter(names.values())
    return {key: name if counts[name] == 1 else f"{name}[{key[:8]}]" for key, name in names.items()}


def id_of(network: Network, given: str) -> str:
    """Return the id that a user means by an id or a unique name; otherwise the text as it is.

    A local parameter is `reaction.id`, or just its id where that is clear.
    """
    if given in network.species or given in network.parameters or given in network.reactions:
        return given
    found = [p.id for p in network.parameters.values() if p.local_id == given]
    found = found or [key for key, name in _names(network).items() if name == given]
    if len(found) > 1:
        raise UsageError(
            f"{given} is the name of several things; did you mean {' or '.join(found[:_MOST_SUGGESTED])}?"
        )
    return found[0] if found else given


def known_id(network: Network, given: str, reactions_too: bool = False) -> str:
    """As `id_of`, but it must be a species, a parameter, a compartment or, if allowed, a reaction."""
    name = id_of(network, given)
    known = [*network.species, *network.parameters, *(network.reactions if reactions_too else ())]
    if name in known:
        return name
    close = difflib.get_close_matches(given, known, 1)
    what = "species, parameter or reaction" if reactions_too else "species or global parameter"
    raise UsageError(
        f"the model has no {what} {given}" + (f"; did you mean {close[0]}?" if close else "")
    )
