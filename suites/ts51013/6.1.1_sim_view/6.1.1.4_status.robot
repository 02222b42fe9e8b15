*** Settings ***
Documentation       TS 51.013 6.1.1.4: ``SIMView.status``.

Resource            uicctest/ts51013/sim_files.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_1_SVW_STAT_BSS


*** Test Cases ***
6.1.1.4-1 Seven Bytes Of The MF's FCI
    [Documentation]    Erratum. Printed: the whole FCI. Used: its first 7 bytes. ``fciLength`` and the result are 7.
    ...    The coverage table lists the row under CRRN3.
    [Tags]    CRRN1    CRRN3    erratum
    Applet Calls    SIMView.status    fci=55*34    fciOffset=0    fciLength=7
    Trigger Applet
    Expect Result    7
    Expect Buffer    XX*4 3F 00 01 55*27

6.1.1.4-2 Status Gives What Select Gave
    [Tags]    CRRN1    CRRN2
    Applet Calls    SIMView.select    fid=FID_DF_GSM    fci=55*34    fciOffset=0    fciLength=34
    Applet Calls    SIMView.status    fci=55*34    fciOffset=0    fciLength=34
    Trigger Applet
    ${selected} =    Expect Whole Directory FCI    7F 20 02
    ${status} =    Expect Whole Directory FCI    7F 20 02
    Should Be Equal    ${status}    ${selected}    The FCIs of status and select differ    formatter=repr

6.1.1.4-3 A Length Beyond The FCI Gives The Whole FCI
    [Documentation]    Erratum. Printed: ``fciLength`` 100, in row 1's array of 34 bytes. Used: an array of 100 bytes.
    ...    With 34 bytes CRRP4 demands an exception, and the row expects none.
    [Tags]    CRRN1    CRRN2    erratum
    Applet Calls And Checks    SIMView.select    fid=FID_DF_TELECOM    fci=55*34    fciOffset=0    fciLength=34
    ...    outcome=22..34
    Applet Calls    SIMView.status    fci=55*100    fciOffset=0    fciLength=100
    Trigger Applet
    Expect Whole Directory FCI    7F 10 02

6.1.1.4-4 Seven Bytes Of A Directory's FCI
    [Tags]    CRRN1    CRRN3
    Applet Selects    ${DF_TELECOM}
    Applet Calls    SIMView.status    fci=55*34    fciOffset=0    fciLength=7
    Trigger Applet
    Expect Result    7
    Expect Buffer    XX*4 7F 10 02 55*27

6.1.1.4-5 A Null Array Is Refused
    [Tags]    CRRP1
    Applet Calls    SIMView.status    fci=null    fciOffset=0    fciLength=34
    Trigger Applet
    Expect NullPointerException

6.1.1.4-6 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Status Is Out Of Bounds    fciOffset=-1    fciLength=15

6.1.1.4-7 A Negative Length Is Refused
    [Tags]    CRRP3    reconstructed
    Status Is Out Of Bounds    fciOffset=0    fciLength=-1

6.1.1.4-8 Offset Plus Length Beyond The Array Is Refused
    [Tags]    CRRP4    reconstructed
    Status Is Out Of Bounds    fciOffset=20    fciLength=15

6.1.1.4-9 An Offset At The Array's End Is Refused
    [Tags]    CRRP4
    Status Is Out Of Bounds    fciOffset=34    fciLength=1


*** Keywords ***
Status Is Out Of Bounds
    [Documentation]    The call throws, and leaves an array of 34 bytes as it was.
    [Arguments]    &{range}
    Applet Calls    SIMView.status    fci=55*34    &{range}
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException
    Expect Buffer    55*34
