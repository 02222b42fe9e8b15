*** Settings ***
Documentation       TS 31.213 5.2.2.3: ``USATEnvelopeHandler.getShortMessageLength``.
...
...                 An "envelope" is an SMS-PP download, and a "record" the same message written to EF_SMS.
...                 A record holds no TLVs, so a second TPDU stands in the bytes that the first leaves free.
...                 Before the secured data come 3 bytes of user data header and 16 of command header.
...                 Rows 43 and 46 say "formatted", but stand among the unformatted messages and are sent so.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Messages
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Gsml


*** Test Cases ***
5.2.2.3-1 Formatted Envelope From Two Digits
    [Tags]    CRRN1    CRRN4    CRRN5
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..2A    originator=12
    Expect Result    0x003A

5.2.2.3-2 Formatted Envelope From Twelve Digits
    [Tags]    CRRN1    CRRN4    CRRN5
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..2A    originator=123456789012
    Expect Result    0x003A

5.2.2.3-3 Formatted Envelope Without Padding
    [Tags]    CRRN1    CRRN4    CRRN5
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10
    Expect Result    0x0020

5.2.2.3-4 Formatted Envelope With Seven Padding Bytes
    [Documentation]    CRRN3 leaves the padding out of the length, but the row counts it. The test follows the row, as
    ...    the API of TS 31.130 does.
    [Tags]    CRRN1    CRRN3    CRRN4    CRRN5    erratum
    # The padding counts, as in the row and in TS 31.130, although CRRN3 leaves it out.
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..03    &{CIPHERED}
    Expect Result    0x001A

5.2.2.3-5 Formatted Envelope With A Checksum
    [Tags]    CRRN1    CRRN4    CRRN5
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    &{WITH_CHECKSUM}
    Expect Result    0x0028

5.2.2.3-6 Formatted Envelope Without Data
    [Tags]    CRRN1    CRRN4    CRRN5    CRRN11
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV
    Expect Result    0x0010

5.2.2.3-7 Formatted Envelope Of One Full Part
    [Tags]    CRRN1    CRRN4    CRRN5
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..79
    Expect Result    0x0089

5.2.2.3-8 Formatted Envelope With Two TPDUs
    [Tags]    CRRN1    CRRN2    CRRN4    CRRN5
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    ${second} =    Build SMS-PP    01..10
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..05    extra_tlvs=${second[0].tlv}
    Expect Result    0x0015

5.2.2.3-9 Formatted Envelope Has Its TPDU Selected
    [Tags]    CRRN1    CRRN4    CRRN5    CRRN8
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getShortMessageLength    outcome=0x0020
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    first_octet=40
    Expect Result    0x40

5.2.2.3-10 Formatted Envelope Of Two Full Parts
    [Tags]    CRRN1    CRRN4    CRRN5
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..FA
    Expect Result    0x010A

5.2.2.3-11 Formatted Record From Two Digits
    [Tags]    CRRN1    CRRN4    CRRN6
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..2A    originator=12
    Expect Result    0x003A

5.2.2.3-12 Formatted Record From Twelve Digits
    [Tags]    CRRN1    CRRN4    CRRN6
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..2A    originator=123456789012
    Expect Result    0x003A

5.2.2.3-13 Formatted Record Without Padding
    [Tags]    CRRN1    CRRN4    CRRN6
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10
    Expect Result    0x0020

5.2.2.3-14 Formatted Record With Seven Padding Bytes
    [Documentation]    CRRN3 leaves the padding out of the length, but the row counts it. The test follows the row, as
    ...    the API of TS 31.130 does.
    [Tags]    CRRN1    CRRN3    CRRN4    CRRN6    erratum
    # The padding counts, as in the row and in TS 31.130, although CRRN3 leaves it out.
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..03    &{CIPHERED}
    Expect Result    0x001A

5.2.2.3-15 Formatted Record With A Checksum
    [Tags]    CRRN1    CRRN4    CRRN6
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    &{WITH_CHECKSUM}
    Expect Result    0x0028

5.2.2.3-16 Formatted Record Without Data
    [Tags]    CRRN1    CRRN4    CRRN6    CRRN11
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD
    Expect Result    0x0010

5.2.2.3-17 Formatted Record Of One Full Part
    [Tags]    CRRN1    CRRN4    CRRN6
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..79
    Expect Result    0x0089

5.2.2.3-18 Formatted Record With Two TPDUs
    [Documentation]    A record of EF_SMS holds one TPDU, so the second never reaches the handler. The test adds an
    ...    envelope with both, in which the card must take the first (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN4    CRRN6
    ${second} =    Build SMS-PP    01..10
    GROUP    The record has the second TPDU after the first
        Applet Calls    USATEnvelopeHandler.getShortMessageLength
        Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..05    extra_tlvs=${second[0].tlv}
        Expect Result    0x0015
    END
    GROUP    Added: An envelope has both TPDUs
        Applet Calls    USATEnvelopeHandler.getShortMessageLength
        Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..05    extra_tlvs=${second[0].tlv}
        Expect Result    0x0015
    END

5.2.2.3-19 Formatted Record Has Its TPDU Selected
    [Tags]    CRRN1    CRRN4    CRRN6    CRRN9
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getShortMessageLength    outcome=0x0020
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    first_octet=40
    Expect Result    0x40

5.2.2.3-20 Formatted Record Of Two Full Parts
    [Tags]    CRRN1    CRRN4    CRRN6
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..FA
    Expect Result    0x010A

5.2.2.3-21 Formatted Broadcast Without Padding
    [Tags]    CRRN1    CRRN4    CRRN7
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..10
    Expect Result    0x0052

5.2.2.3-22 Formatted Broadcast With Seven Padding Bytes
    [Documentation]    CRRN3 leaves the padding out of the length, but the row counts it. The test follows the row, as
    ...    the API of TS 31.130 does.
    [Tags]    CRRN1    CRRN3    CRRN4    CRRN7    erratum
    # The padding counts, as in the row and in TS 31.130, although CRRN3 leaves it out.
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..03    &{CIPHERED}
    Expect Result    0x0052

5.2.2.3-23 Formatted Broadcast With A Checksum
    [Tags]    CRRN1    CRRN4    CRRN7
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..10    &{WITH_CHECKSUM}
    Expect Result    0x0052

5.2.2.3-24 Formatted Broadcast Without Data
    [Tags]    CRRN1    CRRN4    CRRN7    CRRN11
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_CB
    Expect Result    0x0052

5.2.2.3-25 Formatted Broadcast Of One Full Page
    [Tags]    CRRN1    CRRN4    CRRN7
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..42
    Expect Result    0x0052

5.2.2.3-26 Formatted Broadcast With Two Pages
    [Tags]    CRRN1    CRRN2    CRRN4    CRRN7
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Applet Calls    USATEnvelopeHandler.getValueShort    valueOffset=6
    ${second} =    Build Cell Broadcast    01..13
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..08    extra_tlvs=${second[0].tlv}
    Expect Result    0x0052
    Expect Result    0x0016

5.2.2.3-27 Formatted Broadcast Has Its Page Selected
    [Tags]    CRRN1    CRRN4    CRRN7    CRRN10
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getShortMessageLength    outcome=0x0052
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..10    serial=00 00
    Expect Result    0x00

5.2.2.3-28 Unformatted Envelope From Two Digits
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..3D    originator=12
    Expect Result    0x003D

5.2.2.3-29 Unformatted Envelope From Twelve Digits
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..3D    originator=123456789012
    Expect Result    0x003D

5.2.2.3-30 Unformatted Envelope Without Data
    [Tags]    CRRN1    CRRN5    CRRN11
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV
    Expect Result    0x0000

5.2.2.3-31 Unformatted Envelope With TP-UDL 7F
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..7F
    Expect Result    0x007F

5.2.2.3-32 Unformatted Envelope With TP-UDL 80
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..80
    Expect Result    0x0080

5.2.2.3-33 Unformatted Envelope Of One Full Part
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..8C
    Expect Result    0x008C

5.2.2.3-34 Unformatted Envelope With Two TPDUs
    [Tags]    CRRN1    CRRN2    CRRN5
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    ${second} =    Build SMS-PP    01..23    formatted=False
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..18    extra_tlvs=${second[0].tlv}
    Expect Result    0x0018

5.2.2.3-35 Unformatted Envelope Has Its TPDU Selected
    [Tags]    CRRN1    CRRN5    CRRN8
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getShortMessageLength    outcome=0x0010
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    55*16    first_octet=00
    Expect Result    0x00

5.2.2.3-36 Unformatted Record From Two Digits
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..3D    originator=12
    Expect Result    0x003D

5.2.2.3-37 Unformatted Record From Twelve Digits
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..3D    originator=123456789012
    Expect Result    0x003D

5.2.2.3-38 Unformatted Record Without Data
    [Tags]    CRRN1    CRRN6    CRRN11
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD
    Expect Result    0x0000

5.2.2.3-39 Unformatted Record With TP-UDL 7F
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..7F
    Expect Result    0x007F

5.2.2.3-40 Unformatted Record With TP-UDL 80
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..80
    Expect Result    0x0080

5.2.2.3-41 Unformatted Record With Two TPDUs
    [Documentation]    A record of EF_SMS holds one TPDU, so the second never reaches the handler. The test adds an
    ...    envelope with both, in which the card must take the first (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN6
    ${second} =    Build SMS-PP    01..23    formatted=False
    GROUP    The record has the second TPDU after the first
        Applet Calls    USATEnvelopeHandler.getShortMessageLength
        Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..18    extra_tlvs=${second[0].tlv}
        Expect Result    0x0018
    END
    GROUP    Added: An envelope has both TPDUs
        Applet Calls    USATEnvelopeHandler.getShortMessageLength
        Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..18    extra_tlvs=${second[0].tlv}
        Expect Result    0x0018
    END

5.2.2.3-42 Unformatted Record Of One Full Part
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..8C
    Expect Result    0x008C

5.2.2.3-43 Unformatted Record Has Its TPDU Selected
    [Documentation]    The row prints a formatted envelope, but stands among the unformatted records and expects the
    ...    first octet ``00``. The test sends an unformatted record.
    [Tags]    CRRN1    CRRN6    CRRN9    erratum
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getShortMessageLength    outcome=0x0010
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    55*16    first_octet=00
    Expect Result    0x00

5.2.2.3-44 Unformatted Broadcast Of One Page
    [Tags]    CRRN1    CRRN7
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_CB    01..52
    Expect Result    0x0052

5.2.2.3-45 Unformatted Broadcast With Two Pages
    [Tags]    CRRN1    CRRN2    CRRN7
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_CB    01..52    extra_tlvs=8C 23 00 00 10 00 F6 11 01..1D
    Expect Result    0x0052

5.2.2.3-46 Unformatted Broadcast Has Its Page Selected
    [Documentation]    The row prints a formatted message, but stands in the unformatted group. The test sends an
    ...    unformatted one.
    [Tags]    CRRN1    CRRN7    CRRN10    erratum
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getShortMessageLength    outcome=0x0052
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_UNFORMATTED_SMS_CB    01..52    serial=00 00
    Expect Result    0x00

5.2.2.3-47 Unrecognized Envelope Has No Message
    [Tags]    CRRC1
    Applet Calls    USATEnvelopeHandler.getShortMessageLength
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT
