"""uicc.toolkit (TS 102 241 annexes A and B)."""

from __future__ import annotations

from uicctest.simulator.api.aids import UICC_TOOLKIT_AID
from uicctest.simulator.api.toolkit import editing, profile, registering, viewing
from uicctest.simulator.api.toolkit.binder import Binder, body, registry_object, runtime_of
from uicctest.simulator.toolkit.events import Event
from uicctest.simulator.toolkit.handlers import TlvList
from uicctest.simulator.toolkit.registry import Family
from uicctest.simulator.toolkit.triggering import Handler
from uicctest.simulator.vm.binding import NativePackage
from uicctest.simulator.vm.framework import CARD_RUNTIME_EXCEPTION, SHAREABLE
from uicctest.simulator.vm.heap import JavaObject
from uicctest.simulator.vm.javacard import JavaCard

PACKAGE = NativePackage("uicc.toolkit", UICC_TOOLKIT_AID, (1, 13))

VIEW_HANDLER = PACKAGE.interface("ViewHandler", 0)
BER_VIEW_HANDLER = PACKAGE.interface("BERTLVViewHandler", 1, VIEW_HANDLER)
EDIT_HANDLER = PACKAGE.interface("EditHandler", 2, VIEW_HANDLER)
ENVELOPE_HANDLER = PACKAGE.interface("EnvelopeHandler", 3, BER_VIEW_HANDLER)
ENVELOPE_RESPONSE_HANDLER = PACKAGE.interface("EnvelopeResponseHandler", 4, EDIT_HANDLER)
PROACTIVE_HANDLER = PACKAGE.interface("ProactiveHandler", 5, EDIT_HANDLER)
PROACTIVE_RESPONSE_HANDLER = PACKAGE.interface("ProactiveResponseHandler", 6, VIEW_HANDLER)
TOOLKIT_CONSTANTS = PACKAGE.interface("ToolkitConstants", 7)
TOOLKIT_INTERFACE = PACKAGE.interface("ToolkitInterface", 8, SHAREABLE)
TOOLKIT_REGISTRY = PACKAGE.interface("ToolkitRegistry", 9)
BER_EDIT_HANDLER = PACKAGE.interface("BERTLVEditHandler", 10, EDIT_HANDLER, BER_VIEW_HANDLER)
TOOLKIT_EXCEPTION = PACKAGE.exception("ToolkitException", 13, CARD_RUNTIME_EXCEPTION)

BINDER = Binder(TOOLKIT_EXCEPTION)


@body("void post(boolean)")
def post(vm: JavaCard, handler: TlvList, accepted: int) -> None:
    editing.post(vm, handler, bool(accepted))


@body("void postAsBERTLV(boolean, byte)")
def post_as_ber_tlv(vm: JavaCard, handler: TlvList, accepted: int, tag: int) -> None:
    editing.post(vm, handler, bool(accepted), tag)


@body("ToolkitRegistry getEntry()")
def get_entry(vm: JavaCard) -> JavaObject | None:
    if vm.applet is None or not vm.applet.registered:
        return None
    return registry_object(vm, Family.UICC, TOOLKIT_REGISTRY, TOOLKIT_INTERFACE)


@body("boolean isPrioritizedProactiveHandlerAvailableEventSet()")
def is_another_applet_waiting(vm: JavaCard) -> bool:
    registry = runtime_of(vm).registry
    own = registry.get(vm.applet.aid) if vm.applet else None
    return own is not None and any(
        other is not own and other.allowance.priority <= own.allowance.priority
        for other in registry.triggered_by(Event.PROACTIVE_HANDLER_AVAILABLE)
    )


TOOLKIT_INTERFACE.declare(0, "void processToolkit(short)")
BINDER.methods(
    VIEW_HANDLER,
    0,
    viewing.get_length,
    viewing.copy,
    viewing.find_tlv,
    viewing.get_value_length,
    viewing.get_value_byte,
    viewing.get_value_short,
    viewing.copy_value,
    viewing.compare_value,
    viewing.find_and_copy,
    viewing.find_and_copy_part,
    viewing.find_and_compare,
    viewing.find_and_compare_part,
    viewing.get_capacity,
)
BINDER.methods(BER_VIEW_HANDLER, 13, viewing.get_tag, viewing.get_size)
BINDER.methods(
    EDIT_HANDLER,
    13,
    editing.clear,
    editing.append_array,
    editing.append_bytes,
    editing.append_byte,
    editing.append_short,
    editing.append_two_bytes,
    editing.append_byte_and_short,
    editing.append_two_shorts,
    editing.append_byte_and_bytes,
    editing.append_two_arrays,
)
BINDER.methods(BER_EDIT_HANDLER, 25, editing.set_tag)
BINDER.methods(
    ENVELOPE_HANDLER,
    15,
    viewing.get_item_identifier,
    viewing.get_channel_identifier,
    viewing.get_channel_status,
)
BINDER.methods(ENVELOPE_RESPONSE_HANDLER, 23, post, post_as_ber_tlv)
BINDER.methods(
    PROACTIVE_HANDLER,
    23,
    editing.init,
    editing.send,
    editing.init_display_text,
    editing.init_get_inkey,
    editing.init_get_input,
    editing.init_close_channel,
    editing.init_more_time,
)
BINDER.methods(
    PROACTIVE_RESPONSE_HANDLER,
    13,
    viewing.get_general_result,
    viewing.get_additional_information_length,
    viewing.copy_additional_information,
    viewing.get_item_identifier,
    viewing.get_text_string_length,
    viewing.get_text_string_coding_scheme,
    viewing.copy_text_string,
    viewing.get_channel_identifier,
    viewing.get_channel_status,
    viewing.copy_channel_data,
)
BINDER.methods(
    TOOLKIT_REGISTRY,
    0,
    *registering.event_methods("short"),
    registering.disable_menu_entry,
    registering.enable_menu_entry,
    registering.init_menu_entry,
    registering.change_menu_entry,
    registering.allocate_timer,
    registering.release_timer,
    registering.request_poll_interval,
    registering.get_poll_interval,
    registering.allocate_service,
    registering.release_service,
    *registering.file_list_methods,
    *registering.file_view_methods,
    registering.set_menu_entry_text_attribute,
)
BINDER.statics(
    PACKAGE.define("TerminalProfile", 11),
    profile.check_byte,
    profile.check_mask,
    profile.check_short,
    profile.get_value,
    profile.copy,
)
BINDER.statics(PACKAGE.define("ToolkitRegistrySystem", 16), get_entry, is_another_applet_waiting)
for _token, _handler, _kind in (
    (12, ENVELOPE_HANDLER, Handler.ENVELOPE),
    (14, PROACTIVE_HANDLER, Handler.PROACTIVE),
    (15, ENVELOPE_RESPONSE_HANDLER, Handler.ENVELOPE_RESPONSE),
    (17, PROACTIVE_RESPONSE_HANDLER, Handler.PROACTIVE_RESPONSE),
):
    _system = PACKAGE.define(_handler.name.rpartition(".")[2] + "System", _token)
    BINDER.system_handler(_system, _handler, _kind)
