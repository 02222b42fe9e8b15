"""The file system with its users: the terminal, remote file management and applets."""

from __future__ import annotations

from uicctest.codec.status import Sw
from uicctest.simulator.choices import Choices
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files.context import FileContext
from uicctest.simulator.files.pins import Pin
from uicctest.simulator.files.rights import AccessDomain, AppletRights, Rights, TerminalRights
from uicctest.simulator.files.selection import Origin, SharedStore
from uicctest.simulator.files.tree import File


class FileSystem(SharedStore):
    def __init__(
        self, mf: File, adfs: list[File], pins: dict[int, Pin], memory: int, choices: Choices
    ) -> None:
        super().__init__(mf, adfs, pins, memory, choices)
        self.applet_rights: dict[bytes, AppletRights] = {}
        # For this card session, the context of each applet that uses sim.access when selected.
        self.applet_contexts: dict[object, object] = {}
        self.terminal_rights = TerminalRights(pins)
        self.terminal_contexts: dict[int, FileContext] = {}
        self.gsm_session = self.usim_session = False
        self.reset()

    def reset(self) -> None:
        """Start a card session: only the basic channel is open, and no PIN is verified."""
        for channel in list(self.terminal_contexts):
            self.close_channel(channel)
        self.terminal_rights.verified.clear()
        self.applet_contexts.clear()
        self.gsm_session = self.usim_session = self.has_enforced_fdn = False
        self.open_channel(0)

    def open_channel(self, channel: int) -> FileContext:
        context = FileContext(self, self.terminal_rights, Origin.TERMINAL)
        self.terminal_contexts[channel] = context
        return context

    def close_channel(self, channel: int) -> None:
        self.terminal_contexts.pop(channel).close()

    def remote_context(self, domain: AccessDomain, adf: bytes | None = None) -> FileContext:
        """Start a session of the shared file system's RFM, or of an ADF's (TS 102 226 7)."""
        directory = self.adf(adf)
        if adf is not None and directory is None:
            raise Refusal(Sw.FILE_NOT_FOUND, f"there is no ADF {adf.hex().upper()}")
        return FileContext(self, Rights(self.pins, domain), Origin.REMOTE, directory)
