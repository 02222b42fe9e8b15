"""Writes into each test's metadata what it was run on, for the conformance report."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from robot import result, running
from robot.libraries.BuiltIn import BuiltIn

from uicctest.adapters.card import protocol_of
from uicctest.bench.bench import Bench
from uicctest.bench.ways import choose_way
from uicctest.campaigns.catalogue import case_name
from uicctest.campaigns.membership import campaign_behind, case_metadata
from uicctest.codec.hexstring import show
from uicctest.config.profile import BUILT_IN, locate_profile
from uicctest.errors import CardUnavailable, UsageError
from uicctest.listeners.lifecycle import Lifecycle
from uicctest.locations import typed_path
from uicctest.report.card_facts import CardFacts, this_tool
from uicctest.report.run_record import CardUse
from uicctest.terminal.iccid import identify


def _set_up(bench: Bench) -> CardFacts:
    facts = CardFacts(card=bench.settings.card, tool=this_tool())
    with suppress(CardUnavailable, UsageError):  # the test that needs it says what is wrong
        profile, file = bench.stated_profile, Path(bench.settings.profile or BUILT_IN).name
        facts = replace(
            facts,
            profile=f"{profile.name} ({file})"
            if profile.name and file != BUILT_IN
            else profile.name or file,
            release=str(profile.stated_release or ""),
            bearer=bench.bearer.value,
            serial=profile.serial,
            variants=", ".join(profile.simulator.variants) if bench.settings.is_built_in else "",
        )
        if statement := bench.statement:
            facts = replace(
                facts,
                release=str(statement.release),
                statement=statement.name,
                supported=", ".join(statement.supported),
                unsupported=", ".join(statement.lacking) or "none",
            )
        if way := choose_way(bench.settings.managed_by, profile):
            facts = replace(facts, managed_by=way.name)
    return facts


def _variables(bench: Bench) -> dict[str, str]:
    """Return what chooses this card again, from any folder."""
    settings = bench.settings
    profile, ics = settings.profile, settings.ics
    if profile and locate_profile(profile, Path()) == typed_path(profile):  # not a shipped one
        profile = str(typed_path(profile).absolute())
    ics = ics and str(typed_path(ics).absolute())
    chosen = {"CARD": settings.card, "PROFILE": profile, "ICS": ics, "BEARER": settings.bearer}
    chosen["MANAGED_BY"] = settings.managed_by
    return {name: value for name, value in chosen.items() if value}


@dataclass(slots=True)
class _Seen:
    """What has been found out about one bench's card."""

    bench: Bench
    facts: CardFacts
    variables: dict[str, str]
    is_read: bool = False
    atr: bytes | None = None
    iccid: str = ""


class CardRecord:
    """A listener. A dry run leaves no record, and that is how the report knows one."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, lifecycle: Lifecycle) -> None:
        self._lifecycle = lifecycle
        self._bench: Bench | None = None
        self._seen: _Seen | None = None

    def start_suite(self, suite: running.TestSuite, _outcome: result.TestSuite) -> None:
        """Ask the card once, before a conformance suite's set-up, which starts a new session."""
        cases = (
            case_name(test.name, test.tags) or campaign_behind(test.name, test.tags, test.source)
            for test in suite.tests
        )
        if BuiltIn().dry_run_active or not any(cases):
            return
        bench = self._lifecycle.bench
        seen = self._seen_on(bench)
        if not seen.is_read:
            seen.is_read = True
            with suppress(Exception):  # the set-up meets the same fault, and can report it
                seen.atr, seen.iccid = identify(bench.link)
            if bench.has_built("link"):
                bench.link.take_lost_answers()  # no test has begun that they could spoil

    def start_test(self, _data: running.TestCase, _outcome: result.TestCase) -> None:
        self._bench = self._lifecycle.bench

    def end_test(self, data: running.TestCase, outcome: result.TestCase) -> None:
        if BuiltIn().dry_run_active:
            return
        bench = self._bench or self._lifecycle.bench
        seen = self._seen_on(bench)
        if not seen.atr and bench.has_built("link"):  # without opening a card that no test used
            seen.atr = bench.link.atr
        iccid = seen.iccid or bench.known.iccid or ""
        facts = replace(seen.facts, atr=show(seen.atr or b""), iccid=iccid)
        if seen.atr:
            facts = replace(facts, protocol=protocol_of(bench.link.card))
        outcome.metadata.update(facts.as_metadata() | case_metadata(outcome.name, data.source))
        if outcome.parent:
            CardUse(facts=facts, variables=seen.variables).add_to(outcome.parent.metadata)

    def _seen_on(self, bench: Bench) -> _Seen:
        if self._seen is None or self._seen.bench is not bench:
            self._seen = _Seen(bench, _set_up(bench), _variables(bench))
        return self._seen
