"""List the PC/SC readers, and the ATR of the card in each.

No command is sent to any card.
"""

from __future__ import annotations

import argparse

from uicctest.adapters.pcsc import list_readers
from uicctest.codec.hexstring import show


def add_arguments(_parser: argparse.ArgumentParser) -> None:
    """It has none."""


def execute(_arguments: argparse.Namespace) -> int:
    readers = list_readers()
    width = max(len(reader.name) for reader in readers)
    for index, reader in enumerate(readers):
        card = f"ATR {show(reader.atr)}" if reader.atr else "a card that does not answer"
        state = card + ", in use" * reader.is_in_use if reader.has_card else "no card"
        print(f"pcsc:{index}  {reader.name:{width}}  {state}")
    return 0
