*** Settings ***
Documentation       TS 51.013 6.3.3.26: triggering by ``EVENT_UNFORMATTED_SMS_PP_UPD``.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite    SMS
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EUSU


*** Variables ***
${EVENT}    EVENT_UNFORMATTED_SMS_PP_UPD


*** Test Cases ***
6.3.3.26-1 Single And Concatenated Messages Trigger The Applet
    [Documentation]    Erratum. Printed: step 1: the applet is not triggered. Used: ``isEventSet`` returns true. The
    ...    step is that call and sends nothing, as in 6.3.3.25.
    [Tags]    CRRN1    erratum
    Short Messages Trigger The Applet    ${EVENT}    other=EVENT_UNRECOGNIZED_ENVELOPE

6.3.3.26-2 No Message Triggers The Applet While The Event Is Cleared
    [Tags]    CRRN1    CRRN2
    Short Messages Follow The Registration    ${EVENT}    other=EVENT_UNRECOGNIZED_ENVELOPE
