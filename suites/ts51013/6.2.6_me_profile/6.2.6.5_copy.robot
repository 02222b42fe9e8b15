*** Settings ***
Documentation       TS 51.013 6.2.6.5: ``MEProfile.copy``.

Resource            uicctest/ts51013/sim_me_profile.resource

Suite Setup         Prepare Suite With Polled Applet
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_MEP_COPYS_BSS


*** Variables ***
${TERMINAL_PROFILE}     FF 01 D2 F0 01 02 00*7 8D FF


*** Test Cases ***
6.2.6.5-1 Nothing Is Known Before The Terminal Profile
    [Tags]    CRRC1
    Applet Calls    MEProfile.copy    startOffset=0    dstBuffer=55*6    dstOffset=0    dstLength=6
    Trigger Without A Profile
    Expect ToolkitException    ME_PROFILE_NOT_AVAILABLE

6.2.6.5-2 A Null Array Is Refused
    [Tags]    CRRP1
    Applet Calls    MEProfile.copy    startOffset=0    dstBuffer=null    dstOffset=0    dstLength=6
    Trigger With The Profile    ${TERMINAL_PROFILE}
    Expect NullPointerException

6.2.6.5-3 An Offset Past The Array Is Refused
    [Tags]    CRRP3
    Copying Is Out Of Bounds    dstOffset=5    dstLength=1

6.2.6.5-4 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Copying Is Out Of Bounds    dstOffset=-1    dstLength=1

6.2.6.5-5 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Copying Is Out Of Bounds    dstOffset=0    dstLength=-1

6.2.6.5-6 A Length Beyond The Array Is Refused
    [Tags]    CRRP3    reconstructed
    Copying Is Out Of Bounds    dstOffset=0    dstLength=6

6.2.6.5-7 Offset Plus Length Beyond The Array Is Refused
    [Tags]    CRRP3
    Copying Is Out Of Bounds    dstOffset=3    dstLength=3

6.2.6.5-8 The Whole Array Is Filled
    [Tags]    CRRN1    CRRN2
    Copying Gives    6    FF 01 D2 F0 01 02    startOffset=0    dstBuffer=55*6    dstOffset=0    dstLength=6

6.2.6.5-9 A Part Of The Profile Goes To A Part Of The Array
    [Tags]    CRRN1    CRRN2
    Copying Gives    7    55*3 01 D2 F0 01 55*13    startOffset=1    dstBuffer=55*20    dstOffset=3    dstLength=4

6.2.6.5-10 Nothing Is Copied To The End Of The Array
    [Tags]    CRRN1    CRRN2
    Copying Gives    20    55*20    startOffset=0    dstBuffer=55*20    dstOffset=20    dstLength=0

6.2.6.5-11 Bytes Beyond The Profile Are Zero
    [Tags]    CRRN1    CRRN2
    Copying Gives    6    8D FF 00*4    startOffset=13    dstBuffer=55*6    dstOffset=0    dstLength=6


*** Keywords ***
Copying Gives
    [Documentation]    With the terminal profile known, the call has this outcome and leaves the array so.
    [Arguments]    ${outcome}    ${array}    &{arguments}
    Applet Calls    MEProfile.copy    &{arguments}
    Trigger With The Profile    ${TERMINAL_PROFILE}
    Expect Result    ${outcome}
    Expect Buffer    ${array}

Copying Is Out Of Bounds
    [Documentation]    Copying to this range of five bytes throws, and copies nothing.
    [Arguments]    &{range}
    Copying Gives    ArrayIndexOutOfBoundsException    55*5    startOffset=0    dstBuffer=55*5    &{range}
