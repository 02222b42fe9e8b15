*** Settings ***
Documentation       TS 51.013 6.1.1.7: ``SIMView.readRecord``.

Resource            uicctest/ts51013/sim_files.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_1_SVW_REDRSBS_BSS


*** Test Cases ***
6.1.1.7-1 Reading Needs A Current EF
    [Tags]    CRRC1
    Applet Reads Record    ABSOLUTE_CURRENT    number=1    length=10
    Trigger Applet
    Expect SIMViewException    NO_EF_SELECTED

6.1.1.7-2 Absolute Reading Leaves The Pointer Of A Linear File
    [Documentation]    The last two calls show that the pointer did not follow to record 2 either.
    [Tags]    CRRN1    CRRN2
    Applet Selects    ${EF_LARU}
    Applet Reads Record    NEXT
    Applet Reads Record    ABSOLUTE_CURRENT    number=2
    Applet Reads Record    ABSOLUTE_CURRENT    number=1
    Applet Reads Record    ABSOLUTE_CURRENT    number=0
    Applet Reads Record    ABSOLUTE_CURRENT    number=2
    Applet Reads Record    ABSOLUTE_CURRENT    number=0
    Trigger Applet
    Expect Record Read    55 55 55 55
    Expect Record Read    AA AA AA AA
    Expect Record Read    55 55 55 55
    Expect Record Read    55 55 55 55
    Expect Record Read    AA AA AA AA
    Expect Record Read    55 55 55 55

6.1.1.7-3 The Next Record Of A Linear File
    [Tags]    CRRN1    CRRN3
    Applet Selects    ${EF_LARU}
    Applet Steps Through Records    1
    Applet Reads Record    NEXT
    Trigger Applet
    Expect Record Read    AA AA AA AA

6.1.1.7-4 Nothing Follows The Last Record Of A Linear File
    [Tags]    CRRP3
    Applet Selects    ${EF_LARU}
    Applet Steps Through Records    2
    Applet Reads Record    NEXT
    Trigger Applet
    Expect SIMViewException    RECORD_NUMBER_NOT_AVAILABLE

6.1.1.7-5 The Previous Record Of A Linear File
    [Tags]    CRRN1    CRRN4
    Applet Selects    ${EF_LARU}
    Applet Steps Through Records    2
    Applet Reads Record    NEXT
    Applet Reads Record    PREVIOUS
    Trigger Applet
    Expect SIMViewException    RECORD_NUMBER_NOT_AVAILABLE
    Expect Record Read    55 55 55 55

6.1.1.7-6 Nothing Precedes The First Record Of A Linear File
    [Tags]    CRRP4
    Applet Selects    ${EF_LARU}
    Applet Steps Through Records    2
    Applet Reads Record    PREVIOUS
    Applet Reads Record    PREVIOUS
    Trigger Applet
    Expect Record Read    55 55 55 55
    Expect SIMViewException    RECORD_NUMBER_NOT_AVAILABLE

6.1.1.7-7 Absolute Reading Leaves The Pointer Of A Cyclic File
    [Documentation]    The last two calls show that the pointer did not follow to record 2 either.
    [Tags]    CRRN1    CRRN2
    Applet Selects    ${EF_LARU}
    Applet Steps Through Records    2
    Applet Calls And Checks    SIMView.select    fid=0x6F09
    Applet Reads Record    ABSOLUTE_CURRENT    number=2    length=3
    Applet Reads Record    ABSOLUTE_CURRENT    number=1    length=3
    Applet Reads Record    ABSOLUTE_CURRENT    number=0    length=3
    Applet Reads Record    ABSOLUTE_CURRENT    number=2    length=3
    Applet Reads Record    ABSOLUTE_CURRENT    number=0    length=3
    Trigger Applet
    Expect Record Read    AA AA AA
    Expect Record Read    55 55 55
    Expect Record Read    55 55 55
    Expect Record Read    AA AA AA
    Expect Record Read    55 55 55

6.1.1.7-8 The Next Record Of A Cyclic File
    [Tags]    CRRN1    CRRN3
    Applet Selects    ${EF_CARU}
    Applet Reads Record    NEXT    length=3
    Trigger Applet
    Expect Record Read    AA AA AA

6.1.1.7-9 The First Record Of A Cyclic File Follows The Last
    [Tags]    CRRN1    CRRN3
    Applet Selects    ${EF_CARU}
    Applet Steps Through Records    1
    Applet Reads Record    NEXT    length=3
    Trigger Applet
    Expect Record Read    55 55 55

6.1.1.7-10 The Last Record Of A Cyclic File Precedes The First
    [Tags]    CRRN1    CRRN4
    Applet Selects    ${EF_CARU}
    Applet Steps Through Records    2
    Applet Reads Record    PREVIOUS    length=3
    Trigger Applet
    Expect Record Read    AA AA AA

6.1.1.7-11 The Previous Record Of A Cyclic File
    [Tags]    CRRN1    CRRN4
    Applet Selects    ${EF_CARU}
    Applet Reads Record    PREVIOUS    length=3
    Applet Reads Record    PREVIOUS    length=3
    Trigger Applet
    Expect Record Read    AA AA AA
    Expect Record Read    55 55 55

6.1.1.7-12 A Record Number Outside The File Is Refused
    [Tags]    CRRP1
    Reading Throws    SIMViewException.RECORD_NUMBER_NOT_AVAILABLE    recNumber=-1
    Reading Throws    SIMViewException.RECORD_NUMBER_NOT_AVAILABLE    recNumber=3

6.1.1.7-13 The Current Record Needs A Pointer
    [Tags]    CRRP2
    Applet Selects The Linear File Again    1
    Applet Reads Record    ABSOLUTE_CURRENT
    Trigger Applet
    Expect SIMViewException    RECORD_NUMBER_NOT_AVAILABLE
    Expect Buffer    00*20

6.1.1.7-14 A Negative Record Offset Is Refused
    [Tags]    CRRP5    reconstructed
    Reading Throws    SIMViewException.OUT_OF_RECORD_BOUNDARIES    recOffset=-1

6.1.1.7-15 Reading Past The Record's End Is Refused
    [Tags]    CRRP6    reconstructed
    Reading Throws    SIMViewException.OUT_OF_RECORD_BOUNDARIES    recOffset=2    respLength=4

6.1.1.7-16 An Unknown Mode Is Refused
    [Tags]    CRRP7
    Reading Throws    SIMViewException.INVALID_MODE    recNumber=0    mode=1
    Reading Throws    SIMViewException.INVALID_MODE    recNumber=0    mode=5

6.1.1.7-17 A Null Array Is Refused
    [Tags]    CRRP8
    Applet Selects    ${EF_LARU}
    Applet Calls    SIMView.readRecord    recNumber=1    mode=REC_ACC_MODE_ABSOLUTE_CURRENT    recOffset=0
    ...    resp=null    respOffset=0    respLength=10
    Trigger Applet
    Expect NullPointerException

6.1.1.7-18 A Negative Array Offset Is Refused
    [Tags]    CRRP9    reconstructed
    Reading Throws    ArrayIndexOutOfBoundsException    respOffset=-1

6.1.1.7-19 A Negative Length Is Refused
    [Tags]    CRRP10    reconstructed
    Reading Throws    ArrayIndexOutOfBoundsException    respLength=-1

6.1.1.7-20 Offset Plus Length Beyond The Array Is Refused
    [Tags]    CRRP11    reconstructed
    Reading Throws    ArrayIndexOutOfBoundsException    respOffset=10    respLength=11
    Reading Throws    ArrayIndexOutOfBoundsException    respOffset=17    respLength=4

6.1.1.7-21 A Transparent File Is Refused
    [Tags]    CRRC2
    Reading Throws    SIMViewException.FILE_INCONSISTENT    path=${EF_TNU}

6.1.1.7-22 A File That May Never Be Read Is Refused
    [Tags]    CRRC3
    Reading Throws    SIMViewException.AC_NOT_FULFILLED    path=${EF_CNR}    respLength=3

6.1.1.7-23 An Invalidated File Is Refused
    [Tags]    CRRC4
    Applet Invalidates    ${EF_CNU}
    Applet Reads Record    ABSOLUTE_CURRENT    number=1    length=3
    Applet Calls And Checks    SIMView.rehabilitate
    Trigger Applet
    Expect SIMViewException    INVALIDATION_STATUS_CONTRADICTION


*** Keywords ***
Reading Throws
    [Documentation]    Reading record 1 throws with these arguments changed, and leaves an array of 20 bytes as it was.
    [Arguments]    ${exception}    ${path}=${EF_LARU}    &{changes}
    VAR    &{usual}    recNumber=1    mode=REC_ACC_MODE_ABSOLUTE_CURRENT    recOffset=0    respOffset=0    respLength=4
    Applet Selects    ${path}
    Applet Calls    SIMView.readRecord    resp=33*20    &{usual}    &{changes}
    Trigger Applet
    Expect Result    ${exception}
    Expect Buffer    33*20
