*** Settings ***
Documentation       TS 51.013 6.2.4.16: ``EnvelopeHandler.findAndCompareValue(tag, buffer, offset)``.
...
...                 The coverage table swaps CRRN4 and CRRN5; the tags follow the requirements.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_FACRB_BS


*** Test Cases ***
6.2.4.16-1 A Null Buffer
    [Tags]    CRRP1
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    compareBuffer=null    compareOffset=0
    Trigger With Tags 02 And 33 Added
    Expect NullPointerException

6.2.4.16-2 An Offset Outside The Buffer
    [Tags]    CRRP2
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    compareBuffer=byte[12]    compareOffset=12
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.16-3 A Negative Offset
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    compareBuffer=byte[12]    compareOffset=-1
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.16-4 A Value Longer Than The Buffer
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    compareBuffer=byte[5]    compareOffset=0
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.16-5 Offset And Value Together Overrun The Buffer
    [Tags]    CRRP2
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    compareBuffer=byte[12]    compareOffset=7
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.16-6 An Absent Tag
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x02
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x03    compareBuffer=byte[12]    compareOffset=0
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.16-7 No Current TLV After A Failed Search
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.findAndCompareValue    tag=0x03
    ...    compareBuffer=byte[12]    compareOffset=0    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.16-8 The Value Is Equal
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06
    ...    compareBuffer=81 11 22 33 44 F5    compareOffset=0
    Trigger With Tags 02 And 33 Added
    Expect Result    0

6.2.4.16-9 The Compared TLV Becomes Current
    [Tags]    CRRN2
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.findAndCompareValue    tag=0x06
    ...    compareBuffer=81 11 22 33 44 F5    compareOffset=0    outcome=0
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger With Tags 02 And 33 Added
    Expect Result    6

6.2.4.16-10 The Last Byte Is Greater
    [Tags]    CRRN5
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06
    ...    compareBuffer=81 11 22 33 44 F4    compareOffset=0
    Trigger With Tags 02 And 33 Added
    Expect Result    1

6.2.4.16-11 The Last Byte Is Less
    [Tags]    CRRN4
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06
    ...    compareBuffer=81 11 22 33 44 F6    compareOffset=0
    Trigger With Tags 02 And 33 Added
    Expect Result    -1

6.2.4.16-12 The Value Is Equal At An Offset
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06
    ...    compareBuffer=55 55 81 11 22 33 44 F5 55*4    compareOffset=2
    Trigger With Tags 02 And 33 Added
    Expect Result    0

6.2.4.16-13 The First Occurrence Is Equal
    [Documentation]    Erratum. Printed: no tag, so ``06`` carries over from row 8. Used: tag ``02``. The buffers hold
    ...    ``83 81`` and its neighbours, the device identities. The address would give -1 in all three rows.
    [Tags]    CRRN3    erratum
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x02    compareBuffer=55 55 83 81 55*8    compareOffset=2
    Trigger With Tags 02 And 33 Added
    Expect Result    0

6.2.4.16-14 The First Occurrence Is Greater
    [Documentation]    Erratum. Printed: no tag, so ``06`` carries over from row 8. Used: tag ``02``. The buffers hold
    ...    ``83 81`` and its neighbours, the device identities. The address would give -1 in all three rows.
    [Tags]    CRRN5    erratum
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x02    compareBuffer=55 55 83 80 55*8    compareOffset=2
    Trigger With Tags 02 And 33 Added
    Expect Result    1

6.2.4.16-15 The First Occurrence Is Less
    [Documentation]    Erratum. Printed: no tag, so ``06`` carries over from row 8. Used: tag ``02``. The buffers hold
    ...    ``83 81`` and its neighbours, the device identities. The address would give -1 in all three rows.
    [Tags]    CRRN4    erratum
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x02    compareBuffer=55 55 83 82 55*8    compareOffset=2
    Trigger With Tags 02 And 33 Added
    Expect Result    -1

6.2.4.16-16 An Unflagged Tag Finds A Flagged TLV
    [Tags]    CRRN6
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x02    compareBuffer=83 81 55*10    compareOffset=0
    Trigger With Tags 02 And 33 Added
    Expect Result    0

6.2.4.16-17 A Flagged Tag Finds An Unflagged TLV
    [Tags]    CRRN6
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0xB3    compareBuffer=01..C4    compareOffset=0
    Trigger With Tags 02 And 33 Added
    Expect Result    0

6.2.4.16-18 A TPDU From Two Parts Is Equal
    [Tags]    CRRN3
    ${header} =    Learn The Reassembled Header
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x0B
    ...    compareBuffer=${header} 00..FF 01..0C    compareOffset=0
    Trigger With The Longest Unformatted Message
    Expect Result    0

6.2.4.16-19 The TPDU Is Equal At An Offset Above 255
    [Tags]    CRRN3
    ${header} =    Learn The Reassembled Header
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x0B
    ...    compareBuffer=55*256 ${header} 00..FF 01..0C 55 55    compareOffset=0x0100
    Trigger With The Longest Unformatted Message
    Expect Result    0


*** Keywords ***
Trigger With The Longest Unformatted Message
    [Documentation]    Two parts bring 0x010C bytes of user data. With ten digits in TP-OA the TPDU has 0x011E.
    Trigger By Unformatted Envelope    00..FF 01..0C    first_octet=40    originator=1234567890

Learn The Reassembled Header
    [Documentation]    Installs the probe for unformatted messages, and returns the TPDU's first 18 bytes in hex.
    ...    TS 43.019 6.2 leaves two things in them to the card: TP-UDHI, and TP-UDL.
    Install Probe    events=EVENT_UNFORMATTED_SMS_PP_ENV
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x0B    occurrence=1    valueOffset=0
    ...    dstBuffer=55*18    dstOffset=0    dstLength=18
    Trigger With The Longest Unformatted Message
    Expect Result    18
    VAR    ${fixed} =    0A 81 21 43 65 87 09 7F F6 00 10 10 00 00 00 00
    ${header} =    Expect Buffer    00 ${fixed} XX or 40 ${fixed} XX
    ${digits} =    Call Method    ${header}    hex
    RETURN    ${digits}
