"""A system handler holds the wrong thing, or can be kept."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from faults.mutant import Original
from faults.specific.activations import HANDLER_NAMES, after_sending, at_triggering, is_nested
from faults.specific.declaring import fault
from uicctest.codec.cat import Tag
from uicctest.codec.tlv import Tlv, lv, parse_comprehension
from uicctest.simulator.api.toolkit import binder
from uicctest.simulator.remote import downloads
from uicctest.simulator.toolkit.events import INTRA_UICC_TAG, Envelope
from uicctest.simulator.toolkit.handlers import TlvList
from uicctest.simulator.toolkit.triggering import Activation, Handler, Triggering
from uicctest.simulator.vm import interpreter
from uicctest.simulator.vm.binding import NativeMethod
from uicctest.simulator.vm.javacard import JavaCard

_RECORD_AREAS = "ts31213/5.3.2.3 ts51013/6.3.2.3"
_DETAILS_SIZE, _INIT_SIZE = 5, 9


def _envelope_faults(kind: Handler, areas: str) -> None:
    name = HANDLER_NAMES[kind]

    @at_triggering(f"a nested event overwrites the {name}", areas, is_nested)
    def overwritten(triggering: Triggering, inner: Activation) -> None:
        triggering.unfinished[-1].handlers[kind].data[:] = inner.handlers[kind].data

    @at_triggering(f"a nested event finds the outer one's {name}", areas, is_nested)
    def not_renewed(triggering: Triggering, inner: Activation) -> None:
        inner.handlers[kind].replace(bytes(triggering.unfinished[-1].handlers[kind].data))

    @at_triggering(f"a nested event drops the {name}'s current TLV", areas, is_nested)
    def selection_dropped(triggering: Triggering, _inner: Activation) -> None:
        triggering.unfinished[-1].handlers[kind]._selected = None

    @at_triggering(f"a nested event inherits the {name}'s current TLV", areas, is_nested)
    def selection_inherited(triggering: Triggering, inner: Activation) -> None:
        inner.handlers[kind]._selected = triggering.unfinished[-1].handlers[kind]._selected


_envelope_faults(Handler.ENVELOPE, "ts31213/5.3.2.2 ts51013/6.3.2.3")
_envelope_faults(Handler.USAT_ENVELOPE, "ts31213/5.3.2.3")


def _never_cleared(kind: Handler, areas: str) -> None:
    lasting: dict[Handler, TlvList] = {}

    @at_triggering(f"{HANDLER_NAMES[kind]} not cleared between triggerings", areas)
    def reused(_triggering: Triggering, activation: Activation) -> None:
        if kind in activation.handlers:
            activation.handlers[kind] = lasting.setdefault(kind, activation.handlers[kind])


_never_cleared(Handler.PROACTIVE, "ts51013/6.3.2.1")
_never_cleared(Handler.PROACTIVE_RESPONSE, "ts31213/5.3.2.1 ts51013/6.3.2.2")
_never_cleared(Handler.ENVELOPE_RESPONSE, "ts51013/6.3.2.4")


@after_sending("send clears the ProactiveHandler", "ts51013/6.3.2.1")
def cleared_by_send(activation: Activation) -> None:
    activation.handlers[Handler.PROACTIVE].replace()


@fault(
    "init leaves out the device identities",
    "ts51013/6.3.2.1",
    TlvList,
    "replace",
    when=lambda _handler, data=b"": len(data) == _INIT_SIZE,
)
def init_cut_short(original: Original, handler: TlvList, data: bytes) -> None:
    original(handler, data[:_DETAILS_SIZE])


@fault(
    "init clears the ProactiveResponseHandler",
    "ts51013/6.3.2.2",
    interpreter,
    "_call_native",
    when=lambda _vm, method, _words: method.signature.name == "init",
)
def response_cleared_early(original: Original, vm: JavaCard, *call: Any) -> Any:
    binder.activation_of(vm).handler(Handler.PROACTIVE_RESPONSE).replace()
    return original(vm, *call)


def _record_fault(name: str, areas: str, tag: Tag, alter: Callable[[bytes], bytes | None]) -> None:
    """One object is wrong, or with None missing, in the list that stands for a record of EF_SMS."""

    @fault(f"a record of EF_SMS {name}", areas, downloads, "_stored_message")
    def converted(original: Original, *record: Any) -> Envelope | None:
        if (envelope := original(*record)) is None:
            return None
        objects = [
            Tlv(each.tag, value)
            for each in parse_comprehension(envelope.body)
            if (value := alter(each.value) if each.plain_tag == tag else each.value) is not None
        ]
        return Envelope(envelope.tag, b"".join(map(bytes, objects)))


_IDENTITIES = Tag.DEVICE_IDENTITIES
_record_fault("has number and status swapped", _RECORD_AREAS, _IDENTITIES, lambda v: v[::-1])
_record_fault("always has number 1", _RECORD_AREAS, _IDENTITIES, lambda v: b"\x01" + v[1:])
_record_fault("always has status 01", _RECORD_AREAS, _IDENTITIES, lambda v: v[:1] + b"\x01")
_record_fault("comes without its address", _RECORD_AREAS, Tag.ADDRESS, lambda _: None)
_record_fault("has a length in its address", _RECORD_AREAS, Tag.ADDRESS, lv)
_record_fault("comes without its ADF's AID", "ts31213/5.3.2.3", Tag.AID, lambda _: None)


@fault("a record of EF_SMS has the tag D8", _RECORD_AREAS, downloads, "_stored_message")
def record_has_own_tag(original: Original, *record: Any) -> Envelope | None:
    envelope: Envelope | None = original(*record)
    return envelope and replace(envelope, tag=INTRA_UICC_TAG)


def _storable(kind: Handler, area: str) -> None:
    def gets_it(_vm: JavaCard, method: NativeMethod, _words: object) -> bool:
        return method.signature.name == "getTheHandler"

    @fault(f"the {HANDLER_NAMES[kind]} can be stored", area, interpreter, "_call_native", gets_it)
    def permanent(original: Original, *call: Any) -> Any:
        handler = original(*call)
        handler.temporary &= handler.state is not kind
        return handler


for _kind in Handler:
    _storable(_kind, "ts31213/5.3.7.1" if _kind is Handler.USAT_ENVELOPE else "ts51013/6.3.10.1")
