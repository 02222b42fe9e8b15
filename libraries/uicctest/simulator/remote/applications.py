"""The remote management applications, and which application a TAR names."""

from __future__ import annotations

import logging
from collections.abc import Callable, Mapping
from dataclasses import replace
from enum import Enum, auto
from functools import partial
from typing import Any, ClassVar, TypeAlias

from uicctest.codec import hexstring
from uicctest.codec.apdu import Command, Response
from uicctest.codec.frozen import frozen
from uicctest.codec.ota.script import is_expanded
from uicctest.codec.status import Sw, is_success, is_warning
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files import AccessDomain, FileSystem
from uicctest.simulator.platform.platform import Platform
from uicctest.simulator.platform.registry import SecurityDomain
from uicctest.simulator.task import Task

_log = logging.getLogger("uicctest.simulator")

_CIPHERING, _NEXT_COUNTER = 0x04, 0x18  # in SPI1 (TS 102 225 5.1.1)


def halts_script(sw: int) -> bool:
    """Errors do; warnings and procedure bytes do not (TS 102 226 clause 4)."""
    return not (is_success(sw) or is_warning(sw))


Perform: TypeAlias = Callable[[Command], Task[Response]]
"""Runs one command of a script, which may take proactive commands."""


@frozen
class Session:
    """A command session (TS 102 226 clause 4)."""

    run: Callable[[Command], Response]
    close: Callable[[], None] = lambda: None

    def execute(self, command: Command) -> Response:
        try:
            return self.run(command)
        except Refusal as refusal:
            _log.info("Remote %s refused: %s", command.name, refusal)
            return Response(sw=refusal.sw)


@frozen
class FileManager:
    """Remote file management of the shared file system, or of one ADF (TS 102 226 clause 7)."""

    name: str
    files: FileSystem
    access: AccessDomain
    adf: bytes | None
    chains_across_resets: ClassVar[bool] = True

    def open(self, earlier: Session | None = None) -> Session:
        if earlier:
            return earlier
        context = self.files.remote_context(self.access, self.adf)
        return Session(context.execute, context.close)


@frozen
class ApplicationManager:
    """Remote application management by a security domain (TS 102 226 clause 8)."""

    platform: Platform
    domain: SecurityDomain
    key_version: int
    chains_across_resets: ClassVar[bool] = False

    @property
    def name(self) -> str:
        return self.domain.aid.hex()

    def open(self, earlier: Session | None = None) -> Session:
        """The domain holds what lasts between commands, and each packet names its own keys."""
        return Session(partial(self.platform.execute, self.domain, self.key_version))


class Multiplexer:
    """Takes only PUSH. Its links and connections reach every TAR (TS 102 225 6 and 7)."""

    name = "multiplexer"
    chains_across_resets = False

    def open(self, earlier: Session | None = None) -> Session:
        return Session(lambda _: Response(sw=Sw.INS_NOT_SUPPORTED))


Application: TypeAlias = FileManager | ApplicationManager | Multiplexer


class Format(Enum):
    """The script formats that a TAR takes."""

    COMPACT = auto()
    EXPANDED = auto()
    DETECTED = auto()

    def is_expanded(self, script: bytes) -> bool:
        return is_expanded(script) if self is Format.DETECTED else self is Format.EXPANDED


@frozen
class Target:
    """What a TAR names. `application` is an applet's AID, or None if nothing has the TAR."""

    domain: SecurityDomain
    application: Application | bytes | None = None
    minimum_spi1: int | None = None
    format: Format = Format.DETECTED
    implicit_algorithm: bool | None = None
    """Whether KIc and KID must leave the algorithm unnamed, or must name it. None: either."""
    por_padding: bytes = b""
    """How the padding of a response packet starts. Zeros follow."""


class Directory:
    """Finds the receiving application of a TAR or an AID."""

    def __init__(self, platform: Platform, files: FileSystem, settings: Mapping[str, Any]) -> None:
        self._platform = platform
        self._files = files
        entry = settings["multiplexer"]
        multiplexer = Target(platform.issuer, Multiplexer(), int(entry["minimum_spi1"], 16))
        self._built_in = {hexstring.parse(entry["tar"]): multiplexer}
        self._tars_by_aid: dict[bytes, bytes] = {}
        for name, entry in settings["file_managers"].items():
            if aid := hexstring.parse(entry.get("aid", "")):
                self._tars_by_aid[aid] = hexstring.parse(entry["expanded_tar"])
            access = AccessDomain.parse(hexstring.parse(entry["access_domain"]))
            manager = FileManager(
                name, files, access, hexstring.parse(entry.get("adf", "")) or None
            )
            level = int(entry["minimum_spi1"], 16)
            for key, script_format in (("tar", Format.COMPACT), ("expanded_tar", Format.EXPANDED)):
                target = Target(platform.issuer, manager, level, script_format)
                self._built_in[hexstring.parse(entry[key])] = target
        platform.reserve_tars(self._built_in)

    def find(self, tar: bytes, key_version: int) -> Target:
        choices = self._platform.registry.choices
        padding = bytes.fromhex(choices.por_padding)[:1]
        target = replace(self._find(tar, key_version), por_padding=padding)
        if target.domain is not self._platform.issuer or isinstance(target.application, bytes):
            return target
        level = _CIPHERING * choices.needs_ciphering | _NEXT_COUNTER * choices.needs_next_counter
        return replace(
            target,
            minimum_spi1=(target.minimum_spi1 or 0) | level if level else target.minimum_spi1,
            implicit_algorithm={"implicit": True, "explicit": False}.get(
                choices.algorithm_in_header
            ),
        )

    def _find(self, tar: bytes, key_version: int) -> Target:
        target = self._built_in.get(tar)
        if target and self._is_available(target):
            return target
        receiver = self._platform.receiver(tar)
        if receiver is None:
            return Target(self._platform.issuer)
        if not receiver.is_security_domain:
            return Target(receiver.domain, receiver.aid, receiver.minimum_spi1)
        return Target(
            receiver.domain,
            ApplicationManager(self._platform, receiver.domain, key_version),
            receiver.minimum_spi1,
            Format.COMPACT if receiver.compact_only else Format.DETECTED,
        )

    def find_by_aid(self, aid: bytes, key_version: int) -> tuple[Target, bytes]:
        """Return the target, and the TAR that stands for it."""
        if tar := self._tars_by_aid.get(aid):
            return self.find(tar, key_version), tar
        registry, issuer = self._platform.registry, self._platform.issuer
        entry = registry.applications.get(aid)
        if entry is None or not registry.is_available(entry):
            return Target(issuer), b""
        tar = entry.tars[0] if entry.tars else bytes(3)
        if isinstance(entry, SecurityDomain):
            manager = ApplicationManager(self._platform, entry, key_version)
            return Target(entry, manager, format=Format.EXPANDED), tar  # Amendment B 3.4.2
        return Target(entry.parent or issuer, aid), tar

    def _is_available(self, target: Target) -> bool:
        manager = target.application
        adf = manager.adf if isinstance(manager, FileManager) else None
        has_files = adf is None or self._files.adf(adf) is not None
        return has_files and self._platform.registry.is_card_usable
