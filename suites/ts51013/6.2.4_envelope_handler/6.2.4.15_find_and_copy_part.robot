*** Settings ***
Documentation       TS 51.013 6.2.4.15: ``EnvelopeHandler.findAndCopyValue(tag, occurrence, ...)``.
...
...                 The coverage table cites rows 15, 17 and 19 for CRRN1; rows 16, 18 and 20 check the bytes copied.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_FACYBS_BSS


*** Test Cases ***
6.2.4.15-1 A Null Buffer
    [Tags]    CRRP1
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=null    dstOffset=0    dstLength=1
    Trigger With Tags 02 And 33 Added
    Expect NullPointerException

6.2.4.15-2 An Offset At The End Of The Buffer
    [Tags]    CRRP2
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=5    dstLength=1
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.15-3 A Negative Offset
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=-1    dstLength=1
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.15-4 A Length Greater Than The Buffer
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=0    dstLength=6
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.15-5 Offset And Length Together Overrun The Buffer
    [Tags]    CRRP2
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=3    dstLength=3
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.15-6 A Negative Length
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=0    dstLength=-1
    Trigger With Tags 02 And 33 Added
    Expect ArrayIndexOutOfBoundsException

6.2.4.15-7 A Value Offset At The End Of The Value
    [Tags]    CRRP3    reconstructed
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=6
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.15-8 A Negative Value Offset
    [Tags]    CRRP3    reconstructed
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=-1
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.15-9 A Length Greater Than The Value
    [Tags]    CRRP3    reconstructed
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=7
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.15-10 Value Offset And Length Together Overrun The Value
    [Tags]    CRRP3
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=2
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=5
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.15-11 An Absent Occurrence
    [Tags]    CRRN2
    Applet Selects Envelope TLV    0x02
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=2    valueOffset=0
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.15-12 No Current TLV After A Failed Search
    [Tags]    CRRN2
    Applet Selects Envelope TLV    0x02
    Applet Calls And Checks    EnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=2    valueOffset=0
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=1    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger With Tags 02 And 33 Added
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.15-13 A Copy Returns The Length And Selects The TLV
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=55*6    dstOffset=0    dstLength=6
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger With Tags 02 And 33 Added
    Expect Result    6
    Expect Result    6

6.2.4.15-14 The Buffer Holds The Value
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=55*6    dstOffset=0    dstLength=6
    Trigger With Tags 02 And 33 Added
    Expect Result    6
    Expect Buffer    81 11 22 33 44 F5

6.2.4.15-15 Copying A Part Returns Its End
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=2
    ...    dstBuffer=55*12    dstOffset=3    dstLength=4
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0007

6.2.4.15-16 Only That Part Is Written
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=2
    ...    dstBuffer=55*12    dstOffset=3    dstLength=4
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0007
    Expect Buffer    55 55 55 22 33 44 F5 55*5

6.2.4.15-17 The First Occurrence Returns The Length
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x02    occurrence=1    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=0    dstLength=2
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0002

6.2.4.15-18 The First Occurrence Is Copied
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x02    occurrence=1    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=0    dstLength=2
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0002
    Expect Buffer    83 81 55*10

6.2.4.15-19 The Second Occurrence Returns The Length
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x02    occurrence=2    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=0    dstLength=2
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0002

6.2.4.15-20 The Second Occurrence Is Copied
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x02    occurrence=2    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=0    dstLength=2
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0002
    Expect Buffer    22 44 55*10

6.2.4.15-21 A Flagged Tag Finds The First Occurrence
    [Tags]    CRRN4
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x82    occurrence=1    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=0    dstLength=2
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0002

6.2.4.15-22 A Flagged Tag Copies The First Occurrence
    [Tags]    CRRN4
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x82    occurrence=1    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=0    dstLength=2
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0002
    Expect Buffer    83 81 55*10

6.2.4.15-23 A Flagged Tag Finds The Second Occurrence
    [Tags]    CRRN4
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x82    occurrence=2    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=0    dstLength=2
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0002

6.2.4.15-24 A Flagged Tag Copies The Second Occurrence
    [Tags]    CRRN4
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x82    occurrence=2    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=0    dstLength=2
    Trigger With Tags 02 And 33 Added
    Expect Result    0x0002
    Expect Buffer    22 44 55*10

6.2.4.15-25 Nothing Is Copied To The End Of The Buffer
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x02    occurrence=1    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=12    dstLength=0
    Trigger With Tags 02 And 33 Added
    Expect Result    12
    Expect Buffer    55*12

6.2.4.15-26 Copying The Longest User Data Returns Its Length
    [Tags]    CRRN3    CRRN4
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x0B    occurrence=1    valueOffset=0x11
    ...    dstBuffer=55*269    dstOffset=0    dstLength=0x010D
    Trigger With The Longest Message
    Expect Result    0x010D

6.2.4.15-27 The Buffer Holds The Longest User Data
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x0B    occurrence=1    valueOffset=0x11
    ...    dstBuffer=55*269    dstOffset=0    dstLength=0x010D
    Trigger With The Longest Message
    Expect Result    0x010D
    Expect Buffer    ${LONGEST_USER_DATA}

6.2.4.15-28 Offsets Above 255 Return The End
    [Tags]    CRRN3    CRRN4
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x0B    occurrence=1    valueOffset=0x0111
    ...    dstBuffer=55*269    dstOffset=0x0100    dstLength=0x0D
    Trigger With The Longest Message
    Expect Result    0x010D

6.2.4.15-29 The Last Bytes Land Above Offset 255
    [Tags]    CRRN1    CRRN4
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=0x0B    occurrence=1    valueOffset=0x0111
    ...    dstBuffer=55*269    dstOffset=0x0100    dstLength=0x0D
    Trigger With The Longest Message
    Expect Result    0x010D
    Expect Buffer    55*256 EE..FA
