*** Settings ***
Documentation       TS 51.013 6.2.8.10: ``ProactiveResponseHandler.copy``.
...
...                 The rows print command number 01. The card chooses it, and the response repeats it.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_COPY_BSS


*** Test Cases ***
6.2.8.10-1 A Null Buffer
    [Tags]    CRRP1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.copy    dstBuffer=null    dstOffset=0    dstLength=1
    Trigger And Answer Display Text    03 01 00
    Expect NullPointerException

6.2.8.10-2 An Offset Past The Buffer
    [Tags]    CRRP2
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.copy    dstBuffer=byte[5]    dstOffset=6    dstLength=0
    Trigger And Answer Display Text    03 01 00
    Expect ArrayIndexOutOfBoundsException

6.2.8.10-3 A Negative Offset
    [Tags]    CRRP2    reconstructed
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.copy    dstBuffer=byte[5]    dstOffset=-1    dstLength=1
    Trigger And Answer Display Text    03 01 00
    Expect ArrayIndexOutOfBoundsException

6.2.8.10-4 A Length Greater Than The Buffer
    [Tags]    CRRP2    reconstructed
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.copy    dstBuffer=byte[5]    dstOffset=0    dstLength=6
    Trigger And Answer Display Text    03 01 00
    Expect ArrayIndexOutOfBoundsException

6.2.8.10-5 Offset And Length Together Overrun The Buffer
    [Tags]    CRRP2
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.copy    dstBuffer=byte[5]    dstOffset=3    dstLength=3
    Trigger And Answer Display Text    03 01 00
    Expect ArrayIndexOutOfBoundsException

6.2.8.10-6 A Negative Length
    [Tags]    CRRP2    reconstructed
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.copy    dstBuffer=byte[5]    dstOffset=0    dstLength=-1
    Trigger And Answer Display Text    03 01 00
    Expect ArrayIndexOutOfBoundsException

6.2.8.10-7 A Length Greater Than The List
    [Tags]    CRRP3    reconstructed
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.copy    dstBuffer=byte[13]    dstOffset=0    dstLength=13
    Trigger And Answer Display Text    03 01 00
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.10-8 Filling The Buffer Returns Its Length
    [Tags]    CRRN2
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.copy    dstBuffer=55*12    dstOffset=0    dstLength=12
    Trigger And Answer Display Text    03 01 00
    Expect Result    12

6.2.8.10-9 The Buffer Holds The Whole List
    [Tags]    CRRN1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.copy    dstBuffer=55*12    dstOffset=0    dstLength=12
    ${number} =    Trigger And Answer Display Text    03 01 00
    Expect Result    12
    Expect Buffer    81 03 ${number} 21 00 02 02 82 81 03 01 00

6.2.8.10-10 Copying To An Offset Returns The End
    [Tags]    CRRN2
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.copy    dstBuffer=00..13    dstOffset=3    dstLength=12
    Trigger And Answer Display Text    03 01 00
    Expect Result    15

6.2.8.10-11 The Bytes Around The List Stay
    [Tags]    CRRN1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.copy    dstBuffer=00..13    dstOffset=3    dstLength=12
    ${number} =    Trigger And Answer Display Text    03 01 00
    Expect Result    15
    Expect Buffer    00 01 02    81 03 ${number} 21 00 02 02 82 81 03 01 00    0F..13

6.2.8.10-12 Copying Nine Bytes Returns Their End
    [Tags]    CRRN2
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.copy    dstBuffer=00..13    dstOffset=3    dstLength=9
    Trigger And Answer Display Text    03 01 00
    Expect Result    12

6.2.8.10-13 Only Nine Bytes Are Written
    [Tags]    CRRN1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.copy    dstBuffer=00..13    dstOffset=3    dstLength=9
    ${number} =    Trigger And Answer Display Text    03 01 00
    Expect Result    12
    Expect Buffer    00 01 02    81 03 ${number} 21 00 02 02 82 81    0C..13
