"""The toolkit's codes, from the standards' tables, and its messages, laid out by hand."""

from datetime import timedelta

from support.code_tables import codes, members
from uicctest.codec.cat import values
from uicctest.codec.cat.constants import CommandType, Device, EnvelopeTag, Event, Result, Tag
from uicctest.codec.cat.messages import Envelope, ProactiveCommand, TerminalResponse, required
from uicctest.codec.cat.short_message import OutgoingMessage
from uicctest.codec.cat.text import Alphabet, alpha, read_alpha, read_text_string, text_string

H = bytes.fromhex


def test_tags():
    """TS 101 220 tables 7.17 and 7.23, and TS 31.111 9.3."""
    assert members(Tag) == codes("""
        01: COMMAND_DETAILS DEVICE_IDENTITIES RESULT DURATION ALPHA_IDENTIFIER ADDRESS
        CAPABILITY_CONFIGURATION SUBADDRESS SS_STRING USSD_STRING SMS_TPDU CELL_BROADCAST_PAGE
        TEXT_STRING TONE ITEM
        10: ITEM_IDENTIFIER RESPONSE_LENGTH FILE_LIST LOCATION_INFORMATION IMEI HELP_REQUEST
        NETWORK_MEASUREMENT_RESULTS DEFAULT_TEXT ITEMS_NEXT_ACTION_INDICATOR EVENT_LIST CAUSE
        LOCATION_STATUS TRANSACTION_IDENTIFIER BCCH_CHANNEL_LIST ICON_IDENTIFIER
        ITEM_ICON_IDENTIFIER_LIST
        20: CARD_READER_STATUS CARD_ATR C_APDU R_APDU TIMER_IDENTIFIER TIMER_VALUE
        DATE_TIME_AND_TIME_ZONE CALL_CONTROL_REQUESTED_ACTION AT_COMMAND AT_RESPONSE
        BC_REPEAT_INDICATOR IMMEDIATE_RESPONSE DTMF_STRING LANGUAGE TIMING_ADVANCE AID
        30: BROWSER_IDENTITY URL BEARER PROVISIONING_REFERENCE_FILE BROWSER_TERMINATION_CAUSE
        BEARER_DESCRIPTION CHANNEL_DATA CHANNEL_DATA_LENGTH CHANNEL_STATUS BUFFER_SIZE
        CARD_READER_IDENTIFIER FILE_UPDATE_INFORMATION TRANSPORT_LEVEL
        3E: OTHER_ADDRESS ACCESS_TECHNOLOGY DISPLAY_PARAMETERS SERVICE_RECORD DEVICE_FILTER
        SERVICE_SEARCH ATTRIBUTE_INFORMATION SERVICE_AVAILABILITY 47: NETWORK_ACCESS_NAME
        49: REMOTE_ENTITY_ADDRESS I_WLAN_IDENTIFIER I_WLAN_ACCESS_STATUS
        50: TEXT_ATTRIBUTE ITEM_TEXT_ATTRIBUTE_LIST
        53: CONTACTLESS_STATE_REQUEST CONTACTLESS_FUNCTIONALITY_STATE CSG_CELL_SELECTION_STATUS
        62: IMEISV BATTERY_STATE BROWSING_STATUS NETWORK_SEARCH_MODE FRAME_LAYOUT
        FRAMES_INFORMATION FRAME_IDENTIFIER
        74: UPDATE_ATTACH_TYPE REJECTION_CAUSE_CODE IARI IMPU_LIST IMS_STATUS_CODE
        7D: TRACKING_AREA_IDENTIFICATION
        1D: DATA_CONNECTION_STATUS 2A: DATA_CONNECTION_TYPE 55: CAG_CELL_SELECTION_STATUS""")
    assert members(EnvelopeTag) == codes("""
        D1: SMS_PP_DOWNLOAD CELL_BROADCAST_DOWNLOAD MENU_SELECTION CALL_CONTROL
        MO_SHORT_MESSAGE_CONTROL EVENT_DOWNLOAD TIMER_EXPIRATION
        D9: USSD_DOWNLOAD MMS_TRANSFER_STATUS MMS_NOTIFICATION_DOWNLOAD TERMINAL_APPLICATIONS
        GEOGRAPHICAL_LOCATION_REPORTING ENVELOPE_CONTAINER PROSE_REPORT""")


def test_types_of_command():
    """TS 102 223 9.4."""
    assert members(CommandType) == codes("""
        01: REFRESH MORE_TIME POLL_INTERVAL POLLING_OFF SET_UP_EVENT_LIST
        10: SET_UP_CALL SEND_SS SEND_USSD SEND_SHORT_MESSAGE SEND_DTMF LAUNCH_BROWSER
        GEOGRAPHICAL_LOCATION_REQUEST
        20: PLAY_TONE DISPLAY_TEXT GET_INKEY GET_INPUT SELECT_ITEM SET_UP_MENU
        PROVIDE_LOCAL_INFORMATION TIMER_MANAGEMENT SET_UP_IDLE_MODE_TEXT
        30: PERFORM_CARD_APDU POWER_ON_CARD POWER_OFF_CARD GET_READER_STATUS RUN_AT_COMMAND
        LANGUAGE_NOTIFICATION
        40: OPEN_CHANNEL CLOSE_CHANNEL RECEIVE_DATA SEND_DATA GET_CHANNEL_STATUS SERVICE_SEARCH
        GET_SERVICE_INFORMATION DECLARE_SERVICE 50: SET_FRAMES GET_FRAMES_STATUS
        60: RETRIEVE_MULTIMEDIA_MESSAGE SUBMIT_MULTIMEDIA_MESSAGE DISPLAY_MULTIMEDIA_MESSAGE
        70: ACTIVATE CONTACTLESS_STATE_CHANGED COMMAND_CONTAINER ENCAPSULATED_SESSION_CONTROL
        79: LSI_COMMAND""")


def test_devices_results_and_events():
    """TS 102 223 and TS 31.111, 8.7, 8.12 and 8.25."""
    assert members(Device) == codes("""
        01: KEYPAD DISPLAY EARPIECE 81: UICC TERMINAL NETWORK
        21: CHANNEL_1 CHANNEL_2 CHANNEL_3 CHANNEL_4 CHANNEL_5 CHANNEL_6 CHANNEL_7""")
    assert members(Result) == codes("""
        00: OK PARTIAL_COMPREHENSION MISSING_INFORMATION ADDITIONAL_EFS_READ ICON_NOT_DISPLAYED
        MODIFIED_BY_CALL_CONTROL LIMITED_SERVICE PERFORMED_WITH_MODIFICATION NAA_NOT_ACTIVE
        TONE_NOT_PLAYED
        10: TERMINATED_BY_USER BACKWARD_MOVE NO_RESPONSE_FROM_USER HELP_REQUESTED
        TRANSACTION_TERMINATED_BY_USER
        20: TERMINAL_UNABLE NETWORK_UNABLE USER_DID_NOT_ACCEPT USER_CLEARED_CALL
        TIMER_STATE_CONTRADICTION CALL_CONTROL_TEMPORARY_PROBLEM BROWSER_ERROR
        MMS_TEMPORARY_PROBLEM BIP_TEMPORARY_ERROR
        30: BEYOND_CAPABILITIES TYPE_NOT_UNDERSTOOD DATA_NOT_UNDERSTOOD NUMBER_NOT_KNOWN
        SS_RETURN_ERROR SMS_RP_ERROR REQUIRED_VALUES_MISSING USSD_RETURN_ERROR MULTIPLE_CARD_ERROR
        CALL_CONTROL_PERMANENT_PROBLEM BIP_ERROR ACCESS_TECHNOLOGY_UNABLE FRAMES_ERROR MMS_ERROR""")
    assert members(Event) == codes("""
        00: MT_CALL CALL_CONNECTED CALL_DISCONNECTED LOCATION_STATUS USER_ACTIVITY
        IDLE_SCREEN_AVAILABLE CARD_READER_STATUS LANGUAGE_SELECTION BROWSER_TERMINATION
        DATA_AVAILABLE CHANNEL_STATUS ACCESS_TECHNOLOGY_CHANGE DISPLAY_PARAMETERS_CHANGED
        LOCAL_CONNECTION NETWORK_SEARCH_MODE_CHANGE BROWSING_STATUS
        10: FRAMES_INFORMATION_CHANGED IWLAN_ACCESS_STATUS NETWORK_REJECTION HCI_CONNECTIVITY
        ACCESS_TECHNOLOGY_CHANGE_MULTIPLE CSG_CELL_SELECTION CONTACTLESS_STATE_REQUEST
        IMS_REGISTRATION INCOMING_IMS_DATA PROFILE_CONTAINER
        1B: SECURED_PROFILE_CONTAINER POLL_INTERVAL_NEGOTIATION DATA_CONNECTION_STATUS_CHANGE
        CAG_CELL_SELECTION SLICES_STATUS_CHANGE""")


def test_a_command_its_response_and_an_envelope():
    """TS 102 223 6.6.1, 6.8 and 7.2."""
    coded, text = H("D0 0D 8103 01 21 80 8202 81 02 8D02 0441"), required(0x0D, H("0441"))
    assert bytes(ProactiveCommand.build(0x21, text, qualifier=0x80, destination=2)) == coded
    command = ProactiveCommand.parse(coded)
    assert (command.number, command.type, command.qualifier) == (1, 0x21, 0x80)
    assert (command.source, command.destination, command.find(0x0D)) == (0x81, 0x02, H("0441"))
    coded = H("8103 01 21 80 8202 82 81 8302 20 01")
    assert bytes(TerminalResponse.to(command, result=0x20, additional=b"\x01")) == coded
    assert TerminalResponse.parse(coded).result == 0x20
    coded, envelope = H("D3 07 8202 01 81 9001 02"), Envelope.build(0xD3, required(16, 2), source=1)
    assert (bytes(envelope), Envelope.parse(coded)) == (coded, envelope)


def test_text_strings():
    """TS 102 223 8.15, and TS 23.038 6.1.2 and 6.2.1."""
    for text, alphabet, coded in (
        ("@£$_Aa0 éà", None, "04 00 01 02 11 41 61 30 20 05 7F"),
        ("\f^{}\\[~]|€", None, "04 1B0A 1B14 1B28 1B29 1B2F 1B3C 1B3D 1B3E 1B40 1B65"),
        ("Жa", None, "08 0416 0061"),
        ("hellohello", Alphabet.PACKED, "00 E8 32 9B FD 46 97 D9 EC 37"),
        ("1234567", Alphabet.PACKED, "00 31 D9 8C 56 B3 DD 1A"),
    ):
        assert (text_string(text, alphabet), read_text_string(H(coded))) == (H(coded), text)
    assert [Alphabet.of(dcs) for dcs in H("11 15 19 0D C0 E0 F1 F5")] == [0, 4, 8, 0, 0, 8, 0, 4]


def test_alpha_fields():
    """TS 102 221 annex A."""
    assert (alpha("A"), alpha("Ж")) == (H("41"), H("80 0416"))
    for coded in ("80 0041 0416 FFFF FF", "81 02 08 41 96 FF", "82 02 0410 41 86"):
        assert read_alpha(H(coded)) == "AЖ"
    assert read_alpha(H("41 FF FF")) == "A"


def test_times_and_addresses():
    """TS 102 223 8.38, 8.8, 8.1, 8.58 and 8.59."""
    time = timedelta(hours=12, minutes=34, seconds=56)
    assert (values.timer_value(time), values.read_timer_value(H("214365"))) == (H("214365"), time)
    assert values.read_duration(H("0005")) == timedelta(minutes=5)
    assert values.read_number(H("91 2143F5")) == "+12345"
    assert str(values.read_ip_address(H("21 0A000001"))) == "10.0.0.1"
    assert values.read_transport_level(H("02 1F90")) == (2, 8080)


def test_a_packed_short_message_with_a_header():
    """TS 23.040 9.2.2.2 and 9.2.3.24: six bytes of header and one fill bit are seven septets."""
    message = OutgoingMessage.parse(H("41 00 04912143 00 00 09 050003070201 9069"))
    assert (message.destination, message.text) == ("+1234", "Hi")
