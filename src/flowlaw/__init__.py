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
    from flowlaw.api.build import build
    from flowlaw.api.embed import embed
    from flowlaw.api.inspect import inspect
    from flowlaw.api.laws import laws
    from flowlaw.api.reduce import reduce
    from flowlaw.api.reduce_many import reduce_many
    from flowlaw.api.solve import solve
    from flowlaw.api.verify import verify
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
    "build": "api.build",
    "embed": "api.embed",
    "inspect": "api.inspect",
    "laws": "api.laws",
    "reduce": "api.reduce",
    "reduce_many": "api.reduce_many",
    "solve": "api.solve",
    "verify": "api.verify",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'flowlaw' has no attribute {name!r}")
    return getattr(import_module(f"flowlaw.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
