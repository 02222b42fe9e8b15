"""Reads the results in an output.xml as a stream. Keywords and their logs are passed over."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from pathlib import Path
from xml.parsers import expat

from uicctest.report.card_facts import CardFacts
from uicctest.report.cost import Cost, Share
from uicctest.report.details import details_in
from uicctest.report.judging import Item, judge
from uicctest.report.merging import with_replaced_results
from uicctest.report.result import Result, Suite
from uicctest.report.run_record import CampaignUse, CardUse, Command
from uicctest.report.waiver_sheet import WaiverSheet
from uicctest.toml_file import BadFile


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
    details: dict[str, str] = field(default_factory=dict)
    """The lab, the tester, the sample and the card's OS version, by their labels."""
    costs: list[Share] = field(default_factory=list)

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

    def with_waivers(self, sheet: WaiverSheet | None) -> Output:
        return replace(self, results=[replace(result, waivers=sheet) for result in self.results])


class _Reader:
    def __init__(self, path: Path) -> None:
        self.output = Output(path)
        self.has_begun = False
        self._is_from_rebot = False
        self._open: list[tuple[str, dict[str, str]]] = []
        self._items: list[Item] = []
        self._text: list[str] = []
        self._tests: list[Item] = []
        self._last_waivers: WaiverSheet | None = None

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
            self._items.append(Item(anchor, name, suite, self._items[::-1]))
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
            case "test", "doc":
                self._items[-1].doc = "".join(self._text)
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
                    self._items[-1].teardown = attributes.get("status", ""), "".join(self._text)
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

    def _end_suite(self, item: Item) -> None:
        self.output.costs += (Share(item.name, cost) for cost in Cost.all_in(item.metadata))
        item.suite.cards += CardUse.all_in(item.metadata)
        self.output.campaigns += CampaignUse.all_in(item.metadata)
        self._note_details(item)
        item.waivers = WaiverSheet.found_in(item.metadata)
        self._last_waivers = item.waivers or self._last_waivers
        if not self._items:
            self.output.command = Command.found_in(item.metadata)

    def _note_details(self, suite: Item) -> None:
        """Outputs that rebot has joined each have their own, unless the top suite states one."""
        details = self.output.details
        for label, value in details_in(suite.metadata).items():
            others = details[label].split("; ") if label in details and self._items else []
            details[label] = "; ".join(dict.fromkeys([*others, value]))

    def _end_test(self, test: Item) -> None:
        if "robot:exit" in test.tags and not self.output.stopped_by:
            self.output.stopped_by = next((s.message for s in self._items if s.message), "")
        self.output.costs += (Share(test.name, cost) for cost in Cost.all_in(test.metadata))
        self._tests.append(test)

    def results(self) -> Iterator[Result]:
        """Judge when all is read: a suite's metadata and teardown come after its tests."""
        known: dict[CardFacts, CardFacts] = {}
        for test in self._tests:
            facts = CardFacts.from_metadata(test.metadata)
            # The outermost sheet is that of the latest run. A killed run has it in one suite only.
            sheets = (suite.waivers for suite in reversed(test.parents) if suite.waivers)
            sheet = next(sheets, self._last_waivers if self.output.is_cut else None)
            yield judge(test, known.setdefault(facts, facts), sheet)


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
    reader.output.results = list(with_replaced_results(list(reader.results())))
    return reader.output
