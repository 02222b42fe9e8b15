"""Explain an APDU, an envelope or a secured packet.

  uicctest decode 00 A4 00 04 02 3F 00
  uicctest decode --profile card.toml < packet.txt

It also reads ATRs, proactive commands, terminal responses, short messages, proofs of receipt,
remote scripts and responses.
Without HEX it reads standard input. No card is used, and keys and PINs are hidden.
"""

from __future__ import annotations

import argparse
import re
import sys

from uicctest.codec import hexstring
from uicctest.codec.errors import CodecError
from uicctest.config.profile import profile_for
from uicctest.errors import UsageError
from uicctest.lab.decoding import FORMS, explain
from uicctest.tables.text_file import decode

_MODEM_PREFIX = re.compile(r"^\s*(?:AT)?[+^%*][A-Z]+\s*[:=]", re.IGNORECASE)
_QUOTED_HEX = re.compile(r'\s*"([0-9A-F\s]+)"\s*', re.IGNORECASE)
# An arrow or a label, and then GlobalPlatformPro's protocol, lengths and time.
_LOG_PREFIX = re.compile(
    r"^\s*(?:A?[<>]+|[-=]+>|<[-=]+|(?:ATR|[CR]?-?APDU)\s*[:=])(?:\s*(?:T=\d|\([\d+ms]+\)))*",
    re.IGNORECASE,
)
_STATUS_FIRST = re.compile(r"^\s*<-\s*([69][0-9A-F]{3}):(.*)", re.IGNORECASE | re.DOTALL)  # pySim
_BETWEEN_BYTES = re.compile(r"\(byte\)|[,{}\[\];]|(?<=\w)-(?=\w)")


def pasted_bytes(text: str) -> bytes:
    """Also take a modem's line, such as `+CUSATP: "D0..."`, a tool's, and an array in source."""
    text, is_from_modem = _MODEM_PREFIX.subn("", text)
    if is_from_modem:
        text = text.rpartition(",")[2]  # a length may come first
    text = _LOG_PREFIX.sub("", _STATUS_FIRST.sub(r"\2 \1", text))
    if quoted := _QUOTED_HEX.fullmatch(text):
        text = quoted[1]
    return hexstring.parse(text if '"' in text else _BETWEEN_BYTES.sub(" ", text))


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("hex", nargs="*", metavar="HEX", help="the bytes, with or without spaces")
    parser.add_argument("--as", dest="form", choices=FORMS, help="what they are, if not guessed")
    parser.add_argument("--profile", help="a profile whose keys decipher and check packets")


def execute(arguments: argparse.Namespace) -> int:
    profile = profile_for("simulator", arguments.profile) if arguments.profile else None
    if profile and profile.key_file and profile.iccid:
        profile = profile.for_card(profile.iccid)
    try:
        text = " ".join(arguments.hex)
        if not text and not sys.stdin.isatty():
            text = decode(sys.stdin.buffer.read(), "the input")
        if not (data := pasted_bytes(text)):
            raise CodecError("there is nothing to decode. Give the bytes in hex")
        print(explain(data, arguments.form, profile))
    except (CodecError, UsageError) as error:
        print(f"uicctest decode: {str(error).removesuffix('.')}.", file=sys.stderr)
        return 1
    return 0
