*** Settings ***
Documentation       TS 51.013 6.2.4.17: ``EnvelopeHandler.findAndCompareValue(tag, occurrence, ...)``.
...
...                 The coverage table swaps CRRN4 and CRRN5; the tags follow the requirements.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_FACRBBS_BSS


*** Test Cases ***
6.2.4.17-1 A Null Buffer
    [Tags]    CRRP1
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=null    compareOffset=0    compareLength=1
    Trigger With Tags 02 And 33 Added
    Expect NullPointerException

6.2.4.17-2 An Offset At The End Of The Buffer
    [Tags]    CRRP2
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[6]    compareOffset=6    compareLength=1
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.17-3 A Negative Offset
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=-1    compareLength=1
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.17-4 A Length Greater Than The Buffer
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=0    compareLength=6
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.17-5 Offset And Length Together Overrun The Buffer
    [Tags]    CRRP2
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=3    compareLength=3
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.17-6 A Negative Length
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=0    compareLength=-1
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.17-7 A Value Offset At The End Of The Value
    [Tags]    CRRP3    reconstructed
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=6
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.17-8 A Negative Value Offset
    [Tags]    CRRP3    reconstructed
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=-1
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.17-9 A Length Greater Than The Value
    [Tags]    CRRP3    reconstructed
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=7
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.17-10 Value Offset And Length Together Overrun The Value
    [Tags]    CRRP3
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=2
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=5
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.17-11 Occurrence Zero Is Refused
    [Tags]    CRRP4
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=0    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    BAD_INPUT_PARAMETER

6.2.4.17-12 An Absent Occurrence
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x02
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=2    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.17-13 No Current TLV After A Failed Search
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=2    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.17-14 The Whole Value Is Equal
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=81 11 22 33 44 F5    compareOffset=0    compareLength=6
    Trigger With Tags 02 And 33 Added
    Expect Result    0

6.2.4.17-15 The Compared TLV Becomes Current
    [Tags]    CRRN2
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=81 11 22 33 44 F5    compareOffset=0    compareLength=6    outcome=0
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0006

6.2.4.17-16 The Last Byte Is Greater
    [Tags]    CRRN5
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=81 11 22 33 44 F4    compareOffset=0    compareLength=6
    Trigger With Tags 02 And 33 Added
    Expect Result    1

6.2.4.17-17 The Last Byte Is Less
    [Tags]    CRRN4
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=81 11 22 33 44 F6    compareOffset=0    compareLength=6
    Trigger With Tags 02 And 33 Added
    Expect Result    -1

6.2.4.17-18 A Part Is Equal
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=2
    ...    compareBuffer=55*3 22 33 44 F5 55*4    compareOffset=3    compareLength=4
    Trigger With Tags 02 And 33 Added
    Expect Result    0

6.2.4.17-19 A Part Is Less
    [Tags]    CRRN4
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=2
    ...    compareBuffer=55*3 22 33 45 F5 55*4    compareOffset=3    compareLength=4
    Trigger With Tags 02 And 33 Added
    Expect Result    -1

6.2.4.17-20 A Part Is Greater
    [Tags]    CRRN5
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=2
    ...    compareBuffer=55*3 22 33 43 F5 55*4    compareOffset=3    compareLength=4
    Trigger With Tags 02 And 33 Added
    Expect Result    1

6.2.4.17-21 The First Occurrence Is Equal
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x02    occurrence=1    valueOffset=0
    ...    compareBuffer=83 81 55*10    compareOffset=0    compareLength=2
    Trigger With Tags 02 And 33 Added
    Expect Result    0

6.2.4.17-22 The Second Occurrence Is Equal
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x02    occurrence=2    valueOffset=0
    ...    compareBuffer=22 44 55*10    compareOffset=0    compareLength=2
    Trigger With Tags 02 And 33 Added
    Expect Result    0

6.2.4.17-23 The Second Occurrence Is Less
    [Tags]    CRRN4
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x02    occurrence=2    valueOffset=0
    ...    compareBuffer=22 45 55*10    compareOffset=0    compareLength=2
    Trigger With Tags 02 And 33 Added
    Expect Result    -1

6.2.4.17-24 An Unflagged Tag Finds A Flagged TLV
    [Tags]    CRRN6
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x02    occurrence=1    valueOffset=0
    ...    compareBuffer=83 81 55*10    compareOffset=0    compareLength=2
    Trigger With Tags 02 And 33 Added
    Expect Result    0

6.2.4.17-25 A Flagged Tag Finds An Unflagged TLV
    [Tags]    CRRN6
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0xB3    occurrence=1    valueOffset=0
    ...    compareBuffer=01..C4    compareOffset=0    compareLength=0x00C4
    Trigger With Tags 02 And 33 Added
    Expect Result    0

6.2.4.17-26 No Bytes At The End Of The Buffer Are Equal
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0xB3    occurrence=1    valueOffset=0
    ...    compareBuffer=01..C4    compareOffset=0x00C4    compareLength=0
    Trigger With Tags 02 And 33 Added
    Expect Result    0

6.2.4.17-27 The Longest User Data Is Equal
    [Tags]    CRRN3
    ${applet} =    Install Probe
    ${tar} =    Call Method    ${applet.tar}    hex
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x0B    occurrence=1    valueOffset=0x11
    ...    compareBuffer=02 70 00 01 08 0D 00 00 00 00 ${tar} 00*6 01..FA    compareOffset=0
    ...    compareLength=0x010D
    Trigger With The Longest Message
    Expect Result    0

6.2.4.17-28 Bytes At Offsets Above 255 Are Equal
    [Documentation]    Erratum. Printed: ``valueOffset`` ``0x11``. Used: ``0x0111``. The buffer holds the last 13
    ...    bytes of the user data, ``EE`` to ``FA``; its header is at ``0x11``. 6.2.4.13-20 and 6.2.4.15-28 print
    ...    ``0x0111``.
    [Tags]    CRRN3    erratum
    Applet Calls    EnvelopeHandler.findAndCompareValue    tag=0x0B    occurrence=1    valueOffset=0x0111
    ...    compareBuffer=55*256 EE..FA    compareOffset=0x0100    compareLength=0x0D
    Trigger With The Longest Message
    Expect Result    0
