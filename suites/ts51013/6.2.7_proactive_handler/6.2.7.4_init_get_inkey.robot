*** Settings ***
Documentation       TS 51.013 6.2.7.4: ``ProactiveHandler.initGetInkey``.
...
...                 The table breaks off in row 6. The rows from there on follow the area's requirements and the same
...                 method's tests in TS 102 268. The second requirement that is printed as CRRP1 is CRRP2 here.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_INGKBB_BSS


*** Test Cases ***
6.2.7.4-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer=null    offset=0    length=1
    Trigger Applet
    Expect NullPointerException

6.2.7.4-2 An Offset Beyond The Buffer Is Refused
    [Tags]    CRRP2
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer="Text"    offset=5    length=0
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.4-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer="Text"    offset=-1
    ...    length=1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.4-4 A Length Beyond The Buffer Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer="Text"    offset=0    length=5
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.4-5 A Range That Leaves The Buffer Is Refused
    [Tags]    CRRP2
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer="Text"    offset=3    length=2
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.4-6 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer="Text"    offset=3
    ...    length=-1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.4-7 The Command Is Built With A Number In Range
    [Tags]    CRRN1    CRRN5    reconstructed
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer="TextA"    offset=0
    ...    length=5
    Applet Copies List    ProactiveHandler    length=17
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls    ProactiveHandler.getValueByte    valueOffset=0
    Trigger Applet
    Expect No Exception
    Expect Copied List    81 03 XX 22 00 82 02 81 82 8D 06 04 "TextA"
    Expect Result    0x01..0xFE

6.2.7.4-8 A Whole Buffer Is The Text
    [Tags]    CRRN1    reconstructed
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer="TextA"    offset=0
    ...    length=5
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Send Envelope SMS-PP
    Answer Exact Command    D0 11 81 03 XX 22 00 82 02 81 82 8D 06 04 "TextA"
    Expect No Exception

6.2.7.4-9 The End Of A Buffer Is The Text
    [Tags]    CRRN1    reconstructed
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer="12TextB"    offset=2
    ...    length=5
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Send Envelope SMS-PP
    Answer Exact Command    D0 11 81 03 XX 22 00 82 02 81 82 8D 06 04 "TextB"
    Expect No Exception

6.2.7.4-10 The Start Of A Buffer Is The Text
    [Tags]    CRRN1    reconstructed
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer="TextC12"    offset=0
    ...    length=5
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Send Envelope SMS-PP
    Answer Exact Command    D0 11 81 03 XX 22 00 82 02 81 82 8D 06 04 "TextC"
    Expect No Exception

6.2.7.4-11 The Middle Of A Buffer Is The Text
    [Tags]    CRRN1    reconstructed
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer="12TextD34"    offset=2
    ...    length=5
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Send Envelope SMS-PP
    Answer Exact Command    D0 11 81 03 XX 22 00 82 02 81 82 8D 06 04 "TextD"
    Expect No Exception

6.2.7.4-12 The Qualifier Is Passed On
    [Tags]    CRRN1    reconstructed
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x81    dcs=0x04    buffer="TextE"    offset=0
    ...    length=5
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Send Envelope SMS-PP
    Answer Exact Command    D0 11 81 03 XX 22 81 82 02 81 82 8D 06 04 "TextE"
    Expect No Exception

6.2.7.4-13 Packed Text Has Coding Scheme 00
    [Tags]    CRRN1    reconstructed
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x00    buffer=D4 32 9E 6E 04    offset=0
    ...    length=5
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Send Envelope SMS-PP
    Answer Exact Command    D0 11 81 03 XX 22 00 82 02 81 82 8D 06 00 D4 32 9E 6E 04
    Expect No Exception

6.2.7.4-14 UCS2 Text Has Coding Scheme 08
    [Tags]    CRRN1    reconstructed
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x08    buffer=00 54 00 47    offset=0
    ...    length=4
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Send Envelope SMS-PP
    Answer Exact Command    D0 10 81 03 XX 22 00 82 02 81 82 8D 05 08 00 54 00 47
    Expect No Exception

6.2.7.4-15 A Second Call Replaces The Command
    [Tags]    CRRN2    reconstructed
    Applet Calls And Checks    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer="TextA"    offset=0
    ...    length=5
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer="TextHTextH"    offset=0
    ...    length=10
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Send Envelope SMS-PP
    Answer Exact Command    D0 16 81 03 XX 22 00 82 02 81 82 8D 0B 04 "TextHTextH"
    Expect No Exception

6.2.7.4-16 No Text Gives A Null Text String
    [Tags]    CRRN6    reconstructed
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer="TextH"    offset=0
    ...    length=0
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Send Envelope SMS-PP
    Answer Exact Command    D0 0B 81 03 XX 22 00 82 02 81 82 8D 00
    Expect No Exception

6.2.7.4-17 No TLV Stays Current
    [Tags]    CRRN3    reconstructed
    Init Command
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls And Checks    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer="TextA"    offset=0
    ...    length=5
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.7.4-18 A Text Of 126 Bytes Has A Short Length Field
    [Tags]    CRRN1    reconstructed
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer=55*240    offset=0
    ...    length=126
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Send Envelope SMS-PP
    Answer Exact Command    D0 81 8A 81 03 XX 22 00 82 02 81 82 8D 7F 04 55*126
    Expect No Exception

6.2.7.4-19 A Text Of 127 Bytes Has A Long Length Field
    [Tags]    CRRN1    reconstructed
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer=55*240    offset=0
    ...    length=127
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Send Envelope SMS-PP
    Answer Exact Command    D0 81 8C 81 03 XX 22 00 82 02 81 82 8D 81 80 04 55*127
    Expect No Exception

6.2.7.4-20 A Text Of 240 Bytes Fills A FETCH
    [Documentation]    Not applicable if the handler holds less than 253 bytes.
    [Tags]    CRRN1    reconstructed
    Skip Unless Handler Holds    ProactiveHandler    253
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer=55*240    offset=0
    ...    length=240
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Send Envelope SMS-PP
    Answer Exact Command    D0 81 FD 81 03 XX 22 00 82 02 81 82 8D 81 F1 04 55*240
    Expect No Exception

6.2.7.4-21 One Byte Too Many Overflows The Handler
    [Tags]    CRRC1    reconstructed
    Applet Calls    ProactiveHandler.getCapacity
    Trigger Applet
    ${capacity} =    Expect Result    > 0
    # The command has 13 bytes besides the text.
    VAR    ${length} =    ${capacity - 12}
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer=55*${length}    offset=0
    ...    length=${length}
    Trigger Applet
    Expect ToolkitException    HANDLER_OVERFLOW

6.2.7.4-22 The Command Is Not Sent
    [Tags]    CRRN4    reconstructed
    Applet Calls    ProactiveHandler.initGetInkey    qualifier=0x00    dcs=0x04    buffer="TextI"    offset=0
    ...    length=5
    Applet Copies List    ProactiveHandler    length=17
    Send Envelope SMS-PP
    Expect Status    90 00
    Expect No Proactive Command
    Expect No Exception
    Expect Copied List    81 03 XX 22 00 82 02 81 82 8D 06 04 "TextI"
