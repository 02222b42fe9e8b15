"""Load a CAP file and install its applet, to stay on the card.

  uicctest install hello.cap --menu 1
  uicctest install hello.cap --menu 1 --tar 123456 --access full --replace --by scp03
  uicctest install F048656C6C6F --instance F048656C6C6F02 --menu 1

If the card refuses the applet, the package is deleted again, and the message names the parameter
that is likely at fault.
"""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from uicctest.cli.managing import (
    add_managing_options,
    aid,
    file_or_aid,
    hex_bytes,
    managing,
    start_to_change,
)
from uicctest.errors import CardUnavailable

if TYPE_CHECKING:
    from uicctest.lab.applets import Order

_FIELDS: dict[str, tuple[Callable[[str], object], str, str]] = {
    "priority": (int, "N", "1 is the highest, 255 the lowest (default: 1)"),
    "timers": (int, "N", "how many timers it may hold (default: 0)"),
    "menu": (str, "N", "a number of entries, or each as position:identifier (default: none)"),
    "text_length": (int, "N", "the longest menu text (default: 32 with a menu)"),
    "channels": (int, "N", "how many BIP channels it may hold (default: 0)"),
    "services": (int, "N", "how many services it may declare (default: 0)"),
    "msl": (hex_bytes, "HEX", "the minimum security level: 01, then the lowest SPI1"),
    "tar": (hex_bytes, "HEX", "one or more TARs (default: bytes 13 to 15 of the AID)"),
    "access": (str, "DOMAIN", "full, none or hex; 'full, ADF1: full' with an ADF (default: none)"),
    "admin_access": (str, "DOMAIN", "as --access, for administrative commands"),
    "non_volatile_quota": (int, "BYTES", "tag C8 (default: no limit)"),
    "volatile_quota": (int, "BYTES", "tag C7 (default: no limit)"),
    "data": (hex_bytes, "HEX", "what its install method receives (tag C9)"),
}
_OF_THE_APPLET = (*_FIELDS, "api", "applet", "instance", "parameters", "privileges")
_LINES_IN_A_PIPE = 4


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("package", metavar="FILE", help="a .cap or .ijc file, or the AID of a package on the card")
    add("--applet", type=aid, metavar="AID", help="the class (default: the package's only one)")
    add("--instance", type=aid, metavar="AID", help="the applet's AID (default: the class's)")
    add("--replace", action="store_true", help="first delete what has these AIDs on the card")
    add(
        "--load-only",
        action="store_true",
        default=None,
        help="load the package, and install nothing",
    )
    add("--domain", type=aid, metavar="AID", help="the security domain of the package")
    add("--load-parameters", type=hex_bytes, metavar="HEX", help="such as EF04C6021000")
    add_managing_options(parser)
    add = parser.add_argument_group("install parameters").add_argument
    add(
        "--api",
        type=str.lower,
        choices=["uicc", "sim", "none"],
        help="the toolkit API, which decides their form (default: the one that the file imports)",
    )
    for name, (read, metavar, text) in _FIELDS.items():
        add(_option(name), type=read, metavar=metavar, help=text)
    add("--parameters", type=hex_bytes, metavar="HEX", help="the whole field, in place of those")
    add("--privileges", type=hex_bytes, metavar="HEX", help="1 or 3 bytes (default: 00)")


def _option(name: str) -> str:
    return "--" + name.replace("_", "-")


def execute(arguments: argparse.Namespace) -> int:
    order = _order(vars(arguments))
    with managing(arguments) as applets, _progress() as on_progress:
        start_to_change(applets)
        for line in applets.install(order, on_progress):
            print(line, flush=True)
    return 0


def _order(given: dict[str, Any]) -> Order:
    from uicctest.lab.applets import Order
    from uicctest.terminal.management.install_fields import Api, InstallFields

    def refuse(cause: str, *names: str) -> None:
        if unused := [_option(name) for name in names if given[name] is not None]:
            raise CardUnavailable(f"With {cause} there is no place for {', '.join(unused)}.")

    package = file_or_aid(given["package"])
    if isinstance(package, bytes):
        refuse("a package that is on the card", "load_only", "domain", "load_parameters")
    elif not package.applet_aids:
        refuse("a package that has no applet", *_OF_THE_APPLET)
    if given["load_only"]:
        refuse("--load-only", *_OF_THE_APPLET)
    if given["parameters"] is not None:
        refuse("--parameters", *_FIELDS, "api")
    if given["privileges"] is not None and len(given["privileges"]) not in (1, 3):
        raise CardUnavailable("--privileges has 1 or 3 bytes.")
    api = Api[given["api"].upper()] if given["api"] else None
    fields = InstallFields(api=api, **{name: given[name] for name in _FIELDS})
    others = ("applet", "instance", "parameters", "privileges", "domain", "load_parameters")
    return Order(
        package,
        fields,
        load_only=bool(given["load_only"]),
        replace=given["replace"],
        **{name: given[name] for name in others if given[name] is not None},
    )


@contextmanager
def _progress() -> Iterator[Callable[[int, int], None]]:
    """A terminal gets a bar, and a pipe a few lines."""
    if not sys.stdout.isatty():
        steps_told = 0

        def tell(sent: int, total: int) -> None:
            nonlocal steps_told
            if (step := _LINES_IN_A_PIPE * sent // total) > steps_told:
                steps_told = step
                print(f"Loading: {sent:,} of {total:,} bytes", flush=True)

        yield tell
        return
    from rich.progress import DownloadColumn, Progress

    with Progress(*Progress.get_default_columns(), DownloadColumn(), transient=True) as bar:
        task = bar.add_task("Loading", visible=False)
        yield lambda sent, total: bar.update(task, completed=sent, total=total, visible=True)
