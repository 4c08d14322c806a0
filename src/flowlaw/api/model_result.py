"""What every result that is a model can do."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from flowlaw.report.blocks import Displayed
from flowlaw.sbml.archive import Archive
from flowlaw.sbml.output import write_model
from flowlaw.sbml.swig import reclaim_types
from flowlaw.serialization import Plain
from flowlaw.simulation.simulator import to_tellurium


@dataclass(kw_only=True, eq=False)
class WrittenModel(Plain, Displayed):
    # Where `write` last put it.
    output: Path | None = None
    warnings: list[str] = field(default_factory=list)
    sbml: str = field(repr=False)
    inputs: tuple[Path | None, ...] = field(default=(), repr=False)
    archive: Archive | None = field(default=None, repr=False)

    def write(self, path: str | os.PathLike[str]) -> Path:
        """Whole or not at all, and never over an input. `.ant`, `.omex` and `.gz` choose those formats."""
        self.output = write_model(path, self.sbml, self.archive, self.inputs)
        return self.output

    def to_tellurium(self) -> Any:
        """A Tellurium runner, to simulate, plot and scan as usual."""
        runner = to_tellurium(self.sbml)
        reclaim_types()
        return runner
