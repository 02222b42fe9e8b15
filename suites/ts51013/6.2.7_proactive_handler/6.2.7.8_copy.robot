*** Settings ***
Documentation       TS 51.013 6.2.7.8: ``ProactiveHandler.copy``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_COPY_BSS


*** Test Cases ***
6.2.7.8-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Init Command
    Applet Calls    ProactiveHandler.copy    dstBuffer=null    dstOffset=0    dstLength=1
    Trigger Applet
    Expect NullPointerException

6.2.7.8-2 An Offset Beyond The Buffer Is Refused
    [Tags]    CRRP2
    Init Command
    Applet Calls    ProactiveHandler.copy    dstBuffer=byte[5]    dstOffset=6    dstLength=0
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.8-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Init Command
    Applet Calls    ProactiveHandler.copy    dstBuffer=byte[5]    dstOffset=-1    dstLength=1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.8-4 A Length Beyond The Buffer Is Refused
    [Tags]    CRRP2    reconstructed
    Init Command
    Applet Calls    ProactiveHandler.copy    dstBuffer=byte[5]    dstOffset=0    dstLength=6
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.8-5 A Range That Leaves The Buffer Is Refused
    [Tags]    CRRP2
    Init Command
    Applet Calls    ProactiveHandler.copy    dstBuffer=byte[5]    dstOffset=3    dstLength=3
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.8-6 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Init Command
    Applet Calls    ProactiveHandler.copy    dstBuffer=byte[5]    dstOffset=0    dstLength=-1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.8-7 A Length Beyond The List Is Refused
    [Tags]    CRRP3    reconstructed
    Init Command
    Applet Calls    ProactiveHandler.copy    dstBuffer=byte[10]    dstOffset=0    dstLength=10
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.8-8 A Copy That Fills The Buffer Returns The Next Offset
    [Tags]    CRRN2
    Init Command
    Applet Calls    ProactiveHandler.copy    dstBuffer=55*9    dstOffset=0    dstLength=9
    Trigger Applet
    Expect Result    9

6.2.7.8-9 A Copy That Fills The Buffer Gives The Right Bytes
    [Tags]    CRRN1
    Init Command
    Applet Calls    ProactiveHandler.copy    dstBuffer=55*9    dstOffset=0    dstLength=9
    Trigger Applet
    Expect Result    9
    Expect Buffer    81 03 XX 01 02 82 02 81 03

6.2.7.8-10 A Copy To An Offset Returns The Next Offset
    [Tags]    CRRN2
    Init Command
    Applet Calls    ProactiveHandler.copy    dstBuffer=55*15    dstOffset=3    dstLength=9
    Trigger Applet
    Expect Result    12

6.2.7.8-11 A Copy To An Offset Gives The Right Bytes
    [Tags]    CRRN1
    Init Command
    Applet Calls    ProactiveHandler.copy    dstBuffer=55*15    dstOffset=3    dstLength=9
    Trigger Applet
    Expect Result    12
    Expect Buffer    55*3    81 03 XX 01 02 82 02 81 03    55*3

6.2.7.8-12 A Copy Of The List's Start Returns The Next Offset
    [Tags]    CRRN2
    Init Command
    Applet Calls    ProactiveHandler.copy    dstBuffer=55*15    dstOffset=3    dstLength=6
    Trigger Applet
    Expect Result    9

6.2.7.8-13 A Copy Of The List's Start Gives The Right Bytes
    [Tags]    CRRN1
    Init Command
    Applet Calls    ProactiveHandler.copy    dstBuffer=55*15    dstOffset=3    dstLength=6
    Trigger Applet
    Expect Result    9
    Expect Buffer    55*3    81 03 XX 01 02 82    55*6
