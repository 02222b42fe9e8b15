"""Keywords that open a card session and logical channels."""

from __future__ import annotations

from enum import Enum

from robot.api.deco import keyword

from uicctest.bench.bench import Bench
from uicctest.codec.apdu import MAX_CHANNEL, Command, Ins
from uicctest.codec.cat import CommandType, ProactiveCommand
from uicctest.codec.cat.profile import FULL_PROFILE, profile_without
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import show
from uicctest.codec.status import describe, is_success
from uicctest.errors import CommandRefused, NotApplicable, UsageError
from uicctest.keywords.arguments import Expected, to_bytes
from uicctest.keywords.toolkit_arguments import listed, to_code, to_date, to_hex, to_technologies
from uicctest.keywords.topic import Topic
from uicctest.terminal.link import Reply
from uicctest.terminal.session import NO_SIM, Application, NoSimApplication


class StatusIndication(Enum):
    """What STATUS says about the current application (TS 102 221 11.1.2)."""

    POLL = 0
    INITIALISED = 1
    TERMINATING = 2


def aid_named(bench: Bench, aid: str | bytes) -> bytes:
    """Read an AID in hex, or by its name in the profile or as a probe applet."""
    if isinstance(aid, bytes):
        return aid
    if aid in bench.applet_aids:
        return bench.applet_aids[aid]
    try:
        value = to_bytes(aid)
    except CodecError:
        return bench.profile.aids[aid]
    return bench.profile.aids[aid] if len(value) < 5 else value


def _terminal_profile(profile: bytes, without: str) -> bytes:
    commands = [to_code(CommandType, name, "proactive command") for name in listed(without)]
    return profile_without(profile, commands)


class SessionKeywords(Topic):
    @keyword("Start Card Session")
    def start_card_session(
        self,
        *,
        application: Application | None = None,
        profile: str | bytes | None = "all",
        without: str = "",
        answer_proactive: bool = True,
        access_technology: str | bytes | None = None,
        date: str | None = None,
    ) -> list[ProactiveCommand]:
        """Switches the phone on: reset, SELECT, TERMINAL PROFILE and the commands that follow.

        ``application`` is ``USIM`` (the profile's ``ADF1``) at first, and then the one last named
        in this test or suite. After ``SIM`` the library's commands use class ``A0``. ``NONE``
        selects nothing and leaves the class as it is. On a UICC without a SIM application,
        ``SIM`` skips the test or suite as not applicable, unless an options statement claims one.

        ``profile`` is the terminal profile in hex, or ``none`` to send none. By default it has all
        facilities, less the proactive commands that ``without`` names.

        The start-up commands are answered and returned, and `Expect Answered Command` checks
        them. ``answer_proactive=False`` leaves them to the test.

        The last two arguments hold until the test or suite ends. ``access_technology`` is ``GSM``
        (the default), ``UTRAN``, ``E-UTRAN``, ``NG-RAN``, ``SATELLITE E-UTRAN``, ``SATELLITE NG-RAN``
        or hex, and gives the location information its form. ``date`` sets the clock that
        `Let Time Pass` moves, from ``2020-01-01 12:00:00+00:00``.

        Examples:
        | `Start Card Session` |
        | `Start Card Session` | application=SIM | without=SET UP EVENT LIST, POLL INTERVAL |
        | `Start Card Session` | profile=none |
        | `Start Card Session` | access_technology=E-UTRAN | date=2030-12-31 23:59:00+01:00 |
        """
        bench, session = self._bench, self._bench.session
        if profile is None or (isinstance(profile, str) and profile.lower() == "none"):
            if without:
                raise UsageError("without= changes the terminal profile, but none is to be sent.")
            facilities = None
        else:
            chosen = FULL_PROFILE if profile == "all" else to_hex(profile, "profile")
            facilities = _terminal_profile(chosen, without)
        technologies = None if access_technology is None else to_technologies(access_technology)
        if technologies == b"":
            raise UsageError("access_technology= is empty.")
        moment = None if date is None else to_date(date)
        session.terminal.settle()
        if technologies:
            bench.set_for_scope(session.terminal, "technologies", technologies)
        if moment:
            bench.set_for_scope(session.terminal.clock, "date", moment)
        earlier_kind = session.kind
        if application is not None:
            bench.set_for_scope(session, "kind", session.kind.with_application(application))
        try:
            session.start(facilities)
        except NoSimApplication:
            if bench.statement and bench.has_option("O_SIM"):
                raise
            session.kind = earlier_kind
            if session.kind.is_gsm or not session.can_start():  # it answers nothing at all
                raise
            raise NotApplicable(NO_SIM) from None
        return session.terminal.answer_all() if answer_proactive else []

    @keyword("Send Terminal Profile")
    def send_terminal_profile(self, *profile: bytes, without: str = "") -> Reply:
        """Sends TERMINAL PROFILE and returns the reply. A ``91 XX`` is left to the test.

        By default it has all facilities, less the proactive commands that ``without`` names.

        Examples:
        | `Send Terminal Profile` | 09 01 00 20 |
        | `Send Terminal Profile` | without=SET UP MENU, SET UP EVENT LIST |
        """
        facilities = _terminal_profile(b"".join(profile) if profile else FULL_PROFILE, without)
        reply = self._bench.terminal.send_profile(facilities)
        return self._bench.refusals.watch(Command(0x80, Ins.TERMINAL_PROFILE), reply)

    @keyword("Send Status")
    def send_status(self, indication: StatusIndication = StatusIndication.POLL) -> Reply:
        """Sends STATUS, as a phone does to poll the card, and returns the reply.

        Example:
        | `Send Status` |
        | `Expect Status` | 90 00 or 91 XX |
        """
        reply = self._bench.terminal.send_status(indication.value)
        return self._bench.refusals.watch(Command(0x80, Ins.STATUS), reply)

    @keyword("Open Logical Channel")
    def open_logical_channel(self, *, origin: int = 0) -> int:
        """Opens a logical channel from channel ``origin`` and returns its number.

        `Restore Card` closes it.

        Example:
        | ${channel} = | `Open Logical Channel` |
        | `Send APDU` | 00 A4 00 0C 02 3F 00 | channel=${channel} |
        """
        session = self._bench.session
        channel = session.open_channel(origin)

        def close_if_open() -> None:
            if channel in session.logical_channels:
                session.close_channel(channel)

        self._bench.undo_on_restore(close_if_open)
        return channel

    @keyword("Close Logical Channel")
    def close_logical_channel(self, channel: int) -> None:
        """Closes a logical channel.

        Example:
        | ${channel} = | `Open Logical Channel` |
        | `Close Logical Channel` | ${channel} |
        """
        if not 0 <= channel <= MAX_CHANNEL:
            raise UsageError(f"A logical channel is 0 to {MAX_CHANNEL}, not {channel}.")
        self._bench.session.close_channel(channel)

    @keyword("Get AID")
    def get_aid(self, name: str) -> bytes:
        """Returns an entry of the profile's ``[aids]``.

        Example:
        | ${usim} = | `Get AID` | ADF1 |
        """
        return self._bench.profile.aids[name]

    @keyword("Select Application")
    def select_application(
        self, aid: str | bytes, *, channel: int = 0, status: str | bytes | None = None
    ) -> Reply:
        """Selects an applet or an ADF by its AID, in hex or named in the profile, or a probe by its name.

        It fails unless the card accepts or, with ``status``, answers so. Returns the reply.

        Examples:
        | ${channel} = | `Open Logical Channel` |
        | `Select Application` | ADF2 | channel=${channel} |
        | `Select Application` | F0 00 00 00 01 01 | status=6X XX |
        """
        value = aid_named(self._bench, aid)
        expected = None if status is None else Expected.status_words([status])
        reply = self._bench.session.select(value, channel)
        if expected is not None:
            self._compare("The status word", expected, reply.status, describe(reply.sw))
        elif not is_success(reply.sw):
            raise CommandRefused(f"SELECT of {show(value)}", reply.sw)
        return reply
