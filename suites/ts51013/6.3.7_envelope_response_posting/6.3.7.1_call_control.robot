*** Settings ***
Documentation       TS 51.013 6.3.7.1: call control is answered while a proactive command waits.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite    menu selection    call control
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_ERP_ECCN


*** Variables ***
${EVENT}        EVENT_CALL_CONTROL_BY_SIM
# The number +11223344.
${OBJECTS}      86 05 91 11 22 33 44


*** Test Cases ***
6.3.7.1-1 One Applet Changes The Number While Another Waits
    [Tags]    CRRN1
    Install Probe    Applet1    events=${EVENT}
    Install Probe    Applet2    events=none    menu_texts=Applet2
    On Triggering    Applet2    event=EVENT_MENU_SELECTION
    Applet Sends Display Text
    On Triggering    Applet1    event=${EVENT}
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${OBJECTS}    0    7
    Applet Calls And Checks    EnvelopeResponseHandler.postAsBERTLV    SW1_RP_ACK    0x02    outcome=no exception
    GROUP    Applet2 sends a command, which is not fetched
        Send Envelope Menu Selection    text=Applet2
        Expect Status    91 XX
    END
    GROUP    Applet1 answers the envelope
        Cause Event    ${EVENT}
        Expect Status    9F XX    first=True
        Expect Data    02 07    ${OBJECTS}
        Expect Status    91 XX
    END
    GROUP    Applet2 goes on
        Answer Proactive Command    DISPLAY TEXT    text=Text
        Expect Status    90 00
        Expect Triggered    Applet2 by EVENT_MENU_SELECTION    Applet1 by ${EVENT}
    END
    Delete Probe    Applet1
    Delete Probe    Applet2
    Install Probe    Applet3    events=${EVENT}    menu_texts=Applet3

6.3.7.1-2 The Waiting Applet Itself Changes The Number
    [Tags]    CRRN1
    Install Probe    Applet3    events=${EVENT}    menu_texts=Applet3
    On Triggering    Applet3    event=EVENT_MENU_SELECTION
    Applet Sends Display Text
    On Triggering    Applet3    event=${EVENT}
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${OBJECTS}    0    7
    Applet Calls And Checks    EnvelopeResponseHandler.postAsBERTLV    SW1_RP_ACK    0x02    outcome=no exception
    GROUP    Applet3 sends a command, which is not fetched
        Send Envelope Menu Selection    text=Applet3
        Expect Status    91 XX
    END
    GROUP    Applet3 answers the envelope
        Cause Event    ${EVENT}
        Expect Status    9F XX    first=True
        Expect Data    02 07    ${OBJECTS}
        Expect Status    91 XX
    END
    GROUP    Applet3 goes on
        Answer Proactive Command    DISPLAY TEXT    text=Text
        Expect Status    90 00
        Expect Triggered    Applet3 by EVENT_MENU_SELECTION    Applet3 by ${EVENT}
    END
