*** Settings ***
Documentation       Supplementary tests, which are no published cases: ``initMenuEntry`` (TS 51.013 6.2.9.8).

Resource            uicctest/ts51013/sim_registry.resource

Suite Setup         Prepare SIM API Suite    menu selection
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKR_IMET_BSSBZBS    supplementary


*** Test Cases ***
S6.2.9.8-1 The Menu Lists The Icons When Every Entry Has One
    [Documentation]    TS 43.019 annex A, ``initMenuEntry``. Both entries prefer "icon is not self-explanatory".
    [Tags]    CRRN7    CRRN8
    Skip Unless Residents Leave    empty_menu=True
    On Installation    Applet1
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "One"    0    3    0x00    false    0x01    2
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "Two"    0    3    0x00    false    0x01    1
    Install Probe    menu=1:1 2:2    text_length=15
    Start Card Session
    Expect Answered Command    SET UP MENU    items=01:One, 02:Two    item_icon_identifier_list=01 02 01
