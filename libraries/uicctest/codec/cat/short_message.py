"""The short message in SEND SHORT MESSAGE (TS 31.111 6.4.10, TS 23.040 9.2.2.2 and 9.2.2.4)."""

from __future__ import annotations

from uicctest.codec.cat.text import Alphabet, read_septets, read_text_string
from uicctest.codec.cat.values import read_number
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.sms import (
    DCS_CLASS_2_BINARY,
    HAS_HEADER,
    VALIDITY_SIZES,
    Address,
    UserData,
    counts_septets,
    user_data_size,
)
from uicctest.codec.tlv import Reader

PACKING_REQUIRED = 0x01
"""The qualifier with which the card leaves the packing to the phone."""

_SUBMIT, _COMMAND = 1, 2  # TP-MTI
_TYPE_OF_NUMBER, _ALPHANUMERIC = 0x70, 0x50
_COMPRESSED = 0x20


@frozen
class OutgoingMessage:
    """An SMS-SUBMIT or an SMS-COMMAND, as the card gives it. The latter has no `dcs`."""

    address: Address
    pid: int
    dcs: int | None
    length: int
    """TP-UDL."""
    content: bytes
    """TP-UD, with its header."""
    has_header: bool
    needs_packing: bool

    @classmethod
    def parse(cls, tpdu: bytes, needs_packing: bool = False) -> OutgoingMessage:
        reader = Reader(tpdu, "the SMS TPDU")
        first, _reference = reader.take(2, "the first octet and TP-MR")
        dcs: int | None = None
        if first & 0x03 == _SUBMIT:
            address = Address.read(reader)
            pid, dcs = reader.take(2, "TP-PID and TP-DCS")
            reader.take(VALIDITY_SIZES[first >> 3 & 3], "TP-VP")
        elif first & 0x03 == _COMMAND:
            pid = reader.take(3, "TP-PID, TP-CT and TP-MN")[0]
            address = Address.read(reader)
        else:
            raise CodecError(f"the first octet {first:02X} is of no SMS-SUBMIT or SMS-COMMAND")
        length, has_header = reader.byte("TP-UDL"), bool(first & HAS_HEADER)
        message = cls(address, pid, dcs, length, reader.rest(), has_header, needs_packing)
        message._check_length()
        return message

    @property
    def destination(self) -> str:
        address = self.address
        if address.type_of_address & _TYPE_OF_NUMBER == _ALPHANUMERIC:
            return read_septets(address.packed, 0, address.digit_count * 4 // 7)
        number = read_number(bytes((address.type_of_address,)) + address.packed)
        return number[: address.digit_count + number.startswith("+")]

    @property
    def user_data(self) -> UserData:
        return UserData.parse(self.content, self.has_header)

    @property
    def text(self) -> str:
        """What follows the header. 8-bit data has no alphabet, and is read as ISO 8859-1."""
        body = self.user_data.body
        if self.needs_packing:
            return read_text_string(bytes((Alphabet.UNPACKED,)) + body)
        if self._coding < 0x80 and self._coding & _COMPRESSED:
            raise CodecError("the short message's text is compressed")
        alphabet = Alphabet.of(self._coding)
        if alphabet is Alphabet.PACKED:  # fill bits follow the header: TS 23.040 9.2.3.24
            header_septets = ((len(self.content) - len(body)) * 8 + 6) // 7
            return read_septets(self.content, header_septets, self.length)
        if alphabet is Alphabet.UCS2:
            return read_text_string(bytes((alphabet,)) + body)
        return body.decode("latin-1")

    @property
    def is_text(self) -> bool:
        """Whether it has an alphabet, which 8-bit data lacks."""
        return self.needs_packing or Alphabet.of(self._coding) is not Alphabet.UNPACKED

    @property
    def _coding(self) -> int:
        return DCS_CLASS_2_BINARY if self.dcs is None else self.dcs

    def _check_length(self) -> None:
        is_packed = counts_septets(self._coding) and not self.needs_packing
        size = user_data_size(self.length, self._coding) if is_packed else self.length
        # TS 31.111 6.4.10 counts UCS2 in characters, and TS 23.040 9.2.3.16 in bytes.
        is_ucs2 = Alphabet.of(self._coding) is Alphabet.UCS2 and not self.needs_packing
        if len(self.content) not in (size, 2 * size if is_ucs2 else size):
            raise CodecError(
                f"TP-UDL {self.length:02X} stands for {size} bytes, but {len(self.content)} follow"
            )
