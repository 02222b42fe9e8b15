"""What fails a test of the probe, and in what words."""

import pytest

from support.suites import run_suite

FIND = "Applet Calls    EnvelopeHandler.findTLV    0x02    1"
LENGTH = "Applet Calls    EnvelopeHandler.getValueLength"
COPY = "Applet Calls    EnvelopeHandler.copy    55*3    1    2"
COPY_VALUE = "Applet Copies And Checks    EnvelopeHandler    value    tag=0x02"
GOOD_VOID = "Applet Calls    ProactiveHandler.clear"
BAD_VOID = "Applet Calls    ProactiveHandler.appendArray    null    0    1"
SEND = "Send Envelope SMS-PP"
DISPLAY = [
    "Applet Calls    ProactiveHandler.initDisplayText    0    4    41    0    1",
    "Applet Calls    ProactiveHandler.send",
]

FAILURES = {
    "wrong value": (
        [FIND, SEND, "Expect Result    TLV_NOT_FOUND"],
        "Applet1: EnvelopeHandler.findTLV(tag=0x02, occurrence=1) ended otherwise than expected."
        "\nExpected: TLV_NOT_FOUND\nActual:   1",
    ),
    "value for exception": ([FIND, SEND, "Expect NullPointerException"], "Actual:   1"),
    "exception for value": (
        [LENGTH, SEND, "Expect Result    0"],
        "Actual:   ToolkitException.UNAVAILABLE_ELEMENT",
    ),
    "exception for any ending": ([LENGTH, SEND, "Expect No Exception"], "UNAVAILABLE_ELEMENT"),
    "exception for a range": ([LENGTH, SEND, "Expect Result    not 5"], "UNAVAILABLE_ELEMENT"),
    "wrong reason": (
        [LENGTH, SEND, "Expect ToolkitException    HANDLER_OVERFLOW"],
        "Expected: ToolkitException.HANDLER_OVERFLOW",
    ),
    "wrong buffer": (
        [COPY, SEND, "Expect Result    3", "Expect Buffer    55 82 03"],
        "Actual:   55 82 02",
    ),
    "short buffer": ([COPY, SEND, "Expect Result    3", "Expect Buffer    55 82"], "55 82 02"),
    "never triggered": ([FIND, "Expect Result    1"], "never ran"),
    "never checked nor run": ([FIND], "never ran"),
    "unexpected exception": ([LENGTH, SEND], "which the test did not expect"),
    "failed step": (
        ["Applet Also Calls    EnvelopeHandler.findTLV    0x02    1    outcome=0", SEND],
        "Expected: 0",
    ),
    "copy with other bytes": ([f"{COPY_VALUE}    content=83 82", SEND], "Actual:   83 81"),
    "copy that is longer": ([f"{COPY_VALUE}    content=83", SEND], "Actual:   83 81"),
    "copy that is shorter": ([f"{COPY_VALUE}    content=83 81 EE", SEND], "Expected: 83 81 EE"),
    "copy that never ran": ([f"{COPY_VALUE}    content=83 81"], "never ran"),
    "copy unlike an earlier one": (
        [
            f"${{earlier}} =    {COPY_VALUE}    content=83 81",
            "Applet Copies And Checks    EnvelopeHandler    list    content=${earlier}",
            SEND,
        ],
        "Expected: 83 81",
    ),
    "copy of a list by tag": (
        ["Applet Copies And Checks    EnvelopeHandler    list    tag=2    content=00"],
        "tag= goes with the part 'value'",
    ),
    "refused display": (
        [
            "Applet Sends Display Text",
            SEND,
            "Answer Proactive Command    DISPLAY TEXT    result=20",
        ],
        "Expected: RES_CMD_PERF",
    ),
    "no call left": ([FIND, SEND, "Expect Result    1", "Expect Result    1"], "No call is left"),
    "exception from the wrong call": (
        [BAD_VOID, GOOD_VOID, SEND, "Expect NullPointerException"],
        "has no expectation",
    ),
    "read during a session": ([*DISPLAY, SEND, "Expect Result    0"], "proactive command is open"),
    "triggered": ([FIND, SEND, "Expect Not Triggered"], "An applet was triggered"),
    "not triggered": (["Install Probe", "Expect Triggered"], "Expected: Applet1\nActual:   none"),
    "triggered twice": (["Install Probe", SEND, SEND, "Expect Triggered"], "triggerings differ"),
    "other event": (
        ["Install Probe", SEND, "Expect Triggered    event=EVENT_STATUS_COMMAND"],
        "Actual:   Applet1 by EVENT_FORMATTED_SMS_PP_ENV",
    ),
    "mistyped class": (["Applet Calls    EnvelopHandler.findTLV"], "mean 'EnvelopeHandler'?"),
    "mistyped method": (
        ["Applet Calls    EnvelopeHandler.findTlV"],
        "mean 'EnvelopeHandler.findTLV'?",
    ),
    "mistyped argument": (
        ["Applet Calls    EnvelopeHandler.findTLV    tag=1    occurence=1"],
        "mean 'occurrence'?",
    ),
    "mistyped constant": (
        ["Applet Calls    EnvelopeHandler.findTLV    TAG_ADRESS    1"],
        "mean 'TAG_ADDRESS'?",
    ),
    "mistyped reason": (
        [LENGTH, SEND, "Expect ToolkitException    UNAVAILABLE_ELEMNT"],
        "UNAVAILABLE_ELEMENT'?",
    ),
    "number too large": (
        ["Applet Calls    EnvelopeHandler.findTLV    256    1"],
        "'256' does not fit a byte",
    ),
    "record overflow": (
        ["Applet Calls    EnvelopeHandler.copy    byte[2048]    0    1"] * 2
        + [SEND, "Expect Result    1"],
        "4096",
    ),
}


@pytest.fixture(scope="module", params=["SIM", "USIM"])
def run(request):
    tests = [
        "\n    ".join([name, f"Start Card Session    application={request.param}", *steps])
        for name, (steps, _) in FAILURES.items()
    ]
    head = "*** Settings ***\nTest Teardown    Restore Card\n*** Test Cases ***\n"
    return run_suite(head + "\n".join(tests))


@pytest.mark.parametrize("name", FAILURES)
def test_a_fault_fails_the_test_and_is_named(run, name):
    assert run[name].status == "FAIL"
    assert FAILURES[name][1] in run[name].message
    assert "teardown" not in run[name].message
