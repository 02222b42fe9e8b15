*** Settings ***
Documentation       TS 51.013 6.2.5.10: ``EnvelopeResponseHandler.compareValue``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_CPRVS_BSS


*** Test Cases ***
6.2.5.10-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=0    compareBuffer=null    compareOffset=0
    ...    compareLength=1
    Trigger By Unrecognized Envelope
    Expect NullPointerException

6.2.5.10-2 An Offset At The Buffer's End Is Refused
    [Tags]    CRRP2
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=0    compareBuffer=byte[5]    compareOffset=5
    ...    compareLength=1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.10-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=0    compareBuffer=byte[5]    compareOffset=-1
    ...    compareLength=1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.10-4 A Length Beyond The Buffer Is Refused
    [Tags]    CRRP2    reconstructed
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=0    compareBuffer=byte[5]    compareOffset=0
    ...    compareLength=6
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.10-5 A Range That Leaves The Buffer Is Refused
    [Tags]    CRRP2
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=0    compareBuffer=byte[5]    compareOffset=3
    ...    compareLength=3
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.10-6 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=0    compareBuffer=byte[5]    compareOffset=0
    ...    compareLength=-1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.10-7 A Value Offset At The TLV's End Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=6    compareBuffer=byte[15]    compareOffset=0
    ...    compareLength=1
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.10-8 A Negative Value Offset Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=-1    compareBuffer=byte[15]    compareOffset=0
    ...    compareLength=1
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.10-9 A Length Beyond The TLV Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=0    compareBuffer=byte[15]    compareOffset=0
    ...    compareLength=7
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.10-10 A Range That Leaves The TLV Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=2    compareBuffer=byte[15]    compareOffset=0
    ...    compareLength=5
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.10-11 A Handler Begun Anew Has No Current TLV
    [Tags]    CRRC2
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls And Checks    EnvelopeResponseHandler.clear
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=0    compareBuffer=byte[15]    compareOffset=0
    ...    compareLength=1
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.5.10-12 An Equal Value Gives 0
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=0    compareBuffer=04 00..0F    compareOffset=0
    ...    compareLength=17
    Trigger By Unrecognized Envelope
    Expect Result    0

6.2.5.10-13 A Smaller Last Byte Gives -1
    [Documentation]    Erratum. Printed: the buffer's eleventh byte is ``05``. Used: ``09``. The value has ``09``
    ...    there, so the result would be +1. The expected -1 comes from the last byte, ``10``. Adds a TLV before
    ...    ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN2    erratum
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=0    compareBuffer=04 00..0E 10
    ...    compareOffset=0    compareLength=17
    Trigger By Unrecognized Envelope
    Expect Result    -1

6.2.5.10-14 A Greater First Byte Gives 1
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=0    compareBuffer=03 00..0F    compareOffset=0
    ...    compareLength=17
    Trigger By Unrecognized Envelope
    Expect Result    1

6.2.5.10-15 An Equal Part Gives 0
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=2    compareBuffer=55*3 01..0C 55*5
    ...    compareOffset=3    compareLength=12
    Trigger By Unrecognized Envelope
    Expect Result    0

6.2.5.10-16 A Part That Is Smaller First Gives -1
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN2
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=2    compareBuffer=55*3 02 01 03..0C 55*5
    ...    compareOffset=3    compareLength=12
    Trigger By Unrecognized Envelope
    Expect Result    -1

6.2.5.10-17 A Part That Is Greater First Gives 1
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=2    compareBuffer=55*3 01..0A 0A 0D 55*5
    ...    compareOffset=3    compareLength=12
    Trigger By Unrecognized Envelope
    Expect Result    1

6.2.5.10-18 An Empty Comparison Gives 0
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=2    compareBuffer=55*20    compareOffset=15
    ...    compareLength=0
    Trigger By Unrecognized Envelope
    Expect Result    0

6.2.5.10-19 The Handler Is Gone After A Post
    [Tags]    CRRC1
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Post Response
    Applet Calls    EnvelopeResponseHandler.compareValue    valueOffset=0    compareBuffer=byte[20]    compareOffset=0
    ...    compareLength=0
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
