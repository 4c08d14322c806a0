"""`flowlaw reduce`, on one model or on many."""

import os
import sys
from pathlib import Path
from typing import Any

import click

import flowlaw
from flowlaw.cli import options as flag
from flowlaw.cli.streams import (
    STANDARD_STREAM,
    check_output,
    check_report,
    deliver,
    end_if_strict,
    model_at,
    print_json,
    show,
    tell,
    warn,
)
from flowlaw.errors import UsageError
from flowlaw.isolation import worker
from flowlaw.phrases import with_flags


def start_simulator() -> None:
    """libRoadRunner loads in the worker while this process loads libSBML."""
    worker().preload("roadrunner", "flowlaw.simulation.engine")


def _reduce_one(
    name: str, output: str | None, report: str | None, as_json: bool, options: dict[str, Any]
) -> str:
    if not options["no_check"]:
        start_simulator()
    from flowlaw.sbml.output import is_problem_name, made_folder, reduced_name

    is_problem = is_problem_name(Path(name))
    if output is None:
        output = (
            name if name == STANDARD_STREAM else str(Path(name).parent / reduced_name(Path(name)))
        )
    elif not is_problem and (os.path.isdir(output) or output.endswith(("/", os.sep))):
        output = str(
            made_folder(output) / reduced_name(Path("model" if name == STANDARD_STREAM else name))
        )
    if name == STANDARD_STREAM or (os.path.exists(name) and not is_problem):
        check_output(output, [name], as_json)
    check_report(report, output, [name])
    result = flowlaw.reduce(model_at(name), progress=tell, report=report, **options)
    deliver(result, output, as_json)
    return result.shortfall


def _reduce_many(
    models: tuple[str, ...],
    output: str | None,
    report: str | None,
    jobs: int,
    as_json: bool,
    options: dict[str, Any],
) -> str:
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    if STANDARD_STREAM in (*models, output, report):
        raise UsageError("standard input and output are for one model at a time")
    if report is not None and report.lower().endswith((".html", ".htm")):
        raise UsageError("for several models, --report names a folder, which gets a page for each")
    console = Console(stderr=True)
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(
        *columns, console=console, transient=True, disable=not sys.stderr.isatty()
    ) as bar:
        task = bar.add_task("Reducing", total=None)

        def advance(outcome: Any, total: int) -> None:
            bar.update(task, total=total, advance=1)
            if bar.disable:
                tell(f"[{bar.tasks[0].completed:.0f}/{total}] {Path(outcome.input).name}")

        batch = flowlaw.reduce_many(
            models, output, jobs=jobs, report=report, progress=advance, **options
        )
    for outcome in batch:
        warn(f"{Path(outcome.input).name}: {text}" for text in outcome.warnings)
        if outcome.error:
            tell(f"error: {outcome.input}: {with_flags(outcome.error)}")
        if as_json:
            print_json(outcome)
    if not as_json:
        show(batch, as_json)
    if batch.failed:
        sys.exit(2)
    return next((f"{Path(o.input).name}: {o.shortfall}" for o in batch if o.shortfall), "")


@click.command()
@click.argument("models", metavar="MODEL...", nargs=-1, required=True)
@click.option(
    "--output",
    "-o",
    metavar="OUT",
    help="A file, or for several models a folder. By default NAME.reduced.xml beside each.",
)
@flag.regulator
@flag.states
@flag.assume
@flag.equilibrium
@flag.method
@flag.form
@flag.constants
@flag.lean
@flag.experiment
@flag.no_check
@click.option(
    "--drop-states", is_flag=True, help="Remove the eliminated states that nothing reads."
)
@flag.strict
@click.option(
    "--report", metavar="FILE.html", help="Write a report; for several models, a folder of them."
)
@flag.jobs
@flag.as_json
@flag.verbose
def reduce(
    models: tuple[str, ...],
    output: str | None,
    strict: bool,
    report: str | None,
    jobs: int,
    as_json: bool,
    **options: Any,
) -> None:
    """Replace binding steps by rate laws, and measure the error.

    MODEL is SBML, Antimony, a COMBINE archive, a PEtab problem, a folder of models, or -.
    """
    if len(models) > 1 or os.path.isdir(models[0]):
        shortfall = _reduce_many(models, output, report, jobs, as_json, options)
    else:
        shortfall = _reduce_one(models[0], output, report, as_json, options | {"jobs": jobs})
    end_if_strict(strict, shortfall)
