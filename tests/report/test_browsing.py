"""What a reader does with the page: filter, follow links, go back, print, use the keyboard."""

from dataclasses import replace

import pytest

from support.outputs import CARD, saved, whole_campaign
from uicctest.campaigns.catalogue import SUPPLEMENTARY
from uicctest.cli import main
from uicctest.report.outcome import Outcome

ICCID = "8944500102198304826"
KINDS = {"pass", "fail", "inconclusive", "not-applicable", "not-run", "waived"}


def shown(tab, selector):
    return tab.value(f"""[...document.querySelectorAll({selector!r})]
        .filter((each) => each.checkVisibility()).map((each) => each.textContent.trim())""")


def top_of(tab, selector):
    return tab.value(f"document.querySelector({selector!r}).getBoundingClientRect().top")


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    """206 published cases of two specifications. 34 of TS 31.213 fail, and 3 of TS 51.013."""
    folder = tmp_path_factory.mktemp("results")
    result = whole_campaign(replace(CARD, iccid=ICCID))
    published = [test for test in result.suite.tests if SUPPLEMENTARY not in test.tags]
    api, sim = (
        [test for test in published if tag in test.tags] for tag in ("TS31.213", "TS51.013")
    )
    api = [test for test in api if test.name.split()[0][-1].isdigit()][:600:4]
    sim = sim[:1680:30]
    result.suite.tests = api + sim
    for test, kind in zip(
        [*api[:34], *sim[:6]], ["card"] * 38 + ["bench", "not applicable"], strict=True
    ):
        test.config(status="FAIL", message="The status word differs.")
        outcome = Outcome(kind=kind, subject="The status word", expected="90 00", actual="6F 00")
        outcome.add_to(test.metadata)
    (folder / "waivers.csv").write_text(f"Test,Reason\nTS 51.013 {sim[3].name.split()[0]},agreed")
    (folder / "log.html").write_text("<title>log</title>")
    assert len(result.suite.tests) == 206
    words = ["--log", folder / "log.html", "--waivers", folder / "waivers.csv"]
    assert main(["report", *map(str, [saved(result, folder), *words])]) == 0
    return (folder / "conformance.html").as_uri()


@pytest.fixture
def tab(browser, page):
    browser.open("about:blank")
    browser.open(page)
    return browser


def filter_by(tab, text="", verdict=""):
    tab.click("#filter input")
    tab.call("Input.insertText", text=text)
    tab.value(f"""{{
        const menu = document.querySelector('[name=verdict]');
        menu.value = {verdict!r};
        menu.dispatchEvent(new Event('input', {{bubbles: true}}));
    }}""")


def test_back_from_the_log_gives_the_filtered_cases(tab):
    filter_by(tab, "TS 31.213", "fail")
    top = tab.click("#cases a[href^=log]")
    tab.wait_for("document.title === 'log'")
    tab.back()
    assert len(shown(tab, "[data-row=case]")) == 34
    controls = "[...new FormData(document.getElementById('filter')).values()]"
    assert tab.value(controls) == ["TS 31.213", "fail", ""]
    assert tab.value("scrollY") == pytest.approx(top, abs=1)


def test_back_from_a_square_gives_coverage(tab):
    top = tab.click(".squares a.pass")
    tab.wait_for("location.hash")
    assert 0 < top_of(tab, ":target") < tab.value("innerHeight") < tab.value("scrollY") - top
    tab.back()
    assert tab.value("scrollY") == pytest.approx(top, abs=1)


def test_back_from_a_requirements_test_gives_the_search_and_so_does_its_url(tab):
    filter_by(tab, "CRRN1")
    found, url = shown(tab, "[data-row]"), tab.value("location.href")
    assert (bool(found), url.endswith("?text=CRRN1")) == (True, True)
    tab.click("#requirements a.test.fail")
    tab.wait_for("location.hash")
    assert len(shown(tab, "tr:target")) == 1
    tab.back()
    assert shown(tab, "[data-row]") == found
    tab.open("about:blank")
    tab.open(url)
    assert shown(tab, "[data-row]") == found


def test_the_count_names_what_it_counts_and_failures_are_filtered_too(tab):
    filter_by(tab, "TS 31.213", "fail")
    requirements = len(shown(tab, "[data-row=requirement]"))
    assert shown(tab, "#filter output") == [f"34 cases, {requirements} requirements"]
    assert tab.value("document.querySelectorAll('.failure:not([hidden])').length") == 34
    assert shown(tab, "#failures .left-out") == ["(the filter hides 3 tests)"]


@pytest.mark.parametrize("section", ["#failures", "#cases", "#requirements"])
def test_the_page_holds_still_under_typing(tab, section):
    tab.value(f"document.querySelector({section!r}).scrollIntoView()")
    tab.value("document.querySelector('#filter input').focus({preventScroll: true})")
    box = "JSON.stringify(document.querySelector('#filter input').getBoundingClientRect())"
    before, place = tab.value(box), top_of(tab, section)
    for key in "5.2zz":
        tab.press(key)
        assert (tab.value(box), top_of(tab, section)) == (before, pytest.approx(place, abs=2)), key
    assert shown(tab, "#filter output") == ["0 cases, 0 requirements"]


def test_the_paper_names_the_filter(tab):
    filter_by(tab, "TS 51.013", "fail")
    pages = tab.printed_pages()
    assert pages
    assert all("Filteredby“TS51.013”,Fail:only3cases," in page for page in pages)


def test_a_partial_run_prints_on_a_few_pages_that_name_the_card(tab):
    numbers = tab.value("""[...document.querySelectorAll('tr[data-row=case]:not(.absent) th')]
        .map((cell) => cell.textContent)""")
    pages = tab.printed_pages()
    assert 1 < len(pages) <= 12
    assert all(ICCID in page for page in pages)
    paper = "".join(pages)
    assert (len(numbers), [number for number in numbers if number not in paper]) == (206, [])
    assert "Itisnotinthisrun" not in paper


def test_a_tile_counts_the_failed_requirements(tab):
    filter_by(tab, "TS 31.213", "fail")
    failed = len(shown(tab, "[data-row=requirement]"))
    (tile,) = [text for text in shown(tab, ".tiles article") if text.startswith("3GPP TS 31.213")]
    assert failed
    assert f" {failed} fail," in tile.partition("Requirements:")[2]


def test_the_squares_differ_in_high_contrast(tab):
    tab.call("Emulation.setEmulatedMedia", features=[{"name": "forced-colors", "value": "active"}])
    looks = tab.value(f"""{sorted(KINDS)}.map((kind) => {{
        const style = getComputedStyle(document.querySelector('.squares a.' + kind));
        return [style.backgroundColor + style.backgroundImage, style.borderTopWidth];
    }})""")
    tab.call("Emulation.setEmulatedMedia", features=[])
    assert len({fill for fill, _ in looks}) == len(KINDS)
    assert {border for _, border in looks} == {"1px"}


def test_the_keyboard_reaches_a_square_and_its_case(tab):
    tab.value("document.getElementById('workbook').focus()")
    tab.press("Tab", 9)
    assert tab.value("document.activeElement.matches('.squares a:first-child')")
    tab.press("ArrowRight", 39)
    assert tab.value("document.activeElement.matches('.squares a:nth-child(2)')")
    link = tab.value("document.activeElement.hash")
    tab.press("Enter", 13)
    tab.wait_for(f"location.hash === {link!r}")
    assert 0 < top_of(tab, ":target") < tab.value("innerHeight")
