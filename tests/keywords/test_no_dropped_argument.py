"""An argument has its effect, or the user is told why it cannot."""

import pytest

from support.cards import ScriptedCard
from support.suites import run_steps

SELECT_ITEM = "D0 17 81 03 01 24 00 82 02 81 82 8F 05 01 4E 65 77 73 8F 05 07 53 79 6E 63"
ANSWER = "Send Status\nAnswer Proactive Command    SELECT ITEM"


def answer(fields, *responses):
    card = ScriptedCard("91 19", f"{SELECT_ITEM} 90 00", *responses)
    return run_steps(f"{ANSWER}    {fields}", card=card)


def test_an_item_is_chosen_by_its_text():
    response = "80 14 00 00 0F 81 03 01 24 00 82 02 82 81 83 01 00 90 01 07 -> 90 00"
    outcome = answer("reply_text=Sync", response)
    assert outcome.status == "PASS", outcome.message


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ("reply_text=Games", "has 0 items 'Games', not one. Its items: News, Sync."),
        ("reply_text=Sync    reply_item=01", "drop item= and dcs="),
        ("reply_item=07    reply_without=item identifier", "another argument sets"),
        ("item=07 ...    item=01 ...", "item= is given twice"),
    ],
)
def test_an_answer_that_cannot_be_given_is_refused(fields, cause):
    assert cause in answer(fields, "90 00").message


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ("Send Envelope Menu Selection    01    item_identifier=02", "would replace the item"),
        ("Send Envelope Menu Selection    01    help=True    without=help request", "takes away"),
        ("Send Envelope Timer Expiration    1    timer_identifier=02", "would replace the timer"),
        ("Send Envelope MO Short Message Control    +44    address=91 11", "would replace"),
        ("Send Envelope Event Download    0A    channel=2    channel_status=01 05", "replace"),
        ("Send Envelope SMS-PP    01    formatted=False    long_reference=True", "in parts"),
        ("Send Envelope SMS-PP    to=rfm    spi=00 00    key_set=nosuch", "nosuch"),
        ("Send Envelope SMS-PP    to=rfm    spi=00 00    spi=00 01", "spi= is given twice"),
        ("Build Command Packet    00    mac_length=4", "need a spi="),
        ("Build Load    a.cap    domain=A0 00 00 01 51", "only in a DAP block"),
        ("Declare Probe    package=2\nInstall Probe    package=1", "declared already"),
        ("Expect Triggered    Applet1 by 1    event=2", "drop event="),
    ],
)
def test_an_argument_that_would_be_lost_is_refused(step, cause):
    outcome = run_steps(f"Start Card Session\n{step}")
    assert outcome.status == "FAIL"
    assert cause in outcome.message


@pytest.mark.parametrize(
    ("step", "remark"),
    [
        ("Build Command Packet    00    spi=00 01    kic_key=11*16", "no use for kic_key="),
        ("Cause Event    EVENT_STATUS_COMMAND    to=rfm", "to=rfm is not used"),
        ("Build SMS-PP    to=rfm    spi=00 00    key_set=aes", "Key set aes is not used"),
    ],
)
def test_an_argument_that_a_table_gives_every_row_is_remarked_on(step, remark):
    outcome = run_steps(f"Start Card Session\n{step}")
    assert outcome.status == "PASS", outcome.message
    assert remark in outcome.log
