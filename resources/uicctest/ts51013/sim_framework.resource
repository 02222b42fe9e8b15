*** Settings ***
Documentation       Constants, skips and builders for the tests of the SIM toolkit framework (TS 51.013 6.3).

Resource            uicctest/framework.resource
Resource            uicctest/ts51013/sim_api.resource


*** Variables ***
${NOT_ALLOWED}          ToolkitException.COMMAND_NOT_ALLOWED
# Profile download, SMS-PP download, menu selection, command result and SET UP MENU.
${MENU_PROFILE}         0B 01 00 20
# The objects of OPEN CHANNEL for a circuit switched bearer (TS 51.014 6.6.27).
${CSD_OBJECTS}          86 05 91 11 22 33 44 B5 04 01 07 00 01 B9 02 00 80
# What an instance of the probe asks for at most, which TS 23.048 A.1.1.4.2 makes mandatory.
${MEMORY_NEEDS}         C8 02 04 00 C7 02 00 40
# The service of EF_SST without which a card need not take an event (4.1).
&{SERVICE_OF}
...    EVENT_FORMATTED_SMS_PP_UPD=SMS
...    EVENT_UNFORMATTED_SMS_PP_UPD=SMS
...    EVENT_FORMATTED_SMS_CB=SMS-CB download
...    EVENT_UNFORMATTED_SMS_CB=SMS-CB download
...    EVENT_MENU_SELECTION=menu selection
...    EVENT_MENU_SELECTION_HELP_REQUEST=menu selection
...    EVENT_CALL_CONTROL_BY_SIM=call control
...    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM=MO SMS control


*** Keywords ***
Skip Unless Card Takes
    [Documentation]    Skips the test if EF_SST lacks the service that the event needs, or a resident has the event.
    [Arguments]    ${event}
    Skip Unless Residents Leave    event=${event}
    IF    $event in $SERVICE_OF    Skip Unless SIM Has    ${SERVICE_OF}[${event}]

Count Bytes
    [Documentation]    Returns how many bytes these are, written one by one in hex.
    [Arguments]    ${digits}
    ${bytes} =    Convert To Bytes    ${digits}    hex
    ${count} =    Get Length    ${bytes}
    RETURN    ${count}

Build TLV
    [Documentation]    Returns in hex a TLV whose value has less than 128 bytes.
    [Arguments]    ${tag}    ${value}
    ${count} =    Count Bytes    ${value}
    ${length} =    Convert To Hex    ${count}    length=2
    RETURN    ${tag} ${length} ${value}

Send Install
    [Documentation]    Sends INSTALL [for install and make selectable] for a declared probe, with full access and
    ...    priority 1. The arguments are the fields of TS 23.048 A.1.1.4.2.1, in hex; ``menu`` has each entry's
    ...    position and identifier. The status is left to the test.
    [Arguments]    ${applet}
    ...    ${timers}=00
    ...    ${text_length}=00
    ...    ${entries}=00
    ...    ${menu}=${EMPTY}
    ...    ${channels}=00
    ...    ${msl_length}=00
    ...    ${por}=NONE
    ${toolkit} =    Build TLV    CA    01 00 01 ${timers} ${text_length} ${entries} ${menu} ${channels} ${msl_length}
    ${system} =    Build TLV    EF    ${MEMORY_NEEDS} ${toolkit}
    ${install} =    Build Install For Install    ${applet.package_aid}    ${applet.class_aid}    ${applet.aid}
    ...    ${system}    C9 00    selectable=True
    Send Compact Script    ram    ${install}    por=${por}
