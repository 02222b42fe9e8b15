"""Put the simulator into a virtual PC/SC reader on this machine.

pcscd must run with the vpcd driver. The card keeps its content until this command ends.
Why it refuses a packet or a load file is printed here.
"""

from __future__ import annotations

import argparse
import logging
import sys
from pathlib import Path

from uicctest.adapters import vpcd
from uicctest.adapters.simulator import open_simulator
from uicctest.config.statement_file import read_statement


def _port(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 0xFFFF:
        raise argparse.ArgumentTypeError(f"expected a number from 1 to 65535, got '{text}'")
    return int(text)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--port",
        type=_port,
        default=vpcd.DEFAULT_PORT,
        help="the slot's port on 127.0.0.1 (default: %(default)s; the second slot is one higher)",
    )
    parser.add_argument(
        "--variant",
        action="append",
        default=[],
        metavar="NAME",
        help="lay a shipped variant, or your own .toml file, over the card; may be repeated",
    )
    parser.add_argument(
        "--ics", type=Path, metavar="FILE", help="leave out the options that this statement denies"
    )


def execute(arguments: argparse.Namespace) -> int:
    logging.raiseExceptions = False  # the card goes on serving when its output is gone
    logging.basicConfig(stream=sys.stdout, level=logging.INFO, format="%(message)s")
    lacking = read_statement(arguments.ics).lacking if arguments.ics else []
    card = open_simulator(arguments.variant, lacking)
    while True:  # when pcscd restarts, the same card goes back in
        with vpcd.connect(arguments.port) as slot:
            print(f"The card is in the reader at {vpcd.LOOPBACK}:{arguments.port}.", flush=True)
            vpcd.serve(card, slot)
