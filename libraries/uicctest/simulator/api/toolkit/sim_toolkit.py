"""sim.toolkit (TS 43.019 annexes A and B)."""

from __future__ import annotations

from collections.abc import Callable
from typing import NoReturn

from uicctest.simulator.api.aids import SIM_TOOLKIT_AID
from uicctest.simulator.api.toolkit import editing, profile, registering, viewing
from uicctest.simulator.api.toolkit.binder import Binder, Body, body, registry_object
from uicctest.simulator.remote import message_view
from uicctest.simulator.toolkit.errors import Reason
from uicctest.simulator.toolkit.handlers import TlvList
from uicctest.simulator.toolkit.registry import Family
from uicctest.simulator.toolkit.triggering import Handler
from uicctest.simulator.vm.binding import NativePackage, set_reason
from uicctest.simulator.vm.framework import CARD_RUNTIME_EXCEPTION, SHAREABLE
from uicctest.simulator.vm.heap import JavaObject
from uicctest.simulator.vm.javacard import JavaCard

PACKAGE = NativePackage("sim.toolkit", SIM_TOOLKIT_AID, (2, 6))

PACKAGE.interface("ToolkitConstants", 0)
TOOLKIT_INTERFACE = PACKAGE.interface("ToolkitInterface", 1, SHAREABLE)
VIEW_HANDLER = PACKAGE.define("ViewHandler", 2)
EDIT_HANDLER = PACKAGE.define("EditHandler", 4, VIEW_HANDLER)
PROACTIVE_RESPONSE_HANDLER = PACKAGE.define("ProactiveResponseHandler", 5, VIEW_HANDLER)
ENVELOPE_RESPONSE_HANDLER = PACKAGE.define("EnvelopeResponseHandler", 6, EDIT_HANDLER)
TOOLKIT_EXCEPTION = PACKAGE.define("ToolkitException", 7, CARD_RUNTIME_EXCEPTION)
ENVELOPE_HANDLER = PACKAGE.define("EnvelopeHandler", 8, VIEW_HANDLER)
TOOLKIT_REGISTRY = PACKAGE.define("ToolkitRegistry", 9)
PROACTIVE_HANDLER = PACKAGE.define("ProactiveHandler", 10, EDIT_HANDLER)

BINDER = Binder(TOOLKIT_EXCEPTION, {Reason.TAR_NOT_DEFINED: 16})
_SW1_RP_ERROR = 0x9E


@TOOLKIT_EXCEPTION.static(0, "void throwIt(short)")
def throw_it(vm: JavaCard, reason: int) -> NoReturn:
    raise TOOLKIT_EXCEPTION.error(reason)


@body("void post(byte)")
def post(vm: JavaCard, handler: TlvList, sw1: int) -> None:
    editing.post(vm, handler, sw1 & 0xFF != _SW1_RP_ERROR)


@body("void postAsBERTLV(byte, byte)")
def post_as_ber_tlv(vm: JavaCard, handler: TlvList, sw1: int, tag: int) -> None:
    editing.post(vm, handler, sw1 & 0xFF != _SW1_RP_ERROR, tag)


@body("ToolkitRegistry getEntry()")
def get_entry(vm: JavaCard) -> JavaObject:
    """Unlike its successor, this serves an applet that has not called register() yet."""
    return registry_object(vm, Family.SIM, TOOLKIT_REGISTRY, TOOLKIT_INTERFACE)


def _of_the_message(name: str, measure: Callable[[TlvList], int]) -> Body:
    return Body(f"short {name}()", lambda vm, handler: measure(handler))


TOOLKIT_EXCEPTION.static(1, "void <init>(short)")(set_reason)
TOOLKIT_INTERFACE.declare(0, "void processToolkit(byte)")
BINDER.methods(
    VIEW_HANDLER,
    1,
    viewing.find_tlv,
    viewing.copy_value,
    viewing.compare_value,
    viewing.get_value_byte,
    viewing.find_and_copy,
    viewing.find_and_copy_part,
    viewing.find_and_compare,
    viewing.find_and_compare_part,
    viewing.copy,
    viewing.get_length,
    viewing.get_value_length,
)
BINDER.methods(
    EDIT_HANDLER,
    12,
    editing.append_bytes,
    editing.append_byte,
    editing.append_two_bytes,
    editing.append_byte_and_bytes,
    editing.append_array,
    editing.clear,
)
BINDER.methods(
    PROACTIVE_RESPONSE_HANDLER,
    12,
    viewing.get_item_identifier,
    viewing.get_additional_information_length,
    viewing.get_text_string_length,
    viewing.copy_text_string,
    viewing.copy_additional_information,
    viewing.get_text_string_coding_scheme,
    viewing.get_general_result,
    viewing.get_channel_identifier,
    viewing.copy_channel_data,
    viewing.get_capacity,
)
BINDER.methods(ENVELOPE_RESPONSE_HANDLER, 18, post, post_as_ber_tlv, viewing.get_capacity)
BINDER.methods(
    ENVELOPE_HANDLER,
    12,
    viewing.get_item_identifier,
    _of_the_message("getSecuredDataOffset", message_view.secured_data_offset),
    _of_the_message("getSecuredDataLength", message_view.secured_data_length),
    _of_the_message("getTPUDLOffset", message_view.tpudl_offset),
    Body("byte getEnvelopeTag()", viewing.get_tag.function),
    viewing.get_channel_identifier,
    viewing.get_capacity,
    _of_the_message("getUserDataLength", message_view.user_data_length),
)
BINDER.methods(
    PROACTIVE_HANDLER,
    18,
    editing.init_get_input,
    editing.init_display_text,
    editing.init_get_inkey,
    editing.init,
    editing.send,
    editing.init_close_channel,
    viewing.get_capacity,
)
_set_event, _set_event_list, _clear_event, _is_event_set = registering.event_methods("byte")
BINDER.methods(
    TOOLKIT_REGISTRY,
    1,
    _set_event_list,
    registering.disable_menu_entry,
    registering.enable_menu_entry,
    registering.change_menu_entry,
    registering.allocate_timer,
    _clear_event,
    _is_event_set,
    registering.release_timer,
    _set_event,
    registering.get_poll_interval,
    registering.init_menu_entry,
    registering.request_poll_interval,
)
BINDER.statics(TOOLKIT_REGISTRY, get_entry)
BINDER.statics(
    PACKAGE.define("MEProfile", 3),
    profile.check_byte,
    profile.check_mask,
    profile.check_short,
    profile.copy,
    profile.get_value,
)
for _handler, _kind in (
    (ENVELOPE_HANDLER, Handler.ENVELOPE),
    (ENVELOPE_RESPONSE_HANDLER, Handler.ENVELOPE_RESPONSE),
    (PROACTIVE_HANDLER, Handler.PROACTIVE),
    (PROACTIVE_RESPONSE_HANDLER, Handler.PROACTIVE_RESPONSE),
):
    BINDER.system_handler(_handler, _handler, _kind)
