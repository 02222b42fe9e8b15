"""Seed mistakes in the codec modules that terminal and simulator share, one at a time.

Such a mistake is made on both sides, so the campaigns pass with it. Only the known answers in
tests/codec/known_answers run here. Each mistake is made in a forked process, in memory.
"""

from __future__ import annotations

import argparse
import ast
import os
import runpy
import signal
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType

import pytest

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = ROOT / "libraries" / "uicctest"
CODEC = PACKAGE / "codec"
KNOWN_ANSWERS = ROOT / "tests" / "codec" / "known_answers"
NO_FORMAT = {
    "errors.py",
    "frozen.py",
    "cat/render.py",
    "cap/crash.py",
    "package_names.py",
    "toml_text.py",
}
"""An exception, lines, records and names for the log, and limits on Python's own TOML parser."""

_SECONDS = 20  # a mistake can make a loop endless

MISREADINGS = (
    ("ota/packet.py", ", signed_prefix=SMS_RESPONSE_HEADER", ""),
    (
        "ota/packet.py",
        "SMS = PacketFrame(_COMMAND),",
        "SMS = PacketFrame(_COMMAND, signed_prefix=b'\\2p\\0'),",
    ),
    ("ota/sealing.py", "frame.signed_prefix + head +", "frame.signed_prefix + head[2:] +"),
    ("ota/sealing.py", "header_length = len(clear_fields)", "header_length = 1+len(clear_fields)"),
    ("ota/algorithms.py", "data + bytes(-len(data) % 8)", "data + bytes(8 - len(data) % 8)"),
    ("ota/algorithms.py", "mac.finalize()[:mac_size]", "mac.finalize()[-mac_size:]"),
    ("ota/algorithms.py", "ECB() if is_ecb else CBC(bytes(8))", "ECB()"),
    ("ota/algorithms.py", "(key * 3)[:24]", "(key + key[-8:] * 2)[:24]"),
    ("ota/algorithms.py", "zlib.crc32(data)", "zlib.adler32(data)"),
    ("ota/security.py", "first, second = octets", "second, first = octets"),
    ("ota/script.py", "bit_length() // 8 + 1", "bit_length() // 9 + 1"),
    ("gp/keys.py", "if self.is_for_tls:", "if False:"),
    ("gp/keys.py", 'b"\\x01" * 16 if self.is_aes', "bytes(16) if self.is_aes"),
    ("gp/scp/handshake.py", "self.challenge + self.cryptogram", "self.cryptogram + self.challenge"),
    ("gp/scp/session.py", "len(data) + self.mac_size", "len(data)"),
    ("gp/scp/scp02.py", "encrypt(Cipher.DES_ECB, self._c_mac[:_BLOCK], mac)", "mac"),
    ("gp/scp/scp03.py", "self._counter = 0", "self._counter = -1"),
    ("gp/scp/offer.py", "FC6B 04", "FC6B 03"),
    ("gp/dap.py", "lv(instance) + lv(toolkit_field)", "lv(toolkit_field)"),
    ("gp/dap.py", "key.value[:8], padded", "key.value[8:], padded"),
    ("gp/commands.py", '("load_file", "module", "app', '("module", "load_file", "app'),
    ("gp/commands.py", '("parameters", "token")', '("token", "parameters")'),
    ("gp/parameters.py", "position: int = 0\n    identifier", "identifier: int = 0\n    position"),
    ("gp/registry.py", "position: int\n    identifier", "identifier: int\n    position"),
    ("cap/file.py", "Import = 4\n    Applet = 3", "Applet = 3\n    Import = 4"),
    ("cap/constant_pool.py", "VIRTUAL_METHOD = 3\n    SUPER", "SUPER_METHOD = 3\n    VIRTUAL"),
    ("cap/reader.py", "signed=True", "signed=False"),
    ("sms.py", "low | high << 4", "high | low << 4"),
    ("sms.py", "first if sequence == 1 else ()", "first"),
    ("concatenation.py", "(sender, part.reference, part.total)", "(sender, part.total)"),
    ("cell_broadcast.py", "sequence << 4 | len(starts)", "len(starts) << 4 | sequence"),
    ("ussd.py", "total: int\n    sequence", "sequence: int\n    total"),
    ("ussd.py", " and pfi & _PFI_FORMAT_BITS != PFI_PROPRIETARY", ""),
    ("cattp/pdu.py", '">B2xB7H"', '"<B2xB7H"'),
    ("cattp/connection.py", "Flag.ACK | Flag.SEG if start", "Flag.ACK if start"),
    ("scp81/messages.py", "X-Admin-Next-URI", "X-Admin-Next-URL"),
    ("scp81/messages.py", "card-content-mgt;", "card-content-mgmt;"),
    ("scp81/tls.py", '"PSK-AES128-CBC-SHA256"', '"PSK-AES256-CBC-SHA384"'),
    (
        "scp81/trigger.py",
        "key_version: int\n    key_identifier",
        "key_identifier: int\n    key_version",
    ),
    ("cat/messages.py", "Device.TERMINAL, Device.UICC)", "Device.UICC, Device.TERMINAL)"),
    ("cat/text.py", "utf-16-be", "utf-16-le"),
    ("cat/text.py", "@£$", "$£@"),
    ("cat/constants.py", "SEND_SS = 0x11\n    SEND_USSD", "SEND_USSD = 0x11\n    SEND_SS"),
    ("cat/values.py", "number % 10 << 4 | number // 10", "number // 10 << 4 | number % 10"),
    ("cat/short_message.py", "* 8 + 6) // 7", "* 8) // 7"),
    ("bip.py", "lv(label.encode())", "label.encode()"),
    ("aka.py", "block[count:] + block[:count]", "block[-count:] + block[:-count]"),
    ("aka.py", 'b"gba-u"', 'b"gba_u"'),
    ("hci.py", "EVENT = 1\n    RESPONSE", "RESPONSE = 1\n    EVENT"),
    ("apdu.py", "None if self.data else self.le or 0", "self.le or 0"),
    ("status.py", "(0x61, 0x91, 0x9F)", "(0x61, 0x91, 0x9E, 0x9F)"),
    ("tlv.py", "if length < 0x80:", "if length <= 0x80:"),
    ("access_rules.py", "reversed(_BY_BIT)", "_BY_BIT"),
    ("file_control.py", "return coded[0] >> 3", "return coded[0]"),
    ("file_set.py", "*records[-1:] *", "*records[:1] *"),
    ("hexstring.py", "range(first, last + step, step)", "range(first, last, step)"),
)
"""A module, a text in it, and what someone who misread the standard might have written."""


@dataclass(frozen=True)
class Mistake:
    kind: str
    module: str
    title: str
    source: str


@cache
def codec_imports(path: Path) -> frozenset[Path]:
    """Return the codec modules that a file names in its imports."""
    names = []
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.ImportFrom):
            names += [f"{node.module}", *(f"{node.module}.{alias.name}" for alias in node.names)]
        elif isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
    stems = (
        PACKAGE.parent.joinpath(*n.split(".")) for n in names if n.startswith("uicctest.codec.")
    )
    files = (file for stem in stems for file in (stem.with_suffix(".py"), stem / "__init__.py"))
    return frozenset(filter(Path.is_file, files))


def _reached_from(files: set[Path]) -> set[Path]:
    more = files.union(*map(codec_imports, files))
    return files if more == files else _reached_from(more)


def shared_modules() -> list[str]:
    """Return the formats that both the simulator and the rest of the library import."""
    simulator = set((PACKAGE / "simulator").rglob("*.py"))
    terminal = set(PACKAGE.rglob("*.py")) - simulator - set(CODEC.rglob("*.py"))
    shared = _reached_from(simulator) & _reached_from(terminal)
    names = {file.relative_to(CODEC).as_posix() for file in shared if file.stem != "__init__"}
    return sorted(names - NO_FORMAT)


def misreadings(module: str) -> Iterator[Mistake]:
    source = (CODEC / module).read_text(encoding="utf-8")
    for name, right, wrong in MISREADINGS:
        if name == module:
            if right not in source:
                raise ValueError(f"{module} no longer has {right!r}")
            yield Mistake("misreading", module, repr(right), source.replace(right, wrong))


def wrong_constants(module: str) -> Iterator[Mistake]:
    """Flip the lowest bit of each number that is written in hex, and of each byte string."""
    source = (CODEC / module).read_bytes()
    tree, lines = ast.parse(source), source.splitlines()
    for node in ast.walk(tree):
        if not isinstance(node, ast.Constant):
            continue
        right, line = node.value, lines[node.lineno - 1]
        if isinstance(right, int) and line.startswith(b"0x", node.col_offset):
            node.value = right ^ 1
        elif isinstance(right, bytes) and right:
            node.value = right[:-1] + bytes((right[-1] ^ 1,))
        else:
            continue
        title = f"line {node.lineno}, {line[node.col_offset : node.end_col_offset].decode()}"
        yield Mistake("constant", module, title, ast.unparse(tree))
        node.value = right


def wrong_byte_order(module: str) -> Iterator[Mistake]:
    """Read and write all the module's numbers with the lowest byte first."""
    tree = ast.parse((CODEC / module).read_bytes())
    right = ast.unparse(tree)
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and len(node.args) == 1:
            name = getattr(node.func, "attr", "")
            if name in ("to_bytes", "from_bytes"):
                node.args.append(ast.Constant("little"))
    if (wrong := ast.unparse(tree)) != right:
        yield Mistake("byte order", module, "little-endian", wrong)


def _run_known_answers(mistake: Mistake | None) -> None:
    original = SourceFileLoader.get_code

    def get_code(loader: SourceFileLoader, fullname: str) -> CodeType | None:
        if mistake and Path(loader.path).resolve() == CODEC / mistake.module:
            return compile(mistake.source, loader.path, "exec")
        return original(loader, fullname)

    SourceFileLoader.get_code = get_code  # type: ignore[method-assign,assignment]
    sys.path[:0] = [str(PACKAGE.parent), str(ROOT / "tests")]
    for name in [name for name in sys.modules if name.startswith(("uicctest", "support"))]:
        del sys.modules[name]
    files = sorted(KNOWN_ANSWERS.glob("test_*.py"))
    if mistake:  # its own answers first, for speed
        files.sort(key=lambda file: CODEC / mistake.module not in codec_imports(file))
    for file in files:
        for name, test in runpy.run_path(str(file)).items():
            if name.startswith("test_"):
                with suppress(pytest.skip.Exception):
                    test()


def is_caught(mistake: Mistake | None) -> bool:
    if child := os.fork():
        return os.waitpid(child, 0)[1] != 0
    status = 1
    with suppress(BaseException):
        signal.alarm(_SECONDS)
        _run_known_answers(mistake)
        status = 0
    os._exit(status)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("modules", nargs="*", help="such as ota/packet.py; default: all")
    modules = parser.parse_args().modules or shared_modules()
    _run_known_answers(None)  # they must pass, and this imports the other libraries once
    seeded, caught = Counter[str](), Counter[str]()
    for module in modules:
        for mistake in (*misreadings(module), *wrong_byte_order(module), *wrong_constants(module)):
            seeded[mistake.kind] += 1
            if is_caught(mistake):
                caught[mistake.kind] += 1
            else:
                print(f"missed: {module}, {mistake.kind}, {mistake.title}", flush=True)
    for kind, count in seeded.items():
        print(f"{kind}: {caught[kind]} of {count} caught")
    return int(caught["misreading"] < seeded["misreading"])


if __name__ == "__main__":
    sys.exit(main())
