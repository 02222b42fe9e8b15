*** Settings ***
Documentation       TS 51.013 6.2.4.19: ``EnvelopeHandler.getUserDataLength``.
...
...                 Formatted user data has 19 bytes of headers before the checksum and the secured data.
...                 SPI 0A 00 (4.7.3.1) brings a checksum of eight bytes. ``spoil`` sets PCNTR, so that the
...                 last seven bytes of an unciphered packet are padding.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare Suite With Message Events
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_GUDL


*** Test Cases ***
6.2.4.19-1 Formatted Envelope, Two-Digit Originator
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Envelope    01..2A    originator=12
    Expect Result    0x003D

6.2.4.19-2 Formatted Envelope, Twelve-Digit Originator
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Envelope    01..2A    originator=123456789012
    Expect Result    0x003D

6.2.4.19-3 Formatted Envelope, No Checksum
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Envelope    01..10    spi=00 00
    Expect Result    0x0023

6.2.4.19-4 Formatted Envelope, Eight-Byte Checksum
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Envelope    01..10    spi=0A 00    key_set=des
    Expect Result    0x002B

6.2.4.19-5 Formatted Envelope, No Padding
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Envelope    01..10
    Expect Result    0x0023

6.2.4.19-6 Formatted Envelope, Seven Bytes Of Padding
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Envelope    01..05 00*7    spoil=padding_counter 07
    Expect Result    0x001F

6.2.4.19-7 Formatted Envelope, No Secured Data
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Envelope
    Expect Result    0x0013

6.2.4.19-8 Formatted Envelope, 0x7F Bytes
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Envelope    01..6C
    Expect Result    0x007F

6.2.4.19-9 Formatted Envelope, 0x80 Bytes
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Envelope    01..6D
    Expect Result    0x0080

6.2.4.19-10 Formatted Envelope, The Most That One Message Holds
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Envelope    01..79
    Expect Result    0x008C

6.2.4.19-11 Formatted Envelope, The First Of Two TPDUs
    [Tags]    CRRN1    CRRN2    CRRN4
    Applet Calls    EnvelopeHandler.getUserDataLength
    ${second} =    Build SMS-PP    01..10
    Trigger By Formatted Envelope    01..05    extra_tlvs=${second[0].tlv}
    Expect Result    0x0018

6.2.4.19-12 Formatted Envelope, The TPDU Becomes Current
    [Tags]    CRRN1    CRRN3    CRRN4
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.getUserDataLength    outcome=0x0023
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Formatted Envelope    01..10    first_octet=40
    Expect Result    0x40

6.2.4.19-13 Formatted Envelope, 0xFF Bytes In Two Parts
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Envelope    01..EC
    Expect Result    0x00FF

6.2.4.19-14 Formatted Envelope, 0x100 Bytes In Two Parts
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Envelope    01..ED
    Expect Result    0x0100

6.2.4.19-15 Formatted Envelope, The Most That Two Parts Hold
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Envelope    01..FA
    Expect Result    0x010D

6.2.4.19-16 Formatted Update, Two-Digit Originator
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Update    01..2A    originator=12
    Expect Result    0x003D

6.2.4.19-17 Formatted Update, Twelve-Digit Originator
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Update    01..2A    originator=123456789012
    Expect Result    0x003D

6.2.4.19-18 Formatted Update, No Checksum
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Update    01..10    spi=00 00
    Expect Result    0x0023

6.2.4.19-19 Formatted Update, Eight-Byte Checksum
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Update    01..10    spi=0A 00    key_set=des
    Expect Result    0x002B

6.2.4.19-20 Formatted Update, No Padding
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Update    01..10
    Expect Result    0x0023

6.2.4.19-21 Formatted Update, Seven Bytes Of Padding
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Update    01..05 00*7    spoil=padding_counter 07
    Expect Result    0x001F

6.2.4.19-22 Formatted Update, No Secured Data
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Update
    Expect Result    0x0013

6.2.4.19-23 Formatted Update, 0x7F Bytes
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Update    01..6C
    Expect Result    0x007F

6.2.4.19-24 Formatted Update, 0x80 Bytes
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Update    01..6D
    Expect Result    0x0080

6.2.4.19-25 Formatted Update, The Most That One Message Holds
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Update    01..79
    Expect Result    0x008C

6.2.4.19-26 Formatted Update, The First Of Two TPDUs
    [Documentation]    A record of EF_SMS holds one TPDU, so the second never reaches the handler. The test adds an
    ...    envelope with both, in which the card must take the first (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN5
    [Setup]    Prepare Test With Service    SMS
    ${second} =    Build SMS-PP    01..10
    GROUP    The record has the second TPDU after the first
        Applet Calls    EnvelopeHandler.getUserDataLength
        Trigger By Formatted Update    01..05    extra_tlvs=${second[0].tlv}
        Expect Result    0x0018
    END
    GROUP    Added: An envelope has both TPDUs
        Applet Calls    EnvelopeHandler.getUserDataLength
        Trigger By Formatted Envelope    01..05    extra_tlvs=${second[0].tlv}
        Expect Result    0x0018
    END

6.2.4.19-27 Formatted Update, The TPDU Becomes Current
    [Tags]    CRRN1    CRRN3    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.getUserDataLength    outcome=0x0023
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Formatted Update    01..10    first_octet=40
    Expect Result    0x40

6.2.4.19-28 Formatted Update, 0xFF Bytes In Two Parts
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Update    01..EC
    Expect Result    0x00FF

6.2.4.19-29 Formatted Update, 0x100 Bytes In Two Parts
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Update    01..ED
    Expect Result    0x0100

6.2.4.19-30 Formatted Update, The Most That Two Parts Hold
    [Tags]    CRRN1    CRRN5
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Formatted Update    01..FA
    Expect Result    0x010D

6.2.4.19-31 Unformatted Envelope, Two-Digit Originator
    [Tags]    CRRN1    CRRN6
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Unformatted Envelope    01..3D    originator=12
    Expect Result    0x003D

6.2.4.19-32 Unformatted Envelope, Twelve-Digit Originator
    [Tags]    CRRN1    CRRN6
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Unformatted Envelope    01..3D    originator=123456789012
    Expect Result    0x003D

6.2.4.19-33 Unformatted Envelope, No User Data
    [Tags]    CRRN1    CRRN6
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Unformatted Envelope
    Expect Result    0x0000

6.2.4.19-34 Unformatted Envelope, 0x7F Bytes
    [Tags]    CRRN1    CRRN6
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Unformatted Envelope    01..7F
    Expect Result    0x007F

6.2.4.19-35 Unformatted Envelope, 0x80 Bytes
    [Tags]    CRRN1    CRRN6
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Unformatted Envelope    01..80
    Expect Result    0x0080

6.2.4.19-36 Unformatted Envelope, The Most That One Message Holds
    [Tags]    CRRN1    CRRN6
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Unformatted Envelope    01..8C
    Expect Result    0x008C

6.2.4.19-37 Unformatted Envelope, The First Of Two TPDUs
    [Tags]    CRRN1    CRRN2    CRRN6
    Applet Calls    EnvelopeHandler.getUserDataLength
    ${second} =    Build SMS-PP    01..23    formatted=False
    Trigger By Unformatted Envelope    01..18    extra_tlvs=${second[0].tlv}
    Expect Result    0x0018

6.2.4.19-38 Unformatted Envelope, The TPDU Becomes Current
    [Tags]    CRRN1    CRRN3    CRRN6
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.getUserDataLength    outcome=0x0010
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Unformatted Envelope    55*16    first_octet=00
    Expect Result    0x00

6.2.4.19-39 Unformatted Update, Two-Digit Originator
    [Tags]    CRRN1    CRRN7
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Unformatted Update    01..3D    originator=12
    Expect Result    0x003D

6.2.4.19-40 Unformatted Update, Twelve-Digit Originator
    [Tags]    CRRN1    CRRN7
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Unformatted Update    01..3D    originator=123456789012
    Expect Result    0x003D

6.2.4.19-41 Unformatted Update, No User Data
    [Tags]    CRRN1    CRRN7
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Unformatted Update
    Expect Result    0x0000

6.2.4.19-42 Unformatted Update, 0x7F Bytes
    [Tags]    CRRN1    CRRN7
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Unformatted Update    01..7F
    Expect Result    0x007F

6.2.4.19-43 Unformatted Update, 0x80 Bytes
    [Tags]    CRRN1    CRRN7
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Unformatted Update    01..80
    Expect Result    0x0080

6.2.4.19-44 Unformatted Update, The Most That One Message Holds
    [Tags]    CRRN1    CRRN7
    [Setup]    Prepare Test With Service    SMS
    Applet Calls    EnvelopeHandler.getUserDataLength
    Trigger By Unformatted Update    01..8C
    Expect Result    0x008C

6.2.4.19-45 Unformatted Update, The First Of Two TPDUs
    [Documentation]    A record of EF_SMS holds one TPDU, so the second never reaches the handler. The test adds an
    ...    envelope with both, in which the card must take the first (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN7
    [Setup]    Prepare Test With Service    SMS
    ${second} =    Build SMS-PP    01..23    formatted=False
    GROUP    The record has the second TPDU after the first
        Applet Calls    EnvelopeHandler.getUserDataLength
        Trigger By Unformatted Update    01..18    extra_tlvs=${second[0].tlv}
        Expect Result    0x0018
    END
    GROUP    Added: An envelope has both TPDUs
        Applet Calls    EnvelopeHandler.getUserDataLength
        Trigger By Unformatted Envelope    01..18    extra_tlvs=${second[0].tlv}
        Expect Result    0x0018
    END

6.2.4.19-46 Unformatted Update, The TPDU Becomes Current
    [Tags]    CRRN1    CRRN3    CRRN7
    [Setup]    Prepare Test With Service    SMS
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.getUserDataLength    outcome=0x0010
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Unformatted Update    55*16    first_octet=00
    Expect Result    0x00

6.2.4.19-47 Unrecognized Envelope, No TPDU
    [Tags]    CRRC1
    On Triggering    event=EVENT_UNRECOGNIZED_ENVELOPE
    Applet Calls    EnvelopeHandler.getUserDataLength
    Cause Events In Turn    EVENT_UNFORMATTED_SMS_PP_ENV    EVENT_UNRECOGNIZED_ENVELOPE
    Expect ToolkitException    UNAVAILABLE_ELEMENT
