import re

import pytest
from robot.libdocpkg import LibraryDocumentation
from robot.utils import normalize

LIBRARY = LibraryDocumentation("uicctest")


@pytest.mark.parametrize("keyword", LIBRARY.keywords, ids=lambda keyword: keyword.name)
def test_a_keyword_has_an_example_that_calls_it(keyword):
    example = re.split(r"Examples?\b.*:\n", keyword.doc, maxsplit=1)[1:]
    cells = {cell.strip(" `") for row in "".join(example).splitlines() for cell in row.split("|")}
    assert keyword.name in cells


def test_every_link_in_the_reference_leads_somewhere():
    sections = re.findall(r"^=+ (.+) =+$", LIBRARY.doc, re.MULTILINE)
    targets = {normalize(name) for name in [*sections, *(k.name for k in LIBRARY.keywords)]}
    texts = (re.sub(r"``.*?``", "", item.doc, flags=re.S) for item in [LIBRARY, *LIBRARY.keywords])
    links = {link for text in texts for link in re.findall(r"`([^`]+)`", text)}
    assert {link for link in links if normalize(link) not in targets} == set()
