"""Text strings (TS 102 223 8.15, TS 23.038) and alpha fields (TS 102 221 annex A)."""

from __future__ import annotations

from collections.abc import Iterable
from enum import IntEnum

from uicctest.codec.errors import CodecError
from uicctest.codec.tlv import Reader

_ESCAPE = 0x1B
_CARRIAGE_RETURN = 0x0D
_SURROGATES = range(0xD800, 0xE000)
_DEFAULT_ALPHABET = (
    "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\x1bÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?"
    "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà"
)
_EXTENSION = dict(zip(b"\x0a\x14\x28\x29\x2f\x3c\x3d\x3e\x40\x65", "\f^{}\\[~]|€", strict=True))
_CODES = {char: bytes((code,)) for code, char in enumerate(_DEFAULT_ALPHABET)} | {
    char: bytes((_ESCAPE, code)) for code, char in _EXTENSION.items()
}


class Alphabet(IntEnum):
    """The data coding schemes of a text string."""

    PACKED = 0x00
    UNPACKED = 0x04
    UCS2 = 0x08

    @classmethod
    def of(cls, dcs: int) -> Alphabet:
        """Return the alphabet that any SMS data coding scheme names (TS 23.038 clause 4)."""
        if dcs >> 4 == 0xF:
            return cls(dcs & 0x04)
        if dcs >> 4 == 0xE:
            return cls.UCS2
        return cls(dcs & 0x0C) if dcs < 0x80 and dcs & 0x0C != 0x0C else cls.PACKED


def text_string(text: str, alphabet: Alphabet | None = None) -> bytes:
    """Return a text string's value: unpacked if the default alphabet has the text, or else UCS2."""
    if alphabet is None:
        alphabet = Alphabet.UNPACKED if _CODES.keys() >= set(text) else Alphabet.UCS2
    if alphabet is Alphabet.UCS2:
        return bytes((alphabet,)) + _ucs2(text)
    codes = _codes(text)
    return bytes((alphabet,)) + (_pack(codes) if alphabet is Alphabet.PACKED else codes)


def read_text_string(value: bytes) -> str:
    """Return the text of a text string's value, whose first byte is the coding scheme."""
    if not value:
        return ""
    alphabet, body = Alphabet.of(value[0]), value[1:]
    if alphabet is Alphabet.UCS2:
        return _read_ucs2(body)
    return _characters(_unpack(body) if alphabet is Alphabet.PACKED else body)


def read_ussd_text(value: bytes) -> str:
    """Return the text of a USSD string, whose coding scheme is that of TS 23.038 clause 5."""
    reader = Reader(value, "the USSD string")
    dcs, body = reader.byte("the data coding scheme"), reader.rest()
    if dcs == 0x11:  # the language comes first, as two packed characters
        return _read_ucs2(body[2:])
    if dcs >> 4 in (0x6, 0x7, 0x9, 0xD, 0xE):  # compressed, or with a header or another protocol
        raise CodecError(f"coding scheme {dcs:02X} is not that of plain text")
    alphabet = Alphabet.of(dcs) if dcs >> 4 in (0x4, 0x5, 0xF) else Alphabet.PACKED
    return read_text_string(bytes((alphabet,)) + body)


def read_septets(packed: bytes, start: int, end: int) -> str:
    """Return these characters of packed text whose length is known, as a short message's is."""
    bits = int.from_bytes(packed, "little")
    return _characters(bits >> 7 * index & 0x7F for index in range(start, end))


def alpha(text: str) -> bytes:
    """Return `text` as an alpha identifier or an item's text."""
    return _codes(text) if _CODES.keys() >= set(text) else b"\x80" + _ucs2(text)


def read_alpha(value: bytes) -> str:
    """Return the text of an alpha field, in any of its four codings."""
    if value[:1] == b"\x80":
        body = value[1:].removesuffix(b"\xff") if len(value) % 2 == 0 else value[1:]
        return _read_ucs2(body).rstrip("\uffff")
    if value[:1] not in (b"\x81", b"\x82"):
        return _characters(value.rstrip(b"\xff"))
    reader = Reader(value[1:], "the alpha field")
    count = reader.byte("the number of characters")
    base = reader.byte("the base") << 7 if value[0] == 0x81 else reader.number(2, "the base")
    return _characters(reader.take(count, "the characters"), base)


def _codes(text: str) -> bytes:
    try:
        return b"".join(_CODES[char] for char in text)
    except KeyError as error:
        raise CodecError(f"the GSM default alphabet has no {error}") from None


def _characters(codes: Iterable[int], ucs2_base: int | None = None) -> str:
    text, is_escaped = [], False
    for code in codes:
        if code > 0x7F:
            if ucs2_base is None:
                raise CodecError(f"the GSM default alphabet has no character {code:02X}")
            text.append(_ucs2_character(ucs2_base + code - 0x80))
        elif is_escaped:
            text.append(_EXTENSION.get(code, _DEFAULT_ALPHABET[code]))
        elif code != _ESCAPE:
            text.append(_DEFAULT_ALPHABET[code])
        is_escaped = code == _ESCAPE and not is_escaped
    if is_escaped:
        raise CodecError("the text ends with an escape character")
    return "".join(text)


def _ucs2_character(code: int) -> str:
    if code > 0xFFFF or code in _SURROGATES:  # no log could be written with half a pair
        raise CodecError(f"UCS2 has no character {code:04X}")
    return chr(code)


def _ucs2(text: str) -> bytes:
    return text.encode("utf-16-be", "surrogatepass")


def _read_ucs2(body: bytes) -> str:
    try:
        return body.decode("utf-16-be")
    except UnicodeDecodeError as error:
        raise CodecError(f"not UCS2 text: {error.reason} at byte {error.start}") from None


def _pack(septets: bytes) -> bytes:
    if len(septets) % 8 == 7:  # seven spare bits would read as "@": TS 23.038 6.1.2.3.1
        septets += bytes((_CARRIAGE_RETURN,))
    bits = sum(septet << 7 * index for index, septet in enumerate(septets))
    return bits.to_bytes((7 * len(septets) + 7) // 8, "little")


def _unpack(packed: bytes) -> list[int]:
    bits = int.from_bytes(packed, "little")
    septets = [bits >> 7 * index & 0x7F for index in range(len(packed) * 8 // 7)]
    is_padded = len(packed) % 7 == 0 and septets[-1:] == [_CARRIAGE_RETURN]
    return septets[:-1] if is_padded else septets
