"""What `list`, `install` and `delete` have in common."""

from __future__ import annotations

import argparse
import sys
from contextlib import AbstractContextManager
from pathlib import Path
from typing import TYPE_CHECKING

from uicctest.cli.card_options import add_card_options
from uicctest.codec import hexstring
from uicctest.codec.errors import CodecError
from uicctest.errors import CardUnavailable, UsageError
from uicctest.terminal.management.ways import WayName

if TYPE_CHECKING:
    from uicctest.codec.cap import Cap
    from uicctest.lab.applets import Applets

_AID_SIZES = range(5, 17)


def hex_bytes(text: str) -> bytes:
    """The message does not quote the value, which may be an applet's key."""
    try:
        return hexstring.parse(text)
    except CodecError:
        raise argparse.ArgumentTypeError("expected whole bytes in hex") from None


def aid(text: str) -> bytes:
    if len(value := hex_bytes(text)) not in _AID_SIZES:
        raise argparse.ArgumentTypeError(f"an AID has 5 to 16 bytes, not {len(value)}")
    return value


def file_or_aid(text: str) -> Cap | bytes:
    from uicctest.terminal.management.manager import read_package

    path = Path(text)
    try:
        return read_package(path) if path.suffix or path.is_file() else aid(text)
    except UsageError as error:
        raise CardUnavailable(str(error)) from None
    except argparse.ArgumentTypeError as error:
        raise CardUnavailable(f"'{text}' is no file, and no AID: {error}.") from None


def add_managing_options(parser: argparse.ArgumentParser) -> None:
    add_card_options(parser)
    parser.add_argument(
        "--by",
        type=lambda word: word.lower().replace("-", "_"),
        choices=[way.value for way in WayName],
        help="the way to the card's security domain (default: the profile's managed_by, or sms)",
    )
    parser.add_argument("--verbose", action="store_true", help="show each APDU, without secrets")


def managing(arguments: argparse.Namespace) -> AbstractContextManager[Applets]:
    from uicctest.lab import applets
    from uicctest.terminal.journal import Journal

    def write(line: str, level: str) -> None:
        if arguments.verbose or level == "WARN":
            print(line, file=sys.stderr)

    journal = Journal(write, lambda: bool(arguments.verbose))
    return applets.managing(arguments.card, arguments.profile, arguments.by, journal)


def start_to_change(applets: Applets) -> None:
    if undone := applets.recover():
        print(f"An earlier run was cut short. Put back first: {'; '.join(undone)}.")
    applets.start()
