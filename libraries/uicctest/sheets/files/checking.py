"""Holds a card's file against its row, and reports every difference."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from uicctest.bench.bench import Bench
from uicctest.bench.file_checks import Difference, require_same
from uicctest.bench.file_names import standard_file
from uicctest.codec.file_control import Structure
from uicctest.codec.file_description import FileDescription
from uicctest.codec.hexstring import show
from uicctest.codec.status import describe as describe_status
from uicctest.errors import CannotRun, CardFault, CommandRefused, UsageError
from uicctest.keywords.arguments import Expected
from uicctest.sheets.files import card
from uicctest.sheets.files.columns import ExpectedFile
from uicctest.sheets.step import NONE, at_row
from uicctest.terminal.access import describe
from uicctest.terminal.directories import children
from uicctest.terminal.files import CURRENT_ADF, FilePath
from uicctest.terminal.journal import HIDDEN
from uicctest.terminal.pins import CodeRefused

_AID_STARTS = {  # TS 101 220 annexes E and F
    "ADF_ISIM": bytes.fromhex("A0000000871004"),
    "ADF_CSIM": bytes.fromhex("A0000003431002"),
}
_SHOWN_BYTES = 12


class _Absent(CardFault):
    """The card lacks a file that the sheet names."""


def run(_library: object, bench: Bench, files: Sequence[ExpectedFile]) -> None:
    for file in files:
        if file.obstacle:
            raise CannotRun(f"Row {file.cell.row} cannot be checked, because {file.obstacle}.")
        with at_row(file.cell):
            card.start_session(bench)
            _check(bench, file)


def _path(bench: Bench, text: str) -> FilePath:
    root, slash, rest = text.partition("/")
    if (start := _AID_STARTS.get(root.upper())) and root not in bench.profile.aids:
        if not (aids := [aid for aid in card.applications(bench) if aid.startswith(start)]):
            raise CardFault(f"{text} is not on the card: EF_DIR lists no {root[4:]}.")
        root = aids[0].hex()
    return replace(bench.files.path(root + slash + rest), name=text)


def _locate(bench: Bench, text: str) -> FilePath:
    path = _path(bench, text)
    if not card.is_present(bench, path):
        raise _Absent(f"{text} is not on the card.", subject=text, expected="a file", actual="none")
    return path


def _check(bench: Bench, file: ExpectedFile) -> None:
    path = _locate(bench, file.path)
    found, expected, unchecked = describe(bench.link, path), file.description, []
    if found.rule is None and expected.access and (found.rule_reference or found.is_of_sim):
        expected = replace(expected, access={})
        unchecked.append("its access conditions, which the card does not show")
    differences = list(expected.differences(found))
    if file.is_active not in (None, found.info.is_active):
        states = ("deactivated", "activated")
        differences.append(
            Difference("State", states[bool(file.is_active)], states[found.info.is_active])
        )
    if file.allowed_files is not None and found.info.structure is Structure.DF:
        differences += _other_files(bench, path, file.allowed_files)
    try:
        differences += _content_differences(bench, file, path, found)
    except card.NoCode:
        unchecked.append("its content, which no code of the profile may read")
    except CodeRefused:
        raise
    except _Absent as absent:
        differences.append(Difference(f"The shared file {absent.subject}", "a file", "none"))
    except CommandRefused as refusal:
        differences.append(Difference("Reading", "the content", describe_status(refusal.sw)))
    require_same(file.path, differences)
    if unchecked:
        raise CannotRun(f"{file.path} agrees so far. Not checked: {'; '.join(unchecked)}.")


def _other_files(bench: Bench, directory: FilePath, allowed: Sequence[str]) -> list[Difference]:
    def place(path: FilePath) -> tuple[bytes | None, ...]:
        return path.aid, *(each for each in path.ids if each != CURRENT_ADF)

    with bench.link.housekeeping():
        found = {(*place(directory), each): each for each in children(bench.link, directory)}
        for text in allowed:
            with suppress(CardFault, UsageError):  # that row reports it
                found.pop(place(_path(bench, text)), None)
    names = []
    for file_id in found.values():
        path = replace(directory, ids=(*directory.ids, file_id))
        standard = standard_file(bench.profile, path, is_sim=bench.link.is_gsm)
        names.append(file_id.hex().upper() + (f" ({standard.name})" if standard else ""))
    return [Difference("Other files", NONE, ", ".join(names))] if names else []


def _content_differences(
    bench: Bench, file: ExpectedFile, path: FilePath, found: FileDescription
) -> Iterator[Difference]:
    if not (file.contents or file.shares_with):
        return
    if found.info.structure is Structure.DF:
        yield Difference("Content", "that of an EF", "a DF")
        return
    parts = card.read_content(bench, path, bench.profile.pins)
    wanted = [
        (number, content.expected)
        for content in file.contents
        for number in content.records or range(1, len(parts) + 1)
    ]
    if file.shares_with:
        shared = card.read_content(bench, _locate(bench, file.shares_with), bench.profile.pins)
        wanted += [(number, Expected.of(part)) for number, part in enumerate(shared, 1)]
        if len(parts) > len(shared):
            yield Difference("Records", len(shared), len(parts))
    for number, expected in wanted:
        subject = f"Record {number}" if found.records or number > 1 else "Content"
        if number > len(parts):
            yield Difference(subject, "a record", "none")
        elif not expected.matches(actual := parts[number - 1]):
            is_hidden = card.is_secret(bench, path) or bench.journal.holds_secret(actual)
            yield _difference(subject, expected, actual, is_hidden=is_hidden)


def _difference(subject: str, expected: Expected, actual: bytes, *, is_hidden: bool) -> Difference:
    """Show some bytes from the first that differs."""
    pattern = max(expected.patterns, key=lambda each: each.first_difference(actual) or 0)
    start = pattern.first_difference(actual) or 0
    digits = pattern.digits[2 * start : 2 * (start + _SHOWN_BYTES)]
    wanted = " ".join(digits[at : at + 2] for at in range(0, len(digits), 2)) or "the end"
    got = show(actual[start : start + _SHOWN_BYTES]) or "the end"
    if is_hidden:
        wanted, got = HIDDEN, "other bytes"
    return Difference(f"{subject} from byte {start}", wanted, got)
