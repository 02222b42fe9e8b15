import re
from types import SimpleNamespace

import pytest
from robot.libdocpkg import LibraryDocumentation
from robot.utils import normalize

from support.suites import run_suite

LIBRARY = LibraryDocumentation("uicctest")
NEED_AN_APPLET = {
    "Activate SWP Interface",
    "Answer Proactive Command",
    "Decode CAT-TP PDU",
    "Expect GBA Ciphertext",
    "Expect HCI Parameter",
    "Expect Proactive Command",
    "Expect Test Applet Results",
    "Send Envelope Call Control",
    "Send Terminal Response",
}


@pytest.mark.parametrize("keyword", LIBRARY.keywords, ids=lambda keyword: keyword.name)
def test_a_keyword_has_an_example_that_calls_it(keyword):
    example = re.split(r"Examples?\b.*:\n", keyword.doc, maxsplit=1)[1:]
    cells = {cell.strip(" `") for row in "".join(example).splitlines() for cell in row.split("|")}
    assert keyword.name in cells


def test_every_link_in_the_reference_leads_somewhere():
    sections = re.findall(r"^=+ (.+) =+$", LIBRARY.doc, re.MULTILINE)
    targets = {
        normalize(name) for name in ["importing", *sections, *(k.name for k in LIBRARY.keywords)]
    }
    texts = (re.sub(r"``.*?``", "", item.doc, flags=re.S) for item in [LIBRARY, *LIBRARY.keywords])
    links = {link for text in texts for link in re.findall(r"`([^`]+)`", text)}
    assert {link for link in links if normalize(link) not in targets} == set()


def rows_of_example(keyword):
    example = re.split(r"Examples?\b.*:\n", keyword.doc, maxsplit=1)[1]
    rows = (row.strip("| ").split(" | ") for row in example.splitlines() if row.startswith("|"))
    return "".join("".join(f"    {cell.strip('`')}" for cell in row) + "\n" for row in rows)


def suite_of(keywords):
    fixtures = "Test Setup    Start Card Session\nTest Teardown    Restore Card\n"
    tests = "".join(f"{each.name}\n    No Operation\n{rows_of_example(each)}" for each in keywords)
    return f"{fixtures}*** Test Cases ***\n{tests}"


def is_complete(keyword):
    """Whether the example needs no file, variable or applet of the reader's."""
    rows = rows_of_example(keyword)
    used = set(re.findall(r"[$@]\{(\w[\w ]*)", rows))
    assigned = set(re.findall(r"[$@]\{(\w+)\} =", rows))
    return used - {"0", "TEST_NAME"} <= assigned and keyword.name not in NEED_AN_APPLET


def test_every_example_has_arguments_that_its_keywords_take():
    result = run_suite(suite_of(LIBRARY.keywords), dryrun=True)
    assert (len(result.tests), result.failures) == (len(LIBRARY.keywords), {})


def test_every_complete_example_passes_on_the_simulator():
    result = run_suite(suite_of(filter(is_complete, LIBRARY.keywords)))
    assert len(result.tests) > 70
    assert (result.failures, result.errors) == ({}, [])


def section(title):
    return re.split(r"^= .+ =$", LIBRARY.doc.split(f"= {title} =\n")[1], flags=re.MULTILINE)[0]


def tagged(tag):
    return {keyword.name for keyword in LIBRARY.keywords if tag in keyword.tags}


def test_the_opening_table_has_each_topic_and_the_keywords_to_start_with():
    rows = re.findall(r"^\| .* \| (`.*`) \| ``(.*)`` \|$", section("Where to start"), re.MULTILINE)
    named = {topic: set(re.findall(r"`([^`]+)`", names)) for names, topic in rows}
    assert {tag for each in LIBRARY.keywords for tag in each.tags} == {*named, "start", "plumbing"}
    assert {
        topic: names - tagged(topic) for topic, names in named.items() if names - tagged(topic)
    } == {}
    assert set().union(*named.values()) == tagged("start")
    assert [keyword.name for keyword in LIBRARY.keywords if not keyword.tags] == []


@pytest.mark.parametrize("words", ["secured SMS", "SCP80", "03.48", "OTA", "RFM"])
def test_a_search_in_the_trades_words_finds_the_keyword_for_a_script(words):
    found = [each.name for each in LIBRARY.keywords if words in " ".join(each.doc.split())]
    assert "Send Compact Script" in found


def test_the_examples_of_the_opening_sections_pass():
    first = re.search(r"\| \[Setup\].*?\n\n", section("Where to start"), re.DOTALL)[0]
    second = section("Which expectation").split("one script:")[1]
    tests = [
        SimpleNamespace(name=name, doc=f"Example:\n{rows}")
        for name, rows in {"First": first, "Second": second}.items()
    ]
    result = run_suite(suite_of(tests))
    assert (result.failures, result.output_xml.count('<kw name="Expect ')) == ({}, 5)
