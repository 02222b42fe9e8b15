*** Settings ***
Documentation       TS 31.213 5.3.2.1: the ProactiveResponseHandler before the first proactive command.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Hin_Prhd


*** Variables ***
@{EVENTS}
...    EVENT_FORMATTED_SMS_PP_ENV
...    EVENT_FORMATTED_SMS_PP_UPD
...    EVENT_UNFORMATTED_SMS_PP_ENV
...    EVENT_UNFORMATTED_SMS_PP_UPD
...    EVENT_UNFORMATTED_SMS_CB
...    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
...    EVENT_FORMATTED_SMS_CB
...    EVENT_FORMATTED_USSD
...    EVENT_UNFORMATTED_USSD
...    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS
# The events that later releases of TS 31.130 add: name, value in its table 1, and first release.
@{LATER_EVENTS}
...    EVENT_EVENT_DOWNLOAD_NETWORK_REJECTION    31    8
...    EVENT_EVENT_DOWNLOAD_CSG_CELL_SELECTION    33    9
...    EVENT_EVENT_DOWNLOAD_IMS_REGISTRATION    119    10
...    EVENT_EVENT_DOWNLOAD_INCOMING_IMS_DATA    120    10
...    EVENT_EVENT_DOWNLOAD_DATA_CONNECTION_STATUS_CHANGE    37    15
...    EVENT_EVENT_DOWNLOAD_CAG_CELL_SELECTION    118    17
...    EVENT_EVENT_DOWNLOAD_SLICES_STATUS_CHANGE    117    18


*** Test Cases ***
5.3.2.1-1 The Handler Is Empty At Every Triggering
    [Tags]    CRRN1
    On Installation    Applet1
    Applet Calls    ToolkitRegistry.setEventList    ${EVENTS}    0    10
    Install Probe    Applet1    events=none
    Expect No Exception
    Start Card Session    without=SET UP EVENT LIST, SET UP IDLE MODE TEXT, SET UP MENU, POLL INTERVAL
    FOR    ${event}    IN    @{EVENTS}
        Handler Starts Empty    ${event}    ${event}
    END
    FOR    ${event}    ${value}    ${first_release}    IN    @{LATER_EVENTS}
        ${is_supported} =    Register If Supported    ${value}    ${first_release}
        IF    ${is_supported}    Handler Starts Empty    ${event}    ${value}
    END


*** Keywords ***
Handler Starts Empty
    [Documentation]    Each triggering ends with a command, whose response the next must not find.
    [Arguments]    ${event}    ${value}
    Applet Calls    ProactiveResponseHandlerSystem.getTheHandler
    Applet Calls    ProactiveResponseHandler.getLength
    Applet Sends Display Text
    Applet Calls And Checks    ProactiveResponseHandler.getLength    outcome=12
    Cause Event    ${event}
    Answer Display Text
    Expect Triggered    Applet1    event=${value}
    Expect Result    not null
    Expect Result    0

Register If Supported
    [Documentation]    Has Applet1 register to an event, and returns whether the card knows it.
    ...    Only a card of an earlier release may refuse.
    [Arguments]    ${value}    ${first_release}
    ${release} =    Get Card Release
    Applet Calls    ToolkitRegistry.setEventList    {${value}}    0    1
    Applet Calls    ToolkitRegistry.isEventSet    ${value}
    Event Triggers Applet    EVENT_FORMATTED_SMS_PP_ENV
    IF    ${release} >= ${first_release}
        Expect No Exception
        ${is_set} =    Expect Result    true
    ELSE
        Expect Result    no exception or ToolkitException.EVENT_NOT_SUPPORTED
        ${is_set} =    Expect No Exception
    END
    RETURN    ${is_set}
