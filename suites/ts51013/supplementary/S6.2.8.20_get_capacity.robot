*** Settings ***
Documentation       Supplementary tests, which are no published cases: ``getCapacity`` (TS 51.013 6.2.8.20).

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_GCAP    supplementary


*** Test Cases ***
S6.2.8.20-1 The Capacity Is At Least The Length Of The Longest Response
    [Documentation]    TS 43.019 annex A, ``getCapacity``. The response is that of case 6.2.8.9-2.
    [Tags]    CRRN1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.getLength
    Applet Calls    ProactiveResponseHandler.getCapacity
    Trigger And Answer Display Text    03 81 F3 00 55*242
    Expect Result    255
    Expect Result    >= 255
