*** Settings ***
Documentation       TS 31.213 5.2.2.1: ``USATEnvelopeHandler.getSecuredDataLength``.
...
...                 An "envelope" is an SMS-PP download, and a "record" the same message written to EF_SMS.
...                 A record holds no TLVs, so a second TPDU stands in the bytes that the first leaves free.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Messages
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Gsdl


*** Test Cases ***
5.2.2.1-1 Formatted Envelope From Two Digits
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..2A    originator=12
    Expect Result    0x002A

5.2.2.1-2 Formatted Envelope From Six Digits
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..2A    originator=123456
    Expect Result    0x002A

5.2.2.1-3 Formatted Envelope From Twelve Digits
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..2A    originator=123456789012
    Expect Result    0x002A

5.2.2.1-4 Formatted Envelope Without A Checksum
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    spi=00 00
    Expect Result    0x0010

5.2.2.1-5 Formatted Envelope With A Checksum
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    &{WITH_CHECKSUM}
    Expect Result    0x0010

5.2.2.1-6 Formatted Envelope Without Padding
    [Tags]    CRRN1    CRRN3    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10
    Expect Result    0x0010

5.2.2.1-7 Formatted Envelope With Seven Padding Bytes
    [Tags]    CRRN1    CRRN3    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..03    &{CIPHERED}
    Expect Result    0x0003

5.2.2.1-8 Formatted Envelope Without Data
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV
    Expect Result    0x0000

5.2.2.1-9 Formatted Envelope With 51 Bytes
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..33
    Expect Result    0x0033

5.2.2.1-10 Formatted Envelope With TP-UDL 7F
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..6C
    Expect Result    0x006C

5.2.2.1-11 Formatted Envelope With TP-UDL 80
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..6D
    Expect Result    0x006D

5.2.2.1-12 Formatted Envelope Of One Full Part
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..79
    Expect Result    0x0079

5.2.2.1-13 Formatted Envelope With Two TPDUs
    [Tags]    CRRN1    CRRN2    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    ${second} =    Build SMS-PP    01..0A
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..05    extra_tlvs=${second[0].tlv}
    Expect Result    0x0005

5.2.2.1-14 Formatted Envelope With 127 Bytes In Two Parts
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..7F
    Expect Result    0x007F

5.2.2.1-15 Formatted Envelope With 128 Bytes In Two Parts
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..80
    Expect Result    0x0080

5.2.2.1-16 Formatted Envelope Of Two Full Parts
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..FA
    Expect Result    0x00FA

5.2.2.1-17 Formatted Envelope Has Its TPDU Selected
    [Tags]    CRRN1    CRRN4    CRRN8
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getSecuredDataLength    outcome=0x0010
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    first_octet=40
    Expect Result    0x40

5.2.2.1-18 Formatted Record From Two Digits
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..2A    originator=12
    Expect Result    0x002A

5.2.2.1-19 Formatted Record From Six Digits
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..2A    originator=123456
    Expect Result    0x002A

5.2.2.1-20 Formatted Record From Twelve Digits
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..2A    originator=123456789012
    Expect Result    0x002A

5.2.2.1-21 Formatted Record Without A Checksum
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    spi=00 00
    Expect Result    0x0010

5.2.2.1-22 Formatted Record With A Checksum
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    &{WITH_CHECKSUM}
    Expect Result    0x0010

5.2.2.1-23 Formatted Record Without Padding
    [Tags]    CRRN1    CRRN3    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10
    Expect Result    0x0010

5.2.2.1-24 Formatted Record With Seven Padding Bytes
    [Tags]    CRRN1    CRRN3    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..03    &{CIPHERED}
    Expect Result    0x0003

5.2.2.1-25 Formatted Record Without Data
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD
    Expect Result    0x0000

5.2.2.1-26 Formatted Record With 51 Bytes
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..33
    Expect Result    0x0033

5.2.2.1-27 Formatted Record With TP-UDL 7F
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..6C
    Expect Result    0x006C

5.2.2.1-28 Formatted Record With TP-UDL 80
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..6D
    Expect Result    0x006D

5.2.2.1-29 Formatted Record Of One Full Part
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..79
    Expect Result    0x0079

5.2.2.1-30 Formatted Record With Two TPDUs
    [Documentation]    A record of EF_SMS holds one TPDU, so the second never reaches the handler. The test adds an
    ...    envelope with both, in which the card must take the first (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN5
    ${second} =    Build SMS-PP    01..0A
    GROUP    The record has the second TPDU after the first
        Applet Calls    USATEnvelopeHandler.getSecuredDataLength
        Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..05    extra_tlvs=${second[0].tlv}
        Expect Result    0x0005
    END
    GROUP    Added: An envelope has both TPDUs
        Applet Calls    USATEnvelopeHandler.getSecuredDataLength
        Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..05    extra_tlvs=${second[0].tlv}
        Expect Result    0x0005
    END

5.2.2.1-31 Formatted Record With 127 Bytes In Two Parts
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..7F
    Expect Result    0x007F

5.2.2.1-32 Formatted Record With 128 Bytes In Two Parts
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..80
    Expect Result    0x0080

5.2.2.1-33 Formatted Record Of Two Full Parts
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..FA
    Expect Result    0x00FA

5.2.2.1-34 Formatted Record Has Its TPDU Selected
    [Tags]    CRRN1    CRRN5    CRRN9
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getSecuredDataLength    outcome=0x0010
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    first_octet=40
    Expect Result    0x40

5.2.2.1-35 Formatted Broadcast Without A Checksum
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..10    spi=00 00
    Expect Result    0x0010

5.2.2.1-36 Formatted Broadcast With A Checksum
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..10    &{WITH_CHECKSUM}
    Expect Result    0x0010

5.2.2.1-37 Formatted Broadcast Without Padding
    [Tags]    CRRN1    CRRN3    CRRN6
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..10
    Expect Result    0x0010

5.2.2.1-38 Formatted Broadcast With Seven Padding Bytes
    [Tags]    CRRN1    CRRN3    CRRN6
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..03    &{CIPHERED}
    Expect Result    0x0003

5.2.2.1-39 Formatted Broadcast Without Data
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_CB
    Expect Result    0x0000

5.2.2.1-40 Formatted Broadcast With 51 Bytes
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..33
    Expect Result    0x0033

5.2.2.1-41 Formatted Broadcast Of One Full Page
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..42
    Expect Result    0x0042

5.2.2.1-42 Formatted Broadcast Has Its Page Selected
    [Tags]    CRRN1    CRRN6    CRRN10
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getSecuredDataLength    outcome=0x0010
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..10    serial=00 00
    Expect Result    0x00

5.2.2.1-43 Formatted USSD Without A Checksum
    [Tags]    CRRN7
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_USSD    01..10    spi=00 00
    Expect Result    0x0010

5.2.2.1-44 Formatted USSD With A Checksum
    [Tags]    CRRN7
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_USSD    01..10    &{WITH_CHECKSUM}
    Expect Result    0x0010

5.2.2.1-45 Formatted USSD Without Padding
    [Tags]    CRRN3    CRRN7
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_USSD    01..10
    Expect Result    0x0010

5.2.2.1-46 Formatted USSD With Seven Padding Bytes
    [Tags]    CRRN3    CRRN7
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_USSD    01..03    &{CIPHERED}
    Expect Result    0x0003

5.2.2.1-47 Formatted USSD Without Data
    [Tags]    CRRN7
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_USSD
    Expect Result    0x0000

5.2.2.1-48 Formatted USSD With 51 Bytes
    [Tags]    CRRN7
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_USSD    01..33
    Expect Result    0x0033

5.2.2.1-49 Formatted USSD With 108 Bytes
    [Tags]    CRRN7
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_USSD    01..6C
    Expect Result    0x006C

5.2.2.1-50 Formatted USSD With 109 Bytes
    [Tags]    CRRN7
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_USSD    01..6D
    Expect Result    0x006D

5.2.2.1-51 Formatted USSD With 121 Bytes
    [Tags]    CRRN7
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_USSD    01..79
    Expect Result    0x0079

5.2.2.1-52 Formatted USSD With Two Strings
    [Tags]    CRRN2    CRRN7
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    ${second} =    Build USSD    01..0A
    Trigger By Message    EVENT_FORMATTED_USSD    01..05    extra_tlvs=${second[0].tlv}
    Expect Result    0x0005

5.2.2.1-53 Formatted USSD With 127 Bytes In Two Segments
    [Tags]    CRRN7
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_USSD    01..7F    part_sizes=100
    Expect Result    0x007F

5.2.2.1-54 Formatted USSD With 128 Bytes In Two Segments
    [Tags]    CRRN7
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_USSD    01..80    part_sizes=100
    Expect Result    0x0080

5.2.2.1-55 Formatted USSD With 250 Bytes In Two Segments
    [Tags]    CRRN7
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_FORMATTED_USSD    01..FA
    Expect Result    0x00FA

5.2.2.1-56 Formatted USSD Has Its String Selected
    [Documentation]    The row expects ``40``, the first octet of the SMS rows' TPDU. A formatted USSD string starts
    ...    with its coding scheme, ``96``.
    [Tags]    CRRN7    CRRN11    erratum
    # A USSD string starts with its coding scheme, not with the 40 of a TPDU.
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getSecuredDataLength    outcome=0x0010
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_USSD    01..10
    Expect Result    0x96

5.2.2.1-57 Unformatted Broadcast Has No Secured Data
    [Tags]    CRRC1
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_CB    01..20
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.1-58 Unformatted Envelope Has No Secured Data
    [Tags]    CRRC2
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..20
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.1-59 Unformatted USSD Has No Secured Data
    [Tags]    CRRC2
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Trigger By Message    EVENT_UNFORMATTED_USSD    01..20
    Expect ToolkitException    UNAVAILABLE_ELEMENT
