"""Delete applets or packages from a card.

  uicctest delete F048656C6C6F01
  uicctest delete hello.cap --by scp02

A CAP file stands for its package, with all the applets that were installed from it.
"""

from __future__ import annotations

import argparse

from uicctest.cli.managing import add_managing_options, file_or_aid, managing, start_to_change


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("names", nargs="+", metavar="AID", help="an AID, or a .cap or .ijc file")
    parser.add_argument(
        "--related", action="store_true", help="a package takes its applets with it"
    )
    parser.add_argument("--if-present", action="store_true", help="it need not be on the card")
    parser.add_argument(
        "--force", action="store_true", help="even a security domain or a network application"
    )
    add_managing_options(parser)


def execute(arguments: argparse.Namespace) -> int:
    named = [file_or_aid(name) for name in arguments.names]
    aids = [each if isinstance(each, bytes) else each.aid for each in named]
    related = [a for a, each in zip(aids, named, strict=True) if arguments.related or a is not each]
    with managing(arguments) as applets:
        start_to_change(applets)
        for line in applets.delete(
            aids, related, if_present=arguments.if_present, force=arguments.force
        ):
            print(line, flush=True)
    return 0
