*** Settings ***
Documentation       TS 31.213 5.3.2.1: the ProactiveResponseHandler before the first proactive command.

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
    [Documentation]    Adds a proactive command to each triggering, whose response the next must not find. An event of a
    ...    release later than the card's is left out if the card refuses it.
    [Tags]    CRRN1
    GROUP    Step 1: The applet registers to the events
        On Installation    Applet1
        Applet Calls And Checks    ToolkitRegistry.setEventList    ${EVENTS}    0    10    outcome=no exception
        Install Probe    Applet1    events=none
        Start Card Session    without=SET UP EVENT LIST, SET UP IDLE MODE TEXT, SET UP MENU, POLL INTERVAL
    END
    GROUP    Steps 2 to 4: Each event
        FOR    ${event}    IN    @{EVENTS}
            Applet Gets The Length    ${event}    ${event}    length=0
        END
    END
    GROUP    Steps 1 to 4: Each event of a later release
        FOR    ${event}    ${value}    ${first_release}    IN    @{LATER_EVENTS}
            ${is_supported} =    Register If Supported    ${value}    ${first_release}
            IF    ${is_supported}    Applet Gets The Length    ${event}    ${value}    length=0
        END
    END


*** Keywords ***
Applet Gets The Length
    [Documentation]    ``value`` is the event as the applet knows it.
    [Arguments]    ${event}    ${value}    ${length}
    Applet Calls And Checks    ProactiveResponseHandlerSystem.getTheHandler    outcome=not null
    Applet Calls And Checks    ProactiveResponseHandler.getLength    outcome=${length}
    Applet Sends Display Text
    Applet Calls And Checks    ProactiveResponseHandler.getLength    outcome=12
    Cause Event    ${event}
    Expect Status    91 XX
    Answer Proactive Command    DISPLAY TEXT    text=Text
    Expect Triggered    Applet1    event=${value}

Register If Supported
    [Documentation]    Has Applet1 register to an event, and returns whether the card knows it.
    ...    Only a card of an earlier release may refuse.
    [Arguments]    ${value}    ${first_release}
    ${release} =    Get Card Release
    Applet Calls    ToolkitRegistry.setEventList    {${value}}    0    1
    Applet Calls    ToolkitRegistry.isEventSet    ${value}
    Cause Event    EVENT_FORMATTED_SMS_PP_ENV
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    IF    ${release} >= ${first_release}
        Expect No Exception
        ${is_set} =    Expect Result    true
    ELSE
        Expect Result    no exception or ToolkitException.EVENT_NOT_SUPPORTED
        ${is_set} =    Expect No Exception
    END
    RETURN    ${is_set}
