"""The COMPREHENSION-TLV list behind every handler of both toolkit APIs."""

from collections.abc import Iterator

from uicctest.codec.tlv import COMPREHENSION_REQUIRED, encode_length
from uicctest.simulator.toolkit.errors import Reason, ToolkitError

_THREE_BYTE_TAG = 0x7F
MAX_VALUE_LENGTH = 255
MAX_RESPONSE = 256  # bytes that one FETCH or GET RESPONSE returns
MAX_PROACTIVE_LIST = MAX_RESPONSE - 3  # behind D0 and a length of two bytes


class TlvList:
    """A list with one selected element. An applet may fill it with any bytes at all."""

    __slots__ = ("_selected", "capacity", "data", "tag")

    def __init__(self, data: bytes = b"", capacity: int = 0, tag: int = 0) -> None:
        self.data = bytearray(data)
        self.capacity = max(capacity, len(data))
        self.tag = tag  # of the BER-TLV around the list, where there is one
        self._selected: tuple[int, int, int] | None = None

    def _elements(self) -> Iterator[tuple[int, int, int]]:
        """Yield each element's tag and its value's bounds, up to the first that is cut short."""
        data, size, offset = self.data, len(self.data), 0
        while offset < size:
            tag = data[offset]
            offset += 3 if tag == _THREE_BYTE_TAG else 1
            if offset >= size:
                return
            length = data[offset]
            offset += 1
            if length > 0x80:
                count = length - 0x80
                length = int.from_bytes(data[offset : offset + count])
                offset += count
            if offset + length > size:
                return
            yield tag, offset, offset + length
            offset += length

    def find(self, tag: int, occurrence: int = 1) -> bool:
        """Select that occurrence of the tag, flagged or not. Without one, nothing is selected."""
        if occurrence < 1:
            raise ToolkitError(Reason.BAD_INPUT_PARAMETER)
        self._selected = None
        for element in self._elements():
            if not (element[0] ^ tag) & 0x7F:
                occurrence -= 1
                if not occurrence:
                    self._selected = element
                    return True
        return False

    def first(self, tag: int) -> bytes | None:
        """Return the value of the first element with this tag, and leave the selection alone."""
        for found, start, end in self._elements():
            if not (found ^ tag) & 0x7F:
                return bytes(self.data[start:end])
        return None

    def require(self, tag: int, occurrence: int = 1) -> bytes:
        """Select an element that has to be there, and return its value."""
        self.find(tag, occurrence)
        return self.value()

    def _selection(self) -> tuple[int, int, int]:
        if self._selected is None:
            raise ToolkitError(Reason.UNAVAILABLE_ELEMENT)
        return self._selected

    def value(self) -> bytes:
        _, start, end = self._selection()
        return bytes(self.data[start:end])

    def is_comprehension_required(self) -> bool:
        return bool(self._selection()[0] & COMPREHENSION_REQUIRED)

    def replace(self, data: bytes = b"") -> None:
        """Take new content, with nothing selected."""
        if len(data) > self.capacity:
            raise ToolkitError(Reason.HANDLER_OVERFLOW)
        self.data[:] = data
        self._selected = None

    def append(self, data: bytes) -> None:
        if len(self.data) + len(data) > self.capacity:
            raise ToolkitError(Reason.HANDLER_OVERFLOW)
        self.data += data

    def append_tlv(self, tag: int, value: bytes) -> None:
        if len(value) > MAX_VALUE_LENGTH:
            raise ToolkitError(Reason.BAD_INPUT_PARAMETER)
        self.append(bytes((tag & 0xFF,)) + encode_length(len(value)) + value)

    def as_ber(self, tag: int) -> bytes:
        return bytes((tag & 0xFF,)) + encode_length(len(self.data)) + self.data


def part(value: bytes, offset: int, length: int) -> bytes:
    """Return bytes that have to lie inside an element's value."""
    if offset < 0 or length < 0 or offset + length > len(value):
        raise ToolkitError(Reason.OUT_OF_TLV_BOUNDARIES)
    return value[offset : offset + length]
