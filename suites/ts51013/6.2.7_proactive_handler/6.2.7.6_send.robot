*** Settings ***
Documentation       TS 51.013 6.2.7.6: ``ProactiveHandler.send``.
...
...                 Rows 1 to 8 are four exchanges. An odd row checks the command, and the next row the result.
...                 Most tests first repeat the exchange before theirs, whose command and response must leave no trace.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_SEND


*** Test Cases ***
6.2.7.6-1 A Command That Will Succeed Is Sent
    [Tags]    CRRN1
    Init Display Text    text="Text"    length=4
    Applet Calls    ProactiveHandler.send
    Send Envelope SMS-PP
    Fetch Display Text
    Answer With Result TLVs    03 01 00
    Expect No Exception

6.2.7.6-2 Success Returns 00
    [Tags]    CRRN2
    Init Display Text    text="Text"    length=4
    Applet Calls    ProactiveHandler.send
    Send Envelope SMS-PP
    Fetch Display Text
    Answer With Result TLVs    03 01 00
    Expect Result    0x00

6.2.7.6-3 A Command That Will Be Partly Understood Is Sent
    [Tags]    CRRN1
    Applet Sends Earlier Command    outcome=0x00
    Init Display Text    text="Text"    length=4
    Applet Calls    ProactiveHandler.send
    Trigger And Answer Earlier Command    03 01 00
    Fetch Display Text
    Answer With Result TLVs    03 01 01
    Expect No Exception

6.2.7.6-4 Partial Comprehension Returns 01
    [Tags]    CRRN2
    Applet Sends Earlier Command    outcome=0x00
    Init Display Text    text="Text"    length=4
    Applet Calls    ProactiveHandler.send
    Trigger And Answer Earlier Command    03 01 00
    Fetch Display Text
    Answer With Result TLVs    03 01 01
    Expect Result    0x01

6.2.7.6-5 A Command That Will Get Additional Information Is Sent
    [Tags]    CRRN1
    Applet Sends Earlier Command    outcome=0x01
    Init Display Text    text="Text"    length=4
    Applet Calls    ProactiveHandler.send
    Trigger And Answer Earlier Command    03 01 01
    Fetch Display Text
    Answer With Result TLVs    03 02 01 55
    Expect No Exception

6.2.7.6-6 Additional Information Leaves The Result 01
    [Tags]    CRRN2
    Applet Sends Earlier Command    outcome=0x01
    Init Display Text    text="Text"    length=4
    Applet Calls    ProactiveHandler.send
    Trigger And Answer Earlier Command    03 01 01
    Fetch Display Text
    Answer With Result TLVs    03 02 01 55
    Expect Result    0x01

6.2.7.6-7 A Command That Will Lack Information Is Sent
    [Tags]    CRRN1
    Applet Sends Earlier Command    outcome=0x01
    Init Display Text    text="Text"    length=4
    Applet Calls    ProactiveHandler.send
    Trigger And Answer Earlier Command    03 02 01 55
    Fetch Display Text
    Answer With Result TLVs    03 04 02 65 43 21
    Expect No Exception

6.2.7.6-8 Missing Information Returns 02
    [Tags]    CRRN2
    Applet Sends Earlier Command    outcome=0x01
    Init Display Text    text="Text"    length=4
    Applet Calls    ProactiveHandler.send
    Trigger And Answer Earlier Command    03 02 01 55
    Fetch Display Text
    Answer With Result TLVs    03 04 02 65 43 21
    Expect Result    0x02

6.2.7.6-9 A Command Of 127 Bytes Has A Short Length Field
    [Tags]    CRRN1
    Applet Sends Earlier Command    outcome=0x02
    Init Display Text    text=55*240    length=0x73
    Applet Calls    ProactiveHandler.send
    Trigger And Answer Earlier Command    03 04 02 65 43 21
    Expect Status    91 81
    Answer Exact Command    D0 7F 81 03 XX 21 00 82 02 81 02 8D 74 04 55*115
    Expect Result    0x00

6.2.7.6-10 A Command Of 128 Bytes Has A Long Length Field
    [Tags]    CRRN1
    Applet Sends Earlier Command    outcome=0x00    text=55*240    length=0x73
    Init Display Text    text=55*240    length=0x74
    Applet Calls    ProactiveHandler.send
    Trigger And Answer Earlier Command    03 01 00
    Expect Status    91 83
    Answer Exact Command    D0 81 80 81 03 XX 21 00 82 02 81 02 8D 75 04 55*116
    Expect Result    0x00

6.2.7.6-11 A Command Of 253 Bytes Is Sent
    [Documentation]    Not applicable if the handler holds less than 253 bytes.
    [Tags]    CRRN1
    Skip Unless Handler Holds    ProactiveHandler    253
    Applet Sends Earlier Command    outcome=0x00    text=55*240    length=0x74
    Init Display Text    text=55*240    length=240
    Applet Calls    ProactiveHandler.send
    Trigger And Answer Earlier Command    03 01 00
    Expect Status    91 00
    Answer Exact Command    D0 81 FD 81 03 XX 21 00 82 02 81 02 8D 81 F1 04 55*240
    Expect Result    0x00

6.2.7.6-12 Sending Leaves The Handler Unchanged
    [Documentation]    The earlier command is shorter than the previous row's, which not every handler holds.
    [Tags]    CRRN1    CRRN3
    Applet Sends Earlier Command    outcome=0x00    text=55*240    length=0xB0
    Init Display Text    text="Text"    length=4
    Applet Copies List    ProactiveHandler    length=16
    Applet Calls    ProactiveHandler.send
    Applet Copies List    ProactiveHandler    length=16
    Trigger And Answer Earlier Command    03 01 00
    Fetch Display Text
    Answer With Result TLVs    03 01 00
    ${before} =    Expect Copied List    81 03 XX 21 00 82 02 81 02 8D 05 04 "Text"
    Expect Result    0x00
    Expect No Exception
    Expect Buffer    ${before}

6.2.7.6-13 Sending Neither Selects Nor Deselects The Applet
    [Tags]    CRRN1    CRRN4
    Applet Calls    Probe.countSelectAndDeselect
    Trigger Applet
    ${before} =    Expect No Exception
    Init Display Text    text="Text"    length=4
    Applet Calls    ProactiveHandler.send
    Send Envelope SMS-PP
    Fetch Display Text
    Answer With Result TLVs    03 01 00
    Expect Result    0x00
    Applet Calls    Probe.countSelectAndDeselect
    Trigger Applet
    Expect Result    ${before}

6.2.7.6-14 The First Of Two Results Counts
    [Tags]    CRRN1    CRRN2
    Applet Sends Earlier Command    outcome=0x00
    Init Display Text    text="Text"    length=4
    Applet Calls    ProactiveHandler.send
    Trigger And Answer Earlier Command    03 01 00
    Fetch Display Text
    Answer With Result TLVs    03 02 02 12 03 03 03 34 56
    Expect Result    0x02

6.2.7.6-15 A Response Without A Result Throws
    [Tags]    CRRC1
    Applet Sends Earlier Command    outcome=0x02
    Init Display Text    text="Text"    length=4
    Applet Calls    ProactiveHandler.send
    Trigger And Answer Earlier Command    03 02 02 12 03 03 03 34 56
    Fetch Display Text
    Send Terminal Response    without=result
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.7.6-16 An Empty Result Throws
    [Tags]    CRRC2
    Applet Sends Earlier Command    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Init Display Text    text="Text"    length=4
    Applet Calls    ProactiveHandler.send
    Trigger And Answer Earlier Command    ${EMPTY}
    Fetch Display Text
    Send Terminal Response    without=result    extra_tlvs=03 00
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES


*** Keywords ***
Applet Sends Earlier Command
    [Documentation]    Queues the DISPLAY TEXT of the exchange before. ``outcome`` is what ``send()`` must give.
    [Arguments]    ${outcome}    ${text}="Text"    ${length}=4
    Init Display Text    text=${text}    length=${length}
    Applet Calls And Checks    ProactiveHandler.send    outcome=${outcome}

Trigger And Answer Earlier Command
    [Documentation]    The terminal response holds these bytes after the device identities.
    [Arguments]    ${tlvs}
    Send Envelope SMS-PP
    Expect Proactive Command    DISPLAY TEXT
    Send Terminal Response    without=result    extra_tlvs=${tlvs}

Fetch Display Text
    [Documentation]    The card must announce and send a DISPLAY TEXT of "Text".
    Expect Status    91 12
    Expect Proactive Command    data=D0 10 81 03 XX 21 00 82 02 81 02 8D 05 04 "Text"    strict=True

Answer With Result TLVs
    [Documentation]    The terminal response holds these bytes after the device identities.
    [Arguments]    ${tlvs}
    Send Terminal Response    without=result    extra_tlvs=${tlvs}
    Expect Status    90 00
