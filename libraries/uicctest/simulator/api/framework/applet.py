"""Applet."""

from __future__ import annotations

from uicctest.codec.status import Sw
from uicctest.simulator.api.framework.aid import read_aid
from uicctest.simulator.vm.binding import do_nothing
from uicctest.simulator.vm.framework import APPLET, ISO_EXCEPTION
from uicctest.simulator.vm.heap import ByteArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard

APPLET.static(0, "void <init>()")(do_nothing)
APPLET.method(4, "void deselect()")(do_nothing)
APPLET.method(5, "Shareable getShareableInterfaceObject(AID, byte)")(do_nothing)
APPLET.declare(7, "void process(APDU)")


@APPLET.static(1, "void install(byte[], short, byte)")
def install(vm: JavaCard, array: ByteArray | None, offset: int, length: int) -> None:
    raise ISO_EXCEPTION.error(Sw.FUNCTION_NOT_SUPPORTED)


@APPLET.static(2, "boolean reSelectingApplet()")
def reselecting_applet(vm: JavaCard) -> bool:
    return vm.reselecting


@APPLET.method(1, "void register()")
def register(vm: JavaCard, this: JavaObject) -> None:
    vm.register(this, None)


@APPLET.method(2, "void register(byte[], short, byte)")
def register_as(
    vm: JavaCard, this: JavaObject, array: ByteArray | None, offset: int, length: int
) -> None:
    vm.register(this, read_aid(vm, array, offset, length))


@APPLET.method(3, "boolean selectingApplet()")
def selecting_applet(vm: JavaCard, this: JavaObject) -> bool:
    return vm.selecting is not None and vm.selecting.object is this


@APPLET.method(6, "boolean select()")
def select(vm: JavaCard, this: JavaObject) -> bool:
    return True
