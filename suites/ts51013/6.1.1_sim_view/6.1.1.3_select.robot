*** Settings ***
Documentation       TS 51.013 6.1.1.3: ``SIMView.select`` without the FCI.

Resource            uicctest/ts51013/sim_files.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_1_SVW_SLCTS


*** Test Cases ***
6.1.1.3-1 A Transparent File Is Selected
    [Documentation]    The row prints the ICCID of annex C.1. Here it is the card's own, which cannot be changed.
    [Tags]    CRRN1
    ${iccid} =    Read File    ${EF_ICCID}
    Applet Calls    SIMView.select    fid=FID_EF_ICCID
    Applet Calls    SIMView.readBinary    fileOffset=0    resp=byte[20]    respOffset=0    respLength=10
    Trigger Applet
    Expect No Exception
    Expect Result    10
    Expect Buffer    ${iccid}    00*10

6.1.1.3-2 Selecting The MF Leaves No Current EF
    [Tags]    CRRN2
    Applet Selects    ${MF}/${EF_ICCID}
    Applet Selects    ${MF}
    Applet Calls    SIMView.readBinary    fileOffset=0    resp=byte[20]    respOffset=0    respLength=1
    Trigger Applet
    Expect SIMViewException    NO_EF_SELECTED

6.1.1.3-3 A Linear Fixed File Starts With No Current Record
    [Tags]    CRRN3
    Applet Selects    ${MF}/${EF_LARU}
    Applet Reads Record    ABSOLUTE_CURRENT
    Trigger Applet
    Expect SIMViewException    RECORD_NUMBER_NOT_AVAILABLE

6.1.1.3-4 A Cyclic File Starts At The Record Last Written
    [Tags]    CRRN4
    Keep File    ${EF_CARU}
    Applet Selects    ${MF}/${EF_CARU}
    Applet Writes Cyclic Record    01 02 03
    Applet Steps Through Records    1
    Applet Calls And Checks    SIMView.select    fid=0x6F09
    Applet Reads Record    ABSOLUTE_CURRENT    length=3
    Trigger Applet
    Expect Record Read    01 02 03

6.1.1.3-5 Child, Parent, Sibling, Self And MF Can Be Selected
    [Tags]    CRRN6
    Skip Unless Card Has Service    image
    FOR    ${fid}    IN    @{DIRECTORY_WALK}
        Applet Selects    ${fid}
        Applet Calls    SIMView.status    fci=byte[6]    fciOffset=0    fciLength=6
    END
    Trigger Applet
    FOR    ${fid}    IN    @{DIRECTORY_WALK}
        Expect Result    6
        Expect Buffer    XX*4 ${fid}
    END

6.1.1.3-6 A File Of Another Directory Is Not Found
    [Tags]    CRRC1
    Applet Selects    ${MF}
    Applet Calls    SIMView.select    fid=FID_EF_ACM
    Trigger Applet
    Expect SIMViewException    FILE_NOT_FOUND
