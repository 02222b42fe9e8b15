"""The APDU tool of TS 51.013 4.7.1, which runs annex B's scripts."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Self, TypeVar

from uicctest.codec.apdu import GSM_CLASS, Command, Response
from uicctest.codec.area_files.lines import MAX_FILE_SIZE
from uicctest.codec.area_files.script import (
    Exchange,
    Initialise,
    Remark,
    Reset,
    Statement,
    Switch,
    Unknown,
    flatten,
    parse_script,
)
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.hexstring import show
from uicctest.codec.status import Sw, describe, is_normal_ending, is_success
from uicctest.errors import CardFault, CommandRefused, UsageError, reworded
from uicctest.script_files.placeholders import FreshPackets, with_codes
from uicctest.terminal.script_secrets import secrets_in
from uicctest.terminal.session import CardSession

T = TypeVar("T")

_UICC_TOOLKIT_CLASS = 0x80


def read_file(path: Path, parse: Callable[[bytes], T]) -> T:
    try:
        with path.open("rb") as file:
            return parse(file.read(MAX_FILE_SIZE + 1))
    except OSError as error:
        raise UsageError(f"{path} cannot be read: {error.strerror}.") from None
    except CodecError as error:
        raise UsageError(f"{path}: {error}") from None


@frozen
class ScriptFile:
    path: Path
    statements: tuple[Statement, ...]

    @classmethod
    def read(cls, path: Path, codes: Callable[[], Mapping[str, bytes]] = dict) -> Self:
        return cls(path, read_file(path, lambda text: parse_script(with_codes(text, codes))))

    @property
    def exchanges(self) -> list[Exchange]:
        return [item for item in flatten(self.statements) if isinstance(item, Exchange)]

    @property
    def checks_anything(self) -> bool:
        return any(item.statuses or item.data for item in self.exchanges)

    @property
    def is_gsm(self) -> bool:
        """Whether it is for a SIM: it uses class A0, or has no command of class 80."""
        classes = {item.apdu[0] for item in self.exchanges}
        return GSM_CLASS in classes or _UICC_TOOLKIT_CLASS not in classes


class ScriptRunner:
    """Sends each command as it is written. The first difference stops the script."""

    def __init__(self, session: CardSession, packets: FreshPackets) -> None:
        self._session = session
        self._packets = packets
        self._terminal = session.terminal
        self._link = session.link
        self._status: bytes | None = None
        self._line = self._status_line = 0
        self._unexpected: dict[int, str] = {}
        """By line, the refusals that neither a status list nor a label of SWI has named."""

    def run(self, script: ScriptFile) -> None:
        terminal, journal = self._terminal, self._link.journal
        journal.conceal(*secrets_in(item.apdu for item in script.exchanges))
        terminal.settle()
        kind = self._session.kind
        self._session.kind = replace(kind, is_gsm=script.is_gsm)
        self._status = None
        was_automatic, terminal.is_automatic = terminal.is_automatic, False
        journal.note(f"Script {script.path}")
        for item in flatten(script.statements):
            if isinstance(item, Unknown) and item.seems_mistyped:
                journal.warn(
                    f"{script.path}: line {item.line}: {item.name} is not RST, INI, CMD, SWI or "
                    "REM, so nothing on this line is sent or checked."
                )
        try:
            self._run(script.statements)
        except CardFault as fault:
            message = journal.redact(f"{script.path}: line {self._line}: {fault}")
            journal.note(f"Script {script.path.name} FAILED\n{message}")
            raise reworded(fault, message) from None
        finally:
            terminal.is_automatic, terminal.may_stay_open = was_automatic, True
            self._session.kind = kind
            # TS 51.013 B.2 leaves such a status unchecked, so it cannot fail the script.
            for line, ending in self._unexpected.items():
                journal.warn(f"{script.path}: line {line}: {ending}, and no status is expected.")
            self._unexpected.clear()
        journal.note(f"Script {script.path.name} PASSED")

    def _run(self, statements: Iterable[Statement]) -> None:
        for statement in statements:
            self._line = statement.line
            match statement:
                case Remark(text=text):
                    self._link.journal.note(f"REM {text}")
                    self._packets.obey(text)
                case Unknown(line, name):
                    self._link.journal.note(f"Line {line}: unknown statement {name} ignored")
                case Reset():
                    self._link.reset()
                    self._status = None
                case Initialise(profile=profile):
                    self._initialise(profile)
                case Exchange():
                    reply = self._link.send_raw(self._packets.applied_to(statement.apdu))
                    self._status = reply.status
                    _check(statement, reply)
                    self._note_ending(statement, reply.sw)
                case Switch():
                    self._switch(statement)

    def _note_ending(self, exchange: Exchange, sw: int) -> None:
        command = Command(0, exchange.apdu[1], data=exchange.apdu[5:])
        self._status_line = exchange.line
        if not (exchange.statuses or is_normal_ending(command, sw)):
            self._unexpected[exchange.line] = f"{command.name} ended with {describe(sw)}"

    def _initialise(self, profile: bytes) -> None:
        reply = self._terminal.send_profile(profile)
        if not is_success(reply.sw):
            raise CommandRefused("TERMINAL PROFILE", reply.sw)
        self._status = Sw.OK.to_bytes(2) if self._terminal.answer_all() else reply.status

    def _switch(self, switch: Switch) -> None:
        status = self._status
        if status is None:
            raise CardFault("SWI has no status to look at: no command came after the reset.")
        for branch in switch.branches:
            if any(label.matches(status) for label in branch.statuses):
                self._unexpected.pop(self._status_line, None)
                self._run(branch.statements)
                return
        self._link.journal.note(f"Line {switch.line}: no label of SWI matches {show(status)}")


def _check(expected: Exchange, reply: Response) -> None:
    faults = []
    if expected.statuses and not any(status.matches(reply.status) for status in expected.statuses):
        wanted = " or ".join(map(str, expected.statuses))
        faults.append(CardFault.differs("The status word", wanted, describe(reply.sw)))
    if expected.data and (offset := expected.data.first_difference(reply.data)) is not None:
        cause = "ends too soon," if offset == len(reply.data) else "differs"
        faults.append(
            CardFault.of_values(
                f"The response data {cause} at byte {offset}.",
                "The response data",
                str(expected.data).removesuffix(" ..."),
                show(reply.data) or "nothing",
            )
        )
    if faults:
        raise reworded(faults[0], "\n".join(map(str, faults)))
