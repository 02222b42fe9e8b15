*** Settings ***
Documentation       TS 51.013 6.3.8.8: how many channels an applet gets.
...
...                 Toolkit parameters are priority, timers, text length, menu entries,
...                 each entry's position and identifier, channels, and the length of the security level.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_TIN_CHAL


*** Test Cases ***
6.3.8.8-1 Eight Channels Are Refused
    [Tags]    CRRC2
    Installation Is Refused    Applet1    toolkit=01 00 00 00 08 00    allowed=01 00 00 00 07 00

6.3.8.8-2 An Applet With Four Channels Is Installed
    [Tags]    CRRN1
    Installation Succeeds    Applet2    toolkit=01 00 00 00 04 00

6.3.8.8-3 The Applet Opens Its Four Channels
    [Tags]    CRRN1
    Second Applet Has Four Channels

6.3.8.8-4 The Applet Cannot Ask For A Fifth Channel
    [Tags]    CRRC1
    Second Applet Has Four Channels
    On Triggering    Applet2
    Queue Open Channel    outcome=${NOT_ALLOWED}
    Trigger Applet    to=Applet2
    Expect Triggered    Applet2

6.3.8.8-5 An Applet With Seven Channels Is Installed While Four Are Open
    [Tags]    CRRC2
    Second Applet Has Four Channels
    Installation Succeeds    Applet3    toolkit=01 00 00 00 07 00

6.3.8.8-6 The Second Applet Opens The Other Three Channels
    [Tags]    CRRC2
    Second Applet Has Four Channels
    Install Probe    Applet3    channels=7
    Applet Opens Channels    Applet3    5    6    7

6.3.8.8-7 An Eighth Channel Is The Terminal's To Refuse
    [Tags]    CRRC2
    Second Applet Has Four Channels
    Install Probe    Applet3    channels=7
    Applet Opens Channels    Applet3    5    6    7
    On Triggering    Applet3
    Queue Open Channel    outcome=0x3A
    Send Envelope SMS-PP    to=Applet3
    Answer Proactive Command    OPEN CHANNEL    result=BIP ERROR    reply_additional=01
    Expect Status    90 00
    Expect Triggered    Applet3


*** Keywords ***
Second Applet Has Four Channels
    [Documentation]    Applet2 may have four channels, and opens 1 to 4.
    Install Probe    Applet2    channels=4
    Applet Opens Channels    Applet2    1    2    3    4
