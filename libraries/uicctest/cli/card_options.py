"""The options with which `doctor` and `prepare` choose a card."""

from __future__ import annotations

import argparse
from pathlib import Path

from uicctest.errors import CardUnavailable

DEFAULT_PROFILE = "card.toml"


def add_campaigns(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "campaigns",
        nargs="*",
        metavar="CAMPAIGN",
        help="a shipped campaign's name, or a folder with a campaign.toml "
        "(default: all shipped ones that the card can run)",
    )


def add_card_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--card",
        default="pcsc",
        help="as the variable CARD: pcsc, pcsc:<reader>, simulator or python:<module>.<Class> "
        "(default: %(default)s)",
    )
    parser.add_argument(
        "--profile", default=DEFAULT_PROFILE, help="the card's profile (default: %(default)s)"
    )


def require_profile(arguments: argparse.Namespace) -> None:
    if arguments.profile == DEFAULT_PROFILE and not Path(DEFAULT_PROFILE).exists():
        raise CardUnavailable(
            f"There is no {DEFAULT_PROFILE} in this folder. Write it with `uicctest init`, "
            "or name the card's profile with --profile."
        )
