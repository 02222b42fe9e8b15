*** Settings ***
Documentation    Makes each kind of change that an undo file holds.
Library    uicctest


*** Test Cases ***
Change
    [Documentation]    The run that wrote undo.json and counters.json was killed at the last step.
    Start Card Session
    Update File    DF_TEST/EF_TARU    01 02
    Keep File Absent    DF_TEST/EF_CREATED
    Send Compact Script    rfm    SELECT DF_TEST    CREATE FILE EF_CREATED size=5 rule=EF_ARR:1
    ${applet} =    Install Probe
    Lock Applet    ${applet.aid}
    ${keys} =    Generate Key Set    AES_128
    Put Key    ${keys}    key_set=aes
    ${other} =    Generate Key Set    TRIPLE_DES_3_KEYS    version=3
    Put Key    ${other}    replace=des3
    Set PIN State    pin1    enabled
    Change PIN    pin1    to=spare
    Send Status
