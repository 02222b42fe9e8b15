"""A card session as a phone starts it, and its logical channels (TS 102 221 clauses 8 and 14)."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from enum import Enum, auto

from uicctest.codec.apdu import (
    MAX_CHANNEL,
    Command,
    Ins,
    Response,
    channel_of,
    class_on_channel,
)
from uicctest.codec.cat.profile import FULL_PROFILE
from uicctest.codec.frozen import frozen
from uicctest.codec.selection import (
    BY_NAME,
    Returning,
    select_application,
    select_file,
)
from uicctest.codec.status import Sw, is_success
from uicctest.errors import CardFault, CommandRefused, UsageError
from uicctest.terminal.files import DF_GSM
from uicctest.terminal.link import Reply
from uicctest.terminal.toolkit.proactive import ProactiveTerminal

NO_SIM = "the card has no SIM application (option O_SIM, TS 103 481 4.1.1; TS 51.013 4.1)."

_CLOSE = 0x80
_NO_SIM = (Sw.CLASS_NOT_SUPPORTED, Sw.INS_NOT_SUPPORTED, Sw.GSM_NOT_FOUND, Sw.FILE_NOT_FOUND)
_NO_TOOLKIT = (Sw.CLASS_NOT_SUPPORTED, Sw.INS_NOT_SUPPORTED, Sw.FUNCTION_NOT_SUPPORTED)


class NoSimApplication(CommandRefused):
    """After a reset, the card knows no class A0 or no DF_GSM."""


class Application(Enum):
    """The network application of a session. ``SIM`` makes it a GSM session, in class ``A0``."""

    USIM = auto()
    SIM = auto()
    NONE = auto()


@frozen
class SessionKind:
    application: Application
    is_gsm: bool
    """Whether the terminal's own commands use class A0."""

    def with_application(self, application: Application) -> SessionKind:
        """`NONE` leaves the class as it is."""
        is_gsm = self.is_gsm if application is Application.NONE else application is Application.SIM
        return SessionKind(application, is_gsm)


SIM_SESSION = SessionKind(Application.SIM, is_gsm=True)


class CardSession:
    """Starts sessions, and knows whether the present one is still fit for the library's use."""

    def __init__(self, terminal: ProactiveTerminal, usim_aid: Callable[[], bytes]) -> None:
        self.terminal = terminal
        self.link = terminal.link
        self._application = Application.USIM
        self._usim_aid = usim_aid
        self._started_with: SessionKind | None = None
        self.is_starting = False
        self.is_starting_in_full = False
        """Whether the session that is being started will have the full terminal profile."""
        self.logical_channels: set[int] = set()
        self.link.after_reset.append(self._forget)
        self.link.after_exchange.append(self._follow)

    @property
    def kind(self) -> SessionKind:
        """What the next session is started as. Only here is the link's class chosen."""
        return SessionKind(self._application, self.link.is_gsm)

    @kind.setter
    def kind(self, kind: SessionKind) -> None:
        self._application, self.link.is_gsm = kind.application, kind.is_gsm

    def start(self, profile: bytes | None = FULL_PROFILE) -> None:
        """Reset, select the application and send `profile`. A `91 XX` is left for the caller."""
        outer = self.is_starting, self.is_starting_in_full
        self.is_starting, self.is_starting_in_full = True, profile == FULL_PROFILE
        try:
            self._start(profile)
        finally:
            self.is_starting, self.is_starting_in_full = outer

    def _start(self, profile: bytes | None) -> None:
        self.link.reset()
        if self._application is Application.USIM:
            select = select_application(self._usim_aid())
            _require("SELECT of the USIM", self.link.send(select), "Check the profile's AID.")
        elif self._application is Application.SIM:
            select = select_file(DF_GSM, is_gsm=True)
            # Where TERMINAL PROFILE follows, nobody reads the response, so it is not fetched.
            reply = self.link.send(select) if profile is None else self.link.send_raw(bytes(select))
            if not is_success(reply.sw):
                error = NoSimApplication if reply.sw in _NO_SIM else CommandRefused
                raise error("SELECT of DF_GSM", reply.sw, "Is there a GSM application?")
        if profile is not None:
            _require("TERMINAL PROFILE", self.terminal.send_profile(profile))
        self._started_with = self.kind

    def make_usable(self) -> None:
        """Bring the card to an idle session with the full profile, by a reset if need be."""
        if self._started_with == self.kind and self.terminal.profile == FULL_PROFILE:
            with suppress(CardFault):
                self.terminal.answer_all()
                return
        try:
            self.start()
        except CommandRefused as refusal:  # a card without a toolkit still has files and PINs
            if refusal.subject != "TERMINAL PROFILE" or refusal.sw not in _NO_TOOLKIT:
                raise
        self.terminal.answer_all()

    def can_start(self) -> bool:
        with suppress(CardFault, UsageError):
            self.make_usable()
            return True
        return False

    def has_sim(self) -> bool:
        """Reset the card to find out, and start the present kind of session again."""
        kind, profile = self.kind, self.terminal.profile
        self.kind = SIM_SESSION
        try:
            self.start(None)
        except NoSimApplication:
            return False
        finally:
            self.kind = kind
            self.start(profile)
            self.terminal.answer_all()
        return True

    def open_channel(self, origin: int = 0) -> int:
        """Open a logical channel from channel `origin` and return its number."""
        reply = self.link.send(Command(class_on_channel(0x00, origin), Ins.MANAGE_CHANNEL, le=1))
        _require("MANAGE CHANNEL (open)", reply)
        if len(reply.data) != 1:
            raise CardFault(f"MANAGE CHANNEL returned {len(reply.data)} bytes, not a number.")
        channel = reply.data[0]
        if not 1 <= channel <= MAX_CHANNEL or channel in self.logical_channels:
            raise CardFault(
                f"MANAGE CHANNEL returned {channel}, which is no free logical channel "
                "(TS 102 221 11.1.17)."
            )
        self.logical_channels.add(channel)
        return channel

    def close_channel(self, channel: int) -> None:
        close = Command(0x00, Ins.MANAGE_CHANNEL, _CLOSE, channel)
        _require(f"MANAGE CHANNEL (close {channel})", self.link.send(close))

    def select(self, aid: bytes, channel: int = 0) -> Reply:
        """Select an application by its AID. A SIM takes this in class 00 too (TS 43.019 6.2)."""
        return self.link.send(select_application(aid, Returning.FCI).on_channel(channel))

    def _follow(self, apdu: bytes, response: Response) -> None:
        if apdu[1:3] == bytes((Ins.SELECT, BY_NAME)) and channel_of(apdu[0]) == 0:
            self._started_with = None
        elif apdu[1:3] == bytes((Ins.MANAGE_CHANNEL, _CLOSE)) and is_success(response.sw):
            self.logical_channels.difference_update(apdu[3:4])

    def _forget(self) -> None:
        self._started_with = None
        self.logical_channels.clear()


def _require(step: str, reply: Reply, hint: str = "") -> None:
    if not is_success(reply.sw):
        raise CommandRefused(step, reply.sw, hint)
