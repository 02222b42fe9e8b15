*** Settings ***
Documentation       Test applications and steps for remote application management (TS 103 481 6.5).
...
...                 A suite file has `Prepare RAM Suite` and `Prepare OTA Test` as its set-ups, and
...                 `Restore Card` as both teardowns. Probe instances play the applications of annex E.3.
...                 The applet `bare` plays those that are loaded in a test or have no toolkit parameters.

Resource            ota.resource
Variables           uicctest.locations.ShippedApplets


*** Variables ***
# Names in the profile: the application provider's security domain (AID40), and the key set of the
# issuer security domain that has a 32-byte AES DEK (4.5.2).
${PROVIDER}         provider
${AES_KEY_SET}      aes

# TARs that no AID holds and nothing on the card may have. An application's own is its `.tar`.
${TAR007}           6E 10 07
${TAR009}           6E 10 09
${TAR026}           6E 10 26
${TAR028}           6E 10 28
# HTTPS names an application by its AID. Nothing on the card may have this one.
${ABSENT_AID}       F0 75 69 63 63 74 65 73 74 FF FF FF 6E 10 06 02

&{BARE}             package_aid=F0 75 69 63 63 74 65 73 74 FF FF FF 6E 00 00 00
...                 class_aid=F0 75 69 63 63 74 65 73 74 FF FF FF 6E 01 00 01
...                 aid=F0 75 69 63 63 74 65 73 74 FF FF FF 6E 01 01 02

# The volatile and non-volatile data space limits, as most cases give them.
${NO_LIMITS}        C8 02 FF FF C7 02 FF FF


*** Keywords ***
Prepare RAM Suite
    [Documentation]    The SET UP MENU that follows a change is no part of these cases, so it is answered.
    Prepare OTA Suite
    Manage Card Over The Air
    Set Proactive Answering    AUTOMATIC

Prepare Loading Suite
    [Documentation]    For cases that install with no probe. One installation shows whether the card needs C7 and C8.
    Prepare RAM Suite
    Load Package    ${BARE_CAP}
    Install Applet    ${BARE.package_aid}    ${BARE.class_aid}    ${BARE.aid}    api=NONE
    Delete Applet    ${BARE.aid}
    Delete Package    ${BARE.package_aid}

Prepare Test Application
    [Documentation]    Has a probe ready for INSTALL, and returns it. Once installed, it listens for
    ...    this event and, with `menu=True`, has two menu entries. For an INSTALL that must be refused,
    ...    `Declare Probe` is enough.
    [Arguments]    ${name}    ${api}    ${menu: bool}=False    ${event}=EVENT_FORMATTED_SMS_PP_ENV
    IF    ${menu}    Skip Unless Items 1 And 2 Are Free
    ${application} =    Declare Probe    ${name}    api=${api}
    On Installation    ${name}
    Applet Calls And Checks    ToolkitRegistry.setEvent    ${event}
    IF    ${menu}
        Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "Entry 1"    0    7    0    false    0    0
        Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "Entry 2"    0    7    0    false    0    0
    END
    RETURN    ${application}

Skip Unless Items 1 And 2 Are Free
    [Documentation]    The cases print these menu identifiers, which a resident applet may have.
    Set Aside Resident Applets
    Skip Unless Residents Leave    items=01 02

Skip If Card May Lack Tagged Status
    [Documentation]    Follows a GET STATUS in the tagged format, which a card up to Release 5 may refuse.
    ${is_unknown} =    Run Keyword And Return Status    Expect Remote Status    6A 86
    IF    ${is_unknown}
        ${release} =    Get Card Release
        IF    ${release} <= 5
            Skip As Not Applicable    a card of Release ${release} need not have the tagged format (TS 23.048 A.1.1.3).
        END
    END

Send Install Script
    [Documentation]    Sends INSTALL [for install] with these parameters, INSTALL [for make selectable]
    ...    and GET RESPONSE, coded as in table C.1. `daps` are those of `Build Install For Install`.
    ...    A card that needs C7 and C8 gets them too, or it would refuse every INSTALL for that alone.
    [Arguments]    ${application}    @{parameters}    &{daps}
    ${install} =    Build Install For Install    ${application.package_aid}    ${application.class_aid}
    ...    ${application.aid}    C9 01 00    @{parameters}    privileges=00 00 00    memory_if_needed=True    &{daps}
    ${make_selectable} =    Build Install For Make Selectable    ${application.aid}    privileges=00 00 00
    Send Compact Script    ${RAM}    ${install}    ${make_selectable}    GET RESPONSE

Send Combined Install Script
    [Documentation]    Sends INSTALL [for install and make selectable] and GET RESPONSE.
    [Arguments]    ${application}
    ${install} =    Build Install For Install    ${application.package_aid}    ${application.class_aid}
    ...    ${application.aid}    C9 01 00    privileges=00 00 00    selectable=True    memory_if_needed=True
    Send Compact Script    ${RAM}    ${install}    GET RESPONSE

Select Test Application
    [Documentation]    Selects it as table C.1 does, on a logical channel (4.5.5): this one, or a new one.
    ...    Returns the channel.
    [Arguments]    ${application}    ${channel}=${NONE}
    IF    $channel is None
        ${channel} =    Open Logical Channel
    END
    Send APDU    00 A4 04 0C 10    ${application.aid}    channel=${channel}
    RETURN    ${channel}

Send Test Command
    [Documentation]    Sends 00 01 00 00 to a test application: in a secured packet to its TAR or, over
    ...    HTTPS, in a script of indefinite length (4.4.1) to its AID.
    [Arguments]    ${tar}    ${spi}=16 21    ${aid}=${NONE}
    ${in_use} =    Get Bearer
    IF    $in_use == "https"
        Send Expanded Script    ${aid}    00 01 00 00    indefinite=True
    ELSE
        Send Compact Script    ${tar}    RAW 00 01 00 00    spi=${spi}
    END

Test Application Answers
    [Documentation]    The test command, sent to this TAR, triggers this application alone, whose 01 90 00 comes back.
    ...    Over HTTPS, it answers the same in the expanded format.
    [Arguments]    ${application}    ${tar}    ${spi}=16 21
    ${in_use} =    Get Bearer
    IF    $in_use == "https"
        ${answer} =    Build Bytes    AF 80 23 02 90 00 00 00
    ELSE
        ${answer} =    Build Bytes    01 90 00
    END
    ${length} =    Get Length    ${answer}
    On Triggering    ${application.name}
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${answer}    0    ${length}
    IF    $application.values.api.family == "sim"
        Applet Calls And Checks    EnvelopeResponseHandler.post    SW1_RP_ACK
    ELSE
        Applet Calls And Checks    EnvelopeResponseHandler.post    true
    END
    Send Test Command    ${tar}    ${spi}    ${application.aid}
    Expect Response    ${answer}
    Expect Triggered    ${application.name}    event=EVENT_FORMATTED_SMS_PP_ENV

TAR Is Unknown
    [Documentation]    The test command, sent to this TAR, gets status 09 and triggers nothing. The PoR is
    ...    asked for in the SMS-DELIVER-REPORT: one by SMS-SUBMIT may be announced with 91 XX, not 6X XX.
    ...    Over HTTPS the command goes to this AID, and gets "unknown application".
    [Arguments]    ${tar}    ${aid}=${ABSENT_AID}
    Send Test Command    ${tar}    spi=16 01    aid=${aid}
    ${in_use} =    Get Bearer
    IF    $in_use == "sms"
        # In T=1 the report comes at once, with 90 00 in place of 61 XX (TS 102 221 7.3.2).
        Expect Status    6X XX or 90 00    first=True
        Expect Data    02 71 00 ...
    END
    Expect PoR    TAR_UNKNOWN
    Expect Not Triggered

Application Reads Through SIMView
    [Documentation]    Triggers the application to read a whole EF of DF_TEST. The outcome of `readBinary`
    ...    is left to check; its buffer starts full of AA.
    [Arguments]    ${application}    ${file}    ${size}=120
    On Triggering    ${application.name}
    Applet Calls And Checks    SIMSystem.getTheSIMView    outcome=not null
    Read File With View    ${application}    SIMView    DF_TEST    ${file}    ${size}

Application Reads Through FileView
    [Documentation]    As `Application Reads Through SIMView`, with the view of the UICC file system.
    [Arguments]    ${application}    ${file}    ${size}=120
    On Triggering    ${application.name}
    Applet Calls And Checks    UICCSystem.getTheUICCView    NOT_A_TRANSIENT_OBJECT    outcome=not null
    Read File With View    ${application}    FileView    DF_TEST    ${file}    ${size}

Read File With View
    [Documentation]    Has the view that the application has just obtained select and read, and triggers it.
    [Arguments]    ${application}    ${view}    ${directory}    ${file}    ${size}
    Applet Calls And Checks    ${view}.select    fid=${directory}
    Applet Calls And Checks    ${view}.select    fid=${file}
    Applet Calls    ${view}.readBinary    fileOffset=0    resp=AA*${size}    respOffset=0    respLength=${size}
    Send Envelope SMS-PP    to=${application.name}

Expect Blank File Was Read
    [Documentation]    `readBinary` gave the 120 bytes of FF.
    Expect Result    120
    Expect Buffer    FF*120
