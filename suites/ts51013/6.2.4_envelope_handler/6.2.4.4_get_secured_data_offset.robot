*** Settings ***
Documentation       TS 51.013 6.2.4.4: ``EnvelopeHandler.getSecuredDataOffset``.
...
...                 SPI 0A 00 (4.7.3.1) brings a checksum of eight bytes.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare Suite With Message Events
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_GSDO


*** Test Cases ***
6.2.4.4-1 Formatted Envelope, Two-Digit Originator
    [Tags]    CRRN1    CRRN3
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Envelope    01..10    originator=12
    Expect Result    0x21

6.2.4.4-2 Formatted Envelope, Six-Digit Originator
    [Tags]    CRRN1    CRRN3
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Envelope    01..10    originator=123456
    Expect Result    0x23

6.2.4.4-3 Formatted Envelope, Twelve-Digit Originator
    [Tags]    CRRN1    CRRN3
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Envelope    01..10    originator=123456789012
    Expect Result    0x26

6.2.4.4-4 Formatted Envelope, No Checksum
    [Tags]    CRRN1    CRRN3
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Envelope    01..10    originator=12    spi=00 00
    Expect Result    0x21

6.2.4.4-5 Formatted Envelope, Eight-Byte Checksum
    [Tags]    CRRN1    CRRN3
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Envelope    01..10    originator=12    spi=0A 00    key_set=des
    Expect Result    0x29

6.2.4.4-6 Formatted Envelope, The First Of Two TPDUs
    [Tags]    CRRN1    CRRN2    CRRN3
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    ${second} =    Build SMS-PP    01..10    originator=12
    Trigger By Formatted Envelope    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
    Expect Result    0x24

6.2.4.4-7 Formatted Envelope, No Secured Data
    [Tags]    CRRN1    CRRN3    CRRN9
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Envelope    originator=12
    Expect Result    0x21

6.2.4.4-8 Formatted Envelope, The TPDU Becomes Current
    [Tags]    CRRN1    CRRN3    CRRN6
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.getSecuredDataOffset    outcome=0x21
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Formatted Envelope    01..10    originator=12    first_octet=40
    Expect Result    0x40

6.2.4.4-9 Formatted Envelope, The Most That Two Parts Hold
    [Tags]    CRRN1    CRRN3
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Envelope    01..FA    originator=12
    Expect Result    0x21

6.2.4.4-10 Formatted Update, Two-Digit Originator
    [Tags]    CRRN1    CRRN4
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Update    01..10    originator=12
    Expect Result    0x21

6.2.4.4-11 Formatted Update, Six-Digit Originator
    [Tags]    CRRN1    CRRN4
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Update    01..10    originator=123456
    Expect Result    0x23

6.2.4.4-12 Formatted Update, Twelve-Digit Originator
    [Tags]    CRRN1    CRRN4
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Update    01..10    originator=123456789012
    Expect Result    0x26

6.2.4.4-13 Formatted Update, No Checksum
    [Tags]    CRRN1    CRRN4
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Update    01..10    originator=12    spi=00 00
    Expect Result    0x21

6.2.4.4-14 Formatted Update, Eight-Byte Checksum
    [Tags]    CRRN1    CRRN4
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Update    01..10    originator=12    spi=0A 00    key_set=des
    Expect Result    0x29

6.2.4.4-15 Formatted Update, The First Of Two TPDUs
    [Documentation]    A record of EF_SMS holds one TPDU, so the second never reaches the handler. The test adds an
    ...    envelope with both, in which the card must take the first (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN4
    [Setup]    Prepare Test With Service    SMS
    ${second} =    Build SMS-PP    01..10    originator=12
    GROUP    The record has the second TPDU after the first
        Applet Calls    EnvelopeHandler.getSecuredDataOffset
        Trigger By Formatted Update    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
        Expect Result    0x24
    END
    GROUP    Added: An envelope has both TPDUs
        Applet Calls    EnvelopeHandler.getSecuredDataOffset
        Trigger By Formatted Envelope    01..10    originator=12345678    extra_tlvs=${second[0].tlv}
        Expect Result    0x24
    END

6.2.4.4-16 Formatted Update, No Secured Data
    [Tags]    CRRN1    CRRN4    CRRN9
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Update    originator=12
    Expect Result    0x21

6.2.4.4-17 Formatted Update, The TPDU Becomes Current
    [Tags]    CRRN1    CRRN4    CRRN7
    [Setup]    Prepare Test With Service    SMS
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.getSecuredDataOffset    outcome=0x21
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Formatted Update    01..10    originator=12    first_octet=40
    Expect Result    0x40

6.2.4.4-18 Formatted Update, The Most That Two Parts Hold
    [Tags]    CRRN1    CRRN4
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Update    01..FA    originator=12
    Expect Result    0x21

6.2.4.4-19 Formatted Broadcast, No Checksum
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS-CB download
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Broadcast    01..10    spi=00 00
    Expect Result    0x16

6.2.4.4-20 Formatted Broadcast, Eight-Byte Checksum
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS-CB download
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Broadcast    01..10    spi=0A 00    key_set=des
    Expect Result    0x1E

6.2.4.4-21 Formatted Broadcast, No Secured Data
    [Tags]    CRRN1    CRRN5    CRRN9
    [Setup]    Prepare Test With Service    SMS-CB download
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Trigger By Formatted Broadcast
    Expect Result    0x16

6.2.4.4-22 Formatted Broadcast, The Page Becomes Current
    [Tags]    CRRN1    CRRN5    CRRN8
    [Setup]    Prepare Test With Service    SMS-CB download
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.getSecuredDataOffset    outcome=0x16
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Formatted Broadcast    01..10    serial=00 00
    Expect Result    0x00

6.2.4.4-23 Unformatted Broadcast, No Offset To Give
    [Tags]    CRRC1
    [Setup]    Prepare Test With Service    SMS-CB download
    On Triggering    event=EVENT_UNFORMATTED_SMS_CB
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Cause Events In Turn    EVENT_FORMATTED_SMS_CB    EVENT_UNFORMATTED_SMS_CB
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.4-24 Unformatted Envelope, No Offset To Give
    [Tags]    CRRC2
    On Triggering    event=EVENT_UNFORMATTED_SMS_PP_ENV
    Applet Calls    EnvelopeHandler.getSecuredDataOffset
    Cause Events In Turn    EVENT_FORMATTED_SMS_PP_ENV    EVENT_UNFORMATTED_SMS_PP_ENV
    Expect ToolkitException    UNAVAILABLE_ELEMENT
