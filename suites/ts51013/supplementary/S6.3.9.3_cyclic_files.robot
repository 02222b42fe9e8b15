*** Settings ***
Documentation       Supplementary tests, which are no published cases: cyclic files (TS 51.013 6.3.9.3).

Resource            uicctest/ts51013/sim_files.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Test That Changes    ${EF_CARU}
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_FSC_CURE    supplementary


*** Test Cases ***
S6.3.9.3-1 An Applet's Increase Is Record 1 For The Subscriber
    [Documentation]    TS 43.019 5.2, ``increase``. Records are read by number, as the text is
    ...    inconsistent on where the subscriber's record pointer then stands.
    [Tags]    CRRN5
    Applet Selects    ${EF_CARU}
    Applet Writes Cyclic Record    00 00 05
    Applet Calls    SIMView.increase    incr=00 00 02    incrOffset=0    resp=FF FF FF    respOffset=0
    Trigger Applet
    Expect Result    3
    Expect Records    ${EF_CARU}    00 00 07    00 00 05
