*** Settings ***
Documentation       TS 51.013 6.2.5.8: ``EnvelopeResponseHandler.getValueByte``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_GVBYS


*** Test Cases ***
6.2.5.8-1 No Byte Without A Current TLV
    [Tags]    CRRC2
    Append Response TLV    tag=0x82    value=81 82    length=2
    Append Response TLV    tag=0x81    value=11 22 FE    length=3
    Applet Calls And Checks    EnvelopeResponseHandler.findTLV    tag=0x03    occurrence=1    outcome=TLV_NOT_FOUND
    Applet Calls    EnvelopeResponseHandler.getValueByte    valueOffset=0
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.5.8-2 An Offset At The Value's End Is Refused
    [Tags]    CRRP1
    Append Response TLV    tag=0x82    value=81 82    length=2
    Append Response TLV    tag=0x81    value=11 22 FE    length=3
    Select First TLV    EnvelopeResponseHandler    tag=0x01
    Applet Calls    EnvelopeResponseHandler.getValueByte    valueOffset=3
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.8-3 The Last Byte Of A Value
    [Tags]    CRRN1
    Append Response TLV    tag=0x82    value=81 82    length=2
    Append Response TLV    tag=0x81    value=11 22 FE    length=3
    Select First TLV    EnvelopeResponseHandler    tag=0x01
    Applet Calls    EnvelopeResponseHandler.getValueByte    valueOffset=2
    Trigger By Unrecognized Envelope
    Expect Result    0xFE

6.2.5.8-4 The First Byte Of A Value
    [Tags]    CRRN1
    Append Response TLV    tag=0x82    value=81 82    length=2
    Append Response TLV    tag=0x81    value=11 22 FE    length=3
    Select First TLV    EnvelopeResponseHandler    tag=0x01
    Select First TLV    EnvelopeResponseHandler    tag=0x02
    Applet Calls    EnvelopeResponseHandler.getValueByte    valueOffset=0
    Trigger By Unrecognized Envelope
    Expect Result    0x81

6.2.5.8-5 The Last Of 126 Bytes
    [Documentation]    Erratum. Printed: ``getValueByte`` straight after ``appendTLV``. Used: ``findTLV`` for ``0D``
    ...    in between. An append does not change the current TLV (6.2.5.18), and ``clear`` leaves none. 6.2.7.11
    ...    prints the search.
    [Tags]    CRRN1    erratum
    Append Response TLV    tag=0x82    value=81 82    length=2
    Append Response TLV    tag=0x81    value=11 22 FE    length=3
    Append Response TLV    tag=0x0D    value=00..7D    length=0x7E
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.getValueByte    valueOffset=0x7D
    Trigger By Unrecognized Envelope
    Expect Result    0x7D

6.2.5.8-6 The Last But One Of 128 Bytes
    [Documentation]    Erratum. Printed: ``getValueByte`` straight after ``appendTLV``. Used: ``findTLV`` for ``0D``
    ...    in between. An append does not change the current TLV (6.2.5.18), and ``clear`` leaves none. 6.2.7.11
    ...    prints the search. Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1    erratum
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..7F    length=0x80
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.getValueByte    valueOffset=0x7E
    Trigger By Unrecognized Envelope
    Expect Result    0x7E

6.2.5.8-7 The Last Of 128 Bytes
    [Documentation]    Erratum. Printed: ``getValueByte`` straight after ``appendTLV``. Used: ``findTLV`` for ``0D``
    ...    in between. An append does not change the current TLV (6.2.5.18), and ``clear`` leaves none. 6.2.7.11
    ...    prints the search. Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1    erratum
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..7F    length=0x80
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.getValueByte    valueOffset=0x7F
    Trigger By Unrecognized Envelope
    Expect Result    0x7F

6.2.5.8-8 The Last Of 241 Bytes
    [Documentation]    Erratum. Printed: ``getValueByte`` straight after ``appendTLV``. Used: ``findTLV`` for ``0D``
    ...    in between. An append does not change the current TLV (6.2.5.18), and ``clear`` leaves none. 6.2.7.11
    ...    prints the search. Adds a TLV before ``clear``, so that a card that keeps it fails. Not applicable if the
    ...    handler holds less than 244 bytes.
    [Tags]    CRRN1    erratum
    Skip Unless Handler Holds    EnvelopeResponseHandler    244
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..F0    length=0xF1
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.getValueByte    valueOffset=0xF0
    Trigger By Unrecognized Envelope
    Expect Result    0xF0

6.2.5.8-9 The Handler Is Gone After A Post
    [Tags]    CRRC1
    Append Response TLV    tag=0x82    value=81 82    length=2
    Append Response TLV    tag=0x81    value=11 22 FE    length=3
    Select First TLV    EnvelopeResponseHandler    tag=0x01
    Post Response
    Applet Calls    EnvelopeResponseHandler.getValueByte    valueOffset=0
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
