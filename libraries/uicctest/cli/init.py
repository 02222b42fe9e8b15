"""Write a commented card profile, to be filled in.

  uicctest init
  uicctest init --card pcsc sample-7.toml

A file that exists is never overwritten.
"""

from __future__ import annotations

import argparse
from contextlib import suppress
from pathlib import Path

from uicctest.cli.card_options import DEFAULT_PROFILE
from uicctest.errors import CardUnavailable
from uicctest.retrying import when_file_is_free
from uicctest.toml_file import BadFile


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        nargs="?",
        type=Path,
        default=Path(DEFAULT_PROFILE),
        metavar="FILE",
        help="default: %(default)s",
    )
    parser.add_argument(
        "--card", help="take the ICCID and the USIM's AID from this card, such as pcsc or pcsc:1"
    )
    parser.add_argument(
        "--simulator",
        action="store_true",
        help="fill in the keys and PINs of the default card of `uicctest serve`; "
        "for `serve --variant operator`, write no profile and use `--profile operator`",
    )


def execute(arguments: argparse.Namespace) -> int:
    from uicctest.lab.contact import FAULTS
    from uicctest.lab.new_profile import introduce, profile_text

    path: Path = arguments.file
    try:
        card = introduce(arguments.card) if arguments.card else None
    except FAULTS as error:
        raise CardUnavailable(f"{error} Without --card, the card is not asked.") from None
    text = profile_text(for_simulator=arguments.simulator, card=card)
    try:
        path.touch(mode=0o600, exist_ok=False)
        when_file_is_free(lambda: path.write_text(text, encoding="utf-8"))
    except FileExistsError:
        raise BadFile(f"{path} exists, and is left as it is. Name another file.") from None
    except OSError as error:
        with suppress(OSError):  # a part of a profile would be in the way of the next try
            path.unlink()
        raise BadFile(f"{path} cannot be written: {error.strerror}.") from None
    step = "Next" if arguments.simulator else "Fill in the card's keys and PINs, then run"
    options = f" --card {arguments.card}" if arguments.card not in (None, "pcsc") else ""
    options += f" --profile {path}" if path != Path(DEFAULT_PROFILE) else ""
    if card and card.usim is None:
        print("The card's EF_DIR names no application. If it has a USIM, fill in aids.ADF1.")
    print(f"Wrote {path}. {step}: uicctest doctor{options}")
    return 0
