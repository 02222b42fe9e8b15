*** Settings ***
Documentation       TS 31.213 5.3.6.2: the TARs that an applet gets at its installation. The table has no row 6.

Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Tin_Tar


*** Test Cases ***
5.3.6.2-1 Each Of Two TARs Reaches The Applet By SMS
    [Tags]    CRRN1
    GROUP    Step 1: The AID has no TAR, and the parameters have two
        ${applet} =    Declare Probe    Applet1    tar=none
        Install With TARs    ${applet}    EVENT_FORMATTED_SMS_PP_ENV    tar=11 11 11 22 22 22
    END
    GROUP    Step 2: The first TAR
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=11 11 11
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Step 3: The second TAR
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=22 22 22
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    Delete Probe    Applet1

5.3.6.2-2 The TAR In The AID Serves By SMS When None Is Given
    [Tags]    CRRN2
    GROUP    Step 1: The parameters have no TAR
        ${applet} =    Declare Probe    Applet1
        Install With TARs    ${applet}    EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Step 2: The TAR in Applet1's AID
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=Applet1
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    Delete Probe    Applet1

5.3.6.2-3 A Given TAR Replaces That In The AID For SMS
    [Tags]    CRRN3
    GROUP    Step 1: The AID and the parameters have different TARs
        ${applet} =    Declare Probe    Applet1
        Install With TARs    ${applet}    EVENT_FORMATTED_SMS_PP_ENV    tar=11 11 11
    END
    GROUP    Step 2: The TAR in Applet1's AID
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=Applet1
        Expect Not Triggered
    END
    GROUP    Step 3: The TAR in the parameters
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=11 11 11
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END

5.3.6.2-4 The TAR Of An SMS Applet Cannot Be Given Again
    [Documentation]    Adds checks that the first applet keeps the TAR, and that the second is installed with a free
    ...    one.
    [Tags]    CRRN4
    ${first} =    Declare Probe    Applet1
    Install With TARs    ${first}    EVENT_FORMATTED_SMS_PP_ENV    tar=11 11 11
    GROUP    Step 1: A second applet asks for the same TAR
        ${second} =    Declare Probe    Applet2    tar=none
        Send Install    ${second}    EA 0D 80 0B 01 00 00 00 00 00    03 11 11 11    00
        Expect Remote Status    6A 80
        Expect Not Installed    ${second}
    END
    GROUP    Added: The TAR stays with Applet1, and a free one is granted
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=11 11 11
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
        Install With TARs    ${second}    EVENT_FORMATTED_SMS_PP_ENV    tar=22 22 22
    END

5.3.6.2-5 TAR Fields Of Two And Five Bytes Are Refused For SMS
    [Documentation]    Adds a check that the applet is installed with a whole TAR. Step 2 prints no status, and gets
    ...    that of step 1.
    [Tags]    CRRN5
    ${applet} =    Declare Probe    Applet1    tar=none
    GROUP    Step 1: A TAR field of two bytes
        Send Install    ${applet}    EA 0C 80 0A 01 00 00 00 00 00    02 11 11    00
        Expect Remote Status    6A 80
        Expect Not Installed    ${applet}
    END
    GROUP    Step 2: A TAR field of five bytes
        Send Install    ${applet}    EA 0F 80 0D 01 00 00 00 00 00    05 11 11 11 22 22    00
        Expect Remote Status    6A 80
        Expect Not Installed    ${applet}
    END
    GROUP    Added: A whole TAR is granted
        Install With TARs    ${applet}    EVENT_FORMATTED_SMS_PP_ENV    tar=11 11 11
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=11 11 11
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END

5.3.6.2-7 Each Of Two TARs Reaches The Applet By USSD
    [Tags]    CRRN1
    GROUP    Step 1: The AID has no TAR, and the parameters have two
        ${applet} =    Declare Probe    Applet1    tar=none
        Install With TARs    ${applet}    EVENT_FORMATTED_USSD    tar=33 33 33 44 44 44
    END
    GROUP    Step 2: The first TAR
        Cause Event    EVENT_FORMATTED_USSD    to=33 33 33
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_USSD
    END
    GROUP    Step 3: The second TAR
        Cause Event    EVENT_FORMATTED_USSD    to=44 44 44
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_USSD
    END
    Delete Probe    Applet1

5.3.6.2-8 The TAR In The AID Serves By USSD When None Is Given
    [Tags]    CRRN2
    GROUP    Step 1: The parameters have no TAR
        ${applet} =    Declare Probe    Applet1
        Install With TARs    ${applet}    EVENT_FORMATTED_USSD
    END
    GROUP    Step 2: The TAR in Applet1's AID
        Cause Event    EVENT_FORMATTED_USSD    to=Applet1
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_USSD
    END
    Delete Probe    Applet1

5.3.6.2-9 A Given TAR Replaces That In The AID For USSD
    [Tags]    CRRN3
    GROUP    Step 1: The AID and the parameters have different TARs
        ${applet} =    Declare Probe    Applet1
        Install With TARs    ${applet}    EVENT_FORMATTED_USSD    tar=33 33 33
    END
    GROUP    Step 2: The TAR in Applet1's AID
        Cause Event    EVENT_FORMATTED_USSD    to=Applet1
        Expect Not Triggered
    END
    GROUP    Step 3: The TAR in the parameters
        Cause Event    EVENT_FORMATTED_USSD    to=33 33 33
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_USSD
    END

5.3.6.2-10 The TAR Of A USSD Applet Cannot Be Given Again
    [Documentation]    Adds checks that the first applet keeps the TAR, and that the second is installed with a free
    ...    one.
    [Tags]    CRRN4
    ${first} =    Declare Probe    Applet1
    Install With TARs    ${first}    EVENT_FORMATTED_USSD    tar=33 33 33
    GROUP    Step 1: A second applet asks for the same TAR
        ${second} =    Declare Probe    Applet2    tar=none
        Send Install    ${second}    EA 0D 80 0B 01 00 00 00 00 00    03 33 33 33    00
        Expect Remote Status    6A 80
        Expect Not Installed    ${second}
    END
    GROUP    Added: The TAR stays with Applet1, and a free one is granted
        Cause Event    EVENT_FORMATTED_USSD    to=33 33 33
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_USSD
        Install With TARs    ${second}    EVENT_FORMATTED_USSD    tar=44 44 44
    END

5.3.6.2-11 TAR Fields Of Two And Five Bytes Are Refused For USSD
    [Documentation]    Adds a check that the applet is installed with a whole TAR. Step 2 prints no status, and gets
    ...    that of step 1.
    [Tags]    CRRN5
    ${applet} =    Declare Probe    Applet1    tar=none
    GROUP    Step 1: A TAR field of two bytes
        Send Install    ${applet}    EA 0C 80 0A 01 00 00 00 00 00    02 11 11    00
        Expect Remote Status    6A 80
        Expect Not Installed    ${applet}
    END
    GROUP    Step 2: A TAR field of five bytes
        Send Install    ${applet}    EA 0F 80 0D 01 00 00 00 00 00    05 11 11 11 22 22    00
        Expect Remote Status    6A 80
        Expect Not Installed    ${applet}
    END
    GROUP    Added: A whole TAR is granted
        Install With TARs    ${applet}    EVENT_FORMATTED_USSD    tar=11 11 11
        Cause Event    EVENT_FORMATTED_USSD    to=11 11 11
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_USSD
    END


*** Keywords ***
Install With TARs
    [Documentation]    Installs a declared probe, which registers to the event, with these fields of `Install Applet`.
    [Arguments]    ${applet}    ${event}    &{fields}
    On Installation    ${applet.name}
    Applet Calls And Checks    ToolkitRegistry.setEvent    ${event}
    Install Applet    ${applet.package_aid}    ${applet.class_aid}    ${applet.aid}    &{fields}

Send Install
    [Documentation]    Sends INSTALL with these UICC system specific parameters.
    [Arguments]    ${applet}    @{parameters}
    ${install} =    Build Install For Install    ${applet.package_aid}    ${applet.class_aid}    ${applet.aid}
    ...    C9 00    @{parameters}    selectable=True    memory_if_needed=True
    Send Compact Script    ram    ${install}

Expect Not Installed
    [Documentation]    GET STATUS does not list the applet.
    [Arguments]    ${applet}
    ${found} =    List Applets    ${applet.aid}
    Should Be Empty    ${found}    ${applet.name} is installed although INSTALL was refused.
