"""The usual contents of files as values (TS 102 221 13, TS 31.102 4.2, TS 51.011 10)."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial

from uicctest.codec.cat.text import read_alpha
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Reader, find, read_padded_ber

_NUMBER_DIGITS = str.maketrans("ABCDE", "*#p?e")
_INTERNATIONAL = 0x10
_NUMBER_SIZE = 14
_OPERATION_MODES = {
    0x00: "normal",
    0x80: "type approval",
    0x01: "normal with specific facilities",
    0x81: "type approval with specific facilities",
    0x02: "maintenance",
    0x04: "cell test",
}
_TECHNOLOGIES = {  # TS 31.102 4.2.5
    0x8000: "UTRAN",
    0x4000: "E-UTRAN",
    0x0800: "NG-RAN",
    0x0400: "satellite-NG-RAN",
    0x0200: "satellite-WB-S1",
    0x0100: "satellite-NB-S1",
    0x0080: "GSM",
    0x0040: "GSM-COMPACT",
    0x0020: "HRPD",
    0x0010: "1xRTT",
}
_NARROWED = {  # tables 4.2.5.1 and 4.2.5.2: the mask, and the values that mean one mode only
    0x4000: (0x3000, {0x1000: "NB-S1", 0x2000: "WB-S1"}),
    0x0080: (0x000C, {0x0004: "GSM-only", 0x0008: "EC-GSM-IoT"}),
}


@frozen
class DiallingNumber:
    name: str
    number: str
    """The first 20 digits. Any more are in an extension file."""


@frozen
class AdministrativeData:
    mode: str
    mnc_length: int | None


@frozen
class Application:
    aid: bytes
    name: str


Value = str | list[str] | list[int] | DiallingNumber | AdministrativeData | Application | None
"""None is an empty record."""


def _nibbles(data: bytes) -> str:
    """BCD has the first digit in the low half of a byte."""
    return data[::-1].hex()[::-1].upper()


def _digits(nibbles: str, subject: str) -> str:
    if not (digits := nibbles.rstrip("F")).isdecimal():
        raise CodecError(f"{subject} is not decimal digits, filled up with F")
    return digits


def _parts(data: bytes, size: int) -> list[bytes]:
    if len(data) % size:
        raise CodecError(f"{len(data)} bytes are not whole entries of {size}")
    return [data[at : at + size] for at in range(0, len(data), size)]


def iccid(data: bytes) -> str:
    """Some issuers use the letters A to E too, so they are returned for the test to judge."""
    return _nibbles(data).rstrip("F")


def imsi(data: bytes) -> str:
    nibbles = _nibbles(Reader(data, "EF_IMSI").lv("the IMSI"))
    digits = _digits(nibbles[1:], "the IMSI")
    if nibbles[0] != "19"[len(digits) % 2]:
        raise CodecError(
            f"an IMSI of {len(digits)} digits cannot have type and parity {nibbles[0]}"
        )
    return digits


def spn(data: bytes) -> str:
    return read_alpha(data[1:])


def languages(data: bytes) -> list[str]:
    return [read_alpha(code) for code in _parts(data, 2) if code != b"\xff\xff"]


def plmns(data: bytes, size: int = 3) -> list[str]:
    """Each is `MCC-MNC`, then its access technologies. D is a wildcard (TS 31.102 4.2.59)."""
    found = []
    for entry in (each for each in _parts(data, size) if each[:3] != b"\xff" * 3):
        nibbles = _nibbles(entry[:3])
        code = f"{nibbles[:3]}-{nibbles[4:]}{nibbles[3].strip('F')}"
        if not re.fullmatch(r"[\dD]{3}-[\dD]{2,3}", code):
            raise CodecError(f"{entry[:3].hex(' ').upper()} is no MCC and MNC")
        found.append(" ".join([code, *_technologies(int.from_bytes(entry[3:]))]))
    return found


def _technologies(bits: int) -> list[str]:
    names = []
    for bit, name in _TECHNOLOGIES.items():
        mask, modes = _NARROWED.get(bit, (0, {}))
        names += [modes.get(bits & mask, name)] * bool(bits & bit)
    return names


def services(data: bytes) -> list[int]:
    table = int.from_bytes(data, "little")
    return [bit + 1 for bit in range(8 * len(data)) if table >> bit & 1]


def sim_services(data: bytes) -> list[int]:
    """Those that are both allocated and activated (TS 51.011 10.3.7)."""
    table = int.from_bytes(data, "little")
    return [pair + 1 for pair in range(4 * len(data)) if table >> 2 * pair & 0b11 == 0b11]


def access_classes(data: bytes) -> list[int]:
    bits = Reader(data, "EF_ACC").number(2, "the classes")
    return [number for number in range(16) if bits >> number & 1]


def administrative_data(data: bytes) -> AdministrativeData:
    mode = Reader(data, "EF_AD").take(3, "the mandatory part")[0]
    mnc_length = data[3] & 0x0F if len(data) > 3 else None
    return AdministrativeData(_OPERATION_MODES.get(mode, f"{mode:02X}"), mnc_length)


def dialling_number(record: bytes, tail: int = _NUMBER_SIZE) -> DiallingNumber | None:
    if len(record) < tail:
        raise CodecError(f"a dialling number has at least {tail} bytes, not {len(record)}")
    name, (length, kind, *digits) = read_alpha(record[:-tail]), record[-tail:]
    if length in (0x00, 0xFF):
        return DiallingNumber(name, "") if name else None
    if length > 11:
        raise CodecError(f"a dialling number has up to 11 bytes, not {length}")
    number = _nibbles(bytes(digits[: length - 1])).partition("F")[0].translate(_NUMBER_DIGITS)
    return DiallingNumber(name, "+" * (kind & 0x70 == _INTERNATIONAL) + number)


def application(record: bytes) -> Application | None:
    if (template := find(read_padded_ber(record, "the record"), 0x61)) is None:
        return None
    objects = list(read_padded_ber(template, "the application template"))
    if not (aid := find(objects, 0x4F)):
        raise CodecError("the application template has no AID (4F)")
    return Application(aid, read_alpha(find(objects, 0x50) or b""))


CODINGS: dict[str, Callable[[bytes], Value]] = {
    "iccid": iccid,
    "imsi": imsi,
    "spn": spn,
    "text": read_alpha,
    "languages": languages,
    "plmns": plmns,
    "plmns_with_technology": partial(plmns, size=5),
    "services": services,
    "sim_services": sim_services,
    "acc": access_classes,
    "ad": administrative_data,
    "dialling_number": dialling_number,
    "barred_number": partial(dialling_number, tail=_NUMBER_SIZE + 1),
    "application": application,
}
