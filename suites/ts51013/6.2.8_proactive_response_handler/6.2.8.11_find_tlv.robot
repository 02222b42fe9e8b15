*** Settings ***
Documentation       TS 51.013 6.2.8.11: ``ProactiveResponseHandler.findTLV``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_FINDBB


*** Test Cases ***
6.2.8.11-1 Occurrence Zero Is Refused
    [Tags]    CRRP1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.findTLV    tag=0x01    occurrence=0
    Trigger And Answer With Two Results
    Expect ToolkitException    BAD_INPUT_PARAMETER

6.2.8.11-2 The First TLV Is Found
    [Tags]    CRRN2
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.findTLV    tag=0x01    occurrence=1
    Trigger And Answer With Two Results
    Expect Result    TLV_FOUND_CR_SET

6.2.8.11-3 The First TLV Becomes Current
    [Tags]    CRRN1
    Applet Displays Text
    Applet Selects Response TLV    0x02
    Applet Calls And Checks    ProactiveResponseHandler.findTLV    tag=0x01    occurrence=1    outcome=TLV_FOUND_CR_SET
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer With Two Results
    Expect Result    0x03

6.2.8.11-4 The Second TLV Is Found
    [Tags]    CRRN2
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.findTLV    tag=0x02    occurrence=1
    Trigger And Answer With Two Results
    Expect Result    TLV_FOUND_CR_SET

6.2.8.11-5 The Second TLV Becomes Current
    [Tags]    CRRN1
    Applet Displays Text
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.findTLV    tag=0x02    occurrence=1    outcome=TLV_FOUND_CR_SET
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer With Two Results
    Expect Result    0x02

6.2.8.11-6 An Absent Tag Is Not Found
    [Tags]    CRRN4
    Applet Displays Text
    Applet Selects Response TLV    0x02
    Applet Calls    ProactiveResponseHandler.findTLV    tag=0x04    occurrence=1
    Trigger And Answer With Two Results
    Expect Result    TLV_NOT_FOUND

6.2.8.11-7 No Current TLV After An Absent Tag
    [Tags]    CRRN4
    Applet Displays Text
    Applet Selects Response TLV    0x02
    Applet Calls And Checks    ProactiveResponseHandler.findTLV    tag=0x04    occurrence=1    outcome=TLV_NOT_FOUND
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer With Two Results
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.11-8 An Absent Occurrence Is Not Found
    [Tags]    CRRN4
    Applet Displays Text
    Applet Selects Response TLV    0x02
    Applet Calls    ProactiveResponseHandler.findTLV    tag=0x01    occurrence=2
    Trigger And Answer With Two Results
    Expect Result    TLV_NOT_FOUND

6.2.8.11-9 No Current TLV After An Absent Occurrence
    [Tags]    CRRN4
    Applet Displays Text
    Applet Selects Response TLV    0x02
    Applet Calls And Checks    ProactiveResponseHandler.findTLV    tag=0x01    occurrence=2    outcome=TLV_NOT_FOUND
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer With Two Results
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.11-10 The First Result Has No Comprehension Flag
    [Tags]    CRRN3
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.findTLV    tag=0x03    occurrence=1
    Trigger And Answer With Two Results
    Expect Result    TLV_FOUND_CR_NOT_SET

6.2.8.11-11 The First Result Becomes Current
    [Tags]    CRRN1
    Applet Displays Text
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.findTLV    tag=0x03    occurrence=1
    ...    outcome=TLV_FOUND_CR_NOT_SET
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer With Two Results
    Expect Result    0x01

6.2.8.11-12 The Second Result Has No Comprehension Flag
    [Tags]    CRRN3
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.findTLV    tag=0x03    occurrence=2
    Trigger And Answer With Two Results
    Expect Result    TLV_FOUND_CR_NOT_SET

6.2.8.11-13 The Second Result Becomes Current
    [Tags]    CRRN1
    Applet Displays Text
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.findTLV    tag=0x03    occurrence=2
    ...    outcome=TLV_FOUND_CR_NOT_SET
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer With Two Results
    Expect Result    0x02

6.2.8.11-14 A Flagged Tag Finds An Unflagged TLV
    [Tags]    CRRN5
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.findTLV    tag=0x83    occurrence=1
    Trigger And Answer With Two Results
    Expect Result    TLV_FOUND_CR_NOT_SET

6.2.8.11-15 A Flagged Tag Finds A Flagged TLV
    [Tags]    CRRN5
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.findTLV    tag=0x82    occurrence=1
    Trigger And Answer With Two Results
    Expect Result    TLV_FOUND_CR_SET


*** Keywords ***
Trigger And Answer With Two Results
    [Documentation]    The command details and the device identities have the flag; the results do not.
    Trigger And Answer Display Text    03 01 00 03 02 01 12    devices=82 02 82 81
