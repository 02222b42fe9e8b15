"""Logical channels, and the application session on each (TS 102 221 8.5, 8.7, 11.1.17)."""

from __future__ import annotations

from uicctest.codec.access_rules import LOCAL_PINS
from uicctest.codec.apdu import GSM_CLASS, MAX_CHANNEL, Command, Response
from uicctest.codec.errors import CodecError
from uicctest.codec.status import Sw
from uicctest.codec.tlv import find, parse_ber
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files import File, FileContext, FileSystem
from uicctest.simulator.files.commands import (
    require_length,
    require_parameters,
    select_modes,
    selection_response,
    wrong_le,
)
from uicctest.simulator.interfaces import Applications, Toolkit

_HIGHEST_BASIC_CHANNEL = 3
_OPEN, _CLOSE = 0x00, 0x80
_TERMINATION, _OCCURRENCE = 0x40, 0x03
_FIRST, _LAST, _NEXT, _PREVIOUS = range(4)
_CAPABILITY_TEMPLATE, _EXTENDED_CHANNELS = 0xA9, 0x81


class Channels:
    def __init__(
        self,
        files: FileSystem,
        toolkit: Toolkit,
        applications: Applications,
        count: int,
        usim: bytes,
    ) -> None:
        self._count = count
        self._usim = usim
        self._files = files
        self._toolkit = toolkit
        self._applications = applications
        self._highest = _HIGHEST_BASIC_CHANNEL
        self._last_active: File | None = None

    def reset(self) -> None:
        self._files.reset()
        self._highest = _HIGHEST_BASIC_CHANNEL

    def context(self, channel: int) -> FileContext:
        if channel not in self._files.terminal_contexts:
            raise Refusal(Sw.CHANNEL_NOT_SUPPORTED, f"logical channel {channel} is not open")
        return self._files.terminal_contexts[channel]

    def note_capability(self, command: Command) -> Response:
        """TERMINAL CAPABILITY (11.1.19), which unlocks channels 4 to 19."""
        require_parameters(command.p1 == command.p2 == 0)
        require_length(command.data)
        try:
            template = find(parse_ber(command.data), _CAPABILITY_TEMPLATE)
            capabilities = parse_ber(template or b"")
        except CodecError as error:
            raise Refusal(Sw.WRONG_DATA, str(error)) from None
        if template is None:
            raise Refusal(Sw.WRONG_DATA, "there is no terminal capability template")
        if find(capabilities, _EXTENDED_CHANNELS) is not None:
            self._highest = MAX_CHANNEL
        return Response()

    def manage(self, command: Command) -> Response:
        require_length(not command.data)
        if (command.p1, command.p2) == (_OPEN, 0):
            if command.le != 1:
                raise wrong_le(command, 1)
            return Response(bytes((self._open(command.channel),)))
        require_parameters(command.p1 == _CLOSE and 1 <= command.p2 <= MAX_CHANNEL)
        require_length(not command.le)
        self._end_session(self.context(command.p2))
        self._applications.deselect(command.p2)
        self._files.close_channel(command.p2)
        return Response()

    def _open(self, origin: int) -> int:
        numbers = range(min(self._highest + 1, self._count))
        free = (n for n in numbers if n not in self._files.terminal_contexts)
        channel = next(free, None)
        if channel is None:
            raise Refusal(Sw.FUNCTION_NOT_SUPPORTED, "no logical channel is free")
        model = self.context(origin)
        if origin and not model.df.control.shareable:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, f"{model.df} is not shareable")
        context = self._files.open_channel(channel)
        if origin:
            context.adf, context.df = model.adf, model.df
        return channel

    def select_by_name(self, command: Command) -> Response:
        """Start or end the session of an ADF, or select an applet."""
        require_length(len(command.data) <= 16)
        context = self.context(command.channel)
        adf = None if command.cla == GSM_CLASS else self._named_adf(command, context)
        if adf is None:
            response = self._applications.select(command)
            if response is None:
                raise Refusal(Sw.FILE_NOT_FOUND, "no application has that name")
            if self._applications.is_selected(command.channel):
                self._end_session(context)
            return response
        require_parameters(command.p2 & ~(_TERMINATION | _OCCURRENCE) in select_modes(context))
        if command.p2 & _TERMINATION:
            if adf is not context.adf:
                raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "that application is not active here")
            self._end_session(context)
        else:
            is_usim = adf.control.aid == self._usim
            if is_usim and self._files.gsm_session:  # TS 31.101 4.1
                raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "a GSM session has been activated")
            context.require_free(adf)
            self._applications.deselect(command.channel)
            self._end_session(context, resumes=adf is context.adf)
            context.adf = self._last_active = context.select(adf)
            self._files.usim_session |= is_usim
        return selection_response(context, command, adf)

    def _named_adf(self, command: Command, context: FileContext) -> File | None:
        """8.5.1.2: the name may be cut short, and P2 chooses among the ADFs that match."""
        name, occurrence = command.data, command.p2 & _OCCURRENCE
        matches = [a for a in self._files.adfs if name and (a.control.aid or b"").startswith(name)]
        if occurrence in (_LAST, _PREVIOUS):
            matches.reverse()
        if command.p2 & _TERMINATION and context.adf in matches:
            return context.adf
        if occurrence == _LAST and self._last_active in matches:
            return self._last_active
        if occurrence in (_NEXT, _PREVIOUS) and context.adf in matches:
            del matches[: matches.index(context.adf) + 1]
        return matches[0] if matches else None

    def _end_session(self, context: FileContext, *, resumes: bool = False) -> None:
        adf, context.adf = context.adf, None
        context.rewind()
        if adf is None or any(c.adf is adf for c in self._files.terminal_contexts.values()):
            return
        self._files.terminal_rights.verified.difference_update(LOCAL_PINS)
        if adf.control.aid and not resumes:
            self._toolkit.application_deselected(adf.control.aid)
