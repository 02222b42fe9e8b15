"""Explain an APDU, an envelope or a secured packet.

  uicctest decode 00 A4 00 04 02 3F 00
  uicctest decode --profile card.toml < packet.txt

It also reads proactive commands, short messages, proofs of receipt, remote scripts and responses.
Without HEX it reads standard input. No card is used, and keys and PINs are hidden.
"""

from __future__ import annotations

import argparse
import sys

from uicctest.codec import hexstring
from uicctest.codec.errors import CodecError
from uicctest.config.profile import profile_for
from uicctest.errors import UsageError
from uicctest.lab.decoding import FORMS, explain
from uicctest.tables.text_file import decode


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("hex", nargs="*", metavar="HEX", help="the bytes, with or without spaces")
    parser.add_argument("--as", dest="form", choices=FORMS, help="what they are, if not guessed")
    parser.add_argument("--profile", help="a profile whose keys decipher and check packets")


def execute(arguments: argparse.Namespace) -> int:
    profile = profile_for("simulator", arguments.profile) if arguments.profile else None
    try:
        text = " ".join(arguments.hex)
        if not text and not sys.stdin.isatty():
            text = decode(sys.stdin.buffer.read(), "the input")
        if not (data := hexstring.parse(text)):
            raise CodecError("there is nothing to decode. Give the bytes in hex")
        print(explain(data, arguments.form, profile))
    except (CodecError, UsageError) as error:
        print(f"uicctest decode: {str(error).removesuffix('.')}.", file=sys.stderr)
        return 1
    return 0
