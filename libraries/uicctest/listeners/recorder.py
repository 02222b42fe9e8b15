"""Keeps a run's exchanges for `uicctest defect`, which runs one test alone."""

from __future__ import annotations

import sys
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from robot import result
from robot.libraries.BuiltIn import BuiltIn

from uicctest.config.profile import Profile
from uicctest.errors import CardFault
from uicctest.listeners.lifecycle import Lifecycle
from uicctest.terminal.journal import Journal
from uicctest.terminal.recording import Event, Step

VARIABLE = "UICCTEST_RECORDING"


@dataclass(repr=False)
class Recording:
    """The command puts one into the variable, and the library fills it."""

    events: list[Event] = field(default_factory=list)
    faults: dict[tuple[str, str], int] = field(default_factory=dict)
    """By expected and actual value, how many events came before the first such fault."""
    end_of_body: int | None = None
    journal: Journal = field(default_factory=Journal)
    profile: Profile | None = None
    link: object = None
    """The test's own. The checks on a card's arrival use another."""
    documentation: str = ""
    suite_documentation: str = ""


class Recorder:
    """A listener. It stands after `Secrecy`, which hides secrets in a step's arguments."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, lifecycle: Lifecycle, redact: Callable[[str], str]) -> None:
        self._lifecycle = lifecycle
        self._redact = redact
        self._recording: Recording | None = None
        self._has_looked = False

    def start_suite(self, _data: object, _suite: object) -> None:
        if self._has_looked:
            return
        self._has_looked = True
        found = BuiltIn().get_variables(no_decoration=True).get(VARIABLE)
        if isinstance(found, Recording):
            self._recording, found.journal = found, self._lifecycle.journal
            found.journal.events = found.events

    def start_keyword(self, _data: object, step: result.Keyword) -> None:
        if not self._recording or step.not_run:
            return
        owner: Any = step.parent
        if step.type == step.TEARDOWN and isinstance(owner, result.TestCase):
            self._recording.end_of_body = len(self._recording.events)
        while not isinstance(owner, result.Keyword | result.TestCase | result.TestSuite):
            owner = owner.parent
        if not isinstance(owner, result.Keyword):
            text = "    ".join(map(str, (step.name, *step.args)))
            self._recording.events.append(Step(self._redact(text)))

    def end_keyword(self, _data: object, step: result.Keyword) -> None:
        if self._recording and step.failed and isinstance(fault := sys.exception(), CardFault):
            key = fault.expected, fault.actual
            self._recording.faults.setdefault(key, len(self._recording.events))

    def end_test(self, _data: object, test: result.TestCase) -> None:
        if not (recording := self._recording):
            return
        if recording.end_of_body is None:
            recording.end_of_body = len(recording.events)
        recording.documentation = test.doc
        recording.suite_documentation = test.parent.doc if test.parent else ""
        if (bench := self._lifecycle.bench).has_built("link"):
            recording.link, recording.profile = bench.link, bench.profile
