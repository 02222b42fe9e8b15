*** Settings ***
Documentation       TS 51.013 6.2.6.2: ``MEProfile.check(mask, offset, length)``.

Resource            uicctest/ts51013/sim_me_profile.resource

Suite Setup         Prepare Suite With Applet For Stored Messages
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_MEP_CHEC_BSS


*** Variables ***
${EVENT}    EVENT_UNFORMATTED_SMS_PP_UPD
${MASK}     FF*16 7F


*** Test Cases ***
6.2.6.2-1 Nothing Is Known Before The Terminal Profile
    [Tags]    CRRP3
    Applet Calls    MEProfile.check    mask=${MASK}    offset=0    length=16
    Trigger Without A Profile    event=${EVENT}
    Expect ToolkitException    ME_PROFILE_NOT_AVAILABLE

6.2.6.2-2 A Null Mask Is Refused
    [Tags]    CRRP1
    Checking Gives    NullPointerException    mask=null    offset=0    length=16

6.2.6.2-3 An Offset Past The Mask Is Refused
    [Tags]    CRRP2
    Checking Gives    ArrayIndexOutOfBoundsException    offset=17    length=1

6.2.6.2-4 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Checking Gives    ArrayIndexOutOfBoundsException    offset=-1    length=1

6.2.6.2-5 A Length Beyond The Mask Is Refused
    [Tags]    CRRP2    reconstructed
    Checking Gives    ArrayIndexOutOfBoundsException    offset=0    length=18

6.2.6.2-6 Offset Plus Length Beyond The Mask Is Refused
    [Tags]    CRRP2
    Checking Gives    ArrayIndexOutOfBoundsException    offset=9    length=9

6.2.6.2-7 An Empty Mask Is Met
    [Tags]    CRRN2
    Checking Gives    true    offset=0    length=0

6.2.6.2-8 One Lacking Facility Fails The Whole Mask
    [Tags]    CRRN1
    Checking Gives    false    offset=0    length=16

6.2.6.2-9 A Part Of The Mask That Spares The Lacking Facility Is Met
    [Tags]    CRRN1
    Checking Gives    true    offset=15    length=2

6.2.6.2-10 A Mask Of The Lacking Facility Alone Is Not Met
    [Tags]    CRRN1
    Checking Gives    false    mask=00 80    offset=0    length=2


*** Keywords ***
Prepare Suite With Applet For Stored Messages
    [Documentation]    Installs an applet that an update of EF_SMS triggers.
    Prepare SIM API Suite    SMS
    Install Probe    events=${EVENT}

Checking Gives
    [Documentation]    With the terminal profile known, the call has this outcome.
    [Arguments]    ${outcome}    ${offset}    ${length}    ${mask}=${MASK}
    Applet Calls    MEProfile.check    mask=${mask}    offset=${offset}    length=${length}
    Trigger With The Profile    event=${EVENT}
    Expect Result    ${outcome}
