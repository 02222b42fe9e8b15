"""Finds a card's files, and turns them into the rows of a sheet. The card is only read."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from uicctest.bench.bench import Bench
from uicctest.bench.file_checks import show_sfi
from uicctest.bench.file_names import standard_file
from uicctest.codec.file_control import Structure
from uicctest.codec.file_description import FileDescription
from uicctest.codec.frozen import frozen
from uicctest.codec.hexstring import show
from uicctest.config.standard_files import ADF_USIM
from uicctest.errors import CommandRefused
from uicctest.sheets.cases import TEST
from uicctest.sheets.files import card, columns
from uicctest.sheets.step import NONE
from uicctest.terminal.access import describe
from uicctest.terminal.directories import children
from uicctest.terminal.files import CURRENT_ADF, FilePath
from uicctest.terminal.pins import CodeRefused

NOTES = "# Notes"
HEADINGS = (*(column.name for column in columns.OWN_COLUMNS), NOTES)

_BYTES_OF_A_BATCH = {"iccid": 3, "imsi": 4}  # the issuer's number; the MCC and the MNC
_LONGEST_CELL = 32_000
_SHORTEST_RUN = 4


@frozen
class Snapshot:
    bench: Bench
    is_for_one_card: bool
    """Whether to keep what differs between the cards of a batch."""

    def rows(self) -> Iterator[dict[str, str]]:
        bench = self.bench
        card.start_session(bench)
        usim = bench.profile.aids.get("ADF1")
        others = [aid.hex().upper() for aid in card.applications(bench) if aid != usim]
        yield from self._tree("MF", "MF")
        for root in [ADF_USIM] * bool(usim) + others:
            if card.is_present(bench, bench.files.path(root)):
                yield from self._tree(root, root)

    def _tree(self, text: str, name: str) -> Iterator[dict[str, str]]:
        path = self.bench.files.path(text)
        found = describe(self.bench.link, path)
        row = {TEST.name: name, columns.PATH: text, **_description(found)}
        if found.info.structure is not Structure.DF:
            yield from self._with_content(row, path, found)
            return
        yield row | {columns.OTHER_FILES: NONE}
        for file_id in list(children(self.bench.link, path)):
            child = f"{text}/{file_id.hex().upper()}"
            own_name = self._name(self.bench.files.path(child)) or file_id.hex().upper()
            yield from self._tree(child, f"{name}/{own_name}")

    def _name(self, path: FilePath) -> str | None:
        """Return the standard's name, or the profile's for a file in a directory of its own."""
        profile, is_sim = self.bench.profile, self.bench.link.is_gsm
        if standard := standard_file(profile, path, is_sim=is_sim):
            return standard.name
        names = {file_id: name for name, file_id in profile.files.items()}
        name = names.get(path.ids[-1], "")
        is_own_directory = path.ids[-2] in names and not (
            path.ids[-2] == CURRENT_ADF or standard_file(profile, path.parent, is_sim=is_sim)
        )
        is_at_top = len(path.ids) == 2 and name.upper().startswith("DF")
        return name if name and (is_at_top or (is_own_directory and len(path.ids) > 2)) else None

    def _with_content(
        self, row: dict[str, str], path: FilePath, found: FileDescription
    ) -> Iterator[dict[str, str]]:
        parts, note = self._content(path)
        row[NOTES] = note
        if not found.records or not parts:
            yield row | {columns.CONTENT: "".join(parts)}
            return
        for text, run in groupby(enumerate(parts, 1), key=lambda each: each[1]):
            first, *more = (number for number, _ in run)
            numbers = f"{first} to {more[-1]}" if more else str(first)
            yield row | {columns.RECORD: numbers, columns.CONTENT: text}
            row = {}

    def _content(self, path: FilePath) -> tuple[list[str], str]:
        """Return the text of each record or of the whole, and a note on what is left out."""
        bench = self.bench
        standard = standard_file(bench.profile, path, is_sim=bench.link.is_gsm)
        if card.is_secret(bench, path):
            return [], "Content left out: it is secret."
        if not self._name(path):
            return [], "Content left out: the file is not known, so it may be secret."
        try:
            parts = card.read_content(bench, path, {"pin1"} & {*map(str.lower, bench.profile.pins)})
        except CodeRefused:
            raise
        except (card.NoCode, CommandRefused):
            return [], "Content left out: the user may not read it."
        if any(map(bench.journal.holds_secret, parts)):
            return [], "Content left out: it holds a key or a PIN."
        if standard and standard.content == "individual" and not self.is_for_one_card:
            kept = _BYTES_OF_A_BATCH.get(standard.coding or "", 0)
            starts = [f"{show(parts[0][:kept])} ..."] if kept else []
            return starts, "Content left out: it differs from card to card."
        texts = [_hex(part) for part in parts]
        if len(texts[0]) > _LONGEST_CELL:
            return [f"{texts[0][:_LONGEST_CELL].rpartition(' ')[0]} ..."], "Content cut to fit."
        return texts, ""


def _description(found: FileDescription) -> dict[str, str]:
    row = {columns.STRUCTURE: found.structure}
    row |= {operation.capitalize(): words for operation, words in found.access.items()}
    row[columns.STATE] = "activated" if found.info.is_active else "deactivated"
    if found.info.structure is not Structure.DF:
        sizes = zip(
            (columns.SIZE, columns.RECORD_LENGTH, columns.RECORDS),
            (found.size, found.record_length, found.records),
            strict=True,
        )
        row |= {column: str(size) for column, size in sizes if size}
        row[columns.SFI] = "" if found.is_of_sim else show_sfi(found.sfi)
    return row


def _hex(data: bytes) -> str:
    """A lone byte is written `05*1`, which no spreadsheet takes for a number."""
    runs = [(f"{byte:02X}", len(list(run))) for byte, run in groupby(data)]
    words = (
        f"{byte}*{count}" if count >= _SHORTEST_RUN or len(data) == 1 else " ".join([byte] * count)
        for byte, count in runs
    )
    return " ".join(words) or NONE
