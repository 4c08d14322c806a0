"""A SED-ML file as plain data, and with other targets.

These run in a process of their own, since libSEDML takes over libSBML's Python classes.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from flowlaw.errors import MalformedModelError


@dataclass(frozen=True)
class Formula:
    mathml: str
    parameters: dict[str, float] = field(default_factory=dict)
    # The target of each variable that it reads.
    variables: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Change:
    """`value` is None for a change to the model's XML."""

    target: str
    value: Formula | str | None
    model: str = ""


@dataclass(frozen=True)
class Simulation:
    kind: str
    clock: float = 0.0
    t_start: float = 0.0
    t_end: float | None = None
    is_stochastic: bool = False


@dataclass(frozen=True)
class Repeat:
    # The values of each range; (start, end, steps, is_log) for a uniform one; None if it cannot be read.
    ranges: dict[str, list[float] | tuple[float, float, int, bool] | Formula | None]
    resets: bool
    changes: list[Change]
    subtasks: list[tuple[str, list[Change]]]


@dataclass(frozen=True)
class Description:
    models: dict[str, tuple[str, list[Change]]]
    simulations: dict[str, Simulation]
    # A model and a simulation, or a repeat. None for a task of another kind.
    tasks: dict[str, tuple[str, str] | Repeat | None]
    # The task and the target of each variable that is plotted or reported.
    variables: list[tuple[str, str]]


# Gillespie's direct method and its kin, in the KiSAO ontology.
_STOCHASTIC = re.compile(r"0*(27|29|39|241|319|335)")


def _document(text: str) -> Any:
    import libsedml

    document = libsedml.readSedMLFromString(text)
    for error in (document.getError(i) for i in range(document.getNumErrors())):
        if error.isFatal():
            raise MalformedModelError(" ".join(error.getMessage().split())[:200])
    return document


def _formula(element: Any) -> Formula | None:
    import libsedml

    if element.getMath() is None:
        return None
    return Formula(
        libsedml.writeMathMLToString(element.getMath()),
        {p.getId(): p.getValue() for p in element.getListOfParameters()},
        {v.getId(): v.getTarget() for v in element.getListOfVariables()},
    )


def _change(element: Any) -> Change:
    kind = element.getElementName()
    if kind == "changeAttribute":
        return Change(element.getTarget(), element.getNewValue())
    value = _formula(element) if kind in ("computeChange", "setValue") else None
    return Change(
        element.getTarget(), value, element.getModelReference() if kind == "setValue" else ""
    )


def _simulation(element: Any) -> Simulation:
    kind, algorithm = element.getElementName(), element.getAlgorithm()
    is_stochastic = algorithm is not None and bool(
        _STOCHASTIC.fullmatch(algorithm.getKisaoID()[6:])
    )
    if kind == "uniformTimeCourse":
        times = element.getInitialTime(), element.getOutputStartTime(), element.getOutputEndTime()
        return Simulation(kind, *times, is_stochastic)
    return Simulation(kind, t_end=element.getStep() if kind == "oneStep" else None)


def _range(element: Any) -> Any:
    kind = element.getElementName()
    if kind == "uniformRange":
        steps = element.getNumberOfSteps()
        return element.getStart(), element.getEnd(), steps, element.getType() == "log"
    if kind == "vectorRange":
        return list(element.getValues())
    return _formula(element) if kind == "functionalRange" else None


def _task(element: Any) -> tuple[str, str] | Repeat | None:
    if element.getElementName() == "task":
        return element.getModelReference(), element.getSimulationReference()
    if element.getElementName() != "repeatedTask":
        return None
    subtasks = sorted(element.getListOfSubTasks(), key=lambda subtask: subtask.getOrder())
    return Repeat(
        {each.getId(): _range(each) for each in element.getListOfRanges()},
        element.getResetModel(),
        [_change(change) for change in element.getListOfTaskChanges()],
        [(s.getTask(), [_change(change) for change in s.getListOfTaskChanges()]) for s in subtasks],
    )


def read_description(text: str) -> Description:
    document = _document(text)
    return Description(
        {
            model.getId(): (
                model.getSource(),
                [_change(change) for change in model.getListOfChanges()],
            )
            for model in document.getListOfModels()
        },
        {each.getId(): _simulation(each) for each in document.getListOfSimulations()},
        {task.getId(): _task(task) for task in document.getListOfTasks()},
        [
            (variable.getTaskReference(), variable.getTarget())
            for generator in document.getListOfDataGenerators()
            for variable in generator.getListOfVariables()
            if variable.isSetTarget()
        ],
    )


def _rescale(change: Any, factor: float, offset: float) -> None:
    import libsedml

    if change.getElementName() == "changeAttribute":
        change.setNewValue(repr(float(change.getNewValue()) * factor + offset))
        return
    formula = libsedml.parseL3Formula(f"x * {factor!r} + {offset!r}")
    formula.getChild(0).replaceChild(0, change.getMath().deepCopy(), True)
    change.setMath(formula)


def retargeted(
    text: str,
    models: list[str],
    tasks: list[str],
    changes: Mapping[str, tuple[str, float, float]],
    variables: Mapping[str, str],
) -> str:
    """Return the file with other targets in these models and tasks.

    `changes` gives each old target a new one, and a factor and an offset for its value.
    """
    import libsedml

    document = _document(text)
    found = [change for name in models for change in document.getModel(name).getListOfChanges()]
    for task in (t for t in document.getListOfTasks() if t.getElementName() == "repeatedTask"):
        for owner in (task, *task.getListOfSubTasks()):
            found += [c for c in owner.getListOfTaskChanges() if c.getModelReference() in models]
    for change in (change for change in found if change.getTarget() in changes):
        target, factor, offset = changes[change.getTarget()]
        change.setTarget(target)
        if (factor, offset) != (1, 0):
            _rescale(change, factor, offset)
    for generator in document.getListOfDataGenerators():
        for variable in generator.getListOfVariables():
            if variable.getTaskReference() in tasks and variable.getTarget() in variables:
                variable.setTarget(variables[variable.getTarget()])
    return libsedml.writeSedMLToString(document)
