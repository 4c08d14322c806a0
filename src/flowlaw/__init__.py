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
    from flowlaw.api.build import Built, build
    from flowlaw.api.embed import embed
    from flowlaw.api.embed_result import Embedding
    from flowlaw.api.inspect import Found, Inspection, inspect
    from flowlaw.api.laws import FunctionDefinitions, RateLaws, laws
    from flowlaw.api.rate_law import RateLaw
    from flowlaw.api.reduce import reduce
    from flowlaw.api.reduce_many import Batch, Outcome, reduce_many
    from flowlaw.api.reduce_result import Reduction
    from flowlaw.api.solve import solve
    from flowlaw.api.solve_result import Solved, SolvedModel
    from flowlaw.api.stochastic_result import StochasticReduction
    from flowlaw.api.verify import Verification, verify
    from flowlaw.edits.model_map import Counterpart, ModelMap
    from flowlaw.edits.record import Reduced
    from flowlaw.kinetics.kinetic_form import KineticConstant, KineticForm
    from flowlaw.markov import Activity, Bursts, CountNoise, Diagram, Loop, ProductNoise, Solution
    from flowlaw.network.detection import Skip
    from flowlaw.response.curves import Response
    from flowlaw.simulation.course import Course
    from flowlaw.simulation.ensemble_result import Noise, NoiseCheck
    from flowlaw.simulation.oscillation import Oscillation
    from flowlaw.simulation.result import Check, Comparison

__version__ = "0.1.0"
__all__ = [
    "Activity",
    "Batch",
    "Built",
    "Bursts",
    "Check",
    "Comparison",
    "CountNoise",
    "Counterpart",
    "Course",
    "Diagram",
    "DiagramError",
    "EmbedError",
    "Embedding",
    "FileError",
    "FlowlawError",
    "Found",
    "FunctionDefinitions",
    "Inspection",
    "KineticConstant",
    "KineticForm",
    "LimitError",
    "Loop",
    "MalformedModelError",
    "ModelMap",
    "Noise",
    "NoiseCheck",
    "Oscillation",
    "Outcome",
    "ProductNoise",
    "RateLaw",
    "RateLaws",
    "Reduced",
    "Reduction",
    "RegulatorError",
    "Response",
    "SimulationError",
    "Skip",
    "Solution",
    "Solved",
    "SolvedModel",
    "SpecError",
    "StochasticReduction",
    "StrictError",
    "UnsupportedError",
    "UsageError",
    "Verification",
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
    "Activity": "markov",
    "Batch": "api.reduce_many",
    "Built": "api.build",
    "Bursts": "markov",
    "Check": "simulation.result",
    "Comparison": "simulation.result",
    "Counterpart": "edits.model_map",
    "CountNoise": "markov",
    "Course": "simulation.course",
    "Diagram": "markov",
    "Embedding": "api.embed_result",
    "Found": "api.inspect",
    "FunctionDefinitions": "api.laws",
    "Inspection": "api.inspect",
    "KineticConstant": "kinetics.kinetic_form",
    "KineticForm": "kinetics.kinetic_form",
    "Loop": "markov",
    "ModelMap": "edits.model_map",
    "Noise": "simulation.ensemble_result",
    "NoiseCheck": "simulation.ensemble_result",
    "Oscillation": "simulation.oscillation",
    "Outcome": "api.reduce_many",
    "ProductNoise": "markov",
    "RateLaw": "api.rate_law",
    "RateLaws": "api.laws",
    "Reduced": "edits.record",
    "Reduction": "api.reduce_result",
    "Response": "response.curves",
    "Skip": "network.detection",
    "Solution": "markov",
    "Solved": "api.solve_result",
    "SolvedModel": "api.solve_result",
    "StochasticReduction": "api.stochastic_result",
    "Verification": "api.verify",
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
