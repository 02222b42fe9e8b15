"""The events that trigger applets, and the envelopes that carry them."""

from __future__ import annotations

from enum import IntEnum

from uicctest.codec import cat
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Reader
from uicctest.simulator.toolkit.handlers import TlvList


class Event(IntEnum):
    """TS 102 241 table 1 and TS 31.130 table 1. TS 43.019 gives its events the same numbers."""

    UNRECOGNIZED_ENVELOPE = -1
    PROFILE_DOWNLOAD = 1
    FORMATTED_SMS_PP_ENV = 2
    FORMATTED_SMS_PP_UPD = 3
    UNFORMATTED_SMS_PP_ENV = 4
    UNFORMATTED_SMS_PP_UPD = 5
    UNFORMATTED_SMS_CB = 6
    MENU_SELECTION = 7
    MENU_SELECTION_HELP_REQUEST = 8
    CALL_CONTROL = 9
    MO_SHORT_MESSAGE_CONTROL = 10
    TIMER_EXPIRATION = 11
    MT_CALL = 12
    CALL_CONNECTED = 13
    CALL_DISCONNECTED = 14
    LOCATION_STATUS = 15
    USER_ACTIVITY = 16
    IDLE_SCREEN_AVAILABLE = 17
    CARD_READER_STATUS = 18
    STATUS_COMMAND = 19
    LANGUAGE_SELECTION = 20
    BROWSER_TERMINATION = 21
    DATA_AVAILABLE = 22
    CHANNEL_STATUS = 23
    FORMATTED_SMS_CB = 24
    ACCESS_TECHNOLOGY_CHANGE = 25
    DISPLAY_PARAMETERS_CHANGED = 26
    LOCAL_CONNECTION = 27
    NETWORK_SEARCH_MODE_CHANGE = 28
    BROWSING_STATUS = 29
    IWLAN_ACCESS_STATUS = 30
    NETWORK_REJECTION = 31
    HCI_CONNECTIVITY = 32
    CSG_CELL_SELECTION = 33
    FRAMES_INFORMATION_CHANGED = 34
    CONTACTLESS_STATE_REQUEST = 35
    POLL_INTERVAL_NEGOTIATION = 36
    DATA_CONNECTION_STATUS_CHANGE = 37
    SLICES_STATUS_CHANGE = 117
    CAG_CELL_SELECTION = 118
    IMS_REGISTRATION = 119
    INCOMING_IMS_DATA = 120
    FORMATTED_USSD = 121
    UNFORMATTED_USSD = 122
    PROACTIVE_HANDLER_AVAILABLE = 123
    EXTERNAL_FILE_UPDATE = 124
    REMOTE_FILE_UPDATE = 125
    APPLICATION_DESELECT = 126
    FIRST_COMMAND = 127  # after the ATR; in TS 43.019, after the GSM application's selection
    ACCESS_TECHNOLOGY_CHANGE_MULTIPLE = 128
    TERMINAL_APPLICATIONS = 130
    TERMINAL_CAPABILITY = 131


# By their code in an event list, where they have the same names.
DOWNLOADS = {int(code): Event[code.name] for code in cat.Event if code.name in Event.__members__}

UICC_EVENTS = frozenset(Event)
SIM_EVENTS = frozenset(
    event for event in Event if event <= Event.FORMATTED_SMS_CB or event is Event.FIRST_COMMAND
)

# Registered by asking for the resource, never by setEvent or clearEvent.
RESOURCE_EVENTS = frozenset(
    {
        Event.MENU_SELECTION,
        Event.MENU_SELECTION_HELP_REQUEST,
        Event.TIMER_EXPIRATION,
        Event.STATUS_COMMAND,
        Event.LOCAL_CONNECTION,
    }
)
FILE_EVENTS = frozenset({Event.EXTERNAL_FILE_UPDATE, Event.REMOTE_FILE_UPDATE})
CHANNEL_EVENTS = frozenset({Event.DATA_AVAILABLE, Event.CHANNEL_STATUS})
CONTROL_EVENTS = frozenset({Event.CALL_CONTROL, Event.MO_SHORT_MESSAGE_CONTROL})
FORMATTED_EVENTS = frozenset(
    {
        Event.FORMATTED_SMS_PP_ENV,
        Event.FORMATTED_SMS_PP_UPD,
        Event.FORMATTED_SMS_CB,
        Event.FORMATTED_USSD,
    }
)

# Handler availability: TS 102 241 6.2 and table 2, TS 31.130 table 2, TS 43.019 table 1.
WITH_RESPONSE_HANDLER = CONTROL_EVENTS | {
    Event.UNRECOGNIZED_ENVELOPE,
    Event.FORMATTED_SMS_PP_ENV,
    Event.UNFORMATTED_SMS_PP_ENV,
    Event.FORMATTED_USSD,
    Event.UNFORMATTED_USSD,
}
WITHOUT_BUSY_REPLY = CONTROL_EVENTS | {Event.POLL_INTERVAL_NEGOTIATION}  # of those in envelopes
WITHOUT_PROACTIVE_HANDLER = frozenset(
    {Event.FIRST_COMMAND, Event.APPLICATION_DESELECT, Event.POLL_INTERVAL_NEGOTIATION}
)

INTRA_UICC_TAG = 0xD8  # of the envelopes that the runtime makes itself (TS 101 220 table 7.17)


@frozen
class Envelope:
    """A BER-TLV whose value is a COMPREHENSION-TLV list, well formed or not."""

    tag: int
    body: bytes

    @classmethod
    def parse(cls, data: bytes) -> Envelope:
        reader = Reader(data, "the envelope")
        tag = reader.byte("its tag")
        envelope = cls(tag, reader.take(reader.length("its value"), "its value"))
        reader.end()
        return envelope

    def find(self, tag: int) -> bytes | None:
        return TlvList(self.body).first(tag)
