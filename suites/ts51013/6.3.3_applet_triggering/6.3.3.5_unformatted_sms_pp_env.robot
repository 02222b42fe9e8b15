*** Settings ***
Documentation       TS 51.013 6.3.3.5: triggering by ``EVENT_UNFORMATTED_SMS_PP_ENV``.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EUSE


*** Variables ***
${EVENT}    EVENT_UNFORMATTED_SMS_PP_ENV


*** Test Cases ***
6.3.3.5-1 Single And Concatenated Messages Trigger The Applet
    [Documentation]    Adds a check that the first part alone triggers nothing.
    [Tags]    CRRN1
    On Installation    Applet1
    Applet Calls And Checks    ToolkitRegistry.isEventSet    ${EVENT}    outcome=true
    Install Probe    Applet1    events=${EVENT}, EVENT_FORMATTED_SMS_PP_ENV
    GROUP    Step 2: a single message
        Cause Event    ${EVENT}
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END
    GROUP    Step 3: a concatenated message
        ${parts} =    Build SMS-PP    01..80    formatted=False    part_sizes=64 64    # each has a TP-UDL of 70
        Send Envelope SMS-PP    tpdu=${parts}[0]
        Expect Status    90 00
        Expect Not Triggered
        Send Envelope SMS-PP    tpdu=${parts}[1]
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END

6.3.3.5-2 No Message Triggers The Applet While The Event Is Cleared
    [Documentation]    Adds a check that the first part alone triggers nothing.
    [Tags]    CRRN1    CRRN2
    Install Probe    Applet1    events=${EVENT}, EVENT_FORMATTED_SMS_PP_ENV
    GROUP    The applet clears the event
        Applet Calls And Checks    ToolkitRegistry.clearEvent    ${EVENT}
        Cause Event    ${EVENT}
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END
    GROUP    Step 1: a single message
        Cause Event    ${EVENT}
        Expect Not Triggered
    END
    GROUP    Step 2: a concatenated message
        ${parts} =    Build SMS-PP    01..80    formatted=False    part_sizes=64 64    # each has a TP-UDL of 70
        Send Envelope SMS-PP    tpdu=${parts}[0]
        Send Envelope SMS-PP    tpdu=${parts}[1]
        Expect Not Triggered
    END
    GROUP    The applet sets the event
        Applet Calls And Checks    ToolkitRegistry.setEvent    ${EVENT}
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Step 3: a single message
        Cause Event    ${EVENT}
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END
    GROUP    Step 4: a concatenated message
        ${parts} =    Build SMS-PP    01..80    formatted=False    part_sizes=64 64    # each has a TP-UDL of 70
        Send Envelope SMS-PP    tpdu=${parts}[0]
        Expect Status    90 00
        Expect Not Triggered
        Send Envelope SMS-PP    tpdu=${parts}[1]
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END
