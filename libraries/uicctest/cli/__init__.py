"""The command `uicctest`. Each command is a module with `add_arguments` and `execute`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence
from importlib.metadata import version

from uicctest.adapters.card import CardUnavailable
from uicctest.cli import (
    compare,
    decode,
    doctor,
    init,
    prepare,
    rack,
    readers,
    report,
    run,
    serve,
    suites,
)
from uicctest.cli.streams import print_utf8

_COMMANDS = {
    "run": run,
    "report": report,
    "compare": compare,
    "readers": readers,
    "init": init,
    "doctor": doctor,
    "prepare": prepare,
    "rack": rack,
    "suites": suites,
    "serve": serve,
    "decode": decode,
}
_INTERRUPTED = 130


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="uicctest", description="SIM and UICC conformance tests with Robot Framework."
    )
    parser.add_argument(
        "--version", action="version", version=f"uicctest {version('robotframework-uicctest')}"
    )
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, module in _COMMANDS.items():
        summary = str(module.__doc__).splitlines()[0]
        module.add_arguments(
            commands.add_parser(
                name,
                help=summary,
                description=module.__doc__,
                formatter_class=argparse.RawDescriptionHelpFormatter,
            )
        )
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    print_utf8()
    words = list(sys.argv[1:] if argv is None else argv)
    if words[:1] == ["run"] and words[1:2] not in (["-h"], ["--help"]):
        # argparse would take robot's options for unknown ones of its own.
        arguments = argparse.Namespace(command="run", robot_arguments=words[1:])
    else:
        arguments = _parser().parse_args(words)
    try:
        status: int = _COMMANDS[arguments.command].execute(arguments)
    except CardUnavailable as error:
        print(f"uicctest {arguments.command}: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return _INTERRUPTED
    return status
