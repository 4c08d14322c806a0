"""Making and saving matplotlib figures, with no window and no global state left changed."""

from __future__ import annotations

import io
import re
import warnings
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from flowlaw.errors import UsageError

# Okabe and Ito's palette, which colour-blind readers can tell apart.
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#e69f00", "#56b4e9", "#cc79a7", "#f0e442", "#999999"]
# Users' text must never be read as TeX.
LITERAL: dict[str, Any] = {"parse_math": False, "usetex": False}

# The share of its peak within which a curve is flat.
FLAT = 1e-3
_FORMATS = ("png", "svg", "pdf")


class Picture(Figure):
    """A figure that a notebook shows whether or not pyplot was imported."""

    def _repr_png_(self) -> bytes:
        return picture_bytes(self, ".png")


def new_figure(width: float, height: float, **options: Any) -> Figure:
    figure = Picture(figsize=(width, height), **options)
    FigureCanvasAgg(figure)
    return figure


def is_flat(series: Any, peak: float | None = None) -> bool:
    series = np.nan_to_num(series)
    return bool(np.ptp(series) <= FLAT * (peak or np.abs(series).max()))


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most // 2] + "…" + text[most // 2 + 1 - most :]


def _saved(figure: Figure, kind: str, salt: str) -> bytes:
    metadata = {
        "svg": dict.fromkeys(["Date", "Creator", "Format", "Type"]),
        "pdf": {"CreationDate": None},
    }
    data = io.BytesIO()
    with (
        matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": salt}),
        warnings.catch_warnings(),
    ):
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(data, format=kind, dpi=130, metadata=metadata.get(kind))
    return data.getvalue()


def picture_bytes(figure: Figure, name: str) -> bytes:
    """In the format that the name's ending asks for."""
    kind = Path(f"x{name}").suffix.lower().lstrip(".") or "png"
    if kind not in _FORMATS:
        raise UsageError(f"a plot is written as {', '.join(_FORMATS)}, not as {kind}")
    return _saved(figure, kind, "flowlaw")


def inline_svg(figure: Figure, salt: str) -> str:
    """For a page that holds several. `salt` keeps the ids of each apart."""
    text = _saved(figure, "svg", salt).decode()
    return re.sub(r'<g id="[^"]*"', "<g", text[text.index("<svg") :])
