"""Robot's options as a checkpoint keeps them, which is without keys and PINs."""

from __future__ import annotations

import os
import random
import re
import sys
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

from robot.utils import normalize, split_args_from_name_or_path

from uicctest.resuming.checkpoint import Checkpoint
from uicctest.toml_file import BadFile

Options = dict[str, Any]

_NAME_OF_SECRET = re.compile(r"pin|puk|key|adm|secret|pass|psk|token|^k[ic]|^opc?$")
_KEY_OR_PIN = re.compile(r"\d{4}|[0-9a-f]{8}")


def _name_of(variable: str) -> str:
    return str(normalize(variable.partition(":")[0], ignore="_"))


def _may_be_secret(variable: str) -> bool:
    value = variable.partition(":")[2]
    if (folder := os.path.split(value)[0]) and os.access(folder, os.F_OK):  # a path
        return False
    digits = re.sub(r"[\s:,-]|0x", "", value.lower())
    return bool(_NAME_OF_SECRET.search(_name_of(variable)) or _KEY_OR_PIN.search(digits))


def can_be_resumed(options: Options) -> bool:
    output = str(options.get("output", "")).lower()
    unfit = ("dryrun", "timestampoutputs", "legacyoutput")
    return output != "none" and not output.endswith(".json") and not any(map(options.get, unfit))


def with_fixed_order(options: Options) -> Options:
    """A resumed run must shuffle as the first did."""
    order = str(options.get("randomize", "none"))
    if order.lower() == "none" or ":" in order:
        return options
    return {**options, "randomize": f"{order}:{random.randrange(sys.maxsize)}"}


def checkpoint_of(sources: Sequence[str], options: Options, public: Collection[str]) -> Checkpoint:
    """`public` names the variables that never hold a secret."""
    known = {_name_of(name) for name in public}
    variables, files = options.get("variable", []), options.get("variablefile", [])
    secret = [each for each in variables if _name_of(each) not in known and _may_be_secret(each)]
    with_arguments = [each for each in files if split_args_from_name_or_path(each)[1]]
    return Checkpoint(
        working_folder=str(Path.cwd()),
        sources=list(sources),
        options={
            **options,
            "variable": [each for each in variables if each not in secret],
            "variablefile": [each for each in files if each not in with_arguments],
        },
        withheld=[f"--variable {each.partition(':')[0]}" for each in secret]
        + [f"--variablefile {split_args_from_name_or_path(each)[0]}" for each in with_arguments],
    )


def options_to_resume(checkpoint: Checkpoint, given: Options) -> Options:
    """Only what was withheld, the reader and the console's look can be given anew."""
    options = dict(checkpoint.options)
    missing = {_name_of(each): each for each in checkpoint.withheld}
    expected = {*missing, _name_of("--variable CARD")}
    for name, value in given.items():
        if name.startswith("console") or name in ("dotted", "quiet"):
            options[name] = value
            continue
        for each in value if isinstance(value, list) else [""]:
            word = _name_of(f"--{name} {each}")
            if word not in expected:
                shown = f"--{name} {each.partition(':')[0]}".strip()
                raise BadFile(f"Leave out {shown}: a resumed run has the first run's options.")
            missing.pop(word, None)
        options[name] = [*options[name], *value]
    if missing:
        raise BadFile(
            f"Give {' and '.join(missing.values())} again, as in the first run. "
            "A value that may be a key or a PIN is not stored."
        )
    return options
