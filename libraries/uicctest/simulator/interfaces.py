"""What the command router needs of the parts behind it."""

from typing import Protocol

from uicctest.codec.apdu import Command, Response


class Toolkit(Protocol):
    """The card application toolkit runtime (TS 102 223, TS 102 241)."""

    @property
    def waiting_length(self) -> int:
        """The length of the proactive command that waits for FETCH, or 0."""

    def reset(self) -> None:
        """Start a new card session."""

    def execute(self, command: Command) -> Response:
        """Run TERMINAL PROFILE, ENVELOPE, FETCH or TERMINAL RESPONSE."""

    def application_deselected(self, aid: bytes) -> None:
        """Note that the command in hand ended the session of this ADF."""

    def command_done(self, command: Command, sw: int) -> None:
        """Run what the terminal's command set off, before its status word is settled."""


class Applications(Protocol):
    """The applets and security domains that a terminal can select by AID."""

    def reset(self) -> None:
        """Start a new card session, with no application selected."""

    def select(self, command: Command) -> Response | None:
        """Run SELECT by name on the command's channel. None: no application has that name."""

    def deselect(self, channel: int) -> None:
        """End the session of the application on this channel, if there is one."""

    def is_selected(self, channel: int) -> bool:
        """Say whether an application is selected on this channel."""

    def process(self, command: Command) -> Response:
        """Give the command to the application selected on its channel."""
