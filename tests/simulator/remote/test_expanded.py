"""The expanded format (TS 102 226 5.2)."""

import pytest

from support.network import EXPANDED_ADF_RFM, EXPANDED_RAM, EXPANDED_RFM, SELECT_MF, H
from uicctest.codec.cat import CommandType
from uicctest.codec.hexstring import show
from uicctest.codec.ota.script import read_expanded_response
from uicctest.codec.tlv import lv, tlv

DISPLAY = "81 03 01 21 80 82 02 81 02 8D 02 04 41"
TONE = "81 03 01 20 00 82 02 81 03"
DISPLAY_TEXT, PLAY_TONE = CommandType.DISPLAY_TEXT, CommandType.PLAY_TONE
SEND_SM = CommandType.SEND_SHORT_MESSAGE
WAIT, EARLY = "81 01 81", "81 01 82"
FIRST, KEPT, NEXT, LAST = "83 01 01", "83 01 11", "83 01 02", "83 01 03"
NO_PREVIOUS_SCRIPT = "AB 06 80 01 01 83 01 01"


def wrapped(tag):
    return lambda value: show(tlv(tag, H(value)))


apdu, at_once, on_error = wrapped(0x22), wrapped(0x81), wrapped(0x82)
MF, FILE, MISSING = apdu(SELECT_MF), apdu("00 A4 00 0C 02 4E 77"), apdu("00 A4 00 0C 02 12 34")
READ, WRITE = apdu("00 B0 00 00 00"), apdu("00 D6 00 00 01 55")


def definite(*objects):
    return tlv(0xAA, H(" ".join(objects)))


def indefinite(*objects):
    return H(f"AE 80 {' '.join(objects)} 00 00")


@pytest.fixture
def run(network):
    network.create_file(2)

    def run(*objects, form=definite, tar=EXPANDED_RFM, spi="16 21"):
        return network.run(form(*objects), tar, spi)

    return run


@pytest.fixture
def ongoing(network, run):
    """A proactive command that the terminal has fetched and not yet answered."""
    network.deliver(network.packet(definite(at_once(TONE)), EXPANDED_RFM, "16 00"))
    return network.fetch()


@pytest.mark.parametrize(
    ("objects", "in_definite", "in_indefinite"),
    [
        ((), "03 80 01 00", ""),
        ((MF, FILE), "07 80 01 02 23 02 90 00", "23 02 90 00 23 02 90 00"),
        ((FILE, READ), "09 80 01 02 23 04 FF FF 90 00", "23 02 90 00 23 04 FF FF 90 00"),
        (
            (FILE, apdu("00 B0 00 00 01"), MF),
            "0C 80 01 03 23 03 FF 90 00 23 02 90 00",
            "23 02 90 00 23 03 FF 90 00 23 02 90 00",
        ),
        ((apdu("00 A4 00 04 02 2F E2"),), "07 80 01 01 23 02 90 00", "23 02 90 00"),
        ((MISSING, MF, "55 00"), "07 80 01 01 23 02 6A 82", "23 02 6A 82"),
        ((apdu("00 D6 00 00 05 01"), MF), "07 80 01 01 23 02 67 00", "23 02 67 00"),
        ((MF, "23 00", MF), "06 80 01 02 90 01 01", "23 02 90 00 90 01 01"),
        ((MF, "22 09 00 B0 00 00"), "06 80 01 02 90 01 02", "23 02 90 00 90 01 02"),
        (("22 03 00 B0 00",), "06 80 01 01 90 01 02", "90 01 02"),
        ((MF, "22"), "06 80 01 02 90 01 03", "23 02 90 00 90 01 03"),
        ((MF, FIRST), "06 80 01 02 90 01 01", "23 02 90 00 90 01 01"),
        ((NEXT, MF), "06 80 01 01 83 01 01", "83 01 01"),
        (("83 01 05", MF), "06 80 01 01 83 01 03", "83 01 03"),
    ],
)
def test_responses_in_both_codings(run, objects, in_definite, in_indefinite):
    assert run(*objects).por.data == H(f"AB {in_definite}")
    assert run(*objects, form=indefinite).por.data == H(f"AF 80 {in_indefinite} 00 00")


def test_a_compact_script_has_a_bad_format_for_an_expanded_tar(run):
    assert run(SELECT_MF, form=H).data == "AB 06 80 01 01 90 01 01"


@pytest.mark.parametrize("form", [definite, indefinite])
@pytest.mark.parametrize(("size", "reads"), [(3000, 1), (1500, 2)])
def test_truncation_ends_the_script(network, form, size, reads):
    network.create_file(size)
    data = network.run(form(FILE, READ, READ, WRITE), EXPANDED_RFM).por.data
    responses = [r for r in read_expanded_response(data).responses if r.data]
    assert [r.sw for r in responses] == [0x9000] * (reads - 1) + [0x62F1]
    assert 2040 < len(data) <= 2048
    assert network.run("00 A4 00 0C 02 4E 77 00 B0 00 00 01").data == "02 90 00 FF"


def test_a_full_buffer_ends_the_script(network):
    network.create_file(2030)
    data = network.run(definite(FILE, READ, WRITE), EXPANDED_RFM).por.data
    outcome = read_expanded_response(data)
    assert (outcome.executed, [r.sw for r in outcome.responses]) == (2, [0x9000])


def test_an_immediate_action_is_performed_where_it_stands(network, run):
    network.deliver(network.packet(definite(FILE, at_once(DISPLAY), WRITE), EXPANDED_RFM, "16 21"))
    command = network.fetch()
    assert command.body == H(DISPLAY)
    network.apdu("00 A4 00 0C 02 4E 77")
    assert network.apdu("00 B0 00 00 01").data == b"\xff"
    network.respond(command)
    assert network.submitted(network.answer_all()).data == H("AB 07 80 01 03 23 02 90 00")
    assert network.apdu("00 B0 00 00 01").data == b"\x55"


def test_a_report_cannot_wait_for_an_action(run):
    exchange = run(at_once(DISPLAY), MF, spi="16 01")
    assert (exchange.report.status, exchange.types) == (0x0B, [DISPLAY_TEXT, SEND_SM])
    assert exchange.data == "AB 07 80 01 02 23 02 90 00"


def test_actions_are_taken_from_ef_rma(network, run):
    select = "00 A4 08 0C 04 7F 10 6F 53"
    size = len(network.run(f"{select} 00 B2 02 04 00").por.data) - 3
    record = lv(lv(H(TONE)).ljust(size, b"\xff"))
    assert network.run(H(f"{select} 00 DC 02 04") + record).data == "02 90 00"
    assert run("81 01 02").commands[0].body == H(TONE)
    assert run("82 01 02", MISSING).commands[0].body == H(TONE)


@pytest.mark.parametrize("reference", ["00", "7F", "83"])
def test_a_reference_to_nothing_is_passed_over(run, reference):
    exchange = run(at_once(reference), MF)
    assert (exchange.types, exchange.data) == ([SEND_SM], "AB 07 80 01 02 23 02 90 00")


@pytest.mark.parametrize(
    ("objects", "actions"),
    [
        ((on_error(DISPLAY), MF), []),
        ((on_error(DISPLAY), MISSING), [DISPLAY_TEXT]),
        ((on_error(DISPLAY), on_error(TONE), MISSING), [PLAY_TONE]),
        ((on_error(DISPLAY), "82 00", MISSING), []),
        ((MISSING, on_error(DISPLAY)), []),
        ((on_error(DISPLAY), "23 00"), []),
    ],
)
def test_the_last_error_action_before_a_failed_command_is_performed(run, objects, actions):
    assert run(*objects).types == [*actions, SEND_SM]


@pytest.mark.parametrize(("spi", "sent"), [("16 21", [SEND_SM]), ("16 01", [])])
def test_an_early_response_is_the_only_one(run, spi, sent):
    exchange = run(FILE, EARLY, WRITE, at_once(DISPLAY), EARLY, READ, spi=spi)
    assert (exchange.data, exchange.types) == ("AB 07 80 01 02 23 02 90 00", [*sent, DISPLAY_TEXT])
    assert run(FILE, READ).data == "AB 09 80 01 02 23 04 55 FF 90 00"


def test_actions_are_ignored_inside_another_session(network, ongoing):
    exchange = network.deliver(network.packet(definite(at_once(DISPLAY), MF), EXPANDED_RFM))
    network.respond(ongoing)
    assert (exchange.data, network.sw) == ("AB 07 80 01 02 23 02 90 00", 0x9000)


@pytest.mark.parametrize("start", [(WAIT,), (FIRST, WAIT)])
def test_a_script_that_asks_for_it_waits_for_the_session_to_end(network, ongoing, start):
    script = definite(*start, FILE, WRITE, at_once(DISPLAY))
    assert network.deliver(network.packet(script, EXPANDED_RFM, "16 21")).sw == 0x9000
    network.apdu("00 A4 00 0C 02 4E 77")
    assert network.apdu("00 B0 00 00 01").data == b"\xff"
    network.respond(ongoing)
    assert [command.type for command in network.answer_all()] == [DISPLAY_TEXT, SEND_SM]
    assert network.apdu("00 B0 00 00 01").data == b"\x55"


@pytest.mark.parametrize(
    ("form", "response"),
    [(definite, "AB 06 80 01 01 81 01 01"), (indefinite, "AF 80 81 01 01 00 00")],
)
def test_a_script_whose_report_is_due_cannot_be_suspended(network, ongoing, form, response):
    assert network.deliver(network.packet(form(WAIT, MF), EXPANDED_RFM)).data == response


def test_one_script_at_a_time_is_suspended(network, ongoing):
    network.deliver(network.packet(definite(WAIT, MF), EXPANDED_RFM, "16 00"))
    network.deliver(network.packet(definite(WAIT, MF), EXPANDED_RFM, "16 21"))
    network.respond(ongoing)
    assert network.submitted(network.answer_all()).data == H("AB 06 80 01 01 81 01 01")


def test_a_reset_drops_a_suspended_script(network, run, ongoing):
    network.deliver(network.packet(definite(WAIT, FILE, WRITE), EXPANDED_RFM, "16 21"))
    network.restart()
    assert run(FILE, READ).data == "AB 09 80 01 02 23 04 FF FF 90 00"


def test_a_chain_keeps_the_file_context_until_its_last_script(run):
    assert run(FIRST, FILE).data == "AB 07 80 01 02 23 02 90 00"
    assert run(NEXT, WRITE).data == "AB 07 80 01 02 23 02 90 00"
    assert run(LAST, READ).data == "AB 09 80 01 02 23 04 55 FF 90 00"
    assert run(LAST, READ).data == NO_PREVIOUS_SCRIPT


def test_a_script_outside_the_chain_ends_it(network, run):
    run(FIRST, FILE)
    assert run(READ).data == "AB 07 80 01 01 23 02 69 86"
    assert run(NEXT).data == NO_PREVIOUS_SCRIPT
    run(FIRST, FILE)
    network.run(SELECT_MF)
    assert run(NEXT).data == NO_PREVIOUS_SCRIPT


def test_each_application_has_its_own_chain(run):
    run(FIRST, FILE)
    assert run(NEXT, tar=EXPANDED_ADF_RFM).data == NO_PREVIOUS_SCRIPT
    assert run(NEXT, WRITE).data == "AB 07 80 01 02 23 02 90 00"


@pytest.mark.parametrize(
    ("first", "response"), [(FIRST, NO_PREVIOUS_SCRIPT), (KEPT, "AB 07 80 01 02 23 02 90 00")]
)
def test_the_first_script_decides_whether_a_chain_survives_resets(network, run, first, response):
    run(first, FILE)
    run(NEXT)
    network.restart()
    assert run(LAST, WRITE).data == response


def test_application_management_chains_but_not_across_resets(run):
    assert run(FIRST, tar=EXPANDED_RAM).data == "AB 03 80 01 01"
    get_data = apdu("80 CA 00 66 00")
    outcome = read_expanded_response(run(LAST, get_data, tar=EXPANDED_RAM).por.data)
    assert (outcome.executed, outcome.responses[0].data[0]) == (2, 0x66)
    assert run(KEPT, tar=EXPANDED_RAM).data == "AB 06 80 01 01 83 01 02"
