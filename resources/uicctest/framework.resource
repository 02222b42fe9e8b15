*** Settings ***
Documentation       Steps that the framework tests of TS 51.013 6.3 and TS 31.213 5.3 share.
...
...                 A ``getter`` is the method that gives a handler, such as
...                 ``EnvelopeHandlerSystem.getTheHandler``. A ``handler`` is the handler's class.

Resource            uicctest/probe.resource


*** Variables ***
${NOT_AVAILABLE}    ToolkitException.HANDLER_NOT_AVAILABLE
${FOUND}            TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET
# The profile's key set with the recommended keys.
${KEY_SET}          des


*** Keywords ***
Install Applets In Order
    [Documentation]    Installs probes that register to these events, each with a lower priority than the last.
    [Arguments]    ${events}    @{applets}
    FOR    ${priority}    ${applet}    IN ENUMERATE    @{applets}    start=1
        Install Probe    ${applet}    events=${events}    priority=${priority}
    END

Queue Copy Of Handler
    [Documentation]    Has the applet copy a handler's whole TLV list, for `Expect Copy`.
    [Arguments]    ${handler}
    ${length} =    Applet Calls And Checks    ${handler}.getLength
    Applet Calls    ${handler}.copy    EE*255    0    ${length}

Queue Copy Of Current Value
    [Documentation]    Has the applet copy the whole value of a handler's current TLV, for `Expect Copy`.
    [Arguments]    ${handler}
    ${length} =    Applet Calls And Checks    ${handler}.getValueLength
    Applet Calls    ${handler}.copyValue    0    EE*255    0    ${length}

Queue Copy Of Value
    [Documentation]    Has the applet copy the value of the only TLV with this tag, for `Expect Copy`.
    [Arguments]    ${handler}    ${tag}
    Applet Calls And Checks    ${handler}.findTLV    ${tag}    2    outcome=TLV_NOT_FOUND
    Applet Calls And Checks    ${handler}.findTLV    ${tag}    1    outcome=${FOUND}
    Queue Copy Of Current Value    ${handler}

Queue Copy Of Secured Data
    [Documentation]    Has the applet copy the secured data of a formatted message, for `Expect Copy`.
    [Arguments]    ${handler}
    ${length} =    Applet Calls And Checks    ${handler}.getSecuredDataLength
    ${offset} =    Applet Calls And Checks    ${handler}.getSecuredDataOffset
    Applet Calls    ${handler}.copyValue    ${offset}    EE*255    0    ${length}

Expect Copy
    [Documentation]    The next copy is one of these byte strings, and no longer. Returns the whole buffer.
    [Arguments]    @{alternatives}
    Expect No Exception
    ${buffer} =    Expect Buffer    ${{" or ".join(f"{each} EE ..." for each in $alternatives)}}
    RETURN    ${buffer}

Queue Common Response Methods
    [Documentation]    Calls each method that both APIs give the EnvelopeResponseHandler, but for posting.
    ...    None may find the handler available.
    VAR    ${handler} =    EnvelopeResponseHandler
    VAR    &{refused} =    outcome=${NOT_AVAILABLE}
    Applet Calls And Checks    ${handler}.getLength    &{refused}
    Applet Calls And Checks    ${handler}.getCapacity    &{refused}
    Applet Calls And Checks    ${handler}.copy    byte[4]    0    1    &{refused}
    Applet Calls And Checks    ${handler}.findTLV    0x06    1    &{refused}
    Applet Calls And Checks    ${handler}.getValueLength    &{refused}
    Applet Calls And Checks    ${handler}.getValueByte    0    &{refused}
    Applet Calls And Checks    ${handler}.copyValue    0    byte[4]    0    1    &{refused}
    Applet Calls And Checks    ${handler}.compareValue    0    byte[4]    0    1    &{refused}
    Applet Calls And Checks    ${handler}.findAndCopyValue    0x06    byte[16]    0    &{refused}
    Applet Calls And Checks    ${handler}.findAndCopyValue    0x06    1    0    byte[4]    0    1    &{refused}
    Applet Calls And Checks    ${handler}.findAndCompareValue    0x06    byte[16]    0    &{refused}
    Applet Calls And Checks    ${handler}.findAndCompareValue    0x06    1    0    byte[4]    0    1    &{refused}
    Applet Calls And Checks    ${handler}.appendArray    byte[4]    0    1    &{refused}
    Applet Calls And Checks    ${handler}.appendTLV    0x06    (byte)1    &{refused}
    Applet Calls And Checks    ${handler}.appendTLV    0x06    (byte)1    (byte)2    &{refused}
    Applet Calls And Checks    ${handler}.appendTLV    0x06    byte[4]    0    1    &{refused}
    Applet Calls And Checks    ${handler}.appendTLV    0x06    (byte)1    byte[4]    0    1    &{refused}
    Applet Calls And Checks    ${handler}.clear    &{refused}

Handler Is Available
    [Documentation]    The event triggers these applets in turn. Each gets the handler and asks for its length.
    [Arguments]    ${getter}    ${event}    @{applets}    ${length}=no exception
    Install Applets In Order    ${event}    @{applets}
    FOR    ${applet}    IN    @{applets}
        On Triggering    ${applet}
        Applet Calls    ${getter}
        Applet Calls And Checks    ${{$getter.split(".")[0].removesuffix("System")}}.getLength    outcome=${length}
    END
    Cause Event    ${event}
    Expect Status    90 00
    Expect Triggered    @{applets}    event=${event}
    Repeat Keyword    ${{len($applets)}}    Expect Result    not null

Handler Is Not Available
    [Documentation]    The event triggers Applet1, which cannot get the handler.
    [Arguments]    ${getter}    ${event}
    Install Probe    Applet1    events=${event}
    Applet Calls    ${getter}
    Cause Event    ${event}
    Expect Status    90 00
    Expect Triggered    Applet1    event=${event}
    Expect ToolkitException    HANDLER_NOT_AVAILABLE

Handler Is Available After Sending
    [Documentation]    The event triggers these applets in turn. Each sends DISPLAY TEXT, then gets the handler.
    [Arguments]    ${getter}    ${event}    @{applets}
    Install Applets In Order    ${event}    @{applets}
    FOR    ${applet}    IN    @{applets}
        On Triggering    ${applet}
        Applet Sends Display Text    ${applet}
        Applet Calls    ${getter}
        Applet Calls And Checks    ProactiveResponseHandler.getGeneralResult    outcome=RES_CMD_PERF
    END
    Cause Event    ${event}
    FOR    ${applet}    IN    @{applets}
        Answer Display Text    ${applet}
    END
    Expect Status    90 00
    Expect Triggered    @{applets}    event=${event}
    Repeat Keyword    ${{len($applets)}}    Expect Result    not null

Handlers Await The Terminal Profile
    [Documentation]    Before TERMINAL PROFILE the event triggers these applets, and each of the getters refuses.
    [Arguments]    ${getters}    ${event}    @{applets}
    Install Applets In Order    ${event}    @{applets}
    Skip Unless Triggered Before The Terminal Profile    ${event}    @{applets}
    FOR    ${applet}    IN    @{applets}
        On Triggering    ${applet}
        FOR    ${getter}    IN    @{getters}
            Applet Calls    ${getter}
        END
    END
    Cause Event Before The Terminal Profile    ${event}
    Expect Triggered    @{applets}    event=${event}
    Repeat Keyword    ${{len($applets) * len($getters)}}    Expect ToolkitException    HANDLER_NOT_AVAILABLE

Skip Unless Triggered Before The Terminal Profile
    [Documentation]    A card need not trigger applets that early, but it must do so afterwards.
    [Arguments]    ${event}    @{applets}
    Cause Event Before The Terminal Profile    ${event}
    ${waits} =    Run Keyword And Return Status    Expect Not Triggered
    IF    ${waits}    Cause Event    ${event}
    Expect Triggered    @{applets}    event=${event}
    IF    ${waits}
        Skip As Not Applicable    the card triggers no applet by ${event} before TERMINAL PROFILE.
    END

Cause Event Before The Terminal Profile
    [Documentation]    The profile follows the event, since the probe is read through envelopes.
    [Arguments]    ${event}
    Start Card Session    profile=none
    Cause Event    ${event}
    Expect No Proactive Command
    Send Terminal Profile
    Answer All Proactive Commands

Exception Spares The Next Applet
    [Documentation]    Applet1 lets a NullPointerException escape, and Applet2 is triggered all the same.
    [Arguments]    ${event}
    On Triggering    Applet1    event=${event}
    Applet Calls    Probe.dereferenceNull    uncaught=True
    Cause Event    ${event}
    Expect Status    90 00
    Expect NullPointerException
    Expect Triggered    Applet1    Applet2    event=${event}

Event Triggers Applet
    [Documentation]    The event's usual stimulus ends in ``90 00`` and triggers Applet1 alone.
    [Arguments]    ${event}
    Cause Event    ${event}
    Expect Status    90 00
    Expect Triggered    Applet1    event=${event}

Event Triggers Nothing
    [Documentation]    The event's usual stimulus triggers no applet.
    [Arguments]    ${event}
    Cause Event    ${event}
    Expect Not Triggered

Install Applet Registered To
    [Documentation]    Installs Applet1 with this event and the others; ``isEventSet`` confirms the first.
    [Arguments]    ${event}    ${others}
    On Installation    Applet1
    Applet Calls    ToolkitRegistry.isEventSet    ${event}
    Install Probe    Applet1    events=${event}, ${others}
    Expect Result    true

Applet Clears Event
    [Documentation]    Applet1 is triggered by the event, and deregisters from it.
    [Arguments]    ${event}
    Applet Calls And Checks    ToolkitRegistry.clearEvent    ${event}
    Event Triggers Applet    ${event}

Applet Sets Event
    [Documentation]    Applet1 is triggered by the event ``on``, and registers to the other.
    [Arguments]    ${event}    ${on}
    Applet Calls And Checks    ToolkitRegistry.setEvent    ${event}
    Event Triggers Applet    ${on}

Two Short Messages Trigger Applet
    [Documentation]    A message of two parts triggers Applet1 once, when the second has come.
    [Arguments]    ${event}
    ${parts} =    Build Two Short Messages    ${event}
    Deliver Short Message    ${event}    ${parts}[0]    record=1
    Expect Status    90 00
    Expect Not Triggered
    Deliver Short Message    ${event}    ${parts}[1]    record=2
    Expect Status    90 00
    Expect Triggered    Applet1    event=${event}

Two Short Messages Trigger Nothing
    [Documentation]    A message of two parts triggers no applet.
    [Arguments]    ${event}
    ${parts} =    Build Two Short Messages    ${event}
    Deliver Short Message    ${event}    ${parts}[0]    record=1
    Deliver Short Message    ${event}    ${parts}[1]    record=2
    Expect Not Triggered

Build Two Short Messages
    [Documentation]    Returns the two parts of a message for this event, each with a TP-UDL of 70.
    [Arguments]    ${event}
    IF    "UNFORMATTED" in $event
        ${parts} =    Build SMS-PP    01..80    formatted=False    part_sizes=64 64
    ELSE
        ${parts} =    Build SMS-PP    01..6E    part_sizes=62 64
    END
    RETURN    ${parts}

Deliver Short Message
    [Documentation]    Sends a part by ENVELOPE or, for an event of EF_SMS, to this record.
    [Arguments]    ${event}    ${part}    ${record}
    IF    $event.endswith("_UPD")
        Send Update Record SMS-PP    tpdu=${part}    record=${record}
    ELSE
        Send Envelope SMS-PP    tpdu=${part}
    END

Applet Receives Secured Data
    [Documentation]    The keyword ``send`` takes the data to the applet, which finds it in clear in the handler.
    [Arguments]    ${handler}    ${send}    ${applet}    ${data}    &{security}
    On Triggering    ${applet}
    Queue Copy Of Secured Data    ${handler}
    Run Keyword    ${send}    ${data}    to=${applet}    &{security}
    Expect Status    90 00
    Expect Triggered    ${applet}
    Expect Copy    ${data}

Wrong Checksum Triggers Nothing
    [Documentation]    A packet with a wrong checksum is dropped. The same with a right one triggers the applet.
    [Arguments]    ${send}    ${applet}    ${data}
    VAR    &{security} =    spi=0A 00    key_set=${KEY_SET}    counter=00 00 00 00 01
    Run Keyword    ${send}    ${data}    to=${applet}    spoil=checksum    &{security}
    Expect Status    90 00
    Expect Not Triggered
    Run Keyword    ${send}    ${data}    to=${applet}    &{security}
    Expect Triggered    ${applet}
