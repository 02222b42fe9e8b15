*** Settings ***
Documentation       TS 31.213 5.2.2.2: ``USATEnvelopeHandler.getSecuredDataOffset``.
...
...                 An "envelope" is an SMS-PP download, and a "record" the same message written to EF_SMS.
...                 A record holds no TLVs, so a second TPDU stands in the bytes that the first leaves free.
...                 The USSD rows print the values of a TPDU. In a USSD string the secured data follows DCS, PFI,
...                 CPI, CPL, CHL, 13 bytes of command header and the checksum (TS 31.115 clause 6).

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Messages
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Gsdo


*** Test Cases ***
5.2.2.2-1 Formatted Envelope From Two Digits
    [Tags]    CRRN1    CRRN3
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=12
    Expect Result    0x21

5.2.2.2-2 Formatted Envelope From Six Digits
    [Tags]    CRRN1    CRRN3
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=123456
    Expect Result    0x23

5.2.2.2-3 Formatted Envelope From Twelve Digits
    [Tags]    CRRN1    CRRN3
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=123456789012
    Expect Result    0x26

5.2.2.2-4 Formatted Envelope With A Checksum
    [Tags]    CRRN1    CRRN3
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=12    &{WITH_CHECKSUM}
    Expect Result    0x29

5.2.2.2-5 Formatted Envelope With Two TPDUs
    [Tags]    CRRN1    CRRN2    CRRN3
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    ${second} =    Build SMS-PP    01..10    originator=12
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
    Expect Result    0x24

5.2.2.2-6 Formatted Envelope Without Data
    [Tags]    CRRN1    CRRN3    CRRN10
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    originator=12
    Expect Result    0x21

5.2.2.2-7 Formatted Envelope Has Its TPDU Selected
    [Tags]    CRRN1    CRRN3    CRRN6
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getSecuredDataOffset    outcome=0x21
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=12    first_octet=40
    Expect Result    0x40

5.2.2.2-8 Formatted Envelope Of Two Full Parts
    [Tags]    CRRN1    CRRN3
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..FA    originator=12
    Expect Result    0x21

5.2.2.2-9 Formatted Record From Two Digits
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    originator=12
    Expect Result    0x21

5.2.2.2-10 Formatted Record From Six Digits
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    originator=123456
    Expect Result    0x23

5.2.2.2-11 Formatted Record From Twelve Digits
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    originator=123456789012
    Expect Result    0x26

5.2.2.2-12 Formatted Record With A Checksum
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    originator=12    &{WITH_CHECKSUM}
    Expect Result    0x29

5.2.2.2-13 Formatted Record With Two TPDUs
    [Documentation]    A record of EF_SMS holds one TPDU, so the second never reaches the handler. The test adds an
    ...    envelope with both, in which the card must take the first (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN4
    ${second} =    Build SMS-PP    01..10    originator=12
    GROUP    The record has the second TPDU after the first
        Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
        Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
        Expect Result    0x24
    END
    GROUP    Added: An envelope has both TPDUs
        Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
        Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
        Expect Result    0x24
    END

5.2.2.2-14 Formatted Record Without Data
    [Tags]    CRRN1    CRRN4    CRRN10
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    originator=12
    Expect Result    0x21

5.2.2.2-15 Formatted Record Has Its TPDU Selected
    [Tags]    CRRN1    CRRN4    CRRN7
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getSecuredDataOffset    outcome=0x21
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    originator=12    first_octet=40
    Expect Result    0x40

5.2.2.2-16 Formatted Record Of Two Full Parts
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..FA    originator=12
    Expect Result    0x21

5.2.2.2-17 Formatted Broadcast Without A Checksum
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..10
    Expect Result    0x16

5.2.2.2-18 Formatted Broadcast With A Checksum
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..10    &{WITH_CHECKSUM}
    Expect Result    0x1E

5.2.2.2-19 Formatted Broadcast Without Data
    [Tags]    CRRN1    CRRN5    CRRN10
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_SMS_CB
    Expect Result    0x16

5.2.2.2-20 Formatted Broadcast Has Its Page Selected
    [Tags]    CRRN1    CRRN5    CRRN8
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getSecuredDataOffset    outcome=0x16
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_SMS_CB    01..10    serial=00 00
    Expect Result    0x00

5.2.2.2-21 Formatted USSD With A Checksum
    [Documentation]    The row prints 0x29, an offset in a TPDU. In a USSD string 5 bytes precede the command header of
    ...    13 and the checksum of 8, which gives 0x1A.
    [Tags]    CRRN1    erratum
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_USSD    01..10    &{WITH_CHECKSUM}
    Expect Result    0x1A

5.2.2.2-22 Formatted USSD With Two Strings
    [Documentation]    The row prints 0x24, an offset in a TPDU. In the first USSD string, which has a checksum, it is
    ...    0x1A, as in row 21.
    [Tags]    CRRN1    CRRN2    erratum
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    ${second} =    Build USSD    01..10
    Trigger By Message    EVENT_FORMATTED_USSD    01..10    &{WITH_CHECKSUM}    extra_tlvs=${second[0].tlv}
    Expect Result    0x1A

5.2.2.2-23 Formatted USSD Without Data
    [Documentation]    The row prints 0x21, an offset in a TPDU. In a USSD string without a checksum it is 0x12.
    [Tags]    CRRN1    CRRN10    erratum
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_USSD
    Expect Result    0x12

5.2.2.2-24 Formatted USSD Has Its String Selected
    [Documentation]    The row expects ``40``, the first octet of the SMS rows' TPDU. A formatted USSD string starts
    ...    with its coding scheme, ``96``.
    [Tags]    CRRN1    CRRN9    erratum
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getSecuredDataOffset    outcome=0x12
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_USSD    01..10
    Expect Result    0x96

5.2.2.2-25 Formatted USSD In Two Segments
    [Documentation]    The row prints a concatenated SMS and 0x21. Two USSD segments give 0x17: the offset of row 23,
    ...    the concatenation field (3 bytes) and 2 more bytes of CPL.
    [Tags]    CRRN1    erratum
    # The concatenation field stays (TS 31.130 6.2), and CPL takes two more bytes.
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_FORMATTED_USSD    01..FA
    Expect Result    0x17

5.2.2.2-26 Unformatted Broadcast Has No Secured Data
    [Tags]    CRRC1
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_CB    01..20
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.2-27 Unformatted Envelope Has No Secured Data
    [Tags]    CRRC2
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..20
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.2-28 Unformatted USSD Has No Secured Data
    [Tags]    CRRC2
    Applet Calls    USATEnvelopeHandler.getSecuredDataOffset
    Trigger By Message    EVENT_UNFORMATTED_USSD    01..20
    Expect ToolkitException    UNAVAILABLE_ELEMENT
