*** Settings ***
Documentation       TS 51.013 6.2.4.12: ``EnvelopeHandler.copyValue``.
...
...                 Rows 7 to 10 need a value of six bytes. The step that selects it is lost with row 7.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_CPYVS_BSS


*** Test Cases ***
6.2.4.12-1 A Null Buffer
    [Tags]    CRRP1
    Applet Selects Envelope TLV    0x02
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=0    dstBuffer=null    dstOffset=0    dstLength=1
    Trigger With A Six-Byte Address
    Expect NullPointerException

6.2.4.12-2 An Offset At The End Of The Buffer
    [Tags]    CRRP2
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=5    dstLength=1
    Trigger With A Six-Byte Address
    Expect ArrayIndexOutOfBoundsException

6.2.4.12-3 A Negative Offset
    [Tags]    CRRP2    reconstructed
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=-1    dstLength=1
    Trigger With A Six-Byte Address
    Expect ArrayIndexOutOfBoundsException

6.2.4.12-4 A Length Greater Than The Buffer
    [Tags]    CRRP2    reconstructed
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=0    dstLength=6
    Trigger With A Six-Byte Address
    Expect ArrayIndexOutOfBoundsException

6.2.4.12-5 Offset And Length Together Overrun The Buffer
    [Tags]    CRRP2
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=3    dstLength=3
    Trigger With A Six-Byte Address
    Expect ArrayIndexOutOfBoundsException

6.2.4.12-6 A Negative Length
    [Tags]    CRRP2    reconstructed
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=0    dstLength=-1
    Trigger With A Six-Byte Address
    Expect ArrayIndexOutOfBoundsException

6.2.4.12-7 A Value Offset At The End Of The Value
    [Tags]    CRRP3    reconstructed
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=6    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger With A Six-Byte Address
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.12-8 A Negative Value Offset
    [Tags]    CRRP3    reconstructed
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=-1    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger With A Six-Byte Address
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.12-9 A Length Greater Than The Value
    [Tags]    CRRP3    reconstructed
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=0    dstBuffer=byte[15]    dstOffset=0    dstLength=7
    Trigger With A Six-Byte Address
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.12-10 Value Offset And Length Together Overrun The Value
    [Tags]    CRRP3
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=2    dstBuffer=byte[15]    dstOffset=0    dstLength=5
    Trigger With A Six-Byte Address
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.12-11 No Current TLV After A Failed Search
    [Tags]    CRRC2
    Applet Selects Envelope TLV    0x06
    Applet Calls And Checks    EnvelopeHandler.findTLV    tag=0x01    occurrence=1    outcome=TLV_NOT_FOUND
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=0    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger With A Six-Byte Address
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.12-12 Copying The Whole Value Returns Its Length
    [Tags]    CRRN2
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=0    dstBuffer=55*6    dstOffset=0    dstLength=6
    Trigger With A Six-Byte Address
    Expect Result    0x0006

6.2.4.12-13 The Buffer Holds The Whole Value
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=0    dstBuffer=55*6    dstOffset=0    dstLength=6
    Trigger With A Six-Byte Address
    Expect Result    0x0006
    Expect Buffer    81 11 22 33 44 F5

6.2.4.12-14 Copying A Part Returns Its End
    [Tags]    CRRN2
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=1    dstBuffer=55*20    dstOffset=3    dstLength=4
    Trigger With A Six-Byte Address
    Expect Result    0x0007

6.2.4.12-15 Only That Part Is Written
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=1    dstBuffer=55*20    dstOffset=3    dstLength=4
    Trigger With A Six-Byte Address
    Expect Result    0x0007
    Expect Buffer    55 55 55 11 22 33 44 55*13

6.2.4.12-16 Nothing Is Copied To The End Of The Buffer
    [Tags]    CRRN2
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=0    dstBuffer=55*20    dstOffset=20    dstLength=0
    Trigger With A Six-Byte Address
    Expect Result    20
    Expect Buffer    55*20

6.2.4.12-17 Copying The Longest User Data Returns Its Length
    [Tags]    CRRN2
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=0x11    dstBuffer=55*269    dstOffset=0    dstLength=0x010D
    Trigger With The Longest Message
    Expect Result    0x010D

6.2.4.12-18 The Buffer Holds The Longest User Data
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=0x11    dstBuffer=55*269    dstOffset=0    dstLength=0x010D
    Trigger With The Longest Message
    Expect Result    0x010D
    Expect Buffer    ${LONGEST_USER_DATA}

6.2.4.12-19 Offsets Above 255 Return The End
    [Tags]    CRRN2
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=0x0111
    ...    dstBuffer=55*269    dstOffset=0x0100    dstLength=0x000D
    Trigger With The Longest Message
    Expect Result    0x010D

6.2.4.12-20 The Last Bytes Land Above Offset 255
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.copyValue    valueOffset=0x0111
    ...    dstBuffer=55*269    dstOffset=0x0100    dstLength=0x000D
    Trigger With The Longest Message
    Expect Result    0x010D
    Expect Buffer    55*256 EE..FA
