"""Runs suites on the plain simulator, and gathers each test's needs."""

from __future__ import annotations

import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import reduce
from pathlib import Path
from typing import Any

from robot import result, run, running
from robot.libraries.BuiltIn import BuiltIn

from needs.library import Watch
from needs.suites import needs_at
from uicctest.campaigns.campaign import Campaign
from uicctest.campaigns.case_needs import Need

_AMOUNTS = ("short_messages", "script", "install", "response", "handler", "timers", "release")
"""Of these, a test's largest says all."""
_FAILED_CHECKSUMS = "failed_checksums"

Needs = dict[str, int | None]
"""Each need without its amount, and the amount if it has one."""


def _merged(parts: Iterable[Needs]) -> Needs:
    merged: Needs = {}
    for text, amount in (item for part in parts for item in part.items()):
        merged[text] = amount and max(amount, merged.get(text) or 0)
    return merged


def _common(first: Needs, second: Needs) -> Needs:
    return {text: n and min(n, second[text] or 0) for text, n in first.items() if text in second}


@dataclass(slots=True)
class _Scope:
    """A suite or a test."""

    own: Needs = field(default_factory=dict)
    rows: list[Needs] = field(default_factory=list)
    failed_checksums: int = 0

    @property
    def needs(self) -> Needs:
        """Robot skips a test with a template only if it skips each of its rows."""
        counted: Needs = {_FAILED_CHECKSUMS: self.failed_checksums} if self.failed_checksums else {}
        return _merged([self.own, reduce(_common, self.rows or [{}]), counted])


class Recorder:
    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self) -> None:
        self.needs: dict[str, set[Need]] = {}
        """By the test's number."""
        self.not_passed: list[str] = []
        self._scopes = [_Scope()]
        self._row: Needs | None = None
        self._teardowns = 0

    def note(self, text: str) -> None:
        need, amount = Need.parse(text), None
        if need.kind in _AMOUNTS:
            text, _, number = str(need).rpartition(" ")
            amount = int(number)
        if not self._teardowns and need != Need("short_messages", "1"):
            needs = self._scopes[-1].own if self._row is None else self._row
            needs |= _merged([needs, {text: amount}])

    def count_failed_checksum(self) -> None:
        self._scopes[-1].failed_checksums += 1

    def start_suite(self, *_: object) -> None:
        self._scopes.append(_Scope())

    def end_suite(self, *_: object) -> None:
        self._scopes.pop()

    start_test = start_suite

    def end_test(self, _data: running.TestCase, test: result.TestCase) -> None:
        needs = _merged(scope.needs for scope in self._scopes)
        texts = (text if amount is None else f"{text} {amount}" for text, amount in needs.items())
        self.needs[test.name.split()[0]] = set(map(Need.parse, texts))
        self._scopes.pop()
        if not test.passed:
            self.not_passed.append(f"{test.name}: {test.message}")

    def start_keyword(self, data: running.Keyword, step: result.Keyword) -> None:
        self._teardowns += step.type == step.TEARDOWN
        if _is_row(data):
            self._row = {}
            self._scopes[-1].rows.append(self._row)
        for text in needs_at(step.name, step.args, not step.not_run, _resolved):
            self.note(text)

    def end_keyword(self, data: running.Keyword, step: result.Keyword) -> None:
        self._teardowns -= step.type == step.TEARDOWN
        if _is_row(data):
            self._row = None


def _resolved(text: str) -> str:
    return str(BuiltIn().replace_variables(text))


def _is_row(step: Any) -> bool:
    owner = step.parent
    while owner is not None and not hasattr(owner, "tags"):  # a loop, a branch or a group
        owner = owner.parent
    is_in_template = isinstance(owner, running.TestCase) and bool(owner.template)
    return is_in_template and step.type == step.KEYWORD


def record(campaign: Campaign, paths: Sequence[Path]) -> Recorder:
    recorder, errors = Recorder(), io.StringIO()
    quiet = {"output": None, "log": None, "report": None, "console": "quiet", "stderr": errors}
    with Watch(recorder.note, recorder.count_failed_checksum).watching():
        # With reuse, a test would not show what an earlier one has asked or installed for it.
        run(*paths, listener=[recorder], variable=["REUSE_PROBES:False"], **quiet)
    recorder.not_passed += [line for line in errors.getvalue().splitlines() if "ERROR" in line]
    if campaign.manifest.needs.application == "SIM":
        for needs in recorder.needs.values():
            needs.discard(Need("sim"))
    return recorder
