"""The page in a browser, after a real run in a random order."""

from io import StringIO
from unittest.mock import patch

import pytest
import robot

from support.outputs import statement
from uicctest.cli import main

MARKUP = "<img src=x onerror=alert(1)></td><script>document.title='changed'</script>"
SUITE = f"""\
*** Settings ***
Library    uicctest
*** Test Cases ***
6.5.1.1 Passes
    [Tags]    TS103481
    Reset Card
6.5.4.1 Fails
    [Tags]    TS103481
    Send APDU    00 A4 00 0C 02 12 34
    Expect Status    90 00
6.5.3.2.40 Does Not Apply
    [Tags]    TS103481
    Fail
Own {MARKUP}
    Fail    *HTML* <b>bold</b> &lt;i&gt;text
"""
SHOWN = """[...document.querySelectorAll('tr[data-verdict]')]
    .filter((row) => row.checkVisibility()).map((row) => row.cells[0].textContent)"""


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    folder = tmp_path_factory.mktemp("my results")
    (folder / "own.robot").write_text(SUITE)
    ics = statement(folder, "O_CE")
    ics.write_text(ics.read_text().replace('supplier = ""', f'supplier = "{MARKUP}"'))
    options = {"variable": f"ICS:{ics}", "randomize": "all:3", "stdout": StringIO()}
    with patch("uicctest.campaigns.shipped_cases.specification_of", return_value="TS103481"):
        robot.run(folder / "own.robot", outputdir=folder, **options)
    assert main(["report", str(folder)]) == 0
    return (folder / "conformance.html").as_uri()


@pytest.fixture
def tab(browser, page):
    browser.open(page)
    return browser


def filtered(tab, **fields):
    tab.value(f"""{{
        const form = document.getElementById('filter');
        for (const [name, value] of Object.entries({fields})) form.elements[name].value = value;
        form.dispatchEvent(new Event('input'));
    }}""")
    return tab.value(SHOWN)


def test_text_stays_text_and_nothing_is_fetched(tab):
    assert tab.value("document.title") == "Conformance report: Fail (simulator)"
    assert tab.value("document.querySelectorAll('[src], link, main script, .note *').length") == 0
    for section in ("card", "failures", "others"):
        assert MARKUP in tab.value(f"document.getElementById('{section}').textContent")
    assert "bold <i>text" in tab.value("document.getElementById('failures').textContent")


def test_the_filter(tab):
    assert filtered(tab, verdict="not-applicable") == ["6.5.3.2.40", "RQ05_2501"]
    assert filtered(tab, verdict="pass", text="ts103481 6.5.1 delete") == ["6.5.1.1"]
    assert filtered(tab, verdict="fail", text="", mark="erratum") == ["6.5.4.1"]
    assert filtered(tab, verdict="", text="6a 82", mark="") == ["6.5.4.1"]
    assert "RQ03_0101" in filtered(tab, verdict="not-covered", text="")
    assert filtered(tab, verdict="", text="no-such-text") == []
    assert tab.value("document.querySelector('output').value") == "0 cases, 0 requirements"


def test_a_square_leads_to_its_case_even_when_that_is_filtered_out(tab):
    filtered(tab, verdict="fail")
    tab.click(".squares a.pass")
    tab.wait_for("location.hash")
    assert "6.5.1.1" in tab.value(SHOWN)
    assert tab.value("document.querySelector(':target').id") == "TS103481-6.5.1.1"


def test_a_failure_has_its_values_and_a_link_that_lands_on_it(tab):
    values = tab.value("[...document.querySelectorAll('.values dd')].map((dd) => dd.textContent)")
    assert values[0] == "The status word"
    assert [value[:5] for value in values[1:]] == ["90 00", "6A 82"]
    links = {
        "6.5.4.1 Fails": tab.value("document.querySelector('.failure a').href"),
        "6.5.1.1 Passes": tab.value("document.querySelector('[id$=\"-6.5.1.1\"] a').href"),
    }
    for name, link in links.items():
        tab.open("about:blank")
        tab.open(link)
        landed = tab.value("""new Promise(function look(found, _, tries = 0) {
            const test = document.getElementById(location.hash.slice(1));
            const name = test?.querySelector('.name').textContent;
            if (test?.checkVisibility() || tries > 300) found(name);
            else setTimeout(look, 100, found, null, tries + 1);
        })""")
        assert landed == name
