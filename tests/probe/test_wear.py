"""The probe spares the card's memory, and its record still outlives what it has to."""

import pytest

from bench.wear import ARRAY, COUNTER, FIELDS, FILE, INSTALL, RECORD, SCRIPT, counting_writes
from support.suites import run_suite

SETTINGS = """
*** Settings ***
Test Setup    Start Card Session    application=${APPLICATION}
Test Teardown    Restore Card
*** Test Cases ***
"""
API_TEST = """
Test {0}
    FOR    ${{n}}    IN RANGE    5
        Applet Calls    EnvelopeHandler.findTLV    tag=0x03    occurrence=1
        Applet Calls    EnvelopeHandler.compareValue    0    01 02 03 FF*7    0    1
    END
    Send Envelope SMS-PP
    FOR    ${{n}}    IN RANGE    5
        Expect Result    TLV_NOT_FOUND
        Expect ToolkitException    UNAVAILABLE_ELEMENT
    END
"""
SURVIVAL = """
A Reset After An Entry That Ends In Zeros
    FOR    ${length}    IN    1    2    3    22    255    256    2048
        Applet Calls    EnvelopeHandler.copy    00*${length}    0    0
        Send Envelope SMS-PP
        Start Card Session
        Applet Calls    EnvelopeHandler.copy    FF*22    0    0
        Send Envelope SMS-PP
        Start Card Session
        Expect Result    0
        Expect Buffer    00*${length}
        Expect Result    0
        Expect Buffer    FF*22
    END

A Reset While The Applet Waits
    Applet Also Calls    Probe.setNumber    0
    Applet Also Calls    ProactiveHandler.initDisplayText    0    4    "Hi"    0    2
    Applet Calls    Probe.getNumber
    Applet Also Calls    ProactiveHandler.send
    Send Envelope SMS-PP
    Expect Proactive Command    DISPLAY TEXT
    Start Card Session
    Expect Result    0
    Expect Triggered    Applet1

An Aborted Transaction And Then A Reset
    Applet Also Calls    JCSystem.beginTransaction
    Applet Calls    EnvelopeHandler.copy    00*4    0    0
    Applet Also Calls    JCSystem.abortTransaction
    Send Envelope SMS-PP
    Start Card Session
    Expect Result    0
    Expect Buffer    00*4

A Test Leaves Triggerings Unread
    Install Probe    events=EVENT_FORMATTED_SMS_PP_ENV
    Repeat Keyword    3    Send Envelope SMS-PP

The Next Does Not See Them
    Install Probe    events=EVENT_FORMATTED_SMS_PP_ENV
    Start Card Session
    Expect Not Triggered

The Whole Record Is There For One Batch
    Applet Calls    EnvelopeHandler.copy    00*2035    0    0
    Applet Calls    EnvelopeHandler.copy    FF*2035    0    0
    Send Envelope SMS-PP
    Start Card Session
    Expect Result    0
    Expect Result    0
    Expect Buffer    FF*2035

Overflow
    Repeat Keyword    2    Applet Calls    EnvelopeHandler.copy    FF*2048    0    0
    Send Envelope SMS-PP
    Start Card Session
    Expect Result    0

After An Overflow
    Applet Calls    EnvelopeHandler.copy    01 02 FF*2046    0    0
    Send Envelope SMS-PP
    Start Card Session
    Expect Result    0
    Expect Buffer    01 02 FF*2046

An Array Is Refilled Wherever It Differs
    FOR    ${content}    IN    55*4    55 55 55 01    55*4    01 55 55 55    01 55 02 55    01 55*3
        Applet Calls    EnvelopeHandler.copy    ${content}    0    0
        Send Envelope SMS-PP
        Expect Result    0
        Expect Buffer    ${content}
    END
"""
TESTS = 60
both_families = pytest.mark.parametrize("application", ["SIM", "USIM"])


def wear_of(tests, application="SIM"):
    with counting_writes() as wear:
        run = run_suite(SETTINGS + tests, variables={"APPLICATION": application})
    assert run.failures == {}
    return wear


@both_families
def test_no_byte_of_the_probe_is_written_more_than_twice_a_test(application):
    wear = wear_of("".join(map(API_TEST.format, range(TESTS))), application)
    # Each test appends 13 entries or more, and the appends are spread over the pages.
    assert sum(n for key, n in wear.pages.items() if key[0] == RECORD) >= 13 * TESTS
    assert wear.worst_page(RECORD) <= 2 * TESTS
    assert wear.worst_page(SCRIPT) <= 2 * TESTS
    assert wear.worst_cell(RECORD) <= TESTS
    assert 0 < wear.worst_cell(FIELDS) < 10, "these do not grow with the tests"
    assert 0 < wear.worst_cell(ARRAY) < 10


def test_the_other_writes_are_counted():
    wear = wear_of("T\n" + "    Update File    DF_TEST/EF_TARU    01\n" * 3, "USIM")
    assert [wear.worst_page(place) for place in (FILE, INSTALL)] == [3 + 1, 0]  # 1: put back
    wear = wear_of("T\n    Install Probe    A\n    Install Probe    B\n")
    assert wear.worst_page(INSTALL) == 3  # with the controller
    assert wear.worst_page(COUNTER) >= 2 * 3


@both_families
def test_the_record_outlives_resets_and_transactions(application):
    run = run_suite(SETTINGS + SURVIVAL, variables={"APPLICATION": application})
    assert list(run.failures) == ["A Reset While The Applet Waits", "Overflow"], run.failures
    # Its steps pass: only the call that the reset cut short has no outcome.
    waited = run["A Reset While The Applet Waits"].message
    assert waited.startswith("Teardown failed:\nApplet1: ProactiveHandler.send() never ran")
    assert run["Overflow"].message.startswith("The probe's record is full")
