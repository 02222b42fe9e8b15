"""Spares Robot from inspecting the library's argument converters anew for each keyword call."""

from __future__ import annotations

from functools import cached_property

from robot import running
from robot.running.testlibraries import ClassLibrary


class _KeepingLibrary(ClassLibrary):  # type: ignore[misc]
    @cached_property
    def converters(self) -> object:
        return super().converters


class KeptConverters:
    """A listener. The inspection takes a fifteenth of a campaign's time.

    Robot has no public way to keep its result, so this changes the class of Robot's record of
    the library. Other libraries are left alone.
    """

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, library: object) -> None:
        self._library = library

    def start_library_keyword(
        self, _data: object, called: running.LibraryKeyword, _outcome: object
    ) -> None:
        if type(called.owner) is ClassLibrary and called.owner.code is type(self._library):
            called.owner.__class__ = _KeepingLibrary
