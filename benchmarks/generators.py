"""Models from PySB and BioCRNpyler, with no flags: `python -m benchmarks.generators PYTHON`.

PYTHON has pysb, biocrnpyler and python-libsbml, and BNGPATH leads to BioNetGen.
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path

import flowlaw
from tests import oracles


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(
            [sys.argv[1], Path(__file__).parent / "peers" / "generate.py", folder],
            check=True,
            timeout=300,
        )
        for path in sorted(Path(folder).glob("*.xml")):
            result = flowlaw.reduce(path)
            if result.check is None:
                print(f"{path.stem}: NOT reduced\n{result}")
                continue
            records = result.to_dict()["reduced"]
            check = result.check
            error = oracles.error(result.source.sbml, result.sbml, check.t_end, records)
            print(
                f"{path.stem}: {result.variables}, "
                f"{[(r['kind'], len(r['states'])) for r in records]}, error {error:.2%}"
            )


if __name__ == "__main__":
    main()
