"""The SBML packages that a file declares. Each is told by its namespace, under any prefix."""

from __future__ import annotations

import re
from collections.abc import Container

from flowlaw.errors import UnsupportedError

_PACKAGE = re.compile(r"http://www\.sbml\.org/sbml/level3/version\d+/(\w+)/version\d+")
_ROOT = re.compile(
    r"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:[^>\[]|\[.*?\])*>)*+(<(?:\"[^\"]*\"|'[^']*'|[^>\"'])*+>)",
    re.DOTALL,
)
_ATTRIBUTE = re.compile(r"\s+([\w.-]+):([\w.-]+)\s*=\s*(\"[^\"]*\"|'[^']*')")
# These change what reactions mean.
_MEANING_PACKAGES = ("multi", "arrays", "spatial", "dyn")
# Simulators or validators refuse a file for declaring one of these alone.
_REFUSED_ELSEWHERE = (*_MEANING_PACKAGES, "qual")


def _declared(text: str) -> dict[str, tuple[str, str, bool]]:
    """Return each package's name and namespace, and whether it is required, by its prefix."""
    root = _ROOT.match(text)
    found = _ATTRIBUTE.findall(root[1] if root else "")
    values = {(prefix, name): value[1:-1].strip() for prefix, name, value in found}
    return {
        prefix: (package[1], value, values.get((prefix, "required")) in ("true", "1"))
        for (kind, prefix), value in values.items()
        if kind == "xmlns" and (package := _PACKAGE.fullmatch(value))
    }


def refuse_used_packages(text: str, used: Container[str]) -> None:
    """Raise UnsupportedError if a required package changes what the reactions mean."""
    for name, namespace, is_required in _declared(text).values():
        if is_required and name in _MEANING_PACKAGES and namespace in used:
            raise UnsupportedError(
                f"the model needs the SBML package '{name}', which changes what its reactions mean"
            )


def without_unused_packages(text: str, used: Container[str]) -> str:
    """Return the text without the declarations that nothing uses and that other tools refuse."""
    unused = {
        prefix
        for prefix, (name, namespace, _) in _declared(text).items()
        if name in _REFUSED_ELSEWHERE and namespace not in used
    }
    root = _ROOT.match(text)
    if not unused or not root:
        return text

    def kept(attribute: re.Match[str]) -> str:
        prefix = attribute[2] if attribute[1] == "xmlns" else attribute[1]
        return "" if prefix in unused else attribute[0]

    return text[: root.start(1)] + _ATTRIBUTE.sub(kept, root[1]) + text[root.end(1) :]
