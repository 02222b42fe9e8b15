*** Settings ***
Documentation       TS 31.213 5.2.2.6: ``USATEnvelopeHandler.getUserDataLength``.
...
...                 An "envelope" is an SMS-PP download, and a "record" the same message written to EF_SMS.
...                 A record holds no TLVs, so a second TPDU stands in the bytes that the first leaves free.
...                 Before the secured data come 3 bytes of user data header and 16 of command header.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Messages
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Gudl


*** Test Cases ***
5.2.2.6-1 Formatted Envelope From Two Digits
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..2A    originator=12
    Expect Result    0x003D

5.2.2.6-2 Formatted Envelope From Twelve Digits
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..2A    originator=123456789012
    Expect Result    0x003D

5.2.2.6-3 Formatted Envelope Without A Checksum
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    spi=00 00
    Expect Result    0x0023

5.2.2.6-4 Formatted Envelope With A Checksum
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    &{WITH_CHECKSUM}
    Expect Result    0x002B

5.2.2.6-5 Formatted Envelope Without Padding
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10
    Expect Result    0x0023

5.2.2.6-6 Formatted Envelope With Seven Padding Bytes
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..03    &{CIPHERED}
    Expect Result    0x001D

5.2.2.6-7 Formatted Envelope Without Data
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV
    Expect Result    0x0013

5.2.2.6-8 Formatted Envelope With TP-UDL 7F
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..6C
    Expect Result    0x007F

5.2.2.6-9 Formatted Envelope With TP-UDL 80
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..6D
    Expect Result    0x0080

5.2.2.6-10 Formatted Envelope Of One Full Part
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..79
    Expect Result    0x008C

5.2.2.6-11 Formatted Envelope With Two TPDUs
    [Tags]    CRRN1    CRRN2    CRRN4
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    ${second} =    Build SMS-PP    01..10
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..05    extra_tlvs=${second[0].tlv}
    Expect Result    0x0018

5.2.2.6-12 Formatted Envelope Has Its TPDU Selected
    [Tags]    CRRN1    CRRN3    CRRN4
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getUserDataLength    outcome=0x0023
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    first_octet=40
    Expect Result    0x40

5.2.2.6-13 Formatted Envelope Of 255 Bytes In Two Parts
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..EC
    Expect Result    0x00FF

5.2.2.6-14 Formatted Envelope Of 256 Bytes In Two Parts
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..ED
    Expect Result    0x0100

5.2.2.6-15 Formatted Envelope Of Two Full Parts
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..FA
    Expect Result    0x010D

5.2.2.6-16 Formatted Record From Two Digits
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..2A    originator=12
    Expect Result    0x003D

5.2.2.6-17 Formatted Record From Twelve Digits
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..2A    originator=123456789012
    Expect Result    0x003D

5.2.2.6-18 Formatted Record Without A Checksum
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    spi=00 00
    Expect Result    0x0023

5.2.2.6-19 Formatted Record With A Checksum
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    &{WITH_CHECKSUM}
    Expect Result    0x002B

5.2.2.6-20 Formatted Record Without Padding
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10
    Expect Result    0x0023

5.2.2.6-21 Formatted Record With Seven Padding Bytes
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..03    &{CIPHERED}
    Expect Result    0x001D

5.2.2.6-22 Formatted Record Without Data
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD
    Expect Result    0x0013

5.2.2.6-23 Formatted Record With TP-UDL 7F
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..6C
    Expect Result    0x007F

5.2.2.6-24 Formatted Record With TP-UDL 80
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..6D
    Expect Result    0x0080

5.2.2.6-25 Formatted Record Of One Full Part
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..79
    Expect Result    0x008C

5.2.2.6-26 Formatted Record With Two TPDUs
    [Documentation]    A record of EF_SMS holds one TPDU, so the second never reaches the handler. The test adds an
    ...    envelope with both, in which the card must take the first (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN5
    ${second} =    Build SMS-PP    01..10
    GROUP    The record has the second TPDU after the first
        Applet Calls    USATEnvelopeHandler.getUserDataLength
        Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..05    extra_tlvs=${second[0].tlv}
        Expect Result    0x0018
    END
    GROUP    Added: An envelope has both TPDUs
        Applet Calls    USATEnvelopeHandler.getUserDataLength
        Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..05    extra_tlvs=${second[0].tlv}
        Expect Result    0x0018
    END

5.2.2.6-27 Formatted Record Has Its TPDU Selected
    [Tags]    CRRN1    CRRN3    CRRN5
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getUserDataLength    outcome=0x0023
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    first_octet=40
    Expect Result    0x40

5.2.2.6-28 Formatted Record Of 255 Bytes In Two Parts
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..EC
    Expect Result    0x00FF

5.2.2.6-29 Formatted Record Of 256 Bytes In Two Parts
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..ED
    Expect Result    0x0100

5.2.2.6-30 Formatted Record Of Two Full Parts
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..FA
    Expect Result    0x010D

5.2.2.6-31 Unformatted Envelope From Two Digits
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..3D    originator=12
    Expect Result    0x003D

5.2.2.6-32 Unformatted Envelope From Twelve Digits
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..3D    originator=123456789012
    Expect Result    0x003D

5.2.2.6-33 Unformatted Envelope Without Data
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV
    Expect Result    0x0000

5.2.2.6-34 Unformatted Envelope With TP-UDL 7F
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..7F
    Expect Result    0x007F

5.2.2.6-35 Unformatted Envelope With TP-UDL 80
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..80
    Expect Result    0x0080

5.2.2.6-36 Unformatted Envelope Of One Full Part
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..8C
    Expect Result    0x008C

5.2.2.6-37 Unformatted Envelope With Two TPDUs
    [Tags]    CRRN1    CRRN2    CRRN6
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    ${second} =    Build SMS-PP    01..23    formatted=False
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..18    extra_tlvs=${second[0].tlv}
    Expect Result    0x0018

5.2.2.6-38 Unformatted Envelope Has Its TPDU Selected
    [Tags]    CRRN1    CRRN3    CRRN6
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getUserDataLength    outcome=0x0010
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    55*16    first_octet=00
    Expect Result    0x00

5.2.2.6-39 Unformatted Record From Two Digits
    [Tags]    CRRN1    CRRN7
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..3D    originator=12
    Expect Result    0x003D

5.2.2.6-40 Unformatted Record From Twelve Digits
    [Tags]    CRRN1    CRRN7
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..3D    originator=123456789012
    Expect Result    0x003D

5.2.2.6-41 Unformatted Record Without Data
    [Tags]    CRRN1    CRRN7
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD
    Expect Result    0x0000

5.2.2.6-42 Unformatted Record With TP-UDL 7F
    [Tags]    CRRN1    CRRN7
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..7F
    Expect Result    0x007F

5.2.2.6-43 Unformatted Record With TP-UDL 80
    [Tags]    CRRN1    CRRN7
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..80
    Expect Result    0x0080

5.2.2.6-44 Unformatted Record Of One Full Part
    [Tags]    CRRN1    CRRN7
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..8C
    Expect Result    0x008C

5.2.2.6-45 Unformatted Record With Two TPDUs
    [Documentation]    A record of EF_SMS holds one TPDU, so the second never reaches the handler. The test adds an
    ...    envelope with both, in which the card must take the first (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN7
    ${second} =    Build SMS-PP    01..23    formatted=False
    GROUP    The record has the second TPDU after the first
        Applet Calls    USATEnvelopeHandler.getUserDataLength
        Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..18    extra_tlvs=${second[0].tlv}
        Expect Result    0x0018
    END
    GROUP    Added: An envelope has both TPDUs
        Applet Calls    USATEnvelopeHandler.getUserDataLength
        Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..18    extra_tlvs=${second[0].tlv}
        Expect Result    0x0018
    END

5.2.2.6-46 Unformatted Record Has Its TPDU Selected
    [Tags]    CRRN1    CRRN3    CRRN7
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getUserDataLength    outcome=0x0010
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    55*16    first_octet=00
    Expect Result    0x00

5.2.2.6-47 Unrecognized Envelope Has No TPDU
    [Tags]    CRRC1
    Applet Calls    USATEnvelopeHandler.getUserDataLength
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT
