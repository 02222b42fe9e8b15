"""The report as a workbook. No cell is ever a formula."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence

from uicctest.codec.frozen import frozen
from uicctest.report import cost
from uicctest.report.by_card import compare_cards
from uicctest.report.card_facts import this_tool
from uicctest.report.details import LABELS
from uicctest.report.differences import Piece, highlighted
from uicctest.report.findings import MARKS, Findings, Group
from uicctest.report.local_paths import path_remover
from uicctest.report.notices import is_simulator, notices, simulator_notice
from uicctest.report.result import Result
from uicctest.report.text import printable
from uicctest.report.verdict import CASE_VERDICTS, Verdict
from uicctest.report.xlsx import Cell, Sheet, Style, Text, xlsx_of

_LONGEST_CELL = 32_000
_TEXT, _LINE = Style(), Style(wraps=False)
_LINK = Style("0B57A4", is_underlined=True)
_HEADING = Style("FFFFFF", "1D2B3A", is_bold=True)
_DIFFERENCE = Style("C00000", is_bold=True)
_COLOURS = {
    Verdict.PASS: "D5EFDD",
    Verdict.FAIL: "F9D3D0",
    Verdict.INCONCLUSIVE: "E9DCF5",
    Verdict.WAIVED: "FBDFC6",
    Verdict.NOT_APPLICABLE: "DDE5F0",
    Verdict.NOT_RUN: "FCEBC0",
    Verdict.INCOMPLETE: "FCEBC0",
    Verdict.NOT_COVERED: "ECECEC",
}
_VERDICTS = {verdict: Style(fill=colour, is_bold=True) for verdict, colour in _COLOURS.items()}


@frozen
class _Link:
    text: str
    url: str


@frozen
class _Heading:
    text: str


_Value = str | int | _Link | _Heading | Text | None
_Row = Sequence[_Value]


class _Book:
    def __init__(self, without_paths: Callable[[str], str]) -> None:
        self.sheets: list[Sheet] = []
        self._without_paths = without_paths

    def add_lines(self, title: str, widths: Sequence[int], rows: Iterable[_Row]) -> None:
        self.sheets.append(Sheet(title, widths, self._cells(rows, _LINE)))

    def add_table(self, title: str, columns: dict[str, int], rows: Iterable[_Row]) -> None:
        cells = self._cells([[*map(_Heading, columns)], *rows], _TEXT)
        self.sheets.append(Sheet(title, list(columns.values()), cells, has_header=True))

    def _cells(self, rows: Iterable[_Row], style: Style) -> list[list[Cell]]:
        return [[self._cell(value, style) for value in row] for row in rows]

    def _cell(self, value: _Value, style: Style) -> Cell:
        match value:
            case Verdict():
                return Text(str(value), _VERDICTS[value])
            case str():
                return Text(self._shown(value), style) if value else None
            case _Heading(text):
                return Text(self._shown(text), _HEADING)
            case _Link(text, url):
                return Text(text, _LINK, url)
        return value

    def _shown(self, text: str) -> str:
        text = printable(self._without_paths(text))
        return text if len(text) <= _LONGEST_CELL else f"{text[:_LONGEST_CELL]} [cut]"


def _marked(pieces: list[Piece]) -> _Value:
    """The bytes that differ are bold and red."""
    if not any(differs for _, differs in pieces):
        return "".join(text for text, _ in pieces)
    fonts = [(printable(text), _DIFFERENCE if differs else _TEXT) for text, differs in pieces]
    return Text(fonts, _TEXT)


def _counts(group: Group) -> list[_Value]:
    return [group.verdict, len(group.cases), *(group.counts[each] for each in CASE_VERDICTS)]


def _summary(findings: Findings) -> Iterator[_Row]:
    output = findings.output
    yield [_Heading("Conformance report"), findings.verdict]
    yield from (
        ["Notice", text] for text in (simulator_notice(findings), *notices(findings)) if text
    )
    if output.start and output.end:
        yield ["Run", f"{output.start:%Y-%m-%d %H:%M} to {output.end:%Y-%m-%d %H:%M}"]
    yield from ([label, output.details[label]] for label in LABELS if label in output.details)
    yield ["Written by", this_tool()]
    yield []
    yield [*map(_Heading, ("Specification", "Verdict", "Cases", *CASE_VERDICTS))]
    yield from ([each.whole.number, *_counts(each.whole)] for each in findings.assessments)
    origins = (each.specification.origin for each in findings.assessments)
    yield from (["Origin", text] for text in origins if text)
    marks = {mark for each in findings.assessments for c in each.checks for mark in c.marks}
    yield from (["Mark", f"A test marked {m} {MARKS[m]}."] for m in MARKS if m in marks)
    for number, facts in enumerate(findings.cards, 1):
        yield []
        yield [_Heading(f"Card {number}"), "SIMULATOR" if is_simulator(facts) else None]
        yield from facts.as_metadata().items()
    if output.problems:
        yield []
        yield from (["Warning", text] for text in dict.fromkeys(output.problems))


def _clauses(findings: Findings) -> Iterator[_Row]:
    for whole in (assessment.whole for assessment in findings.assessments):
        for clause in whole.parts:
            for group in (clause, *clause.parts):
                yield [whole.number, group.number, group.reference, group.title, *_counts(group)]


def _cases(findings: Findings) -> Iterator[_Row]:
    for whole in (assessment.whole for assessment in findings.assessments):
        for case in whole.cases:
            yield [
                whole.number,
                case.number,
                case.title,
                case.verdict,
                ", ".join(case.marks),
                case.note,
            ]


def _requirements(findings: Findings) -> Iterator[_Row]:
    for assessment in findings.assessments:
        for area, requirements, is_left_out in assessment.requirements_by_area():
            place = [assessment.specification.name, area.clause]
            if is_left_out:
                yield [*place, "all", Verdict.NOT_RUN, None, None, "The area is not in this run."]
                continue
            for each in requirements:
                about = [*place, each.name, each.verdict]
                yield from ([*about, check.name.number, check.verdict] for check in each.checks)
                if not each.checks:
                    yield [*about, None, None, each.reason]


def _causes(findings: Findings) -> Iterator[_Row]:
    for number, cause in enumerate(findings.causes, 1):
        tests = "\n".join(f"{origin} {result.name}" for origin, _, result in cause.failures)
        yield [number, cause.title, len(cause.failures), tests]


def _waivers(findings: Findings) -> Iterator[_Row]:
    for use in findings.waivers:
        each = use.waiver
        ties = "\n".join(f"{name}: {value}" for name, value in each.ties.items())
        yield [each.row, each.test, each.reason, each.reference, ties, use.state]


def _add_cards_and_cost(book: _Book, findings: Findings) -> None:
    if compared := compare_cards(findings):
        rows: list[_Row] = [["Verdict", *compared.verdicts]]
        rows += [[each.test, *each.verdicts] for each in compared.differences]
        book.add_table("Card by card", {"Test": 70, **dict.fromkeys(compared.cards, 34)}, rows)
    if shares := findings.output.costs:
        rows = [[label, count] for label, count in cost.totals(shares).items()]
        rows += [[f"Slow {name}, in ms", ms, test] for name, ms, test in cost.slowest(shares)]
        book.add_table("Cost", {"What": 36, "Amount": 12, "Test": 70}, rows)


def render_workbook(findings: Findings, log_url: str | None) -> bytes:
    def where(result: Result) -> list[_Value]:
        link = _Link("log", f"{log_url}#{result.anchor}") if log_url else None
        return [findings.card_number(result), link]

    tests: list[_Row] = []
    for assessment in findings.assessments:
        begun = {case.number for case in assessment.whole.cases if not case.is_absent}
        for check in assessment.checks:
            about = [assessment.specification.name, f"{check.name.number} {check.name.title}"]
            marks = ", ".join(check.marks)
            tests += [[*about, r.verdict, marks, r.note, *where(r), r.doc] for r in check.results]
            if not check.results and check.name.case in begun:
                tests.append([*about, check.verdict, marks, check.note])
    tests += [[r.suite, r.name, r.verdict, None, r.note, *where(r), r.doc] for r in findings.others]
    failures = [
        [
            origin,
            r.name,
            *map(_marked, highlighted(r.outcome)),
            ", ".join(marks),
            r.message,
            *where(r),
            r.outcome.subject,
            r.outcome.keyword,
            number,
        ]
        for number, cause in enumerate(findings.causes, 1)
        for origin, marks, r in cause.failures
    ]
    inconclusive = [
        [origin, r.name, r.outcome.cure, ", ".join(marks), r.message, *where(r)]
        for origin, marks, r in findings.failures(Verdict.INCONCLUSIVE)
    ]
    book = _Book(path_remover(findings.output))
    book.add_lines("Summary", (24, 16, 10, 10, 10, 14, 16, 10, 10), _summary(findings))
    counts = {"Verdict": 15, "Cases": 9, **dict.fromkeys(map(str, CASE_VERDICTS), 16)}
    first, last = {"Specification": 18}, {"Marks": 22, "Message": 70, "Card": 8, "Log": 8}
    clause_columns = {**first, "Clause": 10, "Area": 30, "Title": 50, **counts}
    book.add_table("Clauses", clause_columns, _clauses(findings))
    case_columns = {**first, "Case": 13, "Title": 64, "Verdict": 15, "Marks": 22, "Message": 70}
    book.add_table("Cases", case_columns, _cases(findings))
    test_columns = {**first, "Test": 70, "Verdict": 15, **last, "Documentation": 70}
    book.add_table("Tests", test_columns, tests)
    traced = {"Requirement": 15, "Verdict": 15, "Test": 13, "Test's verdict": 16, "Reason": 70}
    book.add_table("Requirements", {**first, "Clause": 10, **traced}, _requirements(findings))
    failure_columns = {**first, "Test": 50, "Expected": 32, "Actual": 32, **last, "Subject": 32}
    failure_columns |= {"Keyword": 28, "Cause": 8}
    cause_columns = {"Cause": 8, "What the failures share": 70, "Failures": 10, "Tests": 90}
    book.add_table("Causes", cause_columns, _causes(findings))
    book.add_table("Failures", failure_columns, failures)
    if inconclusive:
        book.add_table("Inconclusive", {**first, "Test": 50, "Cure": 40, **last}, inconclusive)
    if findings.waivers:
        columns = {"Row": 7, "Test": 24, "Reason": 60, "Reference": 20, "Tied to": 40, "State": 50}
        book.add_table("Waivers", columns, _waivers(findings))
    _add_cards_and_cost(book, findings)
    return xlsx_of(book.sheets)
