*** Settings ***
Documentation       TS 103 481 6.2.2: the expanded remote application data format.

Resource            uicctest/ts103481/ota.resource

Suite Setup         Prepare OTA Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    expanded-format


*** Test Cases ***
6.2.2.1 Commands In A Template Of Definite Length
    [Tags]    RQ01_0001    RQ01_0002    RQ01_0003    RQ01_0005    RQ02_0301    RQ02_0302    RQ02_0303
    ...    RQ02_0401    RQ02_0402    RQ02_0405    RQ02_0801    RQ02_0801a    RQ02_0803    RQ02_0805
    ...    RQ02_0806    RQ02_0807    RQ02_0820    RQ02_0821    RQ04_0101    RQ04_0102
    Use Blank File    DF_TEST/EF_TARU
    GROUP    Step 1: Only the last status word is returned
        Send Expanded Script    ${RFM}    SELECT MF    SELECT DF_TEST
        Expect Response    AB 07 80 01 02 23 02 90 00
    END
    GROUP    Step 2: Le 00 reads the whole file
        Send Expanded Script    ${RFM}    SELECT MF    SELECT DF_TEST    SELECT EF_TARU    READ BINARY
        Expect Response    AB 7F 80 01 04 23 7A FF*120 90 00
    END
    GROUP    Step 3: A command without Le returns no data
        Send Expanded Script    ${RFM}    SELECT MF    SELECT DF_TEST    SELECT EF_TARU    UPDATE BINARY 01 01 01
        Expect Response    AB 07 80 01 04 23 02 90 00
    END

6.2.2.2 Badly Formed Commands In A Template Of Definite Length
    [Tags]    RQ01_0001    RQ01_0002    RQ01_0003    RQ01_0005    RQ02_0301    RQ02_0302    RQ02_0303
    ...    RQ02_0401    RQ02_0801    RQ02_0801a    RQ02_0803    RQ02_0805    RQ02_0806    RQ02_0807
    ...    RQ02_0809    RQ02_0810    RQ02_0811    RQ02_0812    RQ02_0820    RQ02_0821    RQ04_0101
    ...    RQ04_0102
    GROUP    Step 1: An unknown tag
        Send Expanded Script    ${RFM}    SELECT MF    SELECT DF_TEST    SELECT EF_TARU    RAW 23 05 00 B0 00 00 00
        Expect Response    AB 06 80 01 04 90 01 01
    END
    GROUP    Step 2: A length that passes the end of the template
        Send Expanded Script    ${RFM}    SELECT MF    SELECT DF_TEST    SELECT EF_TARU    RAW 22 0F 00 B0 00 00 00
        Expect Response    AB 06 80 01 04 90 01 02
    END
    GROUP    Step 3: No length
        Send Expanded Script    ${RFM}    SELECT MF    SELECT DF_TEST    SELECT EF_TARU    RAW 22 00 B0 00 00 00
        Expect Response    AB 06 80 01 04 90 01 02
        ...    or AB 06 80 01 04 90 01 03
    END

6.2.2.3 Commands In A Template Of Indefinite Length
    [Tags]    RQ01_0001    RQ01_0002    RQ01_0003    RQ01_0005    RQ02_0301a    RQ02_0302    RQ02_0303
    ...    RQ02_0401    RQ02_0402    RQ02_0802    RQ02_0802a    RQ02_0804    RQ04_0101    RQ04_0102
    Use Blank File    DF_TEST/EF_TARU
    GROUP    Step 1: Each command has its response
        Send Expanded Script    ${RFM}    SELECT MF    SELECT DF_TEST    indefinite=True
        Expect Response    AF 80 23 02 90 00 23 02 90 00 00 00
    END
    GROUP    Step 2: The first byte is updated
        Send Expanded Script    ${RFM}    SELECT MF    SELECT DF_TEST    SELECT EF_TARU
        ...    UPDATE BINARY 00    indefinite=True
        Expect Response    AF 80 23 02 90 00 23 02 90 00 23 02 90 00 23 02 90 00 00 00
    END
    GROUP    Step 3: Le 00 reads the whole file
        Send Expanded Script    ${RFM}    SELECT MF    SELECT DF_TEST    SELECT EF_TARU
        ...    READ BINARY    indefinite=True
        Expect Response    AF 80 23 02 90 00 23 02 90 00 23 02 90 00 23 7A 00 FF*119 90 00 00 00
    END

6.2.2.4 Badly Formed Commands In A Template Of Indefinite Length
    [Tags]    RQ01_0001    RQ01_0002    RQ01_0003    RQ01_0005    RQ02_0301a    RQ02_0302    RQ02_0303
    ...    RQ02_0401    RQ02_0802    RQ02_0802a    RQ02_0804    RQ02_0806    RQ02_0807    RQ02_0809
    ...    RQ02_0811    RQ02_0812    RQ04_0101    RQ04_0102
    GROUP    Step 1: An unknown tag
        Send Expanded Script    ${RFM}    SELECT MF    SELECT DF_TEST    SELECT EF_TARU
        ...    RAW 23 05 00 B0 00 00 00    indefinite=True
        Expect Response    AF 80 23 02 90 00 23 02 90 00 23 02 90 00 90 01 01 00 00
    END
    GROUP    Step 2: A length that passes the end of the template
        Send Expanded Script    ${RFM}    SELECT MF    SELECT DF_TEST    SELECT EF_TARU
        ...    RAW 22 0F 00 B0 00 00 00    indefinite=True
        Expect Response    AF 80 23 02 90 00 23 02 90 00 23 02 90 00 90 01 02 00 00
    END
    GROUP    Step 3: No length
        Send Expanded Script    ${RFM}    SELECT MF    SELECT DF_TEST    SELECT EF_TARU
        ...    RAW 22 00 B0 00 00 00 00    indefinite=True
        Expect Response    AF 80 23 02 90 00 23 02 90 00 23 02 90 00 90 01 02 00 00
        ...    or AF 80 23 02 90 00 23 02 90 00 23 02 90 00 90 01 03 00 00
    END

6.2.2.5 Immediate Actions Given In Full, Definite Length
    [Tags]    RQ01_0001    RQ01_0002    RQ01_0003    RQ01_0005    RQ02_0301    RQ02_0302    RQ02_0304
    ...    RQ02_0501    RQ02_0504    RQ02_0509    RQ04_0101    RQ04_0102
    GROUP    Step 1: DISPLAY TEXT
        ${action} =    Build Immediate Action    ${DISPLAY_TEXT}
        Send Expanded Script    ${RFM}    ${action}    SELECT MF
        Perform Immediate Action    ${DISPLAY_TEXT}
        Expect Response    AB 07 80 01 02 23 02 90 00
    END
    GROUP    Step 2: PLAY TONE
        ${action} =    Build Immediate Action    ${PLAY_TONE}
        Send Expanded Script    ${RFM}    ${action}    SELECT MF
        Perform Immediate Action    ${PLAY_TONE}
        Expect Response    AB 07 80 01 02 23 02 90 00
    END
    GROUP    Step 3: REFRESH
        ${action} =    Build Immediate Action    ${REFRESH}
        Send Expanded Script    ${RFM}    ${action}    SELECT MF
        Perform Immediate Action    ${REFRESH}
        Expect Response    AB 07 80 01 02 23 02 90 00
    END

6.2.2.6 Immediate Actions Given By Reference, Definite Length
    [Tags]    RQ02_0301    RQ02_0302    RQ02_0304    RQ02_0502    RQ02_0503    RQ02_0504    RQ02_0508a
    ...    RQ02_0508b    RQ02_0508c    RQ02_0509    RQ02_0801
    Use Blank File    DF_TEST/EF_TARU
    ${indication} =    Build Immediate Action    proactive_session_indication
    ${early_response} =    Build Immediate Action    early_response
    ${display} =    Build Immediate Action    ${DISPLAY_TEXT}
    ${tone} =    Build Immediate Action    ${PLAY_TONE}
    ${record_1} =    Build Immediate Action    record=1
    ${record_2} =    Build Immediate Action    record=2
    GROUP    Step 1: With no session going on, the indication lets the script run
        Send Expanded Script    ${RFM}    ${indication}    ${display}    SELECT MF
        Perform Immediate Action    ${DISPLAY_TEXT}
        Expect Response    AB 07 80 01 03 23 02 90 00
    END
    GROUP    Step 2: An early response comes before the rest of the script
        Send Expanded Script    ${RFM}    SELECT MF    ${tone}    ${early_response}
        ...    SELECT DF_TEST    SELECT EF_TARU    UPDATE BINARY 01    ${display}    ${record_2}
        Perform Immediate Action    ${PLAY_TONE}
        Expect Response    AB 07 80 01 03 23 02 90 00
        Perform Immediate Action    ${DISPLAY_TEXT}
        Perform Immediate Action    ${REFRESH}
        Expect No Proactive Session
    END
    GROUP    Step 3: The commands after the early response have run
        Expect File    DF_TEST/EF_TARU    01 FF*119
    END
    GROUP    Step 4: Both actions are records of EF_RMA
        Send Expanded Script    ${RFM}    ${record_1}    SELECT MF    ${record_2}
        Perform Immediate Action    ${DISPLAY_TEXT}
        Perform Immediate Action    ${REFRESH}
        Expect Response    AB 07 80 01 03 23 02 90 00
    END

6.2.2.7 A Script That Cannot Be Suspended, Definite Length
    [Documentation]    The error arises only during a proactive session (TS 102 226 5.2.1.2), which the initial
    ...    conditions omit. So one is left open, and the PoR is due at once, in the SMS-DELIVER-REPORT.
    [Tags]    erratum    RQ02_0301    RQ02_0302    RQ02_0304    RQ02_0501    RQ02_0509    RQ02_0812a
    ...    RQ02_0813    RQ02_0814
    ${display} =    Build Immediate Action    ${DISPLAY_TEXT}
    Send Expanded Script    ${RFM}    ${display}    por=NONE
    Expect Proactive Command    data=${DISPLAY_TEXT}
    GROUP    Step 1: The card reports a suspension error and starts no session
        ${indication} =    Build Immediate Action    proactive_session_indication
        Send Expanded Script    ${RFM}    ${indication}    SELECT MF    por=DELIVER_REPORT
        Skip If The Card Is Busy
        Skip If The Script Is Suspended    AB 07 80 01 02 23 02 90 00
        Expect Response    AB 06 80 01 01 81 01 01
        Send Terminal Response
        Expect No Proactive Session
    END

6.2.2.8 Immediate Actions Given In Full, Indefinite Length
    [Tags]    RQ01_0003    RQ02_0301a    RQ02_0302    RQ02_0304    RQ02_0501    RQ02_0504    RQ02_0509
    GROUP    Step 1: DISPLAY TEXT
        ${action} =    Build Immediate Action    ${DISPLAY_TEXT}
        Send Expanded Script    ${RFM}    ${action}    SELECT MF    indefinite=True
        Perform Immediate Action    ${DISPLAY_TEXT}
        Expect Response    AF 80 23 02 90 00 00 00
    END
    GROUP    Step 2: PLAY TONE
        ${action} =    Build Immediate Action    ${PLAY_TONE}
        Send Expanded Script    ${RFM}    ${action}    SELECT MF    indefinite=True
        Perform Immediate Action    ${PLAY_TONE}
        Expect Response    AF 80 23 02 90 00 00 00
    END
    GROUP    Step 3: REFRESH
        ${action} =    Build Immediate Action    ${REFRESH}
        Send Expanded Script    ${RFM}    ${action}    SELECT MF    indefinite=True
        Perform Immediate Action    ${REFRESH}
        Expect Response    AF 80 23 02 90 00 00 00
    END

6.2.2.9 Immediate Actions Given By Reference, Indefinite Length
    [Tags]    RQ02_0301a    RQ02_0302    RQ02_0304    RQ02_0502    RQ02_0503    RQ02_0504    RQ02_0508a
    ...    RQ02_0508b    RQ02_0508c    RQ02_0509    RQ02_0801
    Use Blank File    DF_TEST/EF_TARU
    ${indication} =    Build Immediate Action    proactive_session_indication
    ${early_response} =    Build Immediate Action    early_response
    ${display} =    Build Immediate Action    ${DISPLAY_TEXT}
    ${tone} =    Build Immediate Action    ${PLAY_TONE}
    ${record_1} =    Build Immediate Action    record=1
    ${record_2} =    Build Immediate Action    record=2
    GROUP    Step 1: With no session going on, the indication lets the script run
        Send Expanded Script    ${RFM}    ${indication}    ${display}    SELECT MF    indefinite=True
        Perform Immediate Action    ${DISPLAY_TEXT}
        Expect Response    AF 80 23 02 90 00 00 00
    END
    GROUP    Step 2: An early response comes before the rest of the script
        Send Expanded Script    ${RFM}    SELECT MF    ${tone}    ${early_response}
        ...    SELECT DF_TEST    SELECT EF_TARU    UPDATE BINARY 01    ${display}    ${record_2}    indefinite=True
        Perform Immediate Action    ${PLAY_TONE}
        Expect Response    AF 80 23 02 90 00 00 00
        Perform Immediate Action    ${DISPLAY_TEXT}
        Perform Immediate Action    ${REFRESH}
        Expect No Proactive Session
    END
    GROUP    Step 3: The commands after the early response have run
        Expect File    DF_TEST/EF_TARU    01 FF*119
    END
    GROUP    Step 4: Both actions are records of EF_RMA
        Send Expanded Script    ${RFM}    ${record_1}    SELECT MF    ${record_2}    indefinite=True
        Perform Immediate Action    ${DISPLAY_TEXT}
        Perform Immediate Action    ${REFRESH}
        Expect Response    AF 80 23 02 90 00 00 00
    END

6.2.2.10 A Script That Cannot Be Suspended, Indefinite Length
    [Documentation]    The error arises only during a proactive session (TS 102 226 5.2.1.2), which the initial
    ...    conditions omit. So one is left open, and the PoR is due at once, in the SMS-DELIVER-REPORT.
    [Tags]    erratum    RQ02_0301a    RQ02_0302    RQ02_0304    RQ02_0501    RQ02_0509    RQ02_0812b
    ...    RQ02_0813    RQ02_0814
    ${display} =    Build Immediate Action    ${DISPLAY_TEXT}
    Send Expanded Script    ${RFM}    ${display}    por=NONE
    Expect Proactive Command    data=${DISPLAY_TEXT}
    GROUP    Step 1: The card reports a suspension error and starts no session
        ${indication} =    Build Immediate Action    proactive_session_indication
        Send Expanded Script    ${RFM}    ${indication}    SELECT MF    por=DELIVER_REPORT    indefinite=True
        Skip If The Card Is Busy
        Skip If The Script Is Suspended    AF 80 23 02 90 00 00 00
        Expect Response    AF 80 81 01 01 00 00
        Send Terminal Response
        Expect No Proactive Session
    END

6.2.2.11 Error Actions Given In Full, Definite Length
    [Documentation]    The printed response has length 13 for a template of 7 bytes.
    ...    Adds a script without an error, which must set off no action.
    [Tags]    erratum    RQ02_0301    RQ02_0302    RQ02_0305    RQ02_0601    RQ02_0603    RQ02_0605
    ...    RQ02_0606    RQ02_0607
    ${display} =    Build Error Action    ${DISPLAY_TEXT}
    ${no_action} =    Build Error Action
    GROUP    Step 1: READ RECORD of a transparent file sets off the action
        Send Expanded Script    ${RFM}    ${display}    SELECT MF    SELECT DF_TEST    SELECT EF_TPRU
        ...    READ RECORD
        Perform Error Action    DISPLAY TEXT    ${DISPLAY_TEXT}
        Expect Response    AB 07 80 01 05 23 02 6X XX
    END
    GROUP    Step 2: A later empty action cancels it
        Send Expanded Script    ${RFM}    ${display}    SELECT MF    SELECT DF_TEST    SELECT EF_TPRU
        ...    ${no_action}    READ RECORD
        Expect Response    AB 07 80 01 06 23 02 6X XX
        Expect No Proactive Session
    END
    GROUP    A script without an error sets off nothing
        Send Expanded Script    ${RFM}    ${display}    SELECT MF
        Expect Response    AB 07 80 01 02 23 02 90 00
        Expect No Proactive Session
    END

6.2.2.12 An Error Action Given By Reference, Definite Length
    [Documentation]    The printed response has length 13 for a template of 7 bytes.
    [Tags]    erratum    RQ02_0301    RQ02_0302    RQ02_0305    RQ02_0602    RQ02_0604    RQ02_0605
    ...    RQ02_0606
    GROUP    Step 1: The action is the third record of EF_RMA
        ${record_3} =    Build Error Action    record=3
        Send Expanded Script    ${RFM}    ${record_3}    SELECT MF    SELECT DF_TEST    SELECT EF_TPRU
        ...    READ RECORD
        Perform Error Action    PLAY TONE    ${PLAY_TONE}
        Expect Response    AB 07 80 01 05 23 02 6X XX
    END

6.2.2.13 Error Actions Given In Full, Indefinite Length
    [Documentation]    The printed response lacks its closing 00 00.
    ...    Adds a script without an error, which must set off no action.
    [Tags]    erratum    RQ02_0301a    RQ02_0302    RQ02_0305    RQ02_0601    RQ02_0603    RQ02_0605
    ...    RQ02_0606    RQ02_0607    RQ02_0802    RQ02_0802a    RQ02_0804
    ${display} =    Build Error Action    ${DISPLAY_TEXT}
    ${no_action} =    Build Error Action
    GROUP    Step 1: READ RECORD of a transparent file sets off the action
        Send Expanded Script    ${RFM}    ${display}    SELECT MF    SELECT DF_TEST    SELECT EF_TPRU
        ...    READ RECORD    indefinite=True
        Perform Error Action    DISPLAY TEXT    ${DISPLAY_TEXT}
        Expect Response    AF 80 23 02 90 00 23 02 90 00 23 02 90 00 23 02 6X XX 00 00
    END
    GROUP    Step 2: A later empty action cancels it
        Send Expanded Script    ${RFM}    ${display}    SELECT MF    SELECT DF_TEST    SELECT EF_TPRU
        ...    ${no_action}    READ RECORD    indefinite=True
        Expect Response    AF 80 23 02 90 00 23 02 90 00 23 02 90 00 23 02 6X XX 00 00
        Expect No Proactive Session
    END
    GROUP    A script without an error sets off nothing
        Send Expanded Script    ${RFM}    ${display}    SELECT MF    indefinite=True
        Expect Response    AF 80 23 02 90 00 00 00
        Expect No Proactive Session
    END

6.2.2.14 An Error Action Given By Reference, Indefinite Length
    [Documentation]    The printed response lacks its closing 00 00.
    [Tags]    erratum    RQ02_0301a    RQ02_0302    RQ02_0305    RQ02_0602    RQ02_0604    RQ02_0605
    ...    RQ02_0606    RQ02_0802    RQ02_0802a    RQ02_0804
    GROUP    Step 1: The action is the third record of EF_RMA
        ${record_3} =    Build Error Action    record=3
        Send Expanded Script    ${RFM}    ${record_3}    SELECT MF    SELECT DF_TEST    SELECT EF_TPRU
        ...    READ RECORD    indefinite=True
        Perform Error Action    PLAY TONE    ${PLAY_TONE}
        Expect Response    AF 80 23 02 90 00 23 02 90 00 23 02 90 00 23 02 6X XX 00 00
    END

6.2.2.15 Chained Scripts Share The Current File, Definite Length
    [Documentation]    Step 3 prints length 81 83 for a template of 127 bytes.
    ...    Adds a subsequent script after the last, which must be refused.
    [Tags]    erratum    RQ02_0301    RQ02_0302    RQ02_0306    RQ02_0701    RQ02_0702    RQ02_0704
    ...    RQ04_0103    RQ04_0104
    Use Blank File    DF_TEST/EF_TARU
    GROUP    Step 1: The first script selects the file
        ${chaining} =    Build Script Chaining    first
        Send Expanded Script    ${RFM}    ${chaining}    SELECT MF    SELECT DF_TEST    SELECT EF_TARU
        ...    UPDATE BINARY 01*17
        Expect Response    AB 07 80 01 05 23 02 90 00
    END
    GROUP    Step 2: A subsequent script writes on
        ${chaining} =    Build Script Chaining    subsequent
        Send Expanded Script    ${RFM}    ${chaining}    UPDATE BINARY 01*100 offset=17
        Expect Response    AB 07 80 01 02 23 02 90 00
    END
    GROUP    Step 3: The last script fills the file and reads it
        ${chaining} =    Build Script Chaining    last
        Send Expanded Script    ${RFM}    ${chaining}    UPDATE BINARY 01 01 01 offset=117
        ...    READ BINARY
        Expect Response    AB 7F 80 01 03 23 7A 01*120 90 00
    END
    GROUP    No script can follow the last
        ${chaining} =    Build Script Chaining    subsequent
        Send Expanded Script    ${RFM}    ${chaining}    SELECT MF
        Expect Response    AB 06 80 01 01 83 01 01
    END
    GROUP    A reset ends a chain that began with 01
        ${first} =    Build Script Chaining    first
        Send Expanded Script    ${RFM}    ${first}    SELECT MF
        Expect Response    AB 07 80 01 02 23 02 90 00
        Start Card Session
        Send Expanded Script    ${RFM}    ${chaining}    SELECT MF
        Expect Response    AB 06 80 01 01 83 01 01
    END

6.2.2.16 A Subsequent Script Without A First One Is Refused, Definite Length
    [Tags]    RQ02_0301    RQ02_0302    RQ02_0306    RQ02_0817a
    Use Blank File    DF_TEST/EF_TARU
    GROUP    Step 1: There is no previous script
        ${chaining} =    Build Script Chaining    subsequent
        Send Expanded Script    ${RFM}    ${chaining}    SELECT MF    SELECT DF_TEST    SELECT EF_TARU
        ...    UPDATE BINARY 01 01 01
        Expect Response    AB 06 80 01 01 83 01 01
    END

6.2.2.17 Chained Scripts Share The Current File, Indefinite Length
    [Documentation]    Adds a subsequent script after the reset, which must be refused.
    [Tags]    RQ02_0301a    RQ02_0302    RQ02_0306    RQ04_0103    RQ04_0104
    Use Blank File    DF_TEST/EF_TARU
    GROUP    Step 1: The first script selects the file
        ${chaining} =    Build Script Chaining    first
        Send Expanded Script    ${RFM}    ${chaining}    SELECT MF    SELECT DF_TEST    SELECT EF_TARU
        ...    UPDATE BINARY 01*17    indefinite=True
        Expect Response    AF 80 23 02 90 00 23 02 90 00 23 02 90 00 23 02 90 00 00 00
    END
    GROUP    Step 2: A subsequent script writes on
        ${chaining} =    Build Script Chaining    subsequent
        Send Expanded Script    ${RFM}    ${chaining}    UPDATE BINARY 01*100 offset=17    indefinite=True
        Expect Response    AF 80 23 02 90 00 00 00
    END
    GROUP    Step 3: The last script fills the file and reads it
        ${chaining} =    Build Script Chaining    last
        Send Expanded Script    ${RFM}    ${chaining}    UPDATE BINARY 01 01 01 offset=117
        ...    READ BINARY    indefinite=True
        Expect Response    AF 80 23 02 90 00 23 7A 01*120 90 00 00 00
    END
    GROUP    No script can follow the last
        ${chaining} =    Build Script Chaining    subsequent
        Send Expanded Script    ${RFM}    ${chaining}    SELECT MF    indefinite=True
        Expect Response    AF 80 83 01 01 00 00
    END

6.2.2.18 A Subsequent Script Without A First One Is Refused, Indefinite Length
    [Tags]    RQ02_0301a    RQ02_0302    RQ02_0306    RQ02_0817b    RQ02_0818    RQ02_0819
    Use Blank File    DF_TEST/EF_TARU
    GROUP    Step 1: There is no previous script
        ${chaining} =    Build Script Chaining    subsequent
        Send Expanded Script    ${RFM}    ${chaining}    SELECT MF    SELECT DF_TEST    SELECT EF_TARU
        ...    UPDATE BINARY 01 01 01    indefinite=True
        Expect Response    AF 80 83 01 01 00 00
    END


*** Keywords ***
Skip If The Script Is Suspended
    [Documentation]    Only a card that cannot suspend a script reports the error. Any other must hold this
    ...    response back until the proactive session has ended.
    [Arguments]    ${response}
    ${is_answered} =    Run Keyword And Return Status    Expect PoR
    IF    ${is_answered}    RETURN
    Send Terminal Response
    Expect Response    ${response}
    Skip As Not Applicable    the card suspended the script and resumed it, as TS 102 226 5.2.1.2 asks.
