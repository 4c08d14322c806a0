"""The paper: transition diagrams and their stationary distributions. It knows nothing of SBML."""

from flowlaw.markov.diagram import Diagram, Edge
from flowlaw.markov.master_equation import relaxation_time, time_course
from flowlaw.markov.noise import Bursts, CountNoise, ProductNoise
from flowlaw.markov.solution import Activity, Loop, Solution
from flowlaw.markov.solver import solve_diagram as solve
from flowlaw.markov.steps import Steps

__all__ = [
    "Activity",
    "Bursts",
    "CountNoise",
    "Diagram",
    "Edge",
    "Loop",
    "ProductNoise",
    "Solution",
    "Steps",
    "relaxation_time",
    "solve",
    "time_course",
]
