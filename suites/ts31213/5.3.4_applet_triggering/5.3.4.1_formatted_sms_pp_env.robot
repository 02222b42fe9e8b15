*** Settings ***
Documentation       TS 31.213 5.3.4.1: triggering by ``EVENT_FORMATTED_SMS_PP_ENV``.

Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Apt_Efse


*** Variables ***
${EVENT}    EVENT_FORMATTED_SMS_PP_ENV


*** Test Cases ***
5.3.4.1-1 Single And Concatenated Messages Trigger The Applet
    [Documentation]    Adds a check of ``isEventSet``.
    [Tags]    CRRN1
    GROUP    The applet registers
        On Installation    Applet1
        Applet Calls And Checks    ToolkitRegistry.isEventSet    ${EVENT}    outcome=true
        Install Probe    Applet1    events=${EVENT}, EVENT_UNRECOGNIZED_ENVELOPE
    END
    GROUP    Step 1: A single short message
        Cause Event    ${EVENT}
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END
    GROUP    Step 2: Two short messages, each with a TP-UDL of 70
        ${parts} =    Build SMS-PP    01..6E    part_sizes=62 64
        Send Envelope SMS-PP    tpdu=${parts}[0]
        Expect Status    90 00
        Expect Not Triggered
        Send Envelope SMS-PP    tpdu=${parts}[1]
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END

5.3.4.1-2 No Triggering While The Event Is Cleared
    [Tags]    CRRN1    CRRN2
    On Installation    Applet1
    Applet Calls And Checks    ToolkitRegistry.isEventSet    ${EVENT}    outcome=true
    Install Probe    Applet1    events=${EVENT}, EVENT_UNRECOGNIZED_ENVELOPE
    GROUP    The applet clears the event
        Applet Calls And Checks    ToolkitRegistry.clearEvent    ${EVENT}
        Cause Event    ${EVENT}
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END
    GROUP    Step 1: A single short message
        Cause Event    ${EVENT}
        Expect Not Triggered
    END
    GROUP    Step 2: Two short messages, each with a TP-UDL of 70
        ${parts} =    Build SMS-PP    01..6E    part_sizes=62 64
        Send Envelope SMS-PP    tpdu=${parts}[0]
        Send Envelope SMS-PP    tpdu=${parts}[1]
        Expect Not Triggered
    END
    GROUP    The applet sets the event again
        Applet Calls And Checks    ToolkitRegistry.setEvent    ${EVENT}
        Cause Event    EVENT_UNRECOGNIZED_ENVELOPE
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_UNRECOGNIZED_ENVELOPE
    END
    GROUP    Step 3: A single short message
        Cause Event    ${EVENT}
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END
    GROUP    Step 4: Two short messages, each with a TP-UDL of 70
        ${parts} =    Build SMS-PP    01..6E    part_sizes=62 64
        Send Envelope SMS-PP    tpdu=${parts}[0]
        Expect Status    90 00
        Expect Not Triggered
        Send Envelope SMS-PP    tpdu=${parts}[1]
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END
