*** Settings ***
Documentation       TS 51.013 6.2.8.3: ``ProactiveResponseHandler.getAdditionalInformationLength``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_GTIL


*** Test Cases ***
6.2.8.3-1 No Information
    [Tags]    CRRN1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.getAdditionalInformationLength
    Trigger And Answer Display Text    03 01 00
    Expect Result    0x00

6.2.8.3-2 No Information: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Displays Text
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getAdditionalInformationLength    outcome=0x00
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Display Text    03 01 00
    Expect Result    0x01

6.2.8.3-3 One Byte
    [Tags]    CRRN1
    Applet Displays Text    outcome=0x02
    Applet Calls    ProactiveResponseHandler.getAdditionalInformationLength
    Trigger And Answer Display Text    03 02 02 55
    Expect Result    0x01

6.2.8.3-4 One Byte: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Displays Text    outcome=0x02
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getAdditionalInformationLength    outcome=0x01
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Display Text    03 02 02 55
    Expect Result    0x02

6.2.8.3-5 Information Of 0x7E Bytes
    [Tags]    CRRN1
    Applet Displays Text    outcome=0x02
    Applet Calls    ProactiveResponseHandler.getAdditionalInformationLength
    Trigger And Answer Display Text    03 7F 02 55*126
    Expect Result    0x7E

6.2.8.3-6 Information Of 0x7E Bytes: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Displays Text    outcome=0x02
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getAdditionalInformationLength    outcome=0x7E
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Display Text    03 7F 02 55*126
    Expect Result    0x7F

6.2.8.3-7 Information Of 0x7F Bytes
    [Tags]    CRRN1
    Applet Displays Text    outcome=0x02
    Applet Calls    ProactiveResponseHandler.getAdditionalInformationLength
    Trigger And Answer Display Text    03 81 80 02 55*127
    Expect Result    0x7F

6.2.8.3-8 Information Of 0x7F Bytes: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Displays Text    outcome=0x02
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getAdditionalInformationLength    outcome=0x7F
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Display Text    03 81 80 02 55*127
    Expect Result    0x80

6.2.8.3-9 Information Of 0x80 Bytes
    [Tags]    CRRN1
    Applet Displays Text    outcome=0x02
    Applet Calls    ProactiveResponseHandler.getAdditionalInformationLength
    Trigger And Answer Display Text    03 81 81 02 55*128
    Expect Result    0x80

6.2.8.3-10 Information Of 0x80 Bytes: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Displays Text    outcome=0x02
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getAdditionalInformationLength    outcome=0x80
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Display Text    03 81 81 02 55*128
    Expect Result    0x81

6.2.8.3-11 Information Of 0xF2 Bytes
    [Tags]    CRRN1
    Applet Displays Text    outcome=0x02
    Applet Calls    ProactiveResponseHandler.getAdditionalInformationLength
    Trigger And Answer Display Text    03 81 F3 02 55*242
    Expect Result    0xF2

6.2.8.3-12 Information Of 0xF2 Bytes: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Displays Text    outcome=0x02
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getAdditionalInformationLength    outcome=0xF2
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Display Text    03 81 F3 02 55*242
    Expect Result    0xF3

6.2.8.3-13 The First Of Two Results
    [Tags]    CRRN1
    Applet Displays Text    outcome=0x02
    Applet Calls    ProactiveResponseHandler.getAdditionalInformationLength
    Trigger And Answer Display Text    03 03 02 01 23 03 01 00
    Expect Result    0x02

6.2.8.3-14 The First Of Two Results: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Displays Text    outcome=0x02
    Applet Selects Response TLV    0x02
    Applet Calls And Checks    ProactiveResponseHandler.getAdditionalInformationLength    outcome=0x02
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Display Text    03 03 02 01 23 03 01 00
    Expect Result    0x03

6.2.8.3-15 No Result TLV
    [Tags]    CRRC1
    Applet Displays Text    outcome=0x02
    Applet Calls And Checks    ProactiveResponseHandler.getAdditionalInformationLength    outcome=0x02
    Applet Displays Text    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Applet Gets The Response Handler Again
    Applet Calls    ProactiveResponseHandler.getAdditionalInformationLength
    Trigger And Answer Two Display Texts    03 03 02 01 23 03 01 00    ${EMPTY}
    Expect ToolkitException    UNAVAILABLE_ELEMENT
