*** Settings ***
Documentation       TS 31.213 5.3.6.2: the TARs that an applet gets at its installation. The table has no row 6.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Tin_Tar


*** Test Cases ***
5.3.6.2-1 Each Of Two TARs Reaches The Applet By SMS
    [Tags]    CRRN1
    Each TAR Triggers    EVENT_FORMATTED_SMS_PP_ENV    11 11 11    22 22 22

5.3.6.2-2 The TAR In The AID Serves By SMS When None Is Given
    [Tags]    CRRN2
    The TAR In The AID Triggers    EVENT_FORMATTED_SMS_PP_ENV

5.3.6.2-3 A Given TAR Replaces That In The AID For SMS
    [Tags]    CRRN3
    Only The Given TAR Triggers    EVENT_FORMATTED_SMS_PP_ENV    11 11 11

5.3.6.2-4 The TAR Of An SMS Applet Cannot Be Given Again
    [Tags]    CRRN4
    A TAR In Use Is Refused    EVENT_FORMATTED_SMS_PP_ENV    11 11 11    free=22 22 22

5.3.6.2-5 TAR Fields Of Two And Five Bytes Are Refused For SMS
    [Tags]    CRRN5
    Broken TARs Are Refused    EVENT_FORMATTED_SMS_PP_ENV

5.3.6.2-7 Each Of Two TARs Reaches The Applet By USSD
    [Tags]    CRRN1
    Each TAR Triggers    EVENT_FORMATTED_USSD    33 33 33    44 44 44

5.3.6.2-8 The TAR In The AID Serves By USSD When None Is Given
    [Tags]    CRRN2
    The TAR In The AID Triggers    EVENT_FORMATTED_USSD

5.3.6.2-9 A Given TAR Replaces That In The AID For USSD
    [Tags]    CRRN3
    Only The Given TAR Triggers    EVENT_FORMATTED_USSD    33 33 33

5.3.6.2-10 The TAR Of A USSD Applet Cannot Be Given Again
    [Tags]    CRRN4
    A TAR In Use Is Refused    EVENT_FORMATTED_USSD    33 33 33    free=44 44 44

5.3.6.2-11 TAR Fields Of Two And Five Bytes Are Refused For USSD
    [Tags]    CRRN5
    Broken TARs Are Refused    EVENT_FORMATTED_USSD


*** Keywords ***
Each TAR Triggers
    [Documentation]    The AID holds no TAR, and the parameters hold two.
    [Arguments]    ${event}    ${first}    ${second}
    ${applet} =    Declare Probe    Applet1    tar=none
    Install With TARs    ${applet}    ${event}    tar=${first} ${second}
    TAR Triggers    ${applet}    ${event}    ${first}
    TAR Triggers    ${applet}    ${event}    ${second}
    Delete Probe    Applet1

The TAR In The AID Triggers
    [Documentation]    The parameters' TAR field is empty.
    [Arguments]    ${event}
    ${applet} =    Declare Probe    Applet1
    Install With TARs    ${applet}    ${event}
    TAR Triggers    ${applet}    ${event}    ${applet.aid[12:15].hex()}
    Delete Probe    Applet1

Only The Given TAR Triggers
    [Documentation]    The AID and the parameters hold different TARs.
    [Arguments]    ${event}    ${tar}
    ${applet} =    Declare Probe    Applet1
    Install With TARs    ${applet}    ${event}    tar=${tar}
    Cause Event    ${event}    to=${applet.aid[12:15].hex()}
    Expect Not Triggered
    TAR Triggers    ${applet}    ${event}    ${tar}

A TAR In Use Is Refused
    [Documentation]    The TAR stays with the applet of the row before. A free one lets the second applet in.
    [Arguments]    ${event}    ${tar}    ${free}
    ${first} =    Declare Probe    Applet1
    Install With TARs    ${first}    ${event}    tar=${tar}
    ${second} =    Declare Probe    Applet2    tar=none
    Installation Is Refused    ${second}    EA 0D 80 0B 01 00 00 00 00 00    03 ${tar}    00
    TAR Triggers    ${first}    ${event}    ${tar}
    Install With TARs    ${second}    ${event}    tar=${free}

Broken TARs Are Refused
    [Documentation]    The field's length is no multiple of three. With a whole TAR the applet is installed.
    [Arguments]    ${event}
    ${applet} =    Declare Probe    Applet1    tar=none
    Installation Is Refused    ${applet}    EA 0C 80 0A 01 00 00 00 00 00    02 11 11    00
    Installation Is Refused    ${applet}    EA 0F 80 0D 01 00 00 00 00 00    05 11 11 11 22 22    00
    Install With TARs    ${applet}    ${event}    tar=11 11 11
    TAR Triggers    ${applet}    ${event}    11 11 11

Install With TARs
    [Documentation]    Installs a declared probe, which registers to the event, with these fields of `Install Applet`.
    [Arguments]    ${applet}    ${event}    &{fields}
    On Installation    ${applet.name}
    Applet Calls And Checks    ToolkitRegistry.setEvent    ${event}
    Install Applet    ${applet.package_aid}    ${applet.class_aid}    ${applet.aid}    &{fields}

Installation Is Refused
    [Documentation]    INSTALL with these UICC system specific parameters gives 6A 80 and leaves no instance.
    [Arguments]    ${applet}    @{parameters}
    ${install} =    Build Install For Install    ${applet.package_aid}    ${applet.class_aid}    ${applet.aid}
    ...    C9 00    @{parameters}    selectable=True    memory_if_needed=True
    Send Compact Script    ram    ${install}
    Expect Remote Status    6A 80
    ${found} =    List Applets    ${applet.aid}
    Should Be Empty    ${found}    ${applet.name} is installed although INSTALL was refused.

TAR Triggers
    [Documentation]    A message to this TAR triggers this applet alone.
    [Arguments]    ${applet}    ${event}    ${tar}
    Cause Event    ${event}    to=${tar}
    Expect Status    90 00
    Expect Triggered    ${applet.name}    event=${event}
