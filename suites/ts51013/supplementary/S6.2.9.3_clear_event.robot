*** Settings ***
Documentation       Supplementary tests, which are no published cases: ``clearEvent`` (TS 51.013 6.2.9.3).

Resource            uicctest/ts51013/sim_registry.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKR_CEVTB    supplementary


*** Test Cases ***
S6.2.9.3-1 Call Control Is Free Only When Its Holder Clears It
    [Documentation]    TS 43.019 6.2, and ``clearEvent`` in its annex A.
    [Tags]    CRRN3    CRRN4
    Event Is Free Only When Its Holder Clears It    ${CALL_CONTROL}

S6.2.9.3-2 MO Short Message Control Is Free Only When Its Holder Clears It
    [Documentation]    TS 43.019 6.2, and ``clearEvent`` in its annex A.
    [Tags]    CRRN5    CRRN6
    Event Is Free Only When Its Holder Clears It    ${MO_CONTROL}


*** Keywords ***
Event Is Free Only When Its Holder Clears It
    [Documentation]    Applet1 holds the event, and Applet2 asks for it.
    [Arguments]    ${event}
    Skip Unless Card Takes    ${event}
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV, ${event}
    Install Probe    Applet2
    GROUP    A clearEvent of Applet2's does not free it
        On Triggering    Applet2
        Applet Calls And Checks    ToolkitRegistry.clearEvent    ${event}
        Applet Calls    ToolkitRegistry.setEvent    ${event}
        Trigger Applet    to=Applet2
        Expect ToolkitException    EVENT_ALREADY_REGISTERED
    END
    GROUP    One of Applet1's does
        On Triggering    Applet1
        Applet Calls And Checks    ToolkitRegistry.clearEvent    ${event}
        Trigger Applet    to=Applet1
        On Triggering    Applet2
        Applet Calls And Checks    ToolkitRegistry.setEvent    ${event}
        Applet Calls    ToolkitRegistry.isEventSet    ${event}
        Trigger Applet    to=Applet2
        Expect Result    true
    END
