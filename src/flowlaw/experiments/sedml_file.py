"""A SED-ML file as plain data, and with other targets.

These run in a process of their own, since libSEDML takes over libSBML's Python classes.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from html import escape
from typing import Any
from xml.etree import ElementTree

from flowlaw.errors import MalformedModelError, UnsupportedError
from flowlaw.experiments import kisao

_MATHML = "http://www.w3.org/1998/Math/MathML"


@dataclass(frozen=True)
class Target:
    """What one element of the file points at."""

    # The element's position among all that may have a target.
    key: int
    path: str
    symbol: str = ""
    model: str = ""
    task: str = ""
    # What a variable works out from it, such as a derivative, and with respect to what.
    term: str = ""
    second_path: str = ""


@dataclass(frozen=True)
class Formula:
    mathml: str
    parameters: dict[str, float] = field(default_factory=dict)
    variables: dict[str, Target] = field(default_factory=dict)


@dataclass(frozen=True)
class Change:
    """`value` is None for a change to the model's XML."""

    target: Target
    value: Formula | str | None


@dataclass(frozen=True)
class Simulation:
    kind: str
    clock: float = 0.0
    t_start: float = 0.0
    t_end: float | None = None
    is_stochastic: bool = False


@dataclass(frozen=True)
class UniformRange:
    start: float
    end: float
    steps: int
    is_log: bool


@dataclass(frozen=True)
class Task:
    model: str
    simulation: str


@dataclass(frozen=True)
class Repeat:
    # None for a range that cannot be read.
    ranges: dict[str, list[float] | UniformRange | Formula | None]
    resets: bool
    changes: list[Change]
    subtasks: list[tuple[str, list[Change]]]

    @property
    def all_changes(self) -> list[Change]:
        return [*self.changes, *(change for _, own in self.subtasks for change in own)]


@dataclass(frozen=True)
class Description:
    # The source and the changes of each model.
    models: dict[str, tuple[str, list[Change]]]
    simulations: dict[str, Simulation]
    # None for a task of another kind.
    tasks: dict[str, Task | Repeat | None]
    # The variables that are plotted or reported.
    outputs: list[Target]
    # Every target, also those above.
    targets: list[Target]


@dataclass(frozen=True)
class Retarget:
    """Another path for an element. The value that it sets becomes value × factor + offset."""

    path: str
    keeps_symbol: bool = True
    factor: float = 1.0
    offset: float = 0.0


def _document(text: str) -> Any:
    import libsedml

    document = libsedml.readSedMLFromString(text)
    for error in (document.getError(i) for i in range(document.getNumErrors())):
        if error.isFatal():
            raise MalformedModelError(" ".join(error.getMessage().split())[:200])
    return document


def _pointing(document: Any) -> Iterator[Any]:
    """Yield each element that may have a target, in an order that depends on the file alone."""
    changes = [
        change for model in document.getListOfModels() for change in model.getListOfChanges()
    ]
    readers = list(document.getListOfDataGenerators())
    for task in document.getListOfTasks():
        if task.getElementName() == "repeatedTask":
            readers += task.getListOfRanges()
            for owner in (task, *task.getListOfSubTasks()):
                changes += owner.getListOfTaskChanges()
    yield from changes
    for reader in (*changes, *readers):
        if hasattr(reader, "getListOfVariables"):
            yield from reader.getListOfVariables()


def _target(element: Any) -> Target:
    """Return an element's target. Its metaid is its key, as `read_description` has set it."""
    names = ("Target", "Symbol", "ModelReference", "TaskReference", "Term", "Target2")
    texts = (getattr(element, f"get{name}", str)().strip() for name in names)
    return Target(int(element.getMetaId()[1:]), *texts)


def _math(element: Any) -> Any:
    """Return the element's formula. A setValue with none takes the value of its range."""
    import libsedml

    if element.getMath() is not None or not getattr(element, "getRange", str)():
        return element.getMath()
    name = f"<ci>{escape(element.getRange())}</ci>"
    return libsedml.readMathMLFromString(f'<math xmlns="{_MATHML}">{name}</math>')


def _formula(element: Any) -> Formula | None:
    import libsedml

    if (math := _math(element)) is None:
        return None
    return Formula(
        libsedml.writeMathMLToString(math),
        {p.getId(): p.getValue() for p in element.getListOfParameters()},
        {v.getId(): _target(v) for v in element.getListOfVariables()},
    )


def _change(element: Any) -> Change:
    kind = element.getElementName()
    if kind == "changeAttribute":
        return Change(_target(element), element.getNewValue())
    value = _formula(element) if kind in ("computeChange", "setValue") else None
    return Change(_target(element), value)


def _simulation(element: Any) -> Simulation:
    kind, algorithm = element.getElementName(), element.getAlgorithm()
    is_stochastic = algorithm is not None and kisao.is_stochastic(algorithm.getKisaoID())
    if kind == "uniformTimeCourse":
        times = element.getInitialTime(), element.getOutputStartTime(), element.getOutputEndTime()
        return Simulation(kind, *times, is_stochastic)
    step = element.getStep() if kind == "oneStep" else None
    return Simulation(kind, t_end=step, is_stochastic=is_stochastic)


def _range(element: Any) -> list[float] | UniformRange | Formula | None:
    kind = element.getElementName()
    if kind == "uniformRange":
        is_log = element.getType().strip().lower().startswith("log")
        steps = element.getNumberOfSteps() if element.isSetNumberOfSteps() else -1
        return UniformRange(element.getStart(), element.getEnd(), steps, is_log)
    if kind == "vectorRange":
        return list(element.getValues())
    return _formula(element) if kind == "functionalRange" else None


def _task(element: Any) -> Task | Repeat | None:
    if element.getElementName() == "task":
        return Task(element.getModelReference(), element.getSimulationReference())
    if element.getElementName() != "repeatedTask":
        return None
    subtasks = sorted(element.getListOfSubTasks(), key=lambda subtask: subtask.getOrder())
    return Repeat(
        {each.getId(): _range(each) for each in element.getListOfRanges()},
        element.getResetModel(),
        [_change(change) for change in element.getListOfTaskChanges()],
        [(s.getTask(), [_change(change) for change in s.getListOfTaskChanges()]) for s in subtasks],
    )


def _require_all_read(text: str, description: Description) -> None:
    """libSEDML passes over what it does not know, and would leave that out when it writes."""
    root = ElementTree.fromstring(text)
    if root.tag.rpartition("}")[2] != "sedML":
        raise MalformedModelError(f"its root element is <{root.tag.rpartition('}')[2]}>")
    for name, task in description.tasks.items():
        if task is None:
            raise UnsupportedError(f"its task {name} is no plain or repeated task")
    for listed in root.iterfind("{*}listOfTasks/*[@id]"):
        if listed.get("id") not in description.tasks:
            raise UnsupportedError(f"libSEDML cannot read its task {listed.get('id')}")
    read = {target.path for target in description.targets}
    for element in root.iterfind(".//*[@target]"):
        path = element.attrib["target"].strip()
        if path.startswith("/") and path not in read:
            raise UnsupportedError(f"libSEDML cannot read the element that points at {path}")


def read_description(text: str) -> Description:
    document = _document(text)
    elements = list(_pointing(document))
    for key, element in enumerate(elements):
        element.setMetaId(f"_{key}")
    description = Description(
        {
            model.getId(): (model.getSource(), [_change(c) for c in model.getListOfChanges()])
            for model in document.getListOfModels()
        },
        {each.getId(): _simulation(each) for each in document.getListOfSimulations()},
        {task.getId(): _task(task) for task in document.getListOfTasks()},
        [
            _target(variable)
            for generator in document.getListOfDataGenerators()
            for variable in generator.getListOfVariables()
        ],
        [_target(element) for element in elements],
    )
    _require_all_read(text, description)
    return description


def _rescale(change: Any, factor: float, offset: float) -> None:
    import libsedml

    if change.getElementName() == "changeAttribute":
        change.setNewValue(repr(float(change.getNewValue()) * factor + offset))
        return
    formula = libsedml.parseL3Formula(f"x * {factor!r} + {offset!r}")
    formula.getChild(0).replaceChild(0, _math(change).deepCopy(), True)
    change.setMath(formula)


def retargeted(text: str, new: Mapping[int, Retarget], namespaces: Mapping[str, str]) -> str:
    """Return the file with other targets, by their keys, and with these prefixes declared."""
    import libsedml

    document = _document(text)
    for prefix, namespace in namespaces.items():
        if not document.getNamespaces().hasPrefix(prefix):
            document.getNamespaces().add(namespace, prefix)
    for key, element in enumerate(list(_pointing(document))):
        if key not in new:
            continue
        element.setTarget(new[key].path)
        if not new[key].keeps_symbol and hasattr(element, "unsetSymbol"):
            element.unsetSymbol()
        if (new[key].factor, new[key].offset) != (1, 0):
            _rescale(element, new[key].factor, new[key].offset)
    return libsedml.writeSedMLToString(document)
