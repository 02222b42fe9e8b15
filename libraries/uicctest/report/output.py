"""Reads the results in an output.xml as a stream. Keywords and their logs are passed over."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from pathlib import Path
from xml.parsers import expat

from uicctest.campaigns.campaign import NO_CAMPAIGN
from uicctest.campaigns.catalogue import case_name
from uicctest.campaigns.shipped_cases import LABEL
from uicctest.report.card_facts import CardFacts
from uicctest.report.merging import with_replaced_results
from uicctest.report.messages import exclusion_in, unmerge
from uicctest.report.result import Attempt, Result, Suite
from uicctest.report.run_record import CampaignUse, CardUse, Command
from uicctest.report.verdict import Verdict
from uicctest.toml_file import BadFile

_STOPPED = ("Execution terminated by signal", "Execution forcefully stopped")
_NOT_STARTED = (
    "Test execution stopped due to a fatal error.",
    "Failure occurred and exit-on-failure mode is in use.",
    "Error occurred and exit-on-error mode is in use.",
)
"""A merge keeps only Robot's message of such a test, and not its tag `robot:exit`."""
_NO_CARD = "No card took part, as in a dry run."


@dataclass(slots=True)
class Output:
    path: Path
    results: list[Result] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """The run's warnings and errors."""
    is_cut: bool = False
    stopped_by: str = ""
    """The failure of a suite's set-up that ended the run. No test's message has it."""
    start: datetime | None = None
    end: datetime | None = None
    suites: list[Suite] = field(default_factory=list)
    """The top suite is the first."""
    command: Command | None = None
    campaigns: list[CampaignUse] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.suites[0].full_name if self.suites else ""

    @property
    def sources(self) -> list[str]:
        """The paths that robot was given. With several, the top suite has none of its own."""
        found: list[Suite] = []
        for suite in self.suites:
            if suite.source and not (
                found and suite.full_name.startswith(f"{found[-1].full_name}.")
            ):
                found.append(suite)
        return [suite.source for suite in found]


@dataclass(slots=True)
class _Item:
    """A suite or a test whose end has not come yet."""

    anchor: str
    name: str
    first_result: int
    suite: Suite
    """The suite itself, or that of a test."""
    tags: list[str] = field(default_factory=list)
    metadata: dict[str, str] = field(default_factory=dict)
    status: str = ""
    message: str = ""


def _judge(test: _Item, message: str, facts: CardFacts) -> tuple[Verdict, str]:
    if "robot:exit" in test.tags or message.removeprefix("Setup failed:\n") in _STOPPED:
        return Verdict.NOT_RUN, message
    if test.status == "FAIL":
        return Verdict.FAIL, message
    if test.status == "PASS":
        is_case = test.metadata.get(LABEL, NO_CAMPAIGN) != NO_CAMPAIGN
        has_run = facts.atr if is_case or case_name(test.name, test.tags) else facts.card
        return (Verdict.PASS, message) if has_run else (Verdict.NOT_RUN, _NO_CARD)
    if test.status == "SKIP" and (reason := exclusion_in(message)) is not None:
        return Verdict.NOT_APPLICABLE, reason
    return Verdict.NOT_RUN, message


def _attempt(status: str, message: str) -> Attempt:
    if status in ("PASS", "FAIL"):
        return Attempt(Verdict[status], message)
    reason = exclusion_in(message)
    return Attempt(Verdict.NOT_APPLICABLE, reason) if reason else Attempt(Verdict.NOT_RUN, message)


class _Reader:
    def __init__(self, path: Path) -> None:
        self.output = Output(path)
        self.has_begun = False
        self._is_from_rebot = False
        self._open: list[tuple[str, dict[str, str]]] = []
        self._items: list[_Item] = []
        self._text: list[str] = []
        self._facts: dict[CardFacts, CardFacts] = {}

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if not self._open:
            if tag != "robot":
                raise expat.ExpatError
            self.has_begun = True
            self._is_from_rebot = attributes.get("generator", "").startswith("Rebot")
        elif tag in ("suite", "test") and self._open[-1][0] in ("robot", "suite"):
            anchor, name = attributes.get("id", ""), attributes.get("name", "")
            if tag == "suite":
                above = f"{self._items[-1].suite.full_name}." if self._items else ""
                self.output.suites.append(Suite(above + name, attributes.get("source", "")))
            elif not self._items:
                raise expat.ExpatError
            suite = self.output.suites[-1] if tag == "suite" else self._items[-1].suite
            self._items.append(_Item(anchor, name, len(self.output.results), suite))
        self._open.append((tag, attributes))
        self._text.clear()

    def text(self, text: str) -> None:
        self._text.append(text)

    def end(self, tag: str) -> None:
        _, attributes = self._open.pop()
        parent, of_parent = self._open[-1] if self._open else ("", {})
        match parent, tag:
            case "test", "tag":
                self._items[-1].tags.append("".join(self._text))
            case "test" | "suite", "meta":
                self._items[-1].metadata[attributes.get("name", "")] = "".join(self._text)
            case "test", "status":
                self._items[-1].status = attributes.get("status", "")
                self._items[-1].message = "".join(self._text)
                self._note_times(attributes)
            case "suite", "test":
                self._end_test(self._items.pop())
            case "robot" | "suite", "suite":
                self._end_suite(self._items.pop())
            case "kw", "status" if of_parent.get("type") == "TEARDOWN":
                # Rebot has laid a suite's teardown over its tests; robot leaves it to the reader.
                if self._open[-2][0] == "suite" and not self._is_from_rebot:
                    self._end_suite_teardown(attributes.get("status", ""), "".join(self._text))
            case "kw", "status" if of_parent.get("type") == "SETUP":
                if self._open[-2][0] == "suite" and attributes.get("status") == "FAIL":
                    self._items[-1].message = "".join(self._text)
            case "errors", "msg":
                self.output.problems.append("".join(self._text))

    def _note_times(self, status: dict[str, str]) -> None:
        if "start" in status:
            output = self.output
            start = datetime.fromisoformat(status["start"])
            end = start + timedelta(seconds=float(status.get("elapsed", 0)))
            output.start, output.end = (
                min(output.start or start, start),
                max(output.end or end, end),
            )

    def _end_suite(self, item: _Item) -> None:
        item.suite.cards += CardUse.all_in(item.metadata)
        self.output.campaigns += CampaignUse.all_in(item.metadata)
        if not self._items:
            self.output.command = Command.found_in(item.metadata)

    def _end_test(self, test: _Item) -> None:
        facts = CardFacts.from_metadata(test.metadata)
        facts = self._facts.setdefault(facts, facts)
        message, earlier = unmerge(test.message)
        verdict, message = _judge(test, message, facts)
        suite = self._items[-1].name
        if "robot:exit" in test.tags and not self.output.stopped_by:
            self.output.stopped_by = next((s.message for s in self._items if s.message), "")
        self.output.results.append(
            Result(
                test.anchor,
                suite,
                test.name,
                tuple(test.tags),
                verdict,
                message,
                facts,
                test.suite,
                case_of=test.metadata.get(LABEL, ""),
                has_failed=test.status == "FAIL",
                earlier=tuple(
                    _attempt(*each) for each in earlier if each[1] not in _STOPPED + _NOT_STARTED
                ),
            )
        )

    def _end_suite_teardown(self, status: str, message: str) -> None:
        results = self.output.results
        for index in range(self._items[-1].first_result, len(results)):
            result = results[index]
            if status == "FAIL" and result.verdict in (Verdict.PASS, Verdict.FAIL):
                lead = f"{result.message}\n\nAlso parent" if result.message else "Parent"
                said = f"{lead} suite teardown failed:\n{message}"
                results[index] = replace(
                    result, verdict=Verdict.FAIL, message=said, has_failed=True
                )
            elif status == "SKIP" and result.verdict is Verdict.PASS:
                said = f"Skipped in parent suite teardown:\n{message}"
                results[index] = replace(result, verdict=Verdict.NOT_RUN, message=said)


def _refuse_doctype(*_declaration: object) -> None:
    raise expat.ExpatError


def read_output(path: Path) -> Output:
    """Read what there is: a file that ends early gives the tests before the cut."""
    if path.is_dir():
        path /= "output.xml"
    reader = _Reader(path)
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = reader.start
    parser.EndElementHandler = reader.end
    parser.CharacterDataHandler = reader.text
    parser.StartDoctypeDeclHandler = _refuse_doctype
    try:
        with path.open("rb") as file:
            parser.ParseFile(file)
    except OSError as error:
        raise BadFile(f"{path} cannot be read: {error.strerror}.") from None
    except (expat.ExpatError, ValueError):
        if not reader.has_begun:
            hint = " `rebot --output output.xml` converts it." if path.suffix == ".json" else ""
            what = "is not" if path.stat().st_size else "is empty; expected"
            raise BadFile(f"{path} {what} a Robot Framework output in XML.{hint}") from None
        reader.output.is_cut = True
    reader.output.results = list(with_replaced_results(reader.output.results))
    return reader.output
