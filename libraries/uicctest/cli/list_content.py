"""List the applets and packages on a card.

  uicctest list
  uicctest list F04865 --by scp03

It changes nothing on the card but its counters.
"""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

from uicctest.cli.managing import add_managing_options, hex_bytes, managing

if TYPE_CHECKING:
    from uicctest.codec.gp.registry import Entry

_LONGEST_AID = 16


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "prefix", nargs="?", type=_prefix, default=b"", metavar="AID", help="how the AIDs start"
    )
    add_managing_options(parser)


def _prefix(text: str) -> bytes:
    if len(value := hex_bytes(text)) > _LONGEST_AID:
        raise argparse.ArgumentTypeError(f"an AID has at most 16 bytes, not {len(value)}")
    return value


def execute(arguments: argparse.Namespace) -> int:
    with managing(arguments) as applets:
        applets.start()
        content, (persistent, volatile) = applets.content(arguments.prefix), applets.free_memory()
    rows = [
        *(("issuer", e.aid, _card_state(e)) for e in content.issuer),
        *(_application(entry) for entry in content.applications),
        *(("package", e.aid, _package(e)) for e in content.packages),
    ]
    for kind, aid, text in rows:
        print(f"{kind:9}{aid.hex().upper():{2 * _LONGEST_AID}}  {text}".rstrip())
    if not rows:
        print(f"No AID on the card starts with {arguments.prefix.hex().upper()}.")
    free = {"non-volatile": persistent, "volatile": volatile}
    if told := [f"{size:,} bytes {name}" for name, size in free.items() if size is not None]:
        print(f"Free memory: {', '.join(told)}")
    return 0


def _card_state(entry: Entry) -> str:
    from uicctest.codec.gp.registry import CardState

    is_known = entry.state in tuple(CardState)
    return CardState(entry.state).name.lower() if is_known else f"state {entry.state:02X}"


def _application(entry: Entry) -> tuple[str, bytes, str]:
    from uicctest.codec.gp.registry import LOCKED, Privilege, State

    is_domain = Privilege.SECURITY_DOMAIN in Privilege.parse((entry.privileges or b"\0")[:1])
    state = entry.state & ~LOCKED
    is_known = state in (State.INSTALLED, State.SELECTABLE) or (
        is_domain and state == State.PERSONALIZED
    )
    facts = [State(state).name.lower() if is_known else f"state {state:02X}"]
    facts += ["locked"] * entry.is_locked
    if entry.load_file:
        facts.append(f"of {entry.load_file.hex().upper()}")
    if entry.menu:
        facts.append("menu " + " ".join(f"{m.position}:{m.identifier}" for m in entry.menu))
    return "domain" if is_domain else "applet", entry.aid, ", ".join(facts)


def _package(entry: Entry) -> str:
    from uicctest.codec.package_names import package_name

    facts = [package_name(entry.aid), ".".join(map(str, entry.version or b""))]
    classes = " ".join(module.hex().upper() for module in entry.modules)
    return ", ".join(filter(None, [" ".join(filter(None, facts)), classes and f"class {classes}"]))
