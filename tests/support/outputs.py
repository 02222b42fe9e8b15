"""Writes the output.xml of a campaign without running it, and options statements."""

import re

from robot.result import Result

from support.processes import ROOT
from uicctest.campaigns.contents import specifications
from uicctest.report.card_facts import CardFacts, this_tool

CARD = CardFacts(card="pcsc", atr="3B 00", iccid="8944", profile="card.toml", tool=this_tool())


def shipped_tests():
    return [(test.name, test.tags) for each in specifications() for test in each.tests]


def whole_campaign(facts=CARD, only=""):
    """Return a result in which each shipped conformance test, or each of `only`, has passed."""
    result = Result()
    result.suite.name = "Suites"
    for name, tags in shipped_tests():
        if name.specification.startswith(only):
            result.suite.tests.create(
                f"{name.number} {name.title}",
                tags=tags,
                status="PASS",
                metadata=facts.as_metadata(),
                start_time="2026-01-02 10:00:00",
                elapsed_time=1,
            )
    return result


def find(result, number, specification="TS103481"):
    tests = result.suite.tests
    return next(t for t in tests if t.name.startswith(f"{number} ") and specification in t.tags)


def saved(result, folder):
    folder.mkdir(exist_ok=True)
    result.save(folder / "output.xml")
    return folder / "output.xml"


def statement(folder, *denied, release=17):
    text = (ROOT / "data/ics/template.toml").read_text(encoding="utf-8")
    for option in denied:
        text, count = re.subn(f"^{option} = true", f"{option} = false", text, flags=re.MULTILINE)
        assert count == 1, option
    path = folder / "ics.toml"
    path.write_text(text.replace("release = 17", f"release = {release}"), encoding="utf-8")
    return path
