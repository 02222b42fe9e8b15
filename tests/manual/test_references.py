"""What the manual links to, or names, is there."""

import re

import pytest
from robot.libdocpkg import LibraryDocumentation

from support.manual import PAGES, read
from support.processes import ROOT
from uicctest.cli import main

# A test's name is written like a keyword.
NO_KEYWORDS = {"The Sheet Can Be Read"}


def prose(page):
    return re.sub(r"```.*?```", "", read(page), flags=re.DOTALL)


def links(page):
    return re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page))


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def leads_somewhere(page, link):
    name, _, anchor = link.partition("#")
    target = (ROOT / page).parent / name if name else ROOT / page
    return target.exists() and (not anchor or anchor in anchors(target))


def named(pattern):
    found = {(page, name) for page in PAGES for name in re.findall(pattern, read(page))}
    assert found
    return found


def test_links_lead_to_a_file_and_a_heading():
    every = [(page, link) for page in PAGES for link in links(page)]
    assert every
    assert [each for each in every if not leads_somewhere(*each)] == []


def test_the_readmes_table_has_every_page():
    table = read("README.md").split("## Documentation")[1]
    assert [page for page in PAGES[1:] if f"({page})" not in table] == []


def test_named_paths_exist():
    paths = named(r"[` ]((?:data|libraries|resources|suites|tests|tools)/[\w./*-]*\w)")
    assert {(page, path) for page, path in paths if not any(ROOT.glob(path))} == set()


def test_named_keywords_exist():
    libraries = map(LibraryDocumentation, ("uicctest", "BuiltIn"))
    known = {keyword.name for library in libraries for keyword in library.keywords} | NO_KEYWORDS
    names = named(r"`([A-Z][a-z]+(?: [A-Z][\w-]*)+)(?:`|    )")
    assert {(page, name) for page, name in names if name not in known} == set()


def test_named_make_targets_exist():
    targets = re.search(r"\.PHONY: (.*)", read("Makefile"))[1].split()
    used = named(r"(?:`|    )make (\w+)")
    assert {(page, target) for page, target in used if target not in targets} == set()


def test_named_subcommands_have_their_options(capsys):
    for page, (command, rest) in named(r"(?:`|    |\$ )uicctest (\w+)([^`#\n]*)"):
        with pytest.raises(SystemExit) as ending:
            main([command, "--help"])
        described = capsys.readouterr().out
        assert ending.value.code == 0, f"{page}: {command}"
        if command not in ("run", "rack"):  # these take robot's options
            options = re.findall(r"--[\w-]+", rest)
            assert [option for option in options if option not in described] == [], page
