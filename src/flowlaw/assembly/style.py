"""How laws are to be written."""

from __future__ import annotations

from dataclasses import dataclass

from flowlaw.conserving.forms import FORMS
from flowlaw.errors import UsageError

ELEMENTARY, KINETIC = "elementary", "kinetic"


@dataclass(frozen=True)
class Style:
    form: str = "auto"
    constants: str = ELEMENTARY
    drop_states: bool = False
    # Whether a total acts as its states did when a user changes its compartment's size.
    keeps_amounts: bool = True
    # Whether to write the smallest model, with no rules.
    lean: bool = False
    # Whether the laws are for use as functions, outside their model.
    is_alone: bool = False

    def __post_init__(self) -> None:
        if self.lean:
            object.__setattr__(self, "drop_states", True)
        if self.form not in FORMS:
            raise UsageError(f"the form is one of {', '.join(FORMS)}, not {self.form!r}")
        if self.constants not in (ELEMENTARY, KINETIC):
            raise UsageError(f"the constants are {ELEMENTARY} or {KINETIC}, not {self.constants!r}")
