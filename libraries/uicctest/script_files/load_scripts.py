"""What a parameter file and its CAP file put on a card, and the .ldr and .clr that do the same."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Self

from uicctest.codec.apdu import GSM_CLASS, Command, Ins
from uicctest.codec.area_files.parameters import ParameterFile, parse_parameters
from uicctest.codec.area_files.script import format_command
from uicctest.codec.cap import Cap
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.commands import NO_PRIVILEGES, Install, Purpose, delete
from uicctest.codec.hexstring import show
from uicctest.errors import UsageError
from uicctest.script_files.script_runner import read_file
from uicctest.terminal.management.manager import (
    CardManager,
    announcement,
    load_blocks,
    read_package,
)

Envelopes = Callable[[Command], Iterable[bytes]]
"""Secures a command, and returns the data of the ENVELOPEs that carry it."""

# Profile download, SMS-PP download and command result. The card then has no reason to send a
# proactive command, whose length a script could not know.
_OPENING = "RST\nINI 03 01"


@frozen
class Delivery:
    parameters: ParameterFile
    cap: Cap

    @classmethod
    def read(cls, path: Path, cap_path: Path | None = None) -> Self:
        """Without `cap_path`, take the CAP file beside `path` with its or the package's name."""
        parameters = read_file(path, parse_parameters)
        cap_path = cap_path or _cap_beside(path, parameters.package_name)
        cap = read_package(cap_path)
        if cap.aid != parameters.package:
            raise UsageError(
                f"{path} is for package {show(parameters.package)}, "
                f"but {cap_path} holds {show(cap.aid)}."
            )
        for instance in parameters.instances:
            if instance.package == cap.aid and instance.applet not in cap.applet_aids:
                raise UsageError(f"{path}: {cap_path} has no applet class {show(instance.applet)}.")
        delivery = cls(parameters, cap)
        try:
            for _, command in delivery._load_steps():
                command.for_t0()  # what cannot be coded must show before any APDU
        except CodecError as error:
            raise UsageError(f"{path}: {error}") from None
        return delivery

    def load(self, manager: CardManager) -> None:
        parameters = self.parameters
        manager.load(
            self.cap, parameters=bytes(parameters.load_parameters), block_size=parameters.block_size
        )

    def load_script(self, envelopes: Envelopes) -> str:
        return _script(self._load_steps(), envelopes)

    def clean_up_script(self, envelopes: Envelopes) -> str:
        aids = deletion_order(self.parameters)
        return _script([(f"DELETE of {show(aid)}", delete(aid)) for aid in aids], envelopes)

    def _load_steps(self) -> list[tuple[str, Command]]:
        parameters = self.parameters
        first = announcement(self.cap, parameters=bytes(parameters.load_parameters))
        steps = [(f"{Purpose.LOAD.title} of {show(self.cap.aid)}", first)]
        blocks = load_blocks(self.cap, block_size=parameters.block_size)
        steps += [(f"LOAD, block {n} of {len(blocks)}", block) for n, block in enumerate(blocks, 1)]
        for instance in parameters.instances:
            install = Install(
                Purpose.INSTALL_AND_MAKE_SELECTABLE,
                instance.package,
                instance.applet,
                instance.aid,
                privileges=NO_PRIVILEGES,
                parameters=bytes(instance.parameters),
            )
            steps.append((f"{install.purpose.title} of {show(instance.aid)}", install.command))
        return steps


def deletion_order(parameters: ParameterFile) -> list[bytes]:
    return [*(instance.aid for instance in reversed(parameters.instances)), parameters.package]


def _cap_beside(path: Path, package_name: str) -> Path:
    names = [f"{stem}.cap".lower() for stem in (path.stem, package_name.rpartition(".")[2]) if stem]
    beside = {other.name.lower(): other for other in path.parent.iterdir()}
    for name in names:
        if name in beside:
            return beside[name]
    raise UsageError(f"{path} needs its CAP file: there is no {' or '.join(names)} beside it.")


def _script(steps: Iterable[tuple[str, Command]], envelopes: Envelopes) -> str:
    paragraphs = [_OPENING]
    for title, command in steps:
        apdus = (Command(GSM_CLASS, Ins.ENVELOPE, data=data) for data in envelopes(command))
        statements = (format_command(bytes(apdu), "90 00") for apdu in apdus)
        paragraphs.append("\n".join([f"REM {title}", *statements]))
    return "\n\n".join(paragraphs) + "\n"
