"""Remote file management reaches the wrong files, or does its commands wrongly."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from faults.mutant import Change, Condition, Original
from faults.specific.declaring import fault, returning
from uicctest.codec.apdu import Command, Ins, Response
from uicctest.simulator.files import FileSystem, Origin
from uicctest.simulator.files.commands import BY_NAME
from uicctest.simulator.files.context import FileContext
from uicctest.simulator.files.pins import PIN_LENGTH

_SHARED, _ADF = "ts103481/6.4.1", "ts103481/6.4.2"
_BOTH = f"{_SHARED} {_ADF}"


def _is_remote(ins: Ins) -> Condition:
    return lambda at, command: at.origin is Origin.REMOTE and command.ins == ins


def _command_fault(ins: Ins, what: str, change: Change, areas: str = _BOTH) -> None:
    fault(f"{ins.name} {what}", areas, FileContext, "execute", _is_remote(ins))(change)


for _ins in (
    Ins.UPDATE_BINARY,
    Ins.UPDATE_RECORD,
    Ins.SET_DATA,
    Ins.ACTIVATE_FILE,
    Ins.DEACTIVATE_FILE,
    Ins.VERIFY_PIN,
    Ins.CHANGE_PIN,
    Ins.DISABLE_PIN,
    Ins.ENABLE_PIN,
    Ins.UNBLOCK_PIN,
    Ins.CREATE_FILE,
    Ins.RESIZE_FILE,
    Ins.DELETE,
):
    _command_fault(_ins, "has no effect", returning(Response()))


def _last_byte_lost(original: Original, *command: object) -> Response:
    response: Response = original(*command)
    return Response(response.data[:-1], response.sw)


for _ins in (Ins.READ_BINARY, Ins.READ_RECORD, Ins.SEARCH_RECORD, Ins.INCREASE, Ins.RETRIEVE_DATA):
    _command_fault(_ins, "returns a byte too few", _last_byte_lost)
_command_fault(Ins.SELECT, "returns a byte too few", _last_byte_lost, _SHARED)


def _not_stored(original: Original, at: FileContext, command: Command) -> Any:
    records = at.current_ef().body.records
    before = list(records)
    response = original(at, command)
    records[:] = before
    return response


def _old_value_stays(original: Original, at: FileContext, command: Command) -> Any:
    old = at.store.pins[command.p2].code.value
    return original(at, replace(command, data=command.data[:PIN_LENGTH] + old))


def _failure_not_counted(original: Original, at: FileContext, command: Command) -> Any:
    at.store.pins[command.p2].code.failures = 0
    return original(at, command)


def _offset_ignored(original: Original, at: FileContext, command: Command) -> Any:
    return original(at, replace(command, p1=0, p2=0))


_command_fault(Ins.INCREASE, "returns the sum without storing it", _not_stored)
_command_fault(Ins.CHANGE_PIN, "keeps the old value", _old_value_stays)
_command_fault(Ins.UNBLOCK_PIN, "keeps the old value", _old_value_stays)
_command_fault(Ins.VERIFY_PIN, "forgets failures between sessions", _failure_not_counted)
_command_fault(Ins.UPDATE_BINARY, "ignores its offset", _offset_ignored, "ts103481/6.2.2")

fault(
    "the shared file system's manager selects an ADF by name",
    _SHARED,
    FileContext,
    "execute",
    when=lambda at, command: _is_remote(Ins.SELECT)(at, command) and command.p1 == BY_NAME,
)(returning(Response()))


@fault(
    "the shared file system's manager sees into an ADF",
    _SHARED,
    FileContext,
    "by_identifier",
    when=lambda at, _fid: at.origin is Origin.REMOTE,
)
def adf_in_sight(original: Original, at: FileContext, fid: int) -> Any:
    inside = [adf.children[fid] for adf in at.store.adfs if fid in adf.children]
    return inside[0] if inside and at.df is at.store.mf else original(at, fid)


@fault("an ADF's manager starts at the MF", _ADF, FileSystem, "remote_context")
def starts_at_mf(original: Original, files: FileSystem, *arguments: object) -> Any:
    context = original(files, *arguments)
    context.df = files.mf
    return context


@fault("an ADF's manager cannot reach the MF", _ADF, FileSystem, "remote_context")
def confined(original: Original, *arguments: object) -> Any:
    context = original(*arguments)
    context.sees_mf = False
    return context
