"""Gives each of the terminal's commands to the part of the card that it is meant for."""

from __future__ import annotations

import secrets

from uicctest.codec.apdu import GSM_CLASS, Command, Ins, Response
from uicctest.codec.gp.scp.session import plain_class
from uicctest.codec.status import Sw
from uicctest.simulator.channels import Channels
from uicctest.simulator.choices import Choices
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files import FileSystem
from uicctest.simulator.files.commands import (
    BY_NAME,
    LONGEST_RESPONSE,
    require_length,
    require_parameters,
    wrong_le,
)
from uicctest.simulator.files.context import check_class
from uicctest.simulator.interfaces import Applications, Toolkit
from uicctest.simulator.usim import Usim

_TOOLKIT_CLASSES = (0x80, GSM_CLASS)
_TOOLKIT_COMMANDS = (Ins.TERMINAL_PROFILE, Ins.ENVELOPE, Ins.FETCH, Ins.TERMINAL_RESPONSE)
# Without data, only these give P3 the meaning of Le.
_OUTGOING = (Ins.READ_BINARY, Ins.READ_RECORD, Ins.STATUS, Ins.RETRIEVE_DATA)


class Router:
    def __init__(
        self,
        files: FileSystem,
        toolkit: Toolkit,
        applications: Applications,
        usim: Usim,
        choices: Choices,
    ) -> None:
        self._choices = choices
        self._is_sim_session: bool | None = None
        self._usim = usim
        self._files = files
        self._toolkit = toolkit
        self._applications = applications
        self._channels = Channels(files, toolkit, applications, choices.logical_channels, usim.aid)

    def reset(self) -> None:
        self._channels.reset()
        self._is_sim_session = None

    def takes_get_response(self, command: Command) -> bool:
        is_open = command.channel in self._files.terminal_contexts
        cla = command.cla
        if self._choices.get_response_in_class_80 and cla & 0x80:
            cla = plain_class(cla) & 0x7F
        is_gsm = command.cla == GSM_CLASS and not self._files.usim_session
        return is_open and (is_gsm or _is_interindustry(cla))

    def execute(self, command: Command) -> Response:
        cla, ins = command.cla, command.ins
        if self._choices.one_class_per_session:
            self._require_class_of_session(command)
        if cla == GSM_CLASS:
            if self._files.usim_session:  # TS 31.101 4.1
                raise Refusal(Sw.CLASS_NOT_SUPPORTED, "a USIM session has been activated")
            self._files.gsm_session = True
        if ins in _TOOLKIT_COMMANDS and cla in _TOOLKIT_CLASSES:
            return self._to_toolkit(command)
        if (
            ins == Ins.SELECT
            and command.p1 == BY_NAME
            and (cla == GSM_CLASS or _is_interindustry(cla))
        ):
            return self._channels.select_by_name(command)
        if ins == Ins.MANAGE_CHANNEL and _is_interindustry(cla):
            self._channels.context(command.channel)
            return self._channels.manage(command)
        if ins == Ins.TERMINAL_CAPABILITY and _is_interindustry(cla ^ 0x80):
            self._channels.context(command.channel)
            return self._channels.note_capability(command)
        if self._applications.is_selected(command.channel) and not _is_status(command):
            return self._applications.process(command)
        return self._to_files(command)

    def _require_class_of_session(self, command: Command) -> None:
        """Stepping Stones 11.9. A SIM's applets are still selected and used (TS 43.019 6.2)."""
        is_gsm = command.cla == GSM_CLASS
        if self._is_sim_session is None:
            self._is_sim_session = is_gsm
        is_for_applet = (command.ins, command.p1) == (Ins.SELECT, BY_NAME) or (
            self._applications.is_selected(command.channel) and command.ins not in _TOOLKIT_COMMANDS
        )
        if is_gsm != self._is_sim_session and (is_gsm or not is_for_applet):
            raise Refusal(Sw.CLASS_NOT_SUPPORTED, "the session began in another class")

    def _to_toolkit(self, command: Command) -> Response:
        is_fetch = command.ins == Ins.FETCH
        is_empty_profile = command.ins == Ins.TERMINAL_PROFILE and command.le == 0
        require_length(is_empty_profile or bool(command.data) != is_fetch)
        waiting = self._toolkit.waiting_length
        if is_fetch and waiting and (command.le or LONGEST_RESPONSE) != waiting:
            raise wrong_le(command, waiting)
        return self._toolkit.execute(command)

    def _to_files(self, command: Command) -> Response:
        if command.cla != GSM_CLASS:
            check_class(command.cla)
        context = self._channels.context(command.channel)
        if command.ins in (*_TOOLKIT_COMMANDS, Ins.GET_RESPONSE):
            raise Refusal(Sw.CLASS_NOT_SUPPORTED)
        if command.ins == Ins.GET_CHALLENGE and _is_interindustry(command.cla):
            require_parameters(command.p1 == command.p2 == 0)
            require_length(not command.data)
            return Response(secrets.token_bytes(command.le or LONGEST_RESPONSE))
        if command.ins == Ins.AUTHENTICATE and _is_interindustry(command.cla):
            return self._usim.authenticate(context, command)
        if command.ins == Ins.AUTHENTICATE and command.cla == GSM_CLASS:
            return self._usim.run_gsm_algorithm(context, command)
        if command.le and command.ins not in _OUTGOING and context.knows(command):
            raise Refusal(Sw.WRONG_LENGTH, f"P3 announces {command.le} bytes, but none follow")
        return context.execute(command)


def _is_interindustry(cla: int) -> bool:
    return cla <= 0x03 or cla & 0xF0 == 0x40


def _is_status(command: Command) -> bool:
    """The terminal polls whatever is selected. GlobalPlatform's GET STATUS always has data."""
    is_polling_class = command.cla == GSM_CLASS or _is_interindustry(command.cla ^ 0x80)
    return command.ins == Ins.STATUS and is_polling_class and not command.data
