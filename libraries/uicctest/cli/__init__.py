"""The command `uicctest`. Each command is a module with `add_arguments` and `execute`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.metadata import version
from types import ModuleType

from uicctest.adapters.python import raised_by_card_object
from uicctest.cli.streams import print_utf8
from uicctest.cli.system_errors import BROKEN_PIPE, complain, drop_unwritable_output, explain
from uicctest.errors import CardUnavailable
from uicctest.importing import collector_paused

_COMMANDS = (
    "run",
    "report",
    "compare",
    "defect",
    "readers",
    "init",
    "doctor",
    "prepare",
    "snapshot",
    "list",
    "install",
    "delete",
    "rack",
    "suites",
    "serve",
    "decode",
)
_MODULES = {"list": "list_content"}  # a module `list` would shadow the built-in here
_INTERRUPTED = 130


def _module_of(command: str) -> ModuleType:
    with collector_paused():
        return import_module(f"{__name__}.{_MODULES.get(command, command)}")


def _parser(names: Sequence[str] = _COMMANDS) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="uicctest", description="SIM and UICC conformance tests with Robot Framework."
    )
    parser.add_argument(
        "--version", action="version", version=f"uicctest {version('robotframework-uicctest')}"
    )
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name in names:
        module = _module_of(name)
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


def _execute(words: list[str]) -> int:
    if words[:1] == ["run"] and words[1:2] not in (["-h"], ["--help"]):
        # argparse would take robot's options for unknown ones of its own.
        arguments = argparse.Namespace(command="run", robot_arguments=words[1:])
    else:
        # A command does not wait for the imports of the others.
        named = [word for word in words[:1] if word in _COMMANDS]
        arguments = _parser(named or _COMMANDS).parse_args(words)
    status: int = _module_of(arguments.command).execute(arguments)
    if sys.stdout:
        sys.stdout.flush()
    return status


def main(argv: Sequence[str] | None = None) -> int:
    print_utf8()
    words = list(sys.argv[1:] if argv is None else argv)
    name = words[0] if words else ""
    try:
        return _execute(words)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except CardUnavailable as error:
        said = str(error)
    except Exception as error:
        if of_the_card := raised_by_card_object(error):
            said = of_the_card
        elif isinstance(error, BrokenPipeError):
            return BROKEN_PIPE
        elif isinstance(error, OSError):
            said = explain(error)
        else:
            raise
    finally:
        drop_unwritable_output()
    complain(f"uicctest {name}: {said}")
    drop_unwritable_output()
    return int(_module_of(name).TROUBLE) if name == "compare" else 1
