*** Settings ***
Documentation       TS 51.013 6.2.8.16: ``ProactiveResponseHandler.findAndCopyValue(tag, buffer, offset)``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_FACYB_BS


*** Test Cases ***
6.2.8.16-1 A Null Buffer
    [Tags]    CRRP1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=null    dstOffset=0
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect NullPointerException

6.2.8.16-2 An Offset Outside The Buffer
    [Tags]    CRRP2
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=byte[20]    dstOffset=21
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.16-3 A Negative Offset
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=byte[20]    dstOffset=-1
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.16-4 A Value Longer Than The Buffer
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=byte[15]    dstOffset=0
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.16-5 Offset And Value Together Overrun The Buffer
    [Tags]    CRRP2
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=byte[20]    dstOffset=5
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.16-6 An Absent Tag Leaves No Current TLV
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x02
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x04    dstBuffer=byte[20]    dstOffset=0
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect ToolkitException    UNAVAILABLE_ELEMENT
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.16-7 A Copy Returns The Length And Selects The TLV
    [Tags]    CRRN3
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*17    dstOffset=0
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    17
    Expect Result    17

6.2.8.16-8 The Buffer Holds The Value
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*17    dstOffset=0
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.8.16-9 Copying To An Offset Returns The End
    [Tags]    CRRN3
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*20    dstOffset=2
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    19

6.2.8.16-10 Only The Value Is Written
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*20    dstOffset=2
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    19
    Expect Buffer    55 55 04 00..0F 55

6.2.8.16-11 A Repeated Tag Returns The First Length
    [Tags]    CRRN3
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*17    dstOffset=0
    Trigger And Answer Get Input    0D 11 04 00..0F 0D 02 04 41
    Expect Result    17

6.2.8.16-12 The First Occurrence Is Copied
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*17    dstOffset=0
    Trigger And Answer Get Input    0D 11 04 00..0F 0D 02 04 41
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.8.16-13 A Flagged Tag Finds An Unflagged TLV
    [Tags]    CRRN4
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x8D    dstBuffer=55*17    dstOffset=0
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    17

6.2.8.16-14 The Unflagged TLV Is Copied
    [Tags]    CRRN4
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x8D    dstBuffer=55*17    dstOffset=0
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    17
    Expect Buffer    04 00..0F
