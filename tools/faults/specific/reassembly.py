"""A message that comes in parts is put together wrongly."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from faults.mutant import Original
from faults.specific.activations import at_triggering
from faults.specific.declaring import fault, skipped
from uicctest.codec import cell_broadcast, sms
from uicctest.codec.cat import Tag
from uicctest.codec.cell_broadcast import Page
from uicctest.codec.concatenation import Part, Reassembly
from uicctest.codec.tlv import Reader
from uicctest.simulator.remote import messages
from uicctest.simulator.remote.messages import Inbox
from uicctest.simulator.toolkit.events import Envelope, Event
from uicctest.simulator.toolkit.triggering import Activation, Handler, Triggering

_SMS, _PAGES = "ts31213/5.3.9.1 ts51013/6.3.11.1", "ts31213/5.3.10.1"
_SMS_EVENTS = (
    "ts31213/5.3.4.1 ts31213/5.3.4.2 ts31213/5.3.4.3 ts31213/5.3.4.4 "
    "ts51013/6.3.3.4 ts51013/6.3.3.5 ts51013/6.3.3.25 ts51013/6.3.3.26"
)
_UCS2 = 0x1A
_ONLY_PAGE = 0x11


def _is_part(_parts: object, part: Part | None, *_rest: object) -> bool:
    return part is not None and part.total > 1


fault("parts are never joined", f"{_SMS} {_PAGES} {_SMS_EVENTS}", Reassembly, "add", _is_part)(
    skipped
)


@fault("each part is taken for a message", f"{_SMS} {_SMS_EVENTS}", Reassembly, "add", _is_part)
def not_collected(
    _original: Original, _parts: object, _part: Part, item: Any, *_rest: object
) -> Any:
    return [item]


@fault("parts out of order are dropped", f"{_SMS} {_PAGES}", Reassembly, "add", _is_part)
def in_order_only(original: Original, parts: Reassembly[Any], part: Part, *rest: object) -> Any:
    received = sum(map(len, parts._unfinished.values()))
    return original(parts, part, *rest) if part.sequence == received + 1 else None


@fault("parts are joined in the order of arrival", _SMS, Reassembly, "add", _is_part)
def unsorted(original: Original, parts: Reassembly[Any], part: Part, *rest: object) -> Any:
    received = sum(map(len, parts._unfinished.values()))
    return original(parts, replace(part, sequence=received + 1), *rest)


@fault("the concatenation element stays in the header", _SMS, messages, "_join")
def element_kept(original: Original, parts: Sequence[sms.Deliver]) -> Any:
    return replace(original(parts), header=parts[0].user_data.header)


@fault(
    "UCS2 parts are joined as 7-bit text",
    _SMS,
    sms,
    "counts_septets",
    when=lambda dcs: dcs == _UCS2,
)
def ucs2_packed(_original: Original, _dcs: int) -> bool:
    return True


def _value(envelope: Envelope, tag: Tag) -> bytes:
    return envelope.find(tag) or b""


def _with_address(envelope: Envelope, model: Envelope) -> Envelope:
    return messages._Place.of(envelope, Tag.ADDRESS).holding(_value(model, Tag.ADDRESS))


def _deliver_in(envelope: Envelope) -> sms.Deliver:
    return sms.Deliver.read(Reader(_value(envelope, Tag.SMS_TPDU)))


def _with_elements(envelope: Envelope, model: Envelope) -> Envelope:
    tpdu = replace(_deliver_in(model), user_data=_deliver_in(envelope).user_data)
    return messages._Place.of(envelope, Tag.SMS_TPDU).holding(bytes(tpdu))


def _sequence(envelope: Envelope) -> int:
    part = _deliver_in(envelope).user_data.part
    return part.sequence if part else 0


def _has_part(_inbox: Inbox, envelope: Envelope, _way: Event) -> bool:
    return _sequence(envelope) > 0


def _taken_from(
    name: str,
    copy: Callable[[Envelope, Envelope], Envelope],
    choose: Callable[[list[Envelope]], Envelope],
) -> None:
    """The whole message has something of another part than the one that came last."""
    received: list[Envelope] = []

    @fault(name, _SMS, Inbox, "short_message", _has_part)
    def take(original: Original, inbox: Inbox, envelope: Envelope, way: Event) -> Any:
        received.append(envelope)
        if message := original(inbox, copy(envelope, choose(received)), way):
            received.clear()
        return message


for _what, _copy in (("address", _with_address), ("TP elements", _with_elements)):
    _taken_from(f"the {_what} of the part that came first", _copy, lambda parts: parts[0])
    _taken_from(f"the {_what} of the highest part", _copy, lambda parts: max(parts, key=_sequence))


def _must_agree(name: str, feature: Callable[[Envelope], object]) -> None:
    @fault(f"parts with different {name} are kept apart", _SMS, Inbox, "short_message", _has_part)
    def take(original: Original, inbox: Inbox, envelope: Envelope, way: Event) -> Any:
        return original(inbox, envelope, (way, feature(envelope)))


_must_agree("addresses", lambda envelope: _value(envelope, Tag.ADDRESS))
_must_agree("coding schemes", lambda envelope: _deliver_in(envelope).dcs)


@at_triggering("no envelope handler for a joined message", f"{_SMS} {_PAGES}")
def too_long_for_handler(_triggering: Triggering, activation: Activation) -> None:
    for kind in (Handler.ENVELOPE, Handler.USAT_ENVELOPE):
        activation.handlers.pop(kind, None)


@fault(
    "a joined broadcast has the header of its highest page", _PAGES, cell_broadcast, "join_pages"
)
def highest_header(original: Original, received: Sequence[Page]) -> Any:
    return original([*received, max(received, key=lambda page: page.sequence)])


@fault("a joined broadcast has the header of page 1", _PAGES, cell_broadcast, "join_pages")
def lowest_header(original: Original, received: Sequence[Page]) -> Any:
    return original([*received, min(received, key=lambda page: page.sequence)])


@fault("each page is taken for a message", _PAGES, Inbox, "cell_broadcast")
def pages_not_collected(original: Original, inbox: Inbox, envelope: Envelope) -> Any:
    place = messages._Place.of(envelope, Tag.CELL_BROADCAST_PAGE)
    page = replace(Page.parse(place.value), page_parameter=_ONLY_PAGE)
    return original(inbox, place.holding(bytes(page)))
