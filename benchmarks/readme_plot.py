"""Draws the README's plot: `python -m benchmarks.readme_plot`."""

from __future__ import annotations

from pathlib import Path

import flowlaw
from flowlaw.report.figures import COLOURS, new_figure

_ROOT = Path(__file__).parent.parent


def main() -> None:
    figure = new_figure(8, 2.8, layout="constrained")
    path = _ROOT / "sbml_examples" / "sequestering_cycle.xml"
    checks = {
        method: flowlaw.reduce(path, regulator="Kinase,Phosphatase", method=method).check
        for method in ("standard", "conserving")
    }
    for axes, (species, title) in zip(
        figure.subplots(1, 2), {"X": "free substrate", "Xp": "free product"}.items(), strict=True
    ):
        full = checks["standard"].full
        axes.plot(
            full.times, full.values[species], color="#bbbbbb", linewidth=5, label="full model"
        )
        for (method, check), colour in zip(checks.items(), COLOURS[1::-1], strict=True):
            axes.plot(
                full.times,
                check.reduced.values[species],
                "--",
                color=colour,
                label=f"{method} law: error {check.error:.1%}",
            )
        axes.set(xlabel="time", ylabel=title)
    figure.legend(
        *axes.get_legend_handles_labels(), loc="outside upper center", ncols=3, frameon=False
    )
    figure.savefig(_ROOT / "docs" / "conserving.png", dpi=110)


if __name__ == "__main__":
    main()
