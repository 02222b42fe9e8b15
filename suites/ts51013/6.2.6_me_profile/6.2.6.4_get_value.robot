*** Settings ***
Documentation       TS 51.013 6.2.6.4: ``MEProfile.getValue``.

Resource            uicctest/ts51013/sim_me_profile.resource

Suite Setup         Prepare Suite With Polled Applet
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_MEP_GVALSS


*** Variables ***
${TERMINAL_PROFILE}     FF 01 D2 F0 00*9 8D FF
${REFUSED}              ToolkitException.BAD_INPUT_PARAMETER


*** Test Cases ***
6.2.6.4-1 Nothing Is Known Before The Terminal Profile
    [Tags]    CRRC1
    Applet Calls    MEProfile.getValue    indexMSB=15    indexLSB=0
    Trigger Without A Profile
    Expect ToolkitException    ME_PROFILE_NOT_AVAILABLE

6.2.6.4-2 Five Bits Give The Height Of The Display
    [Tags]    CRRN1
    Bits Give    13    indexMSB=108    indexLSB=104

6.2.6.4-3 Sixteen Bits Have The Later Byte On Top
    [Tags]    CRRN1
    Bits Give    0xF0D2    indexMSB=31    indexLSB=16

6.2.6.4-4 A Negative Highest Bit Is Refused
    [Tags]    CRRP1
    Bits Give    ${REFUSED}    indexMSB=0xFFFF    indexLSB=0xFFFD

6.2.6.4-5 A Negative Lowest Bit Is Refused
    [Tags]    CRRP1
    Bits Give    ${REFUSED}    indexMSB=0x0002    indexLSB=0xFFFD

6.2.6.4-6 Bits In The Wrong Order Are Refused
    [Tags]    CRRP1    reconstructed
    Bits Give    ${REFUSED}    indexMSB=0x0002    indexLSB=0x0003

6.2.6.4-7 More Than Sixteen Bits Are Refused
    [Tags]    CRRP1    reconstructed
    Bits Give    ${REFUSED}    indexMSB=0x0021    indexLSB=0x0010
    Bits Give    ${REFUSED}    indexMSB=0x0020    indexLSB=0x0010


*** Keywords ***
Bits Give
    [Documentation]    With the terminal profile known, the call has this outcome.
    [Arguments]    ${outcome}    &{indexes}
    Applet Calls    MEProfile.getValue    &{indexes}
    Trigger With The Profile    ${TERMINAL_PROFILE}
    Expect Result    ${outcome}
