"""Keywords for what a file is and what its content means."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import asdict, is_dataclass
from typing import TypeVar

from robot.api.deco import keyword

from uicctest.bench import file_contents
from uicctest.bench.file_checks import (
    Difference,
    ExpectedDescription,
    departures,
    parse_sfi,
    require_same,
)
from uicctest.bench.file_names import path_text, standard_file
from uicctest.codec.access_rules import Operation
from uicctest.codec.access_text import ExpectedCondition
from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import Structure
from uicctest.codec.file_description import FileDescription, parse_structure
from uicctest.codec.file_values import Value
from uicctest.config.standard_files import files_of
from uicctest.errors import CardFault, UsageError
from uicctest.keywords.refusable import refusable
from uicctest.keywords.topic import Topic
from uicctest.terminal.access import describe
from uicctest.terminal.directories import children
from uicctest.terminal.files import SelectedFile

T = TypeVar("T")


def _argument(name: str, text: str, parse: Callable[[str], T]) -> T:
    try:
        return parse(text)
    except CodecError as error:
        raise UsageError(f"{name}={text}: {error}.") from None


def _words(value: object) -> str:
    """Return a value as a suite writes it."""
    if isinstance(value, list | tuple):
        return ", ".join(map(_words, value)) or "none"
    if isinstance(value, bytes):
        return value.hex().upper()
    return "none" if value is None else str(value)


class FileMeaningKeywords(Topic):
    @keyword("Describe File")
    @refusable
    def describe_file(self, path: str) -> FileDescription:
        """Selects a file and returns what the card says of it, with its rule from EF_ARR.

        The result has ``.structure``, ``.size``, ``.record_length``, ``.records``, ``.sfi``,
        ``.file_id``, ``.is_shareable`` and ``.access``, such as ``{"read": "PIN1", ...}``.
        ``.identifier`` is ``.file_id`` in hex, as a path has it.

        Example:
        | ${file} = | `Describe File` | EF_ICCID |
        | Should Be Equal | ${file.access}[read] | ALWAYS |
        """
        return describe(self._bench.link, self._bench.files.path(path))

    @keyword("Decode FCP")
    def decode_fcp(self, data: bytes) -> FileDescription:
        """Returns what a UICC's answer to SELECT or STATUS says of a file. It sends nothing.

        The result is as that of `Describe File`, without a rule from EF_ARR. ``.aid`` is the DF
        name, and ``.tags`` lists the FCP's objects in their order, such as ``82 83 8A``.

        Example:
        | ${reply} = | `Send APDU` | 00 A4 00 04 02 3F 00 |
        | ${file} = | `Decode FCP` | ${reply.data} |
        | Should Be Equal | ${file.identifier} | 3F00 |
        """
        try:
            return FileDescription.from_fcp(data)
        except CodecError as error:
            raise CardFault(f"The FCP is malformed: {error}.") from None

    @keyword("Expect File Description")
    def expect_file_description(
        self,
        path: str,
        *,
        structure: str | None = None,
        size: int | None = None,
        record_length: int | None = None,
        records: int | None = None,
        sfi: str | None = None,
        read: str | None = None,
        update: str | None = None,
        increase: str | None = None,
        deactivate: str | None = None,
        activate: str | None = None,
        delete: str | None = None,
    ) -> None:
        """Fails unless the file is as the arguments say, and names each difference.

        ``structure`` is ``transparent``, ``linear``, ``cyclic``, ``BER-TLV`` or ``DF``.
        ``sfi`` is hex or ``none``. See `Access conditions` for ``read`` and those after it.

        Example:
        | `Expect File Description` | EF_ICCID | structure=transparent | size=10 | read=ALWAYS |
        """
        conditions = {
            Operation.READ: read,
            Operation.UPDATE: update,
            Operation.INCREASE: increase,
            Operation.DEACTIVATE: deactivate,
            Operation.ACTIVATE: activate,
            Operation.DELETE: delete,
        }
        expected = ExpectedDescription(
            None if structure is None else _argument("structure", structure, parse_structure),
            size,
            record_length,
            records,
            None if sfi is None else _argument("sfi", sfi, parse_sfi),
            {
                operation: _argument(operation.name.lower(), text, ExpectedCondition.parse)
                for operation, text in conditions.items()
                if text is not None
            },
        )
        if expected == ExpectedDescription():
            raise UsageError("Say what to expect of the file, or use Expect Standard File.")
        with self._bench.link.keeping_last():
            require_same(path, list(expected.differences(self.describe_file(path))))

    @keyword("Expect Standard File")
    def expect_standard_file(self, path: str) -> None:
        """Fails unless the file is there and as its clause says: structure, size, SFI and access.

        The clause is of TS 51.011 in a SIM session, and otherwise of TS 31.102 or TS 102 221.
        ADM is the issuer's to define. So NEVER passes for it, and so does ADM beside a PIN.

        Example:
        | `Expect Standard File` | EF_ICCID |
        """
        bench = self._bench
        standard = standard_file(bench.profile, bench.files.path(path), is_sim=bench.link.is_gsm)
        if standard is None:
            raise UsageError(f"{path} is no file of TS 102 221, TS 31.102 or TS 51.011.")
        with bench.link.keeping_last():
            found = self.describe_file(path)
        require_same(f"{path} ({standard.clause})", list(departures(standard, found)))

    @keyword("Get Standard Files")
    def get_standard_files(self, *, required: bool = False, present: bool = False) -> list[str]:
        """Returns the paths of the files that the session's standards define.

        ``required=True`` keeps those that this card must have: the mandatory ones, and those that
        its service table promises. It reads EF_UST or EF_SST, which may need `Verify PIN`.
        ``present=True`` keeps those that the card has.

        Example:
        | @{paths} = | `Get Standard Files` | required=True |
        | Should Contain | ${paths} | MF/EF_ICCID |
        """
        bench = self._bench
        files = files_of(is_sim=bench.link.is_gsm)
        if present:
            found: set[tuple[bytes, ...]] = set()
            for file in sorted(files, key=lambda each: len(each.ids)):
                is_in_reach = len(file.ids) <= 2 or file.ids[:-1] in found
                if is_in_reach and bench.files.present([path_text(bench.profile, file)]):
                    found.add(file.ids)
            files = [file for file in files if file.ids in found]
        if required:
            services, release = file_contents.services(bench), bench.profile.stated_release or 0
            files = [file for file in files if file.is_required(services, release)]
        return [path_text(bench.profile, file) for file in files]

    @keyword("List Files")
    def list_files(self, directory: str, *, depth: int = 3) -> list[str]:
        """Returns the paths of the files in a directory, and in those below it down to ``depth``.

        It tries the identifiers that the standards use, which takes 512 commands for each directory.
        A standard file has the path that `Get Standard Files` gives it.

        Example:
        | @{paths} = | `List Files` | MF | depth=1 |
        | Should Contain | ${paths} | MF/EF_ICCID |
        """
        bench, link, paths = self._bench, self._bench.link, []
        link.prepare_for_command()
        with link.housekeeping():
            for file_id in list(children(link, bench.files.path(directory))):
                file = bench.files.path(text := f"{directory}/{file_id.hex().upper()}")
                standard = standard_file(bench.profile, file, is_sim=link.is_gsm)
                paths.append(path_text(bench.profile, standard) if standard else text)
                if depth > 1 and SelectedFile(link, file).info.structure is Structure.DF:
                    paths += self.list_files(paths[-1], depth=depth - 1)
        return paths

    @keyword("Read File Value")
    @refusable
    def read_file_value(
        self, path: str, *, record: int | None = None, coding: str | None = None
    ) -> Value | list[Value]:
        """Returns what a file or a record means. See `File values`.

        Without ``record``, a file of records gives a list of those that are not empty.

        Example:
        | ${iccid} = | `Read File Value` | EF_ICCID |
        | @{applications} = | `Read File Value` | EF_DIR |
        """
        return file_contents.value(self._bench, path, record, coding)

    @keyword("Expect File Value")
    def expect_file_value(
        self,
        path: str,
        *value: str,
        record: int | None = None,
        coding: str | None = None,
        name: str | None = None,
        number: str | None = None,
        mode: str | None = None,
        mnc_length: int | None = None,
    ) -> None:
        """Fails unless a file or a record has this value, or these fields. See `File values`.

        A list takes a cell for each entry, in the file's order. ``none`` is an empty list or record.

        Example:
        | `Update Record` | DF_TEST/EF_LF4R4b | 1 | "Bob" |
        | `Expect File Value` | DF_TEST/EF_LF4R4b | Bob | record=1 | coding=text |
        """
        given = {"name": name, "number": number, "mode": mode, "mnc_length": mnc_length}
        fields = {field: each for field, each in given.items() if each is not None}
        if bool(fields) == bool(value):
            raise UsageError("Give either the value, or fields such as name= and number=.")
        with self._bench.link.keeping_last():
            found = file_contents.value(self._bench, path, record, coding)
        if value:
            compared = [("Value", _words(value), _words(found))]
        else:
            held = asdict(found) if is_dataclass(found) else {}
            if found is not None and (strange := fields.keys() - held.keys()):
                cure = f"It has {', '.join(held)}." if held else "Give the value, or record=."
                raise UsageError(f"{path} has no field {', '.join(sorted(strange))}. {cure}")
            compared = [(key, _words(fields[key]), _words(held.get(key))) for key in fields]
        differences = [Difference(*each) for each in compared if each[1] != each[2]]
        require_same(path if record is None else f"Record {record} of {path}", differences)
