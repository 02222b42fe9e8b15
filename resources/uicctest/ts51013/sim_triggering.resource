*** Settings ***
Documentation       The procedures that several events of TS 51.013 6.3.3 and 6.3.7 share.

Resource            uicctest/ts51013/sim_framework.resource


*** Variables ***
${FORMATTED}        EVENT_FORMATTED_SMS_PP_ENV
${UNFORMATTED}      EVENT_UNFORMATTED_SMS_PP_ENV


*** Keywords ***
Registered Applet Is Triggered
    [Documentation]    Applet1 registers to the event, as ``isEventSet`` confirms, and is triggered by it.
    [Arguments]    ${event}
    Install Applet Registered To    ${event}    ${FORMATTED}
    Event Triggers    ${event}    Applet1

Triggering Follows The Registration
    [Documentation]    Applet1 clears the event and misses it, then sets it and gets it.
    ...    With a terminal ``profile``, a new session starts after each change.
    [Arguments]    ${event}    ${profile}=${NONE}
    Install Applet Registered To    ${event}    ${FORMATTED}
    Applet Calls And Checks    ToolkitRegistry.clearEvent    ${event}
    Event Triggers    ${event}    Applet1
    IF    $profile    Start Card Session    profile=${profile}
    Event Passes Unnoticed    ${event}
    Applet Calls And Checks    ToolkitRegistry.setEvent    ${event}
    Event Triggers    ${FORMATTED}    Applet1
    IF    $profile    Start Card Session    profile=${profile}
    Event Triggers    ${event}    Applet1

Short Messages Trigger The Applet
    [Documentation]    Applet1 registers to both events. A single and a concatenated message each trigger it.
    [Arguments]    ${event}    ${other}
    Install Applet Registered To    ${event}    ${other}
    Event Triggers Applet    ${event}
    Two Short Messages Trigger Applet    ${event}

Short Messages Follow The Registration
    [Documentation]    Applet1 clears the event and misses both kinds of message, until the other event has it set it.
    [Arguments]    ${event}    ${other}
    Install Applet Registered To    ${event}    ${other}
    Applet Clears Event    ${event}
    Event Triggers Nothing    ${event}
    Two Short Messages Trigger Nothing    ${event}
    Applet Sets Event    ${event}    on=${other}
    Event Triggers Applet    ${event}
    Two Short Messages Trigger Applet    ${event}

Install Controlling Applet And Another
    [Documentation]    Applet1 has the control event, and Applet2 formatted messages.
    [Arguments]    ${event}
    Install Probe    Applet1    events=${event}
    Install Probe    Applet2    events=${FORMATTED}

Control Passes To The Other Applet
    [Documentation]    While Applet2 waits in ``send()``, Applet1 is triggered and clears the event. Applet2 sets it.
    [Arguments]    ${event}
    On Triggering    Applet2
    Applet Sends Display Text
    Applet Calls And Checks    ToolkitRegistry.setEvent    ${event}
    On Triggering    Applet1
    Applet Calls And Checks    ToolkitRegistry.clearEvent    ${event}
    Send Envelope SMS-PP    to=Applet2
    Expect Proactive Command    DISPLAY TEXT    text=Text
    Cause Event    ${event}
    Expect Status    90 00
    Send Terminal Response
    Expect Status    90 00
    Expect Triggered    Applet2 by ${FORMATTED}    Applet1 by ${event}

Control Is Answered During A Session
    [Documentation]    The envelope comes between one applet's ``send()`` and the FETCH.
    ...    The controlling applet posts these objects as "allowed with modifications".
    [Arguments]    ${event}    ${objects}    ${waiting}    ${controlling}
    VAR    ${size} =    ${{len($objects.split())}}
    On Triggering    ${waiting}    event=EVENT_MENU_SELECTION
    Applet Sends Display Text
    On Triggering    ${controlling}    event=${event}
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${objects}    0    ${size}
    Applet Calls    EnvelopeResponseHandler.postAsBERTLV    SW1_RP_ACK    0x02
    Send Envelope Menu Selection    text=${waiting}
    Expect Status    91 XX
    Cause Event    ${event}
    Expect Status    9F XX    first=True
    Expect Data    02 ${{"%02X" % $size}}    ${objects}
    Answer Display Text
    Expect Status    90 00
    Expect No Exception
    Expect Triggered    ${waiting} by EVENT_MENU_SELECTION    ${controlling} by ${event}

Install Applet For Channel Event
    [Documentation]    An unformatted message triggers Applet1, which sets the event.
    [Arguments]    ${event}
    Install Probe    Applet1    events=${UNFORMATTED}    channels=2
    Applet Calls And Checks    ToolkitRegistry.setEvent    ${event}
    Event Triggers    ${UNFORMATTED}    Applet1

Channel Event Awaits An Open Channel
    [Documentation]    The event triggers neither before OPEN CHANNEL nor after a failed one, but after a good one.
    [Arguments]    ${event}
    Install Applet For Channel Event    ${event}
    Event Passes Unnoticed    ${event}    channel_status=81 00
    Queue Open Channel    outcome=0x3A
    Cause Event    ${UNFORMATTED}
    Answer Proactive Command    OPEN CHANNEL    result=BIP ERROR    reply_additional=00    reply_channel_status=01 00
    Expect Normal Ending
    Expect Triggered    Applet1    event=${UNFORMATTED}
    Event Passes Unnoticed    ${event}    channel_status=01 00
    Applet Opens Channels    Applet1    1    on=${UNFORMATTED}
    Event Triggers    ${event}    Applet1    channel_status=81 00

Channel Event Triggers The Owner
    [Documentation]    The event triggers Applet1 for the channel that it has opened, and for no other.
    [Arguments]    ${event}
    Install Applet For Channel Event    ${event}
    Applet Opens Channels    Applet1    1    on=${UNFORMATTED}
    Event Triggers    ${event}    Applet1    channel_status=81 00
    Event Passes Unnoticed    ${event}    channel_status=82 00

Second Channel Closes At The Second Attempt
    [Documentation]    Applet1 has channel 1 and opens channel 2, whose event still comes after a failed CLOSE CHANNEL.
    [Arguments]    ${event}
    Install Applet For Channel Event    ${event}
    Applet Opens Channels    Applet1    1    on=${UNFORMATTED}
    Queue Open Channel
    Applet Calls And Checks    ProactiveHandler.initCloseChannel    2
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x3A
    Cause Event    ${UNFORMATTED}
    Answer Proactive Command    OPEN CHANNEL    reply_channel=2
    Answer Proactive Command    CLOSE CHANNEL    destination=CHANNEL 2    result=BIP ERROR    reply_additional=00
    Expect Normal Ending
    Expect Triggered    Applet1    event=${UNFORMATTED}
    Applet Calls And Checks    ProactiveHandler.initCloseChannel    2
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Cause Event    ${event}    channel_status=82 00
    Answer Proactive Command    CLOSE CHANNEL    destination=CHANNEL 2
    Expect Normal Ending
    Expect Triggered    Applet1    event=${event}

Channel Event Ends With The Session
    [Documentation]    Applet1 opens channel 2 again. Its event triggers before a reset, and not after it.
    [Arguments]    ${event}
    Second Channel Closes At The Second Attempt    ${event}
    Queue Open Channel
    Applet Calls    ToolkitRegistry.isEventSet    ${event}
    Cause Event    ${UNFORMATTED}
    Answer Proactive Command    OPEN CHANNEL    reply_channel=2
    Expect Normal Ending
    Expect Triggered    Applet1    event=${UNFORMATTED}
    Expect Result    true
    Event Triggers    ${event}    Applet1    channel_status=82 00
    Start Card Session
    Event Passes Unnoticed    ${event}    channel_status=82 00
