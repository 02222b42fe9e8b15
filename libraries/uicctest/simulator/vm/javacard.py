"""The Java Card as the rest of the simulator sees it, and the selection of applets (JCRE 4)."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from uicctest.codec.apdu import Command, Response
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.vm.activation import Activation
from uicctest.simulator.vm.binding import NativeClass
from uicctest.simulator.vm.classes import JavaError
from uicctest.simulator.vm.content import Content
from uicctest.simulator.vm.errors import VmFault
from uicctest.simulator.vm.exchange import BUFFER_BYTES, Exchange
from uicctest.simulator.vm.framework import (
    APDU,
    APPLET,
    ISO_EXCEPTION,
    MULTI_SELECTABLE,
)
from uicctest.simulator.vm.heap import AppletInstance, entry_point, global_array
from uicctest.simulator.vm.runtime import finish, log


class JavaCard(Content):
    """Its base classes hold the memory, the invocations and the card content."""

    def __init__(self) -> None:
        super().__init__()
        self.apdu: Exchange | None = None
        self.apdu_buffer = global_array(BUFFER_BYTES)
        self.apdu_object = entry_point(APDU, temporary=True)
        self.selecting: AppletInstance | None = None
        self.reselecting = False
        self.uses_t1 = False

    def reset(self) -> None:
        """Lose what a card loses with its power. No applet is told."""
        self._channels.clear()
        self._live.clear()
        self._free()
        for array in self._transients:
            array.wipe()

    def selected(self, channel: int) -> AppletInstance | None:
        return self._channels.get(channel)

    def is_selected(self, applet: AppletInstance) -> bool:
        return applet in self._channels.values()

    def select(self, channel: int, aid: bytes, command: Command | None) -> Response:
        """Select an applet in place of the channel's, and pass it the SELECT, if there is one."""
        if aid not in self.applets:
            raise Refusal(Sw.FILE_NOT_FOUND, f"there is no applet {aid.hex().upper()}")
        applet = self.applets[aid]
        elsewhere = self._siblings(applet, channel)
        if elsewhere and not _is_multiselectable(applet):
            reason = f"the package of {applet} is active on another channel"
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, reason)
        self.reselecting = self.selected(channel) is applet
        try:
            self.deselect(channel)
            self.selecting = applet
            self._channels[channel] = applet
            if not self._accepts_selection(applet, channel, elsewhere):
                raise Refusal(Sw.APPLET_SELECT_FAILED, f"{applet} declined")
        except BaseException:
            self._channels.pop(channel, None)
            self._clear_on_deselect(applet.package)
            raise
        else:
            return self.process(channel, command) if command else Response()
        finally:
            self.selecting, self.reselecting = None, False

    def deselect(self, channel: int) -> None:
        applet = self.selected(channel)
        if applet is None:
            return
        elsewhere = self._siblings(applet, channel)
        try:
            with suppress(JavaError, VmFault):
                if elsewhere and _is_multiselectable(applet):
                    self._call_selected(
                        channel, MULTI_SELECTABLE, "deselect", int(applet in elsewhere)
                    )
                else:
                    self._call_selected(channel, APPLET, "deselect")
        finally:
            del self._channels[channel]
            self._clear_on_deselect(applet.package)

    def process(self, channel: int, command: Command) -> Response:
        """Pass a command to the applet that is selected on the channel."""
        if channel not in self._channels:
            raise Refusal(Sw.APPLET_SELECT_FAILED, f"no applet is selected on channel {channel}")
        exchange = self.apdu = Exchange(command, self.apdu_buffer)
        try:
            self._call_selected(channel, APPLET, "process", self.apdu_object)
        except JavaError as error:
            if not error.cls.is_a(ISO_EXCEPTION):
                log.info("%s did not catch %s", self._channels[channel], error)
                return Response(sw=Sw.TECHNICAL_PROBLEM)
            return exchange.response(error.reason & 0xFFFF)
        except VmFault as fault:
            return Response(sw=fault.sw)
        finally:
            self.apdu = None
        return exchange.response(Sw.OK)

    def may_serve(self, server: AppletInstance | None) -> bool:
        if server is None or server.package is self.running.selected:
            return server is not None
        channel = self.running.channel
        return channel is None or _is_multiselectable(server) or not self._siblings(server, channel)

    def _siblings(self, applet: AppletInstance, channel: int) -> list[AppletInstance]:
        """Return the applets of the same package that are selected on other channels."""
        return [
            other
            for number, other in self._channels.items()
            if number != channel and other.package is applet.package
        ]

    def _accepts_selection(
        self, applet: AppletInstance, channel: int, elsewhere: list[AppletInstance]
    ) -> bool:
        try:
            if elsewhere:
                return bool(
                    self._call_selected(
                        channel, MULTI_SELECTABLE, "select", int(applet in elsewhere)
                    )
                )
            return bool(self._call_selected(channel, APPLET, "select"))
        except (JavaError, VmFault):
            return False

    def _call_selected(
        self, channel: int, declarer: NativeClass, name: str, *arguments: Any
    ) -> Any:
        activation = Activation(self._channels[channel], selected=True, channel=channel)
        return finish(self._invoke(activation, declarer, name, arguments))


def _is_multiselectable(applet: AppletInstance) -> bool:
    return applet.object is not None and applet.object.cls.is_a(MULTI_SELECTABLE)
