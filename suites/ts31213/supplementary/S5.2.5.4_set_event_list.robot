*** Settings ***
Documentation       Supplementary tests, which are no published cases: ``setEventList`` (TS 31.213 5.2.5.4).

Resource            uicctest/ts31213/usat_registry.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Tkr_Sevl    supplementary


*** Test Cases ***
S5.2.5.4-1 A Null List Is Refused
    [Documentation]    TS 102 241 annex A, ``setEventList``.
    Install Probe
    Applet Calls    ToolkitRegistry.setEventList    eventList=null    offset=0    length=1
    Trigger Applet
    Expect Result    NullPointerException

S5.2.5.4-2 A Range Outside The List Is Refused
    [Documentation]    TS 102 241 annex A, ``setEventList``.
    Install Probe
    Range Is Refused    offset=-1    length=1
    Range Is Refused    offset=2    length=1
    Range Is Refused    offset=0    length=3
    Range Is Refused    offset=1    length=2


*** Keywords ***
Range Is Refused
    [Documentation]    ``setEventList`` throws for this range of a list of two events.
    [Arguments]    ${offset}    ${length}
    Applet Calls    ToolkitRegistry.setEventList    eventList={EVENT_UNFORMATTED_SMS_PP_ENV,EVENT_UNFORMATTED_SMS_CB}
    ...    offset=${offset}    length=${length}
    Trigger Applet
    Expect Result    ArrayIndexOutOfBoundsException
