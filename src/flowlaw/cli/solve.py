"""The command `solve`."""

import sys
from typing import Any

import click

import flowlaw
from flowlaw.cli import options as flag
from flowlaw.cli.streams import model_at, show, warn
from flowlaw.phrases import with_names


def _show_scan(result: "flowlaw.SolvedModel", in_full: bool) -> None:
    """Print the CSV alone on standard output, so that it can be piped, and the rest aside."""
    from flowlaw.report.blocks import print_blocks, with_readable_names

    print(result.to_csv(), end="", flush=True)
    if in_full:
        show(result, as_json=False, aside=True)
        return
    names = result.readable_names()
    print_blocks([with_readable_names(b, names) for b in result.response_blocks()], sys.stderr)
    skipped = [f"{skip.id} was not solved: {skip.reason}" for skip in result.skipped]
    warn(with_names(text, names) for text in [*result.warnings, *skipped])


@click.command()
@click.argument("model")
@flag.regulator
@flag.states
@flag.assume
@flag.equilibrium
@click.option(
    "--set",
    metavar="ID=VALUE",
    multiple=True,
    help="Another value for a ligand or a constant. May be repeated.",
)
@click.option(
    "--scan",
    metavar="ID=LOW:HIGH",
    help="Print a dose–response table as CSV, and the EC50 and Hill coefficient of each γ.",
)
@click.option(
    "--totals",
    is_flag=True,
    help="Take each ligand's value as its total, and solve together the regulators that share it.",
)
@click.option("--plot", metavar="FILE", help="Draw the scan, as .png, .svg or .pdf.")
@click.option("--symbolic", is_flag=True, help="Print formulas, as text and LaTeX.")
@click.option("--steps", is_flag=True, help="Print the method's seven steps.")
@flag.as_json
@flag.verbose
def solve(model: str, as_json: bool, **options: Any) -> None:
    """Give the probabilities, flows, γ, dose–response and noise of regulators."""
    result = flowlaw.solve(model_at(model), **options)
    if result.scan is None or as_json:
        show(result, as_json)
    else:
        _show_scan(result, in_full=options["symbolic"] or options["steps"])
