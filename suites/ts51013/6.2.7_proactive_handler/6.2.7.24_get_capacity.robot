*** Settings ***
Documentation       TS 51.013 6.2.7.24: ``ProactiveHandler.getCapacity``.
...
...                 The capacity is read in one triggering and tried in the next.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_GCAP


*** Test Cases ***
6.2.7.24-1 The Handler Takes Its Capacity And No More
    [Tags]    CRRN1
    Applet Calls    ProactiveHandler.getCapacity
    Trigger Applet
    ${capacity} =    Expect Result    > 0
    Fill With TLVs    ProactiveHandler    size=${capacity}
    Applet Calls    ProactiveHandler.getLength
    Applet Calls    ProactiveHandler.clear
    Fill With TLVs    ProactiveHandler    size=${capacity - 6}
    # A TLV of 7 bytes, where 6 are left.
    Applet Calls    ProactiveHandler.appendTLV    tag=0x0D    value=byte[5]    valueOffset=0    valueLength=5
    Trigger Applet
    Expect Result    ${capacity}
    Expect No Exception
    Expect ToolkitException    HANDLER_OVERFLOW
