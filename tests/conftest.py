import os
import sys
import uuid
from pathlib import Path

import pytest
from hypothesis import settings

ROOT = Path(__file__).resolve().parents[1]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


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


@pytest.fixture(autouse=True)
def data_folder(tmp_path_factory, monkeypatch):
    """All simulated cards have one ICCID, and none is to inherit another's undo file."""
    folder = tmp_path_factory.getbasetemp() / "cards" / uuid.uuid4().hex
    monkeypatch.setenv("UICCTEST_DATA", str(folder))
    return folder


@pytest.fixture(scope="session")
def virtual_reader():
    """The start of a command line that runs the rest beside a private pcscd and vpcd."""
    import virtual_reader

    if lack := virtual_reader.missing():
        give_up = pytest.fail if os.environ.get("UICCTEST_REQUIRE_PCSC") else pytest.skip
        give_up(f"there can be no virtual reader: {lack}")
    return [sys.executable, virtual_reader.__file__]


_LONGEST = (
    "test_no_output_of_a_traced_campaign_shows_a_secret[sms-]",
    "test_a_blank_card_in_a_reader_is_prepared_and_skips_only_the_hci_cases",
    "test_the_campaign_passes_and_leaves_the_card_as_it_was[in order]",
    "test_the_campaign_passes_and_leaves_the_card_as_it_was[shuffled]",
)


def pytest_collection_modifyitems(items):
    """Start the longest tests first, in both halves, so that no worker ends alone with one."""
    longest = [item for name in _LONGEST for item in items if item.name == name]
    others = [item for item in items if item.name not in _LONGEST]
    half = len(others) // 2
    items[:] = [*longest[::2], *others[:half], *longest[1::2], *others[half:]]
