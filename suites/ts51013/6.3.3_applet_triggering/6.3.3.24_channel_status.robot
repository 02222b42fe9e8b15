*** Settings ***
Documentation       TS 51.013 6.3.3.24: triggering by ``EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS``.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EDCS


*** Variables ***
${EVENT}    EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS


*** Test Cases ***
6.3.3.24-1 The Registration Takes Effect With A Successful OPEN CHANNEL
    [Documentation]    Erratum. Printed: steps 8 and 5 send the event "data available". Used: "channel status". The
    ...    applet never registers to the printed event, so the step could not fail. It is copied from 6.3.3.23.
    [Tags]    CRRN2    CRRN3    erratum
    Channel Event Awaits An Open Channel    ${EVENT}

6.3.3.24-2 The Event Triggers The Owner Of The Channel
    [Tags]    CRRN1
    Channel Event Triggers The Owner    ${EVENT}

6.3.3.24-3 A Failed CLOSE CHANNEL Leaves The Registration
    [Tags]    CRRN4
    Second Channel Closes At The Second Attempt    ${EVENT}

6.3.3.24-4 A Closed Channel Triggers Nothing
    [Tags]    CRRN2
    Second Channel Closes At The Second Attempt    ${EVENT}
    Event Passes Unnoticed    ${EVENT}    channel_status=82 00
    Event Triggers    ${EVENT}    Applet1    channel_status=81 00

6.3.3.24-5 A Reset Ends The Registration For The Channel
    [Documentation]    Erratum. Printed: steps 8 and 5 send the event "data available". Used: "channel status". The
    ...    applet never registers to the printed event, so the step could not fail. It is copied from 6.3.3.23.
    [Tags]    CRRN2    erratum
    Channel Event Ends With The Session    ${EVENT}
