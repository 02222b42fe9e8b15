*** Settings ***
Documentation       Steps for the tests of ``ToolkitRegistry`` with the events of TS 31.130 (TS 31.213 5.2.5).

Resource            uicctest/registry.resource
Resource            uicctest/ts31213/usim_api.resource


*** Variables ***
${MO_CONTROL}       EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM

@{USAT_EVENTS}
...                 EVENT_FORMATTED_SMS_PP_ENV
...                 EVENT_FORMATTED_SMS_PP_UPD
...                 EVENT_UNFORMATTED_SMS_PP_ENV
...                 EVENT_UNFORMATTED_SMS_PP_UPD
...                 EVENT_UNFORMATTED_SMS_CB
...                 EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
...                 EVENT_FORMATTED_SMS_CB
...                 EVENT_FORMATTED_USSD
...                 EVENT_UNFORMATTED_USSD
...                 EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS

@{EVENTS_NEEDING_A_TAR}
...                 EVENT_FORMATTED_SMS_PP_ENV
...                 EVENT_FORMATTED_SMS_PP_UPD
...                 EVENT_FORMATTED_SMS_CB
...                 EVENT_FORMATTED_USSD


*** Keywords ***
Trigger And Accept A New Event List
    [Documentation]    Triggers the probe. The card may then tell the phone which events to download.
    Send Envelope SMS-PP
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands

Trigger By Cell Broadcast
    [Documentation]    Sends an unformatted page, which must trigger this applet alone.
    [Arguments]    ${applet}
    Send Envelope Cell Broadcast    formatted=False
    Expect Status    90 00
    Expect Triggered    ${applet}    event=EVENT_UNFORMATTED_SMS_CB

Expect MO Control To Trigger
    [Documentation]    Fails unless a request to send a short message triggers this applet alone.
    [Arguments]    ${applet}
    Forget Triggerings
    Send Envelope MO Short Message Control
    Expect Status    90 00
    Expect Triggered    ${applet}    event=${MO_CONTROL}
