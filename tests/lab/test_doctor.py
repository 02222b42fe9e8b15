import json

import pytest

from support.gsm_card import GsmOnlyCard
from support.lab import LastingCard, profile_with, uicctest
from support.suites import run_steps
from uicctest.codec.apdu import PIN_INSTRUCTIONS
from uicctest.codec.status import Sw
from uicctest.config.profile import profile_for
from uicctest.simulator.errors import Refusal
from uicctest.simulator.platform.inquiry import Inquiry

WRONG = "00112233445566778899AABBCCDDEEFF"
CAMPAIGNS = ["TS 103 481", "TS 31.213", "TS 31.213, GBA_U", "TS 51.013"]


def doctor(card, folder=None, changes=None):
    return uicctest("doctor", card=card, profile=changes and profile_with(folder, changes))


def having(said, start):
    return [line for line in said.lines if line.startswith(start)]


def test_a_ready_card_can_run_everything_and_only_its_counters_change(data_folder):
    card = LastingCard()
    before = card.state
    said = doctor(card)
    assert (said.status, said.err, having(said, "FAULT")) == (0, "", [])
    assert having(said, "skip") == [
        "skip TS 103 481 2 tests, as the reader does not reach the SWP interface: 6.5.3.2.38..39"
    ]
    assert int(having(said, "may of those")[0].split()[3]) < 116  # 4% of the tests
    assert card.state == before
    assert [apdu for apdu in card.sent if apdu[1] in PIN_INSTRUCTIONS and apdu[4]] == []
    assert {
        "ok protocol T=0",
        "ok pin1 disabled, attempts left: 3",
        "ok target ram TAR 000000 and B20100: KIc and KID of des accepted",
        "ok key set aes TAR 000000: KIc and KID of aes accepted",
        "ok aes 1 accepted",
        "ok sim.toolkit 2.6",
        "ok TS 31.213 8 of 8 ready",
        *(f"ok {title} yes" for title in CAMPAIGNS[1:]),
    } <= set(said.lines)
    assert having(said, "ok non-volatile")
    stored = json.loads((data_folder / "counters" / "F0.json").read_text())
    assert (stored["format"], set(stored["counters"])) == (1, {"des", "aes", "des3", "provider"})
    for secret in profile_for("simulator", None).secrets():
        assert secret.hex() not in said.out.lower().replace(" ", "")


def test_a_blank_card_is_sent_to_prepare():
    said = doctor(LastingCard("blank"))
    assert said.status == 1
    assert "EF_TARU (MF/7F4A/6F03) is absent" in said.lines
    for title in CAMPAIGNS:
        assert f"FAULT {title} no: files are absent: run `uicctest prepare`" in said.lines


@pytest.mark.parametrize("variants", [(), ("wary",)], ids=["with a PoR", "in silence"])
@pytest.mark.parametrize("key", ["kic", "kid"])
def test_a_wrong_key_is_sent_once_and_nothing_follows_it(tmp_path, variants, key):
    card = LastingCard(*variants)
    said = doctor(card, tmp_path, f'[key_sets.des]\n{key} = "{WRONG}"')
    assert (said.status, len(card.envelopes)) == (1, 1)
    assert "The card did not accept the profile's key set des." in having(said, "FAULT target")[0]
    assert "note target provider not tried after the rejection" in said.lines
    assert "FAULT TS 51.013 no: the card rejects a key set" in said.lines
    assert "ok TS 31.213 8 of 8 ready" in said.lines
    assert WRONG not in said.out


def test_a_counter_that_is_behind_is_not_guessed_at(data_folder):
    card = LastingCard()
    doctor(card)
    (data_folder / "counters" / "F0.json").unlink()
    card.sent.clear()
    said = doctor(card)
    assert "The card is ahead: raise the key set's counter in the profile." in said.out
    assert (said.status, len(card.envelopes)) == (1, 1)


@pytest.mark.parametrize(
    ("changes", "start"),
    [
        ('[targets.rfm]\ntar = "B0EEEE"', "FAULT target rfm TAR B0 EE EE: The card refused"),
        ('[targets.rfm]\nexpanded_tar = "B0EEEE"', "FAULT TS 103 481 no: the target rfm does not"),
        ("[key_sets.aes]\nversion = 9", "FAULT key set aes the issuer security domain has no key"),
        ("[key_sets.aes]\nversion = 1", "note key set aes not tried: another key set has version"),
        ('[targets.mine]\ntar = "112233"\nkey_set = "des"', "note target mine not tried: no comm"),
        ('[aids]\nADF1 = "A000000087100299"', "FAULT USIM SELECT of the USIM was refused"),
        ("allow_destructive = false", "note destructive tests skipped"),
    ],
)
def test_what_is_wrong_in_a_profile_is_named_and_the_rest_is_checked(tmp_path, changes, start):
    said = doctor(LastingCard(), tmp_path, changes)
    assert having(said, start), said.out
    assert said.status == start.startswith("FAULT")
    assert "ok TS 51.013 yes" in said.lines


def test_another_card_than_the_profiles_gets_no_packet(tmp_path):
    card = LastingCard()
    said = doctor(card, tmp_path, 'iccid = "8949 0000 0000 0000 001"')
    assert "is for the ICCID 8949000000000000001, but the card has F0." in said.err
    assert (said.status, card.envelopes) == (1, [])


def test_a_sim_alone_can_run_its_campaign():
    said = doctor(GsmOnlyCard())
    assert "ok TS 51.013 yes" in said.lines
    assert "note TS 31.213 no: the card has no USIM under the profile's aids.ADF1" in said.lines


def test_a_blocked_pin_and_an_altered_file_are_found():
    card = LastingCard()
    run_steps(
        "Start Card Session\nUpdate File    DF_TEST/EF_TARU    01\nBlock PIN    pin2", card=card
    )
    said = doctor(card)
    assert "FAULT pin2 blocked, attempts left: 0" in said.lines
    assert "EF_TARU (MF/7F5A/6F03) has another content" in said.lines
    assert (
        "FAULT TS 103 481 no: pin2 has no attempt to spare; "
        "files are altered: run `uicctest prepare --overwrite`"
    ) in said.lines


def test_an_old_api_rules_out_the_campaign_that_needs_it(monkeypatch):
    card = LastingCard()
    vm = card.simulated._parts.applications._vm
    monkeypatch.setattr(
        vm.api(bytes.fromhex("A0000000090003FFFFFFFF8910710002")), "version", (2, 2)
    )
    said = doctor(card)
    assert "FAULT sim.toolkit 2.2; the probe needs 2.6" in said.lines
    assert "FAULT TS 51.013 no: the version of sim.toolkit does not suit the probe" in said.lines
    assert "ok TS 31.213 yes" in said.lines


def test_too_little_memory_is_found(monkeypatch):
    card = LastingCard()
    vm = card.simulated._parts.applications._vm
    monkeypatch.setattr(type(vm), "free_persistent", property(lambda _: 5000), raising=False)
    said = doctor(card)
    assert having(said, "FAULT non-volatile 5000 bytes free; most tests take up to")
    assert "FAULT TS 31.213 no: the probe does not fit" in said.lines


def test_what_a_card_does_not_tell_is_not_called_ok(monkeypatch):
    def refuse(*_):
        raise Refusal(Sw.DATA_NOT_FOUND)

    monkeypatch.setattr(Inquiry, "get_status", refuse)
    monkeypatch.setattr(Inquiry, "get_data", refuse)
    said = doctor(LastingCard())
    assert "note uicc.toolkit not listed by the card; loading the probe will tell" in said.lines
    assert having(said, "note free memory not told: GET DATA for tag FF21 was refused")
    assert "note key set aes not tried: the card has not listed its keys" in said.lines


def test_what_a_killed_run_left_is_named_and_left():
    card = LastingCard()
    steps = "Start Card Session\nUpdate File    DF_TEST/EF_TARU    01\n" + "Send Status\n" * 30
    card.cut_short(lambda: run_steps(steps, card=card), 30, as_kill=True)
    before = card.state
    assert having(doctor(card), "note an earlier run")[0].endswith("the file DF_TEST/EF_TARU")
    assert card.state == before


def test_a_secure_channel_that_the_card_lacks_does_not_rule_out_sms(tmp_path):
    keys = f'[scp03]\nkey_version = 0x30\nenc = "{WRONG}"\nmac = "{WRONG}"'
    said = doctor(LastingCard(), tmp_path, keys)
    assert (said.status, len(having(said, "FAULT")), len(having(said, "FAULT scp03"))) == (1, 1, 1)
    assert {"ok TS 31.213 yes", "ok applets are managed by SMS"} <= set(said.lines)
