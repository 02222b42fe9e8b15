"""The methods of ToolkitRegistry."""

from __future__ import annotations

from collections.abc import Callable

from uicctest.codec.file_control import LifeCycle
from uicctest.simulator.api.access.uicc_access import context_of, uicc_exception
from uicctest.simulator.api.toolkit.binder import Body, body, runtime_of
from uicctest.simulator.files import FileSystem
from uicctest.simulator.files.problems import Problem
from uicctest.simulator.toolkit.errors import Reason, ToolkitError
from uicctest.simulator.toolkit.events import FILE_EVENTS, RESOURCE_EVENTS, Event
from uicctest.simulator.toolkit.file_events import files_in_list
from uicctest.simulator.toolkit.registry import Entry, MenuItem, Registry, WatchedFile
from uicctest.simulator.vm.framework import SYSTEM_EXCEPTION, SystemReason
from uicctest.simulator.vm.heap import ByteArray, JavaArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard
from uicctest.simulator.vm.numbers import to_byte

_AID_LENGTHS = range(5, 17)


def _updating(vm: JavaCard, entry: Entry) -> Registry:
    """Return the registry, whose updates take part in the applet's transaction."""
    registry = runtime_of(vm).registry
    if registry.get(entry.aid) is not entry:  # another applet kept a deleted one's object
        raise ToolkitError(Reason.REGISTRY_ERROR)
    vm.on_abort(registry.checkpoint(entry))
    return registry


def _set_event(vm: JavaCard, entry: Entry, event: int) -> None:
    _updating(vm, entry).set_events(entry, [event])


def _set_event_list(vm: JavaCard, entry: Entry, array: JavaArray, offset: int, length: int) -> None:
    events = vm.check(array, offset, length).data[offset : offset + length]
    signed = map(to_byte, events) if isinstance(array, ByteArray) else events
    _updating(vm, entry).set_events(entry, signed)


def _clear_event(vm: JavaCard, entry: Entry, event: int) -> None:
    _updating(vm, entry)
    entry.clear_event(event)


def _is_event_set(vm: JavaCard, entry: Entry, event: int) -> bool:
    return entry.is_set(event)


def event_methods(event_type: str) -> tuple[Body, Body, Body, Body]:
    """Return setEvent, setEventList, clearEvent and isEventSet, for events of a Java type."""
    return (
        Body(f"void setEvent({event_type})", _set_event),
        Body(f"void setEventList({event_type}[], short, short)", _set_event_list),
        Body(f"void clearEvent({event_type})", _clear_event),
        Body(f"boolean isEventSet({event_type})", _is_event_set),
    )


def _menu_item(
    vm: JavaCard,
    array: ByteArray,
    offset: int,
    length: int,
    next_action: int,
    has_help: int,
    icon_qualifier: int,
    icon: int,
) -> MenuItem:
    text = vm.read(array, offset, length)
    return MenuItem(text, next_action & 0xFF, bool(has_help), icon_qualifier & 0xFF, icon & 0xFF)


@body("byte initMenuEntry(byte[], short, short, byte, boolean, byte, short)")
def init_menu_entry(vm: JavaCard, entry: Entry, array: ByteArray, *details: int) -> int:
    return _updating(vm, entry).add_item(entry, _menu_item(vm, array, *details))


@body("void changeMenuEntry(byte, byte[], short, short, byte, boolean, byte, short)")
def change_menu_entry(
    vm: JavaCard, entry: Entry, identifier: int, array: ByteArray, *details: int
) -> None:
    _updating(vm, entry).change_item(entry, identifier & 0xFF, _menu_item(vm, array, *details))


@body("void disableMenuEntry(byte)")
def disable_menu_entry(vm: JavaCard, entry: Entry, identifier: int) -> None:
    _updating(vm, entry).enable_item(entry, identifier & 0xFF, False)


@body("void enableMenuEntry(byte)")
def enable_menu_entry(vm: JavaCard, entry: Entry, identifier: int) -> None:
    _updating(vm, entry).enable_item(entry, identifier & 0xFF, True)


@body("void setMenuEntryTextAttribute(byte, byte[], short, short)")
def set_menu_entry_text_attribute(
    vm: JavaCard, entry: Entry, identifier: int, array: ByteArray, offset: int, length: int
) -> None:
    _updating(vm, entry).format_item(entry, identifier & 0xFF, vm.read(array, offset, length))


@body("byte allocateTimer()")
def allocate_timer(vm: JavaCard, entry: Entry) -> int:
    return _updating(vm, entry).allocate_timer(entry)


@body("void releaseTimer(byte)")
def release_timer(vm: JavaCard, entry: Entry, timer: int) -> None:
    _updating(vm, entry)
    entry.release_timer(timer)


@body("byte allocateServiceIdentifier()")
def allocate_service(vm: JavaCard, entry: Entry) -> int:
    return _updating(vm, entry).allocate_service(entry)


@body("void releaseServiceIdentifier(byte)")
def release_service(vm: JavaCard, entry: Entry, service: int) -> None:
    _updating(vm, entry)
    entry.release_service(service)
    runtime_of(vm).channels.declared_services.pop(service, None)


@body("void requestPollInterval(short)")
def request_poll_interval(vm: JavaCard, entry: Entry, seconds: int) -> None:
    _updating(vm, entry)
    runtime_of(vm).polling.request(entry, seconds)


@body("short getPollInterval()")
def get_poll_interval(vm: JavaCard, entry: Entry) -> int:
    return runtime_of(vm).polling.interval_of(entry)


def _file_event(event: int) -> Event:
    if event not in FILE_EVENTS:
        is_reserved = event in RESOURCE_EVENTS and event != Event.LOCAL_CONNECTION
        raise ToolkitError(Reason.EVENT_NOT_ALLOWED if is_reserved else Reason.EVENT_NOT_SUPPORTED)
    return Event(event)


def _listed_files(
    vm: JavaCard,
    event: int,
    file_list: ByteArray,
    offset: int,
    length: int,
    aid: ByteArray | None,
    aid_offset: int,
    aid_length: int,
) -> set[WatchedFile]:
    paths = vm.read(file_list, offset, length)
    adf = None if aid is None else vm.read(aid, aid_offset, aid_length)
    if adf is not None and len(adf) not in _AID_LENGTHS:
        raise SYSTEM_EXCEPTION.error(SystemReason.ILLEGAL_VALUE)
    return files_in_list(_file_event(event), paths, adf)


def _current_file(vm: JavaCard, event: int, view: JavaObject) -> set[WatchedFile]:
    context = context_of(vm.accessible(view))
    file = context.ef or context.df
    return {WatchedFile(_file_event(event), file.adf_aid, file.path)}


def _refuse_terminated(vm: JavaCard, named: set[WatchedFile]) -> set[WatchedFile]:
    for watched in named:
        file = vm.service(FileSystem).resolve(watched.path, watched.adf)
        if file and any(each.life_cycle is LifeCycle.TERMINATED for each in file.lineage()):
            raise uicc_exception(vm, Problem.TERMINATED)
    return named


def _file_methods(
    parameters: str, files_named: Callable[..., set[WatchedFile]]
) -> tuple[Body, Body]:
    def register(vm: JavaCard, entry: Entry, *arguments: object) -> None:
        _updating(vm, entry)
        entry.files |= _refuse_terminated(vm, files_named(vm, *arguments))

    def deregister(vm: JavaCard, entry: Entry, *arguments: object) -> None:
        _updating(vm, entry)
        entry.files -= _refuse_terminated(vm, files_named(vm, *arguments))

    return (
        Body(f"void registerFileEvent(short, {parameters})", register),
        Body(f"void deregisterFileEvent(short, {parameters})", deregister),
    )


file_list_methods = _file_methods("byte[], short, short, byte[], short, byte", _listed_files)
file_view_methods = _file_methods("FileView", _current_file)
