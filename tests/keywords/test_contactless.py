import pytest

from support.cards import ScriptedCard
from support.management import APPLETS, H
from support.suites import run_steps
from uicctest.errors import CardFault
from uicctest.simulator import SimulatedCard
from uicctest.terminal.hci import HostController
from uicctest.terminal.journal import Journal

TYPE_A, TYPE_B = "EF 05 B0 03 86 01 03", "EF 07 B0 05 87 03 03 01 00"


def after_installing(parameters, *expectations, options=""):
    return run_steps(
        f"${{package}} =    Load Package    {APPLETS}/tenant/tenant.cap\n"
        f"Install Applet    ${{package}}    parameters=C9 00 {parameters}    {options}\n"
        "Activate SWP Interface\n" + "".join(f"Expect HCI Parameter    {e}\n" for e in expectations)
    )


def test_reader_parameters_reach_the_gates():
    assert after_installing(TYPE_A, "DATARATE_MAX    03").status == "PASS"
    assert after_installing(TYPE_B, "AFI    03", "HIGHER_LAYER_DATA    00").status == "PASS"


def test_another_value_or_none_fails():
    assert "expected 02, got 03" in after_installing(TYPE_A, "DATARATE_MAX    02").message
    assert "did not set AFI" in after_installing(TYPE_A, "AFI    00").message
    inactive = after_installing(TYPE_A, "DATARATE_MAX    03", options="selectable=False")
    assert "did not set DATARATE_MAX" in inactive.message


def test_a_card_without_swp_skips_and_says_why():
    outcome = run_steps("Activate SWP Interface", card=ScriptedCard())
    assert outcome.status == "SKIP"
    assert "needs the card's SWP/HCI interface" in outcome.message


def test_an_expectation_needs_an_activation():
    assert "Activate SWP Interface first" in run_steps("Expect HCI Parameter    AFI    00").message


def test_the_simulator_initialises_a_session_and_recognises_it_again():
    card = SimulatedCard()
    assert card.activate_swp() == H("81 03")
    assert card.exchange_hcp(H("81 80")) == H("81 02 01")
    assert card.exchange_hcp(H("81 80" + "FF" * 8))[:2] == H("81 14")
    assert card.exchange_hcp(H("81 80")) == H("81 03")
    identity = card.exchange_hcp(H("81 80"))
    assert (identity[:3], len(identity), card.exchange_hcp(H("81 80"))) == (H("810101"), 11, None)
    card.activate_swp()
    card.exchange_hcp(H("81 80"))
    assert card.exchange_hcp(H("81 80") + identity[3:]) is None


class Host:
    def __init__(self, *packets):
        self.packets, self.answers = iter(map(H, packets)), []

    def activate_swp(self):
        return next(self.packets, None)

    def exchange_hcp(self, packet):
        self.answers.append(packet and packet.hex())
        return next(self.packets, None)


def test_the_controller_keeps_only_what_came_through_an_open_pipe():
    dialogue = [
        ("8110 F00013", "8186"),
        ("8103", "8180"),
        ("8110 F00013", "818002f0001302"),
        ("8201 0103", "8286"),
        ("8203", "8280"),
        ("8201 0103", "8280"),
        ("8202 01", "828003"),
        ("8250", None),
        ("8111 02", "8180"),
        ("8201 0103", "8281"),
        ("8101 01 0102030405060708", "8180"),
    ]
    host = Host(*(packet for packet, _ in dialogue))
    controller = HostController(host, Journal())
    controller.initialise()
    assert host.answers == [answer for _, answer in dialogue]
    assert (0x13, 0x01) not in controller.written


@pytest.mark.parametrize(
    ("packets", "message"),
    [((), "SESSION_IDENTITY"), (("81",), "at least 2 bytes"), (("8103",) * 600, "has not ended")],
)
def test_a_host_that_does_not_finish_is_at_fault(packets, message):
    with pytest.raises(CardFault, match=message):
        HostController(Host(*packets), Journal()).initialise()
