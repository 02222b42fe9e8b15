*** Settings ***
Documentation       TS 51.013 6.1.1.9: ``SIMView.seek``.

Resource            uicctest/ts51013/sim_files.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_1_SVW_SEEKB_BSS


*** Test Cases ***
6.1.1.9-1 Seeking Needs A Current EF
    [Tags]    CRRC1
    Applet Seeks    BEGINNING_FORWARD    byte[20]    length=10
    Trigger Applet
    Expect SIMViewException    NO_EF_SELECTED

6.1.1.9-2 An Absent Pattern Is Not Found
    [Tags]    CRRN1    CRRN6
    Applet Selects    ${EF_LARU}
    Applet Seeks    BEGINNING_FORWARD    DA 00*19    length=1
    Trigger Applet
    Expect SIMViewException    PATTERN_NOT_FOUND

6.1.1.9-3 Forward From The Beginning
    [Tags]    CRRN1    CRRN2
    Applet Selects    ${EF_LARU}
    Applet Steps Through Records    2
    Applet Seeks    BEGINNING_FORWARD    55*3
    Applet Reads Record    ABSOLUTE_CURRENT
    Trigger Applet
    Expect Result    1
    Expect Record Read    55 55 55 55

6.1.1.9-4 Backward From The End
    [Documentation]    The direction shows once both records match.
    [Tags]    CRRN1    CRRN3
    Applet Selects    ${EF_LARU}
    Applet Steps Through Records    1
    Applet Seeks    END_BACKWARD    55*3
    Trigger Applet
    Expect Result    1
    Update Record    ${EF_LARU}    2    55*4
    Applet Selects    ${EF_LARU}
    Applet Seeks    END_BACKWARD    55*3
    Trigger Applet
    Expect Result    2

6.1.1.9-5 Forward From The Next Record
    [Tags]    CRRN1    CRRN4
    Applet Selects    ${EF_LARU}
    Applet Steps Through Records    1
    Applet Seeks    NEXT_FORWARD    AA*3
    Applet Reads Record    ABSOLUTE_CURRENT
    Trigger Applet
    Expect Result    2
    Expect Record Read    AA AA AA AA

6.1.1.9-6 Nothing Is Found After The Last Record
    [Tags]    CRRN1    CRRN6    CRRN7
    Applet Selects    ${EF_LARU}
    Applet Seeks    NEXT_FORWARD    AA*3
    Applet Seeks    NEXT_FORWARD    AA*3
    Trigger Applet
    Expect Result    2
    Expect SIMViewException    PATTERN_NOT_FOUND

6.1.1.9-7 Backward From The Previous Record
    [Tags]    CRRN1    CRRN5
    Applet Selects    ${EF_LARU}
    Applet Steps Through Records    2
    Applet Seeks    PREVIOUS_BACKWARD    55*3
    Applet Reads Record    ABSOLUTE_CURRENT
    Trigger Applet
    Expect Result    1
    Expect Record Read    55 55 55 55

6.1.1.9-8 Nothing Is Found Before The First Record
    [Tags]    CRRN6    CRRN8
    Applet Selects    ${EF_LARU}
    Applet Seeks    PREVIOUS_BACKWARD    55*3
    Applet Seeks    PREVIOUS_BACKWARD    55*3
    Trigger Applet
    Expect Result    1
    Expect SIMViewException    PATTERN_NOT_FOUND

6.1.1.9-9 The Current Record Is Out Of A Forward Search's Reach
    [Tags]    CRRN6
    Applet Selects    ${EF_LARU}
    Applet Steps Through Records    1
    Applet Seeks    NEXT_FORWARD    55*3
    Trigger Applet
    Expect SIMViewException    PATTERN_NOT_FOUND

6.1.1.9-10 An Unknown Mode Is Refused
    [Tags]    CRRP1
    Seeking Throws    SIMViewException.INVALID_MODE    mode=4
    Seeking Throws    SIMViewException.INVALID_MODE    mode=-1

6.1.1.9-11 A Null Pattern Is Refused
    [Tags]    CRRP2
    Seeking Throws    NullPointerException    patt=null

6.1.1.9-12 A Negative Offset Is Refused
    [Tags]    CRRP3    reconstructed
    Seeking Throws    ArrayIndexOutOfBoundsException    pattOffset=-1

6.1.1.9-13 A Negative Length Is Refused
    [Tags]    CRRP4    reconstructed
    Seeking Throws    ArrayIndexOutOfBoundsException    pattLength=-1

6.1.1.9-14 A Pattern Longer Than A Record Is Refused
    [Documentation]    Erratum. Printed: ``pattLength`` 4. Used: 5. A record of EF_LARU has 4 bytes, and CRRP5 is
    ...    about a longer pattern. The row sets five bytes of it.
    [Tags]    CRRP5    erratum    reconstructed
    Seeking Throws    SIMViewException.OUT_OF_RECORD_BOUNDARIES    patt=55*5    pattLength=5

6.1.1.9-15 Offset Plus Length Beyond The Array Is Refused
    [Tags]    CRRP6
    Seeking Throws    ArrayIndexOutOfBoundsException    patt=55*3    pattOffset=1    pattLength=3

6.1.1.9-16 Transparent And Cyclic Files Are Refused
    [Tags]    CRRC2
    Seeking Throws    SIMViewException.FILE_INCONSISTENT    path=${EF_TNU}
    Seeking Throws    SIMViewException.FILE_INCONSISTENT    path=${EF_CNU}

6.1.1.9-17 A File That May Never Be Read Is Refused
    [Tags]    CRRC3
    Seeking Throws    SIMViewException.AC_NOT_FULFILLED    path=${EF_LNR}    pattLength=1

6.1.1.9-18 An Invalidated File Is Refused
    [Tags]    CRRC4
    Applet Invalidates    ${EF_LARU}
    Applet Seeks    BEGINNING_FORWARD    55*3    length=1
    Applet Calls And Checks    SIMView.rehabilitate
    Trigger Applet
    Expect SIMViewException    INVALIDATION_STATUS_CONTRADICTION


*** Keywords ***
Applet Seeks
    [Documentation]    Queues the call under test. ``mode`` follows ``SEEK_FROM_``.
    [Arguments]    ${mode}    ${pattern}    ${length}=3
    Applet Calls    SIMView.seek    mode=SEEK_FROM_${mode}    patt=${pattern}    pattOffset=0    pattLength=${length}

Seeking Throws
    [Documentation]    A search for the start of EF_LARU's first record throws with these arguments changed.
    [Arguments]    ${exception}    ${path}=${EF_LARU}    &{changes}
    VAR    &{usual}    mode=SEEK_FROM_BEGINNING_FORWARD    patt=55*3    pattOffset=0    pattLength=3
    Applet Selects    ${path}
    Applet Calls    SIMView.seek    &{usual}    &{changes}
    Trigger Applet
    Expect Result    ${exception}
