*** Settings ***
Documentation       TS 51.013 6.3.8.7: the order in which an event reaches its applets.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_TIN_PRLV


*** Variables ***
${EVENT}    EVENT_UNFORMATTED_SMS_PP_ENV


*** Test Cases ***
6.3.8.7-0 An Unformatted Message Triggers A Registered Applet
    [Documentation]    Row 0 only sets up. This check of TS 43.019 is no published case.
    [Tags]    supplementary    CRRN1
    Install Probe    Applet1    events=${EVENT}    priority=1
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=${EVENT}

6.3.8.7-1 Priority 1 Precedes An Older 2
    [Tags]    CRRN1
    Install Probe    Applet1    events=${EVENT}    priority=2
    Install Probe    Applet2    events=${EVENT}    priority=1
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet2    Applet1    event=${EVENT}

6.3.8.7-2 Priority 1 Precedes A Newer 2
    [Tags]    CRRN1
    Install Probe    Applet1    events=${EVENT}    priority=1
    Install Probe    Applet2    events=${EVENT}    priority=2
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    Applet2    event=${EVENT}

6.3.8.7-3 Priority 7F Precedes An Older 80
    [Tags]    CRRN1
    Install Probe    Applet1    events=${EVENT}    priority=0x80
    Install Probe    Applet2    events=${EVENT}    priority=0x7F
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet2    Applet1    event=${EVENT}

6.3.8.7-4 Priority 7F Precedes A Newer 80
    [Documentation]    Erratum. Printed: Applet2 (priority ``80``) precedes Applet1 (``7F``). Used: Applet1 comes
    ...    first. The lower value has the higher priority (CRRN1, row 3).
    [Tags]    CRRN1    erratum
    Install Probe    Applet1    events=${EVENT}    priority=0x7F
    Install Probe    Applet2    events=${EVENT}    priority=0x80
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    Applet2    event=${EVENT}

6.3.8.7-5 Of One Priority The Newest Comes First
    [Tags]    CRRN2
    Install Probe    Applet1    events=${EVENT}    priority=1
    Install Probe    Applet2    events=${EVENT}    priority=1
    Install Probe    Applet3    events=${EVENT}    priority=1
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet3    Applet2    Applet1    event=${EVENT}

6.3.8.7-6 Priority Orders The Applets Of Two Classes
    [Tags]    CRRN1
    Install Probe    Applet1    events=${EVENT}    priority=2
    Install Probe    Applet2    events=${EVENT}    priority=1    applet_class=2
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet2    Applet1    event=${EVENT}

6.3.8.7-7 Age Orders The Applets Of Two Classes
    [Tags]    CRRN2
    Install Probe    Applet1    events=${EVENT}    priority=1
    Install Probe    Applet2    events=${EVENT}    priority=1    applet_class=2
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet2    Applet1    event=${EVENT}

6.3.8.7-8 Priority Orders The Applets Of Two Packages
    [Tags]    CRRN1
    Install Probe    Applet1    events=${EVENT}    priority=2
    Install Probe    Applet2    events=${EVENT}    priority=1    package=2
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet2    Applet1    event=${EVENT}

6.3.8.7-9 Age Orders The Applets Of Two Packages
    [Tags]    CRRN2
    Install Probe    Applet1    events=${EVENT}    priority=1
    Install Probe    Applet2    events=${EVENT}    priority=1    package=2
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet2    Applet1    event=${EVENT}

6.3.8.7-10 The Applets Of Two Packages Interleave
    [Tags]    CRRN1    CRRN2
    Install Probe    Applet1    events=${EVENT}    priority=1
    Install Probe    Applet2    events=${EVENT}    priority=2
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    Applet2    event=${EVENT}
    Install Probe    Applet3    events=${EVENT}    priority=1    package=2
    Install Probe    Applet4    events=${EVENT}    priority=2    package=2
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet3    Applet1    Applet4    Applet2    event=${EVENT}

6.3.8.7-11 Deletions Leave The Order Of The Rest
    [Tags]    CRRN2
    Install Probe    Applet1    events=${EVENT}    priority=1
    Install Probe    Applet2    events=${EVENT}    priority=1
    Install Probe    Applet3    events=${EVENT}    priority=1
    Install Probe    Applet4    events=${EVENT}    priority=1
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet4    Applet3    Applet2    Applet1    event=${EVENT}
    Delete Probe    Applet4
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet3    Applet2    Applet1    event=${EVENT}
    Delete Probe    Applet3
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet2    Applet1    event=${EVENT}

6.3.8.7-12 An Applet Installed Again Counts As The Newest
    [Tags]    CRRN1    CRRN2
    Install Probe    Applet1    events=${EVENT}    priority=1
    Install Probe    Applet2    events=${EVENT}    priority=2
    Install Probe    Applet3    events=${EVENT}    priority=1
    Install Probe    Applet4    events=${EVENT}    priority=2
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet3    Applet1    Applet4    Applet2    event=${EVENT}
    Delete Probe    Applet1
    Install Probe    Applet5    events=${EVENT}    priority=2
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet3    Applet5    Applet4    Applet2    event=${EVENT}
    Install Probe    Applet1    events=${EVENT}    priority=1
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    Applet3    Applet5    Applet4    Applet2    event=${EVENT}
