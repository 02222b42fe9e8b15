"""Runs the command TLVs of one script in the expanded format (TS 102 226 5.2)."""

from __future__ import annotations

import logging
from collections.abc import Callable

from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.errors import CodecError
from uicctest.codec.ota.script import (
    Action,
    BadFormat,
    CommandTag,
    ExpandedScript,
    ResponseTag,
    ScriptResponse,
    build_expanded_response,
)
from uicctest.codec.status import Sw
from uicctest.codec.tlv import tlv
from uicctest.simulator.remote.applications import Perform, halts_script
from uicctest.simulator.remote.replies import Reply
from uicctest.simulator.task import Task

_log = logging.getLogger("uicctest.simulator")
_TEMPLATE_OVERHEAD = 8  # the template's tag and length, and the number of executed objects
_R_APDU_OVERHEAD = 6  # tag, length and status word


class ExpandedRun:
    """One script on its way. `command_for` turns an action into its proactive command, if any."""

    def __init__(
        self,
        script: ExpandedScript,
        perform: Perform,
        reply: Reply,
        capacity: int,
        command_for: Callable[[bytes], bytes | None],
        error_action_first: bool,
    ) -> None:
        self._error_action_first = error_action_first
        self._script = script
        self._perform_command = perform
        self._reply = reply
        self._command_for = command_for
        self._room = capacity - _TEMPLATE_OVERHEAD
        self._executed = 0
        self._responses: list[Response] = []
        self._last_without_le: Response | None = None
        self._has_responded = False

    def run(self) -> Task[None]:
        error_action = b""
        for item in self._script.objects:
            if item.tag == CommandTag.SCRIPT_CHAINING and self._executed:
                yield from self._refuse(BadFormat.UNKNOWN_TAG)  # it may only come first (5.2.1.4)
                return
            self._executed += 1
            if item.tag == CommandTag.ERROR_ACTION:
                error_action = item.value
            elif item.tag == CommandTag.IMMEDIATE_ACTION:
                yield from self._act_at_once(item.value)
            elif item.tag == CommandTag.C_APDU:
                sw = yield from self._execute(item.value)
                if halts_script(sw):
                    if not self._error_action_first:
                        yield from self._respond()
                    yield from self._perform(error_action)
                    break
                if self._room < _R_APDU_OVERHEAD:
                    break
        else:
            if self._script.bad_format:
                yield from self._refuse(self._script.bad_format)
        yield from self._respond()

    def _execute(self, apdu: bytes) -> Task[int]:
        try:
            command = Command.parse(apdu)
        except CodecError as error:
            _log.info("Remote command refused: %s", error)
            le, response = None, Response(sw=Sw.WRONG_LENGTH)
        else:
            response = yield from self._perform_command(command)
            # The reason why PUSH failed is returned without being asked for (9.2.1, 9.2.2).
            le = 0 if command.ins == Ins.PUSH and response.data else command.le
        if not self._has_responded:
            self._record(response, le)
        return response.sw

    def _record(self, response: Response, le: int | None) -> None:
        response = Response(b"" if le is None else response.data[: le or None], response.sw)
        self._last_without_le = None
        if le is None and self._script.is_definite:
            self._last_without_le = response
        elif len(response.data) > (room := self._room - _R_APDU_OVERHEAD):
            self._responses.append(Response(response.data[:room], Sw.MORE_DATA_AVAILABLE))
            self._room = 0
        else:
            self._responses.append(response)
            self._room -= len(tlv(ResponseTag.R_APDU, bytes(response)))

    def _act_at_once(self, action: bytes) -> Task[None]:
        if action == bytes((Action.EARLY_RESPONSE,)):
            yield from self._respond()
        elif action != bytes((Action.PROACTIVE_SESSION_INDICATION,)):
            yield from self._perform(action)

    def _perform(self, action: bytes) -> Task[None]:
        if action and (command := self._command_for(action)):
            yield command

    def _refuse(self, fault: BadFormat) -> Task[None]:
        """The faulty object counts, and takes the place of the last R-APDU (5.2.2)."""
        self._executed += 1
        self._last_without_le = None
        yield from self._respond(fault)

    def _respond(self, fault: BadFormat | None = None) -> Task[None]:
        if self._has_responded:
            return
        self._has_responded = True
        responses = (
            (*self._responses, self._last_without_le)
            if self._last_without_le
            else tuple(self._responses)
        )
        executed = self._executed if self._script.is_definite else None
        outcome = ScriptResponse(executed, responses, fault)
        yield from self._reply.send(build_expanded_response(outcome))
