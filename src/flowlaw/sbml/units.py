"""Reading and writing unit definitions."""

from __future__ import annotations

import math
from typing import Any

import libsbml

from flowlaw.network.units import Unit

# Before Level 3 these exist without being declared (Level 2 Version 4, section 4.4.3).
_BUILT_IN = {
    "substance": ("mole", 1.0),
    "volume": ("litre", 1.0),
    "area": ("metre", 2.0),
    "length": ("metre", 1.0),
    "time": ("second", 1.0),
}
_SPELLINGS = {"liter": "litre", "meter": "metre"}


def _base(kind: str) -> Unit:
    return Unit() if kind == "dimensionless" else Unit(1, ((_SPELLINGS.get(kind, kind), 1.0),))


class Units:
    """The units that one model declares."""

    def __init__(self, model: Any) -> None:
        self._model = model
        self._declared: dict[str, Unit] = {}
        if model.getLevel() < 3:
            self._declared = {
                name: _base(kind) ** power for name, (kind, power) in _BUILT_IN.items()
            }
        for definition in model.getListOfUnitDefinitions():
            unit = Unit()
            for part in definition.getListOfUnits():
                scale = Unit(part.getMultiplier()) * Unit(10) ** part.getScale()
                kind = libsbml.UnitKind_toString(part.getKind())
                unit = unit * (scale * _base(kind)) ** part.getExponentAsDouble()
            self._declared[definition.getId()] = unit

    def named(self, name: str) -> Unit | None:
        unit = self._declared.get(name)
        if unit is None and libsbml.UnitKind_forName(name) != libsbml.UNIT_KIND_INVALID:
            return _base(name)
        return unit if unit is not None and 0 < unit.factor < math.inf else None

    def default(self, quantity: str) -> Unit | None:
        """The model's unit of substance, extent, time, volume, area or length."""
        if self._model.getLevel() < 3:
            return self.named("substance" if quantity == "extent" else quantity)
        return self.named(getattr(self._model, f"get{quantity.title()}Units")())

    def of_compartment(self, compartment: Any) -> Unit | None:
        dimensions = compartment.getSpatialDimensionsAsDouble()
        quantity = {1: "length", 2: "area", 3: "volume"}.get(dimensions)
        if compartment.isSetUnits():
            return self.named(compartment.getUnits())
        return self.default(quantity) if quantity else None

    def id_for(self, unit: Unit | None) -> str | None:
        """The id of a unit, which is declared if it is new. None where this level cannot say it."""
        if unit is None or not 0 < unit.factor < math.inf:
            return None
        for name in ("dimensionless", *self._declared, *dict(unit.powers)):
            known = self.named(name)
            if known is not None and known.matches(unit):
                return name
        level = self._model.getLevel()
        if (level < 2 and unit.factor != 1) or (level < 3 and any(p % 1 for _, p in unit.powers)):
            return None
        name = next(
            n for i in range(1, len(self._declared) + 2) if (n := f"unit_{i}") not in self._declared
        )
        definition = self._model.createUnitDefinition()
        definition.setId(name)
        for position, (kind, power) in enumerate(unit.powers or [("dimensionless", 1.0)]):
            part = definition.createUnit()
            part.setKind(libsbml.UnitKind_forName(kind))
            part.setExponent(power)
            part.setScale(0)
            part.setMultiplier(1.0 if position else unit.factor ** (1 / power))
        self._declared[name] = unit
        return name
