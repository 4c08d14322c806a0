"""What a SED-ML target points at in a model, and what it must point at after a reduction."""

from __future__ import annotations

import re

from flowlaw.edits.model_map import ModelMap
from flowlaw.errors import UnsupportedError
from flowlaw.experiments.carrying import not_carried, shifted_target
from flowlaw.network.names import id_of
from flowlaw.network.network import Network

_SELECTOR = re.compile(r"\[\s*@(?:id|name)\s*=\s*['\"]([^'\"]*)['\"]\s*\]")
_ATTRIBUTE = re.compile(r"/@(\w+)\s*$")
_VALUES = (
    None,
    "value",
    "size",
    "volume",
    "initialConcentration",
    "initialAmount",
    "stoichiometry",
)


def _attribute(target: str) -> str | None:
    match = _ATTRIBUTE.search(target)
    return match[1] if match else None


def target_id(network: Network, target: str) -> str:
    """Raises UnsupportedError unless the XPath names a value of the model."""
    selected = _SELECTOR.findall(target)
    if selected and _attribute(target) in _VALUES:
        local = ".".join(selected[-2:])
        name = local if local in network.parameters else id_of(network, selected[-1])
        if name in network.species or name in network.parameters or name in network.reactions:
            return name
    raise UnsupportedError(f"its target {target} is no value of the model")


def symbol_factor(network: Network, target: str) -> float:
    """Return what turns a value for the target into one for its id, as math reads it."""
    species = network.species.get(target_id(network, target))
    if species is None:
        return 1.0
    volume, attribute = network.initial_values[species.compartment], _attribute(target)
    if species.is_amount:
        return volume if attribute == "initialConcentration" else 1.0
    return 1 / volume if attribute == "initialAmount" else 1.0


def _parameter_target(old: str, name: str) -> str:
    prefix = (re.match(r"/(\w+:)", old) or ["", ""])[1]
    path = "".join(
        f"/{prefix}{step}" for step in ("sbml", "model", "listOfParameters", "parameter")
    )
    return f"{path}[@id='{name}']" + ("/@value" if _attribute(old) else "")


def variable_target(full: Network, ids: ModelMap, target: str) -> str:
    """Return where to read the same value in the reduced model."""
    name = target_id(full, target)
    if name not in ids:
        return target
    new = ids.to_read(name)
    if new is None:
        raise not_carried(f"the experiment uses {name}, which the reduced model lacks")
    return target if new == name and name not in full.reactions else _parameter_target(target, new)


def change_target(
    full: Network, reduced: Network, ids: ModelMap, target: str
) -> tuple[str, float, float]:
    """Return what to set in the reduced model for the same effect, and the value's factor and offset."""
    name = target_id(full, target)
    shifted = shifted_target(full, ids, name)
    if shifted is None:
        return variable_target(full, ids, target), 1.0, 0.0
    (total, offset), factor = shifted, symbol_factor(full, target)
    if total in reduced.rules or (
        total in reduced.initial_assignments and name not in full.initial_assignments
    ):
        raise not_carried(f"the experiment sets {name}, and a formula would give {total}")
    if total in reduced.species:
        return _SELECTOR.sub(f"[@id='{total}']", target), 1.0, offset / factor
    return _parameter_target(target, total), factor, offset
