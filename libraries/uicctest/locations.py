"""Where the shipped data and suites are, in a wheel or in a checkout, and a user's files."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE if (_PACKAGE / "data").is_dir() else _PACKAGE.parents[1]

DATA = _ROOT / "data"
SUITES = _ROOT / "suites"


class ShippedApplets:
    """Robot variables for the campaigns' resources."""

    BARE_CAP = DATA / "applets/bare/bare.cap"


def typed_path(text: str) -> Path:
    """Expand `~`. Where it names nobody's home, as in `~$card.xlsx`, it is part of the name."""
    return Path(os.path.expanduser(text))  # noqa: PTH111


def is_variant_file(name: str) -> bool:
    """A variant of the simulator is the name of a shipped one, or the path of a user's file."""
    return name.lower().endswith(".toml")
