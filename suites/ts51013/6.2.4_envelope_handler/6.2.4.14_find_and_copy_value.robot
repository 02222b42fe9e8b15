*** Settings ***
Documentation       TS 51.013 6.2.4.14: ``EnvelopeHandler.findAndCopyValue(tag, buffer, offset)``.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_FACYB_BS


*** Test Cases ***
6.2.4.14-1 A Null Buffer
    [Tags]    CRRP1
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=null    dstOffset=0
    Trigger With Tags 02 And 33 Added
    Expect NullPointerException

6.2.4.14-2 An Offset Outside The Buffer
    [Tags]    CRRP2
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=byte[6]    dstOffset=6
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.14-3 A Negative Offset
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=byte[6]    dstOffset=-1
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.14-4 A Value Longer Than The Buffer
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=byte[5]    dstOffset=0
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.14-5 Offset And Value Together Overrun The Buffer
    [Tags]    CRRP2
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=byte[6]    dstOffset=1
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.14-6 An Absent Tag
    [Tags]    CRRN2
    Applet Selects Envelope TLV    0x02
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x03    dstBuffer=byte[6]    dstOffset=0
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.14-7 No Current TLV After A Failed Search
    [Tags]    CRRN2
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.findAndCopyValue    tag=0x03
    ...    dstBuffer=byte[6]    dstOffset=0    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.14-8 A Copy Returns The Length And Selects The TLV
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=55*6    dstOffset=0
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0006
    Expect Result    6

6.2.4.14-9 The Buffer Holds The Value
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=55*6    dstOffset=0
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0006
    Expect Buffer    81 11 22 33 44 F5

6.2.4.14-10 Copying To An Offset Returns The End
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=55*12    dstOffset=2
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0008

6.2.4.14-11 Only The Value Is Written
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=55*12    dstOffset=2
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0008
    Expect Buffer    55 55 81 11 22 33 44 F5 55*4

6.2.4.14-12 A Repeated Tag Returns The Length
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x02    dstBuffer=55 55    dstOffset=0
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0002

6.2.4.14-13 The First Occurrence Is Copied
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x02    dstBuffer=55 55    dstOffset=0
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0002
    Expect Buffer    83 81

6.2.4.14-14 A Flagged Tag Returns The Length
    [Tags]    CRRN4
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x82    dstBuffer=55 55    dstOffset=0
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0002

6.2.4.14-15 A Flagged Tag Copies The First Occurrence
    [Tags]    CRRN4
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x82    dstBuffer=55 55    dstOffset=0
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0002
    Expect Buffer    83 81

6.2.4.14-16 A Flagged Tag Finds An Unflagged TLV
    [Tags]    CRRN4
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0xB3    dstBuffer=55*196    dstOffset=0
    Trigger With Tags 02 And 33 Added
    Expect Result    0x00C4

6.2.4.14-17 The Unflagged TLV Is Copied
    [Tags]    CRRN4
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0xB3    dstBuffer=55*196    dstOffset=0
    Trigger With Tags 02 And 33 Added
    Expect Result    0x00C4
    Expect Buffer    01..C4

6.2.4.14-18 A TPDU From Two Parts Returns Its Length
    [Tags]    CRRN3    CRRN4
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x0B    dstBuffer=55*286    dstOffset=0
    Trigger With The Longest Message
    Expect Result    0x011E

6.2.4.14-19 The Buffer Holds The TPDU From Two Parts
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x0B    dstBuffer=55*286    dstOffset=0
    Trigger With The Longest Message
    Expect Result    0x011E
    Expect Buffer    ${LONGEST_TPDU_HEADER}    ${LONGEST_USER_DATA}

6.2.4.14-20 An Offset Above 255 Returns The End
    [Tags]    CRRN3    CRRN4
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x0B    dstBuffer=55*544    dstOffset=0x0100
    Trigger With The Longest Message
    Expect Result    0x021E

6.2.4.14-21 The TPDU Lands Above Offset 255
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x0B    dstBuffer=55*544    dstOffset=0x0100
    Trigger With The Longest Message
    Expect Result    0x021E
    Expect Buffer    55*256    ${LONGEST_TPDU_HEADER}    ${LONGEST_USER_DATA}    55 55
