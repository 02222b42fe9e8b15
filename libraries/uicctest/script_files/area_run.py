"""Runs a test area's files in the order of TS 51.013 4.3.1.2."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Self

from uicctest.codec.frozen import frozen
from uicctest.errors import CardFault, UsageError, reworded
from uicctest.script_files.load_scripts import Delivery
from uicctest.script_files.script_runner import ScriptFile
from uicctest.script_files.script_suite import PARAMETER_SUFFIX, RoundFiles

Step = ScriptFile | Delivery
Perform = Callable[[Step], None]


@frozen
class Round:
    """The files of one number. A parameter file stands in where there is no .ldr."""

    load: Step | None
    test: ScriptFile | None
    clean_up: Step | None

    @classmethod
    def read(cls, files: RoundFiles, codes: Callable[[], Mapping[str, bytes]] = dict) -> Self:
        paths = (files.get(suffix) for suffix in (".ldr", ".scr", ".clr"))
        load, test, clean_up = (ScriptFile.read(path, codes) if path else None for path in paths)
        if load or PARAMETER_SUFFIX not in files:
            return cls(load, test, clean_up)
        delivery = Delivery.read(files[PARAMETER_SUFFIX])
        return cls(delivery, test, clean_up or delivery)

    @property
    def checks_anything(self) -> bool:
        steps = (self.load, self.test, self.clean_up)
        return any(isinstance(step, Delivery) or (step and step.checks_anything) for step in steps)


def run_rounds(rounds: Sequence[Round], run: Perform, clean_up: Perform) -> None:
    """The first failure ends the loading and testing, but not the clean-up of what was begun."""
    errors: list[BaseException] = []
    uncleaned = 0
    for each in rounds:
        is_skipped = bool(errors)
        if not is_skipped:
            uncleaned += each.load is not None
            try:
                for step in filter(None, (each.load, each.test)):
                    run(step)
            except BaseException as error:  # a timeout or an interruption too; raised below
                errors.append(error)
        if each.clean_up and (not is_skipped or uncleaned or each.load is None):
            uncleaned = max(uncleaned - 1, 0)
            try:
                clean_up(each.clean_up)
            except Exception as error:
                errors.append(error)
    if len(errors) > 1 and isinstance(errors[0], CardFault | UsageError):
        raise reworded(errors[0], "\nThe clean-up failed too: ".join(map(str, errors)))
    if errors:
        raise errors[0]
