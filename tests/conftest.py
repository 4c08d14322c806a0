import os
from pathlib import Path

import pytest

# Tests run side by side, and each would otherwise start a thread for every core.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


@pytest.fixture(scope="session")
def corpus():
    if "FLOWLAW_CORPUS" not in os.environ:
        pytest.skip("FLOWLAW_CORPUS is not set")
    return Path(os.environ["FLOWLAW_CORPUS"])


@pytest.fixture(scope="session")
def biomodel(corpus):
    return lambda number: corpus / "biomodels" / f"BIOMD{number:010d}.xml"
