*** Settings ***
Documentation       TS 51.013 6.2.8.2: ``ProactiveResponseHandler.copyTextString``.
...
...                 The table is lost from row 3 on. Those rows follow the method's test in TS 102 268.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_CPTS_BS


*** Test Cases ***
6.2.8.2-1 A Null Buffer
    [Tags]    CRRP1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=null    dstOffset=0
    Trigger And Answer Get Input    0D 02 04 41
    Expect NullPointerException

6.2.8.2-2 Offset And Text Together Overrun The Buffer
    [Tags]    CRRP2
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=byte[4]    dstOffset=2
    Trigger And Answer Get Input    0D 04 04 "ABC"
    Expect ArrayIndexOutOfBoundsException

6.2.8.2-3 A Negative Offset
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=byte[4]    dstOffset=-1
    Trigger And Answer Get Input    0D 04 04 "ABC"
    Expect ArrayIndexOutOfBoundsException

6.2.8.2-4 No Text String TLV
    [Tags]    CRRC1    reconstructed
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Displays Text
    Applet Gets The Response Handler Again
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=byte[4]    dstOffset=0
    Send Envelope SMS-PP
    Answer Get Input    0D 04 04 "ABC"
    Answer Display Text With TLVs    03 01 00
    Expect Status    90 00
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.2-5 A Null Text Returns The Offset
    [Tags]    CRRN3    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=F0..F3    dstOffset=2
    Trigger And Answer Get Input    0D 00
    Expect Result    2

6.2.8.2-6 A Null Text Leaves The Buffer Alone
    [Tags]    CRRN1    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=F0..F3    dstOffset=2
    Trigger And Answer Get Input    0D 00
    Expect Result    2
    Expect Buffer    F0..F3

6.2.8.2-7 One Character Returns Its End
    [Tags]    CRRN3    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=00..03    dstOffset=0
    Trigger And Answer Get Input    0D 02 00 41
    Expect Result    1

6.2.8.2-8 One Character Is Copied
    [Tags]    CRRN1    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=00..03    dstOffset=0
    Trigger And Answer Get Input    0D 02 00 41
    Expect Result    1
    Expect Buffer    41 01 02 03

6.2.8.2-9 Two Characters At An Offset Return Their End
    [Tags]    CRRN3    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=00..03    dstOffset=2
    Trigger And Answer Get Input    0D 03 00 42 43
    Expect Result    4

6.2.8.2-10 Two Characters Are Copied To An Offset
    [Tags]    CRRN1    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=00..03    dstOffset=2
    Trigger And Answer Get Input    0D 03 00 42 43
    Expect Result    4
    Expect Buffer    00 01 42 43

6.2.8.2-11 The Text String Becomes Current
    [Tags]    CRRN2    reconstructed
    Applet Sends Get Input
    Applet Selects Response TLV    0x02
    Applet Calls And Checks    ProactiveResponseHandler.copyTextString    dstBuffer=00..03    dstOffset=2    outcome=4
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 03 00 42 43
    Expect Result    0x03

6.2.8.2-12 A Text Of 0x7E Bytes Returns Its Length
    [Tags]    CRRN3    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=00*126    dstOffset=0
    Trigger And Answer Get Input    0D 7F 04 01..7E
    Expect Result    0x7E

6.2.8.2-13 A Text Of 0x7E Bytes Is Copied
    [Tags]    CRRN1    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=00*126    dstOffset=0
    Trigger And Answer Get Input    0D 7F 04 01..7E
    Expect Result    0x7E
    Expect Buffer    01..7E

6.2.8.2-14 A Text String Of 0x7F Bytes Becomes Current
    [Tags]    CRRN2    reconstructed
    Applet Sends Get Input
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.copyTextString    dstBuffer=00*126    dstOffset=0
    ...    outcome=0x7E
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 7F 04 01..7E
    Expect Result    0x7F

6.2.8.2-15 A Text Of 0x7F Bytes At An Offset Returns Its End
    [Tags]    CRRN3    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=00..FE    dstOffset=0x10
    Trigger And Answer Get Input    0D 81 80 04 01..7F
    Expect Result    0x8F

6.2.8.2-16 A Text Of 0x7F Bytes Is Copied To An Offset
    [Tags]    CRRN1    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=00..FE    dstOffset=0x10
    Trigger And Answer Get Input    0D 81 80 04 01..7F
    Expect Result    0x8F
    Expect Buffer    00..0F 01..7F 8F..FE

6.2.8.2-17 The Longest Text Returns Its Length
    [Tags]    CRRN3    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=00*255    dstOffset=0
    Trigger And Answer Get Input    0D 81 F0 04 01..EF
    Expect Result    0xEF

6.2.8.2-18 The Longest Text Is Copied
    [Tags]    CRRN1    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=00*255    dstOffset=0
    Trigger And Answer Get Input    0D 81 F0 04 01..EF
    Expect Result    0xEF
    Expect Buffer    01..EF 00*16

6.2.8.2-19 The First Of Two Texts Returns Its End
    [Tags]    CRRN3    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=00..03    dstOffset=2
    Trigger And Answer Get Input    0D 03 00 42 43 0D 02 04 44
    Expect Result    4

6.2.8.2-20 The First Of Two Texts Is Copied
    [Tags]    CRRN1    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.copyTextString    dstBuffer=00..03    dstOffset=2
    Trigger And Answer Get Input    0D 03 00 42 43 0D 02 04 44
    Expect Result    4
    Expect Buffer    00 01 42 43

6.2.8.2-21 The First Of Two Texts Becomes Current
    [Tags]    CRRN2    reconstructed
    Applet Sends Get Input
    Applet Selects Response TLV    0x02
    Applet Calls And Checks    ProactiveResponseHandler.copyTextString    dstBuffer=00..03    dstOffset=2    outcome=4
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 03 00 42 43 0D 02 04 44
    Expect Result    0x03
