"""The arguments and flags that several commands share."""

from typing import Annotated

from typer import Argument, Option

ModelArgument = Annotated[
    str,
    Argument(metavar="MODEL", help="SBML, Antimony, or an archive of one; - is standard input."),
]
Json = Annotated[bool, Option("--json", help="Print one JSON document.")]
Output = Annotated[
    str,
    Option("--output", "-o", metavar="OUT", help="Where to write the model; - is standard output."),
]
Regulators = Annotated[
    list[str] | None,
    Option("--regulator", metavar="ID", help="A regulator, by its free form. May be repeated."),
]
States = Annotated[
    list[str] | None,
    Option("--states", metavar="A,B,C", help="A regulator, by its states. May be repeated."),
]
Assume = Annotated[str, Option(metavar="ASSUMPTION", help="steady-state or rapid-equilibrium.")]
Equilibrium = Annotated[
    list[str] | None, Option(metavar="R1,R2", help="Reactions to take as being at equilibrium.")
]
Tolerance = Annotated[
    float, Option(help="The largest error allowed, as a share of each species' peak.")
]
TEnd = Annotated[
    float | None,
    Option(metavar="T", help="How long to simulate. By default, until the full model has settled."),
]


def state_sets(flags: list[str] | None) -> list[list[str]]:
    """Each `--states` is one set, even if it names one species."""
    return [flag.split(",") for flag in flags or ()]
