*** Settings ***
Documentation       The files that a card is to have, from a spreadsheet.
...
...                 It runs data/sheets/files.csv, or the file given with ``--variable SHEET:``.

Library             uicctest
Library             uicctest.Sheet    files

Test Teardown       Restore Card
Test Template       Run Rows

Test Tags           sheet


*** Test Cases ***
# robocop: off=too-few-calls-in-test-case
# The sheet's tests replace these. Plain robot applies --include before that, so each of the
# sample's tags has a stand-in, and `rows` lets any other tag through.
# They are empty so that they can never pass.
Rows
    [Tags]    rows

Rows Tagged Smoke
    [Tags]    smoke

Rows Tagged Negative
    [Tags]    negative


*** Keywords ***
Run Rows
    [Documentation]    DataDriver needs its template in the suite's own file.
    [Arguments]    ${rows}
    Run Sheet Rows    ${rows}
