"""The report as a workbook. No cell is ever a formula."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from io import BytesIO

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Alignment, Color, Font, NamedStyle, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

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

_LONGEST_CELL = 32_000
_TEXT = "@"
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


@dataclass(frozen=True, slots=True)
class _Link:
    text: str
    url: str


@dataclass(frozen=True, slots=True)
class _Heading:
    text: str


_Value = str | int | _Link | _Heading | CellRichText | None
_Row = Sequence[_Value]


class _Book(Workbook):
    def __init__(self, without_paths: Callable[[str], str]) -> None:
        super().__init__()
        self.remove(self.worksheets[0])
        self.without_paths = without_paths
        _add_styles(self)


def _marked(pieces: list[Piece]) -> _Value:
    """The bytes that differ are bold and red."""
    if not any(differs for _, differs in pieces):
        return "".join(text for text, _ in pieces)
    font = InlineFont(rFont="Calibri", sz=11, b=True, color=Color("FFC00000"))
    return CellRichText(
        *(TextBlock(font, text) if differs else printable(text) for text, differs in pieces)
    )


def _add_styles(book: Workbook) -> None:
    def add(name: str, font: Font, colour: str = "") -> None:
        fill = PatternFill("solid", fgColor=colour) if colour else PatternFill()
        top = Alignment(vertical="top", wrap_text=name != "line")
        book.add_named_style(NamedStyle(name, font, fill, alignment=top, number_format=_TEXT))

    add("text", Font("Calibri", 11))
    add("line", Font("Calibri", 11))
    add("link", Font("Calibri", 11, color="0B57A4", underline="single"))
    add("heading", Font("Calibri", 11, bold=True, color="FFFFFF"), "1D2B3A")
    for verdict, colour in _COLOURS.items():
        add(verdict.key, Font("Calibri", 11, bold=True), colour)


def _cell(book: _Book, sheet: Worksheet, value: _Value, text_style: str) -> Cell:
    cell = Cell(sheet, row=1, column=1)
    if isinstance(value, int):
        cell.value = value
    elif isinstance(value, CellRichText):
        cell.value, cell.style = value, text_style
    elif value:
        text = printable(book.without_paths(str(value) if isinstance(value, str) else value.text))
        cell.value = text if len(text) <= _LONGEST_CELL else f"{text[:_LONGEST_CELL]} [cut]"
        cell.data_type = "s"  # or else text that starts with = would be a formula
        styles = {_Link: "link", _Heading: "heading", str: text_style}
        cell.style = value.key if isinstance(value, Verdict) else styles[type(value)]
    return cell


def _add_sheet(
    book: _Book, title: str, widths: Iterable[int], rows: Iterable[_Row], style: str = "text"
) -> Worksheet:
    sheet: Worksheet = book.create_sheet(title)
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    for row in rows:
        cells = [_cell(book, sheet, value, style) for value in row]
        sheet.append(cells)
        for cell, value in zip(cells, row, strict=True):
            if isinstance(value, _Link):
                cell.hyperlink = value.url
    return sheet


def _add_table(book: _Book, title: str, columns: dict[str, int], rows: Iterable[_Row]) -> None:
    sheet = _add_sheet(book, title, columns.values(), [[*map(_Heading, columns)], *rows])
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = sheet.dimensions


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
        _add_table(book, "Card by card", {"Test": 70, **dict.fromkeys(compared.cards, 34)}, rows)
    if shares := findings.output.costs:
        rows = [[label, count] for label, count in cost.totals(shares).items()]
        rows += [[f"Slow {name}, in ms", ms, test] for name, ms, test in cost.slowest(shares)]
        _add_table(book, "Cost", {"What": 36, "Amount": 12, "Test": 70}, rows)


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
    _add_sheet(book, "Summary", (24, 16, 10, 10, 10, 14, 16, 10, 10), _summary(findings), "line")
    counts = {"Verdict": 15, "Cases": 9, **dict.fromkeys(map(str, CASE_VERDICTS), 16)}
    first, last = {"Specification": 18}, {"Marks": 22, "Message": 70, "Card": 8, "Log": 8}
    clause_columns = {**first, "Clause": 10, "Area": 30, "Title": 50, **counts}
    _add_table(book, "Clauses", clause_columns, _clauses(findings))
    case_columns = {**first, "Case": 13, "Title": 64, "Verdict": 15, "Marks": 22, "Message": 70}
    _add_table(book, "Cases", case_columns, _cases(findings))
    test_columns = {**first, "Test": 70, "Verdict": 15, **last, "Documentation": 70}
    _add_table(book, "Tests", test_columns, tests)
    traced = {"Requirement": 15, "Verdict": 15, "Test": 13, "Test's verdict": 16, "Reason": 70}
    _add_table(book, "Requirements", {**first, "Clause": 10, **traced}, _requirements(findings))
    failure_columns = {**first, "Test": 50, "Expected": 32, "Actual": 32, **last, "Subject": 32}
    failure_columns |= {"Keyword": 28, "Cause": 8}
    cause_columns = {"Cause": 8, "What the failures share": 70, "Failures": 10, "Tests": 90}
    _add_table(book, "Causes", cause_columns, _causes(findings))
    _add_table(book, "Failures", failure_columns, failures)
    if inconclusive:
        _add_table(book, "Inconclusive", {**first, "Test": 50, "Cure": 40, **last}, inconclusive)
    if findings.waivers:
        columns = {"Row": 7, "Test": 24, "Reason": 60, "Reference": 20, "Tied to": 40, "State": 50}
        _add_table(book, "Waivers", columns, _waivers(findings))
    _add_cards_and_cost(book, findings)
    content = BytesIO()
    book.save(content)
    return content.getvalue()
