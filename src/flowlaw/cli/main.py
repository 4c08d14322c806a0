"""The commands, and the one place where errors become exit codes."""

import json
import os
import signal
import sys
from typing import Any

import click

import flowlaw
from flowlaw.cli import options as flag
from flowlaw.cli.reduce import reduce, start_simulator
from flowlaw.cli.solve import solve
from flowlaw.cli.streams import (
    STANDARD_STREAM,
    check_output,
    check_report,
    deliver,
    end_if_strict,
    model_at,
    prepare_streams,
    show,
    tell,
    warn,
)
from flowlaw.isolation import collect_rarely, stop_workers
from flowlaw.phrases import with_flags


@click.group(
    commands=[reduce, solve],
    context_settings={
        "help_option_names": ["-h", "--help"],
        "show_default": True,
        "max_content_width": 100,
    },
)
@click.version_option(flowlaw.__version__, message="flowlaw %(version)s")
def commands() -> None:
    """Turn the binding steps of enzymes and promoters into rate laws, with the error measured.

    A model is SBML, Antimony, an archive of one, or a TOML spec. - is standard input or output.
    """


@commands.command()
@click.argument("model")
@flag.as_json
@flag.verbose
def inspect(model: str, as_json: bool) -> None:
    """List the enzymes, promoters, binders and pools of a model."""
    show(flowlaw.inspect(model_at(model)), as_json)


@commands.command()
@click.argument("full")
@click.argument("reduced")
@flag.experiment
@click.option("--plot", metavar="FILE", help="Draw both models, as .png, .svg or .pdf.")
@flag.jobs
@flag.as_json
@flag.verbose
def verify(full: str, reduced: str, as_json: bool, **options: Any) -> None:
    """Simulate two models and tell the error. Exit 1 if it is over the tolerance."""
    start_simulator()
    result = flowlaw.verify(model_at(full), model_at(reduced), progress=tell, **options)
    show(result, as_json)
    sys.exit(0 if result.passed else 1)


@commands.command()
@click.argument("host")
@click.argument("mechanism")
@click.option(
    "--reaction",
    metavar="ID",
    multiple=True,
    required=True,
    help="A reaction of the host to give a law to. May be repeated.",
)
@click.option(
    "--map", metavar="MECHANISM_ID=HOST_ID", multiple=True, help="Match two ids. May be repeated."
)
@flag.output
@flag.regulator
@flag.assume
@flag.equilibrium
@flag.method
@flag.form
@flag.constants
@flag.lean
@click.option(
    "--concentration-factor",
    metavar="X",
    type=float,
    help="The mechanism's unit of concentration, in the host's.",
)
@click.option(
    "--time-factor", metavar="X", type=float, help="The mechanism's unit of time, in the host's."
)
@flag.experiment
@flag.no_check
@flag.strict
@click.option("--report", metavar="FILE.html", help="Write a report.")
@flag.jobs
@flag.as_json
@flag.verbose
def embed(
    host: str, mechanism: str, output: str, strict: bool, as_json: bool, **options: Any
) -> None:
    """Put a mechanism's rate laws in place of reactions of a larger model, and measure the error."""
    check_output(output, [host, mechanism], as_json)
    check_report(options["report"], output, [host, mechanism])
    result = flowlaw.embed(model_at(host), model_at(mechanism), progress=tell, **options)
    deliver(result, output, as_json)
    end_if_strict(strict, result.shortfall)


@commands.command()
@click.argument("model")
@click.option(
    "--output",
    "-o",
    metavar="OUT",
    help="Where to write the laws as functions; FILE.tex gets a LaTeX document.",
)
@flag.regulator
@flag.assume
@flag.equilibrium
@flag.constants
@click.option("--latex", is_flag=True, help="Print the equations and their constants as LaTeX.")
@flag.as_json
@flag.verbose
def laws(model: str, output: str | None, latex: bool, as_json: bool, **options: Any) -> None:
    """Give a mechanism's rate laws in kinetic constants, as text, LaTeX or SBML functions."""
    from flowlaw.sbml.output import write_whole

    if output is not None:
        check_output(output, [model], as_json)
    found = flowlaw.laws(model_at(model), **options)
    if output is not None and output.lower().endswith(".tex"):
        write_whole(output, found.to_latex(document=True).encode())
        output, latex = None, latex and as_json
    result = found if output is None else found.function_definitions()
    if not latex:
        return show(result, as_json) if output is None else deliver(result, output, as_json)
    if output == STANDARD_STREAM:
        raise flowlaw.UsageError("the LaTeX and the functions cannot both go to standard output")
    if output is not None:
        result.write(output)  # type: ignore[union-attr]
    print(
        json.dumps(result.to_dict() | {"latex": found.to_latex()}) if as_json else found.to_latex()
    )
    warn(found.warnings)


@commands.command()
@click.argument("spec", metavar="SPEC.toml")
@flag.output
@flag.as_json
@flag.verbose
def build(spec: str, output: str, as_json: bool) -> None:
    """Write the elementary model of a description by sites and factors."""
    check_output(output, [spec], as_json)
    deliver(flowlaw.build(model_at(spec)), output, as_json)


def _exit_code() -> int:
    try:
        commands(prog_name="flowlaw")
    except SystemExit as done:
        return int(done.code or 0)
    except flowlaw.FlowlawError as error:
        tell(f"error: {with_flags(str(error))}")
    except MemoryError:
        tell("error: there is not enough memory for this model")
    except OSError as error:
        tell(f"error: {error}")
    return 2


def main() -> None:
    prepare_streams()
    collect_rarely()
    # As an exception, so that a half-written file is cleared away.
    for interruption in (signal.SIGINT, signal.SIGTERM):
        signal.signal(interruption, lambda number, _: sys.exit(128 + number))
    code = _exit_code()
    stop_workers()
    try:
        sys.stdout.flush()
    except OSError as error:
        tell(f"error: {error}")
        code = 2
    # Taking libSBML's classes apart would be a fifth of a short run.
    os._exit(code)
