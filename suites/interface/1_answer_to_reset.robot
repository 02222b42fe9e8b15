*** Settings ***
Documentation       The answer to reset, and the state that follows it.

Resource            uicctest/interface/usim.resource
Test Setup          Start USIM Session
Test Teardown       Restore Card
Test Tags           INTERFACE


*** Test Cases ***
1.1 The ATR Has A Right Check Byte
    [Documentation]    TS 102 221 6.3: T=15 is present, and so TCK is.
    ${atr} =    Answer To Reset
    Should Be True    $atr.is_check_right    TCK is missing or wrong.
    Selection Finds    00 A4 00 04 02 3F 00    3F00

1.2 The ATR Names Consecutive Supply Voltage Classes
    [Documentation]    TS 102 221 6.2.1 and TS 31.101 6A.2: the first TA after T=15 names at least two.
    ${atr} =    Answer To Reset
    Should Match Regexp    ${atr.voltage_classes}    ^(ABC?|ABCDE?|BCD?|BCDE|CDE?|DE)$
    ...    The ATR names the classes '${atr.voltage_classes}', not two or more consecutive ones.    values=False
    Selection Finds    00 A4 00 04 02 3F 00    3F00

1.3 The Historical Bytes Start With The Card's Services And Capabilities
    [Documentation]    TS 102 221 6.3.1.
    ${atr} =    Answer To Reset
    Expect Bytes    ${atr.historical}    80 31 XX 73 XX*3 ...    subject=The string of historical bytes
    Selection Finds    00 A4 00 04 02 3F 00    3F00

1.4 After A Reset The MF Is Selected, And No EF
    [Documentation]    TS 102 221 8.4.1.
    Select File    ADF_USIM/EF_AD
    Reset Card
    Current Directory Is    3F00
    Command Is Refused    00 B0 00 00 01    69 86

1.5 After A Reset No Application Is Active
    [Documentation]    TS 102 221 8.4.2 and 8.5.4: 7FFF needs an active application.
    Reset Card
    Command Is Refused    00 A4 00 0C 02 7F FF    6A 82 or 69 85
