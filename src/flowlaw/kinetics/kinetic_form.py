"""One net reaction's law in measurable constants, as plain data."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from flowlaw.algebra import Expr, add, factors, product, symbol, symbols, to_text
from flowlaw.network.units import Unit
from flowlaw.serialization import plain


@dataclass(frozen=True)
class KineticConstant:
    """A constant that can be measured, or a coefficient that has no classical name.

    Attributes
    ----------
    name : str
        As it stands in the law: `kcat`, `Km_S`, `Ki_I`, `Keq`, `c_A_B`.
    kind : str
        "kcat_forward", "kcat_reverse", "Keq", "Km", "Ki", "Ki_uncompetitive", "Ki_substrate"; for a
        promoter "Kd", "cooperativity", "basal_rate" and "fold_change"; or "coefficient".
    ligands : tuple of str
        The species that it belongs to.
    value : float
        At the model's values. NaN where those are not given yet.
    unit : str
        In the model's units, or in words where it declares none.
    definition : str
        In the model's rate constants.

    Examples
    --------
    >>> import flowlaw
    >>> (law,) = flowlaw.laws("E + S -> ES; a*E*S - d*ES; ES => E + P; k*ES; E = 1").values()
    >>> [(each.name, each.definition) for each in law.kinetic.constants]
    [('kcat', 'k'), ('Km_S', '(d + k)/a')]
    """

    name: str
    kind: str
    ligands: tuple[str, ...]
    value: float
    unit: str
    expression: Expr = field(repr=False)
    # The same, without the compartments whose size is 1.
    shown: Expr = field(repr=False)
    declared_unit: Unit | None = field(default=None, repr=False)

    @property
    def core(self) -> Expr:
        """The expression without its factors that are compartments of size 1."""
        scale, pairs = factors(self.expression)
        kept = symbols(self.shown)
        return scale * product(p for p in pairs if p[0].op != "sym" or p[0].value in kept)

    @property
    def definition(self) -> str:
        """In the model's rate constants."""
        return to_text(self.shown)


@dataclass(frozen=True)
class KineticForm:
    """A rate per volume: the regulator's total × `numerator` / `denominator`.

    Attributes
    ----------
    regulator, equation : str
        Whose law it is, and of which net reaction.
    constants : list of KineticConstant
        All that the law and the Haldane relation read.
    formula : str
        The law.
    haldane : Expr or None
        Keq in terms of the other constants.

    Examples
    --------
    >>> import flowlaw
    >>> (law,) = flowlaw.laws("E + S -> ES; a*E*S - d*ES; ES => E + P; k*ES; E = 1").values()
    >>> law.kinetic.formula
    'E_total*kcat*S/(Km_S + S)'
    """

    regulator: str
    equation: str
    constants: list[KineticConstant]
    numerator: list[Expr] = field(repr=False)
    denominator: list[Expr] = field(repr=False)
    haldane: Expr | None = field(default=None, repr=False)
    # The species by which its reaction is told from the regulator's others.
    subject: tuple[str, ...] = field(default=(), repr=False)

    @property
    def rate(self) -> Expr:
        """The law, as an expression."""
        return symbol(f"{self.regulator}_total") * add(*self.numerator) / add(*self.denominator)

    @property
    def formula(self) -> str:
        """The law, as text."""
        return to_text(self.rate)

    def to_dict(self) -> dict[str, Any]:
        """Return the values by kind, as `flowlaw laws --json` gives them."""
        result: dict[str, Any] = {
            "kcat_forward": None,
            "kcat_reverse": None,
            "Keq": None,
            "Km": {},
            "Ki": {},
        }
        for constant in self.constants:
            if constant.kind == "coefficient":
                result.setdefault("coefficients", {})[constant.name] = constant.value
            elif constant.ligands:
                result.setdefault(constant.kind, {})[",".join(constant.ligands)] = constant.value
            else:
                result[constant.kind] = constant.value
        result["definitions"] = {constant.name: constant.definition for constant in self.constants}
        result["units"] = {constant.name: constant.unit for constant in self.constants}
        result |= {
            "formula": self.formula,
            "haldane": to_text(self.haldane) if self.haldane else None,
        }
        return plain(result)
