*** Settings ***
Documentation       TS 51.013 6.1.1.10: ``SIMView.increase``.

Resource            uicctest/ts51013/sim_files.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Test That Changes    ${EF_CARU}
Test Teardown       Restore Card

Test Tags           TS51.013    API_1_SVW_INCR_BS_BS


*** Test Cases ***
6.1.1.10-1 Increasing Needs A Current EF
    [Tags]    CRRC1
    Applet Calls    SIMView.increase    incr=byte[4]    incrOffset=0    resp=byte[4]    respOffset=0
    Trigger Applet
    Expect SIMViewException    NO_EF_SELECTED

6.1.1.10-2 The Sum Is Returned
    [Tags]    CRRN1
    Applet Selects    ${EF_CARU}
    Applet Writes Cyclic Record    00 00 00
    Applet Writes Cyclic Record    00 00 00
    Applet Calls    SIMView.increase    incr=00 00 01 00    incrOffset=0    resp=FF FF FF 00    respOffset=0
    Trigger Applet
    Expect Result    3
    Expect Buffer    00 00 01 00

6.1.1.10-3 The Sum Becomes The Current Record
    [Documentation]    Erratum. Printed: ``readRecord`` with ``respLength`` 0. Used: 3. The row expects the record's
    ...    three bytes in the array.
    [Tags]    CRRN1    erratum
    Applet Selects    ${EF_CARU}
    Applet Writes Cyclic Record    00 00 01
    Applet Calls    SIMView.increase    incr=00 00 00 02    incrOffset=1    resp=00 00 01 00    respOffset=1
    Applet Reads Record    ABSOLUTE_CURRENT    length=3
    Trigger Applet
    Expect Result    3
    Expect Buffer    00 00 00 03
    Expect Record Read    00 00 03
    Expect Records    ${EF_CARU}    00 00 03    00 00 01

6.1.1.10-4 A Null Increment Is Refused
    [Tags]    CRRP1
    Increasing The Cyclic File Throws    NullPointerException    incr=null

6.1.1.10-5 A Negative Increment Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Increasing The Cyclic File Throws    ArrayIndexOutOfBoundsException    incrOffset=-1

6.1.1.10-6 An Increment Of Fewer Than Three Bytes Is Refused
    [Tags]    CRRP3    reconstructed
    Increasing The Cyclic File Throws    ArrayIndexOutOfBoundsException    incrOffset=2

6.1.1.10-7 A Sum Above The Maximum Is Refused
    [Tags]    CRRP4
    Increasing The Cyclic File Throws    SIMViewException.MAX_VALUE_REACHED    incr=FF FF FF 00

6.1.1.10-8 A Null Response Array Is Refused
    [Tags]    CRRP5
    Increasing The Cyclic File Throws    NullPointerException    resp=null

6.1.1.10-9 A Negative Response Offset Is Refused
    [Tags]    CRRP6    reconstructed
    Increasing The Cyclic File Throws    ArrayIndexOutOfBoundsException    respOffset=-1

6.1.1.10-10 A Response With No Room For The Record Is Refused
    [Tags]    CRRP7    reconstructed
    Increasing The Cyclic File Throws    ArrayIndexOutOfBoundsException    respOffset=2

6.1.1.10-11 Transparent And Linear Files Are Refused
    [Tags]    CRRC2
    Applet Selects    ${EF_TARU}
    Applet Increases By Two
    Applet Selects    ${EF_LARU}
    Applet Increases By Two
    Trigger Applet
    Expect SIMViewException    FILE_INCONSISTENT
    Expect SIMViewException    FILE_INCONSISTENT

6.1.1.10-12 A File That May Never Be Increased Is Refused
    [Tags]    CRRC4
    Keep File    ${EF_CNIC}
    Applet Selects    ${EF_CNIC}
    Applet Increases By Two
    Trigger Applet
    Expect SIMViewException    AC_NOT_FULFILLED
    Expect Records    ${EF_CNIC}    00*3    00*3

6.1.1.10-13 An Invalidated File Is Refused
    [Tags]    CRRC5
    Applet Invalidates    ${EF_CARU}
    Applet Increases By Two
    Applet Calls And Checks    SIMView.rehabilitate
    Trigger Applet
    Expect SIMViewException    INVALIDATION_STATUS_CONTRADICTION
    Expect Records    ${EF_CARU}    55*3    AA*3

6.1.1.10-14 A File Whose FCI Rules Out Increase Is Refused
    [Tags]    CRRC3
    Keep File    ${EF_CINA}
    Applet Selects    ${DF_SIMTEST}
    Applet Calls    SIMView.select    fid=0x6F0D    fci=FF*8    fciOffset=0    fciLength=8
    Applet Increases By Two
    Trigger Applet
    Expect Result    8
    ${fci} =    Expect Buffer    XX*4 6F 0D 04 XX
    Should Be Equal As Integers    ${fci[7] & 0x40}    0    Bit 7 of the FCI's byte 8 allows INCREASE    values=False
    Expect SIMViewException    FILE_INCONSISTENT
    Expect Records    ${EF_CINA}    00*3    00*3


*** Keywords ***
Applet Increases By Two
    [Documentation]    Queues the call under test, with these arguments changed.
    [Arguments]    &{changes}
    Applet Calls    SIMView.increase    incr=00 00 02 00    incrOffset=0    resp=byte[4]    respOffset=0    &{changes}

Increasing The Cyclic File Throws
    [Documentation]    The call throws with these arguments changed, and leaves the file as it was.
    [Arguments]    ${exception}    &{changes}
    Applet Selects    ${EF_CARU}
    Applet Increases By Two    &{changes}
    Trigger Applet
    Expect Result    ${exception}
    Expect Records    ${EF_CARU}    55*3    AA*3
