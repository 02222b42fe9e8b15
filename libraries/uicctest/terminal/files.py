"""Files at the terminal's interface, in the class of the session (TS 102 221 11, TS 51.011 9)."""

from __future__ import annotations

from collections.abc import Callable

from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import Structure
from uicctest.codec.file_info import FileInfo
from uicctest.codec.frozen import frozen
from uicctest.codec.selection import (
    Returning,
    select_application,
    select_file,
)
from uicctest.codec.status import Sw, is_success
from uicctest.codec.tlv import Reader, find, parse_ber
from uicctest.errors import CardFault, CommandRefused, UsageError
from uicctest.terminal.link import MAX_GET_RESPONSES, Link, Reply

CURRENT_ADF = bytes.fromhex("7FFF")
DF_GSM = bytes.fromhex("7F20")

ACCESS_DENIED = (Sw.SECURITY_NOT_SATISFIED, Sw.NOT_ALLOWED, Sw.GSM_ACCESS_DENIED)
"""69 00 gives no reason (TS 102 221 10.2.1.5.2), and some cards say no more than that."""

_BLOCK = 0xFF
_BLOCK_IN_ONE_MESSAGE = 0x40
_MAX_OFFSET = 0x7FFF
_PREVIOUS, _ABSOLUTE = 0x03, 0x04
_FIRST_BLOCK, _NEXT_BLOCK = 0x80, 0x00
_TAG_LIST = 0x5C
_MORE_TO_READ = (Sw.MORE_DATA_AVAILABLE, Sw.MORE_DATA_AND_PROACTIVE)
# TS 102 221 table 10.9 and TS 102 222 table 9: the card had to write more than once.
_DONE_AFTER_RETRIES = {Ins.DELETE: (0x6300, 0x63C0)} | dict.fromkeys(
    (Ins.UPDATE_BINARY, Ins.UPDATE_RECORD, Ins.SET_DATA, Ins.ACTIVATE_FILE, Ins.DEACTIVATE_FILE),
    (0x63C0,),
)
_MORE_TO_WRITE = (Sw.MORE_DATA_EXPECTED, Sw.MORE_EXPECTED_AND_PROACTIVE)


@frozen
class FilePath:
    """Identifiers to select in turn, after the application `aid` if there is one."""

    name: str
    ids: tuple[bytes, ...]
    aid: bytes | None = None

    @property
    def parent(self) -> FilePath:
        return FilePath(f"the parent of {self.name}", self.ids[:-1], self.aid)


Fallback = Callable[[FilePath, Command], Response]
"""Another way to the file, for a command that the card denies to the terminal."""


class SelectedFile:
    """Selects a file, then works on it. A refusal raises `CommandRefused`."""

    def __init__(self, link: Link, path: FilePath, fallback: Fallback | None = None) -> None:
        self._link = link
        self._fallback = fallback
        self._block = _BLOCK_IN_ONE_MESSAGE if fallback else _BLOCK
        self.path = path
        self.reply = self._select()
        try:
            self.info = (FileInfo.from_gsm if link.is_gsm else FileInfo.from_fcp)(self.reply.data)
        except CodecError as error:
            raise CardFault(f"SELECT of {path.name} gave a malformed answer: {error}.") from None

    def read(self, offset: int = 0, length: int | None = None) -> bytes:
        """Read `length` bytes, or all up to the file's end."""
        self._require(Structure.TRANSPARENT)
        end = self.info.size if length is None else offset + length
        self._check_range(offset, end)
        return b"".join(
            self._read(Ins.READ_BINARY, *divmod(at, 256), min(self._block, end - at))
            for at in range(offset, end, self._block)
        )

    def update(self, data: bytes, offset: int = 0) -> None:
        self._require(Structure.TRANSPARENT)
        self._check_range(offset, offset + len(data))
        for at in range(0, len(data), self._block):
            self._send(Ins.UPDATE_BINARY, *divmod(offset + at, 256), data[at : at + self._block])

    def read_record(self, number: int) -> bytes:
        self._check_record(number)
        return self._read(Ins.READ_RECORD, number, _ABSOLUTE, self.info.record_length)

    def update_record(self, number: int, data: bytes) -> None:
        """Write a record, filled up with FF. A cyclic file takes only a new record 1."""
        self._check_record(number)
        length = self.info.record_length
        if len(data) > length:
            raise UsageError(f"A record of {self.path.name} has {length} bytes, not {len(data)}.")
        is_cyclic = self.info.structure is Structure.CYCLIC
        if is_cyclic and number != 1:
            raise UsageError(f"{self.path.name} is cyclic: an update always becomes record 1.")
        p1, p2 = (0, _PREVIOUS) if is_cyclic else (number, _ABSOLUTE)
        self._send(Ins.UPDATE_RECORD, p1, p2, data.ljust(length, b"\xff"))

    def tags(self) -> list[int]:
        """Return the tags of the objects in a BER-TLV file."""
        listed = Reader(find(parse_ber(self.retrieve(_TAG_LIST)), _TAG_LIST) or b"", "the tag list")
        tags = []
        while listed:
            tags.append(listed.ber_tag())
        return tags

    def retrieve(self, tag: int) -> bytes:
        """Return a whole object of a BER-TLV file."""
        p2, asked, data = _FIRST_BLOCK, tag_bytes(tag), b""
        for _ in range(MAX_GET_RESPONSES):
            reply = self._send(Ins.RETRIEVE_DATA, 0, p2, asked, le=0, accepted=_MORE_TO_READ)
            p2, asked, data = _NEXT_BLOCK, b"", data + reply.data
            if reply.sw not in _MORE_TO_READ:
                return data
        raise CardFault(f"Object {tag:02X} of {self.path.name} never ends.")

    def set_data(self, encoded: bytes) -> None:
        """Store a whole object in a BER-TLV file. A tag alone deletes its object."""
        for at in range(0, len(encoded), _BLOCK):
            p2 = _NEXT_BLOCK if at else _FIRST_BLOCK
            # TS 102 221 11.3.2.1: an object of which the card expects more is lost.
            accepted = _MORE_TO_WRITE if at + _BLOCK < len(encoded) else ()
            self._send(Ins.SET_DATA, 0, p2, encoded[at : at + _BLOCK], accepted=accepted)

    def set_active(self, is_active: bool) -> None:
        self._send(Ins.ACTIVATE_FILE if is_active else Ins.DEACTIVATE_FILE, 0, 0)

    def delete_child(self, file_id: bytes) -> None:
        self._send(Ins.DELETE, 0, 0, file_id)

    def _select(self) -> Reply:
        is_gsm, path = self._link.is_gsm, self.path
        if is_gsm and (path.aid or CURRENT_ADF in path.ids):
            raise UsageError(f"{path.name} is in an ADF, which a SIM session cannot reach.")
        # To select the active application again would end its session (TS 102 221 8.5.4).
        aid = None if path.ids[:1] == (CURRENT_ADF,) and path.aid == self._link.aid else path.aid
        names = [aid, *path.ids] if aid else path.ids
        for number, name in enumerate(names, 1):
            is_last = number == len(names)
            returning = Returning.FCP if is_last else Returning.NOTHING
            if aid and number == 1:
                select = select_application(name, returning)
            else:
                select = select_file(name, returning, is_gsm=is_gsm)
            if is_gsm and not is_last:  # a SIM offers a response anyway, which need not be fetched
                reply = self._link.send_raw(bytes(select))
            else:
                reply = self._link.send(select)
            if not is_success(reply.sw) and reply.sw != Sw.FILE_DEACTIVATED:
                raise CommandRefused(f"SELECT {name.hex().upper()} for {path.name}", reply.sw)
        return reply

    def _read(self, ins: Ins, p1: int, p2: int, length: int) -> bytes:
        data = self._send(ins, p1, p2, le=length).data
        if len(data) != length:
            raise CardFault(f"Reading {length} bytes of {self.path.name} gave {len(data)}.")
        return data

    def _send(
        self,
        ins: Ins,
        p1: int,
        p2: int,
        data: bytes = b"",
        le: int | None = None,
        accepted: tuple[int, ...] = (),
    ) -> Response:
        cla = 0x80 if ins in (Ins.RETRIEVE_DATA, Ins.SET_DATA) else self._link.class_byte(0x00)
        command = Command(cla, ins, p1, p2, data, le)
        reply: Response = self._link.send(command)
        # The blocks of a BER-TLV object belong to one session, which single commands do not share.
        if self._fallback and reply.sw in ACCESS_DENIED and cla != 0x80:
            reply = self._fallback(self.path, command)
        is_done = is_success(reply.sw) or reply.sw & 0xFFF0 in _DONE_AFTER_RETRIES.get(ins, ())
        if not is_done and reply.sw not in accepted:
            raise CommandRefused(f"{command.name} on {self.path.name}", reply.sw)
        return reply

    def _require(self, *structures: Structure) -> None:
        if self.info.structure not in structures:
            found, *wanted = (s.name.lower() for s in (self.info.structure, *structures))
            raise UsageError(f"{self.path.name} is {found}, not {' or '.join(wanted)}.")

    def _check_range(self, start: int, end: int) -> None:
        # Past 7F FF, the offset's top bit would name another file by its SFI.
        if not 0 <= start < end <= min(self.info.size, _MAX_OFFSET + 1):
            raise UsageError(
                f"{self.path.name} has {self.info.size} bytes: "
                f"{max(end - start, 0)} at offset {start} are not a part of it."
            )

    def _check_record(self, number: int) -> None:
        self._require(Structure.LINEAR, Structure.CYCLIC)
        if not 1 <= number <= self.info.record_count:
            raise UsageError(
                f"{self.path.name} has records 1 to {self.info.record_count}, not {number}."
            )


def tag_bytes(tag: int) -> bytes:
    return tag.to_bytes((tag.bit_length() + 7) // 8 or 1)
