"""flowlaw turns the binding steps of enzymes and promoters into rate laws, with the error measured.

Names are imported when first used, since libSBML and SymPy are slow to load.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from flowlaw.errors import (
    DiagramError,
    EmbedError,
    FileError,
    FlowlawError,
    LimitError,
    MalformedModelError,
    RegulatorError,
    SimulationError,
    SpecError,
    StrictError,
    UnsupportedError,
    UsageError,
    WorkerError,
)

if TYPE_CHECKING:
    from flowlaw.api.batch import reduce_many
    from flowlaw.api.building import build
    from flowlaw.api.embedding import embed
    from flowlaw.api.inspection import inspect
    from flowlaw.api.rate_laws import laws
    from flowlaw.api.reducing import reduce
    from flowlaw.api.solving import solve
    from flowlaw.api.verification import verify
    from flowlaw.markov import Diagram, Solution

__version__ = "0.1.0"
__all__ = [
    "Diagram",
    "DiagramError",
    "EmbedError",
    "FileError",
    "FlowlawError",
    "LimitError",
    "MalformedModelError",
    "RegulatorError",
    "SimulationError",
    "Solution",
    "SpecError",
    "StrictError",
    "UnsupportedError",
    "UsageError",
    "WorkerError",
    "build",
    "embed",
    "inspect",
    "laws",
    "reduce",
    "reduce_many",
    "solve",
    "verify",
]

_HOMES = {
    "Diagram": "markov",
    "Solution": "markov",
    "build": "api.building",
    "embed": "api.embedding",
    "inspect": "api.inspection",
    "laws": "api.rate_laws",
    "reduce": "api.reducing",
    "reduce_many": "api.batch",
    "solve": "api.solving",
    "verify": "api.verification",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'flowlaw' has no attribute {name!r}")
    return getattr(import_module(f"flowlaw.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
