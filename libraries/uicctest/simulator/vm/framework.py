"""The classes of javacard.framework, up to Java Card 3.0.5, and its exceptions."""

from enum import IntEnum

from uicctest.simulator.vm.binding import NativePackage, do_nothing, set_reason
from uicctest.simulator.vm.heap import JavaObject
from uicctest.simulator.vm.lang import EXCEPTION, RUNTIME_EXCEPTION

FRAMEWORK = NativePackage("javacard.framework", "A0000000620101", (1, 6))

FRAMEWORK.interface("ISO7816", 0)
PIN = FRAMEWORK.interface("PIN", 1)
SHAREABLE = FRAMEWORK.interface("Shareable", 2)
APPLET = FRAMEWORK.define("Applet", 3)
CARD_EXCEPTION = FRAMEWORK.exception("CardException", 4, EXCEPTION)
CARD_RUNTIME_EXCEPTION = FRAMEWORK.exception("CardRuntimeException", 5, RUNTIME_EXCEPTION)
AID = FRAMEWORK.define("AID", 6)
ISO_EXCEPTION = FRAMEWORK.exception("ISOException", 7, CARD_RUNTIME_EXCEPTION)
JCSYSTEM = FRAMEWORK.define("JCSystem", 8)
OWNER_PIN = FRAMEWORK.define("OwnerPIN", 9, implements=(PIN,))
APDU = FRAMEWORK.define("APDU", 10)
PIN_EXCEPTION = FRAMEWORK.exception("PINException", 11, CARD_RUNTIME_EXCEPTION)
APDU_EXCEPTION = FRAMEWORK.exception("APDUException", 12, CARD_RUNTIME_EXCEPTION)
SYSTEM_EXCEPTION = FRAMEWORK.exception("SystemException", 13, CARD_RUNTIME_EXCEPTION)
TRANSACTION_EXCEPTION = FRAMEWORK.exception("TransactionException", 14, CARD_RUNTIME_EXCEPTION)
USER_EXCEPTION = FRAMEWORK.define("UserException", 15, CARD_EXCEPTION)
UTIL = FRAMEWORK.define("Util", 16)
MULTI_SELECTABLE = FRAMEWORK.interface("MultiSelectable", 17)
APPLET_EVENT = FRAMEWORK.interface("AppletEvent", 18)

MULTI_SELECTABLE.declare(0, "boolean select(boolean)")
MULTI_SELECTABLE.declare(1, "void deselect(boolean)")
APPLET_EVENT.declare(0, "void uninstall()")


class SystemReason(IntEnum):
    ILLEGAL_VALUE = 1
    NO_TRANSIENT_SPACE = 2
    ILLEGAL_TRANSIENT = 3
    ILLEGAL_AID = 4
    NO_RESOURCE = 5
    ILLEGAL_USE = 6


class TransactionReason(IntEnum):
    IN_PROGRESS = 1
    NOT_IN_PROGRESS = 2
    BUFFER_FULL = 3


@CARD_EXCEPTION.method(1, "short getReason()")
@CARD_RUNTIME_EXCEPTION.method(1, "short getReason()")
def get_reason(vm: object, this: JavaObject) -> int:
    return this.state or 0


CARD_EXCEPTION.method(2, "void setReason(short)")(set_reason)
CARD_RUNTIME_EXCEPTION.method(2, "void setReason(short)")(set_reason)
USER_EXCEPTION.static(0, "void <init>()")(do_nothing)
USER_EXCEPTION.static(1, "void <init>(short)")(set_reason)


@USER_EXCEPTION.static(2, "void throwIt(short)")
def throw_user_exception(vm: object, reason: int) -> None:
    raise USER_EXCEPTION.error(reason)
