import pytest

from support.browser import browser_tab


@pytest.fixture(scope="session")
def browser(tmp_path_factory):
    with browser_tab(tmp_path_factory.mktemp("browser")) as tab:
        yield tab
