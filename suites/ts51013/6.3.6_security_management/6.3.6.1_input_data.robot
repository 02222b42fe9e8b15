*** Settings ***
Documentation       TS 51.013 6.3.6.1: the framework checks and deciphers what comes in.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_FWS_INDA


*** Variables ***
# 150 bytes, which take two short messages.
${LONG_DATA}        01..96
# Both have a cryptographic checksum, and ask for no PoR.
&{CIPHERED}         spi=0E 00    key_set=${KEY_SET}    counter=00 00 00 00 01
&{CHECKSUMMED}      spi=0A 00    key_set=${KEY_SET}    counter=00 00 00 00 01


*** Test Cases ***
6.3.6.1-1 An SMS Envelope Is Checked And Deciphered
    [Tags]    CRRN1    CRRN5
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV
    GROUP    Step 1: a single message for Applet1
        On Triggering    Applet1
        Applet Copies And Checks    EnvelopeHandler    secured data    content=01
        Send Envelope SMS-PP    01    to=Applet1    &{CIPHERED}
        Expect Status    90 00
        Expect Triggered    Applet1
    END
    GROUP    Step 2: a concatenated message for Applet1
        On Triggering    Applet1
        Applet Copies And Checks    EnvelopeHandler    secured data    content=${LONG_DATA}
        Send Envelope SMS-PP    ${LONG_DATA}    to=Applet1    &{CIPHERED}
        Expect Status    90 00
        Expect Triggered    Applet1
    END

6.3.6.1-2 Each Of Two Applets Gets An SMS Envelope With Its Own Security
    [Tags]    CRRN1    CRRN5
    Install Probes    Applet1    Applet2    events=EVENT_FORMATTED_SMS_PP_ENV
    GROUP    Step 1: a single message for Applet1
        On Triggering    Applet1
        Applet Copies And Checks    EnvelopeHandler    secured data    content=03
        Send Envelope SMS-PP    03    to=Applet1    &{CIPHERED}
        Expect Status    90 00
        Expect Triggered    Applet1
    END
    GROUP    Step 2: a concatenated message for Applet1
        On Triggering    Applet1
        Applet Copies And Checks    EnvelopeHandler    secured data    content=${LONG_DATA}
        Send Envelope SMS-PP    ${LONG_DATA}    to=Applet1    &{CIPHERED}
        Expect Status    90 00
        Expect Triggered    Applet1
    END
    GROUP    Step 3: a single message for Applet2
        On Triggering    Applet2
        Applet Copies And Checks    EnvelopeHandler    secured data    content=05
        Send Envelope SMS-PP    05    to=Applet2    spi=00 00
        Expect Status    90 00
        Expect Triggered    Applet2
    END
    GROUP    Step 4: a concatenated message for Applet2
        On Triggering    Applet2
        Applet Copies And Checks    EnvelopeHandler    secured data    content=${LONG_DATA}
        Send Envelope SMS-PP    ${LONG_DATA}    to=Applet2    spi=00 00
        Expect Status    90 00
        Expect Triggered    Applet2
    END

6.3.6.1-3 An SMS Envelope With A Wrong Checksum Triggers Nothing
    [Documentation]    Adds a check that the same packet with the right checksum triggers the applet.
    [Tags]    CRRN1    CRRN2
    Install Probes    Applet1    Applet2    events=EVENT_FORMATTED_SMS_PP_ENV
    GROUP    Step 1: a single message
        Send Envelope SMS-PP    07    to=Applet1    spoil=checksum    &{CHECKSUMMED}
        Expect Status    90 00
        Expect Not Triggered
    END
    GROUP    Added: the same with the right checksum
        Send Envelope SMS-PP    07    to=Applet1    &{CHECKSUMMED}
        Expect Triggered    Applet1
    END
    GROUP    Step 2: a concatenated message
        Send Envelope SMS-PP    ${LONG_DATA}    to=Applet1    spoil=checksum    &{CHECKSUMMED}
        Expect Status    90 00
        Expect Not Triggered
    END
    GROUP    Added: the same with the right checksum
        Send Envelope SMS-PP    ${LONG_DATA}    to=Applet1    &{CHECKSUMMED}
        Expect Triggered    Applet1
    END

6.3.6.1-4 A Cell Broadcast Is Checked And Deciphered
    [Tags]    CRRN3    CRRN5
    Skip Unless Card Takes    EVENT_FORMATTED_SMS_CB
    Install Probe    Applet3    events=EVENT_FORMATTED_SMS_CB
    GROUP    Step 1: a page for Applet3
        On Triggering    Applet3
        Applet Copies And Checks    EnvelopeHandler    secured data    content=01
        Send Envelope Cell Broadcast    01    to=Applet3    &{CIPHERED}
        Expect Status    90 00
        Expect Triggered    Applet3
    END

6.3.6.1-5 Each Of Two Applets Gets A Cell Broadcast With Its Own Security
    [Tags]    CRRN3    CRRN5
    Skip Unless Card Takes    EVENT_FORMATTED_SMS_CB
    Install Probes    Applet3    Applet4    events=EVENT_FORMATTED_SMS_CB
    GROUP    Step 1: a page for Applet3
        On Triggering    Applet3
        Applet Copies And Checks    EnvelopeHandler    secured data    content=02
        Send Envelope Cell Broadcast    02    to=Applet3    &{CIPHERED}
        Expect Status    90 00
        Expect Triggered    Applet3
    END
    GROUP    Step 2: a page for Applet4
        On Triggering    Applet4
        Applet Copies And Checks    EnvelopeHandler    secured data    content=03
        Send Envelope Cell Broadcast    03    to=Applet4    spi=00 00
        Expect Status    90 00
        Expect Triggered    Applet4
    END

6.3.6.1-6 A Cell Broadcast With A Wrong Checksum Triggers Nothing
    [Documentation]    Adds a check that the same packet with the right checksum triggers the applet.
    [Tags]    CRRN2    CRRN3
    Skip Unless Card Takes    EVENT_FORMATTED_SMS_CB
    Install Probes    Applet3    Applet4    events=EVENT_FORMATTED_SMS_CB
    GROUP    Step 1: a page
        Send Envelope Cell Broadcast    04    to=Applet3    spoil=checksum    &{CHECKSUMMED}
        Expect Status    90 00
        Expect Not Triggered
    END
    GROUP    Added: the same with the right checksum
        Send Envelope Cell Broadcast    04    to=Applet3    &{CHECKSUMMED}
        Expect Triggered    Applet3
    END

6.3.6.1-7 An SMS Record Is Checked And Deciphered
    [Tags]    CRRN4    CRRN5
    Skip Unless Card Takes    EVENT_FORMATTED_SMS_PP_UPD
    Install Probe    Applet5    events=EVENT_FORMATTED_SMS_PP_UPD
    GROUP    Step 1: a single message for Applet5
        On Triggering    Applet5
        Applet Copies And Checks    EnvelopeHandler    secured data    content=01
        Send Update Record SMS-PP    01    to=Applet5    &{CIPHERED}
        Expect Status    90 00
        Expect Triggered    Applet5
    END
    GROUP    Step 2: a concatenated message for Applet5
        On Triggering    Applet5
        Applet Copies And Checks    EnvelopeHandler    secured data    content=${LONG_DATA}
        Send Update Record SMS-PP    ${LONG_DATA}    to=Applet5    &{CIPHERED}
        Expect Status    90 00
        Expect Triggered    Applet5
    END

6.3.6.1-8 Each Of Two Applets Gets An SMS Record With Its Own Security
    [Tags]    CRRN4    CRRN5
    Skip Unless Card Takes    EVENT_FORMATTED_SMS_PP_UPD
    Install Probes    Applet5    Applet6    events=EVENT_FORMATTED_SMS_PP_UPD
    GROUP    Step 1: a single message for Applet5
        On Triggering    Applet5
        Applet Copies And Checks    EnvelopeHandler    secured data    content=03
        Send Update Record SMS-PP    03    to=Applet5    &{CIPHERED}
        Expect Status    90 00
        Expect Triggered    Applet5
    END
    GROUP    Step 2: a concatenated message for Applet5
        On Triggering    Applet5
        Applet Copies And Checks    EnvelopeHandler    secured data    content=${LONG_DATA}
        Send Update Record SMS-PP    ${LONG_DATA}    to=Applet5    &{CIPHERED}
        Expect Status    90 00
        Expect Triggered    Applet5
    END
    GROUP    Step 3: a single message for Applet6
        On Triggering    Applet6
        Applet Copies And Checks    EnvelopeHandler    secured data    content=05
        Send Update Record SMS-PP    05    to=Applet6    spi=00 00
        Expect Status    90 00
        Expect Triggered    Applet6
    END
    GROUP    Step 4: a concatenated message for Applet6
        On Triggering    Applet6
        Applet Copies And Checks    EnvelopeHandler    secured data    content=${LONG_DATA}
        Send Update Record SMS-PP    ${LONG_DATA}    to=Applet6    spi=00 00
        Expect Status    90 00
        Expect Triggered    Applet6
    END

6.3.6.1-9 An SMS Record With A Wrong Checksum Triggers Nothing
    [Documentation]    Adds a check that the same packet with the right checksum triggers the applet.
    [Tags]    CRRN2    CRRN4
    Skip Unless Card Takes    EVENT_FORMATTED_SMS_PP_UPD
    Install Probes    Applet5    Applet6    events=EVENT_FORMATTED_SMS_PP_UPD
    GROUP    Step 1: a single message
        Send Update Record SMS-PP    07    to=Applet5    spoil=checksum    &{CHECKSUMMED}
        Expect Status    90 00
        Expect Not Triggered
    END
    GROUP    Added: the same with the right checksum
        Send Update Record SMS-PP    07    to=Applet5    &{CHECKSUMMED}
        Expect Triggered    Applet5
    END
    GROUP    Step 2: a concatenated message
        Send Update Record SMS-PP    ${LONG_DATA}    to=Applet5    spoil=checksum    &{CHECKSUMMED}
        Expect Status    90 00
        Expect Not Triggered
    END
    GROUP    Added: the same with the right checksum
        Send Update Record SMS-PP    ${LONG_DATA}    to=Applet5    &{CHECKSUMMED}
        Expect Triggered    Applet5
    END
