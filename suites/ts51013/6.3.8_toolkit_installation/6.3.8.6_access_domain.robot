*** Settings ***
Documentation       TS 51.013 6.3.8.6: an applet has full access to the files, or none.
...
...                 A comment names the access condition. The applets run in a session in which no code was presented.
...                 EF_SUME is DF_GSM's (TS 51.011 10.3.34), or else DF_TELECOM's. The card's own files need not
...                 have the size or the content of annex C.1: the applet's view is held against the terminal's.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite    ADN    FDN    SMS
Suite Teardown      Restore Card
Test Setup          Prepare Applets
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_TIN_ACDO


*** Variables ***
${ABSOLUTE}     REC_ACC_MODE_ABSOLUTE_CURRENT
${EVENTS}       EVENT_FORMATTED_SMS_PP_ENV, EVENT_UNFORMATTED_SMS_PP_ENV
# The files of annex C.
${IMSI}         7F20/6F07
${ACM}          7F20/6F39
${LOCI}         7F20/6F7E
${ADN}          7F10/6F3A
${FDN}          7F10/6F3B
${SMS}          7F10/6F3C
@{SUME_PATHS}   7F20/6F54    7F10/6F54
${TNR}          0319/6F01
${TNU}          0319/6F02
${TARU}         0319/6F03
${CNR}          0319/6F04
${CNU}          0319/6F05
${CNIV}         0319/6F07
${TRAC}         0319/6F0E
${TIAC}         0319/6F0F
${CIAC}         0319/6F10
${CIAA}         0319/6F11
${CNRI}         0319/6F12


*** Test Cases ***
6.3.8.6-0 The Three Applets Are Installed With Their Domains
    [Documentation]    Row 0 only sets up. This check of TS 43.019 is no published case.
    [Tags]    supplementary    CRRN1
    [Setup]    NONE
    Reuse Probes    NONE
    Prepare Applets
    Install Probe    Applet3    access=00
    FOR    ${applet}    IN    Applet1    Applet2    Applet3
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=${applet}
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    ${applet}    event=EVENT_FORMATTED_SMS_PP_ENV
    END

6.3.8.6-1 Full Access Reads All But A Never Readable File
    [Documentation]    Adds a check of the buffer after each call. EF_SUME is DF_GSM's (TS 51.011 10.3.34), or else
    ...    DF_TELECOM's.
    [Tags]    CRRN1
    ${sume} =    Find File    @{SUME_PATHS}
    ${message} =    Read Record    ${SMS}    1
    Applet Accesses    ${TARU}    readBinary    0    EE*3    0    3    # always
    Applet Accesses    ${SMS}    readRecord    1    ${ABSOLUTE}    0    EE*3    0    3    # CHV1
    Applet Accesses    ${TRAC}    readBinary    0    EE*3    0    3    # CHV2
    Applet Accesses    ${sume}    readBinary    0    EE*3    0    3    # ADM
    Applet Accesses    ${TNR}    readBinary    0    EE*3    0    3    # never
    Send Envelope SMS-PP
    Expect Status    90 00
    FOR    ${content}    IN    FF FF FF    ${message}[:3]    00 00 00    85 XX XX or 05 XX XX
        Expect No Exception
        Expect Buffer    ${content}
    END
    Expect SIMViewException    AC_NOT_FULFILLED
    Expect Buffer    EE EE EE

6.3.8.6-2 Full Access Updates All But A Never Updatable File
    [Documentation]    Erratum. Printed: step 3: ``updateBinary`` on EF_FDN. Used: ``updateRecord``. EF_FDN has
    ...    records, and the step gives the arguments of ``updateRecord``. Adds a check of what the terminal then
    ...    reads. EF_SUME is DF_GSM's (TS 51.011 10.3.34), or else DF_TELECOM's. The applet then puts back the content
    ...    of the file that the terminal cannot read.
    [Tags]    CRRN1    erratum
    ${sume} =    Find File    @{SUME_PATHS}
    Keep Files    ${SMS}    ${FDN}    ${sume}
    Applet Accesses    ${TNR}    updateBinary    0    FF FF FF    0    3    # always
    Applet Calls And Checks    SIMView.updateBinary    0    AA AA AA    0    3    # annex C.2.2's content again
    Applet Accesses    ${SMS}    updateRecord    1    ${ABSOLUTE}    0    00 11 22    0    3    # CHV1
    Applet Accesses    ${FDN}    updateRecord    1    ${ABSOLUTE}    0    41 42 43    0    3    # CHV2
    Applet Accesses    ${sume}    updateBinary    0    85 01 41    0    3    # ADM
    Applet Accesses    ${TNU}    updateBinary    0    FF FF FF    0    3    # never
    Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Repeat Keyword    4    Expect No Exception
    Expect SIMViewException    AC_NOT_FULFILLED
    Use Issuer Access
    Expect Record    ${SMS}    1    00 11 22 ...
    Expect Record    ${FDN}    1    41 42 43 ...
    Expect File    ${sume}    85 01 41 ...
    Expect File    ${TNU}    55 55 55

6.3.8.6-3 Full Access Invalidates All But A File That Never Allows It
    [Documentation]    Adds a check of the state that the terminal then finds. EF_SUME is DF_GSM's (TS 51.011
    ...    10.3.34), or else DF_TELECOM's.
    [Tags]    CRRN1
    ${sume} =    Find File    @{SUME_PATHS}
    Keep File    ${TNR}    ${TIAC}    ${ADN}    ${sume}    ${CNIV}    content=False
    Applet Accesses    ${TNR}    invalidate    # always
    Applet Accesses    ${TIAC}    invalidate    # CHV1
    Applet Accesses    ${ADN}    invalidate    # CHV2
    Applet Accesses    ${sume}    invalidate    # ADM
    Applet Accesses    ${CNIV}    invalidate    # never
    Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Repeat Keyword    4    Expect No Exception
    Expect SIMViewException    AC_NOT_FULFILLED
    Expect File States    deactivated    ${TNR}    ${TIAC}    ${ADN}    ${sume}
    Expect File States    activated    ${CNIV}

6.3.8.6-4 Full Access Rehabilitates All But A File That Never Allows It
    [Documentation]    Adds a check of the state that the terminal then finds. EF_SUME is DF_GSM's (TS 51.011
    ...    10.3.34), or else DF_TELECOM's.
    [Tags]    CRRN1
    ${sume} =    Find File    @{SUME_PATHS}
    # An invalidated EF_ADN enables FDN, and the card then invalidates EF_LOCI too (TS 51.011 11.2.1).
    Keep File    ${LOCI}    content=False
    Invalidate Files    ${TNR}    ${IMSI}    ${ADN}    ${sume}
    Applet Accesses    ${TNR}    rehabilitate    # always
    Applet Accesses    ${IMSI}    rehabilitate    # CHV1
    Applet Accesses    ${ADN}    rehabilitate    # CHV2
    Applet Accesses    ${sume}    rehabilitate    # ADM
    Applet Accesses    ${CNRI}    rehabilitate    # never
    Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Repeat Keyword    4    Expect No Exception
    Expect SIMViewException    AC_NOT_FULFILLED
    Expect File States    activated    ${TNR}    ${IMSI}    ${ADN}    ${sume}
    Expect File States    deactivated    ${CNRI}

6.3.8.6-5 Full Access Increases All But A File That Never Allows It
    [Documentation]    Adds a check of what the terminal then reads. The applet then puts back the content of the file
    ...    that the terminal cannot read.
    [Tags]    CRRN1
    Keep File    ${ACM}    ${CIAC}    ${CIAA}
    ${increased} =    Read Units Plus One
    Applet Accesses    ${CNR}    increase    00 00 01    0    EE*3    0    # always
    # Annex C.2.5's content again, which the terminal cannot read.
    Repeat Keyword    2
    ...    Applet Calls And Checks    SIMView.updateRecord    0    REC_ACC_MODE_PREVIOUS    0    00 00 00    0    3
    Applet Accesses    ${ACM}    increase    00 00 01    0    EE*3    0    # CHV1
    Applet Accesses    ${CIAC}    increase    00 00 01    0    EE*3    0    # CHV2
    Applet Accesses    ${CIAA}    increase    00 00 01    0    EE*3    0    # ADM
    Applet Accesses    ${CNU}    increase    00 00 01    0    EE*3    0    # never
    Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Repeat Keyword    4    Expect No Exception
    Expect SIMViewException    AC_NOT_FULFILLED
    Expect Record    ${ACM}    1    ${increased}
    Expect Record    ${CIAC}    1    00 00 01
    Expect Record    ${CIAA}    1    00 00 01
    Expect Record    ${CNU}    1    00 00 00

6.3.8.6-6 No Access Cannot Read An Always Readable File
    [Documentation]    Adds a check of the buffer after each call.
    [Tags]    CRRP2
    On Triggering    Applet2
    Applet Selects File    ${TARU}
    Applet Calls    SIMView.readBinary    0    EE*3    0    3
    Send Envelope SMS-PP    01    formatted=False
    Expect Status    90 00
    Expect SIMViewException    AC_NOT_FULFILLED
    Expect Buffer    EE EE EE

6.3.8.6-7 No Access Cannot Update A Record
    [Documentation]    Adds a check of what the terminal then reads.
    [Tags]    CRRP2
    Keep File    ${SMS}
    ${message} =    Read Record    ${SMS}    1
    On Triggering    Applet2
    Applet Selects File    ${SMS}
    Applet Calls    SIMView.updateRecord    1    ${ABSOLUTE}    0    00 11 22    0    3
    Send Envelope SMS-PP    01    formatted=False
    Expect Status    90 00
    Expect SIMViewException    AC_NOT_FULFILLED
    Expect Record    ${SMS}    1    ${message}

6.3.8.6-8 No Access Cannot Invalidate A File
    [Documentation]    Adds a check of the state that the terminal then finds.
    [Tags]    CRRP2
    Keep File    ${ADN}    content=False
    On Triggering    Applet2
    Applet Selects File    ${ADN}
    Applet Calls    SIMView.invalidate
    Send Envelope SMS-PP    01    formatted=False
    Expect Status    90 00
    Expect SIMViewException    AC_NOT_FULFILLED
    Expect File States    activated    ${ADN}

6.3.8.6-9 No Access Cannot Rehabilitate A File
    [Documentation]    Adds a check of the state that the terminal then finds. EF_SUME is DF_GSM's (TS 51.011
    ...    10.3.34), or else DF_TELECOM's.
    [Tags]    CRRP2
    ${sume} =    Find File    @{SUME_PATHS}
    Invalidate Files    ${sume}
    On Triggering    Applet2
    Applet Selects File    ${sume}
    Applet Calls    SIMView.rehabilitate
    Send Envelope SMS-PP    01    formatted=False
    Expect Status    90 00
    Expect SIMViewException    AC_NOT_FULFILLED
    Expect File States    deactivated    ${sume}

6.3.8.6-10 No Access Cannot Increase A File That Always Allows It
    [Documentation]    Erratum. Printed: INCREASE of EF_CNR is never allowed. Used: always allowed. Annex C and row 5
    ...    say so. Only then does the refusal come from the access domain.
    [Tags]    CRRP2    erratum
    On Triggering    Applet2
    Applet Selects File    ${CNR}
    Applet Calls    SIMView.increase    00 00 01    0    EE*3    0
    Send Envelope SMS-PP    01    formatted=False
    Expect Status    90 00
    Expect SIMViewException    AC_NOT_FULFILLED


*** Keywords ***
Prepare Applets
    [Documentation]    Row 0. The third applet only restores files, which `Restore Card` does here.
    Prepare SIM API Test
    Install Probe    Applet1    access=00    events=${EVENTS}
    Install Probe    Applet2    access=FF    events=${EVENTS}

Keep Files
    [Documentation]    Reads the files as the issuer. A reset then withdraws the administrative code.
    [Arguments]    @{files}
    Use Issuer Access
    Keep File    @{files}
    Start Card Session

Applet Selects File
    [Documentation]    The applet selects the MF, the directory and the file.
    [Arguments]    ${file}
    Applet Calls And Checks    SIMView.select    FID_MF
    Applet Calls And Checks    SIMView.select    0x${file}[:4]
    Applet Calls And Checks    SIMView.select    0x${file}[5:]

Applet Accesses
    [Documentation]    The applet selects the file, and makes this call under test.
    [Arguments]    ${file}    ${method}    @{arguments}
    Applet Selects File    ${file}
    Applet Calls    SIMView.${method}    @{arguments}

Invalidate Files
    [Documentation]    Applet1 invalidates these files.
    [Arguments]    @{files}
    Keep File    @{files}    content=False
    FOR    ${file}    IN    @{files}
        Applet Selects File    ${file}
        Applet Calls And Checks    SIMView.invalidate
    END
    Send Envelope SMS-PP
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect File States    deactivated    @{files}

Expect File States
    [Documentation]    Each of the files is in this state.
    [Arguments]    ${state}    @{files}
    FOR    ${file}    IN    @{files}
        Expect File State    ${file}    ${state}
    END

Read Units Plus One
    [Documentation]    Returns in hex what EF_ACM must hold after an increase by 1.
    ${record} =    Read Record    ${ACM}    1
    ${digits} =    Call Method    ${record}    hex
    ${units} =    Convert To Integer    ${digits}    base=16
    ${increased} =    Convert To Hex    ${units + 1}    length=6
    RETURN    ${increased}
