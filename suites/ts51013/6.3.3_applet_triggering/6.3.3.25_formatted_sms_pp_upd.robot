*** Settings ***
Documentation       TS 51.013 6.3.3.25: triggering by ``EVENT_FORMATTED_SMS_PP_UPD``.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite    SMS
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EFSU


*** Variables ***
${EVENT}    EVENT_FORMATTED_SMS_PP_UPD


*** Test Cases ***
6.3.3.25-1 Single And Concatenated Messages Trigger The Applet
    [Tags]    CRRN1
    On Installation    Applet1
    Applet Calls And Checks    ToolkitRegistry.isEventSet    ${EVENT}    outcome=true
    Install Probe    Applet1    events=${EVENT}, EVENT_UNRECOGNIZED_ENVELOPE
    GROUP    Step 2: a single message
        Cause Event    ${EVENT}
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END
    GROUP    Step 3: a concatenated message
        ${parts} =    Build SMS-PP    01..6E    part_sizes=62 64    # each has a TP-UDL of 70
        Send Update Record SMS-PP    tpdu=${parts}[0]    record=1
        Expect Status    90 00
        Expect Not Triggered
        Send Update Record SMS-PP    tpdu=${parts}[1]    record=2
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END

6.3.3.25-2 No Message Triggers The Applet While The Event Is Cleared
    [Tags]    CRRN1    CRRN2
    Install Probe    Applet1    events=${EVENT}, EVENT_UNRECOGNIZED_ENVELOPE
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
        ${parts} =    Build SMS-PP    01..6E    part_sizes=62 64    # each has a TP-UDL of 70
        Send Update Record SMS-PP    tpdu=${parts}[0]    record=1
        Send Update Record SMS-PP    tpdu=${parts}[1]    record=2
        Expect Not Triggered
    END
    GROUP    The applet sets the event
        Applet Calls And Checks    ToolkitRegistry.setEvent    ${EVENT}
        Cause Event    EVENT_UNRECOGNIZED_ENVELOPE
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_UNRECOGNIZED_ENVELOPE
    END
    GROUP    Step 3: a single message
        Cause Event    ${EVENT}
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END
    GROUP    Step 4: a concatenated message
        ${parts} =    Build SMS-PP    01..6E    part_sizes=62 64    # each has a TP-UDL of 70
        Send Update Record SMS-PP    tpdu=${parts}[0]    record=1
        Expect Status    90 00
        Expect Not Triggered
        Send Update Record SMS-PP    tpdu=${parts}[1]    record=2
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END
