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


@pytest.fixture(scope="session", autouse=True)
def _own_data_folder(tmp_path_factory):
    """Keep the counters of the tests' cards out of the user's data folder."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("UICCTEST_DATA", str(tmp_path_factory.mktemp("data")))
        yield
