"""A simulated card and its profile, with keys and PINs that nothing else in a run looks like.

The card stands for one in a reader, so the run writes counter and undo files.
"""

import atexit
import sys
import tomllib
from pathlib import Path
from random import Random

from uicctest.codec import hexstring
from uicctest.locations import DATA
from uicctest.simulator import SimulatedCard

PROFILE, VARIANT = "secretive.toml", "variant.toml"
_KEY_NAMES = ("kic", "kid", "dek", "psk", "k", "opc")
_PARTS = ("card", "platform", "usim")
# XML, HTML and JavaScript drop or escape none of these, so each spelling can be told in advance.
_KEY_BYTES = [*range(0x41, 0x58), *range(0xC0, 0xFF)]


def _distinctive(path, value):
    """Return what takes the place of a built-in secret, or None for any other entry."""
    if "pins" in path and isinstance(value, str):
        return b"%d" % Random(hexstring.parse(value)).randrange(10**7, 10**8)
    if path[-1] in _KEY_NAMES:
        old = hexstring.parse(value)
        return bytes(Random(old).choices(_KEY_BYTES, k=len(old)))
    return None


def _secrets_in(table, path=()):
    for name, value in table.items():
        if isinstance(value, dict):
            yield from _secrets_in(value, (*path, name))
        elif secret := _distinctive((*path, name), value):
            yield ".".join((*path, name)), secret


def _document(path):
    return tomllib.loads(path.read_text(encoding="utf-8"))


def _write(path, head, secrets):
    lines = [f'{name} = "{secret.hex()}"' for name, secret in secrets.items()]
    path.write_text("\n".join([head, *lines]))


def personalise(folder):
    """Write the profile and the card's variant, and return the profile's secrets by name."""
    parts = {name: _document(DATA / f"cards/default/{name}.toml") for name in _PARTS}
    _write(folder / VARIANT, "format = 1", dict(_secrets_in(parts)))
    secrets = dict(_secrets_in(_document(DATA / "profiles/simulator.toml")))
    _write(folder / PROFILE, 'format = 1\nextends = "simulator"', secrets)
    return secrets


class SecretiveCard(SimulatedCard):
    """For a process of its own, whose working folder is the personalised one."""

    is_volatile = False

    def __init__(self):
        super().__init__(VARIANT)


class StoredVersions:
    """A listener. An undo file is gone when the run ends, so this keeps all that each has held."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, copy):
        self._versions = set()
        sys.addaudithook(self._note)
        atexit.register(lambda: Path(copy).write_bytes(b"\n".join(self._versions)))

    def _note(self, event, arguments):
        if event == "os.rename" and str(arguments[1]).endswith(".json"):
            self._versions.add(Path(arguments[0]).read_bytes())
