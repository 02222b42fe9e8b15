"""The zip archive of a workbook, with limits on what it unpacks to."""

from __future__ import annotations

import io
import re
import zipfile
from itertools import chain, pairwise
from typing import IO, Any

from uicctest.tables.cells import SheetError

MAX_EXPANDED_MB = 100
MAX_ELEMENTS = 6_000_000
MAX_ELEMENTS_AT_ONCE = 300_000
"""openpyxl holds a whole row or text in memory, and the whole of any other part."""

_TIMES_READ = 4  # a worksheet is opened for its size, its layout and its cells
_ROW_OR_TEXT = re.compile(rb"<(?:\w+:)?(?:row|si)[\s>]")


def too_large(source: str, cause: str) -> SheetError:
    return SheetError(f"{source} {cause}. Copy the table alone into a new workbook.")


def _elements(xml: bytes, start: int = 0, end: int | None = None) -> int:
    return xml.count(b"<", start, end) - xml.count(b"</", start, end)


class Archive(zipfile.ZipFile):
    """Checks each part before openpyxl parses it: a few kilobytes can unpack to gigabytes."""

    def __init__(self, content: bytes, source: str) -> None:
        super().__init__(io.BytesIO(content))
        self._source = source
        self._bytes_left = _TIMES_READ * MAX_EXPANDED_MB * 1_000_000
        size = sum(member.file_size for member in self.infolist())
        if size > MAX_EXPANDED_MB * 1_000_000:
            cause = f"unpacks to {size / 1_000_000:,.0f} MB; the limit is {MAX_EXPANDED_MB} MB"
            raise too_large(source, cause)
        if "content.xml" in self.namelist():
            raise SheetError(f"{source} is an OpenDocument file. Save it as .xlsx or .csv.")

    def read(self, name: str | zipfile.ZipInfo, pwd: bytes | None = None) -> bytes:
        """Return a part that is parsed whole, such as the styles."""
        xml = self._unpack(name)
        self._check(_elements(xml), MAX_ELEMENTS_AT_ONCE)
        return xml

    def open(self, name: str | zipfile.ZipInfo, *_args: Any, **_options: Any) -> IO[bytes]:
        """Return a part that is parsed as a stream: a worksheet, or the texts of the cells."""
        xml = self._unpack(name)
        self._check(count := _elements(xml), MAX_ELEMENTS)
        if count > MAX_ELEMENTS_AT_ONCE:
            starts = (found.start() for found in _ROW_OR_TEXT.finditer(xml))
            pieces = pairwise(chain([0], starts, [len(xml)]))
            self._check(max(_elements(xml, *piece) for piece in pieces), MAX_ELEMENTS_AT_ONCE)
        return io.BytesIO(xml)

    def _unpack(self, name: str | zipfile.ZipInfo) -> bytes:
        member = self.getinfo(name) if isinstance(name, str) else name
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            # zipfile unpacks the other methods without a bound, and no workbook has them.
            raise zipfile.BadZipFile
        self._bytes_left -= member.file_size  # many worksheets may name the same part
        if self._bytes_left < 0:
            raise too_large(self._source, f"unpacks to over {MAX_EXPANDED_MB} MB, the limit")
        with super().open(member) as file:
            xml = file.read(member.file_size)  # the declared size may be a lie
        if b"<!ENTITY" in xml.replace(b"\0", b""):
            raise too_large(self._source, "defines XML entities, which can expand without limit")
        return xml

    def _check(self, elements: int, limit: int) -> None:
        if elements > limit:
            raise too_large(self._source, f"has over {limit:,} XML elements in one place")
