"""The options with which `doctor` and `prepare` choose a card."""

from __future__ import annotations

import argparse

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
