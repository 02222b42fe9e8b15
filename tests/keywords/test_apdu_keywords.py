import pytest

from support.cards import ScriptedCard
from support.suites import run_steps

READ = "Send APDU    00 B0 00 00 03"


def check(step, answer="01 02 03 90 00"):
    return run_steps(f"{READ}\n{step}", card=ScriptedCard(answer))


@pytest.mark.parametrize(
    "step",
    [
        "Expect Status    9000",
        "Expect Status    90  00",
        "Expect Status    91 XX    90 00",
        "Expect Status    91 XX or 90 00",
        "Expect Status    91 XX    or    90 00",
        "Expect Status    0x9000",
        "Expect Data    01:02    0X",
        "Expect Data    01 ...",
        "Expect Data    ${{b'\\x01\\x02'}}    03",
        "Expect Data    FF | 01..03",
    ],
)
def test_a_right_expectation_passes(step):
    assert check(step).status == "PASS"


@pytest.mark.parametrize(
    ("step", "message"),
    [
        (
            "Expect Status    6A 82",
            "The status word differs at byte 0: expected 6A, got 90.\n"
            "Expected: 6A 82\nActual:   90 00 (normal ending)",
        ),
        (
            "Expect Data    01 02 04",
            "The response data differs at byte 2: expected 04, got 03.\n"
            "Expected: 01 02 04\nActual:   01 02 03",
        ),
        ("Expect Data    01 02", "The response data differs at byte 2: expected the end, got 03."),
        ("Expect Data    01..04", "The response data differs at byte 3: expected 04, got the end."),
        ("Expect Data", "The response data differs at byte 0: expected the end, got 01."),
        ("Expect Data    FF or 01 02 FF", "The response data differs at byte 2"),
        ("Expect Data    01 0G", "The expectation '01 0G' is not hex: 'G' at digit 4."),
        ("Expect Data    01..03 or", "The expectation '01..03 or' has an 'or' with an empty side."),
        ("Expect Status", "A status word has two bytes"),
        ("Expect Status    90", "A status word has two bytes, such as 90 00; got '90'."),
        ("Expect Status    90 00    91", "A status word has two bytes"),
        ("Expect Status    900", "The expectation '900' is not hex: group 1 has an odd number"),
        ("Reset Card\nExpect Status    90 00", "There is no answer to check"),
        ("Send APDU    00 B0", "Not sent: a command APDU has at least 4 bytes, not 2."),
        ("Send APDU    00 D6 00 00 03 01", "Not sent: the command APDU's Lc says 3 bytes, but 1"),
        (f"{READ}    channel=20", "Not sent: a logical channel is 0 to 19, not 20."),
        (f"{READ}    channel=1    raw=True", "With raw=True the class byte names the channel"),
    ],
)
def test_a_failure_says_what_is_wrong(step, message):
    outcome = check(step)
    assert outcome.status == "FAIL"
    assert outcome.message.startswith(message)


def test_a_bad_hex_argument_is_named_with_its_fault():
    message = check("Send APDU    00 B0 0O 00").message
    assert "'apdu' got value '00 B0 0O 00'" in message
    assert "not hex: 'O' at digit 6" in message


def test_cells_are_joined_and_the_reply_returned():
    card = ScriptedCard("45 A4 00 04 02 3F 00 -> 61 01", "AA 90 00", "00 -> 67 00")
    steps = """
        ${reply} =    Send APDU    00A40004    02  3f:00    channel=9
        Should Be True    $reply.data == b'\\\\xaa' and $reply.sw == 0x9000
        Expect Status    61 01    first=True
        Send APDU    00    raw=True
        Expect Status    67 00
        Expect Data
    """
    assert run_steps(steps, card=card).message == ""
    assert (card.steps, card.is_closed) == ([], True)


@pytest.mark.parametrize(
    ("cells", "answer"),
    [
        ("01    ${2}    03*2", "01 02 03 03"),
        ("tag=81", "81 00"),
        ("55*128    tag=BF 20", "BF 20 81 80" + " 55" * 128),
    ],
)
def test_bytes_are_joined_and_get_a_ber_tag_and_length(cells, answer):
    steps = f"${{built}} =    Build Bytes    {cells}\n{READ}\nExpect Data    ${{built}}"
    assert run_steps(steps, card=ScriptedCard(f"{answer} 90 00")).status == "PASS"
