*** Settings ***
Documentation       TS 51.013 6.2.7.9: ``ProactiveHandler.findTLV``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_FINDBB


*** Test Cases ***
6.2.7.9-1 Occurrence Zero Is Refused
    [Tags]    CRRP1
    Init Command
    Applet Calls    ProactiveHandler.findTLV    tag=0x01    occurrence=0
    Trigger Applet
    Expect ToolkitException    BAD_INPUT_PARAMETER

6.2.7.9-2 The First TLV Is Found
    [Tags]    CRRN2
    Init Command
    Applet Calls    ProactiveHandler.findTLV    tag=0x01    occurrence=1
    Trigger Applet
    Expect Result    TLV_FOUND_CR_SET

6.2.7.9-3 The First TLV Becomes Current
    [Tags]    CRRN1
    Init Command
    Applet Calls And Checks    ProactiveHandler.findTLV    tag=0x01    occurrence=1    outcome=TLV_FOUND_CR_SET
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    0x03

6.2.7.9-4 The Second TLV Is Found
    [Tags]    CRRN2
    Init Command
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls    ProactiveHandler.findTLV    tag=0x02    occurrence=1
    Trigger Applet
    Expect Result    TLV_FOUND_CR_SET

6.2.7.9-5 The Second TLV Becomes Current
    [Tags]    CRRN1
    Init Command
    Applet Calls And Checks    ProactiveHandler.findTLV    tag=0x01    occurrence=1    outcome=TLV_FOUND_CR_SET
    Applet Calls And Checks    ProactiveHandler.findTLV    tag=0x02    occurrence=1    outcome=TLV_FOUND_CR_SET
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    0x02

6.2.7.9-6 An Absent Tag Is Not Found
    [Tags]    CRRN4
    Init Command
    Select First TLV    ProactiveHandler    tag=0x02
    Applet Calls    ProactiveHandler.findTLV    tag=0x03    occurrence=1
    Trigger Applet
    Expect Result    TLV_NOT_FOUND

6.2.7.9-7 No Current TLV After An Absent Tag
    [Tags]    CRRN4
    Init Command
    Select First TLV    ProactiveHandler    tag=0x02
    Applet Calls And Checks    ProactiveHandler.findTLV    tag=0x03    occurrence=1    outcome=TLV_NOT_FOUND
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.7.9-8 An Absent Occurrence Is Not Found
    [Tags]    CRRN4
    Init Command
    Applet Calls    ProactiveHandler.findTLV    tag=0x01    occurrence=2
    Trigger Applet
    Expect Result    TLV_NOT_FOUND

6.2.7.9-9 No Current TLV After An Absent Occurrence
    [Tags]    CRRN4
    Init Command
    Select First TLV    ProactiveHandler    tag=0x02
    Applet Calls And Checks    ProactiveHandler.findTLV    tag=0x01    occurrence=2    outcome=TLV_NOT_FOUND
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.7.9-10 The Second Occurrence Has No Comprehension Flag
    [Tags]    CRRN3
    Init Command
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x02    value1=0x81    value2=0x82
    Applet Calls    ProactiveHandler.findTLV    tag=0x02    occurrence=2
    Trigger Applet
    Expect Result    TLV_FOUND_CR_NOT_SET

6.2.7.9-11 The Last TLV Has No Comprehension Flag
    [Tags]    CRRN3
    Init Command
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x02    value1=0x81    value2=0x82
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x04    value1=0x01    value2=0x05
    Applet Calls And Checks    ProactiveHandler.findTLV    tag=0x02    occurrence=2    outcome=TLV_FOUND_CR_NOT_SET
    Applet Calls    ProactiveHandler.findTLV    tag=0x04    occurrence=1
    Trigger Applet
    Expect Result    TLV_FOUND_CR_NOT_SET

6.2.7.9-12 A Flagged Tag Finds A Flagged TLV
    [Tags]    CRRN5
    Init Command
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x02    value1=0x81    value2=0x82
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x04    value1=0x01    value2=0x05
    Select First TLV    ProactiveHandler    tag=0x04
    Applet Calls    ProactiveHandler.findTLV    tag=0x81    occurrence=1
    Trigger Applet
    Expect Result    TLV_FOUND_CR_SET

6.2.7.9-13 A Flagged Tag Finds An Unflagged TLV
    [Tags]    CRRN5
    Init Command
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x02    value1=0x81    value2=0x82
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x04    value1=0x01    value2=0x05
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls    ProactiveHandler.findTLV    tag=0x84    occurrence=1
    Trigger Applet
    Expect Result    TLV_FOUND_CR_NOT_SET
