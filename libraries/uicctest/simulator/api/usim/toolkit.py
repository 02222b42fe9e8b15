"""uicc.usim.toolkit (TS 31.130 annexes A to C). Since 1.0 it has only gained constants."""

from uicctest.simulator.api.aids import USIM_TOOLKIT_AID
from uicctest.simulator.api.toolkit.binder import Body
from uicctest.simulator.api.toolkit.uicc_toolkit import BINDER, ENVELOPE_HANDLER, TOOLKIT_CONSTANTS
from uicctest.simulator.remote import message_view
from uicctest.simulator.toolkit.triggering import Handler
from uicctest.simulator.vm.binding import NativePackage

PACKAGE = NativePackage("uicc.usim.toolkit", USIM_TOOLKIT_AID, (1, 13))

PACKAGE.interface("ToolkitConstants", 0, TOOLKIT_CONSTANTS)
USAT_ENVELOPE_HANDLER = PACKAGE.interface("USATEnvelopeHandler", 1, ENVELOPE_HANDLER)
PACKAGE.interface("USATTerminalProfile", 2)

BINDER.methods(
    USAT_ENVELOPE_HANDLER,
    18,
    *(
        Body(f"short {name}()", lambda vm, handler, measure=measure: measure(handler))
        for name, measure in (
            ("getTPUDLOffset", message_view.tpudl_offset),
            ("getSecuredDataOffset", message_view.secured_data_offset),
            ("getSecuredDataLength", message_view.secured_data_length),
            ("getUserDataLength", message_view.user_data_length),
            ("getShortMessageOffset", message_view.short_message_offset),
            ("getShortMessageLength", message_view.short_message_length),
        )
    ),
)
BINDER.system_handler(
    PACKAGE.define("USATEnvelopeHandlerSystem", 3), USAT_ENVELOPE_HANDLER, Handler.USAT_ENVELOPE
)
