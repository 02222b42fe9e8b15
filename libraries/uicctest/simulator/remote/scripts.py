"""The script engine: what lasts from one script to the next, whatever the bearer."""

from __future__ import annotations

import logging
from collections.abc import Callable
from functools import partial

from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.cat.constants import PROACTIVE_COMMAND_TAG
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.ota.script import (
    Action,
    ActionError,
    Chaining,
    ChainingError,
    CommandTag,
    ExpandedScript,
    ScriptResponse,
    build_expanded_response,
    read_expanded,
)
from uicctest.codec.tlv import Reader, Tlv, tlv
from uicctest.simulator.bip.pause import pausable
from uicctest.simulator.choices import Choices
from uicctest.simulator.files import FileSystem
from uicctest.simulator.remote.applications import (
    Application,
    ApplicationManager,
    Multiplexer,
    Session,
)
from uicctest.simulator.remote.compact import run_compact
from uicctest.simulator.remote.expanded import ExpandedRun
from uicctest.simulator.remote.replies import Reply
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit.runtime import ToolkitRuntime

_log = logging.getLogger("uicctest.simulator")
_EF_RMA = bytes.fromhex("3F007F106F53")  # TS 102 222 7.2
_LAST_RECORD_REFERENCE = 0x7F
_MAX_PROACTIVE_COMMAND = 255
_SESSION_INDICATION = Tlv(
    CommandTag.IMMEDIATE_ACTION, bytes((Action.PROACTIVE_SESSION_INDICATION,))
)


@frozen
class _Chain:
    session: Session
    survives_reset: bool


class ScriptEngine:
    """Runs scripts in the remote management applications (TS 102 226 clause 5)."""

    def __init__(
        self,
        toolkit: ToolkitRuntime,
        files: FileSystem,
        response_capacity: int,
        push: Callable[[Application, Command], Task[Response]],
        choices: Choices,
    ) -> None:
        self._choices = choices
        self._push = push
        self._toolkit = toolkit
        self._files = files
        self._capacity = response_capacity
        self._chains: dict[str, _Chain] = {}
        self._has_suspended_script = False

    def reset(self) -> None:
        self._has_suspended_script = False
        for name in [name for name, chain in self._chains.items() if not chain.survives_reset]:
            self._end_chain(name)

    def run(
        self, application: Application, script: bytes, is_expanded: bool, reply: Reply
    ) -> Task[None]:
        if is_expanded:
            return pausable(self._admit(application, read_expanded(script), reply))
        return pausable(self._run_compact(application, script, reply))

    def _perform(
        self, application: Application, session: Session, command: Command
    ) -> Task[Response]:
        # On a locked card the security domain refuses PUSH, as it does most commands.
        is_locked = isinstance(application, ApplicationManager) and (
            not application.platform.registry.is_card_usable
        )
        if command.ins == Ins.PUSH and not is_locked:
            return (yield from self._push(application, command))
        return session.execute(command)

    def _run_compact(self, application: Application, script: bytes, reply: Reply) -> Task[None]:
        self._end_chain(application.name)
        session = application.open()
        try:
            perform = partial(self._perform, application, session)
            response = yield from run_compact(script, perform, self._capacity)
        finally:
            session.close()
        yield from reply.send(response)

    def _admit(self, application: Application, script: ExpandedScript, reply: Reply) -> Task[None]:
        """Run the script now or, if it asks for that, when the proactive session is over."""
        place = 0 if _chaining_of(script) is None else 1
        asks_to_wait = script.objects[place : place + 1] == (_SESSION_INDICATION,)
        if not (asks_to_wait and self._toolkit.in_session):
            yield from self._run_expanded(application, script, reply)
        elif self._has_suspended_script or not self._can_suspend(reply):
            yield from _refuse(script, reply, ActionError.SUSPENSION_ERROR)
        else:
            self._has_suspended_script = True
            self._toolkit.when_idle(pausable(self._resume(application, script, reply)))

    def _can_suspend(self, reply: Reply) -> bool:
        """A sender that cannot wait is told that the response follows by a proactive command."""
        policy = self._choices.suspends_scripts
        return policy == "always" or (policy != "never" and reply.can_wait)

    def _resume(self, application: Application, script: ExpandedScript, reply: Reply) -> Task[None]:
        self._has_suspended_script = False
        yield from self._run_expanded(application, script, reply)

    def _run_expanded(
        self, application: Application, script: ExpandedScript, reply: Reply
    ) -> Task[None]:
        chaining = _chaining_of(script)
        chain = self._chain_for(application, chaining)
        if isinstance(chain, ChainingError):
            yield from _refuse(script, reply, chain)
            return
        # Inside another's proactive session, actions are silently ignored (5.2.1.2).
        command_for = (lambda action: None) if self._toolkit.in_session else self._command_for
        try:
            perform = partial(self._perform, application, chain.session)
            action_first = self._choices.error_action_first
            run = ExpandedRun(script, perform, reply, self._capacity, command_for, action_first)
            yield from run.run()
        finally:
            if chaining in (None, Chaining.LAST):
                chain.session.close()

    def _chain_for(self, application: Application, chaining: int | None) -> _Chain | ChainingError:
        """Return the command session that the script goes on with, or starts (5.2.1.4)."""
        name = application.name
        if chaining is not None and isinstance(application, Multiplexer):
            return ChainingError.NOT_SUPPORTED  # chaining is for RFM and RAM alone
        if chaining in (Chaining.SUBSEQUENT, Chaining.LAST):
            if name not in self._chains:
                return ChainingError.NO_PREVIOUS_SCRIPT
            earlier = self._chains.pop(name)
            chain = _Chain(application.open(earlier.session), earlier.survives_reset)
        else:
            self._end_chain(name)
            if chaining not in (None, Chaining.FIRST, Chaining.FIRST_KEPT):
                return ChainingError.UNABLE_TO_PROCESS
            if chaining == Chaining.FIRST_KEPT and not application.chains_across_resets:
                return ChainingError.NOT_SUPPORTED
            chain = _Chain(application.open(), chaining == Chaining.FIRST_KEPT)
        if chaining not in (None, Chaining.LAST):
            self._chains[name] = chain
        return chain

    def _end_chain(self, name: str) -> None:
        if chain := self._chains.pop(name, None):
            chain.session.close()

    def _command_for(self, action: bytes) -> bytes | None:
        """Return the proactive command of an action in the normal or the referenced format."""
        objects = action if len(action) > 1 else self._recorded_action(action[0])
        command = tlv(PROACTIVE_COMMAND_TAG, objects)
        if not objects or len(command) > _MAX_PROACTIVE_COMMAND:
            _log.info("A script's action is ignored: it gives no proactive command that fits FETCH")
            return None
        return command

    def _recorded_action(self, number: int) -> bytes:
        file = self._files.resolve(_EF_RMA)
        records = getattr(file.body, "records", ()) if file else ()
        if not 1 <= number <= min(len(records), _LAST_RECORD_REFERENCE):
            return b""
        reader = Reader(records[number - 1])
        try:
            return reader.take(reader.length("the action"), "the action")
        except CodecError:
            return b""


def _chaining_of(script: ExpandedScript) -> int | None:
    is_chained = script.objects and script.objects[0].tag == CommandTag.SCRIPT_CHAINING
    return script.objects[0].value[0] if is_chained else None


def _refuse(script: ExpandedScript, reply: Reply, error: ActionError | ChainingError) -> Task[None]:
    """Tables 5.13 and 5.15: one object counts as executed."""
    outcome = ScriptResponse(1 if script.is_definite else None, error=error)
    return reply.send(build_expanded_response(outcome))
