*** Settings ***
Documentation       TS 51.013 6.2.4.3: ``EnvelopeHandler.getSecuredDataLength``.
...
...                 SPI 0A 00 (4.7.3.1) brings a checksum of eight bytes. ``spoil`` sets PCNTR, so that the
...                 last seven bytes of an unciphered packet are padding.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare Suite With Message Events
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_GSDL


*** Test Cases ***
6.2.4.3-1 Formatted Envelope, Two-Digit Originator
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Envelope    01..2A    originator=12
    Expect Result    0x002A

6.2.4.3-2 Formatted Envelope, Six-Digit Originator
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Envelope    01..2A    originator=123456
    Expect Result    0x002A

6.2.4.3-3 Formatted Envelope, Twelve-Digit Originator
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Envelope    01..2A    originator=123456789012
    Expect Result    0x002A

6.2.4.3-4 Formatted Envelope, No Checksum
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Envelope    01..10    spi=00 00
    Expect Result    0x0010

6.2.4.3-5 Formatted Envelope, Eight-Byte Checksum
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Envelope    01..10    spi=0A 00    key_set=des
    Expect Result    0x0010

6.2.4.3-6 Formatted Envelope, No Padding
    [Tags]    CRRN1    CRRN3    CRRN4
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Envelope    01..10
    Expect Result    0x0010

6.2.4.3-7 Formatted Envelope, Seven Bytes Of Padding
    [Tags]    CRRN1    CRRN3    CRRN4
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Envelope    01..05 00*7    spoil=padding_counter 07
    Expect Result    0x0005

6.2.4.3-8 Formatted Envelope, No Secured Data
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Envelope
    Expect Result    0x0000

6.2.4.3-9 Formatted Envelope, 0x33 Bytes
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Envelope    01..33
    Expect Result    0x0033

6.2.4.3-10 Formatted Envelope, User Data Of 0x7F Bytes
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Envelope    01..6C
    Expect Result    0x006C

6.2.4.3-11 Formatted Envelope, User Data Of 0x80 Bytes
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Envelope    01..6D
    Expect Result    0x006D

6.2.4.3-12 Formatted Envelope, The Most That One Message Holds
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Envelope    01..79
    Expect Result    0x0079

6.2.4.3-13 Formatted Envelope, The First Of Two TPDUs
    [Tags]    CRRN1    CRRN2    CRRN4
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    ${second} =    Build SMS-PP    01..0A
    Trigger By Formatted Envelope    01..05    extra_tlvs=${second[0].tlv}
    Expect Result    0x0005

6.2.4.3-14 Formatted Envelope, 0x7F Bytes In Two Parts
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Envelope    01..7F
    Expect Result    0x007F

6.2.4.3-15 Formatted Envelope, 0x80 Bytes In Two Parts
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Envelope    01..80
    Expect Result    0x0080

6.2.4.3-16 Formatted Envelope, The Most That Two Parts Hold
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Envelope    01..FA
    Expect Result    0x00FA

6.2.4.3-17 Formatted Envelope, The TPDU Becomes Current
    [Tags]    CRRN1    CRRN4    CRRN7
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.getSecuredDataLength    outcome=0x0010
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Formatted Envelope    01..10    first_octet=40
    Expect Result    0x40

6.2.4.3-18 Formatted Update, Two-Digit Originator
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Update    01..2A    originator=12
    Expect Result    0x002A

6.2.4.3-19 Formatted Update, Six-Digit Originator
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Update    01..2A    originator=123456
    Expect Result    0x002A

6.2.4.3-20 Formatted Update, Twelve-Digit Originator
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Update    01..2A    originator=123456789012
    Expect Result    0x002A

6.2.4.3-21 Formatted Update, No Checksum
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Update    01..10    spi=00 00
    Expect Result    0x0010

6.2.4.3-22 Formatted Update, Eight-Byte Checksum
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Update    01..10    spi=0A 00    key_set=des
    Expect Result    0x0010

6.2.4.3-23 Formatted Update, No Padding
    [Tags]    CRRN1    CRRN3    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Update    01..10
    Expect Result    0x0010

6.2.4.3-24 Formatted Update, Seven Bytes Of Padding
    [Tags]    CRRN1    CRRN3    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Update    01..05 00*7    spoil=padding_counter 07
    Expect Result    0x0005

6.2.4.3-25 Formatted Update, No Secured Data
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Update
    Expect Result    0x0000

6.2.4.3-26 Formatted Update, 0x33 Bytes
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Update    01..33
    Expect Result    0x0033

6.2.4.3-27 Formatted Update, User Data Of 0x7F Bytes
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Update    01..6C
    Expect Result    0x006C

6.2.4.3-28 Formatted Update, User Data Of 0x80 Bytes
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Update    01..6D
    Expect Result    0x006D

6.2.4.3-29 Formatted Update, The Most That One Message Holds
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Update    01..79
    Expect Result    0x0079

6.2.4.3-30 Formatted Update, The First Of Two TPDUs
    [Documentation]    A record of EF_SMS holds one TPDU, so the second never reaches the handler. The test adds an
    ...    envelope with both, in which the card must take the first (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN5
    [Setup]    Prepare Test With Service    SMS
    ${second} =    Build SMS-PP    01..0A
    GROUP    The record has the second TPDU after the first
        Applet Calls    EnvelopeHandler.getSecuredDataLength
        Trigger By Formatted Update    01..05    extra_tlvs=${second[0].tlv}
        Expect Result    0x0005
    END
    GROUP    Added: An envelope has both TPDUs
        Applet Calls    EnvelopeHandler.getSecuredDataLength
        Trigger By Formatted Envelope    01..05    extra_tlvs=${second[0].tlv}
        Expect Result    0x0005
    END

6.2.4.3-31 Formatted Update, 0x7F Bytes In Two Parts
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Update    01..7F
    Expect Result    0x007F

6.2.4.3-32 Formatted Update, 0x80 Bytes In Two Parts
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Update    01..80
    Expect Result    0x0080

6.2.4.3-33 Formatted Update, The Most That Two Parts Hold
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Update    01..FA
    Expect Result    0x00FA

6.2.4.3-34 Formatted Update, The TPDU Becomes Current
    [Tags]    CRRN1    CRRN5    CRRN8
    [Setup]    Prepare Test With Service    SMS
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.getSecuredDataLength    outcome=0x0010
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Formatted Update    01..10    first_octet=40
    Expect Result    0x40

6.2.4.3-35 Formatted Broadcast, No Checksum
    [Tags]    CRRN1    CRRN6
    [Setup]    Prepare Test With Service    SMS-CB download
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Broadcast    01..10    spi=00 00
    Expect Result    0x0010

6.2.4.3-36 Formatted Broadcast, Eight-Byte Checksum
    [Tags]    CRRN1    CRRN6
    [Setup]    Prepare Test With Service    SMS-CB download
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Broadcast    01..10    spi=0A 00    key_set=des
    Expect Result    0x0010

6.2.4.3-37 Formatted Broadcast, No Padding
    [Tags]    CRRN1    CRRN3    CRRN6
    [Setup]    Prepare Test With Service    SMS-CB download
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Broadcast    01..10
    Expect Result    0x0010

6.2.4.3-38 Formatted Broadcast, Seven Bytes Of Padding
    [Tags]    CRRN1    CRRN3    CRRN6
    [Setup]    Prepare Test With Service    SMS-CB download
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Broadcast    01..05 00*7    spoil=padding_counter 07
    Expect Result    0x0005

6.2.4.3-39 Formatted Broadcast, No Secured Data
    [Tags]    CRRN1    CRRN6
    [Setup]    Prepare Test With Service    SMS-CB download
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Broadcast
    Expect Result    0x0000

6.2.4.3-40 Formatted Broadcast, 0x33 Bytes
    [Tags]    CRRN1    CRRN6
    [Setup]    Prepare Test With Service    SMS-CB download
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Broadcast    01..33
    Expect Result    0x0033

6.2.4.3-41 Formatted Broadcast, The Most That One Page Holds
    [Tags]    CRRN1    CRRN6
    [Setup]    Prepare Test With Service    SMS-CB download
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Trigger By Formatted Broadcast    01..42
    Expect Result    0x0042

6.2.4.3-42 Formatted Broadcast, The Page Becomes Current
    [Tags]    CRRN1    CRRN6    CRRN9
    [Setup]    Prepare Test With Service    SMS-CB download
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.getSecuredDataLength    outcome=0x0010
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Formatted Broadcast    01..10    serial=00 00
    Expect Result    0x00

6.2.4.3-43 Unformatted Broadcast, No Length To Give
    [Tags]    CRRC1
    [Setup]    Prepare Test With Service    SMS-CB download
    On Triggering    event=EVENT_UNFORMATTED_SMS_CB
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Cause Events In Turn    EVENT_FORMATTED_SMS_CB    EVENT_UNFORMATTED_SMS_CB
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.3-44 Unformatted Envelope, No Length To Give
    [Tags]    CRRC2
    On Triggering    event=EVENT_UNFORMATTED_SMS_PP_ENV
    Applet Calls    EnvelopeHandler.getSecuredDataLength
    Cause Events In Turn    EVENT_FORMATTED_SMS_PP_ENV    EVENT_UNFORMATTED_SMS_PP_ENV
    Expect ToolkitException    UNAVAILABLE_ELEMENT
