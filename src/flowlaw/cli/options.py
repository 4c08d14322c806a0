"""The flags that several commands share. Each has the name of the API's keyword."""

import logging
from collections.abc import Callable
from typing import Any, TypeVar

from click import IntRange, option

from flowlaw.limits import DEFAULT_TOLERANCE

Command = TypeVar("Command", bound=Callable[..., Any])

as_json = option("--json", "as_json", is_flag=True, help="Print one JSON document.")
output = option(
    "--output",
    "-o",
    metavar="OUT",
    required=True,
    help="Where to write the model; - is standard output.",
)
regulator = option(
    "--regulator",
    metavar="ID",
    multiple=True,
    help="A regulator, by its free form. May be repeated.",
)
states = option(
    "--states",
    metavar="A,B,C",
    multiple=True,
    callback=lambda _context, _option, sets: [each.split(",") for each in sets],
    help="A regulator, by its states. May be repeated.",
)
assume = option(
    "--assume",
    metavar="steady-state|rapid-equilibrium",
    default="steady-state",
    help="Whether catalysis is a step of the diagram, or only an activity.",
)
equilibrium = option(
    "--equilibrium",
    metavar="R1,R2",
    multiple=True,
    help="Reactions to take as being at equilibrium.",
)
method = option(
    "--method", metavar="auto|standard|conserving", default="auto", help="The law to write."
)
form = option(
    "--form",
    metavar="auto|pools|totals|minimal|counts",
    default="auto",
    help="How a conserving law is written. minimal is for time courses alone.",
)
lean = option(
    "--lean", is_flag=True, help="Write the smallest self-contained model, with no new rule."
)
constants = option(
    "--constants",
    metavar="elementary|kinetic",
    default="elementary",
    help="Whether laws keep the rate constants, or get kcat, Km and the like as parameters.",
)
no_check = option("--no-check", is_flag=True, help="Simulate nothing. The error is then unknown.")
strict = option(
    "--strict",
    is_flag=True,
    help="Exit 1 if nothing is reduced, or the error is over the tolerance.",
)
jobs = option(
    "--jobs",
    metavar="N",
    type=IntRange(min=1),
    default=1,
    help="How many models, or stochastic runs of one, to work on at once.",
)
_EXPERIMENT = [
    option(
        "--tolerance",
        default=DEFAULT_TOLERANCE,
        help="The largest error allowed, as a share of each quantity's own peak.",
    ),
    option("--t-start", metavar="T", type=float, help="Compare the models only from this time on."),
    option(
        "--t-end",
        metavar="T",
        type=float,
        help="How long to simulate. By default, until the full model has settled.",
    ),
    option(
        "--observe", metavar="ID,ID", multiple=True, help="Compare only these. May be repeated."
    ),
    option(
        "--vary",
        metavar="ID=LOW:HIGH",
        multiple=True,
        help="A range to check over. May be repeated.",
    ),
    option(
        "--ignore-phase",
        is_flag=True,
        help="Compare a lasting oscillation by its period, range and mean alone.",
    ),
    option(
        "--stochastic",
        is_flag=True,
        help="For Gillespie's algorithm: count molecules, and compare means and spreads.",
    ),
    option(
        "--molecules",
        metavar="N",
        type=float,
        help="How many molecules make one unit of the amounts. By default from the units, or 1.",
    ),
    option("--runs", metavar="N", type=int, help="The runs of an ensemble. By default, enough."),
    option("--seed", metavar="N", type=int, help="The seed of those runs. By default 0."),
]


def experiment(command: Command) -> Command:
    for flag in reversed(_EXPERIMENT):
        command = flag(command)
    return command


def _log_detail(_context: object, _option: object, is_on: bool) -> None:
    if is_on:
        logging.basicConfig(format="%(name)s: %(message)s")
        logging.getLogger("flowlaw").setLevel(logging.DEBUG)


verbose = option(
    "--verbose",
    "-v",
    is_flag=True,
    expose_value=False,
    callback=_log_detail,
    help="Tell each step on standard error.",
)
