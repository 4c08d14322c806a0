"""What every result that is a model can do."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from flowlaw.algebra import Expr
from flowlaw.edits.model_map import ModelMap
from flowlaw.edits.record import Reduced
from flowlaw.network.network import Network
from flowlaw.report.blocks import Displayed
from flowlaw.sbml.antimony_text import sbml_to_antimony
from flowlaw.sbml.archive import Archive
from flowlaw.sbml.output import write_model
from flowlaw.sbml.swig import reclaim_types
from flowlaw.sbml.writer import with_rules
from flowlaw.serialization import Plain


@dataclass(kw_only=True, eq=False)
class WrittenModel(Plain, Displayed):
    """A result that holds a model.

    Attributes
    ----------
    sbml : str
        The model.
    output : Path or None
        Where `write` last put it.
    warnings : list of str
        What a user should know of it.
    """

    output: Path | None = None
    warnings: list[str] = field(default_factory=list)
    sbml: str = field(repr=False)
    inputs: tuple[Path | None, ...] = field(default=(), repr=False)
    archive: Archive | None = field(default=None, repr=False)

    def write(self, path: str | os.PathLike[str]) -> Path:
        """Write the model, whole or not at all, and never over an input.

        Parameters
        ----------
        path : str or path
            The endings `.ant`, `.omex` and `.gz` choose those formats; any other gives SBML.

        Returns
        -------
        Path
            The file that was written.
        """
        self.output = write_model(path, self.sbml, self.archive, self.inputs, self.to_antimony)
        return self.output

    def to_antimony(self) -> str:
        """Return the model as Antimony, with flowlaw's annotation in a comment."""
        return sbml_to_antimony(self.sbml)

    def _made_from(self) -> tuple[Network | None, Sequence[Reduced], ModelMap]:
        return None, (), ModelMap()

    def _former_ids(self) -> Mapping[str, Expr]:
        return {}

    def to_tellurium(self) -> Any:
        """Return a Tellurium runner, to simulate, plot and scan as usual.

        Setting a species that its total now gives, or its `init()`, acts on that total.
        """
        from flowlaw.simulation.tellurium_runner import runner_of

        reclaim_types()  # Importing Tellurium takes them.
        runner = runner_of(with_rules(self.sbml, self._former_ids()), *self._made_from())
        reclaim_types()
        return runner
