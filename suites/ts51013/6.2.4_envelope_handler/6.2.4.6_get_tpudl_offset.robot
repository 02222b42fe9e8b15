*** Settings ***
Documentation       TS 51.013 6.2.4.6: ``EnvelopeHandler.getTPUDLOffset``.
...
...                 The coverage table swaps CRRN5 and CRRN6; the tags follow the requirements.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare Suite With Message Events
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_GTPO


*** Test Cases ***
6.2.4.6-1 Formatted Envelope, Two-Digit Originator
    [Tags]    CRRN1    CRRN3
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Trigger By Formatted Envelope    01..10    originator=12
    Expect Result    0x0D

6.2.4.6-2 Formatted Envelope, Six-Digit Originator
    [Tags]    CRRN1    CRRN3
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Trigger By Formatted Envelope    01..10    originator=123456
    Expect Result    0x0F

6.2.4.6-3 Formatted Envelope, Twelve-Digit Originator
    [Tags]    CRRN1    CRRN3
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Trigger By Formatted Envelope    01..10    originator=123456789012
    Expect Result    0x12

6.2.4.6-4 Formatted Envelope, The First Of Two TPDUs
    [Tags]    CRRN1    CRRN2    CRRN3
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    ${second} =    Build SMS-PP    01..10    originator=12
    Trigger By Formatted Envelope    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
    Expect Result    0x10

6.2.4.6-5 Formatted Envelope, The Most That Two Parts Hold
    [Tags]    CRRN1    CRRN3
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Trigger By Formatted Envelope    01..FA    originator=12
    Expect Result    0x0D

6.2.4.6-6 Formatted Envelope, The TPDU Becomes Current
    [Tags]    CRRN1    CRRN3    CRRN7
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.getTPUDLOffset    outcome=0x0D
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Formatted Envelope    01..10    originator=12    first_octet=40
    Expect Result    0x40

6.2.4.6-7 Formatted Update, Two-Digit Originator
    [Tags]    CRRN1    CRRN4
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Trigger By Formatted Update    01..10    originator=12
    Expect Result    0x0D

6.2.4.6-8 Formatted Update, Six-Digit Originator
    [Tags]    CRRN1    CRRN4
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Trigger By Formatted Update    01..10    originator=123456
    Expect Result    0x0F

6.2.4.6-9 Formatted Update, Twelve-Digit Originator
    [Tags]    CRRN1    CRRN4
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Trigger By Formatted Update    01..10    originator=123456789012
    Expect Result    0x12

6.2.4.6-10 Formatted Update, The First Of Two TPDUs
    [Documentation]    A record of EF_SMS holds one TPDU, so the second never reaches the handler. The test adds an
    ...    envelope with both, in which the card must take the first (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN4
    [Setup]    Prepare Test With Service    SMS
    ${second} =    Build SMS-PP    01..10    originator=12
    GROUP    The record has the second TPDU after the first
        Applet Calls    EnvelopeHandler.getTPUDLOffset
        Trigger By Formatted Update    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
        Expect Result    0x10
    END
    GROUP    Added: An envelope has both TPDUs
        Applet Calls    EnvelopeHandler.getTPUDLOffset
        Trigger By Formatted Envelope    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
        Expect Result    0x10
    END

6.2.4.6-11 Formatted Update, The Most That Two Parts Hold
    [Tags]    CRRN1    CRRN4
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Trigger By Formatted Update    01..FA    originator=12
    Expect Result    0x0D

6.2.4.6-12 Unformatted Update, Two-Digit Originator
    [Tags]    CRRN1    CRRN6
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Trigger By Unformatted Update    01..10    originator=12
    Expect Result    0x0D

6.2.4.6-13 Unformatted Update, Six-Digit Originator
    [Tags]    CRRN1    CRRN6
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Trigger By Unformatted Update    01..10    originator=123456
    Expect Result    0x0F

6.2.4.6-14 Unformatted Update, Twelve-Digit Originator
    [Tags]    CRRN1    CRRN6
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Trigger By Unformatted Update    01..10    originator=123456789012
    Expect Result    0x12

6.2.4.6-15 Unformatted Update, The First Of Two TPDUs
    [Documentation]    A record of EF_SMS holds one TPDU, so the second never reaches the handler. The test adds an
    ...    envelope with both, in which the card must take the first (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN6
    [Setup]    Prepare Test With Service    SMS
    ${second} =    Build SMS-PP    01..10    originator=12    formatted=False
    GROUP    The record has the second TPDU after the first
        Applet Calls    EnvelopeHandler.getTPUDLOffset
        Trigger By Unformatted Update    01..10    originator=123456789012    extra_tlvs=${second[0].tlv}
        Expect Result    0x12
    END
    GROUP    Added: An envelope has both TPDUs
        Applet Calls    EnvelopeHandler.getTPUDLOffset
        Trigger By Unformatted Envelope    01..10    originator=123456789012    extra_tlvs=${second[0].tlv}
        Expect Result    0x12
    END

6.2.4.6-16 Unformatted Update, The Most That Two Parts Hold
    [Tags]    CRRN1    CRRN6
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Trigger By Unformatted Update    00..FF 01..0C    originator=12
    Expect Result    0x0D

6.2.4.6-17 Unformatted Envelope, Two-Digit Originator
    [Tags]    CRRN1    CRRN5
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Trigger By Unformatted Envelope    01..10    originator=12
    Expect Result    0x0D

6.2.4.6-18 Unformatted Envelope, Six-Digit Originator
    [Tags]    CRRN1    CRRN5
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Trigger By Unformatted Envelope    01..10    originator=123456
    Expect Result    0x0F

6.2.4.6-19 Unformatted Envelope, Twelve-Digit Originator
    [Tags]    CRRN1    CRRN5
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Trigger By Unformatted Envelope    01..10    originator=123456789012
    Expect Result    0x12

6.2.4.6-20 Unformatted Envelope, The First Of Two TPDUs
    [Tags]    CRRN1    CRRN2    CRRN5
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    ${second} =    Build SMS-PP    01..10    originator=12    formatted=False
    Trigger By Unformatted Envelope    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
    Expect Result    0x10

6.2.4.6-21 Unformatted Envelope, The Most That Two Parts Hold
    [Tags]    CRRN1    CRRN5
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Trigger By Unformatted Envelope    00..FF 01..0C    originator=12
    Expect Result    0x0D

6.2.4.6-22 Unformatted Broadcast, No TPDU
    [Tags]    CRRC1
    [Setup]    Prepare Test With Service    SMS-CB download
    On Triggering    event=EVENT_UNFORMATTED_SMS_CB
    Applet Calls    EnvelopeHandler.getTPUDLOffset
    Cause Events In Turn    EVENT_UNFORMATTED_SMS_PP_ENV    EVENT_UNFORMATTED_SMS_CB
    Expect ToolkitException    UNAVAILABLE_ELEMENT
