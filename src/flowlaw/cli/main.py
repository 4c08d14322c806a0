"""The commands, and the one place where errors become exit codes."""

import os
import signal
import sys
from typing import Annotated

from typer import Argument, Exit, Option, Typer

import flowlaw
from flowlaw.cli import options as shared
from flowlaw.cli.reducing import reduce, start_simulator
from flowlaw.cli.streams import check_output, deliver, model_at, prepare_streams, show, tell, warn

app = Typer(
    help="Turn the binding steps of enzymes and promoters in SBML into rate laws, with the error measured.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


def _print_version(is_wanted: bool) -> None:
    if is_wanted:
        print(f"flowlaw {flowlaw.__version__}")
        raise Exit


@app.callback()
def _common(
    version: Annotated[
        bool, Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


@app.command()
def inspect(model: shared.ModelArgument, as_json: shared.Json = False) -> None:
    """List the enzymes, promoters, binders and pools of a model."""
    show(flowlaw.inspect(model_at(model)), as_json)


app.command()(reduce)


@app.command()
def solve(
    model: shared.ModelArgument,
    regulator: shared.Regulators = None,
    states: shared.States = None,
    assume: shared.Assume = "steady-state",
    equilibrium: shared.Equilibrium = None,
    settings: Annotated[
        list[str] | None,
        Option(
            "--set",
            metavar="ID=VALUE",
            help="Another value for a ligand or a constant. May be repeated.",
        ),
    ] = None,
    scan: Annotated[
        str | None, Option(metavar="ID=LOW:HIGH", help="Print a dose–response table as CSV.")
    ] = None,
    symbolic: Annotated[
        bool, Option("--symbolic", help="Print formulas, as text and LaTeX.")
    ] = False,
    steps: Annotated[bool, Option("--steps", help="Print the method's seven steps.")] = False,
    as_json: shared.Json = False,
) -> None:
    """Give the probabilities, flows, loops and γ of regulators."""
    result = flowlaw.solve(
        model_at(model),
        regulator=regulator,
        states=shared.state_sets(states),
        assume=assume,
        equilibrium=equilibrium,
        set=settings,
        scan=scan,
        symbolic=symbolic,
        steps=steps,
    )
    if scan is None or as_json:
        show(result, as_json)
        return
    print(result.to_csv(), end="")
    if symbolic or steps:
        show(result, as_json, aside=True)
    else:
        warn(
            [
                *result.warnings,
                *(f"{skip.id} was not solved: {skip.reason}" for skip in result.skipped),
            ]
        )


@app.command()
def verify(
    full: Annotated[str, Argument(metavar="FULL")],
    reduced: Annotated[str, Argument(metavar="REDUCED")],
    t_end: shared.TEnd = None,
    tolerance: shared.Tolerance = 0.05,
    plot: Annotated[
        str | None, Option(metavar="FILE", help="Draw both models, as .png, .svg or .pdf.")
    ] = None,
    as_json: shared.Json = False,
) -> None:
    """Simulate two models and tell the error. Exit 1 if it is over the tolerance."""
    start_simulator()
    result = flowlaw.verify(
        model_at(full), model_at(reduced), t_end=t_end, tolerance=tolerance, plot=plot
    )
    show(result, as_json)
    if not result.passed:
        raise Exit(1)


@app.command()
def embed(
    host: Annotated[str, Argument(metavar="HOST", help="The larger model.")],
    mechanism: Annotated[
        str,
        Argument(metavar="MECHANISM", help="The elementary steps, or their standard reduction."),
    ],
    reaction: Annotated[
        list[str],
        Option(metavar="ID", help="A reaction of the host to give a law to. May be repeated."),
    ],
    output: shared.Output,
    mapping: Annotated[
        list[str] | None,
        Option("--map", metavar="MECHANISM_ID=HOST_ID", help="Match two ids. May be repeated."),
    ] = None,
    regulator: shared.Regulators = None,
    assume: shared.Assume = "steady-state",
    equilibrium: shared.Equilibrium = None,
    as_json: shared.Json = False,
) -> None:
    """Put a mechanism's rate laws in place of reactions of a larger model."""
    check_output(output, [host, mechanism], as_json)
    result = flowlaw.embed(
        model_at(host),
        model_at(mechanism),
        reaction=reaction,
        map=mapping,
        regulator=regulator,
        assume=assume,
        equilibrium=equilibrium,
    )
    deliver(result, output, as_json)


@app.command()
def laws(
    model: shared.ModelArgument,
    output: shared.Output,
    regulator: shared.Regulators = None,
    assume: shared.Assume = "steady-state",
    equilibrium: shared.Equilibrium = None,
    as_json: shared.Json = False,
) -> None:
    """Write a mechanism's rate laws as SBML function definitions."""
    check_output(output, [model], as_json)
    result = flowlaw.laws(
        model_at(model), regulator=regulator, assume=assume, equilibrium=equilibrium
    )
    deliver(result.function_definitions(), output, as_json)


@app.command()
def build(
    spec: Annotated[
        str, Argument(metavar="SPEC.toml", help="Sites and factors; - is standard input.")
    ],
    output: shared.Output,
    as_json: shared.Json = False,
) -> None:
    """Write the elementary model of a description by sites and factors."""
    check_output(output, [spec], as_json)
    deliver(flowlaw.build(model_at(spec)), output, as_json)


def main() -> None:
    prepare_streams()
    # As an exception, so that a half-written file is cleared away.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        app(prog_name="flowlaw")
        return
    except flowlaw.FlowlawError as error:
        tell(f"error: {error}")
    except MemoryError:
        tell("error: there is not enough memory for this model")
    except OSError as error:
        tell(f"error: {error}")
        # Python would try standard output again on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    sys.exit(2)
