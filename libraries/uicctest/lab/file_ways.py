"""How `prepare` reaches a file: by remote file management or, without that, with an ADM key."""

from __future__ import annotations

from collections.abc import Sequence

from uicctest.bench.bench import Bench
from uicctest.codec.apdu import Command, Response
from uicctest.codec.status import is_normal_ending
from uicctest.errors import CardUnavailable
from uicctest.terminal.codes.guard import CodeWithheld
from uicctest.terminal.codes.presentations import KEY_REFERENCES
from uicctest.terminal.files import ACCESS_DENIED, FilePath, SelectedFile
from uicctest.terminal.pins import CodeRefused


class FileWays:
    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._remote = bench.files.remote
        stated = [name for name in KEY_REFERENCES if name in bench.profile.pins]
        self._untried = sorted(stated, key=lambda name: not name.startswith("adm"))
        """A code is presented only when the card has denied a command."""

    def is_remote(self, path: FilePath) -> bool:
        """A profile with neither a target nor an ADM key is told of the target that it lacks."""
        if "adm1" not in self._bench.profile.pins:
            self._remote.require_target(path)
        return self._remote.target_for(path) is not None

    def name(self, path: FilePath) -> str:
        if self.is_remote(path):
            return f"the target {self._remote.target_for(path)}"
        return "the profile's ADM key"

    def run(self, path: FilePath, commands: Sequence[Command]) -> tuple[Command, Response]:
        """Select `path` and run `commands`. Return the last command that ran, and its answer."""
        if self.is_remote(path):
            return self._remote.run(path, commands)
        SelectedFile(self._bench.link, path)
        for command in commands:
            if not is_normal_ending(command, (response := self._send_with_codes(command)).sw):
                break
        return command, response

    def send(self, path: FilePath, command: Command) -> Response:
        """Send a command that the card has denied, to the file that is selected."""
        if self.is_remote(path):
            return self._remote.send(path, command)
        return self._send_with_codes(command)

    def _send_with_codes(self, command: Command) -> Response:
        while True:
            reply = self._bench.link.send(command)
            if reply.sw not in ACCESS_DENIED or not self._untried:
                return Response(reply.data, reply.sw)
            try:
                self._bench.pins.pin(self._untried.pop(0)).satisfy()
            except (CodeRefused, CodeWithheld) as refusal:  # every other file would need it too
                raise CardUnavailable(self._bench.journal.redact(str(refusal))) from None
