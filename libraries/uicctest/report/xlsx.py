"""Writes sheets of text and whole numbers as an .xlsx file (ECMA-376 part 1, clause 18).

The report has a row for each case of a campaign, whether it ran or not. openpyxl takes longer for
those rows than an area's tests take, so it only reads the file back, in the tests.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from html import escape
from io import BytesIO
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

from uicctest.codec.frozen import frozen

_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_NAMESPACES = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main" xmlns:r="{_RELATIONS}"'
_TEXT_FORMAT = 49  # `@`, so that editing a cell makes no number or formula of it
_FROZEN_HEADER = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'


class Style(NamedTuple):
    """Colours are RGB in hex."""

    colour: str = ""
    fill: str = ""
    is_bold: bool = False
    is_underlined: bool = False
    wraps: bool = True


class Text(NamedTuple):
    """A cell that is never a formula. Its text must have only characters that XML can hold."""

    content: str | Sequence[tuple[str, Style]]
    """A plain text, or pieces that each have their own font."""
    style: Style
    url: str = ""


Cell = Text | int | None


@frozen
class Sheet:
    title: str
    widths: Sequence[int]
    rows: Sequence[Sequence[Cell]]
    has_header: bool = False
    """The first row then stays in view, and has a filter."""


def _column(index: int) -> str:
    return (_column(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _columns(sheet: Sheet) -> list[str]:
    return [_column(index) for index in range(max([1, *map(len, sheet.rows)]))]


def _extent(sheet: Sheet, fix: str = "") -> str:
    return f"{fix}A{fix}1:{fix}{_columns(sheet)[-1]}{fix}{len(sheet.rows) or 1}"


def _listed(tag: str, items: Sequence[str]) -> str:
    return f"<{tag}>{''.join(items)}</{tag}>" if items else ""


def _counted(tag: str, items: Sequence[str]) -> str:
    return f'<{tag} count="{len(items)}">{"".join(items)}</{tag}>'


def _font(style: Style, name_tag: str = "name") -> str:
    marks = "<b/>" * style.is_bold + "<u/>" * style.is_underlined
    colour = f'<color rgb="FF{style.colour}"/>' if style.colour else ""
    return f'{marks}<sz val="11"/>{colour}<{name_tag} val="Calibri"/>'


def _string(content: str | Sequence[tuple[str, Style]]) -> str:
    if isinstance(content, str):
        return f'<t xml:space="preserve">{escape(content, quote=False)}</t>'
    pieces = (f"<rPr>{_font(style, 'rFont')}</rPr>{_string(text)}" for text, style in content)
    return "".join(f"<r>{piece}</r>" for piece in pieces)


def _worksheet(sheet: Sheet, styles: dict[Style, int]) -> tuple[str, list[str]]:
    """Return the part and the targets of its links. Add its styles to those that have numbers."""
    columns, rows = _columns(sheet), []
    links: dict[str, str] = {}
    for number, row in enumerate(sheet.rows, 1):
        cells = []
        for column, cell in zip(columns, row, strict=False):
            place = f"{column}{number}"
            if isinstance(cell, Text):
                style, text = styles.setdefault(cell.style, len(styles) + 1), _string(cell.content)
                cells.append(f'<c r="{place}" s="{style}" t="inlineStr"><is>{text}</is></c>')
                if cell.url:
                    links[place] = cell.url
            elif cell is not None:
                cells.append(f'<c r="{place}"><v>{cell:d}</v></c>')
        rows.append(f'<row r="{number}">{"".join(cells)}</row>')
    widths = [
        f'<col min="{n}" max="{n}" width="{width}" customWidth="1"/>'
        for n, width in enumerate(sheet.widths, 1)
    ]
    anchors = [f'<hyperlink ref="{place}" r:id="rId{n}"/>' for n, place in enumerate(links, 1)]
    pane = _FROZEN_HEADER if sheet.has_header else ""
    auto_filter = f'<autoFilter ref="{_extent(sheet)}"/>' if sheet.has_header else ""
    return (
        f'<worksheet {_NAMESPACES}><dimension ref="{_extent(sheet)}"/>'
        f'<sheetViews><sheetView workbookViewId="0">{pane}</sheetView></sheetViews>'
        f"{_listed('cols', widths)}<sheetData>{''.join(rows)}</sheetData>"
        f"{auto_filter}{_listed('hyperlinks', anchors)}</worksheet>"
    ), list(links.values())


def _style_sheet(styles: Sequence[Style]) -> str:
    """Number 0 is the style of numbers. Excel reserves the first two fills."""
    plain = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'
    fonts = [f"<font>{_font(style)}</font>" for style in (Style(), *styles)]
    fills = [f'<fill><patternFill patternType="{kind}"/></fill>' for kind in ("none", "gray125")]
    formats = [plain]
    for number, style in enumerate(styles, 1):
        if style.fill:
            pattern = f'<patternFill patternType="solid"><fgColor rgb="FF{style.fill}"/>'
            fills.append(f"<fill>{pattern}</patternFill></fill>")
        fill = len(fills) - 1 if style.fill else 0
        formats.append(
            f'<xf numFmtId="{_TEXT_FORMAT}" fontId="{number}" fillId="{fill}" borderId="0" '
            'xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">'
            f'<alignment vertical="top" wrapText="{style.wraps:d}"/></xf>'
        )
    lists = {
        "fonts": fonts,
        "fills": fills,
        "borders": ["<border><left/><right/><top/><bottom/><diagonal/></border>"],
        "cellStyleXfs": [plain],
        "cellXfs": formats,
        "cellStyles": ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
    }
    return f"<styleSheet {_NAMESPACES}>{''.join(map(_counted, lists, lists.values()))}</styleSheet>"


def _workbook(sheets: Sequence[Sheet]) -> str:
    entries = [
        f'<sheet name="{escape(sheet.title)}" sheetId="{n}" r:id="rId{n}"/>'
        for n, sheet in enumerate(sheets, 1)
    ]
    filters = [
        f'<definedName name="_xlnm._FilterDatabase" localSheetId="{index}" hidden="1">'
        f"'{escape(sheet.title)}'!{_extent(sheet, '$')}</definedName>"
        for index, sheet in enumerate(sheets)
        if sheet.has_header
    ]
    return (
        f"<workbook {_NAMESPACES}><bookViews><workbookView/></bookViews>"
        f"{_listed('sheets', entries)}{_listed('definedNames', filters)}</workbook>"
    )


def _relationships(targets: Sequence[tuple[str, str]]) -> str:
    entries = "".join(
        f'<Relationship Id="rId{n}" Type="{_RELATIONS}/{kind}" Target="{escape(target)}" '
        f'TargetMode="{"External" if kind == "hyperlink" else "Internal"}"/>'
        for n, (kind, target) in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{entries}</Relationships>'


def _content_types(parts: Sequence[tuple[str, str]]) -> str:
    overrides = "".join(
        f'<Override PartName="/xl/{name}" '
        f'ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"/>'
        for kind, name in parts
    )
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types"><Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>'
    )


def _parts(sheets: Sequence[Sheet]) -> Iterator[tuple[str, str]]:
    related = [("worksheet", f"worksheets/sheet{n}.xml") for n, _ in enumerate(sheets, 1)]
    related.append(("styles", "styles.xml"))
    yield "[Content_Types].xml", _content_types([("sheet.main", "workbook.xml"), *related])
    yield "_rels/.rels", _relationships([("officeDocument", "xl/workbook.xml")])
    yield "xl/workbook.xml", _workbook(sheets)
    yield "xl/_rels/workbook.xml.rels", _relationships(related)
    styles: dict[Style, int] = {}
    for n, sheet in enumerate(sheets, 1):
        part, urls = _worksheet(sheet, styles)
        yield f"xl/worksheets/sheet{n}.xml", part
        if urls:
            links = _relationships([("hyperlink", url) for url in urls])
            yield f"xl/worksheets/_rels/sheet{n}.xml.rels", links
    yield "xl/styles.xml", _style_sheet(list(styles))


def xlsx_of(sheets: Sequence[Sheet]) -> bytes:
    content = BytesIO()
    with ZipFile(content, "w", ZIP_DEFLATED) as archive:
        for name, part in _parts(sheets):
            archive.writestr(name, f'<?xml version="1.0" encoding="UTF-8"?>\n{part}')
    return content.getvalue()
