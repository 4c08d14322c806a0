"""Results go to standard output; progress and warnings to standard error."""

from __future__ import annotations

import copy
import io
import json
import sys
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from flowlaw import limits
from flowlaw.errors import UsageError
from flowlaw.phrases import printable, with_flags, with_names

STANDARD_STREAM = "-"
_MESSAGES = ("reason", "warnings", "error")


def prepare_streams() -> None:
    """No locale may turn a name into a crash, and a pipe always gets UTF-8."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            keeps_its_own = stream.isatty() and stream.encoding.lower() not in (
                "ascii",
                "ansi_x3.4-1968",
            )
            stream.reconfigure(
                encoding=stream.encoding if keeps_its_own else "utf-8", errors="backslashreplace"
            )


def model_at(name: str) -> Path | bytes:
    if name != STANDARD_STREAM:
        return Path(name)
    if sys.stdin is None or sys.stdin.closed:
        raise UsageError("standard input is closed")
    return sys.stdin.buffer.read(limits.FILE_BYTES + 1)


def tell(line: str) -> None:
    print(printable(line), file=sys.stderr, flush=True)


def warn(warnings: Iterable[str]) -> None:
    for text in warnings:
        tell(f"warning: {with_flags(text)}")


def _messages_in_flags(data: Any, is_message: bool = False) -> Any:
    """Return a result's plain data, with flags for the keywords in its reasons and warnings."""
    if isinstance(data, dict):
        return {key: _messages_in_flags(item, key in _MESSAGES) for key, item in data.items()}
    if isinstance(data, list):
        return [_messages_in_flags(item, is_message) for item in data]
    return with_flags(data) if is_message and isinstance(data, str) else data


def _skips_in_flags(result: Any) -> Any:
    """Return a copy of a result, with flags for the keywords in the reasons of its skips."""
    result = copy.copy(result)
    for key in ("skipped", "partial"):
        if skips := getattr(result, key, None):
            setattr(result, key, [replace(s, reason=with_flags(s.reason)) for s in skips])
    return result


def print_json(result: Any) -> None:
    print(json.dumps(_messages_in_flags(result.to_dict()), allow_nan=False), flush=True)


def show(result: Any, as_json: bool, aside: bool = False) -> None:
    """`aside` is for when standard output is taken by a model."""
    if as_json:
        print_json(result)
    else:
        from flowlaw.report.blocks import print_blocks

        print_blocks(_skips_in_flags(result).named_blocks(), sys.stderr if aside else sys.stdout)
        sys.stdout.flush()
    warn(with_names(text, result.readable_names()) for text in getattr(result, "warnings", ()))


def check_output(output: str, inputs: Iterable[str], as_json: bool) -> None:
    """Before any work is done."""
    from flowlaw.sbml.output import require_writable

    if output != STANDARD_STREAM:
        require_writable(Path(output), [Path(name) for name in inputs if name != STANDARD_STREAM])
    elif as_json:
        raise UsageError("--json and the model cannot both go to standard output; give -o FILE")


def deliver(result: Any, output: str, as_json: bool) -> None:
    """Write a result's model, and say what was done."""
    if output == STANDARD_STREAM:
        sys.stdout.buffer.write(result.sbml.encode())
        sys.stdout.buffer.flush()
    else:
        result.write(output)
    show(result, as_json, aside=output == STANDARD_STREAM)
    if result.output and not as_json:
        print(f"Wrote {result.output}")


def check_report(report: str | None, output: str, inputs: Iterable[str]) -> None:
    if report is not None:
        if report == STANDARD_STREAM or Path(report).absolute() == Path(output).absolute():
            raise UsageError("the report needs a file of its own")
        check_output(report, inputs, as_json=False)


def end_if_strict(strict: bool, shortfall: str) -> None:
    if strict and shortfall:
        tell(f"strict: {shortfall}")
        sys.exit(1)
