"""Work that a run leaves out, and what must not be lost with it."""

import gc
import weakref
from typing import get_type_hints
from unittest.mock import patch

import pytest

from support.suites import run_steps
from uicctest.importing import collector_paused
from uicctest.terminal.journal import Journal

HOUSEKEEPING = "Start Card Session    application=SIM\nSkip Unless Card Has Service    SMS"
ITS_COMMAND = "A0 A4 00 00 02 6F 38"


@pytest.mark.parametrize(
    ("level", "first_step", "is_logged"),
    [
        ("INFO", "No Operation", False),
        ("DEBUG", "No Operation", True),
        ("TRACE:INFO", "No Operation", True),
        ("INFO", "${log_level} =    Set Log Level    DEBUG", True),
        ("DEBUG", "Set Log Level    INFO", False),
    ],
)
def test_housekeeping_is_prepared_for_the_log_only_if_that_keeps_it(level, first_step, is_logged):
    with patch.object(Journal, "redact", autospec=True, side_effect=Journal.redact) as redact:
        outcome = run_steps(f"{first_step}\n{HOUSEKEEPING}", loglevel=level)
    assert outcome.status == "PASS"
    assert "A0 A4 00 00 02 7F 20" in outcome.log
    assert (ITS_COMMAND in outcome.log) is is_logged
    assert any(ITS_COMMAND in call.args[1] for call in redact.call_args_list) is is_logged


def test_robot_does_not_evaluate_the_converters_annotations_for_each_call():
    def evaluations(calls):
        with patch("robot.running.arguments.argumentparser.get_type_hints") as hints:
            hints.side_effect = get_type_hints
            assert run_steps("Send APDU    00 A4 00 0C 02 3F 00\n" * calls).status == "PASS"
        return hints.call_count

    first, second = evaluations(1), evaluations(20)
    assert second <= first


@pytest.mark.parametrize("is_enabled", [True, False])
def test_the_garbage_collector_is_left_as_it_was_found(is_enabled):
    (gc.enable if is_enabled else gc.disable)()
    try:
        with pytest.raises(ImportError), collector_paused():
            raise ImportError
        assert gc.isenabled() is is_enabled
    finally:
        gc.enable()


def test_the_collector_frees_what_was_alive_when_nothing_new_was_imported():
    class Card:
        pass

    card = Card()
    card.itself, reference = card, weakref.ref(card)
    with collector_paused():
        import uicctest.importing  # noqa: F401
    del card
    gc.collect()
    assert reference() is None


@pytest.mark.parametrize(
    ("line", "conceal"),
    [
        ("> 01 02 03 04", lambda journal: journal.conceal(b"\1\2\3\4")),
        ("> mistyped", lambda journal: journal.conceal_text("mistyped")),
    ],
)
def test_a_line_that_was_shown_is_hidden_once_it_holds_a_secret(line, conceal):
    journal = Journal()
    assert journal.redact(line) == line
    conceal(journal)
    assert journal.redact(line) == "> <hidden>"
    assert Journal().redact(line) == line
