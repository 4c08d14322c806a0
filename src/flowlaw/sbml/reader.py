"""From a libSBML model to a Network. The document is only read."""

from __future__ import annotations

from collections import Counter
from typing import Any

from flowlaw import limits
from flowlaw.algebra import ONE, TIME, Expr, add, number, symbol, symbols
from flowlaw.errors import LimitError, MalformedModelError
from flowlaw.network.elements import Event, Parameter, Reaction, Species
from flowlaw.network.network import Network
from flowlaw.network.units import Unit
from flowlaw.sbml.math_reading import MathReader
from flowlaw.sbml.units import Units


def local_parameters(law: Any) -> Any:
    return law.getListOfLocalParameters() if law.getLevel() > 2 else law.getListOfParameters()


def _value(parameter: Any) -> float | None:
    return parameter.getValue() if parameter.isSetValue() else None


def _name(element: Any) -> str:
    """Level 1 has names in place of ids. Text that is no UTF-8 cannot be printed."""
    return element.getName().encode(errors="replace").decode() if element.getLevel() > 1 else ""


class _Reader:
    def __init__(self, model: Any) -> None:
        self.model = model
        self.math = MathReader(model)
        self.units = Units(model)
        self.parameters: dict[str, Parameter] = {}
        self.ids: list[str] = []
        self.compartments = {c.getId(): c for c in model.getListOfCompartments()}
        self.targets = {a.getSymbol() for a in model.getListOfInitialAssignments()}
        self.targets |= {rule.getVariable() for rule in model.getListOfRules()}
        for event in model.getListOfEvents():
            self.targets |= {a.getVariable() for a in event.getListOfEventAssignments()}
        self.variable: set[str] = set()

    def identify(self, element: Any) -> str:
        name = element.getId()
        if not name:
            raise MalformedModelError(
                f"a {element.getElementName()} at line {element.getLine()} has no valid id"
            )
        self.ids.append(name)
        # In Level 1, anything may vary.
        if element.getLevel() == 1 or (
            hasattr(element, "getConstant") and not element.getConstant()
        ):
            self.variable.add(name)
        return name

    def optional(self, element: Any, place: str) -> Expr | None:
        has_math = element is not None and element.getMath() is not None
        return self.math.read(element.getMath(), place) if has_math else None

    def read_parameters(self) -> None:
        for element in self.model.getListOfCompartments():
            name = self.identify(element)
            # Simulators take a missing size as 1, which is also Level 1's default.
            size = element.getSize() if element.isSetSize() else 1.0
            unit = self.units.of_compartment(element)
            self.parameters[name] = Parameter(
                name, size, "compartment", name=_name(element), unit=unit
            )
        for element in self.model.getListOfParameters():
            name, unit = self.identify(element), self.units.named(element.getUnits())
            self.parameters[name] = Parameter(
                name, _value(element), name=_name(element), unit=unit, sbo_term=element.getSBOTerm()
            )

    def species(self, element: Any) -> Species:
        name, home = self.identify(element), element.getCompartment()
        if home not in self.compartments:
            raise MalformedModelError(
                f"species {name} is in compartment '{home}', which the model does not define"
            )
        is_amount = (
            element.getHasOnlySubstanceUnits()
            or self.compartments[home].getSpatialDimensionsAsDouble() == 0
        )
        initial = None
        if element.isSetInitialAmount():
            initial = number(element.getInitialAmount()) / (ONE if is_amount else symbol(home))
        elif element.isSetInitialConcentration():
            initial = number(element.getInitialConcentration()) * (
                symbol(home) if is_amount else ONE
            )
        factor = element.getConversionFactor() or self.model.getConversionFactor()
        if factor and factor not in self.parameters:
            raise MalformedModelError(
                f"the conversion factor {factor} of species {name} is not defined"
            )
        declared = element.getSubstanceUnits()
        unit = self.units.named(declared) if declared else self.units.default("substance")
        if unit and not is_amount:
            size_unit = self.parameters[home].unit
            unit = unit * size_unit**-1 if size_unit else None
        boundary = element.getBoundaryCondition() or element.getConstant()
        conversion = symbol(factor) if factor else ONE
        return Species(name, home, initial, is_amount, boundary, conversion, _name(element), unit)

    def stoichiometry(self, reference: Any, reaction: str) -> Expr:
        if reference.isSetStoichiometryMath():
            count = self.optional(reference.getStoichiometryMath(), f"reaction {reaction}")
            if count is not None:
                return count
        # Level 3 has no default; simulators take 1.
        given = reference.getLevel() < 3 or reference.isSetStoichiometry()
        value = reference.getStoichiometry() / (reference.getDenominator() or 1) if given else 1.0
        if reference.getLevel() > 2 and reference.isSetId():
            name = self.identify(reference)
            self.parameters[name] = Parameter(name, value, "stoichiometry", reaction, unit=Unit())
            if name in self.targets or (name in self.variable and self.has_algebraic_rules):
                return symbol(name)
        return number(value)

    @property
    def has_algebraic_rules(self) -> bool:
        return any(rule.isAlgebraic() for rule in self.model.getListOfRules())

    def reaction(self, element: Any, species: dict[str, Species]) -> Reaction:
        name = self.identify(element)
        counts: dict[str, list[Expr]] = {}
        for sign, references in (
            (-1, element.getListOfReactants()),
            (1, element.getListOfProducts()),
        ):
            for reference in references:
                if reference.getSpecies() not in species:
                    raise MalformedModelError(
                        f"reaction {name} names species '{reference.getSpecies()}', "
                        "which the model does not define"
                    )
                counts.setdefault(reference.getSpecies(), []).append(
                    sign * self.stoichiometry(reference, name)
                )
        changes = {who: total for who, parts in counts.items() if (total := add(*parts))}
        law, rate = element.getKineticLaw(), None
        if law is not None and law.getMath() is not None:
            scope = {}
            for local in local_parameters(law):
                scope[local.getId()] = key = f"{name}.{local.getId()}"
                unit = self.units.named(local.getUnits())
                self.parameters[key] = Parameter(
                    key, _value(local), "local", name, local.getId(), _name(local), unit
                )
            rate = self.math.read(law.getMath(), f"reaction {name}", scope)
        elif law is not None and law.getLevel() == 1 and law.getFormula():
            raise MalformedModelError(f"the formula of reaction {name} cannot be parsed")
        return Reaction(
            name,
            changes,
            rate,
            element.isSetFast() and element.getFast(),
            element.getReversible(),
            frozenset(counts),
            {
                reference.getSpecies(): reference.getId()
                for reference in element.getListOfProducts()
                if reference.getLevel() > 2
                and reference.isSetId()
                and len(counts[reference.getSpecies()]) == 1
                and changes.get(reference.getSpecies(), TIME).op == "num"
            },
            _name(element),
        )

    def table(self, elements: Any, target: str, what: str) -> dict[str, Expr]:
        table = {}
        for element in elements:
            name = getattr(element, target)()
            expr = self.optional(element, f"{what} {name}")
            if name in table:
                raise MalformedModelError(f"{what} {name} is given twice")
            if expr is not None:
                table[name] = expr
        return table

    def event(self, element: Any, position: int) -> Event:
        name = element.getId() or f"number {position}"
        parts = (element.getTrigger(), element.getDelay(), element.getPriority())
        trigger, delay, priority = (self.optional(part, f"event {name}") for part in parts)
        assignments = self.table(
            element.getListOfEventAssignments(), "getVariable", f"event {name}'s assignment to"
        )
        return Event(name, trigger, delay, priority, assignments)

    def listed(self, elements: Any, what: str) -> tuple[Expr, ...]:
        return tuple(expr for e in elements if (expr := self.optional(e, what)) is not None)

    def network(self, taken_ids: Counter[str]) -> Network:
        model = self.model
        self.read_parameters()
        species = {s.id: s for s in map(self.species, model.getListOfSpecies())}
        reactions = [self.reaction(element, species) for element in model.getListOfReactions()]
        for name, count in Counter(self.ids).items():
            if count > 1:
                raise MalformedModelError(f"the id {name} is used {count} times")
        rules = list(model.getListOfRules())
        algebraic = self.listed([r for r in rules if r.isAlgebraic()], "an algebraic rule")
        return Network(
            species=species,
            parameters=self.parameters,
            reactions={reaction.id: reaction for reaction in reactions},
            rules=self.table([r for r in rules if r.isAssignment()], "getVariable", "the rule for"),
            rate_rules=self.table(
                [r for r in rules if r.isRate()], "getVariable", "the rate rule for"
            ),
            algebraic_rules=algebraic,
            initial_assignments=self.table(
                model.getListOfInitialAssignments(), "getSymbol", "the initial assignment to"
            ),
            events=tuple(self.event(e, i) for i, e in enumerate(model.getListOfEvents(), 1)),
            constraints=self.listed(model.getListOfConstraints(), "a constraint"),
            implicit=frozenset(self.variable.intersection(symbols(*algebraic))),
            taken_ids=taken_ids,
            can_read_rates=(model.getLevel(), model.getVersion()) >= (2, 2),
            time_unit=self.units.default("time"),
            extent_unit=self.units.default("extent"),
        )


def _validate(network: Network) -> None:
    """The errors that bear on the job. Others, such as those of units, do not block it."""
    values = network.species.keys() | network.parameters.keys()
    for name, readers in network.readers.items():
        if name not in values and name not in network.reactions:
            raise MalformedModelError(
                "{} {} reads {}, which the model does not define".format(*readers[0], name)
            )
    for name in (
        *network.rules,
        *network.rate_rules,
        *network.initial_assignments,
        *network.set_by_event,
    ):
        if name not in values:
            raise MalformedModelError(
                f"a rule, initial assignment or event sets '{name}', which the model does not define"
            )
    depths: dict[str, int] = {}
    for name, definition in network.initial_definitions.items():
        depths[name] = 1 + max((depths.get(other, 0) for other in symbols(definition)), default=0)
        if depths[name] > limits.RULE_DEPTH:
            raise LimitError(
                f"{name} is defined through a chain of more than the limit of {limits.RULE_DEPTH:,} rules"
            )


def read_network(model: Any, taken_ids: Counter[str]) -> Network:
    network = _Reader(model).network(taken_ids)
    _validate(network)
    return network
