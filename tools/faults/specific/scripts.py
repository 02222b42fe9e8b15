"""A remote management script is run or answered wrongly (TS 102 226 clause 5)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from faults.mutant import Condition, Original
from faults.specific.declaring import fault, returning, skipped, skipped_task
from uicctest.codec.apdu import Response
from uicctest.codec.ota import script as script_codec
from uicctest.codec.ota.script import (
    Action,
    BadFormat,
    Chaining,
    CommandTag,
    ScriptResponse,
)
from uicctest.codec.status import Sw, is_success, is_warning
from uicctest.codec.tlv import Tlv
from uicctest.simulator.remote import applications, compact
from uicctest.simulator.remote.applications import Application, FileManager, Format, Session
from uicctest.simulator.remote.expanded import ExpandedRun
from uicctest.simulator.remote.scripts import ScriptEngine
from uicctest.simulator.task import Task

_EXPANDED, _FORMATS = "ts103481/6.2.2", "ts103481/6.6.2"
_COMPACT = "ts103481/6.4.1 ts103481/6.4.2"


def _response_fault(
    name: str, when: Callable[[ScriptResponse], object], alter: Callable[[Any], ScriptResponse]
) -> None:
    @fault(name, _EXPANDED, script_codec, "build_expanded_response", lambda it: bool(when(it)))
    def build(original: Original, response: ScriptResponse) -> Any:
        return original(alter(response))


_response_fault(
    "a definite template is answered as indefinite",
    lambda it: it.executed is not None,
    lambda it: replace(it, executed=None),
)
_response_fault(
    "an indefinite template is answered as definite",
    lambda it: it.executed is None,
    lambda it: replace(it, executed=len(it.responses)),
)
_response_fault(
    "a badly formed object is not counted",
    lambda it: it.executed and isinstance(it.error, BadFormat),
    lambda it: replace(it, executed=it.executed - 1),
)
_response_fault(
    "a badly formed object is not reported",
    lambda it: isinstance(it.error, BadFormat),
    lambda it: replace(it, error=None),
)
for _given in (BadFormat.UNKNOWN_TAG, BadFormat.WRONG_LENGTH):
    _response_fault(
        f"every bad format is {_given.name}",
        lambda it: isinstance(it.error, BadFormat),
        partial(replace, error=_given),
    )
_response_fault(
    "an indefinite template has its last R-APDU alone",
    lambda it: it.executed is None and len(it.responses) > 1,
    lambda it: replace(it, responses=it.responses[-1:]),
)


@fault(
    "a command without Le has its R-APDU in a definite template",
    _EXPANDED,
    ExpandedRun,
    "_record",
    when=lambda run, _response, le: le is None and run._script.is_definite,
)
def every_response(original: Original, run: ExpandedRun, response: Response, _le: None) -> None:
    original(run, Response(sw=response.sw), 0)


def _has(tag: CommandTag) -> Condition:
    return lambda run, *_rest: any(each.tag == tag for each in run._script.objects)


@fault("actions are not counted", _EXPANDED, ExpandedRun, "_act_at_once")
def action_not_counted(original: Original, run: ExpandedRun, action: bytes) -> Task[None]:
    run._executed -= 1
    yield from original(run, action)


def _action_ignored(name: str, when: Callable[[bytes], bool]) -> None:
    fault(name, _EXPANDED, ExpandedRun, "_act_at_once", lambda _run, it: when(it))(skipped_task)


_action_ignored("an immediate action in full is ignored", lambda action: len(action) > 1)
_action_ignored("early response is ignored", lambda it: it == bytes((Action.EARLY_RESPONSE,)))
fault("an action in EF_RMA is ignored", _EXPANDED, ScriptEngine, "_recorded_action")(returning(b""))


@fault("every reference names record 1 of EF_RMA", _EXPANDED, ScriptEngine, "_recorded_action")
def first_record(original: Original, engine: ScriptEngine, _number: int) -> Any:
    return original(engine, 1)


@fault(
    "a second response follows the early one",
    _EXPANDED,
    ExpandedRun,
    "_respond",
    when=lambda run, *_fault: run._has_responded,
)
def responds_again(original: Original, run: ExpandedRun) -> Any:
    run._has_responded = False
    return original(run)


@fault(
    "no command runs after an early response",
    _EXPANDED,
    ExpandedRun,
    "_execute",
    when=lambda run, _apdu: run._has_responded,
)
def not_executed(_original: Original, _run: ExpandedRun, _apdu: bytes) -> Task[int]:
    yield from ()
    return Sw.OK


def _script_fault(name: str, tag: CommandTag, alter: Callable[[Tlv], Tlv]) -> None:
    """Each object with the tag is taken for another."""

    @fault(name, _EXPANDED, ExpandedRun, "run", _has(tag))
    def run(original: Original, running: ExpandedRun) -> Any:
        objects = tuple(alter(it) if it.tag == tag else it for it in running._script.objects)
        running._script = replace(running._script, objects=objects)
        return original(running)


_script_fault("an error action is ignored", CommandTag.ERROR_ACTION, lambda it: Tlv(it.tag, b""))
_script_fault(
    "an error action runs at once",
    CommandTag.ERROR_ACTION,
    lambda it: Tlv(CommandTag.IMMEDIATE_ACTION, it.value),
)


@fault(
    "an empty error action cancels nothing",
    _EXPANDED,
    ExpandedRun,
    "_perform",
    when=lambda run, action: not action and _has(CommandTag.ERROR_ACTION)(run),
)
def first_action_stays(original: Original, run: ExpandedRun, _action: bytes) -> Any:
    first = next(each for each in run._script.objects if each.tag == CommandTag.ERROR_ACTION)
    return original(run, first.value)


@fault(
    "an error action runs after a script without error",
    _EXPANDED,
    ExpandedRun,
    "run",
    when=_has(CommandTag.ERROR_ACTION),
)
def action_at_the_end(original: Original, run: ExpandedRun) -> Task[None]:
    yield from original(run)
    last = run._last_without_le or run._responses[-1]
    if is_success(last.sw):
        actions = [each for each in run._script.objects if each.tag == CommandTag.ERROR_ACTION]
        yield from run._perform(actions[-1].value)


@fault(
    "the proactive session indication is ignored",
    _EXPANDED,
    ScriptEngine,
    "_admit",
    when=lambda engine, *_rest: engine._toolkit.in_session,
)
def never_suspended(_original: Original, engine: ScriptEngine, *script: Any) -> Task[None]:
    return engine._run_expanded(*script)


def _goes_on(_engine: ScriptEngine, _application: Application, chaining: int | None) -> bool:
    return chaining in (Chaining.SUBSEQUENT, Chaining.LAST)


fault(
    "the chaining context is lost",
    _EXPANDED,
    FileManager,
    "open",
    when=lambda _manager, earlier=None: earlier is not None,
)(lambda original, manager, _earlier: original(manager))


@fault("a subsequent script needs no first one", _EXPANDED, ScriptEngine, "_chain_for", _goes_on)
def chain_invented(
    original: Original, engine: ScriptEngine, manager: Application, value: int
) -> Any:
    return original(engine, manager, value if manager.name in engine._chains else Chaining.FIRST)


@fault("a subsequent script ends the chain", _EXPANDED, ScriptEngine, "_chain_for", _goes_on)
def chain_ends_early(
    original: Original, engine: ScriptEngine, manager: Application, _value: int
) -> Any:
    return original(engine, manager, Chaining.LAST)


@fault("the last script leaves the chain open", _EXPANDED, ScriptEngine, "_chain_for", _goes_on)
def chain_stays(original: Original, engine: ScriptEngine, manager: Application, _value: int) -> Any:
    return original(engine, manager, Chaining.SUBSEQUENT)


fault(
    "a chain outlasts a reset",
    _EXPANDED,
    ScriptEngine,
    "reset",
    when=lambda engine: bool(engine._chains),
)(skipped)

_SESSIONS: dict[str, Session] = {}


@fault("the file context outlasts its command session", _COMPACT, FileManager, "open")
def one_session(original: Original, manager: FileManager, *earlier: Session | None) -> Session:
    return Session(_SESSIONS.setdefault(manager.name, original(manager, *earlier)).run)


fault("a warning halts the script", _COMPACT, applications, "halts_script", is_warning)(
    returning(True)
)
fault(
    "an error does not halt the script",
    f"{_EXPANDED} {_COMPACT}",
    applications,
    "halts_script",
    when=lambda sw: not (is_success(sw) or is_warning(sw)),
)(returning(False))


@fault(
    "a command that fails is not counted",
    _COMPACT,
    script_codec,
    "build_compact_response",
    when=lambda _executed, last: not is_success(last.sw),
)
def failure_not_counted(original: Original, executed: int, last: Response) -> Any:
    return original(executed - 1, last)


@fault(
    "P3 00 of GET RESPONSE gives 6C XX",
    f"{_COMPACT} ts103481/6.5.1 ts103481/6.5.3.1 ts103481/6.5.6",
    compact,
    "_get_response",
)
def length_demanded(_original: Original, _command: object, waiting: Response) -> Response:
    return Response(sw=0x6C00 | len(waiting.data) & 0xFF)


def _takes(script_format: Format) -> Condition:
    return lambda given, _script: given is script_format


for _format in (Format.COMPACT, Format.EXPANDED):
    _kind = _format.name.lower()
    fault(f"the {_kind} TAR takes both formats", _FORMATS, Format, "is_expanded", _takes(_format))(
        lambda original, _format, script: script_codec.is_expanded(script)
    )
    fault(
        f"the {_kind} TAR takes the other format", _FORMATS, Format, "is_expanded", _takes(_format)
    )(lambda original, *arguments: not original(*arguments))
