*** Settings ***
Documentation       TS 31.213 5.2.2.4: ``USATEnvelopeHandler.getShortMessageOffset``.
...
...                 An "envelope" is an SMS-PP download, and a "record" the same message written to EF_SMS.
...                 A record holds no TLVs, so a second TPDU stands in the bytes that the first leaves free.
...                 Rows 24 to 27 say "formatted", but stand among the unformatted messages and are sent so.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Messages
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Gsmo


*** Test Cases ***
5.2.2.4-1 Formatted Envelope From Two Digits
    [Tags]    CRRN1    CRRN3    CRRN9
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=12
    Expect Result    0x11

5.2.2.4-2 Formatted Envelope From Twelve Digits
    [Tags]    CRRN1    CRRN3    CRRN9
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=123456789012
    Expect Result    0x16

5.2.2.4-3 Formatted Envelope With A Checksum
    [Tags]    CRRN1    CRRN3    CRRN9
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=12    &{WITH_CHECKSUM}
    Expect Result    0x11

5.2.2.4-4 Formatted Envelope With Two TPDUs
    [Tags]    CRRN1    CRRN2    CRRN3    CRRN9
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    ${second} =    Build SMS-PP    01..10    originator=12
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
    Expect Result    0x14

5.2.2.4-5 Formatted Envelope Without Data
    [Tags]    CRRN1    CRRN3    CRRN9
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    originator=12
    Expect Result    0x11

5.2.2.4-6 Formatted Envelope Has Its TPDU Selected
    [Documentation]    The row calls ``getSecuredDataOffset``. The test calls the method under test,
    ...    ``getShortMessageOffset``.
    [Tags]    CRRN1    CRRN3    CRRN6    CRRN9    erratum
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getShortMessageOffset    outcome=0x11
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=12    first_octet=40
    Expect Result    0x40

5.2.2.4-7 Formatted Envelope Of Two Full Parts
    [Documentation]    The row prints 0x15. The concatenation element is gone after reassembly (TS 31.130 6.2), which
    ...    gives 0x11.
    [Tags]    CRRN1    CRRN3    CRRN9    erratum
    # The concatenation element is gone after reassembly (TS 31.130 6.2).
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..FA    originator=12
    Expect Result    0x11

5.2.2.4-8 Formatted Record From Two Digits
    [Tags]    CRRN1    CRRN4    CRRN9
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    originator=12
    Expect Result    0x11

5.2.2.4-9 Formatted Record From Twelve Digits
    [Tags]    CRRN1    CRRN4    CRRN9
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    originator=123456789012
    Expect Result    0x16

5.2.2.4-10 Formatted Record With A Checksum
    [Tags]    CRRN1    CRRN4    CRRN9
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    originator=12    &{WITH_CHECKSUM}
    Expect Result    0x11

5.2.2.4-11 Formatted Record With Two TPDUs
    [Documentation]    A record of EF_SMS holds one TPDU, so the second never reaches the handler. The test adds an
    ...    envelope with both, in which the card must take the first (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN4    CRRN9
    ${second} =    Build SMS-PP    01..10    originator=12
    GROUP    The record has the second TPDU after the first
        Applet Calls    USATEnvelopeHandler.getShortMessageOffset
        Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
        Expect Result    0x14
    END
    GROUP    Added: An envelope has both TPDUs
        Applet Calls    USATEnvelopeHandler.getShortMessageOffset
        Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
        Expect Result    0x14
    END

5.2.2.4-12 Formatted Record Without Data
    [Tags]    CRRN1    CRRN4    CRRN9
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    originator=12
    Expect Result    0x11

5.2.2.4-13 Formatted Record Has Its TPDU Selected
    [Documentation]    The row calls ``getSecuredDataOffset``. The test calls the method under test,
    ...    ``getShortMessageOffset``.
    [Tags]    CRRN1    CRRN4    CRRN7    CRRN9    erratum
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getShortMessageOffset    outcome=0x11
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    originator=12    first_octet=40
    Expect Result    0x40

5.2.2.4-14 Formatted Record Of Two Full Parts
    [Documentation]    The row refers to row 10, which has a checksum, and prints 0x21, the offset of the secured data.
    ...    Two short messages have no room for a checksum here, so the test follows row 8 and expects 0x11.
    [Tags]    CRRN1    CRRN4    CRRN9    erratum
    # The concatenation element is gone after reassembly (TS 31.130 6.2).
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..FA    originator=12
    Expect Result    0x11

5.2.2.4-15 Formatted Broadcast Without A Checksum
    [Tags]    CRRN1    CRRN5    CRRN9
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..10
    Expect Result    0x06

5.2.2.4-16 Formatted Broadcast With A Checksum
    [Tags]    CRRN1    CRRN5    CRRN9
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..10    &{WITH_CHECKSUM}
    Expect Result    0x06

5.2.2.4-17 Formatted Broadcast Without Data
    [Tags]    CRRN1    CRRN5    CRRN9
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_FORMATTED_SMS_CB
    Expect Result    0x06

5.2.2.4-18 Formatted Broadcast Has Its Page Selected
    [Documentation]    The row calls ``getSecuredDataOffset``. The test calls the method under test,
    ...    ``getShortMessageOffset``.
    [Tags]    CRRN1    CRRN5    CRRN8    CRRN9    erratum
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getShortMessageOffset    outcome=0x06
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..10    serial=00 00
    Expect Result    0x00

5.2.2.4-19 Unformatted Envelope From Two Digits
    [Tags]    CRRN1    CRRN3
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..10    originator=12
    Expect Result    0x0E

5.2.2.4-20 Unformatted Envelope From Twelve Digits
    [Tags]    CRRN1    CRRN3
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..10    originator=123456789012
    Expect Result    0x13

5.2.2.4-21 Unformatted Envelope With Two TPDUs
    [Tags]    CRRN1    CRRN2    CRRN3
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    ${second} =    Build SMS-PP    01..10    originator=12    formatted=False
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
    Expect Result    0x11

5.2.2.4-22 Unformatted Envelope Has Its TPDU Selected
    [Tags]    CRRN1    CRRN3    CRRN6
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getShortMessageOffset    outcome=0x0E
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..10    originator=12    first_octet=00
    Expect Result    0x00

5.2.2.4-23 Unformatted Envelope Of Two Parts
    [Tags]    CRRN1    CRRN3    CRRN9
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    55*258    originator=12
    Expect Result    0x0E or 0x0F

5.2.2.4-24 Unformatted Record From Two Digits
    [Documentation]    The row prints the formatted event, but its offset leaves no room for a user data header. The
    ...    test sends an unformatted record.
    [Tags]    CRRN1    CRRN4    erratum
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..10    originator=12
    Expect Result    0x0E

5.2.2.4-25 Unformatted Record From Twelve Digits
    [Documentation]    The row prints the formatted event, but its offset leaves no room for a user data header. The
    ...    test sends an unformatted record.
    [Tags]    CRRN1    CRRN4    erratum
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..10    originator=123456789012
    Expect Result    0x13

5.2.2.4-26 Unformatted Record With Two TPDUs
    [Documentation]    The row prints the formatted event, but its offset leaves no room for a user data header. The
    ...    test sends an unformatted record.
    ...    A record of EF_SMS holds one TPDU, so the second never reaches the handler. The test adds an envelope with
    ...    both, in which the card must take the first (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN4    erratum
    ${second} =    Build SMS-PP    01..10    originator=12    formatted=False
    GROUP    The record has the second TPDU after the first
        Applet Calls    USATEnvelopeHandler.getShortMessageOffset
        Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..10    originator=12345678
        ...    extra_tlvs=${second[0].tlv}
        Expect Result    0x11
    END
    GROUP    Added: An envelope has both TPDUs
        Applet Calls    USATEnvelopeHandler.getShortMessageOffset
        Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..10    originator=12345678
        ...    extra_tlvs=${second[0].tlv}
        Expect Result    0x11
    END

5.2.2.4-27 Unformatted Record Has Its TPDU Selected
    [Documentation]    The row prints a formatted record and the first octet 0x11, which no SMS-DELIVER has. As in its
    ...    twin, row 22, the record is unformatted and the octet 0x00.
    [Tags]    CRRN1    CRRN4    CRRN7    erratum
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getShortMessageOffset    outcome=0x0E
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..10    originator=12    first_octet=00
    Expect Result    0x00

5.2.2.4-28 Unformatted Record Of Two Parts
    [Documentation]    The row refers to row 25, whose sender has twelve digits. Its offsets need two digits, as in row
    ...    24.
    [Tags]    CRRN1    CRRN4    CRRN9    erratum
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..FA    originator=12
    Expect Result    0x0E or 0x0F

5.2.2.4-29 Unformatted Broadcast Of One Page
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_CB    01..52
    Expect Result    0x06

5.2.2.4-30 Unformatted Broadcast Has Its Page Selected
    [Tags]    CRRN1    CRRN5    CRRN8
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getShortMessageOffset    outcome=0x06
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_UNFORMATTED_SMS_CB    01..52    serial=00 00
    Expect Result    0x00

5.2.2.4-31 Unrecognized Envelope Has No Message
    [Tags]    CRRC1
    Applet Calls    USATEnvelopeHandler.getShortMessageOffset
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT
