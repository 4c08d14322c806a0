"""`laws`: a mechanism's rate laws as Python callables, SBML function definitions and LaTeX."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from flowlaw.api.arguments import Names
from flowlaw.api.loading import Model
from flowlaw.api.mechanism import Mechanism, mechanism_of
from flowlaw.api.model_result import WrittenModel
from flowlaw.api.rate_law import RateLaw
from flowlaw.kinetics.derivation import kinetic_forms
from flowlaw.kinetics.kinetic_form import KineticForm
from flowlaw.network.names import readable_names
from flowlaw.network.steps import equation
from flowlaw.report.blocks import Block, Displayed
from flowlaw.report.kinetic_laws import (
    elementary_latex,
    form_equations,
    form_latex,
    kinetic_blocks,
    latex_document,
)
from flowlaw.report.summary import formula_lines, slow_step_lines
from flowlaw.sbml.antimony_text import sbml_to_antimony
from flowlaw.sbml.creation import function_library
from flowlaw.serialization import plain


@dataclass(kw_only=True, eq=False)
class FunctionDefinitions(WrittenModel):
    """A model that holds only functions, one for each law.

    Attributes
    ----------
    functions : dict
        The arguments of each, in order, with the mechanism's values.
    constants : dict
        The kinetic constants of each.

    Examples
    --------
    >>> found = laws("E + S -> ES; E*S - ES; ES => E + P; ES; E = 1")
    >>> "function E_S_to_P(" in found.function_definitions().to_antimony()
    True
    """

    functions: dict[str, dict[str, float]]
    constants: dict[str, dict[str, Any]]
    laws: RateLaws = field(repr=False)

    def to_antimony(self) -> str:
        """Return the functions as Antimony, with a model that calls each, or Antimony would drop them."""
        bodies = {name: (law.arguments, law.expression) for name, law in self.laws.items()}
        return sbml_to_antimony(function_library(bodies, self.functions))

    def readable_names(self) -> dict[str, str]:
        """Return the names that are shown in place of opaque ids."""
        return self.laws.readable_names()

    def blocks(self) -> list[Block]:
        """Return the laws, their constants and their arguments."""
        return self.laws.blocks()


class RateLaws(dict[str, RateLaw], Displayed):
    """The laws, by the id of their net reaction.

    Attributes
    ----------
    constants : dict
        For each law: "kcat_forward", "kcat_reverse", "Keq", and "Km" and "Ki" by species.
    warnings : list of str
        What a user should know of the laws.

    Examples
    --------
    >>> found = laws("E + S -> ES; 20*E*S - 30*ES; ES => E + P; 10*ES; E = 1")
    >>> found.constants["E_S_to_P"]["Km"]
    {'S': 2.0}
    """

    def __init__(self, mechanism: Mechanism) -> None:
        self._network, self._inputs = mechanism.given.network, (mechanism.path,)
        self._notes = slow_step_lines(mechanism.records, mechanism.laws)
        self.warnings = list(mechanism.warnings)
        forms, reduced = dict[tuple[str, str], KineticForm](), mechanism.reduced.network
        for law in mechanism.laws:
            found, why_not = kinetic_forms(self._network.with_stand_ins(), law)
            forms |= {(form.regulator, form.equation): form for form in found}
            self.warnings += [why_not] if why_not and why_not not in self.warnings else []
        for record in mechanism.records:
            if not record.closed and not record.totals:
                self.warnings.append(
                    f"{record.id} is not conserved, so in its functions "
                    f"{record.id} is the free form, not the total"
                )
            for name in record.reactions:
                self[name] = RateLaw(
                    reduced,
                    name,
                    forms.get((record.id, equation(reduced, reduced.reactions[name].changes))),
                )

    @property
    def constants(self) -> dict[str, dict[str, Any]]:
        """The kinetic constants of each law that has them."""
        return {name: law.kinetic.to_dict() for name, law in self.items() if law.kinetic}

    def to_dict(self) -> dict[str, Any]:
        """Return what `flowlaw laws --json` prints."""
        functions = {name: law.defaults for name, law in self.items()}
        return plain(
            {
                "output": None,
                "warnings": self.warnings,
                "functions": functions,
                "constants": self.constants,
            }
        )

    def readable_names(self) -> dict[str, str]:
        """Return the names that are shown in place of opaque ids."""
        return readable_names(self._network)

    def blocks(self) -> list[Block]:
        """Return the laws, their constants and their arguments."""
        calls = [f"{law.id}({', '.join(law.arguments)})" for law in self.values()]
        kinetic = [
            block
            for law in self.values()
            if law.kinetic
            for block in kinetic_blocks(self._network, law.kinetic)
        ]
        elementary = [
            formula_lines(dict(reversed(law.definitions.items())))
            for law in self.values()
            if not law.kinetic
        ]
        return [*kinetic, *elementary, "\n".join(self._notes), "\n".join(calls)]

    def to_latex(self, document: bool = False) -> str:
        """Return each law's equations and its table of constants.

        Parameters
        ----------
        document : bool, default False
            Whether to give a whole document, or only a part for one that uses amsmath.
        """
        body = "\n\n\\bigskip\n".join(
            form_latex(self._network, law.kinetic)
            if law.kinetic
            else elementary_latex(self._network, law.equation, law.definitions)
            for law in self.values()
        )
        return latex_document(body) if document else body

    def _repr_latex_(self) -> str:
        return "\n".join(
            form_equations(self._network, law.kinetic) for law in self.values() if law.kinetic
        )

    def function_definitions(self) -> FunctionDefinitions:
        """Return a model that holds an SBML function definition for each law."""
        bodies = {name: (law.arguments, law.expression) for name, law in self.items()}
        return FunctionDefinitions(
            sbml=function_library(bodies),
            inputs=self._inputs,
            warnings=self.warnings,
            functions={name: law.defaults for name, law in self.items()},
            constants=self.constants,
            laws=self,
        )


def laws(
    model: Model,
    *,
    regulator: Names = None,
    assume: str = "steady-state",
    equilibrium: Names = None,
    constants: str = "elementary",
) -> RateLaws:
    """Derive the standard laws of a mechanism's enzymes and promoters. Nothing is simulated.

    Parameters
    ----------
    model : model
        Anything that `reduce` takes, or a TOML spec. Its constants need no values.
    regulator, assume, equilibrium
        As for `reduce`. By default, every enzyme and promoter is taken.
    constants : {"elementary", "kinetic"}, default "elementary"
        Whether the functions take the rate constants, or an independent set of kinetic ones.

    Returns
    -------
    RateLaws
        A callable for each net reaction, with `constants`, `to_latex` and `function_definitions`.

    Examples
    --------
    >>> found = laws("E + S -> ES; a*E*S - d*ES; ES => E + P; k*ES; E = 1", constants="kinetic")
    >>> float(found["E_S_to_P"](S=2, E_kcat=10, E_Km_S=2))
    5.0
    """
    return RateLaws(mechanism_of(model, regulator, assume, equilibrium, constants))
