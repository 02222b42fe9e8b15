"""Follows an exception out of an applet, and logs it if no status word speaks for it."""

from __future__ import annotations

import logging
from collections.abc import Callable

from uicctest.codec.cap.crash import LOGGER, Crash, Place, Thrown
from uicctest.simulator.vm.classes import JavaError
from uicctest.simulator.vm.errors import VmFault
from uicctest.simulator.vm.framework import CARD_EXCEPTION, CARD_RUNTIME_EXCEPTION, ISO_EXCEPTION
from uicctest.simulator.vm.heap import AppletInstance
from uicctest.simulator.vm.package import Package

IsStatus = Callable[[JavaError], bool]
"""Says whether the card answers with the reason of this ISOException."""

_log = logging.getLogger(LOGGER)
_WITHOUT_STATUS = frozenset({"select", "deselect", "uninstall", "getShareableInterfaceObject"})


class Trail:
    """Where the latest exception of one invocation has passed."""

    __slots__ = ("_api_method", "_error", "_places", "_why", "rethrowable")

    def __init__(self) -> None:
        self._error: Exception | None = None
        self._places: dict[int, tuple[Package, int]] = {}
        self._api_method = self._why = ""
        self.rethrowable: object = None
        """The object that a handler got. Thrown again, as by `finally`, it keeps its origin."""

    def note(
        self, error: JavaError | VmFault, depth: int, package: Package, at: int, api_method: str
    ) -> None:
        instance = error.instance if isinstance(error, JavaError) else None
        if error is not self._error and (instance is None or instance is not self.rethrowable):
            self._places, self._api_method = {}, api_method
            self._why = error.cause if isinstance(error, JavaError) else ""
        self._error = error
        self._places.setdefault(depth, (package, at))

    def report(
        self,
        applet: AppletInstance,
        method: str,
        error: JavaError | VmFault,
        is_status: IsStatus | None = None,
    ) -> None:
        """Log that `method` ended with `error`, unless that is how it gives a status word."""
        if isinstance(error, JavaError) and error.cls.is_a(ISO_EXCEPTION):
            gives_status = is_status(error) if is_status else method not in _WITHOUT_STATUS
            if gives_status:
                return
        is_followed = error is self._error
        places = [self._places[n] for n in sorted(self._places, reverse=True) if is_followed]
        packages = [package for package, _ in places]
        why = self._why if is_followed else ""
        cause = _thrown(error, packages, why) if isinstance(error, JavaError) else error.reason
        trace = tuple(Place(package.aid, at) for package, at in places)
        _log.debug(Crash(applet.aid, method, cause, trace, self._api_method if places else ""))


def _thrown(error: JavaError, packages: list[Package], why: str) -> Thrown:
    cls = error.cls
    has_reason = cls.is_a(CARD_EXCEPTION) or cls.is_a(CARD_RUNTIME_EXCEPTION)
    homes = (
        Place(package.aid, offset)
        for package in packages
        for offset, each in package.classes_at.items()
        if each is cls
    )
    reason = error.reason & 0xFFFF if has_reason else None
    return Thrown(cls.name, reason, next(homes, None), why)
