*** Settings ***
Documentation       TS 51.013 6.2.8.1: ``ProactiveResponseHandler.copyAdditionalInformation``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_CPAI_BSS


*** Test Cases ***
6.2.8.1-1 A Null Buffer
    [Tags]    CRRP1
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation    dstBuffer=null    dstOffset=0    dstLength=1
    Trigger And Answer Display Text    03 0C 01 01 23 45 67 89 AB CD EF 01 23 45
    Expect NullPointerException

6.2.8.1-2 An Offset Past The Buffer
    [Tags]    CRRP2
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation
    ...    dstBuffer=byte[10]    dstOffset=11    dstLength=0
    Trigger And Answer Display Text    03 0C 01 01 23 45 67 89 AB CD EF 01 23 45
    Expect ArrayIndexOutOfBoundsException

6.2.8.1-3 A Negative Offset
    [Tags]    CRRP2    reconstructed
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation
    ...    dstBuffer=byte[10]    dstOffset=-1    dstLength=1
    Trigger And Answer Display Text    03 0C 01 01 23 45 67 89 AB CD EF 01 23 45
    Expect ArrayIndexOutOfBoundsException

6.2.8.1-4 A Length Greater Than The Buffer
    [Tags]    CRRP2    reconstructed
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation
    ...    dstBuffer=byte[10]    dstOffset=0    dstLength=11
    Trigger And Answer Display Text    03 0C 01 01 23 45 67 89 AB CD EF 01 23 45
    Expect ArrayIndexOutOfBoundsException

6.2.8.1-5 Offset And Length Together Overrun The Buffer
    [Tags]    CRRP2
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation
    ...    dstBuffer=byte[10]    dstOffset=6    dstLength=5
    Trigger And Answer Display Text    03 0C 01 01 23 45 67 89 AB CD EF 01 23 45
    Expect ArrayIndexOutOfBoundsException

6.2.8.1-6 A Negative Length
    [Tags]    CRRP2    reconstructed
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation
    ...    dstBuffer=byte[10]    dstOffset=6    dstLength=-1
    Trigger And Answer Display Text    03 0C 01 01 23 45 67 89 AB CD EF 01 23 45
    Expect ArrayIndexOutOfBoundsException

6.2.8.1-7 Filling The Buffer Returns Its Length
    [Tags]    CRRN3    reconstructed
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation    dstBuffer=55*5    dstOffset=0    dstLength=5
    Trigger And Answer Display Text    03 06 01 01 23 45 67 89
    Expect Result    5

6.2.8.1-8 The Buffer Holds All The Information
    [Tags]    CRRN1    reconstructed
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation    dstBuffer=55*5    dstOffset=0    dstLength=5
    Trigger And Answer Display Text    03 06 01 01 23 45 67 89
    Expect Result    5
    Expect Buffer    01 23 45 67 89

6.2.8.1-9 The Result Becomes Current
    [Tags]    CRRN4    reconstructed
    Applet Displays Text    outcome=0x01
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.copyAdditionalInformation
    ...    dstBuffer=55*5    dstOffset=0    dstLength=5    outcome=5
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Display Text    03 06 01 01 23 45 67 89
    Expect Result    0x06

6.2.8.1-10 Copying To The End Of A Buffer Returns The End
    [Tags]    CRRN3    reconstructed
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation    dstBuffer=55*7    dstOffset=2    dstLength=5
    Trigger And Answer Display Text    03 07 01 AB CD EF FE DC BA
    Expect Result    7

6.2.8.1-11 Five Of Six Bytes End The Buffer
    [Tags]    CRRN1    reconstructed
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation    dstBuffer=55*7    dstOffset=2    dstLength=5
    Trigger And Answer Display Text    03 07 01 AB CD EF FE DC BA
    Expect Result    7
    Expect Buffer    55 55 AB CD EF FE DC

6.2.8.1-12 Copying To The Start Of A Buffer Returns The Length
    [Tags]    CRRN3    reconstructed
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation    dstBuffer=55*7    dstOffset=0    dstLength=5
    Trigger And Answer Display Text    03 08 01 FE DC BA 98 76 54 32
    Expect Result    5

6.2.8.1-13 Five Of Seven Bytes Start The Buffer
    [Tags]    CRRN1    reconstructed
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation    dstBuffer=55*7    dstOffset=0    dstLength=5
    Trigger And Answer Display Text    03 08 01 FE DC BA 98 76 54 32
    Expect Result    5
    Expect Buffer    FE DC BA 98 76 55 55

6.2.8.1-14 Copying To The Middle Of A Buffer Returns The End
    [Tags]    CRRN3    reconstructed
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation    dstBuffer=AA*9    dstOffset=2    dstLength=5
    Trigger And Answer Display Text    03 09 01 00 11 22 33 44 55 66 77
    Expect Result    7

6.2.8.1-15 Five Of Eight Bytes Lie In The Middle
    [Tags]    CRRN1    reconstructed
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation    dstBuffer=AA*9    dstOffset=2    dstLength=5
    Trigger And Answer Display Text    03 09 01 00 11 22 33 44 55 66 77
    Expect Result    7
    Expect Buffer    AA AA 00 11 22 33 44 AA AA

6.2.8.1-16 The Longest Information Returns Its Length
    [Tags]    CRRN3    reconstructed
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation
    ...    dstBuffer=FF*242    dstOffset=0    dstLength=0xF2
    Trigger And Answer Display Text    03 81 F3 01 00..F1
    Expect Result    0xF2

6.2.8.1-17 The Buffer Holds The Longest Information
    [Tags]    CRRN1    reconstructed
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation
    ...    dstBuffer=FF*242    dstOffset=0    dstLength=0xF2
    Trigger And Answer Display Text    03 81 F3 01 00..F1
    Expect Result    0xF2
    Expect Buffer    00..F1

6.2.8.1-18 The Longest Result Becomes Current
    [Tags]    CRRN4    reconstructed
    Applet Displays Text    outcome=0x01
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.copyAdditionalInformation
    ...    dstBuffer=FF*242    dstOffset=0    dstLength=0xF2    outcome=0xF2
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Display Text    03 81 F3 01 00..F1
    Expect Result    0xF3

6.2.8.1-19 A Length Greater Than The Information
    [Tags]    CRRC2    reconstructed
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation
    ...    dstBuffer=byte[6]    dstOffset=0    dstLength=6
    Trigger And Answer Display Text    03 06 01 00 11 22 33 44
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.1-20 The Bytes Around The Copy Stay
    [Tags]    CRRN1    CRRN2
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation    dstBuffer=00..13    dstOffset=5    dstLength=5
    Trigger And Answer Display Text    03 06 01 00 11 22 33 44
    Expect Result    10
    Expect Buffer    00..04 00 11 22 33 44 0A..13

6.2.8.1-21 The First Of Two Results Returns The Length
    [Tags]    CRRN3    CRRN5
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation    dstBuffer=55*5    dstOffset=0    dstLength=5
    Trigger And Answer Display Text    03 06 01 01 23 45 67 89 03 01 00
    Expect Result    0x05

6.2.8.1-22 The First Of Two Results Is Copied
    [Tags]    CRRN1    CRRN5
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation    dstBuffer=55*5    dstOffset=0    dstLength=5
    Trigger And Answer Display Text    03 06 01 01 23 45 67 89 03 01 00
    Expect Result    0x05
    Expect Buffer    01 23 45 67 89

6.2.8.1-23 The First Of Two Results Becomes Current
    [Tags]    CRRN4    CRRN5
    Applet Displays Text    outcome=0x01
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.copyAdditionalInformation
    ...    dstBuffer=55*5    dstOffset=0    dstLength=5    outcome=0x05
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Display Text    03 06 01 01 23 45 67 89 03 01 00
    Expect Result    0x06

6.2.8.1-24 No Result TLV
    [Tags]    CRRC1
    Applet Displays Text    outcome=0x01
    Applet Calls And Checks    ProactiveResponseHandler.copyAdditionalInformation
    ...    dstBuffer=byte[5]    dstOffset=0    dstLength=5    outcome=0x05
    Applet Displays Text    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Applet Gets The Response Handler Again
    Applet Calls    ProactiveResponseHandler.copyAdditionalInformation
    ...    dstBuffer=byte[5]    dstOffset=0    dstLength=1
    Trigger And Answer Two Display Texts    03 06 01 01 23 45 67 89 03 01 00    ${EMPTY}
    Expect ToolkitException    UNAVAILABLE_ELEMENT
