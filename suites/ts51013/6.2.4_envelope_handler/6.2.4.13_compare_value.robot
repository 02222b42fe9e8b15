*** Settings ***
Documentation       TS 51.013 6.2.4.13: ``EnvelopeHandler.compareValue``.
...
...                 Rows 7 to 10 need a value of six bytes. The step that selects it is lost with row 7.
...                 The coverage table misplaces rows 14 and 16 to 18; the tags follow the requirements.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_CPRVS_BSS


*** Test Cases ***
6.2.4.13-1 A Null Buffer
    [Tags]    CRRP1
    Applet Selects Envelope TLV    0x02
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=0
    ...    compareBuffer=null    compareOffset=0    compareLength=1
    Trigger With A Six-Byte Address
    Expect NullPointerException

6.2.4.13-2 An Offset At The End Of The Buffer
    [Tags]    CRRP2
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=5    compareLength=1
    Trigger With A Six-Byte Address
    Expect ArrayIndexOutOfBoundsException

6.2.4.13-3 A Negative Offset
    [Tags]    CRRP2    reconstructed
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=-1    compareLength=1
    Trigger With A Six-Byte Address
    Expect ArrayIndexOutOfBoundsException

6.2.4.13-4 A Length Greater Than The Buffer
    [Tags]    CRRP2    reconstructed
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=0    compareLength=6
    Trigger With A Six-Byte Address
    Expect ArrayIndexOutOfBoundsException

6.2.4.13-5 Offset And Length Together Overrun The Buffer
    [Tags]    CRRP2
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=3    compareLength=3
    Trigger With A Six-Byte Address
    Expect ArrayIndexOutOfBoundsException

6.2.4.13-6 A Negative Length
    [Tags]    CRRP2    reconstructed
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=0    compareLength=-1
    Trigger With A Six-Byte Address
    Expect ArrayIndexOutOfBoundsException

6.2.4.13-7 A Value Offset At The End Of The Value
    [Tags]    CRRP3    reconstructed
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=6
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger With A Six-Byte Address
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.13-8 A Negative Value Offset
    [Tags]    CRRP3    reconstructed
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=-1
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger With A Six-Byte Address
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.13-9 A Length Greater Than The Value
    [Tags]    CRRP3    reconstructed
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=7
    Trigger With A Six-Byte Address
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.13-10 Value Offset And Length Together Overrun The Value
    [Tags]    CRRP3
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=2
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=5
    Trigger With A Six-Byte Address
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.13-11 No Current TLV After A Failed Search
    [Tags]    CRRC2
    Applet Selects Envelope TLV    0x06
    Applet Calls And Checks    EnvelopeHandler.findTLV    tag=0x01    occurrence=1    outcome=TLV_NOT_FOUND
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger With A Six-Byte Address
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.13-12 The Whole Value Is Equal
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=0
    ...    compareBuffer=81 11 22 33 44 F5    compareOffset=0    compareLength=6
    Trigger With A Six-Byte Address
    Expect Result    0

6.2.4.13-13 As Signed Bytes, 81 Is Less Than 7F
    [Tags]    CRRN2
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=0
    ...    compareBuffer=7F 11 22 33 44 F5    compareOffset=0    compareLength=6
    Trigger With A Six-Byte Address
    Expect Result    -1

6.2.4.13-14 The First Byte Is Less
    [Tags]    CRRN2
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=0
    ...    compareBuffer=83 11 22 33 44 F5    compareOffset=0    compareLength=6
    Trigger With A Six-Byte Address
    Expect Result    -1

6.2.4.13-15 A Part Is Equal
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=1
    ...    compareBuffer=55*3 81 11 22 33 44 F5 55*5    compareOffset=4    compareLength=5
    Trigger With A Six-Byte Address
    Expect Result    0

6.2.4.13-16 A Part Is Greater
    [Tags]    CRRN3
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=1
    ...    compareBuffer=55*3 81 10 22 33 44 F5 55*5    compareOffset=4    compareLength=5
    Trigger With A Six-Byte Address
    Expect Result    1

6.2.4.13-17 A Part Is Less
    [Tags]    CRRN2
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=1
    ...    compareBuffer=55*3 81 12 22 33 44 F5 55*5    compareOffset=4    compareLength=5
    Trigger With A Six-Byte Address
    Expect Result    -1

6.2.4.13-18 No Bytes At The End Of The Buffer Are Equal
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x06
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=0
    ...    compareBuffer=55*15    compareOffset=15    compareLength=0
    Trigger With A Six-Byte Address
    Expect Result    0

6.2.4.13-19 The Longest User Data Is Equal
    [Tags]    CRRN1
    ${applet} =    Install Probe
    Applet Selects Envelope TLV    0x0B
    ${tar} =    Call Method    ${applet.tar}    hex
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=0x11
    ...    compareBuffer=02 70 00 01 08 0D 00 00 00 00 ${tar} 00*6 01..FA    compareOffset=0
    ...    compareLength=0x010D
    Trigger With The Longest Message
    Expect Result    0

6.2.4.13-20 Bytes At Offsets Above 255 Are Equal
    [Tags]    CRRN1
    ${applet} =    Install Probe
    Applet Selects Envelope TLV    0x0B
    ${tar} =    Call Method    ${applet.tar}    hex
    Applet Calls    EnvelopeHandler.compareValue    valueOffset=0x0111
    ...    compareBuffer=02 70 00 01 08 0D 00 00 00 00 ${tar} 00*6 01..FA    compareOffset=0x0100
    ...    compareLength=0x000D
    Trigger With The Longest Message
    Expect Result    0
