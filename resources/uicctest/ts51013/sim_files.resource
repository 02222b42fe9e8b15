*** Settings ***
Documentation       The test files of TS 51.013 annex C, and steps on them through ``SIMView`` (6.1.1).

Library             String
Resource            uicctest/ts51013/sim_api.resource


*** Variables ***
${MF}           3F00
${EF_ICCID}     2FE2
${DF_GSM}       7F20
${DF_TELECOM}   7F10
${DF_GRAPHICS}  5F50
${DF_SIMTEST}   0319
${EF_TNR}       0319/6F01
${EF_TNU}       0319/6F02
${EF_TARU}      0319/6F03
${EF_CNR}       0319/6F04
${EF_CNU}       0319/6F05
${EF_CNIC}      0319/6F06
${EF_CNIV}      0319/6F07
${EF_CNRH}      0319/6F08
${EF_CARU}      0319/6F09
${EF_LNR}       0319/6F0A
${EF_LNU}       0319/6F0B
${EF_LARU}      0319/6F0C
${EF_CINA}      0319/6F0D

# To a child, the parent, the MF from two levels down, a sibling, and the current directory.
@{DIRECTORY_WALK}
...             ${MF}    ${DF_TELECOM}    ${DF_GRAPHICS}    ${DF_TELECOM}    ${DF_GRAPHICS}
...             ${MF}    ${DF_GSM}    ${DF_TELECOM}    ${DF_TELECOM}


*** Keywords ***
Prepare Test That Changes
    [Documentation]    A test's set-up, after which `Restore Card` puts these files back.
    [Arguments]    @{paths}
    Prepare SIM API Test
    Keep File    @{paths}

Applet Selects
    [Documentation]    Queues ``select`` for each identifier of a path. A triggering starts at the MF.
    [Arguments]    ${path}
    ${fids} =    Split String    ${path}    /
    FOR    ${fid}    IN    @{fids}
        Applet Calls And Checks    SIMView.select    fid=0x${fid}
    END

Applet Invalidates
    [Documentation]    Selects a file and invalidates it. `Restore Card` puts its state back.
    ...    It reads that state now, so it comes before the test's other calls.
    [Arguments]    ${path}
    Keep File    ${path}    content=False
    Applet Selects    ${path}
    Applet Calls And Checks    SIMView.invalidate

Applet Steps Through Records
    [Documentation]    Moves the record pointer forward, this many times.
    [Arguments]    ${times}
    FOR    ${_}    IN RANGE    ${times}
        Applet Calls And Checks    SIMView.readRecord    recNumber=0    mode=REC_ACC_MODE_NEXT    recOffset=0
        ...    resp=byte[20]    respOffset=0    respLength=1
    END

Applet Selects The Linear File Again
    [Documentation]    Selects EF_LARU, moves its pointer this many times, and selects it anew, which drops the pointer.
    [Arguments]    ${times}
    Applet Selects    ${EF_LARU}
    Applet Steps Through Records    ${times}
    Applet Calls And Checks    SIMView.select    fid=0x6F0C

Applet Reads Record
    [Documentation]    Queues ``readRecord`` into the start of 20 zeros. ``mode`` follows ``REC_ACC_MODE_``.
    [Arguments]    ${mode}    ${number}=0    ${length}=4
    Applet Calls    SIMView.readRecord    recNumber=${number}    mode=REC_ACC_MODE_${mode}    recOffset=0
    ...    resp=byte[20]    respOffset=0    respLength=${length}

Applet Writes Cyclic Record
    [Documentation]    Replaces the oldest record with three bytes.
    [Arguments]    ${data}
    Applet Calls And Checks    SIMView.updateRecord    recNumber=0    mode=REC_ACC_MODE_PREVIOUS    recOffset=0
    ...    data=${data}    dataOffset=0    dataLength=3

Expect Record Read
    [Documentation]    Fails unless `Applet Reads Record` gave these bytes, written one by one, and no more.
    [Arguments]    ${content}
    ${bytes} =    Convert To Bytes    ${content}    hex
    ${length} =    Get Length    ${bytes}
    Expect Result    ${length}
    Expect Buffer    ${content}    00*${20 - ${length}}

Expect Records
    [Documentation]    Fails unless the terminal reads these records in the file, from the first on.
    [Arguments]    ${path}    @{records}
    FOR    ${number}    ${record}    IN ENUMERATE    @{records}    start=1
        Expect Record    ${path}    ${number}    ${record}
    END

Expect Whole Directory FCI
    [Documentation]    Fails unless the next call wrote a directory's whole FCI (TS 51.011 9.2.1) to an array
    ...    of ``55``, and returned its length. ``identity`` is the identifier and the type. Returns the FCI.
    [Arguments]    ${identity}
    ${length} =    Expect Result    22..34
    ${fci} =    Expect Buffer    XX*4 ${identity} ...
    Should Be Equal As Integers    ${length}    ${fci[12] + 13}    The result is not the length that the FCI states
    ${size} =    Get Length    ${fci}
    Expect Buffer    XX*${length}    55*${size - ${length}}
    RETURN    ${fci}[:${length}]
