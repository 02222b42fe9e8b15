*** Settings ***
Documentation       TS 51.013 6.2.8.22: ``ProactiveResponseHandler.copyChannelData``.
...
...                 The coverage table swaps CRRN1 and CRRN4; the tags follow the requirements.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare Suite With Channels    1
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_CCHD_BSS


*** Test Cases ***
6.2.8.22-1 A Null Buffer
    [Tags]    CRRP1
    Applet Opens A Channel And Receives Data
    Applet Calls    ProactiveResponseHandler.copyChannelData    dstBuffer=null    dstOffset=0    dstLength=1
    Trigger And Answer Receive Data    36 06 "Hello1"
    Expect NullPointerException

6.2.8.22-2 A Negative Offset Copies Nothing
    [Tags]    CRRP2
    Applet Opens A Channel And Receives Data
    Applet Calls    ProactiveResponseHandler.copyChannelData    dstBuffer=00*8    dstOffset=-1    dstLength=1
    Trigger And Answer Receive Data    36 06 "Hello1"
    Expect ArrayIndexOutOfBoundsException
    Expect Buffer    00*8

6.2.8.22-3 A Negative Length Copies Nothing
    [Tags]    CRRP2
    Applet Opens A Channel And Receives Data
    Applet Calls    ProactiveResponseHandler.copyChannelData    dstBuffer=00*8    dstOffset=0    dstLength=-1
    Trigger And Answer Receive Data    36 06 "Hello1"
    Expect ArrayIndexOutOfBoundsException
    Expect Buffer    00*8

6.2.8.22-4 Overrunning The Buffer Copies Nothing
    [Tags]    CRRP3
    Applet Opens A Channel And Receives Data
    Applet Calls    ProactiveResponseHandler.copyChannelData    dstBuffer=00*8    dstOffset=5    dstLength=5
    Trigger And Answer Receive Data    36 06 "Hello1"
    Expect ArrayIndexOutOfBoundsException
    Expect Buffer    00*8

6.2.8.22-5 A Length Greater Than The Data
    [Tags]    CRRP4
    Applet Opens A Channel And Receives Data
    Applet Calls    ProactiveResponseHandler.copyChannelData    dstBuffer=00*8    dstOffset=0    dstLength=7
    Trigger And Answer Receive Data    36 06 "Hello1"
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.22-6 No Channel Data TLV
    [Tags]    CRRC1
    Applet Opens A Channel And Receives Data
    Applet Selects Response TLV    0x36
    Applet Sends Receive Data
    Applet Calls    ProactiveResponseHandler.copyChannelData    dstBuffer=00*8    dstOffset=0    dstLength=6
    Trigger And Answer Receive Data    36 06 "Hello1"    ${EMPTY}
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.22-7 Copying All The Data Returns Its Length
    [Tags]    CRRN4
    Applet Opens A Channel And Receives Data
    Applet Selects Response TLV    0x02
    Applet Calls    ProactiveResponseHandler.copyChannelData    dstBuffer=00*8    dstOffset=0    dstLength=6
    Trigger And Answer Receive Data    36 06 "Hello2"
    Expect Result    6

6.2.8.22-8 The Buffer Holds All The Data
    [Tags]    CRRN1
    Applet Opens A Channel And Receives Data
    Applet Selects Response TLV    0x02
    Applet Calls    ProactiveResponseHandler.copyChannelData    dstBuffer=00*8    dstOffset=0    dstLength=6
    Trigger And Answer Receive Data    36 06 "Hello2"
    Expect Result    6
    Expect Buffer    "Hello2" 00 00

6.2.8.22-9 The Channel Data Becomes Current
    [Tags]    CRRN3
    Applet Opens A Channel And Receives Data
    Applet Selects Response TLV    0x02
    Applet Calls And Checks    ProactiveResponseHandler.copyChannelData
    ...    dstBuffer=00*8    dstOffset=0    dstLength=6    outcome=6
    Applet Calls    ProactiveResponseHandler.getValueByte    valueOffset=0
    Trigger And Answer Receive Data    36 06 "Hello2"
    Expect Result    0x48

6.2.8.22-10 Copying A Part Returns Its End
    [Tags]    CRRN4
    Applet Opens A Channel And Receives Data
    Applet Calls    ProactiveResponseHandler.copyChannelData    dstBuffer="Hello2" 00 00    dstOffset=2    dstLength=3
    Trigger And Answer Receive Data    36 06 "Hello2"
    Expect Result    5

6.2.8.22-11 The First Three Bytes Land At The Offset
    [Tags]    CRRN1
    Applet Opens A Channel And Receives Data
    Applet Calls    ProactiveResponseHandler.copyChannelData    dstBuffer="Hello2" 00 00    dstOffset=2    dstLength=3
    Trigger And Answer Receive Data    36 06 "Hello2"
    Expect Result    5
    Expect Buffer    "HeHel2" 00 00

6.2.8.22-12 Copying Into A Filled Buffer Returns The End
    [Tags]    CRRN4
    Applet Opens A Channel And Receives Data
    Applet Calls    ProactiveResponseHandler.copyChannelData    dstBuffer=00..07    dstOffset=2    dstLength=3
    Trigger And Answer Receive Data    36 06 "Hello2"
    Expect Result    5

6.2.8.22-13 The Bytes Around The Copy Stay
    [Tags]    CRRN1
    Applet Opens A Channel And Receives Data
    Applet Calls    ProactiveResponseHandler.copyChannelData    dstBuffer=00..07    dstOffset=2    dstLength=3
    Trigger And Answer Receive Data    36 06 "Hello2"
    Expect Result    5
    Expect Buffer    00 01 "Hel" 05 06 07

6.2.8.22-14 The First Of Two TLVs Returns The Length
    [Tags]    CRRN2    CRRN4
    Applet Opens A Channel And Receives Data
    Applet Calls    ProactiveResponseHandler.copyChannelData    dstBuffer=00*8    dstOffset=0    dstLength=6
    Trigger And Answer Receive Data    36 06 "Hello3" 36 06 "Hello4"
    Expect Result    6

6.2.8.22-15 The First Of Two TLVs Is Copied
    [Tags]    CRRN1    CRRN2
    Applet Opens A Channel And Receives Data
    Applet Calls    ProactiveResponseHandler.copyChannelData    dstBuffer=00*8    dstOffset=0    dstLength=6
    Trigger And Answer Receive Data    36 06 "Hello3" 36 06 "Hello4"
    Expect Result    6
    Expect Buffer    "Hello3" 00 00
