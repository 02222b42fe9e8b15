"""What `doctor` says of single tests. The lawful cards' trial holds it to real runs."""

import re

import pytest

from support.lab import LastingCard, profile_with, uicctest
from uicctest.campaigns.case_needs import KINDS
from uicctest.codec.apdu import PIN_INSTRUCTIONS, Ins
from uicctest.lab.facts import card, files, packets, routes, stated, toolkit


def doctor(campaign, *words, variants=(), profile=None):
    """Return the output on one line. The card must be as it was."""
    lasting = LastingCard(*variants)
    before = lasting.state
    said = uicctest("doctor", campaign, *words, card=lasting, profile=profile)
    assert (said.status, said.err, lasting.state) == (0, "", before), said.out
    assert [apdu for apdu in lasting.sent if apdu[1] in PIN_INSTRUCTIONS and apdu[4]] == []
    return " ".join(said.out.split())


def own_campaign(folder, needs):
    manifest = f'format = 1\nname = "Own"\ntag = "OWN"\n[case_needs]\n{needs}\n'
    (folder / "campaign.toml").write_text(manifest, encoding="utf-8")
    tests = "".join(f"1.{n} Case\n    No Operation\n" for n in range(1, 5))
    (folder / "1.robot").write_text(f"*** Test Cases ***\n{tests}", encoding="utf-8")
    return folder


def test_each_kind_of_need_has_one_question():
    sources = [card.CardFacts, files.FileFacts, packets.PacketFacts, routes.RouteFacts]
    sources += [stated.StatedFacts, toolkit.ToolkitFacts]
    assert {sum(hasattr(source, kind) for source in sources) for kind in KINDS} == {1}


def test_the_example_of_each_kind_can_be_asked(tmp_path):
    needs = "\n".join(f'"{kind} {example}" = "1.1"' for kind, (_, example) in KINDS.items())
    assert "could not be asked" not in doctor(own_campaign(tmp_path, needs), "--with-probe")


@pytest.mark.parametrize(
    ("need", "variants", "said"),
    [
        (
            "short_messages 4",
            ["three-sms"],
            "skip Own 3 tests, as the card takes no message longer than 3",
        ),
        ("short_messages 9", [], "ok Own yes ok"),
        # 10 clear bytes, and 14 more before the script, in blocks of 8: 106 fill one message.
        ("script rfm 106", ["one-sms"], "ok Own yes ok"),
        (
            "script rfm 107",
            ["one-sms"],
            "skip Own 3 tests, as the card takes no message longer than 1",
        ),
        ("install ram 100", ["one-sms"], "may Own 3 tests, if the card wants C7 and C8"),
        ("service 255", ["pin1-enabled"], "skip Own 3 tests, as EF_UST lacks service 255: 1.1..3"),
        (
            "file MF/7F10/6FEE MF/7FEE/6F01",
            [],
            "skip Own 3 tests, as the card has no MF/7F10/6FEE or",
        ),
        ("records 200 1 ADF_USIM/6F3C", [], "skip Own 3 tests, as the card has no 200 records in"),
        (
            "usual_access EF_ICCID update",
            [],
            "skip Own 3 tests, as no PIN1, PIN2 or ADM1 lets them",
        ),
        ("menu_item 80", ["resident-menu"], "note Own 1 of 4 tests"),
        (
            "timers 8",
            ["resident-events"],
            "may Own 3 tests, if residents hold timers (--with-probe",
        ),
        ("release 18", [], "skip Own 3 tests, as the card is older than release 18"),
        ("unless it rains", [], "may Own 3 tests, if it rains: 1.1..3"),
    ],
)
def test_a_labs_own_campaign_is_foretold(tmp_path, need, variants, said):
    assert said in doctor(own_campaign(tmp_path, f'"{need}" = "1.1..3"'), variants=variants)


@pytest.mark.parametrize(
    ("line", "said"),
    [
        (
            '"timer 8" = "1.1"',
            'case_needs."timer 8": timer is no kind of need; did you mean timers?',
        ),
        ('"timers many" = "1.1"', 'expected something like "timers 8"'),
        ('"swp" = "1.1..9"', 'case_needs."swp": 1.5 is no case or clause'),
        ('"swp" = ["1.1"]', "text in quotes"),
    ],
)
def test_a_wrong_need_is_named_before_the_card_is_touched(tmp_path, line, said):
    lasting = LastingCard()
    outcome = uicctest("doctor", own_campaign(tmp_path, line), card=lasting)
    assert (outcome.status, said in outcome.err, lasting.sent) == (1, True, []), outcome.err


def test_only_with_probe_is_an_applet_installed_and_asked(tmp_path):
    variant = tmp_path / "controlling.toml"
    variant.write_text('format = 1\n[choices.residents.own]\naid = "A00000099901"\nevents = [9]\n')
    variants = [str(variant), "resident-events", "small-handlers"]
    plain, probed = (doctor("ts51013", *w, variants=variants) for w in ([], ["--with-probe"]))
    assert ("skip TS" in plain, "may TS" in probed) == (False, False)
    assert "if a resident has call control or MO SMS control (--with-probe asks)" in plain
    assert "as a resident has EVENT_CALL_CONTROL_BY_SIM" in probed
    assert "as the ProactiveHandler holds 252 bytes: 6.2.7.3-20" in probed
    assert "as residents leave 7 of the timers: 6.2.9.1-1..2 " in probed


def test_destructive_tests_are_named(tmp_path):
    said = doctor("ts103481", profile=profile_with(tmp_path, "allow_destructive = false"))
    assert re.search(r"as the profile does not have allow_destructive = true: [\d. ]* 6.5.5 ", said)


def test_the_failed_checksums_are_told_before_the_run(tmp_path):
    def told(changes):
        return doctor("security", profile=profile_with(tmp_path, changes))

    assert re.search(r"sends about 9\d\d packets with a failed checksum", told(""))
    bounded = told("[security]\nmax_failed_checksums = 50")
    assert "sends up to 50 packets" in bounded
    assert "if the run reaches security.max_failed_checksums, which is 50: clause 1 " in bounded
    none = told("[security]\nmax_failed_checksums = 0")
    assert ("as the run reaches" in none, "with a failed checksum" in none) == (True, False)


def test_a_resident_that_listens_for_the_tests_events_is_named():
    said = doctor("ts51013", variants=["resident-events"])
    assert "The applet D276000005AB01 is triggered by events that tests send." in said
    assert " 6.3.3.13 " in said  # Location status
    assert "warning" not in doctor("ts51013", variants=["resident-menu"])


class WithoutToolkit(LastingCard):
    def transmit(self, apdu):
        return b"\x6d\x00" if apdu[1] == Ins.TERMINAL_PROFILE else super().transmit(apdu)


def test_a_card_without_a_toolkit_can_run_the_campaigns_that_need_none():
    said = uicctest("doctor", card=WithoutToolkit())
    assert said.status == 0
    assert "note TS 51.013 no: the card refuses TERMINAL PROFILE" in said.lines
    assert {"ok TS 51.017 yes", "ok Card interface yes"} <= set(said.lines)
