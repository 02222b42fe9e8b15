"""An applet's crash in words, with the names and lines that its CAP file gives."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from uicctest.codec.cap import Cap
from uicctest.codec.cap.crash import Crash, Place, Thrown
from uicctest.codec.cap.debug import DebugInfo
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import show
from uicctest.probe.api import api_of, families
from uicctest.probe.package import ProbeSettings

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench

_MOST_PLACES = 10


def describe_crash(bench: Bench, crash: Crash) -> str | None:
    """Return None for the probe, which throws only when a test tells it to."""
    stated = bench.stated_profile.probe
    probes = ProbeSettings(stated.aid_prefix, stated.envelope_tag[0]).package_aids
    if crash.trace and crash.trace[-1].package in probes:
        return None
    return _describe(crash, bench.manager.loaded if bench.has_built("manager") else {})


def _describe(crash: Crash, loaded: Mapping[bytes, Cap]) -> str:
    names: dict[bytes, DebugInfo] = {}
    remarks = []
    for aid in dict.fromkeys(place.package for place in crash.trace):
        try:
            names[aid] = _debug_info(loaded.get(aid))
        except CodecError as error:
            remarks.append(f"Package {show(aid)} shows no source lines: {error}.")
    if isinstance(crash.cause, Thrown):
        ending = f"did not catch {_exception(crash.cause, names)} in {crash.method}()."
    else:
        ending = f"was stopped in {crash.method}(): {crash.cause}."
    places = [crash.api_method] if crash.api_method else []
    places += [_place(place, names) for place in crash.trace]
    lines = [f"    at {place}" for place in places[:_MOST_PLACES]]
    if len(places) > _MOST_PLACES:
        lines.append(f"    and {len(places) - _MOST_PLACES} more")
    return "\n".join([f"Applet {show(crash.applet)} {ending}", *lines, *remarks])


def _debug_info(cap: Cap | None) -> DebugInfo:
    if cap is None:
        raise CodecError("Load Package has not read its file")
    if cap.debug is None:
        raise CodecError("it has no Debug component. Compile with -g, and convert with -debug")
    return DebugInfo.parse(cap.debug)


def _place(place: Place, names: Mapping[bytes, DebugInfo]) -> str:
    source = names[place.package].place(place.offset) if place.package in names else None
    return source or f"offset {place.offset:04X} in the methods of package {show(place.package)}"


def _exception(thrown: Thrown, names: Mapping[bytes, DebugInfo]) -> str:
    name, home = thrown.name, thrown.own_class
    if home and home.package in names:
        name = names[home.package].classes.get(home.offset, name)
    details = [thrown.why] if thrown.why else []
    if thrown.reason is not None:
        reason = _reason_name(thrown.name, thrown.reason) or show(thrown.reason.to_bytes(2))
        details.insert(0, f"reason {reason}")
    return f"{name} ({': '.join(details)})" if details else name


def _reason_name(exception: str, reason: int) -> str | None:
    """The probe's tables have the constants of the APIs' exceptions."""
    api = next((api for api in map(api_of, families()) if exception in api.exceptions), None)
    return api.name_of(reason, exception.rpartition(".")[2]) if api else None
