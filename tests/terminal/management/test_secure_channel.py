"""The terminal's handshake: with cards that differ, and with wrong keys."""

import pytest
from cryptography.hazmat.primitives.ciphers.algorithms import AES
from cryptography.hazmat.primitives.cmac import CMAC

from support.direct import (
    EXTERNAL_AUTHENTICATE,
    INITIALIZE_UPDATE,
    TEST_KEY,
    WRONG_KEY,
    DirectCard,
    bench_on,
    operator_with,
    variant_with,
)
from support.lab import uicctest
from support.management import APPLETS, package
from support.suites import run_suite
from uicctest.codec.apdu import Ins
from uicctest.codec.gp.registry import Subset
from uicctest.codec.gp.scp import scp02, scp03
from uicctest.codec.gp.scp.session import Level
from uicctest.errors import CardFault, CardUnavailable, NoAnswer
from uicctest.terminal.journal import Journal
from uicctest.terminal.ota.key_guard import KeysRejected

H = bytes.fromhex
TENANT, LARGE = package("tenant"), package("vm_library")
WAYS = ["scp02", "scp03"]


def load_and_delete(card, profile):
    with bench_on(card, profile) as bench:
        bench.manager.load(LARGE)
        assert [e.aid for e in bench.manager.entries(Subset.MODULES, LARGE.aid)] == [LARGE.aid]
        bench.manager.delete(LARGE.aid)
    assert card.envelopes == []


def rejection(card, profile):
    with bench_on(card, profile) as bench:
        with pytest.raises(KeysRejected) as first:
            bench.manager.load(TENANT)
        sent = len(card.sent)
        with pytest.raises(KeysRejected):
            bench.manager.list_keys()
        assert len(card.sent) == sent
    assert card.count(Ins.INSTALL) == 0
    return str(first.value)


@pytest.mark.parametrize(
    ("way", "i"),
    [
        *(("scp02", i) for i in (0x55, 0x15, 0x05, 0x17, 0x75)),
        *(("scp03", i) for i in (0, 0x70, 0x11)),
    ],
)
@pytest.mark.parametrize("level", [1, 3])
def test_each_parameter_i_at_each_level(tmp_path, way, i, level):
    card = DirectCard(variant_with(tmp_path, **{way: i}))
    load_and_delete(card, operator_with(tmp_path, f"[{way}]\nlevel = {level}", way))
    assert [apdu[2] for apdu in card.sent if apdu[1] == EXTERNAL_AUTHENTICATE] == [level]
    assert any(LARGE.aid in apdu for apdu in card.sent) == (level == 1)


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("variant", ["t1", "small-get-response", "split-status", "untagged-status"])
def test_cards_that_answer_otherwise(tmp_path, way, variant):
    load_and_delete(DirectCard(variant), operator_with(tmp_path, way=way))


@pytest.mark.parametrize("size", [24, 32])
def test_longer_aes_keys(tmp_path, size):
    keys = [bytes(range(n, n + size)).hex() for n in (1, 2, 3)]
    on_card = '[platform.issuer.key_sets.30]\nkic = "{}"\nkid = "{}"\ndek = "{}"'.format(*keys)
    stated = '[scp03]\nenc = "{}"\nmac = "{}"\ndek = "{}"'.format(*keys)
    card = DirectCard(variant_with(tmp_path, more=on_card))
    load_and_delete(card, operator_with(tmp_path, stated, "scp03"))


def test_key_version_0_lets_the_card_choose_but_not_another_protocol(tmp_path):
    load_and_delete(DirectCard(), operator_with(tmp_path, "[scp02]\nkey_version = 0", "scp02"))
    said = rejection(DirectCard(), operator_with(tmp_path, "[scp03]\nkey_version = 0", "scp03"))
    assert "was answered for SCP02 with key version 20" in said


def test_a_card_may_answer_for_another_version_than_it_was_asked_for(tmp_path):
    class Renumbering(DirectCard):
        def transmit(self, apdu):
            return super().transmit(apdu).replace(bytes(10) + H("2002"), bytes(10) + H("7002"))

    load_and_delete(Renumbering(), operator_with(tmp_path, way="scp02"))


def test_a_version_that_the_card_lacks_leads_to_no_other(tmp_path):
    card = DirectCard()
    said = rejection(card, operator_with(tmp_path, "[scp02]\nkey_version = 0xFF", "scp02"))
    assert "check key_version" in said
    assert [apdu[2] for apdu in card.sent if apdu[1] == INITIALIZE_UPDATE] == [0xFF]


def hiding_recognition_data(apdu):
    return H("6A88") if apdu[1:4] == H("CA0066") else None


def test_a_card_that_does_not_tell_its_i(tmp_path):
    def card():
        return DirectCard(variant_with(tmp_path, scp02=5, scp03=1), answer=hiding_recognition_data)

    load_and_delete(card(), operator_with(tmp_path, way="scp03"))
    assert "state it as scp02.i" in rejection(card(), operator_with(tmp_path, way="scp02"))
    load_and_delete(card(), operator_with(tmp_path, "[scp02]\ni = 0x05", "scp02"))


class AddingResponseMacs(DirectCard):
    """Amendment D 6.2.5, which the simulator lacks, on T=1. `flip` spoils each MAC."""

    flip = 0

    def transmit(self, apdu):
        response = super().transmit(apdu)
        if apdu[1] == INITIALIZE_UPDATE:
            label = bytes(11) + H("07 00 0080 01")
            self.key = cmac(TEST_KEY, label + apdu[5:13] + response[13:21])
        elif apdu[0] & 0x04 and apdu[1] != EXTERNAL_AUTHENTICATE and response[-2] in (0x90, 0x63):
            channel = self.simulated._parts.applications._selected_domains[apdu[0] & 0x03]
            mac = cmac(self.key, channel._session._chain + response)[:8]
            return response[:-2] + bytes((mac[0] ^ self.flip,)) + mac[1:] + response[-2:]
        return response


def cmac(key, message):
    signer = CMAC(AES(key))
    signer.update(message)
    return signer.finalize()


def test_a_response_mac_is_checked_where_the_profile_asks_for_it(tmp_path, monkeypatch):
    class WithResponseMac:
        """The simulator's levels, with the bit for R-MAC."""

        __iter__ = lambda _self: iter([0x13])  # noqa: E731
        __call__ = lambda _self, p1: Level(p1 & 0x03)  # noqa: E731

    monkeypatch.setattr("uicctest.simulator.platform.secure_channel.Level", WithResponseMac())
    card, profile = (
        AddingResponseMacs("t1"),
        operator_with(tmp_path, "[scp03]\nlevel = 0x13", "scp03"),
    )
    load_and_delete(card, profile)
    card.flip = 1
    with pytest.raises(CardFault, match="the response's MAC is wrong"):
        load_and_delete(card, profile)


def test_implicit_initiation_is_not_tried(tmp_path):
    card = DirectCard(variant_with(tmp_path, scp02=0x1A))
    assert "i = 1A" in rejection(card, operator_with(tmp_path, way="scp02"))
    assert card.count(INITIALIZE_UPDATE) == 0


def test_load_blocks_keep_to_the_length_that_the_card_or_the_profile_gives(tmp_path):
    class Short(DirectCard):
        def transmit(self, apdu):
            return super().transmit(apdu).replace(H("9F6501FF"), H("9F650180"))

    rows = [(DirectCard(), "", 248), (Short(), "", 120), (DirectCard(), "longest_data = 100", 88)]
    for card, stated, longest in rows:
        load_and_delete(card, operator_with(tmp_path, f"[scp03]\n{stated}", "scp03"))
        assert max(apdu[4] for apdu in card.sent if apdu[1] == Ins.LOAD) == longest


@pytest.mark.parametrize(
    ("way", "key", "i", "authentications"),
    [
        ("scp02", "enc", 0x55, 0),
        ("scp02", "mac", 0x55, 0),
        ("scp02", "mac", 0x15, 1),
        ("scp03", "mac", 0x00, 0),
        ("scp03", "enc", 0x00, 1),
        ("scp03", "enc", 0x10, 1),
    ],
)
def test_a_wrong_key_is_tried_once_in_all_runs(tmp_path, way, key, i, authentications):
    card = DirectCard(variant_with(tmp_path, **{way: i}))
    wrong = operator_with(tmp_path, f'[{way}]\n{key} = "{WRONG_KEY}"', way)
    assert f"did not accept the profile's {way}.{key}" in rejection(card, wrong)
    again = rejection(card, wrong)
    assert "was refused" in again and f"--clear-refusal {way}" in again
    rejection(card, operator_with(tmp_path, f'[{way}]\n{key} = "{WRONG_KEY}"\nlevel = 1', way))
    assert card.count(INITIALIZE_UPDATE) == 1
    assert card.count(EXTERNAL_AUTHENTICATE) == authentications
    load_and_delete(card, operator_with(tmp_path, way=way))


def test_a_refusal_holds_no_key_and_can_be_cleared(tmp_path, data_folder):
    card, wrong = DirectCard(), operator_with(tmp_path, f'[scp03]\nmac = "{WRONG_KEY}"', "scp03")
    said = rejection(card, wrong) + next(data_folder.glob("codes/*.json")).read_text()
    assert WRONG_KEY[:8] not in said.upper().replace(" ", "")
    assert uicctest("doctor", "--clear-refusal", "scp03", card=card, profile=wrong).status == 0
    rejection(card, wrong)
    assert card.count(INITIALIZE_UPDATE) == 2


def test_a_key_that_silences_the_card_is_not_tried_again(tmp_path):
    mute = lambda apdu: b"" if apdu[1] == EXTERNAL_AUTHENTICATE else None  # noqa: E731
    card = DirectCard(variant_with(tmp_path, scp02=0x15), answer=mute)
    profile = operator_with(tmp_path, way="scp02")
    with bench_on(card, profile) as bench, pytest.raises(NoAnswer):
        bench.manager.list_keys()
    assert "no answer was seen" in rejection(card, profile)
    assert card.count(EXTERNAL_AUTHENTICATE) == 1


def test_a_refused_level_is_not_laid_to_the_keys(tmp_path):
    card = DirectCard(answer=lambda apdu: H("6985") if apdu[1:3] == H("8201") else None)
    said = rejection(card, operator_with(tmp_path, "[scp03]\nlevel = 1", "scp03"))
    assert "scp03.level" in said
    load_and_delete(card, operator_with(tmp_path, way="scp03"))


PUT_KEY = """*** Test Cases ***
Puts
    ${keys} =    Generate Key Set    TRIPLE_DES_2_KEYS
    Put Key    ${keys}
    ${new} =    Generate Key Set    TRIPLE_DES_2_KEYS    version=${keys.version}
    Put Key    ${new}    replace=${keys}
    [Teardown]    Restore Card
"""


@pytest.mark.parametrize("way", WAYS)
def test_a_wrong_dek_is_tried_once(tmp_path, way):
    card, before = DirectCard(), DirectCard().state
    wrong = {"PROFILE": operator_with(tmp_path, f'[{way}]\ndek = "{WRONG_KEY}"', way)}
    for _ in range(2):
        assert f"{way}.dek" in run_suite(PUT_KEY, card=card, variables=wrong)["Puts"].message
    assert card.count(Ins.PUT_KEY) == 1
    right = {"PROFILE": operator_with(tmp_path, way=way)}
    assert not run_suite(PUT_KEY, card=card, variables=right).failures
    assert (card.count(Ins.PUT_KEY), card.state, card.envelopes) == (4, before, [])


def test_no_key_is_tried_that_the_profile_does_not_give(tmp_path):
    text = "*** Test Cases ***\nLists\n    List Applets\n"
    card = DirectCard()
    run = run_suite(text, card=card, variables={"PROFILE": "simulator", "MANAGED_BY": "scp02"})
    assert "No default key is tried" in run["Lists"].message
    other = DirectCard(answer=lambda apdu: bytes(10) + H("9000") if apdu[1] == 0xB0 else None)
    run = run_suite(text, card=other, variables={"PROFILE": "operator", "MANAGED_BY": "scp02"})
    assert "No key or PIN was sent" in run["Lists"].message
    assert card.count(INITIALIZE_UPDATE) == other.count(INITIALIZE_UPDATE) == 0


@pytest.mark.parametrize(("way", "protocol"), [("scp02", scp02.Scp02), ("scp03", scp03.Scp03)])
def test_no_key_shows_at_trace_level(tmp_path, monkeypatch, way, protocol):
    sessions, original = [], protocol.__init__
    monkeypatch.setattr(protocol, "__init__", lambda s, *a: sessions.append(s) or original(s, *a))
    text = PUT_KEY.replace(
        "Puts\n", f"Puts\n    Load Package    {APPLETS.as_posix()}/tenant/tenant.cap\n"
    )
    variables = {"PROFILE": operator_with(tmp_path, f"[{way}]\nlevel = 1", way)}
    debug = tmp_path / "debug.txt"
    run = run_suite(text, card=DirectCard(), variables=variables, loglevel="TRACE", debugfile=debug)
    assert not run.failures
    shown = "".join((run.output_xml + run.console + debug.read_text()).upper().split())
    values = [v for s in sessions for v in (*vars(s).values(), s.dek.value) if isinstance(v, bytes)]
    keys = [TEST_KEY, *(value for value in values if len(value) == 16)]
    assert len(set(keys)) > 3 and TENANT.aid.hex().upper() in shown
    assert [key for key in keys if key.hex().upper() in shown] == []


def test_the_last_sessions_of_scp02_keys_are_kept_for_their_owner(tmp_path):
    card, warnings = DirectCard(), []
    issuer = card.simulated._parts.applications.issuer
    issuer.key_sets[0x20].counter = 0x7FFF - 100
    journal = Journal(lambda line, level: level == "WARN" and warnings.append(line))
    with bench_on(card, operator_with(tmp_path, way="scp02"), journal) as bench:
        for _ in range(4):
            bench.manager.list_keys()
            bench.link.reset()
        with pytest.raises(CardUnavailable, match="only 96 more sessions"):
            bench.manager.list_keys()
    assert (len(warnings), card.count(INITIALIZE_UPDATE)) == (1, 4)
