"""The report: one HTML page that needs no network and no script."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from importlib.metadata import version
from importlib.resources import files
from typing import Any

import jinja2
from markupsafe import Markup
from matplotlib.figure import Figure

from flowlaw.edits.edit import Edit
from flowlaw.edits.record import CONSERVING, Reduced
from flowlaw.errors import DiagramError
from flowlaw.network.names import readable_names
from flowlaw.network.regulator import Regulator
from flowlaw.phrases import with_flags, with_names
from flowlaw.rate_laws.law import Law
from flowlaw.rate_laws.stationary import Stationary
from flowlaw.report.blocks import Block, Table, blocks_html, with_readable_names
from flowlaw.report.comparison import comparison_figure, ranges_figure
from flowlaw.report.figures import inline_svg
from flowlaw.report.labelled_diagram import labelled_diagram
from flowlaw.report.plots import ligand_table, response_figure
from flowlaw.report.response_tables import MEANING_OF_NOISE, noise_blocks
from flowlaw.report.summary import slow_step_lines
from flowlaw.report.tables import loops_table
from flowlaw.report.written_laws import WrittenLaws, shown_blocks
from flowlaw.response.noise import noise_of
from flowlaw.sbml.notes import ligand_notes
from flowlaw.sbml.source import Source
from flowlaw.simulation.result import Check

# These keep the page quick to make and to read.
_MOST_REGULATORS_DRAWN = 40
_MOST_RUNS_DRAWN = 4
_MOST_RULES_TYPESET = 200
_MOST_ROWS_UNFOLDED = 16


def _has_content(block: Block) -> bool:
    return bool(block.rows if isinstance(block, Table) else block)


def _with_flags_in_reasons(block: Block) -> Block:
    if not isinstance(block, Table):
        return block
    rows = [[with_flags(x) if isinstance(x, str) else x for x in row] for row in block.rows]
    return Table(block.title, block.columns, rows)


class _Page:
    def __init__(self, source: Source, edit: Edit, check: Check | None) -> None:
        self._network, self._edit, self._check = source.network.with_stand_ins(), edit, check
        self._has_values = not source.network.unset
        self._names = readable_names(self._network)
        self._drawn = 0

    def text(self, text: str) -> str:
        return with_names(with_flags(text), self._names)

    def html(self, blocks: Iterable[Block]) -> Markup:
        return Markup(blocks_html(with_readable_names(block, self._names) for block in blocks))

    def _laws(self, law: Law, record: Reduced) -> dict[str, Any]:
        written = WrittenLaws(self._network, self._edit)
        parts = (written.of(record), written.bookkeeping(record))
        shown = [part.shortened(_MOST_RULES_TYPESET) for part in parts]
        return {
            "record": record,
            "notes": [*slow_step_lines([record], [law]), *ligand_notes([record])],
            "caveats": record.caveats,
            "written": self.html(shown_blocks(self._network, shown)),
        }

    def _pictures(
        self, regulator: Regulator, law: Law | None, record: Reduced | None
    ) -> dict[str, Any]:
        self._drawn += 1
        if self._drawn > _MOST_REGULATORS_DRAWN:
            return {"no_pictures": f"Only the first {_MOST_REGULATORS_DRAWN} regulators are drawn."}
        if not self._has_values:
            return {"no_pictures": "Nothing is drawn, since some constants have no value."}
        # At the start, a product is often absent, and then nothing flows.
        moving = (*regulator.inputs, *regulator.states) if self._check else ()
        means = {name: abs(self._check.full.mean(name)) for name in moving if self._check}
        network, fast = self._network.with_settings(means), law.fast if law else frozenset()
        try:
            stationary = Stationary(network, regulator, fast, network.initial_values)
        except DiagramError as error:
            return {
                "no_pictures": f"At these levels of its ligands there is nothing to draw: {error}."
            }
        is_conserving = record is not None and record.method == CONSERVING
        response = response_figure(stationary, record.holds if record and is_conserving else {})
        diagram, noise = labelled_diagram(stationary), noise_blocks(noise_of(stationary))
        return {
            "diagram": diagram.figure
            and Markup(inline_svg(diagram.figure, f"diagram {self._drawn}")),
            "is_grouped": diagram.is_grouped,
            "response": response and Markup(inline_svg(response, f"response {self._drawn}")),
            "is_conserving": is_conserving,
            "figures": response and self.html([ligand_table(stationary)]),
            "noise": self.html(noise) if any(map(_has_content, noise)) else "",
            "meaning_of_noise": MEANING_OF_NOISE,
            "tables": self.html([*diagram.tables, loops_table(stationary)]),
            "unfolded": len(regulator.states) <= _MOST_ROWS_UNFOLDED,
        }

    def section(self, regulator: Regulator, law: Law | None, reason: str = "") -> dict[str, Any]:
        record = next((r for r in self._edit.records if law and r.states == regulator.states), None)
        name = "" if regulator.id in self._names else self._network.name_of(regulator.id)
        return {
            "regulator": regulator,
            "name": name,
            "reason": reason,
            **(self._laws(law, record) if law and record else {}),
            **self._pictures(regulator, law, record),
        }

    def runs(self) -> dict[str, Any]:
        if self._check is None:
            return {"comparisons": []}
        check, network = self._check, self._network
        worst = sorted(check.runs, key=lambda run: -run.error)[:_MOST_RUNS_DRAWN]
        return {
            "comparisons": [
                (run.describe(), Markup(inline_svg(comparison_figure(network, run), f"course {i}")))
                for i, run in enumerate(worst)
            ],
            "runs": len(check.runs),
            "ranges": check.ranges and Markup(inline_svg(ranges_figure(network, check), "ranges")),
        }


def report_page(
    source: Source,
    laws: Sequence[Law],
    left: Mapping[Regulator, str],
    edit: Edit,
    check: Check | None,
    summary: list[Block],
    warnings: list[str],
    figures: Sequence[tuple[str, Figure]] = (),
) -> str:
    """Return the page. `left` are the regulators to draw that were not reduced, with their reasons.

    `figures` are a stochastic check's, each with its caption.
    """
    page = _Page(source, edit, check)
    sections = [page.section(law.regulator, law) for law in laws]
    sections += [page.section(regulator, None, reason) for regulator, reason in left.items()]
    environment = jinja2.Environment(autoescape=True, trim_blocks=True)
    environment.filters["named"] = page.text
    template = files("flowlaw.report").joinpath("page.html").read_text(encoding="utf-8")
    return environment.from_string(template).render(
        title=source.title,
        file=source.path and source.path.name,
        level=(source.document.getLevel(), source.document.getVersion()),
        version=version("flowlaw"),
        summary=page.html(map(_with_flags_in_reasons, summary)),
        warnings=warnings,
        sections=sections,
        figures=[
            (text, Markup(inline_svg(f, f"noise {i}"))) for i, (text, f) in enumerate(figures)
        ],
        **page.runs(),
    )
