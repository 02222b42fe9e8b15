*** Settings ***
Documentation       TS 51.013 6.1.1.8: ``SIMView.updateRecord``.

Resource            uicctest/ts51013/sim_files.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Test That Changes    ${EF_LARU}    ${EF_CARU}
Test Teardown       Restore Card

Test Tags           TS51.013    API_1_SVW_UPDRSBS_BSS


*** Test Cases ***
6.1.1.8-1 Updating Needs A Current EF
    [Tags]    CRRC1
    Applet Updates Record    ABSOLUTE_CURRENT    byte[20]    number=1    length=10
    Trigger Applet
    Expect SIMViewException    NO_EF_SELECTED

6.1.1.8-2 A Record Is Written By Its Number
    [Tags]    CRRN1    CRRN2
    Applet Selects    ${EF_LARU}
    Applet Updates Record    ABSOLUTE_CURRENT    11*4    number=2
    Applet Reads Record    ABSOLUTE_CURRENT    number=2
    Applet Reads Record    ABSOLUTE_CURRENT    number=0
    Trigger Applet
    Expect Record Read    11 11 11 11
    Expect SIMViewException    RECORD_NUMBER_NOT_AVAILABLE
    Expect Records    ${EF_LARU}    55*4    11*4

6.1.1.8-3 The Current Record Is Written
    [Tags]    CRRN1    CRRN2
    Applet Selects    ${EF_LARU}
    Applet Updates Record    NEXT    00*4
    Applet Updates Record    ABSOLUTE_CURRENT    22*4
    Applet Reads Record    ABSOLUTE_CURRENT    number=1
    Trigger Applet
    Expect Record Read    22 22 22 22
    Expect Records    ${EF_LARU}    22*4    AA*4

6.1.1.8-4 With No Pointer The Next Record Is The First
    [Tags]    CRRN1    CRRN3
    Applet Selects The Linear File Again    1
    Applet Updates Record    NEXT    33*4
    Applet Reads Record    ABSOLUTE_CURRENT
    Trigger Applet
    Expect Record Read    33 33 33 33
    Expect Records    ${EF_LARU}    33*4    AA*4

6.1.1.8-5 The Next Record Is Written
    [Tags]    CRRN1    CRRN3
    Applet Selects    ${EF_LARU}
    Applet Updates Record    NEXT    33*4
    Applet Updates Record    NEXT    44*4
    Applet Reads Record    ABSOLUTE_CURRENT
    Trigger Applet
    Expect Record Read    44 44 44 44
    Expect Records    ${EF_LARU}    33*4    44*4

6.1.1.8-6 Nothing Follows The Last Record
    [Tags]    CRRN3    CRRP3
    Applet Selects    ${EF_LARU}
    Applet Steps Through Records    2
    Applet Updates Record    NEXT    55*4
    Trigger Applet
    Expect SIMViewException    RECORD_NUMBER_NOT_AVAILABLE
    Expect Records    ${EF_LARU}    55*4    AA*4

6.1.1.8-7 With No Pointer The Previous Record Is The Last
    [Tags]    CRRN1    CRRN4
    Applet Selects The Linear File Again    2
    Applet Updates Record    PREVIOUS    66*4
    Applet Reads Record    ABSOLUTE_CURRENT
    Trigger Applet
    Expect Record Read    66 66 66 66
    Expect Records    ${EF_LARU}    55*4    66*4

6.1.1.8-8 The Previous Record Is Written
    [Documentation]    Erratum. Printed: each byte of ``resp`` is ``7744``. Used: ``77``. The row writes ``77`` to the
    ...    record that it reads, and ``7744`` is no byte.
    [Tags]    CRRN1    CRRN4    erratum
    Applet Selects    ${EF_LARU}
    Applet Updates Record    PREVIOUS    66*4
    Applet Updates Record    PREVIOUS    77*4
    Applet Reads Record    ABSOLUTE_CURRENT
    Trigger Applet
    Expect Record Read    77 77 77 77
    Expect Records    ${EF_LARU}    77*4    66*4

6.1.1.8-9 Nothing Precedes The First Record
    [Tags]    CRRN4    CRRP4
    Applet Selects    ${EF_LARU}
    Applet Steps Through Records    1
    Applet Updates Record    PREVIOUS    88*4
    Trigger Applet
    Expect SIMViewException    RECORD_NUMBER_NOT_AVAILABLE
    Expect Records    ${EF_LARU}    55*4    AA*4

6.1.1.8-10 The Oldest Record Of A Cyclic File Is Replaced
    [Documentation]    The data is the inverse of record 2. Record 1 gets other bytes than those first,
    ...    so that the new record can be told from it.
    [Tags]    CRRN1    CRRN4
    Update Record    ${EF_CARU}    1    01 02 03
    Applet Selects    ${EF_CARU}
    Applet Reads Record    ABSOLUTE_CURRENT    number=2    length=3
    Applet Updates Record    PREVIOUS    AA*3    number=2    length=3
    Applet Reads Record    ABSOLUTE_CURRENT    number=0    length=3
    Trigger Applet
    Expect Record Read    55 55 55
    Expect Record Read    AA AA AA
    Expect Records    ${EF_CARU}    AA*3    01 02 03

6.1.1.8-11 A Record Number Outside The File Is Refused
    [Tags]    CRRP1
    Updating The Linear File Throws    SIMViewException.RECORD_NUMBER_NOT_AVAILABLE    recNumber=-1
    Updating The Linear File Throws    SIMViewException.RECORD_NUMBER_NOT_AVAILABLE    recNumber=3

6.1.1.8-12 The Current Record Needs A Pointer
    [Tags]    CRRP2
    Applet Selects The Linear File Again    1
    Applet Updates Record    ABSOLUTE_CURRENT    11*4
    Trigger Applet
    Expect SIMViewException    RECORD_NUMBER_NOT_AVAILABLE
    Expect Records    ${EF_LARU}    55*4    AA*4

6.1.1.8-13 A Negative Record Offset Is Refused
    [Tags]    CRRP5    reconstructed
    Updating The Linear File Throws    SIMViewException.OUT_OF_RECORD_BOUNDARIES    recOffset=-1

6.1.1.8-14 Writing Past The Record's End Is Refused
    [Tags]    CRRP6    reconstructed
    Updating The Linear File Throws    SIMViewException.OUT_OF_RECORD_BOUNDARIES    recOffset=2    dataLength=4

6.1.1.8-15 An Unknown Mode Is Refused
    [Tags]    CRRP7
    Updating The Linear File Throws    SIMViewException.INVALID_MODE    recNumber=0    mode=1
    Updating The Linear File Throws    SIMViewException.INVALID_MODE    recNumber=0    mode=5

6.1.1.8-16 A Cyclic File Takes Mode Previous Only
    [Tags]    CRRP8
    Applet Selects    ${EF_CARU}
    Applet Updates Record    NEXT    00*3    length=3
    Applet Updates Record    ABSOLUTE_CURRENT    00*3    number=0    length=3
    Applet Updates Record    ABSOLUTE_CURRENT    00*3    number=2    length=3
    Trigger Applet
    Expect SIMViewException    INVALID_MODE
    Expect SIMViewException    INVALID_MODE
    Expect SIMViewException    INVALID_MODE
    Expect Records    ${EF_CARU}    55*3    AA*3

6.1.1.8-17 A Null Array Is Refused
    [Tags]    CRRP9
    Updating The Linear File Throws    NullPointerException    data=null    dataLength=10

6.1.1.8-18 A Negative Array Offset Is Refused
    [Tags]    CRRP10    reconstructed
    Updating The Linear File Throws    ArrayIndexOutOfBoundsException    dataOffset=-1

6.1.1.8-19 A Negative Length Is Refused
    [Tags]    CRRP11    reconstructed
    Updating The Linear File Throws    ArrayIndexOutOfBoundsException    dataLength=-1

6.1.1.8-20 Offset Plus Length Beyond The Array Is Refused
    [Tags]    CRRP12    reconstructed
    Updating The Linear File Throws    ArrayIndexOutOfBoundsException    dataOffset=10    dataLength=11
    Updating The Linear File Throws    ArrayIndexOutOfBoundsException    dataOffset=17    dataLength=4

6.1.1.8-21 A Transparent File Is Refused
    [Tags]    CRRC2
    Applet Selects    ${EF_TNR}
    Applet Updates Record    ABSOLUTE_CURRENT    AA*4    number=1
    Trigger Applet
    Expect SIMViewException    FILE_INCONSISTENT

6.1.1.8-22 Files That May Never Be Updated Are Refused
    [Tags]    CRRC3
    Applet Selects    ${EF_CNU}
    Applet Updates Record    PREVIOUS    11*4    length=1
    Applet Selects    ${EF_LNU}
    Applet Updates Record    ABSOLUTE_CURRENT    11*4    number=1    length=1
    Trigger Applet
    Expect SIMViewException    AC_NOT_FULFILLED
    Expect SIMViewException    AC_NOT_FULFILLED
    Expect Records    ${EF_CNU}    00*3    00*3
    Expect Records    ${EF_LNU}    FF*4    FF*4

6.1.1.8-23 An Invalidated File Is Refused
    [Tags]    CRRC4
    Applet Invalidates    ${EF_CNR}
    Applet Updates Record    PREVIOUS    00*3    length=3
    Applet Calls And Checks    SIMView.rehabilitate
    Trigger Applet
    Expect SIMViewException    INVALIDATION_STATUS_CONTRADICTION


*** Keywords ***
Applet Updates Record
    [Documentation]    Queues the call under test. ``mode`` follows ``REC_ACC_MODE_``.
    [Arguments]    ${mode}    ${data}    ${number}=0    ${length}=4
    Applet Calls    SIMView.updateRecord    recNumber=${number}    mode=REC_ACC_MODE_${mode}    recOffset=0
    ...    data=${data}    dataOffset=0    dataLength=${length}

Updating The Linear File Throws
    [Documentation]    Writing record 1 throws with these arguments changed, and leaves the file as it was.
    [Arguments]    ${exception}    &{changes}
    VAR    &{usual}    recNumber=1    mode=REC_ACC_MODE_ABSOLUTE_CURRENT    recOffset=0
    ...    data=11*20    dataOffset=0    dataLength=4
    Applet Selects    ${EF_LARU}
    Applet Calls    SIMView.updateRecord    &{usual}    &{changes}
    Trigger Applet
    Expect Result    ${exception}
    Expect Records    ${EF_LARU}    55*4    AA*4
