"""INSTALL as TS 23.048 annex A and GlobalPlatform 11.5 code it."""

from support.cards import ScriptedCard
from support.management import ScriptedWay
from support.suites import run_steps
from uicctest.codec.apdu import Response
from uicctest.codec.gp.commands import Install
from uicctest.codec.gp.parameters import InstallParameters, SimParameters
from uicctest.codec.hexstring import parse, show
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.terminal.management.manager import CardManager
from uicctest.terminal.toolkit.proactive import ProactiveTerminal

AID = parse("F0 00 00 00 01")


class Package:
    format = (2, 1)
    aid, imports = AID, ()

    def load_file(self):
        return bytes(0x123)


def parameters_sent(release):
    sent = []

    def send(commands, key_set):
        sent.extend(command for command in commands if command.name == "INSTALL")
        return len(commands), Response()

    manager = CardManager(
        ScriptedWay(send), ProactiveTerminal(Link(ScriptedCard(), Journal())), release
    )
    manager.load(Package())
    manager.install(AID, AID, AID, InstallParameters(sim=SimParameters()))
    return [show(Install.parse(command).parameters) for command in sent]


def test_a_card_of_release_5_gets_its_mandatory_parameters():
    # TS 23.048 A.1.1.4.1 and A.1.1.4.2
    assert parameters_sent(5) == [
        "EF 04 C6 02 01 23",
        "EF 12 C8 02 00 00 C7 02 00 00 CA 08 01 FF 01 00 00 00 00 00 C9 00",
    ]


def test_a_later_card_gets_those_of_ts_102_226():
    # TS 102 226 8.2.1.3.2.1
    assert parameters_sent(6) == ["", "C9 00 EF 0B CA 09 01 FF 01 00 00 00 00 00 00"]


def test_the_probe_runs_under_a_profile_of_release_5(tmp_path):
    profile = tmp_path / "card.toml"
    profile.write_text('format = 1\nextends = "simulator"\nrelease = 5\n')
    steps = """
        Start Card Session    application=SIM
        Install Probe    api=sim
        Applet Calls    EnvelopeHandler.getEnvelopeTag
        Send Envelope SMS-PP
        Expect Result    BTAG_SMS_PP_DOWNLOAD
    """
    outcome = run_steps(steps, variables={"PROFILE": profile})
    assert outcome.status == "PASS", outcome.message


def test_the_card_reset_privilege_needs_a_selectable_application():
    # GlobalPlatform 11.5.2.3.2
    domain = f"07 A0000001515350 08 A000000151535041 05 {show(AID)}"
    outcome = run_steps(f"""
        Start Card Session
        Send Compact Script    ram    80 E6 04 00 1D {domain} 01 84 02 C9 00 00
        Expect Response    01 6A 80
        Send Compact Script    ram    80 E6 04 00 1D {domain} 01 80 02 C9 00 00
        Expect Response    01 61 01
    """)
    assert outcome.status == "PASS", outcome.message
