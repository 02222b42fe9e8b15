*** Settings ***
Documentation       TS 31.213 5.3.4.2: triggering by ``EVENT_UNFORMATTED_SMS_PP_ENV``.

Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Apt_Euse


*** Variables ***
${EVENT}    EVENT_UNFORMATTED_SMS_PP_ENV


*** Test Cases ***
5.3.4.2-1 Single And Concatenated Messages Trigger The Applet
    [Tags]    CRRN1
    GROUP    Step 1: The applet registers
        On Installation    Applet1
        Applet Calls And Checks    ToolkitRegistry.isEventSet    ${EVENT}    outcome=true
        Install Probe    Applet1    events=${EVENT}, EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Step 2: A single short message
        Cause Event    ${EVENT}
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END
    GROUP    Step 3: Two short messages, each with a TP-UDL of 70
        ${parts} =    Build SMS-PP    01..80    formatted=False    part_sizes=64 64
        Send Envelope SMS-PP    tpdu=${parts}[0]
        Expect Status    90 00
        Expect Not Triggered
        Send Envelope SMS-PP    tpdu=${parts}[1]
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END

5.3.4.2-2 No Triggering While The Event Is Cleared
    [Documentation]    Row 1 does not register the unrecognized envelope, which must trigger the applet here. The applet
    ...    has that event too.
    [Tags]    CRRN1    CRRN2    erratum
    On Installation    Applet1
    Applet Calls And Checks    ToolkitRegistry.isEventSet    ${EVENT}    outcome=true
    Install Probe    Applet1    events=${EVENT}, EVENT_FORMATTED_SMS_PP_ENV, EVENT_UNRECOGNIZED_ENVELOPE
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
        ${parts} =    Build SMS-PP    01..80    formatted=False    part_sizes=64 64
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
        ${parts} =    Build SMS-PP    01..80    formatted=False    part_sizes=64 64
        Send Envelope SMS-PP    tpdu=${parts}[0]
        Expect Status    90 00
        Expect Not Triggered
        Send Envelope SMS-PP    tpdu=${parts}[1]
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END
