"""`laws`: a mechanism's rate laws as Python callables, SBML function definitions and LaTeX."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from flowlaw.algebra import to_text
from flowlaw.api.arguments import Names
from flowlaw.api.loading import Model, load
from flowlaw.api.mechanism import Mechanism, mechanism_of
from flowlaw.api.model_result import WrittenModel
from flowlaw.api.occupancy import occupancy_blocks, occupancy_laws
from flowlaw.api.rate_law import RateLaw
from flowlaw.assembly.assemble import assemble
from flowlaw.assembly.style import Style
from flowlaw.conserving.bound_ligand import Choice
from flowlaw.conserving.minimal import Minimal
from flowlaw.errors import RegulatorError
from flowlaw.kinetics.derivation import kinetic_forms
from flowlaw.kinetics.kinetic_form import KineticForm
from flowlaw.kinetics.named_constants import is_binding_polynomial
from flowlaw.network.names import readable_names
from flowlaw.network.network import Network
from flowlaw.network.steps import equation
from flowlaw.report.blocks import Block, Displayed
from flowlaw.report.classical_constants import ClassicalConstants
from flowlaw.report.latex import Typesetter, latex_document
from flowlaw.report.summary import slow_step_lines
from flowlaw.report.written_laws import ShownLaw, WrittenLaws, shown_blocks
from flowlaw.sbml.antimony_text import sbml_to_antimony
from flowlaw.sbml.creation import function_library
from flowlaw.sbml.writer import edited
from flowlaw.serialization import plain

_MOST_LINES = 60


class _Shown(NamedTuple):
    laws: list[ShownLaw]
    classical: ClassicalConstants


def _as_defined(law: RateLaw) -> ShownLaw:
    return ShownLaw([(law.equation or law.id, list(reversed(law.definitions.items())))])


@dataclass
class _AsDerived:
    """Gives the mechanism's laws with a constant for each step, under the ids of earlier releases."""

    mechanism: Mechanism

    @cached_property
    def _network(self) -> Network:
        source = self.mechanism.given
        choices = [Choice((law.source or law).unfactored()) for law in self.mechanism.laws]
        style = Style(Minimal.name, keeps_amounts=False, is_alone=True)
        edit = assemble(source.network.with_stand_ins(), choices, style, is_chosen=False)
        return load(edited(source, edit).sbml.encode()).network

    def __call__(self) -> Network:
        return self._network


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
    formulas : dict
        The text of each law as it is shown, and of the named parts and constants that it reads.
    occupancies : dict
        For a channel or a receptor: the same kind of callable for the occupancy of each state, as
        `p_<state>`, and for each rule that reads them. With no net reaction, these are the laws.
    warnings : list of str
        What a user should know of the laws.

    Examples
    --------
    >>> found = laws("E + S -> ES; 20*E*S - 30*ES; ES => E + P; 10*ES; E = 1")
    >>> found.constants["E_S_to_P"]["Km"]
    {'S': 2.0}
    """

    def __init__(self, mechanism: Mechanism) -> None:
        self._mechanism = mechanism
        self._network, self._inputs = mechanism.given.network.with_stand_ins(), (mechanism.path,)
        self._notes = slow_step_lines(mechanism.records, mechanism.laws)
        self.warnings = list(mechanism.warnings)
        self._forms: dict[str, list[KineticForm]] = {}
        self._have_sites: set[str] = set()
        for law in mechanism.laws:
            self._forms[law.regulator.id], why_not = kinetic_forms(self._network, law)
            if law.factoring and is_binding_polynomial(law):
                self._have_sites.add(law.regulator.id)
            elif why_not and why_not not in self.warnings:
                self.warnings.append(why_not)
        reduced = mechanism.reduced.network
        is_rewritten = mechanism.edit.former_ids or any(law.factoring for law in mechanism.laws)
        derived = _AsDerived(mechanism) if is_rewritten else None
        renamed = {old: x.value for old, x in mechanism.edit.former_ids.items() if x.op == "sym"}
        for record in mechanism.records:
            if not record.closed and not record.totals and record.reactions:
                self.warnings.append(
                    f"{record.id} is not conserved, so in its functions "
                    f"{record.id} is the free form, not the total"
                )
            forms = {form.equation: form for form in self._forms.get(record.id, ())}
            for name in record.reactions:
                form = forms.get(equation(reduced, reduced.reactions[name].changes))
                self[name] = RateLaw(reduced, name, form, derived, renamed)
        self.occupancies = occupancy_laws(mechanism.given.network, mechanism.laws)
        if not self:
            self.update(self.occupancies)
        if not self:
            raise RegulatorError("the reduced model has no net reaction; give the full mechanism")

    @cached_property
    def _shown(self) -> _Shown:
        network, edit = self._network, self._mechanism.edit
        written, classical = WrittenLaws(network, edit), ClassicalConstants(network, edit)
        shown = [] if edit.records else [_as_defined(law) for law in self.values()]
        for record in edit.records:
            law, forms = written.of(record), self._forms[record.id]
            if forms and record.id not in self._have_sites:
                written.add_constants(law, classical.added(law, record, forms))
            shown.append(law)
        return _Shown(shown, classical)

    @property
    def constants(self) -> dict[str, dict[str, Any]]:
        """The kinetic constants of each law that has them."""
        ids = self._shown.classical.ids
        return {
            name: form.to_dict() | {"ids": ids.get((form.regulator, form.equation), {})}
            for name, law in self.items()
            if (form := law.kinetic)
        }

    @property
    def formulas(self) -> dict[str, str]:
        """Each net reaction's law as it is shown, and the named parts and constants that it reads."""
        laws = self._shown.laws
        lines = [line for law in laws for _, lines in law.equations for line in lines]
        lines += [(name, each.definition) for law in laws for name, each in law.constants.items()]
        return {name: to_text(formula) for name, formula in lines}

    def to_dict(self) -> dict[str, Any]:
        """Return what `flowlaw laws --json` prints."""
        functions = {name: law.defaults for name, law in (self | self.occupancies).items()}
        return plain(
            {
                "output": None,
                "warnings": self.warnings,
                "functions": functions,
                "constants": self.constants,
                "formulas": self.formulas,
            }
        )

    def readable_names(self) -> dict[str, str]:
        """Return the names that are shown in place of opaque ids."""
        return readable_names(self._network)

    def blocks(self) -> list[Block]:
        """Return the laws, their constants and their arguments."""
        calls = [
            f"{law.id}({', '.join(law.arguments)})" for law in (self | self.occupancies).values()
        ]
        laws = shown_blocks(self._network, [law.shortened(_MOST_LINES) for law in self._shown.laws])
        return [
            *laws,
            *occupancy_blocks(self.occupancies),
            "\n".join(self._notes),
            "\n".join(calls),
        ]

    def to_latex(self, document: bool = False) -> str:
        """Return each law's equations and its table of constants.

        Parameters
        ----------
        document : bool, default False
            Whether to give a whole document, or only a part for one that uses amsmath.
        """
        body = self._typesetter().sections()
        return latex_document(body) if document else body

    def _repr_latex_(self) -> str:
        return self._typesetter().equations()

    def _typesetter(self) -> Typesetter:
        shown, symbols = self._shown.laws, self._shown.classical.symbols
        return Typesetter(
            self._network, [*shown, *map(_as_defined, self.occupancies.values())], symbols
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
        As for `reduce`. By default, every enzyme and promoter is taken; with none, any regulator.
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
