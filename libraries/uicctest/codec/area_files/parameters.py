"""Configuration parameter files: .par (TS 51.013 annex G)."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import field, replace
from difflib import get_close_matches

from uicctest.codec.area_files.lines import LineError, hex_bytes, read_lines
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.parameters import (
    InstallParameters,
    LoadParameters,
    MenuEntry,
    SimParameters,
    ToolkitParameters,
)

AID_SIZES = range(5, 17)
MAX_INSTANCES = 255
ONE_MESSAGE_BLOCK = 0x6C
"""The most LOAD data that fits one short message with the security of 4.7.3.1."""

_INSTALL = "INSTALL(install)"
_MEMORY = ("InstallationNonVolatileMemSize", "InstallationVolatileMemSize")
_TOOLKIT = (
    "PriorityLevel",
    "MaxNumberOfTimers",
    "MaxMenuEntryTextLength",
    "MaxNumberOfMenuEntries",
)
_MSL = ("MSLFieldLength", "MSLParameter", "MSLData")
_SIM = ("AccessDomain", *_TOOLKIT, "MenuEntriesPositionIdentifier", "MaxNumberOfChannels", *_MSL)
_VENDORS_ENTRIES = "MaxMenuEntryNumber"
"""Gemalto's Developer Suite writes it beside MaxNumberOfMenuEntries. G.2.5 does not list it."""
_VENDORS_SECTIONS = ("23.048", "File")
"""It also adds its own keys and output files. They are passed over: the profile has the keys."""
_VENDORS_SETTINGS = "Params"
_NAMES = {
    "CONVERT": ("PackageAID", "PackageName", "PackageVersion", "AppletClassAID", "AppletClassName"),
    "INSTALL(load)": ("PackageAID", "PackageNonVolatileMemSize", *_MEMORY),
    "LOAD": ("MaxLoadCommandDataLength",),
    _INSTALL: (
        *("PackageAID", "AppletClassAID", "InstanceAID", "AppletSpecificParameters"),
        *_MEMORY,
        *_SIM,
        _VENDORS_ENTRIES,
    ),
}
_LONGEST_NAME = 40
_ALIKE = 0.75
_PER_APPLET = ("AppletClassAID", "AppletClassName")


@frozen
class Instance:
    package: bytes
    applet: bytes
    aid: bytes
    parameters: InstallParameters


@frozen
class ParameterFile:
    package: bytes
    package_name: str
    load_parameters: LoadParameters
    block_size: int
    instances: tuple[Instance, ...]


@frozen
class _Value:
    line: int
    text: str


@frozen
class _Section:
    name: str
    line: int
    values: dict[str, list[_Value]] = field(default_factory=dict)


@frozen
class _Settings:
    """The values in force for one command. An empty value is an absent one (G.1)."""

    line: int
    values: dict[str, _Value]

    def has(self, name: str) -> bool:
        return name in self.values and bool(self.values[name].text)

    def error(self, name: str, cause: str) -> LineError:
        line = self.values[name].line if name in self.values else self.line
        return LineError(line, f"{name} {cause}")

    def octets(self, name: str, sizes: range | None = None) -> bytes:
        if not self.has(name):
            if sizes:
                raise self.error(name, "needs a value")
            return b""
        try:
            value = hex_bytes(self.values[name].text, name)
        except CodecError as error:
            raise LineError(self.values[name].line, str(error)) from None
        if sizes and len(value) not in sizes:
            allowed = f"{sizes[0]} to {sizes[-1]} bytes" if len(sizes) > 1 else "one byte"
            raise self.error(name, f"takes {allowed}, not {len(value)}")
        return value

    def byte(self, name: str) -> int:
        return self.octets(name, range(1, 2))[0]

    def amount(self, name: str) -> int | None:
        return int.from_bytes(self.octets(name, range(1, 5))) if self.has(name) else None


def parse_parameters(data: bytes) -> ParameterFile:
    sections = _sections(data)
    general = [section for section in sections if section.name != _INSTALL]
    if not general:
        raise CodecError("it has no [CONVERT] or [INSTALL(load)] section")
    load = _Settings(general[0].line, {n: v[-1] for s in general for n, v in s.values.items()})
    size = "MaxLoadCommandDataLength"
    block_size = load.byte(size) if load.has(size) else ONE_MESSAGE_BLOCK
    if not block_size:
        raise load.error(size, "cannot be 00")
    non_volatile, volatile = map(load.amount, _MEMORY)
    return ParameterFile(
        load.octets("PackageAID", AID_SIZES),
        load.values["PackageName"].text if load.has("PackageName") else "",
        LoadParameters(load.amount("PackageNonVolatileMemSize"), volatile, non_volatile),
        block_size,
        _instances(sections),
    )


def _unknown(line: int, kind: str, name: str, known: Iterable[str]) -> LineError:
    name = name[:_LONGEST_NAME]
    spellings = {each.lower(): each for each in known}
    nearest = get_close_matches(name.lower(), spellings, 1, _ALIKE)
    hint = (
        f"did you mean {spellings[nearest[0]]}?" if nearest else "a ; before it makes it a comment"
    )
    return LineError(line, f"{name!r} is not {kind}; {hint}")


def _sections(data: bytes) -> list[_Section]:
    sections: list[_Section] = []
    is_passed_over = False
    for number, line in read_lines(data):
        text = line.partition(";")[0].strip()
        if heading := re.fullmatch(r"\[(.*)\]", text):
            name = "".join(heading[1].split())
            if is_passed_over := name in _VENDORS_SECTIONS:
                continue
            if name == _VENDORS_SETTINGS:
                cause = "this is a settings file of Gemalto's tool (.ils); use its .install file"
                raise LineError(number, cause)
            if name not in _NAMES:
                raise _unknown(number, "a section", name, _NAMES)
            if name != _INSTALL and any(section.name == name for section in sections):
                raise LineError(number, f"[{name}] may come only once")
            sections.append(_Section(name, number))
        elif text and not is_passed_over:
            name, equals, value = (part.strip() for part in text.partition("="))
            if not equals or not sections:
                raise LineError(number, "expected a [section], or Name = value within one")
            section = sections[-1]
            if name not in _NAMES[section.name]:
                raise _unknown(
                    number, f"a parameter of [{section.name}]", name, _NAMES[section.name]
                )
            if name in section.values and section.name != _INSTALL and name not in _PER_APPLET:
                raise LineError(number, f"{name} comes twice in [{section.name}]")
            section.values.setdefault(name, []).append(_Value(number, value))
    return sections


def _instances(sections: list[_Section]) -> tuple[Instance, ...]:
    """G.2.1: a repeated parameter's nth value is for applet n, and a value holds until replaced."""
    instances: list[Instance] = []
    in_force: dict[str, list[_Value]] = {}
    for section in sections:
        if section.name != _INSTALL:
            in_force |= section.values
            continue
        for index in range(max(map(len, section.values.values()), default=1)):
            in_force |= {name: [_nth(values, index)] for name, values in section.values.items()}
            chosen = {name: _nth(values, len(instances)) for name, values in in_force.items()}
            instance = _instance(_Settings(section.line, chosen))
            if any(other.aid == instance.aid for other in instances):
                raise LineError(section.line, "this instance needs an InstanceAID of its own")
            if len(instances) == MAX_INSTANCES:
                raise LineError(section.line, f"a file has at most {MAX_INSTANCES} instances")
            instances.append(instance)
    return tuple(instances)


def _nth(values: list[_Value], index: int) -> _Value:
    return values[min(index, len(values) - 1)]


def _instance(settings: _Settings) -> Instance:
    package, applet, aid = (
        settings.octets(name, AID_SIZES) for name in ("PackageAID", "AppletClassAID", "InstanceAID")
    )
    settings = _with_standard_names(settings)
    non_volatile, volatile = map(settings.amount, _MEMORY)
    parameters = InstallParameters(
        settings.octets("AppletSpecificParameters"),
        _sim_parameters(settings) if any(map(settings.has, _SIM)) else None,
        non_volatile_quota=non_volatile,
        volatile_quota=volatile,
    )
    return Instance(package, applet, aid, parameters)


def _with_standard_names(settings: _Settings) -> _Settings:
    standard = "MaxNumberOfMenuEntries"
    if not settings.has(_VENDORS_ENTRIES):
        return settings
    entries = settings.byte(_VENDORS_ENTRIES)
    if not settings.has(standard):
        return replace(
            settings, values=settings.values | {standard: settings.values[_VENDORS_ENTRIES]}
        )
    if entries != settings.byte(standard):
        raise settings.error(_VENDORS_ENTRIES, f"differs from {standard}, which means the same")
    return settings


def _sim_parameters(settings: _Settings) -> SimParameters:
    priority, timers, text_length, entries = map(settings.byte, _TOOLKIT)
    pairs = settings.octets("MenuEntriesPositionIdentifier") if entries else b""
    if len(pairs) != 2 * entries:
        raise settings.error(
            "MenuEntriesPositionIdentifier",
            f"has {len(pairs)} bytes, but MaxNumberOfMenuEntries asks for {2 * entries}",
        )
    has_channels, has_msl = settings.has("MaxNumberOfChannels"), any(map(settings.has, _MSL))
    length = settings.byte("MSLFieldLength") if has_msl else 0
    msl = settings.octets("MSLParameter") + settings.octets("MSLData")
    if len(msl) != length:
        cause = f"is {length}, but MSLParameter and MSLData have {len(msl)} bytes"
        raise settings.error("MSLFieldLength", cause)
    menu = tuple(map(MenuEntry, pairs[::2], pairs[1::2]))
    channels = settings.byte("MaxNumberOfChannels") if has_channels else 0
    return SimParameters(
        settings.octets("AccessDomain", range(1, 0x80)),
        ToolkitParameters(priority, timers, text_length, menu, channels, msl),
        fields_left_out=1 if has_msl else 2 if has_channels else 3,
    )
