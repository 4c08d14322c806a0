"""Keeping libSBML's Python classes its own.

libSEDML and its kin, which Tellurium imports, wrap the same C++ types. Whichever is imported last
gets them all, and libSBML's math then comes back as objects that do not work.
"""

from __future__ import annotations

import sys
from functools import cache

import libsbml

_RIVALS = ("libsedml", "libnuml", "libcombine")


@cache
def _register_after(_rivals: tuple[str, ...]) -> None:
    for name, proxy in vars(libsbml).items():
        register = getattr(libsbml._libsbml, f"{name}_swigregister", None)
        if register is not None:
            register(proxy)


def reclaim_types() -> None:
    """Leave things as they are when Tellurium is imported first."""
    rivals = tuple(name for name in _RIVALS if name in sys.modules)
    if rivals:
        _register_after(rivals)
