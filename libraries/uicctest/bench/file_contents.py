"""Reads a file's content as the value that its standard gives it."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from uicctest.bench.file_names import standard_file
from uicctest.codec import file_values
from uicctest.codec.errors import CodecError
from uicctest.codec.file_values import CODINGS, Value
from uicctest.errors import CardFault, UsageError
from uicctest.terminal.files import SelectedFile

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench


def value(bench: Bench, path: str, record: int | None, coding: str | None) -> Value | list[Value]:
    place = bench.files.path(path)
    standard = standard_file(bench.profile, place, is_sim=bench.link.is_gsm)
    usual = standard.coding if standard else None
    coding = coding.lower().replace(" ", "_") if coding else usual
    if coding not in CODINGS:
        raise UsageError(f"The coding of {path} is not known. coding= takes {', '.join(CODINGS)}.")
    read, file = CODINGS[coding], SelectedFile(bench.link, place)
    try:
        if record is not None:
            return read(file.read_record(record))
        if not file.info.structure.has_records:
            return read(file.read())
        records = map(file.read_record, range(1, file.info.record_count + 1))
        values: list[Value] = [each for each in map(read, records) if each]
        return values
    except CodecError as error:
        raise CardFault(f"The content of {path} is malformed: {error}.") from None


def services(bench: Bench) -> list[int]:
    """Return the services that the session's application offers."""
    link = bench.link
    with link.housekeeping():
        path = bench.files.path("MF/7F20/6F38" if link.is_gsm else "ADF_USIM/6F38")
        name = "EF_SST" if link.is_gsm else "EF_UST"
        table = SelectedFile(link, replace(path, name=name)).read()
    return (file_values.sim_services if link.is_gsm else file_values.services)(table)
