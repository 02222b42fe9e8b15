"""Faults against the requirements that only supplementary tests cover."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from types import SimpleNamespace
from typing import Any

from faults.mutant import Original
from faults.specific.declaring import fault, returning, skipped
from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.ota.script import Chaining
from uicctest.codec.status import Sw, is_success
from uicctest.simulator.api.toolkit import binder
from uicctest.simulator.bip.links import CatTpLinks
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files import FileSystem, contents
from uicctest.simulator.platform.data_store import DataStore
from uicctest.simulator.platform.installation import Installer
from uicctest.simulator.platform.loading import Loader
from uicctest.simulator.platform.platform import Platform
from uicctest.simulator.remote import compact, scripts
from uicctest.simulator.remote.applications import FileManager, Multiplexer
from uicctest.simulator.remote.expanded import ExpandedRun
from uicctest.simulator.remote.push import PushCommands
from uicctest.simulator.remote.scripts import ScriptEngine
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit.registry import Entry, Registry
from uicctest.simulator.toolkit.triggering import Activation


def _tests(numbers: str) -> str:
    return " ".join(f"ts103481/S{number}" for number in numbers.split())


@fault("a warning halts a script", _tests("5.1-1"), compact, "halts_script")
def warning_halts(_original: Original, sw: int) -> bool:
    return not is_success(sw)


@fault("data is cut at 256 bytes", _tests("5.2-1 5.2-2"), compact, "build_compact_response")
def cut_silently(original: Original, executed: int, last: Response) -> Any:
    return original(executed, Response(last.data[:256]) if len(last.data) > 256 else last)


@fault("a full buffer does not end a script", _tests("5.2-3 5.2-4"), ExpandedRun, "_record")
def goes_on(original: Original, run: ExpandedRun, response: Response, le: int | None) -> None:
    was_full = getattr(run, "is_full", False)
    if not was_full:
        original(run, response, le)
    if was_full or run._room < 6:
        vars(run).update(is_full=True, _room=6)


@fault("a script never waits for a session", _tests("5.2-5"), ScriptEngine, "_admit")
def runs_at_once(_original: Original, engine: ScriptEngine, *arguments: Any) -> Task[None]:
    return engine._run_expanded(*arguments)


@fault("an action runs during a session", _tests("5.2-6"), ExpandedRun, "_perform")
def always_acts(_original: Original, _run: ExpandedRun, action: bytes) -> Task[None]:
    if action:
        yield bytes((0xD0, len(action))) + action


@fault("the multiplexer takes chaining", _tests("5.2-7"), ScriptEngine, "_chain_for")
def any_chain(original: Original, engine: ScriptEngine, application: Any, chaining: Any) -> Any:
    return original(engine, application, None if isinstance(application, Multiplexer) else chaining)


@fault("the last script leaves a chain open", _tests("5.2-8 5.4-2 5.5-1"), scripts, "_chaining_of")
def never_last(original: Original, script: object) -> Any:
    chaining = original(script)
    return Chaining.SUBSEQUENT if chaining == Chaining.LAST else chaining


fault("nothing else ends a chain", _tests("5.2-9 5.2-10"), ScriptEngine, "_end_chain")(skipped)
fault("a load outlasts a reset", _tests("5.5-2"), Loader, "abort")(skipped)


@fault("a chain forgets its files", _tests("5.4-1"), FileManager, "open")
def forgets(original: Original, manager: FileManager, _earlier: object = None) -> Any:
    return original(manager)


@fault("STORE DATA has one block only", _tests("5.5-12"), DataStore, "take_block")
def one_block(original: Original, store: DataStore, domain: object, command: Command) -> object:
    return original(store, domain, replace(command, p2=0))


fault("any forbidden list is taken", _tests("5.5-13"), DataStore, "_store")(skipped)
fault(
    "the ICCID and the pushed data are lost",
    _tests("5.6-4 5.6-6 5.6-15"),
    PushCommands,
    "_identification",
)(returning(b""))
fault("the channel outlasts its link", _tests("5.6-8"), CatTpLinks, "_remove")(lambda *_: iter(()))


@fault("empty identification data is replaced", _tests("5.6-5"), PushCommands, "_identification")
def never_empty(original: Original, push: PushCommands, data: bytes) -> Any:
    return original(push, data) or original(push, b"")


@fault("the pushed SDU size is ignored", _tests("5.6-7"), CatTpLinks, "establish")
def own_size(original: Original, *arguments: Any) -> Any:
    links, port, identification, _size, *rest = arguments
    return original(links, port, identification, 1024, *rest)


@fault("an ADF's manager starts in the MF", _tests("5.1-2"), FileSystem, "remote_context")
def no_adf(original: Original, files: FileSystem, domain: object, _adf: object = None) -> Any:
    return original(files, domain)


@fault("an instance gets its class's AID", _tests("5.5-3"), Installer, "install")
def class_aid(original: Original, installer: Installer, domain: object, request: Any) -> None:
    original(installer, domain, replace(request, application=request.module))


@fault("menu positions are ignored", _tests("5.5-6"), Registry, "_menu_slots")
def always_last(original: Original, *arguments: Any) -> Any:
    return tuple((0, item) for _, item in original(*arguments))


@fault("the card's item identifiers start at 129", _tests("5.5-7"), Registry, "_menu_slots")
def one_higher(original: Original, *arguments: Any) -> Any:
    return tuple((position, item + 1) for position, item in original(*arguments))


@fault("GET STATUS always starts again", _tests("5.5-9"), Platform, "_dispatch")
def first_page(original: Original, *arguments: Any) -> Any:
    *rest, command = arguments
    return original(*rest, replace(command, p2=2) if command.ins == Ins.STATUS else command)


@fault("the card resources never change", _tests("5.5-10"), Platform, "_dispatch")
def fixed_resources(original: Original, *arguments: Any) -> Any:
    fixed = Response(bytes.fromhex("FF21 0B 810101 82021000 83020400"))
    return fixed if arguments[-1].ins == Ins.GET_DATA else original(*arguments)


@fault("each refusal is 6F 00", _tests("5.5-11"), Platform, "_dispatch")
def no_diagnosis(original: Original, *arguments: Any) -> Any:
    try:
        return original(*arguments)
    except Refusal:
        return Response(sw=Sw.TECHNICAL_PROBLEM)


def _answer_fault(name: str, numbers: str, change: Callable[[Response], Response]) -> None:
    @fault(name, _tests(numbers), PushCommands, "execute")
    def execute(original: Original, *arguments: Any) -> Task[Response]:
        return change((yield from original(*arguments)))


_answer_fault(
    "PUSH always reports success", "5.6-1 5.6-2 5.6-13 5.6-14 5.6-16", lambda _: Response()
)
_answer_fault("PUSH gives no reason", "5.6-3 5.6-9 5.6-10 5.6-11", lambda it: Response(sw=it.sw))
_answer_fault("PUSH always reports failure", "5.6-12", lambda _: Response(sw=Sw.TECHNICAL_PROBLEM))


fault("clearEvent frees nothing", "ts51013/S6.2.9.3 ts31213/S5.2.5.1", Entry, "clear_event")(
    skipped
)


@fault("each system handler is always available", "ts51013/S6.2.8.8", Activation, "handler")
def any_handler(_original: Original, activation: Activation, kind: Any) -> Any:
    return activation.handlers.get(kind)


@fault(
    "getTheHandler works outside processToolkit",
    "ts31213/S5.2.4.1",
    binder,
    "activation_of",
    lambda vm: binder.runtime_of(vm).running is None,
)
def outside_a_triggering(_original: Original, _vm: object) -> Any:
    return SimpleNamespace(handler=lambda _kind: None)


@fault("increase adds nothing", "ts51013/S6.3.9.3", contents, "increase")
def adds_nothing(original: Original, at: object, increment: bytes) -> Any:
    return original(at, bytes(len(increment)))
