"""Which failures are shown as one cause, and which of their bytes are highlighted."""

import pytest

from uicctest.report.card_facts import CardFacts
from uicctest.report.causes import Failure, causes_of
from uicctest.report.differences import highlighted
from uicctest.report.outcome import Outcome
from uicctest.report.result import Result, Suite


def grouped(*comparisons):
    failures = []
    for number, (subject, expected, actual, *message) in enumerate(comparisons):
        outcome = Outcome(kind="card", subject=subject, expected=expected, actual=actual)
        about = (outcome, "".join(message), CardFacts(), Suite("", ""))
        failures.append(Failure("", [], Result("", "", str(number), (), *about)))
    return [(c.title, [int(f.result.name) for f in c.failures]) for c in causes_of(failures)]


def test_the_values_decide_and_the_message_does_not():
    assert grouped(
        ("The status word", "90 00", "6A 82 (file not found)", "one wording"),
        ("The status word", "90 00", "6F 00", "one wording"),
        ("The status word", "90 00", "6A 82 (file not found)", "another"),
    ) == [
        ("The status word: expected 90 00, got 6A 82 (file not found)", [0, 2]),
        ("The status word: expected 90 00, got 6F 00", [1]),
    ]


def test_one_wrong_byte_in_different_data_is_one_cause():
    assert grouped(
        ("The command", "D0 02 81 21", "D0 02 01 21"),
        ("The command", "D0 81 80 00 81 22", "D0 81 80 00 01 22"),
        ("The command", "D0 01 02", "D0 01"),
        ("The command", "D0 07 08 09", "D0 07 08"),
        ("The data", "D0 02 81 21", "D0 02 01 21"),
    )[:2] == [("The command: 01 in place of 81", [0, 1]), ("The command: 1 byte too short", [2, 3])]


def test_a_method_is_one_cause_whatever_its_handler_and_arguments():
    causes = grouped(
        ("Applet1: EnvelopeHandler.getLength()", "12", "13"),
        ("Applet2: ProactiveHandler.getLength()", "0", "1"),
        ("Applet1: EnvelopeHandler.findTLV(1, 2)", "0", "1"),
    )
    assert [tests for _, tests in causes] == [[0, 1], [2]]


def test_failures_without_values_are_one_cause_only_if_they_are_the_same():
    causes = grouped(("", "", "", "Mute"), ("", "", "", "Late"), ("", "", "", "Mute"))
    assert causes == [("Mute", [0, 2]), ("Late", [1])]


@pytest.mark.parametrize(
    ("expected", "actual"),
    [
        ("01 [02] 03", "01 [FF] 03"),
        ("[90] 00", "[6F] 00 (technical problem)"),
        ("XX 0X [03 04]", "11 02 [05 06]"),
        ("01 [02] ...", "01 [03] 04 05"),
        ("6D 00 or 69 [82]", "69 [85] (conditions of use not satisfied)"),
        ("D0 XX [82 02 81 02] 8D 00", "D0 02 8D 00"),
        ("01 02", "01 02 [03]"),
        ("a PoR", "none"),
    ],
)
def test_the_bytes_that_differ_are_marked(expected, actual):
    plain = [text.replace("[", "").replace("]", "") for text in (expected, actual)]
    sides = highlighted(Outcome(expected=plain[0], actual=plain[1]))
    marked = ["".join(f"[{text}]" if differs else text for text, differs in side) for side in sides]
    assert marked == [expected, actual]
