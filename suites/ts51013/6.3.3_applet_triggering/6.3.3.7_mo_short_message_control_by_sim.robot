*** Settings ***
Documentation       TS 51.013 6.3.3.7: triggering by ``EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM``.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite    MO SMS control
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EMCN


*** Variables ***
${EVENT}    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM


*** Test Cases ***
6.3.3.7-1 The Envelope Triggers The Registered Applet Alone
    [Tags]    CRRN1
    Install Controlling Applet And Another    ${EVENT}
    Event Triggers    ${EVENT}    Applet1

6.3.3.7-2 The Envelope Triggers The Applet During A Proactive Session
    [Tags]    CRRN1
    Install Controlling Applet And Another    ${EVENT}
    Control Passes To The Other Applet    ${EVENT}

6.3.3.7-3 The Envelope Triggers The Applet That Took Over The Event
    [Tags]    CRRN1    CRRN2
    Install Controlling Applet And Another    ${EVENT}
    Control Passes To The Other Applet    ${EVENT}
    Event Triggers    ${EVENT}    Applet2
