"""Direct management must not lock a card, nor lose its keys."""

import pytest

from support.direct import (
    EXTERNAL_AUTHENTICATE,
    INITIALIZE_UPDATE,
    WRONG_KEY,
    DirectCard,
    bench_on,
    operator_with,
)
from support.lab import uicctest
from support.management import package
from support.suites import run_steps
from uicctest.codec.apdu import Ins
from uicctest.config.profile import profile_for
from uicctest.errors import NoAnswer
from uicctest.terminal.ota.key_guard import KeysRejected
from uicctest.toml_file import BadFile

H = bytes.fromhex


def refusing_authentication(apdu):
    return H("6985") if apdu[1:3] == H("8201") else None


def cutting_the_hello(apdu):
    return H("00 9000") if apdu[1:3] == H("5030") else None


@pytest.mark.parametrize(
    ("way", "mistake", "answer", "authentications"),
    [
        ("scp02", "key_version = 0x21", None, 0),
        ("scp02", "key_version = 0x30", None, 0),
        ("scp03", "key_version = 0", None, 0),
        ("scp03", "", cutting_the_hello, 0),
        ("scp02", "level = 1", refusing_authentication, 1),
        ("scp03", "level = 1", refusing_authentication, 1),
    ],
)
def test_a_handshake_that_failed_for_another_entry_than_a_key_is_not_repeated(
    tmp_path, way, mistake, answer, authentications
):
    card = DirectCard(answer=answer) if answer else DirectCard()
    wrong = operator_with(tmp_path, f"[{way}]\n{mistake}", way)
    assert uicctest("list", card=card, profile=wrong).status == 1
    assert f"--clear-refusal {way}" in uicctest("list", card=card, profile=wrong).err
    assert (
        "not tried again"
        in run_steps("List Applets", card=card, variables={"PROFILE": wrong}).message
    )
    assert (card.count(INITIALIZE_UPDATE), card.count(EXTERNAL_AUTHENTICATE)) == (
        1,
        authentications,
    )
    uicctest("doctor", "--clear-refusal", way, card=card, profile=wrong)
    uicctest("list", card=card, profile=wrong)
    assert card.count(INITIALIZE_UPDATE) == 2
    if mistake:
        assert uicctest("list", card=card, profile=operator_with(tmp_path, way=way)).status == 0


def test_an_enc_key_that_silences_the_card_ciphers_no_further_command(tmp_path):
    class MuteOnBadPadding(DirectCard):
        def transmit(self, apdu):
            response = super().transmit(apdu)
            return b"" if response == H("6982") else response

    card = MuteOnBadPadding()
    wrong = operator_with(tmp_path, f'[scp03]\nenc = "{WRONG_KEY}"', "scp03")
    with bench_on(card, wrong) as bench:
        with pytest.raises(NoAnswer):
            bench.manager.list_keys()
        with pytest.raises(KeysRejected, match="no answer was seen"):
            bench.manager.load(package("tenant"))
    assert "no answer was seen" in uicctest("list", card=card, profile=wrong).err
    assert (card.count(INITIALIZE_UPDATE), card.count(Ins.INSTALL)) == (1, 0)


def test_the_built_in_test_keys_do_not_follow_a_profile_to_another_card(tmp_path):
    def profile(text):
        (path := tmp_path / "other.toml").write_text(f'format = 1\nextends = "card.toml"\n{text}')
        return profile_for("pcsc", str(path))

    operator_with(tmp_path)
    keys = f'[scp02]\nenc = "{WRONG_KEY}"\nmac = "{WRONG_KEY}"'
    assert profile(keys).scp03
    for iccid in ("8944000000000000001", ""):
        own = profile(f'iccid = "{iccid}"\n{keys}')
        assert (own.scp03, own.scp02.dek, own.scp02.enc) == (None, None, H(WRONG_KEY))
        with pytest.raises(BadFile, match=r"scp02\.mac: missing"):
            profile(f'iccid = "{iccid}"\n[scp02]\nenc = "{WRONG_KEY}"')


def keys_on(card, tmp_path, steps, way, changes=""):
    before, variables = card.state, {"PROFILE": operator_with(tmp_path, changes, way)}
    outcome = run_steps(f"{steps}\n[Teardown]    Restore Card", card=card, variables=variables)
    assert (card.count(Ins.PUT_KEY), card.state == before) == (0, True)
    return outcome.message


def generate(name, version=None):
    words = f"${{{name}}} =    Generate Key Set    TRIPLE_DES_2_KEYS"
    return words + (f"    version={version}\n" if version else "\n")


@pytest.mark.parametrize("way", ["sms", "scp02", "scp03"])
@pytest.mark.parametrize(
    "steps",
    [
        generate("old", 0x20) + generate("new", 0x20) + "Put Key    ${new}    replace=${old}",
        generate("new", 0x20) + "Put Key    ${new}    replace=des3",
        generate("new", 0x20) + "Put Key    ${new}",
    ],
)
def test_the_keys_of_a_secure_channel_are_not_changed_by_any_way(tmp_path, way, steps):
    assert "that of the profile's [scp02]" in keys_on(DirectCard(), tmp_path, steps, way)


def test_random_keys_cannot_stand_for_the_cards_own(tmp_path):
    steps = generate("old", 1) + generate("new", 1) + "Put Key    ${new}    replace=${old}"
    assert "not the card's own of version 01" in keys_on(DirectCard(), tmp_path, steps, "scp02")


class Listing(DirectCard):
    """Its key information template has one key."""

    def __init__(self, version):
        super().__init__("t1")
        self.template = H(f"E006 C004 01{version:02X}8010 9000")

    def transmit(self, apdu):
        response = super().transmit(apdu)
        return self.template if apdu[1:4] == H("CA00E0") else response


def test_factory_keys_are_not_put_at_risk(tmp_path):
    steps = generate("new", 9) + "Put Key    ${new}"
    assert "only its factory keys" in keys_on(Listing(0xFF), tmp_path, steps, "scp03")


def test_a_channels_keys_are_not_deleted_because_the_card_does_not_list_them(tmp_path):
    assert keys_on(Listing(0x30), tmp_path, generate("new", 0x20), "scp03") == ""
