"""Laws and their constants as LaTeX, for a paper."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from flowlaw.algebra import (
    Expr,
    add,
    factors,
    is_negated,
    number,
    product,
    summands,
    symbol,
    to_latex,
    written_size,
)
from flowlaw.edits.ids import Ids
from flowlaw.network.names import readable_names
from flowlaw.network.network import Network
from flowlaw.phrases import with_names
from flowlaw.report.typesetting import latex_spellings, latex_text
from flowlaw.report.written_laws import Line, ShownLaw, value_text

# In nodes: the most that one line of a page holds, a sum within a product, and a cell of a table.
_LINE = 20
_INNER_SUM = 10
_CELL = 22


class Typesetter:
    """Sets several laws with one symbol for each id."""

    def __init__(
        self, network: Network, laws: Sequence[ShownLaw], symbols: Mapping[str, str]
    ) -> None:
        """`symbols` are shorter names for some ids, which are taken where no two would be alike."""
        self._network, self._laws, self._readable = network, laws, readable_names(network)
        ids = [name for law in laws for name in law.ids]
        self._new, self._parts = Ids(ids), dict[Expr, Expr]()
        self._symbols, self._shown = symbols, set[Expr]()
        self._ids = ids
        self._rates = {name for law in laws for name in law.rates}

    def _spellings(self) -> dict[str, str]:
        ids = [*self._ids, *(part.value for part in self._parts.values())]
        return latex_spellings(ids, self._network.species, self._readable, self._symbols)

    def _fitted(self, formula: Expr, room: int) -> Expr:
        """Return the formula with a name for each long sum within a product that is too wide."""
        terms = []
        for term in summands(formula):
            scale, pairs = factors(term)
            if written_size(term) > room:
                term = scale * product((self._part(base), power) for base, power in pairs)
            terms.append(term)
        return add(*terms)

    def _part(self, base: Expr) -> Expr:
        if base.op != "add" or written_size(base) <= _INNER_SUM:
            return base
        if base not in self._parts:
            self._parts[base] = symbol(self._new.fresh(f"s_{len(self._parts) + 1}"))
        return self._parts[base]

    def _new_parts(self) -> list[Line]:
        lines = []
        while pending := [part for part in self._parts if part not in self._shown]:
            self._shown.update(pending)
            lines += [(self._parts[part].value, self._fitted(part, _LINE)) for part in pending]
        return lines

    def _aligned(self, lines: Sequence[Line]) -> str:
        spellings, rows = self._spellings(), []
        for name, formula in lines:
            rows.append(f"{spellings[name]} &= ")
            size = 0
            for position, term in enumerate(summands(formula)):
                if size and size + written_size(term) > _LINE:
                    rows.append(r"&\quad ")
                    size = 0
                sign = " + " if position and not is_negated(term) else " "
                rows[-1] += sign + to_latex(term, spellings)
                size += written_size(term)
        return "\\begin{align*}\n" + " \\\\\n".join(rows) + "\n\\end{align*}" if rows else ""

    def _equation(self, lines: Sequence[Line]) -> str:
        (name, rate), *rest = lines
        if name in self._rates:
            name = self._new.fresh("v")
            self._ids.append(name)
        fitted = [(left, self._fitted(right, _LINE)) for left, right in [(name, rate), *rest]]
        return self._aligned([*fitted, *self._new_parts()])

    def _table(self, law: ShownLaw) -> list[str]:
        definitions = {n: self._fitted(c.definition, _CELL) for n, c in law.constants.items()}
        parts, spellings, rows = self._new_parts(), self._spellings(), []
        for name, value in ({n: c.value for n, c in law.constants.items()} | law.values).items():
            cells = [f"${spellings[name]}$", "", "", "", ""]
            if text := value_text(value):
                cells[1] = f"${to_latex(number(float(text)))}$"
            if name in law.constants:
                cells[2] = latex_text(law.constants[name].unit)
                cells[3] = rf"$\displaystyle {to_latex(definitions[name], spellings)}$"
                cells[4] = rf"\texttt{{{latex_text(with_names(name, self._readable))}}}"
            rows.append(" & ".join(cells) + (r" \\[2ex]" if name in law.constants else r" \\"))
        if not rows:
            return []
        heading = r"\hline constant & value & unit & definition & id \\ \hline \\[-1.5ex]"
        return [
            r"\begin{tabular}{lllll}",
            heading,
            *rows,
            "\\hline\n\\end{tabular}",
            self._aligned(parts),
        ]

    def equations(self) -> str:
        """Return the equations alone. They need amsmath."""
        return "\n".join(self._equation(lines) for law in self._laws for _, lines in law.equations)

    def sections(self) -> str:
        """Return each law's equations and its table of constants."""
        sections = []
        for law in self._laws:
            parts = []
            for title, lines in law.equations:
                text = latex_text(with_names(title, self._readable))
                parts += [
                    rf"\noindent {text}:".replace(r"-\textgreater{}", r"$\to$"),
                    self._equation(lines),
                ]
            sections.append("\n".join(filter(None, [*parts, *self._table(law)])))
        return "\n\n\\bigskip\n".join(sections)


def latex_document(body: str) -> str:
    return (
        "\\documentclass{article}\n\\usepackage{amsmath}\n\\usepackage[margin=2cm]{geometry}\n"
        f"\\allowdisplaybreaks\n\\begin{{document}}\n{body}\n\\end{{document}}\n"
    )
