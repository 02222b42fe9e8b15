"""File commands by remote file management (TS 102 226 clause 7), for the library's own needs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from uicctest.codec.apdu import GSM_CLASS, Command, Response
from uicctest.codec.selection import MF, select_file
from uicctest.codec.status import Sw
from uicctest.errors import CardFault, CommandRefused
from uicctest.terminal.files import CURRENT_ADF, FilePath, SelectedFile
from uicctest.terminal.ota.script import is_error
from uicctest.terminal.ota.sender import PorRequest, Security

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench


class RemoteFiles:
    def __init__(self, bench: Bench) -> None:
        self._bench = bench

    def target_for(self, path: FilePath) -> str | None:
        """Return the profile's target that reaches the file, if it has one."""
        profile = self._bench.profile
        if path.aid:
            names = ["adf_rfm"] * (path.aid == profile.aids.get("ADF1"))
        else:  # a script would not have the terminal's current ADF
            names = [] if CURRENT_ADF in path.ids else ["rfm", "adf_rfm"]
        return next((name for name in names if name in profile.targets), None)

    def require_target(self, path: FilePath) -> str:
        if (target := self.target_for(path)) is None:
            raise self._bench.profile.missing("targets.adf_rfm" if path.aid else "targets.rfm")
        return target

    def run(self, path: FilePath, commands: Sequence[Command]) -> tuple[Command, Response]:
        """Select `path` and run `commands`. Return the last command that ran, and its answer."""
        bench, target = self._bench, self.require_target(path)
        # A session starts at the MF or at the ADF (7.2, 7.3).
        ids = path.ids[1:] if target == "rfm" or path.ids[:1] == (CURRENT_ADF,) else path.ids
        script = [*map(select_file, ids), *commands]
        with bench.link.housekeeping():
            # A script cannot have a file that is not shareable while the terminal has it.
            SelectedFile(bench.link, FilePath("the MF", (MF,)))
            count, response = self._send(script, target)
            if (count, response.sw) == (1, Sw.CLASS_NOT_SUPPORTED):  # a SIM's file manager
                in_sim_class = [select_file(each, is_gsm=True) for each in ids]
                in_sim_class += [replace(each, cla=GSM_CLASS) for each in commands]
                count, response = self._send(in_sim_class, target)
        if count != len(script) and not (is_error(response.sw) and 0 < count < len(script)):
            raise CardFault(
                f"The script for {path.name} has {len(script)} commands, but the card reports "
                f"{count} executed."
            )
        return script[count - 1], response

    def send(self, path: FilePath, command: Command) -> Response:
        """Send one command to a file that the terminal has selected, and select it again."""
        command = replace(command, cla=0x00)
        last, response = self.run(path, [command])
        if last is not command:
            raise CommandRefused(f"Remote SELECT for {path.name}", response.sw)
        with self._bench.link.housekeeping():
            SelectedFile(self._bench.link, path)
        return response

    def _send(self, script: Sequence[Command], target: str) -> tuple[int, Response]:
        terminal = self._bench.terminal
        was_idle = not terminal.in_session
        can_submit = was_idle and terminal.profile is not None
        security = Security(por=None if can_submit else PorRequest.DELIVER_REPORT)
        outcome = self._bench.ota_server.run(script, target, security)
        if was_idle:
            terminal.answer_all()
        return outcome.executed or 0, outcome.responses[-1]
