*** Settings ***
Documentation       Envelopes and steps for TS 31.213 5.3.2.2 and 5.3.2.3, in which call control
...                 triggers an applet that waits in ``send()``.

Resource            uicctest/framework.resource


*** Variables ***
${TAR}                      11 11 11
# An unsecured command packet with the data 01 02 03, from CHL on.
${PACKET}                   0D 00 00 00 00 ${TAR} 00*5 00 01 02 03
${FORMATTED_TPDU}           44 04 81 21 43 7F F6 00 10 10 00 00 00 00 16 02 70 00 00 11 ${PACKET}
${UNFORMATTED_TPDU}         04 04 81 21 43 7F F6 00 10 10 00 00 00 00 03 01 02 03
${FORMATTED_PAGE}           00 00 10 80 F6 11 00 11 ${PACKET} 00*63
${UNFORMATTED_PAGE}         00 00 10 00 F6 11 01..52
${FORMATTED_STRING}         96 01 03 11 ${PACKET}

# The TLV lists of the envelopes (TS 31.111 clause 7).
${FORMATTED_SMS}            82 02 83 81 86 03 91 21 43 8B 25 ${FORMATTED_TPDU}
${UNFORMATTED_SMS}          82 02 83 81 86 03 91 21 43 8B 12 ${UNFORMATTED_TPDU}
${FORMATTED_BROADCAST}      82 02 83 81 8C 58 ${FORMATTED_PAGE}
${UNFORMATTED_BROADCAST}    82 02 83 81 8C 58 ${UNFORMATTED_PAGE}
${FORMATTED_USSD}           82 02 83 81 8A 15 ${FORMATTED_STRING}
${UNFORMATTED_USSD}         82 02 83 81 8A 05 96 00 01 02 03
${MO_SMS_CONTROL}           82 02 82 81 86 03 91 21 43 86 04 91 65 87 09 93 07 00 F1 10 00 01 00 01
${IWLAN_STATUS}             99 01 11 82 02 82 81 CB 01 02
${CALL_CONTROL}             82 02 82 81 86 06 91 21 43 65 87 09 13 07 00 F1 10 00 01 00 01


*** Keywords ***
Queue Integrity Checks
    [Documentation]    Installs Applet1. On the event it copies the handler, selects ``tag``, sends DISPLAY TEXT
    ...    and copies again. On call control it copies the handler and searches ``inner_tag``.
    [Arguments]    ${handler}    ${event}    ${tag}    ${inner_tag}=TAG_DEVICE_IDENTITIES    ${inner_outcome}=${FOUND}
    Install Probe    Applet1    events=${event}, EVENT_CALL_CONTROL_BY_NAA    tar=${TAR}
    On Triggering    Applet1    event=${event}
    Queue Copy Of Handler    ${handler}
    Applet Calls And Checks    ${handler}.findTLV    ${tag}    1    outcome=${FOUND}
    Applet Sends Display Text
    Queue Copy Of Current Value    ${handler}
    Queue Copy Of Handler    ${handler}
    On Triggering    Applet1    event=EVENT_CALL_CONTROL_BY_NAA
    Queue Copy Of Handler    ${handler}
    Applet Calls And Checks    ${handler}.findTLV    ${inner_tag}    1    outcome=${inner_outcome}

Call Control Leaves The Handler Intact
    [Documentation]    After call control the handler holds what it did, and ``selected`` is its current value.
    ...    There is no ``content`` for a record of EF_SMS, whose TLVs come in any order (TS 31.130 6.2).
    [Arguments]    ${selected}    ${content}=${NONE}
    Expect Status    91 XX
    Send Envelope    D4 15    ${CALL_CONTROL}
    Answer Display Text
    Expect Status    90 00
    Expect Triggered    Applet1    Applet1 by EVENT_CALL_CONTROL_BY_NAA
    IF    $content
        ${before} =    Expect Copy    ${content}
    ELSE
        Expect Result    >= 29
        ${before} =    Expect Buffer    XX ...
    END
    Expect Copy    ${selected}
    Expect No Exception
    Expect Buffer    ${before}
    Expect Copy    ${CALL_CONTROL}
