*** Settings ***
Documentation       TS 51.013 6.2.6.3: ``MEProfile.check(short)``.

Resource            uicctest/ts51013/sim_me_profile.resource

Suite Setup         Prepare Suite With Polled Applet
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_MEP_CHECS


*** Test Cases ***
6.2.6.3-1 Nothing Is Known Before The Terminal Profile
    [Tags]    CRRC1
    Applet Calls    MEProfile.check    index=(short)1
    Trigger Without A Profile
    Expect ToolkitException    ME_PROFILE_NOT_AVAILABLE

6.2.6.3-2 A Facility That The Phone Has
    [Tags]    CRRN1
    Applet Calls    MEProfile.check    index=(short)0
    Trigger With The Profile
    Expect Result    true

6.2.6.3-3 A Facility That The Phone Lacks
    [Tags]    CRRN1
    Applet Calls    MEProfile.check    index=(short)15
    Trigger With The Profile
    Expect Result    false

6.2.6.3-4 A Facility Beyond The Profile Is Lacking
    [Tags]    CRRN1
    Applet Calls    MEProfile.check    index=(short)0x0099
    Trigger With The Profile
    Expect Result    false
