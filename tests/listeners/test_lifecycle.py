from support.cards import ScriptedCard
from support.suites import run_suite
from uicctest.errors import CardUnavailable

HELPERS = """
*** Keywords ***
On The Bench
    [Arguments]    ${code}
    ${library} =    Get Library Instance    uicctest
    ${result} =    Evaluate    (lambda bench: ${code})($library._bench)
    RETURN    ${result}

Change
    [Arguments]    ${byte}
    On The Bench    bench.undo_on_restore(lambda: bench.link.send_raw(bytes([${byte}])))

Leave A Loose End
    Send APDU    00 B0 00 00 01
"""


def run(text, *steps):
    card = ScriptedCard(*steps)
    return run_suite(text.replace("\n        ", "\n") + HELPERS, card=card), card


def test_changes_are_undone_latest_first_and_the_rest_by_the_suite():
    result, card = run(
        """
        *** Settings ***
        Suite Setup    Change    1
        Suite Teardown    Restore Card
        *** Test Cases ***
        Forgetful
            Change    2
        Tidy
            Change    3
            Change    4
            [Teardown]    Restore Card
        """,
        *["90 00"] * 4,
    )
    assert (result.failures, card.sent) == ({}, ["04", "03", "02", "01"])


def test_an_undo_that_fails_fails_the_test_but_not_the_other_undos():
    result, card = run(
        """
        *** Test Cases ***
        Test
            Change    1
            Change    2
            [Teardown]    Restore Card
        """,
        "",
        "",
        "90 00",
    )
    assert "The card could not be put back: Transport error" in result.failures["Test"]
    assert card.sent == ["02", "02", "01"]


def test_a_loose_end_fails_its_own_test_only():
    result, _ = run(
        """
        *** Settings ***
        Suite Teardown    Leave A Loose End
        *** Test Cases ***
        Silent
            Leave A Loose End
        Restored
            Leave A Loose End
            [Teardown]    Restore Card
        Next
            No Operation
        """,
        *["6A 82"] * 3,
    )
    left = "READ BINARY ended with 6A 82 (file or application not found), and no step expected it."
    assert result.failures == {"Silent": left, "Restored": f"Teardown failed:\n{left}"}
    assert result.errors == [f"Suite 'Suite': {left}"]


def test_a_setting_ends_with_its_test():
    result, _ = run("""
        *** Test Cases ***
        Sets
            On The Bench    bench.set_for_scope(bench.link, 'is_gsm', True)
            ${is_gsm} =    On The Bench    bench.link.is_gsm
            Should Be True    ${is_gsm}
        Next
            ${is_gsm} =    On The Bench    bench.link.is_gsm
            Should Not Be True    ${is_gsm}
        """)
    assert result.failures == {}


def test_a_test_cannot_pass_on_the_answer_to_another():
    result, _ = run(
        """
        *** Test Cases ***
        Sends
            Send APDU    00 44 00 00
        Only Checks
            Expect Status    90 00
        """,
        "90 00",
    )
    assert list(result.failures) == ["Only Checks"]


def test_a_tests_own_variables_choose_no_card():
    result, card = run(
        """
        *** Test Cases ***
        Test
            VAR    ${profile}    FF FF
            VAR    ${card}    ace of spades
            Reset Card
        """
    )
    assert (result.failures, card.resets) == ({}, 1)


def test_a_card_that_is_gone_stops_the_run():
    result, card = run(
        """
        *** Test Cases ***
        First
            Run Keyword And Ignore Error    Send APDU    00 44 00 00
        Second
            Send APDU    00 44 00 00
        """,
        CardUnavailable("The card is gone."),
    )
    assert result.failures == {
        "First": "The card is gone.",
        "Second": "Test execution stopped due to a fatal error.",
    }
    assert len(card.sent) == 1


def test_no_card_is_opened_until_a_keyword_needs_it():
    result = run_suite(
        "*** Test Cases ***\nTest\n    Restore Card", variables={"CARD": "pcsc:none"}
    )
    assert result.failures == {}
