*** Settings ***
Documentation       TS 51.013 6.2.8.4: ``ProactiveResponseHandler.getGeneralResult``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_GTGR


*** Test Cases ***
6.2.8.4-1 Success
    [Tags]    CRRN1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.getGeneralResult
    Trigger And Answer Display Text    03 01 00
    Expect Result    0x00

6.2.8.4-2 Success: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Displays Text
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getGeneralResult    outcome=0x00
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Display Text    03 01 00
    Expect Result    0x01

6.2.8.4-3 Partial Comprehension
    [Tags]    CRRN1
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.getGeneralResult
    Trigger And Answer Display Text    03 01 01
    Expect Result    0x01

6.2.8.4-4 Partial Comprehension: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Displays Text    outcome=0x01
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getGeneralResult    outcome=0x01
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Display Text    03 01 01
    Expect Result    0x01

6.2.8.4-5 One Additional Byte
    [Tags]    CRRN1
    Applet Displays Text    outcome=0x01
    Applet Calls    ProactiveResponseHandler.getGeneralResult
    Trigger And Answer Display Text    03 02 01 55
    Expect Result    0x01

6.2.8.4-6 One Additional Byte: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Displays Text    outcome=0x01
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getGeneralResult    outcome=0x01
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Display Text    03 02 01 55
    Expect Result    0x02

6.2.8.4-7 Three Additional Bytes
    [Tags]    CRRN1
    Applet Displays Text    outcome=0x02
    Applet Calls    ProactiveResponseHandler.getGeneralResult
    Trigger And Answer Display Text    03 04 02 65 43 21
    Expect Result    0x02

6.2.8.4-8 Three Additional Bytes: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Displays Text    outcome=0x02
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getGeneralResult    outcome=0x02
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Display Text    03 04 02 65 43 21
    Expect Result    0x04

6.2.8.4-9 Additional Information Of 0x7F Bytes
    [Tags]    CRRN1
    Applet Displays Text    outcome=0x02
    Applet Calls    ProactiveResponseHandler.getGeneralResult
    Trigger And Answer Display Text    03 81 80 02 55*127
    Expect Result    0x02

6.2.8.4-10 Additional Information Of 0x7F Bytes: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Displays Text    outcome=0x02
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getGeneralResult    outcome=0x02
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Display Text    03 81 80 02 55*127
    Expect Result    0x80

6.2.8.4-11 The First Of Two Results
    [Tags]    CRRN1
    Applet Displays Text    outcome=0x02
    Applet Calls    ProactiveResponseHandler.getGeneralResult
    Trigger And Answer Display Text    03 02 02 12 03 03 03 34 56
    Expect Result    0x02

6.2.8.4-12 The First Of Two Results: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Displays Text    outcome=0x02
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getGeneralResult    outcome=0x02
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Display Text    03 02 02 12 03 03 03 34 56
    Expect Result    0x02

6.2.8.4-13 No Result TLV
    [Tags]    CRRC1
    Applet Displays Text    outcome=0x02
    Applet Calls And Checks    ProactiveResponseHandler.getGeneralResult    outcome=0x02
    Applet Displays Text    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Applet Gets The Response Handler Again
    Applet Calls    ProactiveResponseHandler.getGeneralResult
    Trigger And Answer Two Display Texts    03 02 02 12 03 03 03 34 56    ${EMPTY}
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.4-14 An Empty Result TLV
    [Tags]    CRRC2
    Applet Displays Text    outcome=ToolkitException.OUT_OF_TLV_BOUNDARIES
    Applet Calls    ProactiveResponseHandler.getGeneralResult
    Trigger And Answer Display Text    03 00
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES
