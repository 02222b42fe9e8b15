"""Turns an envelope into an event and the applets that it is for (TS 102 241 6.1.0 and 6.2)."""

from uicctest.codec.cat import EnvelopeTag, Tag
from uicctest.simulator.toolkit.channels import CHANNEL_MASK, Channels, Listener
from uicctest.simulator.toolkit.events import CHANNEL_EVENTS, DOWNLOADS, Envelope, Event
from uicctest.simulator.toolkit.registry import Entry, Registry

_EVENTS: dict[int, Event] = {
    EnvelopeTag.CALL_CONTROL: Event.CALL_CONTROL,
    EnvelopeTag.MO_SHORT_MESSAGE_CONTROL: Event.MO_SHORT_MESSAGE_CONTROL,
    EnvelopeTag.TIMER_EXPIRATION: Event.TIMER_EXPIRATION,
    EnvelopeTag.TERMINAL_APPLICATIONS: Event.TERMINAL_APPLICATIONS,
}


def event_of(envelope: Envelope) -> Event | None:
    """Return the envelope's event. An event download of an unknown kind has none."""
    if envelope.tag == EnvelopeTag.MENU_SELECTION:
        wants_help = envelope.find(Tag.HELP_REQUEST) is not None
        return Event.MENU_SELECTION_HELP_REQUEST if wants_help else Event.MENU_SELECTION
    if envelope.tag == EnvelopeTag.EVENT_DOWNLOAD:
        return DOWNLOADS.get(_byte(envelope, Tag.EVENT_LIST))
    return _EVENTS.get(envelope.tag, Event.UNRECOGNIZED_ENVELOPE)


def channel_owner(envelope: Envelope, channels: Channels) -> Entry | Listener | None:
    status = envelope.find(Tag.CHANNEL_STATUS)
    return channels.owner(status[0] & CHANNEL_MASK) if status else None


def addressees(
    event: Event, envelope: Envelope, registry: Registry, channels: Channels
) -> list[Entry]:
    """Return the registered applets, or the one whose resource the envelope names."""

    def is_addressed(entry: Entry) -> bool:
        match event:
            case Event.MENU_SELECTION | Event.MENU_SELECTION_HELP_REQUEST:
                item = entry.items.get(_byte(envelope, Tag.ITEM_IDENTIFIER))
                return item is not None and (event is Event.MENU_SELECTION or item.has_help)
            case Event.TIMER_EXPIRATION:
                return _byte(envelope, Tag.TIMER_IDENTIFIER) in entry.timers
            case Event.LOCAL_CONNECTION:
                service = _byte(envelope, Tag.SERVICE_RECORD, 1)
                return (
                    service in entry.services and channels.declared_services.get(service) is entry
                )
        return event not in CHANNEL_EVENTS or channel_owner(envelope, channels) is entry

    return list(filter(is_addressed, registry.triggered_by(event)))


def _byte(envelope: Envelope, tag: Tag, offset: int = 0) -> int:
    """Return a byte of an object's value, or -1, which names nothing, when it is missing."""
    value = envelope.find(tag)
    return value[offset] if value and len(value) > offset else -1
