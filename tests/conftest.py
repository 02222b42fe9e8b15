import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture(scope="session")
def reference():
    """The folder of specifications, vectors and inventory that is kept beside the project."""
    folder = Path(os.environ.get("UICCTEST_REFERENCE", ROOT.parent / "shared"))
    if not (folder / "vectors").is_dir():
        pytest.skip("the reference material is absent; point UICCTEST_REFERENCE at it")
    return folder
