*** Settings ***
Documentation       TS 31.213 5.2.2.5: ``USATEnvelopeHandler.getTPUDLOffset``.
...
...                 An "envelope" is an SMS-PP download, and a "record" the same message written to EF_SMS.
...                 A record holds no TLVs, so a second TPDU stands in the bytes that the first leaves free.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Messages
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Gtpo


*** Test Cases ***
5.2.2.5-1 Formatted Envelope From Two Digits
    [Tags]    CRRN1    CRRN3
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=12
    Expect Result    0x0D

5.2.2.5-2 Formatted Envelope From Six Digits
    [Tags]    CRRN1    CRRN3
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=123456
    Expect Result    0x0F

5.2.2.5-3 Formatted Envelope From Twelve Digits
    [Tags]    CRRN1    CRRN3
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=123456789012
    Expect Result    0x12

5.2.2.5-4 Formatted Envelope With Two TPDUs
    [Tags]    CRRN1    CRRN2    CRRN3
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    ${second} =    Build SMS-PP    01..10    originator=12
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
    Expect Result    0x10

5.2.2.5-5 Formatted Envelope Of Two Full Parts
    [Tags]    CRRN1    CRRN3
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..FA    originator=12
    Expect Result    0x0D

5.2.2.5-6 Formatted Envelope Has Its TPDU Selected
    [Tags]    CRRN1    CRRN3    CRRN7
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls And Checks    USATEnvelopeHandler.getTPUDLOffset    outcome=0x0D
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=12    first_octet=40
    Expect Result    0x40

5.2.2.5-7 Formatted Record From Two Digits
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    originator=12
    Expect Result    0x0D

5.2.2.5-8 Formatted Record From Six Digits
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    originator=123456
    Expect Result    0x0F

5.2.2.5-9 Formatted Record From Twelve Digits
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    originator=123456789012
    Expect Result    0x12

5.2.2.5-10 Formatted Record With Two TPDUs
    [Documentation]    A record of EF_SMS holds one TPDU, so the second never reaches the handler. The test adds an
    ...    envelope with both, in which the card must take the first (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN4
    ${second} =    Build SMS-PP    01..10    originator=12
    GROUP    The record has the second TPDU after the first
        Applet Calls    USATEnvelopeHandler.getTPUDLOffset
        Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
        Expect Result    0x10
    END
    GROUP    Added: An envelope has both TPDUs
        Applet Calls    USATEnvelopeHandler.getTPUDLOffset
        Trigger By Message    EVENT_FORMATTED_SMS_PP_ENV    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
        Expect Result    0x10
    END

5.2.2.5-11 Formatted Record Of Two Full Parts
    [Tags]    CRRN1    CRRN4
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_FORMATTED_SMS_PP_UPD    01..FA    originator=12
    Expect Result    0x0D

5.2.2.5-12 Unformatted Record From Two Digits
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..10    originator=12
    Expect Result    0x0D

5.2.2.5-13 Unformatted Record From Six Digits
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..10    originator=123456
    Expect Result    0x0F

5.2.2.5-14 Unformatted Record From Twelve Digits
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..10    originator=123456789012
    Expect Result    0x12

5.2.2.5-15 Unformatted Record With Two TPDUs
    [Documentation]    The row prints 0x12. It repeats row 4, as rows 10 and 20 do, and all three print 0x10.
    ...    A record of EF_SMS holds one TPDU, so the second never reaches the handler. The test adds an envelope with
    ...    both, in which the card must take the first (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN6    erratum
    ${second} =    Build SMS-PP    01..10    originator=12    formatted=False
    GROUP    The record has the second TPDU after the first
        Applet Calls    USATEnvelopeHandler.getTPUDLOffset
        Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    01..10    originator=12345678
        ...    extra_tlvs=${second[0].tlv}
        Expect Result    0x10
    END
    GROUP    Added: An envelope has both TPDUs
        Applet Calls    USATEnvelopeHandler.getTPUDLOffset
        Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..10    originator=12345678
        ...    extra_tlvs=${second[0].tlv}
        Expect Result    0x10
    END

5.2.2.5-16 Unformatted Record Of Two Full Parts
    [Tags]    CRRN1    CRRN6
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_UPD    55*268    originator=12
    Expect Result    0x0D

5.2.2.5-17 Unformatted Envelope From Two Digits
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..10    originator=12
    Expect Result    0x0D

5.2.2.5-18 Unformatted Envelope From Six Digits
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..10    originator=123456
    Expect Result    0x0F

5.2.2.5-19 Unformatted Envelope From Twelve Digits
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..10    originator=123456789012
    Expect Result    0x12

5.2.2.5-20 Unformatted Envelope With Two TPDUs
    [Tags]    CRRN1    CRRN2    CRRN5
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    ${second} =    Build SMS-PP    01..10    originator=12    formatted=False
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
    Expect Result    0x10

5.2.2.5-21 Unformatted Envelope Of Two Full Parts
    [Tags]    CRRN1    CRRN5
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_PP_ENV    55*268    originator=12
    Expect Result    0x0D

5.2.2.5-22 Unformatted Broadcast Has No TPDU
    [Tags]    CRRC1
    Applet Calls    USATEnvelopeHandler.getTPUDLOffset
    Trigger By Message    EVENT_UNFORMATTED_SMS_CB    01..52
    Expect ToolkitException    UNAVAILABLE_ELEMENT
