"""An expectation of the wrong layer fails, and names the keyword of the right one."""

import pytest

from support.suites import run_suite

READ = "Send Compact Script    rfm    SELECT DF_TEST    SELECT EF_TARU    READ BINARY length=2"
MISS = "Send Compact Script    rfm    SELECT 1234"
CALL = "Applet Calls    EnvelopeHandler.findTLV    tag=2    occurrence=1\n    Send Envelope SMS-PP"
APDU = "Send APDU    00 A4 00 0C 02 3F 00"
CHOICES = [
    (READ, "Expect Data    FF FF", "use Expect Remote Data."),
    (READ, "Expect Data    03 90 00 FF FF", "use Expect Response."),
    (READ, "Expect Response    FF FF", "use Expect Remote Data."),
    (READ, "Expect Response    90 00", "use Expect Remote Status."),
    (READ, "Expect Remote Data    03 90 00 FF FF", "use Expect Response."),
    (READ, "Expect Result    3", "Expect Response or Expect Remote Data"),
    (MISS, "Expect Status    6A 82", "use Expect Remote Status."),
    (APDU, "Expect Data    90 00", "use Expect Status."),
    (APDU, "Expect Response    90 00", "Expect Status and Expect Data"),
    (APDU, "Expect Remote Data    01", "Expect Status and Expect Data"),
    (APDU, "Expect Result    1", "Expect Data"),
    (CALL, "Expect Data    01", "use Expect Result or Expect Buffer."),
]


def one_test(name, *steps):
    return f"{name}\n    Start Card Session\n" + "".join(f"    {step}\n" for step in steps)


@pytest.fixture(scope="module")
def result():
    tests = [one_test(f"T{n}", *choice[:2]) for n, choice in enumerate(CHOICES)]
    tests.append(one_test("Plain", READ, "Expect Remote Data    01 02"))
    tests.append(
        one_test("Ignored", MISS, "Run Keyword And Ignore Error    Expect Status    6A 82")
    )
    return run_suite("Test Teardown    Restore Card\n*** Test Cases ***\n" + "".join(tests))


@pytest.mark.parametrize("number", range(len(CHOICES)), ids=[each[1] for each in CHOICES])
def test_the_message_names_the_right_keyword(result, number):
    outcome = result[f"T{number}"]
    assert outcome.status == "FAIL"
    assert CHOICES[number][2] in outcome.message


def test_bytes_that_no_layer_has_get_no_hint(result):
    assert result["Plain"].message.endswith("Actual:   FF FF")


def test_a_hint_is_no_check_of_the_layer_that_it_names(result):
    assert "A script failed, and no step expected it" in result["Ignored"].message
