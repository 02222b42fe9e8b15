"""Small changes to bytes, which leave most of their structure standing."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Callable, Sequence
from contextlib import suppress
from random import Random

from uicctest.codec.cap import Cap, Component
from uicctest.codec.errors import CodecError
from uicctest.codec.tlv import Reader, Tlv, lv, parse_ber, parse_comprehension

Mutation = Callable[[Random, bytes], bytes]

_EDGES = bytes.fromhex("00 01 02 03 7F 80 81 82 83 FE FF")
_WORDS = [
    *(bytes((sign,)) for sign in b"\"'[]{}()\\,;:=*.#/$@%&|-+ \t\r\n\0"),
    *(text.encode() for text in ("²", "٣", "ß", "İ", "\ufeff", "\u2028", "0x", "...", "..", "XX")),
    *(b"-1", b"0", b"256", b"65536", b"1e999", b"nan", b"true", b"[]", b"{}", b'""', b"~x/"),
    *(b"\\u0000", b"*99999", b"${", b"9" * 5000),
]


def in_place(chance: Random, data: bytes) -> bytes:
    """Change a few bytes, and keep the length."""
    changed = bytearray(data)
    for _ in range(chance.choice((1, 1, 1, 2, 3)) if data else 0):
        at = chance.randrange(len(data))
        near = (data[at] + chance.choice((-2, -1, 1, 2))) % 256
        flipped = data[at] ^ 1 << chance.randrange(8)
        changed[at] = chance.choice((near, flipped, chance.choice(_EDGES), chance.randrange(256)))
    return bytes(changed)


def reshaped(chance: Random, data: bytes) -> bytes:
    start = chance.randint(0, len(data))
    end = min(len(data), start + chance.choice((1, 2, 3, 8, 32)))
    match chance.randrange(7):
        case 0:
            return data[:start]
        case 1:
            return data[:start] + data[end:]
        case 2:
            return data[:start] + chance.randbytes(chance.choice((1, 2, 5, 120))) + data[start:]
        case 3:
            return data[:start] + data[start:end] * chance.choice((2, 3, 40)) + data[end:]
    return in_place(chance, data)


def structured(chance: Random, data: bytes) -> bytes:
    """Change one data object or length-value field, and mend the lengths around it."""
    if chance.random() < 0.8:
        for parse in (parse_comprehension, parse_ber):
            with suppress(CodecError):
                if objects := parse(data):
                    return b"".join(map(bytes, _objects(chance, objects)))
        with suppress(CodecError):
            reader, fields = Reader(data), []
            while reader:
                fields.append(reader.lv("a field"))
            if fields:
                at = chance.randrange(len(fields))
                fields[at] = structured(chance, fields[at])
                return b"".join(map(lv, fields))
    return reshaped(chance, data)


def _objects(chance: Random, objects: list[Tlv]) -> list[Tlv]:
    at = chance.randrange(len(objects))
    item = objects[at]
    choices = [
        [],
        [item, item],
        [Tlv(item.tag, b"")],
        [Tlv(chance.randrange(256), item.value)],
        *[[Tlv(item.tag, structured(chance, item.value))]] * 8,
    ]
    return objects[:at] + chance.choice(choices) + objects[at + 1 :]


def command(chance: Random, apdu: bytes, change_data: Mutation = structured) -> bytes:
    """Change a command's header or its data. P3 nearly always stays right."""
    if len(apdu) < 5 or chance.random() < 0.03:
        return reshaped(chance, apdu)
    if len(apdu) == 5:
        return in_place(chance, apdu)
    if chance.random() < 0.2:
        return in_place(chance, apdu[:4]) + apdu[4:]
    return apdu[:4] + lv(change_data(chance, apdu[5 : 5 + apdu[4]])[:0xFF])


def text(chance: Random, data: bytes) -> bytes:
    start = chance.randint(0, len(data))
    lines = data.split(b"\n")
    at = chance.randrange(len(lines))
    match chance.randrange(8):
        case 0:
            return reshaped(chance, data)
        case 1:
            del lines[at]
        case 2:
            lines.insert(at, chance.choice(lines))
        case 3 | 4:
            sign = chance.choice((b"=", b",", b" ", b'"'))
            cells = lines[at].split(sign)
            others = chance.choice(lines).split(sign)
            cells[chance.randrange(len(cells))] = chance.choice(chance.choice((_WORDS, others)))
            lines[at] = sign.join(cells)
        case 5:  # deep nesting, and what makes a pattern backtrack
            piece = data[start : start + chance.randint(1, 4)]
            return data[:start] + piece * 3000 + data[start:]
        case _:
            return data[:start] + chance.choice(_WORDS) + data[start + chance.randrange(3) :]
    return b"\n".join(lines)


def archive(chance: Random, data: bytes, change: Mutation, parts: Sequence[str]) -> bytes:
    """Change the archive's own bytes, or a member whose name holds one of `parts`."""
    if chance.random() < 0.3:
        return reshaped(chance, data)
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(packed, "w") as new:
        chosen = chance.choice([n for n in old.namelist() if any(part in n for part in parts)])
        for name in old.namelist():
            new.writestr(name, change(chance, old.read(name)) if name == chosen else old.read(name))
    return packed.getvalue()


def load_file(chance: Random, block: bytes) -> bytes:
    """Change one component, and have the Directory agree with its size."""
    parts = Cap.from_load_file(block).components
    chosen = chance.choice([*parts, *[Component.Method] * 6, Component.ConstantPool])
    parts[chosen] = chance.choice((in_place, in_place, reshaped))(chance, parts[chosen])
    at, directory = 2 * (chosen - 1), parts[Component.Directory]
    parts[Component.Directory] = (
        directory[:at] + len(parts[chosen]).to_bytes(2) + directory[at + 2 :]
    )
    return b"".join(bytes((tag,)) + len(body).to_bytes(2) + body for tag, body in parts.items())
